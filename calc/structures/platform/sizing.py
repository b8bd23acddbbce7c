"""The search for a platform: the lightest floor that can be made, and then what stands under it."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import replace

import numpy as np

from stanchion.calc.codes.sp16.buckling import fictitious_shear
from stanchion.calc.core.check import Checked, Rule, record_all
from stanchion.calc.core.formula import given, let, sqrt
from stanchion.calc.core.search import next_in, up
from stanchion.calc.design.platform import Platform
from stanchion.calc.design.project import Project
from stanchion.calc.joints.beam_end.coped import Support
from stanchion.calc.members.walls import Walls
from stanchion.calc.structures.basis import basis_of
from stanchion.calc.structures.platform.casting import casting_warnings
from stanchion.calc.structures.platform.columns import PlatformColumn, size_kind
from stanchion.calc.structures.platform.floor import Floor, bare_floor, mass_of_floor, with_girders
from stanchion.calc.structures.platform.frame import Frame, Kind, Room
from stanchion.calc.structures.platform.layout import layouts
from stanchion.calc.structures.platform.shipping import setbacks
from stanchion.calc.structures.platform.sized import SizedPlatform, mark_of
from stanchion.calc.wording import text

_USUAL_SWAY = 0.025
_PITCHES_TRIED = 3
_ROUNDS = 8
_DEEPER = 20.0
_NEARLY = 1.15
_SHORTEST_COLUMN = 1500.0  # under the girders


def size_platform(project: Project, platform: Platform) -> SizedPlatform:
    """The input must be free of ``platform_problems``. If nothing fits, the result is the best attempt."""
    sized = _lightest(project, platform)
    return replace(sized, warnings=casting_warnings(sized.frame, on_axes=bool(sized.columns)))


def _lightest(project: Project, platform: Platform) -> SizedPlatform:
    options = layouts(platform)
    basis = basis_of(project.model_copy(update={"grid": options[0].grid(project.language)}), platform)
    sway = 0.0 if platform.stability == "fixed" else _USUAL_SWAY
    floors = [bare_floor(basis, layout, sway) for layout in options]
    floors.sort(key=lambda floor: (not floor.ok, mass_of_floor(floor)))
    tried = tuple(sorted((floor.layout.pitch, mass_of_floor(floor)) for floor in floors if floor.ok))
    attempts = []
    for bare in floors[:_PITCHES_TRIED]:
        attempts.append(_with_headroom(with_girders(bare)))
        if attempts[-1].ok:
            break
    else:
        return SizedPlatform(Frame(attempts[0], Room()), (), tried=tried)
    floor = attempts[-1]
    if platform.stability or all(cross.ok for cross in Frame(floor, Room()).crosses):
        sized = _without_needless_splices(_supported(floor))
        if platform.stability or sized.ok or sized.floor_too_long:
            return replace(sized, tried=tried)
    return replace(_without_needless_splices(_supported(with_girders(replace(floor, sway=0.0)))), tried=tried)


def _without_needless_splices(sized: SizedPlatform) -> SizedPlatform:
    """A girder on seats is shorter than its span by a column's depth, and so may turn out to go in one piece."""
    floor = replace(sized.frame.floor, setbacks=setbacks(sized.frame))
    if all(floor.splice(key) == girder.bar.duty.splice for key, girder in floor.girders.items()):
        return sized
    floor = _with_headroom(with_girders(floor))
    return whole if floor.ok and (whole := _supported(floor)).ok else sized


def _with_headroom(floor: Floor) -> Floor:
    """A girder fails if it leaves no room for a column under it, or if its given depth is more than is allowed."""
    girders, platform = {}, floor.layout.platform
    for key, girder in floor.girders.items():
        underside = floor.girder_top - girder.bar.section.h
        least, free = given("l_min", _SHORTEST_COLUMN, "mm"), given("l", underside - platform.base_level, "mm")
        rules = [Rule("platform.headroom", "practice", least, free, detailing=True)]
        if platform.depth_max:
            depth, greatest = given("h", platform.level - underside, "mm"), given("h_max", platform.depth_max, "mm")
            rules.append(Rule("platform.depth", "practice", depth, greatest, detailing=True))
        failed = [check for check in record_all(rules) if not check.ok]
        advice = tuple(text(check.id.replace(".", ".advice.")) for check in failed)
        blocked = replace(girder.span, checks=(*girder.span.checks, *failed), advice=advice)
        girders[key] = replace(girder, span=blocked) if failed else girder
    return replace(floor, girders=girders)


