"""What a base is designed from, and the sizes that are looked for."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.formula import Values
from stanchion.calc.core.search import choices, from_stock
from stanchion.calc.design.base import Base
from stanchion.calc.joints.base.anchor_steel import anchor_steel
from stanchion.calc.joints.base.loads import Loads
from stanchion.calc.materials.concrete import Concrete
from stanchion.calc.materials.steel import Steel
from stanchion.calc.members.stem import Stem
from stanchion.calc.sections.section import Section

if TYPE_CHECKING:
    from stanchion.calc.joints.base.methods.method import Method


@dataclass(frozen=True)
class Site:
    stem: Stem
    method: Method
    steel: Steel
    loads: Loads
    sways: dict[Axis, bool]
    """For each plane in which the base is fixed."""

    @property
    def basis(self) -> Basis:
        return self.stem.basis

    @property
    def asked(self) -> Base:
        return self.stem.basis.column.base

    @property
    def section(self) -> Section:
        return self.stem.section

    @property
    def concrete(self) -> Concrete:
        return self.method.concrete(self.asked)

    @cached_property
    def anchor_steel(self) -> str:
        return anchor_steel(self.basis, self.method.anchor_steels)

    @cached_property
    def stock(self) -> tuple[float, ...]:
        return self.basis.thicknesses(self.steel)

    def thicknesses(self, given: float | None, least: float, greatest: float = np.inf) -> tuple[float, ...]:
        return choices(given, from_stock(self.stock, least, greatest))


@dataclass(frozen=True)
class Sizes:
    """Named as the keys of ``[column.base]``: numbers, or arrays whose last two axes are (candidates, 1)."""

    length: Values
    width: Values
    anchor: Values
    anchor_x: Values
    anchor_y: Values
    thickness: Values = 20.0
    milled: Values = False
    butt: Values = False
    ribs: Values = 0
    rib_thickness: Values = 10.0
    rib_height: Values = 0.0
    traverse_thickness: Values = 12.0
    traverse_height: Values = 0.0
    traverse_leg: Values = 0.0
    diaphragms: Values = 0
    diaphragm_thickness: Values = 10.0
    diaphragm_height: Values = 0.0
    chair_thickness: Values = 0.0
    chair_width: Values = 0.0

    def take(self, rows: Values) -> Sizes:
        return replace(self, **{name: array[rows] for name, array in self._arrays().items()})

    def one(self, row: int) -> Sizes:
        return replace(self, **{name: array[row].item() for name, array in self._arrays().items()})

    def _arrays(self) -> dict[str, Values]:
        return {f.name: value for f in fields(self) if isinstance(value := getattr(self, f.name), np.ndarray)}
