"""The division of bars into elements, each of one section. The user never sees the elements."""

import math
from bisect import bisect, insort
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np

from stanchion.calc.analysis.arrays import Array, ranges
from stanchion.calc.analysis.errors import BadModel
from stanchion.calc.analysis.frame import Bar, Section, VaryingSection
from stanchion.calc.analysis.layout import Layout
from stanchion.calc.wording import text

DIVISIONS = 8
"""With this many elements, the critical load of a bar with both ends fixed is 0.05 % too high."""
SAME_PLACE = 1e-9
"""Two places on a bar are one if they differ by less than this share of its length."""
_SHORTEST = 1 / 300
"""A shorter element, as a share of its bar, would cost more in rounding than it gains."""
_FINEST = 1 / 200
"""For the same reason a short bar gets fewer elements: they need be no shorter than this share of the frame."""
_COARSEST = 1.2
"""An element with a greater l·√(N/(E·I)) would overrate its critical load by more than 0.3 %."""
_SHEAR_WEIGHT = 40.0
"""Shear strain adds an error of l²·N²/(12·E·I·G·A). Weighted so, it stays within the same 0.3 %."""
_MOST = 100
_SECTION_CHANGE = 0.02
"""An element is halved while a property differs by more than this between its quarter points."""
_WARPING_CUTS = (0.4, 0.9, 1.6, 2.6, 4.0, 6.5, 11.0)
"""A bimoment dies away from an end or a torque, so cuts stand at these multiples of √(E·Iw/(G·It)) from it."""
_NO_WARPING = 1 / 500
"""A section is taken not to warp if √(E·Iw/(G·It)) is less than this share of the bar's length."""


