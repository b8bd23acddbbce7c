"""The terms in which a column is described to the frame analysis in one plane: restraints, unit loads and levels.

The column bends towards +w. A positive moment compresses that side, and the shear is the load above a level.
"""

from collections.abc import Iterable
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from stanchion.calc.core.formula import Values

_STEPS_IN_A_SPAN = 12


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


class NearlyAMechanism(Exception):
    """The restraints hold a column so weakly that the analysis cannot tell it from a mechanism."""


def is_mechanism(restraints: Iterable[Restraint]) -> bool:
    """Tells whether a bar with these restraints can topple. Its base is taken as held against sway."""
    return not any(each.turning or (each.sway and each.level > 0) for each in restraints)


def mesh(height: float, supports: Iterable[float], loads: Iterable[float]) -> Values:
    """The levels at which forces are read: every support and load, and enough between them to follow a diagram."""
    held = sorted({0.0, height, *supports})
    fixed = np.unique([*held, *loads])
    nodes = list(fixed)
    for low, high in pairwise(held):
        filling, step = np.linspace(low, high, _STEPS_IN_A_SPAN + 1, retstep=True)
        nodes += [z for z in filling if np.abs(fixed - z).min() > step / 10]
    return np.array(sorted(nodes))
