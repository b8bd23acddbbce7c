"""The formulas against the codes' own tables."""

import numpy as np
import pytest
from pytest import approx

from stanchion.calc.codes.snip.code import SNiP
from stanchion.calc.codes.sp16 import buckling
from stanchion.calc.codes.sp16.code import SP16
from stanchion.calc.core.formula import given
from tests.support.columns import basis_of

# SP 16, table Д.1: λ̄, then φ on curves a, b and c.
TABLE_D1 = [
    (0.4, 1.000, 1.000, 0.984),
    (0.6, 0.994, 0.986, 0.956),
    (1.0, 0.968, 0.948, 0.901),
    (2.0, 0.877, 0.826, 0.744),
    (3.0, 0.704, 0.643, 0.562),
    (3.8, 0.526, 0.487, 0.430),
    (4.4, 0.393, 0.392, 0.351),
    (5.0, 0.304, 0.304, 0.289),
    (5.8, 0.226, 0.226, 0.226),
    (10.0, 0.076, 0.076, 0.076),
]


@pytest.mark.parametrize(("column", "curve"), [(1, "a"), (2, "b"), (3, "c")])
def test_phi_follows_table_d1(column, curve):
    table = np.array(TABLE_D1)
    assert buckling.phi(given("lambda_bar", table[:, 0]), curve).value == approx(table[:, column], abs=6e-4)


def test_phi_of_snip():
    phi = SNiP().phi(given("lambda_bar", np.array([1.0, 2, 3, 4, 5])), given("R_y", 240), "b")
    assert phi.value == approx([0.933, 0.812, 0.627, 0.435, 332 / (25 * 46)], abs=5e-4)


@pytest.mark.parametrize(
    ("lambda_bar", "m_ef", "expected"),
    [(2, 1, 0.536), (5.5, 20, 0.051), (2.25, 2.25, (0.397 + 0.352 + 0.357 + 0.317) / 4), (0.2, 0.01, 0.967)],
)
def test_phi_e_follows_table_d3(lambda_bar, m_ef, expected):
    assert SP16().phi_e(lambda_bar, m_ef) == approx(expected)


def test_phi_e_is_never_extrapolated():
    assert np.isnan(SP16().phi_e(6, 7))
    assert SNiP().phi_e(6, 7) == approx(0.096)
    assert np.isnan(SNiP().phi_e(14.1, 1))
    assert np.isnan(SNiP().phi_e(1, 20.1))


@pytest.mark.parametrize(
    ("kind", "ratio", "m", "lambda_bar", "expected"),
    [
        ("web plane", 0.5, 2, 3, 1.75 - 0.2 - 0.02 * 3 * 3),
        ("web plane", 0.75, 8, 3, (1.25 + 1.4 - 0.06) / 2),
        ("web plane", 3, 2, 6, 1.3),
        ("flange plane", 0.1, 2, 3, 0.75 + 0.1 + 0.01 * 3 * 3),
        ("pipe", 1, 1, 2, 1.35 - 0.05 - 0.01 * 4 * 2),
    ],
)
def test_eta_follows_table_d2(kind, ratio, m, lambda_bar, expected):
    assert buckling.eta(kind, ratio, m, lambda_bar) == approx(expected)


@pytest.mark.parametrize(
    ("code", "grade", "product", "t", "Ry"),
    [
        ("SP16", "С255", "plate", 20, 240),
        ("SP16", "С255", "plate", 22, 230),
        ("SP16", "С355", "plate", 16, 350),
        ("SP16", "С355", "plate", 18, 340),
        ("SP16", "С355", "shape", 12, 350),
        ("SP16", "С355", "parallel-flange", 12, 345),
        ("SP16", "С255Б", "parallel-flange", 70, 220),
        ("SP16", "С255Б", "plate", 30, 230),
        ("SNiP", "С345", "plate", 12, 315),
        ("SNiP", "С245", "parallel-flange", 25, 230),
    ],
)
def test_strength_follows_product_and_thickness(code, grade, product, t, Ry):
    assert basis_of(code, steel=grade).steel().strength(product, t).Ry.value == Ry


def test_a_thickness_that_the_grade_lacks_has_no_strength_unless_one_is_given():
    assert np.isnan(basis_of(steel="С245").steel().plate(25).Ry.value)
    assert np.isnan(basis_of(steel="С245", strength={"Rwf": 185}).steel().plate(25).Ry.value)
    strength = basis_of(steel="С245", strength={"Ry": 240}).steel().plate(25)
    assert (strength.Ry.value, strength.Rs.value) == approx((240, 139.2))
