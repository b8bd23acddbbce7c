"""A fillet weld between two parts: its leg, its length and its sections of failure."""

from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.weld import WeldJoint, WeldRules
from stanchion.calc.core.check import LIMIT, Rule
from stanchion.calc.core.formula import Term, Values, given, let, minimum
from stanchion.calc.design.project import Process
from stanchion.calc.materials.steel import Strength
from stanchion.calc.wording import Text, text

LEGS = (4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22)
CRATER = 10.0  # mm of each run that carry nothing
_LEGS = np.array(LEGS, float)
_NEXT_EVEN = np.array([*(place + leg % 2 for place, leg in enumerate(LEGS)), len(LEGS)])
_STRESSES = {"metal": "tau_f", "fusion": "tau_z", "throat": "tau_w"}


@dataclass(frozen=True)
class Fillet:
    """A fillet weld between two parts. Any size may be an array, and the checks' ids start with ``id``."""

    id: str
    basis: Basis
    first: Strength
    second: Strength
    leg: Values = np.nan
    one_sided: bool = False
    """Whether the tee or the corner is welded from one side only."""
    own_process: Process | None = None
    name: Text | None = None
    """The joint's name, if the catalogue has none for the id."""

    @property
    def process(self) -> Process:
        return self.own_process or self.basis.project.welding.process

    def sized(self, flow: Values = 0.0) -> "Fillet":
        """Returns the weld with the least allowed leg that carries ``flow`` (N/mm), or else with the greatest leg.

        An odd leg is taken only where no even one will do, so that a member has few sizes of weld.
        """
        least, greatest = self.least_leg.value, self.greatest_leg.value
        # Places in _LEGS: the last that is allowed, and the first of any kind and the first even one that will do.
        last = np.maximum(_LEGS.searchsorted(greatest * LIMIT, "right") - 1, 0)
        first = _LEGS.searchsorted(least)
        even = _NEXT_EVEN[first]
        if np.any(flow):
            legs = _LEGS.reshape(-1, *(1,) * np.broadcast(least, flow).ndim)
            enough = (legs >= least) & (flow <= self._capacity(legs) * LIMIT)
            places = np.where(enough, np.arange(len(LEGS)).reshape(legs.shape), len(LEGS))
            first, even = places.min(axis=0), places[_LEGS % 2 == 0].min(axis=0)
        found = _LEGS[np.where(even <= last, even, np.minimum(first, last))]
        return self.with_leg(found if found.ndim else float(found))

    def with_leg(self, leg: Values) -> "Fillet":
        """Returns the weld with this leg. What does not depend on the leg is not worked out again."""
        sized = replace(self, leg=leg)
        vars(sized).update({name: getattr(self, name) for name in ("_joint", "least_leg", "greatest_leg")})
        return sized

    @cached_property
    def least_leg(self) -> Term:
        return self._code.least_leg(self._joint)

    @cached_property
    def greatest_leg(self) -> Term:
        return self._code.greatest_leg(self._joint)

    @cached_property
    def capacity(self) -> Values:
        """Returns the resistance of the weakest section, in N per mm of design length."""
        return self._capacity(self.leg)

    def design_length(self, length: Term, side: bool = False) -> Term:
        """Returns the design length of one run.

        A ``side`` weld, loaded at its ends, counts only up to the code's limit.
        """
        net = length - CRATER
        counted = minimum(net, self._code.longest_side(self._betas[0], self._k)) if side else net
        return let("l_w", counted, "mm", self.basis.code.cite("14.1.7"))

    def length_for(self, force: Values) -> Values:
        """Returns the full length of one run that carries this force, with no regard to the limit on side welds."""
        return np.maximum(force / self.capacity, self._code.least_length(self._k).value) + CRATER

    def rules(self, flow: Term | None = None, length: Term | None = None, applies: Values = True) -> list[Rule]:
        """Checks the leg's limits, each section under ``flow`` (N per mm of one run), and the least design
        ``length``."""
        cite = self.basis.code.cite

        def rule(kind: str, clause: str, demand: Term, capacity: Term, detailing: bool) -> Rule:
            title = text(f"welds.{kind}", joint=self.name or text(self.id))
            values = {"leg": self._k}
            return Rule(f"{self.id}.{kind}", cite(clause), demand, capacity, applies, values, title, detailing)

        rules = []
        if flow is not None:
            for beta, (kind, strength) in zip(self._betas, self._strengths.items(), strict=True):
                stress = let(_STRESSES[kind], flow / (beta * self._k), "MPa")
                rules.append(rule(kind, "14.1.16", stress, strength, False))
        rules.append(rule("leg_min", "14.1.7", self.least_leg, self._k, True))
        rules.append(rule("leg_max", "14.1.7", self._k, self.greatest_leg, True))
        if length is not None:
            least = let("l_w_min", self._code.least_length(self._k), "mm")
            rules.append(rule("length_min", "14.1.7", least, length, True))
        return rules

    def _capacity(self, leg: Values) -> Values:
        sections = zip(self._code.betas(self._joint, leg), self._strengths.values(), strict=True)
        return leg * reduce(np.minimum, (beta.value * strength.value for beta, strength in sections))

    @property
    def _code(self) -> WeldRules:
        return self.basis.code.welding

    @cached_property
    def _joint(self) -> WeldJoint:
        return self.basis.weld_joint(self.first, self.second, self.process, self.one_sided)

    @cached_property
    def _k(self) -> Term:
        return given("k_f", self.leg, "mm")

    @cached_property
    def _betas(self) -> tuple[Term, ...]:
        return self._code.betas(self._joint, self.leg)

    @cached_property
    def _strengths(self) -> dict[str, Term]:
        return self._code.strengths(self._joint)
