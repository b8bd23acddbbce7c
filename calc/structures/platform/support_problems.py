"""Bad input in the keys of ``[platform]`` that describe what stands under the floor."""

from collections.abc import Iterator

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.grade_problems import grade_problems
from stanchion.calc.design.platform import BraceSection, Platform
from stanchion.calc.design.problem import Problem
from stanchion.calc.joints.base.problems import concrete_problems
from stanchion.calc.sections import catalogue
from stanchion.calc.sections.naming import standard_name
from stanchion.calc.structures.platform.bracing import brace_candidates, brace_standards
from stanchion.calc.structures.platform.column_types import column_problems
from stanchion.calc.wording import text

_LOWEST, _HIGHEST = 1000.0, 25_000.0  # from the bases to the deck


def support_problems(basis: Basis, platform: Platform) -> list[Problem]:
    problems = grade_problems(basis, ("steel",), platform.steel, "shape")
    if not problems:
        problems = [*column_problems(basis, platform), *_brace_problems(basis, platform.brace)]
    problems += [*concrete_problems(basis, ("concrete",), platform.concrete), *_panel_problems(platform)]
    if not _LOWEST <= platform.level - platform.base_level <= _HIGHEST:
        problems.append(Problem(("level",), text("platform.problem.height", least=_LOWEST, most=_HIGHEST)))
    return problems


def _panel_problems(platform: Platform) -> Iterator[Problem]:
    for key, sizes in (("spans", platform.spans), ("bays", platform.bays)):
        numbers = getattr(platform, f"braced_{key}")
        if beyond := [number for number in numbers if number > len(sizes)]:
            reason = text("supports.problem.no_panel", number=beyond[0], key=key, count=len(sizes))
            yield Problem((f"braced_{key}",), reason)
        elif repeated := [number for number in numbers if numbers.count(number) > 1]:
            yield Problem((f"braced_{key}",), text("supports.problem.repeated", number=repeated[0]))


def _brace_problems(basis: Basis, asked: BraceSection) -> Iterator[Problem]:
    standards = brace_standards(asked)
    if not standards:
        known = tuple(map(standard_name, brace_standards(BraceSection(type=asked.type))))
        yield Problem(("brace", "standard"), text("supports.problem.standard", standard=asked.standard, known=known))
    elif asked.name and not any(catalogue.own_name(each, asked.name) for each in standards):
        near = tuple(name for each in standards for name in catalogue.nearest_names(each, asked.name)[:3])
        known = tuple(map(standard_name, standards))
        yield Problem(("brace", "name"), text("supports.problem.name", name=asked.name, known=known, near=near))
    elif asked.name and sum(bool(catalogue.own_name(each, asked.name)) for each in standards) > 1:
        yield Problem(("brace", "name"), text("supports.problem.angle_or_box", name=asked.name))
    elif not brace_candidates(basis, asked):
        yield Problem(("brace",), text("supports.problem.not_made", grade=basis.conditions.steel))
