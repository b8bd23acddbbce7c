"""Draws the diagram of one force along a bar: hatched, signed, and labelled at its peaks, ends and jumps."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from stanchion.calc.core.diagrams import NOISE, Envelope
from stanchion.calc.core.formula import Values
from stanchion.calc.wording import number, text
from stanchion.specs.report import ink
from stanchion.specs.report.bar_canvas import LETTERING, BarCanvas, Patch
from stanchion.specs.report.blocks import Pen
from stanchion.specs.report.ink import Box

_HATCH = 3.5
_SIGN = 3.6
_LEAST_SHARE = 0.006  # of the peak, under which a value gets no figure
_MOST_STATIONS = 18
_FARTHEST = 7.0  # that a label may stand beyond its own ordinate, to clear the curve
_PEAK, _END, _JUMP = range(3)


class _Side(NamedTuple):
    """The part of an envelope that has one sign."""

    sign: int
    towards: int
    """The side of the bar on which it is drawn."""
    along: Values
    sizes: Values
    """In N or N·mm, never negative."""
    scale: float


class _Mark(NamedTuple):
    """A value to label."""

    rank: int
    at: float
    size: float
    lean: int
    """Where its label had better stand along the bar: before the place, on it, or after it."""
    side: _Side


def draw_diagram(pen: Pen, envelope: Envelope, stations: Sequence[float], canvas: BarCanvas, depth: float) -> None:
    """``depth`` is the room for both signs together. A moment is drawn on the side that it stretches."""
    scale = canvas.length / float(envelope.places[-1])
    along, noise = envelope.places * scale, NOISE[envelope.kind]
    reach = max(float(envelope.high.max()), 0.0) - min(float(envelope.low.min()), 0.0)
    widest = 0.75 if envelope.kind != "N" else 0.4 if canvas.upright else 0.25
    ordinate = min(depth / reach, widest * depth / envelope.peak)
    sides = [
        _Side(sign, -sign if envelope.kind == "M" else sign, *_positive_part(along, sign * values), ordinate)
        for sign, values in ((1, envelope.high), (-1, envelope.low))
        if np.max(sign * values) > noise
    ]
    for side in sides:
        _area(canvas, side)
    canvas.line(((-1.5, 0), (canvas.length + 1.5, 0)), 1.3)
    # The force at a place between those of the envelope is not known exactly, so it gets no figure.
    places = [at * scale for at in stations if np.any(np.abs(envelope.places - at) < 1e-6)]
    places = places if len(places) <= _MOST_STATIONS else [places[0], places[-1]]
    marks = [mark for side in sides for mark in _marks(side, places, noise, _LEAST_SHARE * envelope.peak)]
    for mark in sorted(marks, key=lambda mark: (mark.rank, -mark.size)):
        _label(canvas, mark, _figure(pen, envelope, mark.side.sign * mark.size, mark.rank == _PEAK))
    if envelope.kind == "N" and len(sides) == 1:
        _least_force(pen, canvas, envelope, along, sides[0])
    for side in sides if envelope.kind != "M" else ():
        _signs(canvas, side)


def _positive_part(along: Values, values: Values) -> tuple[Values, Values]:
    """With a point of its own wherever the curve passes zero."""
    before = np.flatnonzero(values[:-1] * values[1:] < 0)
    share = values[before] / (values[before] - values[before + 1])
    zeros = along[before] + share * (along[before + 1] - along[before])
    return np.insert(along, before + 1, zeros), np.maximum(np.insert(values, before + 1, 0.0), 0.0)


def _area(canvas: BarCanvas, side: _Side) -> None:
    across = side.sizes * side.scale * side.towards
    curve = list(dict.fromkeys(zip(side.along.round(2).tolist(), across.round(2).tolist(), strict=True)))
    outline = [(0.0, 0.0), *curve, (canvas.length, 0.0)]
    canvas.polygon(outline, ink.TINT)
    places = np.linspace(0, canvas.length, round(canvas.length / _HATCH) + 1)[1:-1]
    hatches = zip(places.tolist(), np.interp(places, side.along, across).tolist(), strict=True)
    canvas.strokes((((at, 0.0), (at, end)) for at, end in hatches if abs(end) > 0.5), 0.25, ink.GREY)
    canvas.line(outline, 0.7)


def _marks(side: _Side, stations: Sequence[float], noise: float, least: float) -> Iterator[_Mark]:
    """Both ends of each stretch between stations, and any crest within it. A level run is labelled once."""
    along, sizes, found = side.along, side.sizes, []
    for start, end in pairwise(stations):
        first, last = int(np.searchsorted(along, start + 1e-6)) - 1, int(np.searchsorted(along, end - 1e-6))
        crest = first + int(np.argmax(sizes[first : last + 1]))
        inner = [crest] if sizes[crest] > max(sizes[first], sizes[last]) + noise else []
        found += [(first, 1), *((index, 0) for index in inner), (last, -1)]
    peak = float(sizes.max())
    for _, run in groupby(found, lambda each: round(sizes[each[0]] / noise / 2)):
        same = list(run)
        (first, lean), last = same[0], same[-1][0]
        level = np.ptp(sizes[first : last + 1]) <= 2 * noise
        places = [((along[first] + along[last]) / 2, lean * (len(same) == 1))]
        for at, own_lean in places if level else [(along[index], each) for index, each in same]:
            at_end = min(along[first] - stations[0], stations[-1] - along[last]) < 1e-6
            rank = _PEAK if sizes[first] >= peak - noise else _END if at_end else _JUMP
            if sizes[first] > max(noise, least):
                yield _Mark(
                    rank, float(at), float(sizes[first : last + 1].max() if level else sizes[first]), own_lean, side
                )


def _figure(pen: Pen, envelope: Envelope, value: float, bold: bool = False) -> Box:
    return pen.set(_printed(pen, envelope, value), LETTERING._replace(bold=bold))


def _printed(pen: Pen, envelope: Envelope, value: float) -> str:
    """All the figures of one diagram have the same precision."""
    unit = 1e6 if envelope.kind == "M" else 1e3
    decimals = 1 if envelope.peak >= 10 * unit else 2 if envelope.peak >= unit else 3
    return number(round(value / unit, decimals), pen.language).replace("-", "−")


def _label(canvas: BarCanvas, mark: _Mark, label: Box) -> None:
    """Outside the curve and clear of the other labels. A value between the ends that finds no room is left out."""
    side, (length, width) = mark.side, canvas.size_of(label)
    own, step = mark.size * side.scale, length / 2 + 1
    shifts = dict.fromkeys((0, mark.lean, -mark.lean) if mark.lean else (0, 1, -1))
    places = []
    for middle in (mark.at + shift * step for shift in shifts):
        limits = (middle - length / 2, middle + length / 2)
        under = side.sizes[(side.along >= limits[0]) & (side.along <= limits[1])]
        edges = np.interp(limits, side.along, side.sizes, 0.0, 0.0)
        clear = max(float(np.max([*under, *edges])) * side.scale, own)
        if clear - own <= _FARTHEST:
            places.append((round((clear - own) / 3), (middle, side.towards * (clear + 2 + canvas.upright + width / 2))))
    middles = [middle for _, middle in sorted(places, key=lambda each: each[0])]
    if mark.rank != _JUMP:
        beyond = -step - 1 if mark.at < canvas.length / 2 else canvas.length + step + 1
        middles += [(beyond, side.towards * max(own, width / 2 + 1))] * (abs(beyond - mark.at) < 2 * step + 2)
    # Beside a standing bar the dot would read as a minus.
    if canvas.write_if_free(label, middles) and not canvas.upright:
        canvas.circle((mark.at, side.towards * own), 0.8, ink.BLACK)


def _least_force(pen: Pen, canvas: BarCanvas, envelope: Envelope, along: Values, side: _Side) -> None:
    """Where the axial force keeps its sign, its least value is dashed, and written behind the axis at the start."""
    least, most = (envelope.low, envelope.high)[:: side.sign]
    if np.max(np.abs(most - least)) > NOISE["N"] and np.any(np.abs(least) > NOISE["N"]):
        canvas.line(zip(along.tolist(), (least * side.scale).tolist(), strict=True), 0.6, dashes="2.5 1.5")
        label = pen.set(text("report.diagram.least", size=_printed(pen, envelope, float(least[0]))), LETTERING)
        length, width = canvas.size_of(label)
        canvas.write_if_free(label, [(length / 2, -side.towards * (width / 2 + 2))])


def _signs(canvas: BarCanvas, side: _Side) -> None:
    """A ringed sign stands in each area that is wide enough for it."""
    places = np.linspace(0, canvas.length, 81)
    depths = np.interp(places, side.along, side.sizes) * side.scale
    for is_wide, run in groupby(range(len(places)), lambda index: depths[index] > 2 * _SIGN + 1.5):
        indices = list(run)
        if is_wide and places[indices[-1]] - places[indices[0]] > 2 * _SIGN + 2:
            at = float(np.average(places[indices], weights=depths[indices]))
            near = np.abs(places - at) <= _SIGN + 1
            across, arm = side.towards * float(depths[near].min()) / 2, _SIGN - 1.4
            if canvas.is_free(Patch.around((at, across), (2 * _SIGN, 2 * _SIGN))):
                canvas.circle((at, across), _SIGN)
                bars = [((at - arm, across), (at + arm, across)), ((at, across - arm), (at, across + arm))]
                canvas.strokes(bars if side.sign > 0 else [bars[canvas.upright]], 0.7)
