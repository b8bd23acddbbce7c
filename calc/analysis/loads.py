"""The records that describe loads, their cases and combinations, and a frame's imperfections."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from stanchion.calc.analysis.frame import ZERO, Name, Vector


class NodeLoad(NamedTuple):
    """A force and a moment on a node, in the global axes."""

    node: Name
    force: Vector = ZERO
    moment: Vector = ZERO


class PointLoad(NamedTuple):
    """A force and a moment on a bar, at a distance from its start."""

    bar: Name
    at: float
    force: Vector = ZERO
    moment: Vector = ZERO
    local: bool = False
    """The vectors are in the bar's own axes instead of the global ones."""
    height: float = 0.0
    """The force across the bar acts this far from the shear centre, along the bar's z."""


class SpreadLoad(NamedTuple):
    """A load on each millimetre of a bar's own length, which changes in a straight line from ``start`` to ``end``."""

    bar: Name
    q: Vector = ZERO
    q_end: Vector | None = None
    """The load is uniform unless its value at ``end`` is given."""
    start: float = 0.0
    end: float | None = None
    """The load reaches the end of the bar unless this is given."""
    torque: float = 0.0
    """A spread torque always acts about the bar's own x."""
    torque_end: float | None = None
    local: bool = False
    """The vectors are in the bar's own axes instead of the global ones."""
    height: float = 0.0
    """The load across the bar acts this far from the shear centre, along the bar's z."""


class Settlement(NamedTuple):
    """A movement of the ground under a rigid or an elastic support, in the global axes."""

    node: Name
    shift: Vector = ZERO
    rotation: Vector = ZERO


class Temperature(NamedTuple):
    """A warming of a bar: in degrees at its axis, and in degrees per millimetre towards its +y and +z."""

    bar: Name
    change: float = 0.0
    gradient_y: float = 0.0
    gradient_z: float = 0.0


Load = NodeLoad | PointLoad | SpreadLoad | Settlement | Temperature


class LoadCase(NamedTuple):
    """Loads that act together."""

    name: Name
    loads: Sequence[Load]


class Combination(NamedTuple):
    """A sum of load cases, each named with its factor."""

    name: Name
    factors: Mapping[Name, float] | Mapping[str, float] | Mapping[int, float]


class Bow(NamedTuple):
    """An initial half sine wave in a bar, given by its ordinates at midlength along the bar's y and z."""

    bar: Name
    y: float = 0.0
    z: float = 0.0


class Imperfection(NamedTuple):
    """The unstressed shape of a frame. A tilt is the shift along X or Y for each unit of height."""

    tilt_x: float = 0.0
    tilt_y: float = 0.0
    bows: Sequence[Bow] = ()
