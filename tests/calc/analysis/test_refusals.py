"""Mechanisms, truss nodes that are none, and models that are described wrongly."""

import math
import pickle

import numpy as np
import pytest
from pytest import approx

from stanchion.calc.analysis import (
    HINGE,
    BadModel,
    Bar,
    Bow,
    Combination,
    Connection,
    Frame,
    LoadCase,
    Mechanism,
    Node,
    NodeLoad,
    NotSolved,
    PointLoad,
    Settlement,
    SpreadLoad,
    Support,
    Temperature,
    VaryingSection,
    buckling,
    elements,
    first_order,
    matrices,
    second_order,
)
from tests.support.frames import GIT, IPE, STEEL, L, braced_bay, cantilever, simple_beam

NOTHING = [LoadCase("none", [])]


@pytest.fixture(params=["dense", "sparse"], autouse=True)
def both_solvers(request, monkeypatch):
    if request.param == "sparse":
        monkeypatch.setattr(matrices, "DENSE_UP_TO", 0)


def mechanism(frame, *loads):
    with pytest.raises(Mechanism) as caught:
        first_order(frame, [LoadCase("case", loads)])
    return caught.value


def test_an_unloaded_sway_mechanism_is_named_in_both_languages():
    error = pickle.loads(pickle.dumps(mechanism(braced_bay(diagonals=()))))
    assert (error.node, error.direction) == ("B", "x")
    assert "node B is free to move along X" in str(error)
    assert "узел B свободно смещается вдоль оси X" in error.text.say("ru")


def test_a_beam_that_can_spin():
    assert mechanism(simple_beam([Support.pinned("A"), Support.pinned("B")])).direction == "rx"


def test_a_node_without_bars():
    frame = cantilever()
    assert mechanism(frame._replace(nodes=[*frame.nodes, Node("lost", 1, 2, 3)])).node == "lost"


def test_a_bar_that_slides_between_its_nodes():
    sliding = Connection(x=0)
    frame = simple_beam([Support.fixed("A"), Support.fixed("B")], start_connection=sliding, end_connection=sliding)
    assert "bar beam is free to move along its own x" in str(mechanism(frame))


@pytest.mark.parametrize("rise", [0, 1e-5])
@pytest.mark.parametrize("angle", [0, 0.7])
def test_three_hinges_in_a_line_or_all_but(rise, angle):
    c, s = math.cos(angle), math.sin(angle)
    nodes = [Node("A"), Node("M", 3000 * c - rise * s, z=3000 * s + rise * c), Node("B", L * c, z=L * s)]
    bars = [Bar(1, "A", "M", IPE, STEEL, end_connection=HINGE), Bar(2, "M", "B", IPE, STEEL)]
    error = mechanism(Frame(nodes, bars, [Support.pinned("A"), Support.pinned("B")], plane=True))
    assert (error.node, error.direction) == ("M", "z")


def test_a_spring_that_is_lost_in_rounding_holds_nothing():
    assert mechanism(simple_beam([Support.fixed("A")._replace(x=1e-9)])).direction == "x"


def tripod(start, end, warping=False):
    nodes = [Node("top", z=4000), Node(0, 3000), Node(1, -1500, 1500 * 3**0.5), Node(2, -1500, -1500 * 3**0.5)]
    bars = [Bar(leg, leg, "top", IPE, STEEL, start, end) for leg in range(3)]
    return Frame(nodes, bars, [Support.pinned(leg) for leg in range(3)], warping=warping)


@pytest.mark.parametrize("warping", [False, True])
@pytest.mark.parametrize("start", [HINGE, HINGE._replace(rx=0)])
@pytest.mark.parametrize("end", [HINGE, HINGE._replace(rx=0)])
def test_a_truss_node_is_a_mechanism_only_under_a_moment(start, end, warping):
    frame = tripod(start, end, warping)
    solved = first_order(frame, [LoadCase("case", [NodeLoad("top", (0, 0, -12e3))])])
    assert solved.along_all([0.5]).N.ravel() == approx([5e3] * 3)
    error = mechanism(frame, NodeLoad("top", (0, 0, -12e3), (0, 0, 1e3)))
    assert error.direction in ("rx", "ry", "rz")
    assert mechanism(frame, SpreadLoad(1, torque=1)).direction in ("rx", "ry", "rz")


def test_a_hinge_passes_torque_to_a_node_that_is_held():
    frame = cantilever(end_connection=HINGE)
    solved = first_order(frame, [LoadCase("case", [NodeLoad("B", moment=(1e5, 0, 0))])])
    assert solved.displacement("B")[0, 3] == approx(1e5 * L / GIT, rel=1e-5)


def test_a_moment_on_a_plane_truss_node():
    error = mechanism(braced_bay(), NodeLoad("C", moment=(0, 1e3, 0)))
    assert (error.node, error.direction) == ("C", "ry")


def test_reactions_that_miss_the_loads_are_refused(monkeypatch):
    monkeypatch.setattr(elements, "_STRETCHING", np.array([[1.0, -1], [-1, 1.01]]))
    with pytest.raises(NotSolved, match="do not balance"):
        first_order(cantilever(), [LoadCase("case", [NodeLoad("B", (1e3, 0, 0))])])


