"""Buckling factors: φ (7.1.3), φe with η (9.2.2, annex Д), c (9.2.5) and φb (annex Ж)."""

import numpy as np

from stanchion.calc.core.formula import Operand, Term, Values, as_term, given, let, maximum, minimum, sqrt, where
from stanchion.calc.core.tables import bilinear_within, read_grid

# Table 7: α, β, and the λ̄ from which φ is at most 7.6/λ̄².
CURVES = {"a": (0.03, 0.06, 3.8), "b": (0.04, 0.09, 4.4), "c": (0.04, 0.14, 5.8)}
_CURVE_LETTERS, _CURVE_FIGURES = np.array(list(CURVES)), np.array(list(CURVES.values())).T
GREATEST_M_EF = 20.0
LAMBDA_BAR_C = 3.14

# Table Д.2 for m ≤ 5 and λ̄ ≤ 5 is a0 + a1·m + a2·(m0 − m)·λ̄; for m > 5 it is b0 + b1·λ̄; for λ̄ > 5 it is c0.
# Rows, for Af/Aw of 0.25, 0.5 and 1 or more: (a0, a1, a2, m0, b0, b1, c0).
_AREA_RATIOS = (0.25, 0.5, 1.0)
_ETA = {
    "web plane": (
        (1.45, -0.05, -0.01, 5, 1.2, 0, 1.2),
        (1.75, -0.1, -0.02, 5, 1.25, 0, 1.25),
        (1.9, -0.1, -0.02, 6, 1.4, -0.02, 1.3),
    ),
    "flange plane": (
        (0.75, 0.05, 0.01, 5, 1, 0, 1),
        (0.5, 0.1, 0.02, 5, 1, 0, 1),
        (0.25, 0.15, 0.03, 5, 1, 0, 1),
    ),
    # Type 9, a channel with its toes compressed: the row of the heaviest web, which is the greatest.
    "channel": ((1.5, -0.1, -0.02, 5, 1, 0, 1),) * 3,
    "pipe": ((1.35, -0.05, -0.01, 5, 1.1, 0, 1.1),) * 3,
}


def phi(lambda_bar: Term, curve: Values, suffix: str = "") -> Term:
    """Returns φ by formulas (8) and (9). ``curve`` is a letter of table 7, or an array of them."""
    alpha, beta, slender = _CURVE_FIGURES[:, _CURVE_LETTERS.searchsorted(curve)]
    alpha, beta = given(f"alpha{suffix}", alpha, "", "table 7"), given(f"beta{suffix}", beta, "", "table 7")
    delta = let(f"delta{suffix}", 9.87 * (1 - alpha + beta * lambda_bar) + lambda_bar**2, "", "(9)")
    factor = 0.5 * (delta - sqrt(delta**2 - 39.48 * lambda_bar**2)) / lambda_bar**2
    factor = where(lambda_bar.value >= slender, minimum(factor, 7.6 / lambda_bar**2), factor)
    stocky = np.logical_and(lambda_bar.value < 0.6, np.not_equal(curve, "c"))
    return let(f"phi{suffix}", where(stocky | (factor.value > 1), 1.0, factor), "", "(8)")


def eta(kind: str, area_ratio: Values, m: Values, lambda_bar: Values) -> Values:
    """Returns the shape factor η of table Д.2. It is linear in Af/Aw, and beyond the rows the nearest one holds."""
    m = np.maximum(m, 0.1)
    total: Values = 0.0
    for weights, (a0, a1, a2, m0, b0, b1, c0) in zip(np.eye(3), _ETA[kind], strict=True):
        stocky = np.where(m <= 5, a0 + a1 * m + a2 * (m0 - m) * lambda_bar, b0 + b1 * lambda_bar)
        total = total + np.interp(area_ratio, _AREA_RATIOS, weights) * np.where(lambda_bar <= 5, stocky, c0)
    return total


def eta_channel_back(area_ratio: Values, m: Values) -> Values:
    """Returns η of table Д.2, type 11: a channel with its web compressed.

    Af/Aw is the web over both flanges, up to 1.
    """
    light, heavy = np.where(m <= 5, 1.45 + 0.04 * m, 1.65), np.where(m <= 5, 1.8 + 0.12 * m, 2.4)
    return light + (heavy - light) * np.interp(area_ratio, (0.5, 1.0), (0.0, 1.0))


