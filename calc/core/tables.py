"""Tables of figures: reading those that ship with the package, and reading between their rows."""

import csv
from functools import cache
from importlib.resources import files

import numpy as np

from stanchion.calc.core.formula import Values

Grid = tuple[Values, Values, Values]
"""A table of figures: the heads of its rows, the heads of its columns, and its cells."""


@cache
def read_table(package: str, name: str) -> tuple[dict[str, str], ...]:
    return tuple(csv.DictReader((files(package) / name).read_text(encoding="utf-8").splitlines()))


@cache
def read_grid(package: str, name: str) -> Grid:
    """Reads a table whose first row and first column are the heads. An empty cell is NaN."""
    table = read_table(package, name)
    figures = np.array([[float(cell or "nan") for cell in row.values()] for row in table])
    return figures[:, 0], np.array(list(map(float, list(table[0])[1:]))), figures[:, 1:]


def bilinear(table: Grid, row: Values, column: Values) -> Values:
    """Interpolates in a table. Beyond the table, the value at its edge holds."""
    rows, columns, cells = map(np.asarray, table)
    (i, s), (j, t) = _cell(rows, row), _cell(columns, column)
    lower, upper = ((1 - t) * cells[k, j] + t * cells[k, j + 1] for k in (i, i + 1))
    return (1 - s) * lower + s * upper


def bilinear_within(table: Grid, row: Values, column: Values) -> Values:
    """Interpolates in a table. Before the first row or column the edge holds; past the last the result is NaN."""
    rows, columns, _ = table
    return np.where((row <= rows[-1]) & (column <= columns[-1]), bilinear(table, row, column), np.nan)


def _cell(axis: Values, value: Values) -> tuple[Values, Values]:
    """Returns the interval that holds the value, and how far along it the value lies."""
    index = np.clip(np.searchsorted(axis, value) - 1, 0, len(axis) - 2)
    return index, np.clip((value - axis[index]) / (axis[index + 1] - axis[index]), 0, 1)
