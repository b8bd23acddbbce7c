"""The ``strength`` table of a column, a beam or a platform."""

from typing import Annotated

from stanchion.calc.design.fields import Quantity, Table

SteelStrength = Annotated[float, Quantity("MPa", 100, 1000)]


class GivenStrength(Table):
    """Strengths that replace the table's values for all parts of the member's own grade."""

    Ry: SteelStrength | None = None
    """Design yield strength. It lifts the grade's thickness limit, and Rs is then 0.58·Ry."""
    Ru: SteelStrength | None = None
    """Design ultimate strength, which is also that in end bearing."""
    Run: SteelStrength | None = None
    """Characteristic ultimate strength, for the fusion line of welds and the bearing of bolts."""
    Rwf: SteelStrength | None = None
    """Design strength of the weld metal, in all the member's welds."""
    fy: SteelStrength | None = None
    """Characteristic yield strength. It lifts the grade's thickness limit."""
