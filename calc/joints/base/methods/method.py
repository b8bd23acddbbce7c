"""What the codes differ in for a base: how the plate bears on the concrete, and how the anchors hold it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING, Protocol

import numpy as np

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given
from stanchion.calc.core.sketch import Point
from stanchion.calc.design.base import Base, BaseType
from stanchion.calc.joints.base import anchors
from stanchion.calc.joints.base.contact import Contact
from stanchion.calc.joints.base.duty import Site, Sizes
from stanchion.calc.materials.concrete import Concrete, concretes
from stanchion.calc.wording import Text

if TYPE_CHECKING:
    from stanchion.calc.joints.base.layouts.layout import Layout


class Reaction(Protocol):
    """What concrete and anchors put on the steel, under moments that compress the corner (+x, +y)."""

    @property
    def reach(self) -> Values:
        """How far from a wall the plate bears."""

    @property
    def anchor(self) -> Term:
        """The greatest force in one anchor."""

    @property
    def pulls(self) -> tuple[Values, ...]:
        """The forces in the anchors at (-x, -y), (-x, +y), (+x, -y) and (+x, +y)."""

    def side(self, axis: Axis) -> Term:
        """The force in the two anchors that a moment about this axis pulls."""

    def at(self, x: Values, y: Values, name: str) -> Term:
        """The pressure at a point."""

    def beyond(self, axis: Axis, start: Values) -> tuple[Term, Term]:
        """No less than the force on the pressed end of the plate beyond a line, and than its moment about it."""

    def relief(self, start: Values) -> Term:
        """No more than the moment of the pressure on the other end, beyond x = -start."""

    def profile(self, axis: Axis, case: int) -> tuple[Point, ...]:
        """The pressure along the plate of a single base, as (place, pressure)."""

    def screen(self) -> list[Rule]:
        """For the search: what the plan and the anchors must pass, whatever the other sizes."""

    def rules(self) -> list[Rule]:
        """Of the concrete, the plate and the anchors' steel."""


class Method(ABC):
    family: str
    """Of the classes of concrete."""
    usual_concrete: str
    usual_gain: float
    """In local bearing, where neither it nor the pedestal is given."""
    greatest_gain: float
    anchor_steels: tuple[str, ...]
    """By default the first that suits the design temperature is taken."""
    straight_steels: tuple[str, ...] = ()
    """Those that a bend cannot hold."""
    open_types: tuple[BaseType, ...]
    """To try for an I shaft, in order."""
    friction: float
    friction_clause: str
    spacing_clause: str
    out_of_scope: tuple[Text, ...]

    def concrete(self, asked: Base) -> Concrete:
        return concretes(self.family)[asked.concrete or self.usual_concrete]

    def bent(self, asked: Base, d: Values) -> Values:
        """Whether an anchor is held by a bend, and not by an end plate."""
        return np.logical_and(asked.anchor_end != "plate", d <= anchors.LARGEST_BENT)

    def anchor_spacing(self, asked: Base, d: Values) -> Term:
        return given("k", np.where(self.bent(asked, d), 6, 8)) * given("d", d, "mm")

    def anchor_cover(self, asked: Base, d: Values) -> Term:
        """From an anchor to the face of the pedestal."""
        return given("k", np.where(self.bent(asked, d), 4, 6)) * given("d", d, "mm")

    def contact(self, site: Site, sizes: Sizes, yielding: bool) -> Contact | None:
        """What is costly to find and does not change with the thickness of any part."""
        return None

    @abstractmethod
    def react(self, layout: Layout) -> Reaction: ...

    @abstractmethod
    def crushing(self, site: Site) -> Term:
        """The concrete's design strength, with no gain."""

    @abstractmethod
    def cone_concrete(self, site: Site) -> tuple[float, float]:
        """The concrete's characteristic strength in compression and its partial factor, for the anchors' cone."""

    @abstractmethod
    def bearing(self, site: Site, length: Values, width: Values) -> Term:
        """Its design strength under a plate."""

    @abstractmethod
    def least_pedestal(self, gain: float, length: float, width: float) -> tuple[float, float]:
        """The length and width that give this gain."""

    def least_pedestal_depth(self, site: Site, length: float, width: float) -> float:
        """Zero where the gain does not depend on it."""
        return 0.0

    @abstractmethod
    def anchor_resistance(self, site: Site, d: Values) -> Term: ...

    @abstractmethod
    def embedment(self, site: Site, d: float) -> float: ...

    @abstractmethod
    def notes(self, layout: Layout) -> list[Text]:
        """What the report says of the method."""
