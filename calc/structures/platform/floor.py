"""The deck beams and the girders, each sized for what the other leaves it."""

from dataclasses import dataclass, field, replace

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.check import Checked
from stanchion.calc.core.search import down, up
from stanchion.calc.design.beam import GirderSplice
from stanchion.calc.joints.beam_end.coped import Coped, CopedEnd, Support, coped_end
from stanchion.calc.joints.beam_end.resting import RestingEnd, resting_end
from stanchion.calc.joints.beam_rib import GAP
from stanchion.calc.joints.splice.girder import ON_COVER_PLATES
from stanchion.calc.materials.stock import DENSITY
from stanchion.calc.members.beam.bar import Bar
from stanchion.calc.members.beam.duty import Casting, Duty, Twist
from stanchion.calc.members.beam.restraints import restraint_force
from stanchion.calc.members.beam.rolled import size_rolled
from stanchion.calc.members.beam.shipping import splice_of
from stanchion.calc.members.beam.sized import SizedBeam, finish
from stanchion.calc.members.beam.span import Span
from stanchion.calc.members.beam.welded import size_welded
from stanchion.calc.structures.loop import size_structure
from stanchion.calc.structures.platform.deck import Load, SizedDeck, size_deck, steel_weight, works_load
from stanchion.calc.structures.platform.lateral import USUAL_SHARE, USUAL_THRUST_ARM, LateralForces, LineForce
from stanchion.calc.structures.platform.layout import Layout

BEAM_GAP = 10.0  # between the ends of two beams on top of a girder
OVERHANG = 120.0  # of a beam beyond the axis of an outer girder that it rests on
DEEPER = 300.0  # than the beams: room in a girder's depth for its bolts under the beam on the axis
_GAUGE_OVER_STIFFENER = 80.0  # of a beam's bolts on a girder, so that their nuts clear a stiffener between them
_USUAL_GIRDER = Support(10.0, 300.0, 20.0)

GirderKey = tuple[float, float]
"""A girder's span, and the width of floor that it carries."""


@dataclass(frozen=True)
class Flanges:
    """What the girders offer the beams' ends."""

    support: Support = _USUAL_GIRDER
    narrowest: float = 260.0
    tie: float = 0.0
    """The force with which each beam must hold a girder's top flange."""

    def widened(self, other: "Flanges") -> "Flanges":
        return Flanges(
            widened(self.support, other.support), min(self.narrowest, other.narrowest), max(self.tie, other.tie)
        )


@dataclass(frozen=True)
class Floor:
    basis: Basis
    layout: Layout
    deck: SizedDeck
    beam: SizedBeam
    """For the longest bay and the widest gap; all the beams on the girders have its section."""
    girders: dict[GirderKey, SizedBeam]
    braced: bool
    """Whether bracing holds the platform, and not fixed bases."""
    lateral: LateralForces
    setbacks: dict[float, float] = field(default_factory=dict)
    """From an axis to the end of a girder, by the width of floor on its row, once the columns are known."""
    settled: bool = True
    """Whether the beams' ends suit the girders that were sized for their weight."""

    @property
    def ok(self) -> bool:
        return self.deck.ok and self.beam.ok and all(girder.ok for girder in self.girders.values())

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
        return self.layout.platform.spans[span], self.layout.row_width(row)

    def girder(self, span: int, row: int) -> SizedBeam:
        return self.girders[self.key(span, row)]

    def beam_load(self, strip: float, beam: SizedBeam | None = None) -> Load:
        """Along a beam, with its own weight."""
        area = (beam or self.beam).bar.section.A
        return self.deck.load * strip + steel_weight(self.layout.platform, area * DENSITY)

    def girder_loads(self, span: int, row: int) -> list[Load]:
        return [self.beam_load(strip) * self.layout.row_width(row) for strip in self.layout.strips(span)]

    def splice(self, key: GirderKey) -> GirderSplice | None:
        span, width = key
        return splice_of(self.basis.project, self.layout.platform, span - 2 * self.setbacks.get(width, GAP / 2))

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
        """With the ``full`` load of the floor on the longer bay, and either load on the shorter.

        The girder turns until the reactions have moved as far as the beams' webs allow: the greater one inwards, and
        the lesser one outwards.
        """
        layout, bays = self.layout, sorted(self.layout.platform.bays[bay] for bay in self.layout.bays_at(row))
        if not self.resting or len(bays) < 2:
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
        rows = {
            layout.row_width(row): LineForce(share * self.row_load(row), thrust * self.row_load(row))
            for row in range(len(layout.ys))
        }
        axes = {layout.axis_width(axis): LineForce(share * self.axis_load(axis)) for axis in range(len(layout.xs))}
        return replace(self, braced=braced, lateral=LateralForces(rows, axes))


