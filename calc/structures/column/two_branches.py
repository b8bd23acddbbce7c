"""A column of two branches: the lightest shaft that passes and whose cap, base and splices can be made."""

from collections.abc import Iterator

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.formula import Values
from stanchion.calc.core.search import down, up
from stanchion.calc.joints.base.common import size_common_base
from stanchion.calc.joints.base.sized import SizedBase
from stanchion.calc.joints.base.twin import TwinBases, size_twin_bases
from stanchion.calc.joints.cap.bridging import size_bridging_cap
from stanchion.calc.joints.splice.branches import size_branch_splice
from stanchion.calc.joints.splice.shaft import SizedSplice, splice_levels
from stanchion.calc.members.built_up.choices import count_of_marks, least_panels
from stanchion.calc.members.built_up.loaded_pair import Frame, Room, envelope, frame_of
from stanchion.calc.members.built_up.search import BranchSearch
from stanchion.calc.members.built_up.sized import SizedBranches, finish_branches
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.stem import Stem
from stanchion.calc.sections.pair import Pair
from stanchion.calc.structures.column.assumptions import OUT_OF_SCOPE, column_assumptions
from stanchion.calc.structures.column.branch_problems import asks_for_twins
from stanchion.calc.structures.column.sized import SizedColumn
from stanchion.calc.structures.column.statics.holding import Holding

_PAST_PLATE = 100.0  # from a bolted plate to the end batten, for the nuts and the wrench
_PAST_SPLICE = 170.0  # the same, from the joint of two such plates
_PAST_BASE = 40.0
_ROOM_FOR_TWINS = 450.0  # the gap between the flanges from which two bases are tried first
_TRAVERSE_FLOW = 4000.0  # N of a branch's force that a millimetre of its traverses' height is likely to take
_TRIES_IN_A_ROW, _STRIDE = 6, 1.08


def search_branches(basis: Basis) -> Iterator[SizedColumn]:
    """The columns that pass, or else the best attempt."""
    search = BranchSearch(basis, _likely_room, least_panels(count_of_marks(basis)))
    attempts: list[SizedColumn] = []
    found = False
    for pair in search.options():
        if len(attempts) >= _TRIES_IN_A_ROW and pair.A < attempts[-1].shaft.section.A * _STRIDE:
            continue
        if any(_rules_out(attempt, pair) for attempt in attempts):
            continue
        attempt = _complete(basis, pair, search.analysis.of(pair))
        if attempt.ok:
            found = True
            yield attempt
        else:
            attempts.append(attempt)
    if not found:
        pair = search.nearest_miss()
        yield min(attempts or [_complete(basis, pair, search.analysis.of(pair))], key=_faults)


def _rules_out(attempt: SizedColumn, pair: Pair) -> bool:
    """A web that was too thin for a joint is so at any spacing."""
    tried = attempt.shaft.section
    thin = any(not check.ok and check.id.endswith(("web.leg_min", "web_weld.leg_min")) for check in attempt.checks)
    return thin and (pair.h, pair.tw, pair.tf) == (tried.h, tried.tw, tried.tf)


def _faults(attempt: SizedColumn) -> int:
    return sum(not check.ok for check in attempt.checks)


def _twins_first(basis: Basis, pair: Pair) -> Values:
    """Two bases fix a column about its free axis, so one that is pinned there gets them only as a last resort."""
    if (asked := asks_for_twins(basis)) is not None:
        return asked
    return np.logical_and(Holding(basis.column, "minor").base_fixed, pair.gap >= _ROOM_FOR_TWINS)


def _likely_room(frame: Frame) -> Room:
    basis = frame.basis
    marks, levels = count_of_marks(basis), (0.0, *sorted(basis.column.splice.levels or ()), basis.column.height)
    length = float(np.max(np.diff(levels))) if len(levels) > 2 else basis.column.height / marks
    traverse = np.clip(envelope(frame.pressed.value) / _TRAVERSE_FLOW, 150, 1000) * (basis.column.base.type != "plate")
    stub = np.where(_twins_first(basis, frame.pair), np.maximum(traverse, _PAST_PLATE) + _PAST_BASE, _PAST_PLATE)
    return Room(400.0 if marks == 1 else 220.0, length - 120, np.maximum(stub, _PAST_SPLICE * (marks > 1)))


def _complete(basis: Basis, pair: Pair, statics: Statics) -> SizedColumn:
    stem = Stem(basis, pair.branch)
    frame, cap = frame_of(stem, pair, statics), size_bridging_cap(stem, pair, statics)
    kinds = [size_twin_bases, size_common_base][:: 1 if _twins_first(basis, pair) else -1]
    attempts: list[SizedColumn] = []
    for size in kinds if asks_for_twins(basis) is None else kinds[:1]:
        base = size(stem, pair, statics)
        shaft, splice = _between(
            frame, statics, base, basis.column.height - cap.plate_thickness, basis.column.height - cap.reach
        )
        notes, scope = column_assumptions(stem, statics), OUT_OF_SCOPE + base.out_of_scope
        attempts.append(SizedColumn(basis, statics, shaft, cap, base, notes, scope, None, splice))
        if not cap.ok or (base.ok and (shaft.ok or not isinstance(base, TwinBases))):
            break
    return min(attempts, key=_faults)


def _between(
    frame: Frame, statics: Statics, base: SizedBase, top: float, cap: float
) -> tuple[SizedBranches, SizedSplice | None]:
    """The shaft and its splices. It ends at ``top``; ``cap`` is the level of the cap's lowest part."""
    s, layout = base.layout.sizes, base.layout
    # The traverses of a common base tie the branches; those of two bases only stiffen each.
    held = max(s.traverse_height + s.chair_thickness * layout.chairs, s.rib_height, _PAST_PLATE)
    bottom = float(up(s.thickness + held + _PAST_BASE, 10))
    stub = bottom - s.thickness if isinstance(base, TwinBases) else _PAST_PLATE
    end = float(down(top - _PAST_PLATE, 10))
    blocked = [(0.0, bottom), (cap, frame.basis.column.height)]

    levels = splice_levels(frame.stem, statics, blocked)
    bottoms, tops = [bottom, *(z + _PAST_SPLICE for z in levels)], [*(z - _PAST_SPLICE for z in levels), end]
    stub = max(stub, top - end, _PAST_SPLICE * bool(levels))
    shaft = finish_branches(frame, statics, [Room(*span, stub) for span in zip(bottoms, tops, strict=True)], cap)
    if not levels:
        return shaft, None
    lambda_ef = np.max([lattice.lambda_ef.value for lattice in shaft.lattices], axis=0)
    return shaft, size_branch_splice(frame, statics, levels, blocked, lambda_ef)
