"""EN 1993-1-8, 6.2.8: a base as T-stubs in compression and in tension."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stanchion.calc.codes.strut import AXES, Axis
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, maximum, minimum, where
from stanchion.calc.core.sketch import Point
from stanchion.calc.design.base import Base
from stanchion.calc.design.fields import KN
from stanchion.calc.joints.base import anchors
from stanchion.calc.joints.base.areas import Patch, zone_beyond
from stanchion.calc.joints.base.duty import BaseDuty
from stanchion.calc.joints.base.layout import Layout, PlateMethod, detail
from stanchion.calc.joints.base.stubs import area_under_moment, end_zone, reach_of, tension_stub
from stanchion.calc.wording import Text, text

_ULTIMATE = {"5.6": 500.0, "4.6": 400.0, "8.8": 800.0}
_COMPRESSION, _TENSION, _MOMENT = "EN1993-1-8 6.2.5", "EN1993-1-8 table 6.2", "EN1993-1-8 table 6.7"


class Components(PlateMethod):
    family = "EN1992"
    usual_concrete = "C20/25"
    usual_gain = 1.5
    greatest_gain = 3.0
    anchor_steels = tuple(_ULTIMATE)
    straight_steels = ("8.8",)
    open_types = ("plate", "traverse")
    friction = 0.2
    friction_clause = "EN1993-1-8 6.2.2"
    spacing_clause = "practice"
    out_of_scope = (text("base.anchorage"),)

    def bent(self, asked: Base, d: Values) -> Values:
        """Tells whether the anchors are bent. Under EN 1993 they are bent only on request."""
        return asked.anchor_end == "bent"

    def anchor_spacing(self, asked: Base, d: Values) -> Term:
        return 5 * given("d", d, "mm")

    def react(self, layout: Layout) -> "Stubs":
        return Stubs(layout)

    def crushing(self, duty: BaseDuty) -> Term:
        fck = given("f_ck", duty.concrete.compression, "MPa", "EN1992 table 3.1")
        gamma = given("gamma_C", duty.basis.project.eurocode.gamma_C)
        return let("f_cd", given("alpha_cc", duty.asked.gamma_b1) * fck / gamma, "MPa")

    def cone_concrete(self, duty: BaseDuty) -> tuple[float, float]:
        return duty.concrete.compression, duty.basis.project.eurocode.gamma_C

    def bearing(self, duty: BaseDuty, length: Values, width: Values) -> Term:
        asked = duty.asked
        if asked.phi_b or not asked.pedestal_length:
            gain = given("alpha", asked.phi_b or self.usual_gain, "", "given" if asked.phi_b else "")
        else:
            along = given("L_p", asked.pedestal_length, "mm") / given("L", length, "mm")
            across = given("B_p", asked.pedestal_width, "mm") / given("B", width, "mm")
            gain = let("alpha", minimum(minimum(along, across), self.greatest_gain), "", "EN1992 6.7")
        return let("f_jd", given("beta_j", 2 / 3) * gain * self.crushing(duty), "MPa", _COMPRESSION)

    def least_pedestal(self, gain: float, length: float, width: float) -> tuple[float, float]:
        return gain * length, gain * width

    def least_pedestal_depth(self, duty: BaseDuty, length: float, width: float) -> float:
        gain = self.bearing(duty, length, width).value / self.crushing(duty).value * 3 / 2
        return float((gain - 1) * max(length, width))

    def anchor_resistance(self, duty: BaseDuty, d: Values) -> Term:
        """Returns the tension resistance of one anchor, with the factor for cut threads (3.6.1)."""
        fub = given("f_ub", _ULTIMATE[duty.anchor_steel], "MPa")
        gamma = given("gamma_M2", duty.basis.project.eurocode.gamma_M2)
        area = given("A_s", anchors.net_area(d), "mm2")
        return let("F_t_Rd", 0.85 * given("k_2", 0.9) * fub * area / gamma, "N", "EN1993-1-8 table 3.4")

    def embedment(self, duty: BaseDuty, d: float) -> float:
        return (25 if self.bent(duty.asked, d) else 15) * d

    def notes(self, layout: Layout) -> list[Text]:
        return [text("base.assumed.stubs"), *[text("base.assumed.couple")] * layout.duty.loads.may_lift]


@dataclass(frozen=True)
class Couple:
    """One plane's share of the loads, on the T-stub at the pressed end and the anchors at the other."""

    N: Term
    M: Term
    z_C: Term
    z_T: Term
    area: Term
    tension: Term
    pressure: Term


