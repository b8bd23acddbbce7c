"""The statics of a simply supported span. All loads act downwards."""

from dataclasses import dataclass, replace

import numpy as np

from stanchion.calc.core.formula import Values

_STEPS = 48
_NEAR = 1e-6


@dataclass(frozen=True)
class Span:
    """In N and mm. ``q`` may be an array of shape (candidates, 1); places run along the last axis."""

    length: float
    q: Values = 0.0
    points: tuple[tuple[float, float], ...] = ()
    """Each force after its distance from the left support."""

    def plus(self, q: Values) -> "Span":
        return replace(self, q=self.q + q)

    @property
    def reactions(self) -> tuple[Values, Values]:
        right = sum(force * at for at, force in self.points) / self.length
        spread = self.q * self.length / 2
        return spread + sum(force for _, force in self.points) - right, spread + right

    @property
    def reaction(self) -> Values:
        """The greater."""
        return np.maximum(*self.reactions)

    def moment(self, x: Values) -> Values:
        passed = sum(force * np.maximum(x - at, 0) for at, force in self.points)
        return self.reactions[0] * x - self.q * x**2 / 2 - passed

    def shear(self, x: Values) -> Values:
        """Its size; under a force, on the side where it is greater."""
        sides = (self._shear(x + step) for step in (-_NEAR, _NEAR))
        return np.round(np.maximum(*map(np.abs, sides)), 2)  # or a zero would print as the step's trace

    def mean_moment(self, start: Values, end: Values) -> Values:
        def area(x: Values) -> Values:
            passed = sum(force * np.maximum(x - at, 0) ** 2 / 2 for at, force in self.points)
            return self.reactions[0] * x**2 / 2 - self.q * x**3 / 6 - passed

        return (area(end) - area(start)) / (end - start)

    def mean_shear(self, start: Values, end: Values) -> Values:
        """The mean of its size. The shear changes sign once, at the peak of the moment."""
        top = self.moment(np.clip(self.peak, start, end))
        return (2 * top - self.moment(start) - self.moment(end)) / (end - start)

    @property
    def peak(self) -> Values:
        """Where the moment is greatest: the shear falls all along, and passes zero there."""
        found, start = np.zeros(np.shape(self.q)), 0.0
        for end in (*sorted(at for at, _ in self.points), self.length):
            shear = self._shear(start + _NEAR)
            reach = start + shear / np.maximum(self.q, 1e-12)
            found, start = np.where(shear > 0, np.minimum(reach, end), found), end
        return found

    @property
    def half_loaded_shear(self) -> float:
        """At midspan, with the loads on the worse half alone."""
        left = sum(force * at for at, force in self.points if at <= self.length / 2)
        right = sum(force * (self.length - at) for at, force in self.points if at >= self.length / 2)
        return float(self.q * self.length / 8 + max(left, right) / self.length)

    @property
    def nodes(self) -> Values:
        return np.linspace(0, self.length, _STEPS + 1)

    def deflection(self, stiffness: Values) -> Values:
        """The greatest, from E·I at the ``nodes``, by Mohr's integral and Simpson's rule."""
        x = self.nodes
        weights = np.r_[1, np.tile((4, 2), _STEPS // 2)[:-1], 1] * x[1] / 3
        unit = np.minimum.outer(x, x[::2]) * (self.length - np.maximum.outer(x, x[::2])) / self.length
        return np.max((self.moment(x) / stiffness * weights) @ unit, axis=-1, keepdims=True)

    def _shear(self, x: Values) -> Values:
        return self.reactions[0] - self.q * x - sum(force * (x > at) for at, force in self.points)
