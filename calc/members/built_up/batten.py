"""One plate across both branches, lapped on their flanges and welded along its two ends."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, sqrt
from stanchion.calc.core.search import WELD_COST, up
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.members.built_up.loaded_pair import Frame, envelope
from stanchion.calc.wording import text

_LEAST_LAP = 30.0
_LENGTH_FACTOR = 0.7  # of the gap, for a plate that is lapped and welded at both ends
_BESIDE_WELD = 3.0  # of the flange


def least_lap(frame: Frame, thickness: Values) -> Values:
    """14.1.7."""
    return np.maximum(5 * np.minimum(thickness, frame.pair.tf), _LEAST_LAP)


def batten_length(frame: Frame, thickness: Values) -> Values:
    return up(frame.pair.gap + 2 * least_lap(frame, thickness), 10)


def edge_weld(frame: Frame, kind: str, thickness: Values, leg: Values = np.nan) -> Fillet:
    """On the edge of a lapped plate."""
    name = text(f"branches.{kind}.weld")
    return Fillet(f"shaft.{kind}.weld", frame.basis, frame.plate(thickness), frame.stem.flange, leg, name=name)


@dataclass(frozen=True)
class Batten:
    """Sizes may be arrays."""

    frame: Frame
    kind: str
    depth: Values
    thickness: Values
    moment: Term
    """At the axis of a branch."""
    thrust: Term | None = None
    """Along it, where it also closes the lacing."""

    @cached_property
    def length(self) -> Values:
        return batten_length(self.frame, self.thickness)

    def weld(self, leg: Values = np.nan) -> Fillet:
        return edge_weld(self.frame, self.kind, self.thickness, leg)

    def least_leg(self) -> Values:
        return self.weld().sized(envelope(self._flow.value)).leg

    def cost(self, leg: Values) -> Values:
        return self.depth * (self.length * self.thickness + WELD_COST * leg**2)

    def rules(self, leg: Values) -> list[Rule]:
        frame, kind, steel, gamma = self.frame, self.kind, self.frame.plate(self.thickness), self.frame.basis.gamma_c
        t, h, k = given("t_s", self.thickness, "mm"), self._h, given("k_f", leg, "mm")
        sigma = 6 * self._end_moment / (t * h**2)
        sigma = let("sigma", sigma if self.thrust is None else sigma + self.thrust / (t * h), "MPa")
        lap = let("a", (given("l_s", self.length, "mm") - given("c", frame.pair.gap, "mm")) / 2, "mm")
        rules = [
            frame.rule(f"{kind}.bending", "7.2.8", sigma, steel.Ry * gamma),
            frame.rule(f"{kind}.shear", "7.2.8", let("tau", 1.5 * self._shear / (t * h), "MPa"), steel.Rs * gamma),
            *self.weld(leg).rules(self._flow, self._weld_length),
            frame.detail(f"{kind}.edge", k, t),
            frame.detail(f"{kind}.lap", lap + k + _BESIDE_WELD, given("b_f", frame.stem.section.b, "mm")),
        ]
        if self.thrust is not None:
            slenderness = let("lambda", _LENGTH_FACTOR * given("c", frame.pair.gap, "mm") * sqrt(12) / t)
            phi = frame.basis.code.phi(let("lambda_bar", slenderness * sqrt(steel.Ry / frame.basis.E)), steel.Ry, "c")
            rules.append(frame.rule(f"{kind}.buckling", "7.1.3", self.thrust, phi * t * h * steel.Ry * gamma))
        return rules

    @cached_property
    def _h(self) -> Term:
        return given("h_s" if self.kind == "batten" else "h_e", self.depth, "mm")

    @cached_property
    def _shear(self) -> Term:
        """Formula (19)."""
        return let("F_s", 2 * self.moment / self.frame.b, "N")

    @cached_property
    def _end_moment(self) -> Term:
        """That at the branch's axis, unless the weld lies beyond it."""
        if np.all(self.length <= self.frame.pair.spacing):
            return self.moment
        return let("M_w", self._shear * given("l_M", np.maximum(self.length, self.frame.pair.spacing), "mm") / 2, "Nmm")

    @cached_property
    def _weld_length(self) -> Term:
        return let("l_w", self._h - 10, "mm")

    @cached_property
    def _flow(self) -> Term:
        length = self._weld_length
        across = 6 * self._end_moment / length**2
        across = across if self.thrust is None else across + self.thrust / length
        return let("q", sqrt(across**2 + (self._shear / length) ** 2), "N/mm")
