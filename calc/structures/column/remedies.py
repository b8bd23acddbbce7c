"""Finds changes of input with which a failing column passes, by sizing the column with them."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice

from stanchion.calc.design.column import Column
from stanchion.calc.design.project import Project
from stanchion.calc.structures.column.changes import Remedy, Tables, in_words
from stanchion.calc.structures.column.problems import column_problems
from stanchion.calc.structures.column.proposals import proposals
from stanchion.calc.structures.column.sized import SizedColumn
from stanchion.calc.wording import text

Trial = Callable[[Project, Column, float], SizedColumn]
"""Sizes a column, but gives up after this many shafts. If the result passes, so does that of the full sizing."""

_FEW_SHAFTS = 3
_MOST_TRIALS = 16
_MOST_TOLD = 2
_FAR = 10.0  # the ratio that stands for any greater one, and for a check without a value


def with_remedies(sized: SizedColumn, tables: Tables, trial: Trial) -> SizedColumn:
    """Returns the failing column with the changes that were found to work at the head of its advice."""
    if _is_finished_design(tables.column):
        return sized
    found = islice(_working(sized, tables, trial), _MOST_TOLD)
    tried = (
        text("column.remedy.other" if index else "column.remedy.first", changes=in_words(remedy))
        for index, remedy in enumerate(found)
    )
    return replace(sized, shaft=replace(sized.shaft, advice=(*tried, *sized.shaft.advice)))


def _is_finished_design(column: Column) -> bool:
    """Tells whether shaft, cap and base are all given, so that the column is only checked and no sizing is wanted."""
    section = column.section
    return bool((section.name or section.h) and column.cap.thickness and column.base.thickness and column.base.length)


def _working(sized: SizedColumn, tables: Tables, trial: Trial) -> Iterator[Remedy]:
    """Yields remedies that pass. If no proposal is enough alone, the one that helps most is kept and added to."""
    kept: Remedy = ()
    seen = [tables]
    while len(seen) <= _MOST_TRIALS:
        best, passed = (kept, sized), list[Remedy]()
        for proposal in proposals(tables.changed(kept), sized):
            remedy = (*kept, *proposal)
            changed = tables.changed(remedy)
            if len(seen) > _MOST_TRIALS or changed in seen or column_problems(*changed):
                continue
            if any({each.key for each in milder} <= {each.key for each in remedy} for milder in passed):
                continue
            seen.append(changed)
            result = trial(*changed, _FEW_SHAFTS)
            if result.ok:
                passed.append(remedy)
                yield remedy
            elif _shortfall(result) < _shortfall(best[1]):
                best = remedy, result
        if passed or best[0] == kept:
            return
        kept, sized = best
        # The change that helps most may only need a heavier shaft than a short trial reaches.
        if trial(*tables.changed(kept), math.inf).ok:
            yield kept
            return


def _shortfall(sized: SizedColumn) -> tuple[bool, int, float]:
    """Measures how far a column is from passing: by its shaft, then by its failing pieces, then by its checks."""
    pieces = sum(not piece.ok for piece in sized.pieces.values())
    return not sized.shaft.ok, pieces, sum(min(c.ratio or _FAR, _FAR) for c in sized.checks if not c.ok)
