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
    """This and ``turning`` are stiffnesses in N/mm and N·mm/rad; infinite is rigid."""
    turning: float
    force: float
    moment: float
    on_flange: float
    """What it takes from each flange to keep the section from twisting; 0 if it need not."""

    @property
    def rounded_up(self) -> tuple[int, ...]:
        """The force, the moment and the force on a flange as they are printed, in kN and kN·m."""
        return tuple(math.ceil(round(each, 6)) for each in (self.force / KN, self.moment / KNM, self.on_flange / KN))
