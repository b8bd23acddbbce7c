"""Bimoments, and buckling by twisting, against closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

from stanchion.calc.analysis import (
    RIGID,
    BadModel,
    Bar,
    Connection,
    Frame,
    LoadCase,
    Node,
    NodeLoad,
    PointLoad,
    SpreadLoad,
    Support,
    buckling,
    first_order,
)
from tests.support.frames import EIW, EIZ, FORKS, GIT, IPE, STEEL, L, cantilever, simple_beam

SAGGING = [LoadCase(1, [NodeLoad("A", moment=(0, 1e6, 0)), NodeLoad("B", moment=(0, -1e6, 0))])]
PRESSED = [LoadCase(1, [NodeLoad("B", (-1, 0, 0))])]


def critical_moment(length, zj=0.0):
    euler = math.pi**2 * EIZ / length**2
    return euler * (math.sqrt(EIW / EIZ + GIT / euler + zj**2) + zj)


def two_bars(supports, middle=(L / 2, 0, 0), end=(L, 0, 0), section=IPE, **options):
    bars = [Bar(1, "A", "M", section, STEEL, **options), Bar(2, "B", "M", section, STEEL, **options)]
    return Frame([Node("A"), Node("M", *middle), Node("B", *end)], bars, supports, warping=True)


@pytest.mark.parametrize("a", [40, 300, 1276, 50_000])
def test_bimoments_between_forks(a):
    frame = simple_beam(section=IPE._replace(Iw=a**2 * GIT / STEEL.E), warping=True)
    cases = [LoadCase(1, [PointLoad("beam", L / 2, moment=(1e6, 0, 0))]), LoadCase(2, [SpreadLoad("beam", torque=100)])]
    middle = first_order(frame, cases).along("beam", L / 2)
    B = np.array([1e6 * a / 2 * math.tanh(L / (2 * a)), 100 * a**2 * (1 - 1 / math.cosh(L / (2 * a)))])
    assert middle.B == approx(B, rel=2e-3)
    assert middle.twist == approx((np.array([1e6 * L / 4, 100 * L**2 / 8]) - B) / GIT, rel=2e-3)


def test_a_section_that_does_not_warp_has_no_bimoment():
    solved = first_order(
        cantilever(IPE._replace(Iw=0), warping=True), [LoadCase(1, [NodeLoad("B", moment=(1e6, 0, 0))])]
    )
    assert solved.displacement("B")[0, 3] == approx(1e6 * L / GIT)
    assert not solved.diagram("beam").B.any()


def test_warping_passes_along_a_line_of_bars_but_not_round_a_corner():
    twisted, a = [LoadCase(1, [NodeLoad("M", moment=(1e6, 0, 0))])], math.sqrt(EIW / GIT)
    assert first_order(two_bars(FORKS), twisted).along(1, L / 2).B[0] == approx(
        5e5 * a * math.tanh(L / 2 / a), rel=1e-3
    )
    corner = two_bars([Support.fixed("A", RIGID)], end=(L / 2, 2000, 0))
    assert first_order(corner, twisted).along(1, L / 2).B[0] == approx(0, abs=1)


@pytest.mark.parametrize("zj", [0, 90, -90])
def test_uniform_moment_with_and_without_wagners_term(zj):
    found = buckling(simple_beam(section=IPE._replace(zj=zj, zs=zj), warping=True), SAGGING)
    assert found.critical_moments[0, 0] == approx(critical_moment(L, zj), rel=1e-4)


def test_a_bar_on_its_side_has_the_same_critical_load():
    upright = IPE._replace(zj=60, zs=70)
    turned = IPE._replace(Iy=IPE.Iz, Iz=IPE.Iy, yj=60, ys=70)
    cases = [LoadCase(1, [PointLoad("beam", 2000, (0, 0, -1e3)), NodeLoad("B", (-3e3, 0, 0))])]
    frames = simple_beam(section=upright, warping=True), simple_beam(section=turned, warping=True, z_axis=(0, -1, 0))
    assert buckling(frames[0], cases).factors == approx(buckling(frames[1], cases).factors)


def test_ends_held_against_turning_in_plan_and_warping_halve_the_length():
    supports = [support._replace(rz=RIGID, warp=RIGID) for support in FORKS]
    found = buckling(simple_beam(supports, warping=True), SAGGING)
    assert found.critical_moments[0, 0] == approx(critical_moment(L / 2), rel=1e-3)


def test_a_restraint_at_midspan_halves_the_length():
    found = buckling(two_bars([*FORKS, Support("M", y=RIGID, rx=RIGID)]), SAGGING)
    assert found.critical_moments[0] == approx([critical_moment(L / 2)] * 2, rel=1e-4)


def test_a_restraint_of_the_compressed_flange_serves_and_one_of_the_other_does_not():
    def held_at(height):
        frame = two_bars([*FORKS, Support("M", y=RIGID)], (L / 2, 0, height), end_offset=(0, 0, -height))
        return buckling(frame, SAGGING).critical_moments[0, 0]

    assert held_at(150) == approx(critical_moment(L / 2), rel=1e-3)
    assert critical_moment(L) < held_at(-150) < 1.3 * critical_moment(L)


def test_a_load_at_a_height_acts_as_one_on_a_rigid_offset():
    on_bar = buckling(simple_beam(warping=True), [LoadCase(1, [PointLoad("beam", L / 2, (0, 0, -1e3), height=150)])])
    frame = two_bars(FORKS, (L / 2, 0, 150), end_offset=(0, 0, -150))
    assert buckling(frame, [LoadCase(1, [NodeLoad("M", (0, 0, -1e3))])]).factors == approx(on_bar.factors, rel=1e-3)


def test_prandtls_cantilever():
    found = buckling(cantilever(IPE._replace(Iw=0), warping=True), [LoadCase(1, [NodeLoad("B", (0, 0, -1))])])
    assert found.factors[0, 0] == approx(4.0126 * math.sqrt(EIZ * GIT) / L**2, rel=1e-3)


def test_a_strut_whose_shear_centre_is_off_its_centroid():
    polar = (IPE.Iy + IPE.Iz) / IPE.A + 100**2
    bending, twisting = math.pi**2 * EIZ / L**2, (GIT + math.pi**2 * EIW / L**2) / polar
    exact = np.roots([1 - 100**2 / polar, -(bending + twisting), bending * twisting]).min()
    found = buckling(simple_beam(section=IPE._replace(zs=100), warping=True), PRESSED)
    assert found.factors[0, 0] == approx(exact, rel=1e-4)


def test_a_force_through_the_shear_centre_does_not_couple_bending_with_twist():
    frame = simple_beam(section=IPE._replace(zs=100), warping=True)
    loads = [NodeLoad("A", moment=(0, 100, 0)), NodeLoad("B", (-1, 0, 0), (0, -100, 0))]
    assert buckling(frame, [LoadCase(1, loads)]).factors[0, 0] == approx(math.pi**2 * EIZ / L**2, rel=1e-4)


def test_a_circular_arch_under_uniform_moment_keeps_its_joints_in_balance():
    """Timoshenko's curved strip has two critical moments, one for each sense of bending."""
    count, angle, section = 24, 1.0, IPE._replace(Iw=0, It=IPE.Iz)
    radius, twisting = L / angle, STEEL.G * section.It
    turns = np.linspace(-angle / 2, angle / 2, count + 1)
    nodes = [Node(n, radius * math.sin(t), z=radius * math.cos(t)) for n, t in enumerate(turns)]
    # A fork at a sloping end is a connection that frees the turn about the bar's own z.
    bars = [Bar(n, n, n + 1, section, STEEL) for n in range(count)]
    bars[0], bars[-1] = (
        bars[0]._replace(start_connection=Connection(rz=0)),
        bars[-1]._replace(end_connection=Connection(rz=0)),
    )
    supports = [Support.fixed(0)._replace(ry=0), Support.fixed(count)._replace(ry=0, x=0)]
    cases = [LoadCase(s, [NodeLoad(0, moment=(0, s, 0)), NodeLoad(count, moment=(0, -s, 0))]) for s in (1, -1)]
    root = math.sqrt(((EIZ - twisting) / (2 * radius)) ** 2 + EIZ * twisting * (math.pi / L) ** 2)
    exact = [root - (EIZ + twisting) / (2 * radius), root + (EIZ + twisting) / (2 * radius)]
    found = buckling(Frame(nodes, bars, supports, warping=True), cases).factors[:, 0]
    assert sorted(found) == approx(exact, rel=0.02)


