"""What fittings put on the shaft."""

from statistics import fmean

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.search import down
from stanchion.calc.design.column import Column
from stanchion.calc.design.fields import KN
from stanchion.calc.design.fitting import Face, Fitting
from stanchion.calc.joints.fittings.bracket import bracket_arm, lifted_arm
from stanchion.calc.joints.fittings.seat import seat_arm
from stanchion.calc.joints.fittings.wall import face_offset
from stanchion.calc.members.forces import Applied
from stanchion.calc.sections.section import Section

_FACING = 1000.0  # mm: fittings on both sides of an I that are nearer than this load its web together
_TWO_PLANES, _OPPOSED_PLANES = 0.9, 1 - 0.33  # tables 7.7 and 7.19
_USUAL_CAP_DEPTH = 1000.0
USUAL_BEAM_DEPTH = 400.0
USUAL_OUTSTAND = 200.0  # of a gusset without holes


def fitting_loads(basis: Basis, section: Section) -> list[Applied]:
    return [_applied(fitting, section) for fitting in basis.column.fittings if fitting.N or fitting.H]


def loaded_behind(column: Column, fitting: Fitting) -> list[Fitting]:
    """Those near it on the opposite face that carry load."""
    opposite = (each for each in column.fittings if each.face != fitting.face and each.face[1] == fitting.face[1])
    return [each for each in opposite if (each.N or each.H) and abs(each.level - fitting.level) < _FACING]


def side_cap_depth(column: Column) -> float:
    """From the column's top down to the supports of a side cap."""
    return column.cap.beam_depth or max(min(_USUAL_CAP_DEPTH, float(down(column.height / 5, 50))), 200.0)


def multiplanar_factor(column: Column, face: Face, level: float) -> float:
    """What is left of a hollow section's resistance where it is loaded in its other plane too (EN 1993-1-8, 7.4, 7.5).

    Loads on three or four faces are taken as an XX joint whose two planes are loaded equally and in opposite senses.
    """
    loaded: list[tuple[str, float]] = [(each.face, each.level) for each in column.fittings if each.N or each.H]
    if column.cap.type == "side":
        sides = zip(("-x", "+x"), column.cap.reactions or (1, 1), strict=True)
        loaded += [(side, column.height - side_cap_depth(column)) for side, reaction in sides if reaction]
    near = {face, *(other for other, at in loaded if abs(at - level) < _FACING)}
    if column.section.type not in ("box", "pipe") or len({other[1] for other in near}) < 2:
        return 1.0
    if len(near) == 2:
        return _TWO_PLANES
    return _OPPOSED_PLANES * (_TWO_PLANES if column.section.type == "box" else 1.0)


def load_point(fitting: Fitting) -> tuple[float, float]:
    """From the face, and above the fitting's level."""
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
