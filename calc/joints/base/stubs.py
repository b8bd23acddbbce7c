"""The equivalent T-stubs of EN 1993-1-8: in compression (6.2.5) and in tension (6.2.4)."""

from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.formula import Term, Values, given, let, minimum, sqrt, where
from stanchion.calc.joints.base import anchors
from stanchion.calc.joints.base.areas import Patch, Zone, zone_beyond
from stanchion.calc.joints.base.layout import Layout
from stanchion.calc.joints.base.panels import Rect
from stanchion.calc.joints.base.tips import flange_tip


@dataclass(frozen=True)
class TensionStub:
    """The T-stub of a row of two anchors in the plate."""

    m: Term
    """The distance from an anchor to the nearest wall, or to the end of a flange that it pulls; the weld is not taken
    off."""
    e: Term
    length: Term
    pries: Values


def reach_of(layout: Layout) -> Term:
    """Returns the width c within which the plate bears beside a wall, by formula (6.5)."""
    s, duty = layout.sizes, layout.duty
    strength = duty.method.bearing(duty, s.length, s.width)
    return let("c", given("t", s.thickness, "mm") * sqrt(layout.plate.Ry / (3 * strength)), "mm", "EN1993-1-8 (6.5)")


def end_zone(layout: Layout, patches: list[Patch], axis: Axis, reach: Values) -> Zone:
    """Returns the zone that a moment presses: the T-stub under a flange or a wall, with all that bears beyond it.

    About the weak axis of a bare I it is the outer two thirds of each half flange. A pipe's begins where that of the
    square tube of its perimeter would.
    """
    section = layout.duty.section
    scale = np.pi / 4 if section.shape == "pipe" else 1.0
    flanges = np.maximum(scale * section.h / 2 - section.tf - reach, 0)
    if axis == "major":
        return zone_beyond(patches, axis, flanges)
    if _on_flanges_alone(layout):
        under_flanges = [replace(each, x0=np.maximum(each.x0, flanges)) for each in patches if isinstance(each, Rect)]
        return zone_beyond([*under_flanges], axis, section.b / 6)
    start = scale * section.b / 2 - section.tw - reach if section.hollow else section.b / 2 - reach
    return zone_beyond(patches, axis, np.maximum(start, 0))


def area_under_moment(layout: Layout, patches: list[Patch], axis: Axis, reach: Values) -> Values:
    """Returns the area that still bears once a moment acts: 6.2.8.3(1) leaves out the concrete under the web.

    Of a tube, or between traverses, the web is whichever wall lies in the moment's plane.
    """
    return 2 * end_zone(layout, patches, "major" if _on_flanges_alone(layout) else axis, reach).area


def _on_flanges_alone(layout: Layout) -> bool:
    return not layout.duty.section.hollow and layout.type != "traverse"


def grip(layout: Layout) -> Values:
    """Returns the distance from the concrete to the top of an anchor's washer."""
    s = layout.sizes
    chair = s.traverse_height + s.chair_thickness if layout.chairs else 0.0
    return layout.duty.asked.grout + s.thickness + chair + washer_thickness(layout)


def washer_thickness(layout: Layout) -> Values:
    stock = np.array(layout.duty.stock)
    return stock[np.minimum(np.searchsorted(stock, layout.sizes.anchor / 2), len(stock) - 1)]


def stretch_length(layout: Layout) -> Term:
    """Returns the length over which an anchor stretches: eight diameters in the concrete, the grip and half a nut."""
    return let(
        "L_b",
        8.4 * given("d", layout.sizes.anchor, "mm") + given("l_g", grip(layout), "mm"),
        "mm",
        "EN1993-1-8 table 6.11",
    )


def tension_stub(layout: Layout) -> TensionStub:
    """Returns the T-stub of the anchors, with the yield lines of a row outside the flange (table 6.6) and no ribs.

    Where no wall faces the anchors the table has no case, and the length is also no more than a spread at 45° gives.
    """
    s, section, tip = layout.sizes, layout.duty.section, flange_tip(layout)
    lever, breadth = (
        np.where(tip.applies, *pair) for pair in zip((tip.lever, tip.breadth), layout.anchor_strip, strict=True)
    )
    at_end = s.anchor_x - section.h / 2 >= s.anchor_y - section.b / 2
    ex, ey = s.length / 2 - s.anchor_x, s.width / 2 - s.anchor_y
    m, e = given("m", lever, "mm"), given("e_x", np.where(at_end, ex, ey), "mm")
    aside, w = (
        given("e", np.where(at_end, ey, ex), "mm"),
        given("w", 2 * np.where(at_end, s.anchor_y, s.anchor_x), "mm"),
    )
    pi, fan = given("pi", np.pi), 2 * m + 0.625 * e
    circular = let("l_eff_cp", pi * m + minimum(pi * m, minimum(w, 2 * aside)), "mm")
    straight = let("l_eff_nc", reduce(minimum, (2 * fan, fan + aside, fan + w / 2, aside + w / 2)), "mm")
    tabulated = minimum(circular, straight)
    length = where(
        _faces_wall(layout),
        let("l_eff", tabulated, "mm", "EN1993-1-8 table 6.6"),
        let("l_eff", minimum(tabulated, given("b_ef", breadth, "mm")), "mm", "textbook"),
    )
    longest = 8.8 * m.value**3 * anchors.net_area(s.anchor) / (length.value * s.thickness**3)
    return TensionStub(m, e, length, stretch_length(layout).value <= longest)


def _faces_wall(layout: Layout) -> Values:
    s, section = layout.sizes, layout.duty.section
    if layout.type == "traverse" or section.shape == "pipe":
        return layout.type == "traverse"
    return (s.anchor_y <= section.b / 2) | (section.hollow & (s.anchor_x <= section.h / 2))
