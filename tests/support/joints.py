"""Caps and end plates on a given section, without the rest of a column."""

from stanchion.calc.joints.cap.sizing import size_cap
from stanchion.calc.members.stem import Stem
from stanchion.calc.sections.section import welded_i
from stanchion.calc.structures.column.statics.analysis import Analysis
from tests.support.columns import basis_of

BOOK_SHAFT = welded_i(380, 360, 10, 25)


def loaded(section, **keys):
    """The stem and its statics."""
    basis = basis_of(section={"type": section.shape}, **keys)
    return Stem(basis, section), Analysis(basis, section).of(section)


def cap_on(section, **keys):
    return size_cap(*loaded(section, **keys))


def failing(checked):
    return {check.id for check in checked.checks if not check.ok}
