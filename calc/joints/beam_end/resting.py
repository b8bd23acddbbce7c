"""The end of a rolled beam that rests on its bottom flange (SP 16, 8.2.2 and 8.5.17)."""

import math
from dataclasses import dataclass

from stanchion.calc.codes.bolt import Spacing
from stanchion.calc.core.check import Rule, passing, record_all
from stanchion.calc.core.formula import given, let, sqrt
from stanchion.calc.core.requirement import required
from stanchion.calc.core.search import from_stock, up
from stanchion.calc.fastening.bolts import Bolts
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.members.beam.bar import Bar
from stanchion.calc.members.beam.ribs import as_strut
from stanchion.calc.members.joint import Joint
from stanchion.calc.wording import text


@dataclass(frozen=True)
class EndPlate:
    """Across the whole section, where the bare web would buckle."""

    thickness: float
    weld: Fillet


@dataclass(frozen=True, kw_only=True)
class RestingEnd(Joint):
    plate: EndPlate | None
    bolts: Bolts | None
    """A pair through the bottom flange."""
    gauge: float
    levers: tuple[float, float]
    """From the beam's end, the nearest and the farthest place at which its web can take the reaction."""


def resting_end(bar: Bar, bearing: float, must_bolt: bool, least_gauge: float = 0.0) -> RestingEnd:
    """The beam ends where its bearing does. One too narrow for bolts has none, unless it must."""
    basis, section, Ry, length = bar.duty.basis, bar.section, bar.web.Ry, given("b", bearing, "mm")
    spread = let("l_ef", length + bar.tf + given("r", section.r, "mm"), "mm")
    local = let("sigma_loc", bar.reaction / (spread * bar.tw), "MPa")
    slenderness = let("lambda_bar", bar.h_ef * sqrt(12) / bar.tw * sqrt(Ry / basis.E))
    stress = let("sigma", bar.reaction / (basis.code.phi(slenderness, Ry, "b") * length * bar.tw), "MPa")
    plate, web = None, [Rule("beam.rest.buckling", "8.5.17", stress, Ry * basis.gamma_c)]
    strength = (Ry * basis.gamma_c).value
    crushed = spread.value * local.value / strength - section.tf - section.r
    half = float(min(max(crushed, bearing * stress.value / strength), bearing)) / 2
    levers = half, bearing - half
    if not passing(web):
        plate, web = _end_plate(bar)
        # The plate and the strip of web beside it bear as one strut.
        strip = min(0.65 * section.tw * math.sqrt(basis.E.value / Ry.value), bearing - plate.thickness)
        areas = section.b * plate.thickness, strip * section.tw
        centre = (areas[0] * plate.thickness / 2 + areas[1] * (plate.thickness + strip / 2)) / sum(areas)
        levers = float(centre), max(float(centre), bearing / 2)

    bolts = Bolts("beam.rest.bolts", basis, 16.0 if section.b < 200 else 20.0)
    gauge = float(up(max(section.tw + 2 * bolts.room(section.r), least_gauge), 10))
    spacing = Spacing(end=bearing / 2, edge=(section.b - gauge) / 2, gauge=gauge)
    holes = [*bolts.spacing_rules(bar.flange, spacing), bolts.room_rule((gauge - section.tw) / 2, section.r)]
    bolted = must_bolt or bool(passing(holes))
    if bar.duty.tie:
        force = let("N_b", given("Q_fic", bar.duty.tie, "N", "8.4.5") / 2, "N")
        holes = [*bolts.rules(bar.flange, spacing, force), holes[-1]]
    checks = record_all([Rule("beam.rest.local", "8.2.2", local, Ry * basis.gamma_c), *web, *(holes * bolted)])
    return RestingEnd(
        checks=checks,
        requirements=required(
            "joint", text("beam.needs.bearing", length=bearing), *[text("beam.needs.welded")] * (not bolted)
        ),
        advice=() if all(check.ok for check in checks) else (text("beam.advice.bearing"),),
        shop_welded=plate is not None,
        plate=plate,
        bolts=bolts if bolted else None,
        gauge=gauge,
        levers=levers,
    )


def _end_plate(bar: Bar) -> tuple[EndPlate, list[Rule]]:
    basis, width = bar.duty.basis, given("b_r", bar.section.b, "mm")
    for t in from_stock(basis.thicknesses(basis.steel()), 6, 30):
        plate, thickness = basis.steel().plate(t), given("t_r", t, "mm")
        outstand = let("lambda_bar_r", (width - bar.tw) / 2 / thickness * sqrt(plate.Ry / basis.E))
        weld = Fillet("beam.rest.plate_weld", basis, plate, bar.web).sized()
        rules = [
            as_strut("beam.rest.buckling", "8.5.17", bar, bar.reaction, width, thickness, plate, sides=1),
            Rule("beam.rib.outstand", "8.5.9", outstand, given("lambda_bar_ur", 0.5), detailing=True),
            *weld.rules(),
        ]
        if passing(rules):
            break
    return EndPlate(t, weld), rules
