"""The bar model against the closed forms of the strength of materials."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

import stanchion
from stanchion.calc.members.forces import Applied
from stanchion.calc.sections.section import welded_i
from stanchion.calc.structures.column import analysis
from tests.support.columns import PLAIN, column_of

L = 6000
SECTION = welded_i(400, 300, 8, 12)
EI = 206_000 * SECTION.Ix


def statics(section=SECTION, **keys):
    return analysis.ColumnAnalysis(column_of(height=L, **keys).scheme, SECTION).of(section)


def support(level, plane="major", **keys):
    return {"level": level, "plane": plane, **keys}


@pytest.mark.parametrize(
    ("ends", "mu"),
    [("pinned-pinned", 1), ("fixed-pinned", 0.69916), ("fixed-fixed", 0.5), ("fixed-free", 2), ("fixed-sliding", 1)],
)
def test_the_analysis_gives_eulers_lengths(ends, mu):
    assert statics(ends=ends, supports=[support(0)]).major.mu == pytest.approx(mu, rel=2e-4)
    assert statics(ends=ends).major.mu == pytest.approx(mu, rel=2e-3)


@pytest.mark.parametrize(("k", "mu"), [(15, 2.133), (20, 2.100), (30, 2.067)])
def test_a_cantilever_on_a_spring(k, mu):
    spring = support(0, rotational_stiffness=k * EI / L / 1e6)
    found = statics(ends="pinned-free", ends_minor="pinned-pinned", supports=[spring]).major
    assert found.base_fixed
    assert found.mu == pytest.approx(math.pi / brentq(lambda x: x * math.tan(x) - k, 0.1, 1.57), rel=1e-5)
    assert found.mu == pytest.approx(mu, abs=6e-4)


def test_a_spring_at_the_top_of_a_pinned_bar_buckles_at_k_l():
    k = 0.25 * math.pi**2 * EI / L**3
    found = statics(ends="pinned-free", ends_minor="pinned-pinned", supports=[support(L, stiffness=k)])
    assert found.major.mu == pytest.approx(2, rel=1e-6)


def test_a_middle_spring_braces_fully_from_16_pi2_EI_over_L3():
    full = 16 * math.pi**2 * EI / L**3
    weak, strong = (statics(supports=[support(L / 2, stiffness=share * full)]).major.mu for share in (0.9, 1.01))
    assert weak > 0.515
    assert strong == pytest.approx(0.5, rel=1e-4)


@pytest.mark.parametrize(("ends", "critical"), [("fixed-free", 7.837), ("pinned-pinned", 18.569)])
def test_load_spread_along_the_height_has_timoshenkos_critical_value(ends, critical):
    found = statics(ends=ends, N=None, combinations=[{"N": 0, "w_axial": 100}])
    assert found.shaft.N == pytest.approx(600e3)
    assert found.major.mu == pytest.approx(math.pi / math.sqrt(critical), rel=4e-3)


@pytest.mark.parametrize(
    ("ends", "peak", "base", "shear", "sway"),
    [
        ("pinned-pinned", 1 / 8, 0, 1 / 2, 5 / 384),
        ("fixed-free", 1 / 2, 1 / 2, 1, 1 / 8),
        ("fixed-pinned", 1 / 8, 1 / 8, 5 / 8, 1 / 184.63),
        ("fixed-fixed", 1 / 12, 1 / 12, 1 / 2, 1 / 384),
    ],
)
def test_a_spread_load_gives_the_beam_formulas(ends, peak, base, shear, sway):
    found = statics(ends=ends, w_major=5)
    assert found.shaft.M_major == pytest.approx(peak * 5 * L**2)
    assert found.on_foundation.M_major == pytest.approx(base * 5 * L**2)
    assert found.base.Q_major == pytest.approx(shear * 5 * L)
    assert found.rules[0].demand.value == pytest.approx(sway * 5 * L**4 / EI, rel=1e-3)
    assert not np.any(found.shaft.M_minor)


def test_a_peak_between_nodes_is_found():
    # With an end moment M, the peak is (wL/2 + M/L)²/(2w).
    found = statics(w_major=5, M_major_top=-7)
    assert found.shaft.M_major == pytest.approx((5 * L / 2 + 7e6 / L) ** 2 / 10)


def test_point_loads_on_a_cantilever():
    found = statics(ends="fixed-free", N=100, loads=[{"level": 4000, "N": 50, "H_minor": 10, "M_major": 20}])
    assert (found.top.N, found.base.N) == (100e3, 150e3)
    base = found.on_foundation
    assert (base.M_minor, base.M_major, base.Q_minor) == pytest.approx((40e6, 20e6, 10e3))
    assert (found.at(5000).N, found.at(5000).M_major, found.at(1000).N) == (100e3, 0, 150e3)


def test_a_moment_over_the_whole_shaft_goes_to_a_fixed_end_only():
    for ends, base, top in (("pinned-pinned", 0, 0), ("fixed-free", 1, 0), ("fixed-fixed", 1, 1)):
        found = statics(ends=ends, M_major=30, Q_major=8, gamma_n=1.1)
        assert (found.shaft.M_major, found.base.M_major, found.top.M_major) == pytest.approx(
            (33e6, base * 33e6, top * 33e6)
        )
        assert found.base.Q_major == found.top.Q_major == pytest.approx(8.8e3)


def test_end_moments_bring_their_shear_and_the_middle_third():
    found = statics(ends="fixed-pinned", M_major_base=-60, M_major_top=90)
    assert found.shaft.Q_major == pytest.approx(150e6 / L)
    assert found.major.M_lateral == pytest.approx(45e6)
    assert found.major.end_ratio == pytest.approx(-2 / 3)
    assert statics(M_major_top=90).major.M_lateral == pytest.approx(60e6)
    assert statics(M_major_top=90, mu_minor=0.5).major.M_lateral == pytest.approx(90e6)


@pytest.mark.parametrize("moments", [{"Mx": 30, "My": 5}, {"My": 30, "Mz": 5}])
def test_lettered_pairs_name_the_axes(moments):
    found = statics(**moments).shaft
    assert (found.M_major, found.M_minor) == (30e6, 5e6)


def test_balanced_brackets_are_also_loaded_one_at_a_time(monkeypatch):
    brackets = [Applied(L, 100e3, side * 30e6) for side in (-1, 1)]
    monkeypatch.setattr(analysis, "fitting_loads", lambda fittings, section: brackets)
    found = statics(ends="fixed-free", N=500)
    assert found.base.N == pytest.approx([700e3, 500e3])
    assert np.abs(found.on_foundation.M_major) == pytest.approx([30e6, 30e6])


def test_many_sections_at_once_agree_with_each_alone():
    many = welded_i(np.array([[300.0], [470.0], [800.0]]), 300, 8, 12)
    keys = {"ends": "fixed-free", "w_major": 5, "supports": [support(L, stiffness=900)]}
    together = statics(many, **keys)
    for row in range(3):
        alone = statics(many.one(row), **keys)
        assert together.major.mu[row] == pytest.approx(alone.major.mu, rel=1e-3)
        assert together.base.M_major[row] == pytest.approx(alone.base.M_major, rel=1e-3)


@pytest.mark.parametrize(
    ("code", "steel", "E", "tilt"),
    [("SP16", "С255", 206_000, 0), ("SNiP", "С255", 206_000, 0), ("EN1993", "S355", 210_000, 2 / math.sqrt(6) / 200)],
)
def test_a_cantilevers_base_takes_its_deflection_and_its_tilt_too(code, steel, E, tilt):
    keys = {"ends": "fixed-free", "steel": steel, "code": code}
    push, stiffness = [{"level": L, "H_major": 20}], E * SECTION.Ix
    euler = math.pi**2 * stiffness / (2 * L) ** 2
    found = statics(N=0.4 * euler / 1e3, loads=push, **keys)
    k, H = math.sqrt(0.4 * euler / stiffness), 20e3 + tilt * 0.4 * euler
    assert found.base.M_major == pytest.approx(H * L / 0.6)
    assert found.base.M_major > H * math.tan(k * L) / k
    assert found.shaft.M_major == pytest.approx(20e3 * L)
    assert found.on_foundation.M_major == pytest.approx(H * L / 0.6 if tilt else 20e3 * L)
    stocky = statics(N=0.09 * euler / 1e3, loads=push, **keys)
    assert stocky.base.M_major == pytest.approx((20e3 + tilt * 0.09 * euler) * L)
    assert statics(N=0.4 * euler / 1e3, M_major=50, **keys).base.M_major == pytest.approx(50e6)


def test_the_tilt_alone_is_the_least_moment_of_a_slender_cantilever():
    euler = math.pi**2 * 210_000 * SECTION.Ix / (2 * L) ** 2
    found = statics(N=0.7 * euler / 1e3, ends="fixed-free", steel="S355", code="EN1993")
    assert found.major.least_eccentricity(L) == pytest.approx(2 / math.sqrt(6) / 200 * L / 0.3)


def test_a_spread_axial_load_is_read_at_the_very_level():
    assert statics(N=100, w_axial=30).at(3210).N == pytest.approx(100e3 + 30 * (L - 3210))


@pytest.mark.parametrize("level", [2, 3001, L - 3.4, L - 7])
def test_a_load_very_near_a_support_or_another_load_costs_no_accuracy(level):
    loads = [{"level": f"{level} mm", "H_major": 10, "N": 50}, {"level": 3000, "H_major": 4}]
    found = statics(ends="fixed-free", N=100, loads=loads).on_foundation
    assert found.M_major == pytest.approx(10e3 * round(level) + 4e3 * 3000, rel=1e-9)
    assert found.Q_major == pytest.approx(14e3, rel=1e-9)


def test_a_column_that_is_nearly_a_mechanism_is_not_checked_and_says_why():
    def on_springs(stiffness):
        supports = [support(L, plane, stiffness=stiffness) for plane in ("major", "minor")]
        column = PLAIN | {"height": L, "N": 300, "ends": "pinned-free", "supports": supports}
        return stanchion.check({"column": [column]}, language="en").members[0]

    weak = on_springs(1e-9)
    assert weak.governing.status == "not_checked" and "raise the stiffness" in weak.governing.reason
    assert on_springs(2000).ok


def test_a_spring_a_hair_under_a_free_top_acts_as_one_at_the_top():
    near, at = (statics(ends="fixed-free", N=300, supports=[support(z, stiffness=50)]) for z in (L - 2, L))
    assert near.major.mu == pytest.approx(at.major.mu, rel=1e-3)