class Mesh:
    """The elements of all bars, in the order of the bars and from each bar's start.

    ``marks`` gives the places on some bars, by their numbers, where a cut is wanted. ``least`` gives the
    fewest elements that each bar may have.
    """

    def __init__(
        self, layout: Layout, divisions: int, marks: Mapping[int, Sequence[float]], least: Array | int = 1
    ) -> None:
        if not isinstance(divisions, int) or not 1 <= divisions <= _MOST:
            raise BadModel(text("analysis.bad.divisions"))
        self.layout, frame = layout, layout.frame
        varying = [number for number, bar in enumerate(frame.bars) if isinstance(bar.section, VaryingSection)]
        if varying:
            layout.bars.require(~layout.tension_only[varying], "varying_tie", np.array(varying))
        wanted, fewest = np.full(len(frame.bars), divisions), np.full(len(frame.bars), least)
        if uneven := (range(len(frame.bars)) if frame.warping else varying):
            wanted[uneven] = max(divisions, DIVISIONS)
            fewest[uneven] = np.maximum(fewest[uneven], np.minimum(layout.lengths[uneven] * 1000 // layout.size, 3))
        worthwhile = np.ceil(layout.lengths / (_FINEST * layout.size)).astype(int)
        counts = np.where(layout.tension_only, 1, np.maximum(np.minimum(wanted, worthwhile), fewest))
        cuts = {
            number: _cuts(layout, number, int(counts[number]), marks.get(number, ()))
            for number in {*uneven, *marks}
            if not layout.tension_only[number]
        }
        for number, places in cuts.items():
            counts[number] = len(places) - 1
        self.last = counts.cumsum() - 1
        self.first = self.last - counts + 1
        self.bar, rank = ranges(np.zeros_like(counts), counts)
        self.length = (layout.lengths / counts)[self.bar]
        self.start = rank * self.length
        for number, places in cuts.items():
            own = slice(self.first[number], self.last[number] + 1)
            self.start[own], self.length[own] = places[:-1], np.diff(places)
        self._read_sections(varying)

    def __len__(self) -> int:
        return len(self.bar)

    def locate(self, bars: Array, x: Array) -> Array:
        """Return the element that holds each place. A place on a cut belongs to the element after the cut."""
        if len(self) == len(self.first):
            return bars
        lengths = self.layout.lengths
        starts = 2 * self.bar + self.start / lengths[self.bar]
        found: Array = starts.searchsorted(2 * bars + x / lengths[bars] + SAME_PLACE) - 1
        return found

    def finer(self, N: Array) -> Array | None:
        """Return the fewest elements that each bar needs under the elements' compression, or None if it has them."""
        N = np.where(self.is_tie, 0.0, np.maximum(N, 0.0))
        planes = [(self.EIy, self.GAz), *([] if self.layout.frame.plane else [(self.EIz, self.GAy)])]
        squares = [N / EI * (1 + _SHEAR_WEIGHT * np.minimum(N / GA, 1.0)) for EI, GA in planes]
        waves = self.length * np.sqrt(np.max(squares, axis=0))
        counts = self.last - self.first + 1
        if not (waves > _COARSEST)[counts[self.bar] < _MOST].any():
            return None
        # An unbounded force comes from a bar that has too few elements to buckle at all.
        per_bar = np.minimum(waves * self.layout.lengths[self.bar] / self.length / 0.8, DIVISIONS * counts[self.bar])
        needed: Array = np.ceil(np.minimum(np.maximum.reduceat(per_bar, self.first), _MOST)).astype(int)
        return needed

    def _read_sections(self, varying: Sequence[int]) -> None:
        layout, frame, blank = self.layout, self.layout.frame, Section(0.0)
        rows = [(*bar.material, *(bar.section if isinstance(bar.section, Section) else blank)) for bar in frame.bars]
        table = np.array(rows, dtype=float)[self.bar]
        for number in varying:
            own = slice(self.first[number], self.last[number] + 1)
            table[own, 3:] = [_section(frame.bars[number], x) for x in self.start[own] + self.length[own] / 2]
        E, G, self.expansion, A, Iy, Iz, It, Iw, Ay, Az, self.ys, self.zs, self.yj, self.zj = table.T
        self.is_tie = layout.tension_only[self.bar]
        if self.is_tie.any():
            # A tie needs only an area: what is not given is that of a round rod.
            for column in (Iy, Iz, It):
                blanks = self.is_tie & (column == 0)
                column[blanks] = A[blanks] ** 2 / (4 * math.pi)
        layout.bars.require(np.isfinite(table[:, :8]) & (table[:, :8] >= 0), "section", self.bar)
        layout.bars.require(np.isfinite(table[:, 10:]), "section", self.bar)
        needed = [0, 1, 3, 4, 8, 9] if frame.plane else [0, 1, 3, 4, 5, 6, 8, 9]
        layout.bars.require(table[:, needed] > 0, "section", self.bar)
        self.A, self.EA, self.EIy, self.EIz, self.GAy, self.GAz = A, E * A, E * Iy, E * Iz, G * Ay, G * Az
        self.GIt, self.EIw = G * It, E * Iw
        self.warps = self.EIw > self.GIt * (_NO_WARPING * layout.lengths[self.bar]) ** 2


def _section(bar: Bar, x: float) -> Section:
    return bar.section if isinstance(bar.section, Section) else bar.section.at(float(x))


def _cuts(layout: Layout, number: int, divisions: int, marks: Sequence[float]) -> list[float]:
    """Return the ends of one bar's elements. Of two cuts that are too close, the more important one stays."""
    bar, length = layout.frame.bars[number], float(layout.lengths[number])
    cuts, steps = [0.0, length], () if isinstance(bar.section, Section) else bar.section.steps
    shortest = max(_SHORTEST * length, min(layout.size / 1000, length / 50))

    def add(x: float, room: float) -> None:
        after = bisect(cuts, x)
        if 0 < after < len(cuts) and min(x - cuts[after - 1], cuts[after] - x) >= max(room, shortest):
            insort(cuts, x)

    if not all(0 <= x <= length * (1 + SAME_PLACE) for x in steps):
        raise BadModel(text("analysis.bad.beyond", what=text("analysis.item.bar", name=str(bar.name))))
    for x in (*steps, *marks):
        add(x, 0.0)
    for origin in list(cuts) if layout.frame.warping else ():
        decay, section = _decay_length(bar, origin), _section(bar, origin)
        # By Wagner's term a tee can twist on a very short length, just where its moment peaks.
        if decay > _NO_WARPING * length or 0 < origin < length or section.zj or section.yj:
            for distance in (max(decay, 3 * shortest) * multiple for multiple in _WARPING_CUTS):
                if distance < 3 * length / divisions:
                    add(origin - distance, distance / 4)
                    add(origin + distance, distance / 4)
    filled = [0.0]
    for low, high in pairwise(cuts):
        count = math.ceil((high - low) / length * divisions - 1e-6)
        filled += [low + (high - low) * (step + 1) / count for step in range(count)]
    if isinstance(bar.section, Section):
        return filled
    return [0.0, *(x for low, high in pairwise(filled) for x in _halved(bar, low, high, shortest))]


def _decay_length(bar: Bar, x: float) -> float:
    section = _section(bar, x)
    warping, twisting = bar.material.E * section.Iw, bar.material.G * section.It
    return math.sqrt(warping / twisting) if warping > 0 and twisting > 0 else 0.0


def _halved(bar: Bar, low: float, high: float, shortest: float) -> Iterator[float]:
    """Yield the far ends of pieces that are short enough to be taken as uniform."""
    one, other = (_section(bar, low + share * (high - low))[:7] for share in (0.25, 0.75))
    changes = any(abs(a - b) > _SECTION_CHANGE * min(a, b) for a, b in zip(one, other, strict=True))
    if changes and high - low >= 2 * shortest:
        yield from _halved(bar, low, (low + high) / 2, shortest)
        yield from _halved(bar, (low + high) / 2, high, shortest)
    else:
        yield high
