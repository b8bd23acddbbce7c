"""``[[column.fittings]]``: what is fixed to the side of the shaft."""

from typing import Annotated, Literal

from pydantic import Field

from stanchion.calc.design.fields import Force, Quantity
from stanchion.calc.design.joint import PartSize, SupportKeys, Thickness
from stanchion.calc.design.loading import Along

Face = Literal["+x", "-x", "+y", "-y"]
Place = Annotated[float, Quantity("mm", -5000, 5000, metres_below=1)]
HoleDiameter = Annotated[float, Quantity("mm", 10, 100, metres_below=1)]


class Fitting(SupportKeys):
    type: Literal["seat", "bracket", "gusset", "holes"]
    """A thick plate under a beam's rib, a shelf on ribs, a plate for a brace, or holes through the shaft."""
    level: Along
    """The height above the underside of the base plate: of a seat's or a bracket's top, of a gusset's middle, or of the
    point that holes count from."""
    face: Face = "+x"
    """The face that the fitting is on. Sides I (+x) and III (-x) are the flanges of an I-section; II (+y) and IV (-y)
    are the sides of its web."""
    N: Force = 0.0
    """Design force downward. It is added to the column's N below this level."""
    H: Force = 0.0
    """Design force away from the face. On a gusset, N and H may also act reversed together."""
    holes: Annotated[tuple[tuple[Place, Place], ...], Field(max_length=60)] = ()
    """The centres of the holes: in a gusset [from the face, above the level], and in the shaft [across the face, above
    the level]."""
    diameter: HoleDiameter | None = None
    """The diameter of holes through the shaft; 23 unless given."""
    thickness: Thickness | None = None
    """The thickness of a gusset."""
    outstand: PartSize | None = None
    """How far a gusset stands out from the face."""
    height: PartSize | None = None
    """The height of a gusset."""
    stiffened: bool | None = None
    """Whether a gusset on the web of an I stands between two stiffeners."""
