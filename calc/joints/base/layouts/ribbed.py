"""Cantilever ribs. An I has them in the planes of its web and flanges; a hollow section has them on each face."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, maximum, sqrt
from stanchion.calc.core.search import choices, down, up
from stanchion.calc.joints.base import anchors
from stanchion.calc.joints.base.areas import Patch
from stanchion.calc.joints.base.duty import BaseDuty
from stanchion.calc.joints.base.layout import TORCH_ROOM, Layout, Stage, Wall, detail
from stanchion.calc.joints.base.layouts.plans import in_corners, placed, plates
from stanchion.calc.joints.base.layouts.slab import inner_panel, shaft_area, shaft_walls
from stanchion.calc.joints.base.panels import Panel, Rect, panel_moment, share
from stanchion.calc.joints.base.sizes import Sizes
from stanchion.calc.joints.base.stiffeners import SNIPE, Rib, rib_options, rib_piece

_SHORTEST_RIB = 75.0
_BARE_LEDGE = 30.0  # mm of plate past a flange's tip that need no rib
_CORNER_MARGIN = 15.0  # mm from the middle of a rib to the rounded corner of a box


@dataclass(frozen=True)
class Ribbed(Layout):
    type = "ribs"

    @classmethod
    def plans(cls, duty: BaseDuty) -> Sizes:
        section = duty.section
        length, width, d = plates(duty, 80, (80 if section.hollow else 20, 400))
        near = in_corners(duty, length, width, d)
        clear = up(anchors.room(d) + 10, 5)
        if section.shape == "box":
            x, y = _outer_rib(duty, section.h) + clear, _outer_rib(duty, section.b) + clear
        else:
            x = y = clear
        return placed(duty, length, width, d, np.maximum(near.anchor_x, x), np.maximum(near.anchor_y, y))

    @property
    def height(self) -> Values:
        return self.sizes.rib_height

    @cached_property
    def overhangs(self) -> tuple[Values, Values]:
        return (self.sizes.length - self.duty.section.h) / 2, (self.sizes.width - self.duty.section.b) / 2

    @cached_property
    def offsets(self) -> tuple[Values, Values]:
        """Returns the x of the middle of the outermost side rib, and the y of that of the outermost end rib."""
        section, s = self.duty.section, self.sizes
        if not section.hollow:
            return (section.h - s.rib_thickness) / 2, 0.0
        return (s.ribs > 1) * _outer_rib(self.duty, section.h), (s.ribs > 1) * _outer_rib(self.duty, section.b)

    @cached_property
    def winged(self) -> Values:
        """Tells whether the base has side ribs."""
        return np.logical_or(self.duty.section.hollow, self.overhangs[1] > _BARE_LEDGE)

    def divisions(self) -> Mapping[str, Sequence[float]]:
        usual = {"box": (1, 2), "pipe": (1,)}.get(self.duty.section.shape, (0, 1, 2))
        return {"ribs": choices(self.duty.asked.ribs, usual)}

    def stages(self) -> Iterator[Stage]:
        yield Stage(rib_options(self.duty), lambda layout: rib_piece(layout, layout.ribs()))

    def rough_volume(self) -> Values:
        """Estimates the ribs' volume from their length, since a long rib is also tall and thick."""
        return sum(count * 0.15 * (length + 20) ** 3 for length, count in self._outstands())

    def _outstands(self) -> list[tuple[Values, Values]]:
        """Returns the length and the count of the end ribs, the side ribs and those on the web."""
        s, section, (end, side) = self.sizes, self.duty.section, self.overhangs
        if section.hollow:
            return [(end, 2 * s.ribs), (side, 2 * s.ribs), (side, 0)]
        return [(end, 2), (side, 4 * self.winged), ((s.width - section.tw) / 2, 2 * s.ribs)]

    def _panels(self) -> list[Panel]:
        s, section = self.sizes, self.duty.section
        x, y, half = s.length / 2, s.width / 2, s.rib_thickness / 2
        x0, y0 = (offset + half for offset in self.offsets)
        corner = Panel("two", x - x0, y - y0, Rect(x0, x, y0, y))
        if not section.hollow:
            inner = section.h / 2 - section.tf
            return [
                corner,
                Panel("three", self.bay, y - section.tw / 2, Rect(inner - self.bay, inner, section.tw / 2, y)),
            ]
        end, side = self.overhangs
        x0, y0 = (offset - half for offset in self.offsets)
        return [
            corner,
            inner_panel(section),
            Panel("three", 2 * y0, end, Rect(x - end, x, 0, y0, s.ribs > 1)),
            Panel("three", 2 * x0, side, Rect(0, x0, y - side, y, s.ribs > 1)),
        ]

    def stiffeners(self) -> list[Rect]:
        s, section = self.sizes, self.duty.section
        (x, y), half = self.offsets, s.rib_thickness / 2
        ribs = [
            Rect(section.h / 2, s.length / 2, np.maximum(y - half, 0), y + half),
            Rect(np.maximum(x - half, 0), x + half, section.b / 2, s.width / 2, self.winged),
        ]
        if section.hollow:
            return ribs
        inner = section.h / 2 - section.tf - self.bay
        return [*ribs, Rect(np.maximum(inner - s.rib_thickness, 0), inner, section.tw / 2, s.width / 2, s.ribs > 0)]

    def bearing_area(self, reach: Values) -> list[Patch]:
        """Returns the area under the shaft, and the strips under the end and side ribs.

        Ribs on the web are left out.
        """
        s, (outer, *voids), (end, side, *_) = self.sizes, shaft_area(self, reach), self.stiffeners()
        x0, y0 = end.x0 + reach, side.y0 + reach
        return [
            outer,
            *voids,
            Rect(x0, s.length / 2, np.maximum(end.y0 - reach, 0), np.minimum(end.y1 + reach, outer.y1)),
            Rect(np.maximum(side.x0 - reach, 0), np.minimum(side.x1 + reach, outer.x1), y0, s.width / 2, side.count),
        ]

    def plan_rules(self) -> list[Rule]:
        s, section, (end, side) = self.sizes, self.duty.section, self.overhangs
        shortest = given("l", np.where(self.winged, np.minimum(end, side), end), "mm")
        between = 2 * np.minimum(*self.offsets) - s.rib_thickness if section.hollow else self.bay
        least, divided = given("a_min", TORCH_ROOM, "mm"), s.ribs > (1 if section.hollow else 0)
        return [
            detail("rib_length", given("l_min", _SHORTEST_RIB, "mm"), shortest),
            detail("rib_room", least, given("a", between, "mm"), applies=divided),
        ]

    def plate_rules(self, peak: Term, strength: Term) -> list[Rule]:
        """Checks the plate beside the web under a minor moment.

        Ribs on a web only balance each other, so the extra pressure on one side spans from flange to flange.
        """
        s, duty, section = self.sizes, self.duty, self.duty.section
        if section.hollow or not duty.loads.M_minor.any():
            return []
        panel, cite = self.panels[1], duty.basis.code.cite
        near, far = (
            self.reaction.at(panel.place.x1, y, name) for y, name in ((s.width / 2, "p"), (-s.width / 2, "p_f"))
        )
        unribbed = replace(panel, first=section.h - 2 * section.tf)
        even = panel_moment(panel, (near + far) / 2, 2, cite("table Е.2"))
        moment = let("M", even + panel_moment(unribbed, (near - far) / 2, 0, cite("table Е.2")), "Nmm/mm")
        capacity = let("M_u", strength * given("t", s.thickness, "mm") ** 2 / 6, "Nmm/mm")
        return [Rule("base.plate_by_web", cite("8.6.2"), moment, capacity, s.ribs > 0)]

    def ribs(self) -> list[Rib]:
        s, section, (end, side, web) = self.sizes, self.duty.section, self._outstands()
        if section.hollow:
            return [self._rib("end_rib", "major", *end), self._rib("side_rib", "minor", *side)]
        depth = web[0]
        area = share(2 * depth, self.bay, self.reaction.reach) + s.rib_thickness * depth
        force = self.reaction.at(section.h / 2, s.width / 2, "p") * given("A_t", area, "mm2")
        on_web = Rib("web_rib", "web", *web, force, force * given("l", depth, "mm") * 2 / 3)
        return [self._rib("end_rib", "major", *end), self._rib("side_rib", "minor", *side), on_web]

    def _rib(self, name: str, axis: Axis, length: Values, count: Values) -> Rib:
        """Returns one rib of a face, with its forces.

        The ribs of a face take all that acts on the plate beyond that face, except under the shaft's own T-stub.
        """
        s, section, reaction = self.sizes, self.duty.section, self.reaction
        face, anchor = (section.h / 2, s.anchor_x) if axis == "major" else (section.b / 2, s.anchor_y)
        if np.isinf(reaction.reach).all():
            force, moment = reaction.beyond(axis, face)
        else:
            force, moment = reaction.beyond(axis, face + reaction.reach)
            moment = moment + force * given("c", reaction.reach, "mm")
        if self.duty.loads.may_lift:
            force = maximum(force, 2 * reaction.anchor)
            moment = maximum(moment, 2 * reaction.anchor * given("z", np.maximum(anchor - face, 0), "mm"))
        n = given("n_r", np.maximum(count / 2, 1))
        if section.hollow:
            return Rib(name, "tube", length, count, force / n, moment / n, 2 * self.offsets[axis == "major"])
        return Rib(name, "flange" if axis == "major" else "tip", length, count, force / n, moment / n)

    def walls(self) -> list[Wall]:
        """Returns the walls on the plate. The shaft's end is welded for the whole load, as if the ribs took none."""
        steel, walls = self.duty.steel.plate(self.sizes.rib_thickness), shaft_walls(self)
        for rib in self.ribs():
            length = np.maximum(rib.length - SNIPE, 1.0)
            # A tube's wall pushes back near the rib's top, and the plate at its foot.
            thrust = 1.5 * rib.moment / given("h", self.sizes.rib_height, "mm")
            force = let("F", sqrt(rib.shear**2 + thrust**2) if rib.host == "tube" else rib.shear, "N")
            pull = (
                2 * self.reaction.anchor / given("n_r", np.maximum(rib.count / 2, 1)) / given("l_r", length, "mm")
                if self.duty.loads.may_lift
                else None
            )
            walls.append(Wall(rib.name, steel, length, 2 * length, 2, rib.count, force, pull))
        return walls


def _outer_rib(duty: BaseDuty, face: float) -> float:
    """Returns the distance from the middle of a box's face to that of a rib near its corner."""
    return float(max(down(face / 2 - duty.section.r - _CORNER_MARGIN, 5), 0.0))
