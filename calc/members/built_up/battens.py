"""Battens: the branches and the plates work as a frame with rigid joints (7.2.8)."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, maximum
from stanchion.calc.core.search import up
from stanchion.calc.members.built_up.batten import Batten
from stanchion.calc.members.built_up.lattice import Lattice
from stanchion.calc.wording import text

GREATEST_SPAN = 50.0
"""The greatest clear span of a batten between the flanges, in thicknesses of the batten."""
_END_DEPTH = 1.3  # the depth of an end batten, in depths of the others


@dataclass(frozen=True)
class Battens(Lattice):
    depth: Values

    laced = False

    @cached_property
    def margin(self) -> Values:
        return up(_END_DEPTH * self.depth, 10) - self.depth / 2

    @cached_property
    def branch_length(self) -> Term:
        return let("l_1", self.l_b - given("h_s", self.depth, "mm"), "mm")

    def _reduced_slenderness(self) -> Term:
        loaded = self.loaded
        I_s = let("I_s", given("t_s", self.thickness, "mm") * given("h_s", self.depth, "mm") ** 3 / 12, "mm4")
        return loaded.code.battened(loaded.lambda_y, self.lambda_b, let("n", loaded.I_b * loaded.b / (I_s * self.l_b)))

    @cached_property
    def batten(self) -> Batten:
        moment = let("M_s", self.shear * self.l_b / 2, "Nmm", self.loaded.basis.code.cite("7.2.8"))
        return Batten(self.loaded, "batten", self.depth, self.thickness, moment)

    def _end_batten(self) -> Batten:
        """Returns the end batten.

        It holds the branches from the middle of the last panel on, and over at least one pitch.
        """
        depth = self.inset + self.depth / 2
        held = self.branch_length / 2 + given("h_e", depth, "mm") + given("z", self.stretch.stub, "mm")
        moment = let("M_s", self.shear * maximum(held, self.l_b) / 2, "Nmm")
        return Batten(self.loaded, "end_batten", depth, self.thickness, moment)

    @cached_property
    def stub_moment(self) -> Term:
        return let("M_b", self.shear * given("z", self.stretch.stub, "mm"), "Nmm")

    @property
    def _frame_moment(self) -> Values:
        """Returns the moment that the shear causes in a branch (9.3.4).

        Under N alone, the limit of 7.2.3 replaces it.
        """
        minor = self.loaded.whole.minor
        return np.where((minor.M > 0) | (minor.Q > 0), self.shear.value * self.branch_length.value / 2, 0.0)

    def rules(self) -> list[Rule]:
        loaded, Q = self.loaded, given("Q", self.loaded.whole.minor.Q, "N")
        span = given("c", loaded.pair.gap, "mm") / given("t_s", self.thickness, "mm")
        shear = loaded.detail("batten.real_shear", Q, self.fictitious_shear, "9.3.7", Q.value > 0)
        return [
            *self.batten.rules(self.leg_of_plates),
            loaded.detail("batten.span", span, given("n_max", GREATEST_SPAN)),
            loaded.detail("batten.apart", 2 * given("h_s", self.depth, "mm"), self.l_b),
            replace(shear, warning=text("branches.batten.use_lacing")),
            *self.end_batten.rules(self.leg_of_plates),
        ]

    @property
    def cost(self) -> Values:
        leg = self.leg_of_plates
        return 2 * ((self.panels - 1) * self.batten.cost(leg) + 2 * self.end_batten.cost(leg))

    def _least_leg(self) -> Values:
        return self.batten.least_leg()

    @property
    def resolved(self) -> dict[str, object]:
        return {"batten_depth": self.depth}
