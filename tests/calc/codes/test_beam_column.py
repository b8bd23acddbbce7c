"""Clauses of SP 16 that no published example covers, against their formulas written out in the test."""

import math

import pytest
from pytest import approx

from stanchion.calc.members.strut.rules import shaft_rules
from stanchion.calc.sections.catalogue import find
from stanchion.calc.sections.section import welded_i
from tests.support.columns import basis_of, strut_checks, value_in
from tests.support.joints import loaded

RY, E = 240, 206_000
STEEL = {"strength": {"Ry": RY}}
I_SECTION = welded_i(400, 300, 10, 16)
BOX, PIPE = find("GOST 30245-2003", "200x200x8"), find("GOST 10704-91", "273x8")


def relative(section, length, inertia):
    return length / math.sqrt(inertia / section.A) * math.sqrt(RY / E)


@pytest.mark.parametrize("length", [2000, 6000, 11_000])
def test_wall_limits_in_compression_are_those_of_tables_9_and_10(length):
    found, slenderness = strut_checks(I_SECTION, 500, length, **STEEL), relative(I_SECTION, length, I_SECTION.Iy)
    web = 1.3 + 0.15 * slenderness**2 if slenderness <= 2 else min(1.2 + 0.35 * slenderness, 2.3)
    assert found["web"].ratio == approx(36.8 * math.sqrt(RY / E) / web)
    assert found["flange"].ratio == approx(145 / 16 * math.sqrt(RY / E) / (0.36 + 0.1 * min(max(slenderness, 0.8), 4)))


def test_both_moments_take_formula_117():
    found = strut_checks(I_SECTION, 800, 5000, M=(80, 15), **STEEL)
    c, phi_ey = found["out_of_plane"].values["c"], found["in_plane_minor"].values["phi_e"]
    assert found["biaxial"].ratio == approx(800e3 / (phi_ey * (0.6 * c ** (1 / 3) + 0.4 * c**0.25) * I_SECTION.A * RY))


def test_a_box_takes_formula_120():
    found = strut_checks(BOX, 480, 4200, M=(35, 12), **STEEL)
    delta = 1 - 0.1 * 480e3 * relative(BOX, 4200, BOX.Ix) ** 2 / (BOX.A * RY)
    bending = 35e6 / (value_in(found["box.major"], "c_x") * delta * BOX.Ix / 100 * RY)
    assert found["box.major"].ratio == approx(480e3 / (found["in_plane_minor"].values["phi_e"] * BOX.A * RY) + bending)


def test_a_pipe_feels_only_the_resultant_moment():
    one, two = (strut_checks(PIPE, 400, 5000, M=moments, **STEEL) for moments in ((50, 0), (30, 40)))
    assert [two[kind].ratio for kind in ("in_plane", "strength")] == approx(
        [one["in_plane"].ratio, one["strength"].ratio]
    )


def test_with_little_compression_the_member_is_a_beam():
    found = strut_checks(I_SECTION, 10, 3000, M=(300, 0), **STEEL)
    assert "in_plane" not in found
    assert found["as_beam"].ratio > 300e6 / (I_SECTION.Ix / 200 * RY)


def test_uplift_is_checked_for_strength_and_not_for_buckling():
    found = strut_checks(I_SECTION, -1000, 3000, **STEEL)
    assert "buckling.minor" not in found
    assert found["strength"].ratio == approx(1e6 / (I_SECTION.A * RY))


def test_beyond_table_d3_nothing_passes():
    found = strut_checks(BOX, 20, 16_000, M=(12, 0), **STEEL)["in_plane"]
    assert (found.status, found.ratio) == ("not_checked", None)


def test_wind_on_the_compressed_flange_takes_the_psi_of_an_unrestrained_beam():
    def as_beam(**keys):
        stem, statics = loaded(I_SECTION, N=1, height=8000, **STEEL, **keys)
        return next(rule for rule in shaft_rules(stem, statics) if rule.id == "shaft.as_beam").record()

    alpha = 8 * (8000 * 16 / (384 * 300)) ** 2 * (1 + 0.5 * 384 * 10**3 / (300 * 16**3))
    assert value_in(as_beam(M_major=80), "psi") == approx(2.25 + 0.07 * alpha)
    assert 0.9 < value_in(as_beam(w_major=10), "psi") / (1.6 + 0.08 * alpha) <= 1 + 1e-9


def test_steel_above_a_yield_of_440_breaks_at_its_holes_by_its_ultimate_strength():
    basis = basis_of(strength={"fy": 590, "Ru": 670})
    assert basis.code.bolting.net_strength(basis.steel().plate(10)).value == approx(670 / 1.3)
