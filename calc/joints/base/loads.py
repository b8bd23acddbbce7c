"""The cases that a base is designed for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from stanchion.calc.codes.strut import AXES, Axis
from stanchion.calc.core.formula import Values
from stanchion.calc.design.base import Base
from stanchion.calc.design.fields import KN
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.strut.duty import StrutDuty


@dataclass(frozen=True)
class Loads:
    """The load cases of a base, with one entry per case in each array.

    A base is symmetric both ways, so moments and shears are kept as absolute values.
    """

    names: tuple[str, ...]
    N: Values
    M_major: Values
    M_minor: Values
    Q_major: Values
    Q_minor: Values

    @property
    def Q(self) -> Values:
        return np.hypot(self.Q_major, self.Q_minor)

    @property
    def bent(self) -> Values:
        return self.M_major + self.M_minor > 1.0

    @property
    def may_lift(self) -> bool:
        return bool(np.any(self.bent | (self.N < 0)))

    def take(self, cases: list[int]) -> "Loads":
        forces = (self.N, self.M_major, self.M_minor, self.Q_major, self.Q_minor)
        return Loads(tuple(self.names[case] for case in cases), *(force[cases] for force in forces))

    def with_shear_at(self, depth: float) -> "Loads":
        """Returns the loads with the moment added that the shear causes when it is resisted this far below the
        plate."""
        return replace(self, M_major=self.M_major + self.Q_major * depth, M_minor=self.M_minor + self.Q_minor * depth)

    def extremes(self, h: float, b: float) -> list[int]:
        """Returns the few cases that most likely decide the base of a shaft of this depth and width."""
        couple = self.M_major / h + self.M_minor / b
        return sorted(
            {int(np.argmax(each)) for each in (self.N + 4 * couple, self.N + couple, 2 * couple - self.N, -self.N)}
        )


def least_eccentricities(strut: StrutDuty, asked: Base, statics: Statics) -> dict[Axis, float]:
    """Returns the least eccentricity of N for each plane in which the base is fixed."""
    chosen = asked.least_eccentricity
    return {
        axis: plane.least_eccentricity(strut.height) if chosen is None else max(chosen, float(np.max(plane.tilt_arm)))
        for axis, plane in zip(AXES, (statics.major, statics.minor), strict=True)
        if plane.base_fixed
    }


def _compressions(own: float, N: float, others: Sequence[float]) -> tuple[float, ...]:
    """Returns the values of N to design for.

    The base's ``own`` N is its greatest, so anchors and friction cannot use it.
    """
    if not own or own <= N:
        return (N,)
    return (own, N) if N < 0 or any(others) else (own,)


def design_loads(strut: StrutDuty, asked: Base, statics: Statics) -> Loads:
    """Returns the load cases of the base.

    The least moment acts in one plane at a time, so a combination may give two.
    """
    at, least = statics.base, least_eccentricities(strut, asked, statics)
    own = (asked.N or 0.0) * KN * strut.basis.conditions.gamma_n
    forces = (at.N, *map(np.abs, (at.M_major, at.M_minor, at.Q_major, at.Q_minor)))
    cases: dict[tuple[float, ...], str] = {}
    for name, analysed, *others in zip(at.combinations, *map(np.ravel, np.broadcast_arrays(*forces)), strict=True):
        major, minor, *shears = others
        for N in _compressions(own, analysed, others):
            about_major, about_minor = (max(N, 0.0) * least.get(axis, 0.0) for axis in AXES)
            raised = [(about_major, minor)] * bool(about_major > major)
            raised += [(major, about_minor)] * bool(about_minor > minor)
            for moments in raised or [(major, minor)]:
                cases.setdefault((N, *moments, *shears), name)
    return Loads(tuple(cases.values()), *np.array(list(cases), float).T)
