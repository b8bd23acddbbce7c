"""Point and spread loads on bars, as Macaulay's terms that can be integrated exactly up to any place."""

from collections.abc import Sequence

import numpy as np

from stanchion.calc.analysis.arrays import Array, ranges
from stanchion.calc.analysis.layout import Layout
from stanchion.calc.analysis.loads import PointLoad, SpreadLoad
from stanchion.calc.analysis.mesh import SAME_PLACE, Mesh

LEVER = 6
"""After three forces and three moments, a load has this component: its force along z times its height."""
_FACTORIALS = np.array([1.0, 1, 2, 6, 24, 120])
_TIMES = np.arange(4)[:, None]

_Terms = tuple[Array, Array, Array, Array, Array]


class BarLoads:
    """The loads of all cases. A term is value·(x − place)^(order − 1) from its place to the end of its element.

    A term of order 0 is a point load. ``factors`` has a row for each case and a column for each load row.
    """

    def __init__(
        self,
        mesh: Mesh,
        points: Sequence[tuple[int, PointLoad]],
        spreads: Sequence[tuple[int, SpreadLoad]],
        factors: Array,
    ) -> None:
        self.mesh, self.factors = mesh, factors
        groups = [*([_point_terms(mesh, points)] if points else []), *(_spread_terms(mesh, spreads) if spreads else [])]
        none = np.zeros(0, dtype=int)
        groups = groups or [(none, none, np.zeros(0), none, np.zeros((0, 7)))]
        element, case, place, order, values = (
            groups[0] if len(groups) == 1 else map(np.concatenate, zip(*groups, strict=True))
        )
        term, self.component = values.nonzero()
        self.element, self.case, self.place, self.order = element[term], case[term], place[term], order[term]
        self.value = values[term, self.component]

    def integrals(self, elements: Array, x: Array, before: Array | None = None) -> Array:
        """Integrate the loads one to four times, from the start of an element to each place ``x`` in it.

        The result is shaped (times, components, places, load rows). A point load at the very place counts, unless
        ``before`` is set there.
        """
        mesh, (cases, rows) = self.mesh, self.factors.shape
        if not len(self.value):
            return np.zeros((4, 7, len(x), rows))
        counts = np.bincount(elements, minlength=len(mesh))
        term, rank = ranges((counts.cumsum() - counts)[self.element], counts[self.element])
        point = elements.argsort(kind="stable")[rank]
        past, near = x[point] - self.place[term], SAME_PLACE * mesh.layout.lengths[mesh.bar[self.element]][term]
        acts = past > (-near if before is None else np.where(before[point], near, -near))
        powers = self.order[term] + _TIMES
        values = self.value[term] * acts * np.maximum(past, 0.0) ** powers / _FACTORIALS[powers]
        slots = ((_TIMES * 7 + self.component[term]) * len(x) + point) * cases + self.case[term]
        by_case = np.bincount(slots.ravel(), values.ravel(), 28 * len(x) * cases).reshape(-1, cases)
        integrals: Array = (by_case @ self.factors).reshape(4, 7, len(x), rows)
        return integrals


def _point_terms(mesh: Mesh, loads: Sequence[tuple[int, PointLoad]]) -> _Terms:
    layout = mesh.layout
    bars = layout.bars.numbers([load.bar for _, load in loads])
    table = np.array([(case, p.at, p.local, p.height) for case, p in loads], dtype=float)
    layout.bars.require(np.isfinite(table), "load", bars)
    at = on_bars(layout, bars, table[:, 1])
    given = layout.bars.vectors([(load.force, load.moment) for _, load in loads], "load", bars)
    vectors = _in_own_axes(layout, bars, given, table[:, 2])
    values = np.zeros((len(bars), 7))
    values[:, :6] = vectors.reshape(-1, 6)
    _add_height(layout, bars, values[:, None], table[:, 3])
    elements = mesh.locate(bars, at)
    return elements, table[:, 0].astype(int), at - mesh.start[elements], np.zeros_like(bars), values


def _spread_terms(mesh: Mesh, loads: Sequence[tuple[int, SpreadLoad]]) -> list[_Terms]:
    layout = mesh.layout
    bars = layout.bars.numbers([load.bar for _, load in loads])
    rows = [
        (case, s.start, s.end or 0.0, s.end is None, s.local, s.height, s.torque, _last_torque(s)) for case, s in loads
    ]
    given = layout.bars.vectors([(s.q, s.q if s.q_end is None else s.q_end) for _, s in loads], "load", bars)
    table = np.array(rows, dtype=float)
    layout.bars.require(np.isfinite(table), "load", bars)
    start, end = (
        on_bars(layout, bars, table[:, 1]),
        on_bars(layout, bars, table[:, 2] + table[:, 3] * layout.lengths[bars]),
    )
    layout.bars.require(end > start, "reversed", bars)
    values = np.zeros((len(bars), 2, 7))
    values[..., :3] = _in_own_axes(layout, bars, given, table[:, 4])
    values[..., 3] = table[:, 6:8]
    _add_height(layout, bars, values, table[:, 5])
    slopes = (values[:, 1] - values[:, 0]) / (end - start)[:, None]
    first, last = mesh.locate(bars, start), mesh.locate(bars, end)
    load, elements = ranges(first, last - first + 1)
    cases, origin = table[:, 0].astype(int), mesh.start[elements]
    low, ones = np.maximum(start[load], origin), np.ones_like(load)
    opening = values[load, 0] + slopes[load] * (low - start[load])[:, None]
    terms = [(elements, cases[load], low - origin, ones, opening)]
    if sloping := slopes.any():
        terms.append((elements, cases[load], low - origin, 2 * ones, slopes[load]))
    # A load that stops short of the bar's end is cancelled from there on.
    if len(short := np.flatnonzero(end < layout.lengths[bars])):
        where = last[short], cases[short], end[short] - mesh.start[last[short]]
        terms.append((*where, np.ones_like(short), -values[short, 1]))
        if sloping:
            terms.append((*where, np.full_like(short, 2), -slopes[short]))
    return terms


def _last_torque(load: SpreadLoad) -> float:
    return load.torque if load.torque_end is None else load.torque_end


def on_bars(layout: Layout, bars: Array, x: Array) -> Array:
    """Return the distances freed of rounding at the bars' ends, and refuse any that lies beyond its bar."""
    lengths = layout.lengths[bars]
    inside: Array = np.minimum(np.maximum(x, 0.0), lengths)
    layout.bars.require(np.abs(x - inside) <= SAME_PLACE * lengths, "beyond", bars)
    return inside


def _in_own_axes(layout: Layout, bars: Array, vectors: Array, local: Array) -> Array:
    return np.where(local[:, None, None] > 0, vectors, vectors @ layout.axes[bars].swapaxes(1, 2))


def _add_height(layout: Layout, bars: Array, values: Array, height: Array) -> None:
    """Add the torque and the lever of forces that act off the shear centre, or refuse loads off a plane frame."""
    if layout.frame.plane:
        layout.bars.require(values[..., 1::2] == 0, "off_plane", bars)
    else:
        values[..., 3] -= height[:, None] * values[..., 1]
        values[..., LEVER] = height[:, None] * values[..., 2]
