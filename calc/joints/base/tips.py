"""An anchor that stands beyond the tip of an I's flange, where no wall faces it.

Its force can reach the shaft only through the end of the flange. That end and its welds take all of it, and the plate
is a cantilever from the middle of that end. Table 6.6 of EN 1993-1-8 has no such case.
"""

from dataclasses import dataclass

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.joints.base import anchors
from stanchion.calc.joints.base.layout import Layout
from stanchion.calc.joints.base.panels import Rect


@dataclass(frozen=True)
class Tip:
    applies: Values
    """Whether the tip of a flange is what holds the plate down nearest to the anchor."""
    length: Values
    """The length of flange that takes the anchor's force."""
    lever: Values
    breadth: Values
    """The breadth of the plate's cantilever."""


def flange_tip(layout: Layout) -> Tip:
    s, section = layout.sizes, layout.duty.section
    flange = _flange(layout)
    dx, dy = flange.gap(s.anchor_x, s.anchor_y)
    length = np.minimum(np.hypot(dx, dy) + anchors.washer(s.anchor) / 2, section.b / 2)
    lever = np.hypot(dx, dy + length / 2)
    bare = not section.hollow and layout.type != "traverse"
    return Tip(bare & (dy > 0) & _nearest(layout, flange), length, lever, layout.strip_breadth(lever))


def pulled_lengths(layout: Layout) -> tuple[Values, Values]:
    """Returns the length of a flange or a tube, and that of a web, that takes one anchor's force; infinite if none."""
    section, breadth = layout.duty.section, layout.anchor_strip[1]
    if section.hollow:
        return np.minimum(breadth, section.A / section.tw / 4), np.inf
    tip, inner = flange_tip(layout), section.h / 2 - section.tf
    on_flange = np.where(_nearest(layout, _flange(layout)), np.minimum(breadth, section.b / 2), breadth)
    # A web has an anchor on each side.
    on_web = np.where(_nearest(layout, Rect(0, inner, 0, section.tw / 2)), np.minimum(breadth, inner) / 2, np.inf)
    return np.where(tip.applies, tip.length, on_flange), on_web


def _flange(layout: Layout) -> Rect:
    section = layout.duty.section
    return Rect(section.h / 2 - section.tf, section.h / 2, 0, section.b / 2)


def _nearest(layout: Layout, wall: Rect) -> Values:
    s = layout.sizes
    return np.hypot(*wall.gap(s.anchor_x, s.anchor_y)) <= layout.anchor_strip[0] + 1e-6
