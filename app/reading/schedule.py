"""A table of columns: one row a mark, or several rows for its load combinations."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from stanchion.calc.core.check import Check
from stanchion.calc.core.remark import doubt, warning
from stanchion.calc.design.problem import KeyPath, Refusal
from stanchion.calc.design.spelling import fold
from stanchion.calc.design.units import factor_of, is_unit
from stanchion.calc.wording import Text, text
from stanchion.reading import doubts, limits
from stanchion.reading import headers as names
from stanchion.reading.cells import read_pages
from stanchion.reading.faults import Entry, Fault, Schedule, Unreadable, Where, at_key
from stanchion.reading.figures import Notation
from stanchion.reading.header_faults import header_fault, is_load
from stanchion.reading.headers import COMBINATION_NAME, COMBINATIONS, Header
from stanchion.reading.layout import Layout, layout_of
from stanchion.reading.line import MARK, Key, Line, N
from stanchion.reading.page import Page, Row, column_letter
from stanchion.reading.settings import RunSettings
from stanchion.reading.single_loads import single_load_doubts
from stanchion.reading.statements import LOADS, dimension_of
from stanchion.reading.table_units import TableUnits, Unit, bare_figure
from stanchion.reading.vocabulary import is_one_of

_AXIAL = (N, ("base", "N"))
_SHOWN_AS_FORMATTED = (MARK, COMBINATION_NAME, ("steel",), ("base", "concrete"))
_QUOTED = 60


def read_schedule(path: Path, settings: RunSettings, literal: bool = False) -> Schedule:
    """Raises ``Unreadable`` if there is no table to speak of.

    ``literal`` reads the headers and the cells alone, with nothing that a title, a note or a number format adds.
    """
    page = _chosen(read_pages(path, names.header_score), str(path), settings.schedule_sheet)
    layout = layout_of(page, literal)
    if len(layout.data) > limits.ROWS:
        raise Unreadable(page.where, text("schedule.too_many_rows", most=limits.ROWS))
    headers, faults = _headers(page, layout, settings)
    if faults:
        return Schedule(faults=faults)
    table = _Table(page, layout, headers, settings, literal)
    marks = table.marks()
    table.refuse_other_sign(marks)
    if not marks:
        raise Unreadable(page.where, text("schedule.no_rows"))
    table.add_remarks(marks)
    # Warnings reach the report, which must not depend on the folder that the file lies in.
    warnings = [text("reading.fault", where=(path.name, *page.where[1:]), reason=each) for each in table.warnings()]
    return Schedule([table.entry(lines) for lines in marks], [], warnings, table.stale)


def _chosen(pages: list[Page], file: str, wanted: str | None) -> Page:
    if not pages:
        raise Unreadable((file,), text("schedule.no_header"))
    chosen = [page for page in pages if not wanted or not page.name or fold(page.name) == fold(wanted)]
    if len(chosen) != 1:
        raise Unreadable((file,), text("schedule.which_sheet", names=tuple(page.name for page in pages)))
    return chosen[0]


def _headers(page: Page, layout: Layout, settings: RunSettings) -> tuple[dict[int, Header], list[Fault]]:
    top = layout.top
    headers: dict[int, Header] = {}
    faults = []
    greatest = {cell: 0.0 if names.read_header(cell) else _greatest(layout.data, at) for at, cell in top.filled.items()}
    for index, cell in enumerate(top.cells):
        is_unread = names.is_remark(cell) or names.is_listed(cell, settings.schedule_ignore)
        if is_unread or (cell is None and _is_blank_or_index(layout.data, index)):
            continue
        header, below = names.read_header(cell), layout.units.cell(index)
        if header and header.unit == "N" and header.may_name_the_force and below not in (None, cell):
            header = replace(header, unit="")
        if header and not header.unit and isinstance(below, str) and is_unit(below.strip("()[]")):
            header = replace(header, unit=below.strip("()[]"), name="N" if header.key == N else header.name)
        if header and header.names_no_plane and _plane_is_taken(header, top):
            header = None
        if reason := header_fault(cell, header, headers.values(), greatest):
            place = text("schedule.row", number=top.number), text("schedule.letter", letter=column_letter(index))
            faults.append(Fault((*page.where, *place), reason))
        elif header:
            headers[index] = header
    if not faults and all(header.key != MARK for header in headers.values()):
        faults.append(Fault((*page.where, text("schedule.row", number=top.number)), text("schedule.no_mark_header")))
    return headers, faults


def _greatest(rows: list[Row], index: int) -> float:
    return max((abs(bare_figure(row.cell(index))) for row in rows), default=0.0)


def _holds_only_figures(rows: list[Row], index: int) -> bool:
    cells = [str(cell) for row in rows if (cell := row.cell(index)) is not None]
    figures = [re.fullmatch(r"[-+−–±]?\d[\d .,]*(.*)", cell) for cell in cells]
    return all(each and (not each[1] or dimension_of(each[1]) in LOADS) for each in figures)


def _plane_is_taken(header: Header, top: Row) -> bool:
    """A plain M or Q is of the major plane only where no other header has a claim to that plane."""
    others = [other.key[0] for cell in top.cells if cell != header.written and (other := names.read_header(cell))]
    return any(key.startswith(header.key[0]) or key in ("Mx", "My", "Mz") for key in others)


def _is_blank_or_index(rows: list[Row], index: int) -> bool:
    cells = [str(row.cells[index]) for row in rows if index < len(row.cells) and row.cells[index] is not None]
    counts = ([str(start + n) for n in range(len(cells))] for start in (0, 1))
    return not cells or (index == 0 and cells in counts)


class _Table:
    def __init__(
        self, page: Page, layout: Layout, headers: dict[int, Header], settings: RunSettings, literal: bool
    ) -> None:
        self._page, self._layout, self._headers, self._literal = page, layout, headers, literal
        self._index = {header.key: index for index, header in headers.items()}
        self._quantities = {index: header.quantity for index, header in headers.items() if header.quantity}
        figures = (cell for row in layout.data for index, cell in enumerate(row.cells) if index in self._quantities)
        self._notation = Notation.of({cell for cell in figures if isinstance(cell, str)}, page.delimiter)
        self._units = TableUnits(page, layout, headers)
        # The sign of compression is the header's, else the project's if that is "negative", else the title's.
        self._sign = next((header.compression for header in headers.values() if header.compression), None)
        self._told_negative = settings.compression == "negative"
        by_note = self._units.signs == {"negative"} and not literal
        self._negated = self._sign == "negative" if self._sign else self._told_negative or by_note
        self._notes = [index for index, cell in layout.top.filled.items() if names.is_note(cell)]
        self._unread_figures = {
            index: text("schedule.warning.ignored_load", header=cell)
            for index, cell in layout.top.filled.items()
            if index not in headers and not names.is_remark(cell) and is_load(str(cell))
        } | {
            index: text("schedule.warning.figures_as_note", header=layout.top.cell(index))
            for index in self._notes
            if _holds_only_figures(layout.data, index)
        }
        self.stale: list[Fault] = []

    def marks(self) -> list[list[Line]]:
        """A row of forces alone goes on with the mark above it."""
        marks: dict[str | int, list[Line]] = {}
        above: list[Line] | None = None
        orphans = []
        for row in self._layout.data:
            line = self._line(row)
            if not (given := line.values.keys() | line.refused.keys()):
                orphans += line.remarks
                continue
            if above is None or not given <= names.load_keys():
                above = marks.setdefault(fold(line.mark) or line.number, [])
            above.append(line)
            if len(marks) > limits.MARKS:
                raise Unreadable(self._page.where, text("reading.too_many_marks", most=limits.MARKS))
        # A row whose cells were never calculated may belong to any mark.
        for first, *_ in marks.values():
            first.remarks += orphans[: limits.MESSAGES]
        return list(marks.values())

    def refuse_other_sign(self, marks: list[list[Line]]) -> None:
        """A table that has only tension was written with the other sign."""
        lines = [line for lines in marks for line in lines if N in line.values]
        if lines and all(str(line.values[N]).startswith(("-", "−", "–")) for line in lines):
            header = self._headers[self._index[N]]
            key = "all_negative" if not self._negated else "all_positive" if self._told_negative else "against_sign"
            raise Unreadable(self._where(lines[0], N), text(f"schedule.{key}", header=header.written))

    def add_remarks(self, marks: list[list[Line]]) -> None:
        """Adds to the lines what only the table as a whole shows."""
        by_key = {header.key: header for header in self._headers.values()}
        totals = [self._line(row, is_total=True) for row in self._layout.totals]
        found = [
            *doubts.spelling_warnings(marks),
            *doubts.axis_remarks(marks, by_key),
            *doubts.total_doubts(marks, totals, by_key[MARK].written),
        ]
        doubted = {line.number for line, remark in found if remark.status == "not_checked"}
        found += single_load_doubts([own for own in marks if doubted.isdisjoint(line.number for line in own)])
        if N in by_key and not self._sign:
            if self._units.signs - {"negative" if self._negated else "positive"} and not self._literal:
                reason = text("schedule.doubt.two_signs", remedy=doubts.sign_remedy(by_key[N], self._negated))
                found += [(first, doubt("table", reason)) for first, *_ in marks]
            elif self._units.signs != {"positive"} or self._units.has_unclear_sign:
                is_unclear = self._units.has_unclear_sign and not self._units.signs and not self._told_negative
                found += doubts.sign_doubts(marks, by_key[N], self._negated, is_unclear)
        if note := self._units.unfactored:
            reason = text("schedule.doubt.unfactored", note=note[:_QUOTED])
            found += [(first, doubt("table", reason)) for first, *_ in marks]
        for line, remark in found:
            line.remarks.append(remark)

    def warnings(self) -> Iterator[Text]:
        """Names the rows and the sheets that look like data and are not read."""
        yield from self._units.overruled()
        figured = (row for row in self._layout.above if self._looks_like_data(row))
        commented = (row for row in self._layout.notes if self._looks_like_data(row))
        for key, rows in (("above", figured), ("total", self._layout.totals), ("comment", commented)):
            if quoted := tuple(_quoted(row) for row in rows):
                yield text(f"schedule.warning.{key}", rows=quoted)
        if self._page.hidden_sheets:
            yield text("schedule.warning.hidden", names=self._page.hidden_sheets)

    def _looks_like_data(self, row: Row) -> bool:
        """Whether it has a figure under N, or is a whole row behind a #."""
        first = str(row.cell(0))
        if first.startswith("#") and len(re.findall(r"[;,|]\s*-?\d", first)) > 1:
            return True
        figures = [index for index in self._quantities if re.fullmatch(r"[-+−]?[\d .,]+", str(row.cell(index)))]
        return row.cell(self._index[MARK]) is not None and len(row.filled) > 2 and self._index.get(N) in figures

    def entry(self, lines: list[Line]) -> Entry:
        combined = len(lines) > 1 or COMBINATION_NAME in lines[0].values
        loads = names.load_keys() if combined else frozenset()
        sources: dict[KeyPath, tuple[Line, Key]] = {}
        column: dict[str, Any] = {}
        faults: list[Fault] = []
        lost: list[KeyPath] = []
        for order, line in enumerate(lines):
            if combined:
                column.setdefault(COMBINATIONS, []).append({"name": str(order + 1)})
                sources[COMBINATIONS, order] = line, ()
            for key in (*line.values, *line.refused):
                path: KeyPath = (COMBINATIONS, order, key[-1]) if key in loads else key
                first, _ = sources.setdefault(path, (line, key))
                if key in line.refused:
                    faults.append(Fault(self._where(line, key), line.refused[key]))
                    lost.append(path)
                elif self._negated and path in _AXIAL and str(line.values[key]).startswith("-"):
                    faults.append(Fault(self._where(line, key), text("schedule.tension")))
                    lost.append(path)
                elif first is line:
                    _set(column, path, line.values[key])
                elif key in first.values and not self._same(key, first.values[key], line.values[key]):
                    reason = text("schedule.differs", row=first.number, first=first.values[key])
                    faults.append(Fault(self._where(line, key), reason))
        faults += self._repeats(lines)
        remarks = {remark.reason: remark for line in lines for remark in line.remarks}
        locate = partial(self._locate, lines[0], sources)
        return Entry(column, locate, tuple(faults), tuple(lost), remarks=tuple(remarks.values()))

    def _line(self, row: Row, is_total: bool = False) -> Line:
        line, width = Line(row.number), len(self._layout.top.cells)
        if len(row.cells) > width and not is_total:
            place = text("schedule.row", number=row.number), text("schedule.letter", letter=column_letter(width))
            key = "schedule.split_figure" if self._page.delimiter == "," else "schedule.unnamed"
            raise Unreadable((*self._page.where, *place), text(key))
        units = {} if self._literal else self._units.of_row(row)
        for index, header in self._headers.items():
            if (cell := row.cell(index)) is not None:
                unit = units.get(index, Unit(header.unit))
                try:
                    line.values[header.key] = self._value(row, index, cell, unit)
                except Refusal as refusal:
                    line.refused[header.key] = refusal.reason
                line.remarks += _reading_remarks(header, unit, line)
            if index in row.doubts and not is_total and (header.quantity or "two_figures" not in row.doubts[index].key):
                where = self._where(line, header.key)
                self.stale.append(Fault(where, row.doubts[index]))
                cell_place = where[len(self._page.where) :][:2]
                line.remarks.append(doubt("table", text("reading.fault", where=cell_place, reason=row.doubts[index])))
        line.note = " ".join(str(row.cell(index)) for index in self._notes if row.cell(index))
        for index, reason in self._unread_figures.items():
            if re.search("[1-9]", str(row.cell(index))):
                line.remarks.append(warning("table", reason))
        return line

    def _value(self, row: Row, index: int, cell: str | float | Text, unit: Unit) -> object:
        if isinstance(cell, Text):
            raise Refusal(cell)
        header, quantity = self._headers[index], self._quantities.get(index)
        if index in row.formats and not isinstance(cell, str) and not self._literal:
            if header.key in _SHOWN_AS_FORMATTED:
                return row.formats[index].shown(cell)
            if factor_of(row.formats[index].words, header.dimension):
                cell /= row.formats[index].scale
        if quantity is None:
            return str(cell)
        value = self._notation.read(cell, unit.name, quantity)
        return _negative(value) if self._negated and header.key in _AXIAL else value

    def _same(self, key: Key, first: object, second: object) -> bool:
        quantity = self._quantities.get(self._index[key])
        try:
            return quantity.read(first) == quantity.read(second) if quantity else fold(str(first)) == fold(str(second))
        except Refusal:
            return first == second

    def _repeats(self, lines: Sequence[Line]) -> Iterator[Fault]:
        """A row that brings no forces of its own is a mark given twice, not a combination."""
        seen: dict[tuple[object, ...], Line] = {}
        for line in lines:
            loads = tuple(sorted((key, str(value)) for key, value in line.values.items() if key in names.load_keys()))
            if (first := seen.setdefault(loads, line)) is not line and not line.refused:
                yield Fault(self._where(line, MARK), text("schedule.repeated_row", row=first.number))

    def _locate(self, first: Line, sources: dict[KeyPath, tuple[Line, Key]], path: KeyPath) -> Where:
        if path in sources:
            return self._where(*sources[path], mark=first)
        line, own = (sources[path[:2]][0], path[2:]) if path[:2] in sources else (first, path)
        if own[:1] == ("at",):
            own = own[:1]
        return self._where(line, tuple(map(str, own)), mark=first)

    def _where(self, line: Line, key: Key, mark: Line | None = None) -> Where:
        where: Where = (*self._page.where, text("schedule.row", number=line.number))
        if key in self._index:
            index = self._index[key]
            where += (text("schedule.cell", letter=column_letter(index), header=self._headers[index].written),)
        if name := (mark or line).values.get(MARK):
            where += (text("reading.column", mark=str(name)[:40]),)
        return (*where, *at_key(key))


