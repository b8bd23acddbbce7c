"""Each kind of a platform's columns: its loads, its scheme and its sizing."""

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace

from stanchion.calc.core.check import Checked
from stanchion.calc.core.load_table import LoadTable
from stanchion.calc.core.search import next_in, up
from stanchion.calc.design.base import Base
from stanchion.calc.design.cap import Cap
from stanchion.calc.design.fields import KN
from stanchion.calc.design.grid import Placement
from stanchion.calc.design.loading import Ends
from stanchion.calc.design.section import ShaftSection
from stanchion.calc.joints.beam_rib import GAP, THICKNESSES
from stanchion.calc.joints.cap.loads import cap_face_loads
from stanchion.calc.materials.stock import DENSITY, flange_widths
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.members.forces import Applied
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.members.strut.problems import section_problems
from stanchion.calc.structures.column.scheme import ColumnScheme
from stanchion.calc.structures.column.sized import SizedColumn
from stanchion.calc.structures.column.sizing import size_framed_column
from stanchion.calc.structures.column.statics.holding import Holding
from stanchion.calc.structures.column.statics.loads import Combined, LoadSet
from stanchion.calc.structures.platform.attachments import Attachments, attach, taken
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.girder_end import GAUGE, PITCH, bolt_rows, cap_bolt
from stanchion.calc.structures.platform.kinds import ColumnKind
from stanchion.calc.structures.platform.load_table import with_carried
from stanchion.calc.structures.platform.statics import Carried
from stanchion.calc.wording import text

_LEAST_WIDTH = 200.0  # for the girder's bolts
_STIFFER_TRIES = 4  # with thicker walls and wider flanges, where the attachments ask for them
_LEAST_PUSH = 100.0  # N
_THICK_PLATE, _MOST_ON_A_PLATE = 40.0, 2.5e6
_LEAST_DEPTH_UNDER_GIRDERS = 340.0  # keeps the cap's bolts clear of the first stiffeners


@dataclass(frozen=True, kw_only=True)
class PlatformColumn(SizedColumn):
    kind: ColumnKind
    carried: Carried
    attachments: Attachments | None

    @property
    def pieces(self) -> dict[str, Checked]:
        return super().pieces | ({"platform.attachments": self.attachments} if self.attachments else {})

    @property
    def loads(self) -> LoadTable:
        return with_carried(super().loads, self.carried)

    @property
    def mass(self) -> float:
        """kg: the shaft, the end plates and the attachments, with an allowance for the smaller parts."""
        section, base = self.shaft.section, self.base
        length, width = base.resolved.length or section.h, base.resolved.width or section.b
        plates = length * width * base.plate_thickness + section.h * section.b * self.cap.plate_thickness
        ribs = 3 * length * (base.reach - base.plate_thickness) * 10 + section.b * 200 * 30
        if self.attachments:
            ribs += sum(
                each.reach * (each.levels[1] - each.levels[0]) * each.thickness for each in self.attachments.gussets
            )
            ribs += sum(each.width * section.h * (each.levels[1] - each.levels[0]) for each in self.attachments.shelves)
        return float((1.03 * section.A * self.height + plates + ribs) * DENSITY)


def size_kind(
    frame: PlatformFrame, kind: ColumnKind, mark: str, carried: Carried, twin: PlatformColumn | None = None
) -> PlatformColumn:
    """The mirror image of a ``twin`` needs no search: it is checked with the twin's sizes."""
    scheme = tried = _scheme(frame, kind, mark, carried)
    limits: dict[str, float] = {}
    if twin:
        cap = twin.cap.resolved.model_copy(update={"reactions": scheme.cap.reactions})
        tried = replace(scheme.with_section(twin.shaft.resolved), cap=cap, base=twin.base.resolved)
    for _ in range(1 if twin else _STIFFER_TRIES):
        sized = size_framed_column(tried)
        attachments = attach(frame, kind, sized)
        if not sized.ok or attachments is None or attachments.ok:
            break
        limits |= _stiffer(sized, attachments)
        tried = scheme.with_section(scheme.strut.asked.model_copy(update=limits))
        if section_problems(tried.strut):
            break
    sized = replace(sized, scheme=scheme)
    values = {each.name: getattr(sized, each.name) for each in fields(sized)}
    values["assumptions"] = (text(f"platform.column.{('inner', 'edge', 'corner')[kind.edges]}"), *sized.assumptions)
    return PlatformColumn(**values, kind=kind, carried=carried, attachments=attachments)


