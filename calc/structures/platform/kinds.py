"""The kinds of a platform's columns. All columns of one kind are one mark."""

from typing import Literal, NamedTuple

Direction = Literal["x", "y"]


class ColumnKind(NamedTuple):
    """What meets a column, in its own axes. Each pair is for its negative and its positive side.

    The fields along x come first, so that a kind and its mirror image are turned alike when the lesser is chosen.
    """

    spans: tuple[float, float]
    """The spans of its girders; 0 where there is none."""
    gaps: tuple[int, int]
    """The number of gaps between the deck beams of those spans."""
    crosses_x: tuple[bool, bool]
    """Whether each of those spans has a cross."""
    bays: tuple[float, float]
    crosses_y: tuple[bool, bool]

    @property
    def turned(self) -> "ColumnKind":
        """Returns the same column as seen after a turn of 180°."""
        return ColumnKind(
            self.spans[::-1], self.gaps[::-1], self.crosses_x[::-1], self.bays[::-1], self.crosses_y[::-1]
        )

    @property
    def mirrored(self) -> "ColumnKind":
        """Returns the mirror image in the plane of the web. That is the kind itself, if a turn gives the same."""
        kind = self._replace(bays=self.bays[::-1], crosses_y=self.crosses_y[::-1])
        return min(kind, kind.turned)

    @property
    def edges(self) -> int:
        """Returns 0 for an inner column, 1 on an edge, 2 at a corner."""
        return (*self.spans, *self.bays).count(0.0)

    @property
    def row_width(self) -> float:
        """Returns the width of floor on its row. All the columns of such rows have one depth."""
        return sum(self.bays) / 2

    @property
    def crosses(self) -> list["CrossAt"]:
        sides: tuple[tuple[Direction, tuple[float, float], tuple[bool, bool]], ...] = (
            ("x", self.spans, self.crosses_x),
            ("y", self.bays, self.crosses_y),
        )
        return [
            CrossAt(direction, side, width)
            for direction, widths, flags in sides
            for side, width, braced in zip((-1, 1), widths, flags, strict=True)
            if braced
        ]


class CrossAt(NamedTuple):
    """A cross that meets a column."""

    direction: Direction
    side: int
    width: float


class ColumnPlace(NamedTuple):
    """The numbered and the lettered axis of a column, and whether it is turned by 180° from its kind."""

    axis: int
    row: int
    turned: bool
