"""The stability of a strut as a whole: 6.3."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from stanchion.calc.codes.en1993 import buckling
from stanchion.calc.codes.en1993.state import PlaneState, State
from stanchion.calc.codes.strut import critical_about_flange
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, as_term, given, let, maximum, minimum, sqrt, where
from stanchion.calc.sections.properties import torsion_constant
from stanchion.calc.wording import text

G = 81_000.0
ADVISED_SLENDERNESS = 200.0
_PI = given("pi", np.pi)
_GREATEST_C1 = 2.5
_C2 = 0.63  # C2 of a point load at midspan, which is the worst


class Flexure:
    def __init__(self, plane: PlaneState) -> None:
        state, suffix = plane.state, plane.suffix
        self.plane, self.curve = plane, curve_of(plane)
        radius = let(f"i{suffix}", sqrt(plane.inertia / state.A), "mm")
        self.slenderness = let(f"lambda{suffix}", plane.length / radius)
        self.lambda_bar = let(f"lambda_bar{suffix}", self.slenderness / _PI * sqrt(state.fy / state.E))
        self.chi = buckling.chi(self.lambda_bar, self.curve, suffix)
        self.resistance = let(f"N_b{suffix}_Rd", self.chi * state.A * state.fy / state.gamma_M1, "N")

    @cached_property
    def psi(self) -> Term:
        return given(f"psi{self.plane.suffix}", self.plane.bending.end_ratio)

    @property
    def Cm(self) -> Term:
        """Returns Cm of table B.3. A member that sways takes 0.9, unless its diagram asks for more."""
        factor = buckling.moment_factor(self.psi)
        return let(
            f"C_m{self.plane.suffix}", maximum(factor, 0.9) if self.plane.bending.sways else factor, "", "table B.3"
        )


def curve_of(plane: PlaneState) -> Values:
    own = plane.axis == "minor" and plane.state.strut.curve_minor
    return own or buckling.curve(plane.state.section, plane.axis)


class Stability:
    def __init__(self, state: State) -> None:
        self.state, self.y, self.z = state, Flexure(state.y), Flexure(state.z)

    def rules(self) -> Iterator[Rule]:
        state = self.state
        for each in (self.y, self.z):
            values = {"lambda_": each.slenderness, "lambda_bar": each.lambda_bar, "chi": each.chi}
            yield state.rule(
                f"buckling.{each.plane.axis}", "6.3.1.1", state.N, each.resistance, state.compressed, **values
            )
        if not state.section.hollow:
            yield state.rule("torsional", "6.3.1.4", state.N, self._torsional_resistance, state.compressed)
        if np.any(twists := state.y.bent & (state.section.Ix > state.section.Iy * 1.001)):
            yield state.rule("lateral", "6.3.2.1", state.y.M, self._Mb, twists, chi=self._chi_lateral)
        if np.any(state.y.bent | state.z.bent):
            yield from self._interaction()
        slenderness = let("lambda", maximum(self.y.slenderness, self.z.slenderness))
        advice = state.rule("slenderness", "practice", slenderness, given("lambda_u", ADVISED_SLENDERNESS))
        yield replace(advice, detailing=True, warning=text("eurocode.slender"))

    def _interaction(self) -> Iterator[Rule]:
        """Checks compression with bending by formulas (6.61) and (6.62). Tension is not counted as a help."""
        state, y, z = self.state, self.y, self.z
        plastic, hollow, N = state.plastic, state.section.hollow, where(state.compressed, state.N, 0.0)
        weak = z.resistance if hollow else minimum(z.resistance, self._torsional_resistance)
        about_y, about_z = n_y, n_z = let("n_y", N / y.resistance), let("n_z", N / weak)
        factors: dict[str, Term] = {}
        if np.any(state.y.bent):
            k_yy = let("k_yy", buckling.k_own(y.Cm, y.lambda_bar, n_y, plastic), "", "table B.1")
            CmLT = let("C_mLT", buckling.moment_factor(y.psi), "", "table B.3")
            k_zy = buckling.k_twisting(CmLT, z.lambda_bar, n_z, plastic)
            if hollow:
                k_zy = where(self._chi_lateral.value < 1, k_zy, where(plastic, 0.6, 0.8) * k_yy)
            k_zy = let("k_zy", k_zy, "", "table B.2")
            about_y, about_z = about_y + k_yy * state.y.M / self._Mb, about_z + k_zy * state.y.M / self._Mb
            factors |= {"k_yy": k_yy, "k_zy": k_zy}
        if np.any(state.z.bent):
            k_zz = let("k_zz", buckling.k_own(z.Cm, z.lambda_bar, n_z, plastic, not hollow), "", "table B.1")
            k_yz = let("k_yz", where(plastic, 0.6 * k_zz, k_zz), "", "table B.1")
            Mz = let("M_z_Rd", state.z.W * state.fy / state.gamma_M1, "Nmm")
            about_y, about_z = about_y + k_yz * state.z.M / Mz, about_z + k_zz * state.z.M / Mz
            factors |= {"k_yz": k_yz, "k_zz": k_zz}
        bent = state.y.bent | state.z.bent
        yield state.rule("interaction.major", "6.3.3 (6.61)", about_y, 1.0, bent, **factors)
        yield state.rule("interaction.minor", "6.3.3 (6.62)", about_z, 1.0, bent, **factors)

    @cached_property
    def _twist_length(self) -> Term:
        """Returns the length between restraints that are known to stop twisting.

        No end is taken as held from warping.
        """
        minor = self.state.strut.free_to_twist().minor
        return given("L_T", np.maximum(minor.length.value, minor.span), "mm")

    @cached_property
    def _torsional_stiffness(self) -> Term:
        state = self.state
        stiffness = given("G", G, "MPa") * given("I_t", torsion_constant(state.section), "mm4")
        if state.section.hollow:
            return stiffness
        warping = let("I_w", state.tf * state.b**3 * (state.h - state.tf) ** 2 / 24, "mm6")
        return stiffness + _PI**2 * state.E * warping / self._twist_length**2

    @cached_property
    def _torsional_resistance(self) -> Term:
        state = self.state
        stiffness, inertias = self._torsional_stiffness, (state.y.inertia, state.z.inertia)
        if np.any(state.strut.twist_length):
            critical = critical_about_flange(stiffness, state.E, inertias, state.A, state.h, self._twist_length)
        else:
            critical = stiffness * state.A / (inertias[0] + inertias[1])
        critical = let("N_cr_T", critical, "N")
        chi = buckling.chi(let("lambda_bar_T", sqrt(state.A * state.fy / critical)), self.z.curve, "_T")
        return let("N_b_T_Rd", chi * state.A * state.fy / state.gamma_M1, "N")

    @cached_property
    def _chi_lateral(self) -> Term:
        """Returns χLT. Loads along the height are taken on the compressed face, where they do most harm."""
        state, section = self.state, self.state.section
        if section.shape == "pipe":
            return given("chi_LT", 1.0)
        kc = let("k_c", 1 / (1.33 - 0.33 * self.y.psi), "", "table 6.6")
        euler = let("N_cr_LT", _PI**2 * state.E * state.z.inertia / self._twist_length**2, "N")
        arm = sqrt(self._torsional_stiffness / euler)
        if state.y.bending.loaded_across:
            height = given("C_2", _C2) * state.h / 2
            arm = sqrt(self._torsional_stiffness / euler + height**2) - height
        critical = let("M_cr", let("C_1", minimum(as_term(1) / kc**2, _GREATEST_C1)) * euler * arm, "Nmm")
        lambda_bar = let("lambda_bar_LT", sqrt(state.y.W * state.fy / critical))
        chi = buckling.chi_lateral(lambda_bar, buckling.lateral_curve(section), kc)
        return where(section.Ix > section.Iy * 1.001, chi, given("chi_LT", 1.0))

    @cached_property
    def _Mb(self) -> Term:
        state = self.state
        return let("M_b_Rd", self._chi_lateral * state.y.W * state.fy / state.gamma_M1, "Nmm")
