"""What a method of design must tell of the forces under a base plate."""

from typing import Protocol

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values
from stanchion.calc.core.sketch import Point


class Reaction(Protocol):
    """The forces that concrete and anchors put on the steel, under moments that compress the corner (+x, +y)."""

    @property
    def reach(self) -> Values:
        """Returns how far from a wall the plate bears."""

    @property
    def anchor(self) -> Term:
        """Returns the greatest force in one anchor."""

    @property
    def pulls(self) -> tuple[Values, ...]:
        """Returns the forces in the anchors at (-x, -y), (-x, +y), (+x, -y) and (+x, +y)."""

    def side(self, axis: Axis) -> Term:
        """Returns the force in the two anchors that a moment about this axis pulls."""

    def at(self, x: Values, y: Values, name: str) -> Term:
        """Returns the pressure at a point."""

    def beyond(self, axis: Axis, start: Values) -> tuple[Term, Term]:
        """Returns upper bounds of the force on the plate's pressed end beyond a line, and of its moment about the
        line."""

    def relief(self, start: Values) -> Term:
        """Returns a lower bound of the moment of the pressure on the other end, beyond x = -start."""

    def profile(self, axis: Axis, case: int) -> tuple[Point, ...]:
        """Returns the pressure along the plate of a single base, as (place, pressure)."""

    def screen(self) -> list[Rule]:
        """Returns the rules that the plan and the anchors must pass whatever the other sizes are.

        The search starts here.
        """

    def rules(self) -> list[Rule]:
        """Returns the rules of the concrete, the plate and the anchors' steel."""
