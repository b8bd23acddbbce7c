"""The shaft as a cap, a base or a splice sees it."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.formula import Values
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.materials.steel import Product, Strength
from stanchion.calc.sections.section import Section

Span = tuple[float, float]
"""A stretch of the shaft: its lower and its upper level."""


@dataclass(frozen=True)
class Stem:
    """One section or many, with the strength of its walls."""

    basis: Basis
    section: Section

    @property
    def product(self) -> Product:
        """Tubes share the table of plate."""
        if self.section.shape in ("welded-i", "box", "pipe"):
            return "plate"
        return "parallel-flange" if self.section.shape == "rolled-i" and not np.any(self.section.slope) else "shape"

    @cached_property
    def flange(self) -> Strength:
        return self.basis.steel().strength(self.product, self.section.tf)

    @cached_property
    def web(self) -> Strength:
        """A rolled shape has the strength of its flange's thickness throughout."""
        if self.section.shape == "welded-i":
            return self.basis.steel().plate(self.section.tw)
        return replace(self.flange, t=self.section.tw)

    @cached_property
    def flange_weld(self) -> Fillet | None:
        """Between web and flange of a welded I: as given, or of the least leg allowed."""
        if self.section.shape != "welded-i":
            return None
        process = self.basis.project.welding.flange_process
        weld = Fillet("shaft.flange_weld", self.basis, self.web, self.flange, own_process=process)
        leg = getattr(self.basis.column.section, "leg", None)
        return replace(weld, leg=leg) if leg else weld.sized()

    @property
    def root(self) -> Values:
        """How far the weld or the fillet between web and flange reaches along each: fitted parts must clear it."""
        return self.flange_weld.leg if self.flange_weld else self.section.r
