"""Critical load factors and buckling modes, from the forces of first order."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from stanchion.calc.analysis.arrays import Array
from stanchion.calc.analysis.effective_lengths import EffectiveLengths, effective_lengths
from stanchion.calc.analysis.errors import BadModel
from stanchion.calc.analysis.first_order import LinearAnalysis
from stanchion.calc.analysis.frame import Frame, Name
from stanchion.calc.analysis.loads import Combination, LoadCase
from stanchion.calc.analysis.mesh import DIVISIONS
from stanchion.calc.analysis.solution import Solution, solution_of
from stanchion.calc.analysis.stability import Stability
from stanchion.calc.wording import text


@dataclass(frozen=True, eq=False)
class Buckling:
    """The first axis of every array is for the load rows. Nodes and bars are in the frame's order."""

    first_order: Solution
    """The factors multiply the forces of this solution."""
    factors: Array
    """They are shaped (rows, modes), lowest first. A factor is infinite if no multiple of the loads gives the mode."""
    _shapes: Array = field(repr=False)
    _stability: Stability = field(repr=False)

    @cached_property
    def modes(self) -> Array:
        """The nodes move so in each mode: (rows, modes, nodes, 7). The greatest movement in the bars is about 1."""
        moved = self._stability.system.freedoms.by_node(self._scaled)
        return moved.reshape(*self.factors.shape, -1, 7)

    def mode_along(self, bar: Name, x: Sequence[float] | Array) -> Array:
        """Return v, w and the twist of each mode at distances along a bar, shaped (rows, modes, places, 3)."""
        moved = self._stability.shape_along(self._scaled, bar, np.asarray(x, dtype=float))
        return moved.transpose(2, 1, 0).reshape(*self.factors.shape, -1, 3)

    @cached_property
    def effective_lengths(self) -> EffectiveLengths:
        """Each compressed bar has these lengths in the lowest mode of each row."""
        return effective_lengths(self._stability, self.factors[:, 0])

    @cached_property
    def critical_moments(self) -> Array:
        """Mcr is the lowest factor times the greatest My of a bar. It is shaped (rows, bars), and needs warping."""
        if not self._stability.system.layout.frame.warping:
            raise BadModel(text("analysis.bad.needs_warping"))
        greatest = self._stability.greatest_moments().T
        moments: Array = np.where(greatest > 0, self.factors[:, :1], 0.0) * greatest
        return moments

    @cached_property
    def _scaled(self) -> Array:
        return self._stability.normalised(self._shapes)


def buckling(
    frame: Frame,
    cases: Sequence[LoadCase],
    combinations: Sequence[Combination] = (),
    modes: int = 1,
    divisions: int = DIVISIONS,
) -> Buckling:
    """Find the lowest critical factors of each combination, or of each case if no combinations are given.

    Each bar is cut into ``divisions`` elements at first, and into more if a mode proves too wavy for them.
    """
    if not isinstance(modes, int) or modes < 1:
        raise BadModel(text("analysis.bad.modes"))
    least = np.ones(len(frame.bars), dtype=int)
    while True:
        linear = LinearAnalysis(frame, cases, combinations, divisions, least)
        solution, stability = solution_of(linear.state), Stability(linear)
        factors, shapes = zip(*(stability.modes(row, modes) for row in range(len(solution.names))), strict=True)
        highest = np.minimum([each[-1] for each in factors], 1e100)
        needed = linear.system.mesh.finer((stability.N * highest).max(axis=(1, 2)))
        if needed is None or (needed <= least).all():
            break
        least = np.maximum(least, needed)
    return Buckling(solution, np.array(factors), np.concatenate(shapes, axis=1), stability)
