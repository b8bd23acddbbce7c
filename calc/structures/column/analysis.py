"""The forces in a column, and its effective lengths."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from stanchion.calc.codes.strut import AXES
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Values, given, let
from stanchion.calc.joints.cap.loads import cap_eccentricity
from stanchion.calc.joints.fittings.loads import fitting_loads
from stanchion.calc.members.forces import Applied, Diagrams, Forces, Statics
from stanchion.calc.sections.section import Section
from stanchion.calc.structures.column.scheme import ColumnScheme
from stanchion.calc.structures.column.statics.bar import mesh
from stanchion.calc.structures.column.statics.bending import SECOND_ORDER_FROM, Bending, Bent
from stanchion.calc.structures.column.statics.holding import NAMED_MU, snapped
from stanchion.calc.structures.column.statics.loads import LoadSet
from stanchion.calc.wording import Text, text

Springs = tuple[float, float]
RIGID: Springs = (math.inf, math.inf)


class ColumnAnalysis:
    def __init__(self, scheme: ColumnScheme, sample: Section, base_springs: Springs = RIGID) -> None:
        """``sample`` is any section of the column's type; ``base_springs`` are a fixed base's, in each plane."""
        self._scheme, self._basis, basis, height = scheme, scheme.basis, scheme.basis, scheme.height
        gamma_n = basis.conditions.gamma_n
        fittings, combined = fitting_loads(scheme.fitted.fittings, sample), scheme.loads
        if any(np.any(fitting.N) for fitting in fittings):
            words = (text(f"statics.{word}").say(basis.project.language) for word in ("greatest_N", "least_N"))
            combined = combined.twice(*words)
        self._combined = combined
        holdings = [
            replace(scheme.holding(axis), base_spring=spring) for axis, spring in zip(AXES, base_springs, strict=True)
        ]
        levels = [load.level for source in combined.sources for load in source.at_levels]
        levels += (fitting.level for fitting in fittings)
        supported = (each.level for holding in holdings for each in holding.supports)
        nodes = mesh(height, supported, (snapped(level, height) for level in levels))
        self._levels = np.repeat(nodes, 2)[1:-1]
        self._planes = [Bending(holding, combined, nodes, gamma_n) for holding in holdings]
        self._N_top = combined.total(lambda source: source.N)
        self._N = self._axial_forces(fittings)
        self._on_cap = self._N_top + combined.total(self._loads_at_top)
        self._on_cap_in_service = combined.total(lambda each: each.N + self._loads_at_top(each), True)
        self._loaded_along = bool(np.any(np.ptp(self._N, axis=-1)))
        twisting = holdings[1].without_twisting_supports()
        self._twisting = twisting and Bending(twisting, combined, nodes, gamma_n)
        self._point_loaded = any(source.at_levels for source in combined.sources)
        self._has_fittings = bool(fittings)
        self._for_any: Statics | None = None
        self.sample = self.of(sample)

    def of(self, section: Section) -> Statics:
        """Returns the forces and effective lengths of the column with one section, or with each of many."""
        if self._for_any:
            return self._for_any
        basis, names, cap = self._basis, self._combined.names, self._scheme.cap
        stiffness = (basis.code.E * section.Ix, basis.code.E * section.Iy)
        fittings, eccentricity = fitting_loads(self._scheme.fitted.fittings, section), cap_eccentricity(cap, section)
        if np.any(lifted := self._on_cap < 0):
            e_major, e_minor = map(np.where, (lifted, lifted), cap_eccentricity(cap, section, True), eccentricity)
            eccentricity = e_major, e_minor
        top_moments = [(e * self._on_cap, e * self._on_cap_in_service) for e in eccentricity]
        spans = [plane.holding.one_span and not plane.holding.sways for plane in reversed(self._planes)]
        major, minor = (
            plane.under(EI, moment, fittings, span)
            for plane, EI, moment, span in zip(self._planes, stiffness, top_moments, spans, strict=True)
        )
        N = self._N
        pressed = np.where(N.max(axis=-1) > 0, 1.0, -1.0) * np.abs(N).max(axis=-1)
        shears = (np.abs(bent.Q).max(axis=-1) for bent in (major, minor))
        mu = self._mu(0, stiffness[0], False), self._mu(1, stiffness[1], major.M_greatest > 0)
        tilt = basis.code.sway_imperfection(self._scheme.height)
        major_ends, minor_ends = (
            plane.ends(bent, pressed, EI, each, tilt)
            for plane, bent, each, EI in zip(self._planes, (major, minor), mu, stiffness, strict=True)
        )
        rules = tuple(self._sway_rules(major, minor))
        base = Forces(names, N[..., 0], major.M_base, minor.M_base, major.Q[..., 0], minor.Q[..., 0])
        statics = Statics(
            Forces(names, self._on_cap, major_ends.top, minor_ends.top, major.Q[..., -1], minor.Q[..., -1]),
            Forces(names, pressed, major.M_greatest, minor.M_greatest, *shears),
            replace(base, M_major=major_ends.base, M_minor=minor_ends.base),
            self._planes[0].plane(major, mu[0], major_ends),
            self._planes[1].plane(minor, mu[1], minor_ends, self._twist_length(section, stiffness[1])),
            rules,
            tuple(self._assumed(bool(rules))),
            Diagrams(self._levels, Forces(names, N, major.M, minor.M, major.Q, minor.Q)),
            base if basis.code.first_order_reactions else None,
            self._scheme.loads.names == ("",),
            self._point_loaded,
        )
        elastic = any(
            plane.holding.needs_analysis or (plane.holding.sways and (tilt or np.any(bent.own)))
            for plane, bent in zip(self._planes, (major, minor), strict=True)
        )
        if not (fittings or rules or elastic or any(map(np.any, eccentricity))):
            self._for_any = statics
        return statics

    def effective_lengths(self, section: Section) -> tuple[Values, Values]:
        """Returns μ in each plane. It is quicker than ``of``, since it finds no moments."""
        E, bent = self._basis.code.E, self.sample.shaft.M_major > 0
        return self._mu(0, E * section.Ix, False), self._mu(1, E * section.Iy, bent)

    def _loads_at_top(self, source: LoadSet) -> float:
        height = self._scheme.height
        return sum(load.N for load in source.at_levels if snapped(load.level, height) == height)

    def _axial_forces(self, fittings: Sequence[Applied]) -> Values:
        """Returns N at each level in each combination.

        Where fittings carry load, the first half of the combinations has the most of it and the second the least.
        """
        combined, scheme = self._combined, self._scheme
        upper = np.repeat(self._levels[1::2], 2)
        along = np.zeros((len(combined.sources), len(upper)))
        for row, source in zip(along, combined.sources, strict=True):
            row += source.w_axial * (scheme.height - self._levels)
            for load in source.at_levels:
                row += load.N * (upper <= snapped(load.level, scheme.height))
        N = self._N_top[:, None] + combined.design @ along
        for fitting in fittings:
            if np.any(fitting.N):
                force = float(np.max(fitting.N)) * self._basis.conditions.gamma_n
                other = -force if fitting.reversible else 0.0
                extremes = np.repeat([max(force, other), min(force, other)], len(N) // 2)
                N += extremes[:, None] * (upper <= snapped(fitting.level, scheme.height))
        return N

    def _mu(self, index: int, EI: Values, bent_across: Values) -> Values:
        plane = self._planes[index]
        if not self._loaded_along:
            return plane.mu(EI, None)
        graded = plane.mu(EI, self._N)
        # A short length that follows from where the compression lies says nothing of buckling under the moment.
        return np.where(bent_across, np.maximum(graded, plane.mu(EI, None)), graded)

    def _twist_length(self, section: Section, EI: Values) -> Values:
        """Returns the length for buckling by twist; zero for a hollow or two-branch shaft, or if twist is held."""
        scheme = self._scheme
        if not self._twisting or section.hollow or scheme.strut.asked.two_branches:
            return 0.0
        # A bar that only such supports keep upright twists as a cantilever does.
        mu = NAMED_MU["fixed-free"] if self._twisting.holding.is_mechanism else self._twisting.mu(EI, None)
        return mu * scheme.height

    def _sway_rules(self, *planes: Bent) -> Iterator[Rule]:
        scheme = self._scheme
        for axis, bent in zip(AXES, planes, strict=True):
            if bent.sway is not None:
                sway = given("f", bent.sway, "mm")
                limit = let("f_u", given("l", scheme.height, "mm") / given("n", scheme.sway_limit), "mm")
                values = {"sway": sway, "limit": limit}
                title = text("statics.sway", plane=text(f"common.plane.{axis}"))
                yield Rule(f"shaft.sway.{axis}", self._basis.code.sway_clause, sway, limit, values=values, title=title)

    def _assumed(self, checks_sway: bool) -> Iterator[Text]:
        scheme = self._scheme
        for plane in self._planes:
            holding = plane.holding
            analysed = holding.needs_analysis or self._loaded_along
            source = "given" if holding.given_mu else "analysed" if analysed else "named"
            yield text(f"statics.mu.{source}", held=holding.described())
        if self._twisting:
            yield text("statics.twisting")
        if self._combined.of_cases:
            yield self._basis.code.combination_note(len(self._combined.names))
        if self._point_loaded:
            yield text("statics.point_loads")
        if any(plane.holding.sways for plane in self._planes):
            yield text("statics.second_order", share=SECOND_ORDER_FROM)
            if tilt := self._basis.code.sway_imperfection(scheme.height):
                yield text("statics.tilt", ratio=round(1 / tilt))
        if any(source.plane(axis).stated.whole for source in self._combined.sources for axis in AXES):
            yield text("statics.whole_moment")
        if self._has_fittings:
            yield text("statics.fittings")
        if not checks_sway:
            yield text("statics.no_sway")
        else:
            yield text("statics.sway_service" if self._combined.of_cases else "statics.sway_design")
