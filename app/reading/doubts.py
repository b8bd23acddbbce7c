"""Signs in a schedule's own figures that it means other loads than those that are read."""

import math
from bisect import bisect
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from stanchion.calc.core.check import Check
from stanchion.calc.core.remark import doubt, warning
from stanchion.calc.wording import Text, text
from stanchion.reading.headers import Header
from stanchion.reading.line import Key, Line, axial_force
from stanchion.reading.vocabulary import mentions

Marks = Sequence[Sequence[Line]]
"""The rows of each mark."""
Block = Sequence[tuple[Line, Sequence[Line]]]
"""Rows, each with all those of its mark."""
Found = Iterator[tuple[Line, Check]]

_NEGLIGIBLE = 0.2
"""A moment below this share of its neighbour may be a torque, or the stray moment of a frame program."""


def sign_doubts(marks: Marks, header: Header, negated: bool, is_unclear: bool) -> Found:
    """A column that is pulled harder than it is pressed was probably written with the other sign.

    Under a note on the sign that ``is_unclear``, any tension is in doubt.
    """
    extremes = [(min(lines, key=axial_force), max(lines, key=axial_force)) for lines in marks]
    pulled = sum(-axial_force(least) > axial_force(most) for least, most in extremes)
    for least, most in extremes:
        tension, compression = -axial_force(least), axial_force(most)
        # Wind may truly lift a light column, and so may anything where most columns of the table are pressed.
        by_wind = mentions("wind", least.name) and not mentions("wind", most.name)
        allowed = (math.inf if _is_gravity(most.name) else 5) if by_wind else 3 if 2 * pulled < len(marks) else 1
        if tension > 0 and (_is_gravity(least.name) or tension > allowed * max(compression, 1e-9)):
            values = {"row": least.number, "tension": tension, "compression": max(compression, 0)}
            yield least, doubt("table", text("schedule.doubt.sign", **values, remedy=sign_remedy(header, negated)))
        elif tension > 0 and is_unclear:
            yield least, doubt("table", text("schedule.doubt.unclear_sign", remedy=sign_remedy(header, negated)))


def sign_remedy(header: Header, negated: bool) -> Text:
    return text(f"schedule.doubt.sign_remedy_{'negated' if negated else 'plain'}", header=header.written)


def axis_remarks(marks: Marks, headers: Mapping[Key, Header]) -> Found:
    """Frame programs call the torque Mx and the major moment My; some call the major moment Mz."""
    lines = [line for lines in marks for line in lines]
    for major, minor in ((("Mx",), ("My",)), (("My",), ("Mz",))):
        paired = [line for line in lines if major in line.values and minor in line.values]
        if not paired or _greatest(paired, major) > _NEGLIGIBLE * _greatest(paired, minor):
            continue
        first, second = headers[major], headers[minor]
        values = {
            "first": first.written,
            "second": second.written,
            "first_major": first.renamed("M_major"),
            "first_minor": first.renamed("M_minor"),
            "second_major": second.renamed("M_major"),
            "second_minor": second.renamed("M_minor"),
        }
        remark = (
            doubt("table", text("schedule.doubt.torque", **values))
            if major == ("Mx",)
            else warning("table", text("schedule.warning.weak_axis", **values))
        )
        yield from ((line, remark) for line in paired if line.figure(minor, "kNm"))


def total_doubts(marks: Marks, totals: Sequence[Line], mark_header: str) -> Found:
    """A total that adds up the rows of one mark shows that they are loads which act together, not combinations."""
    lines = sorted(((line, own) for own in marks for line in own), key=lambda pair: pair[0].number)
    ends = [bisect(lines, total.number, key=lambda pair: pair[0].number) for total in totals]
    for total, (start, end) in zip(totals, pairwise([*ends, len(lines)]), strict=True):
        if start < end and axial_force(total):
            yield from _heading_total_doubts(total, lines[start:end], mark_header, is_heading=ends[0] == 0)
    for total, (start, end) in zip(totals, pairwise([0, *ends]), strict=True):
        if not (block := lines[start:end]) or not (force := axial_force(total)):
            continue
        last, own = block[-1]
        parts = [line for line in own if line.number < total.number]
        values = {"row": total.number, "force": force, "mark": own[0].mark, "header": mark_header}
        if len(parts) > 1 and _adds_up(force, [axial_force(line) for line in parts]):
            yield last, doubt("table", text("schedule.doubt.sum", **values))
        # Under several marks of one row each, a total that fits no sum says nothing of the last of them.
        elif (len(parts) > 1 or len(block) == 1) and force > max(map(axial_force, own)):
            scopes = (block, lines[:end]) if end == ends[-1] else (block,)
            if not any(_is_grand_total(force, scope) for scope in scopes):
                yield last, doubt("table", text("schedule.doubt.total", **values))


def _heading_total_doubts(total: Line, below: Block, mark_header: str, is_heading: bool) -> Found:
    """The same for a total above its parts. ``is_heading`` tells that the table begins with a total."""
    first, own = below[0]
    force, parts = axial_force(total), [axial_force(line) for line, other in below if other is own]
    values = {"row": total.number, "force": force, "mark": own[0].mark, "header": mark_header}
    if len(parts) > 1 and _adds_up(force, parts):
        yield first, doubt("table", text("schedule.doubt.sum", **values))
    elif (
        is_heading
        and len(parts) == len(below)
        and force > max(map(axial_force, own))
        and not _is_grand_total(force, below)
    ):
        yield first, doubt("table", text("schedule.doubt.total", **values))


def spelling_warnings(marks: Marks) -> Found:
    """Marks that differ only in spaces, letter case or alphabet are one mark, and a # hides no row of cells."""
    for first, *rest in marks:
        if first.mark.startswith("#"):
            yield first, warning("table", text("schedule.warning.hash", mark=first.mark, row=first.number))
        for line in rest:
            if line.mark and line.mark != first.mark:
                values = {"mark": line.mark, "row": line.number, "first": first.mark, "first_row": first.number}
                yield line, warning("table", text("schedule.warning.one_mark", **values))


def _is_gravity(name: str) -> bool:
    return mentions("gravity", name) and not mentions("wind", name)


def _greatest(lines: Sequence[Line], key: Key) -> float:
    return max(abs(line.figure(key, "kNm")) for line in lines)


def _adds_up(total: float, parts: Sequence[float]) -> bool:
    return math.isclose(total, sum(parts), rel_tol=0.01)


def _is_grand_total(force: float, block: Block) -> bool:
    """Whether it is the sum of all these rows, or of each mark's greatest, taken once or for each piece."""
    greatest = [(max(own, key=axial_force), own) for line, own in block if line is own[0]]
    return any(
        _adds_up(
            force, [axial_force(line) * (own[0].figure(("count",), "") or 1 if counted else 1) for line, own in rows]
        )
        for rows in (block, greatest)
        for counted in (False, True)
    )
