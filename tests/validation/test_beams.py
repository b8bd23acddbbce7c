"""Beams against a published example, and against the code's formulas worked in plain arithmetic."""

import math
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from stanchion.calc.codes.sp16 import bending
from stanchion.calc.core.formula import given
from stanchion.calc.design.platform import Platform
from stanchion.calc.design.project import Project
from stanchion.calc.fastening.friction import FrictionBolt
from stanchion.calc.members.beam.span import Span
from stanchion.calc.structures.basis import basis_of
from stanchion.calc.structures.platform.deck import size_deck
from stanchion.calc.structures.platform.layout import layouts
from tests.support.beams import BARE, PLATFORM, asked, beam_of, floor_of
from tests.support.columns import by_id, value_in

STAAD = BARE | {"section": {"standard": "EN 10365", "name": "HE320B"}, "strength": {"Ry": 235}, "gamma_c": 1.1}
GIRDER = {"h": 1240, "b": 400, "tw": 10, "tf": 20, "b_end": 240, "change": 2000}
E, RY, RS = 206_000, 240, 0.58 * 245 / 1.025


def inertia(b):
    return (b * 1240**3 - (b - 10) * 1200**3) / 12


def test_the_beam_of_the_staad_manual():
    beam = beam_of(span=5000, live_load=100, **STAAD)
    assert by_id(beam, "beam.bending").ratio == approx(0.628, abs=1e-3)
    assert by_id(beam, "beam.shear").ratio == approx(0.503, abs=3e-3)
    assert by_id(beam, "beam.deflection").values["f_M"] == approx(12.8, abs=0.05)


def test_its_lateral_buckling_over_ten_metres():
    check = by_id(beam_of(span=10_000, live_load=25, restraint="ends", **STAAD), "beam.lateral_buckling")
    alpha = 36.64 * value_in(check, "I_t") / 2.251e6  # the manual takes It from a table, 2.4 % less
    assert value_in(check, "alpha_b") == approx(alpha, rel=2e-3)
    assert value_in(check, "psi") == approx(1.6 + 0.08 * alpha, rel=2e-3)
    assert check.values["phi_b"] == approx(0.68 + (0.936 - 0.68) * (1.6 + 0.08 * alpha) / 4.531, abs=1e-3)
    assert check.ratio == approx(0.628 / check.values["phi_b"], abs=1e-3)


def test_a_span_against_closed_forms():
    span = Span(9000.0, 0.0, ((3000.0, 60e3),))
    assert span.reactions == approx((40e3, 20e3))
    assert (span.peak, span.moment(3000.0), span.shear(3000.0)) == approx((3000, 120e6, 40e3))
    assert span.mean_shear(2000.0, 5000.0) == approx((40e3 + 2 * 20e3) / 3)
    assert span.mean_moment(0.0, 3000.0) == approx(60e6)
    greatest = 60e3 * 3000 * (9000**2 - 3000**2) ** 1.5 / (9 * math.sqrt(3) * 9000 * 1e13)
    assert span.deflection(1e13).item() == approx(greatest, rel=2e-3)
    assert Span(6000.0, 10.0, ((1000.0, 12e3),)).peak == approx((30e3 + 10e3 - 12e3) / 10)
    assert Span(8000.0, 10.0).one_sided_shear(4000.0) == approx(10 * 4000 * 2000 / 8000)
    assert Span(8000.0, 10.0).one_sided_shear(2000.0) == approx(10 * 6000 * 3000 / 8000)
    assert Span(9000.0, 10.0).on_props((3000.0, 6000.0)) == approx([1.1 * 10 * 3000] * 2)


@pytest.fixture(scope="module")
def girder():
    return beam_of(span=12_000, live_load=130, section=GIRDER, splice={"wanted": True}, **BARE)


def test_a_narrowed_girder(girder):
    assert by_id(girder, "beam.bending").ratio == approx(130 * 12_000**2 / 8 * 620 / inertia(400) / RY)
    assert by_id(girder, "beam.flange_joint").ratio == approx(130 * 2000 * 5000 * 620 / inertia(240) / (0.85 * RY))
    assert by_id(girder, "beam.support_shear").ratio == approx(1.5 * 780e3 / 12_000 / RS)
    flow = 780e3 * 240 * 20 * 610 / inertia(240) / 2
    weld = by_id(girder, "beam.flange_weld.fusion")
    assert weld.demand.value == approx(flow / (value_in(weld, "beta_z") * weld.values["leg"]))
    x = np.linspace(0, 6000, 60_001)
    stiffness = E * inertia(np.clip(240 + (x - 2000) * 2 / 5, 240, 400))
    sag = np.sum(130 * x * (12_000 - x) / 2 * x / stiffness) * 0.1
    shear = np.sum(130 * (6000 - x) / (E / 2.6 * 1200 * 10)) * 0.1
    found = by_id(girder, "beam.deflection")
    assert (found.values["f_M"], found.values["f_Q"]) == approx((sag, shear), rel=3e-3)
    assert found.ratio == approx((sag + shear) / 48, rel=3e-3)


