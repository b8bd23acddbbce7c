"""Fillet welds: section 14.1 and tables 38, 39, Г.1 and Г.2."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from stanchion.calc.codes.conditions import Conditions
from stanchion.calc.codes.consumables import WELD_METALS, chosen_consumable, least_weld_metal
from stanchion.calc.codes.weld import WeldJoint, WeldRules
from stanchion.calc.core.formula import Term, Values, given, let, maximum
from stanchion.calc.design.project import CONSUMABLE_KEYS, Process, Welding
from stanchion.calc.wording import Text, text

# Table 39 for legs up to 8, 12, 16 mm and above, welded flat and not in the boat position: automatic with wire of
# 3 to 5 mm, mechanized with solid wire of 1.4 to 2 mm. A leg between two columns takes the lower factor.
_LEG_BOUNDS = np.array((8, 12, 16))
_BETAS = {
    "automatic": np.array(((1.1, 0.9, 0.9, 0.7), (1.15, 1.05, 1.05, 1.0))),
    "mechanized": np.array(((0.9, 0.8, 0.7, 0.7), (1.05, 1.0, 1.0, 1.0))),
    "manual": np.array(((0.7, 0.7, 0.7, 0.7), (1.0, 1.0, 1.0, 1.0))),
}
_THICKER_PART_BOUNDS = np.array((5, 10, 16, 22, 32, 40), float)
_CUSTOMARY_LEGS = np.array([3, 4, 5, 6, 7, 8, 9, 10, 12, 14])


def betas(process: str, leg: Values, Ryn: Values) -> tuple[Values, Values]:
    """Returns βf and βz. Above a yield of 530 MPa no process counts on deep penetration, as SNiP has it."""
    beta_f, beta_z = _BETAS[process].take(_LEG_BOUNDS.searchsorted(leg), axis=1)
    return np.where(Ryn > 530, 0.7, beta_f), np.where(Ryn > 530, 1.0, beta_z)


def least_leg(thinner: Values, thicker: Values, one_sided: bool) -> Values:
    """Returns the least leg of table 38; NaN if the thicker part is over 40 mm, or the thinner is under 0.6 of it."""
    legs = np.array((3, 5, 8, 12, 16, 22, np.nan) if one_sided else (3, 4, 6, 10, 12, 16, np.nan))
    return np.where(thinner >= 0.6 * thicker - 1e-9, legs[_THICKER_PART_BOUNDS.searchsorted(thicker)], np.nan)


def customary_leg(joint: WeldJoint) -> Values:
    """Returns the least leg of SNiP's table 38*, whose figures are unconfirmed. Beyond 80 mm its last column holds.

    Each row is the one before moved by a size: for manual welding, and for a one-sided weld or strong steel.
    """
    conditions = _THICKER_PART_BOUNDS.searchsorted(joint.thicker)
    return _CUSTOMARY_LEGS[conditions + int(joint.process == "manual") + int(joint.one_sided) + (joint.Ryn > 430)]


def practical_leg(joint: WeldJoint) -> Values:
    """Returns a least leg for where a code gives none: the customary one, as far as the thinner part allows."""
    return np.minimum(customary_leg(joint), np.floor(1.2 * joint.thinner + 1e-9))


@dataclass(frozen=True)
class Welds(WeldRules):
    cite: Callable[[str], str]
    cold_below: ClassVar[float] = -45.0
    filler_clause = "table Г.1"

    def strengths(self, joint: WeldJoint) -> dict[str, Term]:
        gamma = joint.gamma_c
        if (cold := self.cold_factor(joint.conditions.temperature)) != 1:
            gamma = given("gamma_w", cold) * gamma
        return {"metal": self._Rwf(joint) * gamma, "fusion": self._Rwz(joint) * gamma}

    def betas(self, joint: WeldJoint, leg: Values) -> tuple[Term, ...]:
        beta_f, beta_z = betas(joint.process, leg, joint.Ryn)
        return given("beta_f", beta_f, "", self.cite("table 39")), given("beta_z", beta_z, "", self.cite("table 39"))

    def least_leg(self, joint: WeldJoint) -> Term:
        tabulated = self.tabulated_leg(joint)
        leg = np.where(np.isnan(tabulated), practical_leg(joint), tabulated)
        return given("k_f_min", leg, "mm", "practice" if np.isnan(tabulated).all() else self.cite("table 38"))

    def greatest_leg(self, joint: WeldJoint) -> Term:
        return let("k_f_max", 1.2 * given("t_min", joint.thinner, "mm"), "mm")

    def least_length(self, leg: Term) -> Term:
        return maximum(4 * leg, 40)

    def longest_side(self, beta: Term, leg: Term) -> Term:
        return 85 * beta * leg

    def suited(self, shop: Welding, conditions: Conditions) -> Welding:
        return shop.model_copy(
            update={key: chosen_consumable(shop, conditions, by) for by, key in CONSUMABLE_KEYS.items()}
        )

    def least_weld_metal(self, shop: Welding, conditions: Conditions, process: Process) -> float:
        return least_weld_metal(shop, conditions, process, cold=conditions.temperature < self.cold_below)

    def assumptions(self, joint: WeldJoint, flanges: bool) -> list[Text]:
        shop = self.suited(joint.shop, joint.conditions)

        def note(key: str, process: Process) -> Text:
            strength, consumable = self._Rwf(replace(joint, process=process)), self.consumable(shop, process)
            return text(key, process=text(f"welds.process.{process}"), consumable=consumable, strength=strength.value)

        long_welds = [note("column.flange_welding", joint.shop.flange_process)] if flanges else []
        return [note("column.welding", joint.process), *long_welds, text("column.least_legs")]

    def match(self, joint: WeldJoint) -> tuple[Term, Term, Values]:
        """Compares the weld metal with the fusion line, as 14.1.8 asks."""
        Rwz = self._Rwz(joint)
        return 1.1 * Rwz if joint.process == "manual" else Rwz, self._Rwf(joint), joint.Ryn <= 290

    def tabulated_leg(self, joint: WeldJoint) -> Values:
        """Returns the least leg of the code's table; NaN where the table gives none."""
        return least_leg(joint.thinner, joint.thicker, joint.one_sided)

    def cold_factor(self, temperature: float) -> float:
        return 1.0

    def _Rwf(self, joint: WeldJoint) -> Term:
        if joint.conditions.strength.Rwf:
            return given("R_wf", joint.conditions.strength.Rwf, "MPa", "given")
        name = chosen_consumable(joint.shop, joint.conditions, joint.process)
        return given("R_wf", WELD_METALS[name].Rwf, "MPa", self.cite("table Г.2"))

    def _Rwz(self, joint: WeldJoint) -> Term:
        Run = given("R_un", np.minimum(joint.first.Run.value, joint.second.Run.value), "MPa", joint.first.Run.source)
        return let("R_wz", 0.45 * Run, "MPa", self.cite("table 4"))
