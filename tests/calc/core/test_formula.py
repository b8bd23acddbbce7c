import numpy as np
import pytest

from stanchion.calc.core.check import Rule, governing, passing, record_all
from stanchion.calc.core.formula import given, let, sqrt, where
from stanchion.calc.wording import text


def rule(demand, capacity=1.0, **keys):
    return Rule("shaft.room", "practice", given("a", np.array(demand)), given("b", np.array(capacity)), **keys)


def test_a_record_keeps_the_worst_combination_and_only_the_branch_that_it_took():
    x = given("x", np.array([1.0, 9.0, 4.0]))
    y = let("y", where(x.value > 5, sqrt(x) * given("taken", 2.0), given("other", 1.0) * x))
    check = Rule("shaft.room", "practice", y, given("limit", 8.0)).record(["a", "b", "c"])
    assert (check.ratio, check.combination) == (0.75, "b")
    assert [(term.name, term.value) for term in check.named_terms()] == [("x", 9), ("taken", 2), ("y", 6), ("limit", 8)]


def test_a_case_without_a_value_never_passes():
    unknown = rule([0.1, np.nan])
    assert (unknown.record().status, unknown.record().ratio) == ("not_checked", None)
    assert not passing([unknown]).any()


@pytest.mark.parametrize("capacity", [0.0, -1.0])
def test_a_demand_that_nothing_resists_fails(capacity):
    assert rule([0.1], capacity).record().status == "fail"


def test_a_case_to_which_a_rule_does_not_apply_is_passed_over():
    assert rule([0.5, np.nan, 7], applies=np.array([True, False, False])).record().ratio == 0.5
    assert record_all([rule([7.0], applies=False)]) == ()


def test_advice_warns_and_blocks_nothing():
    advice = rule([2.0], warning=text("shaft.weak_consumable"))
    assert advice.record().status == "warning"
    assert passing([advice]).all()


def test_a_rule_of_size_governs_only_when_it_fails():
    load, tight, broken = rule([0.8]).record(), *(rule([ratio], detailing=True).record() for ratio in (1.0, 1.1))
    assert governing([load, tight]) is load
    assert governing([load, tight, broken]) is broken
