"""A section as the report shows it."""

from stanchion.calc.core.sketch import Dimension, Label, Shape, Sketch
from stanchion.calc.sections.naming import designation
from stanchion.calc.sections.outline import points, rings
from stanchion.calc.sections.section import Section
from stanchion.calc.wording import text


def side_labels(half_width: float, half_depth: float, aside: float = 0.6) -> tuple[Label, ...]:
    """Labels the sides of a section that is seen from above with side I at the top, clear of the names of its axes.

    I and III stand to the left of the upright axis, by the share ``aside`` of the half width.
    """
    return (
        Label((-aside * half_width, half_depth), "I", "above"),
        Label((-half_width, 0.35 * half_depth), "II", "left"),
        Label((-aside * half_width, -half_depth), "III", "below"),
        Label((half_width, 0.35 * half_depth), "IV", "right"),
    )


def section_sketch(section: Section, names: tuple[str, str]) -> Sketch:
    """Draws a section upright, with the names of its major and its minor axis, and of its sides."""
    h, b = section.h / 2, section.b / 2
    over = 0.1 * max(h, b)
    shapes = (
        Shape(tuple((y, x) for x, y in points(ring, 12)), "outline" if index else "steel")
        for index, ring in enumerate(rings(section))
    )
    axes: tuple[Shape | Label, ...] = (
        Shape(((-b - over, 0), (b + over, 0)), "axis"),
        Shape(((0, -h - over), (0, h + over)), "axis"),
        Label((b + over, 0), names[0], "right"),
        Label((0, h + over), names[1], "above"),
        *side_labels(b, h),
    )
    sizes: tuple[Dimension | Label, ...] = (Dimension("left", -h, h, "D" if section.shape == "pipe" else "h"),)
    if section.shape != "pipe":
        sizes += (Dimension("below", -b, b, "b"),)
    if section.hollow:
        sizes += (Label((b, h * 0.7), text("sections.wall", t=section.tw), "right"),)
    else:
        flange = Label((b, h - section.tf / 2), text("sections.flange", t=section.tf), "right")
        sizes += (flange, Label((section.tw / 2, -h / 2), text("sections.web", t=section.tw), "right"))
    return Sketch(designation(section), (*shapes, *axes, *sizes))
