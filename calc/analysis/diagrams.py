"""Forces and displacements at any places along bars, by statics from the start of each element."""

from typing import NamedTuple

import numpy as np

from stanchion.calc.analysis.arrays import Array
from stanchion.calc.analysis.elements import POWERS
from stanchion.calc.analysis.state import State


class Diagram(NamedTuple):
    """Values along a bar, in its own axes. Each has a first axis for the load rows, and then the shape of ``x``."""

    x: Array
    """These are the distances from the bar's start."""
    N: Array
    """The axial force is positive in compression."""
    Qy: Array
    """The shear along y is dMz/dx."""
    Qz: Array
    """The shear along z is dMy/dx."""
    T: Array
    """The whole torque is G·It·φ′ − E·Iw·φ‴, where φ is the twist."""
    My: Array
    """The moment about y is positive if it compresses the +z side: a level beam sags."""
    Mz: Array
    """The moment about z is positive if it compresses the +y side."""
    B: Array
    """The bimoment is −E·Iw·φ″."""
    u: Array
    """The displacements along x, y and z are u, v and w. They include the movement of the bar's ends."""
    v: Array
    w: Array
    twist: Array


_N, _T, _B = 0, 3, 6
_DISPLACEMENTS = 7


def values_at(state: State, elements: Array, x: Array, before: Array | None = None) -> Array:
    """Return the fields of a ``Diagram`` after ``x``, shaped (fields, places, load rows), at places in elements."""
    loading, system = state.loading, state.loading.system
    mesh, width = system.mesh, system.elements.width
    integrals, forces = loading.on_bars.integrals(elements, x, before), state.forces[elements, :width]
    length, x = mesh.length[elements, None], x[:, None]
    share, unloaded = x / length, state.ends - loading.drift
    powers = (share**POWERS)[:, None]
    values = np.zeros((11, len(x), len(loading.rows)))
    values[_N] = forces[:, 0] + integrals[0, 0]
    if width > 3:
        values[_T] = -forces[:, 3] - integrals[0, 3]
    for kind, rigidity in system.elements.rods.items():
        straight = unloaded[elements, kind] * (1 - share) + unloaded[elements, width + kind] * share
        values[_DISPLACEMENTS + kind] = straight - integrals[1, kind] / rigidity[elements, None]
    for number, plane in enumerate(system.elements.planes):
        deflection, _, shear, moment = plane.under(integrals, elements)
        start_shear, start_moment = forces[:, plane.places[0]], -plane.sign * forces[:, plane.places[1]]
        shear, moment = shear + start_shear, moment + start_moment + start_shear * x
        if state.sway_moments is not None:
            added = state.sway_moments[number, elements]
            moment += share * (powers @ added)[:, 0]
            shear += (powers * (POWERS + 1) @ added)[:, 0] / length
        values[plane.shift], values[plane.turn] = shear, moment
        cubic = (plane.shapes @ unloaded[:, plane.places])[elements]
        values[_DISPLACEMENTS + plane.shift] = (powers @ cubic)[:, 0] + deflection
    if twisting := system.elements.warping:
        cubic = (twisting.shapes @ state.ends[:, twisting.places])[elements]
        values[_DISPLACEMENTS + 3] = twist = (powers @ cubic)[:, 0]
        # The bimoment grows by the part of the torque that uniform torsion does not take.
        by_torque = forces[:, 3] * x + integrals[1, 3]
        bimoment = forces[:, 6] - by_torque - mesh.GIt[elements, None] * (twist - cubic[:, 0])
        values[_B] = bimoment * mesh.warps[elements, None]
    return values
