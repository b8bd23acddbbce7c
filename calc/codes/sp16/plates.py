"""Limits of the slenderness of webs and flanges: tables 9, 10, 22 and 23, and clause 11.2.2."""

import math

import numpy as np

from stanchion.calc.core.formula import Operand, Term, as_term, given, let, maximum, minimum, sqrt, where

# 8.5.1 and 8.5.18 for a beam, with the flange's stress taken as Ry and the lower of the two limits for webs.
BEAM_WEB = 3.2
BEAM_OUTSTAND = 0.5
BEAM_BOX_FLANGE = 1.5
STIFFENED_WEB = 2.3
"""7.3.3: a web this slender needs transverse stiffeners all along."""

_TABLE_17 = ((1.0, 1.2, 1.4, 1.6, 1.8, 2.0), (10.2, 12.7, 15.5, 20.0, 25.0, 30.0))


def i_web(lambda_bar: Term, greatest: float = 2.3) -> Term:
    """Returns the limit for an I's web by formulas (23) and (24); with ``greatest`` 3.1, by (125) and (126)."""
    slender = minimum(1.2 + 0.35 * lambda_bar, greatest)
    return where(lambda_bar.value < 2, 1.3 + 0.15 * lambda_bar**2, slender)


def box_wall(lambda_bar: Term) -> Term:
    """Returns the limit for a box's wall or a rolled channel's web, by formulas (25) and (26)."""
    return where(lambda_bar.value <= 1, 1.2, minimum(1.0 + 0.2 * lambda_bar, 1.6))


def held(lambda_bar: Term) -> Term:
    """Returns λ̄ held between 0.8 and 4, as tables 10 and 23 take it."""
    value = lambda_bar.value
    return where(value < 0.8, maximum(lambda_bar, 0.8), where(value > 4, minimum(lambda_bar, 4), lambda_bar))


def i_flange(lambda_bar: Term) -> Term:
    """Returns the limit for an I's flange outstand, by formulas (37) and (135)."""
    return 0.36 + 0.1 * held(lambda_bar)


def bent_flange(axial: Term, lambda_bar: Term, m: Term, box: bool) -> Term:
    """Returns the limit for a flange under a moment: (132) and (133) to m = 5, then linear to a beam's at m = 20."""
    slope = 0.01 * (5.3 + 1.3 * held(lambda_bar) if box else 1.5 + 0.7 * held(lambda_bar))
    beam = BEAM_BOX_FLANGE if box else BEAM_OUTSTAND
    at_5 = let("lambda_bar_u5", axial - slope * 5)
    return where(m.value <= 5, axial - slope * m, between(m, 5, at_5, 20, beam))


def bent_box_flange_of_snip(axial: Term, lambda_bar: Term, m: Term) -> Term:
    """Returns the limit of SNiP's 7.26*, with m held to 20.

    It is unconfirmed, so it may only lower the ``axial`` one.
    """
    m = where(m.value > 20, 20.0, m)
    bent = where(lambda_bar.value <= 2 + 0.04 * m.value, 1.0, (0.4 + 0.3 * lambda_bar) * (1 - 0.01 * m))
    return between(m, 0.3, axial, 1, let("lambda_bar_u1", minimum(axial, bent), "", "7.26*"))


def graded_web(alpha: Operand, sigma: Term, tau: Term, strength: Term) -> Term:
    """Returns the limit for a web whose stress changes sign (127), for 1 ≤ α ≤ 2. ``strength`` is Ry·γc."""
    alpha = as_term(alpha)
    c_cr = given("c_cr", np.interp(alpha.value, *_TABLE_17), "", "table 17")
    beta = let("beta_w", 0.15 * c_cr * tau / sigma)
    limit = 1.42 * sqrt(c_cr * strength / (sigma * (2 - alpha + sqrt(alpha**2 + 4 * beta**2))))
    return minimum(limit, 0.7 + 2.4 * alpha)


def web_under_minor_moment(squash_load: Term, N: Term) -> Term:
    """Returns the limit for a web under a minor moment, by formula (130). ``squash_load`` is A·Ry·γc."""
    return minimum(2 * sqrt(squash_load / N), 5.5)


def pipe_wall(E: Term, Ry: Term) -> Term:
    """Returns the r/t up to which a pipe needs only the checks of a member."""
    return given("pi", math.pi) / 2 * sqrt(E / Ry)


def between(x: Term, x0: float, y0: Operand, x1: float, y1: Operand) -> Term:
    """Interpolates linearly from y0 at x0 to y1 at x1. Beyond either end the value stays level."""
    share = x if (x0, x1) == (0, 1) else (x - x0) / (x1 - x0)
    return where(x.value <= x0, y0, where(x.value >= x1, y1, y0 + (as_term(y1) - y0) * share))
