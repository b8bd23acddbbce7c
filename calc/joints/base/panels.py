"""The parts into which walls divide the plate, and their moments per unit width (SP 16, 8.6.2 and table Е.2)."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from stanchion.calc.core.formula import Term, Values, given, let, looked_up, minimum, where

_FOUR_SIDES = (
    (1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2.0),
    (0.048, 0.055, 0.063, 0.069, 0.075, 0.081, 0.086, 0.091, 0.094, 0.098, 0.100),
)
_THREE_SIDES = (
    (0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.2, 1.4, 2.0),
    (0.060, 0.074, 0.088, 0.097, 0.107, 0.112, 0.120, 0.126, 0.132),
)
# The table gives a corner 0.060 of its diagonal squared. A finite-element plate on the same supports gives more.
_CORNER = 0.1


@dataclass(frozen=True)
class Rect:
    """A rectangle in the quarter of the plate where x and y are positive. Any figure may be an array."""

    x0: Values
    x1: Values
    y0: Values
    y1: Values
    count: Values = 1.0
    """The number of such rectangles in the quarter; 0 where a candidate has none."""

    def gap(self, x: Values, y: Values) -> tuple[Values, Values]:
        """Returns the distance from a point to the rectangle along each axis."""
        return np.maximum(np.maximum(self.x0 - x, x - self.x1), 0), np.maximum(np.maximum(self.y0 - y, y - self.y1), 0)


@dataclass(frozen=True)
class Panel:
    support: Literal["one", "two", "three", "four", "trapezoid", "round"]
    first: Values
    """The first size: a cantilever's length, the free edge of a panel on three sides, a diameter, or either side."""
    second: Values
    """The second size: the other side or, for a trapezoid, the width of its tip divided by that of its root."""
    place: Rect
    """The place of the panel of this kind that is nearest to the most pressed corner."""


def panel_moment(panel: Panel, pressure: Term, n: int, table: str) -> Term:
    """Returns a panel's moment per unit width.

    ``n`` numbers its symbols, and ``table`` is the reference to table Е.2.
    """

    def size(letter: str, value: Values) -> Term:
        return given(f"{letter}_{n}", value, "mm")

    first, second = np.maximum(panel.first, 1e-6), np.maximum(panel.second, 1e-6)
    if panel.support == "one":
        factor = 0.5 * size("c", first) ** 2
    elif panel.support == "trapezoid":
        factor = size("c", first) ** 2 * (1 + 2 * given(f"k_{n}", second)) / 6
    elif panel.support == "round":
        factor = 3.3 * size("D", first) ** 2 / 64
    elif panel.support == "two":
        a, b = size("a", np.minimum(first, second)), size("b", np.maximum(first, second))
        factor = minimum(given("alpha_c", _CORNER, "", "practice") * (a**2 + b**2), 0.5 * a**2)
    elif panel.support == "three":
        d, a = size("d", first), size("a", second)
        alpha = looked_up(f"alpha_{n}", np.interp(second / first, *_THREE_SIDES, right=0.133), table, d, a)
        factor = where(second / first < 0.5, 0.5 * a**2, alpha * d**2)
    else:
        a, b = size("a", np.minimum(first, second)), size("b", np.maximum(first, second))
        factor = looked_up(f"alpha_{n}", np.interp(b.value / a.value, *_FOUR_SIDES, right=0.125), table, a, b) * a**2
    return let(f"M_{n}", where(panel.place.count > 0, pressure * factor, 0.0), "Nmm/mm")


def share(edge: Values, other: Values, reach: Values) -> Values:
    """Returns the area that one edge of a panel on four sides carries: the bisectors of the corners divide the load.

    No load comes from further than ``reach``. A panel with a free edge is half of one twice as deep.
    """
    depth = np.clip(np.minimum(edge, other) / 2, 0, reach)
    return depth * (edge - depth)
