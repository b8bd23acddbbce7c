"""EN 1993 against published examples and the code's own formulas."""

import math

import numpy as np
import pytest
from pytest import approx

from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.sections.catalogue import find
from stanchion.calc.sections.properties import with_properties
from stanchion.calc.sections.section import Section, welded_i
from tests.support.columns import basis_of, column_of, strut_checks, value_in


def checks(section, N, length, steel="S355", **keys):
    return strut_checks(section, N, length, code="EN1993", steel=steel, **keys)


def test_jrc_2014_example_1():
    minor = checks(find("EN 10365", "HEB340"), 3326, 4335)["buckling.minor"]
    assert minor.values["chi"] == approx(0.691, abs=1e-3)
    assert minor.capacity.value == approx(4194e3, rel=1e-3)


def test_sci_p364_example_11():
    """Its χLT,mod comes from a critical moment worked out elsewhere, so the sums are made again with that."""
    section = with_properties(Section("rolled-i", 203.2, 203.6, 7.2, 11, 0, 0, 0, r=10.2))
    found = checks(section, 590, 5000, "S275", M=(30, 1), end_ratio=0.0)
    major, minor = found["interaction.major"], found["interaction.minor"]
    assert list(major.values) == ["k_yy", "k_zy", "k_yz", "k_zz"]
    assert list(major.values.values()) == approx([0.723, 0.779, 0.749, 1.249], abs=2e-3)
    more = 30e6 / value_in(major, "M_b_Rd") * (found["lateral"].values["chi"] / 0.94 - 1)
    assert major.ratio + major.values["k_yy"] * more == approx(0.632, abs=2e-3)
    assert minor.ratio + major.values["k_zy"] * more == approx(0.974, abs=2e-3)


def test_the_critical_moment_is_timoshenkos():
    found = checks(welded_i(300, 150, 8, 12), 1, 6000, "S235", M=(30, 0))["lateral"]
    flanges = 2 * 12 * 150**3 / 12
    EIz, EIw = 210_000 * (flanges + 276 * 8**3 / 12), 210_000 * flanges * 288**2 / 4
    GIt = 81_000 * (2 * 150 * 12**3 * (1 - 0.63 * 12 / 150) + 276 * 8**3) / 3
    assert value_in(found, "M_cr") == approx(
        math.pi / 6000 * math.sqrt(EIz * (GIt + math.pi**2 * EIw / 6000**2)), rel=2e-3
    )


@pytest.mark.parametrize(
    ("name", "steel", "expected"), [("IPE300", "S235", 2), ("HEA300", "S355", 3), ("IPE400", "S355", 4)]
)
def test_classes_in_compression(name, steel, expected):
    found = checks(find("EN 10365", name), 100, 3000, steel)
    assert max(found[wall].values["class"] for wall in ("web", "flange")) == expected


def test_class_4_is_named_and_never_passes():
    found = checks(welded_i(600, 300, 6, 16), 100, 3000)
    assert found["web"].status == "fail"
    assert (found["buckling.minor"].status, found["buckling.minor"].reason.key) == ("not_checked", "eurocode.class_4")


def test_a_bent_web_is_of_a_better_class():
    assert checks(find("EN 10365", "IPE400"), 100, 3000, M=(200, 0))["web"].values["class"] == 1


def test_the_reduced_plastic_moment_of_an_I():
    h, b, tw, tf = 300, 300, 12, 20
    area, modulus = 2 * b * tf + (h - 2 * tf) * tw, b * tf * (h - tf) + tw * (h - 2 * tf) ** 2 / 4
    n, a = 2000e3 / (area * 355), 1 - 2 * b * tf / area
    found = checks(welded_i(h, b, tw, tf), 2000, 1000, M=(200, 0))["bending"]
    assert found.ratio == approx(200e6 / (modulus * 355 * (1 - n) / (1 - a / 2)))


def test_high_shear_lowers_the_resistance_to_bending():
    section, shear = welded_i(300, 300, 12, 20), 260 * 12 * 355 / math.sqrt(3) / 1e3
    plain, sheared = (checks(section, 1, 1000, M=(200, 0), Q=(share * shear, 0)) for share in (0.5, 0.75))
    assert sheared["shear.major"].ratio == approx(0.75)
    assert sheared["bending"].ratio == approx(plain["bending"].ratio / 0.75)


def test_strength_falls_past_40_mm_and_takes_the_partial_factor():
    steel = basis_of("EN1993", {"eurocode": {"gamma_M0": 1.1}}, steel="S355").steel()
    assert steel.plate(np.array([40, 41])).Ry.value == approx([355 / 1.1, 335 / 1.1])
    assert np.isnan(steel.plate(81).Ry.value)


@pytest.mark.parametrize(("grade", "strength"), [("S235", 207.8), ("S275", 233.7), ("S355", 251.5)])
def test_the_design_shear_strength_of_a_weld(grade, strength):
    basis = basis_of("EN1993", steel=grade)
    plate = basis.steel().plate(12)
    assert Fillet("shaft.flange_weld", basis, plate, plate, 10).capacity == approx(7 * strength, rel=1e-3)


@pytest.mark.parametrize(
    ("rule", "greatest"),
    [("6.10", 135 + 1.5 * (80 + 0.6 * 40)), ("6.10ab", max(135 + 1.5 * (56 + 24), 0.85 * 135 + 1.5 * (80 + 24)))],
)
def test_combinations_of_en_1990(rule, greatest):
    cases = [
        {"kind": "permanent", "N": 100},
        {"kind": "short", "N": 80},
        {"kind": "short", "N": 40, "reversible": True, "psi": [0.6, 0.2, 0]},
    ]
    asked = column_of("EN1993", {"eurocode": {"combination": rule}}, steel="S355", N=None, cases=cases)
    forces = asked.scheme.loads.total(lambda case: case.N / 1e3)
    assert (forces.max(), forces.min()) == approx((greatest, 0.9 * 100 - 60))  # the least is in EQU
