"""The deck's plates, the deck beams and the girders."""

import math
from bisect import bisect
from collections.abc import Sequence
from itertools import product

from stanchion.calc.joints.beam_rib import GAP
from stanchion.calc.joints.end_plate import EndPlate
from stanchion.calc.joints.splice.girder import cover_splice
from stanchion.calc.members.beam.ribs import PROJECTION
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.structures.platform.floor import BEAM_GAP, OVERHANG, GirderKey
from stanchion.calc.structures.platform.girder_end import GAUGE, PITCH, GirderEnd
from stanchion.calc.structures.platform.shipping import PLATE_SETBACK, SEAM
from stanchion.model.beam.covers import cover_members, cover_places, loose_plate
from stanchion.model.beam.girder import Drilled, girder_member
from stanchion.model.beam.rolled import End, Rest, rolled_member
from stanchion.model.member import Member
from stanchion.model.parts import Placement, X, Y, Z
from stanchion.model.platform.site import Site, lying

_BOLT_LINE = 60.0  # from a girder's axis to the bolts of a beam on top of it
_SHIM_WIDTH, _PACK_LENGTH = 180.0, 80.0
_PLAY = 2.0  # over a pack, for the turn of the girder's end


def add_deck(site: Site) -> None:
    """A plate for each gap of each bay. At one level, those at a splice stop short of its cover plate."""
    layout, floor, t = site.layout, site.floor, site.floor.deck.thickness
    if site.platform.deck != "steel":
        return
    seams = [line + side * SEAM / 2 for line in layout.all_lines[1:-1] for side in (-1, 1)]
    edges = [0.0, *seams, layout.xs[-1]]
    sheets = []
    for (left, right), bay in product(zip(edges[::2], edges[1::2], strict=True), range(len(site.platform.bays))):
        span = bisect(layout.xs, (left + right) / 2) - 1
        at_splice = left < layout.xs[span] + site.platform.spans[span] / 2 < right and not floor.resting
        front, back = (
            PLATE_SETBACK + (girder.bar.section.b / 2 if at_splice and girder.splice else 0.0)
            for girder in (floor.girder(span, row) for row in (bay, bay + 1))
        )
        origin = ((left + right) / 2, layout.ys[bay] + front, site.platform.level - t / 2)
        sheets.append(((right - left, site.platform.bays[bay] - front - back), origin, span, bay))

    def sheet(mark: str, size: tuple[float, float]) -> Member:
        return loose_plate(
            ("platform", "sheet"),
            mark,
            0,
            site.steel,
            (size[0], t, size[1]),
            notes=tuple(each.words for each in floor.deck.requirements),
        )

    members = site.variants("deck", sorted(size for size, *_ in sheets)[::-1], sheet)
    for size, origin, span, bay in sheets:
        site.put(members[size], lying(origin, Y, X), (span, span + 1), (bay, bay + 1))


def add_beams(site: Site) -> None:
    layout, floor = site.layout, site.floor
    carried = [
        (layout.xs[span] + line, (span, span + 1)) for span in range(len(layout.gaps)) for line in layout.lines(span)
    ]
    if floor.coped:
        _place_beams(site, "beam", floor.beam, carried, floor.coped, floor.coped)
    else:
        assert floor.resting
        grip = max(girder.bar.section.tf for girder in floor.girders.values())
        # On an outer girder the beam runs across the whole flange, so as not to twist it.
        over = Rest(floor.resting, -OVERHANG, (-_BOLT_LINE, _BOLT_LINE), grip)
        _place_beams(site, "beam", floor.beam, carried, Rest(floor.resting, BEAM_GAP / 2, (_BOLT_LINE,), grip), over)
    if site.frame.axis_beam and (fin := site.frame.fin):
        _place_beams(
            site, "axis beam", site.frame.axis_beam, [(x, (axis,)) for axis, x in enumerate(layout.xs)], fin, fin
        )


def _place_beams(
    site: Site, key: str, sized: SizedBeam, lines: Sequence[tuple[float, tuple[int, ...]]], inner: End, outer: End
) -> None:
    bays, ys, last = site.platform.bays, site.layout.ys, len(site.platform.bays) - 1

    def variant(bay: int) -> tuple[float, int]:
        """Its span, and how many of its ends are outer ones of their own kind."""
        return bays[bay], ((bay == 0) + (bay == last)) * (outer is not inner)

    def ends(outer_ends: int) -> tuple[End, End]:
        return outer if outer_ends else inner, outer if outer_ends == 2 else inner

    members = site.variants(
        key, map(variant, range(len(bays))), lambda mark, v: rolled_member(sized, mark, 0, v[0], ends(v[1]))
    )
    level = site.floor.beam_top - sized.bar.section.h / 2
    for (x, axes), bay in product(lines, range(len(bays))):
        setback, backwards = ends(variant(bay)[1])[0].setback, variant(bay)[1] == 1 and bay == last
        start, way = (ys[bay + 1] - setback, -1.0) if backwards else (ys[bay] + setback, 1.0)
        site.put(members[variant(bay)], lying((x, start, level), (0.0, way, 0.0)), axes, (bay, bay + 1))


