"""The loads on a member, as an engineer's table of loads lists them. The report prints it as it is."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from stanchion.calc.wording import Text

LoadUnit = Literal["pressure", "line", "force", "moment"]


@dataclass(frozen=True)
class LoadLine:
    """One load, or a sum of loads. Its values are in N and mm."""

    name: Text
    unit: LoadUnit
    design: float
    characteristic: float | None = None
    """None where only the design value is known."""
    gamma_f: float | None = None
    gamma_n: float | None = None
    """None where the design value holds it already."""
    place: Text | None = None
    reversible: bool = False
    """It may also act the other way."""
    is_total: bool = False

    @classmethod
    def factored(
        cls, name: Text, unit: LoadUnit, value: float, gamma_f: float, gamma_n: float, place: Text | None = None
    ) -> "LoadLine":
        """Makes the line of a load whose characteristic value is known."""
        return cls(name, unit, value * gamma_f * gamma_n, value, gamma_f, gamma_n, place)

    def over(self, extent: float, unit: LoadUnit) -> "LoadLine":
        """The same load gathered from a width, a length, an area or a number of places."""
        characteristic = None if self.characteristic is None else self.characteristic * extent
        return replace(self, unit=unit, design=self.design * extent, characteristic=characteristic)


@dataclass(frozen=True)
class LoadGroup:
    """Loads that belong together, such as those of one load case."""

    title: Text | None
    lines: tuple[LoadLine, ...]


@dataclass(frozen=True)
class LoadTable:
    groups: tuple[LoadGroup, ...] = ()
    sets: tuple[LoadGroup, ...] = ()
    """Combinations of design loads that a structure has made. Their lines have short names, which head columns."""
    combinations: tuple[str, ...] = ()
    """The formulas by which load cases are added up, in the order of the member's forces."""
    notes: tuple[Text, ...] = ()
    keys: tuple[str, ...] = ()
    """The lists of the design file that it shows in full, so that the table of inputs need not repeat them."""


def total(name: Text, lines: Iterable[LoadLine], place: Text | None = None) -> LoadLine:
    """Adds up lines of one unit. The sum has a characteristic value if any of them has."""
    lines = list(lines)
    known = [line.characteristic for line in lines if line.characteristic is not None]
    design = sum(line.design for line in lines)
    return LoadLine(name, lines[0].unit, design, sum(known) if known else None, place=place, is_total=True)
