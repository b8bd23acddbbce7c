"""The forces along a span on two hinges, read from the frame analysis. All loads act downwards.

The span is solved once, for its point loads and for a spread load of 1. Candidates that differ only in their own weight
share that solution.
"""

from bisect import bisect
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from stanchion.calc import analysis
from stanchion.calc.analysis import LoadCase, PointLoad, SpreadLoad
from stanchion.calc.core.formula import Values

Points = tuple[tuple[float, float], ...]
_Case = Sequence[PointLoad | SpreadLoad]

_STEPS = 48
_NEAR = 1e-6
_DOWN = (0.0, 0.0, -1.0)


class _Stretches(NamedTuple):
    """The forces at the start of each stretch between point loads. Their rows are for these loads, and for q = 1."""

    starts: Values
    ends: Values
    M: Values
    Q: Values
    reactions: Values


@dataclass(frozen=True)
class Span:
    """In N and mm. ``q`` may be an array of shape (candidates, 1); places run along the last axis."""

    length: float
    q: Values = 0.0
    points: Points = ()
    """Each force after its distance from the left support."""

    def plus(self, q: Values) -> "Span":
        return replace(self, q=self.q + q)

    @property
    def reactions(self) -> tuple[Values, Values]:
        (left, right), (unit_left, unit_right) = self._stretches.reactions
        return left + self.q * unit_left, right + self.q * unit_right

    @property
    def reaction(self) -> Values:
        """The greater of the two reactions."""
        return np.maximum(*self.reactions)

    def moment(self, x: Values) -> Values:
        past, M, Q = self._from_start(x)
        # Rounding must not leave a trace of a moment at the far hinge.
        return (M + (Q - self.q * past / 2) * past) * (x != self.length)

    def shear(self, x: Values) -> Values:
        """The size of the shear; under a force, on the side where it is greater."""
        sides = (self._shear(x + step) for step in (-_NEAR, _NEAR))
        return np.round(np.maximum(*map(np.abs, sides)), 2)  # or a zero would print as the step's trace

    def mean_moment(self, start: Values, end: Values) -> Values:
        return (self._moment_area(end) - self._moment_area(start)) / (end - start)

    def mean_shear(self, start: Values, end: Values) -> Values:
        """The mean size of the shear. It changes sign once, at the peak of the moment."""
        top = self.moment(np.clip(self.peak, start, end))
        return (2 * top - self.moment(start) - self.moment(end)) / (end - start)

    @cached_property
    def peak(self) -> Values:
        """The place of the greatest moment: the shear falls all along, and passes zero there."""
        found, stretches = np.zeros(np.shape(self.q)), self._stretches
        for start, end, of_points, of_unit in zip(stretches.starts, stretches.ends, *stretches.Q, strict=True):
            shear = np.round(of_points + self.q * of_unit, 6)
            reach = start + shear / np.maximum(self.q, 1e-12)
            found = np.where(shear > 0, np.minimum(reach, end), found)
        return found

    def one_sided_shear(self, x: float) -> float:
        """The size of the shear at a place, with the loads on its worse side alone."""
        q = (0.0, 0.0, -float(self.q))
        left: _Case = [SpreadLoad(0, q, end=x), *_forces(point for point in self.points if point[0] <= x)]
        right: _Case = [SpreadLoad(0, q, start=x), *_forces(point for point in self.points if point[0] >= x)]
        reactions = _solved([0.0, self.length], [left, right]).reactions[..., 2]
        return float(max(reactions[0, 1], reactions[1, 0]))

    def on_props(self, props: tuple[float, ...]) -> Values:
        """The reactions of rigid props at these places, under a beam of one section that is continuous over them."""
        of_points, of_unit = _prop_reactions(self.length, self.points, props)
        return of_points + self.q * of_unit

    @property
    def nodes(self) -> Values:
        return np.linspace(0, self.length, _STEPS + 1)

    def deflection(self, stiffness: Values) -> Values:
        """The greatest deflection, from E·I at the ``nodes``, by the work of a unit load at every other node."""
        curvature = self.moment(self.nodes) / stiffness
        return np.max(curvature @ _unit_load_work(), axis=-1, keepdims=True) * self.length**2

    @property
    def _stretches(self) -> _Stretches:
        return _stretches(self.length, self.points)

    def _from_start(self, x: Values) -> tuple[Values, Values, Values]:
        """How far each place lies into its stretch, and the moment and the shear where that stretch starts."""
        stretches = self._stretches
        index = np.searchsorted(stretches.starts[1:], x)
        M, Q = (of_points[index] + self.q * of_unit[index] for of_points, of_unit in (stretches.M, stretches.Q))
        return x - stretches.starts[index], M, Q

    def _shear(self, x: Values) -> Values:
        past, _, Q = self._from_start(x)
        return Q - self.q * past

    def _moment_area(self, x: Values) -> Values:
        """The area of the moment diagram up to each place."""

        def area(past: Values, M: Values, Q: Values, q: Values) -> Values:
            return (M + (Q / 2 - q * past / 6) * past) * past

        stretches = self._stretches
        whole = area(stretches.ends - stretches.starts, stretches.M, stretches.Q, np.array([[0.0], [1.0]]))
        of_points, of_unit = whole.cumsum(axis=1) - whole
        index = np.searchsorted(stretches.starts[1:], x)
        return of_points[index] + self.q * of_unit[index] + area(*self._from_start(x), self.q)


