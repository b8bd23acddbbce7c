"""The classes of a section's walls: 5.5 and table 5.2."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from stanchion.calc.codes.en1993.figures import Figures, PlaneFigures
from stanchion.calc.core.check import LIMIT, Rule
from stanchion.calc.core.formula import Term, Values, given, let, minimum, sqrt, where
from stanchion.calc.wording import text


@dataclass(frozen=True)
class Wall:
    kind: str
    slenderness: Term
    plastic_limits: tuple[Values, Values]
    """The greatest slenderness of class 1 and that of class 2."""
    elastic_limit: Term
    loaded: Values

    @property
    def section_class(self) -> Values:
        """Returns the wall's class. One that is too slender for its elastic stresses is of class 4 in any case."""
        slenderness, (first, second) = self.slenderness.value / LIMIT, self.plastic_limits
        found = np.where(slenderness <= first, 1, np.where(slenderness <= second, 2, 3))
        return np.where(self.loaded, np.where(slenderness <= self.elastic_limit.value, found, 4), 1)

    def rule(self, member: str) -> Rule:
        values = {"c_t": self.slenderness, "class": given("class", self.section_class)}
        check_id, title = f"{member}.{self.kind}", text(f"eurocode.check.{self.kind}")
        return Rule(check_id, "table 5.2", self.slenderness, self.elastic_limit, self.loaded, values, title)


def walls(state: Figures, y: PlaneFigures, z: PlaneFigures) -> list[Wall]:
    section = state.section
    loaded = state.compressed | y.bent | z.bent
    if section.shape == "pipe":
        square = let("epsilon", sqrt(235 / state.fy)) ** 2
        return [Wall("wall", state.h / state.tw, (50 * square.value, 70 * square.value), 90 * square, loaded)]
    if section.shape == "box":
        return [
            _internal(
                kind,
                state,
                plane,
                let("c", plane.depth - 3 * state.tw, "mm"),
                state.fy,
                2,
                plane.bent & ~other.bent,
                loaded,
            )
            for kind, plane, other in (("web", y, z), ("flange", z, y))
        ]
    web, outstand = state.h - 2 * state.tf, (state.b - state.tw) / 2
    if section.shape != "welded-i":
        root = given("r", section.r, "mm")
        web, outstand = web - 2 * root, outstand - root
    epsilon = let("epsilon", sqrt(235 / state.strut.flange.Ryn))
    limits = (9 * epsilon.value, 10 * epsilon.value)
    return [
        _internal("web", state, y, let("c", web, "mm"), state.strut.web.Ryn, 1, y.bent, loaded),
        Wall("flange", let("c", outstand, "mm") / state.tf, limits, 14 * epsilon, loaded),
    ]


def _internal(
    kind: str, state: Figures, plane: PlaneFigures, c: Term, fy: Term, count: int, graded: Values, loaded: Values
) -> Wall:
    """Classifies ``count`` internal walls that lie in ``plane``. Where ``graded``, their stress varies across them."""
    epsilon = let("epsilon", sqrt(235 / fy))
    limits, elastic = (33 * epsilon.value, 38 * epsilon.value), 42 * epsilon
    if np.any(graded):
        N = where(state.compressed, state.N, 0.0)
        alpha = np.minimum(0.5 * (1 + N.value / (count * c.value * state.tw.value * fy.value)), 1.0)
        first, second = (
            np.where(graded, k * epsilon.value / (13 * alpha - 1), limit)
            for k, limit in zip((396, 456), limits, strict=True)
        )
        limits = (first, second)
        axial, bending = let("sigma_N", N / state.A, "MPa"), let("sigma_M", plane.M * c / (2 * plane.inertia), "MPa")
        limit = elastic / (0.67 + 0.33 * let("psi", (axial - bending) / (axial + bending)))
        # Where the moment passes through zero the wall is in plain compression, at the stress of 5.5.2(9).
        limit = where(state.compressed, minimum(limit, 42 * sqrt(235 / axial)), limit)
        elastic = where(graded & (limit.value > elastic.value), limit, elastic)
    return Wall(kind, c / state.tw, limits, elastic, loaded)
