"""Sets a bar's scheme and the diagrams of its forces together, at one scale of length."""

from collections.abc import Iterator, Sequence

import numpy as np

from stanchion.calc.core.diagrams import BarDiagrams
from stanchion.calc.wording import text
from stanchion.specs.report.bar_canvas import BarCanvas
from stanchion.specs.report.bar_diagram import draw_diagram
from stanchion.specs.report.bar_scheme import draw_scheme
from stanchion.specs.report.blocks import NOTE, Pen
from stanchion.specs.report.ink import Box, Placed, Style, flowed, shifted, stack
from stanchion.specs.report.pages import WIDTH, Block

_HEADING = Style(8, bold=True)
_SPAN, _HEIGHT, _PLAIN_HEIGHT, _TALLEST = 340.0, 160.0, 100.0, 300.0
_DEPTHS = (56.0, 42.0, 28.0, 16.0)
_GAP = 14.0


def bar_figures(pen: Pen, bars: Sequence[BarDiagrams]) -> Iterator[Block]:
    """The figures of one member, side by side where they fit, and the legend of their signs."""
    if not bars:
        return
    length = _SPAN
    if bars[0].upright:
        stations = max(len(bar.stations) for bar in bars)
        plain = stations == 2 and all(each.kind == "N" for bar in bars for each in bar.envelopes)
        length = _PLAIN_HEIGHT if plain else min(max(_HEIGHT, 28.0 * stations), _TALLEST)
    bare = {bar.title: _figure(pen, bar, length, WIDTH) for bar in bars if not bar.envelopes}
    # A scheme with no diagrams should stand beside the other plane, and not take a row of its own.
    room = WIDTH - sum(box.width + 1.5 * _GAP for box in bare.values())
    rows = flowed([bare.get(bar.title) or _figure(pen, bar, length, room) for bar in bars], WIDTH, 1.5 * _GAP)
    for row in rows:
        yield Block(shifted(row, (WIDTH - row.width) / 2), 8, keep=row is rows[-1])
    envelopes = [each for bar in bars for each in bar.envelopes]
    notes = ["envelope" if any(np.any(each.high != each.low) for each in envelopes) else "design"]
    notes += sorted({each.kind for each in envelopes} - {"Q"})
    yield from pen.paragraph(" ".join(pen.say(f"diagram.legend.{note}") for note in notes), NOTE, 4)


def canvases(pen: Pen, bar: BarDiagrams, length: float, depth: float) -> list[BarCanvas]:
    """The scheme and then each diagram."""
    found = [BarCanvas(length, bar.upright) for _ in range(1 + len(bar.envelopes))]
    draw_scheme(pen, bar, found[0])
    for envelope, canvas in zip(bar.envelopes, found[1:], strict=True):
        draw_diagram(pen, envelope, bar.stations, canvas, depth)
    return found


def _figure(pen: Pen, bar: BarDiagrams, length: float, room: float) -> Box:
    """The diagrams are made shallower until the figure is no wider than the room."""
    headings = [pen.set(text(f"report.diagram.{each.kind}"), _HEADING) for each in bar.envelopes]
    for depth in _DEPTHS:
        drawn = canvases(pen, bar, length, depth)
        picture = (_in_a_row if bar.upright else _one_under_another)(drawn, headings)
        if picture.width <= room:
            break
    return stack([picture, pen.set(bar.title, NOTE, max(picture.width, 85), 0.5)], 4, 0.5)


def _in_a_row(drawn: Sequence[BarCanvas], headings: Sequence[Box]) -> Box:
    """For a bar that stands. Its base is the baseline, so that the figures of both planes stand level."""
    extents = [canvas.extent for canvas in drawn]
    top = max((extent.end for extent in extents[1:]), default=0.0) + 8
    content: list[Placed] = []
    x = 0.0
    for canvas, extent, heading in zip(drawn, extents, (Box(0, 0, 0), *headings), strict=True):
        width = max(extent.high - extent.low, heading.width)
        axis = x + (width - extent.high - extent.low) / 2
        start = min(max(axis - heading.width / 2, x), x + width - heading.width)
        content += [(axis, 0, canvas.box()), (start, top, heading)]
        x += width + _GAP
    ascent = max(extents[0].end, top + _HEADING.size)
    return Box(x - _GAP, ascent, -min(extent.start for extent in extents), tuple(content))


def _one_under_another(drawn: Sequence[BarCanvas], headings: Sequence[Box]) -> Box:
    """For a bar that lies. Each heading stands to the left of its diagram's axis."""
    extents = [canvas.extent for canvas in drawn]
    named = max((heading.width for heading in headings), default=0.0) + 6
    left = max(named - min((extent.start for extent in extents[1:]), default=0.0), -extents[0].start)
    content: list[Placed] = []
    y = 0.0
    for canvas, extent, heading in zip(drawn, extents, (Box(0, 0, 0), *headings), strict=True):
        y -= max(extent.high, 4)
        content += [(left, y, canvas.box()), (0, y - 2.5, heading)]
        y += min(extent.low, -4) - _GAP / 2
    return Box(left + max(extent.end for extent in extents), 0, -y - _GAP / 2, tuple(content))
