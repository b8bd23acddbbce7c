"""How a column is held in one plane."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

from stanchion.calc.codes.strut import Axis
from stanchion.calc.design.loading import Ends
from stanchion.calc.structures.column.statics.bar import Restraint, is_mechanism
from stanchion.calc.wording import Text, text

# SP 16, table 30; these are also Euler's.
NAMED_MU = {
    "pinned-pinned": 1.0,
    "fixed-pinned": 0.7,
    "pinned-fixed": 0.7,
    "fixed-fixed": 0.5,
    "fixed-free": 2.0,
    "fixed-sliding": 1.0,
    "pinned-sliding": 2.0,
}
_AT_THE_TOP = 1 / 2000  # of the height
_HOLDS = {"pinned": (math.inf, 0.0), "fixed": (math.inf, math.inf), "sliding": (0.0, math.inf), "free": (0.0, 0.0)}


@dataclass(frozen=True)
class Holding:
    height: float
    axis: Axis
    ends: Ends = "pinned-pinned"
    """How the base and then the top are held."""
    given_mu: float | None = None
    supports: tuple[Restraint, ...] = ()
    """What holds it in this plane, beside its ends."""
    twist_levels: frozenset[float] = frozenset()
    """The levels of the supports, in either plane, that keep the section from twisting."""
    base_spring: float = math.inf
    """The stiffness that a fixed base really has, in N·mm/rad."""

    @property
    def restraints(self) -> tuple[Restraint, ...]:
        base, top = (_HOLDS[end] for end in self.ends.split("-"))
        foot = Restraint(0.0, math.inf, min(base[1], self.base_spring))
        return (foot, Restraint(self.height, *top), *self.supports)

    @property
    def base_fixed(self) -> bool:
        return any(each.turning for each in self.restraints if each.level == 0)

    @property
    def top_fixed(self) -> bool:
        return any(each.turning for each in self.restraints if each.level == self.height)

    @property
    def top_held(self) -> bool:
        """Tells whether the top is rigidly held against sway."""
        return any(each.sway == math.inf for each in self.restraints if each.level == self.height)

    @property
    def held_at_ends_only(self) -> bool:
        return not any(0 < each.level < self.height for each in self.supports)

    @property
    def sways(self) -> bool:
        """Tells whether the top sways. A given μ above 1 means that it does and one below 1 that it does not."""
        if self.given_mu not in (None, 1.0):
            return (self.given_mu or 0) > 1
        return not self.top_held

    @property
    def rests_on_base(self) -> bool:
        """Tells whether the effective length depends on the base's stiffness: the base is fixed and μ is not given."""
        return self.ends.startswith("fixed") and not self.given_mu

    @property
    def one_span(self) -> bool:
        """Tells whether nothing holds the column between its ends, as far as the supports and a given μ tell."""
        return self.held_at_ends_only and (self.given_mu or math.inf) >= NAMED_MU.get(self.ends, math.inf)

    @property
    def twist_span(self) -> float:
        """Returns the longest distance between the ends and the supports that keep the section from twisting."""
        return max(high - low for low, high in pairwise(sorted({0.0, self.height, *self.twist_levels})))

    def without_twisting_supports(self) -> "Holding | None":
        """Returns this holding without the inner supports that let the section twist; None if it has none."""
        kept = tuple(each for each in self.supports if each.level in (0, self.height, *self.twist_levels))
        return None if len(kept) == len(self.supports) else replace(self, supports=kept, given_mu=None)

    @property
    def is_mechanism(self) -> bool:
        return is_mechanism(self.restraints)

    @property
    def has_springs(self) -> bool:
        """Tells whether any restraint is elastic. If none is, moments and μ do not depend on the section."""
        return any(0 < k < math.inf for each in self.restraints for k in (each.sway, each.turning))

    @property
    def needs_analysis(self) -> bool:
        return bool(self.supports) or (self.base_fixed and self.base_spring < math.inf)

    def described(self) -> Text:
        base, top = (text(f"statics.end.{end}") for end in self.ends.split("-"))
        return text("statics.held", plane=text(f"common.plane.{self.axis}"), base=base, top=top)


def snapped(level: float, height: float) -> float:
    """Rounds a level to the millimetre, and takes one just under the top as the top, so that no bar is too short."""
    return height if level > height - max(1.0, height * _AT_THE_TOP) else float(round(level))
