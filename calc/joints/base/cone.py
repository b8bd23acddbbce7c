"""The cone of plain, cracked concrete that a group of anchors would pull out (EN 1992-4, 7.2.1.4).

It only decides whether the pedestal must be reinforced for the anchors. The other ways in which their hold can fail
are not checked.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.core.sketch import Point

HEADED, HEADLESS = 8.9, 7.7
"""The factor k1 in cracked concrete."""
_PULLED = 1.0  # an anchor with less force, in N, is slack


@dataclass(frozen=True)
class Block:
    """A pedestal that is centred on the column's axis, with the anchors' hold in it."""

    plan: tuple[float, float]
    depth: float
    """The anchors' effective depth, hef."""
    strength: float
    """The product k1·√fck/γMc, in N and mm."""


@dataclass(frozen=True)
class Breakout:
    """A group of anchors that are pulled together."""

    count: int
    pull: float
    """The greatest sum of their forces."""
    cone: float
    """The design resistance of their cone, in the load case that uses most of it."""
    ratio: float


def cone_resistance(
    block: Block, xs: Sequence[float], ys: Sequence[float], eccentricity: tuple[Values, Values] = (0.0, 0.0)
) -> Values:
    """Returns the design resistance of anchors at all crossings of the lines ``xs`` and ``ys``, each in rising
    order."""
    lines, reach = (xs, ys), 1.5 * block.depth
    edges = [(at[0] + size / 2, size / 2 - at[-1]) for at, size in zip(lines, block.plan, strict=True)]
    pitches = [[second - first for first, second in pairwise(at)] for at in lines]
    near = [edge for pair in edges for edge in pair if edge < reach]
    if min(near, default=reach) <= 0:
        return 0.0
    if len(near) >= 3:
        # In a narrow member the cone is as deep as its furthest edge, or its widest pitch, lets it be.
        reach = max([*near, *(pitch / 2 for each in pitches for pitch in each if pitch < 2 * reach)])
    area = math.prod(
        sum(min(edge, reach) for edge in pair) + sum(min(pitch, 2 * reach) for pitch in each)
        for pair, each in zip(edges, pitches, strict=True)
    )
    for_edge = 0.7 + 0.3 * min([*near, reach]) / reach
    for_eccentricity = 1 / math.prod(1 + np.abs(e) / reach for e in eccentricity)
    return block.strength * (reach / 1.5) ** 1.5 * area / (2 * reach) ** 2 * for_edge * for_eccentricity


def breakouts(block: Block, places: Sequence[Point], pulls: Values) -> Iterator[Breakout]:
    """Yields the group for each rectangle of anchors that starts at the corner (-x, -y), which is pulled most.

    ``pulls`` is shaped (places, cases). A rectangle counts in the cases that pull some of each of its far sides.
    """
    x, y = np.array(places).T
    for last_x, last_y in product(np.unique(x), np.unique(y)):
        inside = (x <= last_x) & (y <= last_y)
        sides = (pulls[inside & side].max(0) > _PULLED for side in (x == last_x, y == last_y))
        forces = pulls[inside][:, np.logical_and(*sides)]
        if forces.size:
            total = forces.sum(0)
            along, across = ((at[inside] - at[inside].mean()) @ forces / total for at in (x, y))
            xs, ys = (np.unique(at[inside]).tolist() for at in (x, y))
            cones = np.broadcast_to(cone_resistance(block, xs, ys, (along, across)), total.shape)
            ratios = total / np.maximum(cones, _PULLED)
            yield Breakout(len(forces), float(total.max()), float(cones[ratios.argmax()]), float(ratios.max()))
