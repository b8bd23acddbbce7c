"""A deck beam's coped end, bolted by its web to a girder's stiffener or to a column's fin plate.

The hinge is taken on the support's axis, so the support is not twisted, and the bolts and the coped end take the
reaction's moment. Distances along the beam run from that axis, and depths from the beam's top.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from stanchion.calc.codes.bolt import Spacing
from stanchion.calc.core.check import Checked, Rule, record_all
from stanchion.calc.core.formula import Term, Values, given, let, sqrt, where
from stanchion.calc.core.search import down, every, lightest, next_in, up
from stanchion.calc.fastening.bolts import Bolts
from stanchion.calc.members.beam.bar import Bar
from stanchion.calc.wording import text

CLEAR = 10.0  # between a cope and what it clears
_WELD = 8.0  # the room that is left for a weld in the support's corners


class Support(NamedTuple):
    """The most that the beam's end must clear."""

    web: float
    flange_width: float
    flange_thickness: float
    stiffener: float = 0.0
    """From the support's axis to the tip of the stiffeners that the beams are bolted to."""


@dataclass(frozen=True)
class Coped:
    """The bolts' diameter and count may be arrays."""

    bar: Bar
    support: Support
    diameter: Values
    count: Values

    @cached_property
    def bolts(self) -> Bolts:
        return Bolts("platform.coped.bolts", self.bar.duty.basis, self.diameter)

    @cached_property
    def edge(self) -> Values:
        return self.bolts.least_spacing(self.bar.web).end

    @property
    def setback(self) -> float:
        return float(up(self.support.web / 2 + _WELD + 2, 5))

    @property
    def line(self) -> Values:
        """Of the bolts."""
        return self.setback + self.edge

    @property
    def reach(self) -> Values:
        """Of the plate that the beam is bolted to."""
        return self.line + self.edge

    @cached_property
    def plate_thickness(self) -> Values:
        basis = self.bar.duty.basis
        least = 2 * self.reach * math.sqrt(basis.steel().greatest_strength() / basis.code.E)
        # A fin plate passes a strut's force on in shear along its top and bottom edges.
        least = np.maximum(least, 0.7 * self.bar.duty.axial / ((self.reach - 45) * self.bar.web.Rs.value))
        return next_in(basis.thicknesses(basis.steel()), np.maximum(least, max(8, self.bar.section.tw)))

    @property
    def bottom_cope(self) -> tuple[float, Values]:
        """Its depth, and where it ends. The plate's width is rounded up, and may reach a little further."""
        end = np.maximum(self.reach + 2 * CLEAR, self.support.stiffener + CLEAR)
        return float(up(self.bar.section.tf + self.bar.section.r, 5)), up(end, 5)

    @property
    def top_cope(self) -> tuple[float, Values]:
        depth = max(float(up(self.support.flange_thickness + _WELD + 2, 5)), self.bottom_cope[0])
        return depth, np.maximum(up(self.support.flange_width / 2 + CLEAR, 5), self.bottom_cope[1])

    @property
    def tongue(self) -> float:
        """The depth of web between the copes."""
        return float(self.bar.section.h - self.top_cope[0] - self.bottom_cope[0])

    @cached_property
    def pitch(self) -> Values:
        widest = down(np.minimum(8 * self.bolts.hole, 12 * self.bar.section.tw), 5)
        return np.clip(down((self.tongue - 2 * self.edge) / (self.count - 1), 5), 5, widest)

    @property
    def first(self) -> Values:
        """The depth of the top bolt."""
        return self.top_cope[0] + down((self.tongue - (self.count - 1) * self.pitch) / 2, 5)

    @property
    def depths(self) -> list[float]:
        return [float(self.first + index * self.pitch) for index in range(int(self.count))]

    def rules(self) -> list[Rule]:
        bar, basis, bolts = self.bar, self.bar.duty.basis, self.bolts
        R, n, s, gamma_c = bar.reaction, given("n", self.count), given("s", self.pitch, "mm"), basis.joint_gamma_c
        N, h_c = given("N", bar.duty.axial + bar.duty.tie, "N"), given("h_c", self.tongue, "mm")
        along = let("N_M", 6 * R * given("e", self.line, "mm") / (n * (n + 1) * s), "N")
        force = let("N_b", sqrt((R / n) ** 2 + (along + N / n if N.value else along) ** 2), "N")
        end = np.minimum(self.first - self.top_cope[0], self.edge)
        farthest = np.maximum(self.edge, self.tongue + self.top_cope[0] - self.first - (self.count - 1) * self.pitch)
        net = let("alpha", s / (s - given("d_0", bolts.hole, "mm")))
        shear = let("tau", 1.5 * R / (bar.tw * h_c) * where(net.value > 0, net, np.inf), "MPa")
        pressed = N / (bar.tw * h_c) if N.value else 0.0

        def stress(end: Values, modulus: Term) -> Term:
            bent = R * given("c", end, "mm") / modulus
            return let("sigma", bent + pressed if N.value else bent, "MPa")

        tongue = stress(self.bottom_cope[1], let("W", bar.tw * h_c**2 / 6, "mm3"))
        tee = stress(self.top_cope[1], given("W", self._tee_modulus, "mm3"))
        Ry, name = bar.web.Ry * gamma_c, "platform.coped"
        combined = let("sigma_ef", 0.87 * sqrt(tongue**2 + 3 * (R / (bar.tw * h_c)) ** 2), "MPa")
        return [
            *bolts.rules(bar.web, Spacing(end, end, self.pitch), force),
            *bolts.lap_rules(bar.section.tw, self.pitch, farthest),
            bolts.room_rule(self.line - self.support.web / 2, _WELD),
            Rule(f"{name}.shear", "8.2.1", shear, bar.web.Rs * gamma_c),
            Rule(f"{name}.bending", "8.2.1", tongue, Ry),
            Rule(f"{name}.combined", "8.2.1", combined, Ry),
            Rule(f"{name}.tee", "8.2.1", tee, Ry),
            Rule(f"{name}.buckling", "textbook", tongue, self._tongue_buckling(h_c)),
            Rule(f"{name}.tee_buckling", "textbook", tee, self._tee_buckling),
        ]

    @property
    def _tee_modulus(self) -> float:
        """At the cut edge of what the top cope leaves; the fillets are left out."""
        section = self.bar.section
        depth, outstands = section.h - self.top_cope[0], (section.b - section.tw) * section.tf
        area = section.tw * depth + outstands
        centre = (section.tw * depth**2 + outstands * section.tf) / (2 * area)
        return float(((section.tw * depth**3 + outstands * section.tf**2) / 3 - area * centre**2) / (depth - centre))

    def _tongue_buckling(self, h_c: Term) -> Term:
        """Cheng and Yura's lateral buckling of a web that is coped at both flanges, with no gain for shallow copes."""
        bar, length = self.bar, given("l_c", self.bottom_cope[1] - self.setback, "mm")
        return let("sigma_cr", 0.9 * 1.95 * bar.duty.basis.E * bar.tw**2 / (length * h_c), "MPa")

    @property
    def _tee_buckling(self) -> Term:
        """Cheng and Yura's local buckling of a web under a top cope."""
        bar = self.bar
        c, h_0 = (
            given("l_c", self.top_cope[1] - self.setback, "mm"),
            given("h_0", bar.section.h - self.top_cope[0], "mm"),
        )
        f = let("f", where(c.value <= bar.h.value, 2 * c / bar.h, 1 + c / bar.h))
        k = let("k", where(c.value <= h_0.value, 2.2 * (h_0 / c) ** 1.65, 2.2 * h_0 / c))
        return let("sigma_cr", 0.9 * 0.9 * bar.duty.basis.E * f * k * (bar.tw / h_0) ** 2, "MPa")


@dataclass(frozen=True, kw_only=True)
class CopedEnd(Checked):
    end: Coped


def coped_end(bar: Bar, support: Support) -> CopedEnd:
    """With the fewest bolts, M20 for choice."""
    diameter, count = every((16, 20, 24), range(2, 13))
    ends = Coped(bar, support, diameter, count)
    end = lightest(ends, ends.rules(), count + 2.5 * (diameter != 20))
    checks = record_all(end.rules())
    return CopedEnd(
        checks=checks,
        assumptions=(text("platform.assumed.coped", count=end.count, d=end.diameter, pitch=end.pitch),),
        advice=() if all(check.ok for check in checks) else (text("platform.advice.coped"),),
        end=end,
    )
