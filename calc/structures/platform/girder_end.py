"""The bolts between a girder's bearing rib and the column, or the next girder."""

import math
from dataclasses import dataclass
from itertools import product

from stanchion.calc.codes.bolt import Spacing
from stanchion.calc.core.check import Checked, Rule, passing, record_all
from stanchion.calc.core.formula import Term, given, let
from stanchion.calc.fastening.bolts import Bolts
from stanchion.calc.joints.end_plate import RESTRAINT
from stanchion.calc.materials.steel import Strength
from stanchion.calc.members.beam.ribs import PROJECTION
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.layout import END_BEAM
from stanchion.calc.wording import text

BOLT, GAUGE, PITCH = 20.0, 100.0, 100.0
_CAP_BOLTS = (20.0, 24.0, 30.0)
_PACKED = 1.1  # on the force in bolts that pass through a pack
_USUAL_FLANGE = 14.0  # of a column: the bolts are counted for a plate no thicker


@dataclass(frozen=True, kw_only=True)
class GirderEnd(Checked):
    bolts: Bolts
    rows: int
    """Pairs of bolts, a pitch apart from the rib's lower end."""


def bolt_rows(frame: PlatformFrame, row: int) -> int:
    """Enough for the bracing's pull, within the lower two thirds of the girder and under the column's diaphragm."""
    floor = frame.floor
    girders = [floor.girder(span, row) for span in range(len(floor.layout.gaps))]
    if not (floor.layout.on_seats or _tied(frame)):
        return 2
    t = min(_USUAL_FLANGE, *(girder.ribs.bearing.thickness for girder in girders if girder.ribs))
    demand, capacity = plate_at_bolts(frame, row, 1, floor.basis.steel().plate(t), 0.0)
    free = 2 / 3 * girders[0].bar.section.h
    if floor.layout.on_seats:
        free = min(free, frame.shelf - frame.seat(row) - 40)
    return max(min(max(math.ceil(demand.value / capacity.value), 2), int(free // PITCH), 12), 1)


def plate_at_bolts(frame: PlatformFrame, row: int, rows: int, plate: Strength, web: float) -> tuple[Term, Term]:
    """The moment in a plate that the bolts pull on either side of a web, and what the plate resists."""
    lever, t = given("c", (GAUGE - web) / 2, "mm"), given("t", plate.t, "mm")
    moment = let("m", _pull(frame, row, rows) * lever / given("p", PITCH, "mm"), "Nmm/mm")
    return moment, plate.Ry * t**2 / 4 * frame.floor.basis.joint_gamma_c


def girder_end(frame: PlatformFrame, span: int, row: int) -> GirderEnd:
    floor, girder, rows = frame.floor, frame.floor.girder(span, row), bolt_rows(frame, row)
    assert girder.ribs
    rib, section, bolts = girder.ribs.bearing, girder.bar.section, Bolts("platform.girder_end.bolts", floor.basis, BOLT)
    plate, h, name = floor.basis.steel().plate(rib.thickness), given("h", section.h, "mm"), "platform.girder_end"
    pulled = _tied(frame)
    spacing = Spacing(PITCH, (rib.width - GAUGE) / 2, PITCH, GAUGE)
    rules = [
        *bolts.rules(plate, spacing, tension=_pull(frame, row, rows) if pulled else None),
        bolts.room_rule(min((GAUGE - section.tw) / 2, PITCH - PROJECTION - section.tf), rib.to_web.leg),
        Rule(f"{name}.hinge", "textbook", given("k", rows * PITCH, "mm"), 2 * h / 3, detailing=True),
        Rule(f"{name}.rib", "textbook", *plate_at_bolts(frame, row, rows, plate, section.tw), pulled),
    ]
    if not floor.resting:
        beam = given("h_b", floor.beam.bar.section.h, "mm") + given("t_f", section.tf, "mm") + 20
        rules.append(Rule(f"{name}.beam_fits", "practice", beam, h, detailing=True))
    beam_half = given("b_b", floor.beam.bar.section.b, "mm") / 2 + 5
    if floor.layout.on_seats:
        first = given("x_1", floor.layout.lines(span)[0], "mm") - given("c", frame.setback(row) + rib.thickness, "mm")
        rules.append(Rule(f"{name}.first_beam", "practice", beam_half + 50, first, detailing=True))
    else:
        rules.append(Rule(f"{name}.first_beam", "practice", beam_half, given("x_1", END_BEAM, "mm"), detailing=True))
        lean = given("k", RESTRAINT) * (h + given("a", floor.layout.platform.level - floor.girder_top, "mm"))
        rules.append(Rule(f"{name}.tipping", "textbook", let("e", lean, "mm"), given("b_r", rib.width, "mm") / 4))
    if frame.braced and not floor.layout.on_seats:
        rules += _cap_bolt_rules(frame, span, row, cap_bolt(frame))
    checks = record_all(rules)
    return GirderEnd(
        checks=checks,
        assumptions=(text(f"platform.assumed.girder_on_{floor.layout.platform.girder_support}", count=2 * rows),),
        advice=() if all(check.ok for check in checks) else (text("platform.advice.girder_end"),),
        bolts=bolts,
        rows=rows,
    )


def cap_bolt(frame: PlatformFrame) -> float:
    """The diameter of the two that hold each girder's end to a cap: one size for the whole platform."""
    if not frame.braced or frame.floor.layout.on_seats:
        return BOLT
    places = list(product(range(len(frame.floor.layout.gaps)), range(len(frame.floor.layout.ys))))
    enough = (d for d in _CAP_BOLTS if all(passing(_cap_bolt_rules(frame, *place, d)) for place in places))
    return next(enough, _CAP_BOLTS[-1])


def _cap_bolt_rules(frame: PlatformFrame, span: int, row: int, diameter: float) -> list[Rule]:
    """The bracing's force reaches an end column through one girder, and any other through two."""
    floor, last = frame.floor, len(frame.floor.layout.gaps) - 1
    bar, alone = floor.girder(span, row).bar, span == frame.braced_panels[0] and span in (0, last)
    force = _PACKED * given("H", floor.row_force(row), "N") / given("n", 2 if alone else 4)
    spacing = Spacing(END_BEAM, (bar.b_end - GAUGE) / 2, None, GAUGE)
    return Bolts("platform.girder_end.cap_bolts", floor.basis, diameter).rules(
        bar.flange, spacing, let("N_s", force, "N")
    )


def _tied(frame: PlatformFrame) -> bool:
    """Whether the bolts pass the bracing's force on, to a column or to the next girder."""
    layout = frame.floor.layout
    return frame.braced and (layout.on_seats or len(layout.gaps) > 1)


def _pull(frame: PlatformFrame, row: int, rows: int) -> Term:
    return let("N_t", given("H", frame.floor.row_force(row), "N") / given("n", 2 * rows), "N")
