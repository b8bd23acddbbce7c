"""The linear algebra of a stiffness matrix: dense with numpy for a small frame, sparse with scipy for a large one."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from stanchion.calc.analysis.arrays import Array
from stanchion.calc.analysis.errors import NotSolved
from stanchion.calc.analysis.freedoms import Blocks
from stanchion.calc.wording import text

DENSE_UP_TO = 400
"""A frame with more unknowns than this is solved as a sparse system."""
_NEGLIGIBLE = 1e-12
"""A positive μ is rounding if it is less than this share of the largest negative one."""
_NUDGE = 1e-14
"""Added to the diagonal of an exactly singular matrix, this lets its solution show the mechanism."""


class Matrix(ABC):
    """A symmetric matrix over the free unknowns, scaled by ``scale`` on both sides to have a unit diagonal.

    The methods take and return vectors in those scaled terms.
    """

    def __init__(self, blocks: Sequence[Blocks], free: Array, size: int) -> None:
        self.count = len(free)
        self._numbers = np.full(size, self.count)
        self._numbers[free] = np.arange(self.count)
        matrix = self._assembled(blocks)
        diagonal = matrix.diagonal()
        self.scale = np.where(diagonal > 0, diagonal, 1.0) ** -0.5
        self._matrix = self._scaled(matrix)

    @abstractmethod
    def solve(self, loads: Array) -> Array:
        """Solve for all columns of loads on one factorisation."""

    @abstractmethod
    def is_positive(self) -> bool:
        """Tell whether the matrix is positive definite, which means that the frame is stable."""

    @abstractmethod
    def modes(self, softening: Sequence[Blocks], count: int) -> tuple[Array, Array]:
        """Return at most ``count`` of the greatest positive μ of G·x = μ·K·x, in falling order, and their vectors."""

    @abstractmethod
    def _assembled(self, blocks: Sequence[Blocks]) -> Any: ...

    @abstractmethod
    def _scaled(self, matrix: Any) -> Any: ...


def assemble(blocks: Sequence[Blocks], free: Array, size: int) -> Matrix:
    """Add up the blocks, leaving out the unknowns that are not free."""
    return (_Dense if len(free) <= DENSE_UP_TO else _Sparse)(blocks, free, size)


def probe(count: int) -> Array:
    """Return a fixed vector without a pattern, which has a share in every mode of a frame."""
    vector: Array = np.sin(np.arange(1.0, count + 1) ** 2)
    return vector


class _Dense(Matrix):
    def solve(self, loads: Array) -> Array:
        try:
            return np.linalg.solve(self._matrix, loads)
        except np.linalg.LinAlgError:
            return np.linalg.solve(self._matrix + _NUDGE * np.eye(self.count), loads)

    def is_positive(self) -> bool:
        try:
            np.linalg.cholesky(self._matrix)
        except np.linalg.LinAlgError:
            return False
        return True

    def modes(self, softening: Sequence[Blocks], count: int) -> tuple[Array, Array]:
        G = self._scaled(self._assembled(softening))
        # With the softened unknowns last, the corner of Cholesky's factor condenses the others away.
        softened = G.any(axis=0)
        order, skipped = softened.argsort(kind="stable"), self.count - int(softened.sum())
        factor, last = np.linalg.cholesky(self._matrix.take(order, 0).take(order, 1)), order[skipped:]
        inverse = np.linalg.inv(factor[skipped:, skipped:])
        values, vectors = np.linalg.eigh(inverse @ G.take(last, 0).take(last, 1) @ inverse.T)
        values = values[values > _NEGLIGIBLE * np.abs(values).max(initial=0.0)][::-1][:count]
        shapes = np.zeros((self.count, len(values)))
        shapes[skipped:] = vectors[:, ::-1][:, : len(values)]
        shapes[order] = np.linalg.solve(factor.T, shapes)
        return values, shapes

    def _assembled(self, blocks: Sequence[Blocks]) -> Array:
        side = self.count + 1
        total = np.zeros(side * side)
        for index, matrices in blocks:
            numbers = self._numbers[index]
            total += np.bincount((numbers[:, :, None] * side + numbers[:, None]).ravel(), matrices.ravel(), side * side)
        return total.reshape(side, side)[:-1, :-1]

    def _scaled(self, matrix: Array) -> Array:
        scaled: Array = matrix * self.scale * self.scale[:, None]
        return scaled


class _Sparse(Matrix):
    def solve(self, loads: Array) -> Array:
        solved: Array = self._factor.solve(loads)
        return solved

    def is_positive(self) -> bool:
        return _has_positive_pivots(self._factor)

    def modes(self, softening: Sequence[Blocks], count: int) -> tuple[Array, Array]:
        from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

        G = self._scaled(self._assembled(softening))
        diagonal = G.diagonal()
        # The iteration cannot converge where nothing buckles, so that is ruled out first.
        noise = 1e4 * _NEGLIGIBLE * np.abs(G.data).max(initial=0.0)
        if not noise or (diagonal.max() <= noise and _has_positive_pivots(_factorised(self._matrix - G / noise))):
            return np.zeros(0), np.zeros((self.count, 0))
        # Slender bars in tension give huge negative μ, which stall the iteration unless the problem is shifted.
        for shift in (1.0, 0.1, 0.01, 0.0):
            shifted = self._matrix - shift * G
            if _has_positive_pivots(factor := _factorised(shifted)):
                break
        inverse, wanted = LinearOperator(G.shape, factor.solve, dtype=float), min(count, self.count - 1)
        vectors_kept = min(max(40, 2 * wanted + 1), self.count)
        try:
            values, vectors = eigsh(
                G,
                wanted,
                shifted,
                Minv=inverse,
                which="LA",
                v0=probe(self.count),
                ncv=vectors_kept,
                maxiter=300,
                tol=1e-9,
            )
        except ArpackError:
            raise NotSolved(text("analysis.unsolved.modes")) from None
        real = np.flatnonzero(values > 1e-4 * noise)[::-1]
        return values[real] / (1 + shift * values[real]), vectors[:, real]

    @cached_property
    def _factor(self) -> Any:
        return _factorised(self._matrix)

    def _assembled(self, blocks: Sequence[Blocks]) -> Any:
        from scipy.sparse import csc_array

        parts = []
        for index, matrices in blocks:
            numbers = self._numbers[index]
            free = numbers < self.count
            block, row, column = np.nonzero((matrices != 0) & free[:, :, None] & free[:, None])
            parts.append((matrices[block, row, column], numbers[block, row], numbers[block, column]))
        values, rows, columns = map(np.concatenate, zip(*parts, strict=True))
        return csc_array((values, (rows.astype(np.int32), columns.astype(np.int32))), shape=(self.count, self.count))

    def _scaled(self, matrix: Any) -> Any:
        matrix.data *= self.scale[matrix.indices] * self.scale.repeat(np.diff(matrix.indptr))
        return matrix


def _factorised(matrix: Any) -> Any:
    from scipy.sparse import identity
    from scipy.sparse.linalg import splu

    symmetric = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0.0, "options": {"SymmetricMode": True}}
    try:
        return splu(matrix, **symmetric)
    except RuntimeError:
        return splu(matrix + _NUDGE * identity(matrix.shape[0], format="csc"), **symmetric)


def _has_positive_pivots(factor: Any) -> bool:
    return bool((factor.perm_r == factor.perm_c).all() and (factor.U.diagonal() > 0).all())
