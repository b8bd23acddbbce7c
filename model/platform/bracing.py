"""The angles of the crosses and the struts, and the plates at the crosses' centres."""

from stanchion.calc.structures.platform.bracing import Brace
from stanchion.calc.structures.platform.frame import STRUT_RISE
from stanchion.model.assembly import Assembly
from stanchion.model.beam.covers import loose_plate
from stanchion.model.member import Member
from stanchion.model.parts import Drilling, Placement, Vector, X, Y, Z, cross, dot
from stanchion.model.platform.site import Site, lying


def add_bracing(site: Site) -> None:
    layout, frame, base = site.layout, site.frame, site.platform.base_level
    span, bay = frame.braced_panels
    foot = base + frame.foot
    panels: dict[str, list[tuple[Vector, Vector, tuple[int, ...], tuple[int, ...]]]] = {
        "x": [((layout.xs[span], y, foot), X, (span, span + 1), (row,)) for row, y in enumerate(layout.ys)],
        "y": [((x, layout.ys[bay], foot), Y, (axis,), (bay, bay + 1)) for axis, x in enumerate(layout.xs)],
    }
    for (key, places), sized in zip(panels.items(), frame.crosses, strict=False):
        brace, panel = sized.brace, sized.brace.panel
        angle, (half_width, half_rise) = _angle(site, key, brace), brace.extent(brace.at_centre())
        holes = [
            (a * z, half_width + b * s, float(brace.bolts.hole))
            for s, z in brace.at_centre()
            for a in (-1, 1)
            for b in (-1, 1)
        ]
        size = (2 * half_rise, brace.thickness, 2 * half_width)
        plate = loose_plate(
            ("platform", "centre_plate"), site.loose_mark(key, "centre_plate"), 0, site.steel, size, holes
        )
        site.members[key].append(plate)
        for origin, along, axes, rows in places:
            plane = Placement(origin, along, Z)
            site.put(plate, lying(plane.point(panel.width / 2 - half_width, panel.rise / 2), along), axes, rows)
            for s, z in ((0, 0), (1, 0), (0, 1), (1, 1)):
                corner, way = (s * panel.width, z * panel.rise), ((1 - 2 * s) * panel.cos, (1 - 2 * z) * panel.sin)
                site.put(angle, _on_gussets(brace, plane, corner, way), axes, rows)
    level = base + frame.shelf + frame.shelf_thickness + STRUT_RISE
    for length, sized in frame.struts.items():
        angle = _angle(site, length, sized.brace)
        for bay in (index for index, each in enumerate(site.platform.bays) if each == length):
            for axis, x in enumerate(layout.xs):
                plane = Placement((x, layout.ys[bay], level), Y, Z)
                site.put(angle, _on_gussets(sized.brace, plane, (0.0, 0.0), (1.0, 0.0)), (axis,), (bay, bay + 1))


def _angle(site: Site, key: object, brace: Brace) -> Member:
    """The leg along x is drilled, and its back is at −y."""
    assembly, section, hole = Assembly(), brace.section, float(brace.bolts.hole)
    places = [*brace.holes, *(brace.piece - each for each in brace.holes)]
    holes = [Drilling("v", -1, float(brace.gauge - section.b / 2), at, hole) for at in places]
    steel = brace.basis.steel().grade_of("shape")
    assembly.profile("platform", "angle", steel, section, (0, 0, 0), (0, 0, brace.piece), holes=holes)
    assembly.fasten(brace.bolts.fastener(len(holes), section.tw + brace.thickness, "platform.brace"))
    site.members[key].append(assembly.member(site.sized.elements[key].mark, "brace", 0))
    return site.members[key][-1]


def _on_gussets(brace: Brace, plane: Placement, point: tuple[float, float], way: tuple[float, float]) -> Placement:
    """From a work point in the gussets' middle plane. The drilled leg hangs down, so that the angle sheds water."""
    along: Vector = plane.direction(*way)
    start, side = brace.start, plane.w
    origin = plane.point(point[0] + way[0] * start, point[1] + way[1] * start)
    if dot(cross(side, along), Z) > 0:
        far = start + brace.piece
        origin, along = plane.point(point[0] + way[0] * far, point[1] + way[1] * far), (-along[0], -along[1], -along[2])
    axes = Placement(origin, cross(side, along), side)
    half = brace.section.b / 2
    return Placement(axes.point(float(half - brace.gauge), half + brace.thickness / 2), axes.u, axes.v)
