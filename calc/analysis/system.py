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
_ON_WEAK_SPRINGS = 0.01
"""A movement rests on the weak springs of truss nodes if one of them takes this share of its work."""
_IN_LINE = 1e-3
"""A node that is within this share of the longest bar from an axis only spins about it, and does not swing."""
_CONTRAST = 1e5
"""If bars differ more than this in E·I/l³, rounding may be what makes the frame seem a mechanism."""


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

    def trial_forces(self) -> Array:
        """Return a column of forces without a pattern on all nodes, for ``check_swinging``."""
        forces, count = np.zeros((self.freedoms.size, 1)), self.freedoms.at_nodes
        if self._weak:
            forces[:count, 0] = probe(count) * np.tile(np.array(self.layout.kinds) < 3, len(self.layout.nodes))
        return forces

    def check_swinging(self, moved: Array, forces: Array) -> None:
        """Refuse a part that can swing about a line of truss nodes, which their weak springs would otherwise hide."""
        for index, springs in self._weak:
            turned = moved[index]
            resting = (turned * (springs @ turned)).sum(axis=(1, 2)) > _ON_WEAK_SPRINGS * abs((moved * forces).sum())
            if resting.any():
                shift = np.abs(self.freedoms.by_node(moved)[..., :3]).max()
                if shift > _IN_LINE * self.layout.lengths.max() * np.abs(turned[resting]).max():
                    raise self.mechanism(moved[:, 0])

    def check_truss_nodes(self, moved: Array, loads: Array) -> None:
        """Refuse loads that turn a node which only a weak spring holds."""
        for index, springs in self._weak:
            turned = moved[index]
            energy = (turned * (springs @ turned)).sum(axis=1)
            resting = energy > _ON_WEAK_SPRINGS * np.abs(moved * loads).sum(axis=0)
            loaded = resting & (np.abs(turned).max(axis=1) > 1e-6)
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
        if slack_in is not None:
            why = text("analysis.mechanism.slack", movement=movement, case=str(slack_in))
        elif (stiff := self._overly_stiff_bar()) is not None:
            why = text("analysis.mechanism.contrast", movement=movement, bar=str(stiff))
        else:
            why = text("analysis.mechanism.always", movement=movement)
        return Mechanism(why, node, FREEDOMS[kind])

    def _overly_stiff_bar(self) -> Name | None:
        """Return the bar that is stiffest against the others at one of its nodes, if they may be lost in rounding."""
        layout, bars = self.layout, np.flatnonzero(~self.layout.tension_only)
        stiffness = (self.mesh.EIy[self.mesh.first] / layout.lengths**3)[bars, None]
        softest = np.full(len(layout.nodes), np.inf)
        np.minimum.at(softest, layout.ends[bars], stiffness)
        contrast = (stiffness / softest[layout.ends[bars]]).max(axis=1)
        return layout.bars.names[bars[contrast.argmax()]] if (contrast > _CONTRAST).any() else None
