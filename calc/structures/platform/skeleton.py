"""A platform as a space frame: its columns, the girders, beams and struts that tie them, and its crosses.

The deck beams between the girders are simple spans that tie nothing, so they enter as the girders' loads.
"""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import pairwise, product
from typing import Literal, NamedTuple

from stanchion.calc import analysis
from stanchion.calc.analysis import HINGE, Bar, Connection, Node
from stanchion.calc.joints.bracing.brace import Brace
from stanchion.calc.members.stiffness import material_of, stiffness_of
from stanchion.calc.sections.section import Section, welded_i
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.kinds import ColumnKind, Direction

Crossing = tuple[int, int]
"""The numbered and the lettered axis of a column."""

_USUAL_SHAFT = welded_i(300.0, 300.0, 8.0, 12.0)  # stands in for a column that is not yet sized
_SHORTEST_BAR = 60.0  # what meets a column at nearer levels shares a node, through a rigid arm
_FREE_TO_TWIST = Connection(rx=0.0, ry=0.0, rz=0.0)


class Tie(NamedTuple):
    """A bar between two neighbouring columns."""

    role: Literal["girder", "beam", "strut", "diagonal"]
    direction: Direction
    start: Crossing
    end: Crossing
    levels: tuple[float, float]
    section: Section
    setback: float = 0.0
    """It ends this far short of each column's axis."""

    @property
    def line(self) -> int:
        """Returns the axis of the plan that it runs along."""
        return self.start[self.direction == "x"]


class Skeleton:
    """The frame for the analysis. The first bars of ``model`` are the ``ties``, named by their index."""

    def __init__(self, frame: PlatformFrame, shafts: Mapping[ColumnKind, Section]) -> None:
        self._layout, self._material = frame.floor.layout, material_of(frame.floor.basis)
        self.kinds = {(place.axis, place.row): kind for kind, places in frame.kinds.items() for place in places}
        self.ties = list(_ties(frame))
        met: dict[Crossing, set[float]] = {crossing: {frame.height} for crossing in self.kinds}
        for tie in self.ties:
            for crossing, level in zip((tie.start, tie.end), tie.levels, strict=True):
                met[crossing].add(level)
        self._levels = {crossing: _apart(levels) for crossing, levels in met.items()}
        nodes = [
            Node(self._name(crossing, level), self._layout.xs[crossing[0]], self._layout.ys[crossing[1]], level)
            for crossing, levels in self._levels.items()
            for level in levels
        ]
        bars = [self._tie_bar(index, tie) for index, tie in enumerate(self.ties)]
        stiffness = {kind: stiffness_of(shafts.get(kind, _USUAL_SHAFT)) for kind in frame.kinds}
        for crossing, levels in self._levels.items():
            ends = pairwise(self._name(crossing, level) for level in levels)
            bars += (Bar(high, low, high, stiffness[self.kinds[crossing]], self._material) for low, high in ends)
        # A pinned base still keeps its column from spinning.
        turning = 0.0 if frame.braced else analysis.RIGID
        supports = [
            analysis.Support.fixed(self._name(crossing, 0.0))._replace(rx=turning, ry=turning) for crossing in met
        ]
        self.model = analysis.Frame(nodes, bars, supports)

    def node_near(self, crossing: Crossing, level: float) -> tuple[str, float]:
        """Gives a column's node that is nearest to a level, and how far that level is above it."""
        nearest = min(self._levels[crossing][1:], key=lambda each: abs(each - level))
        return self._name(crossing, nearest), level - nearest

    def _name(self, crossing: Crossing, level: float) -> str:
        return f"{crossing[0] + 1}/{crossing[1] + 1} +{level:.0f}"

    def _tie_bar(self, index: int, tie: Tie) -> Bar:
        (start, above_start), (end, above_end) = map(self.node_near, (tie.start, tie.end), tie.levels)
        return Bar(
            index,
            start,
            end,
            _stiffness(tie.section),
            self._material,
            HINGE,
            _FREE_TO_TWIST,
            (tie.setback, 0.0, above_start),
            (-tie.setback, 0.0, above_end),
            tension_only=tie.role == "diagonal",
        )


_stiffness = lru_cache(64)(stiffness_of)


def _ties(frame: PlatformFrame) -> Iterator[Tie]:
    floor, layout = frame.floor, frame.floor.layout
    axes, rows = range(len(layout.xs)), range(len(layout.ys))
    for span, row in product(axes[:-1], rows):
        section, seat = floor.girder(span, row).bar.section, frame.seat(row)
        yield Tie("girder", "x", (span, row), (span + 1, row), (seat, seat), section, frame.setback(row))
    for axis, bay in product(axes, rows[:-1]):
        ends = (axis, bay), (axis, bay + 1)
        if frame.axis_beam:
            yield Tie("beam", "y", *ends, (frame.height, frame.height), frame.axis_beam.bar.section)
        elif frame.struts:
            strut = frame.struts[layout.platform.bays[bay]].brace
            yield Tie("strut", "y", *ends, (frame.shelf, frame.shelf), strut.section)
    for span, row in product(frame.braced_panels.spans, rows):
        cross = frame.crosses["x", layout.platform.spans[span]]
        yield from _diagonals("x", (span, row), (span + 1, row), frame.foot, cross.brace)
    for bay, axis in product(frame.braced_panels.bays, axes):
        cross = frame.crosses["y", layout.platform.bays[bay]]
        yield from _diagonals("y", (axis, bay), (axis, bay + 1), frame.foot, cross.brace)


def _diagonals(direction: Direction, start: Crossing, end: Crossing, foot: float, brace: Brace) -> Iterator[Tie]:
    levels = foot, foot + brace.panel.rise
    return (Tie("diagonal", direction, start, end, each, brace.section) for each in (levels, levels[::-1]))


def _apart(levels: set[float]) -> list[float]:
    """Returns the base, and those of the levels that are far enough from the one below to have nodes of their own."""
    kept = [0.0]
    for level in sorted(levels):
        kept += [level] * (level - kept[-1] >= _SHORTEST_BAR)
    return kept
