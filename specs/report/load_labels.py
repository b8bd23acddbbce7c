"""Writes the values of the loads on a bar's scheme, so that none overlaps or can be taken for its neighbour's."""

from collections.abc import Sequence
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from stanchion.calc.core.diagrams import Action
from stanchion.calc.wording import Text, text
from stanchion.calc.wording.read_back import force_figure
from stanchion.calc.wording.symbols import Symbol
from stanchion.specs.report import ink
from stanchion.specs.report.bar_canvas import LETTERING, BarCanvas
from stanchion.specs.report.blocks import Pen

_LINE = 9.2
_GAP = 2.5
_SYMBOLS = {"along": "N", "across": "H", "moment": "M"}


class DrawnLoad(NamedTuple):
    """A load, with the point on paper beside which its label belongs."""

    action: Action
    at: float
    beyond: float

    @property
    def is_spread(self) -> bool:
        return self.action.at is None


def label_loads(pen: Pen, canvas: BarCanvas, loads: Sequence[DrawnLoad]) -> None:
    """Where there are too many point loads to label, a note leaves their values to the table of loads."""
    points = sorted((load for load in loads if not load.is_spread), key=lambda load: load.at)
    if points:
        (_beside_a_post if canvas.upright else _over_a_span)(pen, canvas, points)
    for load in (load for load in loads if load.is_spread):
        value = _value(pen, load.action)
        label = pen.set(text("report.diagram.along", value=value) if load.action.kind == "along" else value, LETTERING)
        length, width = canvas.size_of(label)
        places = sorted((canvas.length * step / 40 for step in range(2, 39)), key=lambda place: abs(place - load.at))
        if not canvas.write_if_free(label, ((at, load.beyond + _GAP + width / 2) for at in places)):
            canvas.write(label, (-length / 2 - 5, load.beyond / 2 + 1 + canvas.upright * (width / 2 + 10)))


def _over_a_span(pen: Pen, canvas: BarCanvas, loads: Sequence[DrawnLoad]) -> None:
    """Forces that stand close are labelled on end."""
    labelled = [(load, pen.set(_value(pen, load.action), LETTERING)) for load in loads]
    for load, label in (each for each in labelled if each[0].action.kind == "along"):
        canvas.write(label, (load.at - 10 + label.width / 2, load.beyond + _GAP + label.height / 2))
    forces = [each for each in labelled if each[0].action.kind != "along"]
    beyond = max(load.beyond for load in loads) + _GAP
    if all(b.at - a.at > (first.width + second.width) / 2 + 2 for (a, first), (b, second) in pairwise(forces)):
        for load, label in forces:
            canvas.write(label, (load.at, beyond + label.height / 2))
        return
    places = _spaced([load.at for load, _ in forces])
    if max(abs(place - load.at) for place, (load, _) in zip(places, forces, strict=True)) > _LINE:
        note = pen.set(pen.say("diagram.many_loads", count=len(forces)), LETTERING)
        canvas.write(note, ((places[0] + places[-1]) / 2, beyond + note.height / 2))
        return
    for place, (_, label) in zip(places, forces, strict=True):
        canvas.write(label, (place, beyond + label.width / 2), turned=True)


def _beside_a_post(pen: Pen, canvas: BarCanvas, loads: Sequence[DrawnLoad]) -> None:
    """The labels stand in one column in the order of their levels, with a leader to each that had to move far."""
    beyond = max(load.beyond for load in loads) + _GAP
    if len(loads) * _LINE > 0.8 * canvas.length:
        note = pen.set(pen.say("diagram.many_loads", count=len(loads)), LETTERING)
        canvas.write(note, (canvas.length / 2, beyond + note.height / 2), turned=True)
        return
    places = _spaced([load.at for load in loads])
    far = [abs(place - load.at) > _LINE for place, load in zip(places, loads, strict=True)]
    start = beyond + 7 * any(far)
    for place, load, is_far in zip(places, loads, far, strict=True):
        words = text("report.diagram.named", symbol=Symbol(_SYMBOLS[load.action.kind]), value=_value(pen, load.action))
        label = pen.set(words, LETTERING)
        canvas.write(label, (place, start + label.width / 2))
        if is_far:
            canvas.line(((load.at, load.beyond + 1), (load.at, beyond - 1), (place, start - 1)), 0.25, ink.GREY)


def _spaced(wanted: Sequence[float]) -> list[float]:
    """Moves places that are in order as little as will leave a line of text between them."""
    runs: list[list[float]] = []
    for index, place in enumerate(wanted):
        runs.append([place - index * _LINE])
        while len(runs) > 1 and fmean(runs[-2]) > fmean(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    return [start + index * _LINE for index, start in enumerate(fmean(run) for run in runs for _ in run)]


def _value(pen: Pen, load: Action) -> Text:
    """The arrow shows the sense, so the figure is a size. A load of both senses gives its range."""
    unit, per = ("line", 1.0) if load.at is None else ("moment", 1e6) if load.kind == "moment" else ("force", 1e3)
    low, high = (force_figure(size / per, pen.language) for size in (load.low, load.high))
    size = high if load.high >= -load.low else low
    if load.low < 0 < load.high:
        size = f"±{size}" if low == high else f"−{low}…{high}"
    return text("report.diagram.load", size=size, unit=text(f"loads.unit.{unit}"))