def _supported(floor: Floor) -> SizedPlatform:
    """Columns, bracing and the beams on the axes each need the others' sizes, so they are sized until these agree."""
    room, settled = Room(), False
    for _ in range(_ROUNDS):
        frame = Frame(floor, room)
        marks = {kind: mark_of(floor.basis.project, "column", n) for n, kind in enumerate(frame.kinds, 1)}
        sized: dict[Kind, PlatformColumn] = {}
        for kind, mark in marks.items():
            sized[kind] = sized.get(kind.mirrored) or size_kind(frame, kind, mark)
        needed, stability = _needed(frame, list(sized.values())), _stability(frame, sized)
        short = max((check.ratio or 0.0 for check in stability.checks), default=0.0) if stability else 0.0
        cramped = {sum(kind.bays) / 2 for kind, column in sized.items() if not column.ok}
        if cramped and not room.depths:
            settled = True  # no depth will do, and the columns say why
            break
        if settled := not cramped and room.covering(needed) == room and short <= 1:
            break
        if short > 1:
            floor = with_girders(replace(floor, sway=round(float(up(floor.sway * short, 0.001)), 3)))
        room = _next_room(frame, needed, cramped, short)
    columns = (each if each.kind == kind else size_kind(frame, kind, marks[kind], each) for kind, each in sized.items())
    return SizedPlatform(frame, tuple(columns), stability, settled=settled)


def _next_room(frame: Frame, needed: Room, cramped: Set[float], short: float) -> Room:
    """The shafts choose their own depths until the force on the bracing is nearly known."""
    room, basis = frame.room, frame.floor.basis
    if short > _NEARLY:
        return replace(needed.with_margin(), depths={}, flange=None)
    if not room.depths:
        return needed.with_margin()
    # Each column passed with sizes of its own choice, so one that fails with its row's needs a little more.
    depths = {row: depth + _DEEPER * (row in cramped) for row, depth in needed.depths.items()}
    room = room.covering(replace(needed.with_margin(), depths=depths))
    if cramped and room.flange:
        return replace(room, flange=float(next_in(basis.thicknesses(basis.steel()), room.flange + 1)))
    return room


def _needed(frame: Frame, columns: Sequence[PlatformColumn]) -> Room:
    sections = [column.shaft.section for column in columns]
    depths = dict[float, float]()
    for column, section in zip(columns, sections, strict=True):
        width = sum(column.kind.bays) / 2
        depths[width] = max(depths.get(width, 0.0), section.h)
    on_seats = frame.floor.layout.on_seats
    below = (each.cap.reach - frame.height + frame.seat(frame.kinds[each.kind][0].row) for each in columns)
    return Room(
        base=max(max(column.base.reach, column.base.anchorage.projection + 50) for column in columns),
        cap=max(below),
        support=Support(
            max(section.tw for section in sections),
            max(section.b for section in sections),
            max(column.cap.plate_thickness for column in columns) * on_seats,
        ),
        depths=depths,
        flange=None if on_seats else max(section.tf for section in sections),
        masses={min(column.kind, column.kind.mirrored): column.mass for column in columns},
    )


def _stability(frame: Frame, columns: Mapping[Kind, PlatformColumn]) -> Checked | None:
    """Each line of bracing holds the sum of its columns' fictitious shears.

    They act where the load does, and the cross is lower than that: moments about the pinned bases give its force.
    """
    if not frame.braced:
        return None
    layout, rules = frame.floor.layout, []
    seats = np.array([frame.seat(row) for row in range(len(layout.ys))])
    for plane, lines, forces, loaded, rise in (
        ("major", layout.ys, frame.floor.row_force, seats, frame.rises[0]),
        ("minor", layout.xs, frame.floor.axis_force, frame.floor_level, frame.rises[1]),
    ):
        sums = np.zeros(len(lines))
        for kind, column in columns.items():
            for spot in frame.kinds[kind]:
                sums[spot.row if plane == "major" else spot.axis] += _shear(column, plane)
        taken = given("H", np.array([forces(line) for line in range(len(lines))]), "N")
        needed = given("Sigma_Q_fic", sums, "N", "(18)") * given("z_N", loaded, "mm") / given("h", rise, "mm")
        rules.append(Rule(f"platform.stability.{plane}", "7.2.10", let("H_min", needed, "N"), taken))
    return Checked(
        checks=record_all(rules), assumptions=(text("platform.assumed.sway", percent=100 * frame.floor.sway),)
    )


def _shear(column: PlatformColumn, plane: str) -> float:
    basis, section = column.basis, column.shaft.section
    Ry, major = Walls(basis, section).flange.Ry, plane == "major"
    length = (column.scheme.major if major else column.scheme.minor).given_mu or 1.0
    radius = np.sqrt((section.Ix if major else section.Iy) / section.A)
    slenderness = let("lambda_bar", length * column.height / radius * sqrt(Ry / basis.E))
    phi = basis.code.phi(slenderness, Ry, "b" if major else "c")
    return float(fictitious_shear(given("N", column.carried.total.design), phi, basis.E, Ry).value)
