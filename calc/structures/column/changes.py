"""Changes to the keys of a design file: how they are applied to its tables, and how they are told to the user."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import groupby
from typing import Any, NamedTuple

from stanchion.calc.design.column import Column
from stanchion.calc.design.problem import KeyPath
from stanchion.calc.design.project import Project
from stanchion.calc.wording import Text, text


@dataclass(frozen=True)
class Change:
    """A new value for one key."""

    table: KeyPath
    """The path to the key's table, such as ``("column", "fittings", 0)`` or ``("project", "welding")``."""
    key: str
    value: str | float | tuple[float, ...] | None = None
    """The value to write; None leaves the key out."""


Remedy = tuple[Change, ...]
"""Changes that are made together."""


class Tables(NamedTuple):
    """The two tables that a column is sized from."""

    project: Project
    column: Column

    def changed(self, remedy: Remedy) -> "Tables":
        tables = self._asdict()
        for change in remedy:
            root, *path = change.table
            tables[str(root)] = _with_change(tables[str(root)], path, change)
        return Tables(**tables)


def in_words(remedy: Remedy) -> Text:
    """Tells the changes table by table, with each value spelled as a design file takes it."""
    last = {(change.table, change.key): change for change in remedy}
    tables = list(dict.fromkeys(change.table for change in remedy))
    ordered = sorted(last.values(), key=lambda change: (tables.index(change.table), change.value is None))
    steps = [
        text("column.remedy.leave_out", table=_table_name(table), keys=tuple(change.key for change in changes))
        if left_out
        else text("column.remedy.set", table=_table_name(table), keys=tuple(map(assignment, changes)))
        for (table, left_out), changes in groupby(ordered, lambda change: (change.table, change.value is None))
    ]
    return reduce(lambda first, second: text("column.remedy.both", first=first, second=second), steps)


def _with_change(table: Any, path: Sequence[str | int], change: Change) -> Any:
    if not path:
        value = type(table).model_fields[change.key].default if change.value is None else change.value
        return table.model_copy(update={change.key: value})
    step, *rest = path
    if isinstance(step, int):
        return (*table[:step], _with_change(table[step], rest, change), *table[step + 1 :])
    return table.model_copy(update={step: _with_change(getattr(table, step), rest, change)})


def _table_name(table: KeyPath) -> Text | str:
    name = ".".join(step for step in table if isinstance(step, str))
    if isinstance(index := table[-1], int):
        return text("column.remedy.numbered", table=f"[[{name}]]", number=index + 1)
    return f"[[{name}]]" if name == "column" else f"[{name}]"


def assignment(change: Change) -> Text:
    """Spells ``key = value`` as a design file takes it."""
    value = change.value
    if isinstance(value, bool):
        return text("column.remedy.figure", setting=change.key, value=str(value).lower())
    if isinstance(value, str):
        return text("column.remedy.word", setting=change.key, value=value)
    written = f"[{', '.join(f'{each:g}' for each in value)}]" if isinstance(value, tuple) else f"{value:.10g}"
    return text("column.remedy.figure", setting=change.key, value=written)
