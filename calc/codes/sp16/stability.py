"""The stability of a strut as a whole: 7.1.3, 9.2 and 10.4."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from stanchion.calc.codes.sp16 import buckling
from stanchion.calc.codes.sp16.state import Eccentric, PlaneState, State
from stanchion.calc.codes.sp16.strength import plastic_reserve, resultant_moment
from stanchion.calc.codes.strut import critical_about_flange
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Values, as_term, given, let, maximum, minimum, sqrt, where
from stanchion.calc.wording import text

_BEYOND_TABLE = text("strut.beyond_phi_e")


def buckling_rules(state: State) -> Iterator[Rule]:
    for plane in (state.x, state.y):
        values = {"lambda": plane.slenderness, "phi": plane.phi}
        capacity = plane.phi * state.A * state.Ry * state.gamma_c
        yield state.rule(f"buckling.{plane.axis}", "7.1.3", state.N, capacity, state.compressed, values)


def beam_column_rules(state: State) -> Iterator[Rule]:
    x, y = state.x, state.y
    if not np.any(x.bent | y.bent):
        return
    if state.section.shape == "pipe":
        yield from _pipe_rules(state)
        return
    as_beam = (x.bent & x.eccentric.as_beam) | (y.bent & y.eccentric.as_beam)
    for plane in (x, y):
        kind = "in_plane_minor" if plane is y and np.any(x.bent) else "in_plane"
        yield _in_plane(state, kind, plane.eccentric, plane.bent)
    twisting = State(state.code, state.strut.free_to_twist()) if np.any(state.strut.twist_length) else state
    if state.section.hollow and state.code.boxes_by_interaction:
        yield _box_interaction(x, y, x.bent & ~as_beam)
        yield _box_interaction(y, x, y.bent & ~as_beam)
    elif np.any(x.bent):
        yield from _out_of_plane_rules(state, twisting, as_beam)
    if np.any(as_beam):
        yield _as_beam(state, twisting, as_beam)


def twisting_rules(state: State) -> Iterator[Rule]:
    """Checks an I whose supports hold it sideways but let it twist. The code has no rule, so the better of two holds.

    One is 9.2.4 without those supports. The other adds the shares of N and of the moments, as formula (114) does, with
    the factors of buckling by twist and of a beam over the length between the restraints against twist.
    """
    if not np.any(state.strut.twist_length):
        return
    free, x, y = State(state.code, state.strut.free_to_twist()), state.x, state.y
    length, pi, strength = free.y.length, given("pi", np.pi), state.Ry * state.gamma_c
    warping = let("I_w", y.inertia * state.flange_spacing**2 / 4, "mm6")
    torsional = state.E / 2.6 * state.It + pi**2 * state.E * warping / length**2
    critical = critical_about_flange(torsional, state.E, (x.inertia, y.inertia), state.A, state.h, length)
    lambda_bar = let("lambda_bar_T", pi * sqrt(state.A * state.Ry / let("N_cr_T", critical, "N")))
    phi = minimum(state.code.phi(lambda_bar, state.Ry, y.curve, "_T"), y.phi)
    shares = state.N / (phi * state.A * strength)
    without = state.N / (free.y.phi * state.A * strength)
    if np.any(x.bent):
        shares += x.M / (free.phi_beam * x.W * strength)
        without = where(x.bent, without / free.c, without)
    if np.any(y.bent):
        shares += y.M / (y.W * strength)
    ratio = where((without.value < shares.value) & ~(x.bent & y.bent), without, shares)
    yield Rule(
        f"{state.strut.id}.twisting", "practice", ratio, as_term(1.0), state.compressed, title=text("strut.twisting")
    )


def slenderness_rule(state: State, stability: list[Rule]) -> Rule:
    """Checks the limit of slenderness. Its α is the greatest ratio of the checks of stability, whichever φ they use."""
    used = reduce(np.fmax, (rule.ratios() for rule in stability))
    limit = let("lambda_u", buckling.limit_slenderness(given("alpha_max", used)), "", state.code.cite("table 32"))
    slenderness = let("lambda", maximum(state.x.slenderness, state.y.slenderness))
    return state.rule("slenderness", "10.4.1", slenderness, limit, values={"lambda": slenderness, "limit": limit})


def _in_plane(state: State, kind: str, eccentric: Eccentric, bent: Values) -> Rule:
    capacity = eccentric.phi_e * state.A * state.Ry * state.gamma_c
    values = {"m_ef": eccentric.m_ef, "phi_e": eccentric.phi_e}
    return state.rule(kind, "9.2.2", state.N, capacity, bent & ~eccentric.as_beam, values, _BEYOND_TABLE)


def _out_of_plane_rules(state: State, twisting: State, as_beam: Values) -> Iterator[Rule]:
    """Checks stability out of the moment's plane. ``twisting`` is the strut as it is held against twist, as a beam."""
    x, y, c = state.x, state.y, state.c
    capacity = c * y.phi * state.A * state.Ry * state.gamma_c
    yield state.rule("out_of_plane", "9.2.4", state.N, capacity, x.bent & state.compressed, {"c": c})
    if np.any(both := x.bent & y.bent & ~as_beam):
        phi_exy = let("phi_exy", y.eccentric.phi_e * (0.6 * c ** (as_term(1) / 3) + 0.4 * c**0.25))
        capacity = phi_exy * state.A * state.Ry * state.gamma_c
        yield state.rule("biaxial", "9.2.9", state.N, capacity, both, {"phi_exy": phi_exy}, _BEYOND_TABLE)
    # The floor of c would otherwise let a moment pass that the member could not carry as a beam.
    floored = x.bent & ~as_beam & (twisting.c.value <= state.code.least_c)
    if np.any(floored):
        capacity = twisting.phi_beam * x.W * state.Ry * state.gamma_c
        yield state.rule("lateral", "8.4.1", state.M_lateral, capacity, floored, {"phi_b": twisting.phi_beam})


