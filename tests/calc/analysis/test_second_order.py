"""Second order against closed forms."""

import math
from importlib import import_module

import numpy as np
import pytest
from pytest import approx

from stanchion.calc.analysis import (
    BadModel,
    Bar,
    Bow,
    Combination,
    Imperfection,
    LoadCase,
    Material,
    Node,
    NodeLoad,
    NotSolved,
    PointLoad,
    Settlement,
    SpreadLoad,
    Support,
    Unstable,
    second_order,
)
from tests.support.frames import EI, EIZ, IPE, STEEL, L, cantilever, portal, simple_beam

EULER = math.pi**2 * EI / L**2


def pressed(P, *loads):
    return [LoadCase("case", [NodeLoad("B", (-P, 0, 0)), *loads])]


def post(**options):
    return cantilever(**options)._replace(nodes=[Node("A"), Node("B", z=L)])


@pytest.mark.parametrize("axis", ["y", "z"])
def test_a_bow_grows_by_the_known_factor(axis):
    P = 0.6 * EULER * (1 if axis == "z" else EIZ / EI)
    bowed = Imperfection(bows=[Bow("beam", **{axis: 20})])
    bar = second_order(simple_beam(plane=axis == "z"), pressed(P), imperfection=bowed).along("beam", [0, 2000])
    moment, shear, deflection = (bar.My, bar.Qz, bar.w) if axis == "z" else (bar.Mz, bar.Qy, bar.v)
    assert deflection[0, 1] == approx(20 * 1.5 * math.sin(math.pi / 3), rel=1e-3)
    assert moment[0, 1] == approx(-P * 20 * 2.5 * math.sin(math.pi / 3), rel=1e-3)
    assert shear[0, 0] == approx(-P * 20 * 2.5 * math.pi / L, rel=1e-3)


def test_each_row_has_its_own_tilt():
    P, cases = 0.15 * EULER * EIZ / EI, [LoadCase("down", [NodeLoad("B", (0, 0, -1))])]
    rows = [Combination(name, {"down": P}) for name in ("x", "y")]
    solved = second_order(post(), cases, rows, [Imperfection(tilt_x=0.005), Imperfection(tilt_y=-0.005)])
    major, minor = (P * 0.005 * math.tan(L * math.sqrt(P / each)) / math.sqrt(P / each) for each in (EI, EIZ))
    assert solved.reaction("A")[0, :5] == approx([0, 0, P, 0, -major], rel=1e-4, abs=1e-3)
    assert solved.reaction("A")[1, :5] == approx([0, 0, P, -minor, 0], rel=1e-4, abs=1e-3)
    with pytest.raises(BadModel, match="number of imperfections"):
        second_order(post(), cases, rows, [Imperfection()])


@pytest.mark.parametrize("plane", [True, False])
def test_a_rigid_offset_leans_and_sways_as_a_stiff_bar_does(plane):
    cases, tilt = [LoadCase(1, [NodeLoad("B", (1e3, 0, -4e4))])], Imperfection(0.005, 0 if plane else 0.003)
    with_offset = post(plane=plane, end_offset=(0, 0, -2000))
    bars = [Bar(1, "A", "M", IPE, STEEL), Bar(2, "M", "B", IPE, Material(2e9, 1e9))]
    with_bar = with_offset._replace(nodes=[*with_offset.nodes, Node("M", z=4000)], bars=bars)
    one, other = (second_order(frame, cases, imperfection=tilt, divisions=4) for frame in (with_offset, with_bar))
    assert one.reaction("A")[0, :5] == approx(other.reaction("A")[0, :5], rel=1e-3, abs=1)
    assert one.displacement("B")[0, :2] == approx(other.displacement("B")[0, :2], rel=1e-3)


@pytest.mark.parametrize("share", [0.9, -3.0])
def test_a_point_load_on_a_bar_in_compression_or_tension(share):
    k, a = np.sqrt(complex(share * EULER / EI)), 2100
    solved = second_order(simple_beam(plane=True), pressed(share * EULER, PointLoad("beam", a, (0, 0, -1e3))))
    x = np.array([500, 1234, a])
    exact = 1e3 * np.sin(k * (L - a)) * np.sin(k * x) / (k * np.sin(k * L))
    assert solved.along("beam", x).My[0] == approx(exact.real, rel=1e-3)


def test_the_end_moment_of_a_slender_bar_in_strong_tension():
    frame, k = simple_beam([Support.fixed("A"), Support.fixed("B")._replace(x=0)], plane=True), 60 / L
    solved = second_order(frame, pressed(-EI * k**2, SpreadLoad("beam", (0, 0, -1))))
    assert solved.along("beam", [0, L / 2]).My[0] == approx([(1 - 30 / math.tanh(30)) / k**2, 1 / k**2], rel=5e-3)


def test_a_shifted_foot_and_a_turned_foot_of_a_post():
    P = 0.1 * EULER
    cases = [LoadCase(1, [NodeLoad("B", (0, 0, -P)), Settlement("A", (30, 0, 0), (0, 0.002, 0))])]
    k = math.sqrt(P / EI)
    assert second_order(post(plane=True), cases).displacement("B")[0, 0] == approx(30 + 0.002 * math.tan(k * L) / k)


@pytest.mark.parametrize("share", [1.001, 3, 4.5, 50])
def test_a_load_beyond_the_critical_one_gives_no_number(share):
    with pytest.raises(Unstable, match="reaches the critical load"):
        second_order(simple_beam(plane=True), pressed(share * EULER))


def test_a_load_beyond_the_critical_moment_gives_no_number():
    with pytest.raises(Unstable):
        second_order(simple_beam(warping=True), [LoadCase(1, [SpreadLoad("beam", (0, 0, -30))])])


def test_an_iteration_that_is_cut_short_gives_no_number(monkeypatch):
    monkeypatch.setattr(import_module("stanchion.calc.analysis.second_order"), "_ITERATIONS", 1)
    with pytest.raises(NotSolved, match="does not converge"):
        second_order(portal(), [LoadCase(1, [NodeLoad("B", (5e4, 0, -3e6))])])
