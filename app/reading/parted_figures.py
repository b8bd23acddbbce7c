"""Doubts about values of a design file that may be two figures, pasted together from two cells."""

from collections.abc import Iterator, Mapping

from stanchion.calc.core.check import Check
from stanchion.calc.core.remark import doubt
from stanchion.calc.design.problem import KeyPath
from stanchion.calc.design.units import is_two_figures
from stanchion.calc.wording import text
from stanchion.reading.faults import at_key
from stanchion.reading.keys import strings_in


def parted_figures(table: Mapping[str, object], under: KeyPath = ()) -> Iterator[Check]:
    for path, value, _ in strings_in(table, under, table):
        if is_two_figures(value):
            reason = text("input.two_figures", value=repr(value))
            yield doubt("figure", text("reading.fault", where=at_key(path), reason=reason))
