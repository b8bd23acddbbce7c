"""How a column is held in each plane, beside the envelope of its moments."""

import math
from collections.abc import Iterator

import numpy as np

from stanchion.calc.codes.strut import AXES
from stanchion.calc.core.formula import Values
from stanchion.calc.core.sketch import Arrow, Dimension, Label, Shape, Sketch, rectangle
from stanchion.calc.design.fields import KNM
from stanchion.calc.members.forces import Statics
from stanchion.calc.structures.column.scheme import ColumnScheme
from stanchion.calc.structures.column.statics.bar import Restraint
from stanchion.calc.wording import text


def schemes(scheme: ColumnScheme, statics: Statics) -> tuple[Sketch, ...]:
    """One for each plane, or one for both if nothing tells them apart."""
    found, height, unit = [], scheme.height, scheme.height / 16
    for axis in AXES:
        items: list[Shape | Label | Dimension | Arrow] = [
            Shape(rectangle(-unit / 10, 0, unit / 10, height), "steel"),
            Arrow((0, height + 2.4 * unit), (0, height + 0.4 * unit)),
            Label((0, height + 2 * unit), "N", "right"),
            Dimension("left", 0, height, "l"),
        ]
        items += (shape for each in scheme.holding(axis).restraints for shape in _support(each, unit))
        diagrams, title = statics.diagrams, text(f"statics.scheme.{axis}")
        moments = list(_envelope(diagrams.levels, getattr(diagrams.forces, f"M_{axis}"), unit)) if diagrams else []
        found.append(Sketch(text("statics.scheme.with_moments", plane=title) if moments else title, (*items, *moments)))
    if found[0].items == found[1].items and not moments:
        return (Sketch(text("statics.scheme.both"), found[0].items),)
    return tuple(found)


def _support(restraint: Restraint, unit: float) -> Iterator[Shape]:
    """A triangle holds against sway, a zigzag is a spring, and a block holds against turning."""
    z = restraint.level
    if restraint.sway == math.inf:
        yield Shape(((0, z), (-1.2 * unit, z + 0.6 * unit), (-1.2 * unit, z - 0.6 * unit)))
    elif restraint.sway:
        yield Shape(
            tuple((-0.2 * unit * i, z + 0.4 * unit * rise) for i, rise in enumerate((0, 0, 1, -1, 1, -1, 0))), "line"
        )
    if restraint.sway:
        yield Shape(((-1.2 * unit, z - unit), (-1.2 * unit, z + unit)), "line")
    if restraint.turning:
        block = rectangle(-0.8 * unit, z - 0.25 * unit, 0.8 * unit, z + 0.25 * unit)
        yield Shape(block, "steel" if restraint.turning == math.inf else "outline")


def _envelope(levels: Values, moments: Values, unit: float) -> Iterator[Shape | Label]:
    moments = np.reshape(moments, (-1, len(levels))) / KNM
    sides = np.maximum(moments.max(axis=0), 0), np.minimum(moments.min(axis=0), 0)
    peak = float(np.abs(moments).max())
    if peak < 0.05:
        return
    scale = 3 * unit / peak
    axis = (5.5 if sides[1].min() < 0 else 3) * unit - float(sides[1].min()) * scale
    for side in sides:
        if abs(side[at := np.argmax(np.abs(side))]) >= 0.05:
            edge = zip((axis + side * scale).tolist(), levels.tolist(), strict=True)
            yield Shape(((axis, levels[0]), *edge, (axis, levels[-1])), "shaded")
            size = text("statics.scheme.moment", M=round(float(side[at]), 1))
            yield Label((axis + side[at] * scale, levels[at]), size, "right" if side[at] > 0 else "left")