def add_girders(site: Site) -> None:
    layout, floor = site.layout, site.floor
    places = list(product(range(len(layout.gaps)), range(len(layout.ys))))
    for key, girder in site.sized.girders.items():
        own = [(span, row) for span, row in places if floor.key(span, row) == key]
        mark, drilled, section = site.sized.elements[key].mark, _drilled(site, girder, *own[0]), girder.bar.section
        member, covers = girder_member(girder, mark, 0, drilled), list(cover_members(girder, mark, 0))
        site.members[key] += [member, *covers]
        for span, row in own:
            (left, right), y, level = layout.xs[span : span + 2], layout.ys[row], floor.girder_top - section.h / 2
            site.put(member, lying((left + drilled.setback, y, level), X), (span, span + 1), (row,))
            if splice := cover_splice(girder):
                site.put(member, lying((right - drilled.setback, y, level), (-1.0, 0.0, 0.0)), (span, span + 1), (row,))
                middle = lying(((left + right) / 2, y, level), X)
                for index, place in cover_places(splice, section):
                    site.put(covers[index], _within(middle, place), (span, span + 1), (row,))
        _add_shims(site, key, own)
        if drilled.bottom and site.frame.braced:
            _add_packs(site, key, own, drilled)


def _joint(girder: SizedBeam) -> GirderEnd:
    joint = girder.joints["platform.girder_end"]
    assert isinstance(joint, GirderEnd)
    return joint


def _rib_holes(joint: GirderEnd) -> list[tuple[float, float, float]]:
    return [
        (PITCH * (row + 1), y, float(joint.bolts.hole)) for row in range(joint.rows) for y in (-GAUGE / 2, GAUGE / 2)
    ]


def _drilled(site: Site, girder: SizedBeam, span: int, row: int) -> Drilled:
    floor, joint, section = site.floor, _joint(girder), girder.bar.section
    columns = [
        column for column in site.sized.columns if any(place.row == row for place in site.frame.kinds[column.kind])
    ]
    top, bottom, stiffener, beside = [], [], [], None
    if end := floor.coped:
        stiffener = [(depth, float(end.line), float(end.bolts.hole)) for depth in end.depths]
        beside = float(math.ceil(floor.beam.bar.section.tw / 2))
    elif (rest := floor.resting) and rest.bolts:
        lines = [line for line in site.layout.lines(span) if line < girder.bar.duty.length / 2]
        top = [
            (y, line + at, float(rest.bolts.hole))
            for line in lines
            for at in (-rest.gauge / 2, rest.gauge / 2)
            for y in (-_BOLT_LINE, _BOLT_LINE)
        ]
    assert girder.ribs
    if isinstance(plate := columns[0].cap.plate, EndPlate):
        bottom = [(y, x, float(plate.bolts.hole)) for x, y in plate.pattern.points() if x > 0]
        grip = section.tf + PROJECTION + max(column.cap.plate_thickness for column in columns)
        bolts = plate.bolts.fastener(len(bottom), grip, "platform.girder_end")
    else:
        grip = girder.ribs.bearing.thickness + GAP + max(column.shaft.section.tf for column in columns)
        bolts = joint.bolts.fastener(2 * joint.rows, grip, "platform.girder_end")
    holes = tuple(_rib_holes(joint)), tuple(top), tuple(bottom), tuple(stiffener)
    return Drilled(site.frame.setback(row), *holes, beside=beside, fasteners=(bolts,))


def _add_shims(site: Site, key: GirderKey, own: list[tuple[int, int]]) -> None:
    """At each end of a girder on seats; on top of the columns, between a girder and the next."""
    layout, girder, joint = site.layout, site.sized.girders[key], _joint(site.sized.girders[key])
    places, fasteners = [], []
    for span, row in own:
        offset = site.frame.setback(row) - GAP / 2
        if layout.on_seats:
            places += [(layout.xs[span] + offset, span, row), (layout.xs[span + 1] - offset, span + 1, row)]
        elif span + 1 < len(layout.gaps):
            places.append((layout.xs[span + 1], span + 1, row))
    if not places:
        return
    if not layout.on_seats:
        ribs = max(each.ribs.bearing.thickness for each in site.floor.girders.values() if each.ribs)
        fasteners = [joint.bolts.fastener(2 * joint.rows, 2 * ribs + GAP, "platform.girder_end")]
    size, holes = (_SHIM_WIDTH, GAP, PITCH * joint.rows + 50), [(y, z, d) for z, y, d in _rib_holes(joint)]
    shim = loose_plate(("platform", "shim"), site.loose_mark(key, "shim"), 0, site.steel, size, holes, fasteners)
    site.members[key].append(shim)
    level = site.floor.girder_top - girder.bar.section.h - PROJECTION
    for x, axis, row in places:
        site.put(shim, lying((x, layout.ys[row], level), Z, Y), (axis,), (row,))


def _add_packs(site: Site, key: GirderKey, own: list[tuple[int, int]], drilled: Drilled) -> None:
    """Under a girder on a cap, so that the bracing's force does not bend the bolts. The flange stays just clear."""
    (_, at, hole), basis, layout = drilled.bottom[0], site.floor.basis, site.layout
    t = max((t for t in basis.thicknesses(basis.steel()) if t <= PROJECTION - _PLAY), default=PROJECTION - _PLAY)
    holes = [(y, _PACK_LENGTH / 2, hole) for y, *_ in drilled.bottom]
    size = (_SHIM_WIDTH, t, _PACK_LENGTH)
    pack = loose_plate(("platform", "shim"), site.loose_mark(key, "pack"), 0, site.steel, size, holes)
    site.members[key].append(pack)
    for span, row in own:
        level = site.platform.base_level + site.frame.seat(row) + t / 2
        for axis, way in ((span, 1), (span + 1, -1)):
            origin = (layout.xs[axis] + way * at - _PACK_LENGTH / 2, layout.ys[row], level)
            site.put(pack, lying(origin, X, Y), (axis,), (row,))


def _within(outer: Placement, inner: Placement) -> Placement:
    return Placement(outer.point(*inner.origin), outer.direction(*inner.u), outer.direction(*inner.v))
