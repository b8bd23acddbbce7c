"""The loads on a column, in N and mm, and the combinations in which they act."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.formula import Values
from stanchion.calc.members.forces import Applied


class Stated(NamedTuple):
    """Forces in the shaft, in one plane, that are given and not worked out."""

    whole: float = 0.0
    """A moment over the whole shaft."""
    shear: float = 0.0
    top: float = 0.0
    base: float = 0.0


class InPlane(NamedTuple):
    """What bends a column in one plane, apart from the loads at levels."""

    spread: float = 0.0
    """A horizontal load over the whole height."""
    stated: Stated = Stated()


_UNBENT = InPlane()


@dataclass(frozen=True)
class LoadSet:
    """The loads of one combination or of one load case."""

    N: float = 0.0
    """The compression that the cap brings."""
    at_levels: tuple[Applied, ...] = ()
    w_axial: float = 0.0
    major: InPlane = _UNBENT
    minor: InPlane = _UNBENT

    def plane(self, axis: Axis) -> InPlane:
        return self.major if axis == "major" else self.minor


@dataclass(frozen=True, eq=False)
class Combined:
    """The matrices have a row for each combination and a column for each source."""

    names: tuple[str, ...]
    sources: tuple[LoadSet, ...]
    design: Values
    service: Values
    """The same without the load factors, where these are known."""
    of_cases: bool = False
    """Whether the sources are load cases, which are added up, and not combinations already."""

    @classmethod
    def one_by_one(cls, named: Mapping[str, LoadSet], factor: float = 1.0) -> "Combined":
        """Makes one combination of each set of loads."""
        factors = np.eye(len(named)) * factor
        return cls(tuple(named), tuple(named.values()), factors, factors)

    def total(self, value: Callable[[LoadSet], float], service: bool = False) -> Values:
        return (self.service if service else self.design) @ np.array([value(source) for source in self.sources])

    def twice(self, first: str, second: str) -> "Combined":
        """Lists all the combinations twice, with ``first`` and then ``second`` added to their names."""
        names = tuple("; ".join(filter(None, (name, word))) for word in (first, second) for name in self.names)
        return replace(self, names=names, design=np.tile(self.design, (2, 1)), service=np.tile(self.service, (2, 1)))
