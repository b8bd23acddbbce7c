"""What a platform welds to a column: gussets on a flange, and diaphragms with fin plates and gussets on the web.

A force across the web goes to the flanges through a diaphragm, so the web is never bent.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal

from stanchion.calc.core.check import Checked, Rule, record_all
from stanchion.calc.core.formula import Term, given, let, sqrt
from stanchion.calc.core.requirement import required
from stanchion.calc.core.search import down, up
from stanchion.calc.fastening.fillet import CRATER, Fillet
from stanchion.calc.materials.steel import Strength
from stanchion.calc.members.joint import Stretch
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.structures.column.sized import SizedColumn
from stanchion.calc.structures.platform.bracing import Brace
from stanchion.calc.structures.platform.frame import STRUT_RISE, PlatformFrame
from stanchion.calc.structures.platform.girder_end import PITCH, bolt_rows, plate_at_bolts
from stanchion.calc.structures.platform.kinds import ColumnKind
from stanchion.calc.wording import text

CORNER = 20.0  # cut from a plate, to clear the weld in a corner
_BEHIND = 80.0  # of a flange's gusset, beyond where the brace's line meets the flange


@dataclass(frozen=True)
class Gusset:
    """An upright plate. Distances run outwards from the column's axis, and levels from its base."""

    role: Literal["gusset", "fin"]
    axis: Literal["x", "y"]
    side: int
    reach: float
    levels: Stretch
    thickness: float
    holes: tuple[tuple[float, float], ...]
    hole: float
    weld: Fillet
    """To the column's wall."""
    end_weld: Fillet | None = None
    """To the diaphragm or the cap plate that it touches."""
    offset: float = 0.0
    """Of its middle plane from the column's axis."""


@dataclass(frozen=True)
class Shelf:
    """A diaphragm between the flanges, on one side of the web."""

    side: int
    levels: Stretch
    width: float
    welds: tuple[Fillet, Fillet]
    """To the web and to the flanges."""


@dataclass(frozen=True, kw_only=True)
class Attachments(Checked):
    gussets: tuple[Gusset, ...]
    shelves: tuple[Shelf, ...]


def taken(frame: PlatformFrame, kind: ColumnKind) -> list[Stretch]:
    """The stretches of web that the shaft's own stiffeners must leave free."""
    stretches = []
    if frame.axis_beam or frame.struts:
        stretches.append((frame.shelf, frame.height))
    if kind.braced[1]:
        brace = frame.crosses[1].brace
        # The angle runs on between the flanges beyond its gusset.
        passing = (
            frame.clearances.support.flange_width / 2 * brace.panel.sin / brace.panel.cos
            + brace.section.b / brace.panel.cos
        )
        rise = max(brace.extent(brace.at_column())[1], passing)
        stretches += [(frame.foot - frame.shelf_thickness, frame.foot + rise), (frame.shelf - rise, frame.shelf)]
    return stretches


def attach(frame: PlatformFrame, kind: ColumnKind, column: SizedColumn) -> Attachments | None:
    builder = _Builder(frame, kind, column)
    rules = [*builder.on_flange(), *builder.on_web(), *builder.at_girders()]
    # Like plates on both sides have like checks.
    checks = tuple({(check.id, check.ratio): check for check in record_all(rules)}.values())
    if not checks:
        return None
    return Attachments(
        checks=checks,
        requirements=required("erection", text("platform.needs.sequence")) if frame.axis_beam else (),
        advice=() if all(check.ok for check in checks) else (text("platform.advice.attachments"),),
        gussets=tuple(builder.gussets),
        shelves=tuple(builder.shelves),
    )


