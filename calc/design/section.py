"""``[column.section]``: sizes that are given are kept, the rest are sized."""

from typing import Annotated, Literal

from stanchion.calc.design.fields import Length, Name, Quantity, Table
from stanchion.calc.design.joint import Leg, Thickness

Spacing = Annotated[float, Quantity("mm", 20, 4000, metres_below=4)]
LEAST_GAP = 100.0


class ShaftSection(Table):
    type: Literal["welded-i", "rolled-i", "box", "pipe", "battened", "laced"] = "welded-i"
    """A welded or rolled I, a square or rectangular hollow section, a round pipe, or two branches joined by battens
    or lacing. Of two branches, the keys from ``standard`` to ``t_max`` describe one."""
    standard: Name | None = None
    """The catalogue. By default it is GOST R 57837-2017 for an I, GOST 30245-2003 for a box, and GOST 10704-91 for a
    pipe."""
    name: Name | None = None
    """The section's name in its standard, such as "30К1" or "200x200x8"."""
    series: tuple[Name, ...] | None = None
    """Choose only from these series, such as "К" and "Ш", or "square"."""
    stock: tuple[Name, ...] | None = None
    """Choose only from these names."""
    h: Length | None = None
    """Overall depth, or a pipe's diameter."""
    b: Length | None = None
    """Width of the flanges."""
    tw: Length | None = None
    """Thickness of the web, or of a hollow section's wall."""
    tf: Length | None = None
    """Thickness of the flanges."""
    leg: Length | None = None
    """Leg of the welds between web and flanges."""
    h_min: Length | None = None
    """Least depth to choose."""
    h_max: Length | None = None
    """Greatest depth to choose; 1500 for a welded I unless given."""
    b_min: Length | None = None
    """Least width to choose."""
    b_max: Length | None = None
    """Greatest width to choose."""
    t_min: Length | None = None
    """Thinnest wall to choose; 6 for a welded I and 4 for a catalogue section unless given."""
    t_max: Length | None = None
    """Thickest wall to choose; 60 for a welded I unless given."""
    branch: Literal["channel", "rolled-i", "welded-i"] | None = None
    """What each of two branches is; a channel of GOST 8240-97 unless given."""
    toes: Literal["in", "out"] | None = None
    """Which way the flanges of two channels point; in unless given."""
    spacing: Spacing | None = None
    """The distance between the axes of the two branches."""
    spacing_max: Spacing | None = None
    """Greatest spacing to choose; 2000 unless given."""
    gap: Annotated[float, Quantity("mm", 40, 2000, metres_below=2)] | None = None
    """Least clear gap between the branches, for painting; 100 unless given."""
    panels: Annotated[int, Quantity("", 1, 200, whole=True)] | None = None
    """The number of panels between the end battens; in a spliced column, those of its longest dispatch mark."""
    pitch: Annotated[float, Quantity("mm", 150, 10_000, metres_below=10)] | None = None
    """The distance between the middles of two battens, or the rise of one diagonal."""
    batten_depth: Annotated[float, Quantity("mm", 60, 2000, metres_below=2)] | None = None
    """The depth of a batten, along the column. End battens are deeper."""
    batten_thickness: Thickness | None = None
    """The thickness of battens, end battens and gussets."""
    batten_leg: Leg | None = None
    """Leg of the welds of battens, end battens and gussets."""
    angle: Name | None = None
    """The lacing's angle of GOST 8509-93, such as "63x5"."""
    lacing_leg: Leg | None = None
    """Leg of the welds at the angles' heel and toe."""
    struts: bool | None = None
    """Whether the lacing has a horizontal strut at each node. By default only where that is lighter."""
    gussets: bool | None = None
    """Whether the lacing lies on gussets. By default only where the flanges are too narrow for its welds."""

    @property
    def two_branches(self) -> bool:
        return self.type in ("battened", "laced")

    @property
    def branch_shape(self) -> str:
        return self.branch or "channel"

    @property
    def least_gap(self) -> float:
        return self.gap or LEAST_GAP
