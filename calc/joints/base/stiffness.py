"""The initial rotational stiffness of a base and its class (EN 1993-1-8, 6.3.4 and 5.2.2.5), under any code."""

import math

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, maximum, minimum, sqrt, where
from stanchion.calc.design.fields import KNM
from stanchion.calc.joints.base import anchors
from stanchion.calc.joints.base.layout import Layout
from stanchion.calc.joints.base.stubs import end_zone, reach_of, stretch_length, tension_stub
from stanchion.calc.wording import text

_COMPONENTS = "EN1993-1-8 table 6.11"


def two_springs(E: Term, k_T: Term, k_C: Term, z_T: Term, z_C: Term, N: Term, M: Term) -> Term:
    """Returns Sj,ini by table 6.12, with N positive in compression and M positive. Compression makes a base stiffer."""
    z = z_T + z_C
    e_k = let("e_k", (z_C * k_C - z_T * k_T) / (k_T + k_C), "mm")
    opened = E * z**2 / (1 / k_T + 1 / k_C) / (1 - e_k * N / M)
    shut, lifted = M.value <= N.value * z_C.value, M.value <= -N.value * z_T.value
    stiffness = where(shut, 2 * E * k_C * z_C**2, where(lifted, 2 * E * k_T * z_T**2, opened))
    return let("S_j_ini", stiffness, "Nmm/rad", "EN1993-1-8 table 6.12")


def stiffness(layout: Layout, axis: Axis) -> Term:
    duty, s, reach = layout.duty, layout.sizes, reach_of(layout).value
    zone = end_zone(layout, layout.bearing_area(reach), axis, reach)
    springs = tension_spring(layout), concrete_spring(layout, zone.area)
    z_T, M = (s.anchor_x, duty.loads.M_major) if axis == "major" else (s.anchor_y, duty.loads.M_minor)
    loads = given("N", duty.loads.N, "N"), given("M", M, "Nmm")
    return two_springs(duty.basis.E, *springs, given("z_T", z_T, "mm"), given("z_C", zone.lever, "mm"), *loads)


def concrete_spring(layout: Layout, area: Values) -> Term:
    modulus, E = given("E_c", layout.duty.concrete.modulus, "MPa"), layout.duty.basis.E
    return let("k_13", modulus * sqrt(given("A_c", area, "mm2")) / (1.275 * E), "mm", _COMPONENTS)


def tension_spring(layout: Layout) -> Term:
    """Returns the stiffness coefficient of a row of two anchors."""
    s = layout.sizes
    bolt = given("A_s", anchors.net_area(s.anchor), "mm2") / stretch_length(layout)
    if layout.chairs:
        return let("k_16", 2 * bolt, "mm", _COMPONENTS)
    stub = tension_stub(layout)
    plate = stub.length * (given("t", s.thickness, "mm") / stub.m) ** 3
    k15 = let("k_15", where(stub.pries, 0.85, 0.425) * plate, "mm", _COMPONENTS)
    k16 = let("k_16", where(stub.pries, 1.6, 2.0) * bolt, "mm", _COMPONENTS)
    return let("k_T", 1 / (1 / k15 + 1 / k16), "mm")


def rigid_from(layout: Layout, axis: Axis) -> Term:
    duty, section = layout.duty, layout.duty.section
    inertia = given("I_c", section.Ix if axis == "major" else section.Iy, "mm4")
    E, length = duty.basis.E, given("L_c", duty.stem.duty.height, "mm")
    if duty.sways[axis]:
        factor = given("k_b", duty.asked.rigid_limit)
    else:
        squash = given("A", section.A, "mm2") * duty.stem.flange.Ryn
        slenderness = let("lambda_bar_0", length / given("pi", math.pi) * sqrt(squash / (E * inertia)))
        factor = let("k_b", minimum(maximum(7 * (2 * slenderness - 1), 0.0), 48))
    return let("S_lim", factor * E * inertia / length, "Nmm/rad")


def stiffness_rules(layout: Layout) -> list[Rule]:
    planes = enumerate(layout.duty.sways)
    return [stiffness_rule(layout, axis, stiffness(layout, axis), first=not index) for index, axis in planes]


def stiffness_rule(layout: Layout, axis: Axis, S: Term, first: bool) -> Rule:
    """Compares the stiffness ``S`` with that of a rigid base. The first fixed plane has the id ``base.stiffness``."""
    duty = layout.duty
    frame = text(f"base.frame.{'sway' if duty.sways[axis] else 'braced'}")
    return Rule(
        "base.stiffness" if first else "base.stiffness.minor",
        "EN1993-1-8 5.2.2.5",
        rigid_from(layout, axis),
        S,
        values={"S_ini": S / KNM},
        title=text("base.stiffness", plane=text(f"base.plane.{axis}"), frame=frame),
        detailing=True,
        warning=None if duty.asked.rigid else text("base.semi_rigid"),
    )
