"""The reactions of a solved frame, and the check that they balance its loads."""

import numpy as np

from stanchion.calc.analysis.arrays import Array, cross
from stanchion.calc.analysis.errors import NotSolved
from stanchion.calc.analysis.state import State, force_scale
from stanchion.calc.wording import text

_TOLERANCE = 1e-4


def reactions(state: State) -> Array:
    """Return the forces that the supports put on the frame, shaped (load rows, nodes, seven freedoms)."""
    system = state.loading.system
    needed = system.freedoms.gathered(state.forces) - state.loading.on_nodes
    if state.arm_moments is not None:
        needed -= state.arm_moments
    by_node = system.freedoms.by_node(needed)
    for unknown, node in system.freedoms.warping_lines:
        by_node[:, node, 6] += needed[unknown]
    return np.where(system.layout.supports > 0, by_node, 0.0)


def check_balance(state: State, reactions: Array) -> Array:
    """Return what is left of all forces and moments on the frame, as a share of their sizes, and refuse too much.

    The loads on bars enter by their resultants, not by the end forces that the solution was found from.
    """
    loading, system = state.loading, state.loading.system
    mesh, layout, freedoms = system.mesh, system.layout, system.freedoms
    applied = loading.on_nodes if state.arm_moments is None else loading.on_nodes + state.arm_moments
    parts = [reactions.transpose(1, 2, 0)[:, :6], freedoms.by_node(applied).transpose(1, 2, 0)[:, :6]]
    places = [layout.points, layout.points]
    if len(loading.on_bars.value) or state.sway_moments is not None:
        # The resultant of an element's loads is taken about its end.
        own = loading.totals[0, :6].swapaxes(0, 1).copy()
        own[:, 4] += loading.totals[1, 2]
        own[:, 5] -= loading.totals[1, 1]
        if state.sway_moments is not None:
            for plane, moments in zip(system.elements.planes, state.sway_moments, strict=True):
                own[:, plane.turn] -= plane.sign * moments.sum(axis=1)
        axes = layout.axes[mesh.bar]
        parts.append((axes.swapaxes(1, 2)[:, None] @ own.reshape(len(mesh), 2, 3, -1)).reshape(own.shape))
        places.append(layout.origins[mesh.bar] + axes[:, 0] * (mesh.start + mesh.length)[:, None])
    forces, arms = np.concatenate(parts), np.concatenate(places) - layout.points[0]
    forces[:, 3:] = (forces[:, 3:] + cross(arms[..., None], forces[:, :3])) / layout.size
    # Temperature and settlement have no resultant, so the forces inside the frame count in the size too.
    size = np.abs(forces).sum(axis=0).max(axis=0) + force_scale(loading, state.forces)
    left: Array = np.abs(forces.sum(axis=0)).max(axis=0) / np.maximum(size, 1e-300)
    if not (balanced := left <= _TOLERANCE).all():
        raise NotSolved(text("analysis.unsolved.balance", case=str(loading.rows.names[int(balanced.argmin())])))
    return left
