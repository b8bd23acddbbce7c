"""A cap with its sizes and its checks."""

from dataclasses import dataclass

from stanchion.calc.design.cap import Cap
from stanchion.calc.design.fitting import Face
from stanchion.calc.joints.cap.diaphragm import Diaphragm
from stanchion.calc.joints.cap.lid import Lid
from stanchion.calc.joints.cap.ribs import Ribs
from stanchion.calc.joints.end_plate import EndPlate
from stanchion.calc.joints.fittings.bracket import Bracket
from stanchion.calc.joints.fittings.holes import ShaftHole
from stanchion.calc.joints.fittings.seat import Seat
from stanchion.calc.members.joint import Joint


@dataclass(frozen=True, kw_only=True)
class SizedCap(Joint):
    resolved: Cap
    plate: EndPlate | Lid
    reach: float
    """How far the cap's parts run down the shaft from the column's top."""
    support: Ribs | Diaphragm | Seat | Bracket | None = None
    """The parts that take the beams' reactions to the shaft."""
    faces: tuple[Face, ...] = ()
    """The faces of the shaft that have a seat or a bracket."""
    holes: tuple[ShaftHole, ...] = ()
    """The bolt holes through the shaft, above the seats."""

    @property
    def plate_thickness(self) -> float:
        """Returns the thickness of the cap plate, under which the shaft ends."""
        return float(self.plate.thickness)
