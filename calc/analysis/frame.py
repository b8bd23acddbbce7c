"""The records that describe a frame: its nodes, bars and supports.

A bar's own x runs from its start to its end, z lies in its web, and y = z × x.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

Name = str | int
Vector = tuple[float, float, float]

RIGID = math.inf
"""The stiffness of a support or a connection that does not yield."""
ZERO: Vector = (0.0, 0.0, 0.0)
FREEDOMS = ("x", "y", "z", "rx", "ry", "rz", "warp")
"""The order of the freedoms in a support, in a connection and along the last axis of the results at nodes."""


class Node(NamedTuple):
    """A point where bars meet, in the global axes. Z points up."""

    name: Name
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0


class Material(NamedTuple):
    """The elastic moduli of a bar, and its thermal expansion per degree."""

    E: float
    G: float
    expansion: float = 0.0


class Section(NamedTuple):
    """The properties of a cross-section in its principal axes. A plane frame reads only A, Iy and Az."""

    A: float
    Iy: float = 0.0
    """The second moment that resists bending in the plane of x and z, the web's plane."""
    Iz: float = 0.0
    It: float = 0.0
    Iw: float = 0.0
    Ay: float = math.inf
    """The shear area for a force along y. An infinite one leaves shear strain out."""
    Az: float = math.inf
    ys: float = 0.0
    """The place of the shear centre is (ys, zs), measured from the centroid."""
    zs: float = 0.0
    yj: float = 0.0
    zj: float = 0.0
    """Wagner's term is zs − ∫z·(y² + z²)·dA/(2·Iy): positive if the larger flange is at +z. yj is its like for y."""


class VaryingSection(NamedTuple):
    """A section that changes along a bar with a straight axis."""

    at: Callable[[float], Section]
    """This function gives the section at a distance from the bar's start."""
    steps: Sequence[float] = ()
    """The section changes abruptly at these distances."""


class Connection(NamedTuple):
    """The stiffnesses that tie a bar's end to its node, in the bar's own axes. Zero is a release."""

    x: float = RIGID
    y: float = RIGID
    z: float = RIGID
    rx: float = RIGID
    ry: float = RIGID
    rz: float = RIGID
    warp: float = RIGID


RIGID_CONNECTION = Connection()
HINGE = Connection(ry=0.0, rz=0.0, warp=0.0)
"""A connection that passes forces and torque, but no bending moment and no bimoment."""


class Bar(NamedTuple):
    """A straight bar between two nodes. Its length is measured between the ends of its rigid offsets."""

    name: Name
    start: Name
    end: Name
    section: Section | VaryingSection
    material: Material
    start_connection: Connection = RIGID_CONNECTION
    end_connection: Connection = RIGID_CONNECTION
    start_offset: Vector = ZERO
    """A rigid arm leads from the node to the bar's end. It is given in the global axes."""
    end_offset: Vector = ZERO
    z_axis: Vector | None = None
    """The bar's z points towards this direction. By default it points up, and along −X in a bar that rises plumb."""
    tension_only: bool = False
    """Such a bar is hinged at both ends, passes no torque, and goes slack instead of taking compression."""


class Support(NamedTuple):
    """The stiffnesses that tie a node to the ground, in the global axes. Supports at one node add up."""

    node: Name
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0
    rx: float = 0.0
    ry: float = 0.0
    rz: float = 0.0
    warp: float = 0.0

    @classmethod
    def pinned(cls, node: Name) -> "Support":
        """Return a support that lets the node turn but not move."""
        return cls(node, RIGID, RIGID, RIGID)

    @classmethod
    def fixed(cls, node: Name, warp: float = 0.0) -> "Support":
        """Return a support that lets the node neither move nor turn. Warping stays free unless it is given."""
        return cls(node, RIGID, RIGID, RIGID, RIGID, RIGID, RIGID, warp)


class Frame(NamedTuple):
    """A structure of bars, without its loads."""

    nodes: Sequence[Node]
    bars: Sequence[Bar]
    supports: Sequence[Support]
    plane: bool = False
    """A plane frame lies in the plane XZ, and has only the freedoms x, z and ry."""
    warping: bool = False
    """A seventh freedom gives bimoments, and adds torsional and lateral-torsional modes to buckling."""
