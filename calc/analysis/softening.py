"""The stiffness that axial forces take from a frame. Each matrix here is to be subtracted from the elastic one."""

from typing import NamedTuple

import numpy as np

from stanchion.calc.analysis.arrays import Array, cross
from stanchion.calc.analysis.elements import POWERS
from stanchion.calc.analysis.freedoms import Blocks
from stanchion.calc.analysis.system import System

_SUM, _PRODUCT = np.maximum(POWERS + POWERS[:, None], 2), POWERS * POWERS[:, None]
_SLOPES = np.array([_PRODUCT / (_SUM - 1) - _PRODUCT / _SUM, _PRODUCT / _SUM]).reshape(2, 16)
"""These are the integrals of the products of the slopes of 1, ξ, ξ² and ξ³, weighted by 1 − ξ and by ξ."""
_CHORD = np.array([[1.0, 0, 0, 0], [-1, 0, 1, 0], [0, 0, 0, 0], [0, 0, 0, 0]])


class Softening:
    """``N`` holds the compression at both ends of each element. A tension-only bar acts as a straight string."""

    def __init__(self, system: System, N: Array) -> None:
        self._system, mesh = system, system.mesh
        ties = mesh.is_tie[:, None]
        self.N = np.where(ties, np.minimum(N.mean(axis=1, keepdims=True), 0.0), N) if ties.any() else N
        self._shapes = [np.where(ties[..., None], _CHORD, plane.shapes) for plane in system.elements.planes]
        self._work = (self.N / mesh.length[:, None] @ _SLOPES).reshape(-1, 4, 4)
        self.matrices = np.zeros_like(system.elements.stiffness)
        for plane, shapes in zip(system.elements.planes, self._shapes, strict=True):
            self.matrices[:, plane.places[:, None], plane.places] = shapes.swapaxes(1, 2) @ self._work @ shapes

    def pushes(self, initial: Array) -> Array:
        """Return the loads on the elements' ends that stand for an initial shape, given as a cubic in each plane."""
        loads = np.zeros((*self.matrices.shape[:2], 1))
        for plane, shapes, cubic in zip(self._system.elements.planes, self._shapes, initial, strict=True):
            loads[:, plane.places] = shapes.swapaxes(1, 2) @ self._work @ cubic
        return loads

    def moments(self, ends: Array, initial: Array) -> Array:
        """Return the moment −∫N·w′·dx in each plane and element, as its coefficients of ξ to ξ⁴."""
        planes = zip(self._system.elements.planes, self._shapes, strict=True)
        cubics = initial + np.array([shapes @ ends[:, plane.places] for plane, shapes in planes])
        slopes, start = cubics[:, :, 1:] * POWERS[1:, None], self.N[:, :1, None]
        products = np.zeros_like(cubics)
        products[:, :, :3] = start * slopes
        products[:, :, 1:] += (self.N[:, 1:, None] - start) * slopes
        moments: Array = -products / (POWERS[:, None] + 1)
        return moments


def arm_forces(system: System, forces: Array) -> Array:
    """Return the force that each rigid offset puts on its bar, in the global axes, from one row's end forces."""
    layout, freedoms = system.layout, system.freedoms
    own, shifts = np.zeros((len(layout.bars), 2, 3)), [kind for kind in layout.kinds if kind < 3]
    own[..., shifts] = forces.reshape(-1, 2, freedoms.width)[freedoms.tips, [0, 1], : len(shifts)]
    turned: Array = own @ layout.axes
    return turned


def arm_softening(system: System, forces: Array, in_full: bool = False) -> list[Blocks]:
    """Return what the rigid offsets take from the stiffness of their nodes against turning.

    The force across an offset counts only ``in_full``, when the bars' own moments are counted too.
    """
    arms = system.layout.offsets
    if arms is None:
        return []
    force = arm_forces(system, forces)
    along = (force * arms).sum(axis=-1)[..., None, None]
    if in_full:
        mixed = force[..., None] * arms[..., None, :]
        matrices = along * np.eye(3) - (mixed + mixed.swapaxes(2, 3)) / 2
    else:
        squares = np.maximum((arms * arms).sum(axis=-1), 1e-300)[..., None, None]
        matrices = along * (np.eye(3) - arms[..., None] * arms[..., None, :] / squares)
    unknowns, matrices = node_turns(system), matrices.reshape(-1, 3, 3)
    return [(unknowns, matrices[:, 1:2, 1:2] if system.layout.frame.plane else matrices)]


class Slips(NamedTuple):
    """The bar ends that can move across their bars, on a spring or a release."""

    unknowns: Array
    bars: Array
    ends: Array
    across: Array
    """Each end slips in this direction."""
    force: Array
    """The node pushes each end with this force along the bar's x."""


def slips_of(system: System, forces: Array) -> Slips:
    """Return the ends that can slip, with their axial forces from one row's end forces."""
    layout, freedoms = system.layout, system.freedoms
    kinds = np.array(layout.kinds)[freedoms.loose[:, 2]]
    slipping = np.flatnonzero((kinds == 1) | (kinds == 2))
    bars, ends, _ = freedoms.loose[slipping].T
    force = forces.reshape(-1, 2, freedoms.width)[freedoms.tips[bars, ends], ends, 0]
    return Slips(freedoms.first_loose + slipping, bars, ends, layout.axes[bars, kinds[slipping]], force)


def slip_softening(system: System, forces: Array) -> list[Blocks]:
    """Return the terms of ends that slip: the axial force turns the node by the slip, and the slip turns with it."""
    slips = slips_of(system, forces)
    if not slips.force.any():
        return []
    levers = cross(system.layout.axes[slips.bars, 0], slips.across) * slips.force[:, None]
    turns = node_turns(system)[2 * slips.bars + slips.ends]
    matrices = np.zeros((len(turns), turns.shape[1] + 1, turns.shape[1] + 1))
    matrices[:, -1, :-1] = matrices[:, :-1, -1] = levers[:, 1:2] if system.layout.frame.plane else levers
    return [(np.column_stack([turns, slips.unknowns]), matrices)]


def node_turns(system: System) -> Array:
    """Return the unknowns for the rotations of the node at each end of each bar."""
    turns = np.array([2] if system.layout.frame.plane else [3, 4, 5])
    unknowns: Array = system.layout.ends.reshape(-1, 1) * system.freedoms.width + turns
    return unknowns
