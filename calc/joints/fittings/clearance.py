"""Whether things along the shaft keep clear of each other."""

import math
from collections.abc import Iterable, Sequence

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import given
from stanchion.calc.joints.fittings.bracket import Bracket
from stanchion.calc.joints.fittings.gusset import Gusset
from stanchion.calc.joints.fittings.seat import Seat
from stanchion.calc.joints.fittings.sized import Placed
from stanchion.calc.members.joint import Stretch

CLEARANCE = 30.0


def clear_rule(id: str, span: Stretch, others: Iterable[Stretch]) -> Rule:
    """Checks that ``span`` clears the nearest of ``others``.

    The demand is half their lengths plus the clearance, and the capacity is the distance between their middles.
    """
    pairs = [
        ((span[1] - span[0] + high - low) / 2 + CLEARANCE, max(abs(sum(span) - low - high) / 2, 1.0))
        for low, high in others
    ]
    needed, apart = max(pairs, key=lambda pair: pair[0] - pair[1])
    return Rule(f"{id}.clear", "practice", given("a_min", needed, "mm"), given("a", apart, "mm"), detailing=True)


def free_level(wanted: float, half: float, blocked: Sequence[Stretch], limits: Stretch, step: float) -> float:
    """Returns the level nearest to ``wanted`` that is within the limits and has ``half`` clear above and below.

    If there is none, returns ``wanted``.
    """
    grown = [(low - half - CLEARANCE, high + half + CLEARANCE) for low, high in blocked]
    edges = (edge for low, high in grown for edge in (step * math.floor(low / step), step * math.ceil(high / step)))
    free = [z for z in (wanted, *edges) if limits[0] <= z <= limits[1] and not any(a < z < b for a, b in grown)]
    return min(free, key=lambda z: abs(z - wanted), default=wanted)


def may_clash(first: Placed, second: Placed, hollow: bool) -> bool:
    """Tells whether two fittings would be in each other's way if they stood at one level."""
    a, b = first.resolved.face, second.resolved.face
    if a == b:
        return True
    if hollow:
        return a[1] != b[1] and _overhangs(first) and _overhangs(second)
    if a[1] == b[1] == "y":
        return bool(first.holes or second.holes) and not _share_holes(first, second)
    return a[1] != b[1] and any(
        is_stiffened(one) and bool(other.holes) for one, other in ((first, second), (second, first))
    )


def is_stiffened(placed: Placed) -> bool:
    return isinstance(placed.part, Gusset) and bool(placed.part.stiffened)


def _overhangs(placed: Placed) -> bool:
    part = placed.part
    return isinstance(part, Bracket) and part.width > part.wall.span * (0.7 if part.wall.kind == "pipe" else 1)


def _share_holes(first: Placed, second: Placed) -> bool:
    fewer, more = sorted((set(first.holes), set(second.holes)), key=len)
    return (
        isinstance(first.part, Seat)
        and isinstance(second.part, Seat)
        and fewer <= more
        and first.resolved.level == second.resolved.level
    )
