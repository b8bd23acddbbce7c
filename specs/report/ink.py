"""Measured boxes of text and lines, in points. A box's origin is the left end of its baseline, with y up."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from reportlab.pdfbase.pdfmetrics import stringWidth

from stanchion.specs.fonts import Font

Point = tuple[float, float]

# Red, green and blue, as PDF writes them.
BLACK, GREY, RULE, WHITE = "0 0 0", ".36 .38 .41", ".72 .74 .77", "1 1 1"
TINT, SHADE, STEEL = ".94 .95 .96", ".8 .86 .93", ".3 .34 .4"
GREEN, AMBER, RED, PINK = ".08 .42 .2", ".62 .38 0", ".75 .08 .08", ".99 .92 .92"

ASCENT, DESCENT = 0.8, 0.24


class Style(NamedTuple):
    size: float = 9.0
    bold: bool = False
    colour: str = BLACK
    slanted: bool = False

    def scaled(self, factor: float) -> "Style":
        return self._replace(size=round(self.size * factor, 2))


class Run(NamedTuple):
    text: str
    style: Style
    stretch: float = 1.0
    """Of its height, for a tall bracket."""
    turned: bool = False


class Box(NamedTuple):
    width: float
    ascent: float
    descent: float
    content: tuple["Placed", ...] = ()

    @property
    def height(self) -> float:
        return self.ascent + self.descent


# A string holds PDF path operators.
Placed: TypeAlias = tuple[float, float, Box | Run | str]


@lru_cache(maxsize=20_000)
def _advance(text: str) -> float:
    return stringWidth(text, Font().register(), 1)


def word(text: str, style: Style) -> Box:
    return Box(_advance(text) * style.size, ASCENT * style.size, DESCENT * style.size, ((0, 0, Run(text, style)),))


def beside(boxes: Sequence[Box], gap: float = 0.0) -> Box:
    """On one baseline."""
    if len(boxes) == 1:
        return boxes[0]
    x, ascent, descent, content = 0.0, 0.0, 0.0, []
    for box in boxes:
        content.append((x, 0.0, box))
        x, ascent, descent = x + box.width + gap, max(ascent, box.ascent), max(descent, box.descent)
    return Box(max(x - gap, 0.0), ascent, descent, tuple(content))


def stack(boxes: Sequence[Box], gap: float = 0.0, align: float = 0.0) -> Box:
    """One under another, with the baseline of the first. ``align`` is 0 for left, 0.5 for centre and 1 for right."""
    if len(boxes) == 1:
        return boxes[0]
    width, ascent = max((box.width for box in boxes), default=0.0), boxes[0].ascent if boxes else 0.0
    y, content = ascent + gap, []
    for box in boxes:
        content.append(((width - box.width) * align, y - gap - box.ascent, box))
        y -= gap + box.height
    return Box(width, ascent, -y if boxes else 0.0, tuple(content))


def flowed(boxes: Sequence[Box], width: float, gap: float) -> list[Box]:
    """As many to a line as fit."""
    rows: list[list[Box]] = []
    used = width
    for box in boxes:
        if used + gap + box.width > width:
            rows.append([])
            used = -gap
        rows[-1].append(box)
        used += gap + box.width
    return [beside(each, gap) for each in rows]


def shifted(box: Box, right: float = 0.0, up: float = 0.0) -> Box:
    return Box(box.width + right, box.ascent + up, box.descent - up, ((right, up, box),))


def spread(left: Box, right: Box, width: float) -> Box:
    return beside([left, Box(width - left.width - right.width, 0, 0), right])


def line(points: Iterable[Point], weight: float = 0.5, colour: str = BLACK, dashes: str = "") -> str:
    return f"{colour} RG {weight:.2f} w [{dashes}] 0 d {_path(points)} S"


def polygon(points: Iterable[Point], fill: str, edge: str = "", weight: float = 0.5) -> str:
    return f"{fill} rg {edge or fill} RG {weight:.2f} w {_path(points)} {'b' if edge else 'f'}"


def strokes(lines: Iterable[Iterable[Point]], weight: float, colour: str = BLACK) -> str:
    """Many lines in one path."""
    return f"{colour} RG {weight:.2f} w {' '.join(map(_path, lines))} S"


def circle(middle: Point, radius: float, fill: str) -> str:
    (x, y), r, k = middle, radius, 0.5523 * radius
    quarters = ((r, k, k, r, 0, r), (-k, r, -r, k, -r, 0), (-r, -k, -k, -r, 0, -r), (k, -r, r, -k, r, 0))
    curves = " ".join(" ".join(f"{value:.2f}" for value in each) + " c" for each in quarters)
    return f"1 0 0 1 {x:.2f} {y:.2f} cm {fill} rg {BLACK} RG .5 w {r:.2f} 0 m {curves} b"


def band(width: float, height: float, fill: str) -> str:
    return f"{fill} rg 0 0 {width:.2f} {height:.2f} re f"


def flattened(box: Box, x: float, y: float) -> Iterator[tuple[float, float, Run | str]]:
    """In the order of reading."""
    waiting: list[Placed] = [(x, y, box)]
    while waiting:
        x, y, item = waiting.pop()
        if isinstance(item, Box):
            waiting += [(x + dx, y + dy, inner) for dx, dy, inner in reversed(item.content)]
        else:
            yield x, y, item


def _path(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.2f} {y:.2f} {'l' if index else 'm'}" for index, (x, y) in enumerate(points))