def test_its_worst_web_panel(girder):
    edges, worst, slenderness = [0, *girder.bar.stiffeners, 12_000], 0, 120 * math.sqrt(RY / E)
    for left, right in pairwise(edges):
        d = min(right - left, 1200)
        for start in (left, right - d):
            x = np.linspace(start, start + d, 2001)
            b = np.clip(240 + (min(start, 12_000 - start - d) - 2000) * 2 / 5, 240, 400)
            sigma, tau = np.mean(65 * x * (12_000 - x)) * 600 / inertia(b), np.mean(130 * abs(6000 - x)) / 12_000
            c = np.interp(0.8 * b / 1200 * 8, (1, 2, 4), (31.5, 33.3, 34.6))
            tau_cr = 10.3 * (1 + 0.76 * (d / max(right - left, 1200)) ** 2) * RS / (slenderness * d / 1200) ** 2
            worst = max(worst, math.hypot(sigma * slenderness**2 / (c * RY), tau / tau_cr))
    assert by_id(girder, "beam.panel").ratio == approx(worst, rel=1e-3)


def test_its_splice(girder):
    splice, M = girder.splice, 130 * 12_000**2 / 8
    slip = 2 * 728 * 353 * 0.58 / 1.12
    count = splice.flange.along * splice.flange.across
    force = M * 400 * 20 * 610 / inertia(400)
    assert by_id(girder, "beam.splice.flange.slip").ratio == approx(force / count / (slip * (0.9 if count < 10 else 1)))
    heights, lines, Q = np.array(splice.web_lines), splice.web.along, 130 * 12_000 / 8
    M_w = M * 10 * 1200**3 / 12 / inertia(400) + Q * np.mean(splice.pattern.distances(splice.web))
    worst = math.hypot(M_w * heights[-1] / (lines * np.sum(heights**2)), Q / (lines * len(heights)))
    assert by_id(girder, "beam.splice.web.slip").demand.value == approx(worst)


@pytest.mark.parametrize(("span", "limit"), [(4000, 16), (12_000, 48), (18_000, 64), (24_000, 80)])
def test_the_default_limit_of_deflection_follows_the_span(span, limit):
    """SP 20 gives l/250 at 12 m and l/300 at 24 m. Shorter spans keep l/250."""
    keys = {"span": span, "live_load": 5, "section": {"h": 1000, "b": 300, "b_end": 300, "tw": 12, "tf": 16}}
    assert by_id(beam_of(**keys), "beam.deflection").capacity.value == approx(limit)
    assert by_id(beam_of(**keys, deflection=200), "beam.deflection").capacity.value == approx(span / 200)


def test_the_forces_on_what_holds_the_top_flange():
    """Formulas (74), (18) and (75), with φ of curve b by formulas (8) and (9)."""
    keys = {"span": 12_000, "live_load": 50, "section": GIRDER}
    Q = 7.15e-6 * (2330 - E / RY) * (400 * 20 + 1200 * 10 / 4) * RY / 1e3
    slenderness = 3000 / (400 / math.sqrt(12)) * math.sqrt(RY / E)
    delta = 9.87 * (0.96 + 0.09 * slenderness) + slenderness**2
    phi = (delta - math.sqrt(delta**2 - 39.48 * slenderness**2)) / (2 * slenderness**2)
    points = beam_of(**keys, restraint="ends", restraint_spacing=3000)
    assert asked(points, "beam.needs.restraints") == approx({"spacing": 3000, "force": Q / phi}, abs=0.1)
    at_end = Q * by_id(points, "beam.lateral_buckling").ratio
    assert asked(points, "beam.needs.ends") == approx({"force": at_end, "torque": 1.24 * at_end}, abs=0.1)
    assert asked(beam_of(**keys), "beam.needs.deck") == approx({"flow": 3 * Q / 12}, abs=0.1)


