"""What a method of design must tell of the forces under a base plate."""

from typing import Protocol

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values
from stanchion.calc.core.sketch import Point


class Reaction(Protocol):
    """What concrete and anchors put on the steel, under moments that compress the corner (+x, +y)."""

    @property
    def reach(self) -> Values:
        """How far from a wall the plate bears."""

    @property
    def anchor(self) -> Term:
        """The greatest force in one anchor."""

    @property
    def pulls(self) -> tuple[Values, ...]:
        """The forces in the anchors at (-x, -y), (-x, +y), (+x, -y) and (+x, +y)."""

    def side(self, axis: Axis) -> Term:
        """The force in the two anchors that a moment about this axis pulls."""

    def at(self, x: Values, y: Values, name: str) -> Term:
        """The pressure at a point."""

    def beyond(self, axis: Axis, start: Values) -> tuple[Term, Term]:
        """No less than the force on the pressed end of the plate beyond a line, and than its moment about it."""

    def relief(self, start: Values) -> Term:
        """No more than the moment of the pressure on the other end, beyond x = -start."""

    def profile(self, axis: Axis, case: int) -> tuple[Point, ...]:
        """The pressure along the plate of a single base, as (place, pressure)."""

    def screen(self) -> list[Rule]:
        """For the search: what the plan and the anchors must pass, whatever the other sizes."""

    def rules(self) -> list[Rule]:
        """Of the concrete, the plate and the anchors' steel."""
