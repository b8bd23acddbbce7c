"""Bad input in ``[column.splice]``."""

from itertools import pairwise

from stanchion.calc.codes.basis import Basis
from stanchion.calc.design.problem import Problem
from stanchion.calc.joints.problems import end_plate_keys, joint_problems
from stanchion.calc.wording import text

_SHORTEST_MARK = 500.0


def splice_problems(basis: Basis) -> list[Problem]:
    column, limit = basis.column, basis.project.shipping_length
    problems = joint_problems(basis, ("splice",), column.splice, end_plate_keys(column.section.type) | {"levels"})
    if levels := column.splice.levels:
        lengths = [high - low for low, high in pairwise((0, *sorted(levels), column.height))]
        if min(lengths) < _SHORTEST_MARK:
            problems.append(
                Problem(("splice", "levels"), text("splice.problem.levels", least=_SHORTEST_MARK, height=column.height))
            )
        elif max(lengths) > limit:
            problems.append(
                Problem(("splice", "levels"), text("splice.problem.too_long", length=max(lengths), limit=limit))
            )
    return problems
