"""The keys of a column's support that have no effect."""

from dataclasses import dataclass

from stanchion.calc.codes.basis import Basis
from stanchion.calc.design.column import Column
from stanchion.calc.design.loading import Support
from stanchion.calc.design.section import ShaftSection
from stanchion.calc.structures.column.statics.holding import snapped
from stanchion.calc.structures.idle.condition import Idle, IdleKeys, idle_among


@dataclass(frozen=True)
class SupportFacts:
    support: Support
    basis: Basis
    height: float
    section: ShaftSection
    """As it is sized."""

    @property
    def shaft_twists(self) -> bool:
        """EN 1993 also checks a rectangular hollow section for lateral-torsional buckling."""
        if self.section.type == "box":
            return self.basis.code.name == "EN1993" and self.section.h != self.section.b
        return self.section.type in ("welded-i", "rolled-i")

    @property
    def at_held_end(self) -> bool:
        level = snapped(self.support.level, self.height)
        return level == 0 or (level == self.height and self.support.plane == "minor")


_CONDITIONS: tuple[Idle[SupportFacts], ...] = (
    Idle("twist", lambda s: not s.shaft_twists, "no_twisting"),
    Idle("twist", lambda s: s.at_held_end, "held_end"),
)


def idle_in_supports(basis: Basis, column: Column, section: ShaftSection) -> IdleKeys:
    found: IdleKeys = {}
    for index, support in enumerate(column.supports):
        found |= idle_among(
            support, SupportFacts(support, basis, column.height, section), _CONDITIONS, under=("supports", index)
        )
    return found
