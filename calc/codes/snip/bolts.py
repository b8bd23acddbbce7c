"""Bolts: tables 58* and 5*. The figures are unconfirmed; none is above that of SP 16."""

from typing import ClassVar

from stanchion.calc.codes.sp16 import bolts
from stanchion.calc.core.formula import Term, given, let, minimum
from stanchion.calc.materials.steel import Strength


class Bolts(bolts.Bolts):
    strengths: ClassVar[dict[str, tuple[float, float]]] = {"5.6": (190, 210), "8.8": (320, 400), "10.9": (400, 500)}
    strength_table: ClassVar[str] = "table 58*"
    preload_clause = "SP16 15.9.5"
    slip_clause = "SP16 14.3.3"
    wedge_test_below = -40.0

    def _Rbp(self, ply: Strength) -> Term:
        factor = 0.6 + 340 * ply.Run / given("E", 206_000.0, "MPa")
        return let("R_bp", minimum(factor, 1.3) * ply.Run, "MPa", "table 5*")
