"""What stands under the floor, and the room that its parts leave each other. Levels run from the base plates."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from stanchion.calc.core.search import down, up
from stanchion.calc.joints.beam_end.coped import Coped, CopedEnd, Support
from stanchion.calc.joints.beam_rib import GAP
from stanchion.calc.members.beam.ribs import PROJECTION
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.structures.platform.bracing import Panel, SizedBrace, size_brace
from stanchion.calc.structures.platform.floor import Floor, axis_beam, widened

SHELF = 10.0  # the least thickness of a diaphragm
STRUT_RISE = 130.0  # of a strut's bolts above the diaphragm that its gusset stands on
_LEAST_RISE = 100.0
_USUAL_SHAFT = Support(10.0, 360.0, 20.0)


class Kind(NamedTuple):
    """What meets a column, in its own axes: columns of one kind are one mark."""

    spans: tuple[float, float]
    """On its −x and +x side; 0 where there is none."""
    bays: tuple[float, float]
    braced: tuple[int, int]
    """The side along x, and along y, that has a cross; 0 where there is none."""

    @property
    def turned(self) -> "Kind":
        return Kind(self.spans[::-1], self.bays[::-1], (-self.braced[0], -self.braced[1]))

    @property
    def mirrored(self) -> "Kind":
        """In the plane of the web, and then turned as ``Frame.kinds`` has it."""
        kind = Kind(self.spans, self.bays[::-1], (self.braced[0], -self.braced[1]))
        return min(kind, kind.turned)

    @property
    def edges(self) -> int:
        """0 for an inner column, 1 on an edge, 2 at a corner."""
        return (*self.spans, *self.bays).count(0.0)


class Spot(NamedTuple):
    axis: int
    row: int
    turned: bool


@dataclass(frozen=True)
class Room:
    """What the columns take. It is guessed at first, and then grown until the sized columns stay within it."""

    base: float = 600.0
    """The height of the base's parts."""
    cap: float = 600.0
    """How far the cap's parts run below the underside of the girders."""
    support: Support = _USUAL_SHAFT
    depths: dict[float, float] = field(default_factory=dict)
    """Of the shafts, by the width of floor on their row: one depth makes a girder's halves alike."""
    flange: float | None = None
    """The shafts' flange thickness, where it sets the place of the bolts in the caps."""
    masses: dict[Kind, float] = field(default_factory=dict)

    def covering(self, needed: "Room") -> "Room":
        masses = {kind: max(mass, self.masses.get(kind, 0.0)) for kind, mass in needed.masses.items()}
        sizes = max(self.base, needed.base), max(self.cap, needed.cap), widened(self.support, needed.support)
        depths = {row: max(depth, self.depths.get(row, 0.0)) for row, depth in needed.depths.items()}
        return Room(*sizes, depths, self.flange, masses)

    def with_margin(self) -> "Room":
        """For what changes when the shafts of a row are given one depth."""
        support = self.support._replace(web=max(self.support.web + 4, 20.0), flange_thickness=20.0)
        masses = {kind: 1.08 * mass for kind, mass in self.masses.items()}
        return replace(self, base=self.base + 50, cap=self.cap + 50, support=support, masses=masses)


