"""Bolts of accuracy class B: sections 14.2 and 14.3, and tables 40 to 42, Г.3, Г.5 and Г.6."""

from typing import ClassVar

import numpy as np

from stanchion.calc.codes.bolt import Bolt, Bolting, Spacing
from stanchion.calc.codes.sp16.strength import GAMMA_U
from stanchion.calc.core.formula import Term, Values, given, let, looked_up, minimum, sqrt, where
from stanchion.calc.materials.steel import Strength

# Table Г.6 gives Rbp by Run. Between two rows the lower one is taken.
_RUN = (360, 370, 380, 390, 430, 440, 450, 460, 470, 480, 490, 510, 540, 570, 590)
_RBP = (np.nan, 475, 485, 500, 515, 565, 580, 595, 605, 620, 630, 645, 670, 710, 750, 775)


def friction_group_factor(count: Term) -> Term:
    """Returns the factor γb of a friction joint of ``count`` bolts."""
    return looked_up("gamma_b", np.select([count.value < 5, count.value < 10], [0.8, 0.9], 1.0), "SP16 14.3.4", count)


class Bolts(Bolting):
    strengths: ClassVar[dict[str, tuple[float, float]]] = {"5.6": (210, 225), "8.8": (332, 451), "10.9": (416, 728)}
    """The design strengths Rbs and Rbt, by property class."""
    strength_table: ClassVar[str] = "table Г.5"
    high_yield: ClassVar[float] = 375
    """Plies with a greater yield take the wider spacing. The present edition is said to start it at 540 MPa."""
    bearing_share = 0.15
    preload_clause = "15.9.5"
    slip_clause = "14.3.3"
    wedge_test_below = -45.0  # table Г.3

    def hole(self, diameter: Values) -> Values:
        return diameter + 3

    def shear(self, bolt: Bolt, planes: int) -> Term:
        Rbs = given("R_bs", self.strengths[bolt.grade][0], "MPa", self.strength_table)
        return let("N_bs", Rbs * bolt.area * given("n_s", planes) * self._gamma_b * bolt.gamma_c, "N")

    def bearing(self, bolt: Bolt, ply: Strength, spacing: Spacing) -> Term:
        t = given("t", ply.t, "mm")
        full = self._Rbp(ply) * bolt.d * t * self._gamma_b * bolt.gamma_c
        near_end = spacing.end < 2 * bolt.hole.value
        return let("N_bp", where(near_end, full * given("gamma_e", 0.8, "", "table 41"), full), "N")

    def tension(self, bolt: Bolt, ply: Strength) -> Term:
        Rbt = given("R_bt", self.strengths[bolt.grade][1], "MPa", self.strength_table)
        return let("N_bt", Rbt * bolt.net_area * bolt.gamma_c, "N")

    def interaction(self, shear: Term, tension: Term) -> Term:
        return sqrt(shear**2 + tension**2)

    def preload(self, bolt: Bolt) -> Term:
        Rbt = given("R_bt", self.strengths[bolt.grade][1], "MPa", self.strength_table)
        return let("P_b", Rbt * bolt.net_area, "N", "SP16 14.3.6")

    def slip(self, bolt: Bolt, count: Term, pull: Term) -> Term:
        mu, gamma_h = given("mu", 0.35, "", "SP16 table 42"), given("gamma_h", 1.35, "", "SP16 table 42")
        friction = let("Q_bh", (self.preload(bolt) - pull) * mu / gamma_h, "N")
        return friction * friction_group_factor(count) * bolt.gamma_c

    def least_spacing(self, ply: Strength) -> Spacing:
        more = np.where(ply.Ryn.value > self.high_yield, 0.5, 0.0)
        return Spacing(end=2 + more, edge=1.5, pitch=2.5 + more, gauge=2.5 + more)

    def greatest_pitch(self, hole: Term, t: Term) -> Term:
        return minimum(8 * hole, 12 * t)

    def greatest_edge(self, hole: Term, t: Term) -> Term:
        return minimum(4 * hole, 8 * t)

    def net_strength(self, ply: Strength) -> Term:
        """Returns the strength of a net section, by 7.1.1."""
        return where(ply.Ryn.value > 440, minimum(ply.Ry, ply.Ru / given("gamma_u", GAMMA_U)), ply.Ry)

    @property
    def _gamma_b(self) -> Term:
        return given("gamma_b", 0.9)

    def _Rbp(self, ply: Strength) -> Term:
        return given("R_bp", np.array(_RBP)[np.searchsorted(_RUN, ply.Run.value, "right")], "MPa", "table Г.6")
