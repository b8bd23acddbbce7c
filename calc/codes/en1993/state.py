"""The figures of one strut that several clauses share, in the Eurocode's axes: y is major and z minor."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from stanchion.calc.codes.en1993.classes import Wall, walls
from stanchion.calc.codes.strut import Axis, Strut
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Operand, Term, Values, as_term, given, let, where
from stanchion.calc.design.eurocode import Eurocode
from stanchion.calc.sections.properties import plastic_moduli
from stanchion.calc.wording import text

_CLASS_4 = text("eurocode.class_4")


class State:
    def __init__(self, strut: Strut, E: float, factors: Eurocode) -> None:
        self.strut, self.section = strut, strut.section
        section, flange = strut.section, strut.flange
        self.E = given("E", E, "MPa")
        self.gamma_M0, self.gamma_M1 = given("gamma_M0", factors.gamma_M0), given("gamma_M1", factors.gamma_M1)
        self.fy = given("f_y", np.minimum(flange.Ryn.value, strut.web.Ryn.value), "MPa", flange.Ryn.source)
        self.A, self.h, self.b = given("A", section.A, "mm2"), given("h", section.h, "mm"), given("b", section.b, "mm")
        self.tw = given("t" if section.hollow else "t_w", section.tw, "mm")
        self.tf = self.tw if section.hollow else given("t_f", section.tf, "mm")
        self.N = given("N_Ed", np.abs(strut.N), "N")
        self.compressed = strut.N > 0
        self.y, self.z = PlaneState(self, "major"), PlaneState(self, "minor")

    @cached_property
    def walls(self) -> list[Wall]:
        return walls(self)

    @cached_property
    def section_class(self) -> Values:
        return np.max(np.broadcast_arrays(*(wall.section_class for wall in self.walls)), axis=0)

    @cached_property
    def plastic(self) -> Values:
        """Class 1 or 2, and the load allows it."""
        return (self.section_class <= 2) & (not self.strut.elastic)

    @cached_property
    def plastic_moduli(self) -> tuple[Values, Values]:
        return plastic_moduli(self.section)

    def rule(
        self, kind: str, clause: str, demand: Term, capacity: Operand, applies: Values = True, **values: Term
    ) -> Rule:
        """It has no value for a section of class 4."""
        resistance = where(self.section_class < 4, as_term(capacity), np.nan)
        title = text(f"eurocode.check.{kind}")
        named = {name.rstrip("_"): term for name, term in values.items()}
        return Rule(f"{self.strut.id}.{kind}", clause, demand, resistance, applies, named, title, beyond=_CLASS_4)


class PlaneState:
    def __init__(self, state: State, axis: Axis) -> None:
        self.state, self.axis, self.bending = state, axis, state.strut.plane(axis)
        self.suffix = suffix = "_y" if axis == "major" else "_z"
        self.depth = state.h if axis == "major" else state.b
        self.inertia = given(f"I{suffix}", state.section.Ix if axis == "major" else state.section.Iy, "mm4")
        self.length = given(f"L_cr{suffix}", self.bending.length.value, "mm")
        self.M = given(f"M{suffix}_Ed", self.bending.M, "Nmm")
        self.bent = self.bending.M > 0

    @cached_property
    def W(self) -> Term:
        """That of the section's class."""
        plastic = given(f"W_pl{self.suffix}", self.state.plastic_moduli[self.axis == "minor"], "mm3")
        return where(self.state.plastic, plastic, let(f"W_el{self.suffix}", 2 * self.inertia / self.depth, "mm3"))
