"""The space that the columns' parts take, which the bracing and the beams on the axes must keep clear of."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from stanchion.calc.joints.beam_end.coped import Support
from stanchion.calc.sections.section import Section
from stanchion.calc.structures.platform.floor import widened
from stanchion.calc.structures.platform.kinds import ColumnKind

_SPARE_ROOM = 120.0
_MASS_MARGIN = 0.05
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

    def fitted(self, needed: "Clearances", spare_masses: Mapping[ColumnKind, float] | None) -> "Clearances":
        """Returns these clearances with each that is too small raised, by a margin that saves a further round.

        With ``spare_masses``, a guess that is too large by more than those, or by a hand's breadth, is lowered too.
        """

        def fit(old: float, new: float, margin: float, spare: float) -> float:
            return old if new <= old <= new + (spare if spare_masses else math.inf) else new + margin

        masses = {
            kind: fit(self.masses.get(kind, 0.0), mass, _MASS_MARGIN * mass, spare_masses[kind] if spare_masses else 0)
            for kind, mass in needed.masses.items()
        }
        base, cap = fit(self.base, needed.base, 20, _SPARE_ROOM), fit(self.cap, needed.cap, 20, _SPARE_ROOM)
        return Clearances(base, cap, widened(self.support, needed.support), needed.shafts, masses)
