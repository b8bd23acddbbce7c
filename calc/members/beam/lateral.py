"""Lateral buckling (SP 16, 8.4.1): in service, and while the deck cannot yet hold the top flange."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from stanchion.calc.codes.sp16 import bending, buckling
from stanchion.calc.core.check import Rule, passing
from stanchion.calc.core.formula import Term, Values, given, let, sqrt
from stanchion.calc.members.beam import props
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.duty import Casting, Twist
from stanchion.calc.members.beam.props import Places
from stanchion.calc.members.beam.span import Span
from stanchion.calc.members.beam.twist import warping_share
from stanchion.calc.sections.properties import torsion_constant

_CLOSEST, _MOST_PARTS = 750.0, 12  # of temporary restraints or props


def buckling_factor(bar: LoadedBeam, x: Values, spacing: float, as_span: bool) -> Term:
    """φb at places along the beam. ``as_span`` takes the length between two restraints as a beam of its own."""
    duty, length = bar.duty, given("l_ef", spacing, "mm")
    # The length between two restraints buckles as its narrowest section would.
    least = bar.section_at(np.maximum(np.minimum(x, duty.length - x) - spacing, 0))
    Ix, Iy = given("I_x_min", least.Ix, "mm4"), given("I_y", least.Iy, "mm4")
    if bar.welded:
        h = let("h_f", bar.h - bar.tf, "mm")
        alpha = buckling.alpha_welded(given("b_min", least.b, "mm"), bar.tf, bar.tw, length, h)
    else:
        h, alpha = bar.h, buckling.alpha_rolled(given("I_t", torsion_constant(least), "mm4"), Iy, length, bar.h)
    if as_span:
        psi = bending.psi_unrestrained(alpha, 0.5 if bar.welded else 0.65, bool(duty.design.points))
    else:
        psi = buckling.psi_restrained(alpha)
    return let("phi_b", buckling.phi_b(psi, Ix, Iy, h, length, duty.basis.E, bar.flange.Ry), "", "(Ж.1)")


def ways_to_hold(bar: LoadedBeam, casting: Casting) -> list[Places]:
    """Sets of temporary ties or props, from none to the most. A girder is propped only under its stiffeners."""
    length = bar.duty.length
    most = 1 if casting.method == "free" else min(int(length // _CLOSEST), _MOST_PARTS)
    even = [tuple(length * index / parts for index in range(1, parts)) for parts in range(1, most + 1)]
    if casting.method != "propped" or not bar.welded:
        return even
    found = {props.under_stiffeners(bar, places) for places in even if bar.stiffeners} | {(), bar.stiffeners}
    return sorted(found, key=lambda places: (len(places), widest_gap(bar, places), places))


def ways_that_do(bar: LoadedBeam, casting: Casting) -> Iterator[Places]:
    """Those with which one beam passes, the fewest first. The most come last, whether they do or not."""
    *fewer, most = ways_to_hold(bar, casting)
    yield from (places for places in fewer if all(passing([rule]) for rule in casting_rules(bar, casting, places)))
    yield most


def widest_gap(bar: LoadedBeam, places: Places) -> float:
    return max(end - start for start, end in pairwise((0.0, *places, bar.duty.length)))


def casting_loads(bar: LoadedBeam, casting: Casting) -> Span:
    return casting.loads.plus(bar.own_weight)


def force_on_a_prop(bar: LoadedBeam, casting: Casting, places: Places) -> Values:
    """The greatest force on one prop; 0 where there are no props."""
    return props.prop_force(casting_loads(bar, casting), places) if casting.method == "propped" and places else 0.0


def casting_rules(bar: LoadedBeam, casting: Casting, places: Places) -> list[Rule]:
    """The rules while a slab is wet. A girder's stiffeners take its props, and are checked with its ribs."""
    rules, force = [casting_rule(bar, casting, places)], force_on_a_prop(bar, casting, places)
    return rules + (list(props.web_rules(bar, given("F", force, "N"))) if np.any(force) and not bar.welded else [])


def casting_rule(bar: LoadedBeam, casting: Casting, places: Places) -> Rule:
    """Checks lateral buckling, with warping, when the top flange is held only at the supports and these places."""
    duty, spacing = bar.duty, widest_gap(bar, places)
    propped = casting.method == "propped" and bool(places)
    cases = (Twist(casting.loads, Span(duty.length)), *casting.twists)
    found = (np.broadcast_arrays(*_forces(bar, case, places if propped else ())) for case in cases)
    x, moment, torsion = (np.hstack(each) for each in zip(*found, strict=True))
    M, Ry, section = given("M", moment, "Nmm"), bar.flange.Ry, bar.section_at(x)
    phi_b = buckling_factor(bar, x, spacing, as_span=propped or not places)
    sigma = M / (phi_b * given("W_x", 2 * section.Ix / bar.section.h, "mm3"))
    if casting.twists:
        free = given("M_f0", torsion / (section.h - section.tf), "Nmm")
        sideways = free if propped else let("M_f", warping_share(bar) * free, "Nmm")
        sigma += sideways / given("W_f", section.tf * section.b**2 / 6, "mm3")
    if duty.axial:
        end = bar.section_at(0.0)
        slenderness = given("l_ef", spacing, "mm") / given("i_y", np.sqrt(end.Iy / end.A), "mm")
        phi = duty.basis.code.phi(let("lambda_bar_y", slenderness * sqrt(Ry / duty.basis.E)), Ry, "c")
        sigma += given("N", duty.axial * casting.share, "N") / (phi * given("A", end.A, "mm2"))
    values = {"M": M / 1e6, "phi_b": phi_b, "spacing": given("l_ef", spacing, "mm")}
    return Rule("beam.casting", "8.4.1", let("sigma", sigma, "MPa"), Ry * duty.basis.gamma_c, values=values)


def _forces(bar: LoadedBeam, case: Twist, propped_at: Places) -> tuple[Values, Values, Values]:
    """Places, with the moment and the bimoment at each. On props, the greatest are put on the narrowest section."""
    loads = case.loads.plus(bar.own_weight)
    if propped_at:
        moment, torsion = (props.greatest_moment(each, propped_at) for each in (loads, case.torques))
        return np.zeros((1, 1)), moment, torsion
    x = bar.along.x.value
    x = np.hstack([x, np.broadcast_to(loads.peak, (len(x), 1))])
    return x, loads.moment(x), case.torques.moment(x)
