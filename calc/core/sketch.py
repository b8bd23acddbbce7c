"""A figure that a sized piece hands to the report: a plan of panels, a plot of pressure, a section."""

from dataclasses import dataclass
from typing import Literal

from stanchion.calc.wording import Text

Point = tuple[float, float]


@dataclass(frozen=True)
class Shape:
    points: tuple[Point, ...]
    style: Literal["steel", "outline", "shaded", "line", "axis"] = "outline"
    """Cut steel is dark, an outline is white and a shaded area is tinted; the last two styles are open lines."""


@dataclass(frozen=True)
class Label:
    at: Point
    text: Text | str
    side: Literal["on", "above", "below", "left", "right"] = "on"


@dataclass(frozen=True)
class Dimension:
    """It stands outside the whole figure. ``start`` and ``end`` are x below or above it, and y at its sides."""

    side: Literal["above", "below", "left", "right"]
    start: float
    end: float
    symbol: str = ""
    tier: int = 0


@dataclass(frozen=True)
class Arrow:
    tail: Point
    head: Point


@dataclass(frozen=True)
class Sketch:
    """A figure in mm with y up, at one scale both ways; later items lie over earlier ones."""

    title: Text
    items: tuple[Shape | Label | Dimension | Arrow, ...]


def rectangle(x0: float, y0: float, x1: float, y1: float) -> tuple[Point, ...]:
    return ((x0, y0), (x1, y0), (x1, y1), (x0, y1))
