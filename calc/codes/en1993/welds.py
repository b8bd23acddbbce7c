"""Fillet welds by the simplified method of EN 1993-1-8, 4.5.3.3."""

from dataclasses import dataclass

import numpy as np

from stanchion.calc.codes import consumables
from stanchion.calc.codes.conditions import Conditions
from stanchion.calc.codes.sp16 import welds
from stanchion.calc.codes.weld import WeldJoint, WeldRules
from stanchion.calc.core.formula import Term, Values, given, let, maximum, sqrt
from stanchion.calc.design.project import Process, Welding
from stanchion.calc.wording import Text, text

_THROAT = 0.7  # the throat as a share of the leg; a little under 1/√2
_LEAST_LEG = 5.0  # gives the least throat of 3 mm
# Table 4.1 for S235, S275, S355 and above, told apart by yield, which thickness lowers by 20 MPa at most.
_YIELDS = (235, 275, 355)
_CORRELATION = np.array((0.8, 0.85, 0.9, 1.0))


@dataclass(frozen=True)
class Welds(WeldRules):
    gamma_M2: float
    filler_clause = "EN1993-1-8 4.2"

    def strengths(self, joint: WeldJoint) -> dict[str, Term]:
        """Returns the design shear strength of the throat. Both fu and βw are those of the weaker part."""
        first, second = joint.first, joint.second
        fu = given("f_u", np.minimum(first.Run.value, second.Run.value), "MPa", first.Run.source)
        fy = np.where(first.Run.value < second.Run.value, first.Ryn.value, second.Ryn.value)
        beta = given("beta_w", _CORRELATION[np.searchsorted(_YIELDS, fy)], "", "EN1993-1-8 table 4.1")
        strength = fu / (sqrt(3) * beta * given("gamma_M2", self.gamma_M2))
        return {"throat": let("f_vw_d", strength, "MPa", "EN1993-1-8 (4.4)")}

    def betas(self, joint: WeldJoint, leg: Values) -> tuple[Term, ...]:
        return (given("beta_a", _THROAT),)

    def least_leg(self, joint: WeldJoint) -> Term:
        return given("k_f_min", np.maximum(welds.practical_leg(joint), _LEAST_LEG), "mm", "practice")

    def greatest_leg(self, joint: WeldJoint) -> Term:
        return let("k_f_max", maximum(1.2 * given("t_min", joint.thinner, "mm"), _LEAST_LEG), "mm", "practice")

    def least_length(self, leg: Term) -> Term:
        return maximum(6 * _THROAT * leg, 30)

    def longest_side(self, beta: Term, leg: Term) -> Term:
        """Returns the length from which 4.11 starts to reduce the resistance of a lap joint."""
        return 150 * beta * leg

    def suited(self, shop: Welding, conditions: Conditions) -> Welding:
        """Returns the shop's welding unchanged.

        The code names no consumables, so the drawing asks for matching ones.
        """
        return shop

    def least_weld_metal(self, shop: Welding, conditions: Conditions, process: Process) -> float:
        """Returns at least the steel's fu.

        SP 16's table stands in for the yield and the toughness that 4.2 also asks.
        """
        tabulated = consumables.least_weld_metal(
            shop, conditions, process, conditions.temperature < welds.Welds.cold_below
        )
        return max(tabulated, consumables.strongest_steel(shop, conditions, process)[1])

    def assumptions(self, joint: WeldJoint, flanges: bool) -> list[Text]:
        processes = dict.fromkeys([joint.process, *[joint.shop.flange_process] * flanges])
        named = (
            text("welds.given", process=text(f"welds.process.{by}"), consumable=self.consumable(joint.shop, by))
            for by in processes
            if joint.shop.consumable(by)
        )
        return [text("eurocode.welds", process=text(f"welds.process.{joint.process}")), *named]

    def match(self, joint: WeldJoint) -> None:
        """Returns None: the code has no such advice, since a weld has one section of failure."""