def _stiffer(sized: SizedColumn, attachments: Attachments) -> dict[str, float]:
    """Limits on the section that would help its attachments."""
    section, blocking = (
        sized.shaft.section,
        {check.id: check.ratio or 1.0 for check in attachments.checks if not check.ok},
    )
    if ratio := blocking.get("platform.attachments.flange"):
        return {"tf": float(next_in(sized.basis.thicknesses(sized.basis.steel()), section.tf * ratio**0.5))}
    return {"t_min": section.tw + 1, "b_min": min(section.b + 20, section.h)}


def _scheme(frame: PlatformFrame, kind: ColumnKind, mark: str, carried: Carried) -> ColumnScheme:
    floor, platform, places = frame.floor, frame.floor.layout.platform, frame.kinds[kind]
    grid = floor.layout.grid(floor.basis.project.language)
    numbered, lettered = list(grid.x.items()), list(grid.y.items())
    placements = tuple(
        Placement(x_axis, y_axis, x, y, 180.0 * place.turned)
        for place in places
        for (x_axis, x), (y_axis, y) in [(numbered[place.axis], lettered[place.row])]
    )
    # The loads hold γn already.
    basis = replace(floor.basis, conditions=replace(floor.basis.conditions, gamma_n=1.0))
    ends: Ends = "pinned-pinned" if frame.braced else "fixed-free"
    mu_major, mu_minor = _effective_lengths(frame)
    cap = _cap(frame, kind, carried)
    return ColumnScheme(
        mark=mark,
        count=len(places),
        places=placements,
        strut=StrutDuty(basis, frame.height, _section(frame, kind), None, tuple(cap_face_loads(cap, frame.height))),
        major=Holding(frame.height, "major", ends, mu_major),
        minor=Holding(frame.height, "minor", ends, mu_minor),
        loads=Combined.one_by_one(dict(_combinations(frame, kind, carried))),
        sway_limit=150.0,
        cap=cap,
        base=Base(
            type="plate" if _low_base(frame, carried) else None,
            level=platform.base_level,
            concrete=platform.concrete,
            rigid=not frame.braced,
        ),
        reserved=tuple(taken(frame, kind)),
    )


def _low_base(frame: PlatformFrame, carried: Carried) -> bool:
    """On a plain thick plate the bracing meets the column near its pin, and bends it least."""
    basis = frame.floor.basis
    thickest = basis.thicknesses(basis.steel())[-1]
    return frame.braced and thickest >= _THICK_PLATE and carried.total.design <= _MOST_ON_A_PLATE


def _effective_lengths(frame: PlatformFrame) -> tuple[float, float]:
    """Girders on top carry the load above the column's last restraint across them; that length counts twice."""
    plain = 1.0 if frame.braced else 2.0
    if frame.axis_beam:
        return plain, plain
    held = frame.shelf if frame.braced else 0.0
    return plain, float(up((held + 2 * (frame.floor_level - held)) / frame.height, 0.01))


def least_shaft(frame: PlatformFrame, kind: ColumnKind) -> tuple[float, float]:
    """The depth that beams and angles need between the flanges, and the width that the diaphragms need."""
    between = [frame.axis_beam.bar.section.b + 40] if frame.axis_beam else [_LEAST_DEPTH_UNDER_GIRDERS - 60]
    between += [2 * each.brace.section.b + 80 for each in (*frame.crosses[1:], *frame.struts.values())]
    pull = frame.floor.axis_force(frame.kinds[kind][0].axis)
    width = float(next_in(flange_widths(frame.floor.basis.project.stock), max(_LEAST_WIDTH, 2 * (pull / 1400 + 40))))
    return float(up(max(max(between) + 60, width), 10)), width


def _section(frame: PlatformFrame, kind: ColumnKind) -> ShaftSection:
    (depth, width), given = least_shaft(frame, kind), frame.clearances.depths.get(sum(kind.bays) / 2)
    if given is None:
        return ShaftSection(h_min=depth, b_min=width)
    # A depth that has become too small is grown in the next round.
    return ShaftSection(h=max(given, depth), tf=frame.clearances.flange, b_min=width)