def phi_e(lambda_bar: Values, m_ef: Values) -> Values:
    """Returns φe of table Д.3 as SNiP has it. Below the first row or column those hold; past the last it is NaN."""
    return bilinear_within(read_grid("stanchion.calc.codes.sp16", "phi_e.csv"), lambda_bar, m_ef)


def in_table_d3(lambda_bar: Values, m_ef: Values) -> Values:
    """Tells whether table Д.3 of 2017 has this cell. It left out those of slender members with great eccentricity."""
    return (lambda_bar <= 5.5) | ((lambda_bar <= 8) & (m_ef <= 6.5)) | ((lambda_bar <= 9) & (m_ef <= 2))


def c(m: Term, beta: Operand, phi_y: Term, phi_b: Operand, closed: bool = False) -> Term:
    """Returns c by formulas (112) to (114) and table 21, before its bounds. Only SNiP gives a closed section a c."""
    base = 0.55 if closed else 0.65
    alpha = let("alpha_c", where(m.value <= 1, round(base + 0.05, 2), base + 0.05 * m))
    c_5 = let("c_5", minimum(as_term(beta) / (1 + as_term(round(base + 0.25, 2)) * 5), 1))
    c_10 = let("c_10", 1 / (1 + 10 * phi_y / phi_b))
    between = where(m.value >= 10, 1 / (1 + m * phi_y / phi_b), c_5 * (2 - 0.2 * m) + c_10 * (0.2 * m - 1))
    return where(m.value <= 5, minimum(beta / (1 + alpha * m), 1), between)


def c_max(A: Term, Ix: Term, Iy: Term, It: Term, h: Term, lambda_y: Term, e: Term) -> Term:
    """Returns cmax by formulas (Д.1) and (Д.2) for a doubly symmetric I; h is between the flanges' centres."""
    rho = let("rho", (Ix + Iy) / (A * h**2))
    mu = let("mu_c", 2 + 0.156 * It * lambda_y**2 / (A * h**2))
    delta = let("delta_c", 4 * rho / mu)
    return let("c_max", 2 / (1 + delta + sqrt((1 - delta) ** 2 + 16 / mu * (e / h) ** 2)))


def torsion_constant(b: Term, tf: Term, hw: Term, tw: Term, channel: bool = False) -> Term:
    """Returns It of a doubly symmetric I or a channel, with the factor k of annex Д."""
    return let("I_t", (1.12 if channel else 1.29) * (2 * b * tf**3 + hw * tw**3) / 3, "mm4")


def alpha_rolled(It: Term, Iy: Term, length: Term, h: Term) -> Term:
    """Returns α of a rolled I by formula (Ж.4); h is the full depth."""
    return let("alpha_b", 1.54 * It / Iy * (length / h) ** 2)


def alpha_welded(b: Term, tf: Term, tw: Term, length: Term, h: Term) -> Term:
    """Returns α of a welded I by formula (Ж.5); h is between the flanges' centres."""
    return let("alpha_b", 8 * (length * tf / (h * b)) ** 2 * (1 + 0.5 * h * tw**3 / (b * tf**3)))


def psi_restrained(alpha: Term) -> Term:
    """Returns ψ of table Ж.1 for two or more restraints. ψ grows with α, so its value at 400 is safe beyond that."""
    held = minimum(alpha, 400)
    return let("psi", where(alpha.value <= 40, 2.25 + 0.07 * alpha, 3.6 + 0.04 * held - 3.5e-5 * held**2))


def phi_b(psi: Term, Ix: Term, Iy: Term, h: Term, length: Term, E: Term, Ry: Term) -> Term:
    """Returns the factor φb of lateral buckling, by formulas (Ж.1) to (Ж.3)."""
    phi_1 = let("phi_1", psi * Iy / Ix * (h / length) ** 2 * E / Ry)
    return where(phi_1.value <= 0.85, phi_1, minimum(0.68 + 0.21 * phi_1, 1))


def fictitious_shear(N: Term, phi: Term, E: Term, Ry: Term) -> Term:
    """Returns the fictitious shear Qfic of formula (18)."""
    return 7.15e-6 * (2330 - E / Ry) * N / phi


def limit_slenderness(utilisation: Term, base: float = 180) -> Term:
    """Returns the limit of slenderness of table 32.

    ``base`` is 180 for main columns, and 210 for lacing and bracing.
    """
    return base - 60 * let("alpha", maximum(utilisation, 0.5))
