"""A platform's floor with its sizes: its loads, its levels and the forces along its axes."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from stanchion.calc.codes.basis import Basis
from stanchion.calc.design.beam import GirderSplice
from stanchion.calc.joints.beam_end.coped import Coped, CopedEnd, Support
from stanchion.calc.joints.beam_end.resting import Bearer, RestingEnd
from stanchion.calc.joints.beam_end.ribbed import CapBolts, RibBolts, fewest_cap_bolts, fewest_rib_bolts
from stanchion.calc.joints.beam_rib import GAP
from stanchion.calc.materials.stock import DENSITY
from stanchion.calc.members.beam.duty import Twist
from stanchion.calc.members.beam.shipping import splice_of
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.members.beam.span import Span
from stanchion.calc.structures.beam.section_type import type_of
from stanchion.calc.structures.platform.deck import Load, SizedDeck, steel_weight, works_load
from stanchion.calc.structures.platform.lateral import USUAL_SHARE, USUAL_THRUST_ARM, LateralForces, LineForce
from stanchion.calc.structures.platform.layout import Layout

BEAM_GAP = 10.0  # between the ends of two beams on top of a girder
OVERHANG = 120.0  # of a beam beyond the axis of an outer girder that it rests on
BESIDE_BEAM = 5.0  # kept free on each side of a beam's flange
UNDER_BEAM = 20.0  # kept free between a beam and the bottom flange of the girder that it is bolted to
SHORTEST_COLUMN = 300.0  # under the girders; the columns check for themselves that their parts have room
USUAL_FLANGE = 20.0  # the room that is kept for a girder's flange before it is known
LIGHT_COLUMN = Support(10.0, 200.0, 16.0)  # what a beam on an axis of a light platform is likely to meet


class GirderKey(NamedTuple):
    """What tells a platform's girders apart. Those with one key are one mark."""

    span: float
    width: float
    """The width of floor that the girder carries."""
    gaps: int


@dataclass(frozen=True)
class Flanges:
    """What the girders offer the beams' ends. The defaults are those of a usual welded girder."""

    support: Support = Support(10.0, 300.0, USUAL_FLANGE)  # noqa: RUF009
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
        return bolts_of_row(self.basis, layout, self.deck, layout.row_width(row), self.row_force(row) * tied)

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


def bolts_of_row(basis: Basis, layout: Layout, deck: SizedDeck, width: float, pull: float) -> RibBolts:
    return fewest_rib_bolts(basis, deck.load.design * width * max(layout.platform.spans) / 2, pull)
