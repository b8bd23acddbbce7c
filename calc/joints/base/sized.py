"""A base with its sizes and its checks."""

from collections.abc import Mapping
from dataclasses import dataclass

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.check import Checked
from stanchion.calc.core.sketch import Sketch
from stanchion.calc.design.base import Base
from stanchion.calc.fastening.fastener import Fastener
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.joints.base.anchorage import Anchorage
from stanchion.calc.joints.base.layouts.layout import Layout
from stanchion.calc.joints.base.shear import Key
from stanchion.calc.joints.base.sketches import base_sketches
from stanchion.calc.wording import Text

__all__ = ["Anchorage", "SizedBase"]


@dataclass(frozen=True, kw_only=True)
class SizedBase(Checked):
    resolved: Base
    plate_thickness: float
    """The shaft ends at this plate."""
    reach: float
    """How far its parts run along the shaft, from the column's end."""
    layout: Layout
    key: Key | None
    welds: Mapping[str, Fillet]
    """By their keys in ``[column.base.legs]``, and ``traverse_root``."""
    fasteners: tuple[Fastener, ...]
    anchorage: Anchorage
    out_of_scope: tuple[Text, ...]
    stiffness: Mapping[Axis, float]
    """Sj,ini in N·mm/rad for each fixed plane, under the case that makes it least."""

    @property
    def milled(self) -> bool:
        """Whether the shaft's end is milled to bear."""
        return bool(self.layout.sizes.milled)

    def sketches(self) -> tuple[Sketch, ...]:
        return base_sketches(self.layout)
