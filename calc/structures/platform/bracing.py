"""Cross bracing of single angles, and the struts that go with it.

A diagonal works in tension alone. It is made of two like pieces, which meet the other diagonal's on a loose plate.
Its bolts lie on the line between two work points on the columns' axes; distances run along it from a work point.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.bolt import Spacing
from stanchion.calc.codes.sp16.buckling import limit_slenderness
from stanchion.calc.core.check import Checked, Rule, record_all, worst_ratios
from stanchion.calc.core.formula import Term, Values, given, let, minimum, sqrt
from stanchion.calc.core.search import down, every, from_stock, lightest, up
from stanchion.calc.fastening.bolts import Bolts
from stanchion.calc.materials.stock import DENSITY
from stanchion.calc.members.beam.duty import GAMMA_F_STEEL, STEEL_WEIGHT
from stanchion.calc.members.beam.shipping import GROUP, shipped
from stanchion.calc.members.beam.sized import OUT_OF_SCOPE
from stanchion.calc.members.element import Element
from stanchion.calc.members.greatest_forces import GreatestForces
from stanchion.calc.sections import catalogue
from stanchion.calc.sections.properties import moments
from stanchion.calc.sections.section import Section
from stanchion.calc.wording import text

CLEAR = 20.0  # between an angle's end and a wall or a weld
FLATTEST = 15.0  # degrees
_ONE_LEG = 0.75  # γc of an angle that is joined by one leg
_BOLT = 20.0
_ONE_SIDED_COVER = 1.1  # 14.2.14: more bolts where a plate on one side joins two pieces, as at a cross's centre
_TIE_LIMITS = {"columns": 300, "other": 400}  # table 33, items 4 and 5, under static load


@dataclass(frozen=True)
class Panel:
    """Between two columns."""

    width: float
    rise: float
    """Between the work points; 0 for a strut."""
    force: float
    """Horizontal."""
    held: float
    """The design load on the columns that it holds."""
    height: float
    """From the bases to where that load leans on them."""
    face: float
    """From a column's axis to the wall that the gusset is welded to."""
    on_shelf: bool = False
    """The gusset also stands on a diaphragm at the work point's level."""
    limits: Literal["columns", "other"] = "columns"
    """The rows of tables 32 and 33 that limit its slenderness."""

    @property
    def length(self) -> float:
        return math.hypot(self.width, self.rise)

    @property
    def cos(self) -> float:
        return self.width / self.length

    @property
    def sin(self) -> float:
        return self.rise / self.length

    @property
    def N(self) -> Term:
        H = given("H", self.force, "N")
        return let("N", H * given("l", self.length, "mm") / given("B", self.width, "mm"), "N") if self.rise else H


