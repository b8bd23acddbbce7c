"""First order against closed forms."""

import numpy as np
import pytest
from pytest import approx

from stanchion.calc.analysis import (
    Combination,
    Connection,
    LoadCase,
    Node,
    NodeLoad,
    PointLoad,
    Settlement,
    SpreadLoad,
    Support,
    Temperature,
    VaryingSection,
    first_order,
)
from tests.support.frames import EA, EI, EIZ, GIT, IPE, STEEL, L, cantilever, simple_beam


@pytest.mark.parametrize("plane", [True, False])
def test_a_simple_beam_under_a_spread_and_a_point_load(plane):
    cases = [LoadCase("q", [SpreadLoad("beam", (0, 0, -10))]), LoadCase("F", [PointLoad("beam", 2000, (0, 0, -9e3))])]
    solved = first_order(simple_beam(plane=plane), cases)
    x = np.linspace(0, L, 7)
    spread = solved.along("beam", x)
    assert spread.My[0] == approx(5 * x * (L - x), abs=1e-3)
    assert spread.w[0] == approx(-10 * x * (L**3 - 2 * L * x**2 + x**3) / (24 * EI), abs=1e-9)
    sides = solved.along("beam", [2000, 2000], before=[True, False])
    assert sides.Qz[1] == approx([6e3, -3e3])
    assert sides.w[1] == approx(-9e3 * 2000**2 * 4000**2 / (3 * EI * L))
    assert solved.reaction("A")[:, 2] == approx([30e3, 6e3])


def one(frame, *loads):
    return first_order(frame, [LoadCase("case", loads)])


def test_a_diagram_has_both_sides_of_a_point_load():
    diagram = one(simple_beam(), PointLoad("beam", 3000, (0, 0, -8e3), (0, 6e6, 0))).diagram("beam", steps=4)
    assert diagram.x == approx([0, 1500, 3000, 3000, 4500, 6000])
    assert diagram.Qz[0] == approx([3e3, 3e3, 3e3, -5e3, -5e3, -5e3])
    assert diagram.My[0] == approx([0, 4.5e6, 9e6, 15e6, 7.5e6, 0], abs=1e-3)


def test_the_signs_of_forces_in_a_cantilever():
    root = one(cantilever(), NodeLoad("B", (-5, 2, 3), (7, 0, 0))).along("beam", 0)
    assert np.ravel(root[1:7]) == approx([5, -2, -3, 7, 3 * L, 2 * L])


def test_a_triangular_load_on_a_beam_with_fixed_ends():
    solved = one(simple_beam([Support.fixed("A"), Support.fixed("B")]), SpreadLoad("beam", q_end=(0, 0, -10)))
    assert solved.along("beam", [0, L]).My[0] == approx([-10 * L**2 / 30, -10 * L**2 / 20])
    assert solved.along("beam", L / 2).w[0] == approx(-10 * L**4 / (768 * EI))


def test_a_load_on_part_of_a_bar_equals_the_sum_of_many_point_loads():
    frame = cantilever(IPE._replace(Ay=2000, Az=1500))
    q, q_end, shares = np.array([1.0, 2, -3]), np.array([4.0, -1, -8]), (np.arange(400) + 0.5) / 400
    spread = SpreadLoad("beam", tuple(q), tuple(q_end), 1000, 5000, torque=50, torque_end=10, height=150)
    points = [
        PointLoad("beam", 1000 + 4000 * s, tuple(10 * (q + s * (q_end - q))), (500 - 400 * s, 0, 0), height=150)
        for s in shares
    ]
    for field in first_order(frame, [LoadCase(1, [spread]), LoadCase(2, points)]).along("beam", [0, 3000, 5500])[1:]:
        assert field[0] == approx(field[1], rel=1e-4, abs=1e-4)


def test_a_side_load_above_the_shear_centre_twists_the_bar():
    solved = one(cantilever(), PointLoad("beam", L, (0, 100, 0), height=150))
    assert solved.displacement("B")[0, 3] == approx(-100 * 150 * L / GIT)


def test_local_and_global_loads_on_a_sloping_bar():
    frame = cantilever(plane=True)._replace(nodes=[Node("A"), Node("B", 4000, z=3000)])
    assert one(frame, SpreadLoad("beam", (0, 0, -2))).reaction("A")[0, :3] == approx([0, 0, 1e4], abs=1e-6)
    assert one(frame, SpreadLoad("beam", (0, 0, -2), local=True)).reaction("A")[0, :3] == approx([-6e3, 0, 8e3])


def test_shear_strain_adds_to_the_deflection():
    solved = one(simple_beam(section=IPE._replace(Az=2000)), PointLoad("beam", L / 2, (0, 0, -1e4)))
    assert solved.along("beam", L / 2).w[0] == approx(-1e4 * (L**3 / (48 * EI) + L / (4 * STEEL.G * 2000)))


def test_combinations_are_the_rows_if_they_are_given():
    cases = [LoadCase("dead", [SpreadLoad("beam", (0, 0, -2))]), LoadCase("live", [NodeLoad("B", (0, 0, -1e3))])]
    solved = first_order(
        cantilever(), cases, [Combination("both", {"dead": 1.1, "live": 1.2}), Combination("none", {})]
    )
    assert solved.names == ("both", "none")
    assert solved.along_all([0]).My[:, 0, 0] == approx([-1.1 * L**2 - 1200 * L, 0])


