"""One plate across both branches, lapped on their flanges and welded along its two ends."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, sqrt
from stanchion.calc.core.search import WELD_COST, up
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.members.built_up.loaded_pair import LoadedPair, envelope
from stanchion.calc.wording import text

_LEAST_LAP = 30.0
_LENGTH_FACTOR = 0.7  # the effective length of a plate that is lapped and welded at both ends, as a share of the gap
_BESIDE_WELD = 3.0  # mm of flange left beside the weld


def least_lap(loaded: LoadedPair, thickness: Values) -> Values:
    """Returns the least lap of a plate on a flange (14.1.7)."""
    return np.maximum(5 * np.minimum(thickness, loaded.pair.tf), _LEAST_LAP)


def batten_length(loaded: LoadedPair, thickness: Values) -> Values:
    return up(loaded.pair.gap + 2 * least_lap(loaded, thickness), 10)


def edge_weld(loaded: LoadedPair, kind: str, thickness: Values, leg: Values = np.nan) -> Fillet:
    """Returns the weld on the edge of a lapped plate."""
    name = text(f"branches.{kind}.weld")
    return Fillet(f"shaft.{kind}.weld", loaded.basis, loaded.plate(thickness), loaded.stem.flange, leg, name=name)


@dataclass(frozen=True)
class Batten:
    """A batten or an end batten. Sizes may be arrays."""

    loaded: LoadedPair
    kind: str
    depth: Values
    thickness: Values
    moment: Term
    """The moment in the batten at the axis of a branch."""
    thrust: Term | None = None
    """The force along the batten, where it also closes the lacing."""

    @cached_property
    def length(self) -> Values:
        return batten_length(self.loaded, self.thickness)

    def weld(self, leg: Values = np.nan) -> Fillet:
        return edge_weld(self.loaded, self.kind, self.thickness, leg)

    def least_leg(self) -> Values:
        return self.weld().sized(envelope(self._flow.value)).leg

    def cost(self, leg: Values) -> Values:
        return self.depth * (self.length * self.thickness + WELD_COST * leg**2)

    def rules(self, leg: Values) -> list[Rule]:
        loaded, kind, steel, gamma = (
            self.loaded,
            self.kind,
            self.loaded.plate(self.thickness),
            self.loaded.basis.gamma_c,
        )
        t, h, k = given("t_s", self.thickness, "mm"), self._h, given("k_f", leg, "mm")
        sigma = 6 * self._end_moment / (t * h**2)
        sigma = let("sigma", sigma if self.thrust is None else sigma + self.thrust / (t * h), "MPa")
        lap = let("a", (given("l_s", self.length, "mm") - given("c", loaded.pair.gap, "mm")) / 2, "mm")
        rules = [
            loaded.rule(f"{kind}.bending", "7.2.8", sigma, steel.Ry * gamma),
            loaded.rule(f"{kind}.shear", "7.2.8", let("tau", 1.5 * self._shear / (t * h), "MPa"), steel.Rs * gamma),
            *self.weld(leg).rules(self._flow, self._weld_length),
            loaded.detail(f"{kind}.edge", k, t),
            loaded.detail(f"{kind}.lap", lap + k + _BESIDE_WELD, given("b_f", loaded.stem.section.b, "mm")),
        ]
        if self.thrust is not None:
            slenderness = let("lambda", _LENGTH_FACTOR * given("c", loaded.pair.gap, "mm") * sqrt(12) / t)
            phi = loaded.basis.code.phi(let("lambda_bar", slenderness * sqrt(steel.Ry / loaded.basis.E)), steel.Ry, "c")
            rules.append(loaded.rule(f"{kind}.buckling", "7.1.3", self.thrust, phi * t * h * steel.Ry * gamma))
        return rules

    @cached_property
    def _h(self) -> Term:
        return given("h_s" if self.kind == "batten" else "h_e", self.depth, "mm")

    @cached_property
    def _shear(self) -> Term:
        """Returns the shear in the batten, by formula (19)."""
        return let("F_s", 2 * self.moment / self.loaded.b, "N")

    @cached_property
    def _end_moment(self) -> Term:
        """Returns the moment at the weld. It is taken at the branch's axis, unless the weld lies beyond that axis."""
        if np.all(self.length <= self.loaded.pair.spacing):
            return self.moment
        return let(
            "M_w", self._shear * given("l_M", np.maximum(self.length, self.loaded.pair.spacing), "mm") / 2, "Nmm"
        )

    @cached_property
    def _weld_length(self) -> Term:
        return let("l_w", self._h - 10, "mm")

    @cached_property
    def _flow(self) -> Term:
        length = self._weld_length
        across = 6 * self._end_moment / length**2
        across = across if self.thrust is None else across + self.thrust / length
        return let("q", sqrt(across**2 + (self._shear / length) ** 2), "N/mm")
