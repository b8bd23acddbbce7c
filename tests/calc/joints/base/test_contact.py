import numpy as np
import pytest
from pytest import approx

from stanchion.calc.joints.base.contact import REDISTRIBUTION, settle

L, B, XA, YA, K = 800.0, 500.0, 350.0, 180.0, 6000.0


def contact(N, Mx=0.0, My=0.0, k=K, resistance=None):
    return settle((L, B), (XA, YA), k, (N, Mx, My), resistance)


def resultants(found, plate, anchors, k):
    """By summing over a fine grid, which shares nothing with the solver's integration."""
    x, y = np.meshgrid(*((np.arange(400) - 199.5) * size / 400 for size in plate))
    force = np.maximum(found.p0 + found.px * x + found.py * y, 0) * plate[0] * plate[1] / 400**2
    ax, ay = anchors[0] * np.array([-1, 1, 1, -1]), anchors[1] * np.array([-1, -1, 1, 1])
    pull = np.clip(-k * (found.p0 + found.px * ax + found.py * ay), 0, found.anchor)
    return force.sum() - pull.sum(), (force * x).sum() - pull @ ax, (force * y).sum() - pull @ ay


def test_within_the_kern_the_pressure_is_naviers():
    found = contact(2e6, 100e6, 40e6)
    assert found.at(L / 2, B / 2) == approx(2e6 / (L * B) + 6 * 100e6 / (B * L**2) + 6 * 40e6 / (L * B**2))
    assert found.total == 0


def test_without_anchors_the_pressure_is_a_triangle():
    assert contact(1e6, 250e6, k=1e-6).at(L / 2, 0) == approx(2 * 1e6 / (3 * B * (L / 2 - 250)))


def test_without_anchors_a_corner_bears_a_pyramid():
    assert contact(1e6, 300e6, 200e6, k=1e-6).at(L / 2, B / 2) == approx(3 * 1e6 / (8 * 100 * 50))


@pytest.mark.parametrize("N", [600e3, 100e3, 1.0])
def test_elastic_anchors_follow_the_cubic_of_a_cracked_section(N):
    M = 400e6
    e, depth, steel = M / N, L / 2 + XA, 6 * 2 * K / B
    roots = np.roots([1, 3 * (e - L / 2), steel * (XA + e), -steel * depth * (XA + e)])
    (x,) = (root.real for root in roots if abs(root.imag) < 1e-9 and 0 < root.real < depth)
    tension = (M - N * (L / 2 - x / 3)) / (depth - x / 3)
    found = contact(N, M)
    assert (found.side_x, found.at(L / 2, 0)) == approx((tension, 2 * (N + tension) / (B * x)), rel=1e-5)


def test_under_uplift_the_anchors_alone_hold_the_plate():
    found = contact(-400e3, 20e6, 10e6)
    assert found.anchor == approx(100e3 + 20e6 / (4 * XA) + 10e6 / (4 * YA))
    assert found.at(L / 2, B / 2) == 0


def test_a_yielding_anchor_sheds_load_but_only_so_much():
    loads = (100e3, 150e6, 60e6)
    elastic = contact(*loads).anchor
    assert contact(*loads, resistance=0.9 * elastic).anchor == approx(0.9 * elastic)
    assert contact(*loads, resistance=0.5 * elastic).anchor == approx((1 - REDISTRIBUTION) * elastic)


def test_anchors_that_cannot_hold_an_uplift_are_not_relieved():
    assert contact(-400e3, resistance=90e3).anchor == approx(100e3)


def test_any_load_is_in_equilibrium():
    rng = np.random.default_rng(4)
    for _ in range(60):
        plate = rng.uniform(300, 1500, 2)
        anchors, k = plate * rng.uniform(0.2, 0.6, 2), rng.uniform(1500, 20000)
        loads = np.array([rng.uniform(-3e5, 2e6), *(plate * rng.uniform(0, 6e5, 2))])
        elastic = settle(plate, anchors, k, loads)
        for found in (elastic, settle(plate, anchors, k, loads, 0.85 * elastic.anchor + 1)):
            scale = np.array([1, *plate])
            assert resultants(found, plate, anchors, k) / scale == approx(loads / scale, abs=2e3)


def test_every_load_finds_its_plane():
    rng = np.random.default_rng(5)
    N = rng.choice([-1, 0, 1, 1], 20000) * 10 ** rng.uniform(2, 7, 20000)
    moments = 10 ** rng.uniform(3, 9, (2, 20000)) * rng.choice([0, 1, 1, 1], (2, 20000))
    places = rng.uniform(0.1, 0.7, (2, 20000)) * [[L], [B]]
    assert np.isfinite(settle((L, B), places, K, (N, *moments)).anchor).all()
