"""A part in the member's axes: its prisms, its holes, and the faces by which it is measured."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from operator import xor

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from stanchion.drawings.views.frame import SAME, Array
from stanchion.drawings.views.prism import Prism, placed
from stanchion.drawings.views.segments import edges_of, hull
from stanchion.model.member import Position
from stanchion.model.outlines import bores, slabs
from stanchion.model.parts import Part, Placement, Plate

SLIVER = 1e-4


@dataclass(frozen=True, eq=False)
class Bore:
    """A hole, from the centre of one mouth to that of the other."""

    ends: Array
    diameter: float

    @cached_property
    def direction(self) -> Array:
        run: Array = self.ends[1] - self.ends[0]
        return run / np.linalg.norm(run)

    def rim(self, end: int, across: Array, steps: int) -> Array:
        """Points round a mouth, the first and the last towards ``across``."""
        angles = np.linspace(0, 2 * np.pi, steps + 1)[:, None]
        spokes = np.cos(angles) * across + np.sin(angles) * np.cross(self.direction, across)
        return np.asarray(self.ends[end] + self.diameter / 2 * spokes)


@dataclass(frozen=True, eq=False)
class Body:
    index: int
    """Of its part in the member."""
    part: Part
    prisms: tuple[Prism, ...]
    """One, unless it is a coped bar."""
    rims: Array
    """The edges round its end faces."""
    bores: tuple[Bore, ...]

    @classmethod
    def of(cls, part: Part, index: int = 0) -> "Body":
        place, pieces = part.placement, slabs(part.shape)
        holes = [Bore(np.array((place.point(*b.start), place.point(*b.end))), b.diameter) for b in bores(part.shape)]
        rims = []
        for w in sorted({w for slab in pieces for w in (slab.start, slab.end)}):
            # Where two prisms meet, only what one has and the other lacks is a face.
            face = reduce(xor, [slab.outline for slab in pieces if w in (slab.start, slab.end)])
            if len(pieces) > 1:  # rounding may leave a sliver along the web, which would be drawn as an edge
                face = face.buffer(-SLIVER, join_style="mitre").buffer(SLIVER, join_style="mitre")
            for piece in shapely.get_parts(face):
                rings = shapely.get_rings(piece) if piece.area > 0.1 else ()
                rims += [edges_of(placed(place, shapely.get_coordinates(ring), w)) for ring in rings]
        return cls(index, part, tuple(Prism.of(slab, place) for slab in pieces), np.concatenate(rims), tuple(holes))

    @classmethod
    def in_own_axes(cls, position: Position) -> "Body":
        return cls.of(replace(position.part, placement=Placement((0.0, 0.0, 0.0))), position.pieces[0])

    @cached_property
    def corners(self) -> Array:
        return np.concatenate([prism.ends.reshape(-1, 3) for prism in self.prisms])

    @cached_property
    def low(self) -> Array:
        return np.asarray(self.corners.min(axis=0))

    @cached_property
    def high(self) -> Array:
        return np.asarray(self.corners.max(axis=0))

    @property
    def size(self) -> Array:
        return self.high - self.low

    @property
    def span(self) -> tuple[float, float]:
        return float(self.low[2]), float(self.high[2])

    @cached_property
    def _axes(self) -> Array:
        place = self.part.placement
        return np.abs((place.u, place.v, place.w))

    @cached_property
    def inclined(self) -> bool:
        """Whether it leans from the member's length, as lacing does."""
        return self.slopes_along(2)

    def slopes_along(self, axis: int) -> bool:
        """Whether none of its own axes runs along that axis of the member."""
        return bool(self._axes[:, axis].max() < 0.99999)

    @cached_property
    def heels(self) -> Array:
        """The two ends, the lower first, of the edge by which an inclined part is set out."""
        ends, place = self.prisms[0].ends, self.part.placement
        if isinstance(self.part.shape, Plate):
            return np.asarray(ends[0, np.argsort(ends[0, :, 2])[[0, -1]]])
        edge = ends[:, (ends[0] @ np.add(place.u, place.v)).argmin()]
        return np.asarray(edge[np.argsort(edge[:, 2])])

    @property
    def _whole(self) -> Prism:
        """The prism that no cope has cut."""
        return max(self.prisms, key=lambda prism: prism.slab.outline.area)

    @property
    def centroid(self) -> Array:
        """Of its outline, where that starts."""
        middle = self._whole.slab.outline.centroid
        return np.array(self.part.placement.point(middle.x, middle.y))

    @cached_property
    def plan(self) -> BaseGeometry:
        """Its shadow along the member."""
        if self._axes[2, 2] > 0.999:
            prism = self._whole
            outer, *voids = (prism.ends[0, ring, :2] for ring in prism.rings)
            return shapely.Polygon(outer, voids)
        return hull(self.corners[:, :2])

    @cached_property
    def _faces(self) -> list[dict[float, float]]:
        found = []
        for axis in range(3):
            end = self.prisms[0].slab.outline.area * bool(self._axes[2, axis] > 0.999)
            areas = {round(float(place), 3): end for place in (self.low[axis], self.high[axis])}
            for prism in self.prisms:
                for corner in np.flatnonzero(np.abs(prism.normals[:, axis]) > 0.99999):
                    place = round(float(prism.ends[0, corner, axis]), 3)
                    areas[place] = areas.get(place, 0.0) + float(np.linalg.norm(prism.sides[corner])) * prism.depth
            found.append(areas)
        return found

    def faces(self, axis: int) -> dict[float, float]:
        """The area of its flat faces square to an axis, by their place; its two extremes are always among them."""
        return self._faces[axis]

    def has_face(self, axis: int, place: float) -> bool:
        return any(abs(place - face) < SAME for face in self._faces[axis])

    def corners_at(self, axis: int, place: float) -> Array:
        return np.asarray(self.corners[np.abs(self.corners[:, axis] - place) < SAME])

    def lies_across(self, axis: int) -> bool:
        """Whether it is a plate whose thickness runs along that axis of the member."""
        return isinstance(self.part.shape, Plate) and bool(self._axes[2, axis] > 0.999)

    def warped(self, warp: Callable[[Array], Array]) -> "Body":
        holes = tuple(Bore(warp(bore.ends), bore.diameter) for bore in self.bores)
        prisms = tuple(replace(prism, ends=warp(prism.ends)) for prism in self.prisms)
        return replace(self, prisms=prisms, rims=warp(self.rims), bores=holes)
