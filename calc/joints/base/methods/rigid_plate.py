"""SP 16, SP 63 and SP 43: the whole plate bears, and bends in panels between its walls."""

import math
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, maximum, minimum, sqrt
from stanchion.calc.core.sketch import Point
from stanchion.calc.design.fields import KN
from stanchion.calc.joints.base import anchors
from stanchion.calc.joints.base.contact import REDISTRIBUTION, Contact, settle
from stanchion.calc.joints.base.duty import BaseDuty
from stanchion.calc.joints.base.layout import Layout, PlateMethod
from stanchion.calc.joints.base.panels import panel_moment
from stanchion.calc.joints.base.sizes import Sizes
from stanchion.calc.joints.base.tips import flange_tip
from stanchion.calc.wording import Text, text

# Table Г.7 gives the design strength Rba of an anchor, by diameter.
_RBA = {
    "Ст3пс": (200, 200, 200, 190, 190, 190, 180, 180, 180, 180, 180, 180, 180, 180, 165, 165, 165),
    "09Г2С": (265, 265, 265, 245, 245, 230, 230, 230, 230, 220, 220, 220, 210, 210, 210, 210, 210),
}
# The embedments of SP 43 hold for these strengths of concrete in tension and of the anchor.
_REFERENCE_RBT, _REFERENCE_RBA = 0.66, 145.0
_BEARING = "SP63 8.1.44"


class RigidPlate(PlateMethod):
    family = "SP63"
    usual_concrete = "B15"
    usual_gain = 1.2
    greatest_gain = 2.5
    anchor_steels = tuple(_RBA)
    open_types = ("traverse", "plate")
    friction = 0.25
    friction_clause = "SP43 Г"
    spacing_clause = "SP43 Г"
    out_of_scope = (text("base.hold"),)

    def contact(self, duty: BaseDuty, sizes: Sizes, yielding: bool) -> Contact:
        loads, d = duty.loads, sizes.anchor
        return settle(
            (sizes.length, sizes.width),
            (sizes.anchor_x, sizes.anchor_y),
            anchors.net_area(d) * duty.basis.code.E / duty.concrete.modulus,
            (loads.N, loads.M_major, loads.M_minor),
            self.anchor_resistance(duty, d).value if yielding else None,
        )

    def react(self, layout: Layout) -> "Pressure":
        assert layout.contact is not None
        return Pressure(layout, layout.contact)

    def crushing(self, duty: BaseDuty) -> Term:
        return given("gamma_b1", duty.asked.gamma_b1) * given("R_b", duty.concrete.compression, "MPa", "SP63")

    def cone_concrete(self, duty: BaseDuty) -> tuple[float, float]:
        """Returns Rb,n = 1.3·Rb, and the partial factor of EN 1992-4, whose formula for the cone is borrowed."""
        return 1.3 * duty.concrete.compression, 1.5

    def bearing(self, duty: BaseDuty, length: Values, width: Values) -> Term:
        asked = duty.asked
        if asked.phi_b or not asked.pedestal_length:
            gain = given("phi_b", asked.phi_b or self.usual_gain, "", "given" if asked.phi_b else "")
        else:
            L, B = given("L", length, "mm"), given("B", width, "mm")
            along = minimum(given("L_p", asked.pedestal_length, "mm"), L + 2 * B)
            spread = let("A_b_max", along * minimum(given("B_p", asked.pedestal_width, "mm"), B + 2 * L), "mm2")
            gain = let("phi_b", minimum(maximum(0.8 * sqrt(spread / (L * B)), 1), self.greatest_gain), "", _BEARING)
        return let("R_b_loc", gain * self.crushing(duty), "MPa", _BEARING)

    def least_pedestal(self, gain: float, length: float, width: float) -> tuple[float, float]:
        """Returns the least pedestal for this gain.

        It has the plate's shape, as far as the load can spread that way.
        """
        if gain <= 1:
            return length, width
        area, (short, long) = (gain / 0.8) ** 2 * length * width, sorted((length, width))
        along = min(long * gain / 0.8, long + 2 * short)
        return (along, area / along) if length >= width else (area / along, along)

    def anchor_resistance(self, duty: BaseDuty, d: Values) -> Term:
        area = given("A_sa", anchors.net_area(d), "mm2", "GOST24379")
        k0 = given("k_0", 1.35 if duty.basis.conditions.group == 1 else 1.05, "", "SP43 Г")
        return let("N_a", area * self._Rba(duty, d) / k0, "N")

    def embedment(self, duty: BaseDuty, d: float) -> float:
        """Returns the embedment. Strong concrete shortens it by no more than strong steel has lengthened it."""
        factor = _REFERENCE_RBT / duty.concrete.tension * float(self._Rba(duty, d).value) / _REFERENCE_RBA
        return (25 if self.bent(duty.asked, d) else 15) * d * max(factor, 1.0)

    def notes(self, layout: Layout) -> list[Text]:
        notes = [text("base.assumed.panels")]
        if layout.duty.loads.may_lift:
            return [text("base.assumed.rigid_plate", percent=100 * REDISTRIBUTION), *notes]
        return [text("base.assumed.uniform"), *notes]

    def _Rba(self, duty: BaseDuty, d: Values) -> Term:
        strengths = _RBA[duty.anchor_steel]
        return given("R_ba", anchors.by_diameter(strengths, d), "MPa", duty.basis.code.cite("table Г.7"))


