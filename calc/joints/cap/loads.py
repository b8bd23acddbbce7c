"""Where on the top of a column its load stands."""

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.formula import Values
from stanchion.calc.design.cap import Cap
from stanchion.calc.fastening.bolts import GREATEST_ROOM
from stanchion.calc.joints import beam_rib
from stanchion.calc.joints.fittings.bracket import bracket_arm, lifted_arm
from stanchion.calc.joints.fittings.seat import seat_arm
from stanchion.calc.members.forces import Statics
from stanchion.calc.sections.section import Section


def shares(cap: Cap) -> tuple[float, float]:
    """Of N, for the beams on the −x and the +x side."""
    left, right = cap.reactions or (1.0, 1.0)
    return left / (left + right), right / (left + right)


def cap_eccentricity(basis: Basis, section: Section, lifted: bool = False) -> tuple[Values, Values]:
    """Of N at the top, towards +x and +y. Beams that are ``lifted`` pull on their bolts, not on their ribs."""
    cap = basis.column.cap
    left, right = shares(cap)
    if left == right:
        return 0.0, 0.0
    if cap.type == "side":
        arm = seat_arm(cap) if not section.hollow else lifted_arm(cap) if lifted else bracket_arm(cap)
        return (right - left) * (section.h / 2 + arm), 0.0
    if lifted:
        return (right - left) * (section.h / 2 + GREATEST_ROOM), 0.0
    return (right - left) * (beam_rib.GAP + beam_rib.greatest_thickness(cap.beam_rib_thickness)) / 2, 0.0


def least_top_moment(basis: Basis, statics: Statics, axis: Axis) -> Values:
    """A fixed top takes as much as a fixed base does."""
    plane = statics.plane(axis)
    return np.maximum(statics.top.N, 0.0) * plane.least_eccentricity(basis.column.height) * plane.top_fixed
