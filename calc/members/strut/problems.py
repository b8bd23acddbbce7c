"""What can be wrong in ``[column.section]``."""

from stanchion.calc.codes.grade_problems import grade_problems, thickness_problems
from stanchion.calc.design.problem import KeyPath, Problem
from stanchion.calc.design.section import ShaftSection
from stanchion.calc.materials.stock import flange_widths
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.members.strut.listed import listed_candidates, standard_of
from stanchion.calc.members.strut.welded import welded_candidates
from stanchion.calc.members.walls import Walls
from stanchion.calc.sections import catalogue
from stanchion.calc.sections.naming import standard_name
from stanchion.calc.wording import text

_LISTED = ("rolled-i", "box", "pipe")
_TYPES_OF_KEY = {"leg": ("welded-i",), **dict.fromkeys(("standard", "name", "series", "stock"), _LISTED)}


def section_problems(duty: StrutDuty) -> list[Problem]:
    asked = duty.asked
    misplaced = [
        Problem(("section", key), text("shaft.problem.not_for_type", type=asked.type, types=types))
        for key, types in _TYPES_OF_KEY.items()
        if getattr(asked, key) and asked.type not in types
    ]
    return misplaced or (welded_problems(duty) if asked.type == "welded-i" else listed_problems(duty, asked.type))


def welded_problems(duty: StrutDuty) -> list[Problem]:
    asked, steel = duty.asked, duty.basis.steel()
    problems = [
        each for key in ("tw", "tf") for each in thickness_problems(("section", key), steel, getattr(asked, key))
    ]
    if asked.h and asked.tf and asked.h <= 2 * asked.tf:
        problems.append(Problem(("section", "h"), text("shaft.problem.no_web", tf=asked.tf, least=2 * asked.tf)))
    if asked.b and asked.tw and asked.b <= asked.tw:
        problems.append(Problem(("section", "b"), text("shaft.problem.no_flange", tw=asked.tw)))
    if problems or next(welded_candidates(duty), None) is not None:
        return problems
    narrowest = flange_widths(duty.basis.project.stock)[0]
    return [Problem(("section",), text("shaft.problem.no_welded", keys=_bounds(asked), narrowest=narrowest))]


def listed_problems(duty: StrutDuty, shape: str) -> list[Problem]:
    asked, known = duty.asked, catalogue.standards_of(shape)
    if asked.standard and catalogue.standard_named(asked.standard) not in known:
        reason = text("shaft.problem.standard", standard=asked.standard, known=tuple(map(standard_name, known)))
        return [Problem(("section", "standard"), reason)]
    standard = standard_of(asked, shape)
    product = Walls(duty.basis, catalogue.listed(standard)).product
    problems = [
        *_name_problems(asked, standard, known),
        *grade_problems(duty.basis, ("steel",), duty.basis.conditions.steel, product),
    ]
    if problems:
        return problems
    sections = listed_candidates(duty, shape)
    if not len(sections):
        values = {"keys": _bounds(asked), "standard": standard_name(standard), "grade": duty.basis.conditions.steel}
        return [Problem(("section",), text("shaft.problem.no_listed", **values))]
    if not asked.name:
        return []
    named = sections.one(0)
    return thickness_problems(("section", "name"), duty.basis.steel(), named.tf, product) + [
        Problem(("section", key), text("shaft.problem.not_of_name", name=asked.name, size=getattr(named, key)))
        for key in ("h", "b", "tw", "tf")
        if getattr(asked, key) not in (None, getattr(named, key))
    ]


def _name_problems(asked: ShaftSection, standard: str, known: tuple[str, ...]) -> list[Problem]:
    names: list[tuple[KeyPath, str]] = [
        (("section", "stock", index), name) for index, name in enumerate(asked.stock or ())
    ]
    names += [(("section", "name"), asked.name)] if asked.name else []
    problems = []
    for key, name in names:
        holding = [other for other in known if catalogue.own_name(other, name)]
        found = [section for other in holding if (section := catalogue.find(other, name))]
        others = tuple(map(standard_name, holding))
        if not asked.standard and len({(each.h, each.b, each.tw, each.tf) for each in found}) > 1:
            problems.append(Problem(key, text("shaft.problem.ambiguous", name=name, standards=others)))
        elif standard not in holding:
            values = {
                "name": name,
                "standard": standard_name(standard),
                "near": catalogue.nearest_names(standard, name),
            }
            problems.append(
                Problem(key, text(f"shaft.problem.{'elsewhere' if holding else 'name'}", **values, others=others))
            )
    series = tuple(dict.fromkeys(catalogue.series(standard).values()))
    return problems + [
        Problem(
            ("section", "series", index),
            text(
                f"shaft.problem.{'series' if series else 'no_series'}", standard=standard_name(standard), known=series
            ),
        )
        for index, name in enumerate(asked.series or ())
        if not catalogue.series_named(standard, name)
    ]


def _bounds(asked: ShaftSection) -> tuple[str, ...]:
    return tuple(key for key, value in asked if value and key != "type") or ("steel",)