@dataclass(frozen=True)
class Stubs:
    layout: Layout

    @property
    def reach(self) -> Values:
        return self._c.value

    @cached_property
    def anchor(self) -> Term:
        if not self._couples:
            return given("F_t_Ed", 0.0, "N")
        first, *others = (couple.tension for couple in self._couples.values())
        return let("F_t_Ed", sum(others, first) / 2, "N")

    @property
    def pulls(self) -> tuple[Values, ...]:
        """Returns the forces in the four anchors. A plane's far row is pulled too once the whole plate lifts."""
        rows = {
            axis: (couple.tension.value, np.maximum(-couple.N.value - couple.tension.value, 0.0))
            for axis, couple in self._couples.items()
        }
        major, minor = (rows.get(axis, (0.0, 0.0)) for axis in AXES)
        return tuple((first + second) / 2 for first in major for second in minor)

    def side(self, axis: Axis) -> Term:
        """Returns the force in the two anchors of one side. Each row of the other plane has one anchor on this side."""
        total = (couple.tension.value * (1.0 if key == axis else 0.5) for key, couple in self._couples.items())
        return given("T", sum(total), "N")

    def at(self, x: Values, y: Values, name: str) -> Term:
        return given("p", self._pressure.value, "MPa")

    def beyond(self, axis: Axis, start: Values) -> tuple[Term, Term]:
        zone = zone_beyond(self._patches, axis, start)
        force = self.at(0, 0, "p") * given("A_c", zone.area, "mm2")
        return force, force * given("c_c", zone.lever - start, "mm")

    def relief(self, start: Values) -> Term:
        return given("M_0", 0.0, "Nmm") if self._couples else self.beyond("major", start)[1]

    def profile(self, axis: Axis, case: int) -> tuple[Point, ...]:
        outer = max(float(each.x1 if axis == "major" else each.y1) for each in self._patches if each.count > 0)
        couple, p = self._couples.get(axis), float(self._pressure.value[case])
        if couple is None or couple.tension.value[case] <= 0:
            return (-outer, p), (outer, p)
        return (2 * float(couple.z_C.value) - outer, p), (outer, p)

    def screen(self) -> list[Rule]:
        """Returns the checks that no thickness can mend. They take the whole plate as bearing, on the longest lever."""
        duty, s = self.layout.duty, self.layout.sizes
        L, B, loads = given("L", s.length, "mm"), given("B", s.width, "mm"), duty.loads
        grout = detail("grout", given("t_g", duty.asked.grout, "mm"), 0.2 * minimum(L, B), _COMPRESSION)
        gross = duty.method.bearing(duty, s.length, s.width) * L * B
        pull = given("F", (loads.M_major - loads.N * s.length / 2) / (s.length + 2 * s.anchor_x), "N")
        return [
            grout,
            Rule("base.concrete", _COMPRESSION, given("N", loads.N, "N"), gross),
            Rule("base.anchors", _TENSION, pull, duty.method.anchor_resistance(duty, s.anchor)),
        ]

    def rules(self) -> list[Rule]:
        layout, duty, s, p = self.layout, self.layout.duty, self.layout.sizes, self._pressure
        strength, resistance = (
            duty.method.bearing(duty, s.length, s.width),
            duty.method.anchor_resistance(duty, s.anchor),
        )
        values = {
            "pressure": p,
            "f_jd": strength,
            "c": self._c,
            "A_eff": self._area,
            "N_Rd": strength * self._area / KN,
        }
        rules = [Rule("base.concrete", _COMPRESSION, p, strength, values=values), self.screen()[0]]
        if not self._couples:
            return rules
        values = {"tension": self.side("major") / KN, "lever": given("z", s.anchor_x, "mm")}
        rules.append(Rule("base.anchors", "EN1993-1-8 6.2.6.12", self.anchor, resistance, values=values))
        row = 2 * resistance
        if not layout.chairs:
            stub, pull = tension_stub(layout), 2 * self.anchor
            hinge = let("M_pl_Rd", 0.25 * stub.length * given("t", s.thickness, "mm") ** 2 * layout.plate.Ry, "Nmm")
            # Mode 1 is taken without prying, which would double it.
            bending = let("F_T_12_Rd", 2 * hinge / stub.m, "N")
            n = let("n", minimum(stub.e, 1.25 * stub.m), "mm")
            pried = let("F_T_2_Rd", (2 * hinge + n * row) / (stub.m + n), "N")
            moment = pull * stub.m / (2 * stub.length)
            rules.append(Rule("base.plate", _TENSION, pull, bending, values={"moment": moment}))
            rules.append(Rule("base.prying", _TENSION, pull, pried, stub.pries))
            row = minimum(minimum(row, bending), where(stub.pries, pried, row))
        if (couple := self._couples.get("major")) is not None:
            rules.append(_moment_rule(couple, let("F_T_Rd", row, "N"), let("F_C_Rd", strength * couple.area, "N")))
        return rules

    @cached_property
    def _c(self) -> Term:
        return reach_of(self.layout)

    @cached_property
    def _patches(self) -> list[Patch]:
        return self.layout.bearing_area(self.reach)

    @cached_property
    def _area(self) -> Term:
        area = 2 * zone_beyond(self._patches, "major", 0.0).area
        return Term("given", area, (self._c,), "A_eff", "mm2", _COMPRESSION)

    @cached_property
    def _pressure(self) -> Term:
        if not self._couples:
            return let("p", given("N_Ed", self.layout.duty.loads.N, "N") / self._area, "MPa")
        first, *others = (couple.pressure for couple in self._couples.values())
        return let("p", sum(others, first), "MPa")

    @cached_property
    def _couples(self) -> dict[Axis, Couple]:
        """Returns the couple in each plane.

        N is shared so that both planes open together. The sum of two states of equilibrium is in equilibrium too.
        """
        layout, loads = self.layout, self.layout.duty.loads
        if not loads.may_lift:
            return {}
        moments = {"major": loads.M_major, "minor": loads.M_minor}
        axes = AXES if loads.M_minor.any() else AXES[:1]
        zones = {axis: end_zone(layout, self._patches, axis, self.reach) for axis in axes}
        forces = {axis: (moments[axis] + (axis == "major") * 1e-3) / zones[axis].lever for axis in axes}
        couples = {}
        for axis, name in zip(axes, layout.duty.basis.code.axes, strict=False):
            N, M = given("N_Ed", loads.N, "N"), given(f"M_{name}_Ed", moments[axis], "Nmm")
            if len(axes) > 1:
                N = let(f"N_{name}", given(f"k_{name}", forces[axis] / sum(forces.values())) * N, "N")
            z_T = given(f"z_T_{name}", layout.sizes.anchor_x if axis == "major" else layout.sizes.anchor_y, "mm")
            z_C, area = given(f"z_C_{name}", zones[axis].lever, "mm"), given(f"A_c_{name}", zones[axis].area, "mm2")
            lifted = M.value < -N.value * z_T.value
            pull = where(lifted, (M / z_T - N) / 2, maximum((M - N * z_C) / (z_T + z_C), 0.0))
            tension = let(f"F_T_{name}", pull, "N")
            push = let(f"F_C_{name}", where(lifted, 0.0, where(pull.value > 0, N + tension, M / z_C)), "N")
            bearing = area_under_moment(layout, self._patches, axis, self.reach)
            whole = where(loads.bent, given(f"A_M_{name}", bearing, "mm2", "EN1993-1-8 6.2.8.3"), self._area)
            pressure = let(f"p_{name}", maximum(push / area, (N + push) / whole), "MPa")
            couples[axis] = Couple(N, M, z_C, z_T, area, tension, pressure)
        return couples


def _moment_rule(couple: Couple, tension: Term, compression: Term) -> Rule:
    """Checks the moment at the load's own eccentricity, with both sides pressed, both pulled, or one of each."""
    N, M, z_C, z_T = couple.N, couple.M, couple.z_C, couple.z_T
    opened = minimum(tension * (z_T + z_C) / (1 - z_C * N / M), compression * (z_T + z_C) / (1 + z_T * N / M))
    closed, lifted = 2 * compression * z_C / (1 + z_C * N / M), 2 * tension * z_T / (1 - z_T * N / M)
    resistance = where(M.value <= N.value * z_C.value, closed, where(M.value <= -N.value * z_T.value, lifted, opened))
    return Rule("base.moment", _MOMENT, M, let("M_j_Rd", resistance, "Nmm"), M.value > 1.0)
