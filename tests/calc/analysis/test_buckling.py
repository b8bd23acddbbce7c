"""Critical loads, modes and effective lengths against closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

from stanchion.calc.analysis import (
    HINGE,
    RIGID,
    Bar,
    Frame,
    LoadCase,
    Node,
    NodeLoad,
    PointLoad,
    SpreadLoad,
    Support,
    buckling,
)
from tests.support.frames import EI, FORKS, IPE, STEEL, L, cantilever, portal, simple_beam

EULER = math.pi**2 * EI / L**2
PRESSED = [LoadCase("case", [NodeLoad("B", (-1e3, 0, 0))])]


@pytest.mark.parametrize(
    ("supports", "mu"),
    [
        (FORKS, 1),
        ([Support.fixed("A")], 2),
        ([Support.fixed("A"), Support("B", z=RIGID)], 0.69916),
        ([Support.fixed("A"), Support("B", z=RIGID, ry=RIGID)], 0.5),
    ],
)
def test_eulers_four_cases(supports, mu):
    lengths = buckling(simple_beam(supports, plane=True), PRESSED).effective_lengths
    assert lengths.y[0, 0] == approx(mu * L, rel=5e-4)
    assert not lengths.capped.any()


def test_a_hinged_bar_buckles_between_nodes_that_do_not_move():
    supports = [Support.fixed("A"), Support.fixed("B")._replace(x=0)]
    found = buckling(simple_beam(supports, plane=True, start_connection=HINGE, end_connection=HINGE), PRESSED, modes=2)
    assert found.factors[0] == approx([EULER / 1e3, 4 * EULER / 1e3], rel=1e-3)
    assert found.mode_along("beam", [1000, 3000])[0, 0, :, 1] == approx([0.5, 1], rel=1e-3)
    assert found.modes == approx(0, abs=1e-9)


def test_a_space_frame_buckles_about_the_weak_axis():
    found = buckling(cantilever(), PRESSED)
    assert found.effective_lengths.z[0, 0] == approx(2 * L, rel=1e-4)
    assert found.modes[0, 0, 1, :3] == approx([0, 1, 0], abs=1e-9)


def test_a_post_under_its_own_weight():
    found = buckling(cantilever(plane=True), [LoadCase(1, [SpreadLoad("beam", (-1, 0, 0))])])
    assert found.factors[0, 0] == approx(7.8373 * EI / L**3, rel=1e-4)


def test_a_load_partway_up_a_post():
    found = buckling(cantilever(plane=True), [LoadCase(1, [PointLoad("beam", 4100, (-1, 0, 0))])])
    assert found.effective_lengths.y[0, 0] == approx(8200, rel=1e-4)


def test_shear_strain_lowers_the_load_as_engesser_found():
    found = buckling(simple_beam(section=IPE._replace(Az=300), plane=True), PRESSED)
    assert 1e3 * found.factors[0, 0] == approx(1 / (1 / EULER + 1 / (300 * STEEL.G)), rel=3e-3)


def test_a_post_that_tips_over_against_a_spring():
    frame = simple_beam([Support.pinned("A"), Support("B", z=10)], plane=True)
    assert buckling(frame, PRESSED).factors[0, 0] == approx(10 * L / 1e3)


@pytest.mark.parametrize("load", [NodeLoad("B", (4e3, 0, 3e3)), NodeLoad("B", (-3e3, 0, 4e3)), NodeLoad("B")])
def test_without_compression_nothing_buckles(load):
    frame = cantilever(plane=True)._replace(nodes=[Node("A"), Node("B", 4000, z=3000)])
    found = buckling(frame, [LoadCase(1, [load])])
    assert found.factors[0, 0] == math.inf
    assert np.isnan(found.effective_lengths.y).all()


def test_a_bar_whose_elements_cannot_bend_is_not_taken_for_stable():
    frame = simple_beam([Support.fixed("A"), Support.fixed("B")._replace(x=0)], plane=True)
    assert buckling(frame, PRESSED, divisions=1).factors[0, 0] == approx(4 * EULER / 1e3, rel=1e-3)


def test_a_light_column_is_capped_and_its_heavy_neighbour_is_not():
    frame = portal(beam=IPE._replace(Iy=1e4 * IPE.Iy), column=IPE._replace(A=1e6))
    found = buckling(frame, [LoadCase(1, [NodeLoad("B", (0, 0, -1e6)), NodeLoad("C", (0, 0, -1e3))])])
    lengths = found.effective_lengths
    assert lengths.capped[0, [0, 2]].tolist() == [False, True]
    assert lengths.y[0, 0] == approx(math.pi * math.sqrt(EI / (1e6 * found.factors[0, 0])), rel=1e-3)
    # The storey sways at about twice the Euler load of one column, of which the light one is given a tenth to one.
    assert lengths.y[0, 2] == approx(4000 * math.sqrt(11 / 2), rel=0.05)


def test_the_cap_spares_a_long_length_that_is_real_and_a_short_bar_that_is_fully_loaded():
    nodes = [Node("A"), Node("M", 100), Node("B", L)]
    bars = [Bar(1, "A", "M", IPE, STEEL), Bar(2, "M", "B", IPE, STEEL)]
    frame = Frame(nodes, bars, [Support.pinned("A")._replace(ry=0.1 * EI / L)], plane=True)
    lengths = buckling(frame, PRESSED).effective_lengths
    assert lengths.y[0] == approx([math.pi * L / 0.31105] * 2, rel=1e-3)  # u·tan u = 0.1
    assert not lengths.capped.any()


@pytest.mark.parametrize("levels", [np.linspace(0, L, 151), [0, 2995, 3000, L], [0, L - 5, L]])
@pytest.mark.parametrize("warping", [False, True])
def test_many_bars_or_a_very_short_one_are_not_taken_for_a_mechanism(levels, warping):
    nodes = [Node(n, z=z) for n, z in enumerate(levels)]
    bars = [Bar(n, n, n + 1, IPE._replace(Iz=IPE.Iy, It=IPE.Iy), STEEL) for n in range(len(levels) - 1)]
    frame = Frame(nodes, bars, [Support.fixed(0)], warping=warping)
    found = buckling(frame, [LoadCase(1, [NodeLoad(len(bars), (0, 0, -1))])])
    assert found.factors[0, 0] == approx(EULER / 4, rel=1e-3)


def test_a_high_mode_gets_the_elements_that_it_needs():
    found = buckling(simple_beam(plane=True), PRESSED, modes=10)
    assert found.factors[0] == approx(np.arange(1, 11) ** 2 * EULER / 1e3, rel=3e-3)


@pytest.mark.parametrize("share", [0.1, 0.5, 0.8])
def test_a_fixed_bar_that_is_soft_in_shear_gets_the_elements_that_it_needs(share):
    supports = [Support.fixed("A"), Support.fixed("B")._replace(x=0)]
    section = IPE._replace(Az=4 * EULER * (1 - share) / share / STEEL.G)
    found = buckling(simple_beam(supports, section, plane=True), PRESSED)
    assert 1e3 * found.factors[0, 0] == approx(4 * EULER * (1 - share), rel=3e-3)


def lengths_beside_a_stub(bars, level, foot, stub_force):
    """Return the lengths in a lightly loaded post, which a stocky stub nearby does not touch."""
    nodes = [Node("A"), Node("M", z=level), Node("B", z=L), Node("C", 3000), Node("D", 3000, z=500)]
    frame = Frame(nodes, [*bars, Bar("stub", "C", "D", IPE._replace(A=500), STEEL)], [foot, Support.fixed("C")], True)
    case = LoadCase(1, [NodeLoad("B", (0, 0, -1e4)), NodeLoad("D", (0, 0, -stub_force))])
    return buckling(frame, [case]).effective_lengths.y[0, :2]


@pytest.mark.parametrize("level", [100, 1000, 5000])
@pytest.mark.parametrize("area", [IPE.A, 4 * IPE.A])
def test_the_cap_does_not_shorten_one_part_of_a_post(level, area):
    bars = [Bar(1, "A", "M", IPE._replace(A=area), STEEL), Bar(2, "B", "M", IPE, STEEL)]
    assert lengths_beside_a_stub(bars, level, Support.fixed("A"), 1e5) == approx([2 * L] * 2, rel=1e-3)


def test_the_cap_presses_the_rigid_offsets_too():
    bars = [Bar(1, "A", "M", IPE, STEEL), Bar(2, "M", "B", IPE, STEEL, end_offset=(0, 0, -2000))]
    # The elastic 4 m under a rigid 2 m have cot u = u/2, with u = 4 m·π/length.
    assert lengths_beside_a_stub(bars, 2000, Support.fixed("A"), 1e5) == approx(
        [4000 * math.pi / 1.07687] * 2, rel=1e-3
    )


def test_the_all_but_unloaded_top_of_a_column_is_capped():
    bars = [Bar(1, "A", "M", IPE, STEEL), Bar(2, "M", "B", IPE, STEEL)]
    frame = Frame([Node("A"), Node("M", 4000), Node("B", L)], bars, [Support.fixed("A")], plane=True)
    lengths = buckling(frame, [LoadCase(1, [NodeLoad("M", (-1e6, 0, 0)), NodeLoad("B", (-1, 0, 0))])]).effective_lengths
    assert lengths.capped[0].tolist() == [False, True]
    assert 8000 * math.sqrt(10) < lengths.y[0, 1] < 2 * L * math.sqrt(10)
