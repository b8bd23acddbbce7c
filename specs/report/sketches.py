"""Draws the figures that sized pieces hand over."""

import math
from collections.abc import Iterator, Sequence

from stanchion.calc.core.sketch import Arrow, Dimension, Label, Point, Shape, Sketch
from stanchion.calc.wording import Text, number
from stanchion.calc.wording.symbols import Symbol
from stanchion.specs.report import ink
from stanchion.specs.report.blocks import NOTE, Pen
from stanchion.specs.report.ink import Box, Placed, Run, Style, beside, flowed, line, polygon, shifted, stack
from stanchion.specs.report.pages import WIDTH, Block
from stanchion.specs.report.typeset import row

_LETTERING = Style(7.5)
_ROOM = (170.0, 135.0)
_NARROWEST_NOTES = 220.0
_FIRST_TIER, _TIER = 14.0, 13.0
# Where a label's lower left corner lies from its point: shares of its width and height, and a clearance.
_SIDES = {
    "on": (-0.5, -0.5, 0, 0),
    "above": (-0.5, 0, 0, 2),
    "below": (-0.5, -1, 0, -2),
    "left": (-1, -0.5, -3, 0),
    "right": (0, -0.5, 3, 0),
}


def illustrated(pen: Pen, sketches: Sequence[Sketch], notes: Sequence[Text]) -> Iterator[Block]:
    """The figures and then the notes; or the notes beside them, if there is room."""
    drawn = []
    for sketch in sketches:
        picture = _Drawing(pen, sketch).box()
        drawn.append(stack([picture, pen.set(sketch.title, NOTE, max(picture.width, 130), 0.5)], 5, 0.5))
    rows = flowed(drawn, WIDTH, 20)
    if notes and len(rows) == 1 and (room := WIDTH - rows[0].width - 20) > _NARROWEST_NOTES:
        column = stack([block.box for block in pen.bullets(notes, width=room)], 3)
        if column.height < 1.5 * rows[0].height:
            yield Block(beside([rows[0], shifted(column, 20, rows[0].ascent - column.ascent)]), 8)
            return
    for each in rows:
        yield Block(shifted(each, (WIDTH - each.width) / 2), 8)
    yield from pen.bullets(notes)


class _Drawing:
    def __init__(self, pen: Pen, sketch: Sketch) -> None:
        self._pen = pen
        points = [point for item in sketch.items for point in _points(item)]
        (left, *_, right), (bottom, *_, top) = (sorted(axis) for axis in zip(*points, *points, strict=True))
        self._origin = (left, bottom)
        self._scale = min(_ROOM[0] / max(right - left, 1e-9), _ROOM[1] / max(top - bottom, 1e-9))
        self._size = self._on_paper((right, top))
        self._content: list[Placed] = []
        self._reach: list[Point] = [(0, 0), self._size]
        for item in sketch.items:
            match item:
                case Shape():
                    self._shape(item)
                case Arrow():
                    self._arrow(self._on_paper(item.tail), self._on_paper(item.head))
                case Label():
                    self._label(self._on_paper(item.at), pen.set(item.text, _LETTERING), item.side)
                case Dimension():
                    self._dimension(item)

    def box(self) -> Box:
        xs, ys = zip(*self._reach, strict=True)
        whole = Box(0, 0, 0, tuple(self._content))
        return Box(max(xs) - min(xs), max(ys) - min(ys), 0, ((-min(xs), -min(ys), whole),))

    def _on_paper(self, point: Point) -> Point:
        return ((point[0] - self._origin[0]) * self._scale, (point[1] - self._origin[1]) * self._scale)

    def _draw(self, code: str) -> None:
        self._content.append((0, 0, code))

    def _shape(self, shape: Shape) -> None:
        points = [self._on_paper(point) for point in shape.points]
        if shape.style == "axis":
            self._draw(line(points, 0.3, ink.GREY, "7 2 1 2"))
        elif shape.style == "line":
            self._draw(line(points, 0.6))
        else:
            fill = {"steel": ink.STEEL, "outline": ink.WHITE, "shaded": ink.SHADE}[shape.style]
            self._draw(polygon(points, fill, ink.BLACK, 0.4))

    def _arrow(self, tail: Point, head: Point) -> None:
        angle = math.atan2(tail[1] - head[1], tail[0] - head[0])
        barbs = [(head[0] + 5 * math.cos(angle + turn), head[1] + 5 * math.sin(angle + turn)) for turn in (-0.3, 0.3)]
        self._draw(line((tail, head), 0.6))
        self._draw(polygon((head, *barbs), ink.BLACK))

    def _label(self, at: Point, box: Box, side: str, turned: bool = False) -> None:
        across, up, dx, dy = _SIDES[side]
        width, height = (box.height, box.width) if turned else (box.width, box.height)
        x, y = at[0] + across * width + dx, at[1] + up * height + dy
        self._reach += [(x, y), (x + width, y + height)]
        if not turned:
            self._content.append((x, y + box.descent, box))
            return
        for along, rise, item in ink.flattened(box, 0, 0):
            if isinstance(item, Run):
                self._content.append((x + box.ascent - rise, y + along, item._replace(turned=True)))

    def _dimension(self, dimension: Dimension) -> None:
        upright, far = dimension.side in ("left", "right"), dimension.side in ("above", "right")
        edge, outward = (self._size[not upright], 1) if far else (0.0, -1)
        level = edge + outward * (_FIRST_TIER + _TIER * dimension.tier)
        start, end = ((value - self._origin[upright]) * self._scale for value in (dimension.start, dimension.end))

        def point(along: float, across: float) -> Point:
            return (across, along) if upright else (along, across)

        self._draw(line((point(start, level), point(end, level)), 0.3))
        for at in (start, end):
            self._draw(line((point(at, edge + 2 * outward), point(at, level + 2 * outward)), 0.3, ink.GREY))
            self._draw(line((point(at - 1.8, level - 1.8), point(at + 1.8, level + 1.8)), 0.7))
            self._reach.append(point(at, level + 2 * outward))
        size = number(round(abs(dimension.end - dimension.start), 1), self._pen.language)
        box = row((Symbol.named(dimension.symbol), f" = {size}") if dimension.symbol else (size,), _LETTERING)
        if dimension.symbol and box.width > abs(end - start) > row((size,), _LETTERING).width:
            box = row((size,), _LETTERING)
        middle = (start + end) / 2
        if box.width > abs(end - start) and dimension.symbol:
            middle = max(start, end) + box.width / 2 + 3
        self._label(point(middle, level + 1.5 if upright else level - 1), box, "left" if upright else "above", upright)


def _points(item: Shape | Label | Dimension | Arrow) -> Sequence[Point]:
    match item:
        case Shape():
            return item.points
        case Arrow():
            return (item.tail, item.head)
        case Label():
            return (item.at,)
    return ()
