"""A fillet weld, as a design code is asked about it."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stanchion.calc.codes.conditions import Conditions
from stanchion.calc.core.formula import Term, Values
from stanchion.calc.design.project import Process, Welding
from stanchion.calc.materials.steel import Strength
from stanchion.calc.wording import Text, text


@dataclass(frozen=True)
class WeldJoint:
    first: Strength
    second: Strength
    process: Process
    one_sided: bool
    shop: Welding
    conditions: Conditions
    gamma_c: Term

    @cached_property
    def thinner(self) -> Values:
        return np.minimum(self.first.t, self.second.t)

    @cached_property
    def thicker(self) -> Values:
        return np.maximum(self.first.t, self.second.t)

    @cached_property
    def Ryn(self) -> Values:
        """Returns the yield strength of the stronger part."""
        return np.maximum(self.first.Ryn.value, self.second.Ryn.value)


class WeldRules(ABC):
    """A code's rules for fillet welds. A weld fails on one of its sections, whose width is β times the leg."""

    filler_clause: str
    """The clause that asks the consumable to suit the steel."""

    @abstractmethod
    def strengths(self, joint: WeldJoint) -> dict[str, Term]:
        """Returns the design strength of each section, by its name in ``welds.toml``."""

    @abstractmethod
    def betas(self, joint: WeldJoint, leg: Values) -> tuple[Term, ...]:
        """Returns β of each section, in the order of ``strengths``."""

    @abstractmethod
    def least_leg(self, joint: WeldJoint) -> Term: ...

    @abstractmethod
    def greatest_leg(self, joint: WeldJoint) -> Term: ...

    @abstractmethod
    def least_length(self, leg: Term) -> Term: ...

    @abstractmethod
    def longest_side(self, beta: Term, leg: Term) -> Term:
        """Returns the greatest length that counts of a weld whose force enters at its ends."""

    @abstractmethod
    def suited(self, shop: Welding, conditions: Conditions) -> Welding:
        """Returns the shop's welding for one member, with the code's consumables in place of those left out."""

    @abstractmethod
    def least_weld_metal(self, shop: Welding, conditions: Conditions, process: Process) -> float:
        """Returns the ultimate strength that a member's steel, group and temperature ask of the weld metal."""

    def consumable(self, shop: Welding, process: Process) -> Text:
        """Returns the consumable in words that follow the process's name. ``shop`` must be ``suited`` to the member."""
        name = shop.consumable(process)
        return text(f"welds.consumable.{process}", name=name) if name else text("welds.consumable.matching")

    @abstractmethod
    def assumptions(self, joint: WeldJoint, flanges: bool) -> list[Text]:
        """Returns the notes on welding for the report. ``flanges`` tells that the shaft is welded of plates."""

    @abstractmethod
    def match(self, joint: WeldJoint) -> tuple[Term, Term, Values] | None:
        """Returns the strength that the weld metal should have, the strength that it has, and where the rule
        applies."""
