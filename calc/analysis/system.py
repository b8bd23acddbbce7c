"""The equations of equilibrium of a frame: their assembly, their solution, and the naming of a mechanism."""

from collections.abc import Sequence

import numpy as np

from stanchion.calc.analysis.arrays import Array
from stanchion.calc.analysis.elements import Elements
from stanchion.calc.analysis.errors import Mechanism
from stanchion.calc.analysis.frame import FREEDOMS, Name
from stanchion.calc.analysis.freedoms import Blocks, Freedoms
from stanchion.calc.analysis.matrices import Matrix, assemble, probe
from stanchion.calc.analysis.mesh import Mesh
from stanchion.calc.analysis.truss_nodes import weak_springs
from stanchion.calc.wording import text

_SINGULAR = 1e-12
"""A mode is a mechanism if its stiffness is less than this share of the stiffness of the parts that it moves."""


class System:
    """A frame divided into elements, with its unknowns numbered."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh, self.layout = mesh, mesh.layout
        self.elements, self.freedoms = Elements(mesh), Freedoms(mesh)
        self._weak = weak_springs(self.freedoms)
        sprung = np.flatnonzero(self.freedoms.springs)[:, None]
        self._springs = [(sprung, self.freedoms.springs[sprung, None])] if len(sprung) else []

    def matrix(self, stiffness: Array, further: Sequence[Blocks] = ()) -> Matrix:
        """Assemble the elements' matrices with the frame's springs."""
        blocks = [self.freedoms.blocks(stiffness), *self._springs, *self._weak, *further]
        return assemble(blocks, self.freedoms.free, self.freedoms.size)

    def solve(self, matrix: Matrix, loads: Array) -> Array:
        """Return the unknowns under each column of loads. A mechanism is found whether or not the loads move it."""
        free, scale, trial = self.freedoms.free, matrix.scale[:, None], probe(matrix.count)
        moved = np.zeros((self.freedoms.size, loads.shape[1] + 1))
        if len(free):
            solved = matrix.solve(np.concatenate([loads[free] * scale, trial[:, None]], axis=1))
            moved[free], softest = solved * scale, solved[:, -1]
            # One step of inverse iteration is enough: a mechanism outgrows every other mode by many orders.
            if not abs(trial @ softest) > _SINGULAR * (softest @ softest):
                raise self.mechanism(moved[:, -1])
        return moved[:, :-1]

    def check_truss_nodes(self, moved: Array, loads: Array) -> None:
        """Refuse loads that turn a node which only a weak spring holds."""
        for index, springs in self._weak:
            turned = moved[index]
            energy = (turned * (springs @ turned)).sum(axis=1)
            loaded = (energy > 0.01 * np.abs(moved * loads).sum(axis=0)) & (np.abs(turned).max(axis=1) > 1e-6)
            if loaded.any():
                block, row = np.unravel_index(np.argmax(energy * loaded), energy.shape)
                mode = np.zeros(self.freedoms.size)
                mode[index[block]] = turned[block, :, row]
                raise self.mechanism(mode)

    def mechanism(self, mode: Array, slack_in: Name | None = None) -> Mechanism:
        """Name the greatest movement of a mode: a node's shift if it has one, else a turn, else a bar's loose end."""
        freedoms, layout = self.freedoms, self.layout
        reach = np.array([1.0, 1.0, 1.0, layout.size, layout.size, layout.size, 0.0])
        at_nodes = np.abs(freedoms.by_node(mode[:, None])[0]) * reach
        bars, ends, kinds = freedoms.loose.T
        kinds = np.array(layout.kinds)[kinds]
        at_ends = np.abs(mode[freedoms.first_loose :][: len(bars)]) * reach[kinds]
        if at_nodes.max() >= 1e-4 * at_ends.max(initial=0.0):
            shifts = at_nodes[:, :3]
            among = shifts if shifts.max() > 1e-4 * at_nodes.max() else at_nodes
            number, kind = np.argwhere(among >= (1 - 1e-6) * among.max())[0]
            node = layout.nodes.names[number]
            movement = text(
                f"analysis.movement.{'shift' if kind < 3 else 'turn'}", node=str(node), axis="XYZ"[kind % 3]
            )
        else:
            loose = int(at_ends.argmax())
            node, kind = layout.nodes.names[layout.ends[bars[loose], ends[loose]]], kinds[loose]
            bar, how = str(layout.bars.names[bars[loose]]), "end_shift" if kind < 3 else "end_turn"
            movement = text(f"analysis.movement.{how}", node=str(node), bar=bar, axis="xyz"[kind % 3])
        if slack_in is None:
            return Mechanism(text("analysis.mechanism.always", movement=movement), node, FREEDOMS[kind])
        return Mechanism(text("analysis.mechanism.slack", movement=movement, case=str(slack_in)), node, FREEDOMS[kind])
