"""A straight bar in one plane, with its supports, its loads and the diagrams of its forces. The report draws it.

Places run from the left end of a bar that lies, and from the base of one that stands. The positive side is the top of
the first and the right of the second. Values are design values in N and mm.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.core.sketch import Sketch
from stanchion.calc.wording import Text

ActionKind = Literal["along", "across", "moment"]
ForceKind = Literal["N", "M", "Q"]
NOISE = {"N": 0.5, "Q": 0.5, "M": 500.0}
"""Forces up to these are left over from rounding."""


class Held(NamedTuple):
    """A support by its stiffnesses: zero is free and infinite is rigid."""

    at: float
    across: float
    turning: float = 0.0
    along: bool = False
    """It also holds the bar along its axis."""


class Action(NamedTuple):
    """A load on the bar, by its least and greatest value in any combination."""

    kind: ActionKind
    """Positive is towards the bar's start, towards its positive side, and clockwise."""
    at: float | None
    """None for a load that is spread over the whole bar."""
    low: float
    high: float


@dataclass(frozen=True, eq=False)
class Envelope:
    """The greatest and the least value of one force along the bar. A place stands twice where the force jumps."""

    kind: ForceKind
    """N is positive in compression, and a positive M compresses the positive side."""
    places: Values
    high: Values
    low: Values

    @property
    def peak(self) -> float:
        return float(max(np.max(self.high), -np.min(self.low)))

    @property
    def is_zero(self) -> bool:
        return self.peak <= NOISE[self.kind]


@dataclass(frozen=True)
class BarDiagrams:
    title: Text
    length: float
    upright: bool
    supports: tuple[Held, ...]
    actions: tuple[Action, ...]
    envelopes: tuple[Envelope, ...]
    """None of them is zero all along."""
    splices: tuple[float, ...] = ()
    sides: tuple[str, str] = ("", "")
    """The names of the negative and the positive side."""

    @property
    def stations(self) -> list[float]:
        """The ends, and the places of the supports, the point loads and the splices."""
        loaded = (each.at for each in self.actions if each.at is not None)
        return sorted({0.0, self.length, *(each.at for each in self.supports), *loaded, *self.splices})


Figures = tuple[Sketch | BarDiagrams, ...]
"""All that a member hands to the report to draw."""
