"""A column in one plane as a frame of one line of bars. It lies along the frame's X, and bends towards +Z."""

import math
from bisect import bisect
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise

import numpy as np

from stanchion.calc import analysis
from stanchion.calc.analysis import LoadCase, NodeLoad, PointLoad, SpreadLoad
from stanchion.calc.analysis.frame import ZERO, Vector
from stanchion.calc.core.formula import Values
from stanchion.calc.structures.column.statics.bar import NearlyAMechanism, Response, Restraint, UnitLoad, is_mechanism

_UNIT_MODULI = analysis.Material(1.0, 1.0)
_FORCE, _MOMENT = (0.0, 0.0, 1.0), (0.0, -1.0, 0.0)  # both bend the bar below them towards +Z
_SHORTEST_BAR = 1 / 300  # of the height; a shorter one would cost more in rounding than it gains
_Z, _RY = 2, 4


@contextmanager
def _in_the_columns_terms() -> Iterator[None]:
    try:
        yield
    except (analysis.Mechanism, analysis.NotSolved) as error:
        raise NearlyAMechanism from error


@_in_the_columns_terms()
def respond(nodes: Values, restraints: Sequence[Restraint], loads: Sequence[UnitLoad], EI: float) -> Response:
    """Gives the effects of each load, of first order, at the levels of the ``nodes``."""
    rows: dict[UnitLoad, tuple[Values, ...]] = {}
    for freed in dict.fromkeys((load.frees_sway, load.frees_turning) for load in loads):
        some = [load for load in loads if (load.frees_sway, load.frees_turning) == freed]
        solved = _solved(nodes, _with_top_freed(restraints, float(nodes[-1]), *freed), some, EI)
        rows |= zip(some, zip(*solved, strict=True), strict=True)
    return Response(*map(np.array, zip(*(rows[load] for load in loads), strict=True)))


@_in_the_columns_terms()
def buckling_mu(nodes: Values, restraints: Sequence[Restraint], shares: Values, EI: float) -> float:
    """Gives the effective length over the height, where each stretch between two nodes has its share of a force."""
    held, shortest, kept = _held_levels(restraints), nodes[-1] * _SHORTEST_BAR, [0]
    for number, level in enumerate(nodes[1:], 1):
        if level in held or min(abs(level - other) for other in (nodes[kept[-1]], *held)) >= shortest:
            kept.append(number)
    # Stretches that are too short for bars of their own are joined, under the greatest of their forces.
    levels, forces = nodes[kept].tolist(), np.maximum.reduceat(shares, kept[:-1])
    steps = zip(levels[1:], (forces - np.append(forces[1:], 0.0)).tolist(), strict=True)
    case = LoadCase("N", [NodeLoad(_name(level), (-step, 0.0, 0.0)) for level, step in steps if step])
    critical = float(analysis.buckling(_frame(levels, restraints, EI), [case], divisions=1).factors[0, 0])
    return math.pi * math.sqrt(EI / critical) / float(nodes[-1])


def _with_top_freed(restraints: Sequence[Restraint], top: float, sway: bool, turning: bool) -> list[Restraint]:
    """Returns the restraints with the top free to sway or to turn.

    A spring against sway stays. Where nothing else would keep the bar upright, its top is held.
    """
    kept = [
        Restraint(top, 0.0 if sway and each.sway == math.inf else each.sway, 0.0 if turning else each.turning)
        if each.level == top
        else each
        for each in restraints
    ]
    return [*kept, Restraint(top, math.inf, 0.0)] if is_mechanism(kept) else kept


def _held_levels(restraints: Sequence[Restraint]) -> list[float]:
    return sorted({each.level for each in restraints})


def _name(level: float) -> str:
    return f"+{level:.9g}"


def _frame(levels: list[float], restraints: Sequence[Restraint], EI: float) -> analysis.Frame:
    section = analysis.Section(A=EI, Iy=EI)  # its shortening does not matter
    supports = [analysis.Support(_name(each.level), z=each.sway, ry=each.turning) for each in restraints]
    return analysis.Frame(
        [analysis.Node(_name(level), level) for level in levels],
        [
            analysis.Bar(bar, low, high, section, _UNIT_MODULI)
            for bar, (low, high) in enumerate(pairwise(map(_name, levels)))
        ],
        [analysis.Support(_name(0.0), x=analysis.RIGID), *supports],
        plane=True,
    )


def _solved(nodes: Values, restraints: Sequence[Restraint], loads: Sequence[UnitLoad], EI: float) -> Response:
    # Nodes stand only at the ends and the supports: short bars between loads would cost accuracy.
    held = _held_levels(restraints)
    cases = [LoadCase(number, _placed(load, held)) for number, load in enumerate(loads)]
    solution = analysis.first_order(_frame(held, restraints, EI), cases)
    parts = []
    for bar, (low, high) in enumerate(pairwise(held)):
        places = np.repeat(nodes[(low <= nodes) & (nodes <= high)], 2)[1:-1]
        diagram = solution.along(bar, places - low, before=np.arange(len(places)) % 2 == 1)
        parts.append((diagram.My, -diagram.Qz, diagram.w))
    M, Q, w = (np.hstack(each) for each in zip(*parts, strict=True))
    reactions = np.zeros((len(loads), len(nodes), 2))
    reactions[:, np.searchsorted(nodes, held)] = solution.reactions[..., [_Z, _RY]] * (-1, 1)
    for row, load in enumerate(loads):
        # A load that stands in for a restraint comes from that restraint.
        reactions[row, -1] -= (load.frees_sway and load.kind == "force", load.frees_turning and load.kind == "moment")
    # Rounding must not leave a moment at a pin: any moment at all calls for other clauses.
    M, Q = np.where(np.abs(M) < 1e-7, 0.0, M), np.where(np.abs(Q) < 1e-10, 0.0, Q)
    return Response(M, Q, np.hstack([w[:, ::2], w[:, -1:]]) * EI, reactions.reshape(len(loads), -1))


def _placed(load: UnitLoad, held: list[float]) -> list[NodeLoad | PointLoad | SpreadLoad]:
    if load.kind == "spread":
        return [SpreadLoad(bar, _FORCE) for bar in range(len(held) - 1)]
    return [_at(load.level, held, force=_FORCE) if load.kind == "force" else _at(load.level, held, moment=_MOMENT)]


def _at(level: float, held: list[float], force: Vector = ZERO, moment: Vector = ZERO) -> NodeLoad | PointLoad:
    if level in held:
        return NodeLoad(_name(level), force, moment)
    bar = bisect(held, level) - 1
    return PointLoad(bar, level - held[bar], force, moment)
