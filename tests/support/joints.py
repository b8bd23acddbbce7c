"""Caps and end plates on a given section, without the rest of a column."""

from stanchion.calc.joints.cap.sizing import size_cap
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.sections.section import welded_i
from stanchion.calc.structures.column.analysis import ColumnAnalysis
from tests.support.columns import column_of

BOOK_SHAFT = welded_i(380, 360, 10, 25)


def loaded(section, **keys):
    """The stem and its statics."""
    asked = column_of(section={"type": section.shape}, **keys)
    return Stem.of(asked.strut, section), ColumnAnalysis(asked.scheme, section).of(section)


def cap_on(section, **keys):
    stem, statics = loaded(section, **keys)
    return size_cap(stem, column_of(**keys).column.cap, statics)


def failing(checked):
    return {check.id for check in checked.checks if not check.ok}
