"""Rows of a schedule that are named as single loads, though each row is read as a combination."""

import re
from collections.abc import Sequence

from stanchion.calc.core.remark import doubt
from stanchion.calc.wording import text
from stanchion.reading.doubts import Found, Marks
from stanchion.reading.line import Line, axial_force
from stanchion.reading.vocabulary import mentions, pattern

_HOLDS_THE_PERMANENT = 0.7
"""Wind adds little to an axial force, so a row of wind with this share of the permanent load includes it."""


def single_load_doubts(marks: Marks) -> Found:
    """A row of snow alone is no combination, since each combination holds the permanent load."""
    for lines in (lines for lines in marks if len(lines) > 1):
        kinds = [(line, _kind(_label(line))) for line in lines]
        dead = max((line for line, kind in kinds if kind == "permanent"), key=axial_force, default=None)
        if dead is None or axial_force(dead) <= 0:
            continue
        variable = [line for line, kind in kinds if kind == "variable" and _stands_alone(line, dead)]
        if variable and not _has_a_sum([line for line, kind in kinds if not kind], dead, variable):
            live = min(variable, key=axial_force)
            yield live, doubt("table", text("schedule.doubt.cases", first=_label(dead), second=_label(live)))


def _kind(name: str) -> str:
    """Empty for the name of a combination, and for one that tells nothing."""
    name = pattern("case_number").sub("", name)
    name = re.sub(r"[+-]\s?[XYХУ]\b|(?<=\b[XYХУ])[+-]|[+-]$", "", name).strip()
    if mentions("combined", name) or re.search(r"[+&]", name):
        return ""
    named = [
        kind for kind in ("permanent", "variable") if mentions(kind, name) or pattern(f"{kind}_symbol").fullmatch(name)
    ]
    return named[0] if len(named) == 1 else "permanent" if not named and mentions("carried", name) else ""


def _stands_alone(line: Line, dead: Line) -> bool:
    return not mentions("wind", _label(line)) or axial_force(line) < _HOLDS_THE_PERMANENT * axial_force(dead)


def _has_a_sum(others: Sequence[Line], dead: Line, variable: Sequence[Line]) -> bool:
    greatest = max(map(axial_force, [dead, *variable]))
    if any(axial_force(line) > 0 for line in variable):
        return any(axial_force(line) > greatest for line in others)
    return any(axial_force(line) >= _HOLDS_THE_PERMANENT * greatest for line in others)


def _label(line: Line) -> str:
    return line.name or line.note
