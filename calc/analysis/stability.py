"""The eigenproblem of buckling for each load row, and the reading of its modes."""

import numpy as np

from stanchion.calc.analysis.arrays import Array
from stanchion.calc.analysis.bar_loads import on_bars
from stanchion.calc.analysis.diagrams import values_at
from stanchion.calc.analysis.elements import POWERS
from stanchion.calc.analysis.first_order import LinearAnalysis
from stanchion.calc.analysis.frame import Name
from stanchion.calc.analysis.softening import Softening, arm_softening, slip_softening
from stanchion.calc.analysis.state import compression, force_scale
from stanchion.calc.analysis.twisting import TwistSoftening

_NOISE = 1e-9


class Stability:
    """A frame under its forces of first order. ``N`` is the compression at both ends of each element in each row."""

    def __init__(self, linear: LinearAnalysis) -> None:
        self._linear, self.system, self.state = linear, linear.system, linear.state
        elements, forces = linear.system.elements, linear.state.forces
        N = compression(linear.loading, forces)
        # A force that is only rounding must not be taken for compression.
        self.N = np.where(np.abs(N) > _NOISE * force_scale(linear.loading, forces), N, 0.0)
        self._twisting = TwistSoftening(linear.state, elements.warping) if elements.warping else None

    def modes(self, row: int, count: int, added: Array | None = None) -> tuple[Array, Array]:
        """Return the lowest factors and their unknowns. Each element may be given some ``added`` compression."""
        linear, system, freedoms = self._linear, self.system, self.system.freedoms
        factors, shapes = np.full(count, np.inf), np.zeros((freedoms.size, count))
        softening = Softening(system, self.N[..., row] if added is None else self.N[..., row] + added[:, None])
        forces = self.state.forces[..., row]
        arms = arm_softening(system, forces, in_full=self._twisting is not None)
        slips = slip_softening(system, forces) if self.N[..., row].any() else []
        if added is not None:
            # The added compression passes through a bar's rigid offsets and connections too.
            pressed = np.zeros(forces.shape)
            pressed[:, 0], pressed[:, system.elements.width] = added, -added
            arms += arm_softening(system, pressed)
            slips += slip_softening(system, pressed)
        matrices = softening.matrices + self._twisting.matrices(row) if self._twisting else softening.matrices
        tips = any(blocks.diagonal(axis1=1, axis2=2).max() > 0 for _, blocks in arms)
        if not ((softening.N > 0).any() or tips or slips or (self._twisting and matrices.any())):
            return factors, shapes
        matrix = (
            system.matrix(linear.ties.without(linear.idle_ties(row, crosses_act=True)))
            if linear.ties
            else linear.matrix
        )
        values, vectors = matrix.modes([freedoms.blocks(matrices), *arms, *slips], count)
        found = len(values)
        factors[:found], shapes[freedoms.free, :found] = 1 / values, vectors * matrix.scale[:, None]
        return factors, shapes

    def normalised(self, shapes: Array) -> Array:
        """Scale modes so that the greatest deflection, or twist times the polar radius of gyration, is +1."""
        mesh = self.system.mesh
        elements, shares = np.arange(len(mesh)).repeat(3), np.tile((0.0, 0.5, 1.0), len(mesh))
        moved = self._in_elements(shapes, elements, shares)
        moved[2] *= np.sqrt((mesh.EIy + mesh.EIz) / mesh.EA)[elements, None]
        moved = moved.reshape(-1, shapes.shape[1])
        greatest = moved[np.abs(moved).argmax(axis=0), np.arange(shapes.shape[1])]
        scaled: Array = shapes / np.where(greatest == 0, 1.0, greatest)
        return scaled

    def shape_along(self, shapes: Array, bar: Name, x: Array) -> Array:
        """Return v, w and the twist at distances along a bar, shaped (3, places, modes)."""
        mesh, layout = self.system.mesh, self.system.layout
        bars = np.full(len(x), layout.bars.number(bar))
        elements = mesh.locate(bars, on_bars(layout, bars, x))
        return self._in_elements(shapes, elements, (x - mesh.start[elements]) / mesh.length[elements])

    def greatest_moments(self) -> Array:
        """Return the greatest size of My in each bar and row, from nine places in each element."""
        mesh = self.system.mesh
        shares = np.tile(np.linspace(0, 1, 9), len(mesh))
        elements = np.arange(len(mesh)).repeat(9)
        My = values_at(self.state, elements, shares * mesh.length[elements], shares == 1)[4]
        return np.maximum.reduceat(np.abs(My), 9 * mesh.first)

    def _in_elements(self, shapes: Array, elements: Array, shares: Array) -> Array:
        kinds, ends = self.system.elements, self.system.freedoms.local(shapes)
        moved, shares = np.zeros((3, len(elements), shapes.shape[1])), shares[:, None]
        for plane in (*kinds.planes, *([kinds.warping] if kinds.warping else [])):
            cubics = (plane.shapes @ ends[:, plane.places])[elements]
            moved[plane.shift - 1] = ((shares**POWERS)[:, None] @ cubics)[:, 0]
        if 3 in kinds.rods:
            moved[2] = ends[elements, 3] * (1 - shares) + ends[elements, kinds.width + 3] * shares
        return moved
