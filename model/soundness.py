"""Whether a member can be put together, judged from its outlines alone."""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import combinations

import numpy as np
import shapely
from shapely import Polygon

from stanchion.calc.core.formula import Values
from stanchion.calc.wording import Text, text
from stanchion.model.member import Member
from stanchion.model.outlines import Slab, bores, bounds_of, outline_of, slabs
from stanchion.model.parts import Part, Plate, Vector, dot

FIT_UP_GAP = 2.01  # mm that a weld can bridge
_SQUEEZE = 0.01  # mm of overlap that is only rounding


def faults(member: Member) -> list[Text]:
    """Parts that overlap, float or are not welded on; welds off their parts; holes that are broken or covered."""
    parts = member.parts
    near = [(i, j) for i, j in combinations(range(len(parts)), 2) if meet(parts[i], parts[j], FIT_UP_GAP)]
    found = [_fault("overlap", parts[i], parts[j]) for i, j in near if meet(parts[i], parts[j], -_SQUEEZE)]
    floating = _apart(len(parts), near)
    found += [_fault("floats", parts[index]) for index in sorted(floating)]
    loose = _apart(len(parts), (weld.parts for weld in member.welds)) - floating
    found += [_fault("unwelded", parts[index]) for index in sorted(loose) if not parts[index].loose]
    for weld in member.welds:
        first, second = (parts[index] for index in weld.parts)
        if any(distance(part, point) > FIT_UP_GAP for part in (first, second) for point in weld.path):
            found.append(_fault("stray_weld", first, second))
    found += [_fault("broken_hole", part) for part in parts if _breaks_out(part)]
    for i, j in near:
        found += [
            _fault("covered_hole", parts[a], parts[b]) for a, b in ((i, j), (j, i)) if _covers(parts[b], parts[a])
        ]
    return list(dict.fromkeys(found))


def meet(first: Part, second: Part, margin: float) -> bool:
    """Whether they share any volume once one of them has grown by ``margin`` all round. Holes count as steel."""
    (low, high), (other_low, other_high) = bounds_of(first), bounds_of(second)
    if any(a - margin >= d or c - margin >= b for a, b, c, d in zip(low, high, other_low, other_high, strict=True)):
        return False
    if len(_convex_prisms(first)) < len(_convex_prisms(second)):
        first, second = second, first
    place = first.placement
    axes = np.array([place.u, place.v, place.w]).T
    prisms = [(prism - place.origin) @ axes for prism in _convex_prisms(second)]
    for slab in slabs(first.shape):
        grown = _grown(slab.outline, margin)
        for prism in prisms:
            shadow = _clipped(prism, slab.start - margin, slab.end + margin)
            if len(shadow) and grown.intersects(shapely.multipoints(shadow[:, :2]).convex_hull):
                return True
    return False


def distance(part: Part, point: Vector) -> float:
    """Zero within the part. Holes count as steel."""
    u, v, w = part.placement.local(point)

    def to(slab: Slab) -> float:
        return math.hypot(slab.outline.distance(shapely.Point(u, v)), max(slab.start - w, w - slab.end, 0.0))

    return min(map(to, slabs(part.shape)))


def _fault(kind: str, *parts: Part) -> Text:
    first, *second = (
        text(
            "model.part_at",
            name=part.name,
            centre=tuple(round((a + b) / 2) for a, b in zip(*bounds_of(part), strict=True)),
        )
        for part in parts
    )
    return text(f"model.fault.{kind}", first=first, second=tuple(second))


def _apart(count: int, links: Iterable[tuple[int, int]]) -> set[int]:
    """Those outside the largest group that the links join."""
    group = list(range(count))
    for i, j in links:
        kept, merged = group[i], group[j]
        group = [kept if label == merged else label for label in group]
    main = max(group, key=group.count)
    return {index for index, label in enumerate(group) if label != main}


def _breaks_out(part: Part) -> bool:
    """Whether a hole crosses an edge of its part, or another hole."""
    holes = bores(part.shape)
    if any(math.dist(a.start, b.start) <= (a.diameter + b.diameter) / 2 for a, b in combinations(holes, 2)):
        return True
    if isinstance(part.shape, Plate):
        outline = outline_of(part.shape)
        return any(not outline.contains(shapely.Point(h.u, h.v).buffer(h.diameter / 2)) for h in part.shape.holes)
    for hole in holes:
        u, v, w = ((a + b) / 2 for a, b in zip(hole.start, hole.end, strict=True))
        if any(distance(part, part.placement.point(u, v, w + side * hole.diameter / 2)) > 0 for side in (-1, 1)):
            return True
    return False


def _covers(cover: Part, part: Part) -> bool:
    """Whether it lies over a hole of the part without a hole of its own there."""
    own = [cover.placement.point(*end) for hole in bores(cover.shape) for end in (hole.start, hole.end)]
    for hole in bores(part.shape):
        ends = part.placement.point(*hole.start), part.placement.point(*hole.end)
        for inner, mouth in (ends, ends[::-1]):
            if any(math.dist(mouth, end) < hole.diameter / 2 for end in own):
                continue
            if any(distance(cover, point) == 0 for point in _over(inner, mouth, hole.diameter / 2 - 0.1, part)):
                return True
    return False


def _over(inner: Vector, mouth: Vector, radius: float, part: Part) -> Iterator[Vector]:
    """The centre and the rim of a hole, just outside its mouth."""
    ax, ay, az = ((b - a) / math.dist(inner, mouth) for a, b in zip(inner, mouth, strict=True))
    place = part.placement
    first, second = (axis for axis in (place.u, place.v, place.w) if abs(dot(axis, (ax, ay, az))) < 0.5)
    for p, q in ((0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)):
        rows = zip(mouth, (ax, ay, az), first, second, strict=True)
        x, y, z = (at + 0.5 * out + radius * (p * a + q * b) for at, out, a, b in rows)
        yield (x, y, z)


@lru_cache(maxsize=256)
def _grown(outline: Polygon, margin: float) -> Polygon:
    return outline.buffer(margin)


@lru_cache(maxsize=512)
def _convex_prisms(part: Part) -> list[Values]:
    """Each as its two ends' corners in the member's axes, of shape (2, corners, 3)."""
    place, prisms = part.placement, []
    for slab in slabs(part.shape):
        convex = slab.outline.convex_hull.area - slab.outline.area < 1e-6
        for piece in [slab.outline] if convex else shapely.constrained_delaunay_triangles(slab.outline).geoms:
            corners = shapely.get_coordinates(piece)[:-1].tolist()
            prisms.append(np.array([[place.point(u, v, w) for u, v in corners] for w in (slab.start, slab.end)]))
    return prisms


def _clipped(prism: Values, low: float, high: float) -> Values:
    """The corners of what lies of a convex prism between two values of its last coordinate."""
    starts = np.concatenate([*prism, prism[0]])
    steps = np.concatenate([*np.roll(prism, 1, axis=1), prism[1]]) - starts
    corners = [starts[(low <= starts[:, 2]) & (starts[:, 2] <= high)]]
    for level in (low, high):
        rise = level - starts[:, 2]
        cut = rise * (steps[:, 2] - rise) > 0
        corners.append(starts[cut] + steps[cut] * (rise[cut] / steps[cut, 2])[:, None])
    return np.concatenate(corners)