def _box_interaction(plane: PlaneState, other: PlaneState, applies: Values) -> Rule:
    """Checks a box under N and a moment, by formulas (120) to (122)."""
    state, strength = plane.state, plane.state.Ry * plane.state.gamma_c
    softened = 1 - 0.1 * state.N * plane.lambda_bar**2 / (state.A * state.Ry)
    delta = let(f"delta_m{plane.suffix}", where(plane.lambda_bar.value <= 1, 1.0, softened))
    bending = plane.M / (plastic_reserve(plane) * delta * plane.W * strength)
    ratio = state.N / (other.eccentric.phi_e * state.A * strength) + where(delta.value > 0, bending, np.inf)
    return state.rule(f"box.{plane.axis}", "9.2.10", ratio, 1.0, applies, beyond=_BEYOND_TABLE)


def _pipe_rules(state: State) -> Iterator[Rule]:
    """Checks a pipe under N and the resultant moment, which is taken in the more slender plane."""
    x, y = state.x, state.y
    bent = x.bent | y.bent
    m = let("m", where(state.compressed, resultant_moment(state) * state.A / (state.N * x.W), np.inf))
    about_x, about_y = (plane.under(m, "pipe", bent) for plane in (x, y))
    first = x.slenderness.value >= y.slenderness.value
    eccentric = Eccentric(where(first, about_x.m_ef, about_y.m_ef), where(first, about_x.phi_e, about_y.phi_e))
    yield _in_plane(state, "in_plane", eccentric, bent)
    yield _as_beam(state, state, bent & eccentric.as_beam)


def _as_beam(state: State, twisting: State, applies: Values) -> Rule:
    """Checks a strut as a beam, beyond m_ef = 20 or in tension: formula (70), plus the share that compression takes."""
    x, y = state.x, state.y
    pipe = state.section.shape == "pipe"
    stress = resultant_moment(state) / x.W if pipe else x.M / (twisting.phi_beam * x.W) + y.M / y.W
    stress = where(state.compressed, state.N / (state.phi * state.A) + stress, stress)
    return state.rule("as_beam", "8.4.1", let("sigma", stress, "MPa"), state.Ry * state.gamma_c, applies)
