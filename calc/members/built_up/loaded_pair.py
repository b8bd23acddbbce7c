"""Two branches under their loads, before anything joins them."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.known import built_up_rules
from stanchion.calc.codes.sp16.built_up import BuiltUp
from stanchion.calc.codes.strut import Strut
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Operand, Term, Values, as_term, given, let, sqrt
from stanchion.calc.core.search import worst
from stanchion.calc.design.section import ShaftSection
from stanchion.calc.materials.steel import Strength
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.strut.rules import strut_of
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.sections.pair import Pair
from stanchion.calc.wording import text

_LEAST_FORCE = 1.0  # N; less is the rounding of an analysis


def envelope(values: Values) -> Values:
    """Returns the greatest value over the load combinations. For a single candidate it is a plain number."""
    found = worst(values)
    return float(np.ravel(found)[0]) if np.size(found) == 1 else found


@dataclass(frozen=True)
class LatticeStretch:
    """The stretch of one dispatch mark that its battens or lacing fill, end battens included."""

    bottom: float
    top: float
    stub: Values
    """The greatest length of branch beyond the stretch, where nothing ties it to the other branch."""

    @property
    def length(self) -> float:
        return self.top - self.bottom


@dataclass(frozen=True)
class LoadedPair:
    """Two branches with their forces. The spacing may be an array, and so may the branch."""

    stem: Stem
    """One branch, as a strut with its section."""
    pair: Pair
    whole: Strut
    """The forces and the effective lengths of the whole column."""
    point_load: Values
    """The greatest force of a load or a support that acts across the branches between the column's ends."""
    spread_load: Values

    @property
    def basis(self) -> Basis:
        return self.stem.basis

    @property
    def asked(self) -> ShaftSection:
        return self.stem.duty.asked

    @property
    def code(self) -> BuiltUp:
        rules = built_up_rules(self.basis.code)
        assert rules
        return rules

    @cached_property
    def Ry(self) -> Term:
        flange, web = self.stem.flange.Ry, self.stem.web.Ry
        return given("R_y", np.minimum(flange.value, web.value), "MPa", flange.source)

    @cached_property
    def b(self) -> Term:
        return given("b_0", self.pair.spacing, "mm")

    @cached_property
    def A_b(self) -> Term:
        return given("A_b", self.stem.section.A, "mm2")

    @cached_property
    def I_b(self) -> Term:
        return given("I_b", self.stem.section.Iy, "mm4")

    @cached_property
    def i_b(self) -> Term:
        return let("i_b", sqrt(self.I_b / self.A_b), "mm")

    @cached_property
    def A(self) -> Term:
        return let("A", 2 * self.A_b, "mm2")

    @cached_property
    def Iy(self) -> Term:
        return let("I_y", 2 * (self.I_b + self.A_b * (self.b / 2) ** 2), "mm4")

    @cached_property
    def lambda_y(self) -> Term:
        return let("lambda_y", self.whole.minor.length / let("i_y", sqrt(self.Iy / self.A), "mm"))

    @cached_property
    def lambda_x(self) -> Term:
        radius = let("i_x", sqrt(given("I_x", 2 * self.stem.section.Ix, "mm4") / self.A), "mm")
        return let("lambda_x", self.whole.major.length / radius)

    @cached_property
    def lambda_bar_x(self) -> Term:
        return self.reduced("lambda_bar_x", self.lambda_x)

    @cached_property
    def channel_web(self) -> Term:
        """Returns the limit of a channel web's slenderness.

        The limit for the material axis is the lowest that may apply.
        """
        return self.code.channel_web(self.lambda_bar_x)

    @cached_property
    def A_ef(self) -> Term:
        """Returns the working area for stability.

        Only a channel counts on a buckled web, as none has a stockier one.
        """
        branch = self.stem.section
        if branch.shape != "channel":
            return self.A
        flat, t_w = given("h_ef", branch.h - 2 * (branch.tf + branch.r), "mm"), given("t_w", branch.tw, "mm")
        return self.code.working_area(self.A, flat, t_w, self.channel_web, self.basis.E, self.Ry)

    @cached_property
    def N(self) -> Term:
        """Returns the compression in the column, which is zero under uplift."""
        return given("N", np.maximum(self.whole.N, 0.0), "N")

    @cached_property
    def My(self) -> Term:
        return given("M_y", self.whole.minor.M, "Nmm")

    @cached_property
    def pressed(self) -> Term:
        """Returns the force in the more compressed branch (9.3.3); negative if both are pulled."""
        half = given("N", self.whole.N, "N") / 2
        return let("N_b", half + self.My / self.b if np.any(self.My.value) else half, "N")

    @cached_property
    def pulled(self) -> Term:
        """Returns the tension in the less compressed branch; negative if both are compressed."""
        return let("N_t", self.My / self.b - given("N", self.whole.N, "N") / 2, "N")

    @cached_property
    @np.errstate(all="ignore")
    def major_share(self) -> Values:
        """Returns a branch's share of the moment in the webs' plane.

        It equals its share of N (9.3.6), from half to all.
        """
        share = 0.5 + self.My.value / (self.b.value * np.abs(self.whole.N))
        return np.where(self.My.value > 0, np.minimum(share, 1.0), 0.5)

    def loaded_between(self, length: Values) -> Values:
        """Returns the moment in a branch that alone takes the transverse loads, midway between two nodes."""
        return self.point_load * length / 4 + self.spread_load * length**2 / 8

    def reduced(self, name: str, slenderness: Term) -> Term:
        return let(name, slenderness * sqrt(self.Ry / self.basis.E))

    def plate(self, thickness: Values) -> Strength:
        return self.named_apart(self.basis.steel().plate(thickness), "R_y_pl")

    def named_apart(self, steel: Strength, name: str) -> Strength:
        """Renames a part's Ry, so that it can stand in one formula with the Ry of the branches."""
        return replace(steel, Ry=given(name, steel.Ry.value, "MPa", steel.Ry.source))

    def rule(
        self, kind: str, clause: str, demand: Term, capacity: Operand, applies: Values = True, **values: Term
    ) -> Rule:
        cited = clause if clause in ("practice", "textbook") else self.basis.code.cite(clause)
        return Rule(f"shaft.{kind}", cited, demand, as_term(capacity), applies, values, text(f"branches.{kind}"))

    def detail(self, kind: str, demand: Term, capacity: Term, clause: str = "practice", applies: Values = True) -> Rule:
        cited = clause if clause == "practice" else self.basis.code.cite(clause)
        return Rule(f"shaft.{kind}", cited, demand, capacity, applies, title=text(f"branches.{kind}"), detailing=True)


def loaded_pair(stem: Stem, pair: Pair, statics: Statics) -> LoadedPair:
    point = spread = 0.0
    if diagrams := statics.diagrams:
        steps = np.abs(np.diff(diagrams.forces.Q_minor, axis=-1))
        steps = np.where(steps > _LEAST_FORCE, steps, 0.0)
        point = envelope(steps[..., 1::2].max(axis=-1))
        spread = envelope((steps[..., ::2] / np.diff(diagrams.levels)[::2]).max(axis=-1))
    return LoadedPair(stem, pair, strut_of(stem, statics), point, spread)