@dataclass(frozen=True)
class Brace:
    """One angle or many; or, with one angle, many joints."""

    basis: Basis
    panel: Panel
    section: Section
    count: Values = 2
    """Of the bolts at each end."""
    thickness: Values = 10.0
    """Of the gussets."""

    @cached_property
    def bolts(self) -> Bolts:
        return Bolts("platform.brace.bolts", self.basis, _BOLT)

    @cached_property
    def spacing(self) -> Spacing:
        least = self.bolts.least_spacing(self.basis.steel().strength("shape", self.section.tw))
        return Spacing(float(np.max(least.end)), self.section.b - self.gauge, float(up(np.max(least.pitch), 10)))

    @cached_property
    def gauge(self) -> Values:
        """From the heel to the bolts."""
        return up(np.maximum(self.section.tw + self.bolts.room(self.section.r), self.section.b / 2), 5)

    @property
    def start(self) -> float:
        """Of the angle."""
        panel, half = self.panel, float(self.gauge)
        start = (panel.face + CLEAR + half * panel.sin) / panel.cos
        return float(up(max(start, (CLEAR + half * panel.cos) / panel.sin) if panel.on_shelf else start, 10))

    @property
    def piece(self) -> float:
        """The angle's length."""
        panel = self.panel
        if not panel.rise:
            return panel.width - 2 * self.start
        flattest = min(panel.sin / panel.cos, panel.cos / panel.sin)
        return float(down(panel.length / 2 - self.start - (self.gauge + CLEAR / 2) / flattest, 10))

    @property
    def holes(self) -> list[float]:
        """From either end of the angle."""
        return [self.spacing.end + index * self.spacing.pitch for index in range(int(self.count))]

    def at_column(self) -> list[tuple[float, float]]:
        """The gusset's holes from the work point: towards the other column, and up or down."""
        return self._points([self.start + hole for hole in self.holes])

    def at_centre(self) -> list[tuple[float, float]]:
        """The holes in one quarter of the loose plate, from its centre."""
        return self._points([self.panel.length / 2 - self.start - self.piece + hole for hole in self.holes])

    def extent(self, holes: list[tuple[float, float]]) -> tuple[float, float]:
        """Of a plate with these holes."""
        across, rise = (float(up(each + self.spacing.end, 10)) for each in holes[-1])
        return across, rise

    @property
    def mass(self) -> float:
        """Of a whole cross or strut, with its gussets."""
        pieces, ends = (4, 4) if self.panel.rise else (1, 2)
        plates = ends * math.prod(self.extent(self.at_column())) + 4 * math.prod(self.extent(self.at_centre())) * (
            pieces > 1
        )
        return float((pieces * self.piece * self.section.A + plates * self.thickness) * DENSITY)

    @property
    def free(self) -> float:
        """The length that sags under the angle's own weight."""
        return self.panel.length / 2 if self.panel.rise else self.panel.length

    @property
    def weight(self) -> Values:
        """The design load across the angle."""
        return self.section.A * STEEL_WEIGHT * GAMMA_F_STEEL * self.basis.conditions.gamma_n * self.panel.cos

    @property
    def greatest_forces(self) -> GreatestForces:
        """A diagonal is pulled or slack; a strut is pushed or pulled as the platform leans."""
        N, shear = float(self.panel.N.value), float(self.weight * self.free / 2)
        return GreatestForces(0.0 if self.panel.rise else N, -N, M_major=shear * self.free / 4, Q_major=shear)

    def bar_rules(self) -> list[Rule]:
        basis, panel, section, found = self.basis, self.panel, self.section, moments(self.section)
        Ry, A, N = basis.steel().strength("shape", section.tw).Ry, given("A", section.A, "mm2"), panel.N
        strength = Ry * given("gamma_c", min(_ONE_LEG, basis.conditions.gamma_c), "", "table 1")
        length, free = given("l", panel.length, "mm"), given("l_0", self.free, "mm")
        weight = given("g", self.weight, "N/mm")
        sag = weight * free**2 / (8 * given("W", section.Ix / (section.b / 2 - found.x), "mm3"))
        slender = let("lambda", free / given("i_min", np.sqrt(found.least / section.A), "mm"))
        rules = [
            *self.bolts.spacing_rules(basis.steel().strength("shape", section.tw), self.spacing)[1:2],
            self.bolts.room_rule(self.gauge - section.tw, section.r),
        ]
        net = let("A_n", A - given("d_0", self.bolts.hole, "mm") * given("t", section.tw, "mm"), "mm2")
        rules.append(Rule("platform.brace.strength", "7.1.1", let("sigma", N / net + sag, "MPa"), strength))
        if not panel.rise:
            phi = basis.code.phi(let("lambda_bar", slender * sqrt(Ry / basis.E)), Ry, "c")
            limit = given("lambda_u", 200)
            if panel.limits == "columns":
                limit = let("lambda_u", limit_slenderness(minimum(N / (phi * A * strength), 1), 210))
            return [
                Rule("platform.brace.buckling", "7.1.3", let("sigma", N / (phi * A) + sag, "MPa"), strength),
                Rule("platform.brace.slenderness", "table 32", slender, limit),
                *rules,
            ]
        across, limit = (
            let("lambda", length / given("i_x", np.sqrt(section.Ix / section.A), "mm")),
            given("lambda_u", _TIE_LIMITS[panel.limits]),
        )
        B, rise = given("B", panel.width, "mm"), given("h", panel.rise, "mm")
        leaning = given("Sigma_N", panel.held, "N") * given("z_N", panel.height, "mm")
        ideal = let("k_min", 2 * leaning / rise**2, "N/mm")
        slope = given("theta", math.degrees(math.atan2(panel.rise, panel.width)))
        return [
            Rule("platform.brace.slenderness", "table 33", slender, limit),
            Rule("platform.brace.slenderness_across", "table 33", across, limit),
            Rule("platform.brace.stiffness", "textbook", ideal, let("k", basis.E * A * B**2 / length**3, "N/mm")),
            Rule("platform.brace.slope", "practice", given("theta_min", FLATTEST), slope, detailing=True),
            *rules,
        ]

    def joint_rules(self) -> list[Rule]:
        basis, N, n, spacing = self.basis, self.panel.N, given("n", self.count), self.spacing
        leg, plate = basis.steel().strength("shape", self.section.tw), basis.steel().plate(self.thickness)
        spread = minimum(1.155 * (n - 1) * given("p", spacing.pitch, "mm"), 2 * given("e", spacing.end, "mm"))
        width = let("b_ef", spread - given("d_0", self.bolts.hole, "mm"), "mm")
        covered = given("k", _ONE_SIDED_COVER, "", "14.2.14") * N if self.panel.rise else N
        t, force = given("t", self.thickness, "mm"), let("N_b", covered / n, "N")
        in_gusset = Bolts("platform.brace.gusset_bolts", basis, _BOLT).rules(
            plate, replace(spacing, edge=spacing.end), force
        )
        stress = let("sigma", N / (width * t), "MPa")
        return [
            *(rule for rule in self.bolts.rules(leg, spacing, force) if not rule.id.endswith(".edge")),
            *(rule for rule in in_gusset if rule.id.endswith(".bearing")),
            Rule("platform.brace.gusset", "7.1.1", stress, plate.Ry * basis.joint_gamma_c),
        ]

    def _points(self, distances: list[float]) -> list[tuple[float, float]]:
        return [(float(round(d * self.panel.cos)), float(round(d * self.panel.sin))) for d in distances]


