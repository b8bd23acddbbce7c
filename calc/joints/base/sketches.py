"""The report's figures: the plate's panels, and the pressure under it."""

from collections.abc import Iterator

import numpy as np

from stanchion.calc.codes.strut import AXES, Axis
from stanchion.calc.core.sketch import Arrow, Dimension, Label, Point, Shape, Sketch, rectangle
from stanchion.calc.design.fields import KN, KNM
from stanchion.calc.joints.base.areas import Disc, Patch
from stanchion.calc.joints.base.layout import Layout
from stanchion.calc.joints.base.panels import Rect
from stanchion.calc.sections.outline import points
from stanchion.calc.sections.pair import solids
from stanchion.calc.wording import text

Item = Shape | Label | Dimension | Arrow
_QUARTERS = ((1, 1), (-1, 1), (-1, -1), (1, -1))


def base_sketches(layout: Layout) -> tuple[Sketch, ...]:
    loads, s = layout.duty.loads, layout.sizes
    peak = layout.reaction.at(s.length / 2, s.width / 2, "p").value
    if not np.all(np.isfinite(peak)):
        return (_plan(layout),)
    cases = dict.fromkeys([int(np.argmax(peak)), *([int(np.argmax(layout.reaction.anchor.value))] * loads.may_lift)])
    plots = []
    for case in cases:
        moments = (loads.M_major[case] / s.length, loads.M_minor[case] / s.width)
        plots.append(_pressure(layout, AXES[int(np.argmax(moments))], case))
    return (_plan(layout), *plots)


def _mirrored(rect: Rect) -> Iterator[tuple[Point, ...]]:
    """Yields the rectangle in all four quarters. Halves that meet on an axis become one."""
    x0, x1, y0, y1 = (float(edge) for edge in (rect.x0, rect.x1, rect.y0, rect.y1))
    for left, right in [(x0, x1), (-x1, -x0)] if x0 else [(-x1, x1)]:
        for low, high in [(y0, y1), (-y1, -y0)] if y0 else [(-y1, y1)]:
            yield rectangle(left, low, right, high)


def _outlines(patch: Patch) -> Iterator[tuple[Point, ...]]:
    if not isinstance(patch, Disc):
        yield from _mirrored(patch) if patch.x1 > patch.x0 and patch.y1 > patch.y0 else ()
    elif patch.radius > 0:
        turns = np.linspace(0, 2 * np.pi, 72, endpoint=False)
        x = np.clip(patch.radius * np.cos(turns), -patch.x1, patch.x1)
        y = np.clip(patch.radius * np.sin(turns), -patch.y1, patch.y1)
        yield tuple(zip(x.tolist(), y.tolist(), strict=True))


def _plan(layout: Layout) -> Sketch:
    s, section, reach = layout.sizes, layout.duty.section, layout.reaction.reach
    x, y = s.length / 2, s.width / 2
    items: list[Item] = [Shape(rectangle(-x, -y, x, y))]
    whole = not np.all(np.isfinite(reach))
    if not whole:
        for patch in (patch for patch in layout.bearing_area(reach) if abs(patch.count) == 1):
            items += [Shape(corners, "shaded" if patch.count > 0 else "outline") for corners in _outlines(patch)]
    for solid in solids(section):
        outer, *holes = (tuple(points(ring)) for ring in solid)
        items += [Shape((*outer, outer[0], *holes[0][::-1], holes[0][-1]) if holes else outer, "steel")]
    items += [Shape(corners, "steel") for rect in layout.stiffeners() if rect.count for corners in _mirrored(rect)]
    for sx, sy in _QUARTERS:
        turns = np.linspace(0, 2 * np.pi, 16, endpoint=False)
        circle = (sx * s.anchor_x + s.anchor / 2 * np.cos(turns), sy * s.anchor_y + s.anchor / 2 * np.sin(turns))
        items.append(Shape(tuple(zip(*(axis.tolist() for axis in circle), strict=True))))
    for n, panel in enumerate(layout.panels if whole else (), 1):
        place = panel.place
        at = (float(place.x0 and (place.x0 + place.x1) / 2), float(place.y0 and (place.y0 + place.y1) / 2))
        items.append(Label(at, str(n)))
    items += [
        Dimension("below", -section.h / 2, section.h / 2),
        Dimension("below", -x, x, "L", 1),
        Dimension("above", -s.anchor_x, s.anchor_x),
        Dimension("left", -section.b / 2, section.b / 2),
        Dimension("left", -y, y, "B", 1),
        Dimension("right", -s.anchor_y, s.anchor_y),
    ]
    return Sketch(text("base.sketch.panels" if whole else "base.sketch.stubs"), tuple(items))


def _pressure(layout: Layout, axis: Axis, case: int) -> Sketch:
    s, section, loads, reaction = layout.sizes, layout.duty.section, layout.duty.loads, layout.reaction
    half, shaft, anchor, moment = (
        (s.length / 2, section.h / 2, s.anchor_x, loads.M_major)
        if axis == "major"
        else (s.width / 2, section.b / 2, s.anchor_y, loads.M_minor)
    )
    top, depth = s.thickness + 0.5 * half, 0.4 * half
    items: list[Item] = [
        Shape(rectangle(-shaft, s.thickness, shaft, top)),
        Shape(rectangle(-half, 0, half, s.thickness), "steel"),
        Label((0, top), text("base.sketch.loads", N=loads.N[case] / KN, M=moment[case] / KNM), "above"),
        Dimension("below", -half, half, "L" if axis == "major" else "B"),
    ]
    if (profile := reaction.profile(axis, case)) and (peak := max(p for _, p in profile)) > 0:
        drawn = [(at, -depth * p / peak) for at, p in profile]
        items.append(Shape(((profile[0][0], 0), *drawn, (profile[-1][0], 0)), "shaded"))
        items.append(Label(drawn[-1], text("base.sketch.pressure", p=profile[-1][1]), "right"))
        if 0 < profile[0][1] < 0.995 * profile[-1][1]:
            items.append(Label(drawn[0], text("base.sketch.pressure", p=profile[0][1]), "left"))
    if loads.may_lift and (tension := float(np.ravel(reaction.side(axis).value)[case])) > 0:
        items.append(Arrow((-anchor, s.thickness), (-anchor, -depth)))
        items.append(Label((-anchor, -depth), text("base.sketch.tension", T=tension / KN), "left"))
    title = text("base.sketch.reaction", plane=text(f"base.plane.{axis}"))
    named = text("base.sketch.in_case", title=title, case=loads.names[case]) if loads.names[case] else title
    return Sketch(named, tuple(items))
