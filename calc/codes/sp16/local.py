"""The stability of a strut's walls: 7.3 and 9.4. Neither a buckled web (7.3.5) nor 7.3.11 is counted on."""

from collections.abc import Iterator

import numpy as np

from stanchion.calc.codes.sp16 import plates
from stanchion.calc.codes.sp16.state import PlaneState, State
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, minimum, sqrt, where


def local_rules(state: State) -> Iterator[Rule]:
    loaded = state.compressed | state.x.bent | state.y.bent
    if state.section.shape == "pipe":
        slenderness = (state.h - state.tw) / (2 * state.tw)
        yield state.rule("wall", "11.2.2", slenderness, plates.pipe_wall(state.E, state.Ry), loaded)
    elif state.section.shape == "box":
        yield _box_walls("web", state.x, state.y, loaded)
        yield _box_walls("flange", state.y, state.x, loaded)
    elif state.section.shape == "channel":
        yield from _channel_walls(state, loaded)
    else:
        yield _i_web(state, loaded)
        yield _i_flange(state, loaded)


def web_slenderness(state: State) -> tuple[Term, Term]:
    """Returns the design depth hef and the slenderness λ̄w of an I's web."""
    flat = state.hw if state.section.shape == "welded-i" else state.hw - 2 * given("r", state.section.r, "mm")
    depth = let("h_ef", flat, "mm")
    return depth, let("lambda_bar_w", depth / state.tw * sqrt(_own(state, state.strut.web.Ry, "R_yw") / state.E))


def _own(state: State, Ry: Term, name: str) -> Term:
    """Returns a wall's own strength. It gets a symbol of its own only where it differs from the member's."""
    return where(Ry.value == state.Ry.value, state.Ry, given(name, Ry.value, "MPa", Ry.source))


def _i_web(state: State, applies: Values) -> Rule:
    x, y, code = state.x, state.y, state.code
    depth, slenderness = web_slenderness(state)
    limit = axial = plates.i_web(state.lambda_bar)
    if np.any(x.bent | y.bent):
        limit = axial = let("lambda_bar_uw0", axial, "", code.cite("table 9"))
    if np.any(y.bent) and code.refines_wall_limits:
        relieved = let("lambda_bar_uw5", plates.web_under_minor_moment(state.squash_load, state.N))
        limit = where(y.bent, plates.between(y.m, 0, axial, 1, relieved), limit)
    if np.any(x.bent):
        web = _BentWeb(x, depth, state.tw, axial)
        in_plane_governs = ~(state.c.value * y.phi.value <= x.eccentric.phi_e.value)
        limit = where(x.bent, where(in_plane_governs, web.in_plane(), web.out_of_plane()), limit)
    return _rule(state, "web", slenderness, where(state.compressed, limit, plates.BEAM_WEB), applies)


def _i_flange(state: State, applies: Values) -> Rule:
    x, y = state.x, state.y
    outstand = (state.b - state.tw) / 2
    if state.section.shape != "welded-i":
        outstand -= given("r", state.section.r, "mm")
    Ry = _own(state, state.strut.flange.Ry, "R_yf")
    slenderness = let("lambda_bar_f", let("b_ef", outstand, "mm") / state.tf * sqrt(Ry / state.E))
    limit = plates.i_flange(state.lambda_bar)
    if np.any(x.bent):
        axial = let("lambda_bar_ufc", limit, "", state.code.cite("table 10"))
        if state.code.refines_wall_limits:
            bent = plates.bent_flange(axial, x.lambda_bar, x.m, box=False)
        else:
            bent = minimum(axial, plates.i_flange(x.lambda_bar))
        limit = where(x.bent, bent, axial)
    if np.any(y.bent):
        limit = where(y.bent, minimum(limit, plates.i_flange(y.lambda_bar)), limit)
    return _rule(state, "flange", slenderness, where(state.compressed, limit, plates.BEAM_OUTSTAND), applies)


