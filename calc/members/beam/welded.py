"""The search for the lightest welded girder: its section, its narrowed flanges, its stiffeners and its splices."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice

import numpy as np

from stanchion.calc.core.check import LIMIT, Rule
from stanchion.calc.core.formula import Values
from stanchion.calc.fastening.fillet import CRATER
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.duty import Duty
from stanchion.calc.members.beam.girder_sections import bands, changes, girder_sections, is_usual
from stanchion.calc.members.beam.props import Places
from stanchion.calc.members.beam.ribs import CORNER, least_stiffener_width, screen_bearing_ribs, screen_stiffeners
from stanchion.calc.members.beam.rules import section_rules, span_rules, stiffened_rules, worst_along
from stanchion.calc.members.beam.sized import SizedBeam, Splicing, finish
from stanchion.calc.members.beam.splice_places import Placing, first_placing, loads_may_bear, placings
from stanchion.calc.members.beam.stiffener_layouts import lopsided_layouts, stiffener_layouts
from stanchion.calc.wording import text

_TRIES = 6  # girders of one band whose ribs and splice are sized in full
_FEWER_TRIES, _MANY_FAILURES = 2, 30
_LENIENT = 1.08  # the screens take the thickest ribs, whose steel is weaker, so a thorough search allows them this
_MISSES, _MISSED_LAYOUTS = 3, 16
_PATIENCE, _WIDEST_BAND = 3, 16  # after so many bands in vain, each is twice as wide as the last, up to so many steps
_WORTH_LOPSIDING = 0.95  # stiffeners that are not symmetric must bring the girder down to this share of its mass
_WELDED_END = 720.0  # N that a pair of stiffeners takes through its welds, per mm² of the welded end of one
_WIDE_STIFFENER = 160.0
_MOST_PAIRS = 30_000  # of a girder and a layout of stiffeners, in one band
_OF_THE_SECTION = ("flange.edge_min", "flange.wrench", "flange.grip")  # rules of a splice that no place mends

_Ranked = tuple[float, int, LoadedBeam]
"""What a girder costs, as an area; then its row in a batch, and that batch."""


def size_welded(duty: Duty, splicing: Splicing) -> SizedBeam:
    """Finds the lightest girder that passes. If there is none, it gives the nearest miss."""
    usual = _Search(duty, splicing, stiffener_layouts(duty))
    if girder := _or_lopsided(usual):
        return girder
    if girder := _Search(duty, splicing, stiffener_layouts(duty, thorough=True), thorough=True).lightest():
        girder = _as_if_given(girder, splicing)
        return girder if is_usual(girder.bar) else girder.noting(text("beam.fallback.proportions"))
    return min(usual.failed or usual.misses(), key=lambda sized: sum(not check.ok for check in sized.checks))


def _or_lopsided(search: "_Search") -> SizedBeam | None:
    """The girder that this search finds; or a much lighter one, whose stiffeners give way to a given splice."""
    duty, asked, girder = search.duty, search.duty.asked, search.lightest()
    sizes_given = all((asked.h, asked.b, asked.tw, asked.tf, asked.b_end))
    if (girder and sizes_given) or not (layouts := lopsided_layouts(duty)):
        return girder
    other = _Search(duty, search.splicing, layouts).lightest()
    if not other or (girder and other.mass > _WORTH_LOPSIDING * girder.mass):
        return girder
    return other if sizes_given else _as_if_given(other, search.splicing)


def _as_if_given(girder: SizedBeam, splicing: Splicing) -> SizedBeam:
    """Takes a usual layout of stiffeners if one will do, as the search will when these sizes are given back."""
    duty = girder.bar.duty
    given = replace(duty, asked=girder.resolved, splice=girder.resolved_splice)
    again = _or_lopsided(_Search(given, splicing, stiffener_layouts(given)))
    return finish(replace(again.bar, duty=duty), splicing) if again else girder


@dataclass
class _Search:
    """Screens the candidates a band of area at a time, and sizes the ribs and the splice of the lightest only."""

    duty: Duty
    splicing: Splicing
    layouts: list[Places]
    thorough: bool = False
    failed: list[SizedBeam] = field(default_factory=list)
    bands_tried: int = 0
    """How many bands have held girders that are strong enough, whatever their stiffeners and splices then did."""

    def __post_init__(self) -> None:
        self.sections = girder_sections(self.duty, self.thorough)
        self._placings: dict[Places, list[Placing]] = {}

    def lightest(self) -> SizedBeam | None:
        best, least_cost = None, np.inf
        if not any(map(self._placings_of, self.layouts)):
            return None
        for batch in bands(self.duty, self.sections, self.thorough, self._band_width):
            if batch.mean_area.min() >= least_cost:
                break
            tries = _TRIES if len(self.failed) < _MANY_FAILURES else _FEWER_TRIES
            for cost, row, bars in islice(sorted(self._screened(batch, least_cost), key=lambda each: each[:2]), tries):
                if cost >= least_cost:
                    break
                if (sized := finish(bars.one(row), self.splicing)).ok:
                    best, least_cost = sized, cost
                    break
                self.failed.append(sized)
        return best

    def misses(self) -> list[SizedBeam]:
        """The girders that come nearest to passing along the span, to show what blocks."""
        duty = self.duty
        sample = self.sections.take(
            np.unique(np.linspace(0, len(self.sections) - 1, min(1500, _MOST_PAIRS // len(self.layouts))).astype(int))
        )
        b_end = np.minimum(duty.asked.b_end or sample.b, sample.b)
        plain = LoadedBeam(duty, sample, b_end, np.where(b_end < sample.b, changes(duty)[0], 0.0))
        found = []
        layouts = [layout for layout in self.layouts if self._placings_of(layout)] or self.layouts
        for layout in layouts[:: 1 + len(layouts) // _MISSED_LAYOUTS]:
            bars = _spliced(replace(plain, stiffeners=layout), (*self._placings_of(layout), first_placing(duty))[0])
            along = worst_along(parts := span_rules(bars))
            parts += [*screen_bearing_ribs(bars), *(screen_stiffeners(bars) if layout else ())]
            parts += self.splicing.screen(bars) if duty.splice else ()
            failures = sum(worst_along([rule]) > LIMIT for rule in parts) + np.zeros(len(along))
            row = int(np.lexsort((failures, np.maximum(along, 1)))[0])
            found.append(((max(along[row], 1), failures[row], len(layout)), bars.one(row)))
        return [finish(bar, self.splicing) for _, bar in sorted(found, key=lambda miss: miss[0])[:_MISSES]]

    def _band_width(self) -> int:
        """Bands widen once the lightest girders prove of no use, so that a hopeless search soon ends."""
        doublings = self.bands_tried + 2 if self.thorough else self.bands_tried - _PATIENCE
        return min(1 << max(doublings, 0), _WIDEST_BAND)

    def _placings_of(self, layout: Places) -> list[Placing]:
        if layout not in self._placings:
            self._placings[layout] = placings(self.duty, layout)
        return self._placings[layout]

    def _screened(self, batch: LoadedBeam, least_cost: float) -> Iterator[_Ranked]:
        """The girders that pass along the span and may take ribs and splices, with each layout of stiffeners."""
        batch = _spliced(batch, first_placing(self.duty))
        batch = _passing(batch, section_rules(batch))
        if len(batch.section):
            batch = _passing(batch, screen_bearing_ribs(batch), self._allowed)
        if len(batch.section) and self.duty.splice:
            batch = _passing(batch, [rule for rule in self.splicing.screen(batch) if rule.id.endswith(_OF_THE_SECTION)])
        if not len(batch.section):
            return
        self.bands_tried += 1
        batch = batch.take(slice(None, None, 1 + len(batch.section) * len(self.layouts) // _MOST_PAIRS))
        width = least_stiffener_width(batch)
        for layout in self.layouts:
            stiffened = batch.mean_area + _stiffeners_area(batch, layout, width)
            fits = stiffened < least_cost
            if layout and not self.thorough:
                fits &= 2 * width + batch.section.tw <= batch.b_end
            if not fits.any() or not self._placings_of(layout):
                continue
            rows = np.flatnonzero(fits)
            bars = replace(batch.take(rows), stiffeners=layout)
            yield from self._with_splices(bars, stiffened[rows, 0], least_cost)

    def _with_splices(self, bars: LoadedBeam, area: Values, least_cost: float) -> Iterator[_Ranked]:
        """Each girder with the first placing of its splices that has room, if it passes with that."""
        waiting = np.ones(len(area), dtype=bool)
        stiffened: dict[tuple[int, bool], Values] = {}
        for placing in self._placings_of(bars.stiffeners):
            waiting &= area * placing.handicap < least_cost
            if not waiting.any():
                return
            spliced, kind = _spliced(bars, placing), (len(placing.places), placing.under_loads)
            if kind not in stiffened:
                stiffened[kind] = self._stiffened(spliced, heavier=len(placing.places) != len(bars.splices))
            # Another splice, or a load on one, only asks more of the span.
            waiting &= stiffened[kind]
            rows = np.flatnonzero(waiting)
            if len(rows) and placing.places:
                rules = self.splicing.screen(spliced.take(rows))
                fits = worst_along(rules) <= LIMIT
                if not self.thorough:
                    # A splice leaves its best place for lack of room, and not to save a little flange.
                    cramped = worst_along(rule for rule in rules if rule.id.endswith(".room")) > LIMIT
                    waiting[rows[~cramped]] = False
                rows = rows[fits]
            waiting[rows] = False
            yield from ((float(area[row] * placing.handicap), int(row), spliced) for row in rows)

    def _stiffened(self, bars: LoadedBeam, heavier: bool) -> Values:
        """Which girders pass with their stiffeners. Those that are ``heavier`` by a splice are checked anew."""
        fits = worst_along(span_rules(bars) if heavier else stiffened_rules(bars)) <= LIMIT
        if bars.stiffeners and fits.any():
            fits = fits & (worst_along(screen_stiffeners(bars)) <= self._allowed)
        return fits

    @property
    def _allowed(self) -> float:
        return _LENIENT if self.thorough else LIMIT


def _stiffeners_area(bars: LoadedBeam, layout: Places, least_width: Values) -> Values:
    """Estimates the volume of the stiffeners per length of girder. They are alike, so the most loaded one sizes all."""
    duty, area = bars.duty, least_width**2 / 13
    carried = [force for at, force in duty.design.points if any(abs(at - x) <= 1 for x in layout)]
    if carried and loads_may_bear(duty):
        # The load enters through the welds to the top flange, whose leg is bound by the stiffener's thickness.
        width = np.maximum(np.minimum((bars.b_end - bars.section.tw) / 2, _WIDE_STIFFENER), least_width)
        area = np.maximum(area, max(carried) / _WELDED_END * width / (width - CORNER[0] - CRATER))
    return 2 * len(layout) * area * bars.hw.value / duty.length


def _spliced(bars: LoadedBeam, placing: Placing) -> LoadedBeam:
    if (bars.splices, bars.loads_on_splices) == placing[:2]:
        return bars
    return replace(bars, splices=placing.places, loads_on_splices=placing.under_loads)


def _passing(bars: LoadedBeam, rules: list[Rule], allowed: float = LIMIT) -> LoadedBeam:
    return bars.take(np.flatnonzero(worst_along(rules) <= allowed))
