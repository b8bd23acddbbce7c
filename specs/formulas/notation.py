"""A term as a row of things to print: in symbols, or with the numbers put in."""

from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from stanchion.calc.core.formula import Term
from stanchion.calc.wording import Language
from stanchion.calc.wording.symbols import Symbol
from stanchion.specs.formulas.figures import Figure, figure


@dataclass(frozen=True)
class Fraction:
    above: "Notation"
    below: "Notation"


@dataclass(frozen=True)
class Root:
    inner: "Notation"


@dataclass(frozen=True)
class Raised:
    """The exponent of what stands before it."""

    inner: "Notation"


@dataclass(frozen=True)
class Bracketed:
    inner: "Notation"
    signs: str = "()"


Item: TypeAlias = str | Symbol | Fraction | Root | Raised | Bracketed
Notation: TypeAlias = tuple[Item, ...]

PLUS, MINUS, TIMES, OVER, EQUALS, COMMA = " + ", " − ", "·", "/", " = ", "; "
CONSTANT_DIGITS = 6

_SUM, _PRODUCT, _POWER, _ATOM = range(4)


class _Written(NamedTuple):
    items: Notation
    binding: int
    ends_in_division: bool = False

    def bound(self, least: int) -> Notation:
        return self.items if self.binding >= least else (Bracketed(self.items),)


@dataclass(frozen=True)
class Writer:
    language: Language
    stacked: bool
    """Whether a division that lies within no other is written as a fraction."""
    digits: int | None = None
    """Of the numbers that replace the symbols; None keeps the symbols."""

    def write(self, term: Term) -> Notation:
        return self._write(term, self.stacked).items

    def _write(self, term: Term, stacked: bool) -> _Written:
        if term.name and self.digits is None:
            return _Written((Symbol.named(term.name),), _ATOM)
        if term.name or term.operation == "number":
            shown = printed(term, self.digits or 0)
            binding = _SUM if shown.mantissa < 0 else _PRODUCT if shown.power else _ATOM
            return _Written(figure_notation(shown, self.language), binding)
        operation = term.operation
        if operation == "/" and stacked:
            above, below = (self._write(operand, False).items for operand in term.operands)
            return _Written((Fraction(above, below),), _POWER)
        if operation == "**":
            base, exponent = self._write(term.operands[0], stacked), self._write(term.operands[1], False)
            return _Written((*base.bound(_ATOM), Raised(exponent.items)), _POWER)
        if operation in ("min", "max"):
            first, *others = (self._write(operand, stacked).items for operand in _flattened(term))
            return _Written((operation, Bracketed((*first, *(i for other in others for i in (COMMA, *other))))), _ATOM)
        left, *rest = (self._write(operand, stacked) for operand in term.operands)
        if operation == "sqrt":
            return _Written((Root(left.items),), _POWER)
        if operation == "abs":
            return _Written((Bracketed(left.items, "||"),), _ATOM)
        if operation in ("+", "-", "*", "/"):
            return _binary(operation, left, rest[0])
        return _Written((operation, Bracketed(left.items)), _ATOM)


def printed(leaf: Term, digits: int) -> Figure:
    """The number that stands for a named term or a constant."""
    return figure(leaf.value, leaf.unit, digits) if leaf.name else figure(leaf.value, "", CONSTANT_DIGITS)


def figure_notation(shown: Figure, language: Language) -> Notation:
    if not shown.power:
        return (shown.digits(language),)
    return (shown.digits(language) + "·10", Raised((str(shown.power).replace("-", "−"),)))


def _binary(operation: str, left: _Written, right: _Written) -> _Written:
    if operation == "+":
        is_negative = isinstance(first := right.items[0], str) and first.startswith("−")
        return _Written((*left.items, PLUS, *right.bound(_PRODUCT if is_negative else _SUM)), _SUM)
    if operation == "-":
        return _Written((*left.items, MINUS, *right.bound(_PRODUCT)), _SUM)
    # Some read a/b·c as a/(b·c).
    first_factor = left.bound(_ATOM if left.ends_in_division else _PRODUCT)
    if operation == "*":
        return _Written((*first_factor, TIMES, *right.bound(_PRODUCT)), _PRODUCT, right.ends_in_division)
    return _Written((*first_factor, OVER, *right.bound(_POWER)), _PRODUCT, True)


def _flattened(term: Term) -> list[Term]:
    """min(min(a, b), c) has the operands a, b and c."""
    nested = (_flattened(operand) if operand.operation == term.operation else [operand] for operand in term.operands)
    return [operand for group in nested for operand in group]