@dataclass(frozen=True)
class Frame:
    floor: Floor
    room: Room

    @property
    def braced(self) -> bool:
        return self.floor.sway > 0

    @cached_property
    def braced_panels(self) -> tuple[int, int]:
        """The span and the bay that have a cross on every axis: the shortest, and of those the most central."""
        platform = self.floor.layout.platform
        span, bay = (
            min(range(len(sizes)), key=lambda index: (sizes[index], abs(2 * index + 1 - len(sizes))))
            for sizes in (platform.spans, platform.bays)
        )
        return span, bay

    @cached_property
    def kinds(self) -> dict[Kind, list[Spot]]:
        """Inner columns first, then those on the edges and at the corners."""
        layout, platform, found = self.floor.layout, self.floor.layout.platform, dict[Kind, list[Spot]]()
        spans, bays = (0.0, *platform.spans, 0.0), (0.0, *platform.bays, 0.0)
        for row in range(len(layout.ys)):
            for axis in range(len(layout.xs)):
                x, y = (
                    {0: 1, 1: -1}.get(at - panel, 0) * self.braced
                    for at, panel in zip((axis, row), self.braced_panels, strict=True)
                )
                kind = Kind((spans[axis], spans[axis + 1]), (bays[row], bays[row + 1]), (x, y))
                found.setdefault(min(kind, kind.turned), []).append(Spot(axis, row, kind.turned < kind))
        return dict(sorted(found.items(), key=lambda item: (item[0].edges, -sum(item[0].spans) * sum(item[0].bays))))

    @cached_property
    def axis_beam(self) -> SizedBeam | None:
        return axis_beam(self.floor, self.room.support) if self.floor.layout.on_seats else None

    @property
    def fin(self) -> Coped | None:
        joint = self.axis_beam.joints["platform.coped"] if self.axis_beam else None
        return joint.end if isinstance(joint, CopedEnd) else None

    def seat(self, row: int) -> float:
        """The level that the girders of a row bear at."""
        floor = self.floor
        depth = float(floor.girder(0, row).bar.section.h)
        return floor.girder_top - depth - PROJECTION - floor.layout.platform.base_level

    @property
    def floor_level(self) -> float:
        """Of the beams' tops."""
        return self.floor.beam_top - self.floor.layout.platform.base_level

    @property
    def height(self) -> float:
        """Of the columns."""
        return self.floor_level if self.floor.layout.on_seats else self.seat(0)

    def depth(self, row: int) -> float:
        return self.room.depths.get(self.floor.layout.row_width(row), self.room.support.flange_width + 40)

    def setback(self, row: int) -> float:
        """From the axis to the outer face of a girder's bearing rib."""
        return self.depth(row) / 2 + GAP if self.floor.layout.on_seats else GAP / 2

    @property
    def foot(self) -> float:
        """The lower work points of all crosses."""
        return float(up(self.room.base + 60, 50))

    @property
    def head(self) -> float:
        """The upper work points of the crosses along x."""
        return float(down(min(map(self.seat, range(len(self.floor.layout.ys)))) - self.room.cap - 30, 50))

    @property
    def shelf(self) -> float:
        """The underside of the upper diaphragms, and the upper work points of the crosses along y."""
        if self.axis_beam:
            return float(down(self.height - self.axis_beam.bar.section.h - 10 - self.shelf_thickness, 10))
        return float(down(self.height - self.room.cap - 50 - 2 * STRUT_RISE - self.shelf_thickness, 50))

    @property
    def rises(self) -> tuple[float, float]:
        """Of the crosses along x and along y."""
        return max(self.head - self.foot, _LEAST_RISE), max(self.shelf - self.foot, _LEAST_RISE)

    @cached_property
    def shelf_thickness(self) -> float:
        basis = self.floor.basis
        stock = basis.thicknesses(basis.steel())
        least = max(SHELF, max(map(self.floor.axis_force, range(len(self.floor.layout.xs)))) / 20e3)
        return next((t for t in stock if t >= least), stock[-1])

    @cached_property
    def crosses(self) -> tuple[SizedBrace, ...]:
        """Along x and along y; none on fixed bases."""
        if not self.braced:
            return ()
        floor, layout, (span, bay) = self.floor, self.floor.layout, self.braced_panels
        rows, axes = range(len(layout.ys)), range(len(layout.xs))
        along_x, along_y = max(map(floor.row_force, rows)), max(map(floor.axis_force, axes))
        (rise_x, rise_y), platform = self.rises, layout.platform
        face_x, face_y = max(map(self.depth, rows)) / 2, self.room.support.web / 2
        panels = (
            Panel(platform.spans[span], rise_x, along_x, along_x / floor.sway, max(map(self.seat, rows)), face_x),
            Panel(platform.bays[bay], rise_y, along_y, along_y / floor.sway, self.floor_level, face_y, True),
        )
        return tuple(size_brace(floor.basis, replace(panel, limits=platform.brace_slenderness)) for panel in panels)

    @cached_property
    def struts(self) -> dict[float, SizedBrace]:
        """By bay. They tie the columns along y where no beam does."""
        if not self.braced or self.axis_beam:
            return {}
        panel = replace(self.crosses[1].brace.panel, rise=0.0, on_shelf=False)
        bays = sorted(set(self.floor.layout.platform.bays), reverse=True)
        return {bay: size_brace(self.floor.basis, replace(panel, width=bay)) for bay in bays}
