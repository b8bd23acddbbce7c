"""The initial shape of a frame with a tilt and bows, as the analysis of second order needs it."""

import numpy as np

from stanchion.calc.analysis.arrays import Array, cross, summed
from stanchion.calc.analysis.errors import BadModel
from stanchion.calc.analysis.loads import Imperfection
from stanchion.calc.analysis.softening import arm_forces, node_turns, slips_of
from stanchion.calc.analysis.system import System
from stanchion.calc.wording import text


def initial_shape(system: System, imperfection: Imperfection) -> Array:
    """Return the initial deflection of each element in each plane, as its coefficients of 1, ξ, ξ² and ξ³."""
    mesh, layout = system.mesh, system.layout
    tilt = np.array([imperfection.tilt_x, imperfection.tilt_y, 0.0])
    if not np.isfinite(tilt).all() or (layout.frame.plane and tilt[1]):
        raise BadModel(text("analysis.bad.tilt"))
    bars = layout.bars.numbers([bow.bar for bow in imperfection.bows])
    given = np.array([(0.0, bow.y, bow.z) for bow in imperfection.bows], dtype=float).reshape(-1, 3)
    layout.bars.require(np.isfinite(given), "number", bars)
    if layout.frame.plane:
        layout.bars.require(given[:, 1] == 0, "off_plane", bars)
    bows = summed(bars, given, len(layout.bars))[mesh.bar] * ~mesh.is_tie[:, None]
    lean = (layout.axes @ tilt * layout.axes[:, 0, 2:])[mesh.bar] * mesh.length[:, None]
    start, step = (np.pi * x / layout.lengths[mesh.bar] for x in (mesh.start, mesh.length))
    rise, first, last = np.sin(start + step) - np.sin(start), step * np.cos(start), step * np.cos(start + step)
    sine = np.stack([np.sin(start), first, 3 * rise - 2 * first - last, first + last - 2 * rise], axis=1)
    cubics = [bows[:, [plane.shift]] * sine + lean[:, [plane.shift]] * (0, 1, 0, 0) for plane in system.elements.planes]
    return np.array(cubics)[..., None]


def tilted_slips(system: System, imperfection: Imperfection, forces: Array) -> Array:
    """Return the forces on the unknowns that arise because an end slips across the tilted bar, not the perfect one."""
    slips, pushes = slips_of(system, forces), np.zeros((system.freedoms.size, 1))
    lean = slips.across @ (imperfection.tilt_x, imperfection.tilt_y, 0.0) * system.layout.axes[slips.bars, 0, 2]
    pushes[slips.unknowns, 0] = slips.force * lean
    return pushes


def tilted_arms(system: System, imperfection: Imperfection, forces: Array) -> Array:
    """Return the moments on the unknowns that arise because the rigid offsets lean with the frame."""
    arms = system.layout.offsets
    if arms is None:
        return np.zeros((system.freedoms.size, 1))
    shifts = arms[..., 2].reshape(-1, 1) * (imperfection.tilt_x, imperfection.tilt_y, 0.0)
    moments = cross(arm_forces(system, forces).reshape(-1, 3), shifts)[..., None]
    return summed(node_turns(system), moments[:, 1:2] if system.layout.frame.plane else moments, system.freedoms.size)
