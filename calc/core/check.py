"""A rule is a demand against a capacity over many cases; a check is the record of its worst case.

A clause or a term's source is a reference. ``"7.1.3"``, ``"(8)"`` and ``"table Д.3"`` point into the job's design
code; ``"SP63 8.1.44"`` starts with the key of another document in ``wording/documents.toml``; ``"practice"`` is a
rule that no code states.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Literal, Protocol

import numpy as np

from stanchion.calc.core.formula import Term, Values, element
from stanchion.calc.core.requirement import Requirement
from stanchion.calc.core.sketch import Sketch
from stanchion.calc.wording import Text, text

Status = Literal["pass", "fail", "warning", "not_checked"]

# Lets a size that equals its limit pass in spite of binary rounding.
LIMIT = 1 + 1e-9


@dataclass(frozen=True)
class Check:
    """The record of a rule's worst case. ``demand`` and ``capacity`` hold single numbers, with their formulas."""

    id: str
    title: Text
    clause: str
    status: Status
    ratio: float | None = None
    demand: Term | None = None
    capacity: Term | None = None
    values: Mapping[str, float] = field(default_factory=dict)
    """Further figures of the check, for ``result.json``."""
    combination: str = ""
    reason: Text | None = None
    """Why the check could not be made, or what its warning means."""
    detailing: bool = False
    """Whether the check is of a size or a spacing: it must hold, but says nothing of how loaded the member is."""

    @property
    def ok(self) -> bool:
        return self.status in ("pass", "warning")

    def named_terms(self) -> list[Term]:
        """Returns the inputs and the steps of the check, each after those that it needs."""
        seen: set[int] = set()
        terms = (term for side in (self.demand, self.capacity) if side is not None for term in side.named_terms(seen))
        return list({(term.name, term.value): term for term in terms}.values())


@dataclass(frozen=True)
class Rule:
    """A demand against a capacity.

    Arrays broadcast as (candidates, combinations), with the combinations always last.
    """

    id: str
    clause: str
    demand: Term
    capacity: Term
    applies: Values = True
    values: Mapping[str, Term] = field(default_factory=dict)
    title: Text | None = None
    """The title, if it is not the catalogue's entry for the id."""
    detailing: bool = False
    warning: Text | None = None
    """If this text is given, the rule only warns with it beyond its limit, and does not fail."""
    beyond: Text | None = None
    """The reason to give where the rule has no value (NaN), as beyond a table's range."""

    @np.errstate(all="ignore")
    def ratios(self) -> Values:
        """Returns demand over capacity: 0 where the rule does not apply, infinite where nothing resists, NaN if
        unknown."""
        demand, capacity = self.demand.value, self.capacity.value
        if self.applies is True and (capacity.min(initial=1) if isinstance(capacity, np.ndarray) else capacity) > 0:
            return np.asarray(np.divide(demand, capacity))
        unresisted = np.where(np.isnan(demand), np.nan, np.where(demand > 0, np.inf, 0.0))
        return np.where(self.applies, np.where(capacity <= 0, unresisted, np.divide(demand, capacity)), 0.0)

    def record(self, combinations: Sequence[str] = ()) -> Check:
        """Returns the check of the worst case. A case without a value counts as the worst."""
        ratios = self.ratios()
        index = (0,) * ratios.ndim
        if ratios.size > 1:
            index = tuple(map(int, np.unravel_index(np.where(self.applies, ratios, -np.inf).argmax(), ratios.shape)))
        ratio = element(ratios, index)
        by_combination = bool(index) and ratios.shape[-1] == len(combinations)
        combination = combinations[index[-1]] if by_combination else ""
        title = self.title or text(self.id)
        if math.isnan(ratio):
            reason = self.beyond or text("common.no_value")
            return Check(self.id, title, self.clause, "not_checked", combination=combination, reason=reason)
        picked: dict[int, Term] = {}
        status: Status = "pass" if ratio <= LIMIT else "warning" if self.warning else "fail"
        return Check(
            self.id,
            title,
            self.clause,
            status,
            ratio,
            self.demand.at(index, picked),
            self.capacity.at(index, picked),
            {name: element(term.value, index) for name, term in self.values.items()},
            combination,
            self.warning if status == "warning" else None,
            self.detailing,
        )


@dataclass(frozen=True, kw_only=True)
class Checked:
    """A sized piece of a member. If nothing fits, it is the best attempt, and its checks say what blocks."""

    checks: tuple[Check, ...]
    assumptions: tuple[Text, ...] = ()
    """The defaults and the methods that were taken, for the report."""
    requirements: tuple[Requirement, ...] = ()
    """What the design asks of others, such as the least pedestal."""
    advice: tuple[Text, ...] = ()
    """What would help, if a check blocks."""

    @property
    def ok(self) -> bool:
        return all(check.ok for check in self.checks)

    def sketches(self) -> tuple[Sketch, ...]:
        """Returns the figures that the report prints before the piece's checks."""
        return ()


class _HasPieces(Protocol):
    @property
    def pieces(self) -> Mapping[str, Checked]: ...


class Pieced:
    """A member whose checks are those of its ``pieces``."""

    @property
    def checks(self: _HasPieces) -> tuple[Check, ...]:
        return tuple(check for piece in self.pieces.values() for check in piece.checks)

    @property
    def requirements(self: _HasPieces) -> tuple[Requirement, ...]:
        return tuple(dict.fromkeys(each for piece in self.pieces.values() for each in piece.requirements))

    @property
    def ok(self: _HasPieces) -> bool:
        return all(piece.ok for piece in self.pieces.values())


def worst_ratios(rules: Iterable[Rule]) -> Values:
    """Returns each candidate's greatest ratio over all binding rules and combinations; infinite if one has no value."""
    worst = reduce(np.maximum, (rule.ratios() for rule in rules if not rule.warning), np.zeros((1, 1)))
    return np.nan_to_num(worst.max(axis=-1), nan=np.inf, posinf=np.inf)


def passing(rules: Iterable[Rule]) -> Values:
    return worst_ratios(rules) <= LIMIT


def record_all(rules: Iterable[Rule], combinations: Sequence[str] = ()) -> tuple[Check, ...]:
    """Returns the checks of one candidate, without the rules that do not apply to it."""
    return tuple(rule.record(combinations) for rule in rules if rule.applies is True or np.any(rule.applies))


def governing(checks: Iterable[Check]) -> Check | None:
    """Returns the check that decides: the worst that blocks, or else the most used of those that load can exhaust."""
    deciding = [check for check in checks if not check.ok or (check.status == "pass" and not check.detailing)]
    # A limit that falls as the load rises, as that of slenderness does, can vanish: the load is then the cause.
    return max(deciding, key=lambda c: (not c.ok, c.ratio != math.inf, c.ratio or 0.0), default=None)
