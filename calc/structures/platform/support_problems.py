"""Bad input in the keys of ``[platform]`` that describe what stands under the floor."""

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.grade_problems import grade_problems
from stanchion.calc.design.platform import Platform
from stanchion.calc.design.problem import Problem
from stanchion.calc.joints.base.problems import concrete_problems
from stanchion.calc.wording import text

_LOWEST, _HIGHEST = 2500.0, 25_000.0  # from the bases to the deck


def support_problems(basis: Basis, platform: Platform) -> list[Problem]:
    problems = [
        *grade_problems(basis, ("steel",), platform.steel, "shape"),
        *concrete_problems(basis, ("concrete",), platform.concrete),
    ]
    if not _LOWEST <= platform.level - platform.base_level <= _HIGHEST:
        problems.append(Problem(("level",), text("platform.problem.height", least=_LOWEST, most=_HIGHEST)))
    return problems
