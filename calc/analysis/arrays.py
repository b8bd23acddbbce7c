"""Operations on index arrays that stand in for loops over bars."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def ranges(first: Array, counts: Array) -> tuple[Array, Array]:
    """Join runs of consecutive numbers. Return the run that each number belongs to, and the numbers."""
    owner = np.arange(len(counts)).repeat(counts)
    return owner, np.arange(len(owner)) + (first + counts - counts.cumsum())[owner]


def summed(index: Array, values: Array, size: int) -> Array:
    """Add rows of values into an array of ``size`` rows. The values have one more axis than the index."""
    width = values.shape[-1]
    flat = index[..., None] * width + np.arange(width)
    return np.bincount(flat.ravel(), values.ravel(), size * width).astype(float, copy=False).reshape(size, width)


_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])


def cross(a: Array, b: Array) -> Array:
    """Return the vector product along axis 1. It is several times quicker than numpy's own on small arrays."""
    product: Array = a.take(_NEXT, 1) * b.take(_LAST, 1) - a.take(_LAST, 1) * b.take(_NEXT, 1)
    return product
