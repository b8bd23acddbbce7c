"""Load combinations to EN 1990: (6.10), or (6.10a) and (6.10b); (6.11b) with an accidental action; and EQU."""

from collections.abc import Iterator, Sequence

from stanchion.calc.codes.load_rules import Share, acting_together, permanent_shares
from stanchion.calc.design.eurocode import Eurocode
from stanchion.calc.design.loading import LoadCase

# Table A1.1: storage for a long load; for a short one, the greatest of all other imposed loads, snow and wind.
_PSI = {"long": (1.0, 0.9, 0.8), "short": (0.7, 0.7, 0.6)}
_HELPING_IN_EQU, _HARMING_IN_EQU = 0.9, 1.1  # table A1.2(A)


def combinations(cases: Sequence[LoadCase], factors: Eurocode) -> Iterator[tuple[Share, ...]]:
    for signs in acting_together(cases):
        seen = set()
        for shares in _of_set(cases, signs, factors):
            if shares not in seen:
                seen.add(shares)
                yield shares


def equilibrium_combinations(cases: Sequence[LoadCase], factors: Eurocode) -> Iterator[tuple[Share, ...]]:
    """Yields the EQU combinations of each set of cases that lifts or bends the column, and so may pull its anchors."""
    weights = {
        index: (_HELPING_IN_EQU, _HARMING_IN_EQU) if case.lifts_or_bends() else (_HELPING_IN_EQU,)
        for index, case in enumerate(cases)
        if case.kind == "permanent"
    }
    for signs in acting_together(cases) if weights else ():
        acting = dict.fromkeys(weights, 1) | signs
        if any(cases[i].kind == "special" for i in signs) or not any(
            cases[i].lifts_or_bends(acting[i]) for i in acting
        ):
            continue
        leaders: Sequence[int | None] = list(signs)
        for leading in leaders or [None]:
            yield from ((*each, *_variable(cases, signs, leading, factors)) for each in permanent_shares(weights))


def _psi(case: LoadCase) -> tuple[float, float, float]:
    return case.psi or _PSI[case.kind]


def _variable(cases: Sequence[LoadCase], signs: dict[int, int], leading: int | None, factors: Eurocode) -> list[Share]:
    return [
        Share(i, sign * (1.0 if i == leading else _psi(cases[i])[0]), cases[i].gamma_f or factors.gamma_Q)
        for i, sign in signs.items()
    ]


def _of_set(cases: Sequence[LoadCase], signs: dict[int, int], factors: Eurocode) -> Iterator[tuple[Share, ...]]:
    psi = {i: _psi(cases[i]) for i in signs if cases[i].kind != "special"}
    permanent = {i: case.gamma_f or factors.gamma_G for i, case in enumerate(cases) if case.kind == "permanent"}
    special = [Share(i, sign, cases[i].gamma_f or 1.0) for i, sign in signs.items() if i not in psi]

    def persistent(leading: int | None, xi: float) -> Iterator[tuple[Share, ...]]:
        variable = _variable(cases, signs, leading, factors)
        weights = {i: (xi * gamma, min(factors.gamma_G_inf, gamma)) for i, gamma in permanent.items()}
        return ((*each, *variable) for each in permanent_shares(weights))

    leaders: Sequence[int | None] = list(psi)
    for leading in leaders or [None]:
        if special:
            variable = (Share(i, signs[i] * psi[i][1 if i == leading else 2], 1.0) for i in psi)
            yield (*(Share(i, 1.0, 1.0) for i in permanent), *variable, *special)
        elif factors.combination == "6.10":
            yield from persistent(leading, 1.0)
        else:
            yield from persistent(None, 1.0)
            yield from persistent(leading, factors.xi)
