"""Bad input in a column of two branches, and what the product does not cover for one."""

from collections.abc import Iterator

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.grade_problems import grade_problems, thickness_problems
from stanchion.calc.codes.known import built_up_rules
from stanchion.calc.codes.sp16.built_up import LEAST_PANELS
from stanchion.calc.core.search import down, up
from stanchion.calc.design.base import Base
from stanchion.calc.design.column import Column
from stanchion.calc.design.problem import KeyPath, Problem
from stanchion.calc.design.section import ShaftSection
from stanchion.calc.joints.splice.marks import count_of_marks
from stanchion.calc.members.built_up.choices import ANGLES, branch_batches, least_panels, least_spacing
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.members.strut.problems import listed_problems, welded_problems
from stanchion.calc.sections import catalogue
from stanchion.calc.sections.naming import designation, standard_name
from stanchion.calc.wording import text

_BOTH = ("battened", "laced")
_TYPES_OF_KEY = {
    **dict.fromkeys(("branch", "toes", "spacing", "spacing_max", "gap", "panels", "pitch"), _BOTH),
    **dict.fromkeys(("batten_thickness", "batten_leg"), _BOTH),
    "batten_depth": ("battened",),
    **dict.fromkeys(("angle", "lacing_leg", "struts", "gussets"), ("laced",)),
}
_LISTED = ("channel", "rolled-i")
_BRANCHES_OF_KEY = {
    "leg": ("welded-i",),
    "toes": ("channel",),
    **dict.fromkeys(("standard", "name", "series", "stock"), _LISTED),
}
_ENDS = 600.0  # the least that base, cap and end battens take of the height
_LEAST_PITCH = 150.0


def misplaced_keys(column: Column) -> list[Problem]:
    """Returns the keys of two branches that do not apply to this column's type of section."""
    asked = column.section
    keys = [(("section", key), getattr(asked, key), types) for key, types in _TYPES_OF_KEY.items()]
    return [
        Problem(key, text("shaft.problem.not_for_type", type=asked.type, types=types))
        for key, value, types in (*keys, (("base", "common"), column.base.common, _BOTH))
        if value is not None and asked.type not in types
    ]


def asks_for_twins(section: ShaftSection, asked: Base) -> bool | None:
    """Tells whether each branch is to have a base of its own; None if the input leaves that open."""
    if asked.common is not None:
        return not asked.common
    if section.branch_shape == "channel":
        return False
    return (
        True if asked.type not in (None, "traverse") or asked.ribs or asked.rib_height or asked.rib_thickness else None
    )


def uncovered_keys(basis: Basis, column: Column) -> list[Problem]:
    """Returns what the input asks of a column of two branches that the product does not cover."""
    if built_up_rules(basis.code) is None:
        return [_problem(("section", "type"), "code", code=text(f"documents.{basis.code.name}"))]
    return list(_uncovered(column))


def _problem(key: KeyPath, why: str, **values: object) -> Problem:
    return Problem(key, text(f"branches.problem.{why}", **values))


def _uncovered(column: Column) -> Iterator[Problem]:
    base = column.base
    for key in ("fittings", "lifting_hole"):
        if getattr(column, key):
            yield _problem((key,), key)
    if column.cap.type == "side":
        yield _problem(("cap", "type"), "side_cap")
    for key in ("insert", "insert_leg", "rib_outstand"):
        if getattr(column.cap, key) is not None:
            yield _problem(("cap", key), "cap_key")
    for table in ("cap", "splice"):
        if getattr(column, table).bolts_outside is False:
            yield _problem((table, "bolts_outside"), "bolts_inside")
    if base.spring:
        yield _problem(("base", "spring"), "spring")
    if asks_for_twins(column.section, base) and column.section.branch_shape == "channel":
        yield _problem(("base", "common"), "channel_bases")
    elif asks_for_twins(column.section, base) is False:
        strays = [key for key in ("ribs", "rib_thickness", "rib_height") if getattr(base, key)]
        yield from (
            _problem(("base", key), "common_base") for key in strays + ["type"] * (base.type not in (None, "traverse"))
        )


def branches_problems(duty: StrutDuty, column: Column) -> list[Problem]:
    asked, shape = duty.asked, duty.asked.branch_shape
    problems = [
        _problem(("section", key), "not_for_branch", branch=shape, branches=branches)
        for key, branches in _BRANCHES_OF_KEY.items()
        if getattr(asked, key) and shape not in branches
    ]
    problems = problems or (welded_problems(duty) if shape == "welded-i" else listed_problems(duty, shape))
    return [
        *(problems or _spacing_problems(duty)),
        *_panel_problems(duty.basis, column),
        *thickness_problems(("section", "batten_thickness"), duty.basis.steel(), asked.batten_thickness),
        *(_angle_problems(duty) if asked.type == "laced" else ()),
    ]


def _spacing_problems(duty: StrutDuty) -> Iterator[Problem]:
    """Checks the spacing against the narrowest branch that may be chosen, which is among the lightest."""
    asked, branches = duty.asked, next(branch_batches(duty))
    least = np.ravel(least_spacing(duty, branches))
    values = {"branch": designation(branches.one(int(np.argmin(least)))), "gap": asked.least_gap}
    values |= {"meet": float(least.min() - asked.least_gap), "least": float(np.ceil(least.min()))}
    for key in ("spacing", "spacing_max"):
        if (size := getattr(asked, key)) and size < least.min():
            yield _problem(("section", key), "spacing" if len(branches) == 1 else "spacing_of_any", **values)
    if asked.spacing and asked.spacing_max and asked.spacing > asked.spacing_max:
        yield _problem(("section", "spacing"), "over_max", greatest=asked.spacing_max)


def _panel_problems(basis: Basis, column: Column) -> Iterator[Problem]:
    asked = column.section
    marks = count_of_marks(column.height, column.splice, basis.project.shipping_length)
    room, fewest = column.height / marks - _ENDS / marks**0.5, least_panels(marks)
    if room < fewest * _LEAST_PITCH:
        yield _problem(
            ("height",), "short", count=LEAST_PANELS, least=float(up(LEAST_PANELS * _LEAST_PITCH + _ENDS, 100))
        )
        return
    # How much base and cap really take is not known yet, so only what can never fit is refused.
    longest = column.height if marks == 1 else min(column.height, basis.project.shipping_length)
    pitch = asked.pitch or _LEAST_PITCH
    if asked.pitch and longest < fewest * asked.pitch + _ENDS / 2:
        greatest = float(down(room / fewest, 10))
        yield _problem(("section", "pitch"), "pitch", count=LEAST_PANELS, least=_LEAST_PITCH, greatest=greatest)
    elif asked.panels is not None and not fewest <= asked.panels <= longest // pitch:
        why = "few_panels" if asked.panels < fewest else "many_panels"
        yield _problem(
            ("section", "panels"), why, count=LEAST_PANELS, least=fewest, greatest=max(room // pitch, fewest)
        )


def _angle_problems(duty: StrutDuty) -> list[Problem]:
    name = duty.asked.angle
    if unmade := grade_problems(duty.basis, ("steel",), duty.basis.conditions.steel, "shape"):
        return unmade
    if name is None:
        return []
    if angle := catalogue.find(ANGLES, name):
        return thickness_problems(("section", "angle"), duty.basis.steel(), angle.tw, "shape")
    values = {"name": name, "standard": standard_name(ANGLES), "near": catalogue.nearest_names(ANGLES, name)}
    return [Problem(("section", "angle"), text("shaft.problem.name", **values))]
