"""A column's table of loads, its diagrams and its effective lengths, against sums and statics by hand."""

import json

import pytest
from pytest import approx

import stanchion
from stanchion.calc.structures.column.sizing import size_column
from tests.support.columns import PLAIN, column_of
from tests.support.load_tables import at_place, envelope_of, line_of, lines_of

CASES = [
    {"name": "dead", "kind": "permanent", "gamma_f": 1.1, "N": 300, "w_axial": 2, "loads": [{"level": 4000, "N": 50}]},
    {"name": "wind", "kind": "short", "gamma_f": 1.4, "w_major": 3, "loads": [{"level": 6000, "H_major": 5}]},
]


def sized(code="SP16", **keys):
    return size_column(*column_of(code, **{"height": 6000, "N": 500, "section": {"type": "rolled-i"}} | keys))


def test_the_sums_of_the_cases_are_the_reactions():
    column = sized(N=None, cases=CASES, gamma_n=1.1, ends="fixed-free", ends_minor="pinned-pinned")
    down, across = line_of(column.loads, "total.vertical"), line_of(column.loads, "total.horizontal")
    assert (down.characteristic, down.design) == approx((362e3, 362e3 * 1.1 * 1.1))
    assert (across.characteristic, across.design) == approx((23e3, 23e3 * 1.4 * 1.1))
    both = column.loads.combinations.index("1,1·dead + 1,4·wind")
    assert (column.statics.base.N[both], column.statics.base.Q_major[both]) == approx((down.design, across.design))


def test_a_case_without_a_factor_shows_that_of_the_eurocode():
    cases = [{key: value for key, value in case.items() if key != "gamma_f"} for case in CASES]
    table = sized("EN1993", steel="S275", N=None, cases=cases).loads
    assert [{line.gamma_f for line in group.lines if not line.is_total} for group in table.groups[:2]] == [
        {1.35},
        {1.5},
    ]


def test_the_loads_of_fittings_are_listed_and_reach_the_base():
    column = sized(gamma_n=1.2, fittings=[{"type": "bracket", "level": 4000, "N": 80}])
    assert [line.design for line in lines_of(column.loads, "column.N")] == approx([600e3, 96e3])
    assert line_of(column.loads, "total.vertical").design == approx(696e3) == column.statics.base.N.max()
    assert line_of(column.loads, "column.eccentric").design > 96e3 * column.shaft.section.h / 2


def test_of_many_combinations_those_that_govern_are_listed_and_the_inputs_keep_all():
    table = sized(N=None, combinations=[{"name": f"c{i}", "N": 300 + 10 * i} for i in range(20)]).loads
    listed = [line.design for line in lines_of(table, "column.N")]
    assert 490e3 in listed and len(listed) < 20 and "combinations" not in table.keys


def test_a_propped_column_under_wind_has_the_diagrams_of_the_handbook():
    major, minor = sized(ends="fixed-pinned", mu_major=0.7, w_major=8, ends_minor="pinned-pinned").figures()
    M, Q = envelope_of(major, "M"), envelope_of(major, "Q")
    assert (M.high[0], M.low.min(), M.high[-1]) == approx((8 * 6000**2 / 8, -9 * 8 * 6000**2 / 128, 0), abs=1e3)
    assert (Q.high[0], Q.high[-1]) == approx((5 * 8 * 6000 / 8, -3 * 8 * 6000 / 8))
    assert minor.envelopes == ()


def test_forces_jump_at_a_point_load():
    major, _ = sized(loads=[{"level": 2000, "N": 100, "H_major": 30}]).figures()
    assert at_place(envelope_of(major, "N"), 2000)[0] == approx([600e3, 500e3])
    assert at_place(envelope_of(major, "Q"), 2000)[0] == approx([20e3, -10e3])
    assert at_place(envelope_of(major, "M"), 2000)[0] == approx([-40e6, -40e6])


def test_a_force_that_may_reverse_is_drawn_both_ways():
    major, _ = sized(fittings=[{"type": "gusset", "level": 2000, "H": 30}]).figures()
    high, low = at_place(envelope_of(major, "M"), 2000)
    assert (*high, *low) == approx((40e6, 40e6, -40e6, -40e6))


def test_uplift_and_compression_share_the_diagram_of_a_column_that_is_not_bent():
    (both,) = sized(N=None, combinations=[{"N": 400}, {"N": -60}]).figures()
    (N,) = both.envelopes
    assert (N.kind, N.high.max(), N.low.min()) == ("N", 400e3, -60e3)


def test_the_moment_of_an_eccentric_cap_stands_on_the_scheme():
    major, _ = sized(cap={"type": "side", "reactions": [0, 1]}).figures()
    (moment,) = (each for each in major.actions if each.kind == "moment")
    assert moment.at == 6000 and moment.high == approx(envelope_of(major, "M").high[-1]) and moment.high > 0


@pytest.mark.parametrize("height", [6000, 15_000])
def test_the_result_has_the_effective_lengths_of_one_part(height):
    keys = PLAIN | {"height": height, "N": 500, "ends": "fixed-pinned", "mu_major": 0.8, "ends_minor": "pinned-pinned"}
    for member in json.loads(stanchion.check({"column": [keys]}).to_json())["members"]:
        assert member["lengths"] == [{"from": 0, "to": height, "major": approx(0.8 * height), "minor": height}]


def test_a_sum_takes_each_reversible_load_in_its_worse_sense():
    gussets = [
        {"type": "gusset", "level": 2000, "face": "+x", "N": -20, "H": 30},
        {"type": "gusset", "level": 4000, "face": "-x", "N": 10, "H": 30},
    ]
    column = sized(fittings=gussets, ends="fixed-free", ends_minor="pinned-pinned")
    down, across = line_of(column.loads, "total.vertical"), line_of(column.loads, "total.horizontal")
    assert (down.design, down.reversible) == (approx(530e3), False)
    assert (across.design, across.reversible) == (approx(60e3), True)
    assert (column.statics.base.N.max(), abs(column.statics.base.Q_major).max()) == approx((530e3, 60e3))


def test_a_scheme_names_a_given_mu_that_its_supports_do_not_explain():
    major, minor = (dict(figure.title.values).get("mu") for figure in sized(mu_major=1, mu_minor=0.5).figures())
    assert (major, minor) == (None, 0.5)
