"""The moments, shears, sway and effective length of a column in one plane."""

import math
from collections.abc import Callable, Sequence
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.members.forces import Applied, Plane, greatest
from stanchion.calc.structures.column.statics.bar import Response, UnitLoad
from stanchion.calc.structures.column.statics.end_forces import PlaneLoads, plane_loads
from stanchion.calc.structures.column.statics.holding import NAMED_MU, Holding, snapped
from stanchion.calc.structures.column.statics.loads import Combined

SECOND_ORDER_FROM = 0.1
"""The N/Ncr of EN 1993-1-1, 5.2.1(3). SP 16 is silent on bases and caps, so it is taken under every code."""
_STIFFNESS_STEP = 1.1

Loads = dict[UnitLoad, Values]
"""The size of each in each combination."""


class Bent(NamedTuple):
    """M and Q have a last axis for the levels."""

    M: Values
    Q: Values
    M_greatest: Values
    M_top: Values
    M_base: Values
    M_lateral: Values
    end_ratio: Values
    sway: Values
    """The greatest, under service loads; None if no load bends the bar."""
    own: Values
    """The size of the part of M that is known to be of first order, as against given design moments."""
    loaded_across: bool
    """Some load may stand on a face of the shaft where that is free to twist."""
    reactions: Values
    """The sizes of the force and of the moment that each node puts on its restraint, in turn along the last axis."""


class Ends(NamedTuple):
    """The moments that the cap and the base are designed for."""

    top: Values
    base: Values
    tilt_arm: Values = 0.0
    """The moment that the sway imperfection alone puts on a fixed end, over N."""


