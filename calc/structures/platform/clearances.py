"""The space that the columns' parts take, which the bracing and the beams on the axes must keep clear of."""

from dataclasses import dataclass, field, replace

from stanchion.calc.joints.beam_end.coped import Support
from stanchion.calc.structures.platform.floor import widened
from stanchion.calc.structures.platform.kinds import ColumnKind

SHORTEST_COLUMN = 300.0
"""The least height under the girders that can hold a base and a seat. The column's own checks ask for the rest."""
_USUAL_SHAFT = Support(10.0, 360.0, 20.0)


@dataclass(frozen=True)
class Clearances:
    """What the columns take. It is guessed at first, and then grown until the sized columns stay within it."""

    base: float = 600.0
    """The height of the base's parts."""
    cap: float = 600.0
    """How far the cap's parts run below the underside of the girders."""
    support: Support = _USUAL_SHAFT
    depths: dict[float, float] = field(default_factory=dict)
    """Of the shafts, by the width of floor on their row: one depth makes a girder's halves alike."""
    flange: float | None = None
    """The shafts' flange thickness, where it sets the place of the bolts in the caps."""
    masses: dict[ColumnKind, float] = field(default_factory=dict)

    def covering(self, needed: "Clearances") -> "Clearances":
        masses = {kind: max(mass, self.masses.get(kind, 0.0)) for kind, mass in needed.masses.items()}
        sizes = max(self.base, needed.base), max(self.cap, needed.cap), widened(self.support, needed.support)
        depths = {row: max(depth, self.depths.get(row, 0.0)) for row, depth in needed.depths.items()}
        return Clearances(*sizes, depths, self.flange, masses)

    def with_margin(self) -> "Clearances":
        """For what changes when the shafts of a row are given one depth."""
        support = self.support._replace(web=max(self.support.web + 4, 20.0), flange_thickness=20.0)
        masses = {kind: 1.08 * mass for kind, mass in self.masses.items()}
        return replace(self, base=self.base + 50, cap=self.cap + 50, support=support, masses=masses)
