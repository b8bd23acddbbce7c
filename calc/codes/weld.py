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
        """Of the stronger part."""
        return np.maximum(self.first.Ryn.value, self.second.Ryn.value)


class WeldRules(ABC):
    """A weld fails on one of its sections, whose width is β times the leg. They are named in ``welds.toml``."""

    filler_clause: str
    """Where the code asks the consumable to suit the steel."""

    @abstractmethod
    def strengths(self, joint: WeldJoint) -> dict[str, Term]:
        """Of each section."""

    @abstractmethod
    def betas(self, joint: WeldJoint, leg: Values) -> tuple[Term, ...]:
        """In the order of ``strengths``."""

    @abstractmethod
    def least_leg(self, joint: WeldJoint) -> Term: ...

    @abstractmethod
    def greatest_leg(self, joint: WeldJoint) -> Term: ...

    @abstractmethod
    def least_length(self, leg: Term) -> Term: ...

    @abstractmethod
    def longest_side(self, beta: Term, leg: Term) -> Term:
        """The most that counts of a weld whose force enters at its ends."""

    @abstractmethod
    def suited(self, shop: Welding, conditions: Conditions) -> Welding:
        """The shop's welding for one member, with the consumables that the code names in place of those left out."""

    @abstractmethod
    def least_weld_metal(self, shop: Welding, conditions: Conditions, process: Process) -> float:
        """The ultimate strength that a member's steel, group and temperature ask of the weld metal."""

    def consumable(self, shop: Welding, process: Process) -> Text:
        """What a drawing asks for, as words that follow the name of the process. ``shop`` is ``suited`` to a member."""
        name = shop.consumable(process)
        return text(f"welds.consumable.{process}", name=name) if name else text("welds.consumable.matching")

    @abstractmethod
    def assumptions(self, joint: WeldJoint, flanges: bool) -> list[Text]:
        """For the report; ``flanges`` tells that the shaft is welded of plates."""

    @abstractmethod
    def match(self, joint: WeldJoint) -> tuple[Term, Term, Values] | None:
        """The strength that the weld metal should have, that which it has, and where that is asked for."""
