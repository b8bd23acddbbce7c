"""Bought items that join a member on site."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Fastener:
    kind: Literal["bolt", "anchor", "screw"]
    diameter: float
    length: float | None
    """The length; None where it depends on a part that the job does not hold."""
    grade: str
    """A bolt's property class, or an anchor's steel."""
    count: int
    group: str
    """The joint that the fastener belongs to, named as the group of a part is."""
    preload: float = 0.0
    """The tension that a bolt is tightened to, N; 0 if it is only snug."""
    wedge_tested: bool = False
    """Whether cold service asks for bolts that have passed the tensile test on a wedge."""
