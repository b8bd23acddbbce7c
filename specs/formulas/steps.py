"""The working of a check: what is given, each step, and the inequality."""

import math
import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from stanchion.calc.core.check import Check
from stanchion.calc.core.formula import Term
from stanchion.calc.wording import Language, text
from stanchion.calc.wording.references import cite
from stanchion.calc.wording.symbols import Symbol
from stanchion.specs.formulas.figures import DIGITS, common_unit, figure, quantity
from stanchion.specs.formulas.notation import EQUALS, Notation, Writer, figure_notation, printed

# The printed numbers, worked out on a calculator, come this near to the printed result.
TOLERANCE = 1e-3
_MOST_DIGITS = 10
_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "sqrt": math.sqrt,
    "abs": abs,
    "min": min,
    "max": max,
}


@dataclass(frozen=True)
class Step:
    """Symbol = formula = numbers = result. What would only repeat its neighbour is empty."""

    symbol: Notation
    formula: Notation
    numbers: Notation
    result: Notation
    source: Notation = ()

    @property
    def chain(self) -> Notation:
        first, *others = filter(None, (self.symbol, self.formula, self.numbers, self.result))
        return (*first, *(item for other in others for item in (EQUALS, *other)))


@dataclass(frozen=True)
class Working:
    givens: tuple[Step, ...]
    steps: tuple[Step, ...]
    demand: Step
    relation: str
    capacity: Step


class Explainer:
    """Works through checks in turn. A symbol is not explained again while it keeps its formula and its value."""

    def __init__(self, language: Language, stacked: bool = False) -> None:
        self._language, self._stacked = language, stacked
        self._current: dict[str, object] = {}

    def working(self, demand: Term, capacity: Term, holds: bool) -> Working:
        """The sides of the inequality are written out in it, unless they were explained before."""
        seen: set[int] = set()
        new = [term for side in (demand, capacity) for term in self._new_terms(side, seen)]
        needed = {id(inner) for term in (*new, demand, capacity) for inner in _named_within(term)}
        inline = [side for side in (demand, capacity) if side.name and id(side) not in needed and side in new]
        apart = [term for term in new if term not in inline]
        givens = tuple(self._step(term) for term in apart if not term.operands)
        steps = tuple(self._step(term) for term in apart if term.operands)
        unit, digits = _compared(demand, capacity, holds)
        left, right = (self._step(side, unit, digits, side in inline or not side.name) for side in (demand, capacity))
        return Working(givens, steps, left, "≤" if holds else ">", right)

    def _new_terms(self, term: Term, seen: set[int]) -> Iterator[Term]:
        if id(term) in seen:
            return
        seen.add(id(term))
        meaning = (term.value, *((inner.name, inner.value) for inner in _named_within(term))) if term.name else None
        if term.name and self._current.get(term.name) == meaning:
            return
        for operand in term.operands:
            yield from self._new_terms(operand, seen)
        if term.name:
            self._current[term.name] = meaning
            yield term

    def _step(self, term: Term, unit: str | None = None, digits: int = DIGITS, in_full: bool = True) -> Step:
        symbol: Notation = (Symbol.named(term.name),) if term.name else ()
        result = _result(term.value, term.unit if unit is None else unit, self._language, digits)
        if not in_full:
            return Step(symbol, (), (), result)
        body = term.operands[0] if term.operation == "let" else term
        formula: Notation = ()
        numbers: Notation = ()
        if body.name and body.name != term.name:
            formula = (Symbol.named(body.name),)
        elif not body.name and body.operands:
            formula = Writer(self._language, self._stacked).write(body)
            numbers = Writer(self._language, self._stacked, _enough_digits(body, digits)).write(body)
        return Step(symbol, formula, () if numbers == formula else numbers, result, self._source(term))

    def _source(self, term: Term) -> Notation:
        if not term.source:
            return ()
        source: Notation = (reference_text(term.source, self._language),)
        for index, entry in enumerate(each for each in term.operands if term.operation == "given" and each.name):
            lead = "; " if index else f" {text('formulas.entered_with').say(self._language)} "
            source += (lead, Symbol.named(entry.name), EQUALS, *_result(entry.value, entry.unit, self._language))
        return source


def sides_of(check: Check, language: Language) -> tuple[Notation, Notation]:
    """Demand and capacity as figures with their unit."""
    if check.demand is None or check.capacity is None:
        return (), ()
    unit, digits = _compared(check.demand, check.capacity, check.status == "pass")
    return _result(check.demand.value, unit, language, digits), _result(check.capacity.value, unit, language, digits)


def reference_text(reference: str, language: Language) -> str:
    """A bare number of a clause or of a formula gets its word."""
    cited = cite(reference, language)
    kind = "clause" if cited[:1].isdigit() else "formula" if cited.startswith("(") else ""
    return text(f"formulas.{kind}", number=cited).say(language) if kind else cited


def _compared(demand: Term, capacity: Term, holds: bool) -> tuple[str, int]:
    """Their unit, and enough digits to show that the one exceeds the other, if it does."""
    unit, digits = common_unit(demand, capacity), DIGITS
    while not holds and digits < _MOST_DIGITS and len({figure(s.value, unit, digits) for s in (demand, capacity)}) == 1:
        digits += 1
    return unit, digits


def _result(value: float, unit: str, language: Language, digits: int = DIGITS) -> Notation:
    shown, name = quantity(value, unit, language, digits)
    return (*figure_notation(shown, language), *([f"\N{NO-BREAK SPACE}{name}"] if name else []))


def _named_within(term: Term) -> Iterator[Term]:
    for operand in term.operands:
        if operand.name:
            yield operand
        else:
            yield from _named_within(operand)


def _enough_digits(formula: Term, digits: int) -> int:
    """More than usual where near numbers are subtracted."""
    for tried in range(digits, _MOST_DIGITS):
        try:
            if math.isclose(_on_paper(formula, tried), formula.value, rel_tol=TOLERANCE, abs_tol=1e-9):
                return tried
        except (ArithmeticError, ValueError):
            if not math.isfinite(formula.value):
                return digits
    return _MOST_DIGITS


def _on_paper(term: Term, digits: int) -> float:
    if term.name or not term.operands:
        return printed(term, digits).value
    function = _ARITHMETIC.get(term.operation) or getattr(math, term.operation)
    return float(function(*(_on_paper(operand, digits) for operand in term.operands)))
