"""Beams: strength (8.2), lateral buckling (8.4, annex Ж), web panels and flanges (8.5)."""

import numpy as np

from stanchion.calc.core.formula import Operand, Term, Values, let, looked_up, maximum, minimum, sqrt, where
from stanchion.calc.core.tables import bilinear

UNSTIFFENED_WEB = 3.2  # 8.5.9: a more slender web needs transverse stiffeners
STABLE_LOADED_WEB = 2.5  # 8.5.1: a stockier web needs no check of its panels, even under a local load
YIELDING_WEB = 2.2  # the first column of table 18: up to here a web reaches its plastic moment

_TABLE_12 = ((0.8, 1, 2, 4, 6, 10, 30), (30.0, 31.5, 33.3, 34.6, 34.8, 35.1, 35.5))
_TABLE_14 = (
    (0.10, 0.15, 0.20, 0.25, 0.30, 0.35, 0.40),
    (0.5, 0.6, 0.67, 0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0),
    (
        (56.7, 46.6, 41.8, 34.9, 28.5, 24.5, 21.7, 19.5, 17.7, 16.2),
        (38.9, 31.3, 27.9, 23.0, 18.6, 16.2, 14.6, 13.6, 12.7, 12.0),
        (33.9, 26.7, 23.5, 19.2, 15.4, 13.3, 12.1, 11.3, 10.7, 10.2),
        (30.6, 24.9, 20.3, 16.2, 12.9, 11.1, 10.0, 9.4, 9.0, 8.7),
        (28.9, 21.6, 18.5, 14.5, 11.3, 9.6, 8.7, 8.1, 7.8, 7.6),
        (28.0, 20.6, 17.4, 13.4, 10.2, 8.6, 7.7, 7.2, 6.9, 6.7),
        (27.4, 20.0, 16.8, 12.7, 9.5, 7.9, 7.0, 6.6, 6.3, 6.1),
    ),
)
_TABLE_15 = (
    (1, 2, 4, 6, 10, 30),
    (0.5, 0.6, 0.67, 0.8, 1.0, 1.2, 1.4, 1.6),
    (
        (1.56, 1.56, 1.56, 1.56, 1.56, 1.56, 1.56, 1.56),
        (1.64, 1.64, 1.64, 1.67, 1.76, 1.82, 1.84, 1.85),
        (1.66, 1.67, 1.69, 1.75, 1.88, 2.01, 2.09, 2.12),
        (1.67, 1.68, 1.70, 1.77, 1.92, 2.08, 2.19, 2.26),
        (1.68, 1.69, 1.71, 1.78, 1.96, 2.14, 2.28, 2.38),
        (1.68, 1.70, 1.72, 1.80, 1.99, 2.20, 2.38, 2.52),
    ),
)
_TABLE_16 = ((0.9, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0), (37.0, 39.2, 45.2, 52.8, 62.0, 72.6, 84.7))
_TABLE_E1 = ((0.25, 0.5, 1.0, 2.0), (1.19, 1.12, 1.07, 1.04))


def combined_stress(sigma: Term, tau: Term, sigma_loc: Term | None = None) -> Term:
    """Returns the combined stress of formula (44). Both normal stresses are compressive."""
    normal = sigma**2 if sigma_loc is None else sigma**2 - sigma * sigma_loc + sigma_loc**2
    return let("sigma_ef", 0.87 * sqrt(normal + 3 * tau**2), "MPa", "(44)")


def plastic_reserve(alpha_f: Term) -> Term:
    """Returns cx of table Е.1, held to 1.15. Beyond the table's thickest flanges there is no reserve."""
    return looked_up("c_x", np.minimum(np.interp(alpha_f.value, *_TABLE_E1, right=1.0), 1.15), "table Е.1", alpha_f)


def shear_reduction(tau: Term, Rs: Term, alpha_f: Term) -> Term:
    """Returns the factor β by which shear lowers the plastic moment, by formula (52)."""
    return let(
        "beta", where(tau.value <= 0.5 * Rs.value, 1.0, 1 - 0.2 / (alpha_f + 0.25) * (tau / Rs) ** 4), "", "(52)"
    )


