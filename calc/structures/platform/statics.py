"""The forces in a platform's space frame: what each column carries, and what the bracing and its collectors take."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from stanchion.calc import analysis
from stanchion.calc.analysis import Combination, LoadCase, NodeLoad, PointLoad, SpreadLoad
from stanchion.calc.core.formula import Values
from stanchion.calc.core.search import down, up
from stanchion.calc.materials.stock import DENSITY
from stanchion.calc.sections.section import Section
from stanchion.calc.structures.platform.deck import Load, steel_weight
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.kinds import ColumnKind, ColumnPlace, Direction
from stanchion.calc.structures.platform.lateral import LateralForces, LineForce, Lines
from stanchion.calc.structures.platform.skeleton import Crossing, Skeleton, Tie

_USUAL_SHEAR = 0.012  # of a column's load, until the column is sized
_USUAL_STRESS = 120.0  # MPa; it gives a first guess of a column's weight
# Every row leans, since a frame on tension-only crosses has no shape of its own without a horizontal force.
_ROWS = (
    Combination("dead", {"dead": 1.0, "lean": 1.0}),
    Combination("full", {"dead": 1.0, "live": 1.0, "lean": 1.0}),
    Combination("full, leaning back", {"dead": 1.0, "live": 1.0, "lean": -1.0}),
)
_DEAD, _FULL = 0, 1


class KnownColumn(NamedTuple):
    """What the analysis needs of a column that has been sized."""

    section: Section
    shears: tuple[float, float]
    """Its fictitious shears along x and along y, in N."""


@dataclass(frozen=True)
class Carried:
    """The loads on one column, in its own axes."""

    girders: tuple[Load, Load]
    """The reactions of the girders on its −x and +x sides."""
    beams: tuple[Load, Load]
    """The reactions of the beams on its −y and +y sides."""
    own: Load
    """Its own weight, and its share of the bracing's."""
    pushes: tuple[float, float] = (0.0, 0.0)
    """The least and the greatest force of the girders towards +x on any column of the kind, under the full load."""

    @property
    def total(self) -> Load:
        return sum((*self.girders, *self.beams), self.own)

    @property
    def mirrored(self) -> "Carried":
        """Returns the loads on the column's mirror image in the plane of its web."""
        return replace(self, beams=(self.beams[1], self.beams[0]))


class OnLine(NamedTuple):
    """What one axis of the plan is pushed with, and what follows from that."""

    shears: float
    """The sum of the fictitious shears of its columns."""
    found: LineForce


@dataclass(frozen=True)
class PlatformForces:
    carried: Mapping[ColumnKind, Carried]
    lines: Mapping[Direction, list[OnLine]]
    lateral: LateralForces
    live_reaction: float
    """The sum of the vertical reactions under the imposed load."""


def analyse_platform(frame: PlatformFrame, columns: Mapping[ColumnKind, KnownColumn]) -> PlatformForces:
    """Analyses the space frame. Columns that are not among the known ones are taken with usual sizes."""
    skeleton = Skeleton(frame, {kind: each.section for kind, each in columns.items()})
    own = {kind: _own_weight(frame, kind) for kind in frame.kinds}
    shears = {
        crossing: columns[kind].shears if kind in columns else (_USUAL_SHEAR * _floor_load(frame, kind),) * 2
        for crossing, kind in skeleton.kinds.items()
        if frame.braced
    }
    weights = [
        NodeLoad(skeleton.node_near(crossing, frame.height)[0], (0.0, 0.0, -own[kind].dead))
        for crossing, kind in skeleton.kinds.items()
    ]
    live = list(_on_ties(frame, skeleton, "live"))
    cases = [
        LoadCase("dead", [*_on_ties(frame, skeleton, "dead"), *weights]),
        LoadCase("live", live),
        LoadCase("lean", list(_leaning(frame, skeleton, shears))),
    ]
    rows = list(_ROWS)
    if len(frame.braced_spans) > 1:
        # Columns that are bent by one loaded span move the work points, and so strain one cross against another.
        for name, parity in (("odd spans", 0), ("even spans", 1)):
            loaded = {index for index, tie in enumerate(skeleton.ties) if tie.start[0] % 2 == parity}
            cases.append(LoadCase(name, [load for load in live if load.bar in loaded]))
            rows += (Combination(f"{name} {way}", {"dead": 1.0, name: 1.0, "lean": way}) for way in (1.0, -1.0))
    solution = analysis.first_order(skeleton.model, cases, rows)
    ends = solution.along_all([0.0, 1.0])
    lines = _lines(frame, skeleton, ends.N[..., 0], shears)
    layout, on_bases = frame.floor.layout, solution.reactions[..., 2].sum(axis=1)
    return PlatformForces(
        {kind: _carried_by_kind(frame, skeleton.ties, ends, kind, own[kind]) for kind in frame.kinds},
        lines,
        LateralForces(_by_width(lines["x"], layout.row_width), _by_width(lines["y"], layout.axis_width)),
        float(on_bases[_FULL] - on_bases[_DEAD]),
    )


def _floor_load(frame: PlatformFrame, kind: ColumnKind) -> float:
    return frame.floor.deck.load.design * sum(kind.spans) * sum(kind.bays) / 4


