"""The effective lengths of bars from a frame's lowest critical factor, with a cap for lightly loaded bars.

The length π·√(E·I/(α·N)) grows without bound as N falls. No fixed multiple of the bar's length is a safe cap, since a
column under a weak beam truly has a long one. So the light bars are given more compression, the frame is solved again
with all its other forces in place, and the lengths in that critical state are the cap.
"""

from typing import NamedTuple

import numpy as np

from stanchion.calc.analysis.arrays import Array
from stanchion.calc.analysis.layout import Layout
from stanchion.calc.analysis.stability import Stability

_LIGHT_STRESS = 0.1
"""A light bar has less than this share of the greatest compressive stress in the frame."""
_LIGHT_LENGTH = 2.0
"""A light bar also has an effective length, about its weaker axis, of more than this many times its own."""
_IN_LINE = 0.985
"""Two bars that meet are parts of one member if they are within 10° of one line."""
_ROUNDING = 1e-3
"""A length is not capped for a gain in the critical force of less than this share."""


class EffectiveLengths(NamedTuple):
    """Each array is shaped (rows, bars). A bar without compression has NaN for its lengths."""

    y: Array
    """This length is for buckling about the bar's y, and goes with the greatest Iy of the bar."""
    z: Array
    """This length is for buckling about the bar's z. It is NaN in a plane frame."""
    N: Array
    """The lengths go with this compression, the greatest in the bar."""
    capped: Array
    """It is true where the cap has shortened the lengths."""


def effective_lengths(stability: Stability, factors: Array) -> EffectiveLengths:
    """Return the lengths of all bars, from the lowest critical factor of each load row."""
    mesh, layout, forces = stability.system.mesh, stability.system.layout, stability.state.forces
    # The fitted line overshoots a jump inside an element, and too great a force would give too short a length.
    true = np.maximum(np.maximum(forces[:, 0], -forces[:, stability.system.elements.width]), stability.N.mean(axis=1))
    in_elements = np.maximum(np.minimum(stability.N.max(axis=1), true), 0.0) * ~mesh.is_tie[:, None]
    N = np.maximum.reduceat(in_elements, mesh.first).T
    A, EIy, EIz = (np.maximum.reduceat(column, mesh.first) for column in (mesh.A, mesh.EIy, mesh.EIz))
    weaker = np.minimum.reduceat(mesh.EIy if layout.frame.plane else np.minimum(mesh.EIy, mesh.EIz), mesh.first)
    factors = np.where(np.isfinite(factors), factors, np.nan)[:, None]
    critical, capped = np.where(N > 0, N, np.nan) * factors, np.zeros(N.shape, dtype=bool)
    by_length = weaker * (np.pi / (_LIGHT_LENGTH * layout.lengths)) ** 2 / factors
    raised = np.minimum(_LIGHT_STRESS * (N / A).max(axis=1, keepdims=True) * A, by_length)
    raised = _in_proportion(layout, N, raised)
    light = (N > 0) & (N < raised)
    for row in np.flatnonzero(light.any(axis=1)):
        added = np.where(light[row], raised[row] - N[row], 0.0)
        at_cap = stability.modes(int(row), 1, added[mesh.bar])[0][0] * raised[row]
        capped[row] = light[row] & (at_cap > (1 + _ROUNDING) * critical[row])
        critical[row, capped[row]] = at_cap[capped[row]]
    z = np.full(N.shape, np.nan) if layout.frame.plane else np.pi * np.sqrt(EIz / critical)
    return EffectiveLengths(np.pi * np.sqrt(EIy / critical), z, N, capped)


def _in_proportion(layout: Layout, N: Array, allowed: Array) -> Array:
    """Raise the forces along each member by one factor, or else one part of it would take the length of another.

    Only a part with a small share of the member's greatest force is raised further, up to that share.
    """
    if not ((N > 0) & (N < allowed)).any():
        return N
    member = _members(layout)
    factor, greatest = np.full(N.T.shape, np.inf), np.zeros(N.T.shape)
    np.fmin.at(factor, member, (allowed / np.where(N > 0, N, np.nan)).T)
    np.maximum.at(greatest, member, N.T)
    factor = np.where(np.isfinite(factor), np.maximum(factor, 1.0), 1.0)[member].T
    raised: Array = np.fmax(factor * N, np.minimum(allowed, _LIGHT_STRESS * factor * greatest[member].T))
    return raised


def _members(layout: Layout) -> Array:
    """Return a number for each bar, which it shares with the bars that continue it in one line."""
    member = np.arange(len(layout.bars))
    at_node: dict[int, list[int]] = {}
    for bar in np.flatnonzero(~layout.tension_only):
        for node in layout.ends[bar].tolist():
            for other in at_node.setdefault(node, []):
                if abs(layout.axes[bar, 0] @ layout.axes[other, 0]) > _IN_LINE:
                    member[member == member[bar]] = member[other]
            at_node[node].append(int(bar))
    return member