def flange_limit(Ry: Term, sigma: Term) -> Term:
    """Returns the limit of an elastic flange outstand's slenderness, by formula (97)."""
    return let("lambda_bar_uf", 0.5 * sqrt(Ry / minimum(sigma, Ry)), "", "(97)")


def yielding_flange_limit(lambda_w: Term) -> Term:
    """Returns the limit of a yielding flange outstand's slenderness, by formula (99)."""
    return let("lambda_bar_uf", 0.17 + 0.06 * minimum(maximum(lambda_w, 2.2), 5.5), "", "(99)")


def psi_unrestrained(alpha: Term, share: float, concentrated: bool) -> Term:
    """Returns ψ of table Ж.1 for load on the top flange: the lesser of the editions of 2011 and 2017.

    The later one takes only ``share`` of α. Concentrated loads take its worst row.
    """
    held = minimum(alpha, 400)
    earlier = where(alpha.value <= 40, 1.6 + 0.08 * alpha, 3.15 + 0.04 * held - 2.7e-5 * held**2)
    c1, c2 = (
        looked_up(f"C_{i}", c, "table Ж.1") for i, c in enumerate((1.1, 0.5) if concentrated else (1.13, 0.46), 1)
    )
    later = c1 * (sqrt(0.95 * looked_up("k", share, "table Ж.1") * held + 6.09 * c2**2 + 5.78) - 2.47 * c2)
    return let("psi", minimum(earlier, later), "", "table Ж.1")


def flange_fixity(b: Term, tf: Term, hw: Term, tw: Term) -> Term:
    """Returns δ of formula (84) with β = 0.8: a deck is not counted on to clamp the flange."""
    return let("delta", 0.8 * b / hw * (tf / tw) ** 3, "", "(84)")


def critical_bending(delta: Term, lambda_w: Term, Ry: Term, aspect: Term | None = None) -> Term:
    """Returns a web panel's critical bending stress (81), by table 12, or by table 16 if ``aspect`` a/hef is given."""
    c: Values = np.interp(delta.value, *_TABLE_12)
    factor = looked_up("c_cr", c, "table 12", delta)
    if aspect is not None:
        rising = c + (_TABLE_16[1][0] - c) * np.maximum(aspect.value - 0.8, 0) / 0.1
        c = np.where(aspect.value < 0.9, rising, np.interp(aspect.value, *_TABLE_16))
        factor = looked_up("c_cr", c, "table 16", delta, aspect)
    return let("sigma_cr", factor * Ry / lambda_w**2, "MPa", "(81)")


def critical_local(rho: Term, delta: Term, aspect: Term, lambda_w: Term, Ry: Term) -> Term:
    """Returns a web panel's critical local stress, by formula (82).

    c1 falls as ρ and the aspect grow, so the table's first row and column are safe below them.
    """
    c1 = np.where(rho.value <= 0.4, bilinear(_TABLE_14, rho.value, aspect.value), np.nan)
    c_1 = looked_up("c_1", c1, "table 14", rho, aspect)
    c_2 = looked_up("c_2", bilinear(_TABLE_15, delta.value, aspect.value), "table 15", delta, aspect)
    return let("sigma_loc_cr", c_1 * c_2 * Ry / lambda_w**2, "MPa", "(82)")


def critical_shear(a: Term, hw: Term, tw: Term, Ry: Term, Rs: Term, E: Term) -> Term:
    """Returns a web panel's critical shear stress, by formula (83)."""
    d = let("d", minimum(a, hw), "mm")
    mu, slenderness = let("mu", maximum(a, hw) / d), let("lambda_bar_d", d / tw * sqrt(Ry / E))
    return let("tau_cr", 10.3 * (1 + 0.76 / mu**2) * Rs / slenderness**2, "MPa", "(83)")


def panel_interaction(normal: Term, shear: Operand) -> Term:
    """Returns the ratio of formula (80). Both arguments are stresses divided by their critical values."""
    return sqrt(normal**2 + shear**2)
