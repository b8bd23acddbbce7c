"""A welded girder, or one of its two like halves. Places along it run from the axis of its support."""

from collections.abc import Iterator
from dataclasses import dataclass

from stanchion.calc.fastening.fastener import Fastener
from stanchion.calc.joints.splice.girder import GAP, cover_splice
from stanchion.calc.members.beam.ribs import CORNER, PROJECTION
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.wording import text
from stanchion.model.assembly import Assembly
from stanchion.model.beam.covers import Hole, splice_bolts
from stanchion.model.column.end_plate import Butt
from stanchion.model.member import Member
from stanchion.model.outlines import rectangle
from stanchion.model.parts import Point, X, Y, Z


@dataclass(frozen=True)
class Drilled:
    """What the girder's neighbours ask of each of its halves."""

    setback: float
    """Of the bearing rib's outer face."""
    rib: tuple[Hole, ...]
    """By the height above the rib's lower end, and y."""
    top: tuple[Hole, ...] = ()
    """In the top flange, by y and the place."""
    bottom: tuple[Hole, ...] = ()
    stiffener: tuple[Hole, ...] = ()
    """In those that carry a beam, by the depth under the girder's top and the distance from the web's middle plane."""
    beside: float | None = None
    """From a beam's axis to the face of its stiffener, which stands on the support's side."""
    fasteners: tuple[Fastener, ...] = ()


def girder_member(sized: SizedBeam, mark: str, count: int, drilled: Drilled) -> Member:
    return _Girder(sized, drilled).member(mark, count)


class _Girder:
    def __init__(self, sized: SizedBeam, drilled: Drilled) -> None:
        assert sized.ribs
        self.bar, self.ribs, self.splice, self.drilled = sized.bar, sized.ribs, cover_splice(sized), drilled
        self.section, self.span, self.assembly = sized.bar.section, sized.bar.duty.length, Assembly()
        self.steel = sized.bar.duty.basis.steel().grade_of("plate")
        self.inner = self.section.h / 2 - self.section.tf
        self.start = drilled.setback + self.ribs.bearing.thickness
        self.end = (self.span - GAP) / 2 if self.splice else self.span - self.start
        self.flanges: list[tuple[float, float, int]] = []

    def member(self, mark: str, count: int) -> Member:
        assembly, splice, halves = self.assembly, self.splice, 1 if self.splice else 2
        holes = []
        if splice:
            places = (self._z(self.span / 2 - each) for each in splice.pattern.distances(splice.web))
            holes = [(x, z, splice.pattern.bolt.hole) for z in places for x in splice.web_lines]
        outline = rectangle((-self.inner, self.inner), (self._z(self.start), self._z(self.end)))
        web = assembly.plate("beam", "web", self.steel, outline, self.section.tw, normal="y", at=0, grow=0, holes=holes)
        for side in (-1, 1):
            self._add_flange(side, web)
        for at, grow in ((self.start, -1), (self.end, 1))[:halves]:
            self._add_rib(web, at, grow)
        for at in self.bar.stiffeners:
            if at < self.end:
                self._add_stiffeners(web, at)
        assembly.fasten(*self.drilled.fasteners * halves)
        if splice:
            assembly.fasten(*splice_bolts(splice, self.section))
            assembly.note(text("beam.note.halves"), *(each.words for each in splice.requirements))
        return assembly.member(mark, "girder", count * 2 // halves)

    def _z(self, place: float) -> float:
        return place - self.drilled.setback

    def _add_flange(self, side: int, web: int) -> None:
        assembly, tf, narrow = self.assembly, self.section.tf, self.bar.b_end / 2
        holes = list(self.drilled.top if side > 0 else self.drilled.bottom)
        holes += [(y, self.span - at, d) for y, at, d in holes]
        if splice := self.splice:
            places = [self.span / 2 - each for each in splice.pattern.distances(splice.flange)]
            holes += [
                (way * y, at, splice.pattern.bolt.hole) for at in places for y in splice.flange_lines for way in (-1, 1)
            ]
        before = None
        for role, edge in self._flange_edges():
            (_, start), (_, end) = edge[0], edge[-1]
            outline = [(y, self._z(at)) for y, at in (*edge, *((-y, at) for y, at in reversed(edge)))]
            own = [(y, self._z(at), d) for y, at, d in holes if start < at < end]
            plate = assembly.plate(
                "beam", role, self.steel, outline, tf, normal="x", at=side * self.inner, grow=side, holes=own
            )
            assembly.weld(web, plate, self.bar.flange_weld, along=Z)
            if before is not None:
                path = [(side * self.section.h / 2, y, self._z(start)) for y in (-narrow, narrow)]
                seam = Butt(tf, self.bar.flange_weld.process)
                assembly.weld_along(before, plate, seam, path, (side, 0, 0), "butt")
                assembly.note(text("beam.note.butt"))
            self.flanges.append((start, end, before := plate))

    def _flange_edges(self) -> Iterator[tuple[str, list[Point]]]:
        """Each plate of a flange, with its edge on the +y side."""
        wide, narrow, change, taper = self.section.b / 2, self.bar.b_end / 2, self.bar.change, self.bar.taper
        if not change:
            yield "flange", [(wide, self.start), (wide, self.end)]
            return
        yield "end_flange", [(narrow, self.start), (narrow, change)]
        widening = [(narrow, change), (wide, change + taper)]
        if self.splice:
            yield "flange", [*widening, (wide, self.end)]
        else:
            yield "flange", [*widening, *((y, self.span - at) for y, at in reversed(widening))]
            yield "end_flange", [(narrow, self.span - change), (narrow, self.end)]

    def _flanges_at(self, place: float) -> list[int]:
        return [plate for start, end, plate in self.flanges if start <= place <= end]

    def _add_rib(self, web: int, at: float, grow: int) -> None:
        rib, assembly, bottom = self.ribs.bearing, self.assembly, -self.section.h / 2 - PROJECTION
        plate = assembly.plate(
            "beam",
            "bearing_rib",
            self.steel,
            rectangle((bottom, self.section.h / 2), (-rib.width / 2, rib.width / 2)),
            rib.thickness,
            normal="z",
            at=self._z(at),
            grow=grow,
            holes=[(bottom + height, y, d) for height, y, d in self.drilled.rib],
            milled=[(-1.0, 0.0, 0.0)],
        )
        assembly.weld(plate, web, rib.to_web, along=X)
        for flange in self._flanges_at(at):
            assembly.weld(plate, flange, rib.to_flange, along=Y)

    def _add_stiffeners(self, web: int, at: float) -> None:
        pair, assembly, drilled, inner = self.ribs.stiffeners, self.assembly, self.drilled, self.inner
        assert pair
        carries = drilled.beside is not None and any(abs(at - x) < 1 for x, _ in self.bar.duty.design.points)
        grow = (-1 if at < self.span / 2 else 1) * carries
        for side in (-1, 1):
            root, tip = side * self.section.tw / 2, side * (self.section.tw / 2 + pair.width)
            outline = rectangle(
                (-inner, inner), (root, tip), dict.fromkeys([(-inner, root), (inner, root)], CORNER[::-1])
            )
            holes = [(self.section.h / 2 - depth, side * y, d) for depth, y, d in drilled.stiffener if carries]
            z = self._z(at) + grow * (drilled.beside or 0.0)
            plate = assembly.plate(
                "beam", "stiffener", self.steel, outline, pair.thickness, normal="z", at=z, grow=grow, holes=holes
            )
            assembly.weld(plate, web, pair.to_web, along=X)
            for flange in self._flanges_at(at):
                assembly.weld(plate, flange, pair.to_flange, along=Y)
