"""The checks of a beam along its span: strength, lateral buckling and deflection."""

from collections.abc import Iterable, Iterator
from functools import reduce

import numpy as np

from stanchion.calc.codes.sp16 import bending
from stanchion.calc.codes.sp16.strength import GAMMA_U
from stanchion.calc.core.check import Rule, worst_ratios
from stanchion.calc.core.formula import Term, Values, given, let, looked_up, maximum, minimum, where
from stanchion.calc.fastening.filler import butt_strength
from stanchion.calc.members.beam import twist
from stanchion.calc.members.beam.bar import LoadedBeam, Stations
from stanchion.calc.members.beam.deflection import deflection_rule
from stanchion.calc.members.beam.duty import Duty
from stanchion.calc.members.beam.lateral import buckling_factor, casting_rules, ways_to_hold
from stanchion.calc.members.beam.local_stability import flange_rules, web_rules
from stanchion.calc.members.beam.props import Places

UNTESTED_BUTT = 0.85  # table 4: a butt weld in tension with no ultrasonic or radiographic test
_WITH_HOLES = 1.1  # table 1, item 6


def span_rules(bar: LoadedBeam, places: Places | None = None) -> list[Rule]:
    """All the rules along the span. ``places`` are of ties or props under a wet slab; by default the most."""
    plastic = yields(bar)
    return [
        *_bending(bar, plastic),
        *_butt_weld(bar),
        *_butt_weld_clear(bar),
        *_twist(bar),
        *twist.web_rules(bar),
        *_net_section(bar),
        *_shear(bar),
        *_web_stresses(bar, plastic),
        *lateral_buckling(bar),
        *flange_rules(bar, plastic),
        *web_rules(bar),
        deflection_rule(bar),
        *_casting(bar, places),
        *(bar.flange_weld.rules(bar.weld_flow) if bar.welded else ()),
    ]


def section_rules(girder: LoadedBeam) -> list[Rule]:
    """Those of a welded girder's ``span_rules`` that no stiffener changes."""
    return [
        *_bending(girder, False),
        *_butt_weld(girder),
        *_twist(girder),
        *_net_section(girder),
        *_shear(girder),
        *lateral_buckling(girder),
        *flange_rules(girder, False),
        deflection_rule(girder),
        *(() if _propped(girder) else _casting(girder)),
    ]


def stiffened_rules(girder: LoadedBeam) -> list[Rule]:
    """The rest of a welded girder's ``span_rules``, which depend on where its stiffeners stand."""
    return [
        *_butt_weld_clear(girder),
        *twist.web_rules(girder),
        *_web_stresses(girder, False),
        *web_rules(girder),
        *(_casting(girder) if _propped(girder) else ()),
        *girder.flange_weld.rules(girder.weld_flow),
    ]


def butt_factor(duty: Duty) -> float:
    """The share of the steel's strength that a flange's butt weld has in tension (table 4)."""
    return 1.0 if duty.asked.butt_tested else UNTESTED_BUTT


def worst_along(rules: Iterable[Rule]) -> Values:
    """The greatest ratio of each candidate. Each rule has its own places, so the rules cannot be broadcast together."""
    return reduce(np.maximum, (worst_ratios([rule]) for rule in rules))


def yields(bar: LoadedBeam) -> Values:
    """Whether the plastic reserve is counted on: it is allowed (8.2.3), needed, and the flange is stocky enough."""
    duty, cut = bar.duty, bar.along
    if not duty.plastic or bar.welded or duty.restraint or duty.axial or bar.bare_loads:
        return False
    elastic = np.all(cut.M.value <= (cut.W * bar.flange.Ry * duty.basis.gamma_c).value, axis=-1, keepdims=True)
    return ~elastic & (bar.flange.Ryn.value <= 440)


def bending_stress(bar: LoadedBeam, cut: Stations, W: Term) -> Term:
    sigma = cut.M / W
    if bar.duty.axial:
        N = given("N", bar.duty.axial, "N")
        if not (bar.welded and bar.duty.restraint):  # a welded girder is too deep for the force to add to its moment
            N_cr = let("N_cr", 9.87 * bar.duty.basis.E * cut.I / given("l", bar.duty.length, "mm") ** 2, "N")
            sigma /= maximum(1 - N / N_cr, 0.01)
        sigma += bar.duty.axial_stress(given("A", bar.section_at(cut.x.value).A, "mm2"), W, bar.h)
    return let("sigma", sigma, "MPa")


def _flange_strength(bar: LoadedBeam) -> Term:
    return where(bar.flange.Ryn.value > 440, minimum(bar.flange.Ry, bar.flange.Ru / GAMMA_U), bar.flange.Ry)


def _propped(bar: LoadedBeam) -> bool:
    return bool(bar.duty.casting and bar.duty.casting.method == "propped")


def _casting(bar: LoadedBeam, places: Places | None = None) -> Iterator[Rule]:
    if casting := bar.duty.casting:
        yield from casting_rules(bar, casting, ways_to_hold(bar, casting)[-1] if places is None else places)