def test_a_settling_end_of_a_fixed_beam():
    solved = one(simple_beam([Support.fixed("A"), Support.fixed("B")]), Settlement("B", (0, 0, -10)))
    assert solved.along("beam", [0, L]).My[0] == approx([-60 * EI / L**2, 60 * EI / L**2])
    assert solved.displacement("B")[0, 2] == -10


def test_settlement_moves_a_simple_beam_without_forces():
    middle = one(simple_beam(), Settlement("B", (0, 0, -10))).along("beam", L / 2)
    assert (middle.w[0], middle.My[0]) == approx((-5, 0), abs=1e-6)


def test_settlement_under_a_spring():
    frame = simple_beam([Support.fixed("A"), Support("B", z=500)])
    assert one(frame, Settlement("B", (0, 0, -10))).reaction("B")[0, 2] == approx(-10 / (1 / 500 + L**3 / (3 * EI)))


def test_temperature_in_a_held_and_in_a_free_bar():
    warming = Temperature("beam", 30, gradient_y=0.05, gradient_z=0.1)
    held = one(simple_beam([Support.fixed("A"), Support.fixed("B")]), warming).along("beam", 1000)
    assert (held.N[0], held.My[0], held.Mz[0]) == approx(1.2e-5 * np.array([30 * EA, 0.1 * EI, 0.05 * EIZ]))
    free = one(simple_beam(), warming).along("beam", L / 2)
    assert (free.u[0], free.v[0], free.w[0]) == approx(1.2e-5 * np.array([15 * L, 0.05 * L**2 / 8, 0.1 * L**2 / 8]))
    assert (free.N[0], free.My[0]) == approx((0, 0), abs=1e-5)


@pytest.mark.parametrize("k", [1e3, 5e9, 1e25])
def test_springs_at_the_ends_of_a_bar_and_at_its_supports_act_alike(k):
    spring, load = Connection(ry=k), SpreadLoad("beam", (0, 0, -10))
    in_bar = simple_beam([Support.fixed("A"), Support.fixed("B")], start_connection=spring, end_connection=spring)
    in_supports = simple_beam([Support.fixed(node)._replace(ry=k) for node in "AB"])
    for frame in (in_bar, in_supports):
        assert one(frame, load).along("beam", 0).My[0] == approx(-10 * L**2 / 12 / (1 + 2 * EI / (k * L)))


def test_a_sliding_end_passes_a_moment_but_no_shear():
    frame = simple_beam([Support.fixed("A"), Support.fixed("B")], end_connection=Connection(z=0))
    ends = one(frame, SpreadLoad("beam", (0, 0, -10))).along("beam", [0, L])
    assert ends.My[0] == approx([-10 * L**2 / 3, 10 * L**2 / 6])
    assert ends.w[0, 1] == approx(-10 * L**4 / (24 * EI))


def test_rigid_offsets_along_a_cantilever():
    solved = one(cantilever(start_offset=(500, 0, 0), end_offset=(-1000, 0, 0)), NodeLoad("B", (0, 0, -1e3)))
    assert solved.lengths == approx([4500])
    assert solved.displacement("B")[0, 2] == approx(-1e3 * (5500**3 - 1000**3) / (3 * EI))
    assert solved.reaction("A")[0, 4] == approx(-1e3 * L)


def test_rigid_offsets_across_a_bar_make_its_force_eccentric():
    frame = simple_beam(start_offset=(0, 40, -150), end_offset=(0, 40, -150))
    middle = one(frame, NodeLoad("B", (-1e4, 0, 0))).along("beam", L / 2)
    assert (middle.N[0], middle.My[0], middle.Mz[0]) == approx((1e4, 150e4, -40e4))


def test_a_bar_turned_on_its_side_bends_about_its_weak_axis():
    solved = one(cantilever(z_axis=(0, 1, 0)), NodeLoad("B", (0, 0, -10)))
    assert solved.displacement("B")[0, 2] == approx(-10 * L**3 / (3 * EIZ))


def test_a_stepped_bar_is_exact():
    stepped = VaryingSection(lambda x: IPE._replace(Iy=IPE.Iy * (3 if x < 2200 else 1)), steps=[2200])
    tip = one(cantilever(stepped), NodeLoad("B", (0, 0, -10))).displacement("B")[0, 2]
    assert tip == approx(-10 * (3800**3 + (L**3 - 3800**3) / 3) / (3 * EI))


@pytest.mark.parametrize("top", [(0, 0), (0, 1), (-1, 0), (0.5, -0.5)])
def test_a_rounded_coordinate_does_not_turn_the_web_of_a_post(top):
    frame = cantilever()._replace(nodes=[Node("A"), Node("B", *top, L)])
    solved = first_order(frame, [LoadCase(1, [NodeLoad("B", (1e3, 0, 0))])])
    assert solved.displacement("B")[0, 0] == approx(1e3 * L**3 / (3 * EI), rel=1e-4)
    assert solved.along("beam", 0).My[0] == approx(-1e3 * L, rel=1e-4)
