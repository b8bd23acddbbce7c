"""A member's table of loads, and the list of its combinations."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import reduce
from itertools import zip_longest

from stanchion.calc.core.load_table import LoadGroup, LoadLine, LoadTable
from stanchion.calc.wording import Text, number, text
from stanchion.specs.report.blocks import NOTE, PAD, SMALL, Content, Field, Pen
from stanchion.specs.report.pages import WIDTH, Block

_PRINTED_UNIT = {"pressure": 1e-3, "line": 1.0, "force": 1e3, "moment": 1e6}
_MOST_LISTED = 120
_BOLD = SMALL._replace(bold=True)


def load_table(pen: Pen, table: LoadTable, governing: Collection[str]) -> Iterator[Block]:
    """``governing`` are the combinations that decide a check."""
    lines = [line for group in table.groups for line in group.lines]
    if not (lines or table.sets):
        return
    yield pen.subheading("loads")
    yield from _line_by_line(pen, table.groups, lines) if lines else ()
    yield from _sets(pen, table.sets) if table.sets else ()
    given = any(line.characteristic is None and line.gamma_n for line in lines) and any(line.gamma_f for line in lines)
    if notes := (*table.notes, *[text("report.given_as_design")] * given):
        yield from pen.paragraph(reduce(_joined, notes), NOTE, 3)
    yield from _combinations(pen, table.combinations, governing)


def _line_by_line(pen: Pen, groups: Sequence[LoadGroup], lines: Sequence[LoadLine]) -> Iterator[Block]:
    """A column that no line fills is left out."""
    factored = any(line.characteristic is not None for line in lines)
    with_gamma_n = any(line.gamma_n for line in lines)
    shown = {
        "load": (0, 0.0, True),
        "where": (118 if factored else 150, 0.0, any(line.place for line in lines)),
        "unit": (32, 0.5, True),
        "characteristic": (64, 1.0, factored),
        "given": (64, 1.0, with_gamma_n and not factored),
        "gamma_f": (30, 0.5, any(line.gamma_f for line in lines)),
        "gamma_n": (30, 0.5, with_gamma_n),
        "design": (56, 1.0, True),
    }
    widths: dict[str, float] = {key: width for key, (width, _, wanted) in shown.items() if wanted}
    widths["load"] = WIDTH - sum(widths.values())
    rows: list[list[Content]] = []
    for group in (group for group in groups if group.lines):
        rows += [[group.title]] if group.title else []
        for line in group.lines:
            cells, style = _cells(pen, line), _BOLD if line.is_total else SMALL
            rows.append([pen.set(cells[key], style, width - 2 * PAD, shown[key][1]) for key, width in widths.items()])
    fields = [Field(text(f"report.heading.{key}"), width, shown[key][1]) for key, width in widths.items()]
    yield from pen.table(fields, rows)


def _sets(pen: Pen, sets: Sequence[LoadGroup]) -> Iterator[Block]:
    """A row for each place of each combination, and a column for each kind of load. Sums come last."""
    every = sorted((line for each in sets for line in each.lines), key=lambda line: line.is_total)
    kinds = list(dict.fromkeys((line.name, line.unit) for line in every))
    rows: list[list[Content]] = []
    for each in sets:
        places: dict[Text | None, dict[Text, LoadLine]] = defaultdict(dict)
        for line in each.lines:
            own = places[next(iter(places), None) if line.is_total else line.place]
            before = own.get(line.name)
            own[line.name] = replace(line, design=line.design + before.design) if before else line
        for index, (place, own) in enumerate(places.items()):
            figures = (_figure(pen, own[name], own[name].design) if name in own else "" for name, _ in kinds)
            rows.append(["" if index else each.title or "", place or "", *figures])
    headings = (text("report.heading.with_unit", name=name, unit=text(f"loads.unit.{unit}")) for name, unit in kinds)
    width = min(58.0, 300 / max(len(kinds), 1))
    fields = (Field("combination"), Field("where", 62), *(Field(each, width, 1) for each in headings))
    # The rows of one combination stay on one page.
    continued = (True, *(not row[0] for row in rows[1:]), False)
    yield from (block._replace(keep=keep) for block, keep in zip(pen.table(fields, rows, 8), continued, strict=True))


def _joined(first: Text, second: Text) -> Text:
    return text("report.sentences", first=first, second=second)


def _figure(pen: Pen, line: LoadLine, value: float | None) -> str:
    if value is None:
        return "—"
    size = value / _PRINTED_UNIT[line.unit]
    sign = ("−/+" if size < 0 else "±") if line.reversible else "−" * (size < 0)
    return sign + number(abs(size), pen.language, ".3f" if 0 < abs(size) < 0.1 else ".2f")


def _cells(pen: Pen, line: LoadLine) -> dict[str, Text | str]:
    return {
        "load": line.name,
        "where": line.place or "",
        "unit": text(f"loads.unit.{line.unit}"),
        "characteristic": _figure(pen, line, line.characteristic),
        "given": _figure(pen, line, line.design / line.gamma_n) if line.gamma_n else "",
        "gamma_f": number(line.gamma_f, pen.language) if line.gamma_f else "",
        "gamma_n": number(line.gamma_n, pen.language) if line.gamma_n else "",
        "design": _figure(pen, line, line.design),
    }


def _combinations(pen: Pen, names: Sequence[str], governing: Collection[str]) -> Iterator[Block]:
    """Two to a row, under the numbers by which the checks cite them."""
    entries = [
        (str(index), name) for index, name in enumerate(names, 1) if len(names) <= _MOST_LISTED or name in governing
    ]
    if not entries:
        return
    rows = ((*left, *right) for left, right in zip_longest(entries[::2], entries[1::2], fillvalue=("", "")))
    yield pen.subheading("combinations")
    yield from pen.table((Field("number", 26, 1), Field("combination")) * 2, rows)
    yield from pen.paragraph(text("report.factors"), NOTE, 3)
    if len(entries) < len(names):
        yield from pen.paragraph(text("report.force.chosen", count=len(names)), NOTE, 2)
