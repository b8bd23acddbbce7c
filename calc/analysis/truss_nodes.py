"""Rotations that nothing resists and that move nothing: those of truss nodes, and the spin of a bar free at both ends.

They are no mechanism unless a load turns them. A very weak spring holds each, so that the equations can be solved.
"""

import numpy as np

from stanchion.calc.analysis.arrays import Array, summed
from stanchion.calc.analysis.freedoms import Blocks, Freedoms

_OF_BENDING, _OF_TWISTING = 4e-10, 1e-8


def weak_springs(freedoms: Freedoms) -> list[Blocks]:
    """Return the springs for all such rotations."""
    mesh, layout = freedoms.mesh, freedoms.mesh.layout
    if not len(freedoms.loose) and np.bincount(layout.ends.ravel(), minlength=len(layout.nodes)).all():
        return []
    rigidity = np.maximum(_OF_BENDING * (mesh.EIy + mesh.EIz), _OF_TWISTING * mesh.GIt)
    weak = rigidity[freedoms.tips] / layout.lengths[:, None]
    springs = [_at_nodes(freedoms, weak)]
    if not layout.frame.plane:
        bars, ends, kinds = freedoms.loose.T
        spins = np.flatnonzero((kinds == 3) & (ends == 0) & (freedoms.connections[bars, :, 3] == 0).all(axis=1))
        springs.append((freedoms.first_loose + spins[:, None], weak[bars[spins], 0, None, None]))
    return [blocks for blocks in springs if len(blocks[0])]


def _at_nodes(freedoms: Freedoms, weak: Array) -> Blocks:
    layout = freedoms.mesh.layout
    count, plane = len(layout.nodes), layout.frame.plane
    turns, bends, stiff = ([2], [2], [0, 1, 2]) if plane else ([3, 4, 5], [4, 5], [0, 1, 2, 4, 5])
    hinged = (freedoms.connections[..., bends] == 0).any(axis=-1)
    nodes = np.flatnonzero(np.bincount(layout.ends[~hinged], minlength=count) == 0)
    # Torsion is left out, since a chain of bars that hold each other only by torsion can spin as a whole.
    links = (freedoms.links * (freedoms.connections > 0)[..., None])[:, :, stiff][..., turns]
    ties = summed(layout.ends, (links.swapaxes(2, 3) @ links).reshape(len(links), 2, -1), count)[nodes]
    supported = layout.supports[nodes][:, layout.kinds][:, turns] > 0
    sizes, directions = np.linalg.eigh(
        ties.reshape(-1, len(turns), len(turns)) + supported[:, None] * np.eye(len(turns))
    )
    unheld = directions * (sizes < 1e-12 * np.maximum(sizes[:, -1:], 1.0))[:, None]
    stiffness = np.bincount(layout.ends.ravel(), weak.ravel(), count)[nodes, None, None]
    stiffness[stiffness == 0] = 1.0  # Any spring will do for a node without bars.
    return nodes[:, None] * freedoms.width + turns, stiffness * unheld @ unheld.swapaxes(1, 2)
