"""A sketch of any joint, made from its parts, for a piece that brings no figures of its own."""

from collections.abc import Iterator, Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from stanchion.calc.codes.strut import AXES
from stanchion.calc.core.sketch import Dimension, Label, Point, Shape, Sketch
from stanchion.calc.wording import text
from stanchion.model.member import Member
from stanchion.model.outlines import bounds_of, slabs
from stanchion.model.parts import Part

_MARGIN = 0.15
_MOST_SLENDER = 5.0


def joint_sketches(members: Sequence[Member], group: str) -> Iterator[Sketch]:
    """Two elevations of the group's parts, seen through the rest of the first member that has them."""
    member = next((each for each in members if any(part.group == group for part in each.parts)), None)
    if member is None:
        return
    own = [(part, position.number) for part, position, _ in member.pieces if part.group == group]
    corners = [corner for part, _ in own for corner in bounds_of(part)]
    (x0, x1), (y0, y1), (z0, z1) = ((min(axis), max(axis)) for axis in zip(*corners, strict=True))
    if z1 - z0 > _MOST_SLENDER * max(x1 - x0, y1 - y0):
        return
    margin = _MARGIN * max(x1 - x0, y1 - y0, z1 - z0)
    window = shapely.box(-1e6, z0 - margin, 1e6, z1 + margin)
    for axis, span in enumerate(((x0, x1), (y0, y1))):
        around = [_outline(part, axis) & window for part in member.parts if part.group != group]
        seen = sorted(((_outline(part, axis), number, part) for part, number in own), key=lambda each: -each[0].area)
        items: list[Shape | Label | Dimension] = [
            Shape(_points(outline)) for outline in sorted(around, key=lambda outline: -outline.area) if outline.area
        ]
        items += (Shape(_points(outline), "shaded") for outline, _, _ in seen)
        # A part is numbered in the view that shows more of it.
        shown = {n: outline for outline, n, part in seen if outline.area + 0.5 - axis > _outline(part, 1 - axis).area}
        right = max([span[1], *(outline.bounds[2] for outline in around if outline.area)]) + margin
        items += _numbers(shown, right, margin)
        goes_on_below = any(outline.area and outline.bounds[1] < z0 for outline in around)
        items += (Dimension("above" if goes_on_below else "below", *span), Dimension("left", z0, z1))
        yield Sketch(text(f"report.joint.{AXES[axis]}"), tuple(items))


def _outline(part: Part, axis: int) -> BaseGeometry:
    points = [
        part.placement.point(u, v, w)
        for slab in slabs(part.shape)
        for u, v in slab.outline.exterior.coords
        for w in (slab.start, slab.end)
    ]
    return shapely.MultiPoint([(point[axis], point[2]) for point in points]).convex_hull


def _points(outline: BaseGeometry) -> tuple[Point, ...]:
    return tuple((x, y) for x, y in shapely.get_coordinates(outline).tolist())


def _numbers(outlines: dict[int, BaseGeometry], right: float, pitch: float) -> Iterator[Shape | Label]:
    """In a column at the right, each on a leader from near its part's right end."""
    spots = {}
    for number, outline in outlines.items():
        middle = shapely.centroid(outline)
        spots[number] = (middle.x + 0.7 * (outline.bounds[2] - middle.x), middle.y)
    level = float("inf")
    for number, spot in sorted(spots.items(), key=lambda entry: -entry[1][1]):
        level = min(spot[1] - 0.4 * pitch, level - 0.7 * pitch)
        yield Shape((spot, (right, level)), "line")
        yield Label((right, level), str(number), "right")
