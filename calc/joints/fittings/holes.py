"""Holes through the shaft: their places, and the section that they leave."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, sqrt
from stanchion.calc.design.fitting import Face
from stanchion.calc.joints.fittings.wall import Wall
from stanchion.calc.members.forces import Forces
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.sections.section import Section

_STAGGER = 2.5  # in diameters: holes nearer than this along the shaft are counted in one section


@dataclass(frozen=True)
class ShaftHole:
    face: Face
    """The face that the hole is in. For the web of an I it is always "+y"."""
    across: float
    """The hole's place across the face: along y on the ±x faces, and along x on the others."""
    level: float
    diameter: float


def shaft_hole(section: Section, face: Face, across: float, level: float, diameter: float) -> ShaftHole:
    return ShaftHole("+y" if face == "-y" and not section.hollow else face, across, level, diameter)


def place_rules(id: str, wall: Wall, holes: Sequence[ShaftHole]) -> list[Rule]:
    """Checks that each hole stands on the flat of its face, with room for a washer, and apart from the others."""
    stem, basis, d = wall.stem, wall.stem.basis, given("d_0", holes[0].diameter, "mm")
    least, table = basis.code.bolting.least_spacing(wall.strength), basis.code.cite("table 40")
    nearest, farthest = (pick(abs(hole.across) for hole in holes) for pick in (min, max))
    edge, washer = given("e", wall.span / 2 - farthest, "mm"), 0.85 * d + given("k", stem.root, "mm")
    limits = {"holes_edge": (given("k", least.edge) * d if wall.kind == "flange" else washer, edge)}
    if wall.kind == "flange":
        limits["holes_root"] = washer, given("c", nearest - stem.section.tw / 2, "mm")
    if len(holes) > 1:
        pitch = min(math.hypot(a.across - b.across, a.level - b.level) for a, b in combinations(holes, 2))
        limits["holes_pitch"] = given("k", least.pitch) * d, given("p", pitch, "mm")
    return [Rule(f"{id}.{link}", table, *sides, detailing=True) for link, sides in limits.items()]


def net_rules(id: str, stem: Stem, forces: Forces, own: Sequence[ShaftHole], every: Sequence[ShaftHole]) -> list[Rule]:
    """Checks the weakest section through a fitting's ``own`` holes. ``every`` lists all the holes of the shaft."""
    section, basis = stem.section, stem.basis
    cuts = [_in_section(level, every) for level in dict.fromkeys(hole.level for hole in own)]
    A, I_x, I_y, e_x, e_y, lost_x, lost_y = np.array([_net(section, holes) for holes in cuts]).T[:, :, None]
    N, gamma = given("N", np.abs(forces.N), "N"), basis.gamma_c

    def bending(axis: str, M: Values, inertia: Values, shift: Values, size: float) -> Term:
        e, W = given(f"e_{axis}", shift, "mm"), given(f"W_{axis}_n", inertia / (size / 2 + shift), "mm3")
        return (given(f"M_{axis}", np.abs(M), "Nmm") + N * e) / W

    x, y = basis.code.axes
    major, minor = bending(x, forces.M_major, I_x, e_x, section.h), bending(y, forces.M_minor, I_y, e_y, section.b)
    bent = sqrt(major**2 + minor**2) if section.shape == "pipe" else major + minor
    sigma = let("sigma", N / given("A_n", A, "mm2") + bent, "MPa")
    weakest = min((stem.flange, stem.web), key=lambda strength: float(strength.Ry.value))
    along_x = section.tw * (section.h - 2 * section.tf) * (2 if section.shape == "box" else 1)
    areas = (section.A / 2,) * 2 if section.shape == "pipe" else (along_x, 2 * section.b * section.tf / 1.5)
    # SP 16 names a shear after its moment, and EN 1993 after its direction.
    names = "xy" if x == "x" else "zy"
    tau_x, tau_y = (
        given(f"Q_{axis}", np.abs(Q), "N") / given(f"A_{axis}_n", np.maximum(area - lost, 1), "mm2")
        for axis, Q, area, lost in zip(names, (forces.Q_major, forces.Q_minor), areas, (lost_x, lost_y), strict=True)
    )
    tau = let("tau", sqrt(tau_x**2 + tau_y**2), "MPa")
    strength = Rule(
        f"{id}.net_section", basis.code.cite("9.1.1"), sigma, basis.code.bolting.net_strength(weakest) * gamma
    )
    shear = Rule(f"{id}.net_shear", basis.code.cite("8.2.1"), tau, weakest.Rs * gamma, bool(np.any(tau.value > 0)))
    return [replace(strength, values={"area": given("A_n", A, "mm2")}), shear]


def _in_section(level: float, holes: Sequence[ShaftHole]) -> list[ShaftHole]:
    """Returns the holes that weaken the section at this level: the widest one of each line along the shaft."""
    near = sorted((h for h in holes if abs(h.level - level) < _STAGGER * h.diameter), key=lambda h: h.diameter)
    return list({(hole.face, hole.across): hole for hole in near}.values())


def _net(section: Section, holes: Sequence[ShaftHole]) -> tuple[float, ...]:
    """Returns the net area, both inertias, the centroid's shifts, and the shear area that is lost along x and along
    y."""
    lost, moments, inertias = np.zeros(2), np.zeros(2), np.array([section.Ix, section.Iy], float)
    for hole in holes:
        sign, on_x = 1 if hole.face[0] == "+" else -1, hole.face[1] == "x"
        t = section.tf if on_x else section.tw
        out = sign * (section.h - t) / 2 if on_x else sign * (section.b - t) / 2 if section.hollow else 0.0
        area, order = t * hole.diameter, 1 if on_x else -1
        centre, sizes = np.array([out, hole.across])[::order], np.array([t, hole.diameter])[::order]
        lost[int(on_x)] += area
        moments += area * centre
        inertias -= area * (centre**2 + sizes**2 / 12)
    A = max(section.A - lost.sum(), 1.0)
    shift = np.abs(moments) / A
    return A, *np.maximum(inertias - A * shift**2, 1.0), *shift, *lost
