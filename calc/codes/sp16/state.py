"""The figures of one strut that several clauses share, each worked out once."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from stanchion.calc.codes.sp16 import buckling
from stanchion.calc.codes.sp16.bending import psi_unrestrained
from stanchion.calc.codes.strut import Axis, Strut
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import (
    Operand,
    Term,
    Values,
    as_term,
    given,
    let,
    looked_up,
    maximum,
    minimum,
    sqrt,
    where,
)
from stanchion.calc.sections.properties import moments
from stanchion.calc.sections.section import Section
from stanchion.calc.wording import Text, text


class Edition(Protocol):
    """What SP 16 and the SNiP before it each supply to the formulas that they share."""

    E: float
    least_c: float
    boxes_by_interaction: bool
    refines_wall_limits: bool

    def cite(self, reference: str) -> str: ...

    def curve(self, section: Section, axis: Axis) -> Values: ...

    def phi(self, lambda_bar: Term, Ry: Term, curve: Values, suffix: str = "") -> Term: ...

    def phi_e(self, lambda_bar: Values, m_ef: Values) -> Values: ...

    def graded_web(self, alpha: Term, sigma: Term, tau: Term, Ry: Term, gamma_c: Term) -> Term: ...


class State:
    def __init__(self, code: Edition, strut: Strut) -> None:
        self.code, self.strut, self.section = code, strut, strut.section
        section, flange = strut.section, strut.flange
        self.E, self.gamma_c = given("E", code.E, "MPa"), strut.gamma_c
        self.Ry = given("R_y", np.minimum(flange.Ry.value, strut.web.Ry.value), "MPa", flange.Ry.source)
        self.A, self.h, self.b = given("A", section.A, "mm2"), given("h", section.h, "mm"), given("b", section.b, "mm")
        self.tw = given("t" if section.hollow else "t_w", section.tw, "mm")
        self.tf = self.tw if section.hollow else given("t_f", section.tf, "mm")
        self.N = given("N", np.abs(strut.N), "N")
        self.compressed = strut.N > 0
        self.squash_load = self.A * self.Ry * self.gamma_c
        self.x, self.y = PlaneState(self, "major"), PlaneState(self, "minor")

    def rule(
        self,
        kind: str,
        clause: str,
        demand: Term,
        capacity: Operand,
        applies: Values = True,
        values: dict[str, Term] | None = None,
        beyond: Text | None = None,
    ) -> Rule:
        check_id, title = f"{self.strut.id}.{kind}", text(f"strut.{kind}")
        reference = self.code.cite(clause)
        return Rule(check_id, reference, demand, as_term(capacity), applies, values or {}, title, beyond=beyond)

    @cached_property
    def lambda_bar(self) -> Term:
        """Returns λ̄ of the plane with the lesser φ."""
        x, y = self.x, self.y
        return let("lambda_bar", where(x.phi.value < y.phi.value, x.lambda_bar, y.lambda_bar))

    @cached_property
    def phi(self) -> Term:
        return let("phi_min", minimum(self.x.phi, self.y.phi))

    @cached_property
    def hw(self) -> Term:
        return let("h_w", self.h - 2 * self.tf, "mm")

    @cached_property
    def phi_b(self) -> Term:
        """Returns φb for the factor c, which always takes that of a restrained beam."""
        return self._phi_b(loaded_on_top=False)

    @cached_property
    def phi_beam(self) -> Term:
        """Returns φb for the check as a beam.

        Loads along the height are taken on the compressed flange, as wind acts.
        """
        free = self.strut.major.loaded_across and self.strut.minor.one_span
        return self._phi_b(loaded_on_top=True) if free else self.phi_b

    def _phi_b(self, loaded_on_top: bool) -> Term:
        if self.section.hollow:
            return given("phi_b", 1.0)
        length = self.y.length
        if self.section.shape == "welded-i":
            depth = self.flange_spacing
            alpha = buckling.alpha_welded(self.b, self.tf, self.tw, length, depth)
        else:
            depth = self.h
            alpha = buckling.alpha_rolled(self.It, self.y.inertia, length, depth)
        psi = buckling.psi_restrained(alpha)
        if loaded_on_top:
            on_top = psi_unrestrained(alpha, 0.5 if self.section.shape == "welded-i" else 0.65, concentrated=True)
            psi = where(on_top.value < psi.value, on_top, psi)
        factor = buckling.phi_b(psi, self.x.inertia, self.y.inertia, depth, length, self.E, self.Ry)
        factor = 0.7 * factor if self.section.shape == "channel" else factor
        return let("phi_b", factor, "", self.code.cite("table Ж.1"))

    @cached_property
    def M_lateral(self) -> Term:
        return given("M_x_ef", self.strut.major.M_lateral, "Nmm", self.code.cite("9.2.6"))

    @cached_property
    def c(self) -> Term:
        x, y, source = self.x, self.y, self.code.cite("9.2.5")
        e = let("e_x", self.M_lateral / self.N, "mm")
        m = let("m_c", e * self.A / x.W)
        slender = y.lambda_bar.value > buckling.LAMBDA_BAR_C
        phi_c = self.code.phi(given("lambda_bar_c", buckling.LAMBDA_BAR_C), self.Ry, y.curve, "_0")
        beta = let("beta_c", where(slender, sqrt(phi_c / y.phi), 1.0), "", self.code.cite("table 21"))
        factor = buckling.c(m, beta, y.phi, self.phi_b, self.section.hollow)
        factor = where(factor.value < self.code.least_c, maximum(factor, self.code.least_c), factor)
        if not self.section.hollow:
            c_max = buckling.c_max(self.A, x.inertia, y.inertia, self.It, self.flange_spacing, y.slenderness, e)
            factor = where(slender, minimum(factor, c_max), factor)
        return let("c", factor, "", source)

    @cached_property
    def flange_spacing(self) -> Term:
        return let("h_0", self.h - self.tf, "mm")

    @cached_property
    def It(self) -> Term:
        return buckling.torsion_constant(self.b, self.tf, self.hw, self.tw, self.section.shape == "channel")


@dataclass(frozen=True)
class Eccentric:
    """What 9.2.2 gives for one plane. Where there is no moment, φe is φ."""

    m_ef: Term
    phi_e: Term

    @property
    def as_beam(self) -> Values:
        return self.m_ef.value > buckling.GREATEST_M_EF


class PlaneState:
    """The figures of a strut in one plane: bending about x (major) or about y (minor)."""

    def __init__(self, state: State, axis: Axis) -> None:
        self.state, self.axis = state, axis
        self.suffix = suffix = "_x" if axis == "major" else "_y"
        section, bending = state.section, state.strut.plane(axis)
        self.depth, self.width = (state.h, state.b) if axis == "major" else (state.b, state.h)
        self.inertia = given(f"I{suffix}", section.Ix if axis == "major" else section.Iy, "mm4")
        self.length = bending.length
        self.M, self.Q = given(f"M{suffix}", bending.M, "Nmm"), given("Q", bending.Q, "N")
        self.bent = bending.M > 0
        self._across_channel = section.shape == "channel" and axis == "minor"
        self.curve = (axis == "minor" and state.strut.curve_minor) or state.code.curve(section, axis)

    @cached_property
    def W(self) -> Term:
        if self._across_channel:
            return let(f"W{self.suffix}", self.inertia / given("y_max", self._to_toes, "mm"), "mm3")
        return let(f"W{self.suffix}", 2 * self.inertia / self.depth, "mm3")

    @cached_property
    def _to_toes(self) -> Values:
        """Returns the distance from a channel's centroid to its toes."""
        return self.depth.value / 2 - moments(self.state.section).y

    @cached_property
    def slenderness(self) -> Term:
        radius = let(f"i{self.suffix}", sqrt(self.inertia / self.state.A), "mm")
        return let(f"lambda{self.suffix}", self.length / radius)

    @cached_property
    def lambda_bar(self) -> Term:
        return let(f"lambda_bar{self.suffix}", self.slenderness * sqrt(self.state.Ry / self.state.E))

    @cached_property
    def phi(self) -> Term:
        return self.state.code.phi(self.lambda_bar, self.state.Ry, self.curve, self.suffix)

    @cached_property
    def m(self) -> Term:
        """Returns the relative eccentricity. Without compression it is infinite: the member is a beam."""
        state = self.state
        return let(f"m{self.suffix}", where(state.compressed, self.M * state.A / (state.N * self.W), np.inf))

    @cached_property
    def area_ratio(self) -> Values:
        """Returns Af/Aw of table Д.2: a wall across the plane of bending, divided by the walls that lie in that
        plane."""
        section = self.state.section
        if section.hollow:
            return self.width.value / (2 * (self.depth.value - 2 * section.tw))
        flange, web = section.b * section.tf, self.state.hw.value * section.tw
        return flange / web if self.axis == "major" else web / (2 * flange)

    @cached_property
    def eccentric(self) -> Eccentric:
        section = self.state.section
        kind = "web plane" if section.shape == "box" or self.axis == "major" else "flange plane"
        kind = "channel" if self._across_channel else kind
        return self.under(self.m, "pipe" if section.shape == "pipe" else kind, self.bent)

    def under(self, m: Term, kind: str, bent: Values) -> Eccentric:
        code, suffix, lambda_bar = self.state.code, self.suffix, self.lambda_bar
        if not np.any(bent):
            return Eccentric(given(f"m_ef{suffix}", 0.0), self.phi)
        with np.errstate(invalid="ignore"):
            eta = buckling.eta(kind, self.area_ratio, m.value, lambda_bar.value)
            if self._across_channel:
                eta = np.maximum(eta, self._eta_of_back(m.value))
        m_ef = let(f"m_ef{suffix}", looked_up(f"eta{suffix}", eta, code.cite("table Д.2"), lambda_bar, m) * m)
        tabulated = code.phi_e(lambda_bar.value, m_ef.value)
        factor = minimum(looked_up(f"phi_tab{suffix}", tabulated, code.cite("table Д.3"), lambda_bar, m_ef), self.phi)
        return Eccentric(m_ef, let(f"phi_e{suffix}", where(bent, factor, self.phi)))

    def _eta_of_back(self, m: Values) -> Values:
        """Returns η with a channel's web compressed, scaled to the ``m`` of its toes. A branch is bent both ways."""
        section, share = self.state.section, self.depth.value / self._to_toes - 1
        web_over_flanges = section.h * section.tw / (2 * (section.b - section.tw) * section.tf)
        return buckling.eta_channel_back(web_over_flanges, m * share) * share
