"""The moments of the plate's panels against a thin plate of Morley elements."""

import numpy as np
import pytest
import skfem
from pytest import approx
from skfem.helpers import dd, ddot, trace

from stanchion.calc.core.formula import given
from stanchion.calc.joints.base.panels import Panel, Rect, panel_moment
from stanchion.calc.sections.section import welded_i
from tests.support.bases import WELDED, base_under
from tests.support.columns import by_id

NU = 0.3


def plate_moments(mesh, supported, clamped=None):
    """Under unit pressure: the elements' centres, and the larger size of their principal moments."""
    basis = skfem.Basis(mesh, skfem.ElementTriMorley(), intorder=2)
    K = skfem.BilinearForm(lambda u, v, _: (1 - NU) * ddot(dd(u), dd(v)) + NU * trace(dd(u)) * trace(dd(v)))
    held = [basis.nodal_dofs[0, mesh.nodes_satisfying(supported)]]
    if clamped:
        held.append(basis.facet_dofs[0, mesh.facets_satisfying(clamped)])
    load = skfem.LinearForm(lambda v, _: v).assemble(basis)
    w = skfem.solve(*skfem.condense(K.assemble(basis), load, D=np.concatenate(held)))
    (xx, xy), (_, yy) = basis.interpolate(w).hess[..., 0]
    # Neighbours scatter about the true value, so each node takes the mean of its elements.
    count = np.bincount(mesh.t.ravel())
    xx, xy, yy = (np.bincount(mesh.t.ravel(), np.tile(each, 3)) / count for each in (xx, xy, yy))
    return mesh.p, (1 + NU) * abs(xx + yy) / 2 + (1 - NU) * np.hypot((xx - yy) / 2, xy)


def grid(a, b, n=32):
    return skfem.MeshTri.init_tensor(np.linspace(0, a, n + 1), np.linspace(0, b, n + 1))


def nearest(found, x, y):
    points, moments = found
    return moments[np.argmin(np.hypot(points[0] - x, points[1] - y))]


def tabulated(support, first, second):
    return panel_moment(Panel(support, first, second, Rect(0, 1, 0, 1)), given("p", 1.0), 1, "").value


def on(values, *lines):
    return np.any([np.isclose(values, line) for line in lines], axis=0)


@pytest.mark.parametrize("b", [100, 135, 175, 200])
def test_four_sides(b):
    found = plate_moments(grid(100, b), lambda p: on(p[0], 0, 100) | on(p[1], 0, b))
    assert tabulated("four", 100, b) == approx(nearest(found, 50, b / 2), rel=0.025)


@pytest.mark.parametrize("a", [50, 75, 100, 200])
def test_three_sides(a):
    found = plate_moments(grid(100, a), lambda p: on(p[0], 0, 100) | on(p[1], 0))
    assert tabulated("three", 100, a) == approx(nearest(found, 50, a), rel=0.025)


def test_a_shallow_panel_is_no_worse_than_a_cantilever():
    found = plate_moments(grid(400, 100), lambda p: on(p[0], 0, 400) | on(p[1], 0), lambda p: on(p[1], 0))
    assert 0.8 < nearest(found, 200, 0) / tabulated("three", 400, 100) < 1


@pytest.mark.parametrize("b", [100, 150, 200])
def test_two_adjacent_sides(b):
    _, moments = plate_moments(grid(100, b), lambda p: on(p[0], 0) | on(p[1], 0))
    assert 0.98 < tabulated("two", 100, b) / moments.max() < 1.15


def test_inside_a_pipe():
    found = plate_moments(skfem.MeshTri.init_circle(4).scaled((50, 50)), lambda p: np.hypot(*p) > 49.99)
    assert tabulated("round", 100, 100) == approx(nearest(found, 0, 0), rel=0.02)


def whole_plate(section, base):
    """A quarter of it, held along the middles of its walls: its greatest moment, and the greatest between walls."""
    s, traverses = base.layout.sizes, base.layout.type == "traverse"

    def ticks(half, line):
        return np.union1d(np.linspace(0, line, 21), np.linspace(line, half, 11))

    def walls(p):
        flange, web = on(p[0], x) & (p[1] <= y + 1e-6), on(p[1], 0) & (p[0] <= x + 1e-6)
        return flange | web | (traverses & on(p[1], y))

    x, y = (section.h - section.tf) / 2, (section.b + s.traverse_thickness * traverses) / 2
    mesh = skfem.MeshTri.init_tensor(ticks(s.length / 2, x), ticks(s.width / 2, y))
    points, moments = plate_moments(mesh, walls, lambda p: on(p[0], 0) | on(p[1], 0))
    moments *= by_id(base, "base.concrete").values["pressure"] / by_id(base, "base.plate").values["moment"]
    to_wall = np.linalg.norm(points[:, :, None] - points[:, None, walls(points)], axis=0).min(1)
    # The moment has no bound where a thin support ends.
    past_tip = np.hypot(points[0] - x, points[1] - y) > s.thickness
    return moments[past_tip].max(), moments[to_wall > s.thickness].max()


def test_a_whole_plate_on_traverses():
    peak, clear = whole_plate(WELDED, base_under(WELDED, N=3000, base={"ribs": 0, "diaphragms": 0}))
    assert 0.85 < peak < 1.1 and clear < 1


@pytest.mark.parametrize("overhangs", [(100, 20), (160, 20), (20, 100), (100, 100), (250, 100)])
@pytest.mark.parametrize("outline", [(400.0, 400.0), (500.0, 300.0)])
def test_a_whole_plate_under_a_milled_end(outline, overhangs):
    section, (length, width) = welded_i(*outline, 10.0, 20.0), np.add(outline, np.multiply(2, overhangs))
    asked = {"type": "plate", "length": float(length), "width": float(width), "concrete": "B25"}
    peak, clear = whole_plate(section, base_under(section, N=3000, steel="С355", base=asked))
    assert peak < 1.55 and clear < 1
