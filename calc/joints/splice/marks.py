"""The dispatch marks into which splices cut a column. Its input alone decides them."""

import math

from stanchion.calc.design.splice import Splice


def count_of_marks(height: float, asked: Splice, shipping_length: float) -> int:
    return len(asked.levels) + 1 if asked.levels else math.ceil(height / shipping_length - 1e-9)


def marks_of(mark: str, count: int) -> tuple[str, ...]:
    """Returns the names of a column's dispatch marks, from the base up."""
    return tuple(f"{mark}-{number}" for number in range(1, count + 1)) if count > 1 else (mark,)
