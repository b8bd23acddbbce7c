"""A member's table of loads, and the list of its combinations."""

from collections.abc import Collection, Iterator, Sequence
from functools import reduce
from itertools import zip_longest

from stanchion.calc.core.load_table import LoadLine, LoadTable
from stanchion.calc.wording import Text, number, text
from stanchion.specs.report.blocks import NOTE, PAD, SMALL, Content, Field, Pen
from stanchion.specs.report.pages import WIDTH, Block

_PRINTED_UNIT = {"pressure": 1e-3, "line": 1.0, "force": 1e3, "moment": 1e6}
_MOST_LISTED = 120
_BOLD = SMALL._replace(bold=True)


def load_table(pen: Pen, table: LoadTable, governing: Collection[str]) -> Iterator[Block]:
    """A column that no line fills is left out. ``governing`` are the combinations that decide a check."""
    lines = [line for group in table.groups for line in group.lines]
    if not lines:
        return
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
    for group in (group for group in table.groups if group.lines):
        rows += [[group.title]] if group.title else []
        for line in group.lines:
            cells, style = _cells(pen, line), _BOLD if line.is_total else SMALL
            rows.append([pen.set(cells[key], style, width - 2 * PAD, shown[key][1]) for key, width in widths.items()])
    yield pen.subheading("loads")
    fields = [Field(text(f"report.heading.{key}"), width, shown[key][1]) for key, width in widths.items()]
    yield from pen.table(fields, rows)
    given = factored and any(line.characteristic is None and line.gamma_n for line in lines)
    if notes := (*table.notes, *[text("report.given_as_design")] * given):
        yield from pen.paragraph(reduce(_joined, notes), NOTE, 3)
    yield from _combinations(pen, table.combinations, governing)


def _joined(first: Text, second: Text) -> Text:
    return text("report.sentences", first=first, second=second)


def _cells(pen: Pen, line: LoadLine) -> dict[str, Text | str]:
    def figure(value: float | None) -> str:
        if value is None:
            return "—"
        size = value / _PRINTED_UNIT[line.unit]
        printed = number(size, pen.language, ".2f" if abs(size) >= 0.1 or not size else ".3f")
        return printed.replace("-", "∓") if line.reversible and size < 0 else "±" * line.reversible + printed

    def factor(value: float | None) -> str:
        return number(value, pen.language) if value else ""

    values = {"characteristic": line.characteristic, "design": line.design}
    return {
        "load": line.name,
        "where": line.place or "",
        "unit": text(f"loads.unit.{line.unit}"),
        "given": figure(line.design / line.gamma_n).replace("-", "−") if line.gamma_n else "",
        "gamma_f": factor(line.gamma_f),
        "gamma_n": factor(line.gamma_n),
    } | {key: figure(value).replace("-", "−") for key, value in values.items()}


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