def _cap(frame: PlatformFrame, kind: ColumnKind, carried: Carried) -> Cap:
    floor, row = frame.floor, frame.kinds[kind][0].row
    girders: list[tuple[SizedBeam, float]] = [
        (floor.girders[span, floor.layout.row_width(row)], load.design)
        for span, load in zip(kind.spans, carried.girders, strict=True)
        if span
    ]
    ribs = [(girder.ribs.bearing, reaction) for girder, reaction in girders if girder.ribs]
    greatest = max(reaction for _, reaction in ribs)
    keys = {
        "reactions": tuple(load.design / KN for load in carried.girders),
        "rib_width": min(rib.width for rib, _ in ribs),
        # The cap is checked for the greater reaction alone, so it is told of the rib that bears hardest.
        "beam_rib_thickness": float(min(rib.thickness * greatest / reaction for rib, reaction in ribs) // 1),
        "bolt": cap_bolt(frame),
        "bolt_gauge": GAUGE,
    }
    if not frame.axis_beam:
        return Cap.model_validate(keys | {"type": "top", "bolts": 4, "bolts_outside": True})
    seat = next_in(floor.basis.thicknesses(floor.basis.steel()), max(rib.thickness for rib, _ in ribs) + GAP)
    keys |= {"beam_depth": frame.height - frame.seat(row), "bolt_rows": bolt_rows(frame, row), "bolt_pitch": PITCH}
    return Cap.model_validate(keys | {"type": "side", "seat_thickness": float(seat)})


def _combinations(frame: PlatformFrame, kind: ColumnKind, carried: Carried) -> Iterator[tuple[str, LoadSet]]:
    """The cap shares N between the girders as under full load; the rest of the moment is put beside the cap's.

    A girder holds the column just above its seat, so the shaft below takes the whole moment. The bar is held at its
    top instead, and a moment at the seat's level would be shared with the length above.
    """
    floor, place, (left, right) = frame.floor, frame.kinds[kind][0], carried.girders
    arm = (frame.depth(place.row) / 2 + GAP if frame.axis_beam else GAP / 2) + THICKNESSES[-1] / 2
    usual = (right.design - left.design) / (right.design + left.design)
    level = frame.seat(place.row) if frame.axis_beam else frame.height - frame.clearances.cap

    def combination(name: str, live: tuple[int, int], *pulls: Applied) -> tuple[str, LoadSet]:
        low, high = (load.dead + share * load.live for load, share in zip((left, right), live, strict=True))
        front, back = (load.dead + max(live) * load.live for load in carried.beams)
        rest = Applied(
            level, front + back + carried.own.dead, M_minor=(back - front) * frame.clearances.support.web / 2
        )
        uneven = Applied(frame.height if frame.axis_beam else level, M_major=(high - low - usual * (high + low)) * arm)
        title = text(f"platform.combination.{name}").say(floor.basis.project.language)
        return title, LoadSet(low + high, (rest, uneven, *pulls))

    yield combination("full", (1, 1))
    if all(kind.spans):
        yield combination("side_III", (1, 0))
        yield combination("side_I", (0, 1))
    if torque := _torque(frame, kind):
        # The full load is taken with it, so one combination stands for the imposed load on either bay and on both.
        yield combination("twisted", (1, 1), Applied(level, M_minor=torque))
    forces, tops = (floor.on_row(place.row).cross, floor.on_axis(place.axis).cross), (frame.head, frame.shelf)
    for cross, side, force, top, axis in zip(frame.crosses, kind.braced, forces, tops, "xy", strict=False):
        if side:
            H_major, H_minor = side * force * (axis == "x"), side * force * (axis == "y")
            V = force * cross.brace.panel.rise / cross.brace.panel.width
            lifted = Applied(frame.foot, -V, Q_major=H_major, Q_minor=H_minor)
            yield combination(f"head_{axis}", (1, 1), Applied(top, V, Q_major=H_major, Q_minor=H_minor))
            yield combination(f"foot_{axis}", (1, 1), lifted)
            yield combination(f"unloaded_{axis}", (0, 0), lifted)
    if not frame.braced and abs(carried.push) > _LEAST_PUSH:
        # The other combinations take the column as a free cantilever. This one has the shear that its girders give it.
        yield combination("tied", (1, 1), Applied(level, Q_major=carried.push))
    if not any(kind.braced):
        yield combination("unloaded", (0, 0))


def _torque(frame: PlatformFrame, kind: ColumnKind) -> float:
    """What the twisted girders on both sides bring to a column, towards its longer bay."""
    floor, place = frame.floor, frame.kinds[kind][0]
    cases = (floor.twists(span, place.row) for span in floor.layout.spans_at(place.axis))
    torque = sum(max((float(twist.torques.reaction) for twist in twists), default=0.0) for twists in cases)
    return torque if kind.bays[1] >= kind.bays[0] else -torque