@dataclass(frozen=True, kw_only=True)
class SizedBrace(Checked):
    brace: Brace

    def element(self, mark: str, count: int) -> Element:
        brace = self.brace
        sizes = {
            "type": "angle",
            "standard": brace.section.standard,
            "name": brace.section.name,
            "area": brace.section.A,
        }
        return Element(
            mark=mark,
            kind="brace",
            name=text("platform.name.brace" if brace.panel.rise else "platform.name.strut"),
            count=count,
            steel=brace.basis.conditions.steel,
            section=brace.section,
            sizes=sizes,
            pieces={
                "platform.brace": replace(self, assumptions=()),
                GROUP: shipped(brace.basis.project, brace.piece, "brace"),
            },
            assumptions=(*self.assumptions, *brace.basis.steel().notes()),
            out_of_scope=OUT_OF_SCOPE,
            greatest_forces=brace.greatest_forces,
        )


def size_brace(basis: Basis, panel: Panel) -> SizedBrace:
    """The lightest angle; failing that, the nearest miss."""
    angles = catalogue.listed(catalogue.standards_of("angle")[0])
    angles = angles.take(angles.tw[:, 0] >= 5)
    rules = [rule for rule in Brace(basis, panel, angles).bar_rules() if not rule.id.endswith(".slope")]
    section = angles.one(int(np.argmin(np.maximum(worst_ratios(rules), 1 + 1e-9))))
    count, t = every(range(2, 11), from_stock(basis.thicknesses(basis.steel()), 8, 25))
    joints = Brace(basis, panel, section, count, t)
    brace = lightest(joints, joints.joint_rules(), (count + 2) * (t + 6))
    checks = record_all([*brace.bar_rules(), *brace.joint_rules()])
    force = round(panel.force / 1e3, 1)
    failed = [check.id for check in checks if not check.ok]
    advice = [text("platform.advice.brace")] * bool(failed)
    if panel.limits == "columns" and any("slenderness" in name for name in failed):
        advice.append(text("platform.advice.slenderness"))
    return SizedBrace(
        checks=checks,
        assumptions=(
            text("platform.assumed.cross" if panel.rise else "platform.assumed.strut", force=force),
            text(f"platform.assumed.limits_{panel.limits}"),
        ),
        advice=tuple(advice),
        brace=brace,
    )
