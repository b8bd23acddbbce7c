"""The greatest design forces in a member: what a user compares with the forces that were meant."""

from typing import NamedTuple

from stanchion.calc.design.fields import KN, KNM


class GreatestForces(NamedTuple):
    """The greatest forces in N and N·mm, with γn applied. They need not act together."""

    N_max: float = 0.0
    """Compression is positive."""
    N_min: float = 0.0
    M_major: float = 0.0
    """Moments and shears are absolute values."""
    M_minor: float = 0.0
    Q_major: float = 0.0
    Q_minor: float = 0.0

    def as_printed(self) -> dict[str, float]:
        """Returns the forces in kN and kN·m."""
        return {key: force / (KNM if key.startswith("M") else KN) for key, force in self._asdict().items()}
