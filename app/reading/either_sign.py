"""Doubts about figures with ±, which are read with their plus alone."""

import re
from collections.abc import Callable, Iterator, Mapping

from stanchion.calc.core.check import Check
from stanchion.calc.core.remark import doubt
from stanchion.calc.design.problem import KeyPath
from stanchion.calc.wording import text
from stanchion.reading.faults import Where, at_key
from stanchion.reading.keys import strings_in

_EITHER = re.compile(r"\s*±[\s0.,]*[1-9]")


def either_sign_doubts(member: Mapping[str, object], place: Callable[[KeyPath], Where] = at_key) -> Iterator[Check]:
    """One for each figure of a member whose other sign may be the worse."""
    for path, value, table in strings_in(member, (), member):
        if _EITHER.match(value) and _matters(path, table, member):
            key = "case" if path[0] == "cases" else "force" if _is_of_a_set(path) else "other"
            said = text(f"reading.either_sign.{key}", value=value.strip())
            yield doubt("figure", text("reading.fault", where=place(path), reason=said))


def _is_of_a_set(path: KeyPath) -> bool:
    """Whether it is a force of a column or of one of its combinations."""
    return path[0] in ("combinations", "loads") or bool(re.fullmatch(r"N|M[xyz]|[MQw]_\w+", str(path[0])))


def _matters(path: KeyPath, table: Mapping[str, object], member: Mapping[str, object]) -> bool:
    """A column is symmetric, so the sign of the only action in a plane changes nothing."""
    key = str(path[-1])
    if path[0] in ("cases", "fittings"):
        is_reversed = str(table.get("reversible")).lower() == "true" or table.get("type") == "gusset"
        return not is_reversed or sum(_is_force(name) and _is_given(value) for name, value in table.items()) > 1
    plane = _plane(key, table)
    if not plane or not _is_of_a_set(path) or "loads" in path:
        return True
    cap = member.get("cap")
    if table.get("loads") or member.get("fittings") or (isinstance(cap, Mapping) and cap.get("reactions")):
        return True
    acting = {name for name, value in table.items() if _plane(name, table) == plane and _is_given(value)}
    # A moment for the whole shaft stands as it is given, whatever the sign of its shear.
    return len(acting) > 1 and not acting <= {f"M_{plane}", f"Q_{plane}", "Mx", "My", "Mz"}


def _plane(key: str, table: Mapping[str, object]) -> str:
    if named := re.match(r"[MQw]_(major|minor)", key):
        return named[1]
    return {"Mx": "major", "My": "minor" if "Mx" in table else "major", "Mz": "minor"}.get(key, "")


def _is_force(key: str) -> bool:
    return bool(re.fullmatch(r"[NH]|M[xyz]|[MQHw]_\w+|loads", key))


def _is_given(value: object) -> bool:
    return bool(re.search("[1-9]", str(value)))