def _forces(points: Iterable[tuple[float, float]]) -> list[PointLoad]:
    return [PointLoad(0, at, (0.0, 0.0, -force)) for at, force in points]


def _solved(supported: Sequence[float], cases: Sequence[_Case]) -> analysis.Solution:
    """Solves a beam of one section on supports at these places. Its forces do not depend on its stiffness."""
    section, material, numbers = analysis.Section(1.0, 1.0), analysis.Material(1.0, 1.0), range(len(supported))
    frame = analysis.Frame(
        [analysis.Node(number, x) for number, x in enumerate(supported)],
        [analysis.Bar(left, left, right, section, material) for left, right in pairwise(numbers)],
        [analysis.Support.pinned(0), *(analysis.Support(number, z=analysis.RIGID) for number in numbers[1:])],
        plane=True,
    )
    return analysis.first_order(frame, [LoadCase(number, loads) for number, loads in enumerate(cases)])


@lru_cache(maxsize=512)
def _stretches(length: float, points: Points) -> _Stretches:
    solution = _solved([0.0, length], [_forces(points), [SpreadLoad(0, _DOWN)]])
    starts = np.unique([0.0, *(at for at, _ in points if at < length)])
    diagram = solution.along(0, starts)
    return _Stretches(
        starts, np.append(starts[1:], length), diagram.My * (starts > 0), diagram.Qz, solution.reactions[..., 2]
    )


@lru_cache(maxsize=512)
def _prop_reactions(length: float, points: Points, props: tuple[float, ...]) -> Values:
    """Their rows are for the point loads, and for q = 1."""
    places = [0.0, *props, length]
    forces = [
        PointLoad(bar, at - places[bar], (0.0, 0.0, -force)) for at, force in points for bar in [bisect(props, at)]
    ]
    spread = [SpreadLoad(bar, _DOWN) for bar in range(len(props) + 1)]
    return _solved(places, [forces, spread]).reactions[:, 1:-1, 2]


@cache
def _unit_load_work() -> Values:
    """The moments of a unit load at every other node of a unit span, with Simpson's weights; (nodes, loads)."""
    x = np.linspace(0, 1, _STEPS + 1)
    moments = _solved([0.0, 1.0], [_forces([(at, 1.0)]) for at in x[::2].tolist()]).along(0, x).My
    weights = np.r_[1, np.tile((4, 2), _STEPS // 2)[:-1], 1] * x[1] / 3
    return (moments * weights).T