class _Builder:
    """Each method adds its plates and yields their rules."""

    def __init__(self, frame: PlatformFrame, kind: ColumnKind, column: SizedColumn) -> None:
        self.frame, self.kind, self.column, self.basis = frame, kind, column, frame.floor.basis
        self.section, self.stem = column.shaft.section, Stem.of(column.scheme.strut, column.shaft.section)
        self.place = frame.kinds[kind][0]
        self.gussets: list[Gusset] = []
        self.shelves: list[Shelf] = []
        self.width = float(down((self.section.b - self.section.tw) / 2, 10))
        self.H = given("H", frame.floor.axis_force(self.place.axis), "N")

    def on_flange(self) -> Iterator[Rule]:
        if not (side := self.kind.braced[0]):
            return
        brace, frame = self.frame.crosses[0].brace, self.frame
        (reach, rise), slope = brace.extent(brace.at_column()), brace.panel.sin / brace.panel.cos
        crossing = self.section.h / 2 * slope
        behind = max(float(down(crossing - _BEHIND, 10)), 0.0)
        H, length = (
            given("H", frame.floor.on_row(self.place.row).cross, "N"),
            let("l_w", given("h", rise - behind, "mm") - CRATER, "mm"),
        )
        M = let("M", H * given("e", abs((rise + behind) / 2 - crossing), "mm"), "Nmm")
        across, along = let("q_H", H / length + 6 * M / length**2, "N/mm"), let("q_V", H * slope / length, "N/mm")
        plate, t = self.basis.steel().plate(brace.thickness), given("t", brace.thickness, "mm")
        weld, rules = self._weld("gusset_weld", plate, self.stem.flange, sqrt(across**2 + along**2) / 2)
        stress = let("sigma", sqrt(across**2 + 3 * along**2) / t, "MPa")
        yield Rule("platform.attachments.gusset", "8.2.1", stress, plate.Ry * self.basis.joint_gamma_c)
        web = let("sigma", across / given("t_w", self.section.tw, "mm"), "MPa")
        yield Rule("platform.attachments.web", "8.2.2", web, self.stem.web.Ry * self.basis.joint_gamma_c)
        yield from rules
        for level, way in ((frame.foot, 1), (frame.head, -1)):
            holes = tuple((out, level + way * z) for out, z in brace.at_column())
            levels = _sorted(level + way * behind, level + way * rise)
            self.gussets.append(
                Gusset("gusset", "x", side, reach, levels, brace.thickness, holes, brace.bolts.hole, weld)
            )

    def on_web(self) -> Iterator[Rule]:
        frame, t = self.frame, self.frame.shelf_thickness
        for side, bay in zip((-1, 1), self.kind.bays, strict=True):
            if bay and (frame.axis_beam or frame.struts):
                yield from self._shelf(side, (frame.shelf, frame.shelf + t))
                yield from self._fin(side) if frame.axis_beam else self._strut_gusset(side, frame.struts[bay].brace)
        if side := self.kind.braced[1]:
            yield from self._shelf(side, (frame.foot - t, frame.foot))
            yield from self._brace_gussets(side, frame.crosses[1].brace)
        clear = given("h_w", self.section.h - 2 * self.section.tf, "mm")
        for width in [frame.axis_beam.bar.section.b + 40] if frame.axis_beam else []:
            yield Rule("platform.attachments.beam_fits", "practice", given("b", width, "mm"), clear, detailing=True)
        angles = [each.brace for each in (*frame.struts.values(), *frame.crosses[1:] * bool(side))]
        for width in [max(2 * each.section.b + each.thickness + 20 for each in angles)] if angles else []:
            yield Rule("platform.attachments.angle_fits", "practice", given("b", width, "mm"), clear, detailing=True)

    def at_girders(self) -> Iterator[Rule]:
        frame, row = self.frame, self.place.row
        if frame.axis_beam:
            rows = bolt_rows(frame, row)
            pulled = plate_at_bolts(frame, row, rows, self.stem.flange, self.section.tw)
            yield Rule("platform.attachments.flange", "textbook", *pulled, frame.braced)
            top, free = given("z_b", rows * PITCH + 35, "mm"), given("z_d", frame.shelf - frame.seat(row), "mm")
            yield Rule("platform.attachments.bolts_clear", "practice", top, free, detailing=True)

    def _shelf(self, side: int, levels: Stretch) -> Iterator[Rule]:
        plate, length = self.basis.steel().plate(levels[1] - levels[0]), self._run(self.width)
        to_web = Fillet("platform.attachments.shelf_to_web", self.basis, plate, self.stem.web).sized()
        to_flange, rules = self._weld("shelf_to_flange", plate, self.stem.flange, self.H / (4 * length))
        self.shelves.append(Shelf(side, levels, self.width, (to_web, to_flange)))
        t, width, strength = given("t", plate.t, "mm"), given("b", self.width, "mm"), self.basis.joint_gamma_c
        shear = let("tau", 1.5 * self.H / (2 * t * (width - CORNER)), "MPa")
        # A strip of web as wide as ten of its thicknesses is the diaphragm's flange.
        strip = 10 * given("t_w", self.section.tw, "mm") ** 2
        modulus = let("W", t * width**2 * (t * width + 4 * strip) / (6 * (t * width + 2 * strip)), "mm3")
        bending = let("sigma", self.H * given("h_w", self.section.h - 2 * self.section.tf, "mm") / (4 * modulus), "MPa")
        yield Rule("platform.attachments.shelf_shear", "8.2.1", shear, plate.Rs * strength, self.H.value > 0)
        yield Rule("platform.attachments.shelf_bending", "8.2.1", bending, plate.Ry * strength, self.H.value > 0)
        yield from (*to_web.rules(), *rules)

    def _fin(self, side: int) -> Iterator[Rule]:
        """From the diaphragm to the cap plate, beside the web of the beam on the axis."""
        frame, end = self.frame, self.frame.fin
        assert end
        levels = frame.shelf + frame.shelf_thickness, frame.height - self.column.cap.plate_thickness
        holes = tuple((float(end.line), frame.height - depth) for depth in end.depths)
        t = float(end.plate_thickness)
        offset = float(up(end.bar.section.tw / 2, 1)) + t / 2
        gusset = partial(Gusset, "fin", "y", side, float(end.reach), levels, t, holes, end.bolts.hole, offset=offset)
        middle = (holes[0][1] + holes[-1][1]) / 2
        share = given("k", max(middle - levels[0], levels[1] - middle) / (levels[1] - levels[0]))
        thinner = min(frame.shelf_thickness, self.column.cap.plate_thickness)
        yield from self._in_corner("fin", gusset, end.bar.reaction, let("H_1", share * self.H, "N"), thinner)

    def _strut_gusset(self, side: int, strut: Brace) -> Iterator[Rule]:
        foot = self.frame.shelf + self.frame.shelf_thickness
        holes, reach = (
            tuple((out, foot + STRUT_RISE) for out, _ in strut.at_column()),
            strut.extent(strut.at_column())[0],
        )
        levels = foot, foot + STRUT_RISE + 70
        gusset = partial(Gusset, "gusset", "y", side, reach, levels, strut.thickness, holes, strut.bolts.hole)
        # The weld to the web and the diaphragm's own bending take the couple; the former is checked for all of it.
        couple = let("V", self.H * given("e", STRUT_RISE, "mm") / given("c", min(reach, self.width), "mm"), "N")
        yield from self._in_corner("strut_gusset", gusset, couple, self.H)

    def _brace_gussets(self, side: int, brace: Brace) -> Iterator[Rule]:
        reach, rise = brace.extent(brace.at_column())
        V = let("V", self.H * given("h", brace.panel.rise, "mm") / given("B", brace.panel.width, "mm"), "N")
        for level, way in ((self.frame.foot, 1), (self.frame.shelf, -1)):
            holes, levels = (
                tuple((out, level + way * z) for out, z in brace.at_column()),
                _sorted(level, level + way * rise),
            )
            gusset = partial(Gusset, "gusset", "y", side, reach, levels, brace.thickness, holes, brace.bolts.hole)
            yield from self._in_corner("web_gusset", gusset, V, self.H)

    def _in_corner(
        self, name: str, unwelded: "partial[Gusset]", V: Term, H: Term, under: float = 0.0
    ) -> Iterator[Rule]:
        """The web takes the upright force, and the diaphragm the level one; or a plate that is ``under`` thick."""
        _, _, _, reach, (low, high), t, *_ = unwelded.args
        plate, shelf = self.basis.steel().plate(t), self.basis.steel().plate(under or self.frame.shelf_thickness)
        upright, level = self._run(high - low - CORNER), self._run(min(reach - self.section.tw / 2, self.width))
        to_web, web_rules = self._weld(f"{name}_to_web", plate, self.stem.web, V / (2 * upright))
        to_shelf, shelf_rules = self._weld(f"{name}_to_shelf", plate, shelf, H / (2 * level))
        self.gussets.append(unwelded(to_web, to_shelf))
        shear = let("tau", H / (level * given("t", t, "mm")), "MPa")
        yield Rule("platform.attachments.plate_shear", "8.2.1", shear, plate.Rs * self.basis.joint_gamma_c, H.value > 0)
        yield from (*web_rules, *shelf_rules)

    def _run(self, length: float) -> Term:
        return let("l_w", given("l", length - CORNER, "mm") - CRATER, "mm")

    def _weld(self, name: str, first: Strength, second: Strength, flow: Term) -> tuple[Fillet, list[Rule]]:
        weld = Fillet(f"platform.attachments.{name}", self.basis, first, second).sized(flow.value)
        return weld, weld.rules(let("q", flow, "N/mm") if flow.value else None)


def _sorted(first: float, second: float) -> Stretch:
    return min(first, second), max(first, second)
