"""A column as the user wrote it, and the edits of the design file that bring about a change of its keys.

The two differ: a key that is left out comes back from ``[defaults]``, a table of another type inherits nothing, and
a section that is given by its name alone loses its type with the name.
"""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass, replace
from typing import Any, Self

from stanchion.calc.design.column import Column
from stanchion.calc.design.problem import KeyPath
from stanchion.calc.structures.column.changes import Change, Remedy, Tables
from stanchion.reading.design import Design
from stanchion.reading.keys import merged
from stanchion.reading.sections import with_section_type
from stanchion.reading.validation import validate

_ROUNDS = 3  # a corrected type may call for corrections of the other keys
Keys = Mapping[str, Any]


@dataclass(frozen=True)
class WrittenColumn:
    tables: Tables
    own: Keys
    """The keys that the column gives itself."""
    defaults: Keys
    beside_schedule: bool
    """The job has a schedule, so the column may be a row of it."""

    @classmethod
    def of(cls, design: Design, column: Column) -> Self:
        own = design.own_keys[column.mark]
        return cls(Tables(design.project, column), own, design.defaults, bool(design.settings.schedule))

    def edits_for(self, remedy: Remedy) -> Remedy:
        """Returns the edits after which the file reads as the column that was tried; none if there are no such."""
        remedy = tuple({(each.table, each.key): each for each in remedy}.values())
        if not self.defaults and self._whole() == merged((Column,), {}, self.own):
            return remedy
        tried = self.tables.changed(remedy).column
        names = list(dict.fromkeys(str((*each.table, each.key)[1]) for each in remedy if each.table[0] == "column"))
        edits = tuple(self._where_written(each) for each in remedy if each.value is not None or self._holds(each))
        for _ in range(_ROUNDS):
            edited = self._edited(edits)
            read = validate(Column, edited._whole(), {})
            if read.table and not read.problems and all(getattr(read.table, n) == getattr(tried, n) for n in names):
                return edits
            edits += tuple(self._corrections(edited, remedy, names))
        return ()

    def _corrections(self, edited: "WrittenColumn", remedy: Remedy, names: list[str]) -> Iterator[Change]:
        """Yields the edits that restore the keys which were lost, and drop those which came from the defaults."""
        wanted = {"column": deepcopy(dict(self._whole()))}
        for change in remedy:
            _write(wanted, change)
        found = {"column": merged((Column,), edited.defaults, edited.own)}
        for table in (("column",), *(("column", name) for name in names)):
            should, has = _table_at(wanted, table), _table_at(found, table)
            if table == ("column", "section") and "type" in should and should["type"] != has.get("type"):
                yield Change(table, "type", should["type"])
                continue
            for key in dict.fromkeys((*should, *has)):
                if key not in should:
                    # Other columns count on the defaults, so only a key that the remedy names is taken from there.
                    yield from [Change(("defaults", *table[1:]), key)] * (Change(table, key) in remedy)
                elif should[key] != has.get(key) and isinstance(should[key], str | int | float):
                    yield Change(table, key, should[key])

    def _whole(self) -> Keys:
        return with_section_type(merged((Column,), self.defaults, self.own))

    def _where_written(self, change: Change) -> Change:
        """Moves the change of a fitting to the defaults if the whole list of fittings comes from there."""
        inherited = change.table[:2] == ("column", "fittings") and "fittings" not in self.own
        return replace(change, table=("defaults", *change.table[1:])) if inherited else change

    def _holds(self, change: Change) -> bool:
        """Tells whether there is a key to leave out. Those that a table inherits are left to ``_corrections``."""
        roots = {"column": self.own, "defaults": self.defaults}
        return change.table[0] == "project" or change.key in _table_at(roots, self._where_written(change).table)

    def _edited(self, edits: Remedy) -> "WrittenColumn":
        roots = deepcopy({"column": dict(self.own), "defaults": dict(self.defaults)})
        for change in edits:
            _write(roots, change)
        return replace(self, own=roots["column"], defaults=roots["defaults"])


def _table_at(roots: Any, path: KeyPath) -> Keys:
    for step in path:
        roots = roots[step] if isinstance(step, int) else roots.get(step, {})
    return roots if isinstance(roots, Mapping) else {}


def _write(table: Any, change: Change) -> None:
    for step in change.table:
        table = table[step] if isinstance(step, int) else table.setdefault(step, {})
    if change.value is None:
        table.pop(change.key, None)
    else:
        table[change.key] = change.value
