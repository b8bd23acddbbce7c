"""The dispatch marks of a column, which its input alone decides."""

import math

from stanchion.calc.design.column import Column
from stanchion.calc.design.project import Project


def dispatch_marks(project: Project, column: Column) -> tuple[str, ...]:
    """From the base up."""
    levels = column.splice.levels
    count = len(levels) + 1 if levels else math.ceil(column.height / project.shipping_length - 1e-9)
    return tuple(f"{column.mark}-{number}" for number in range(1, count + 1)) if count > 1 else (column.mark,)
