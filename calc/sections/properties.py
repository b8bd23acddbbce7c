"""A section's properties, from its sizes."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.sections.outline import facets, rings
from stanchion.calc.sections.section import Section

_STEPS = 24  # chords to a corner: the area is then within 0.02 %


class Moments(NamedTuple):
    """The area, its centroid from the centre of the bounding box, and its second moments about the centroid."""

    A: Values
    x: Values
    y: Values
    Ix: Values
    Iy: Values
    Ixy: Values

    @property
    def least(self) -> Values:
        """Returns the second moment about the minor principal axis."""
        return (self.Ix + self.Iy) / 2 - np.hypot((self.Ix - self.Iy) / 2, self.Ixy)


def moments(section: Section) -> Moments:
    if section.shape == "pipe":
        outer, inner = section.h, section.h - 2 * section.tw
        inertia = np.pi * (outer**4 - inner**4) / 64
        return Moments(np.pi * (outer**2 - inner**2) / 4, 0.0, 0.0, inertia, inertia, 0.0)
    x0, y0, x1, y1, cross = _triangles(section)
    A = cross.sum(-1) / 2
    x, y = (((first + second) * cross).sum(-1) / (6 * A) for first, second in ((x0, x1), (y0, y1)))
    xx, yy = (((a**2 + a * b + b**2) * cross).sum(-1) / 12 for a, b in ((x0, x1), (y0, y1)))
    xy = ((2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1) * cross).sum(-1) / 24
    return Moments(A, x, y, xx - A * x**2, yy - A * y**2, xy - A * x * y)


def with_properties(section: Section) -> Section:
    found = moments(section)
    return replace(section, A=found.A, Ix=found.Ix, Iy=found.Iy)


def plastic_moduli(section: Section) -> tuple[Values, Values]:
    """Returns the plastic moduli about the major and the minor axis, where that is an axis of symmetry."""
    h, b, tw, tf = section.h, section.b, section.tw, section.tf
    if section.shape == "pipe":
        return ((h**3 - (h - 2 * tw) ** 3) / 6,) * 2
    if section.shape == "welded-i":
        hw = h - 2 * tf
        return b * tf * (hw + tf) + tw * hw**2 / 4, tf * b**2 / 2 + hw * tw**2 / 4
    # Green's theorem for ∫|x|·dA. Every side that crosses an axis of symmetry is square to it and adds nothing.
    total = [0.0, 0.0]
    for sign, ring in zip((1, -1), rings(section), strict=False):
        chain = facets(ring, _STEPS)
        for axis, z in enumerate((chain, -1j * chain)):
            a, c = z.real, np.roll(z.real, -1, axis=-1)
            rise = np.roll(z.imag, -1, axis=-1) - z.imag
            total[axis] += sign * (np.sign(a + c) * (a**2 + a * c + c**2) * rise).sum(-1) / 6
    return total[0], total[1]


def perimeter(section: Section) -> Values:
    """Returns the perimeter of the outer face, which is painted."""
    chain = facets(rings(section)[0], _STEPS)
    return np.abs(chain - np.roll(chain, 1, axis=-1)).sum(-1)


def torsion_constant(section: Section) -> Values:
    """Returns Saint-Venant's constant: Bredt's if closed, or that of thin walls, with the fillets of a rolled I."""
    h, b, tw, tf, r = section.h, section.b, section.tw, section.tf, section.r
    if section.shape == "pipe":
        return 2 * section.Ix
    if section.shape == "box":
        mid = r - tw / 2
        length = 2 * (h + b - 2 * tw) - 2 * mid * (4 - np.pi)
        return 4 * ((h - tw) * (b - tw) - mid**2 * (4 - np.pi)) ** 2 * tw / length + length * tw**3 / 3
    if section.shape == "angle":
        return (2 * b - tw) * tw**3 / 3
    walls = (2 * (b - 0.63 * tf) * tf**3 + (h - 2 * tf) * tw**3) / 3
    if section.shape != "rolled-i":
        return walls
    inscribed = ((r + tw / 2) ** 2 + (r + tf) ** 2 - r**2) / (2 * r + tf)
    web, root = tw / tf, r / tf
    junction = -0.042 + 0.2204 * web + 0.1355 * root - 0.0865 * root * web - 0.0725 * web**2  # El Darwish and Johnston
    return walls + 2 * junction * inscribed**4


def _triangles(section: Section) -> tuple[Values, ...]:
    """Returns each side's ends, and twice the area that it sweeps about the origin. A hole's area is negative."""
    chains = [facets(ring, _STEPS)[..., ::sense] for sense, ring in zip((1, -1), rings(section), strict=False)]
    start = np.concatenate(chains, axis=-1)
    end = np.concatenate([np.roll(chain, -1, axis=-1) for chain in chains], axis=-1)
    return start.real, start.imag, end.real, end.imag, (start.conj() * end).imag
