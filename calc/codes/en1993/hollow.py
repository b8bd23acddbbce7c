"""What EN 1993-1-8, chapter 7, asks of a box or a pipe that has a plate welded to its face.

The chapter's formulas serve under every design code, so its factors and its range of validity do too.
"""

import numpy as np

from stanchion.calc.core.check import LIMIT, Rule
from stanchion.calc.core.formula import Term, Values, given, let, minimum, sqrt, where
from stanchion.calc.materials.steel import Strength
from stanchion.calc.sections.section import Section
from stanchion.calc.wording import Text, text

_WALLS = (2.5, 25.0)  # mm: 7.1.1 (5) and (6)
_GREATEST_YIELD = 700.0  # EN 1993-1-12
_STOCKIEST_PIPE = 10.0
_GREATEST_ASPECT = 2.0
_SLENDEREST_FACE = 30.0  # table 7.13; unconfirmed, so it only warns


def steel_factor(wall: Strength) -> Term:
    """Returns the factor on a joint's resistance: 0.9 above a yield of 355 MPa (7.1.1 (4)), and 0.8 above 460 MPa."""
    fy = wall.Ryn.value
    return given("C_f", np.where(fy > 460, 0.8, np.where(fy > 355, 0.9, 1.0)), "", "EN1993-1-8 7.1.1")


def box_stress_factor(used: Term, compressed: Term) -> Term:
    """Returns the share of a face's resistance to plates along it that the shaft's own stress leaves.

    Both arguments are shares of the wall's strength: the greatest stress of either sign, and the greatest compression.
    Table 7.13 has no reduction for tension, but the yield lines are still weakened by it.
    """
    return let("k_m", minimum(1.3 * (1 - compressed), sqrt(1 - used**2)), "", "EN1993-1-8 table 7.13")


def within_range(section: Section, wall: Strength, both_sides: bool = False) -> Values:
    """Tells whether the sizes and the steel lie within 7.1.1 and table 7.1 or 7.8.

    ``both_sides`` makes it an X joint.
    """
    t, widest = section.tf, np.maximum(section.h, section.b)
    if section.shape == "pipe":
        shaped = widest * LIMIT >= _STOCKIEST_PIPE * t
    else:
        shaped = widest <= _GREATEST_ASPECT * np.minimum(section.h, section.b)
    slender = widest > _greatest_slenderness(section, both_sides) * t * LIMIT
    return shaped & np.logical_not(slender) & (t >= _WALLS[0]) & (t <= _WALLS[1]) & (wall.Ryn.value <= _GREATEST_YIELD)


def beyond_range(section: Section, both_sides: bool = False) -> Text:
    """Says why a joint outside the range is not checked, and what would bring it in."""
    limit = _greatest_slenderness(section, both_sides)
    shape = text(f"joints.range.{section.shape}", least=_STOCKIEST_PIPE, greatest=limit, aspect=_GREATEST_ASPECT)
    return text("joints.range.beyond", shape=shape, thinnest=_WALLS[0], thickest=_WALLS[1], fy=_GREATEST_YIELD)


def range_rules(id: str, section: Section, wall: Strength, both_sides: bool, compressed: bool) -> list[Rule]:
    """Checks the range of the formulas for joints. Outside it a rule has no value, so a search skips the section.

    A ``compressed`` wall must also be of class 1 or 2 (7.1.2 (2), and EN 1993-1-1, table 5.2).
    """
    t, widest = given("t_0", section.tf, "mm"), given("b_0", np.maximum(section.h, section.b), "mm")
    limit = given("lambda_u", _greatest_slenderness(section, both_sides))
    limit = where(within_range(section, wall, both_sides), limit, np.nan)
    reason = beyond_range(section, both_sides)
    sizes = Rule(f"{id}.joint_range", "EN1993-1-8 7", widest / t, limit, detailing=True, beyond=reason)
    if not compressed:
        return [sizes]
    if section.shape == "pipe":
        ratio, stocky = widest / t, 70 * 235 / wall.Ryn
    else:
        ratio, stocky = (widest - 3 * t) / t, 38 * sqrt(235 / wall.Ryn)
    stocky = where(ratio.value <= stocky.value * LIMIT, stocky, np.nan)
    reason = text("joints.range.class")
    return [sizes, Rule(f"{id}.joint_class", "EN1993-1-8 7.1.2", ratio, stocky, detailing=True, beyond=reason)]


def slender_face_rule(id: str, width: Term, t: Term) -> Rule:
    """Warns of a face of a box that is within table 7.8, but beyond the narrower range for plates."""
    ratio, limit = width / t, given("lambda_u", _SLENDEREST_FACE)
    slender, advice = ratio.value > limit.value * LIMIT, text("joints.range.slender_face", limit=_SLENDEREST_FACE)
    return Rule(
        f"{id}.wall_slenderness", "EN1993-1-8 table 7.13", ratio, limit, slender, detailing=True, warning=advice
    )


def _greatest_slenderness(section: Section, both_sides: bool) -> float:
    return 35.0 if section.shape == "box" else 40.0 if both_sides else 50.0
