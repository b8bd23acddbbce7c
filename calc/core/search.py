"""What the searches among arrays of candidates share: rounding, options, and the choice of the lightest."""

from collections.abc import Iterable, Sequence
from dataclasses import fields, is_dataclass, replace
from functools import reduce
from typing import Any, TypeVar

import numpy as np

from stanchion.calc.core.check import LIMIT, Rule
from stanchion.calc.core.formula import Term, Values, given

Candidates = TypeVar("Candidates")

WELD_COST = 10.0  # a search counts weld metal as this many times its volume of plate
HOPELESS = 1e3  # the ratio that a rule without a value counts for


def up(size: Values, step: float) -> Values:
    return step * np.ceil(size / step - 1e-9)


def down(size: Values, step: float) -> Values:
    return step * np.floor(size / step + 1e-9)


def kept(given: Values, otherwise: Values) -> Values:
    """Returns what the user gave, or ``otherwise`` if nothing was given."""
    return otherwise if given is None else given


def choices(given: float | None, otherwise: Iterable[float]) -> tuple[float, ...]:
    return tuple(otherwise) if given is None else (given,)


def from_stock(stock: Sequence[float], least: float, greatest: float = np.inf) -> tuple[float, ...]:
    """Returns the thicknesses in a range; if there is none, the nearest one."""
    return tuple(t for t in stock if least <= t <= greatest) or (min(stock, key=lambda t: abs(t - least)),)


def next_in(stock: Sequence[float], least: Values) -> Values:
    """Returns the thinnest plate in stock that is thick enough; if none is, the thickest."""
    return np.array(stock)[np.minimum(np.searchsorted(stock, least / LIMIT), len(stock) - 1)]


def every(*options: Iterable[float]) -> list[Values]:
    """Returns all combinations of the options, each as an array of shape (candidates, 1)."""
    return [axis.reshape(-1, 1) for axis in np.meshgrid(*(np.array(tuple(o), float) for o in options), indexing="ij")]


def worst(values: Values) -> Values:
    """Returns the greatest value over the load combinations, in a shape that broadcasts with candidates."""
    return np.max(values, axis=-1, keepdims=True) if np.ndim(values) else values


def greatest(force: Term) -> Term:
    """Returns the greatest value of a force alone, for a search that no other combination can decide."""
    return given(force.name, np.max(force.value), force.unit)


def excess_of(rules: Iterable[Rule]) -> Values:
    """Returns the sum of the ratios that are over their limit, which is zero for a candidate that passes."""
    by_shape: dict[tuple[int, ...], Values] = {}
    for rule in rules:
        if not rule.warning and not np.all((ratios := worst(rule.ratios())) <= LIMIT):
            over = np.where(ratios <= LIMIT, 0.0, np.fmin(ratios, HOPELESS))
            by_shape[over.shape] = by_shape.get(over.shape, 0.0) + over
    return reduce(np.add, by_shape.values(), np.zeros((1, 1)))


def lightest(sizes: Candidates, rules: Iterable[Rule], mass: Values) -> Candidates:
    """Picks the lightest passing candidate from a dataclass of arrays; if none passes, the one that misses by least."""
    excess, mass = (array.ravel() for array in np.broadcast_arrays(excess_of(rules), mass))
    chosen: Candidates = _row(sizes, int(np.lexsort((mass, excess))[0]))
    return chosen


def _row(sizes: Any, row: int) -> Any:
    assert is_dataclass(sizes) and not isinstance(sizes, type)
    arrays = {f.name: np.ravel(value) for f in fields(sizes) if hasattr(value := getattr(sizes, f.name), "ndim")}
    return replace(sizes, **{name: array[row if array.size > 1 else 0].item() for name, array in arrays.items()})
