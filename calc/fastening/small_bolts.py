"""M12 bolts, for the ends of light beams that have no room for the usual sizes."""

from dataclasses import dataclass

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.fastening.bolts import Bolts

SMALLEST = 12.0
# The areas are π·d²/4 and the stress area of ISO 898-1; the nut and the washer are those of ISO 4032 and ISO 7089.
_SIZES = {
    "thread": 1.75,
    "area": 113.0,
    "net_area": 84.3,
    "across_flats": 18.0,
    "nut": 10.8,
    "washer": 24.0,
    "washer_thickness": 2.5,
}


@dataclass(frozen=True)
class BeamBolts(Bolts):
    """Bolts of any usual diameter, or M12."""

    def _size(self, name: str) -> Values:
        return np.where(self.diameter == SMALLEST, _SIZES[name], super()._size(name))[()]
