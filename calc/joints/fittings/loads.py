"""What fittings put on the shaft."""

from collections.abc import Sequence
from statistics import fmean

from stanchion.calc.design.fields import KN
from stanchion.calc.design.fitting import Face, Fitting
from stanchion.calc.joints.fittings.bracket import bracket_arm, lifted_arm
from stanchion.calc.joints.fittings.seat import seat_arm
from stanchion.calc.joints.fittings.wall import face_offset
from stanchion.calc.members.forces import Applied
from stanchion.calc.members.strut.duty import NEAR, FaceLoad, StrutDuty
from stanchion.calc.sections.section import Section

_TWO_PLANES, _OPPOSED_PLANES = 0.9, 1 - 0.33  # tables 7.7 and 7.19
USUAL_BEAM_DEPTH = 400.0
USUAL_OUTSTAND = 200.0  # mm: the outstand of a gusset without holes


def fitting_loads(fittings: Sequence[Fitting], section: Section) -> list[Applied]:
    return [_applied(fitting, section) for fitting in fittings if fitting.N or fitting.H]


def fitting_face_loads(fittings: Sequence[Fitting]) -> list[FaceLoad]:
    return [FaceLoad(each.face, each.level) for each in fittings if each.N or each.H]


def loaded_behind(fittings: Sequence[Fitting], fitting: Fitting) -> list[Fitting]:
    """Returns the fittings near this one, on the opposite face, that carry load."""
    place = FaceLoad(fitting.face, fitting.level)
    return [each for each in fittings if (each.N or each.H) and place.faces(FaceLoad(each.face, each.level))]


def multiplanar_factor(strut: StrutDuty, face: Face, level: float) -> float:
    """Returns the share of a hollow section's resistance that loads in its other plane leave (EN 1993-1-8, 7.4, 7.5).

    Loads on three or four faces are taken as an XX joint whose two planes are loaded equally and in opposite senses.
    """
    near = {face, *(other for other, at in strut.face_loads if abs(at - level) < NEAR)}
    if strut.asked.type not in ("box", "pipe") or len({other[1] for other in near}) < 2:
        return 1.0
    if len(near) == 2:
        return _TWO_PLANES
    return _OPPOSED_PLANES * (_TWO_PLANES if strut.asked.type == "box" else 1.0)


def load_point(fitting: Fitting) -> tuple[float, float]:
    """Returns where a fitting's load acts: its distance from the face, and its height above the fitting's level."""
    if fitting.type == "seat":
        # H acts at the bolts, which are taken at the beam's middle however many are sized.
        return seat_arm(fitting), (fitting.beam_depth or USUAL_BEAM_DEPTH) / 2
    if fitting.type != "gusset":
        return lifted_arm(fitting) if fitting.N < 0 else bracket_arm(fitting), 0.0
    if not fitting.holes:
        return (fitting.outstand or USUAL_OUTSTAND) / 2, 0.0
    return fmean(out for out, _ in fitting.holes), fmean(up for _, up in fitting.holes)


def _applied(fitting: Fitting, section: Section) -> Applied:
    (out, up), N, H = load_point(fitting), fitting.N * KN, fitting.H * KN
    sign, reversible = 1 if fitting.face[0] == "+" else -1, fitting.type == "gusset"
    M = sign * (N * (face_offset(section, fitting.face) + out) + H * up)
    if fitting.face[1] == "x":
        return Applied(fitting.level, N, M_major=M, Q_major=sign * H, reversible=reversible)
    return Applied(fitting.level, N, M_minor=M, Q_minor=sign * H, reversible=reversible)
