"""A bolt and its place, as a design code is asked about them."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

from stanchion.calc.core.formula import Term, Values
from stanchion.calc.materials.steel import Strength


@dataclass(frozen=True)
class Bolt:
    grade: str
    d: Term
    hole: Term
    area: Term
    net_area: Term
    across_flats: Term
    gamma_c: Term


@dataclass(frozen=True)
class Spacing:
    """The distances from a hole's centre, in mm. If the force may act either way, give the lesser one for both."""

    end: Values
    """The distance to the ply's edge, along the force."""
    edge: Values
    """The distance to the ply's edge, across the force."""
    pitch: Values = None
    """The distance to the next hole along the force; None if there is none."""
    gauge: Values = None
    """The distance to the next hole across the force; None if there is none."""
    across_row: Values = 0.0
    """The share of the force that crosses the bolts' row, where they stand in one row although there is a ``pitch``."""


class Bolting(ABC):
    """A code's rules for the resistances of one bolt and for the limits of its place."""

    bearing_share: float
    """The share of the compression on a milled end that its welds are designed for."""
    preload_clause: str
    """The clause that asks for preloaded bolts in end plates under dynamic load."""
    slip_clause: str
    wedge_test_below: float | None = None
    """The service temperature below which bolts that may be pulled must be tested on a wedge."""

    @abstractmethod
    def hole(self, diameter: Values) -> Values: ...

    @abstractmethod
    def shear(self, bolt: Bolt, planes: int) -> Term: ...

    @abstractmethod
    def bearing(self, bolt: Bolt, ply: Strength, spacing: Spacing) -> Term: ...

    @abstractmethod
    def tension(self, bolt: Bolt, ply: Strength) -> Term: ...

    @abstractmethod
    def interaction(self, shear: Term, tension: Term) -> Term:
        """Combines a bolt's ratios in shear and in tension into one."""

    @abstractmethod
    def preload(self, bolt: Bolt) -> Term: ...

    @abstractmethod
    def slip(self, bolt: Bolt, count: Term, pull: Term) -> Term:
        """Returns the friction of one of ``count`` preloaded bolts under dynamic load, on two wire-brushed faces."""

    @abstractmethod
    def least_spacing(self, ply: Strength) -> Spacing:
        """Returns the least distances, in hole diameters."""

    @abstractmethod
    def greatest_pitch(self, hole: Term, t: Term) -> Term: ...

    @abstractmethod
    def greatest_edge(self, hole: Term, t: Term) -> Term: ...

    @abstractmethod
    def net_strength(self, ply: Strength) -> Term:
        """Returns the design strength of a section through holes."""
