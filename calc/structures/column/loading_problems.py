"""What can be wrong in a column's loads and supports."""

from collections.abc import Iterator

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.strut import AXES
from stanchion.calc.design.column import Column
from stanchion.calc.design.loading import MOST_COMBINATIONS, Actions, Support
from stanchion.calc.design.problem import KeyPath, Problem
from stanchion.calc.structures.column.from_table import holding_of
from stanchion.calc.structures.column.load_cases import case_shares
from stanchion.calc.structures.column.statics.holding import snapped
from stanchion.calc.wording import text


def loading_problems(basis: Basis, column: Column) -> list[Problem]:
    problems = [*_holding_problems(column), *_choice_problems(column), *_action_problems(column, (), column)]
    for key in ("combinations", "cases"):
        names: set[str] = set()
        for index, actions in enumerate(getattr(column, key)):
            problems += _action_problems(column, (key, index), actions)
            if actions.N is None and key == "combinations":
                problems.append(_problem((key, index, "N"), "no_N"))
            if (name := actions.name or str(index + 1)) in names:
                problems.append(_problem((key, index, "name"), "same_name", name=name))
            names.add(name)
    return problems + list(_case_problems(basis, column))


def _holding_problems(column: Column) -> Iterator[Problem]:
    for axis in AXES:
        if (holding := holding_of(column, axis)).is_mechanism:
            key = "ends_minor" if axis == "minor" and column.ends_minor else "ends"
            yield _problem((key,), "mechanism", plane=text(f"common.plane.{axis}"), ends=holding.ends)
    for index, support in enumerate(column.supports):
        if support.level > column.height:
            yield _problem(("supports", index, "level"), "level", level=support.level, height=column.height)
        else:
            yield from (_problem(("supports", index, key), "held_end") for key in _idle_springs(column, support))


def _idle_springs(column: Column, support: Support) -> Iterator[str]:
    """Yields the keys of a spring at an end that is rigid already.

    The column would pass as if the spring were rigid.
    """
    level, (base, top, *_) = snapped(support.level, column.height), holding_of(column, support.plane).restraints
    for end in (base, top):
        if end.level == level:
            # No base slides, so a zero there only says that the spring is against turning.
            if end.sway and (support.stiffness or (support.stiffness == 0 and end is top)):
                yield "stiffness"
            if end.turning and support.rotational_stiffness:
                yield "rotational_stiffness"


def _choice_problems(column: Column) -> Iterator[Problem]:
    """Checks that the loads are given in one way only: as one set of forces, as combinations, or as cases."""
    if column.combinations and column.cases:
        yield _problem(("cases",), "both_lists")
    elif column.combinations or column.cases:
        table = "cases" if column.cases else "combinations"
        yield from (
            _problem((key,), "beside_list", table=table) for key in Actions.model_fields if getattr(column, key)
        )
    elif column.N is None:
        yield _problem(("N",), "no_load")


def _action_problems(column: Column, path: KeyPath, actions: Actions) -> Iterator[Problem]:
    lettered = tuple(key for key in ("Mx", "My", "Mz") if getattr(actions, key) is not None)
    if lettered == ("My",):
        yield _problem((*path, "My"), "lone_My")
    elif "Mx" in lettered and "Mz" in lettered:
        yield _problem((*path, "Mx"), "Mx_and_Mz")
    elif any(actions.lettered_moments) and (actions.M_major or actions.M_minor):
        yield _problem((*path, lettered[0]), "two_spellings")
    for axis, lettered_moment in zip(AXES, actions.lettered_moments, strict=True):
        whole, top, base = (getattr(actions, f"M_{axis}{end}") for end in ("", "_top", "_base"))
        if base and not holding_of(column, axis).base_fixed:
            yield _problem((*path, f"M_{axis}_base"), "pinned_base", plane=text(f"common.plane.{axis}"))
        elif (whole or lettered_moment) and (top or base):
            yield _problem((*path, f"M_{axis}_{'top' if top else 'base'}"), "whole_and_ends", key=f"M_{axis}")
    for index, load in enumerate(actions.loads):
        if not 1 <= load.level <= column.height:
            yield _problem((*path, "loads", index, "level"), "level", level=load.level, height=column.height)


def _case_problems(basis: Basis, column: Column) -> Iterator[Problem]:
    cases = column.cases
    for index, case in enumerate(cases):
        if case.gamma_f is None and case.kind != "special" and not basis.code.has_load_factors:
            yield _problem(("cases", index, "gamma_f"), "no_gamma_f")
        if case.psi and not basis.code.has_load_factors:
            yield _problem(("cases", index, "psi"), "psi")
        if case.kind == "permanent" and (case.group or case.reversible):
            yield _problem(("cases", index, "group" if case.group else "reversible"), "permanent")
    if cases and len(case_shares(basis, column)) > MOST_COMBINATIONS:
        yield _problem(("cases",), "too_many", most=MOST_COMBINATIONS)
    for key in ("combinations", "cases"):
        listed = getattr(column, key)
        if listed and not any(
            (each.N or 0) > 0 or each.w_axial > 0 or any(x.N > 0 for x in each.loads) for each in listed
        ):
            yield _problem((key,), "no_compression")


def _problem(key: KeyPath, reason: str, /, **values: object) -> Problem:
    return Problem(key, text(f"statics.problem.{reason}", **values))
