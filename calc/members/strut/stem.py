"""A column's shaft as its cap, its base and its other joints see it."""

from dataclasses import dataclass, replace
from functools import cached_property

from stanchion.calc.core.formula import Values
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.members.walls import Walls
from stanchion.calc.sections.section import Section


@dataclass(frozen=True)
class Stem(Walls):
    """A strut with a section, or with many candidates."""

    duty: StrutDuty

    @classmethod
    def of(cls, duty: StrutDuty, section: Section) -> "Stem":
        return cls(duty.basis, section, duty)

    @cached_property
    def flange_weld(self) -> Fillet | None:
        """Returns the weld between web and flange of a welded I. Its leg is as given, or the least that is allowed."""
        if self.section.shape != "welded-i":
            return None
        process = self.basis.project.welding.flange_process
        weld = Fillet("shaft.flange_weld", self.basis, self.web, self.flange, own_process=process)
        leg = self.duty.asked.leg
        return replace(weld, leg=leg) if leg else weld.sized()

    @property
    def root(self) -> Values:
        """Returns how far the weld or the fillet between web and flange reaches along each.

        Fitted parts must clear it.
        """
        return self.flange_weld.leg if self.flange_weld else self.section.r
