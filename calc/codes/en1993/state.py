"""One strut with the class of its section, and what several clauses work out from that."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from stanchion.calc.codes.en1993.classes import Wall, walls
from stanchion.calc.codes.en1993.figures import Figures, PlaneFigures
from stanchion.calc.codes.strut import Axis, Strut
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Operand, Term, Values, as_term, given, let, where
from stanchion.calc.design.eurocode import Eurocode
from stanchion.calc.sections.properties import plastic_moduli
from stanchion.calc.wording import text

_CLASS_4 = text("eurocode.class_4")


class State(Figures):
    def __init__(self, strut: Strut, E: float, factors: Eurocode) -> None:
        super().__init__(strut, E, factors)
        self.y, self.z = PlaneState(self, "major"), PlaneState(self, "minor")

    @cached_property
    def walls(self) -> list[Wall]:
        return walls(self, self.y, self.z)

    @cached_property
    def section_class(self) -> Values:
        return np.max(np.broadcast_arrays(*(wall.section_class for wall in self.walls)), axis=0)

    @cached_property
    def plastic(self) -> Values:
        """Tells whether the section may yield: it is of class 1 or 2, and the load is static."""
        return (self.section_class <= 2) & (not self.strut.elastic)

    @cached_property
    def plastic_moduli(self) -> tuple[Values, Values]:
        return plastic_moduli(self.section)

    def rule(
        self, kind: str, clause: str, demand: Term, capacity: Operand, applies: Values = True, **values: Term
    ) -> Rule:
        """Makes a rule of this strut. The rule has no value for a section of class 4."""
        resistance = where(self.section_class < 4, as_term(capacity), np.nan)
        title = text(f"eurocode.check.{kind}")
        named = {name.rstrip("_"): term for name, term in values.items()}
        return Rule(f"{self.strut.id}.{kind}", clause, demand, resistance, applies, named, title, beyond=_CLASS_4)


class PlaneState(PlaneFigures):
    def __init__(self, state: State, axis: Axis) -> None:
        super().__init__(state, axis)
        self.state = state

    @cached_property
    def W(self) -> Term:
        """Returns the section modulus: plastic or elastic, as the section's class allows."""
        plastic = given(f"W_pl{self.suffix}", self.state.plastic_moduli[self.axis == "minor"], "mm3")
        return where(self.state.plastic, plastic, let(f"W_el{self.suffix}", 2 * self.inertia / self.depth, "mm3"))
