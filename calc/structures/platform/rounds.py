"""One round of sizing what stands under a floor.

The columns, the bracing and the beams on the axes each need the others' sizes. A round takes the clearances and the
horizontal forces as known, analyses the frame, sizes the columns, and then looks at whether those assumptions held.
"""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field, replace

from stanchion.calc.core.search import next_in
from stanchion.calc.joints.beam_end.coped import Support
from stanchion.calc.structures.platform.clearances import Clearances
from stanchion.calc.structures.platform.columns import PlatformColumn, size_kind
from stanchion.calc.structures.platform.floor import with_girders
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.kinds import ColumnKind
from stanchion.calc.structures.platform.sized import mark_of
from stanchion.calc.structures.platform.stability import fictitious_shears
from stanchion.calc.structures.platform.statics import KnownColumn, PlatformForces, analyse_platform

_DEEPER = 20.0  # the step by which the shafts of a row grow, where one of them fails at the row's depth
_FORCES_NEARLY_KNOWN = 1.15  # the growth of the bracing's force in one round, under which the depths are fixed


@dataclass(frozen=True)
class Attempt:
    """The sizes after one round."""

    frame: PlatformFrame
    columns: Mapping[ColumnKind, PlatformColumn] = field(default_factory=dict)
    """A kind has its mirror image's column. There are none if the round only raised the horizontal forces."""
    forces: PlatformForces | None = None
    """The analysis with these very columns."""


@dataclass(frozen=True)
class Round:
    frame: PlatformFrame
    known: Mapping[ColumnKind, KnownColumn] = field(default_factory=dict)
    """The columns of the round before."""

    def analyse(self) -> PlatformForces:
        return analyse_platform(self.frame, self.known)

    def size(self, forces: PlatformForces) -> Attempt:
        frame, floor = self.frame, self.frame.floor
        if floor.ok and (lateral := floor.lateral.covering(forces.lateral)) != floor.lateral:
            # Girders and bracing may now be heavier, so the columns wait for the next analysis.
            return Attempt(replace(frame, floor=with_girders(replace(floor, lateral=lateral))))
        columns: dict[ColumnKind, PlatformColumn] = {}
        for kind, mark in column_marks(frame).items():
            columns[kind] = columns.get(kind.mirrored) or size_kind(frame, kind, mark, forces.carried[kind])
        return Attempt(frame, columns, analyse_platform(frame, _known(columns)))

    def revised(self, sized: Attempt) -> "Round | None":
        if sized.forces is None:
            return replace(self, frame=sized.frame)
        frame, lateral = sized.frame, sized.frame.floor.lateral
        failing_rows = {sum(kind.bays) / 2 for kind, column in sized.columns.items() if not column.ok}
        if not frame.floor.ok or (failing_rows and not frame.clearances.depths):
            return None  # no other depth would help, and the checks say why
        needed = _needed(frame, list(sized.columns.values()))
        enough = lateral.covering(sized.forces.lateral) == lateral
        if enough and not failing_rows and frame.clearances.covering(needed) == frame.clearances:
            return None
        clearances = _next_clearances(frame, needed, failing_rows, lateral.growth_to(sized.forces.lateral))
        return Round(replace(frame, clearances=clearances), _known(sized.columns))


def column_marks(frame: PlatformFrame) -> dict[ColumnKind, str]:
    return {kind: mark_of(frame.floor.basis.project, "column", number) for number, kind in enumerate(frame.kinds, 1)}


def _known(columns: Mapping[ColumnKind, PlatformColumn]) -> dict[ColumnKind, KnownColumn]:
    return {kind: KnownColumn(column.shaft.section, fictitious_shears(column)) for kind, column in columns.items()}


def _next_clearances(frame: PlatformFrame, needed: Clearances, failing_rows: Set[float], growth: float) -> Clearances:
    """The shafts choose their own depths until the force on the bracing is nearly known."""
    clearances, basis = frame.clearances, frame.floor.basis
    if growth > _FORCES_NEARLY_KNOWN:
        return replace(needed.with_margin(), depths={}, flange=None)
    if not clearances.depths:
        return needed.with_margin()
    # Each column passed with sizes of its own choice, so one that fails with its row's needs a little more.
    depths = {row: depth + _DEEPER * (row in failing_rows) for row, depth in needed.depths.items()}
    clearances = clearances.covering(replace(needed.with_margin(), depths=depths))
    if failing_rows and clearances.flange:
        return replace(clearances, flange=float(next_in(basis.thicknesses(basis.steel()), clearances.flange + 1)))
    return clearances


def _needed(frame: PlatformFrame, columns: Sequence[PlatformColumn]) -> Clearances:
    sections = [column.shaft.section for column in columns]
    depths = dict[float, float]()
    for column, section in zip(columns, sections, strict=True):
        width = sum(column.kind.bays) / 2
        depths[width] = max(depths.get(width, 0.0), section.h)
    on_seats = frame.floor.layout.on_seats
    below = (each.cap.reach - frame.height + frame.seat(frame.kinds[each.kind][0].row) for each in columns)
    return Clearances(
        base=max(max(column.base.reach, column.base.anchorage.projection + 50) for column in columns),
        cap=max(below),
        support=Support(
            max(section.tw for section in sections),
            max(section.b for section in sections),
            max(column.cap.plate_thickness for column in columns) * on_seats,
        ),
        depths=depths,
        flange=None if on_seats else max(section.tf for section in sections),
        masses={min(column.kind, column.kind.mirrored): column.mass for column in columns},
    )
