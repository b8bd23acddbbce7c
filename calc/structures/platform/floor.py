"""The deck beams and the girders, each sized for what the other leaves it."""

from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.check import Checked, Rule, record_all
from stanchion.calc.core.formula import given
from stanchion.calc.core.search import down, up
from stanchion.calc.design.beam import GirderSplice
from stanchion.calc.design.platform import Platform
from stanchion.calc.joints.beam_end.coped import Coped, CopedEnd, Support, coped_end
from stanchion.calc.joints.beam_end.resting import Bearer, RestingEnd, bearer_rules, resting_end
from stanchion.calc.joints.beam_end.ribbed import CapBolts, RibBolts, fewest_cap_bolts, fewest_rib_bolts
from stanchion.calc.joints.beam_rib import GAP
from stanchion.calc.materials.stock import DENSITY
from stanchion.calc.members.beam.bar import Bar
from stanchion.calc.members.beam.duty import Casting, Duty, Twist
from stanchion.calc.members.beam.restraints import restraint_force
from stanchion.calc.members.beam.ribs import PROJECTION, flange_at_web, root_of, with_thicker_rib
from stanchion.calc.members.beam.rolled import rolled_candidates
from stanchion.calc.members.beam.shipping import splice_of
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.members.beam.span import Span
from stanchion.calc.sections.section import Section
from stanchion.calc.structures.beam.section_type import type_of
from stanchion.calc.structures.loop import size_structure
from stanchion.calc.structures.platform.deck import Load, SizedDeck, size_deck, steel_weight, works_load
from stanchion.calc.structures.platform.lateral import USUAL_SHARE, USUAL_THRUST_ARM, LateralForces, LineForce
from stanchion.calc.structures.platform.layout import Layout
from stanchion.calc.structures.platform.member_types import GirderTask, size_deck_beam, size_girders
from stanchion.calc.wording import Text, text

BEAM_GAP = 10.0  # between the ends of two beams on top of a girder
OVERHANG = 120.0  # of a beam beyond the axis of an outer girder that it rests on
BESIDE_BEAM = 5.0  # kept free on each side of a beam's flange
UNDER_BEAM = 20.0  # kept free between a beam and the bottom flange of the girder that it is bolted to
SHORTEST_COLUMN = 300.0  # under the girders; the columns check for themselves that their parts have room
_UNDER_AXIS_BEAM = 20.0  # from a beam on an axis down to the column's diaphragm, at most
_USUAL_FLANGE = 20.0  # the room that is kept for a girder's flange before it is known
_LIGHT_COLUMN = Support(10.0, 200.0, 16.0)  # what a beam on an axis of a light platform is likely to meet
_SHALLOWEST_GIRDER = 150.0
_WIDEST_BEARING = 105.0  # no girder is widened to give the beams on top more than this


class GirderKey(NamedTuple):
    """What tells a platform's girders apart. Those with one key are one mark."""

    span: float
    width: float
    """The width of floor that the girder carries."""
    gaps: int


@dataclass(frozen=True)
class Flanges:
    """What the girders offer the beams' ends. The defaults are those of a usual welded girder."""

    support: Support = Support(10.0, 300.0, _USUAL_FLANGE)  # noqa: RUF009
    bearer: Bearer = Bearer(BEAM_GAP / 2, 10.0, 6.0, 10.0, 6.0)  # noqa: RUF009
    narrowest: float = 260.0
    tie: float = 0.0
    """The force with which each beam must hold a girder's top flange."""

    def widened(self, other: "Flanges") -> "Flanges":
        support, bearer = widened(self.support, other.support), Bearer(*map(max, self.bearer, other.bearer))
        return Flanges(support, bearer, min(self.narrowest, other.narrowest), max(self.tie, other.tie))