def widened(first: Support, second: Support) -> Support:
    return Support(*map(max, first, second))


def bare_floor(basis: Basis, layout: Layout, braced: bool) -> Floor:
    """The deck and its beams, on girders of a usual size that are not yet sized."""
    deck = size_deck(basis, layout)
    beam = _deck_beam(basis, layout, deck, Flanges())
    return Floor(basis, layout, deck, beam, {}, braced, LateralForces({}, {})).held_by(braced)


def mass_of_floor(floor: Floor) -> float:
    """Of what the pitch decides: the deck, the beams, and a pair of stiffeners at each beam's end."""
    layout = floor.layout
    stiffeners = 2 * len(layout.ys) * 110 * 10 * max(layout.platform.spans) / 10
    beams = len(layout.all_lines) * (floor.beam.bar.section.A * layout.ys[-1] + stiffeners) * DENSITY
    return float(beams + floor.deck.mass * layout.xs[-1] * layout.ys[-1])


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
        return replace(forces, girders=_girders(forces))

    def revised(self, sized: Floor) -> "_BeamsOnGirders | None":
        found = _flanges(sized)
        flanges = self.flanges.widened(found) if self.flanges else found
        if flanges == self.flanges or (self.flanges and not sized.ok):
            return None
        return _BeamsOnGirders(replace(sized, beam=_deck_beam(sized.basis, sized.layout, sized.deck, flanges)), flanges)


def with_girders(floor: Floor) -> Floor:
    """Sizes the girders, and the deck beams again until the two agree."""
    sized, settled = size_structure(_BeamsOnGirders(floor))
    return replace(sized, settled=settled)


def beam_on_girders(floor: Floor) -> SizedBeam:
    """Sized afresh for the girders that the floor has."""
    return _deck_beam(floor.basis, floor.layout, floor.deck, _flanges(floor))


def axis_beam(floor: Floor, support: Support) -> SizedBeam:
    """Between two columns. It is also the strut of their bracing."""
    layout, axes = floor.layout, range(len(floor.layout.xs))
    duty = _beam_duty(floor.basis, layout, floor.deck, max(map(layout.axis_strip, axes)))
    duty = replace(duty, axial=max(map(floor.axis_force, axes)))
    return size_rolled(duty, lambda bar: {"platform.coped": coped_end(bar, support)})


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
            return {"platform.coped": coped_end(bar, flanges.support)}
        bearing = float(down((flanges.narrowest - BEAM_GAP) / 2 - 10, 5))
        return {"beam.rest": resting_end(bar, bearing, must_bolt=True, least_gauge=_GAUGE_OVER_STIFFENER)}

    strip = max(strip for span in range(len(layout.gaps)) for strip in layout.strips(span))
    return size_rolled(replace(_beam_duty(basis, layout, deck, strip), tie=flanges.tie), ends)


