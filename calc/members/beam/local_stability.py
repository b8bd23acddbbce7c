"""The local stability of a beam's flange and of its web's panels (SP 16, 8.5)."""

from collections.abc import Iterator

import numpy as np

from stanchion.calc.codes.sp16 import bending
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, sqrt, where
from stanchion.calc.members.beam.bar import LoadedBeam

GREATEST_WEB = 6.0  # a more slender web needs a longitudinal stiffener


def flange_rules(bar: LoadedBeam, plastic: Values) -> Iterator[Rule]:
    """The outstand of the compression flange. Where the beam yields, its limit is tied to the web's slenderness."""
    cut, basis = bar.along, bar.duty.basis
    outstand = (cut.b - bar.tw) / 2
    outstand = let("b_ef", outstand if bar.welded else outstand - given("r", bar.section.r, "mm"), "mm")
    slenderness = let("lambda_bar_f", outstand / bar.tf * sqrt(bar.flange.Ry / basis.E))
    limit = bending.flange_limit(bar.flange.Ry, let("sigma_c", cut.M / (cut.W * basis.gamma_c), "MPa"))
    yield Rule("beam.flange", "8.5.18", slenderness, limit, np.logical_not(plastic) & (cut.M.value > 1))
    if np.any(plastic):
        yield Rule("beam.flange", "8.5.19", slenderness, bending.yielding_flange_limit(bar.lambda_w), plastic)
        yield Rule("beam.yielding_web", "8.5.8", bar.lambda_w, given("lambda_bar_uw", bending.YIELDING_WEB), plastic)


def web_rules(bar: LoadedBeam) -> Iterator[Rule]:
    """The slenderness of the web, and the panels of a web that is too slender to go without stiffeners."""
    bare = given("lambda_bar_uw", bending.STABLE_LOADED_WEB if bar.bare_loads else bending.UNSTIFFENED_WEB)
    slender = (bar.lambda_w.value > bare.value) & bool(bar.stiffeners)
    yield Rule("beam.web", "8.5.1" if bar.bare_loads else "8.5.9", bar.lambda_w, bare, np.logical_not(slender))
    if np.any(slender):
        yield Rule("beam.web", "8.5.3", bar.lambda_w, given("lambda_bar_uw", GREATEST_WEB), slender)
        yield from _panels(bar, slender)


def _panels(bar: LoadedBeam, applies: Values) -> Iterator[Rule]:
    """Each panel is checked from both its ends, with the mean forces over a length of at most the web's depth."""
    basis, hw, tw, web = bar.duty.basis, bar.hw, bar.tw, bar.web
    edges = np.array([0, *bar.stiffeners, bar.duty.length])
    left, right = np.tile(edges[:-1], 2), np.tile(edges[1:], 2)
    a = given("a", right - left, "mm")
    widest = where(bar.lambda_w.value >= bending.UNSTIFFENED_WEB, 2 * hw, 2.5 * hw)
    yield Rule("beam.stiffener.spacing", "8.5.9", a, widest, applies, detailing=True)

    reach = np.minimum(a.value, hw.value)
    start = np.where(np.arange(len(left)) < len(left) // 2, left, right - reach)
    end = start + reach
    least = bar.section_at(np.minimum(start, bar.duty.length - end))
    place = (given("x_1", start, "mm"), given("x_2", end, "mm"))
    M = Term("given", bar.design.mean_moment(start, end), place, "M", "Nmm")
    Q = Term("given", bar.design.mean_shear(start, end), place, "Q", "N")
    sigma = let("sigma", M * hw / (2 * given("I_x", least.Ix, "mm4")), "MPa", "(78)")
    shear = let("tau", Q / (tw * hw), "MPa", "(79)") / bending.critical_shear(a, hw, tw, web.Ry, web.Rs, basis.E)
    delta = bending.flange_fixity(given("b_f", least.b, "mm"), bar.tf, hw, tw)
    plain = sigma / bending.critical_bending(delta, bar.lambda_w, web.Ry)
    yield Rule("beam.panel", "8.5.3", bending.panel_interaction(plain, shear), basis.gamma_c, applies)
    if not bar.bare_loads:
        return

    force = bar.bare_force(left, right)
    local, loaded = bar.local_stress(force), applies & (force.value > 0)
    rho, aspect = let("rho", 1.04 * bar.spread / hw), let("mu_a", a / hw)
    half = let("mu_1", where(aspect.value <= 1.33, 0.5 * aspect, 0.67))
    long = aspect.value > 0.8
    whole = sigma / bending.critical_bending(delta, bar.lambda_w, web.Ry, aspect)
    for name, normal, ratio, when in (("panel_loaded", whole, aspect, True), ("panel_half", plain, half, long)):
        normal += local / bending.critical_local(rho, delta, ratio, bar.lambda_w, web.Ry)
        yield Rule(f"beam.{name}", "8.5.5", bending.panel_interaction(normal, shear), basis.gamma_c, loaded & when)
