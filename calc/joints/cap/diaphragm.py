"""Beams on top of a hollow shaft: the plate bears on the two walls under their ribs, or on a rib inside."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, minimum, sqrt, where
from stanchion.calc.core.search import (
    WELD_COST,
    choices,
    down,
    every,
    from_stock,
    greatest,
    kept,
    lightest,
    up,
    worst,
)
from stanchion.calc.design.cap import Cap
from stanchion.calc.fastening.fillet import LEGS, Fillet
from stanchion.calc.joints import beam_rib
from stanchion.calc.joints.cap import rib_rules
from stanchion.calc.materials.steel import Steel, Strength
from stanchion.calc.members.strut.stem import Stem

_LEAST_OPENING = 100.0  # mm that a torch needs to work inside a tube
_REACH = 1.5  # how deep a torch reaches, in widths of the opening
_LEAST_HEIGHT = 80.0
_FIT_UP = 2.0  # mm across a pipe, which is never quite round


@dataclass(frozen=True)
class Diaphragm:
    """The rib inside a hollow shaft, welded in before the plate closes the end.

    A thickness of zero means that there is no rib. Sizes may be arrays.
    """

    stem: Stem
    steel: Steel
    N: Term
    R: Term
    """The greater of the two reactions that make up N."""
    plate: Values
    thickness: Values
    leg: Values
    beam_thickness: Values
    beam_width: Values = np.nan
    height: Values = np.nan

    @cached_property
    def strength(self) -> Strength:
        return self.steel.plate(np.where(self.thickness > 0, self.thickness, self.plate))

    @cached_property
    def span(self) -> Values:
        """Returns the rib's width. In a pipe its corners come nearest to the wall."""
        clear = self.stem.section.b - 2 * self.stem.section.tw
        return (
            down(np.sqrt(np.maximum(clear**2 - self.thickness**2, 0)) - _FIT_UP, 1)
            if self.stem.section.shape == "pipe"
            else clear
        )

    @property
    def depth(self) -> Values:
        return np.where(self.thickness > 0, self.height, 0.0)

    @cached_property
    def weld(self) -> Fillet:
        return Fillet("cap.rib_weld", self.stem.basis, self.strength, self.stem.web, self.leg)

    @property
    def resolved(self) -> dict[str, object]:
        sizes = {
            "rib_thickness": self.thickness,
            "rib_width": self.beam_width,
            "beam_rib_thickness": self.beam_thickness,
        }
        return sizes | ({"rib_height": self.height, "leg": self.leg} if self.thickness else {})

    def completed(self, asked: Cap) -> "Diaphragm":
        N, gamma, section = worst(self.N.value), self.stem.basis.joint_gamma_c.value, self.stem.section
        sized = replace(self, beam_width=kept(asked.rib_width, max(up(section.b, 10), beam_rib.LEAST_WIDTH)))
        t = np.maximum(self.thickness, 1)
        needs = (
            self.weld.length_for(N / 4),
            N / (4 * section.tw * self.stem.web.Rs.value * gamma),
            1.5 * N / (2 * t * self.strength.Rs.value * gamma),
            np.sqrt(6 * worst(sized._moment.value) / (t * self.strength.Ry.value * gamma)),
            _LEAST_HEIGHT,
        )
        return replace(sized, height=kept(asked.rib_height, up(np.max(np.broadcast_arrays(*needs), axis=0), 10)))

    def rules(self) -> list[Rule]:
        ribbed = self.thickness > 0
        groups = ((self._rib_rules(), ribbed), (self._plate_rules(), np.logical_not(ribbed)))
        return [replace(rule, applies=applies & rule.applies) for rules, applies in groups for rule in rules]

    def volume(self) -> Values:
        section = self.stem.section
        rib = np.where(
            self.thickness > 0, (self.thickness * self.span + WELD_COST * 2 * self.leg**2) * self.height + 1e5, 0.0
        )
        return rib + self.plate * (section.h + 170) * (section.b + 30) + self.beam_thickness

    def _rib_rules(self) -> list[Rule]:
        basis, N, rib, section = self.stem.basis, self.N, self.strength, self.stem.section
        t, h, span = given("t_r", self.thickness, "mm"), given("h_r", self.height, "mm"), self._span
        loaded = let("b_p", minimum(self._beam + 2 * self._t, span), "mm")
        Rp = rib_rules.bearing_strength(rib, self._plate)
        length = self.weld.design_length(h, side=True)
        opening = given("a", min(section.h, section.b) - 2 * section.tw, "mm")
        contact = let("b_c", minimum(self._beam, given("b", section.b, "mm")), "mm")
        return [
            beam_rib.bearing_rule("cap", basis, self.R, contact, self.beam_thickness, self._plate),
            beam_rib.spread_rule(self.beam_thickness, self.thickness, self.plate),
            rib_rules.bearing_rule(basis, self.R, loaded * t, Rp),
            Rule("cap.rib_stability", "practice", span / t, sqrt(basis.E / rib.Ry), detailing=True),
            *rib_rules.strength_rules(basis, rib, t, h, N, self._moment),
            *self.weld.rules(let("q", N / (4 * length), "N/mm"), length),
            rib_rules.web_shear_rule(basis, self.stem.web, N, 4 * given("t_w", section.tw, "mm") * h),
            Rule("cap.opening", "practice", given("a_min", _LEAST_OPENING, "mm"), opening, detailing=True),
            Rule("cap.reach", "practice", h, _REACH * opening, detailing=True),
        ]

    def _plate_rules(self) -> list[Rule]:
        """Checks a cap without a rib.

        A beam's rib as wide as the shaft bears on the walls; a narrower one bends the plate.
        """
        basis, section, t = self.stem.basis, self.stem.section, self._t
        gamma, cite, wall = basis.joint_gamma_c, basis.code.cite, given("t_w", section.tw, "mm")
        wide = self.beam_width >= section.b
        covered = 2 * given("t_b", self.beam_thickness, "mm") + given("a", beam_rib.GAP, "mm") + 2 * t
        strip = let("l_ef", minimum(covered, given("h", section.h, "mm")), "mm")
        contact = let("b_c", where(wide, 2 * (wall + t), self._beam), "mm")
        crushing = let("sigma", self.R / (wall * strip), "MPa")
        bending = let("sigma", 6 * self._moment / (strip * t**2), "MPa")
        return [
            beam_rib.bearing_rule("cap", basis, self.R, contact, self.beam_thickness, self._plate),
            Rule("cap.plate_span", cite("8.2.1"), bending, self._plate.Ry * gamma, np.logical_not(wide)),
            Rule("cap.wall_crushing", cite("8.2.2"), crushing, self.stem.web.Ry * gamma),
        ]

    @cached_property
    def _plate(self) -> Strength:
        return self.steel.plate(self.plate)

    @cached_property
    def _t(self) -> Term:
        return given("t", self.plate, "mm")

    @cached_property
    def _span(self) -> Term:
        return given("l", self.span, "mm")

    @cached_property
    def _beam(self) -> Term:
        return given("b_b", self.beam_width, "mm")

    @cached_property
    def _moment(self) -> Term:
        return let("M", self.N * (2 * self._span - minimum(self._beam, self._span)) / 8, "Nmm")


def size_diaphragm(stem: Stem, asked: Cap, N: Term, R: Term, plates: Sequence[float]) -> Diaphragm:
    steel = stem.basis.steel(asked.steel)
    legs = [leg for leg in LEGS if leg <= 1.2 * stem.section.tw][-4:] or LEGS[:1]
    options = every(
        plates,
        choices(asked.rib_thickness, (0, *from_stock(stem.basis.thicknesses(steel), 8, 60))),
        choices(asked.leg, legs),
        choices(asked.beam_rib_thickness, beam_rib.THICKNESSES),
    )
    ribs = Diaphragm(stem, steel, greatest(N), greatest(R), *options).completed(asked)
    return replace(lightest(ribs, ribs.rules(), ribs.volume()), N=N, R=R)
