"""A section's true outline. x lies along the depth and y along the width; the bounding box is centred.

A channel's web and an angle's heel are on the negative side. Sizes may be arrays, of shape (candidates, 1).
"""

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.sections.section import Section

Corner = tuple[Values, Values, Values]
"""A corner of an outline: the x and y of its sharp point, and the radius that rounds it."""
Ring = tuple[Corner, ...]


def rings(section: Section) -> tuple[Ring, ...]:
    """Returns the outer ring, then any hole, all anticlockwise. A pipe's are squares with fully rounded corners."""
    x, y, t = section.h / 2, section.b / 2, section.tw
    if section.hollow:
        r = x if section.shape == "pipe" else section.r
        return _mirrored(((x, y, r),)), _mirrored(((x - t, y - t, r - t),))
    if section.shape == "angle":
        r, toe = section.r, section.r_toe
        return (((-x, -y, 0.0), (x, -y, 0.0), (x, t - y, toe), (t - x, t - y, r), (t - x, y, toe), (-x, y, 0.0)),)
    face = t - y if section.shape == "channel" else t / 2
    # A sloped flange has its nominal thickness midway along its outstand.
    inner, rise = x - section.tf, section.slope * (y - face) / 2
    flange = ((x, y, 0.0), (inner + rise, y, section.r_toe), (inner - rise, face, section.r))
    if section.shape == "channel":
        return (((-x, -y, 0.0), (x, -y, 0.0), *flange, *((-u, v, r) for u, v, r in reversed(flange))),)
    return (_mirrored(flange),)


def facets(ring: Ring, steps: int = 6) -> Values:
    """Returns a ring as complex points along the last axis, each corner in ``steps`` chords. Sharp corners repeat."""
    sizes = np.broadcast_arrays(*(np.asarray(size, dtype=float) for corner in ring for size in corner))
    x, y, radius = (np.stack(sizes[start::3], axis=-1) for start in range(3))
    corner = x + 1j * y
    arriving = corner - np.roll(corner, 1, axis=-1)
    arriving /= np.abs(arriving)
    turn = np.angle(np.roll(arriving, -1, axis=-1) / arriving)
    start = corner - arriving * radius * np.tan(np.abs(turn) / 2)
    spoke = -1j * np.sign(turn) * arriving * radius
    arcs = (start - spoke)[..., None] + spoke[..., None] * np.exp(1j * turn[..., None] * np.linspace(0, 1, steps + 1))
    return arcs.reshape(*corner.shape[:-1], -1)


def points(ring: Ring, steps: int = 6) -> tuple[tuple[float, float], ...]:
    """Returns the points of one section's ring, with no point repeated."""
    chain = facets(ring, steps)
    return tuple((z.real, z.imag) for z in chain[np.abs(chain - np.roll(chain, 1)) > 1e-9].tolist())


def _mirrored(quadrant: Ring) -> Ring:
    half = (*quadrant, *((-x, y, r) for x, y, r in reversed(quadrant)))
    return (*half, *((-x, -y, r) for x, y, r in half))
