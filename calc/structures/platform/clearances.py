"""The space that the columns' parts take, which the bracing and the beams on the axes must keep clear of."""

from dataclasses import dataclass, field, replace

from stanchion.calc.joints.beam_end.coped import Support
from stanchion.calc.sections.section import Section
from stanchion.calc.structures.platform.floor import widened
from stanchion.calc.structures.platform.kinds import ColumnKind

_SMALL_SHAFT = Support(10.0, 200.0, 12.0)


@dataclass(frozen=True)
class Clearances:
    """It starts at what the smallest columns take, and grows until the sized columns stay within it."""

    base: float = 150.0
    """The height of the base's parts."""
    cap: float = 100.0
    """How far the cap's parts run below the underside of the girders."""
    support: Support = _SMALL_SHAFT
    """The thickest web, the widest flange and the thickest cap plate."""
    shafts: dict[float, Section] = field(default_factory=dict)
    """The section that sets each row's depth, by the width of floor on the row. One depth makes its girders alike."""
    masses: dict[ColumnKind, float] = field(default_factory=dict)
    """The mass of a column in kg, by the lesser of its kind and its mirror image."""

    def covering(self, needed: "Clearances") -> "Clearances":
        """Returns these clearances, with each that is less than needed raised to that."""
        return replace(
            self,
            base=max(self.base, needed.base),
            cap=max(self.cap, needed.cap),
            support=widened(self.support, needed.support),
            masses={kind: max(mass, self.masses.get(kind, 0.0)) for kind, mass in needed.masses.items()},
        )

    def with_margin(self) -> "Clearances":
        """Adds a little, so that columns that are sized for these clearances seldom outgrow them."""
        masses = {kind: 1.05 * mass for kind, mass in self.masses.items()}
        return replace(self, base=self.base + 20, cap=self.cap + 20, masses=masses)
