"""A column of two branches: the lightest shaft that passes and whose cap, base and splices can be made."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.core.search import down, up
from stanchion.calc.design.splice import Splice
from stanchion.calc.joints.base.common import size_common_base
from stanchion.calc.joints.base.sized import SizedBase
from stanchion.calc.joints.base.twin import TwinBases, size_twin_bases
from stanchion.calc.joints.cap.bridging import bridge_may_fit, size_bridging_cap
from stanchion.calc.joints.splice.branches import size_branch_splice
from stanchion.calc.joints.splice.shaft import SizedSplice, splice_levels
from stanchion.calc.members.built_up.choices import any_branch, least_panels
from stanchion.calc.members.built_up.loaded_pair import LatticeStretch, LoadedPair, envelope, loaded_pair
from stanchion.calc.members.built_up.search import BranchSearch, JointHints
from stanchion.calc.members.built_up.sized import SizedBranches, finish_branches
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.sections.pair import Pair
from stanchion.calc.structures.column.analysis import ColumnAnalysis
from stanchion.calc.structures.column.assumptions import OUT_OF_SCOPE, column_assumptions
from stanchion.calc.structures.column.attempts import (
    as_nearest_miss,
    blocking_title,
    fails_with_any_shaft,
    with_search_notes,
)
from stanchion.calc.structures.column.branch_problems import asks_for_twins
from stanchion.calc.structures.column.scheme import ColumnScheme
from stanchion.calc.structures.column.sized import SizedColumn
from stanchion.calc.wording import text

_PAST_PLATE = 100.0  # mm from a bolted plate to the end batten, for the nuts and the wrench
_PAST_SPLICE = 170.0  # mm from the joint of two such plates to the end batten
_PAST_BASE = 40.0
_ROOM_FOR_TWINS = 450.0  # the gap between the flanges from which two bases are tried first
_TRAVERSE_FLOW = 4000.0  # N of a branch's force that a millimetre of its traverses' height is likely to take
_TRIES_IN_A_ROW, _STRIDE = 6, 1.08
_SECOND_TRIES = 3
_MORE_PANELS = (1.15, 1.3, 1.6)  # as factors on the number of panels of the best attempt
_MENDED_BY_PANELS = ("shaft.branch.stockier", "shaft.branch.slenderness", "shaft.branch.buckling.minor")


def search_branches(scheme: ColumnScheme, most_tries: float = math.inf) -> Iterator[SizedColumn]:
    """Yields the columns that pass, or else the best attempt. It gives up after ``most_tries`` failed attempts."""
    analysis, search = _new_search(scheme)
    for sized in _search(scheme, analysis, search, most_tries):
        final = sized.shaft.ok or most_tries < math.inf or not search.promising
        yield sized if final else _second_search(scheme, sized, search.strided) or sized


def _second_search(scheme: ColumnScheme, missed: SizedColumn, strided: bool) -> SizedColumn | None:
    """Returns the lightest passing column among those that the usual search leaves out to save time.

    These are the listed branches that a stride passed over, and lacing that is flatter than usual.
    """
    asked, panels = scheme.strut.asked, missed.shaft.resolved.panels or 0
    found = []
    if strided and asked.branch_shape != "welded-i":
        found.append(next(_search(scheme, *_new_search(scheme), _SECOND_TRIES, strides=False)))
    slender = any(not check.ok and check.id in _MENDED_BY_PANELS for check in missed.checks)
    if slender and asked.type == "laced" and not (asked.panels or asked.pitch):
        for more in sorted({math.ceil(panels * factor) for factor in _MORE_PANELS}):
            denser = replace(scheme, strut=replace(scheme.strut, asked=asked.model_copy(update={"panels": more})))
            sized = next(_search(denser, *_new_search(denser), _SECOND_TRIES))
            notes = (text("branches.assumed.more_panels", usual=panels, panels=more), *sized.shaft.assumptions)
            found.append(replace(sized, scheme=scheme, shaft=replace(sized.shaft, assumptions=notes)))
    return min((each for each in found if each.ok), key=lambda each: each.shaft.section.A, default=None)


def _new_search(scheme: ColumnScheme) -> tuple[ColumnAnalysis, BranchSearch]:
    analysis = ColumnAnalysis(scheme, any_branch(scheme.strut))
    joints = JointHints(partial(_likely_stretch, scheme), partial(bridge_may_fit, scheme.cap))
    return analysis, BranchSearch(scheme.strut, analysis, joints, least_panels(len(scheme.dispatch_marks)))


def _search(
    scheme: ColumnScheme, analysis: ColumnAnalysis, search: BranchSearch, most_tries: float, strides: bool = True
) -> Iterator[SizedColumn]:
    attempts: list[SizedColumn] = []
    found = strided = False
    for pair in search.options(strides):
        if len(attempts) >= _TRIES_IN_A_ROW and pair.A < attempts[-1].shaft.section.A * _STRIDE:
            strided = True
            continue
        if any(_rules_out(attempt, pair) for attempt in attempts):
            continue
        attempt = _with_joints(scheme, pair, analysis.of(pair))
        if attempt.ok:
            found = True
            yield with_search_notes(attempt, attempts, strided or search.strided)
            continue
        attempts.append(attempt)
        if len(attempts) >= most_tries or fails_with_any_shaft(attempt):
            break
    if not found:
        pair = search.nearest_miss()
        yield min(attempts or [as_nearest_miss(_with_joints(scheme, pair, analysis.of(pair)))], key=_failed_count)


def _rules_out(attempt: SizedColumn, pair: Pair) -> bool:
    """Tells whether a failed attempt rules this pair out: a web that was too thin for a joint is so at any spacing."""
    tried = attempt.shaft.section
    thin = any(not check.ok and check.id.endswith(("web.leg_min", "web_weld.leg_min")) for check in attempt.checks)
    return thin and (pair.h, pair.tw, pair.tf) == (tried.h, tried.tw, tried.tf)


def _failed_count(attempt: SizedColumn) -> int:
    return sum(not check.ok for check in attempt.checks)


def _twins_first(scheme: ColumnScheme, pair: Pair) -> Values:
    """Tells whether to try two bases before a common one.

    Two bases fix a column about its free axis, so one that is pinned there gets them only as a last resort.
    """
    if (asked := asks_for_twins(scheme.strut.asked, scheme.base)) is not None:
        return asked
    return np.logical_and(scheme.minor.base_fixed, pair.gap >= _ROOM_FOR_TWINS)


def _likely_stretch(scheme: ColumnScheme, loaded: LoadedPair) -> LatticeStretch:
    marks, levels = len(scheme.dispatch_marks), (0.0, *sorted(scheme.splice.levels or ()), scheme.height)
    length = float(np.max(np.diff(levels))) if len(levels) > 2 else scheme.height / marks
    traverse = np.clip(envelope(loaded.pressed.value) / _TRAVERSE_FLOW, 150, 1000) * (scheme.base.type != "plate")
    stub = np.where(_twins_first(scheme, loaded.pair), np.maximum(traverse, _PAST_PLATE) + _PAST_BASE, _PAST_PLATE)
    return LatticeStretch(400.0 if marks == 1 else 220.0, length - 120, np.maximum(stub, _PAST_SPLICE * (marks > 1)))


def _with_joints(scheme: ColumnScheme, pair: Pair, statics: Statics) -> SizedColumn:
    stem = Stem.of(scheme.strut, pair.branch)
    loaded, cap = loaded_pair(stem, pair, statics), size_bridging_cap(stem, scheme.cap, pair, statics)
    kinds = [size_twin_bases, size_common_base][:: 1 if _twins_first(scheme, pair) else -1]
    attempts: list[SizedColumn] = []
    for size in kinds if asks_for_twins(scheme.strut.asked, scheme.base) is None else kinds[:1]:
        base: SizedBase = size(stem, scheme.base, pair, statics)
        if attempts:
            instead = "twins_instead" if isinstance(base, TwinBases) else "common_instead"
            note = text(f"branches.assumed.{instead}", check=blocking_title(attempts[0]))
            base = replace(base, assumptions=(note, *base.assumptions))
        shaft, splice = _shaft_and_splices(
            scheme.splice, loaded, statics, base, scheme.height - cap.plate_thickness, scheme.height - cap.reach
        )
        notes, scope = column_assumptions(stem, statics), OUT_OF_SCOPE + base.out_of_scope
        attempts.append(SizedColumn(scheme, statics, shaft, cap, base, notes, scope, None, splice))
        if not cap.ok or (base.ok and (shaft.ok or not isinstance(base, TwinBases))):
            break
    return min(attempts, key=_failed_count)


def _shaft_and_splices(
    asked: Splice, loaded: LoadedPair, statics: Statics, base: SizedBase, top: float, cap: float
) -> tuple[SizedBranches, SizedSplice | None]:
    """Sizes the shaft and its splices. The shaft ends at ``top``; ``cap`` is the level of the cap's lowest part."""
    s, layout = base.layout.sizes, base.layout
    # The traverses of a common base tie the branches; those of two bases only stiffen each.
    held = max(s.traverse_height + s.chair_thickness * layout.chairs, s.rib_height, _PAST_PLATE)
    bottom = float(up(s.thickness + held + _PAST_BASE, 10))
    stub = bottom - s.thickness if isinstance(base, TwinBases) else _PAST_PLATE
    end = float(down(top - _PAST_PLATE, 10))
    blocked = [(0.0, bottom), (cap, loaded.stem.duty.height)]

    levels = splice_levels(loaded.stem, asked, statics, blocked)
    bottoms, tops = [bottom, *(z + _PAST_SPLICE for z in levels)], [*(z - _PAST_SPLICE for z in levels), end]
    stub = max(stub, top - end, _PAST_SPLICE * bool(levels))
    shaft = finish_branches(
        loaded, statics, [LatticeStretch(*span, stub) for span in zip(bottoms, tops, strict=True)], cap
    )
    if not levels:
        return shaft, None
    lambda_ef = np.max([lattice.lambda_ef.value for lattice in shaft.lattices], axis=0)
    return shaft, size_branch_splice(loaded, asked, statics, levels, blocked, lambda_ef)
