"""The keys of ``[column.cap]``."""

from typing import Annotated, Literal

from stanchion.calc.design.fields import Quantity
from stanchion.calc.design.joint import EndPlateKeys, Leg, PartSize, SupportKeys, ThicknessOrZero

Reaction = Annotated[float, Quantity("kN", 0, 200_000)]


class Cap(SupportKeys, EndPlateKeys):
    type: Literal["top", "side", "plate"] = "top"
    """Beams rest on the top, or on seats at the flanges; or the load bears on the whole milled section."""
    reactions: tuple[Reaction, Reaction] | None = None
    """The reactions of the beams on sides III and I, equal unless given. N is shared in their proportion; 0 is no
    beam."""
    insert: ThicknessOrZero | None = None
    """Thickness of the web insert of a welded I; 0 forbids one."""
    insert_leg: Leg | None = None
    """Leg of the welds between the insert and the flanges."""
    rib_outstand: PartSize | None = None
    """Width of each rib under the cap plate of an I."""
