"""What a search for a column learns from its failed attempts, and what it tells of them."""

from collections.abc import Sequence
from dataclasses import replace

from stanchion.calc.core.check import governing
from stanchion.calc.members.strut.advice import given_section_sizes
from stanchion.calc.sections.naming import designation
from stanchion.calc.structures.column.sized import SizedColumn
from stanchion.calc.wording import Text, text

_OF_NO_SECTION = ("shaft.filler", "base.anchor_steel", "splice.bolts.preload_class")


def fails_with_any_shaft(attempt: SizedColumn) -> bool:
    """Tells whether a check fails that does not depend on the section, so that the search may stop."""
    return any(not check.ok and check.id.startswith(_OF_NO_SECTION) for check in attempt.checks)


def as_nearest_miss(attempt: SizedColumn) -> SizedColumn:
    """Drops the joints' advice where no shaft passes: they were sized on a section that is not going to be built."""
    if attempt.shaft.ok or given_section_sizes(attempt.scheme.strut.asked):
        return attempt
    return replace(
        attempt,
        cap=replace(attempt.cap, advice=()),
        base=replace(attempt.base, advice=()),
        fittings=attempt.fittings and replace(attempt.fittings, advice=()),
        splice=attempt.splice and replace(attempt.splice, advice=()),
    )


def blocking_title(attempt: SizedColumn) -> Text:
    """Names the piece and the check that block a failed attempt."""
    group, piece = next((group, piece) for group, piece in attempt.pieces.items() if not piece.ok)
    check = governing(piece.checks)
    assert check
    return text("joints.of", name=text(f"{group}.title"), title=check.title)


def with_search_notes(found: SizedColumn, failed: Sequence[SizedColumn], strided: bool) -> SizedColumn:
    """Adds to the assumptions that a lighter shaft was given up, and that the search skipped some sections."""
    notes = [text("column.strided")] if strided else []
    if failed and failed[0].shaft.section.A < found.shaft.section.A:
        lighter = designation(failed[0].shaft.section)
        notes.insert(0, text("column.heavier_shaft", section=lighter, check=blocking_title(failed[0])))
    return replace(found, assumptions=(*found.assumptions, *notes))
