"""A frame's records, checked and turned into arrays: where its bars lie, and how they are held."""

from collections.abc import Sequence

import numpy as np

from stanchion.calc.analysis.arrays import Array, cross
from stanchion.calc.analysis.errors import BadModel
from stanchion.calc.analysis.frame import RIGID_CONNECTION, ZERO, Frame, Name, Vector
from stanchion.calc.wording import Text, text

_SHORTEST = 1e-6
_PARALLEL = 1e-6
"""Two directions are parallel if the sine of their angle is less than this."""
_PLUMB = 1e-3
"""A bar that leans less than this has the axes of a plumb one, so that a rounded coordinate cannot turn its web."""


class Names:
    """The names of the nodes, the bars or the load cases, with their numbers in the order given."""

    def __init__(self, kind: str, names: Sequence[Name]) -> None:
        self.kind, self.names = kind, tuple(names)
        self._numbers = {name: number for number, name in enumerate(names)}
        if len(self._numbers) < len(names):
            twice = next(name for number, name in enumerate(names) if self._numbers[name] != number)
            raise BadModel(text("analysis.bad.twice", what=self._called(twice)))

    def __len__(self) -> int:
        return len(self.names)

    def number(self, name: Name) -> int:
        try:
            return self._numbers[name]
        except KeyError:
            raise BadModel(text("analysis.bad.unknown", what=self._called(name))) from None

    def numbers(self, names: Sequence[Name]) -> Array:
        return np.array([self.number(name) for name in names], dtype=int)

    def require(self, good: Array, fault: str, numbers: Array | None = None) -> None:
        """Refuse the first row that is not all good. Row i is about item ``numbers[i]``, or else about item i."""
        if not good.all():
            row = int(np.argwhere(~good)[0, 0])
            name = self.names[row if numbers is None else numbers[row]]
            raise BadModel(text(f"analysis.bad.{fault}", what=self._called(name)))

    def vectors(self, rows: Sequence[Sequence[Vector]], fault: str, numbers: Array | None = None) -> Array:
        """Return rows of vectors as an array, and refuse a vector that is not three finite numbers."""
        try:
            vectors = np.array(rows, dtype=float)
        except ValueError:
            vectors = np.zeros(0)
        if vectors.shape[2:] != (3,):
            self.require(np.array([[np.shape(vector) == (3,) for vector in row] for row in rows]), "vector", numbers)
        self.require(np.isfinite(vectors), fault, numbers)
        return vectors

    def _called(self, name: Name) -> Text:
        return text(f"analysis.item.{self.kind}", name=str(name))


class Layout:
    """The geometry, the connections and the supports of a frame, with a row for each node or bar."""

    def __init__(self, frame: Frame) -> None:
        if not frame.bars:
            raise BadModel(text("analysis.bad.no_bars"))
        if frame.plane and frame.warping:
            raise BadModel(text("analysis.bad.plane_warping"))
        self.frame, bars = frame, frame.bars
        self.kinds = [0, 2, 4] if frame.plane else list(range(7 if frame.warping else 6))
        """These are the freedoms that a node of this frame has, out of the seven."""
        self.nodes = Names("node", [node.name for node in frame.nodes])
        self.bars = Names("bar", [bar.name for bar in bars])
        self.ends = self.nodes.numbers([node for bar in bars for node in (bar.start, bar.end)]).reshape(-1, 2)
        self.points = np.array([node[1:] for node in frame.nodes], dtype=float)
        self.nodes.require(np.isfinite(self.points), "number")
        self.offsets = self._offsets()
        tips = self.points[self.ends] if self.offsets is None else self.points[self.ends] + self.offsets
        self.origins, chords = tips[:, 0], tips[:, 1] - tips[:, 0]
        self.lengths = np.sqrt((chords * chords).sum(axis=1))
        self.bars.require(self.lengths > _SHORTEST, "length")
        if frame.plane:
            self.bars.require(np.abs(tips[..., 1]) < _SHORTEST, "off_plane")
        self.size = float(max((self.points.max(axis=0) - self.points.min(axis=0)).max(), self.lengths.max()))
        self.axes = self._axes(chords / self.lengths[:, None])
        """The rows of each bar's matrix are its own x, y and z."""
        self.tension_only = np.array([bar.tension_only for bar in bars], dtype=bool)
        self.connections = self._connections()
        self.supports = self._supports()

    def _offsets(self) -> Array | None:
        if all(bar.start_offset is ZERO and bar.end_offset is ZERO for bar in self.frame.bars):
            return None
        offsets = self.bars.vectors([(bar.start_offset, bar.end_offset) for bar in self.frame.bars], "number")
        between = self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]]
        self.bars.require((between * (between + offsets[:, 1] - offsets[:, 0])).sum(axis=1) >= 0, "overlap")
        if self.frame.plane:
            self.bars.require(offsets[..., 1] == 0, "off_plane")
        return offsets

    def _axes(self, x: Array) -> Array:
        y = np.zeros_like(x)
        y[:, 0], y[:, 1] = -x[:, 1], x[:, 0]
        y[np.hypot(x[:, 0], x[:, 1]) < _PLUMB] = (0.0, 1.0, 0.0)
        if turned := {n: (bar.z_axis,) for n, bar in enumerate(self.frame.bars) if bar.z_axis is not None}:
            numbers = np.array(list(turned))
            towards = self.bars.vectors(list(turned.values()), "number", numbers)[:, 0]
            y[numbers] = across = cross(towards, x[numbers])
            askew = np.linalg.norm(across, axis=1) > _PARALLEL * np.linalg.norm(towards, axis=1)
            self.bars.require(askew, "z_axis", numbers)
            if self.frame.plane:
                self.bars.require(np.abs(towards[:, 1]) <= _PARALLEL * np.abs(across[:, 1]), "off_plane", numbers)
        z = cross(x, y)
        z /= np.sqrt((z * z).sum(axis=1))[:, None]
        axes = np.concatenate([x, cross(z, x), z], axis=1).reshape(-1, 3, 3)
        # Rounding must not lend a trace of stiffness to a direction that has none.
        axes[np.abs(axes) < 1e-12] = 0.0
        return axes

    def _connections(self) -> Array:
        connections = np.full((len(self.bars), 2, 7), np.inf)
        given = [
            (number, bar.start_connection, bar.end_connection)
            for number, bar in enumerate(self.frame.bars)
            if bar.start_connection is not RIGID_CONNECTION or bar.end_connection is not RIGID_CONNECTION
        ]
        if given:
            connections[[row[0] for row in given]] = [row[1:] for row in given]
            self.bars.require(connections >= 0, "stiffness")
        if self.tension_only.any():
            connections[self.tension_only, :, 3:] = 0.0
        return connections

    def _supports(self) -> Array:
        supports = np.zeros((len(self.nodes), 7))
        numbers = self.nodes.numbers([support.node for support in self.frame.supports])
        given = np.array([support[1:] for support in self.frame.supports], dtype=float).reshape(-1, 7)
        self.nodes.require(given >= 0, "stiffness", numbers)
        np.add.at(supports, numbers, given)
        return supports
