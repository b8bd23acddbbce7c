"""The solved state of a frame's elements, from which every result is read."""

from typing import NamedTuple

import numpy as np

from stanchion.calc.analysis.arrays import Array
from stanchion.calc.analysis.loading import Loading


class State(NamedTuple):
    """The last axis of every array is for the load rows."""

    loading: Loading
    moved: Array
    """These are the values of the unknowns."""
    ends: Array
    """These are the displacements of each element's ends, in its own axes."""
    forces: Array
    """These forces act on each element's ends, in its own axes."""
    slack: Array
    """It is true for each bar that has gone slack."""
    sway_moments: Array | None = None
    """In second order the axial force adds a moment: for each plane and element, its coefficients of ξ to ξ⁴."""
    arm_moments: Array | None = None
    """In second order the rigid offsets and the ends that slip add these to the loads on the unknowns."""


def force_scale(loading: Loading, forces: Array, rows: slice = slice(None)) -> Array:
    """Return the size of the forces in each load row, against which rounding is told from a true force."""
    layout = loading.system.layout
    sizes = np.abs(forces) + 1e-3 * np.abs(loading.equivalent[..., rows])
    if loading.settled.any():
        sizes += (
            1e-3
            * np.abs(loading.system.elements.stiffness)
            @ np.abs(loading.system.freedoms.local(loading.settled[:, rows]))
        )
    reach = np.array([layout.size ** (kind // 3) for kind in layout.kinds] * 2)
    scale: Array = (sizes.max(axis=0) / reach[:, None]).max(axis=0)
    return scale


def compression(loading: Loading, forces: Array, rows: slice = slice(None)) -> Array:
    """Return the straight line that best fits the axial force in each element, by its values at the two ends."""
    length, totals = loading.system.mesh.length[:, None], loading.totals[:, 0, :, rows]
    mean, weighted = totals[1] / length, 6 * totals[2] / length**2
    line: Array = forces[:, :1] + np.stack([weighted - 2 * mean, 4 * mean - weighted], axis=1)
    return line