@pytest.mark.parametrize(
    ("frame", "words"),
    [
        (cantilever()._replace(nodes=[Node("A"), Node("B")]), "bar beam: its length is zero"),
        (cantilever(end_offset=(-L, 0, 0)), "its length is zero"),
        (cantilever(end_offset=(-2 * L, 0, 0)), "offsets overlap"),
        (cantilever()._replace(nodes=[Node("A")]), "node B: nothing has this name"),
        (cantilever()._replace(nodes=[Node("A"), Node("B", 1), Node("A", 2)]), "node A: this name is given twice"),
        (cantilever()._replace(nodes=[Node("A"), Node("B", math.nan)]), "node B: one of its values"),
        (cantilever()._replace(bars=[]), "no bars"),
        (cantilever(IPE._replace(Iz=0)), "above zero"),
        (cantilever(IPE._replace(A=math.nan)), "above zero"),
        (cantilever(VaryingSection(lambda x: IPE._replace(Iy=3000 - x))), "above zero"),
        (cantilever(VaryingSection(lambda x: IPE, [7000])), "beyond the bar"),
        (cantilever(VaryingSection(lambda x: IPE), tension_only=True), "one section"),
        (cantilever(z_axis=(1, 0, 0)), "runs along the bar"),
        (cantilever(z_axis=(0, 1, 0), plane=True), "leaves the plane"),
        (cantilever(plane=True)._replace(nodes=[Node("A"), Node("B", 1, 1)]), "leaves the plane"),
        (cantilever(plane=True, warping=True), "cannot have warping"),
        (cantilever(end_connection=Connection(ry=-1)), "negative"),
        (simple_beam([Support("A", math.nan)]), "not a number"),
        (simple_beam([Support.fixed("C")]), "node C"),
    ],
)
def test_a_bad_frame(frame, words):
    with pytest.raises(BadModel, match=words) as caught:
        first_order(frame, NOTHING)
    assert caught.value.text.say("ru").startswith("Ошибка")


@pytest.mark.parametrize("analysis", [first_order, second_order, buckling])
@pytest.mark.parametrize(
    ("load", "words"),
    [
        (PointLoad("beam", L + 1, (0, 0, 1)), "beyond the bar"),
        (PointLoad("beam", math.nan, (0, 0, 1)), "not a finite number"),
        (PointLoad("girder", 1), "bar girder"),
        (SpreadLoad("beam", (0, 0, 1), start=-1), "beyond the bar"),
        (SpreadLoad("beam", (0, 0, 1), start=20, end=10), "further along"),
        (SpreadLoad("beam", (0, 0, math.inf)), "not a finite number"),
        (SpreadLoad("beam", torque=1), "leaves the plane"),
        (NodeLoad("B", (0, 1, 0)), "leaves the plane"),
        (NodeLoad("B", (math.nan, 0, 0)), "not a finite number"),
        (NodeLoad("B", (1, 0)), "three numbers"),
        (PointLoad("beam", 1, (1, 0, 0, 0), (0, 0)), "three numbers"),
        (SpreadLoad("beam", -5), "three numbers"),
        (Settlement("B", (0, 0, 1)), "has no support"),
        (Temperature("beam", gradient_y=1), "leaves the plane"),
        (Bow("beam", z=1), "not a load"),
    ],
)
def test_a_bad_load(analysis, load, words):
    with pytest.raises(BadModel, match=words):
        analysis(cantilever(plane=True), [LoadCase("case", [load])])


def test_bad_combinations_and_places():
    with pytest.raises(BadModel, match="load case snow"):
        first_order(cantilever(), NOTHING, [Combination(1, {"snow": 1})])
    with pytest.raises(BadModel, match="combination 1"):
        first_order(cantilever(), NOTHING, [Combination(1, {"none": math.nan})])
    with pytest.raises(BadModel, match="beyond the bar"):
        first_order(cantilever(), NOTHING).along("beam", [L + 1])


def cranked_beam(rise):
    nodes = [Node("A"), Node("M", L / 2, z=rise), Node("B", L)]
    bars = [Bar(1, "A", "M", IPE, STEEL, HINGE), Bar(2, "M", "B", IPE, STEEL, end_connection=HINGE)]
    return Frame(nodes, bars, [Support.pinned("A"), Support.pinned("B")])


@pytest.mark.parametrize("force", [(0, 0, 0), (0, 0, -1e4), (0, 10, -1e4)])
def test_a_cranked_beam_that_can_fall_over_between_two_hinges(force):
    error = mechanism(cranked_beam(1000), NodeLoad("M", force))
    assert (error.node, error.direction) == ("M", "y")


@pytest.mark.parametrize("rise", [0, 0.5])
def test_a_straight_beam_between_two_hinges_only_spins(rise):
    solved = first_order(cranked_beam(rise), [LoadCase(1, [NodeLoad("M", (0, 0, -1e4))])])
    assert solved.reaction("A")[0, 2] == approx(5e3)


def test_a_link_that_is_too_stiff_is_named_and_the_advice_works():
    frame, load = cantilever(), NodeLoad("C", (0, 0, -1))
    link = Bar("link", "B", "C", IPE, STEEL._replace(E=1e8 * STEEL.E, G=1e8 * STEEL.G))
    linked = frame._replace(nodes=[*frame.nodes, Node("C", L + 50)], bars=[*frame.bars, link])
    assert "The cause may be bar link" in str(mechanism(linked, load))
    assert "The cause may be" not in str(mechanism(braced_bay(diagonals=())))
    offset = frame._replace(
        nodes=[Node("A"), Node("C", L + 50)], bars=[Bar(1, "A", "C", IPE, STEEL, end_offset=(-50, 0, 0))]
    )
    assert first_order(offset, [LoadCase(1, [load])]).reaction("A")[0, 4] == approx(-L - 50)
