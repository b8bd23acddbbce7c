"""A column's loads as a table of combinations, whichever way they were given."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.load_rules import Share
from stanchion.calc.core.formula import Values
from stanchion.calc.design.loading import MOST_COMBINATIONS, Actions
from stanchion.calc.wording import number, text


@dataclass(frozen=True)
class Combined:
    """The matrices have a row for each combination and a column for each source."""

    names: tuple[str, ...]
    sources: tuple[Actions, ...]
    design: Values
    service: Values
    """Without the load factors, where they are known."""

    def total(self, value: Callable[[Actions], float], service: bool = False) -> Values:
        return (self.service if service else self.design) @ np.array([value(source) for source in self.sources])

    def twice(self, first: str, second: str) -> "Combined":
        """Each combination, then each again, told apart by these words."""
        names = tuple("; ".join(filter(None, (name, word))) for word in (first, second) for name in self.names)
        return Combined(names, self.sources, np.tile(self.design, (2, 1)), np.tile(self.service, (2, 1)))


def combine(basis: Basis) -> Combined:
    column = basis.column
    if not column.cases:
        names = tuple(each.name or str(index) for index, each in enumerate(column.combinations, 1)) or ("",)
        factors = np.eye(len(names)) * column.gamma_n
        return Combined(names, column.combinations or (column,), factors, factors)
    rows = case_shares(basis)
    usual, known = len(rows), set(rows)
    rows += (shares for shares in basis.code.equilibrium_combinations(column.cases) if shares not in known)
    design, service = np.zeros((2, len(rows), len(column.cases)))
    for row, shares in enumerate(rows):
        for case, psi, gamma in shares:
            design[row, case] = psi * gamma
            service[row, case] = psi * (column.cases[case].kind != "special")
    names = tuple("EQU: " * (row >= usual) + _formula(basis, factors) for row, factors in enumerate(design))
    return Combined(names, column.cases, design * column.gamma_n, service * column.gamma_n)


def case_shares(basis: Basis) -> list[tuple[Share, ...]]:
    """At most one more than the limit, so that too many are found out quickly."""
    return list(islice(filter(None, basis.code.combinations(basis.column.cases)), MOST_COMBINATIONS + 1))


def _formula(basis: Basis, factors: Values) -> str:
    """Such as 1.1·dead + 1.4·snow − 1.26·wind."""
    language, terms = basis.project.language, []
    for index, (case, factor) in enumerate(zip(basis.column.cases, factors, strict=True), 1):
        name = case.name or text("statics.case", number=index).say(language)
        if factor:
            terms.append(f"{'−' if factor < 0 else '+'} {number(abs(factor), language)}·{name}")
    return " ".join(terms).removeprefix("+ ")
