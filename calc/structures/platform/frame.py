"""What stands under the floor, and the room that its parts leave each other. Levels run from the base plates."""

from dataclasses import dataclass, replace
from functools import cached_property

from stanchion.calc.core.search import down, up
from stanchion.calc.joints.beam_end.coped import Coped, CopedEnd
from stanchion.calc.joints.beam_rib import GAP
from stanchion.calc.members.beam.ribs import PROJECTION
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.structures.platform.bracing import Panel, SizedBrace, size_brace
from stanchion.calc.structures.platform.clearances import Clearances
from stanchion.calc.structures.platform.floor import Floor, axis_beam
from stanchion.calc.structures.platform.kinds import ColumnKind, ColumnPlace

SHELF = 10.0  # the least thickness of a diaphragm
STRUT_RISE = 130.0  # of a strut's bolts above the diaphragm that its gusset stands on
_LEAST_RISE = 100.0


@dataclass(frozen=True)
class PlatformFrame:
    floor: Floor
    clearances: Clearances

    @property
    def braced(self) -> bool:
        return self.floor.braced

    @cached_property
    def braced_panels(self) -> tuple[int, int]:
        """The span and the bay that have a cross on every axis: the shortest, and of those the most central."""
        platform = self.floor.layout.platform
        span, bay = (
            min(range(len(sizes)), key=lambda index: (sizes[index], abs(2 * index + 1 - len(sizes))))
            for sizes in (platform.spans, platform.bays)
        )
        return span, bay

    @property
    def braced_spans(self) -> tuple[int, ...]:
        """The spans that have a cross on every lettered axis, counted from 0."""
        return self.braced_panels[:1] * self.braced

    @cached_property
    def kinds(self) -> dict[ColumnKind, list[ColumnPlace]]:
        """Inner columns first, then those on the edges and at the corners."""
        layout, platform, found = self.floor.layout, self.floor.layout.platform, dict[ColumnKind, list[ColumnPlace]]()
        spans, bays = (0.0, *platform.spans, 0.0), (0.0, *platform.bays, 0.0)
        for row in range(len(layout.ys)):
            for axis in range(len(layout.xs)):
                x, y = (
                    {0: 1, 1: -1}.get(at - panel, 0) * self.braced
                    for at, panel in zip((axis, row), self.braced_panels, strict=True)
                )
                kind = ColumnKind((spans[axis], spans[axis + 1]), (bays[row], bays[row + 1]), (x, y))
                found.setdefault(min(kind, kind.turned), []).append(ColumnPlace(axis, row, kind.turned < kind))
        return dict(sorted(found.items(), key=lambda item: (item[0].edges, -sum(item[0].spans) * sum(item[0].bays))))

    @cached_property
    def axis_beam(self) -> SizedBeam | None:
        return axis_beam(self.floor, self.clearances.support) if self.floor.layout.on_seats else None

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
        return self.clearances.depths.get(self.floor.layout.row_width(row), self.clearances.support.flange_width + 40)

    def setback(self, row: int) -> float:
        """From the axis to the outer face of a girder's bearing rib."""
        return self.depth(row) / 2 + GAP if self.floor.layout.on_seats else GAP / 2

    @property
    def foot(self) -> float:
        """The lower work points of all crosses."""
        return float(up(self.clearances.base + 60, 50))

    @property
    def head(self) -> float:
        """The upper work points of the crosses along x."""
        return float(down(min(map(self.seat, range(len(self.floor.layout.ys)))) - self.clearances.cap - 30, 50))

    @property
    def shelf(self) -> float:
        """The underside of the upper diaphragms, and the upper work points of the crosses along y."""
        if self.axis_beam:
            return float(down(self.height - self.axis_beam.bar.section.h - 10 - self.shelf_thickness, 10))
        return float(down(self.height - self.clearances.cap - 50 - 2 * STRUT_RISE - self.shelf_thickness, 50))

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
        along_x, along_y = max(floor.on_row(n).cross for n in rows), max(floor.on_axis(n).cross for n in axes)
        held_x, held_y = max(map(floor.row_load, rows)), max(map(floor.axis_load, axes))
        (rise_x, rise_y), platform = self.rises, layout.platform
        face_x, face_y = max(map(self.depth, rows)) / 2, self.clearances.support.web / 2
        panels = (
            Panel(platform.spans[span], rise_x, along_x, held_x, max(map(self.seat, rows)), face_x),
            Panel(platform.bays[bay], rise_y, along_y, held_y, self.floor_level, face_y, True),
        )
        return tuple(size_brace(floor.basis, replace(panel, limits=platform.brace_slenderness)) for panel in panels)

    @cached_property
    def struts(self) -> dict[float, SizedBrace]:
        """By bay. They tie the columns along y where no beam does."""
        if not self.braced or self.axis_beam:
            return {}
        force = max(map(self.floor.axis_force, range(len(self.floor.layout.xs))))
        panel = replace(self.crosses[1].brace.panel, rise=0.0, on_shelf=False, force=force)
        bays = sorted(set(self.floor.layout.platform.bays), reverse=True)
        return {bay: size_brace(self.floor.basis, replace(panel, width=bay)) for bay in bays}