@dataclass(frozen=True)
class Pressure:
    layout: Layout
    contact: Contact
    reach = math.inf

    @cached_property
    def anchor(self) -> Term:
        return given("P_a", self.contact.elastic.anchor, "N")

    @property
    def pulls(self) -> tuple[Values, ...]:
        """Returns the forces in the four anchors. Each is the greater of the states with and without yielding."""
        elastic, yielded = (
            (at.anchor, at.side_x - at.anchor, at.side_y - at.anchor, at.total + at.anchor - at.side_x - at.side_y)
            for at in (self.contact.elastic, self.contact)
        )
        return tuple(map(np.maximum, elastic, yielded))

    def side(self, axis: Axis) -> Term:
        return given("T", self.contact.side_x if axis == "major" else self.contact.side_y, "N")

    def at(self, x: Values, y: Values, name: str) -> Term:
        return given(name, self.contact.at(x, y), "MPa") if self._uniform is None else self._uniform

    def beyond(self, axis: Axis, start: Values) -> tuple[Term, Term]:
        """Returns the force and the moment beyond a line, with the pressure of the worse edge over the whole
        breadth."""
        sizes = self.layout.sizes
        x, y = sizes.length / 2, sizes.width / 2
        if axis == "major":
            breadth, c, root = given("B", sizes.width, "mm"), x - start, self.at(start, y, "p_0")
        else:
            breadth, c, root = given("L", sizes.length, "mm"), y - start, self.at(x, start, "p_0")
        tip, overhang = self.at(x, y, "p_max"), given("c", c, "mm")
        if self._uniform is not None:
            return tip * breadth * overhang, tip * breadth * overhang**2 / 2
        return (root + tip) / 2 * breadth * overhang, (root + 2 * tip) / 6 * breadth * overhang**2

    def relief(self, start: Values) -> Term:
        sizes = self.layout.sizes
        least = self.at(-sizes.length / 2, 0.0, "p_min")
        return least * given("B", sizes.width, "mm") * given("c", sizes.length / 2 - start, "mm") ** 2 / 2

    def profile(self, axis: Axis, case: int) -> tuple[Point, ...]:
        """Returns the pressure along the more pressed edge."""
        sizes, plane = self.layout.sizes, self.contact.take(case)
        x, y = sizes.length / 2, sizes.width / 2
        half, middle, slope = (
            (x, plane.p0 + plane.py * y, plane.px) if axis == "major" else (y, plane.p0 + plane.px * x, plane.py)
        )
        start = max(-half, -middle / slope) if slope > 1e-12 else -half
        ends = ((float(at), float(max(middle + slope * at, 0))) for at in (start, half))
        return tuple(ends) if middle + slope * half > 0 else ()

    def screen(self) -> list[Rule]:
        duty, sizes, contact = self.layout.duty, self.layout.sizes, self.contact
        strength = duty.method.bearing(duty, sizes.length, sizes.width)
        peak = self.at(sizes.length / 2, sizes.width / 2, "p_max")
        rules = [Rule("base.concrete", _BEARING, peak, strength, values={"pressure": peak})]
        if duty.loads.may_lift:
            force = given("N", duty.loads.N, "N") + given(
                "Sigma_P", np.maximum(contact.total, contact.elastic.total), "N"
            )
            mean = let("p_m", force / (given("L", sizes.length, "mm") * given("B", sizes.width, "mm")), "MPa")
            rules.append(Rule("base.concrete_mean", _BEARING, mean, given("psi", 0.75) * strength, duty.loads.bent))
        if duty.loads.may_lift or duty.sways:
            values = {"tension": self.side("major") / KN, "lever": given("z", sizes.anchor_x, "mm")}
            resistance = duty.method.anchor_resistance(duty, sizes.anchor)
            rules.append(Rule("base.anchors", "SP43 Г", given("P", contact.anchor, "N"), resistance, values=values))
        return rules

    def rules(self) -> list[Rule]:
        layout, duty = self.layout, self.layout.duty
        cite = duty.basis.code.cite
        moments = [
            panel_moment(panel, self.at(panel.place.x1, panel.place.y1, f"p_{n}"), n, cite("table Е.2"))
            for n, panel in enumerate(layout.panels, 1)
        ]
        moment, strength = let("M_max", reduce(maximum, moments), "Nmm/mm"), self._plate_strength
        t = given("t", layout.sizes.thickness, "mm")
        capacity = let("M_u", strength * t**2 / 6, "Nmm/mm")
        rules = [*self.screen(), Rule("base.plate", cite("8.6.2"), moment, capacity, values={"moment": moment})]
        if duty.loads.may_lift and not layout.chairs:
            lever, breadth = layout.anchor_strip
            pulled = let("M_a", self.anchor * given("c_a", lever, "mm") / given("b_ef", breadth, "mm"), "Nmm/mm")
            elastic = layout.plate.Ry * duty.basis.joint_gamma_c * t**2 / 6
            rules.append(Rule("base.plate_at_anchor", "textbook", pulled, elastic))
            tip = flange_tip(layout)
            at_tip = self.anchor * given("c_a", tip.lever, "mm") / given("b_ef", tip.breadth, "mm")
            rules.append(Rule("base.plate_at_tip", "textbook", let("M_a", at_tip, "Nmm/mm"), elastic, tip.applies))
        return rules + layout.plate_rules(self.at(layout.sizes.length / 2, layout.sizes.width / 2, "p_max"), strength)

    @cached_property
    def _plate_strength(self) -> Term:
        """Returns the plate's design strength.

        Item 9 of table 1 raises it under static load, up to a yield of 390 MPa.
        """
        duty, plate = self.layout.duty, self.layout.plate
        by_thickness = np.array((1.2, 1.15, 1.1, 1.0))[np.searchsorted((40, 60, 80), plate.t)]
        gain = np.where((plate.Ryn.value <= 390) & (duty.basis.conditions.group > 1), by_thickness, 1.0)
        return plate.Ry * given("gamma_c_pl", gain, "", duty.basis.code.cite("table 1")) * duty.basis.joint_gamma_c

    @cached_property
    def _uniform(self) -> Term | None:
        sizes, loads = self.layout.sizes, self.layout.duty.loads
        if loads.may_lift:
            return None
        return let(
            "p", given("N", loads.N, "N") / (given("L", sizes.length, "mm") * given("B", sizes.width, "mm")), "MPa"
        )
