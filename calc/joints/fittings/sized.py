"""Fittings with their sizes and their checks."""

from dataclasses import dataclass

from stanchion.calc.core.check import Checked, Rule
from stanchion.calc.design.fitting import Fitting
from stanchion.calc.joints.fittings.bracket import Bracket
from stanchion.calc.joints.fittings.gusset import Gusset
from stanchion.calc.joints.fittings.holes import ShaftHole
from stanchion.calc.joints.fittings.seat import Seat
from stanchion.calc.members.stem import Span
from stanchion.calc.wording import Text


@dataclass(frozen=True)
class Placed:
    """One fitting, sized by itself."""

    id: str
    name: Text
    resolved: Fitting
    part: Seat | Bracket | Gusset | None
    holes: tuple[ShaftHole, ...]
    """Through the shaft."""
    span: Span
    """The levels that it takes."""
    rules: tuple[Rule, ...]
    lifting: bool = False


@dataclass(frozen=True, kw_only=True)
class SizedFittings(Checked):
    resolved: tuple[Fitting, ...]
    placed: tuple[Placed, ...]
    """The user's, then the lifting holes."""

    @property
    def holes(self) -> tuple[ShaftHole, ...]:
        """Seats on both sides of a web share theirs."""
        return tuple(dict.fromkeys(hole for each in self.placed for hole in each.holes))
