"""The sizes and the forces of one strut as terms, in the Eurocode's axes: y is major and z minor."""

import numpy as np

from stanchion.calc.codes.strut import Axis, Strut
from stanchion.calc.core.formula import given
from stanchion.calc.design.eurocode import Eurocode


class Figures:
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


class PlaneFigures:
    def __init__(self, figures: Figures, axis: Axis) -> None:
        self.axis, self.bending = axis, figures.strut.plane(axis)
        self.suffix = suffix = "_y" if axis == "major" else "_z"
        self.depth = figures.h if axis == "major" else figures.b
        self.inertia = given(f"I{suffix}", figures.section.Ix if axis == "major" else figures.section.Iy, "mm4")
        self.length = given(f"L_cr{suffix}", self.bending.length.value, "mm")
        self.M = given(f"M{suffix}_Ed", self.bending.M, "Nmm")
        self.bent = self.bending.M > 0
