"""A straight bar of one section on rigid or elastic supports, in one plane, by cubic finite elements.

It bends towards +w. A positive moment compresses that side, and the shear is the load above a level.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from stanchion.calc.core.formula import Values

_ELEMENTS_IN_A_SPAN = 12
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_GEOMETRIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30


class Restraint(NamedTuple):
    """Stiffnesses in N/mm and N·mm/rad; infinite is rigid."""

    level: float
    sway: float
    turning: float
    twist: bool = False
    """Whether it also keeps the section from twisting."""


class UnitLoad(NamedTuple):
    kind: Literal["force", "moment", "spread"]
    level: float = 0.0
    frees_sway: bool = False
    """It is the shaft's own shear at the top, so it is put in place of the restraint against sway there."""
    frees_turning: bool = False
    """The same for the moment at the top."""

    @property
    def frees_top(self) -> bool:
        return self.frees_sway or self.frees_turning


class Response(NamedTuple):
    """A row for each load. M and Q are at the lower and the upper end of each element in turn."""

    M: Values
    Q: Values
    sway: Values
    """At the nodes, times E·I."""
    reactions: Values
    """The force and then the moment that each node puts on its restraint."""


def is_mechanism(restraints: Iterable[Restraint]) -> bool:
    """The base is always held against sway."""
    return not any(each.turning or (each.sway and each.level > 0) for each in restraints)


def mesh(height: float, supports: Iterable[float], loads: Iterable[float]) -> Values:
    """Nodes at every support and load, and enough between the supports for the shape of buckling."""
    held = sorted({0.0, height, *supports})
    fixed = np.unique([*held, *loads])
    nodes = list(fixed)
    for low, high in pairwise(held):
        filling, step = np.linspace(low, high, _ELEMENTS_IN_A_SPAN + 1, retstep=True)
        nodes += [z for z in filling if np.abs(fixed - z).min() > step / 10]
    return np.array(sorted(nodes))


@dataclass(frozen=True, eq=False)
class Bar:
    nodes: Values
    restraints: tuple[Restraint, ...]

    @property
    def has_springs(self) -> bool:
        """Without them, neither moments nor the effective length depend on the section."""
        return any(0 < k < math.inf for restraint in self.restraints for k in (restraint.sway, restraint.turning))

    def respond(self, loads: Sequence[UnitLoad], EI: float) -> Response:
        """First order, and exact at the nodes."""
        rows: dict[UnitLoad, tuple[Values, ...]] = {}
        for freed in dict.fromkeys((load.frees_sway, load.frees_turning) for load in loads):
            some = [load for load in loads if (load.frees_sway, load.frees_turning) == freed]
            rows |= zip(some, zip(*self._with_top_freed(*freed)._solved(some, EI), strict=True), strict=True)
        return Response(*map(np.array, zip(*(rows[load] for load in loads), strict=True)))

    def _with_top_freed(self, sway: bool, turning: bool) -> "Bar":
        """A spring against sway stays. Where nothing else would keep the bar upright, its top is held."""
        top = float(self.nodes[-1])
        kept = tuple(
            Restraint(top, 0.0 if sway and each.sway == math.inf else each.sway, 0.0 if turning else each.turning)
            if each.level == top
            else each
            for each in self.restraints
        )
        return Bar(self.nodes, (*kept, Restraint(top, math.inf, 0.0)) if is_mechanism(kept) else kept)

    def _solved(self, loads: Sequence[UnitLoad], EI: float) -> Response:
        lengths = np.diff(self.nodes)
        held_ends = np.zeros((len(loads), len(lengths), 4))
        forces = np.zeros((len(loads), 2 * len(self.nodes)))
        for row, load in enumerate(loads):
            if load.kind == "spread":
                held_ends[row] = np.stack([lengths / 2, lengths**2 / 12, lengths / 2, -(lengths**2) / 12], axis=-1)
                np.add.at(forces[row], self._freedoms, held_ends[row])
            else:
                forces[row, 2 * self._node(load.level) + (load.kind == "moment")] = 1.0
        stiffness, free = self._stiffness(EI)
        moved = np.zeros_like(forces)
        moved[:, free] = np.linalg.solve(stiffness, forces[:, free].T).T
        ends = np.einsum("eij,lej->lei", self._elements(_BENDING, -3), moved[:, self._freedoms]) - held_ends
        Q, M = ((ends[..., first::2] * (-1, 1)).reshape(len(loads), -1) for first in (0, 1))
        # Rounding must not leave a moment at a pin: any moment at all calls for other clauses.
        M, Q = np.where(np.abs(M) < 1e-7, 0.0, M), np.where(np.abs(Q) < 1e-10, 0.0, Q)
        # A load that stands in for a restraint comes from that restraint.
        outside = np.array([(not load.frees_sway, not load.frees_turning) for load in loads])
        forces[:, -2:] *= outside
        return Response(M, Q, moved[:, ::2], forces - moved @ self._assembled(self._elements(_BENDING, -3)))

    def mu(self, shares: Values, EI: float) -> float:
        """The effective length over the height, for a force of which each element carries its share."""
        stiffness, free = self._stiffness(EI)
        geometric = self._assembled(self._elements(_GEOMETRIC, -1) * shares[:, None, None])[np.ix_(free, free)]
        scale = np.outer(*[np.diag(stiffness) ** -0.5] * 2)
        # Cholesky's factor turns it into a plain eigenproblem, which spares a check the import of scipy.
        inverse = np.linalg.inv(np.linalg.cholesky(stiffness * scale))
        greatest = np.linalg.eigvalsh(inverse @ (geometric * scale) @ inverse.T)[-1]
        return math.pi * math.sqrt(max(greatest, 0.0)) / float(self.nodes[-1])

    def _stiffness(self, EI: float) -> tuple[Values, Values]:
        """Over E·I, for the freedoms that are not held; and which those are."""
        springs = np.zeros(2 * len(self.nodes))
        for level, sway, turning, _ in self.restraints:
            first = 2 * self._node(level)
            springs[first : first + 2] += (sway, turning)
        free = np.flatnonzero(np.isfinite(springs))
        return self._assembled(self._elements(_BENDING, -3))[np.ix_(free, free)] + np.diag(springs[free] / EI), free

    def _elements(self, pattern: Values, power: int) -> Values:
        lengths, turns = np.diff(self.nodes)[:, None, None], np.array([0, 1, 0, 1])
        return pattern * lengths ** (power + turns + turns[:, None])

    def _assembled(self, elements: Values) -> Values:
        matrix = np.zeros((2 * len(self.nodes),) * 2)
        np.add.at(matrix, (self._freedoms[:, :, None], self._freedoms[:, None, :]), elements)
        return matrix

    @property
    def _freedoms(self) -> Values:
        return 2 * np.arange(len(self.nodes) - 1)[:, None] + np.arange(4)

    def _node(self, level: float) -> int:
        return int(np.argmin(np.abs(self.nodes - level)))
