"""What must hold a beam sideways, where, and against what force (SP 16, 8.4.5)."""

import math

import numpy as np

from stanchion.calc.codes.sp16.buckling import fictitious_shear
from stanchion.calc.core.formula import Values, given, let, maximum, sqrt
from stanchion.calc.core.requirement import Requirement, required
from stanchion.calc.design.fields import KN, KNM
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.duty import Casting
from stanchion.calc.members.beam.lateral import casting_loads, casting_rule, force_on_a_prop, ways_that_do, widest_gap
from stanchion.calc.members.beam.props import HEAD, Places
from stanchion.calc.members.beam.rules import lateral_buckling
from stanchion.calc.wording import text

_ALONG_A_DECK = 3.0  # formula (75): a deck takes 3·Qfic in all


def restraint_force(bar: LoadedBeam, spacing: float) -> float:
    """Qfic of the top flange with a quarter of the web, formula (74). A deck has a ``spacing`` of 0, and φ = 1."""
    basis, b, Ry = bar.duty.basis, given("b_f", bar.section.b, "mm"), bar.flange.Ry
    N = b * bar.tf * maximum(Ry, bar.web.Ry) + 0.25 * bar.hw * bar.tw * bar.web.Ry
    phi = given("phi", 1.0)
    if spacing:
        phi = basis.code.phi(let("lambda_bar", spacing * sqrt(12) / b * sqrt(Ry / basis.E)), Ry, "b")
    return float(fictitious_shear(N, phi, basis.E, Ry).value)


def end_force(bar: LoadedBeam, stress: Values) -> float:
    """Formula (18) with the force that the flange has, and with the beam's φb: ``stress`` is M/(φb·W).

    The code gives no force for an end. Its rule for a point in the span takes the flange as yielding whatever the load.
    """
    return restraint_force(bar, 0.0) * float(np.max(stress / bar.flange.Ry.value))


def in_service(bar: LoadedBeam) -> tuple[Requirement, ...]:
    """What must hold the beam in service: its ends, and a deck or points of restraint between them."""
    spacing, length = bar.duty.restraint, bar.duty.length
    force = restraint_force(bar, spacing)
    at_end = end_force(bar, next(lateral_buckling(bar)).demand.value) if spacing else _ALONG_A_DECK * force / 2
    needs = [text("beam.needs.ends", **_held_by(bar, at_end))]
    if not spacing:
        needs.append(text("beam.needs.deck", flow=rounded_up(_ALONG_A_DECK * force / length, 1.0)))
    elif spacing < length:
        needs.append(text("beam.needs.restraints", spacing=round(spacing), force=rounded_up(force)))
    return required("restraint", *needs)


def while_casting(bar: LoadedBeam, casting: Casting, places: Places, reserve: float = 1.0) -> tuple[Requirement, ...]:
    """What must hold the beam under a wet slab: ends, ties or props. The load may be ``reserve`` times the slab's."""
    at_end = end_force(bar, reserve * casting_rule(bar, casting, places).demand.value)
    needs = [text("beam.needs.casting.ends", **_held_by(bar, at_end))]
    if places:
        gap = widest_gap(bar, places)
        figures: dict[str, object] = {"spacing": _whole(gap), **_held_by(bar, restraint_force(bar, gap))}
        kind: str = casting.method
        if load := float(np.max(force_on_a_prop(bar, casting, places))):
            figures |= {"load": rounded_up(load), "head": HEAD, "places": tuple(map(round, places))}
            kind = "under_stiffeners" if bar.welded else kind
        needs.append(text(f"beam.needs.casting.{kind}", **figures))
    return required("erection", *needs)


def before_the_deck(bar: LoadedBeam, permanent: Casting) -> tuple[Requirement, ...]:
    """What a lone beam asks until its deck holds it, since that deck may be a slab that loads it first."""
    places, loads = next(ways_that_do(bar, permanent)), casting_loads(bar, permanent)
    reserve = 1 / float(casting_rule(bar, permanent, places).ratios().max())
    held = text(f"beam.needs.casting.{'with_ties' if places else 'ends_only'}", spacing=_whole(widest_gap(bar, places)))
    greatest = math.floor(10 * reserve * float(loads.moment(loads.peak)) / KNM) / 10
    limit = text("beam.needs.casting.moment", M=greatest, held=held)
    return (*while_casting(bar, permanent, places, reserve), *required("erection", limit))


def _held_by(bar: LoadedBeam, force: float) -> dict[str, float]:
    return {"force": rounded_up(force), "torque": rounded_up(force * bar.section.h, KNM)}


def _whole(length: float) -> int:
    return math.ceil(round(length, 6))


def rounded_up(value: float, unit: float = KN) -> float:
    """A force for a note, to a tenth of its unit."""
    return math.ceil(round(10 * value / unit, 6)) / 10
