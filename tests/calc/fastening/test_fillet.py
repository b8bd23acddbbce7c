from typing import get_args

import numpy as np
import pytest
from pytest import approx

from stanchion.calc.codes.consumables import WELD_METALS
from stanchion.calc.core.check import record_all
from stanchion.calc.core.formula import given
from stanchion.calc.design.project import Electrode, Wire
from stanchion.calc.fastening.fillet import Fillet
from tests.support.columns import basis_of


def fillet(first, second, leg=np.nan, code="SP16", one_sided=False, **keys):
    basis = basis_of(code, **keys)
    return Fillet("shaft.flange_weld", basis, basis.steel().plate(first), basis.steel().plate(second), leg, one_sided)


@pytest.mark.parametrize(("leg", "beta_f", "beta_z"), [(8, 0.9, 1.05), (12, 0.8, 1.0), (13, 0.7, 1.0)])
def test_both_sections(leg, beta_f, beta_z):
    metal, fusion, *_ = record_all(fillet(16, 16, leg).rules(given("q", 1000.0)))
    assert metal.ratio == approx(1000 / (beta_f * leg * 215))
    assert fusion.ratio == approx(1000 / (beta_z * leg * 0.45 * 370))


@pytest.mark.parametrize(
    ("code", "thin", "thick", "one_sided", "leg"),
    [
        ("SP16", 10, 10, False, 4),
        ("SP16", 12, 20, False, 10),
        ("SP16", 12, 20, True, 12),
        ("SP16", 10, 25, False, 7),
        ("SP16", 6, 40, False, 7),
        ("SNiP", 12, 20, False, 6),
    ],
)
def test_least_leg(code, thin, thick, one_sided, leg):
    assert fillet(thin, thick, code=code, one_sided=one_sided).least_leg.value == leg


def test_the_leg_grows_with_the_flow_and_stops_at_the_greatest():
    assert list(fillet(10, 10).sized(np.array([0, 1000, 1500, 5000])).leg) == [4, 6, 10, 12]
    assert [check.ok for check in record_all(fillet(10, 10, 14).rules())] == [True, False]


def test_a_side_weld_counts_only_up_to_its_limit():
    weld = fillet(25, 40, 10)
    assert weld.design_length(given("l", 900.0)).value == 890
    assert weld.design_length(given("l", 900.0), side=True).value == approx(680)


def test_every_consumable_has_a_strength():
    assert {*get_args(Wire), *get_args(Electrode)} == set(WELD_METALS)


def test_an_odd_leg_is_taken_only_where_no_even_one_is_allowed():
    assert [fillet(thin, 25).sized().leg for thin in (10, 6)] == [8, 7]
