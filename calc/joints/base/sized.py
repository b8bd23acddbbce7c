"""A base with its sizes and its checks."""

from collections.abc import Mapping
from dataclasses import dataclass

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.sketch import Sketch
from stanchion.calc.design.base import Base
from stanchion.calc.fastening.fastener import Fastener
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.joints.base.anchorage import Anchorage
from stanchion.calc.joints.base.layout import Layout
from stanchion.calc.joints.base.shear import Key
from stanchion.calc.joints.base.sketches import base_sketches
from stanchion.calc.members.joint import Joint
from stanchion.calc.wording import Text

__all__ = ["Anchorage", "SizedBase"]


@dataclass(frozen=True, kw_only=True)
class SizedBase(Joint):
    resolved: Base
    plate_thickness: float
    """The thickness of the base plate, at whose top the shaft ends."""
    layout: Layout
    key: Key | None
    welds: Mapping[str, Fillet]
    """The fillet welds, by their keys in ``[column.base.legs]``.

    That of a traverse to a flange is ``traverse_root``.
    """
    fasteners: tuple[Fastener, ...]
    anchorage: Anchorage
    out_of_scope: tuple[Text, ...]
    stiffness: Mapping[Axis, float]
    """Sj,ini in N·mm/rad for each fixed plane, under the case that makes it least."""

    @property
    def reach(self) -> float:
        """Returns how far the base's parts run up the shaft."""
        return self.taken[0][1]

    @property
    def milled(self) -> bool:
        """Tells whether the shaft's end is milled to bear."""
        return bool(self.layout.sizes.milled)

    def sketches(self) -> tuple[Sketch, ...]:
        return base_sketches(self.layout)
