"""``[project.grid]``, and the keys of ``[[column]]`` that put it on the plan."""

import re
from dataclasses import dataclass
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator

from stanchion.calc.design.fields import Level, Mark, Name, Offset, Quantity, Table
from stanchion.calc.design.problem import Refusal
from stanchion.calc.design.spelling import fold
from stanchion.calc.wording import text

MOST_AXES = 200

Turn = Annotated[float, Quantity("deg", -360, 360)]
Position = Annotated[float, Quantity("mm", -2_000_000, 2_000_000, metres_below=300)]


def _in_order(axes: dict[str, float]) -> dict[str, float]:
    if not 0 < len(axes) <= MOST_AXES:
        raise Refusal(text("grid.axis_count", count=len(axes), most=MOST_AXES))
    names: dict[str, str] = {}
    positions: dict[float, str] = {}
    for name, position in axes.items():
        if re.search(r"[@;,\s]|\.\.", name):
            raise Refusal(text("grid.axis_name", name=name))
        if (twin := names.setdefault(fold(name), name)) != name:
            raise Refusal(text("grid.same_name", first=twin, second=name))
        if (twin := positions.setdefault(position, name)) != name:
            raise Refusal(text("grid.same_position", first=twin, second=name, position=position))
    return dict(sorted(axes.items(), key=lambda axis: axis[1]))


Axes = Annotated[dict[Mark, Position], AfterValidator(_in_order)]


class Grid(Table):
    x: Axes
    """The numbered axes and where each crosses the plan's x: ``{ 1 = 0, 2 = "6 m" }``."""
    y: Axes
    """The lettered axes and where each crosses the plan's y: ``{ "А" = 0, "Б" = "18 m" }``."""
    levels: dict[Name, Level] = {}  # noqa: RUF012 (pydantic copies a default)
    """Named levels, drawn on the sections: ``{ "Площадка" = "8.2 m" }``."""


class Place(Table):
    axes: Name
    """An intersection, ``"А/1"``, or all those in a range of axes, ``"А..В/2..6"``."""
    turn: Turn | None = None
    """The turn of the columns at these axes; by default the column's own ``turn``."""
    dx: Offset = 0.0
    """The offset of the column's axis from the intersection, along the plan's x."""
    dy: Offset = 0.0
    """The offset of the column's axis from the intersection, along the plan's y."""


def _places(written: object) -> object:
    """Reads a string such as ``"А/1 Б/2..5@90"`` as the list of tables that it is short for."""
    places: list[object] = []
    for item in written if isinstance(written, list | tuple) else [written]:
        if not isinstance(item, str):
            places.append(item)
            continue
        for word in re.split(r"[;\s]+|,(?!\d+(?:$|[;\s]))", re.sub(r"\s*(/|@|\.\.|…)\s*", r"\1", item)):
            axes, turned, turn = word.replace("…", "..").partition("@")
            places += [{"axes": axes} | ({"turn": turn} if turned else {})] if word else []
    return places


class Placing(Table):
    at: Annotated[tuple[Place, ...], BeforeValidator(_places)] = ()
    """Where the columns of this mark stand, such as ``"А/1 Б/2..5@90"``, where ``@`` gives the turn. Sets ``count``."""
    turn: Turn = 0.0
    """The column's turn, anticlockwise in plan. At 0, side I faces along the plan's x, and the web lies along it."""


@dataclass(frozen=True)
class Placement:
    """One column on the plan: its side I is turned anticlockwise from the plan's x by ``turn`` degrees."""

    x_axis: str
    y_axis: str
    x: float
    y: float
    turn: float

    @property
    def name(self) -> str:
        return f"{self.y_axis}/{self.x_axis}"


def placements(grid: Grid | None, column: Placing) -> tuple[Placement, ...]:
    """Returns each place of a column on the plan; none if the column is not placed."""
    if grid is None:
        if column.at:
            raise Refusal(text("grid.missing"))
        return ()
    return tuple(
        Placement(x, y, grid.x[x] + place.dx, grid.y[y] + place.dy, turn % 360)
        for place in column.at
        for turn in [column.turn if place.turn is None else place.turn]
        for x, y in _intersections(grid, place.axes)
    )


def _intersections(grid: Grid, written: str) -> list[tuple[str, str]]:
    # An added axis has a slash in its own name, as 2/1, so every slash is tried as the divider.
    halves = [(written[: slash.start()], written[slash.end() :]) for slash in re.finditer("/", written)]
    for ordered in (halves, [half[::-1] for half in halves]):
        spans = [(_span(grid.x, numbered), _span(grid.y, lettered)) for lettered, numbered in ordered]
        found = [[(x, y) for y in ys for x in xs] for xs, ys in spans if xs and ys]
        if len(found) == 1:
            return found[0]
    example = f"{next(iter(grid.y))}/{next(iter(grid.x))}"
    raise Refusal(text("grid.no_such_place", place=written, example=example, x=tuple(grid.x), y=tuple(grid.y)))


def _span(axes: dict[str, float], written: str) -> list[str]:
    order = {fold(name): index for index, name in enumerate(axes)}
    ends = [order.get(fold(end), -1) for end in written.split("..", 1)]
    return [] if min(ends) < 0 else list(axes)[min(ends) : max(ends) + 1]
