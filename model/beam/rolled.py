"""A rolled beam with its two ends. Distances at an end run into the span from the support's axis."""

from dataclasses import dataclass

from stanchion.calc.joints.beam_end.coped import Coped
from stanchion.calc.joints.beam_end.resting import RestingEnd
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.members.walls import Walls
from stanchion.calc.wording import text
from stanchion.model.assembly import Assembly
from stanchion.model.member import Member
from stanchion.model.outlines import centred
from stanchion.model.parts import Cope, Drilling


@dataclass(frozen=True)
class Rest:
    """An end that rests on its bottom flange."""

    joint: RestingEnd
    setback: float
    lines: tuple[float, ...]
    """Of its pairs of bolts."""
    grip: float | None
    """The thickness of what it rests on, if the job holds that."""


End = Coped | Rest


def rolled_member(sized: SizedBeam, mark: str, count: int, span: float, ends: tuple[End, End]) -> Member:
    basis, section, assembly = sized.bar.duty.basis, sized.bar.section, Assembly()
    length = span - ends[0].setback - ends[1].setback
    plates = [end.joint.plate if isinstance(end, Rest) else None for end in ends]
    start, stop = (plate.thickness if plate else 0.0 for plate in plates)
    holes, copes = [], []
    for side, end in zip((-1, 1), ends, strict=True):

        def along(distance: float, end: End = end, side: int = side) -> float:
            return float((distance - end.setback if side < 0 else length - distance + end.setback) - start)

        if isinstance(end, Coped):
            holes += [
                Drilling("v", 0, section.h / 2 - depth, along(end.line), float(end.bolts.hole)) for depth in end.depths
            ]
            copes += [
                Cope(1 if side > 0 else -1, 1 if cope is top else -1, cope[0], float(cope[1] - end.setback))
                for top in [end.top_cope]
                for cope in (top, end.bottom_cope)
            ]
            assembly.fasten(
                end.bolts.fastener(end.count, float(section.tw + end.plate_thickness + 1), "platform.coped")
            )
            assembly.note(text("beam.note.cope"))
        elif bolts := end.joint.bolts:
            gauge = end.joint.gauge
            holes += [
                Drilling("u", -1, y, along(line), float(bolts.hole))
                for line in end.lines
                for y in (-gauge / 2, gauge / 2)
            ]
            assembly.fasten(bolts.fastener(2 * len(end.lines), end.grip and end.grip + section.tf, "beam.rest"))
    steel = basis.steel().grade_of(Walls(basis, section).product)
    bar = assembly.profile(
        "beam", "beam", steel, section, (0, 0, start), (0, 0, length - stop), holes=holes, copes=copes
    )
    for plate, at in zip(plates, (0.0, length - stop), strict=True):
        if plate:
            outline, grade = centred(section.h, section.b), basis.steel().grade_of("plate")
            index = assembly.plate("beam", "end_plate", grade, outline, plate.thickness, normal="z", at=at)
            assembly.weld(index, bar, plate.weld, keep=lambda run: run.length > 2 * section.r)
    return assembly.member(mark, "beam", count)
