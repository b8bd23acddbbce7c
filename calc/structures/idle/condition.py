"""A condition under which some keys have no effect, and the search for the keys that meet one."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Generic, TypeVar

from stanchion.calc.design.fields import Table
from stanchion.calc.design.problem import KeyPath
from stanchion.calc.wording import Text, text

Facts = TypeVar("Facts")

IdleKeys = dict[KeyPath, Text]
"""The path of each idle key inside its table, with the reason."""


@dataclass(frozen=True)
class Idle(Generic[Facts]):
    keys: str
    """Dotted paths, apart by spaces; ``*`` stands for any letters."""
    when: Callable[[Facts], object]
    """It is asked only if one of the keys is set, and it sizes nothing."""
    why: str
    """The catalogue's ``idle.why.<why>`` gives the reason."""

    def covers(self, key: KeyPath) -> bool:
        dotted = ".".join(map(str, key))
        return any(fnmatchcase(dotted, pattern) for pattern in self.keys.split())


def idle_among(
    table: Table,
    facts: Facts,
    conditions: Iterable[Idle[Facts]],
    stated_defaults: Mapping[str, object] | None = None,
    under: KeyPath = (),
) -> IdleKeys:
    """The first condition that holds gives the reason. ``under`` is the path of the table itself.

    ``stated_defaults`` are those that only the manual gives, by dotted path: the schema has None for them.
    """
    stated = stated_defaults or {}
    keys = [key for key, value in set_keys(table) if stated.get(".".join(map(str, key))) != value]
    found: IdleKeys = {}
    for condition in conditions:
        covered = [(*under, *key) for key in keys if condition.covers(key)]
        if covered and condition.when(facts):
            found |= {key: text(f"idle.why.{condition.why}") for key in covered if key not in found}
    return found


def set_keys(table: Table) -> Iterator[tuple[KeyPath, object]]:
    """The keys that differ from the schema's default, in subtables too. A list of tables counts as one key."""
    for key, field in type(table).model_fields.items():
        value = getattr(table, key)
        if value == field.default or (value == () and field.default is None):
            continue
        if isinstance(value, Table) and field.default is not None:
            yield from (((key, *path), inner) for path, inner in set_keys(value))
        else:
            yield (key,), value
