"""What the sides of a column and its axes of bending are called in print.

The sides are I to IV, anticlockwise seen from above, and a plane of bending is named by the two sides that it passes
through. The letters x, y and z are left to the design codes, which name the axes of bending with them.
"""

from stanchion.calc.sections.pair import Turned
from stanchion.calc.sections.section import Section

SIDES = {"+x": "I", "+y": "II", "-x": "III", "-y": "IV"}
"""The side's numeral for each ``face`` of the design file, which is also its direction in the member's model."""
DIRECTIONS = {"I": (1, 0), "II": (0, 1), "III": (-1, 0), "IV": (0, -1)}
"""The direction from the column's axis towards each side, in the member's model."""
PLANE_SIDES = {"major": ("III", "I"), "minor": ("IV", "II")}
"""A positive shear acts from the first side to the second, and a positive moment compresses the second."""


def bending_axes(axes: tuple[str, str], section: Section) -> tuple[str, str]:
    """Returns the code's ``axes`` for a section's own major and minor bending. A turned pair has them swapped."""
    return (axes[1], axes[0]) if isinstance(section, Turned) else axes
