"""A girder's transverse stiffeners (SP 16, 8.5.9 and 8.5.10) and the bearing rib at each end (8.5.17)."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from stanchion.calc.core.check import Checked, Rule, passing, record_all
from stanchion.calc.core.formula import Term, Values, given, let, minimum, sqrt, where
from stanchion.calc.core.search import down, up
from stanchion.calc.fastening.fillet import CRATER, LEGS, Fillet
from stanchion.calc.materials.steel import Strength
from stanchion.calc.members.beam.bar import Bar
from stanchion.calc.members.beam.twist import rib_stress
from stanchion.calc.wording import text

PROJECTION = 20.0  # of the bearing rib below the bottom flange
CORNER = (40.0, 60.0)  # cut from a stiffener along the flange and along the web, to clear the flange weld


@dataclass(frozen=True)
class Stiffeners:
    """Pairs, welded to the web and to both flanges."""

    width: float
    thickness: float
    to_web: Fillet
    to_flange: Fillet


@dataclass(frozen=True)
class BearingRib:
    """Across the girder's end, as wide as its flanges, and planed at the bottom."""

    width: float
    thickness: float
    to_web: Fillet
    to_flange: Fillet


@dataclass(frozen=True, kw_only=True)
class SizedRibs(Checked):
    bearing: BearingRib
    stiffeners: Stiffeners | None


def least_stiffener_width(bar: Bar) -> Values:
    return np.maximum(up(bar.hw.value / 30 + 40, 10), up(max(bar.duty.stiffener[0], CORNER[0] + 50), 10))


def size_ribs(bar: Bar, prop: float = 0.0) -> SizedRibs:
    """``prop`` is the force of a temporary prop under a pair of stiffeners."""
    bearing, rules = _bearing_rib(bar)
    stiffeners = None
    if bar.stiffeners:
        stiffeners, more = _stiffeners(bar, prop)
        rules += more
    checks = record_all(rules)
    advice = () if all(check.ok for check in checks) else (text("beam.advice.ribs"),)
    return SizedRibs(checks=checks, advice=advice, bearing=bearing, stiffeners=stiffeners)


def screen_bearing_ribs(bars: Bar) -> list[Rule]:
    """Gives rules that many girders at once must pass if their ends can be made, with the strongest rib and weld."""
    basis, steel = bars.duty.basis, bars.duty.basis.steel()
    weld = Fillet("beam.rib.to_web", basis, steel.plate(_stiffener_stock(bars)[-1]), bars.web).sized(np.inf)
    strength = [rule for rule in _rib_weld_rules(bars, weld) if not rule.detailing]
    return [*_rib_plate_rules(bars, max(basis.thicknesses(steel)), twisted=False), *strength]


def screen_stiffeners(bars: Bar) -> list[Rule]:
    """Gives rules that many girders at once must pass if their loads can be carried by the strongest stiffeners."""
    width = np.maximum(_stiffener_room(bars), least_stiffener_width(bars))
    rules = _stiffener_rules(bars, width, _stiffener_stock(bars)[-1], 0.0)[2]
    return [rule for rule in rules if not rule.detailing or rule.id == "beam.stiffener.outstand"]


def _rib_plate_rules(bar: Bar, t: Values, twisted: bool) -> list[Rule]:
    basis, R, width = bar.duty.basis, bar.reaction, given("b_r", bar.b_end, "mm")
    plate, thickness = basis.steel().plate(t), given("t_r", t, "mm")
    strength = where(PROJECTION <= 1.5 * t, plate.Rp, plate.Ry)
    outstand = let("lambda_bar_r", (width - bar.tw) / 2 / thickness * sqrt(plate.Ry / basis.E))
    tilted = [rib_stress(bar, width, thickness)] if twisted else []
    return [
        *(Rule("beam.rib.twist", "8.5.17", stress, strength * basis.gamma_c) for stress in tilted),
        Rule("beam.rib.bearing", "8.5.17", let("sigma", R / (width * thickness), "MPa"), strength * basis.gamma_c),
        Rule("beam.rib.outstand", "8.5.9", outstand, given("lambda_bar_ur", 0.5), detailing=True),
        as_strut("beam.rib.buckling", "8.5.17", bar, R, width, thickness, plate, sides=1),
    ]


def _rib_weld_rules(bar: Bar, weld: Fillet) -> list[Rule]:
    length = weld.design_length(bar.hw, side=True)
    return weld.rules(bar.reaction / (2 * length), length)


def _bearing_rib(bar: Bar) -> tuple[BearingRib, list[Rule]]:
    basis, steel = bar.duty.basis, bar.duty.basis.steel()
    plate_rules = partial(_rib_plate_rules, bar, twisted=bool(bar.duty.twists))
    weld_rules = partial(_rib_weld_rules, bar)
    stock = np.array([t for t in basis.thicknesses(steel) if t >= max(10, bar.section.tw)] or basis.thicknesses(steel))
    t = float(stock[_first(passing(plate_rules(stock[:, None])))])
    joint = partial(Fillet, "beam.rib.to_web", basis, steel.plate(t), bar.web)
    legs = np.array(LEGS, dtype=float)[:, None]
    fits = passing(weld_rules(joint(legs)))
    to_web = joint(float(LEGS[_first(fits)])) if fits.any() else joint().sized(np.inf)
    to_flange = Fillet("beam.rib.to_flange", basis, steel.plate(t), bar.flange).sized()
    return BearingRib(bar.b_end, t, to_web, to_flange), [*plate_rules(t), *weld_rules(to_web), *to_flange.rules()]