def _flanges(floor: Floor) -> Flanges:
    bars = [girder.bar for girder in floor.girders.values()]
    sizes = (max(getattr(bar.section, size) for bar in bars) for size in ("tw", "b", "tf"))
    pairs = ((girder.bar.section.tw, girder.ribs and girder.ribs.stiffeners) for girder in floor.girders.values())
    tips = [tw / 2 + pair.width for tw, pair in pairs if pair]
    tie = float(up(max(restraint_force(bar, bar.duty.restraint) for bar in bars), 1000))
    return Flanges(Support._make((*sizes, max(tips, default=0.0))), min(bar.b_end for bar in bars), tie)


def _girders(floor: Floor) -> dict[GirderKey, SizedBeam]:
    """The longest span sets the depth of its row; girders on top of the columns all have the depth of the heaviest."""
    layout = floor.layout
    places = {floor.key(span, row): (span, row) for row in range(len(layout.ys)) for span in range(len(layout.gaps))}
    depths: dict[float, float] = {}
    girders = {}
    for key in sorted(places, key=lambda key: (-key[1], -key[0])):
        group = key[1] if layout.on_seats else 0.0
        duty = _girder_duty(floor, *places[key], depths.get(group))
        girders[key] = _still_good(floor.girders.get(key), duty) or size_welded(duty, ON_COVER_PLATES)
        depths.setdefault(group, girders[key].bar.section.h)
    return girders


def _still_good(known: SizedBeam | None, duty: Duty) -> SizedBeam | None:
    """The lightest for one duty is the lightest for a greater axial force too, if it passes."""
    if known is None or known.bar.duty == duty:
        return known
    before = known.bar.duty
    if before.axial > duty.axial or replace(before, axial=duty.axial) != duty:
        return None
    again = finish(replace(known.bar, duty=duty), ON_COVER_PLATES)
    return again if again.ok else None


def _girder_duty(floor: Floor, span: int, row: int, depth: float | None) -> Duty:
    layout, platform, section = floor.layout, floor.layout.platform, floor.beam.bar.section
    length, lines, loads = platform.spans[span], layout.lines(span), floor.girder_loads(span, row)

    def placed(part: str) -> Span:
        return Span(length, 0.0, tuple((x, getattr(load, part)) for x, load in zip(lines, loads, strict=True)))

    # While a slab is wet, nothing ties the beams in plan, so they do not hold the girder either.
    relief = (floor.deck.load.design - floor.deck.wet) * layout.row_width(row)
    wet = (load.design - relief * strip for load, strip in zip(loads, layout.strips(span), strict=True))
    alike = [other for other in range(len(layout.ys)) if layout.row_width(other) == layout.row_width(row)]
    wet_twists = tuple(dict.fromkeys(twist for other in alike for twist in floor.wet_twists(span, other)))
    above = platform.level - floor.girder_top
    limits = [limit for limit in (platform.girder.h_max, platform.depth_max and platform.depth_max - above) if limit]
    asked = platform.girder.model_copy(update={"h": platform.girder.h or depth, "h_max": min(limits, default=None)})
    duty = Duty(
        floor.basis,
        asked,
        placed("design"),
        placed("service"),
        platform.girder_deflection,
        restraint=max(right - left for left, right in zip((0.0, *lines), lines, strict=False)),
        axial=floor.row_force(row),
        casting=_casting(layout, floor.deck, Span(length, 0.0, tuple(zip(lines, wet, strict=True))), wet_twists),
        twists=tuple(dict.fromkeys(twist for other in alike for twist in floor.twists(span, other))),
        splice=floor.splice(floor.key(span, row)),
        splice_shear=placed("live").half_loaded_shear,
        least_depth=(0.0 if floor.resting else section.h) + DEEPER,
    )
    if (end := floor.coped) is not None:
        return replace(duty, stiffener=(float(end.reach) - 4, float(end.plate_thickness)))
    assert floor.resting and floor.resting.bolts
    return replace(duty, load_width=section.b, flange_holes=2 * float(floor.resting.bolts.hole), least_width=240.0)
