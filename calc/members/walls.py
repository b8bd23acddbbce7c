"""The strengths of a section's flange and web."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.materials.steel import Product, Strength
from stanchion.calc.sections.section import Section


@dataclass(frozen=True)
class Walls:
    """One section or many, in the member's steel."""

    basis: Basis
    section: Section

    @property
    def product(self) -> Product:
        """Returns the kind of product whose table gives the strengths. Tubes share the table of plate."""
        if self.section.shape in ("welded-i", "box", "pipe"):
            return "plate"
        return "parallel-flange" if self.section.shape == "rolled-i" and not np.any(self.section.slope) else "shape"

    @cached_property
    def flange(self) -> Strength:
        return self.basis.steel().strength(self.product, self.section.tf)

    @cached_property
    def web(self) -> Strength:
        """Returns the web's strength. A rolled shape has the strength of its flange's thickness throughout."""
        if self.section.shape == "welded-i":
            return self.basis.steel().plate(self.section.tw)
        return replace(self.flange, t=self.section.tw)
