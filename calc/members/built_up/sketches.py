"""The report's figures: the section, and the first panels."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from stanchion.calc.core.sketch import Dimension, Label, Shape, Sketch, rectangle
from stanchion.calc.members.built_up.battens import Battens
from stanchion.calc.members.built_up.lacing import Lacing
from stanchion.calc.members.built_up.lattice import Lattice
from stanchion.calc.sections.naming import designation, short_name
from stanchion.calc.sections.outline import points
from stanchion.calc.sections.pair import solids
from stanchion.calc.sections.sketch import side_labels
from stanchion.calc.wording import text

_SIDES = (-1, 1)


def pair_sketch(lattice: Lattice) -> Sketch:
    """Draws the section of the two branches, with their webs upright."""
    pair = lattice.loaded.pair
    h, b, axis, plate = pair.h / 2, pair.b / 2, pair.spacing / 2, float(lattice.end_batten.length) / 2
    over = 0.12 * max(h, b)
    return Sketch(
        designation(pair),
        (
            *(Shape(tuple((y, x) for x, y in points(solid[0], 12)), "steel") for solid in solids(pair)),
            *(Shape(rectangle(-plate, side * h, plate, side * (h + lattice.thickness))) for side in _SIDES),
            Shape(((-b - over, 0), (b + over, 0)), "axis"),
            *(Shape(((y, -h - over), (y, h + over)), "axis") for y in (-axis, 0, axis)),
            Label((b + over, 0), "x", "right"),
            Label((0, h + over), "y", "above"),
            *side_labels(b, h + lattice.thickness, 0.3),
            Dimension("left", -h, h, "h"),
            Dimension("below", -axis, axis, "b_0"),
            Dimension("below", -b, b, "", 1),
        ),
    )


def lattice_sketch(lattice: Lattice) -> Sketch:
    """Draws the first panels of the column lying on its side, with the end batten at the left."""
    pair, pitch, count = lattice.loaded.pair, float(lattice.pitch), min(int(lattice.panels), 3 if lattice.laced else 2)
    start, end, axis = -float(lattice.inset), (count + 0.2) * pitch, pair.spacing / 2
    plate, depth = float(lattice.end_batten.length) / 2, float(lattice.end_batten.depth)
    items: list[Shape | Label | Dimension] = [
        *(Shape(rectangle(start, side * pair.gap / 2, end, side * pair.b / 2)) for side in _SIDES),
        Shape(rectangle(start, -plate, start + depth, plate), "shaded"),
    ]
    if isinstance(lattice, Battens):
        half = lattice.depth / 2
        items += [
            Shape(rectangle(n * pitch - half, -plate, n * pitch + half, plate), "shaded") for n in range(1, count + 1)
        ]
        items.append(Dimension("above", pitch - half, pitch + half, "h_s"))
        title = text("branches.sketch.battens", depth=lattice.depth, thickness=lattice.thickness, panels=lattice.panels)
    else:
        assert isinstance(lattice, Lacing)
        items += _lacing(lattice, count)
        slope = float(np.degrees(np.arcsin(lattice.sin)))
        title = text(
            "branches.sketch.lacing", angle=short_name(lattice.angle.section), slope=slope, panels=lattice.panels
        )
    items += [Shape(((start, side * axis), (end, side * axis)), "axis") for side in _SIDES]
    return Sketch(title, (*items, Dimension("below", 0, pitch, "l_b"), Dimension("left", -axis, axis, "b_0")))


def _lacing(lacing: Lacing, count: int) -> Iterator[Shape]:
    pitch, axis, angle = float(lacing.pitch), lacing.loaded.pair.spacing / 2, lacing.angle
    nodes = [complex(n * pitch, (-1) ** n * axis) for n in range(count + 1)]
    for node in nodes[1:] if lacing.gussets else ():
        near, far = (float(np.sign(node.imag) * (axis - across)) for across in (lacing.seat, lacing.edge))
        reach = float(lacing.gusset_reach)
        yield Shape(rectangle(node.real - reach, near, node.real + reach, far), "shaded")
    bars = [(start, end, lacing.length) for start, end in pairwise(nodes)]
    bars += [(node, node.conjugate(), lacing.strut_length) for node in nodes[1:] if lacing.struts]
    for start, end, length in bars:
        along = (end - start) / abs(end - start)
        up = along * (1j if along.imag < 0 else -1j)
        edges = ((-1, angle.heel), (1, angle.heel), (1, -angle.toe), (-1, -angle.toe))
        corners = [complex((start + end + sense * length * along) / 2 + offset * up) for sense, offset in edges]
        yield Shape(tuple((corner.real, corner.imag) for corner in corners), "shaded")
        yield Shape(((start.real, start.imag), (end.real, end.imag)), "axis")
