"""Fillet welds, where SNiP differs."""

import numpy as np

from stanchion.calc.codes.sp16 import welds
from stanchion.calc.codes.weld import WeldJoint
from stanchion.calc.core.formula import Values


class Welds(welds.Welds):
    cold_below = -40.0
    filler_clause = "SP16 table Г.1"

    def tabulated_leg(self, joint: WeldJoint) -> Values:
        """Returns the least leg of table 38*; NaN beyond the table's end at 80 mm."""
        return np.where(joint.thicker <= 80, welds.customary_leg(joint), np.nan)

    def cold_factor(self, temperature: float) -> float:
        """Returns γwf and γwz. Those of the coldest regions are taken for every consumable."""
        return 0.85 if temperature < self.cold_below else 1.0
