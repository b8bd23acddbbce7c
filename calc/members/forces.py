"""What an analysis hands to the checks. The last axis of every array is that of the load combinations.

Where a figure depends on the section, and many sections are analysed at once, it has the shape
(candidates, combinations) or (candidates, 1). All forces are design values with γn applied, in N and N·mm.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from stanchion.calc.codes.strut import AXES, Axis
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Values
from stanchion.calc.design.fields import KNM
from stanchion.calc.members.greatest_forces import GreatestForces
from stanchion.calc.sections.section import Section
from stanchion.calc.wording import Text, text

LENGTHS_PER_ECCENTRICITY = 200


@dataclass(frozen=True)
class Forces:
    """The forces at one level of a strut.

    N is positive in compression. A positive M_major compresses the +x side, and a positive M_minor the +y side.
    """

    combinations: tuple[str, ...]
    """The names of the load combinations. A lone combination has an empty name."""
    N: Values
    M_major: Values
    M_minor: Values
    Q_major: Values
    Q_minor: Values

    def in_turn(self, values: Iterable[Values]) -> Values:
        """Joins the values into one row of cases: the first value for every combination, then the next value."""
        return np.concatenate([np.broadcast_to(np.ravel(each), len(self.combinations)) for each in values])


@dataclass(frozen=True)
class Applied:
    """The load that a seat, a bracket or a gusset puts on the shaft, before γn. Signs are as in ``Forces``."""

    level: float
    N: Values = 0.0
    M_major: Values = 0.0
    """The moment of N, positive for an eccentricity towards +x."""
    M_minor: Values = 0.0
    Q_major: Values = 0.0
    """The horizontal force, positive towards +x."""
    Q_minor: Values = 0.0
    reversible: bool = False
    """Whether the load may also act the other way, as a brace's force does."""


@dataclass(frozen=True)
class Plane:
    """The column in one plane of bending."""

    mu: Values
    """The effective length divided by the column's height."""
    base_fixed: bool
    M_lateral: Values
    """The size of the moment for buckling out of this plane (SP 16, 9.2.6)."""
    top_fixed: bool = False
    sways: bool = False
    end_ratio: Values = 1.0
    """The lesser end moment over the greater, where the diagram is one straight span; otherwise 1."""
    loaded_across: bool = False
    span: float = 0.0
    """The longest distance between the ends and the supports that keep the section from twisting."""
    one_span: bool = True
    """Whether nothing holds the column between its ends."""
    base_spring: float = math.inf
    """The stiffness that a fixed base is taken to have, N·mm/rad."""
    twist_length: Values = 0.0
    """The minor effective length without the supports at which the section can twist; 0 if there are none."""
    tilt_arm: Values = 0.0
    """The moment that the code's sway imperfection puts on a fixed end, divided by N."""
    reactions: Values = 0.0
    """The sizes of the force and of the moment on the restraint at each node, in turn along a last axis."""
    worked_from: tuple[str, ...] = ()
    """The keys from which statics gave a moment at a fixed end, since the user did not."""

    def least_eccentricity(self, height: float) -> float:
        """Returns the least eccentricity of N on a fixed end, which no real column loads quite centrally."""
        return float(max(np.max(self.mu) * height / LENGTHS_PER_ECCENTRICITY, np.max(self.tilt_arm)))


@dataclass(frozen=True)
class Diagrams:
    """The forces along the column: each array has one more axis, last, for the levels."""

    levels: Values
    """The lower and the upper end of each stretch in turn."""
    forces: Forces

    def between(self, low: float, high: float) -> Forces:
        """Returns the value of each force that is greatest in size on the stretches that touch these levels."""
        touching = np.repeat((self.levels[::2] <= high) & (self.levels[1::2] >= low), 2)
        forces = self.forces
        # N is straight within a stretch. It is read at the very levels, since more of it would relieve a joint.
        start, length = (np.repeat(each, 2) for each in (self.levels[::2], np.diff(self.levels)[::2]))
        lower, upper = (np.repeat(forces.N[..., end::2], 2, axis=-1) for end in (0, 1))
        N = lower + (upper - lower) * (np.clip(self.levels, low, high) - start) / length
        arrays = (N, forces.M_major, forces.M_minor, forces.Q_major, forces.Q_minor)
        return Forces(forces.combinations, *(greatest(values[..., touching]) for values in arrays))


@dataclass(frozen=True)
class Statics:
    top: Forces
    """The forces that pass between the cap and whatever it carries or is held by."""
    shaft: Forces
    """The greatest size of each force anywhere along the shaft."""
    base: Forces
    major: Plane
    minor: Plane
    rules: tuple[Rule, ...] = ()
    """The rules of the analysis itself, such as the limit of sway."""
    assumptions: tuple[Text, ...] = ()
    diagrams: Diagrams | None = None
    """The forces along the column; None where they are those of ``shaft`` all along."""
    first_order_base: Forces | None = None
    """The base's forces without what the sway adds, if the code gives a foundation's loads in that way."""
    one_load: bool = False
    """The loads are one set of design forces, so the least compression is not known."""
    point_loaded: bool = False
    """Whether some load stands at a level of its own."""

    @property
    def on_foundation(self) -> Forces:
        return self.first_order_base or self.base

    @property
    def worked_out(self) -> tuple[Text, ...]:
        """Returns notes that say which end moments the user left to statics. It needs a single section."""
        return tuple(
            text(
                "statics.worked_out",
                plane=text(f"common.plane.{axis}"),
                keys=keys,
                **{
                    end: round(float(np.max(np.abs(getattr(at, f"M_{axis}")))) / KNM, 1)
                    for end, at in (("base", self.on_foundation), ("top", self.top))
                },
            )
            for axis in AXES
            if (keys := self.plane(axis).worked_from)
        )

    def plane(self, axis: Axis) -> Plane:
        return self.major if axis == "major" else self.minor

    def at(self, level: float) -> Forces:
        return self.diagrams.between(level, level) if self.diagrams else self.shaft

    @property
    def greatest_forces(self) -> GreatestForces:
        """Returns the greatest first-order forces of a single section, anywhere along it and in any combination."""
        forces = self.diagrams.forces if self.diagrams else self.shaft
        sizes = (float(np.max(np.abs(getattr(forces, name)))) for name in GreatestForces._fields[2:])
        return GreatestForces(float(np.max(forces.N)), float(np.min(forces.N)), *sizes)


class Analyser(Protocol):
    """Finds the forces and the effective lengths of a strut, which may depend on its section."""

    @property
    def sample(self) -> Statics:
        """Returns the statics with some section of the strut's type."""

    def of(self, section: Section) -> Statics:
        """Returns the statics with one section, or with many."""

    def effective_lengths(self, section: Section) -> tuple[Values, Values]:
        """Returns μ in each plane, without the work of finding the moments."""


def greatest(values: Values) -> Values:
    """Returns the value of the greatest size along the last axis, with its sign."""
    high, low = values.max(axis=-1), values.min(axis=-1)
    return np.where(high >= -low, high, low)
