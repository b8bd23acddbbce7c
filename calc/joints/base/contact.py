"""A rigid plate on concrete that takes no tension, held down by four elastic-plastic anchors.

The plate settles as a plane, p = p0 + px·x + py·y. Where p is positive it is the pressure; where it is negative, an
anchor pulls with ``stiffness``·|p|, up to its plateau. Newton's method finds the plane, with the zone of contact
integrated exactly.
"""

from dataclasses import dataclass, fields

import numpy as np

from stanchion.calc.core.formula import Values

REDISTRIBUTION = 0.2
"""The greatest share of an anchor's force that yielding may take off it."""

_X = np.array([-1.0, 1.0, 1.0, -1.0])[:, None]
_Y = np.array([-1.0, -1.0, 1.0, 1.0])[:, None]
_NEXT = [1, 2, 3, 0]
_TOLERANCE = 1e-9
_STEPS = 60
_FULL_STEPS = 25  # later ones are halved, which ends a cycle between two states


@dataclass(frozen=True)
class Contact:
    """The pressure and the anchors' forces under moments that compress the corner (+x, +y).

    All are NaN where no equilibrium was found.
    """

    p0: Values
    px: Values
    py: Values
    anchor: Values
    """The force in the anchor at (-x, -y), which is the greatest."""
    side_x: Values
    """The sum of the forces in the two anchors at -x."""
    side_y: Values
    total: Values
    unyielded: "Contact | None" = None
    """The state without yielding, if an anchor has yielded. Real anchors are stronger than their design resistance."""

    @property
    def elastic(self) -> "Contact":
        return self.unyielded or self

    def at(self, x: Values, y: Values) -> Values:
        """Returns the pressure at a point: the greater of the states with and without yielding."""
        pressure = np.maximum(self.p0 + self.px * x + self.py * y, 0.0)
        return np.maximum(pressure, self.unyielded.at(x, y)) if self.unyielded else pressure

    def take(self, rows: Values) -> "Contact":
        arrays = {f.name: getattr(self, f.name)[rows] for f in fields(self) if f.name != "unyielded"}
        return Contact(**arrays, unyielded=self.unyielded and self.unyielded.take(rows))


def settle(
    plate: tuple[Values, Values],
    anchors: tuple[Values, Values],
    stiffness: Values,
    loads: tuple[Values, Values, Values],
    resistance: Values | None = None,
) -> Contact:
    """Finds the equilibrium of the plate.

    ``plate`` is its length and width, ``anchors`` their x and y, and ``loads`` N and the two moments.

    ``stiffness`` is one anchor's area times Es/Eb. Without a ``resistance`` the anchors stay elastic.
    """
    inputs = np.broadcast_arrays(*plate, *anchors, stiffness, *loads, np.inf if resistance is None else resistance)
    length, width, x, y, k, N, M_major, M_minor, limit = (np.ravel(each).astype(float) for each in inputs)
    # Lengths are scaled by the half plate, and forces are turned into pressures.
    a, b = length / 2, width / 2
    quarter = a * b
    problem = np.array([N / quarter, M_major / (quarter * a), M_minor / (quarter * b), x / a, y / b, k / quarter])
    plane = problem[:3] * np.array([[0.25], [0.75], [0.75]])
    plateau = np.full_like(N, np.inf)
    lifts = plane[0] < plane[1] * np.maximum(problem[3], 1) + plane[2] * np.maximum(problem[4], 1)
    if lifts.any():
        plane[:, lifts] = _solve(plane[:, lifts], problem[:, lifts], plateau[lifts])

    def state(unyielded: Contact | None) -> Contact:
        pulls = np.minimum(_pulls(plane, problem), plateau) * quarter
        forces = (pulls[0], pulls[0] + pulls[3], pulls[0] + pulls[1], pulls.sum(0))
        p0, px, py, anchor, side_x, side_y, total = (
            each.reshape(inputs[0].shape) for each in (*(plane / (np.ones_like(a), a, b)), *forces)
        )
        return Contact(p0, px, py, anchor, side_x, side_y, total, unyielded)

    elastic = state(None)
    if not (yields := np.flatnonzero(np.ravel(elastic.anchor) > limit)).size:
        return elastic
    level = (np.maximum(limit, (1 - REDISTRIBUTION) * np.ravel(elastic.anchor)) / quarter)[yields]
    plastic = _solve(plane[:, yields], problem[:, yields], level)
    found = np.isfinite(plastic[0])
    plane[:, yields[found]], plateau[yields[found]] = plastic[:, found], level[found]
    return state(elastic)


