"""The results of an analysis of first or second order."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from stanchion.calc.analysis.arrays import Array
from stanchion.calc.analysis.balance import check_balance, reactions
from stanchion.calc.analysis.bar_loads import on_bars
from stanchion.calc.analysis.diagrams import Diagram, values_at
from stanchion.calc.analysis.frame import Name
from stanchion.calc.analysis.layout import Layout
from stanchion.calc.analysis.loading import point_load_places
from stanchion.calc.analysis.state import State


@dataclass(frozen=True, eq=False)
class Solution:
    """The first axis of every array is for the load rows. Nodes and bars are in the frame's order."""

    names: tuple[Name, ...]
    """The load rows are the combinations, or the cases if no combinations were given."""
    displacements: Array
    """They are shaped (rows, nodes, 7): along and about the global axes, and then the rate of twist."""
    reactions: Array
    """The supports put these forces, moments and bimoments on the frame. They are shaped like the displacements."""
    slack: Array
    """It is shaped (rows, bars), and is true where a tension-only bar has gone slack."""
    imbalance: Array
    """The reactions miss the loads of each row by this share."""
    _state: State = field(repr=False)

    def displacement(self, node: Name) -> Array:
        """Return one node's displacements, shaped (rows, 7)."""
        return self.displacements[:, self._layout.nodes.number(node)]

    def reaction(self, node: Name) -> Array:
        """Return one node's reactions, shaped (rows, 7)."""
        return self.reactions[:, self._layout.nodes.number(node)]

    def along(self, bar: Name, x: ArrayLike, before: ArrayLike = False) -> Diagram:
        """Return the values at distances from a bar's start: just after a point load there, or just ``before`` it."""
        places = np.asarray(x, dtype=float)
        return self._at(np.full(places.shape, self._layout.bars.number(bar)), places, before)

    def along_all(self, shares: ArrayLike, before: ArrayLike = False) -> Diagram:
        """Return the values in all bars at shares of their lengths, shaped (rows, bars, places)."""
        places = self._layout.lengths[:, None] * np.atleast_1d(np.asarray(shares, dtype=float))
        return self._at(np.indices(places.shape)[0], places, before)

    def diagram(self, bar: Name, steps: int = 20) -> Diagram:
        """Return the values in a bar at equal steps, and on both sides of each point load inside it."""
        number = self._layout.bars.number(bar)
        length = self._layout.lengths[number]
        loaded = point_load_places(self._layout, self._state.loading.cases).get(number, ())
        jumps = sorted({x for x in loaded if 1e-6 < x / length < 1 - 1e-6})
        even = np.arange(1, steps) * (length / steps)
        if jumps:
            even = even[np.abs(even[:, None] - jumps).min(axis=1) > 1e-6 * length]
        places = np.concatenate([[*jumps, length, 0.0, *jumps], even])
        order = places.argsort(kind="stable")
        return self.along(bar, places[order], order <= len(jumps))

    @property
    def lengths(self) -> Array:
        """The bars have these lengths between the ends of their rigid offsets."""
        return np.array(self._layout.lengths)

    @property
    def _layout(self) -> Layout:
        return self._state.loading.system.layout

    def _at(self, bars: Array, places: Array, before: ArrayLike) -> Diagram:
        mesh, bars = self._state.loading.system.mesh, bars.ravel()
        x = on_bars(self._layout, bars, places.ravel())
        elements = mesh.locate(bars, x)
        sides = None if before is False else np.broadcast_to(before, places.shape).ravel()
        values = values_at(self._state, elements, x - mesh.start[elements], sides)
        return Diagram(places, *values.swapaxes(1, 2).reshape(len(values), len(self.names), *places.shape))


def solution_of(state: State) -> Solution:
    """Read the results at the nodes from a state, once its reactions are found to balance its loads."""
    supports, displacements = reactions(state), state.loading.system.freedoms.by_node(state.moved)
    return Solution(
        state.loading.rows.names, displacements, supports, state.slack.T, check_balance(state, supports), state
    )
