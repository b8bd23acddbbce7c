"""Transverse stiffeners of an I shaft (SP 16, 7.3.3)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, given, let, sqrt
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.members.joint import Stretch
from stanchion.calc.members.strut.stem import Stem

LEAST_PAIRS = 2  # on each dispatch mark of a welded shaft, to keep its flanges square in transport
_CLEARANCE = 100.0  # mm kept clear of other parts, for the torch
_LEAST_WELD = 50.0


@dataclass(frozen=True)
class Stiffeners:
    """Pairs of transverse plates on the web, welded to it and to both flanges."""

    levels: tuple[float, ...]
    """The levels of the stiffeners' undersides."""
    width: float
    thickness: float
    corner: float
    """The size of the cut that clears the root between web and flange."""
    to_web: Fillet
    to_flange: Fillet
    rules: tuple[Rule, ...]


def size_stiffeners(
    stem: Stem, marks: Sequence[Stretch], taken: Sequence[Stretch], all_along: bool
) -> Stiffeners | None:
    """Sizes and places the stiffeners, or returns None if the shaft needs none.

    ``marks`` are the shaft's lengths between end plates, and ``taken`` the stretches that other parts hold.
    """
    basis, section, steel = stem.basis, stem.section, stem.basis.steel()
    if not all_along and section.shape != "welded-i":
        return None
    depth = given("h_ef", section.h - 2 * (section.tf + section.r), "mm")
    least_width = let("b_r_min", depth / 30 + 40, "mm")
    outstand = (given("b", section.b, "mm") - given("t_w", section.tw, "mm")) / 2
    corner = 5.0 * math.ceil((stem.root + 10) / 5)
    width = max(_up_to_10(least_width.value), min(_up_to_10(corner + _LEAST_WELD), outstand.value // 10 * 10))

    def least_thickness(t: float) -> Term:
        return let("t_r_min", 2 * given("b_r", width, "mm") * sqrt(steel.plate(t).Ry / basis.E), "mm")

    stock = basis.thicknesses(steel)
    thickness = next((t for t in stock if t >= least_thickness(t).value), stock[-1])
    greatest_gap = 3 * depth.value if all_along else math.inf
    placed = [_levels(mark, taken, greatest_gap) for mark in marks]
    clause = basis.code.cite("7.3.3")

    def rule(kind: str, demand: Term, capacity: Term, reference: str = clause) -> Rule:
        return Rule(f"shaft.stiffener.{kind}", reference, demand, capacity, detailing=True)

    to_web = Fillet("shaft.stiffener.to_web", basis, steel.plate(thickness), stem.web).sized()
    to_flange = Fillet("shaft.stiffener.to_flange", basis, steel.plate(thickness), stem.flange).sized()
    if to_web.leg < to_flange.leg <= to_web.greatest_leg.value:
        to_web = replace(to_web, leg=to_flange.leg)
    rules = [
        rule("width", least_width, given("b_r", width, "mm")),
        rule("outstand", given("b_r", width, "mm"), outstand, "practice"),
        rule("thickness", least_thickness(thickness), given("t_r", thickness, "mm")),
        rule("count", given("n_min", LEAST_PAIRS), given("n", min(map(len, placed))), "practice"),
        *to_web.rules(),
        *to_flange.rules(),
    ]
    if all_along:
        gap = max(_widest_gap(mark, levels) for mark, levels in zip(marks, placed, strict=True))
        rules.append(rule("spacing", given("a", gap, "mm"), 3 * depth))
    levels = tuple(level for levels in placed for level in levels)
    return Stiffeners(levels, width, thickness, corner, to_web, to_flange, tuple(rules))


def _levels(mark: Stretch, taken: Sequence[Stretch], greatest_gap: float) -> list[float]:
    """Spreads stiffeners at a round pitch, each at the nearest free level, and adds more until no gap is too wide."""
    bottom, top = mark
    blocked = [(low - _CLEARANCE, high + _CLEARANCE) for low, high in (*taken, (bottom, bottom), (top, top))]
    fewest = max(LEAST_PAIRS, math.ceil((top - bottom) / greatest_gap) - 1)
    levels: list[float] = []
    for count in range(fewest, 2 * fewest + 2):
        pitch = (top - bottom) / (count + 1) // 10 * 10
        levels = []
        for wanted in (bottom + pitch * (index + 1) for index in range(count)):
            spans = blocked + [(level - _CLEARANCE, level + _CLEARANCE) for level in levels]
            edges = (edge for low, high in spans for edge in (low - (low - bottom) % 10, high + (bottom - high) % 10))
            free = [z for z in (wanted, *edges) if bottom < z < top and not any(a < z < b for a, b in spans)]
            if free:
                levels.append(min(free, key=lambda z: abs(z - wanted)))
        levels.sort()
        if len(levels) >= LEAST_PAIRS and _widest_gap(mark, levels) <= greatest_gap:
            break
    return levels


def _widest_gap(mark: Stretch, levels: Sequence[float]) -> float:
    return max(high - low for low, high in pairwise((mark[0], *levels, mark[1])))


def _up_to_10(size: float) -> float:
    return 10.0 * math.ceil(size / 10)
