"""Published shafts. The sources and the differences are in docs/validation/shaft.md."""

import pytest
from pytest import approx

from stanchion.calc.codes.sp16 import buckling
from stanchion.calc.core.formula import given
from stanchion.calc.sections.section import Section, welded_i
from tests.support.columns import BOOK_STRENGTH, strut_checks, value_in


def rodionov(section, code="SNiP", **keys):
    return strut_checks(section, 3400, 7900, code=code, strength=BOOK_STRENGTH, **keys)


def test_rodionov_first_trial_fails():
    check = rodionov(welded_i(360, 340, 10, 25))["buckling.minor"]
    assert check.values == approx({"lambda": 87.5, "phi": 0.6295}, rel=1e-3)
    assert (check.ratio, check.status) == (approx(1.120, abs=1e-3), "fail")


def test_rodionov_shaft():
    section = welded_i(380, 360, 10, 25)
    checks = rodionov(section)
    assert (section.A, section.Iy) == approx((21_300, 194.43e6), rel=1e-4)
    assert checks["buckling.minor"].values == approx({"lambda": 82.7, "phi": 0.6653}, rel=5e-4)
    assert checks["buckling.minor"].ratio == approx(0.9998, abs=1e-4)
    assert 33 / checks["web"].ratio == approx(64.1, abs=0.05)
    assert 7 / checks["flange"].ratio == approx(18.8, abs=0.05)
    assert all(check.ok for check in checks.values())


def test_rodionov_shaft_under_sp16_passes_on_curve_b_alone():
    section = welded_i(380, 360, 10, 25)
    assert rodionov(section, "SP16", curve_minor="b")["buckling.minor"].values["phi"] == approx(0.679, abs=5e-4)
    assert rodionov(section, "SP16")["buckling.minor"].status == "fail"


def test_staad_column():
    section = Section("rolled-i", 320, 300, 11.5, 20.5, 16_100, 308.2e6, 16_100 * 75.7**2, 27)
    check = strut_checks(section, 3500, 0.75 * 7500, E=205_000, strength={"Ry": 235}, curve_minor="b")["buckling.minor"]
    assert value_in(check, "lambda_bar_y") == approx(2.516, abs=1e-3)
    assert check.values["phi"] == approx(0.7385, abs=2e-4)
    assert check.ratio == approx(1.25, abs=5e-3)


def test_staad_beam_column():
    he_600_b = Section("rolled-i", 600, 300, 15.5, 30, 27_000, 1710e6, 135.3e6, 27)
    check = strut_checks(he_600_b, 310, 6870, M=(295, 0), strength={"Ry": 223.8})["in_plane"]
    found = [value_in(check, name) for name in ("m_x", "lambda_bar_x", "eta_x")]
    assert found == approx([4.51, 0.900, 1.422], rel=1e-3)
    assert check.values == approx({"m_ef": 6.41, "phi_e": 0.2144}, rel=1e-3)
    assert check.ratio == approx(0.24, abs=5e-3)


def test_staad_beam_lateral_buckling():
    It, Ix, Iy, h, length = (given("x", value) for value in (2.251e6, 308.2e6, 92.39e6, 320, 10_000))
    alpha = buckling.alpha_rolled(It, Iy, length, h)
    assert alpha.value == approx(36.64, abs=0.01)
    phi_b = buckling.phi_b(1.6 + 0.08 * alpha, Ix, Iy, h, length, given("E", 206_000), given("R_y", 235))
    assert phi_b.value == approx(0.936, abs=1e-3)


@pytest.mark.parametrize(("length", "e", "c"), [(1000, 20, 0.835), (1000, 200, 0.309), (10_000, 320, 0.470)])
def test_factor_c(length, e, c):
    checks = strut_checks(welded_i(200, 200, 10, 10), 10, length, M=(e / 100, 0), strength={"Ry": 320}, curve_minor="b")
    assert checks["out_of_plane"].values["c"] == approx(c, abs=1e-3)


@pytest.mark.parametrize(("e", "c_max"), [(200, 0.706), (320, 0.551)])
def test_c_max_with_the_torsion_constant_of_2011(e, c_max):
    section = welded_i(200, 200, 10, 10)
    slenderness = 10_000 / (section.Iy / section.A) ** 0.5
    figures = (section.A, section.Ix, section.Iy, 580 * 10**3 / 3, 190, slenderness, e)
    assert buckling.c_max(*(given("x", figure) for figure in figures)).value == approx(c_max, abs=2e-3)


def test_c_is_held_to_c_max_in_a_slender_member():
    section = welded_i(200, 200, 10, 10)
    check = strut_checks(section, 10, 10_000, M=(2, 0), strength={"Ry": 320}, curve_minor="b")["out_of_plane"]
    assert 0.706 < check.values["c"] <= value_in(check, "c_max")
