"""Bar ends that slip across a compressed bar, in second order and in buckling."""

import math

import pytest
from pytest import approx

from stanchion.calc.analysis import (
    RIGID,
    Bar,
    Connection,
    Frame,
    Imperfection,
    LoadCase,
    Node,
    NodeLoad,
    Support,
    buckling,
    second_order,
)
from tests.support.frames import EI, IPE, STEEL, L

ROUND = IPE._replace(Iz=IPE.Iy)
WAYS = pytest.mark.parametrize(("plane", "slip", "axis"), [(True, "z", 0), (False, "z", 0), (False, "y", 1)])


def post(joint, plane, reverse, *supports):
    """Return a post on a fixed foot, whose upper half has this connection to the lower one."""
    upper = Bar(2, "B", "M", ROUND, STEEL, end_connection=joint) if reverse else Bar(2, "M", "B", ROUND, STEEL, joint)
    nodes = [Node("A"), Node("M", z=L / 2), Node("B", z=L)]
    return Frame(nodes, [Bar(1, "A", "M", ROUND, STEEL), upper], [Support.fixed("A"), *supports], plane)


@WAYS
@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize("tilt", [0, 0.005])
def test_the_axial_force_acts_on_the_slip_of_a_spring(plane, slip, axis, reverse, tilt):
    P, H, spring = 3e5, 1e3, 400.0
    cases = [LoadCase(1, [NodeLoad("B", (H * (1 - axis), H * axis, -P))])]
    frame = post(Connection(**{slip: spring}), plane, reverse)
    solved = second_order(frame, cases, imperfection=Imperfection(tilt * (1 - axis), tilt * axis))
    # In each half the shear V = H + P·slope is a harmonic. At the joint the moment jumps by P·V/spring.
    k, at_foot = math.sqrt(P / EI), H + P * tilt
    c, s = math.cos(k * L / 2), math.sin(k * L / 2)
    lever = s / (c * k) + P / spring
    M = at_foot * (s / k + c * lever) / (c - k * s * lever)
    assert abs(solved.reaction("A")[0, 4 - axis]) == approx(M, rel=1e-4)
    assert H * L + P * (solved.displacement("B")[0, axis] + tilt * L) == approx(M, rel=1e-4)


@WAYS
@pytest.mark.parametrize("reverse", [False, True])
def test_a_spring_across_a_post_lowers_its_critical_load(plane, slip, axis, reverse):
    P = 5e5
    k = math.sqrt(P / EI)
    spring = P * k * math.tan(k * L) / 2
    found = buckling(post(Connection(**{slip: spring}), plane, reverse), [LoadCase(1, [NodeLoad("B", (0, 0, -P))])])
    assert found.factors[0, 0] == approx(1, rel=1e-4)


@WAYS
def test_a_free_slip_is_the_limit_of_a_soft_spring(plane, slip, axis):
    cases, held = [LoadCase(1, [NodeLoad("M", (1e3 * (1 - axis), 1e3 * axis, 0)), NodeLoad("B", (0, 0, -2e5))])], RIGID
    free, soft = (post(Connection(**{slip: k}), plane, False, Support("B", held, held)) for k in (0, 1e-3))
    assert second_order(free, cases).reactions == approx(second_order(soft, cases).reactions, rel=1e-3, abs=1)
    assert buckling(free, cases).factors == approx(buckling(soft, cases).factors, rel=1e-4)
