"""The strength of a strut's section: 7.1.1, 8.2.1 and 9.1.1."""

from collections.abc import Iterator

import numpy as np

from stanchion.calc.codes.sp16.state import PlaneState, State
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, minimum, sqrt, where
from stanchion.calc.sections.properties import plastic_moduli

GAMMA_U = 1.3
# Table Е.1 by Af/Aw. The code holds cx and cy to 1.15·γf; γf is not known here and is taken as 1.
_AREA_RATIOS = (0.25, 0.5, 1.0, 2.0)
_WEB_PLANE = (1.19, 1.12, 1.07, 1.04)
_GREATEST_RESERVE = 1.15


def strength_rules(state: State) -> Iterator[Rule]:
    yield _normal_stress(state)
    for plane in (state.x,) if state.section.shape == "pipe" else (state.x, state.y):
        tau = shear_stress(plane)
        if np.any(sheared := tau.value > 0):
            yield state.rule(f"shear.{plane.axis}", "8.2.1", tau, _Rs(plane) * state.gamma_c, sheared)
            yield _combined_stress(plane, tau, sheared)


def shear_stress(plane: PlaneState) -> Term:
    """Returns the shear stress at the neutral axis. A pipe takes both shears together."""
    state = plane.state
    Q = plane.Q
    if state.section.shape == "pipe":
        Q = given("Q", np.hypot(state.x.Q.value, state.y.Q.value), "N")
    if not np.any(Q.value):
        return given("tau", 0.0, "MPa")
    S = given(f"S{plane.suffix}", plastic_moduli(state.section)[plane.axis == "minor"] / 2, "mm3")
    walls = state.tw if plane.axis == "major" and not state.section.hollow else 2 * state.tf
    return let("tau", Q * S / (plane.inertia * walls), "MPa")


def plastic_reserve(plane: PlaneState) -> Term:
    """Returns cx or cy. There is no reserve beyond the table's thickest flanges, or where the code forbids it."""
    state = plane.state
    if state.section.shape == "pipe" or (plane.axis == "minor" and not state.section.hollow):
        reserve = _GREATEST_RESERVE
    else:
        reserve = np.minimum(np.interp(plane.area_ratio, _AREA_RATIOS, _WEB_PLANE, right=1.0), _GREATEST_RESERVE)
    return given(f"c{plane.suffix}", np.where(_ductile(state), reserve, 1.0), "", state.code.cite("table Е.1"))


def _normal_stress(state: State) -> Rule:
    x, y, flange = state.x, state.y, state.strut.flange
    Ry = where(_yield(state) > 440, minimum(state.Ry, flange.Ru / given("gamma_u", GAMMA_U)), state.Ry)
    strength, sigma = Ry * state.gamma_c, state.N / state.A
    bent = [plane for plane in (x, y) if np.any(plane.bent)]
    if not bent:
        return state.rule("strength", "7.1.1", let("sigma", sigma, "MPa"), strength)
    moments = [(plane, plane.M) for plane in bent]
    if state.section.shape == "pipe":
        moments = [(x, resultant_moment(state))]
    elastic, plastic = sigma, (sigma / strength) ** 1.5
    if state.section.shape == "channel":
        # Table Е.1, type 9: n is 1 for one sense of the moment across the web, and a branch is bent both ways.
        plastic = where(y.bent, sigma / strength, plastic)
    for plane, M in moments:
        elastic += M / plane.W
        plastic += M / (plastic_reserve(plane) * plane.W * strength)
    low_shear = np.logical_and(*(shear_stress(plane).value < 0.5 * _Rs(plane).value for plane in (x, y)))
    yields = _ductile(state) & low_shear & (sigma.value > 0.1 * state.Ry.value) & (x.bent | y.bent)
    return state.rule("strength", "9.1.1", where(yields, plastic, elastic / strength), 1.0)


def resultant_moment(state: State) -> Term:
    return let("M", sqrt(state.x.M**2 + state.y.M**2), "Nmm")


def _combined_stress(plane: PlaneState, tau: Term, applies: Values) -> Rule:
    """Checks formula (44) where web meets flange, with the shear stress of the neutral axis, which is no less."""
    state, x = plane.state, plane.state.x
    if state.section.shape == "pipe":
        sigma = state.N / state.A + resultant_moment(state) / x.W * sqrt(0.5)
    else:
        sigma = state.N / state.A + x.M * state.hw / (2 * x.inertia)
    if state.section.shape == "box" and np.any(state.y.bent):
        sigma += state.y.M * (state.b - 2 * state.tw) / (2 * state.y.inertia)
    reduced = 0.87 * sqrt(let("sigma", sigma, "MPa") ** 2 + 3 * tau**2)
    return state.rule(f"combined.{plane.axis}", "8.2.1", reduced, state.Ry * state.gamma_c, applies)


def _Rs(plane: PlaneState) -> Term:
    strut = plane.state.strut
    return (strut.web if plane.axis == "major" else strut.flange).Rs


def _yield(state: State) -> Values:
    return np.maximum(state.strut.flange.Ryn.value, state.strut.web.Ryn.value)


def _ductile(state: State) -> Values:
    return np.logical_and(_yield(state) <= 440, not state.strut.elastic)
