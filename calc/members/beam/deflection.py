"""A beam's deflection, and its limit by SP 20."""

import numpy as np

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import given, let
from stanchion.calc.members.beam.bar import LoadedBeam

USUAL_RATIO = 250.0
# SP 20, table Д.1, item 2а, for rooms up to 6 m high, which is the stricter case: spans and their ratios.
_SPANS, _RATIOS = np.array([1000, 3000, 6000, 12_000, 24_000]), np.array([120, 150, 200, 250, 300])


def default_ratio(span: float, least: float = USUAL_RATIO) -> float:
    """The span over the deflection allowed. Interpolating the deflections is stricter than the ratios."""
    return max(least, round(span / float(np.interp(span, _SPANS, _SPANS / _RATIOS)), 2))


def deflection_rule(bar: LoadedBeam) -> Rule:
    """Checks the deflection. Its bending part is printed as k·M·l²/(E·I) (k is 5/48 for an even load and section)."""
    duty, span = bar.duty, bar.loads[1]
    length, E, inertia = given("l", duty.length, "mm"), duty.basis.E, given("I_x", bar.section.Ix, "mm4")
    M = given("M_n", span.moment(span.peak), "Nmm")
    found = span.deflection(E.value * bar.section_at(span.nodes).Ix)
    factor = given("k", found / (M * length**2 / (E * inertia)).value)
    f_M = let("f_M", factor * M * length**2 / (E * inertia), "mm")
    # The web's shear bends the beam to the shape of its moment diagram. The two peaks are added.
    f_Q = let("f_Q", M / (bar.G * bar.hw * bar.tw), "mm")
    deflection, limit = let("f", f_M + f_Q, "mm"), let("f_u", length / duty.deflection, "mm")
    return Rule("beam.deflection", "SP20 15.1.1", deflection, limit, values={"f": deflection, "f_M": f_M, "f_Q": f_Q})
