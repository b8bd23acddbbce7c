"""Load combinations to SP 20.13330, 6.2 to 6.5."""

from collections.abc import Iterator, Sequence
from itertools import permutations, product

from stanchion.calc.codes.load_rules import Share, acting_together, permanent_shares
from stanchion.calc.design.loading import LoadCase

# These are the factors ψ by the rank of a load. The last one holds for all further loads.
_LONG = (1.0, 0.95)
_SHORT = (1.0, 0.9, 0.7)
_SHORT_BESIDE_SPECIAL = (0.8,)
_HELPING_WEIGHT = 0.9


def combinations(cases: Sequence[LoadCase]) -> Iterator[tuple[Share, ...]]:
    """Yields the combinations with every ranking of the loads, since the leading load differs from check to check."""
    gamma = [case.gamma_f or 1.0 for case in cases]
    weights = {
        i: (gamma[i], min(gamma[i], _HELPING_WEIGHT)) for i, case in enumerate(cases) if case.kind == "permanent"
    }
    for signs in acting_together(cases):
        long, short, special = ([i for i in signs if cases[i].kind == kind] for kind in ("long", "short", "special"))
        for long_psi, short_psi in product(
            _rankings(long, _LONG), _rankings(short, _SHORT_BESIDE_SPECIAL if special else _SHORT)
        ):
            psi = long_psi | short_psi | dict.fromkeys(special, 1.0)
            variable = tuple(Share(i, sign * psi[i], gamma[i]) for i, sign in signs.items())
            yield from ((*permanent, *variable) for permanent in permanent_shares(weights))


def _rankings(indices: Sequence[int], factors: Sequence[float]) -> Iterator[dict[int, float]]:
    for leading in permutations(indices, min(len(factors) - 1, len(indices))):
        yield dict.fromkeys(indices, factors[-1]) | dict(zip(leading, factors, strict=False))
