"""What battens and lacing have in common: equal panels between two end battens."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar

import numpy as np

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, maximum
from stanchion.calc.core.search import down, kept
from stanchion.calc.members.built_up.batten import Batten
from stanchion.calc.members.built_up.loaded_pair import LatticeStretch, LoadedPair

PITCH_STEP = 10.0


@dataclass(frozen=True)
class Lattice(ABC):
    """The battens or the lacing of one dispatch mark. Sizes may be arrays, each on an axis of its own."""

    loaded: LoadedPair
    stretch: LatticeStretch
    panels: Values
    own_pitch: float | None
    """The pitch, if it is given. Otherwise the pitch is the one that fills the stretch."""
    thickness: Values
    """The thickness of battens and gussets."""
    own_leg: float | None = field(default=None, kw_only=True)
    """The leg of the welds of battens and gussets, if it is given. Otherwise the least leg is taken."""

    laced: ClassVar[bool]

    @property
    @abstractmethod
    def margin(self) -> Values:
        """Returns the least distance from the end of the stretch to the first node."""

    @property
    @abstractmethod
    def branch_length(self) -> Term:
        """Returns the length over which a branch may buckle by itself."""

    @abstractmethod
    def _reduced_slenderness(self) -> Term: ...

    @abstractmethod
    def _least_leg(self) -> Values:
        """Returns the least leg for the welds of the plates other than the end battens."""

    @abstractmethod
    def _end_batten(self) -> Batten: ...

    @property
    @abstractmethod
    def stub_moment(self) -> Term:
        """Returns the moment in a branch beside an end batten."""

    @property
    @abstractmethod
    def _frame_moment(self) -> Values:
        """Returns the moment that the shear causes in a branch between the nodes."""

    @abstractmethod
    def rules(self) -> list[Rule]:
        """Returns the rules of the lattice's parts and their welds."""

    @property
    @abstractmethod
    def cost(self) -> Values:
        """Returns the lattice's volume, with an allowance for welding."""

    @property
    @abstractmethod
    def resolved(self) -> dict[str, object]: ...

    @cached_property
    def pitch(self) -> Values:
        filling = down((self.stretch.length - 2 * self.margin) / self.panels, PITCH_STEP)
        return kept(self.own_pitch, np.maximum(filling, PITCH_STEP))

    @cached_property
    def inset(self) -> Values:
        """Returns the distance from the stretch's bottom to the first node.

        End battens take up what round pitches leave.
        """
        return down((self.stretch.length - self.panels * self.pitch) / 2, 5)

    @property
    def nodes(self) -> tuple[float, ...]:
        """Returns the levels of the nodes of a single lattice."""
        first = self.stretch.bottom + self.inset
        return tuple(float(first + index * self.pitch) for index in range(int(self.panels) + 1))

    @cached_property
    def l_b(self) -> Term:
        return given("l_b", self.pitch, "mm")

    @cached_property
    def branch_moment(self) -> Values:
        """Returns the moment about a branch's own weak axis, between the nodes."""
        return self._frame_moment + self.loaded.loaded_between(self.branch_length.value)

    @cached_property
    def lambda_b(self) -> Term:
        return let("lambda_b", self.branch_length / self.loaded.i_b)

    @cached_property
    def lambda_ef(self) -> Term:
        return self._reduced_slenderness()

    @cached_property
    def lambda_bar(self) -> Term:
        return self.loaded.reduced("lambda_bar_ef", self.lambda_ef)

    @cached_property
    def phi(self) -> Term:
        loaded = self.loaded
        return loaded.basis.code.phi(self.lambda_bar, loaded.Ry, loaded.stem.duty.curve_minor or "b", "_y")

    @cached_property
    def fictitious_shear(self) -> Term:
        loaded = self.loaded
        return loaded.code.fictitious_shear(loaded.N, self.phi, loaded.basis.E, loaded.Ry)

    @cached_property
    def shear(self) -> Term:
        """Returns the shear on one of the two planes of the lattice (9.3.7)."""
        real, fictitious = self.loaded.whole.minor.Q, self.fictitious_shear
        return let("Q_s", (maximum(given("Q", real, "N"), fictitious) if np.any(real) else fictitious) / 2, "N")

    @cached_property
    def end_batten(self) -> Batten:
        return self._end_batten()

    @cached_property
    def leg_of_plates(self) -> Values:
        return (
            self.own_leg or self.loaded.asked.batten_leg or np.maximum(self._least_leg(), self.end_batten.least_leg())
        )

    def fit_rule(self) -> Rule:
        needed = given("n", self.panels) * self.l_b + 2 * given("a_0", self.margin, "mm")
        return self.loaded.detail("panels.fit", needed, given("l_0", self.stretch.length, "mm"))
