"""Tension-only bars."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

from stanchion.calc.analysis import (
    HINGE,
    Bar,
    Connection,
    Frame,
    Imperfection,
    LoadCase,
    Mechanism,
    Node,
    NodeLoad,
    Section,
    Support,
    Temperature,
    Unstable,
    buckling,
    first_order,
    second_order,
)
from tests.support.frames import EA, IPE, STEEL, braced_bay


def case(H, P=0.0):
    return LoadCase(f"{H} and {P}", [NodeLoad("B", (H, 0, -P)), NodeLoad("C", (0, 0, -P))])


def test_each_direction_of_the_load_stretches_one_bar_of_a_cross():
    solved = first_order(braced_bay(), [case(8e3), case(-8e3), case(8, 5e5)])
    assert solved.along_all([0.5]).N[:, 3:, 0] == approx(np.array([[-1e4, 0], [0, -1e4], [-10, 0]]), abs=0.01)
    assert solved.slack[:, 3:].tolist() == [[False, True], [True, False], [False, True]]


def test_a_cross_that_gravity_slackens_is_no_mechanism():
    solved = first_order(braced_bay(), [case(0, 5e5)])
    assert solved.along_all([0.5]).N[0, :, 0] == approx([5e5, 0, 5e5, 0, 0], abs=0.01)
    assert solved.displacement("B")[0, 0] == approx(0, abs=1e-4)


@pytest.mark.parametrize("P", [0, 5e5])
def test_a_lone_diagonal_that_goes_slack_leaves_a_mechanism(P):
    first_order(braced_bay(["AC"]), [case(8e3, P)])
    with pytest.raises(Mechanism, match="go slack") as caught:
        first_order(braced_bay(["AC"]), [case(8e3, P), case(-50, P)])
    assert caught.value.direction == "x"
    assert "-50" in str(caught.value)


def test_cooling_prestresses_a_cross_and_warming_slackens_it():
    cases = [LoadCase(change, [Temperature(bar, change) for bar in ("AC", "DB")]) for change in (-20, 20)]
    give = 5000 / (STEEL.E * 300) + (0.6**2 * 3000 + 0.8**2 * 4000 / 2) / EA
    for analysis in (first_order, second_order):
        N = analysis(braced_bay(), cases).along("AC", 0).N
        assert N == approx([-20 * 1.2e-5 * 5000 / give, 0], rel=1e-3, abs=0.01)


@pytest.mark.parametrize("H", [0, 1, 8e3])
def test_buckling_counts_on_one_bar_of_a_cross(H):
    frame = braced_bay(area=10)
    stiffness = STEEL.E * 10 / 5000 * 0.8**2
    pull = H * 1.25 * 0.6**2 / 5000 - H * 0.75 / 3000
    assert buckling(frame, [case(H, 1e5)]).factors[0, 0] == approx(stiffness / (2e5 / 3000 - pull), rel=5e-3)


def test_buckling_does_not_count_on_a_lone_diagonal_without_tension():
    with pytest.raises(Mechanism, match="go slack"):
        buckling(braced_bay(["AC"]), [case(0, 1e5)])


@pytest.mark.parametrize("tilt", [0.005, -0.005])
def test_a_tilt_chooses_the_taut_bar_in_second_order(tilt):
    solved = second_order(braced_bay(), [case(0, 5e5)], imperfection=Imperfection(tilt))
    lean = abs(tilt + solved.displacement("B")[0, 0] / 3000)
    N = solved.along_all([0.5]).N[0, 3:, 0]
    assert N[:: 1 if tilt > 0 else -1] == approx([-1e6 * lean / 0.8, 0], rel=5e-3, abs=1e-6)


@pytest.mark.parametrize("seed", range(10))
def test_a_guyed_mast_agrees_with_a_trial_of_every_set_of_slack_bars(seed):
    chance = np.random.default_rng(seed)
    nodes = [Node("foot"), Node("top", z=6000), *(Node(n, *chance.uniform(-5000, 5000, 2)) for n in range(5))]
    supports = [Support.fixed("foot"), *(Support.pinned(n) for n in range(5))]
    mast, cases = (
        Bar("mast", "foot", "top", IPE, STEEL),
        [LoadCase(1, [NodeLoad("top", tuple(chance.normal(0, 1e4, 3)))])],
    )
    guys = [Bar(n, n, "top", Section(100, 1, 1, 1), STEEL, HINGE, HINGE._replace(rx=0)) for n in range(5)]
    solved = first_order(Frame(nodes, [mast, *(guy._replace(tension_only=True) for guy in guys)], supports), cases)
    directions = np.array([(-node.x, -node.y, 6000) for node in nodes[2:]])
    for taut in product([True, False], repeat=5):
        bars = [mast, *(guy for guy, kept in zip(guys, taut, strict=True) if kept)]
        moved = first_order(Frame(nodes, bars, supports), cases).displacement("top")[0]
        if tuple(directions @ moved[:3] > 0) == taut:
            assert solved.displacement("top")[0] == approx(moved, rel=1e-4, abs=1e-9)
            return
    pytest.fail("no set of slack bars is consistent")


def bay_on_weak_feet():
    """Return a braced bay whose feet alone could hold up only 67 kN."""
    frame = braced_bay()
    posts = [bar if bar.name == "beam" else bar._replace(start_connection=Connection()) for bar in frame.bars]
    return frame._replace(bars=posts, supports=[Support.pinned(node)._replace(ry=1e8) for node in "AD"])


def test_buckling_counts_on_a_cross_that_gravity_has_barely_slackened():
    slack, taut = buckling(bay_on_weak_feet(), [case(0, 5e5), case(50, 5e5)]).factors[:, 0]
    assert slack == approx(taut, rel=1e-3)
    assert slack > 10


def test_buckling_does_not_count_on_a_cross_that_hangs_loose():
    hot = LoadCase(1, [*case(0, 5e5).loads, Temperature("AC", 200), Temperature("DB", 200)])
    assert buckling(bay_on_weak_feet(), [hot]).factors[0, 0] == approx(2e8 / 3000 / 1e6, rel=0.01)


@pytest.mark.parametrize("tilt", [0, 1e-5, -1e-5])
def test_a_frame_sways_until_a_slack_cross_catches_it(tilt):
    solved = second_order(bay_on_weak_feet(), [case(0, 5e5)], imperfection=Imperfection(tilt))
    sway, gap = solved.displacement("B")[0, 0], 5e5 * 3000 / EA * 0.6 / 0.8
    assert abs(sway) == approx(gap, rel=0.1)
    assert solved.slack[0].sum() == 1
    with pytest.raises(Unstable):
        second_order(bay_on_weak_feet(), [case(0, 1.5e7)], imperfection=Imperfection(tilt))
