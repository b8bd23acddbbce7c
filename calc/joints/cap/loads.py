"""Where on the top of a column its load stands."""

import numpy as np

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.formula import Values
from stanchion.calc.core.search import down
from stanchion.calc.design.cap import Cap
from stanchion.calc.design.fitting import Face
from stanchion.calc.fastening.bolts import GREATEST_ROOM
from stanchion.calc.joints import beam_rib
from stanchion.calc.joints.fittings.bracket import bracket_arm, lifted_arm
from stanchion.calc.joints.fittings.seat import seat_arm
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.strut.duty import FaceLoad
from stanchion.calc.sections.section import Section

_USUAL_DEPTH = 1000.0


def side_cap_depth(cap: Cap, height: float) -> float:
    """Returns how far under the top of a column of this height the supports of a side cap are."""
    return cap.beam_depth or max(min(_USUAL_DEPTH, float(down(height / 5, 50))), 200.0)


def cap_face_loads(cap: Cap, height: float) -> list[FaceLoad]:
    """Returns the places where the cap loads the shaft's faces. Only a side cap has any."""
    faces: tuple[Face, Face] = ("-x", "+x")
    loaded = (face for face, reaction in zip(faces, cap.reactions or (1, 1), strict=True) if reaction)
    return [FaceLoad(face, height - side_cap_depth(cap, height)) for face in loaded if cap.type == "side"]


def shares(cap: Cap) -> tuple[float, float]:
    """Returns the shares of N that the beams on the −x and the +x side bring."""
    left, right = cap.reactions or (1.0, 1.0)
    return left / (left + right), right / (left + right)


def cap_eccentricity(cap: Cap, section: Section, lifted: bool = False) -> tuple[Values, Values]:
    """Returns the eccentricity of N at the top, towards +x and +y.

    ``lifted`` beams pull on their bolts, not their ribs.
    """
    left, right = shares(cap)
    if left == right:
        return 0.0, 0.0
    if cap.type == "side":
        arm = seat_arm(cap) if not section.hollow else lifted_arm(cap) if lifted else bracket_arm(cap)
        return (right - left) * (section.h / 2 + arm), 0.0
    if lifted:
        return (right - left) * (section.h / 2 + GREATEST_ROOM), 0.0
    return (right - left) * (beam_rib.GAP + beam_rib.greatest_thickness(cap.beam_rib_thickness)) / 2, 0.0


def least_top_moment(height: float, statics: Statics, axis: Axis) -> Values:
    """Returns the least moment on a fixed top, which is found as for a fixed base."""
    plane = statics.plane(axis)
    return np.maximum(statics.top.N, 0.0) * plane.least_eccentricity(height) * plane.top_fixed