def test_a_girder_that_is_twisted_by_the_beams_on_top():
    """The bottom flange against a sine series for E·If·h²·θ⁗ − G·It·θ″ = m."""
    section = {"h": 1000, "b": 400, "b_end": 400, "tw": 12, "tf": 20}
    floor = floor_of(bays=[5000, 5000], beam_joint="top", girder=section)
    inner, outer, (near, far) = floor.girder(0, 1), floor.girder(0, 0), floor.resting.levers
    assert 0 < near <= far
    assert not [check for check in outer.checks if "twist" in check.id]
    dead = 2500 * 1.05 * 7850e-9 * 9.81 * (floor.deck.thickness * 1000 + floor.beam.bar.section.A)
    full, at = dead + 2500 * 1000 * 1.2 * 15e-3, np.arange(1000, 9000, 1000)
    torque, k = full * (5 + near) - dead * (5 + far), np.arange(1, 400)[:, None] * np.pi / 9000
    warping, uniform = E * 20 * 400**3 / 12 * 980**2, E / 2.6 * (2 * 400 * 20**3 + 960 * 12**3) / 3
    terms = 2 * torque / 9000 * np.sin(k * at) * np.sin(k * 4500) / (k**2 + uniform / warping)
    sideways = terms.sum() / 980
    check = by_id(inner, "beam.twist")
    assert sideways <= value_in(check, "M_f") <= 1.02 * sideways
    own = 1.12 * 1.05 * 7850e-9 * 9.81 * (16_000 + 960 * 12)
    M, W = (full + dead) * 10_000 + own * 9000**2 / 8, (400 * 1000**3 - 388 * 960**3) / 6000
    thrust = inner.bar.duty.axial / (16_000 + 960 * 12)
    assert check.demand.value == approx(M / W + sideways / (20 * 400**2 / 6) + thrust, rel=5e-3)
    assert inner.element("G", 1).greatest_forces.M_minor == approx(sideways, rel=0.02)


@pytest.mark.parametrize(("count", "gamma_b"), [(4, 0.8), (5, 0.9), (9, 0.9), (10, 1.0)])
def test_a_friction_bolt(count, gamma_b):
    capacity = FrictionBolt(20, "flame").capacity(given("n", count), 2, given("gamma_c", 1.0))
    assert capacity.value == approx(2 * gamma_b * 728 * 245 * 0.42 / 1.12)


def test_the_tables_for_a_local_load():
    one, slenderness = given("R", 1.0), given("lambda", 1.0)

    def local(rho, delta, aspect):
        return bending.critical_local(given("r", rho), given("d", delta), given("a", aspect), slenderness, one).value

    assert local(0.2, 4, 1.0) == approx(15.4 * 1.88)
    assert local(0.125, 3, 2.0) == approx((16.2 + 12.0) / 2 * (1.85 + 2.12) / 2)
    assert np.isnan(local(0.41, 4, 1.0))
    assert bending.critical_bending(given("d", 2), slenderness, one, given("a", 1.4)).value == approx(52.8)
    assert bending.critical_bending(given("d", 2), slenderness, one, given("a", 0.7)).value == approx(33.3)


def test_the_deck_against_teloyans_formula():
    """It gives the span at which a plate with held edges deflects by 1/150, and is itself a fit to a few per cent."""
    pitch = 10 * 40 * (1 + 72 * E / 0.91 / (150**4 * 0.02277))
    platform = Platform.model_validate(PLATFORM | {"spans": [9 * 960], "live_load": 22, "pitch": 960})
    deck = size_deck(basis_of(Project(), platform), layouts(platform)[0])
    assert (deck.thickness, pitch) == approx((10, 966), abs=1)
    assert by_id(deck, "platform.deck.deflection").ratio == approx(1, abs=0.04)


def test_a_short_rolled_beam_deflects_in_shear_too():
    keys = {"span": 3000, "live_load": 0, "point_loads": [{"at": 1500, "live": 150}], "own_weight": False}
    beam = beam_of(**keys, section={"name": "50Б1"})
    section = beam.bar.section
    shear = 150e3 * 3000 / (4 * E / 2.6 * (section.h - 2 * section.tf) * section.tw)
    assert by_id(beam, "beam.deflection").values["f"] == approx(150e3 * 3000**3 / (48 * E * section.Ix) + shear, 2e-3)


def test_a_published_girder_whose_butt_weld_is_counted_at_full_strength():
    """ukrbukva.net, work 44538, page 12: span 11 m, 166.446 kN/m, and at 2.31 m M = 1670.61 kN·m on W = 7491.87 cm³.

    It finds 222.99 MPa against 240. The page does not give the plates, so these are chosen to have its modulus.
    """
    keys = {"span": 11_000, "live_load": 166.446, "strength": {"Ry": 240}, **BARE}
    inertia = 7491.87e3 * 1240 / 2 - 10 * 1200**3 / 12
    b_end = inertia / (2 * (20 * 610**2 + 20**3 / 12))
    section = {"h": 1240, "b": 380, "tw": 10, "tf": 20, "b_end": b_end, "change": 2310}
    untested, tested = (beam_of(**keys, section=section | {"butt_tested": each}) for each in (False, True))
    assert by_id(tested, "beam.flange_joint").demand.value == pytest.approx(222.99, abs=0.01)
    assert by_id(tested, "beam.flange_joint").ratio == pytest.approx(222.99 / 240, rel=1e-4)
    assert by_id(untested, "beam.flange_joint").ratio == pytest.approx(222.99 / (0.85 * 240), rel=1e-4)
    assert (untested.ok, tested.ok) == (False, True)
    assert asked(tested, "beam.needs.butt_tested") == {}