def _pulls(plane: Values, problem: Values) -> Values:
    """Returns the forces that the four anchors would have if they stayed elastic."""
    return problem[5] * np.maximum(-(plane[0] + plane[1] * _X * problem[3] + plane[2] * _Y * problem[4]), 0.0)


@np.errstate(all="ignore")
def _solve(plane: Values, problem: Values, plateau: Values) -> Values:
    found, rows = np.full_like(plane, np.nan), np.arange(plane.shape[1])
    for step in range(_STEPS):
        pulls, x, y = _pulls(plane, problem), _X * problem[3], _Y * problem[4]
        terms = np.array([np.ones_like(x), x, y, x * x, x * y, y * y])
        K = _contact_moments(plane) + (terms * ((pulls > 0) & (pulls < plateau))).sum(1) * problem[5]
        yielded = (terms[:3] * np.where(pulls >= plateau, plateau, 0.0)).sum(1)
        a, b, c, d, e, f = K
        u, v, w = plane
        rest = problem[:3] + yielded - (a * u + b * v + c * w, b * u + d * v + e * w, c * u + e * v + f * w)
        done = np.abs(rest).sum(0) <= _TOLERANCE * np.abs(problem[:3]).sum(0)
        found[:, rows[done]] = plane[:, done]
        if done.all():
            break
        # A trace of stiffness keeps the step finite while the plate hangs on one line of anchors.
        a, d, f = (diagonal + 1e-7 * problem[5] for diagonal in (a, d, f))
        A, B, C, D, E, F = d * f - e * e, c * e - b * f, b * e - c * d, a * f - c * c, b * c - a * e, a * d - b * b
        u, v, w = rest / (a * A + b * B + c * C) * (1.0 if step < _FULL_STEPS else 0.5)
        plane = plane + np.array([A * u + B * v + C * w, B * u + D * v + E * w, C * u + E * v + F * w])
        if done.any():
            plane, problem, plateau, rows = plane[:, ~done], problem[:, ~done], plateau[~done], rows[~done]
    return found


def _contact_moments(plane: Values) -> Values:
    """Returns the integrals of 1, x, y, x², xy and y² over the pressed part of the square from -1 to 1."""
    here = plane[0] + plane[1] * _X + plane[2] * _Y
    pressed = here > 0
    next_pressed = pressed[_NEXT]
    share = np.where(pressed != next_pressed, here / (here - here[_NEXT]), 0.0)
    cut_x, cut_y = _X + share * (_X[_NEXT] - _X), _Y + share * (_Y[_NEXT] - _Y)
    leaves, enters = pressed & ~next_pressed, next_pressed & ~pressed

    def ends(corner: Values, cut: Values) -> tuple[Values, Values]:
        """Returns the ends of the pressed part of each side, and those of the neutral line, which closes the ring."""
        starts = np.vstack([np.where(pressed, corner, cut), (cut * leaves).sum(0)])
        return starts, np.vstack([np.where(next_pressed, corner[_NEXT], cut), (cut * enters).sum(0)])

    (x0, x1), (y0, y1) = ends(_X, cut_x), ends(_Y, cut_y)
    twice, sx, sy = x0 * y1 - x1 * y0, x0 + x1, y0 + y1
    second = ((sx * sx - x0 * x1) / 12, (sx * sy + x0 * y0 + x1 * y1) / 24, (sy * sy - y0 * y1) / 12)
    return np.array([(twice * term).sum(0) for term in (0.5, sx / 6, sy / 6, *second)])