def _bending(bar: LoadedBeam, plastic: Values) -> Iterator[Rule]:
    cut, strength, elastic = bar.along, _flange_strength(bar) * bar.duty.basis.gamma_c, np.logical_not(plastic)
    yield Rule("beam.bending", "8.2.1", bending_stress(bar, cut, cut.W), strength, elastic, {"M": cut.M / 1e6})
    if np.any(plastic):
        alpha_f = let("alpha_f", cut.b * bar.tf / (bar.hw * bar.tw))
        beta = bending.shear_reduction(let("tau_x", cut.Q / (bar.hw * bar.tw), "MPa"), bar.web.Rs, alpha_f)
        c_x = bending.plastic_reserve(alpha_f)
        sigma = let("sigma", cut.M / (c_x * beta * cut.W), "MPa", "(50)")
        yield Rule("beam.bending", "8.2.3", sigma, strength, plastic, {"M": cut.M / 1e6, "c_x": c_x})


def _butt_weld(bar: LoadedBeam) -> Iterator[Rule]:
    """The weld between the narrow and the wide plate of the bottom flange."""
    if not np.any(bar.change):
        return
    duty, basis = bar.duty, bar.duty.basis
    joint = bar.cut(np.hstack([np.atleast_2d(bar.change), duty.length - np.atleast_2d(bar.change)]))
    tested = butt_strength(basis, bar.flange, basis.project.welding.flange_process)
    Rwy = let("R_wy", butt_factor(duty) * tested, "MPa", "table 4") * basis.gamma_c
    yield Rule("beam.flange_joint", "14.1.14", bending_stress(bar, joint, joint.W), Rwy, bar.change > 0)
    if duty.twists:
        yield Rule("beam.twist_joint", "14.1.14", twist.twist_stress(bar, joint.x.value), Rwy, bar.change > 0)


def _twist(bar: LoadedBeam) -> Iterator[Rule]:
    if bar.duty.twists:
        stress = twist.twist_stress(bar, bar.along.x.value)
        yield Rule("beam.twist", "8.2.1", stress, _flange_strength(bar) * bar.duty.basis.gamma_c)


def _net_section(bar: LoadedBeam) -> Iterator[Rule]:
    """The section under each beam that is bolted to the top flange."""
    duty = bar.duty
    if duty.flange_holes:
        under = bar.cut(np.array([[at for at, _ in duty.design.points]]))
        lost = given("Sigma_d", duty.flange_holes, "mm") * bar.tf * (bar.h - bar.tf) ** 2 / 2
        net = let("W_n", 2 * (under.I - lost) / bar.h, "mm3")
        factor = looked_up("gamma_c_1", np.where(bar.flange.Ryn.value > 440, 1, _WITH_HOLES), "table 1")
        strength = _flange_strength(bar) * minimum(duty.basis.gamma_c, 1) * factor
        yield Rule("beam.net_section", "8.2.1", bending_stress(bar, under, net), strength)


def _shear(bar: LoadedBeam) -> Iterator[Rule]:
    cut, strength = bar.along, bar.web.Rs * bar.duty.basis.gamma_c
    tau = let("tau", cut.Q * bar.half_moment(cut) / (cut.I * bar.tw), "MPa", "(42)")
    yield Rule("beam.shear", "8.2.1", tau, strength, values={"Q": cut.Q / 1e3})
    yield Rule("beam.support_shear", "8.2.1", let("tau", 1.5 * bar.reaction / (bar.hw * bar.tw), "MPa"), strength)


def _web_stresses(bar: LoadedBeam, plastic: Values) -> Iterator[Rule]:
    """The local stress under a load with no stiffener, and the combined stress at the web's edge."""
    cut, gamma_c, elastic = bar.along, bar.duty.basis.gamma_c, np.logical_not(plastic)
    local = None
    if bar.bare_loads:
        local = bar.local_stress(bar.bare_force(cut.x.value, cut.x.value))
        yield Rule("beam.local", "8.2.2", local, bar.web.Ry * gamma_c)
    sigma = let("sigma_x", cut.M * bar.h_ef / (2 * cut.I), "MPa")
    tau = let("tau_xy", cut.Q * bar.flange_moment(cut) / (cut.I * bar.tw), "MPa")
    combined = bending.combined_stress(sigma, tau)
    if local is not None:
        # A local stress may lower the sum under the top flange; over the bottom one there is none.
        loaded = bending.combined_stress(sigma, tau, local)
        combined = where(loaded.value > combined.value, loaded, combined)
    yield Rule("beam.combined", "8.2.1", combined, bar.web.Ry * gamma_c, elastic)


def _butt_weld_clear(bar: LoadedBeam) -> Iterator[Rule]:
    """Keeps stiffeners and bolted beams off the flange's butt weld."""
    duty = bar.duty
    places = [(x, 0.0) for x in bar.stiffeners]
    places += [(x, duty.load_width / 2) for x, _ in duty.design.points if duty.flange_holes]
    if places and np.any(bar.change):
        at, half = np.array(places).T
        clear = given("c", np.abs(np.minimum(at, duty.length - at) - bar.change) - half, "mm")
        yield Rule("beam.flange_joint_clear", "practice", 10 * bar.tw, clear, bar.change > 0, detailing=True)


def lateral_buckling(bar: LoadedBeam) -> Iterator[Rule]:
    if bar.duty.restraint:
        yield lateral_buckling_at(bar, bar.along)


def lateral_buckling_at(bar: LoadedBeam, cut: Stations) -> Rule:
    duty = bar.duty
    phi_b = buckling_factor(bar, cut.x.value, duty.restraint, as_span=duty.restraint > duty.length / 2 + 1)
    sigma = bending_stress(bar, cut, phi_b * cut.W)
    return Rule("beam.lateral_buckling", "8.4.1", sigma, bar.flange.Ry * duty.basis.gamma_c, values={"phi_b": phi_b})
