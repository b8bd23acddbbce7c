"""Bad input in ``[column.splice]``."""

from itertools import pairwise

from stanchion.calc.design.problem import Problem
from stanchion.calc.design.splice import Splice
from stanchion.calc.joints.problems import end_plate_keys, joint_problems
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.wording import text

_SHORTEST_MARK = 500.0


def splice_problems(strut: StrutDuty, asked: Splice) -> list[Problem]:
    limit = strut.basis.project.shipping_length
    problems = joint_problems(strut, ("splice",), asked, end_plate_keys(strut.asked.type) | {"levels"})
    if levels := asked.levels:
        lengths = [high - low for low, high in pairwise((0, *sorted(levels), strut.height))]
        if min(lengths) < _SHORTEST_MARK:
            problems.append(
                Problem(("splice", "levels"), text("splice.problem.levels", least=_SHORTEST_MARK, height=strut.height))
            )
        elif max(lengths) > limit:
            problems.append(
                Problem(("splice", "levels"), text("splice.problem.too_long", length=max(lengths), limit=limit))
            )
    return problems
