"""Bad input in ``[column.cap]``."""

from stanchion.calc.codes.grade_problems import thickness_problems
from stanchion.calc.design.cap import Cap
from stanchion.calc.design.problem import Problem
from stanchion.calc.joints.problems import BRACKET_KEYS, SEAT_KEYS, end_plate_keys, joint_problems
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.wording import text

_RIB_KEYS = {"rib_width", "beam_rib_thickness", "rib_thickness", "rib_height", "leg", "reactions"}


def cap_problems(strut: StrutDuty, cap: Cap, N: float | None, takes_moment: bool) -> list[Problem]:
    """Returns the problems of a cap's table. ``N`` is the column's force in kN, if it has only one."""
    basis, section = strut.basis, strut.asked
    problems = joint_problems(strut, ("cap",), cap, _keys(cap.type, section.type))
    if cap.insert:
        problems += thickness_problems(("cap", "insert"), basis.steel(), cap.insert)
        if section.type == "rolled-i":
            problems.append(Problem(("cap", "insert"), text("cap.problem.rolled_insert")))
        elif (tw := getattr(section, "tw", None)) and cap.insert <= tw:
            problems.append(Problem(("cap", "insert"), text("cap.problem.thin_insert", tw=tw)))
    if cap.rib_thickness == 0 and (cap.type != "top" or section.type not in ("box", "pipe")):
        problems.append(Problem(("cap", "rib_thickness"), text("joints.problem.needs_ribs")))
    if cap.reactions and not any(cap.reactions):
        problems.append(Problem(("cap", "reactions"), text("cap.problem.no_reactions")))
    elif cap.reactions and N and sum(cap.reactions) > N * 1.001:
        problems.append(Problem(("cap", "reactions"), text("cap.problem.reactions", total=sum(cap.reactions), N=N)))
    if cap.type == "side" and takes_moment:
        problems.append(Problem(("cap", "type"), text("cap.problem.pinned_seats")))
    if cap.type == "top" and cap.reactions and not all(cap.reactions) and takes_moment:
        problems.append(Problem(("cap", "reactions"), text("cap.problem.one_beam")))
    if cap.beam_depth and cap.beam_depth >= strut.height:
        problems.append(Problem(("cap", "beam_depth"), text("cap.problem.beam_depth", height=strut.height)))
    return problems


def _keys(kind: str, shape: str) -> set[str]:
    hollow = shape in ("box", "pipe")
    if kind == "side":
        return {"thickness", "reactions", "beam_depth"} | (BRACKET_KEYS if hollow else SEAT_KEYS)
    if kind == "plate":
        return end_plate_keys(shape)
    return end_plate_keys(shape) | _RIB_KEYS | (set() if hollow else {"rib_outstand", "insert", "insert_leg"})
