"""The faults of each column, and those between columns."""

from collections.abc import Iterator, Sequence, Set

from stanchion.calc.design.column import Column
from stanchion.calc.design.grid import Grid, placements
from stanchion.calc.design.problem import KeyPath, Problem, Refusal
from stanchion.calc.design.project import Project
from stanchion.calc.design.spelling import fold
from stanchion.calc.structures.column.from_table import dispatch_marks
from stanchion.calc.structures.column.problems import column_problems
from stanchion.calc.wording import text
from stanchion.reading import limits
from stanchion.reading.faults import Entry, Fault
from stanchion.reading.validation import validate

_STAND_INS: dict[KeyPath, object] = {("mark",): "?", ("height",): 6000, ("steel",): "С255", ("N",): 1000}
_MATERIALS = ("steel", "concrete")


def read_columns(
    project: Project, doubtful: Set[str], entries: Sequence[Entry]
) -> tuple[tuple[Column, ...], list[Fault]]:
    """``doubtful`` are the project's keys that could not be read: no fault is drawn from their defaults."""
    faults: list[Fault] = []
    columns: list[Column] = []
    marks: dict[str, tuple[Entry, Column]] = {}
    plan = _Plan(project.grid, any(entry.keys.get("at") for entry in entries))
    for entry in entries:
        read = validate(Column, entry.keys, _STAND_INS)
        problems = [problem for problem in read.problems if problem.key not in entry.lost]
        replaced = (*read.replaced, *entry.lost)
        if column := read.table:
            if "code" not in doubtful:
                problems += [found for found in column_problems(project, column) if _is_real(found, replaced)]
            if ("mark",) not in replaced:
                problems += _mark_problems(project, column, entry, marks)
            if "grid" not in doubtful and not any(key[:1] == ("at",) for key in replaced):
                column, misplaced = plan.place(column)
                problems += misplaced
            columns.append(column)
        faults += [*entry.faults, *(entry.fault(problem.key, problem.reason) for problem in problems)]
    return tuple(columns), faults


def _mark_problems(
    project: Project, column: Column, entry: Entry, marks: dict[str, tuple[Entry, Column]]
) -> list[Problem]:
    """Adds the column's mark, and those of its spliced lengths, to the ``marks`` that are taken."""
    for mark in (column.mark, *dispatch_marks(project, column)):
        first, other = marks.setdefault(fold(mark), (entry, column))
        if first is not entry:
            key = "reading.repeated_mark" if fold(other.mark) == fold(column.mark) else "splice.problem.mark"
            return [Problem(("mark",), text(key, first=first.locate(()), mark=mark))]
    return []


def _is_real(problem: Problem, replaced: Sequence[KeyPath]) -> bool:
    """Whether a fault of a column that was patched is one of the column as written."""
    if not replaced:
        return True
    if any(key[: len(problem.key)] == problem.key or problem.key[: len(key)] == key for key in replaced):
        return False
    if problem.key and problem.key[-1] in _MATERIALS:
        return not any(key[:1] == ("strength",) or (key[-1:] == ("type",)) for key in replaced)
    # A thickness that the grade lacks does not hang on a load, a length or a name.
    harmless = all(key[:1] in (("mark",), ("count",), ("height",), ("N",), ("at",)) or len(key) > 1 for key in replaced)
    return harmless and problem.key[:1] == ("section",) and not any(key[:1] == ("section",) for key in replaced)


class _Plan:
    """The spots of the grid that are taken so far."""

    def __init__(self, grid: Grid | None, in_use: bool) -> None:
        self._grid, self._in_use = grid, in_use
        self._taken: dict[tuple[float, float], list[Column]] = {}
        self._count = 0

    def place(self, column: Column) -> tuple[Column, list[Problem]]:
        """The column with the count that its places give."""
        if self._count > limits.PLACED_COLUMNS:
            return column, []
        try:
            spots = placements(self._grid, column)
        except Refusal as refusal:
            return column, [Problem(("at",), refusal.reason)]
        if not spots:
            if not (self._in_use and self._grid):
                return column, []
            example = f"{next(iter(self._grid.y))}/{next(iter(self._grid.x))}"
            return column, [Problem(("at",), text("grid.not_placed", example=example))]
        self._count += len(spots)
        if self._count > limits.PLACED_COLUMNS:
            return column, [Problem(("at",), text("reading.too_many_placed", most=limits.PLACED_COLUMNS))]
        problems = [problem for spot in spots for problem in self._take((spot.x, spot.y), spot.name, column)]
        if "count" in column.model_fields_set and column.count != len(spots):
            problems.append(Problem(("count",), text("grid.count_differs", count=column.count, placed=len(spots))))
        return column.model_copy(update={"count": len(spots)}), problems

    def _take(self, spot: tuple[float, float], name: str, column: Column) -> Iterator[Problem]:
        """One column may stand above another."""
        standing = self._taken.setdefault(spot, [])
        for other in standing:
            if other.base.level < _top(column) and column.base.level < _top(other):
                yield Problem(("at",), text("grid.taken", place=name, mark=other.mark))
                return
        standing.append(column)


def _top(column: Column) -> float:
    return column.base.level + column.height
