"""What a column asks of whatever holds it."""

import math

import pytest
from pytest import approx

from stanchion.calc.structures.column.sizing import size_column
from tests.support.columns import by_id, column_of, value_in

L = 8000
ROLLED = {"height": L, "N": 500, "section": {"type": "rolled-i"}, "cap": {"type": "plate"}}
PLATES = {"type": "welded-i", "h": 500, "b": 200, "tw": 10, "tf": 12}
EUROPEAN = {"steel": "S355", "section": {"type": "rolled-i", "standard": "EN 10365", "name": "IPE 450"}}


def sized(code="SP16", **keys):
    asked = column_of(code, **ROLLED | keys)
    return size_column(*asked)


def restraint(column, plane, level):
    (found,) = (each for each in column.restraints if (each.plane, each.level) == (plane, level))
    return found


def rails(**keys):
    return [{"level": level, "plane": "minor", **keys} for level in (2000, 4000, 6000)]


def sentences(column):
    return " ".join(each.say("en") for each in column.requirements if each.subject == "restraint")


def test_a_restraint_takes_its_reaction_and_the_fictitious_shear():
    column = sized(w_minor=2, supports=[{"level": L / 2, "plane": "minor"}], base={"level": -600})
    phi, Ry = by_id(column, "shaft.buckling.minor").values["phi"], 240
    force = 5 / 8 * 2 * L + 7.15e-6 * (2330 - 206_000 / Ry) * 500e3 / phi
    assert restraint(column, "minor", L / 2).force == approx(force, rel=0.02)
    assert "At level +3.400 (4000 mm above" in sentences(column)


def test_under_the_eurocode_it_takes_a_hundredth_of_the_compression():
    column = sized("EN1993", **EUROPEAN, loads=[{"level": L, "H_major": 30}], supports=rails())
    assert restraint(column, "major", L).force == approx(30e3 + 5e3)


def test_springs_and_a_fixed_top_are_asked_for():
    spring = {"level": 3000, "plane": "major", "stiffness": 750}
    words = sentences(sized(ends="fixed-fixed", supports=[spring], mu_minor=0.5, N=900))
    assert "stiffness of at least 750 kN/m" in words
    assert "for a moment of 18 kN·m" in words and "Simply supported beams" in words  # 900·0.5·8/200


@pytest.mark.parametrize(
    ("ends", "mu", "levels"),
    [
        ("fixed-free", 0.7, [0, L]),
        ("fixed-free", 1.5, [0, L]),
        ("pinned-pinned", 0.5, [0, L / 2, L]),
        ("pinned-pinned", 0.25, [0, 2000, 4000, 6000, L]),
        ("fixed-free", 0.5, [0, L / 2, L]),
    ],
)
@pytest.mark.parametrize("plane", ["major", "minor"])
def test_a_mu_below_that_of_the_ends_asks_for_the_restraints_that_give_it(plane, ends, mu, levels):
    column = sized(ends=ends, N=100, **{f"mu_{plane}": mu})
    assert [each.level for each in column.restraints if each.plane == plane and each.sway == math.inf] == levels
    assert f"taken as {mu * L:.0f} mm" in sentences(column)


@pytest.mark.parametrize("keys", [{"ends": "fixed-pinned", "mu_major": 0.7}, {"mu_minor": 1}])
def test_the_mu_of_the_ends_asks_for_nothing_more(keys):
    assert "effective length" not in sentences(sized(**keys))


def test_a_cantilever_asks_only_for_its_foundation():
    column = sized(ends="fixed-free", N=50, height=4000, Q_major=5)
    assert {each.level for each in column.restraints} == {0}
    assert restraint(column, "major", 0).moment == approx(20e6)


def test_under_the_eurocode_a_rail_holds_against_twist_only_if_it_says_so():
    bent = EUROPEAN | {"N": 200, "M_major": 120}
    bare, railed, stayed = (sized("EN1993", **bent, supports=each) for each in ([], rails(), rails(twist=True)))
    assert by_id(railed, "shaft.lateral").ratio == approx(by_id(bare, "shaft.lateral").ratio)
    assert by_id(railed, "shaft.buckling.minor").ratio == approx(by_id(stayed, "shaft.buckling.minor").ratio)
    assert by_id(stayed, "shaft.lateral").ratio < 0.6 * by_id(bare, "shaft.lateral").ratio
    assert not restraint(railed, "minor", 4000).on_flange
    assert restraint(stayed, "minor", 4000).on_flange == approx(0.025 * (100e3 + 120e6 / 450))


@pytest.mark.parametrize("code", ["SP16", "SNiP"])
def test_under_the_russian_codes_a_railed_column_must_also_stand_as_a_beam(code):
    bent = {"section": PLATES, "N": 150, "M_major": 170}
    bare, railed, stayed = (sized(code, **bent, supports=each) for each in ([], rails(), rails(twist=True)))
    assert stayed.ok and not railed.ok
    assert by_id(railed, "shaft.out_of_plane").ok
    assert 1 < by_id(railed, "shaft.twisting").ratio <= by_id(bare, "shaft.out_of_plane").ratio


@pytest.mark.parametrize(("code", "steel", "check"), [("SP16", "С255", "twisting"), ("EN1993", "S355", "torsional")])
def test_rails_on_one_flange_let_an_i_twist_about_it(code, steel, check):
    column = sized(code, steel=steel, section=PLATES | {"tw": 14}, N=300, supports=rails())
    found = by_id(column, f"shaft.{check}")
    section, (E, G) = column.shaft.section, (206_000, 206_000 / 2.6) if code == "SP16" else (210_000, 81_000)
    stiffness = G * value_in(found, "I_t") + math.pi**2 * E * section.Iy * (488**2 / 4 + 250**2) / L**2
    assert value_in(found, "N_cr_T") == approx(stiffness / ((section.Ix + section.Iy) / section.A + 250**2), rel=2e-3)
