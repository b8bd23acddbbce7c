"""The stiffness and the deflected shapes of uniform elements with shear strain, in their own axes.

An element's vector holds the frame's freedoms at its start, and then the same at its end.
"""

from functools import cached_property

import numpy as np

from stanchion.calc.analysis.arrays import Array
from stanchion.calc.analysis.mesh import Mesh

_STRETCHING = np.array([[1.0, -1], [-1, 1]])
_BENDING = np.array([[12.0, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_BENDING_SHEAR = np.array([[0.0, 0, 0, 0], [0, 1, 0, -1], [0, 0, 0, 0], [0, -1, 0, 1]])
_TWISTING = np.array([[36.0, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
_CUBIC = np.array([[1.0, 0, 0, 0], [0, 1, 0, 0], [-3, -2, 3, -1], [2, 1, -2, 1]])
_CUBIC_SHEAR = np.array([[1.0, 0, 0, 0], [-1, 0.5, 1, -0.5], [0, -0.5, 0, 0.5], [0, 0, 0, 0]])
POWERS = np.arange(4)


class Flexure:
    """Bending in one plane: ``shift`` and ``turn`` are its two freedoms, and the slope is ``sign`` times the turn."""

    def __init__(self, mesh: Mesh, shift: int, turn: int, sign: int, EI: Array, GA: Array) -> None:
        self.shift, self.turn, self.sign, self.EI, self.GA = shift, turn, sign, EI, GA
        kinds, self._length = mesh.layout.kinds, mesh.length
        self.places = np.array([kinds.index(kind) + end for end in (0, len(kinds)) for kind in (shift, turn)])
        """These are the places of its four freedoms in an element's vector."""
        self.arms = np.ones((len(mesh), 4))
        self.arms[:, 1::2] = sign * mesh.length[:, None]
        self._shear = (12 * EI / (GA * mesh.length**2))[:, None, None]

    @cached_property
    def stiffness(self) -> Array:
        size = (self.EI / self._length**3)[:, None, None] / (1 + self._shear)
        matrix: Array = size * (_BENDING + self._shear * _BENDING_SHEAR) * self.arms[:, None] * self.arms[..., None]
        return matrix

    @cached_property
    def shapes(self) -> Array:
        """These matrices turn the four freedoms into the deflection's coefficients of 1, ξ, ξ² and ξ³, for ξ = x/l."""
        matrix: Array = (_CUBIC + self._shear * _CUBIC_SHEAR) / (1 + self._shear) * self.arms[:, None]
        return matrix

    def under(self, integrals: Array, elements: Array | slice) -> tuple[Array, Array, Array, Array]:
        """Return the deflection, slope, shear and moment that loads cause if all four are zero at the start."""
        force, couple = integrals[:, self.shift], self.sign * integrals[:, self.turn] if self.turn < 6 else np.zeros(3)
        EI, GA = self.EI[elements, None], self.GA[elements, None]
        deflection = (force[3] - couple[2]) / EI - force[1] / GA
        return deflection, (force[2] - couple[1]) / EI, force[0], force[1] - couple[0]


class Elements:
    """The ways in which the elements of a mesh deform, and their stiffness matrices."""

    def __init__(self, mesh: Mesh) -> None:
        frame, self.width = mesh.layout.frame, len(mesh.layout.kinds)
        self.mesh = mesh
        self.planes = [Flexure(mesh, 2, 4, -1, mesh.EIy, mesh.GAz)]
        self.rods = {0: mesh.EA}
        """Stretching, and twisting without warping, each have one freedom at an end and one stiffness."""
        self.warping: Flexure | None = None
        if not frame.plane:
            self.planes.append(Flexure(mesh, 1, 5, 1, mesh.EIz, mesh.GAy))
            if frame.warping:
                self.warping = Flexure(mesh, 3, 6, 1, np.ones(len(mesh)), np.full(len(mesh), np.inf))
            else:
                self.rods[3] = mesh.GIt
        self.stiffness = np.zeros((len(mesh), 2 * self.width, 2 * self.width))
        for kind, rigidity in self.rods.items():
            own = slice(kind, None, self.width)
            self.stiffness[:, own, own] = (rigidity / mesh.length)[:, None, None] * _STRETCHING
        for plane in self.planes:
            self.stiffness[:, plane.places[:, None], plane.places] = plane.stiffness
        if twist := self.warping:
            uniform = (mesh.GIt / mesh.length)[:, None, None] * _TWISTING * twist.arms[:, None] * twist.arms[..., None]
            self.stiffness[:, twist.places[:, None], twist.places] = uniform + mesh.EIw[:, None, None] * twist.stiffness
