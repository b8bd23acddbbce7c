"""Keys that caps, fittings and splices share. Sizes that are given are kept, the rest are sized."""

from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator

from stanchion.calc.design.fields import Grade, Length, Quantity, Table
from stanchion.calc.design.problem import Refusal
from stanchion.calc.wording import text

BOLT_DIAMETERS = (16.0, 20.0, 24.0, 30.0, 36.0)


def _bare_diameter(written: object) -> object:
    return written.strip().lstrip("MmМм") if isinstance(written, str) else written


def _listed_diameter(diameter: float) -> float:
    if diameter not in BOLT_DIAMETERS:
        raise Refusal(text("bolts.problem.diameter", value=diameter, diameters=BOLT_DIAMETERS))
    return diameter


BoltDiameter = Annotated[
    float, Quantity("mm", 1, 100), AfterValidator(_listed_diameter), BeforeValidator(_bare_diameter)
]
BoltClass = Annotated[Literal["5.6", "8.8", "10.9"], BeforeValidator(lambda written: str(written).replace(",", "."))]
Thickness = Annotated[float, Quantity("mm", 4, 200, metres_below=1)]
ThicknessOrZero = Annotated[float, Quantity("mm", 0, 200, metres_below=1)]
Leg = Annotated[float, Quantity("mm", 3, 40, metres_below=1)]
PartSize = Annotated[float, Quantity("mm", 40, 5000, metres_below=5)]


class Bolted(Table):
    steel: Grade | None = None
    """The steel of this joint's parts, in place of the shaft's."""
    bolt: BoltDiameter | None = None
    """Diameter of the bolts: 16, 20, 24, 30 or 36. Sizing takes 20 or more where there is room."""
    bolt_class: BoltClass = "8.8"
    """Property class of the bolts."""
    bolt_gauge: Length | None = None
    """The distance between neighbouring bolts of a row, across the flange."""


class EndPlateKeys(Bolted):
    thickness: Thickness | None = None
    """The thickness of the plate on the shaft's end."""
    bolts: Annotated[int, Quantity("", 4, 32, whole=True)] | None = None
    """How many bolts the plate has: an even number, and for a pipe or from 8 on a box a multiple of 4."""
    bolts_outside: bool | None = None
    """Whether the bolts stand outside the flanges of an I, or between them."""
    plate_leg: Annotated[float, Quantity("mm", 0, 40, metres_below=1)] | None = None
    """Leg of the welds between the plate and the flanges or the wall; 0 is a full-penetration weld."""
    web_leg: Leg | None = None
    """Leg of the welds between the plate and the web."""


class SupportKeys(Bolted):
    rib_width: PartSize | None = None
    """Width of the beam's bearing rib. If left out, it is sized and printed as a requirement."""
    beam_rib_thickness: Thickness | None = None
    """Thickness of the beam's bearing rib. If left out, it is sized and printed as a requirement."""
    beam_depth: Annotated[float, Quantity("mm", 150, 5000, metres_below=5)] | None = None
    """The distance from the top of the seat to the top of the beam; under a side cap, to the top of the column."""
    rib_thickness: ThicknessOrZero | None = None
    """The thickness of the ribs under the cap plate or the bracket. 0 forbids a rib inside a hollow section."""
    rib_height: PartSize | None = None
    """The height of the ribs under the cap plate or the bracket."""
    leg: Leg | None = None
    """Leg of the welds that join the ribs, the seat or the gusset to the shaft."""
    seat_width: PartSize | None = None
    """The width of the seat, or of the bracket's shelf."""
    seat_thickness: Thickness | None = None
    """The thickness of the seat, or of the bracket's shelf."""
    seat_height: PartSize | None = None
    """The height of the seat."""
    bolt_rows: Annotated[int, Quantity("", 1, 12, whole=True)] | None = None
    """The number of pairs of holes above a seat."""
    bolt_pitch: PartSize | None = None
    """The distance between the pairs of holes above a seat, and from the seat to the first; 80 unless the bolts need
    more."""
    arm: Annotated[float, Quantity("mm", 30, 1500, metres_below=2)] | None = None
    """The distance from the shaft's face to the load on a bracket; 50 unless given."""
    rib_spacing: Annotated[float, Quantity("mm", 0, 2000, metres_below=2)] | None = None
    """The distance between the centres of a bracket's two ribs; 0 is a single rib."""
