"""A steel deck plate that is welded to its beams, checked as a strip in cylindrical bending."""

from typing import NamedTuple

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import given, let, looked_up, sqrt
from stanchion.calc.fastening.filler import filler_rules
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.members.beam.deflection import default_ratio

DEFLECTION = 150.0  # the plate's span over its deflection, unless SP 20 asks for more
_POISSON = 0.3


class Strip(NamedTuple):
    """A strip of plate between two beams. Sizes are in mm, and loads in MPa with the plate's own weight."""

    thickness: float
    span: float
    design: float
    service: float
    overhang: float = 0.0
    """How far the plate stands out beyond the last beam."""


class CheckedStrip(NamedTuple):
    rules: list[Rule]
    weld: Fillet
    pull: float
    """The membrane force that the weld is sized for, N per mm."""


def check_strip(basis: Basis, strip: Strip) -> CheckedStrip:
    """The strength of the strip does not count on the membrane force, but its deflection does."""
    plate, t, a = basis.steel().plate(strip.thickness), given("t", strip.thickness, "mm"), given("a", strip.span, "mm")
    q, q_n = given("q", strip.design, "MPa"), given("q_n", strip.service, "MPa")
    modulus = let("E_1", basis.E / (1 - given("nu", _POISSON) ** 2), "MPa")
    rigidity = let("D", modulus * t**3 / 12, "Nmm")
    free = let("f_0", 5 * q_n * a**4 / (384 * rigidity), "mm")
    # Timoshenko's strip with held edges: α·(1 + α)² = 3·(f0/t)².
    roots = np.roots([1, 2, 1, -3 * (free.value / strip.thickness) ** 2])
    alpha = looked_up("alpha", float(roots.real.max()), "textbook", free, t)
    sag, limit = let("f", free / (1 + alpha), "mm"), let("f_u", a / default_ratio(strip.span, DEFLECTION), "mm")
    pull = let("H", q / q_n * given("pi", np.pi) ** 2 / 4 * (limit / a) ** 2 * modulus * t, "N/mm")
    flow, strength = sqrt(pull**2 + (q * a / 2) ** 2), plate.Ry * basis.gamma_c
    weld = Fillet("platform.deck.weld", basis, plate, plate, own_process="manual").sized(flow.value)
    rules = [
        Rule("platform.deck.bending", "8.2.1", let("sigma", 6 * q * a**2 / (8 * t**2), "MPa"), strength),
        Rule("platform.deck.deflection", "textbook", sag, limit, values={"f": sag}),
        *weld.rules(flow),
        *filler_rules("platform.deck", basis, ["manual"]),
    ]
    if strip.overhang:
        stress = let("sigma", 3 * q * given("c", strip.overhang, "mm") ** 2 / t**2, "MPa")
        rules.append(Rule("platform.deck.overhang", "8.2.1", stress, strength))
    return CheckedStrip(rules, weld, float(pull.value))
