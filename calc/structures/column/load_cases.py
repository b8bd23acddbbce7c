"""The loads of ``[[column]]`` as a table of combinations, whichever way they were given."""

from itertools import islice

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.load_rules import Share
from stanchion.calc.codes.strut import AXES, Axis
from stanchion.calc.core.formula import Values
from stanchion.calc.design.column import Column
from stanchion.calc.design.fields import KN, KNM
from stanchion.calc.design.loading import MOST_COMBINATIONS, Actions
from stanchion.calc.members.forces import Applied
from stanchion.calc.structures.column.statics.loads import Combined, InPlane, LoadSet, Stated
from stanchion.calc.wording import number, text


def load_set(actions: Actions) -> LoadSet:
    def in_plane(axis: Axis) -> InPlane:
        whole = getattr(actions, f"M_{axis}") + actions.lettered_moments[axis == "minor"]
        top, base = (getattr(actions, f"M_{axis}_{end}") * KNM for end in ("top", "base"))
        return InPlane(
            getattr(actions, f"w_{axis}"), Stated(whole * KNM, getattr(actions, f"Q_{axis}") * KN, top, base)
        )

    at_levels = tuple(
        Applied(load.level, load.N * KN, load.M_major * KNM, load.M_minor * KNM, load.H_major * KN, load.H_minor * KN)
        for load in actions.loads
    )
    return LoadSet((actions.N or 0.0) * KN, at_levels, actions.w_axial, *map(in_plane, AXES))


def combine(basis: Basis, column: Column) -> Combined:
    if not column.cases:
        named = {each.name or str(index): load_set(each) for index, each in enumerate(column.combinations, 1)}
        return Combined.one_by_one(named or {"": load_set(column)}, column.gamma_n)
    rows = case_shares(basis, column)
    usual, known = len(rows), set(rows)
    rows += (shares for shares in basis.code.equilibrium_combinations(column.cases) if shares not in known)
    design, service = np.zeros((2, len(rows), len(column.cases)))
    for row, shares in enumerate(rows):
        for case, psi, gamma in shares:
            design[row, case] = psi * gamma
            service[row, case] = psi * (column.cases[case].kind != "special")
    names = tuple("EQU: " * (row >= usual) + _formula(basis, column, factors) for row, factors in enumerate(design))
    sources = tuple(map(load_set, column.cases))
    return Combined(names, sources, design * column.gamma_n, service * column.gamma_n, of_cases=True)


def case_shares(basis: Basis, column: Column) -> list[tuple[Share, ...]]:
    """Returns the combinations of the load cases.

    It stops at one over the limit, so that too many are found quickly.
    """
    return list(islice(filter(None, basis.code.combinations(column.cases)), MOST_COMBINATIONS + 1))


def _formula(basis: Basis, column: Column, factors: Values) -> str:
    """Returns the name of a combination, such as 1.1·dead + 1.4·snow − 1.26·wind."""
    language, terms = basis.project.language, []
    for index, (case, factor) in enumerate(zip(column.cases, factors, strict=True), 1):
        name = case.name or text("statics.case", number=index).say(language)
        if factor:
            terms.append(f"{'−' if factor < 0 else '+'} {number(abs(factor), language)}·{name}")
    return " ".join(terms).removeprefix("+ ")
