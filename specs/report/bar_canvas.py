"""A strip of paper along a bar, in points. Drawing on it is the same whether the bar lies or stands."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from stanchion.specs.report import ink
from stanchion.specs.report.ink import Box, Placed, Point, Run, Style

LETTERING = Style(7.5)
_CLEAR = 1.0


class Patch(NamedTuple):
    """A rectangle by its limits along the bar and across it."""

    start: float
    end: float
    low: float
    high: float

    @classmethod
    def around(cls, middle: Point, size: Point) -> "Patch":
        (along, across), (length, width) = middle, size
        return cls(along - length / 2, along + length / 2, across - width / 2, across + width / 2)

    def meets(self, other: "Patch") -> bool:
        along = min(self.end, other.end) - max(self.start, other.start)
        return along > -_CLEAR and min(self.high, other.high) - max(self.low, other.low) > -_CLEAR


class BarCanvas:
    """A point is given along the bar from its start, and across it towards its positive side."""

    def __init__(self, length: float, upright: bool) -> None:
        self.length, self.upright = length, upright
        self.taken: list[Patch] = []
        """What a label must keep clear of."""
        self._content: list[Placed] = []
        self._reach: list[Point] = [(0.0, 0.0), (length, 0.0)]

    @property
    def extent(self) -> Patch:
        along, across = zip(*self._reach, strict=True)
        return Patch(min(along), max(along), min(across), max(across))

    def line(self, points: Iterable[Point], weight: float = 0.6, colour: str = ink.BLACK, dashes: str = "") -> None:
        self._content.append((0, 0, ink.line(self._on_paper(points), weight, colour, dashes)))

    def strokes(self, pairs: Iterable[tuple[Point, Point]], weight: float = 0.3, colour: str = ink.BLACK) -> None:
        self._content.append((0, 0, ink.strokes(map(self._on_paper, pairs), weight, colour)))

    def polygon(self, points: Iterable[Point], fill: str, edge: str = "", weight: float = 0.6) -> None:
        self._content.append((0, 0, ink.polygon(self._on_paper(points), fill, edge, weight)))

    def circle(self, middle: Point, radius: float, fill: str = ink.WHITE) -> None:
        self._content.append((0, 0, ink.circle(self._on_paper([middle])[0], radius, fill)))

    def arrow(self, tail: Point, head: Point, size: float = 5.0) -> None:
        angle = math.atan2(tail[1] - head[1], tail[0] - head[0])
        barbs = (
            (head[0] + size * math.cos(angle + turn), head[1] + size * math.sin(angle + turn)) for turn in (-0.3, 0.3)
        )
        self.line((tail, head), size / 8)
        self.polygon((head, *barbs), ink.BLACK)

    def size_of(self, label: Box, turned: bool = False) -> Point:
        """What a label takes along the bar and across it."""
        return (label.height, label.width) if self.upright != turned else (label.width, label.height)

    def is_free(self, patch: Patch) -> bool:
        return not any(patch.meets(other) for other in self.taken)

    def write(self, label: Box, middle: Point, turned: bool = False) -> None:
        patch = Patch.around(middle, self.size_of(label, turned))
        (x, y), _ = self._on_paper([(patch.start, patch.low), (patch.end, patch.high)])
        self.taken.append(patch)
        if not turned:
            self._content.append((x, y + label.descent, label))
            return
        for along, rise, item in ink.flattened(label, 0, 0):
            if isinstance(item, Run):
                self._content.append((x + label.ascent - rise, y + along, item._replace(turned=True)))

    def write_if_free(self, label: Box, middles: Iterable[Point], turned: bool = False) -> bool:
        """Writes at the first of these places that is free, and tells whether there was one."""
        size = self.size_of(label, turned)
        for middle in middles:
            if self.is_free(Patch.around(middle, size)):
                self.write(label, middle, turned)
                return True
        return False

    def box(self) -> Box:
        """Its origin is the start of the bar."""
        return Box(0, 0, 0, tuple(self._content))

    def _on_paper(self, points: Iterable[Point]) -> list[Point]:
        points = list(points)
        self._reach += points
        return [(across, along) for along, across in points] if self.upright else points
