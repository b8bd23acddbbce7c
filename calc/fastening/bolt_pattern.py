"""Where the bolts of an end plate stand, and how a moment is shared among them."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.core.search import down, up
from stanchion.calc.sections.section import Section


@dataclass(frozen=True)
class Pattern:
    """The places of an end plate's bolts.

    An I has a row along each flange. A box has rows along two faces or, from 8 bolts, all four. A pipe has a ring.

    Any size but the section's may be an array.
    """

    section: Section
    count: Values
    gauge: Values
    outside: Values
    room: Values
    """The least distance from a bolt to the wall."""

    @cached_property
    def four_rows(self) -> Values:
        return np.logical_and(self.section.shape == "box", self.count >= 8)

    @cached_property
    def in_row(self) -> Values:
        return self.count / np.where(self.four_rows, 4, 2)

    @cached_property
    def x(self) -> Values:
        """Returns the x of the rows along the flanges, or the ring's radius."""
        inside = np.maximum(down(self._inner_face - self.room, 5), 5)  # where there is no room, that rule fails
        return np.where(self.outside, up(self.section.h / 2 + self.room, 5), inside)

    @cached_property
    def to_wall(self) -> Values:
        beside = np.where(self.outside, self.x - self.section.h / 2, self._inner_face - self.x)
        return np.where(self.four_rows, np.maximum(beside, self._y - self.section.b / 2), beside)

    @cached_property
    def past_wall(self) -> tuple[Values, Values]:
        """Returns how far the bolts at one end of a row stand beyond the wall's width: the last one, and their sum."""
        if self.section.shape == "pipe":
            return 0.0, 0.0
        last = np.maximum(self._half_row(self.gauge) - self.section.b / 2, 0.0)
        count = np.ceil(last / self.gauge)
        return last, count * (last - self.gauge * (count - 1) / 2)

    @cached_property
    def pitch(self) -> Values:
        """Returns the distance between the nearest two bolts."""
        if self.section.shape == "pipe":
            return np.floor(2 * self.x * np.sin(np.pi / self.count)) - 1  # the holes are set out to whole mm
        corner = np.hypot(self.x - self._half_row(self._side_gauge), self._y - self._half_row(self.gauge))
        beside = np.where(self.four_rows, np.minimum(self._side_gauge, corner), 2 * self.x)
        return np.minimum(self.gauge, beside)

    @cached_property
    def wall_share(self) -> Values:
        """Returns the length of wall that belongs to one bolt."""
        if self.section.shape == "pipe":
            return np.pi * self.section.h / self.count
        along = np.minimum(self.section.b / self.in_row, self.gauge)
        return np.where(self.four_rows, np.minimum(along, self._side_gauge), along)

    @cached_property
    def extent(self) -> tuple[Values, Values]:
        """Returns the distance of the outermost bolts from the axis, along x and y."""
        if self.section.shape == "pipe":
            return (np.ceil(self.x * np.cos(np.pi / self.count)),) * 2
        return self.x, np.maximum(self._half_row(self.gauge), np.where(self.four_rows, self._y, 0))

    @cached_property
    def levers(self) -> tuple[Values, Values]:
        """Returns Σx²/x and Σy²/y. Each bolt is counted at the wall beside it, which is where compression passes."""
        section, n = self.section, self.in_row
        x, y = np.minimum(self.x, (section.h - section.tf) / 2), (section.b - section.tw) / 2
        if section.shape == "pipe":
            return (self.count * x / 2,) * 2
        gauge, spread = np.minimum(self.gauge, 2 * y / (n - 1)), n * (n**2 - 1) / 6
        major = 2 * n * x + np.where(self.four_rows, spread * self._side_gauge**2 / x, 0)
        two_rows = spread * gauge**2 / self._half_row(gauge)
        return major, np.where(self.four_rows, 2 * n * y + spread * gauge**2 / y, two_rows)

    def points(self) -> tuple[tuple[float, float], ...]:
        """Returns the places of the bolts of a single pattern."""
        x, n = float(self.x), int(self.in_row)
        if self.section.shape == "pipe":
            angles = (math.pi * (2 * index + 1) / self.count for index in range(int(self.count)))
            return tuple((float(round(x * math.cos(angle))), float(round(x * math.sin(angle)))) for angle in angles)
        steps = [index - (n - 1) / 2 for index in range(n)]
        points = [(side * x, float(step * self.gauge)) for side in (-1, 1) for step in steps]
        if self.four_rows:
            points += [(float(step * self._side_gauge), float(side * self._y)) for side in (-1, 1) for step in steps]
        return tuple(points)

    @property
    def _inner_face(self) -> Values:
        section = self.section
        return section.h / 2 - section.tf - section.slope * section.b / 4

    @cached_property
    def _y(self) -> Values:
        return up(self.section.b / 2 + self.room, 5)

    @cached_property
    def _side_gauge(self) -> Values:
        return np.maximum(down(self.section.h / self.in_row, 10), 10)

    def _half_row(self, gauge: Values) -> Values:
        return gauge * (self.in_row - 1) / 2
