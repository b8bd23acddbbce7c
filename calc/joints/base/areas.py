"""The effective area under a plate, as patches in the quarter where x and y are positive."""

from dataclasses import dataclass

import numpy as np

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.formula import Values
from stanchion.calc.joints.base.panels import Rect


@dataclass(frozen=True)
class Disc:
    """A quarter of a circle about the column's axis, cut off at the plate's edges ``x1`` and ``y1``."""

    radius: Values
    x1: Values
    y1: Values
    count: Values = 1.0


Patch = Rect | Disc
"""A patch with a negative count is cut out of the others. Patches with a positive count never overlap."""


@dataclass(frozen=True)
class Zone:
    area: Values
    lever: Values
    """The distance from the column's axis to the zone's centroid."""


def zone_beyond(patches: list[Patch], axis: Axis, start: Values) -> Zone:
    """Returns the part of the patches beyond a line across the plate, over the plate's whole breadth."""
    area = moment = 0.0
    for patch in patches:
        part, turning = _of_disc(patch, axis, start) if isinstance(patch, Disc) else _of_rect(patch, axis, start)
        area, moment = area + 2 * patch.count * part, moment + 2 * patch.count * turning
    area = np.maximum(area, 1e-6)
    return Zone(area, np.maximum(moment / area, start))


def _of_rect(rect: Rect, axis: Axis, start: Values) -> tuple[Values, Values]:
    """Returns the area beyond the line, and its first moment about the column's axis."""
    near, far, breadth = (
        (rect.x0, rect.x1, rect.y1 - rect.y0) if axis == "major" else (rect.y0, rect.y1, rect.x1 - rect.x0)
    )
    near = np.maximum(near, start)
    area = np.maximum(far - near, 0) * np.maximum(breadth, 0)
    return area, area * (near + far) / 2


def _of_disc(disc: Disc, axis: Axis, start: Values) -> tuple[Values, Values]:
    """Returns the area of a disc beyond the line, and its first moment about the column's axis.

    That area is a rectangle as far as the plate's edge cuts the circle, and a slice of the circle beyond that.
    """
    edge, breadth = (disc.x1, disc.y1) if axis == "major" else (disc.y1, disc.x1)
    radius = np.maximum(disc.radius, 1e-6)

    def height(at: Values) -> Values:
        return np.sqrt(np.maximum(radius**2 - at**2, 0.0))

    def swept(at: Values) -> Values:
        return (at * height(at) + radius**2 * np.arcsin(at / radius)) / 2

    far = np.minimum(edge, radius)
    near = np.minimum(start, far)
    bend = np.clip(height(breadth), near, far)
    flat = breadth * (bend - near)
    return flat + swept(far) - swept(bend), flat * (near + bend) / 2 + (height(bend) ** 3 - height(far) ** 3) / 3
