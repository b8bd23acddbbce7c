"""The horizontal forces that the members of a platform are sized for."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from stanchion.calc.core.search import up

USUAL_SHARE = 0.025
"""The first guess of the force on a line of bracing, as a share of the design load that the line holds."""
USUAL_THRUST_ARM = 500.0
"""A girder on seats bends two fixed columns towards each other, and they press on it. The first guess of that force
is the girder's reaction times this length, over the platform's height."""
_RESERVE = 1.04  # on a force that has outgrown its guess, so that the next round does not outgrow it again


class LineForce(NamedTuple):
    """The greatest horizontal forces along one axis of the plan, in N."""

    cross: float = 0.0
    """The force that one cross of the bracing takes."""
    collector: float = 0.0
    """The axial force in a girder, a beam or a strut that ties two columns."""
    pull: float = 0.0
    """The tension in a girder, which brings the bracing the shears of the columns that lean away from it."""

    @property
    def greatest(self) -> float:
        """Joints that serve both the cross and the collectors are sized for this."""
        return max(self)


Lines = Mapping[float, LineForce]
"""Lines that hold the same width of floor are made alike, so their forces are kept by that width."""


@dataclass(frozen=True)
class LateralForces:
    rows: Lines
    """The forces along the lettered axes, in the planes of the girders."""
    axes: Lines
    """The forces along the numbered axes."""

    def covering(self, found: "LateralForces") -> "LateralForces":
        """Gives these forces, with each that is less than the one found raised above it."""
        return LateralForces(_covering(self.rows, found.rows), _covering(self.axes, found.axes))

    def shared(self, spans: int, bays: int) -> "LateralForces":
        """Gives these forces with that of one cross shared among so many braced spans and bays."""
        rows, axes = (
            {width: LineForce(line.cross / count, line.collector, line.pull / count) for width, line in lines.items()}
            for lines, count in ((self.rows, spans), (self.axes, bays))
        )
        return LateralForces(rows, axes)

    def growth_to(self, found: "LateralForces") -> float:
        """Gives the greatest ratio of the force found in a cross to the one assumed."""
        planes = ((self.rows, found.rows), (self.axes, found.axes))
        ratios = (new[width].cross / line.cross for old, new in planes for width, line in old.items() if line.cross)
        return max(ratios, default=0.0)


def _covering(assumed: Lines, found: Lines) -> Lines:
    def raised(old: float, new: float) -> float:
        return old if new <= old else float(up(new * _RESERVE, 100))

    return {width: LineForce(*map(raised, line, found[width])) for width, line in assumed.items()}
