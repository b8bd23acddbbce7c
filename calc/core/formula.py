"""Arithmetic that remembers how it was done.

A formula is written once, as plain Python on terms. Over numpy arrays it searches thousands of candidates and
combinations; the tree that it leaves behind is what the report prints, so the two cannot differ.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, Literal, TypeAlias

import numpy as np

# A number or an array of numbers. Numpy's own types cannot follow broadcasting between the two.
Values: TypeAlias = Any
Unit = Literal["", "mm", "mm2", "mm3", "mm4", "mm6", "N", "Nmm", "MPa", "N/mm", "Nmm/mm", "Nmm/rad"]
Operation = Literal["number", "given", "let", "where", "+", "-", "*", "/", "**", "sqrt", "abs", "min", "max"]


class Term:
    """A value with the operation and operands that gave it. ``given`` and ``let`` terms have a name."""

    __slots__ = ("name", "operands", "operation", "source", "unit", "value")
    __array_ufunc__ = None  # so that array * term asks the term

    def __init__(
        self,
        operation: Operation,
        value: Values,
        operands: tuple[Term, ...] = (),
        name: str = "",
        unit: Unit = "",
        source: str = "",
    ) -> None:
        self.operation, self.value, self.operands = operation, value, operands
        self.name, self.unit, self.source = name, unit, source

    def __add__(self, other: Operand) -> Term:
        return _apply("+", np.add, self, other)

    def __radd__(self, other: float) -> Term:
        return _apply("+", np.add, other, self)

    def __sub__(self, other: Operand) -> Term:
        return _apply("-", np.subtract, self, other)

    def __rsub__(self, other: float) -> Term:
        return _apply("-", np.subtract, other, self)

    def __mul__(self, other: Operand) -> Term:
        return _apply("*", np.multiply, self, other)

    def __rmul__(self, other: float) -> Term:
        return _apply("*", np.multiply, other, self)

    def __truediv__(self, other: Operand) -> Term:
        return _apply("/", np.divide, self, other)

    def __rtruediv__(self, other: float) -> Term:
        return _apply("/", np.divide, other, self)

    def __pow__(self, other: Operand) -> Term:
        return _apply("**", _power, self, other)

    def __abs__(self) -> Term:
        return _apply_to_one("abs", np.abs, self)

    def __bool__(self) -> bool:
        raise TypeError("a term has no truth value: compare its .value, or branch with where()")

    def __repr__(self) -> str:
        return f"Term({self.name or self.operation}={self.value!r})"

    def at(self, index: tuple[int, ...], picked: dict[int, Term]) -> Term:
        """Returns the tree of one element of the broadcast arrays, with only the branches that it took.

        ``picked`` carries the terms already done, so that those shared by several trees stay shared.
        """
        if not self.operands and isinstance(self.value, float):
            return self
        if (term := picked.get(id(self))) is None:
            if self.operation == "where":
                condition, if_true, if_false = self.operands
                term = (if_true if element(condition.value, index) else if_false).at(index, picked)
            else:
                operands = tuple([operand.at(index, picked) for operand in self.operands]) if self.operands else ()
                term = Term(self.operation, element(self.value, index), operands, self.name, self.unit, self.source)
            picked[id(self)] = term
        return term

    def named_terms(self, seen: set[int]) -> Iterator[Term]:
        """Yields the named terms not yet seen, each after those that it is worked out from."""
        if id(self) not in seen:
            seen.add(id(self))
            for operand in self.operands:
                yield from operand.named_terms(seen)
            if self.name:
                yield self


Operand: TypeAlias = Term | float


def given(name: str, value: Values, unit: Unit = "", source: str = "") -> Term:
    """Makes a term of an input or a figure from a table. ``source`` is a reference, as described in ``check.py``."""
    return Term("given", value, (), name, unit, source)


def looked_up(name: str, value: Values, source: str, *entries: Term) -> Term:
    """Makes a term of a pure number from a table. The terms that the table is entered with are printed before it."""
    return Term("given", value, entries, name, "", source)


def let(name: str, formula: Operand, unit: Unit = "", source: str = "") -> Term:
    """Names a result, so that it is printed as a step of its own, and by its symbol in later steps."""
    term = as_term(formula)
    return Term("let", term.value, (term,), name, unit, source)


def where(condition: Values, if_true: Operand, if_false: Operand) -> Term:
    first, second = as_term(if_true), as_term(if_false)
    if not getattr(condition, "ndim", 0):
        return first if condition else second
    return Term("where", np.where(condition, first.value, second.value), (Term("number", condition), first, second))


def sqrt(operand: Operand) -> Term:
    return _apply_to_one("sqrt", np.sqrt, operand)


def minimum(first: Operand, second: Operand) -> Term:
    return _apply("min", np.minimum, first, second)


def maximum(first: Operand, second: Operand) -> Term:
    return _apply("max", np.maximum, first, second)


def as_term(operand: Operand) -> Term:
    return operand if isinstance(operand, Term) else Term("number", operand)


def element(values: Values, index: tuple[int, ...]) -> float:
    """Returns the element that ``values`` would have at ``index`` once broadcast."""
    if not isinstance(values, np.ndarray):
        return float(values)
    if values.size == 1:
        return float(values.item())
    shape = values.shape
    return float(values[tuple(i if n > 1 else 0 for i, n in zip(index[-len(shape) :], shape, strict=True))])


def _power(base: Values, exponent: Values) -> Values:
    """Raises to a power. For arrays it uses the operator, which squares faster than the function does."""
    return base**exponent if isinstance(base, np.ndarray) and base.dtype == float else np.power(base, exponent)


# A branch that is not taken may divide by zero; a NaN that is taken never passes a check.
@np.errstate(all="ignore")
def _apply(operation: Operation, function: Callable[..., Values], first: Operand, second: Operand) -> Term:
    a = first if isinstance(first, Term) else Term("number", first)
    b = second if isinstance(second, Term) else Term("number", second)
    return Term(operation, function(a.value, b.value), (a, b))


@np.errstate(all="ignore")
def _apply_to_one(operation: Operation, function: Callable[..., Values], operand: Operand) -> Term:
    term = as_term(operand)
    return Term(operation, function(term.value), (term,))
