"""Bolts of categories A, C, D and E in normal holes: EN 1993-1-8, tables 3.1, 3.3 and 3.4, and 3.9."""

import numpy as np

from stanchion.calc.codes.bolt import Bolt, Bolting, Spacing
from stanchion.calc.core.formula import Term, Values, given, let, minimum, where
from stanchion.calc.materials.steel import Strength

# For each property class, this gives fub, and αv with the thread in the shear plane.
_CLASSES = {"5.6": (500.0, 0.6), "8.8": (800.0, 0.6), "10.9": (1000.0, 0.5)}


class Bolts(Bolting):
    bearing_share = 0.25  # 6.2.7.1 (14)
    preload_clause = "EN1993-1-8 3.4.2"
    slip_clause = "EN1993-1-8 3.9"

    def __init__(self, gamma_M2: float) -> None:
        self._gamma = given("gamma_M2", gamma_M2)

    def hole(self, diameter: Values) -> Values:
        return diameter + np.where(diameter > 24, 3, 2)

    def shear(self, bolt: Bolt, planes: int) -> Term:
        alpha = given("alpha_v", _CLASSES[bolt.grade][1])
        return let("F_v_Rd", given("n_s", planes) * alpha * _fub(bolt) * bolt.net_area / self._gamma, "N")

    def bearing(self, bolt: Bolt, ply: Strength, spacing: Spacing) -> Term:
        """Returns the bearing resistance of the worse of an end and an inner bolt.

        One row is a single lap (3.6.1 (10)).
        """
        along, across = (
            given("e_1", spacing.end, "mm") / (3 * bolt.hole),
            2.8 * given("e_2", spacing.edge, "mm") / bolt.hole,
        )
        if spacing.pitch is not None:
            along = minimum(along, given("p_1", spacing.pitch, "mm") / (3 * bolt.hole) - 0.25)
        if spacing.gauge is not None:
            across = minimum(across, 1.4 * given("p_2", spacing.gauge, "mm") / bolt.hole)
        alpha, k = (
            let("alpha_b", minimum(along, minimum(_fub(bolt) / ply.Run, 1.0))),
            let("k_1", minimum(across - 1.7, 2.5)),
        )
        factor = k * alpha
        if spacing.pitch is None:
            factor = minimum(factor, 1.5)
        elif np.any(spacing.across_row):
            factor = where(spacing.across_row > 0, minimum(factor, 1.5 / given("k_r", spacing.across_row)), factor)
        return let("F_b_Rd", factor * ply.Run * bolt.d * given("t", ply.t, "mm") / self._gamma, "N")

    def tension(self, bolt: Bolt, ply: Strength) -> Term:
        """Returns the lesser of the shank's resistance to tension and the ply's resistance to punching."""
        torn = let("F_t_Rd", 0.9 * _fub(bolt) * bolt.net_area / self._gamma, "N")
        punched = 0.6 * given("pi", np.pi) * bolt.across_flats * given("t", ply.t, "mm") * ply.Run / self._gamma
        return minimum(torn, let("B_p_Rd", punched, "N"))

    def interaction(self, shear: Term, tension: Term) -> Term:
        return shear + tension / 1.4

    def preload(self, bolt: Bolt) -> Term:
        return let("F_p_C", 0.7 * _fub(bolt) * bolt.net_area, "N", "EN1993-1-8 (3.7)")

    def slip(self, bolt: Bolt, count: Term, pull: Term) -> Term:
        mu = given("mu", 0.3, "", "EN1993-1-8 table 3.7")
        return let("F_s_Rd", mu * (self.preload(bolt) - 0.8 * pull) / given("gamma_M3", 1.25), "N")

    def least_spacing(self, ply: Strength) -> Spacing:
        return Spacing(end=1.2, edge=1.2, pitch=2.2, gauge=2.4)

    def greatest_pitch(self, hole: Term, t: Term) -> Term:
        return minimum(14 * t, 200.0)

    def greatest_edge(self, hole: Term, t: Term) -> Term:
        return 4 * t + 40

    def net_strength(self, ply: Strength) -> Term:
        """Returns the strength of a net section (EN 1993-1-1, 6.2.3).

        To be safe, it is held to the yield strength too.
        """
        return let("f_nd", minimum(ply.Ry, 0.9 * ply.Ru), "MPa")


def _fub(bolt: Bolt) -> Term:
    return given("f_ub", _CLASSES[bolt.grade][0], "MPa", "EN1993-1-8 table 3.1")
