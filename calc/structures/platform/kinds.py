"""The kinds of a platform's columns. All columns of one kind are one mark."""

from typing import NamedTuple


class ColumnKind(NamedTuple):
    """What meets a column, in its own axes: columns of one kind are one mark."""

    spans: tuple[float, float]
    """On its −x and +x side; 0 where there is none."""
    bays: tuple[float, float]
    braced: tuple[int, int]
    """The side along x, and along y, that has a cross; 0 where there is none."""

    @property
    def turned(self) -> "ColumnKind":
        return ColumnKind(self.spans[::-1], self.bays[::-1], (-self.braced[0], -self.braced[1]))

    @property
    def mirrored(self) -> "ColumnKind":
        """In the plane of the web, and then turned as ``PlatformFrame.kinds`` has it."""
        kind = ColumnKind(self.spans, self.bays[::-1], (self.braced[0], -self.braced[1]))
        return min(kind, kind.turned)

    @property
    def edges(self) -> int:
        """0 for an inner column, 1 on an edge, 2 at a corner."""
        return (*self.spans, *self.bays).count(0.0)


class ColumnPlace(NamedTuple):
    """The numbered and the lettered axis of a column, and whether it is turned by 180° from its kind."""

    axis: int
    row: int
    turned: bool
