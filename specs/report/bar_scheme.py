"""Draws the scheme of a bar: its supports, its loads with their greatest values, and its dimensions."""

import math
from collections.abc import Sequence
from itertools import pairwise

from stanchion.calc.core.diagrams import Action, BarDiagrams, Held
from stanchion.specs.report import ink
from stanchion.specs.report.bar_canvas import LETTERING, BarCanvas, Patch
from stanchion.specs.report.blocks import Pen
from stanchion.specs.report.ink import Box, Point
from stanchion.specs.report.load_labels import DrawnLoad, label_loads

_ARROW, _BAND, _SUPPORT, _TURN = 17.0, 8.0, 8.0, 7.0
_TIER = 12.0


def draw_scheme(pen: Pen, bar: BarDiagrams, canvas: BarCanvas) -> None:
    """Supports and dimensions are on the negative side, and loads on the positive one."""
    scale = canvas.length / bar.length
    canvas.line(((0, 0), (canvas.length, 0)), 1.8, ink.STEEL)
    canvas.taken.append(Patch(0, canvas.length, -1, 1))
    for support in bar.supports:
        _support(canvas, support, support.at * scale)
    band = _BAND if any(each.at is None and each.kind == "across" for each in bar.actions) else 0.0
    label_loads(pen, canvas, [DrawnLoad(each, *_load(canvas, each, scale, band)) for each in bar.actions])
    for at in (at * scale for at in bar.splices):
        canvas.strokes((((at + side, -4), (at + side, 4)) for side in (-0.9, 0.9)), 0.8)
        label = pen.set(pen.say("diagram.splice"), LETTERING._replace(colour=ink.GREY))
        canvas.write_if_free(label, [(at, -6 - canvas.size_of(label)[1] / 2)])
    for name, side in zip(bar.sides, (-1, 1), strict=True):
        if name:
            canvas.write(pen.set(name, LETTERING._replace(bold=True)), (-19, side * 11))
    _dimensions(pen, canvas, bar)


def _support(canvas: BarCanvas, support: Held, at: float) -> None:
    """A triangle is a hinge, a zigzag is a spring, and a plate across the bar holds it against turning."""
    outward = -1 if at == 0 else 1
    if support.across == support.turning == math.inf and support.along:
        _ground(canvas, (at, -9), (at, 9), (outward, 0))
        canvas.taken.append(Patch(at - 4, at + 4, -9, 9))
        return
    if support.turning:
        plate = ((at - 1.5, -6), (at + 1.5, -6), (at + 1.5, 6), (at - 1.5, 6))
        canvas.polygon(plate, ink.STEEL if support.turning == math.inf else ink.WHITE, ink.BLACK)
    if support.along and canvas.upright:
        canvas.polygon(((at, 0), (at - _SUPPORT, -5), (at - _SUPPORT, 5)), ink.WHITE, ink.BLACK)
        _ground(canvas, (at - _SUPPORT, -9), (at - _SUPPORT, 9), (-1, 0))
    elif support.across:
        back = _SUPPORT + (0 if support.along else 2.5)
        if support.across == math.inf:
            canvas.polygon(((at, 0), (at - 5, -_SUPPORT), (at + 5, -_SUPPORT)), ink.WHITE, ink.BLACK)
        else:
            canvas.line((at + 3 * rise, -back * step / 6) for step, rise in enumerate((0, 0, 1, -1, 1, -1, 0)))
        _ground(canvas, (at - 7, -back), (at + 7, -back), (0, -1))
    if not support.turning and at in (0, canvas.length):
        canvas.circle((at, 0), 1.6)
    canvas.taken.append(Patch(at - 7, at + 7, -_SUPPORT - 5, 0))


def _ground(canvas: BarCanvas, start: Point, end: Point, away: Point) -> None:
    canvas.line((start, end), 0.8)
    feet = ((start[0] + (end[0] - start[0]) * i / 5, start[1] + (end[1] - start[1]) * i / 5) for i in range(6))
    slant = (2.5 * (away[0] or -1), 2.5 * (away[1] or -1))
    canvas.strokes((foot, (foot[0] + slant[0], foot[1] + slant[1])) for foot in feet)


