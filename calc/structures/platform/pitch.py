"""The choice of the deck beams' pitch, by the mass of steel in the deck, the beams and the girders together."""

import heapq
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.materials.stock import DENSITY
from stanchion.calc.members.beam.estimate import Demand, likely_welded
from stanchion.calc.members.beam.rolled import rolled_candidates
from stanchion.calc.members.beam.shipping import splice_of
from stanchion.calc.sections.section import Section
from stanchion.calc.structures.beam.section_type import type_of
from stanchion.calc.structures.platform.deck import SizedDeck, size_deck, steel_weight
from stanchion.calc.structures.platform.floor import Floor
from stanchion.calc.structures.platform.floor_limits import deepest_girder, least_girder_depth
from stanchion.calc.structures.platform.floor_sizing import bare_floor
from stanchion.calc.structures.platform.layout import Layout
from stanchion.calc.structures.platform.member_types import may_be_rolled

_COMPARED = 3  # so many floors are sized before the first is chosen, for the report to compare
_PER_SPLICE = 0.06  # the share of a girder's mass that each splice adds
_UNLIKE_PIECES = 0.01  # what a splice off midspan counts for, since it makes one more dispatch mark
_PLASTIC_RESERVE = 1.15


class Floors:
    """Yields the floors of some layouts with their decks and beams sized, the lightest first, and then those that fail.

    A layout is sized only when a low estimate of its mass shows that it may be the next.
    """

    def __init__(self, basis: Basis, layouts: Sequence[Layout], braced: bool) -> None:
        self.basis, self.layouts, self.braced = basis, layouts, braced
        self.masses: dict[float, float] = {}
        """The mass in kg of each floor that has been sized and passes, by its pitch."""

    def __iter__(self) -> Iterator[tuple[Floor, bool]]:
        """With each floor comes whether it is worth its girders: it passes, and some girders could carry it."""
        basis, sized = self.basis, dict[int, Floor]()
        decks = [size_deck(basis, layout) for layout in self.layouts]
        beams = [_likely_beam(basis, *each) for each in zip(self.layouts, decks, strict=True)]
        guesses = [_mass(basis, *each) for each in zip(self.layouts, decks, beams, strict=True)]
        queue = [(not decks[index].ok, mass, index) for index, (mass, _) in enumerate(guesses)]
        heapq.heapify(queue)
        ready: list[tuple[bool, float, int]] = []
        while queue or ready:
            if ready and not (queue and (queue[0] < ready[0] or len(sized) < _COMPARED)):
                fails, mass, index = heapq.heappop(ready)
                yield sized[index], not fails and bool(np.isfinite(mass))
                continue
            *_, index = heapq.heappop(queue)
            floor = sized[index] = bare_floor(basis, self.layouts[index], self.braced, decks[index], guesses[index][1])
            mass, _ = _mass(basis, floor.layout, floor.deck, floor.beam.bar.section)
            passes = floor.deck.ok and floor.beam.ok
            heapq.heappush(ready, (not passes, mass, index))
            if passes and np.isfinite(mass):
                self.masses[floor.layout.pitch] = min(mass, self.masses.get(floor.layout.pitch, np.inf))


def _likely_beam(basis: Basis, layout: Layout, deck: SizedDeck) -> Section:
    """The lightest rolled beam that bending and deflection allow, which its ends can only make heavier."""
    platform, bay = layout.platform, max(layout.platform.bays)
    load = deck.load * max((strip for span in range(len(layout.gaps)) for strip in layout.strips(span)), default=0.0)
    inertia = 5 * load.service * bay**3 * platform.beam_deflection / (384 * basis.code.E)
    demand = Demand(load.design * bay**2 / 8 / (_PLASTIC_RESERVE if platform.plastic else 1), 0.0, inertia)
    if type_of(platform.beam) == "welded-i":
        return likely_welded(basis, demand, 0.0, 2000.0) or rolled_candidates(type(platform.beam)()).one(-1)
    sections = rolled_candidates(platform.beam)
    enough = demand.met_by(basis, sections)
    return sections.one(int(enough.argmax()) if enough.any() else -1)


def _mass(basis: Basis, layout: Layout, deck: SizedDeck, beam: Section) -> tuple[float, Section | None]:
    """Gives the floor's steel in kg, and its likely heaviest girder. The mass is infinite if no girder will do."""
    platform, spans = layout.platform, range(len(layout.gaps))
    plates = deck.mass * layout.xs[-1] * layout.ys[-1] * (platform.deck == "steel")
    mass = len(layout.all_lines) * beam.A * layout.ys[-1] * DENSITY + plates
    kinds = list(zip(platform.spans, layout.gaps, strict=True))
    alike = Counter(
        (layout.row_width(row), kinds.index(kinds[span])) for span, row in product(spans, range(len(layout.ys)))
    )
    heaviest = None
    for (width, span), count in alike.items():
        if (girder := _likely_girder(basis, layout, deck, beam, span, width)) is None:
            return np.inf, None
        heaviest = max(heaviest or girder, girder, key=lambda section: section.A)
        # A pair of stiffeners stands at each beam; under beams on top of a rolled girder there are seldom any.
        pairs = len(layout.lines(span)) * (platform.beam_joint == "level" or girder.shape == "welded-i")
        stiffeners = 2 * pairs * 105 * max(girder.tw, 8) * girder.h
        mass += count * (girder.A * platform.spans[span] * (1 + _splices(basis, layout, span)) + stiffeners) * DENSITY
    return float(mass), heaviest


def _likely_girder(
    basis: Basis, layout: Layout, deck: SizedDeck, beam: Section, span: int, width: float
) -> Section | None:
    platform, length, lines = layout.platform, layout.platform.spans[span], np.array(layout.lines(span))
    own, strips = steel_weight(platform, beam.A * DENSITY), np.array(layout.strips(span))
    arms = np.minimum(lines, length - lines)
    design = (deck.load.design * strips + own.design) * width
    service = (deck.load.service * strips + own.service) * width
    sag = float(service @ (arms * (3 * length**2 - 4 * arms**2))) / (48 * basis.code.E)
    demand = Demand(float(design @ arms) / 2, float(design.sum()) / 2, sag * platform.girder_deflection / length)
    least = least_girder_depth(basis, layout, deck, beam, width)
    greatest = platform.girder.h or min(deepest_girder(layout, deck, beam), 3000.0)
    found, shape = [], type_of(platform.girder)
    if may_be_rolled(basis, platform.girder) and (shape or not splice_of(basis.project, platform, length - 10)):
        sections = rolled_candidates(platform.girder)
        rows = demand.met_by(basis, sections) & (sections.h[:, 0] <= greatest)
        deep = rows & (sections.h[:, 0] >= least)
        found += [sections.one(int((deep if deep.any() else rows).argmax()))] if rows.any() else []
    if shape != "rolled-i" and greatest > 0:
        found += filter(None, [likely_welded(basis, demand, platform.girder.h or least, greatest)])
    return min(found, key=lambda section: section.A, default=None)


def _splices(basis: Basis, layout: Layout, span: int) -> float:
    """What the splices add, as a share of a girder's mass. A beam at midspan pushes the splice half a gap aside."""
    platform, length, even = layout.platform, layout.platform.spans[span], layout.gaps[span] % 2 == 0
    if type_of(platform.girder) == "rolled-i" or not splice_of(basis.project, platform, length - 10):
        return 0.0
    too_long = even and (length + layout.pitch) / 2 > basis.project.shipping_length
    return _PER_SPLICE * (1 + too_long) + _UNLIKE_PIECES * even
