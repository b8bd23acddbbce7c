"""From sized members to the plain values of a result."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from stanchion.calc.core.check import Check, governing
from stanchion.calc.design.beam import Service
from stanchion.calc.design.column import Column
from stanchion.calc.design.fields import KN, KNM
from stanchion.calc.members.element import Element
from stanchion.calc.structures.column.sized import SizedColumn
from stanchion.calc.wording import Language, Text, text
from stanchion.model.member import Member
from stanchion.result import CheckResult, MemberResult, PartResult
from stanchion.specs.blanks import blank_of

_ENDLESS = 1e9
"""Stands for the ratio of a demand that nothing resists: JSON has no infinity."""


def blank(mark: str, kind: str, count: int, design: Mapping[str, Any]) -> MemberResult:
    return MemberResult(
        mark=mark,
        kind=kind,
        count=count,
        ok=False,
        column=mark,
        designation="",
        mass_kg=None,
        design=design,
        governing=None,
        checks=(),
    )


def unsized(column: Column) -> MemberResult:
    return blank(column.mark, "column", column.count, column.model_dump(mode="json"))


def column_record(sized: SizedColumn, language: Language) -> MemberResult:
    record, section = unsized(sized.resolved), sized.shaft.section
    design = {**record.design, "section": {**record.design["section"], "area": _figure(section.A)}}
    if design["N"] is None:
        design["N"] = _figure(np.max(sized.statics.shaft.N) / sized.basis.conditions.gamma_n / KN)
    lengths = tuple(
        dict(zip(("from", "to", "major", "minor"), map(_figure, part), strict=True)) for part in sized.lengths
    )
    return _with_checks(replace(record, design=design, lengths=lengths), sized, language)


def element_record(element: Element, language: Language) -> MemberResult:
    """The result of a member that is not a column. Its forces are in kN and kN·m."""
    design = element.resolved.model_dump(mode="json") if isinstance(element.resolved, Service) else {}
    sizes = {key: _figure(value) if isinstance(value, float) else value for key, value in element.sizes.items()}
    design |= {name: _figure(force / (KNM if name == "M" else KN)) for name, force in element.listed_forces.items()}
    design |= {"name": element.name.say(language), "steel": element.steel, "section": sizes}
    record = blank(element.mark, element.kind, element.count, design)
    return _with_checks(record, element, language)


def _with_checks(record: MemberResult, sized: SizedColumn | Element, language: Language) -> MemberResult:
    pieces, forces = sized.pieces, sized.greatest_forces.as_printed()
    made = [check for piece in pieces.values() for check in piece.checks]
    checks = {
        id(check): check_record(check, language, text(f"{group}.title").say(language))
        for group, piece in pieces.items()
        for check in piece.checks
    }
    advice = (words.say(language) for piece in pieces.values() for words in piece.advice)
    return replace(
        record,
        ok=all(piece.ok for piece in pieces.values()),
        designation=sized.designation.say(language),
        governing=checks.get(id(governing(made))),
        checks=tuple(checks.values()),
        advice=tuple(dict.fromkeys(advice)),
        forces={key: _figure(force) for key, force in forces.items()},
        requirements=tuple(each.say(language) for each in sized.requirements),
    )


def check_record(check: Check, language: Language, piece: str = "") -> CheckResult:
    return CheckResult(
        id=check.id,
        title=check.title.say(language),
        piece=piece,
        clause=check.clause,
        ratio=None if check.ratio is None else _figure(min(check.ratio, _ENDLESS)),
        status=check.status,
        values={name: _figure(value) for name, value in check.values.items() if math.isfinite(value)},
        combination=check.combination,
        reason=check.reason.say(language) if check.reason else "",
        detailing=check.detailing,
    )


def blocked(record: MemberResult, step: str, reason: Text, language: Language) -> MemberResult:
    """The same result, with a step of the run itself listed as not checked."""
    check = check_record(Check(f"run.{step}", text(f"run.{step}"), "", "not_checked", reason=reason), language)
    return replace(record, ok=False, governing=check, checks=(*record.checks, check))


def member_records(column: MemberResult, members: Sequence[Member], language: Language) -> Iterator[MemberResult]:
    if not members:
        yield column
    for member in members:
        parts = tuple(
            PartResult(
                position=position.number,
                role=position.part.role,
                count=position.count,
                steel=position.part.steel,
                mass_kg=round(position.mass, 2),
            )
            for position in member.positions
        )
        mass = round(member.mass, 1)
        if member.kind == "loose":
            plate = member.parts[0]
            column = replace(column, designation=f"{plate.name.say(language)} {blank_of(plate).size.say(language)}")
        yield replace(column, mark=member.mark, kind=member.kind, count=member.count, mass_kg=mass, parts=parts)


def _figure(value: float) -> float:
    """Nine digits: the last few differ between processors, and the same input must give the same bytes."""
    return float(f"{value:.9g}") + 0.0