class Bending:
    def __init__(self, holding: Holding, combined: Combined, nodes: Values, gamma_n: float) -> None:
        """``gamma_n`` multiplies the loads of fittings, which the combinations do not hold."""
        self._gamma_n = gamma_n
        self.holding, self._combined, self._axis = holding, combined, holding.axis
        self._nodes, self._height = nodes, holding.height
        self._levels = np.repeat(nodes, 2)[1:-1]
        self._respond = cache(self._solve)
        self._mu = cache(self._buckle)

    def under(
        self, EI: Values, eccentric: tuple[Values, Values], fittings: Sequence[Applied], lateral_span: bool
    ) -> Bent:
        """``eccentric`` is the design and the service moment of the load on the cap.

        ``lateral_span`` tells that the ends, and only they, are held out of this plane.
        """
        holding, (M_whole, Q_whole, M_top, M_base) = self.holding, self._stated
        loads, service = self._loads(service=False), self._loads(service=True)
        top_moments = (size for load, size in loads.items() if load.kind == "moment" and load.level == self._height)
        on_cap = M_top + sum(top_moments)
        if holding.top_fixed:
            # The restraint would take it all in the bar model, though the shaft may well have to.
            M_whole = np.abs(M_whole) + np.abs(eccentric[0])
        elif np.any(eccentric[0]):
            at_top = UnitLoad("moment", self._height)
            for sizes, moment in zip((loads, service), eccentric, strict=True):
                sizes[at_top] = sizes.get(at_top, 0.0) + moment
        M = M_base[:, None] + (M_top - M_base)[:, None] * self._levels / self._height
        Q_ends = (M_base - M_top) / self._height
        own, Q, reactions = self._effects({load: size for load, size in loads.items() if not load.frees_top}, EI)
        M = self._with_peaks(M + own, Q + Q_ends[:, None])
        if end_forces := {load: size for load, size in loads.items() if load.frees_top}:
            # They come from a frame, and do not truly act against the column's own loads, so they never cancel these.
            pairs = zip((M, Q, reactions), of_ends := self._effects(end_forces, EI), strict=True)
            (M, Q, reactions), own = (_enlarged(*pair) for pair in pairs), np.abs(own) + np.abs(of_ends[0])
        high, low = self._envelope(fittings, EI)
        of_fittings = Response(*(np.maximum(most, -least) for most, least in zip(high, low, strict=True)))
        along = [load for load in loads if load.level < self._height]
        straight = not along and not np.any(of_fittings.M) and lateral_span and holding.one_span
        ratio = np.where(M_whole == 0, _end_ratio(M), 1.0) if straight else 1.0
        Q_stated = greatest(np.stack([Q_whole, Q_ends], axis=-1))[..., None]
        M, Q = _enlarged(_worse(M, high.M, low.M), M_whole[..., None]), _enlarged(_worse(Q, high.Q, low.Q), Q_stated)
        peak = np.abs(M).max(axis=-1)
        lateral = np.maximum(np.abs(M[..., self._middle_third]).max(axis=-1), peak / 2)
        pushed = any(np.any(getattr(fitting, f"Q_{self._axis}")) for fitting in fittings)
        return Bent(
            M,
            Q,
            peak,
            M[..., -1] if holding.top_fixed else on_cap,
            M[..., 0] if holding.base_fixed else np.zeros_like(M_top),
            lateral if lateral_span and not holding.sways else peak,
            ratio,
            self._sway(service, EI, high.sway, low.sway),
            # Load cases are added up, which only forces of first order can be.
            np.abs(M) if self._combined.of_cases else np.abs(own) + of_fittings.M,
            pushed or any(load.kind != "moment" for load in (along if lateral_span else loads)),
            # A stated shear has no place along the shaft, so any restraint may have to take it.
            np.abs(reactions) + of_fittings.reactions + np.abs(Q_stated) * np.tile((1, 0), len(self._nodes)),
        )

    def ends(self, bent: Bent, N: Values, EI: Values, mu: Values, tilt: float) -> Ends:
        """Where the top sways, fixed ends also take what its ``tilt`` and, from ``SECOND_ORDER_FROM``, its sway add.

        The shaft's own checks allow for both. A design moment that the user gives is taken to hold them already.
        """
        holding = self.holding
        if not (holding.sways and (holding.base_fixed or holding.top_fixed) and (tilt or np.any(bent.own))):
            return Ends(bent.M_top, bent.M_base)
        criticality = N * (mu * self._height / np.pi) ** 2 / EI
        # A shaft that is anywhere near its critical force fails its own checks.
        growth = np.where(criticality > SECOND_ORDER_FROM, criticality / np.maximum(1 - criticality, 0.01), 0.0)
        pushed = np.abs(self._response((UnitLoad("force", self._height, frees_sway=True),), EI).M)
        moments, arms = [], []
        for M, end, fixed in ((bent.M_top, -1, holding.top_fixed), (bent.M_base, 0, holding.base_fixed)):
            own, arm = bent.own[..., end] * fixed, tilt * pushed[..., end] * (1 + growth) * fixed
            moments.append(M + np.copysign(own * growth + np.maximum(N, 0.0) * arm * (own > 0), M))
            arms.append(arm)
        return Ends(moments[0], moments[1], np.maximum(*arms))

    def plane(self, bent: Bent, mu: Values, ends: Ends, twist_length: Values = 0.0) -> Plane:
        holding = self.holding
        return Plane(
            mu,
            holding.base_fixed,
            bent.M_lateral,
            holding.top_fixed,
            holding.sways,
            bent.end_ratio,
            bent.loaded_across,
            holding.twist_span,
            holding.one_span,
            holding.base_spring,
            twist_length,
            ends.tilt_arm,
            bent.reactions,
            self.worked_from,
        )

    def mu(self, EI: Values, compression: Values | None) -> Values:
        """``compression`` has a row of the forces at the levels for each combination; None takes it as uniform."""
        holding = self.holding
        if holding.given_mu or not (holding.needs_analysis or compression is not None):
            return holding.given_mu or NAMED_MU[holding.ends]
        rows = np.ones((1, len(self._levels))) if compression is None else compression
        shapes = [tuple(row / row.max() if row.max() > 0 else np.ones_like(row)) for row in rows]
        return self._over(EI, lambda each: np.array([self._mu(shape, each) for shape in shapes]))

    @cached_property
    def worked_from(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(key for source in self._sources for key in source.worked_from))

    @cached_property
    def _sources(self) -> list[PlaneLoads]:
        return [plane_loads(source, self.holding) for source in self._combined.sources]

    @cached_property
    def _stated(self) -> tuple[Values, ...]:
        return tuple((self._combined.design @ np.array([source.stated for source in self._sources])).T)

    @cached_property
    def _unit_loads(self) -> Loads:
        """Returns the size of each unit load in each load case or given combination."""
        loads = dict.fromkeys(load for source in self._sources for load in source.loads)
        return {load: np.array([source.loads.get(load, 0.0) for source in self._sources]) for load in loads}

    def _loads(self, service: bool) -> Loads:
        """Returns the size of each unit load in each combination, at design or at ``service`` values.

        The end forces of a frame's column tell how far it sways only if its top slides.
        """
        if not service:
            return {load: self._combined.design @ size for load, size in self._unit_loads.items()}
        sizes = {load: size for load, size in self._unit_loads.items() if not load.frees_top}
        if any(shears := [source.swaying_shear for source in self._sources]):
            push = UnitLoad("force", self._height)
            sizes[push] = sizes.get(push, 0.0) + np.array(shears)
        return {load: self._combined.service @ size for load, size in sizes.items()}

    def _effects(self, loads: Loads, EI: Values) -> tuple[Values, Values, Values]:
        """Returns the moments, the shears and the reactions under these loads."""
        if not loads:
            nothing = np.zeros((len(self._combined.names), len(self._levels)))
            return nothing, nothing, np.zeros(2 * len(self._nodes))
        response = self._response(tuple(loads), EI)
        return _summed(loads, response.M), _summed(loads, response.Q), _summed(loads, response.reactions)

    def _sway(self, service: Loads, EI: Values, high: Values, low: Values) -> Values:
        """Returns the greatest sway under service loads. ``high`` and ``low`` are the extremes that fittings add."""
        if not (service or np.any(high) or np.any(low)):
            return None
        moved = np.zeros((len(self._combined.names), len(self._nodes)))
        if service:
            moved = _summed(service, self._response(tuple(service), EI).sway)
        return np.abs(_worse(moved, high, low)).max(axis=-1) / EI

    def _envelope(self, fittings: Sequence[Applied], EI: Values) -> tuple[Response, Response]:
        """The greatest and the least of each effect when each fitting is loaded or not."""
        high: list[Values] = [0.0] * len(Response._fields)
        low = list(high)
        for fitting in fittings:
            level, factor = snapped(fitting.level, self._height), self._gamma_n
            loads = {
                UnitLoad("force", level): factor * np.atleast_1d(getattr(fitting, f"Q_{self._axis}")),
                UnitLoad("moment", level): factor * np.atleast_1d(getattr(fitting, f"M_{self._axis}")),
            }
            if not any(map(np.any, loads.values())):
                continue
            for index, influence in enumerate(self._response(tuple(loads), EI)):
                effect = _summed(loads, influence)
                other = -effect if fitting.reversible else 0.0
                high[index] = high[index] + np.maximum(effect, other)
                low[index] = low[index] + np.minimum(effect, other)
        return Response(*high), Response(*low)

    def _with_peaks(self, M: Values, Q: Values) -> Values:
        """Where the shear changes sign within a stretch, its inner ends take the moment at that point."""
        if UnitLoad("spread") not in self._unit_loads:
            return M
        first, second = Q[..., ::2], Q[..., 1::2]
        turns = first * second < 0
        peak = M[..., ::2] - first**2 * np.diff(self._nodes) / (2 * np.where(turns, first - second, 1.0))
        peak, inner = np.repeat(peak, 2, axis=-1), (self._levels > 0) & (self._levels < self._height)
        return np.where(np.repeat(turns, 2, axis=-1) & inner & (np.abs(peak) > np.abs(M)), peak, M)

    @cached_property
    def _middle_third(self) -> Values:
        low, high = self._levels[::2] / self._height, self._levels[1::2] / self._height
        return np.repeat((high > 1 / 3 + 1e-6) & (low < 2 / 3 - 1e-6), 2)

    def _solve(self, loads: tuple[UnitLoad, ...], EI: float) -> Response:
        # A column that nothing bends is checked sooner for not loading the analysis.
        from stanchion.calc.structures.column.statics.plane_frame import respond

        return respond(self._nodes, self.holding.restraints, loads, EI)

    def _buckle(self, compression: tuple[float, ...], EI: float) -> float:
        from stanchion.calc.structures.column.statics.plane_frame import buckling_mu

        return buckling_mu(self._nodes, self.holding.restraints, np.reshape(compression, (-1, 2)).mean(axis=1), EI)

    def _response(self, loads: tuple[UnitLoad, ...], EI: Values) -> Response:
        def part(index: int) -> Values:
            return self._over(EI, lambda each: self._respond(loads, each)[index])

        return Response(*map(part, range(len(Response._fields))))

    def _over(self, EI: Values, solve: Callable[[float], Values]) -> Values:
        """Returns what ``solve`` gives for each stiffness EI.

        It is exact for one section. A search reads between solutions a tenth apart, and its choice is solved anew.
        """
        if np.ndim(EI) == 0 or not self.holding.has_springs:
            return solve(float(EI) if self.holding.has_springs else 1.0)
        steps = np.log(EI[:, 0]) / math.log(_STIFFNESS_STEP)
        lower = np.floor(steps).astype(int)
        solved = np.stack([solve(_STIFFNESS_STEP**step) for step in range(lower.min(), lower.max() + 2)])
        share = (steps - lower).reshape(-1, *(1,) * (solved.ndim - 1))
        return solved[lower - lower.min()] * (1 - share) + solved[lower - lower.min() + 1] * share


def _summed(loads: Loads, influence: Values) -> Values:
    return sum(size[..., None] * influence[..., None, row, :] for row, size in enumerate(loads.values()))


def _worse(signed: Values, high: Values, low: Values) -> Values:
    """Adds to a force the extreme from the fittings, ``high`` or ``low``, that makes it greater in size."""
    return signed + np.where(np.abs(signed + high) >= np.abs(signed + low), high, low)


def _enlarged(signed: Values, whole: Values) -> Values:
    """Adds a moment or shear that is given for the ``whole`` shaft. Its sign is unsure, so it never cancels."""
    sign = np.where((signed < 0) | ((signed == 0) & (whole < 0)), -1.0, 1.0)
    return sign * (np.abs(signed) + np.abs(whole))


def _end_ratio(M: Values) -> Values:
    ends = M[..., [0, -1]]
    larger = greatest(ends)
    return np.where(larger == 0, 1.0, ends.sum(axis=-1) / np.where(larger == 0, 1.0, larger) - 1)
