"""The greatest design forces in a member: what a user compares with the forces that were meant."""

from typing import NamedTuple

from stanchion.calc.design.fields import KN, KNM


class GreatestForces(NamedTuple):
    """In N and N·mm, with γn. They need not act together."""

    N_max: float = 0.0
    """Compression is positive."""
    N_min: float = 0.0
    M_major: float = 0.0
    """Moments and shears are sizes."""
    M_minor: float = 0.0
    Q_major: float = 0.0
    Q_minor: float = 0.0

    def as_printed(self) -> dict[str, float]:
        """In kN and kN·m."""
        return {key: force / (KNM if key.startswith("M") else KN) for key, force in self._asdict().items()}
