"""A beam's loads and forces, for the report."""

import numpy as np

from stanchion.calc.core.sketch import Arrow, Dimension, Label, Shape, Sketch, rectangle
from stanchion.calc.members.beam.bar import Bar
from stanchion.calc.wording import text


def scheme(bar: Bar) -> Sketch:
    """The span with its loads, over the diagrams of moment and shear."""
    span, unit = bar.design, bar.duty.length / 14
    length, peak = span.length, float(span.peak)
    items: list[Shape | Label | Dimension | Arrow] = [Shape(rectangle(0, 0, length, 0.15 * unit), "steel")]
    items += (Shape(((x, 0), (x - 0.25 * unit, -0.45 * unit), (x + 0.25 * unit, -0.45 * unit))) for x in (0, length))
    items.append(Shape(rectangle(0, 0.15 * unit, length, 0.5 * unit), "shaded"))
    items += (Arrow((at, 1.5 * unit), (at, 0.5 * unit)) for at, _ in span.points)
    places = np.unique([*span.nodes, *(at + side for at, _ in span.points for side in (-1e-3, 1e-3))])
    M, reaction = float(span.moment(peak)), float(span.reaction)
    shears = span.shear(places) * np.where(places <= peak, 1, -1)
    for level, values in ((-1.2 * unit, -span.moment(places) / M * 1.6), (-5 * unit, shears / reaction)):
        outline = zip(places.tolist(), (level + values * unit).tolist(), strict=True)
        items.append(Shape(((0, level), *outline, (length, level)), "shaded"))
    items.append(Label((peak, -2.8 * unit), text("beam.sketch.moment", M=M / 1e6), "below"))
    items.append(Label((0, -5 * unit), text("beam.sketch.shear", Q=span.reactions[0] / 1e3), "left"))
    items.append(Label((length, -5 * unit), text("beam.sketch.shear", Q=span.reactions[1] / 1e3), "right"))
    return Sketch(text("beam.sketch.title"), (*items, Dimension("below", 0, length, "l")))