def _channel_walls(state: State, applies: Values) -> Iterator[Rule]:
    """Checks a channel's walls by (25), (26) and (38). A moment only lowers the flange's limit, to that of an I."""
    web = where(state.compressed, plates.box_wall(state.lambda_bar), plates.BEAM_WEB)
    yield _rule(state, "web", web_slenderness(state)[1], web, applies)
    outstand = let("b_ef", state.b - state.tw - given("r", state.section.r, "mm"), "mm")
    limit = 0.43 + 0.08 * plates.held(state.lambda_bar)
    for plane in (state.x, state.y):
        if np.any(plane.bent):
            limit = where(plane.bent, minimum(limit, plates.i_flange(plane.lambda_bar)), limit)
    slenderness = let("lambda_bar_f", outstand / state.tf * sqrt(state.Ry / state.E))
    yield _rule(state, "flange", slenderness, where(state.compressed, limit, plates.BEAM_OUTSTAND), applies)


def _box_walls(kind: str, plane: PlaneState, other: PlaneState, applies: Values) -> Rule:
    """Checks the two walls that lie in ``plane``. They are webs to its moment, and flanges to the other moment."""
    state = plane.state
    flat = let("h_ef" if kind == "web" else "b_ef", plane.depth - 2 * given("r", state.section.r, "mm"), "mm")
    slenderness = let(f"lambda_bar_{kind[0]}", flat / state.tw * sqrt(state.Ry / state.E))
    limit = axial = let("lambda_bar_u0", plates.box_wall(plane.lambda_bar), "", state.code.cite("table 9"))
    if np.any(plane.bent):
        # A box cannot take the stiffeners that a more slender web needs.
        as_web = minimum(_BentWeb(plane, flat, 2 * state.tw, axial).in_plane(), plates.STIFFENED_WEB)
        limit = where(plane.bent, as_web, limit)
    if np.any(other.bent):
        if state.code.refines_wall_limits:
            as_flange = plates.bent_flange(axial, other.lambda_bar, other.m, box=True)
        else:
            as_flange = plates.bent_box_flange_of_snip(axial, other.lambda_bar, other.m)
        limit = where(other.bent, where(plane.bent, minimum(limit, as_flange), as_flange), limit)
    return _rule(state, kind, slenderness, where(state.compressed, limit, plates.BEAM_BOX_FLANGE), applies)


def _rule(state: State, kind: str, slenderness: Term, limit: Term, applies: Values) -> Rule:
    bent = bool(np.any(state.x.bent | state.y.bent))
    clause = {"web": ("7.3.2", "9.4.2"), "flange": ("7.3.8", "9.4.7")}[kind][bent]
    limit = let(f"lambda_bar_u{kind[0]}", limit)
    return state.rule(kind, clause, slenderness, limit, applies, {"lambda_bar": slenderness, "limit": limit})


class _BentWeb:
    """The limits of table 22 for a web in the plane of a moment."""

    def __init__(self, plane: PlaneState, depth: Term, thickness: Term, axial: Term) -> None:
        state = plane.state
        self._plane, self._axial = plane, axial
        bending = plane.M * depth / (2 * plane.inertia)
        sigma = let("sigma_1", state.N / state.A + bending, "MPa")
        self._alpha = alpha = let("alpha_w", (sigma - let("sigma_2", state.N / state.A - bending, "MPa")) / sigma)
        tau = let("tau", plane.Q / (thickness * (plane.depth - 2 * state.tf)), "MPa")
        graded = state.code.graded_web(where(alpha.value < 1, 1.0, alpha), sigma, tau, state.Ry, state.gamma_c)
        self._graded = let("lambda_bar_uw2", graded)
        self._eccentric = let("lambda_bar_uw1", plates.i_web(plane.lambda_bar, 3.1))

    def in_plane(self) -> Term:
        """Returns the limit of type 1, with 9.4.3, for a strut whose stability in the moment's plane governs."""
        plane, state, limit = self._plane, self._plane.state, self._eccentric
        if state.code.refines_wall_limits:
            used = let("u", state.N / (plane.eccentric.phi_e * state.squash_load))
            relieved = plates.between(used, 0.8, self._graded, 1, limit)
            relieved = where((self._alpha.value >= 1) & np.isfinite(used.value), relieved, limit)
            limit = where(plane.m.value <= 10, relieved, plates.between(plane.m, 10, limit, 20, plates.BEAM_WEB))
        return where(plane.m.value < 1, plates.between(plane.m, 0, self._axial, 1, self._eccentric), limit)

    def out_of_plane(self) -> Term:
        """Returns the limit of type 2, for a strut whose stability out of the moment's plane governs."""
        uniform = let("lambda_bar_uw3", minimum(self._axial, self._eccentric))
        return plates.between(self._alpha, 0.5, uniform, 1, self._graded)