def _own_weight(frame: PlatformFrame, kind: ColumnKind) -> Load:
    crosses = sum(frame.crosses[each.direction, each.width].brace.mass for each in kind.crosses)
    struts = sum(frame.struts[bay].brace.mass for bay in kind.bays if bay in frame.struts)
    usual = _floor_load(frame, kind) / _USUAL_STRESS * frame.height * DENSITY
    mass = frame.clearances.masses.get(min(kind, kind.mirrored), usual)
    return steel_weight(frame.floor.layout.platform, mass + (crosses + struts) / 2)


def _on_ties(frame: PlatformFrame, skeleton: Skeleton, part: str) -> Iterator[PointLoad | SpreadLoad]:
    """Yields the dead or the live loads on the girders and on the beams between the columns."""
    floor, layout = frame.floor, frame.floor.layout
    for index, tie in enumerate(skeleton.ties):
        axis, row = tie.start
        if tie.role == "beam":
            line = floor.beam_load(layout.axis_strip(axis), frame.axis_beam)
            yield SpreadLoad(index, (0.0, 0.0, -getattr(line, part)))
        elif tie.role == "girder":
            length = layout.platform.spans[axis] - 2 * tie.setback
            weight = steel_weight(layout.platform, floor.girder(axis, row).mass)
            yield SpreadLoad(index, (0.0, 0.0, -getattr(weight, part) / length))
            for x, load in zip(layout.lines(axis), floor.girder_loads(axis, row), strict=True):
                # A beam that is nearer to the column than the girder's end fails a check of its own.
                yield PointLoad(index, min(max(x - tie.setback, 1.0), length - 1.0), (0.0, 0.0, -getattr(load, part)))


def _leaning(
    frame: PlatformFrame, skeleton: Skeleton, shears: Mapping[Crossing, tuple[float, float]]
) -> Iterator[NodeLoad]:
    """The load leans on a column at its girders' bearing along them, and at the top of the floor across them."""
    for crossing, (along_x, along_y) in shears.items():
        node, arm = skeleton.node_near(crossing, frame.seat(crossing[1]))
        yield NodeLoad(node, (along_x, 0.0, 0.0), (0.0, along_x * arm, 0.0))
        node, arm = skeleton.node_near(crossing, frame.floor_level)
        yield NodeLoad(node, (0.0, along_y, 0.0), (-along_y * arm, 0.0, 0.0))


def _carried_by_kind(
    frame: PlatformFrame, ties: list[Tie], ends: analysis.Diagram, kind: ColumnKind, own: Load
) -> Carried:
    """Simple spans load like columns alike. Fixed columns are also pushed, each by an amount of its own."""
    first = _carried(ties, ends, frame.kinds[kind][0], own)
    if frame.braced:
        return first
    places = dict.fromkeys((*frame.kinds[kind], *frame.kinds.get(kind.mirrored, ())))
    pushes = [_carried(ties, ends, place, own).pushes[0] for place in places]
    return replace(first, pushes=(float(down(min(pushes) + 1, 50)), float(up(max(pushes) - 1, 50))))


def _carried(ties: list[Tie], ends: analysis.Diagram, place: ColumnPlace, own: Load) -> Carried:
    crossing, turn = (place.axis, place.row), -1 if place.turned else 1
    reactions, push = {"girder": [Load(), Load()], "beam": [Load(), Load()]}, 0.0
    for index, tie in enumerate(ties):
        if tie.role in reactions and crossing in (tie.start, tie.end):
            end, sign = (0, 1) if crossing == tie.start else (1, -1)
            dead, full = sign * ends.Qz[[_DEAD, _FULL], index, end]
            # The solver's last digits must not make the loads of two rounds differ.
            reactions[tie.role][1 - end] = Load(round(float(dead), 0), round(float(full - dead), 0))
            push -= sign * float(ends.N[_FULL, index, end]) * (tie.role == "girder")
    (left, right), (front, back) = (reactions[role][::turn] for role in ("girder", "beam"))
    return Carried((left, right), (front, back), own, (push * turn, push * turn))


def _lines(
    frame: PlatformFrame, skeleton: Skeleton, N: Values, shears: Mapping[Crossing, tuple[float, float]]
) -> dict[Direction, list[OnLine]]:
    layout, greatest = frame.floor.layout, np.abs(N).max(axis=0).round(3)
    found: dict[Direction, Values] = {"x": np.zeros((len(layout.ys), 4)), "y": np.zeros((len(layout.xs), 4))}
    pulls = (-N).max(axis=0).round(3) * frame.braced
    for (axis, row), (along_x, along_y) in shears.items():
        found["x"][row, 0] += along_x
        found["y"][axis, 0] += along_y
    for tie, force, pull in zip(skeleton.ties, greatest, pulls, strict=False):
        line = found[tie.direction][tie.line]
        if tie.role == "diagonal":
            width = layout.xs[tie.end[0]] - layout.xs[tie.start[0]] + layout.ys[tie.end[1]] - layout.ys[tie.start[1]]
            line[1] = max(line[1], force * width / np.hypot(width, tie.levels[1] - tie.levels[0]))
        else:
            line[2] = max(line[2], force)
            line[3] = max(line[3], pull * (tie.role == "girder"))
    return {
        direction: [OnLine(total, LineForce(*forces)) for total, *forces in lines.tolist()]
        for direction, lines in found.items()
    }


def _by_width(lines: list[OnLine], width_of: Callable[[int], float]) -> Lines:
    found: dict[float, LineForce] = {}
    for index, line in enumerate(lines):
        found[width_of(index)] = LineForce(*map(max, line.found, found.get(width_of(index), line.found)))
    return found
