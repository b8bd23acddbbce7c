"""The sizes of a base that the search looks for."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np

from stanchion.calc.core.formula import Values


@dataclass(frozen=True)
class Sizes:
    """The sizes are named as the keys of ``[column.base]``. Each is a number, or an array ending in (candidates, 1)."""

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
