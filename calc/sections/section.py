"""A solid cross-section, or many of one shape at once."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from stanchion.calc.core.formula import Values

Shape = Literal["welded-i", "rolled-i", "box", "pipe", "channel", "angle"]


@dataclass(frozen=True)
class Section:
    """A section's sizes in mm: single numbers, or arrays of shape (candidates, 1).

    The depth h lies along the member's x axis and the width b along y. ``Ix`` is the major moment of inertia, as in SP
    16. A box has tw = tf = its wall; so has a pipe, with h = b = its diameter.
    """

    shape: Shape
    h: Values
    b: Values
    tw: Values
    tf: Values
    A: Values
    Ix: Values
    Iy: Values
    r: Values = 0.0
    """The root radius of a rolled section, or the outer corner radius of a box."""
    r_toe: Values = 0.0
    slope: Values = 0.0
    """The slope of the flanges' inner faces, as a fraction."""
    name: Values = ""
    standard: str = ""

    def __len__(self) -> int:
        return int(np.size(self.A))

    def take(self, rows: Values) -> "Section":
        """Returns some of the candidates, by a slice, a mask or an array of indices."""
        return replace(self, **{name: array[rows] for name, array in self._arrays().items()})

    def one(self, row: int) -> "Section":
        return replace(self, **{name: array[row].item() for name, array in self._arrays().items()})

    @property
    def hollow(self) -> bool:
        return self.shape in ("box", "pipe")

    def _arrays(self) -> dict[str, Values]:
        return {name: value for name, value in vars(self).items() if isinstance(value, np.ndarray)}


def joined(batches: Sequence[Section]) -> Section:
    """Joins batches of one shape, one after another."""
    arrays: dict[str, Values] = {
        name: np.concatenate([getattr(each, name) for each in batches]) for name in batches[0]._arrays()
    }
    return replace(batches[0], **arrays)


def welded_i(h: Values, b: Values, tw: Values, tf: Values) -> Section:
    hw = h - 2 * tf
    # These are written as products, since a cube takes numpy many times as long.
    Ix = (b * h * h * h - (b - tw) * hw * hw * hw) / 12
    Iy = (2 * tf * b * b * b + hw * tw * tw * tw) / 12
    return Section("welded-i", h, b, tw, tf, 2 * b * tf + hw * tw, Ix, Iy)