def _reading_remarks(header: Header, unit: Unit, line: Line) -> Iterator[Check]:
    """Tells what was taken for a value where its header leaves that open."""
    if unit.doubt:
        yield doubt("table", unit.doubt)
    elif unit.implied and factor_of(unit.name, header.dimension) != 1 and line.figure(header.key, header.dimension):
        yield warning("table", text("schedule.unit.implied", header=header.written, unit=unit.name, place=unit.place))
    elif unit.place and header.dimension != "mm" and factor_of(unit.name, header.dimension) < 1:
        yield warning("table", text("schedule.unit.lessened", header=header.written, unit=unit.name, place=unit.place))
    if header.key == ("section", "type") and is_one_of("plain_i", str(line.values.get(header.key))):
        yield warning("table", text("schedule.warning.plain_i", value=line.values[header.key]))
    if header.names_no_plane and line.figure(header.key, header.dimension):
        other = header.renamed(header.key[0].replace("major", "minor"))
        values = {"header": header.written, "major": header.renamed(header.key[0]), "minor": other}
        yield warning("table", text("schedule.warning.major_plane", **values))


def _quoted(row: Row) -> Text:
    cells = "; ".join(str(cell) for cell in row.filled.values() if not isinstance(cell, Text))
    return text("schedule.quoted_row", number=row.number, cells=cells[:_QUOTED] + "…" * (len(cells) > _QUOTED))


def _negative(value: str | float) -> str | float:
    if not isinstance(value, str):
        return -value
    if value.startswith("±"):
        return value
    return value[1:] if value.startswith(("-", "−", "–")) else f"-{value.removeprefix('+')}"


def _set(table: Any, path: KeyPath, value: object) -> None:
    for step in path[:-1]:
        table = table[step] if isinstance(step, int) else table.setdefault(step, {})
    table[path[-1]] = value
