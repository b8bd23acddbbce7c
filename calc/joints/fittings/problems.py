"""Bad input in ``[[column.fittings]]``."""

from collections.abc import Iterator, Sequence

from stanchion.calc.design.fitting import Fitting
from stanchion.calc.design.problem import Problem
from stanchion.calc.joints.fittings.loads import loaded_behind
from stanchion.calc.joints.problems import BRACKET_KEYS, SEAT_KEYS, joint_problems
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.wording import Text, text

_PLACE, _LOADS = {"level", "face"}, {"N", "H"}
_KEYS = {
    "seat": _PLACE | _LOADS | SEAT_KEYS | {"beam_depth"},
    "bracket": _PLACE | _LOADS | BRACKET_KEYS,
    "gusset": _PLACE
    | _LOADS
    | {"steel", "bolt", "bolt_class", "holes", "thickness", "outstand", "height", "leg", "stiffened"},
    "holes": _PLACE | {"holes", "diameter"},
}


def fitting_problems(strut: StrutDuty, fittings: Sequence[Fitting]) -> list[Problem]:
    problems = []
    for index, fitting in enumerate(fittings):
        problems += joint_problems(strut, ("fittings", index), fitting, _KEYS[fitting.type])
        problems += [Problem(("fittings", index, key), reason) for key, reason in _faults(strut, fittings, fitting)]
    return problems


def _faults(strut: StrutDuty, fittings: Sequence[Fitting], fitting: Fitting) -> Iterator[tuple[str, Text]]:
    shape, height = strut.asked.type, strut.height
    hollow = shape in ("box", "pipe")
    if not 0 < fitting.level < height:
        yield "level", text("fittings.problem.level", height=height)
    if fitting.type == "seat" and hollow:
        yield "type", text("fittings.problem.hollow_seat")
    if fitting.type != "holes" and not (fitting.N or fitting.H):
        yield "N", text("fittings.problem.no_load")
    if fitting.rib_thickness == 0:
        yield "rib_thickness", text("joints.problem.needs_ribs")
    if fitting.stiffened and (hollow or fitting.face[1] == "x"):
        yield "stiffened", text("fittings.problem.stiffened")
    if fitting.stiffened is False and not hollow and fitting.face[1] == "y" and loaded_behind(fittings, fitting):
        yield "stiffened", text("fittings.problem.loaded_behind")
    if len(set(fitting.holes)) < len(fitting.holes):
        yield "holes", text("fittings.problem.repeated")
    if fitting.type == "holes" and not fitting.holes:
        yield "holes", text("fittings.problem.no_holes")
    if fitting.type == "holes" and not all(0 < fitting.level + up < height for _, up in fitting.holes):
        yield "holes", text("fittings.problem.level", height=height)
    if fitting.type == "holes" and shape == "pipe" and any(across for across, _ in fitting.holes):
        yield "holes", text("fittings.problem.pipe_holes")
    if fitting.type == "gusset" and any(
        not 0 < out < (fitting.outstand or 1e9) or 2 * abs(up) >= (fitting.height or 1e9) for out, up in fitting.holes
    ):
        yield "holes", text("fittings.problem.off_gusset")
