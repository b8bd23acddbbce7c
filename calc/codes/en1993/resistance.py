"""The resistance of a strut's section: 6.2."""

from collections.abc import Iterator

import numpy as np

from stanchion.calc.codes.en1993.state import PlaneState, State
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, given, let, maximum, minimum, sqrt, where
from stanchion.calc.wording import text

_ETA = 1.2  # η is 1.2 in the limit of shear buckling, and 1 in the shear area. Each is the safe side.


def resistance_rules(state: State) -> Iterator[Rule]:
    strength = state.fy / state.gamma_M0
    for plane in (state.y,) if state.section.shape == "pipe" else (state.y, state.z):
        V = _shear(plane)
        if not np.any(sheared := V.value > 0):
            continue
        capacity = let(f"V_pl{plane.suffix}", _shear_area(plane) * state.fy / (sqrt(3) * state.gamma_M0), "N")
        yield state.rule(f"shear.{plane.axis}", "6.2.6", V, capacity, sheared)
        if state.section.shape == "box" or (plane is state.y and not state.section.hollow):
            yield _shear_buckling(plane)
        # 6.2.10 lowers the strength of the shear area only; here it is lowered throughout.
        rho = let(f"rho{plane.suffix}", minimum((2 * V / capacity - 1) ** 2, 1))
        strength = where(V.value > capacity.value / 2, strength * (1 - rho), strength)
    fyd = let("f_yd", strength, "MPa")
    squash = let("N_pl_Rd", state.A * fyd, "N")
    yield state.rule("strength", "6.2.4", state.N, squash)
    if np.any(bent := state.y.bent | state.z.bent):
        n = let("n", state.N / squash)
        ratio = where(state.plastic & (n.value < 1), _plastic(state, n, fyd), _elastic(state, n, fyd))
        yield state.rule("bending", "6.2.9", ratio, 1.0, bent)


def _shear(plane: PlaneState) -> Term:
    strut = plane.state.strut
    pipe = strut.section.shape == "pipe"
    return given("V_Ed", np.hypot(strut.major.Q, strut.minor.Q) if pipe else plane.bending.Q, "N")


def _shear_area(plane: PlaneState) -> Term:
    state, shape = plane.state, plane.state.section.shape
    if shape == "pipe":
        area = 2 * state.A / np.pi
    elif shape == "box":
        area = state.A * plane.depth / (state.b + state.h)
    elif plane is state.z:
        area = 2 * state.b * state.tf
    elif shape == "welded-i":
        area = (state.h - 2 * state.tf) * state.tw
    else:
        area = state.A - 2 * state.b * state.tf + (state.tw + 2 * given("r", state.section.r, "mm")) * state.tf
    return let(f"A_v{plane.suffix}", area, "mm2")


def _shear_buckling(plane: PlaneState) -> Rule:
    """Checks that a web cannot buckle in shear. A more slender web would need EN 1993-1-5."""
    state, kind = plane.state, f"shear_buckling.{plane.axis}"
    slenderness = (plane.depth - 2 * state.tf) / state.tw
    limit = 72 * sqrt(235 / state.strut.web.Ryn) / given("eta", _ETA)
    title = text("eurocode.check.shear_buckling")
    return Rule(f"{state.strut.id}.{kind}", "6.2.6(6)", slenderness, limit, plane.bending.Q > 0, title=title)


def _elastic(state: State, n: Term, fyd: Term) -> Term:
    y, z = state.y, state.z
    if state.section.shape == "pipe":
        return n + sqrt(y.M**2 + z.M**2) / (y.W * fyd)
    return sum((plane.M / (plane.W * fyd) for plane in (y, z) if np.any(plane.bent)), n)


def _plastic(state: State, n: Term, fyd: Term) -> Term:
    """Returns the plastic ratio of 6.2.9.1.

    It is no less than that of either moment alone, which the powers would hide.
    """
    y, z, A = state.y, state.z, state.A
    if state.section.shape == "pipe":
        return sqrt(y.M**2 + z.M**2) / let("M_N_Rd", y.W * fyd * (1 - n**1.7), "Nmm")
    a = let("a", minimum((A - 2 * state.b * state.tf) / A, 0.5))
    if state.section.shape == "box":
        a_f = let("a_f", minimum((A - 2 * state.h * state.tf) / A, 0.5))
        left_z = minimum((1 - n) / (1 - 0.5 * a_f), 1)
        alpha = beta = let("alpha", where(n.value < 0.8, minimum(1.66 / (1 - 1.13 * n**2), 6), 6.0))
    else:
        left_z = where(n.value <= a.value, 1.0, 1 - ((n - a) / (1 - a)) ** 2)
        alpha, beta = given("alpha", 2.0), let("beta", maximum(5 * n, 1))
    about_y = y.M / let("M_N_y_Rd", y.W * fyd * minimum((1 - n) / (1 - 0.5 * a), 1), "Nmm")
    about_z = z.M / let("M_N_z_Rd", z.W * fyd * left_z, "Nmm")
    both, single = about_y**alpha + about_z**beta, where(about_y.value >= about_z.value, about_y, about_z)
    return where(y.bent & z.bent & (both.value > single.value), both, single)
