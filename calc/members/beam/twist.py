"""A girder that is twisted by the beams on top of it, when those on one side bring more than those on the other.

The beams hold the top flange, so the girder turns about it, and the bottom flange bends sideways between the supports.
"""

from collections.abc import Iterator

import numpy as np

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, maximum
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.duty import Twist


def twist_stress(bar: LoadedBeam, x: Values) -> Term:
    """The stress at the tip of the bottom flange, at places along the girder, in the worst of its cases."""
    section, twists, own = bar.section_at(x), bar.duty.twists, bar.own_weight
    W, W_f = 2 * section.Ix / section.h, section.tf * section.b**2 / 6
    moments = np.array(np.broadcast_arrays(*(twist.loads.plus(own).moment(x) for twist in twists), W)[:-1])
    bimoments = np.array(np.broadcast_arrays(*(twist.torques.moment(x) for twist in twists), moments[0])[:-1])
    share, h_f = warping_share(bar), let("h_f", bar.h - bar.tf, "mm")
    worst = np.argmax(moments / W + bimoments * share.value / (h_f.value * W_f), axis=0)[None]
    M = given("M", np.take_along_axis(moments, worst, 0)[0], "Nmm")
    free = given("M_f0", np.take_along_axis(bimoments, worst, 0)[0] / h_f.value, "Nmm")
    sigma = M / given("W_x", W, "mm3") + let("M_f", share * free, "Nmm") / given("W_f", W_f, "mm3")
    if bar.duty.axial:
        sigma += bar.duty.axial_stress(given("A", section.A, "mm2"), given("W_x", W, "mm3"), bar.h)
    return let("sigma", sigma, "MPa")


def web_rules(bar: LoadedBeam) -> Iterator[Rule]:
    """Where no stiffener stands under a beam, the web takes its torque in bending across its thickness."""
    if bar.duty.twists and bar.bare_loads:
        torque = given("T", max(torque for twist in bar.duty.twists for _, torque in twist.torques.points), "Nmm")
        moment = let("m", torque / given("a", bar.duty.restraint, "mm"), "Nmm/mm")
        yield Rule("beam.twist_web", "textbook", moment, bar.web.Ry * bar.tw**2 / 4 * bar.duty.basis.gamma_c)


def rib_stress(bar: LoadedBeam, width: Term, thickness: Term) -> Term:
    """The stress on the part of the bearing rib's end that is centred under the reaction."""
    own = bar.own_weight

    def stress(twist: Twist) -> float:
        reaction = twist.loads.plus(own).reaction
        return float(reaction / max(width.value - 2 * twist.torques.reaction / reaction, 1.0))

    worst = max(bar.duty.twists, key=stress)
    R = given("R", worst.loads.plus(own).reaction, "N")
    e = let("e", given("T", worst.torques.reaction, "Nmm") / R, "mm")
    return let("sigma", R / (maximum(width - 2 * e, 1) * thickness), "MPa")


def sideways_forces(bar: LoadedBeam) -> tuple[float, float]:
    """The greatest moment and shear in the plane of one girder's bottom flange."""
    torques, lever = [twist.torques for twist in bar.duty.twists], bar.section.h - bar.section.tf
    if not torques:
        return 0.0, 0.0
    moment = max(each.moment(each.peak) for each in torques) * warping_share(bar).value
    return float(moment / lever), float(max(each.reaction for each in torques) / lever)


def warping_share(bar: LoadedBeam) -> Term:
    """The share of a half-wave of twist that uniform torsion leaves to the flange. The widest takes the most."""
    b, length = given("b_f", bar.section.b, "mm"), given("l", bar.duty.length, "mm")
    I_t = let("I_t", (2 * b * bar.tf**3 + bar.hw * bar.tw**3) / 3, "mm4")
    I_f = let("I_f", bar.tf * b**3 / 12, "mm4")
    return let("k_w", 1 / (1 + bar.G * I_t * length**2 / (9.87 * bar.duty.basis.E * I_f * (bar.h - bar.tf) ** 2)))