@dataclass(frozen=True)
class Floor:
    basis: Basis
    layout: Layout
    deck: SizedDeck
    beam: SizedBeam
    """The beam of the longest bay and the widest gap. All the beams on the girders have its section."""
    girders: dict[GirderKey, SizedBeam]
    braced: bool
    """Whether bracing holds the platform, and not fixed bases."""
    lateral: LateralForces
    setbacks: dict[float, float] = field(default_factory=dict)
    """The distance from an axis to the end of a girder, by its row's width of floor, once the columns are known."""
    axis_beam_depth: float = 0.0
    """The depth of the beams on the axes, if the columns have made them deeper than was foreseen."""
    settled: bool = True
    """Whether the beams' ends suit the girders that were sized for their weight."""

    @property
    def ok(self) -> bool:
        carried = any(map(self.layout.lines, range(len(self.layout.gaps))))
        return self.deck.ok and (self.beam.ok or not carried) and all(girder.ok for girder in self.girders.values())

    @property
    def coped(self) -> Coped | None:
        joint = self.beam.joints.get("platform.coped")
        return joint.end if isinstance(joint, CopedEnd) else None

    @property
    def resting(self) -> RestingEnd | None:
        joint = self.beam.joints.get("beam.rest")
        return joint if isinstance(joint, RestingEnd) else None

    @property
    def beam_top(self) -> float:
        return self.layout.platform.level - self.deck.thickness

    @property
    def girder_top(self) -> float:
        return self.beam_top - (self.beam.bar.section.h if self.resting else 0.0)

    def key(self, span: int, row: int) -> GirderKey:
        return GirderKey(self.layout.platform.spans[span], self.layout.row_width(row), self.layout.gaps[span])

    def girder(self, span: int, row: int) -> SizedBeam:
        return self.girders[self.key(span, row)]

    def beam_load(self, strip: float, beam: SizedBeam | None = None) -> Load:
        """The load along a beam, with its own weight."""
        area = (beam or self.beam).bar.section.A
        return self.deck.load * strip + steel_weight(self.layout.platform, area * DENSITY)

    def girder_loads(self, span: int, row: int) -> list[Load]:
        return [self.beam_load(strip) * self.layout.row_width(row) for strip in self.layout.strips(span)]

    def splice(self, key: GirderKey) -> GirderSplice | None:
        """What is asked of a girder's splices; None if it is shipped whole, as a rolled one always is."""
        if type_of(self.layout.platform.girder) == "rolled-i":
            return None
        return splice_of(self.basis.project, self.layout.platform, key.span - 2 * self.setbacks.get(key.width, GAP / 2))

    def rib_bolts(self, row: int) -> RibBolts:
        """The fewest bolts that the bearing ribs of a row must have room for."""
        layout = self.layout
        tied = self.braced and (layout.on_seats or len(layout.gaps) > 1)
        return _rib_bolts(self.basis, layout, self.deck, layout.row_width(row), self.row_force(row) * tied)

    @property
    def cap_bolts(self) -> CapBolts:
        """The smallest bolts that the bottom flanges must have room for, if the girders stand on the columns."""
        rows = range(len(self.layout.ys))
        usual = max(self.rib_bolts(row).diameter for row in rows)
        return fewest_cap_bolts(self.basis, usual, max(map(self.row_force, rows)) * self.braced)

    def twists(self, span: int, row: int) -> list[Twist]:
        """Beams on top of an inner girder end short of its web, so the side that brings more twists it.

        The cases are the imposed load on the longer bay and on both, and those of a wet slab.
        """
        load = self.deck.load
        return self._twists(span, row, load.design, load.dead) + self.wet_twists(span, row)

    def wet_twists(self, span: int, row: int) -> list[Twist]:
        """Both bays are cast together. The load of the works lies on the longer, or on both."""
        wet = self.deck.wet
        return self._twists(span, row, wet, wet - works_load(self.layout.platform)) if wet else []

    def _twists(self, span: int, row: int, full: float, least: float) -> list[Twist]:
        """Gives the cases with the ``full`` load of the floor on the longer bay, and either load on the shorter.

        The girder turns until the reactions have moved as far as the beams' webs allow: the greater one inwards, and
        the lesser one outwards.
        """
        layout, bays = self.layout, sorted(self.layout.platform.bays[bay] for bay in self.layout.bays_at(row))
        if not self.resting or len(bays) < 2 or not layout.lines(span):
            return []
        near, far = (BEAM_GAP / 2 + lever for lever in self.resting.levers)
        length, lines, cases = layout.platform.spans[span], layout.lines(span), []
        own = self.beam_load(0.0).design
        for other in (least, full):
            forces, torques = [], []
            for strip in layout.strips(span):
                greater, lesser = (full * strip + own) * bays[1] / 2, (other * strip + own) * bays[0] / 2
                forces.append(greater + lesser)
                torques.append(max(greater * near - lesser * far, 0.0))
            if any(torques):
                cases.append(
                    Twist(*(Span(length, 0.0, tuple(zip(lines, each, strict=True))) for each in (forces, torques)))
                )
        return cases

    def on_row(self, row: int) -> LineForce:
        """The horizontal forces along a lettered axis."""
        return self.lateral.rows[self.layout.row_width(row)]

    def on_axis(self, axis: int) -> LineForce:
        """The horizontal forces along a numbered axis."""
        return self.lateral.axes[self.layout.axis_width(axis)]

    def row_force(self, row: int) -> float:
        return self.on_row(row).greatest

    def axis_force(self, axis: int) -> float:
        return self.on_axis(axis).greatest

    def row_load(self, row: int) -> float:
        """The design load of the floor on the columns of a lettered axis."""
        return self.deck.load.design * self.layout.row_width(row) * self.layout.xs[-1]

    def axis_load(self, axis: int) -> float:
        """The design load of the floor on the columns of a numbered axis."""
        return self.deck.load.design * self.layout.axis_width(axis) * self.layout.ys[-1]

    def held_by(self, braced: bool) -> "Floor":
        """The same floor on bracing or on fixed bases, with the first guess of its horizontal forces."""
        layout, share = self.layout, USUAL_SHARE * braced
        platform = layout.platform
        reaction = max(platform.spans) / 2 / layout.xs[-1]  # of a girder, as a share of its row's load
        thrust = reaction * USUAL_THRUST_ARM / (platform.level - platform.base_level) * (layout.on_seats and not braced)
        # The girders pull the share of a row that stands beyond a cross in its middle.
        pull = share * max(len(platform.spans) // 2 - 0.5, 0) / len(platform.spans)
        rows = {
            layout.row_width(row): LineForce(*(each * self.row_load(row) for each in (share, thrust, pull)))
            for row in range(len(layout.ys))
        }
        axes = {layout.axis_width(axis): LineForce(share * self.axis_load(axis)) for axis in range(len(layout.xs))}
        return replace(self, braced=braced, lateral=LateralForces(rows, axes))


def widened(first: Support, second: Support) -> Support:
    return Support(*map(max, first, second))


def bare_floor(
    basis: Basis, layout: Layout, braced: bool, deck: SizedDeck | None = None, girder: Section | None = None
) -> Floor:
    """Sizes the deck and its beams. The girders are not yet sized, and are taken to be like ``girder``."""
    flanges, deck = Flanges(), deck or size_deck(basis, layout)
    if girder and girder.shape == "rolled-i":
        support = Support(girder.tw, girder.b, flange_at_web(girder))
        flanges = Flanges(support, Bearer(BEAM_GAP / 2, girder.tw, girder.r), max(girder.b, 150.0))
    beam = _deck_beam(basis, layout, deck, flanges)
    if not layout.on_seats and (needed := float(up(beam.bar.section.b / 2 + BESIDE_BEAM, 10))) > layout.end_beam:
        return bare_floor(basis, replace(layout, end_beam=needed), braced, None, girder)
    return Floor(basis, layout, deck, beam, {}, braced, LateralForces({}, {})).held_by(braced)


def deepest_girder(layout: Layout, deck: SizedDeck, beam: Section) -> float:
    """The greatest depth that the given limits and the room for a column leave to the girders."""
    platform = layout.platform
    above = deck.thickness + beam.h * (platform.beam_joint == "top")
    floor = min(platform.depth_max or np.inf, platform.level - platform.base_level - SHORTEST_COLUMN)
    return float(min(floor - above, platform.girder.h_max or np.inf))


def least_girder_depth(basis: Basis, layout: Layout, deck: SizedDeck, beam: Section, width: float) -> float:
    """A first guess of the least depth of the girders under this width of floor."""
    return _least_depth(layout, beam.h, beam.h, _rib_bolts(basis, layout, deck, width, 0.0), 0.0)


def _least_depth(layout: Layout, beam: float, axis_beam: float, bolts: RibBolts, force: float) -> float:
    """A girder holds the deck beams within its depth, and on seats its bolts lie under the beam on the axis."""
    level = layout.platform.beam_joint == "level"
    depths = [_SHALLOWEST_GIRDER, 1.5 * bolts.rows * bolts.pitch, (beam + _USUAL_FLANGE + UNDER_BEAM) * level]
    if layout.on_seats:
        depths.append(axis_beam - beam * (not level) + _under_axis_beam(bolts, force) - PROJECTION)
    return float(max(depths))


def _under_axis_beam(bolts: RibBolts, force: float) -> float:
    """The height from a seat up to the beam on the axis, whose force sets the thickness of the diaphragm under it."""
    return bolts.reach + _UNDER_AXIS_BEAM + max(10.0, 1.25 * force / 20e3)


def _rib_bolts(basis: Basis, layout: Layout, deck: SizedDeck, width: float, pull: float) -> RibBolts:
    return fewest_rib_bolts(basis, deck.load.design * width * max(layout.platform.spans) / 2, pull)


@dataclass(frozen=True)
class _BeamsOnGirders:
    """A beam's end must clear the girders that carry it, and the girders carry the beams' weight."""

    floor: Floor
    flanges: Flanges | None = None
    """What the beams were sized for; None while that is the first guess."""

    def analyse(self) -> Floor:
        """Each beam is a simple span, whose reactions the floor gives as the girders' loads."""
        return self.floor

    def size(self, forces: Floor) -> Floor:
        return replace(forces, girders=girders_of(forces))

    def revised(self, sized: Floor) -> "_BeamsOnGirders | None":
        found = _flanges(sized)
        flanges = self.flanges.widened(found) if self.flanges else found
        if flanges == self.flanges or (self.flanges and not sized.ok):
            return None
        return _BeamsOnGirders(replace(sized, beam=_deck_beam(sized.basis, sized.layout, sized.deck, flanges)), flanges)


def with_girders(floor: Floor) -> Floor:
    """Sizes the girders, and the deck beams again until the two agree."""
    sized, settled = size_structure(_BeamsOnGirders(floor))
    return replace(_with_shortest_copes(sized), settled=settled)


def _with_shortest_copes(floor: Floor) -> Floor:
    """Cuts the copes for the final girders. Those of an earlier round may have asked for longer ones."""
    end = floor.coped
    if not (end and floor.ok) or end.support == _flanges(floor).support:
        return floor
    again = replace(floor, beam=beam_on_girders(floor))
    # The girders were sized for the beam's weight and bolts, which must therefore stay.
    kept = [
        (each.bar.section.A, each.bar.section.h, each.holes, each.diameter, each.reach, each.plate_thickness)
        for each in (end, again.coped)
        if each
    ]
    return again if again.ok and kept[0] == kept[-1] else floor


def beam_on_girders(floor: Floor) -> SizedBeam:
    """Sizes the deck beam afresh for the girders that the floor has."""
    return _deck_beam(floor.basis, floor.layout, floor.deck, _flanges(floor))


def axis_beam(floor: Floor, support: Support) -> SizedBeam:
    """Sizes the beam between two columns, which is also the strut of their bracing."""
    layout, axes = floor.layout, range(len(floor.layout.xs))
    force = max(map(floor.axis_force, axes))
    duty = replace(_beam_duty(floor.basis, layout, floor.deck, max(map(layout.axis_strip, axes))), axial=force)
    deepest = _deepest_beam(floor.basis, layout, floor.deck)
    for row in range(len(layout.ys)) if floor.girders else ():
        seat = floor.beam_top - floor.girder_top + floor.girder(0, row).bar.section.h + PROJECTION
        deepest = min(deepest, seat - _under_axis_beam(floor.rib_bolts(row), force))
    return size_deck_beam(duty, lambda bar: {"platform.coped": coped_end(bar, support)}, deepest)


def _beam_duty(basis: Basis, layout: Layout, deck: SizedDeck, strip: float) -> Duty:
    platform, load = layout.platform, deck.load * strip
    bay = max(platform.bays)
    spans = Span(bay, load.design), Span(bay, load.service)
    duty = Duty(basis, platform.beam, *spans, platform.beam_deflection, restraint=0.0, plastic=platform.plastic)
    return replace(duty, casting=_casting(layout, deck, Span(bay, deck.wet * strip)))


def _casting(layout: Layout, deck: SizedDeck, loads: Span, twists: tuple[Twist, ...] = ()) -> Casting | None:
    return Casting(layout.platform.casting, loads, deck.wet / deck.load.design, twists) if deck.wet else None


def _deck_beam(basis: Basis, layout: Layout, deck: SizedDeck, flanges: Flanges) -> SizedBeam:
    def ends(bar: Bar) -> dict[str, Checked]:
        if layout.platform.beam_joint == "level":
            return {"platform.coped": coped_end(bar, flanges.support, thinnest_plate=6.0)}
        bearing = float(down((flanges.narrowest - BEAM_GAP) / 2 - 10, 5))
        return {"beam.rest": resting_end(bar, bearing, must_bolt=True, bearer=flanges.bearer)}

    # Where the girders carry no beam, this one only stands for those on the axes.
    strips = [strip for span in range(len(layout.gaps)) for strip in layout.strips(span)]
    duty = _beam_duty(basis, layout, deck, max(strips or map(layout.axis_strip, range(len(layout.xs)))))
    beam = size_deck_beam(replace(duty, tie=flanges.tie), ends, _deepest_beam(basis, layout, deck))
    gaps = [right - left for span in range(len(layout.gaps)) for left, right in pairwise(layout.lines(span))]
    width = given("b_b", beam.bar.section.b, "mm") + 2 * BESIDE_BEAM
    apart = Rule("platform.beams_apart", "practice", width, given("a", min(gaps, default=np.inf), "mm"), detailing=True)
    return _blocked(beam, [apart])


def _deepest_beam(basis: Basis, layout: Layout, deck: SizedDeck) -> float:
    """The greatest depth of a deck beam that leaves the girders their least depth within the floor's."""
    platform = layout.platform
    floor = min(platform.depth_max or np.inf, platform.level - platform.base_level - SHORTEST_COLUMN) - deck.thickness
    if platform.beam_joint == "top":
        return float(floor - _SHALLOWEST_GIRDER)
    bolts = _rib_bolts(basis, layout, deck, max(map(layout.row_width, range(len(layout.ys)))), 0.0)
    deeper = _least_depth(layout, 1000.0, 1000.0, bolts, 0.0) - 1000.0
    return float(min(floor, platform.girder.h or np.inf, _deepest_asked(platform)) - deeper)


def _deepest_asked(platform: Platform) -> float:
    named = platform.girder.name and rolled_candidates(platform.girder).h.max()
    return float(named or platform.girder.h_max or np.inf)


def _blocked(member: SizedBeam, rules: list[Rule]) -> SizedBeam:
    """Adds those of the floor's rules that a member fails to its checks, each with the advice of the same name."""
    failed = [check for check in record_all(rules) if not check.ok]
    span = member.span
    if not failed or any(check.id == failed[0].id for check in span.checks):
        return member
    advice = tuple(text(check.id.replace(".", ".advice.")) for check in failed)
    return replace(member, span=replace(span, checks=(*span.checks, *failed), advice=(*advice, *span.advice)))


def _flanges(floor: Floor) -> Flanges:
    girders = [girder for girder in floor.girders.values() if girder.bar.duty.design.points]
    if not girders:
        return Flanges(_LIGHT_COLUMN)
    bars, sections = [girder.bar for girder in girders], [girder.bar.section for girder in girders]
    pairs = [(each.bar.section.tw, each.ribs.stiffeners) for each in girders if each.ribs and each.ribs.stiffeners]
    web, tip = max(each.tw for each in sections), max((tw / 2 + pair.width for tw, pair in pairs), default=0.0)
    support = Support(web, max(each.b for each in sections), max(map(flange_at_web, sections)), tip)
    under = max(((pair.thickness, float(pair.to_flange.leg)) for _, pair in pairs), default=(0.0, 0.0))
    bearer = Bearer(BEAM_GAP / 2, web, float(max(map(root_of, bars))), *under)
    tie = float(up(max(restraint_force(bar, bar.duty.restraint) for bar in bars), 1000))
    return Flanges(support, bearer, min(bar.b_end for bar in bars), tie)


def girders_of(floor: Floor) -> dict[GirderKey, SizedBeam]:
    """The longest span sets the depth of its row; girders on top of the columns all have the depth of the heaviest."""
    layout = floor.layout
    places = [(span, row) for row in range(len(layout.ys)) for span in range(len(layout.gaps))]
    places_of = {floor.key(*place): place for place in places}
    groups: dict[float, list[GirderKey]] = {}
    for key in sorted(places_of, key=lambda key: (-key.width, -key.span, -_moment_share(key.gaps))):
        groups.setdefault(key.width if layout.on_seats else 0.0, []).append(key)
    on_axis = _axis_beam_depth(floor)
    girders = {}
    for keys in groups.values():
        tasks = [_girder_task(floor, *places_of[key], on_axis) for key in keys]
        for key, girder in zip(keys, size_girders(tasks), strict=True):
            girder = _with_rib_for_bolts(floor, places_of[key][1], girder)
            girders[key] = _within_the_floor(floor, girder)
    return girders


def _moment_share(gaps: int) -> float:
    """The moment that evenly spaced beams put into a girder, as a share of that of the same load spread evenly."""
    return 1 - gaps % 2 / gaps**2


def _axis_beam_depth(floor: Floor) -> float:
    """The depth that the girders must leave to the beams on the axes, which the bracing's force may deepen."""
    depth = max(floor.beam.bar.section.h, floor.axis_beam_depth)
    spare = (each.bar.section.h - each.bar.duty.least_depth for each in floor.girders.values())
    if not floor.layout.on_seats or min(spare, default=0.0) > depth / 2:
        return float(depth)
    light = all(floor.rib_bolts(row).light for row in range(len(floor.layout.ys)))
    beam = axis_beam(replace(floor, girders={}), _LIGHT_COLUMN if light else Flanges().support)
    return float(max(depth, beam.bar.section.h))


def _with_rib_for_bolts(floor: Floor, row: int, girder: SizedBeam) -> SizedBeam:
    """A shallow girder has room for few bolts, and their pull may then ask for a thicker bearing rib."""
    bar, fewest = girder.bar, floor.rib_bolts(row)
    if not (girder.ribs and fewest.pull):
        return girder
    spare = bar.section.h - bar.duty.least_depth if floor.layout.on_seats else bar.section.h
    least = fewest.for_girders([(bar, girder.ribs.bearing)], fewest.reach + spare).least_plate(bar.section.tw)
    if least <= girder.ribs.bearing.thickness:
        return girder
    return replace(girder, ribs=with_thicker_rib(bar, girder.ribs, least))


def _within_the_floor(floor: Floor, girder: SizedBeam) -> SizedBeam:
    """A girder fails if it leaves no room for a column under it, or if its given depth is more than is allowed."""
    platform, underside = floor.layout.platform, floor.girder_top - girder.bar.section.h
    least, free = given("l_min", SHORTEST_COLUMN, "mm"), given("l", underside - platform.base_level, "mm")
    rules = [Rule("platform.headroom", "practice", least, free, detailing=True)]
    if platform.depth_max:
        depth, greatest = given("h", platform.level - underside, "mm"), given("h_max", platform.depth_max, "mm")
        rules.append(Rule("platform.depth", "practice", depth, greatest, detailing=True))
    if not girder.ok and girder.bar.duty.asked.h_max != platform.girder.h_max:
        # The limit on the girder's depth is not a key of its own, so the advice names the key that has set it.
        by_key = platform.depth_max and platform.depth_max < platform.level - platform.base_level - SHORTEST_COLUMN
        advice = text("platform.advice.depth" if by_key else "platform.advice.headroom")
        girder = replace(girder, span=replace(girder.span, advice=tuple(dict.fromkeys((advice, *girder.span.advice)))))
    return _blocked(_advising_given_keys(platform, girder), rules)


def _advising_given_keys(platform: Platform, girder: SizedBeam) -> SizedBeam:
    """The floor sets a girder's depth and its limit too, but the user can remove only the keys that are in the file."""
    if girder.ok:
        return girder
    advice = []
    for each in girder.span.advice:
        if each.key != "beam.advice.release":
            advice.append(each)
        elif keys := tuple(key for key, value in platform.girder if value and key in _names_in(each)):
            advice.append(text("beam.advice.release", keys=keys))
    return replace(girder, span=replace(girder.span, advice=tuple(advice)))


def _names_in(advice: Text) -> list[object]:
    return [name for _, names in advice.values if isinstance(names, tuple) for name in names]


def _girder_task(floor: Floor, span: int, row: int, on_axis: float) -> GirderTask:
    layout, rest, on_cap = floor.layout, floor.resting if floor.layout.lines(span) else None, floor.cap_bolts
    bolts, beam = floor.rib_bolts(row), floor.beam.bar
    force = max(map(floor.axis_force, range(len(layout.xs))))
    duty = replace(
        _girder_duty(floor, span, row),
        least_depth=float(up(_least_depth(layout, beam.section.h, on_axis, bolts, force), 1)),
        least_width=max(bolts.least_width, 0.0 if layout.on_seats else on_cap.least_width),
    )
    if (end := floor.coped) is not None:
        duty = replace(duty, stiffener=(float(up(end.reach - 2, 5)) - 2, float(end.plate_thickness)))
    flange = 0.0
    if rest:
        assert rest.bolts
        bearing = _WIDEST_BEARING if rest.plate else min(2 * rest.levers[0], _WIDEST_BEARING)
        flange = 2 * max(BEAM_GAP / 2 + rest.line + rest.bolts.least_spacing(beam.flange).end, up(bearing, 5) + 15)
        duty = replace(duty, load_width=beam.section.b, flange_holes=2 * float(rest.bolts.hole))

    def fits(bars: Bar) -> list[Rule]:
        rules = [] if layout.on_seats else on_cap.clearing(bars).rules(bars, 100.0, duty.axial * floor.braced)
        # A thick flange lifts the bolts of the bearing rib.
        lifted = (bolts.clear_of_flange(bars) - bolts.pitch) * bolts.rows * layout.on_seats
        depths = given("h_min", duty.least_depth + lifted, "mm"), bars.h
        rules.append(Rule("platform.girder_depth", "practice", *depths, detailing=True))
        return rules + (bearer_rules(bars, rest, BEAM_GAP / 2, beam.duty.tie) if rest else [])

    return GirderTask(duty, fits, float(flange), floor.girders.get(floor.key(span, row)))


def _girder_duty(floor: Floor, span: int, row: int) -> Duty:
    """Gives a girder's loads and limits, without the room that its joints need."""
    layout, platform = floor.layout, floor.layout.platform
    length, lines, loads = platform.spans[span], layout.lines(span), floor.girder_loads(span, row)

    def placed(part: str) -> Span:
        return Span(length, 0.0, tuple((x, getattr(load, part)) for x, load in zip(lines, loads, strict=True)))

    # While a slab is wet, nothing ties the beams in plan, so they do not hold the girder either.
    relief = (floor.deck.load.design - floor.deck.wet) * layout.row_width(row)
    wet = (load.design - relief * strip for load, strip in zip(loads, layout.strips(span), strict=True))
    alike = [other for other in range(len(layout.ys)) if layout.row_width(other) == layout.row_width(row)]
    wet_twists = tuple(dict.fromkeys(twist for other in alike for twist in floor.wet_twists(span, other)))
    deepest = deepest_girder(layout, floor.deck, floor.beam.bar.section)
    # A limit that no girder of this span would come near is left out, or the search would go up to it.
    limited = platform.girder.h_max or platform.depth_max or deepest < min(max(length / 5, 800.0), 3000.0)
    return Duty(
        floor.basis,
        platform.girder.model_copy(update={"h_max": max(deepest, 1.0)}) if limited else platform.girder,
        placed("design"),
        placed("service"),
        platform.girder_deflection,
        restraint=max(right - left for left, right in pairwise((0.0, *lines, length))),
        axial=floor.row_force(row),
        pull=floor.on_row(row).pull,
        casting=_casting(layout, floor.deck, Span(length, 0.0, tuple(zip(lines, wet, strict=True))), wet_twists),
        twists=tuple(dict.fromkeys(twist for other in alike for twist in floor.twists(span, other))),
        splice=floor.splice(floor.key(span, row)),
        imposed=placed("live"),
        setback=floor.setbacks.get(layout.row_width(row), GAP / 2),
    )