def _stiffeners(bar: Bar, prop: float) -> tuple[Stiffeners, list[Rule]]:
    """The lightest pair that passes; failing that, the widest and thickest."""
    room, least, stock = _stiffener_room(bar), float(least_stiffener_width(bar)), _stiffener_stock(bar)
    sizes = sorted(((b, t) for b in np.arange(least, max(room, least) + 1, 10) for t in stock), key=np.prod)
    b, t = np.array(sizes).T[:, :, None]
    b, t = sizes[_first(passing(_stiffener_rules(bar, b, t, prop)[2]))]
    to_web, to_flange, rules = _stiffener_rules(bar, float(b), t, prop)
    return Stiffeners(float(b), t, to_web, to_flange), rules


def _stiffener_stock(bar: Bar) -> list[float]:
    plates = list(bar.duty.basis.thicknesses(bar.duty.basis.steel()))
    return [t for t in plates if bar.duty.stiffener[1] <= t <= 40] or plates[-1:]


def _flange_at_stiffeners(bar: Bar) -> Values:
    """The least width of the flange over a stiffener, which is that over the one nearest to a support."""
    return bar.width_at(min(bar.stiffeners, key=lambda x: min(x, bar.duty.length - x)))


def _stiffener_room(bar: Bar) -> Values:
    return down((_flange_at_stiffeners(bar) - bar.section.tw) / 2, 10)


def _stiffener_rules(bar: Bar, b: Values, t: Values, prop: float) -> tuple[Fillet, Fillet, list[Rule]]:
    duty, basis, plate = bar.duty, bar.duty.basis, bar.duty.basis.steel().plate(t)
    width, thickness = given("b_r", b, "mm"), given("t_r", t, "mm")
    carried = (sum(force for at, force in duty.design.points if abs(at - x) <= 1) for x in bar.stiffeners)
    F = given("F", max(carried), "N")
    # A beam that is bolted to one stiffener loads that one alone.
    on_flange = given("F", max(F.value if duty.load_width else 0.0, prop), "N")
    on_web, welds = (F, 2) if not duty.load_width and 2 * F.value > prop else (on_flange, 4)
    web_flow = on_web / (welds * let("l_w", bar.hw - 2 * CORNER[1] - CRATER, "mm"))
    flange_flow = on_flange / (4 * let("l_w", width - CORNER[0] - CRATER, "mm")) if on_flange.value else None
    to_web = Fillet("beam.stiffener.to_web", basis, plate, bar.web).sized(web_flow.value)
    to_flange = Fillet("beam.stiffener.to_flange", basis, plate, bar.flange)
    to_flange = to_flange.sized(0.0 if flange_flow is None else flange_flow.value)
    flange = given("b_f", _flange_at_stiffeners(bar), "mm")
    rules = [
        Rule("beam.stiffener.width", "8.5.9", let("b_r_min", bar.hw / 30 + 40, "mm"), width, detailing=True),
        Rule("beam.stiffener.outstand", "practice", width, (flange - bar.tw) / 2, detailing=True),
        Rule("beam.stiffener.thickness", "8.5.9", 2 * width * sqrt(plate.Ry / basis.E), thickness, detailing=True),
        *to_web.rules(web_flow if on_web.value else None),
        *to_flange.rules(flange_flow),
    ]
    if F.value:
        rules.append(as_strut("beam.stiffener.buckling", "8.5.10", bar, F, 2 * width + bar.tw, thickness, plate, 2))
    if prop:
        force = given("F", prop, "N")
        rules.append(as_strut("beam.prop.stiffeners", "8.5.10", bar, force, 2 * width + bar.tw, thickness, plate, 2))
    return to_web, to_flange, rules


def as_strut(name: str, clause: str, bar: Bar, N: Term, b: Term, t: Term, plate: Strength, sides: int) -> Rule:
    """A rib with a strip of web on one side or both, buckling out of the web's plane."""
    basis = bar.duty.basis
    Ry = let("R_y_min", minimum(plate.Ry, given("R_yw", bar.web.Ry.value, "MPa", bar.web.Ry.source)), "MPa")
    strip = let("c", 0.65 * bar.tw * sqrt(basis.E / Ry), "mm")
    area, inertia = let("A", b * t + sides * strip * bar.tw, "mm2"), let("I", t * b**3 / 12, "mm4")
    slenderness = let("lambda_bar", bar.hw / sqrt(inertia / area) * sqrt(Ry / basis.E))
    return Rule(
        name, clause, let("sigma", N / (basis.code.phi(slenderness, Ry, "c") * area), "MPa"), Ry * basis.gamma_c
    )


def _first(fits: Values) -> int:
    """The first that fits, or else the last."""
    return int(np.argmax(fits)) if fits.any() else -1
