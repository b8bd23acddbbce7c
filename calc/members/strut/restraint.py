"""What holds a strut, with the forces that it must take."""

import math
from typing import NamedTuple

from stanchion.calc.codes.strut import Axis
from stanchion.calc.design.fields import KN, KNM


class LoadedRestraint(NamedTuple):
    """What holds a column at one level in one plane, and the greatest design forces on it."""

    plane: Axis
    level: float
    sway: float
    """The stiffness against sway in N/mm; ``turning`` is that against turning in N·mm/rad. Infinite means rigid."""
    turning: float
    force: float
    moment: float
    on_flange: float
    """The force on each flange that keeps the section from twisting; 0 if the restraint need not do that."""

    @property
    def rounded_up(self) -> tuple[int, ...]:
        """Returns the force, the moment and the force on a flange as they are printed, in kN and kN·m."""
        return tuple(math.ceil(round(each, 6)) for each in (self.force / KN, self.moment / KNM, self.on_flange / KN))
