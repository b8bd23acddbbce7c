import pytest

from stanchion.calc.structures.column.problems import column_problems
from tests.support.columns import column_of


def case(name, kind, gamma_f=1.0, **keys):
    return {"name": name, "kind": kind, "gamma_f": gamma_f, "N": 100} | keys


def combined(*cases):
    return column_of(N=None, cases=cases).scheme.loads


def axial(*cases):
    return combined(*cases).total(lambda each: each.N / 1e3)


def test_the_greatest_force_ranks_the_loads_by_their_effect():
    long = [case(f"l{n}", "long", 1.2, N=n) for n in (40, 80)]
    short = [case(f"s{n}", "short", 1.4, N=n) for n in (10, 300, 20, 200)]
    forces = axial(case("g", "permanent", 1.1), *long, *short)
    assert forces.max() == pytest.approx(110 + 1.2 * (80 + 0.95 * 40) + 1.4 * (300 + 0.9 * 200 + 0.7 * 30))
    assert forces.min() == pytest.approx(90)


def test_cases_of_a_group_never_meet_and_a_reversible_one_acts_both_ways():
    winds = [case(name, "short", 1.4, group="wind", reversible=True) for name in "xy"]
    found = combined(case("g", "permanent", 1.1), *winds)
    assert not (found.design[:, 1] * found.design[:, 2]).any()
    assert len(found.names) == 10
    assert "0,9·g − 1,4·y" in found.names


def test_one_special_load_acts_at_a_time_with_short_loads_at_0_8():
    cases = [case("g", "permanent"), case("s", "short"), *(case(f"e{n}", "special", None, N=n) for n in (500, 400))]
    assert axial(*cases).max() == pytest.approx(100 + 80 + 500)


def test_service_values_carry_no_load_factor():
    found = combined(case("g", "permanent", 1.1), case("w", "short", 1.4))
    assert found.service.max(axis=0).tolist() == [1, 1]


@pytest.mark.parametrize(
    ("keys", "key", "reason"),
    [
        ({"N": None}, ("N",), "no_load"),
        ({"My": 10}, ("My",), "lone_My"),
        ({"Mx": 1, "My": 10, "Mz": 2}, ("Mx",), "Mx_and_Mz"),
        ({"Mx": 10, "M_major": 10}, ("Mx",), "two_spellings"),
        ({"M_major_base": 10}, ("M_major_base",), "pinned_base"),
        ({"M_minor": 5, "M_minor_top": 10}, ("M_minor_top",), "whole_and_ends"),
        ({"ends_minor": "pinned-free"}, ("ends_minor",), "mechanism"),
        ({"supports": [{"level": 7900, "plane": "major", "stiffness": 10}]}, ("supports", 0, "stiffness"), "held_end"),
        (
            {"ends": "fixed-free", "supports": [{"level": 0, "plane": "minor", "rotational_stiffness": 500}]},
            ("supports", 0, "rotational_stiffness"),
            "held_end",
        ),
        ({"loads": [{"level": 9000}]}, ("loads", 0, "level"), "level"),
        ({"combinations": [{"N": 10}]}, ("N",), "beside_list"),
        ({"N": None, "combinations": [{"N": -10}]}, ("combinations",), "no_compression"),
        ({"N": None, "combinations": [{"N": 10}, {"M_major": 3}]}, ("combinations", 1, "N"), "no_N"),
        ({"N": None, "cases": [case("g", "permanent", None)]}, ("cases", 0, "gamma_f"), "no_gamma_f"),
        ({"N": None, "cases": [case(str(n), "short", reversible=True) for n in range(30)]}, ("cases",), "too_many"),
    ],
)
def test_bad_loading_is_named(keys, key, reason):
    (problem,) = column_problems(*column_of(**keys))
    assert (problem.key, problem.reason.key) == (key, f"statics.problem.{reason}")
    assert problem.reason.say("ru") != problem.reason.say("en")
