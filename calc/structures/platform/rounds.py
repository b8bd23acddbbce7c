"""One round of sizing what stands under a floor.

The columns, the bracing and the beams on the axes each need the others' sizes. A round takes the clearances and the
horizontal forces as known, analyses the frame, sizes the columns, and then looks at whether those assumptions held.
Until the horizontal forces are nearly known, it sizes the shafts alone.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from stanchion.calc.core.search import up
from stanchion.calc.joints.beam_end.coped import Support
from stanchion.calc.materials.stock import DENSITY, GRAVITY
from stanchion.calc.sections.section import Section
from stanchion.calc.structures.platform.clearances import Clearances
from stanchion.calc.structures.platform.column_scheme import column_scheme
from stanchion.calc.structures.platform.columns import (
    PlatformColumn,
    size_beyond_row,
    size_in_row,
    with_cap_bolts_in_line,
)
from stanchion.calc.structures.platform.floor_sizing import with_girders
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.kinds import ColumnKind
from stanchion.calc.structures.platform.shafts import lightest_shafts
from stanchion.calc.structures.platform.stability import fictitious_shears
from stanchion.calc.structures.platform.statics import KnownColumn, PlatformForces, analyse_platform

_FORCES_NEARLY_KNOWN = 1.15  # the growth of the bracing's force in one round, under which the rows keep their depths
_JOINTS_SHARE, _JOINTS_MASS = 0.12, 25.0  # a first guess of what cap, base and attachments add to a shaft's mass; kg
_SPARE_LOAD = 0.007  # a column's guessed weight may be too large by this share of its load
_SHEAR_MARGIN = 1.08  # a shaft that is sized again for its row's depth is often narrower, and needs more holding


class Attempt(NamedTuple):
    """The outcome of one round."""

    frame: PlatformFrame
    known: Mapping[ColumnKind, KnownColumn]
    columns: Sequence[PlatformColumn] = ()
    """One of each pair of mirror images; some or all are missing if the round only changed the assumptions."""
    forces: PlatformForces | None = None
    """The analysis with these very columns, if all of them were sized."""


@dataclass(frozen=True)
class Round:
    frame: PlatformFrame
    known: Mapping[ColumnKind, KnownColumn] = field(default_factory=dict)
    """The sections and the fictitious shears that the analysis takes."""
    guessed: bool = True
    """Whether the clearances are still a guess, which may shrink."""
    before: Mapping[ColumnKind, PlatformColumn] = field(default_factory=dict)
    """The last column that was sized for each kind."""

    def analyse(self) -> PlatformForces:
        return analyse_platform(self.frame, self.known)

    def size(self, forces: PlatformForces) -> Attempt:
        frame, floor = self.frame, self.frame.floor
        if floor.ok and (lateral := floor.lateral.covering(forces.lateral)) != floor.lateral:
            # Girders and bracing may now be heavier, so the columns wait for the next analysis.
            if self.guessed and floor.lateral.growth_to(forces.lateral) > _FORCES_NEARLY_KNOWN:
                frame = replace(frame, clearances=replace(frame.clearances, shafts={}))
            return Attempt(replace(frame, floor=with_girders(replace(floor, lateral=lateral))), self.known)
        if not frame.clearances.shafts and (attempt := with_shafts(frame, forces)):
            return attempt
        columns: list[PlatformColumn] = []
        for kind in _sized_kinds(frame):
            column = size_in_row(frame, kind, forces.carried[kind], self.before.get(kind))
            if not column.ok and frame.clearances.shafts and floor.ok and all(each.ok for each in columns):
                greater = size_beyond_row(frame, kind, forces.carried[kind])
                if greater and greater.ok:
                    known = {**self.known, **_known([greater])}
                    return Attempt(_with_row_shaft(frame, kind, greater.shaft.section), known, columns)
                # What blocks every greater section says more than what blocks the row's.
                column = greater or column
            columns.append(column)
        known = _known(columns)
        return Attempt(frame, known, with_cap_bolts_in_line(frame, columns), analyse_platform(frame, known))

    def revised(self, sized: Attempt) -> "Round | None":
        frame, lateral, clearances = sized.frame, sized.frame.floor.lateral, sized.frame.clearances
        before = {**self.before, **{column.kind: column for column in sized.columns}}
        if sized.forces is None:
            return Round(frame, sized.known, self.guessed, before)
        if not frame.floor.ok or not all(column.ok for column in sized.columns):
            return None  # no other depth would help, and the checks say why
        spare = {_pair(each.kind): _SPARE_LOAD * each.carried.total.design / GRAVITY for each in sized.columns}
        fitted = clearances.fitted(_needed(frame, sized.columns), spare if self.guessed else None)
        if fitted == clearances and lateral.covering(sized.forces.lateral) == lateral:
            return None
        return Round(replace(frame, clearances=fitted), sized.known, False, before)


def with_shafts(frame: PlatformFrame, forces: PlatformForces) -> Attempt | None:
    """Sizes the shafts alone, and guesses the clearances from them. Returns None if a column has no shaft.

    In each row, the most loaded end column and the most loaded inner one stand for the others.
    """
    loads = {kind: forces.carried[kind].total.design for kind in frame.kinds}
    by_load = sorted(frame.kinds, key=lambda kind: (len(kind.crosses), loads[kind]))
    leaders = {(kind.row_width, all(kind.spans)): kind for kind in by_load}
    schemes = {kind: column_scheme(frame, kind, forces.carried[kind]) for kind in leaders.values()}
    if not (shafts := lightest_shafts(frame, schemes)):
        return None
    known = {}
    for kind in frame.kinds:
        leader = leaders[kind.row_width, all(kind.spans)]
        shears = fictitious_shears(schemes[leader], shafts[leader], _SHEAR_MARGIN * loads[kind])
        known[kind] = KnownColumn(shafts[leader], shears)
    reaction = max(load.design for kind in shafts for load in forces.carried[kind].girders)
    web, width, flange = (max(getattr(each, size) for each in shafts.values()) for size in ("tw", "b", "tf"))
    welded, low = frame.column_type == "welded-i", all(each.base.type == "plate" for each in schemes.values())
    clearances = Clearances(
        base=(230.0 if low else 440.0) * frame.braced,
        cap=float(up(130 + reaction / 4000, 10)),
        support=Support(web + 2 * welded, width + 20 * welded, min(max(flange + 2, 12), 20) * bool(frame.axis_beam)),
        shafts=_deepest(shafts.items()),
        masses={
            _pair(kind): (1 + _JOINTS_SHARE) * each.section.A * frame.height * DENSITY
            + _JOINTS_MASS
            + _SPARE_LOAD / 2 * loads[kind] / GRAVITY
            for kind, each in known.items()
        },
    )
    return Attempt(replace(frame, clearances=clearances), known)


def _sized_kinds(frame: PlatformFrame) -> list[ColumnKind]:
    """Returns the first of each pair of mirror images."""
    kinds: list[ColumnKind] = []
    for kind in frame.kinds:
        kinds += [kind] * (kind.mirrored not in kinds)
    return kinds


def _known(columns: Iterable[PlatformColumn]) -> dict[ColumnKind, KnownColumn]:
    known = {}
    for column in columns:
        section, load = column.shaft.section, column.carried.total.design
        known[column.kind] = KnownColumn(section, fictitious_shears(column.scheme, section, load))
        known[column.kind.mirrored] = known[column.kind]
    return known


def _deepest(shafts: Iterable[tuple[ColumnKind, Section]]) -> dict[float, Section]:
    return {kind.row_width: section for kind, section in sorted(shafts, key=lambda each: (each[1].h, each[1].A))}


def _with_row_shaft(frame: PlatformFrame, kind: ColumnKind, section: Section) -> PlatformFrame:
    clearances = frame.clearances
    return replace(frame, clearances=replace(clearances, shafts=clearances.shafts | {kind.row_width: section}))


def _needed(frame: PlatformFrame, columns: Sequence[PlatformColumn]) -> Clearances:
    sections = [column.shaft.section for column in columns]
    return Clearances(
        base=max(max(each.base.reach, each.base.anchorage.projection + 50) for each in columns) * frame.braced,
        cap=max(each.cap.reach - frame.height + frame.seat(frame.kinds[each.kind][0].row) for each in columns),
        support=Support(
            max(section.tw for section in sections),
            max(section.b for section in sections),
            max(column.cap.plate_thickness for column in columns) * frame.floor.layout.on_seats,
        ),
        shafts=frame.clearances.shafts or _deepest((each.kind, each.shaft.section) for each in columns),
        masses={_pair(column.kind): column.mass for column in columns},
    )


def _pair(kind: ColumnKind) -> ColumnKind:
    """Returns the one key of a kind and its mirror image."""
    return min(kind, kind.mirrored)
