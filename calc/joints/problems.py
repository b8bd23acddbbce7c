"""Bad input that the tables of caps, fittings and splices have in common."""

from stanchion.calc.codes.grade_problems import grade_problems, thickness_problems
from stanchion.calc.design.joint import Bolted, EndPlateKeys
from stanchion.calc.design.problem import KeyPath, Problem
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.wording import text

_BOLT_KEYS = {"steel", "bolt", "bolt_class", "bolt_gauge"}
_SUPPORT_KEYS = _BOLT_KEYS | {"rib_width", "beam_rib_thickness", "leg", "seat_width", "seat_thickness"}
SEAT_KEYS = _SUPPORT_KEYS | {"seat_height", "bolt_rows", "bolt_pitch"}
BRACKET_KEYS = _SUPPORT_KEYS | {"rib_thickness", "rib_height", "rib_spacing", "arm"}


def end_plate_keys(shape: str) -> set[str]:
    keys = _BOLT_KEYS | {"thickness", "bolts", "plate_leg"}
    return keys - {"bolt_gauge"} if shape == "pipe" else keys if shape == "box" else keys | {"bolts_outside", "web_leg"}


def joint_problems(strut: StrutDuty, path: KeyPath, asked: Bolted, keys: set[str]) -> list[Problem]:
    """Returns the problems of a joint's table. ``keys`` are those that this joint has on this kind of shaft."""
    basis, fields, shape = strut.basis, type(asked).model_fields, strut.asked.type
    problems = [
        Problem((*path, key), text("joints.problem.not_for_type", shape=shape, keys=tuple(sorted(keys))))
        for key, value in asked
        if key != "type" and key not in keys and value != fields[key].default
    ]
    if unknown := grade_problems(basis, (*path, "steel"), asked.steel):
        return problems + unknown
    for key in ("thickness", "rib_thickness", "seat_thickness"):
        problems += thickness_problems((*path, key), basis.steel(asked.steel), getattr(asked, key, None) or None)
    if isinstance(asked, EndPlateKeys) and asked.bolts:
        step = 4 if shape == "pipe" or (shape == "box" and asked.bolts > 6) else 2
        if asked.bolts % step:
            problems.append(Problem((*path, "bolts"), text("joints.problem.count", step=step)))
        if asked.bolts_outside is False and asked.bolts != 4:
            problems.append(Problem((*path, "bolts"), text("joints.problem.inside")))
    if shape == "pipe" and getattr(asked, "rib_spacing", None):
        problems.append(Problem((*path, "rib_spacing"), text("joints.problem.pipe_ribs")))
    return problems