def test_a_critical_moment_needs_warping():
    with pytest.raises(BadModel, match="needs a frame with warping"):
        _ = buckling(simple_beam(), SAGGING).critical_moments


@pytest.mark.parametrize("a", [20, 60, 150])
@pytest.mark.parametrize("load", [SpreadLoad("beam", torque=100), SpreadLoad("beam", (0, -1, 0), height=100)])
def test_a_torque_on_part_of_a_span_against_a_series_of_sines(a, load):
    frame = simple_beam(section=IPE._replace(Iw=a**2 * GIT / STEEL.E), warping=True)
    x, k = np.linspace(0, L, 61), np.arange(1, 5001)[:, None] * math.pi / L
    B = (200 / L * (np.cos(k * 2500) - np.cos(k * 3100)) / k / (k**2 + a**-2) * np.sin(k * x)).sum(axis=0)
    solved = first_order(frame, [LoadCase(1, [load._replace(start=2500, end=3100)])])
    assert solved.along("beam", x).B[0] == approx(B, abs=3e-3 * B.max())


def test_a_tee_twists_over_a_support_where_its_stem_is_compressed():
    """Without Iw it does so as soon as Wagner's term cancels G·It at any one place."""
    frame = two_bars([*FORKS, Support("M", y=RIGID, z=RIGID, rx=RIGID)], (1000, 0, 0), (2000, 0, 0))
    frame = frame._replace(bars=[bar._replace(section=IPE._replace(Iw=0, zs=90, zj=100)) for bar in frame.bars])
    found = buckling(frame, [LoadCase(1, [SpreadLoad(bar, (0, 0, -1)) for bar in (1, 2)])])
    assert found.critical_moments[0, 0] == approx(GIT / 200, rel=5e-3)
