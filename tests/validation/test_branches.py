"""The reduced slenderness against the elastic buckling of a plane frame of the same column."""

import math
from itertools import pairwise

import numpy as np
import pytest
from scipy.linalg import eigh

from tests.support.branches import sized_of
from tests.support.columns import by_id

E, G = 206_000.0, 79_000.0
STIFF = 1e3


class PlaneFrame:
    """Cubic beam elements between points (y, z). A bar with no inertia is pin-ended."""

    def __init__(self):
        self.points, self.bars = {}, []

    def node(self, point):
        return self.points.setdefault(tuple(np.round(point, 6)), len(self.points))

    def add(self, start, end, A, inertia=0.0, pieces=1, shear_area=math.inf):
        for a, b in pairwise(np.linspace(start, end, pieces + 1)):
            self.bars.append((self.node(a), self.node(b), b - a, A, inertia, shear_area))

    def critical_force(self, foot, top):
        """Pinned at both points, and loaded along z at the top."""
        size = 3 * len(self.points)
        K, elements = np.zeros((size, size)), []
        for first, second, run, A, inertia, shear_area in self.bars:
            L = np.hypot(*run)
            (c, s), p = run / L, 12 * E * inertia / (G * shear_area * L**2)
            T = np.kron(np.eye(2), [[c, s, 0], [-s, c, 0], [0, 0, 1]])
            k, g, across = np.zeros((6, 6)), np.zeros((6, 6)), np.ix_(*[[1, 2, 4, 5]] * 2)
            levers = np.outer(*[[1, L, 1, L]] * 2)
            k[np.ix_([0, 3], [0, 3])] = E * A / L * np.array([[1, -1], [-1, 1]])
            bending = [[12, 6, -12, 6], [6, 4 + p, -6, 2 - p], [-12, -6, 12, -6], [6, 2 - p, -6, 4 + p]]
            k[across] = E * inertia / (L**3 * (1 + p)) * levers * bending
            bowed = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
            g[across] = levers * (bowed if inertia else np.outer(*[[1, 0, -1, 0]] * 2)) / L
            at = [3 * node + freedom for node in (first, second) for freedom in range(3)]
            K[np.ix_(at, at)] += T.T @ k @ T
            elements.append((at, (k @ T)[0], T.T @ g @ T))
        foot, top = 3 * self.node(foot), 3 * self.node(top)
        free = np.setdiff1d(range(size), [foot, foot + 1, top])
        moved, geometric = np.zeros(size), np.zeros((size, size))
        moved[free] = np.linalg.solve(K[np.ix_(free, free)], -1.0 * (free == top + 1))
        for at, compression, g in elements:
            geometric[np.ix_(at, at)] += compression @ moved[at] * g
        return 1 / eigh(geometric[np.ix_(free, free)], K[np.ix_(free, free)], eigvals_only=True)[-1]


def frame_slenderness(sized, stiff_joints=True):
    """Of the solid bar that buckles under the frame's force. Cap and base are stiff beams on a pin."""
    (lattice,), pair, height = sized.shaft.lattices, sized.shaft.section, sized.height
    branch, half, nodes, frame = pair.branch, pair.spacing / 2, lattice.nodes, PlaneFrame()
    reach = lattice.depth / 2 if stiff_joints and not lattice.laced else 0.0
    levels = sorted({0.0, height, *(node + offset for node in nodes for offset in (-reach, 0.0, reach))})
    for y in (-half, half):
        for low, high in pairwise(levels):
            joint = math.isclose(high - low, reach)
            frame.add((y, low), (y, high), branch.A, branch.Iy * (STIFF if joint else 1), 1 if joint else 2)
        for z in (0.0, height):
            frame.add((0.0, z), (y, z), STIFF * branch.A, STIFF * branch.Ix)
    for index, z in enumerate(nodes):
        end = index in (0, len(nodes) - 1)
        if end or not lattice.laced:
            t, depth = 2 * lattice.thickness, lattice.end_batten.depth if end else lattice.depth
            frame.add((-half, z), (half, z), t * depth, t * depth**3 / 12, shear_area=t * depth / 1.2)
        elif lattice.struts:
            frame.add((-half, z), (half, z), 2 * lattice.angle.section.A)
        if lattice.laced and index:
            y = half * (-1) ** index
            frame.add((-y, nodes[index - 1]), (y, z), 2 * lattice.angle.section.A)
    return math.pi * math.sqrt(E * pair.A / frame.critical_force((0.0, 0.0), (0.0, height)))


def test_the_frame_model_gives_eulers_force():
    frame = PlaneFrame()
    frame.add((0.0, 0.0), (0.0, 5000.0), 4000.0, 2e7, 8)
    assert frame.critical_force((0.0, 0.0), (0.0, 5000.0)) == pytest.approx(math.pi**2 * E * 2e7 / 5000**2, rel=1e-4)


BATTENED = {"type": "battened", "name": "33П", "batten_thickness": 8}
LACED = {"type": "laced", "branch": "rolled-i", "name": "25К1", "angle": "63x6"}
CASES = {
    "battens": (8000, BATTENED | {"spacing": 252, "panels": 8, "batten_depth": 160}),
    "six battens": (6500, BATTENED | {"spacing": 300, "panels": 6, "batten_depth": 200}),
    "weak battens": (11000, BATTENED | {"spacing": 500, "panels": 11, "batten_depth": 120}),
    "lacing": (11000, LACED | {"spacing": 600, "panels": 16, "struts": False}),
    "wide lacing": (11000, LACED | {"spacing": 1000, "panels": 16, "struts": False}),
    "struts": (11000, LACED | {"spacing": 1000, "panels": 10, "struts": True}),
}


def compared(name):
    height, section = CASES[name]
    sized = sized_of(N=900, height=height, section=section)
    return sized, by_id(sized, "shaft.buckling.minor").values["lambda_ef"]


@pytest.mark.parametrize("name", CASES)
def test_reduced_slenderness_agrees_with_a_frame(name):
    sized, lambda_ef = compared(name)
    assert lambda_ef == pytest.approx(frame_slenderness(sized), rel=0.04)
