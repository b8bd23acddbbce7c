"""Factors of buckling: 6.3.1, 6.3.2 and annex B."""

import numpy as np

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.formula import Term, Values, given, let, maximum, minimum, sqrt, where
from stanchion.calc.sections.section import Section

IMPERFECTION = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}


def curve(section: Section, axis: Axis) -> Values:
    """Returns the buckling curve of table 6.2.

    S460 takes the curves of the lower grades, and every hollow section that of a cold-formed one.
    """
    major = axis == "major"
    if section.shape == "welded-i":
        return np.where(section.tf <= 40, "b" if major else "c", "c" if major else "d")
    if section.shape != "rolled-i":
        return "c"
    tall = np.logical_and(section.h / section.b > 1.2, section.tf <= 40)
    return np.where(section.tf > 100, "d", np.where(tall, "a" if major else "b", "b" if major else "c"))


def lateral_curve(section: Section) -> Values:
    """Returns the curve for lateral-torsional buckling, from table 6.5."""
    stocky, tall = {"rolled-i": ("b", "c"), "welded-i": ("c", "d")}.get(section.shape, ("d", "d"))
    return np.where(section.h / section.b <= 2, stocky, tall)


def imperfection(name: str, letters: Values) -> Term:
    alpha = np.array(list(IMPERFECTION.values()))[np.array(list(IMPERFECTION)).searchsorted(letters)]
    return given(name, alpha, "", "table 6.1")


def chi(lambda_bar: Term, letters: Values, suffix: str = "") -> Term:
    """Returns the reduction factor χ for flexural buckling, by formula (6.49)."""
    phi = 0.5 * (1 + imperfection(f"alpha{suffix}", letters) * (lambda_bar - 0.2) + lambda_bar**2)
    phi = let(f"phi{suffix}", phi)
    return let(f"chi{suffix}", minimum(1 / (phi + sqrt(phi**2 - lambda_bar**2)), 1), "", "(6.49)")


def chi_lateral(lambda_bar: Term, letters: Values, kc: Term) -> Term:
    """Returns χLT by formulas (6.57) and (6.58), with the recommended λLT,0 = 0.4 and β = 0.75."""
    phi = let("phi_LT", 0.5 * (1 + imperfection("alpha_LT", letters) * (lambda_bar - 0.4) + 0.75 * lambda_bar**2))
    plain = minimum(1 / (phi + sqrt(phi**2 - 0.75 * lambda_bar**2)), 1)
    f = let("f", minimum(1 - 0.5 * (1 - kc) * (1 - 2 * (lambda_bar - 0.8) ** 2), 1))
    return let("chi_LT", minimum(minimum(where(kc.value < 1, plain / f, plain), 1), 1 / lambda_bar**2), "", "(6.57)")


def moment_factor(psi: Term) -> Term:
    """Returns the equivalent moment factor Cm of table B.3, for a straight diagram."""
    return maximum(0.6 + 0.4 * psi, 0.4)


def k_own(Cm: Term, lambda_bar: Term, n: Term, plastic: Values, weak_axis_of_I: bool = False) -> Term:
    """Returns the interaction factor kyy or kzz of table B.1."""
    growth = minimum(2 * lambda_bar - 0.6, 1.4) if weak_axis_of_I else minimum(lambda_bar - 0.2, 0.8)
    return Cm * (1 + where(plastic, growth, 0.6 * minimum(lambda_bar, 1)) * n)


def k_twisting(CmLT: Term, lambda_z: Term, n_z: Term, plastic: Values) -> Term:
    """Returns the interaction factor kzy of table B.2."""
    k = 1 - where(plastic, 0.1, 0.05) * minimum(lambda_z, 1) * n_z / (CmLT - 0.25)
    return where(plastic & (lambda_z.value < 0.4), minimum(0.6 + lambda_z, k), k)