def _load(canvas: BarCanvas, load: Action, scale: float, band: float) -> tuple[float, float]:
    """Draws a load with a head for each sense that it has. Gives the point beside which its label belongs."""

    def arrow(tail: Point, head: Point, size: float = 5.0) -> None:
        for ends, acts in (((tail, head), load.high > 0), ((head, tail), load.low < 0)):
            if acts:
                canvas.arrow(*ends, size)
        (start, end), (low, high) = sorted((tail[0], head[0])), sorted((tail[1], head[1]))
        canvas.taken.append(Patch(start - 0.5, end + 0.5, low - 0.5, high + 0.5))

    length = canvas.length
    if load.at is None:
        count = round(length / 12)
        for at in (length * step / count for step in range(count + 1)):
            if load.kind == "across":
                arrow((at, 1.2), (at, band + 1.2), 3.0)
            elif 8 < at < length - 8:
                arrow((at + 4, -3.5), (at - 4, -3.5), 3.0)
        if load.kind == "across":
            canvas.line(((0, band + 1.2), (length, band + 1.2)), 0.4)
        return (length / 2 if load.kind == "across" else length / 4), band + 1.2
    at = load.at * scale
    if load.kind == "across":
        arrow((at, band + 1.2), (at, band + _ARROW))
        return at, band + _ARROW
    if load.kind == "along" and at >= length - 1e-6:
        arrow((at + 3 + _ARROW, 0), (at + 3, 0))
        return at + _ARROW - 2, 1.0
    if load.kind == "along":
        arrow((at + 13, 4.5), (at, 4.5))
        canvas.line(((at, 0), (at, 4.5)), 0.6)
        return at + 4, max(band + 1.2, _TURN)
    # The arc passes on the positive side; from its first point to its last it turns clockwise.
    angles = [math.radians(step * 20) for step in range(1, 9)][:: 1 if canvas.upright else -1]
    arc = [(at + _TURN * math.cos(angle), _TURN * math.sin(angle)) for angle in angles]
    canvas.line(arc)
    for ends, acts in ((arc[-2:], load.high > 0), (arc[1::-1], load.low < 0)):
        if acts:
            canvas.arrow(ends[0], (2 * ends[1][0] - ends[0][0], 2 * ends[1][1] - ends[0][1]), 4.0)
    canvas.taken.append(Patch(at - _TURN, at + _TURN, 0, _TURN))
    return at - 1, max(band + 1.2, _TURN)


def _dimensions(pen: Pen, canvas: BarCanvas, bar: BarDiagrams) -> None:
    """The finest chain most of whose figures have room, and then the whole length."""
    level, turned, scale = min(canvas.extent.low, -_SUPPORT) - _TIER, canvas.upright, canvas.length / bar.length

    def labels_of(chain: Sequence[float]) -> list[tuple[float, float, Box]]:
        return [(a * scale, b * scale, pen.set(f"{b - a:.0f}", LETTERING)) for a, b in pairwise(chain)]

    def has_room(chain: Sequence[float]) -> bool:
        return 2 * sum(box.width + 2 < end - start for start, end, box in labels_of(chain)) >= len(chain) - 1

    whole = (0.0, bar.length)
    held = tuple(sorted({*whole, *(each.at for each in bar.supports), *bar.splices}))
    for chain in dict.fromkeys((next(filter(has_room, (tuple(bar.stations), held)), whole), whole)):
        labels = labels_of(chain)
        if canvas.upright:
            level += _TIER / 2
        canvas.line(((0, level), (canvas.length, level)), 0.3)
        canvas.strokes(((at * scale, level - 2), (at * scale, level + 4)) for at in chain)
        canvas.strokes((((at * scale - 1.8, level - 1.8), (at * scale + 1.8, level + 1.8)) for at in chain), 0.7)
        for start, end, box in sorted(labels, key=lambda each: each[0] - each[1]):
            places = [(start + end) / 2] if box.width + 2 < end - start else []
            places += [-box.width / 2 - 3] * (start == 0) + [end + box.width / 2 + 3] * (end > canvas.length - 1e-6)
            rise = (box.height / 2 + 0.5) * (-1 if turned else 1)
            canvas.write_if_free(box, ((place, level + rise) for place in places), turned)
        level -= _TIER * (1.5 if canvas.upright else 1)
