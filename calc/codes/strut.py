"""A straight member of solid section under axial force and bending, as a design code is asked about it."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from stanchion.calc.core.formula import Term, Values, given, minimum
from stanchion.calc.materials.steel import Strength
from stanchion.calc.sections.section import Section

Axis = Literal["major", "minor"]
AXES: tuple[Axis, Axis] = ("major", "minor")


@dataclass(frozen=True)
class Bending:
    """A strut in one plane of bending. Its forces are absolute values, the greatest along the member."""

    length: Term
    """The effective length."""
    M: Values
    Q: Values
    M_lateral: Values
    """The moment for buckling out of this plane."""
    end_ratio: Values = 1.0
    """The lesser end moment over the greater, where the diagram is one straight span."""
    sways: bool = False
    loaded_across: bool = False
    span: float = 0.0
    """The longest distance between the points that keep the section from twisting."""
    one_span: bool = True
    """Whether nothing holds the strut between its ends."""


def critical_about_flange(
    torsional: Term, E: Term, inertias: tuple[Term, Term], A: Term, h: Term, length: Term
) -> Term:
    """Returns the force at which an I twists about the face of a flange that rails hold, or about its axis if that is
    less.

    ``torsional`` is G·It + π²·E·Iw/L², and ``inertias`` are the major and the minor one.
    """
    polar, arm = (inertias[0] + inertias[1]) / A, h / 2
    about_flange = (torsional + given("pi", np.pi) ** 2 * E * inertias[1] * arm**2 / length**2) / (polar + arm**2)
    return minimum(about_flange, torsional / polar)


@dataclass(frozen=True)
class Strut:
    id: str
    """The prefix of the checks' ids."""
    section: Section
    flange: Strength
    web: Strength
    gamma_c: Term
    N: Values
    """The axial force, positive in compression."""
    major: Bending
    minor: Bending
    curve_minor: str | None = None
    elastic: bool = False
    """No plastic reserve may be counted, as under dynamic load."""
    twist_length: Values = 0.0
    """The minor effective length without the supports at which the section can twist; 0 if there is none."""

    def plane(self, axis: Axis) -> Bending:
        return self.major if axis == "major" else self.minor

    def free_to_twist(self) -> "Strut":
        """Returns the strut with only the supports that hold it against twisting."""
        length = given("l_ef_T", np.maximum(self.minor.length.value, self.twist_length), "mm")
        return replace(self, minor=replace(self.minor, length=length, one_span=True), twist_length=0.0)

    def under_extremes(self) -> "Strut":
        """Returns the strut under only the combinations of the greatest N and moments, for a quick first check."""
        count = np.shape(self.N)[-1]
        forces = (self.N, self.major.M, self.minor.M)
        return self.under(sorted({int(np.argmax(np.reshape(force, (-1, count))[0])) for force in forces}))

    def under(self, kept: list[int]) -> "Strut":
        """Returns the strut under only these combinations."""
        count = np.shape(self.N)[-1]

        def cut(values: Values) -> Values:
            return values[..., kept] if np.shape(values)[-1:] == (count,) else values

        major, minor = (
            replace(
                plane,
                length=Term("number", cut(plane.length.value)),
                **{name: cut(getattr(plane, name)) for name in ("M", "Q", "M_lateral", "end_ratio")},
            )
            for plane in (self.major, self.minor)
        )
        return replace(self, N=cut(self.N), major=major, minor=minor)
