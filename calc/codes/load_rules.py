"""What the codes' rules for combining load cases have in common."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from stanchion.calc.design.loading import LoadCase


class Share(NamedTuple):
    """How one case enters a combination."""

    case: int
    psi: float
    """The combination factor ψ, with the sign that the case acts with."""
    gamma: float


def acting_together(cases: Sequence[LoadCase], chosen: Sequence[tuple[int, int]] = ()) -> Iterator[dict[int, int]]:
    """Yields every set of variable and special cases that may act at once, with their signs. At most one is special."""
    yield dict(chosen)
    taken = [cases[index] for index, _ in chosen]
    for index in range(chosen[-1][0] + 1 if chosen else 0, len(cases)):
        case = cases[index]
        if case.kind == "permanent" or any(_exclusive(case, other) for other in taken):
            continue
        for sign in (1, -1) if case.reversible else (1,):
            yield from acting_together(cases, (*chosen, (index, sign)))


def permanent_shares(factors: Mapping[int, tuple[float, ...]]) -> Iterator[tuple[Share, ...]]:
    """Yields each permanent case at each of its factors, since it may help in one check and harm in another."""
    return product(*([Share(index, 1.0, gamma) for gamma in dict.fromkeys(each)] for index, each in factors.items()))


def _exclusive(first: LoadCase, second: LoadCase) -> bool:
    return first.kind == second.kind == "special" or bool(first.group and first.group.lower() == second.group.lower())
