"""The sections that pass as a shaft, lightest first."""

from collections.abc import Iterator

import numpy as np

from stanchion.calc.core.check import Rule, passing, worst_ratios
from stanchion.calc.core.formula import Values, given
from stanchion.calc.members.forces import Analyser
from stanchion.calc.members.strut.candidates import candidates
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.members.strut.rules import shaft_rules, strut_of
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.sections.section import Section, joined

_CASES_AT_ONCE = 20_000  # candidates × combinations; more only spills out of the processor's cache
_WORTH_A_PASS = 200  # the rules take as long for one candidate as for this many
_FEW_COMBINATIONS = 3
_MARGIN = 1.02  # φ has steps, and a length on springs is read between solutions


class ShaftSearch:
    def __init__(self, duty: StrutDuty, analysis: Analyser) -> None:
        basis = duty.basis
        self._duty, self._basis, self._analysis = duty, basis, analysis
        self._forces = analysis.sample.shaft
        self._strengths = basis.steel().strength_range()
        # No section carries more than its squash load.
        strength = basis.steel().greatest_strength() * basis.conditions.gamma_c
        self._least_area = float(np.max(np.abs(self._forces.N))) / strength

    def passing(self) -> Iterator[Section]:
        """Yields batches of sections that meet every rule of the shaft."""
        combinations = len(self._forces.combinations)
        size = max(_CASES_AT_ONCE // combinations, 1)
        for batch in self._promising():
            likely = batch.take(passing(self._under_extremes(batch))) if combinations > _FEW_COMBINATIONS else batch
            for start in range(0, len(likely), size):
                some = likely.take(slice(start, start + size))
                rules = shaft_rules(Stem.of(self._duty, some), self._analysis.of(some))
                if len(good := some.take(passing(rules))):
                    yield good

    def nearest_miss(self) -> Section:
        """Returns the section of an even sample that came closest to passing.

        Call it after a search that found nothing.
        """
        misses: list[tuple[float, Section]] = []
        for batch in candidates(self._duty, self._least_area):
            some = batch.take(slice(None, None, -(len(batch) // 2000 + 1)))
            ratios = _excess(self._under_extremes(some))
            misses.append((ratios.min(), some.one(int(np.argmin(ratios)))))
        return min(reversed(misses), key=lambda miss: miss[0])[1]

    def _promising(self) -> Iterator[Section]:
        waiting: list[Section] = []
        for batch in candidates(self._duty, self._least_area, self._within_bounds):
            waiting.append(batch)
            if sum(map(len, waiting)) >= _WORTH_A_PASS:
                yield joined(waiting)
                waiting = []
        if waiting:
            yield joined(waiting)

    def _within_bounds(self, shallow: Section, deep: Section) -> Values:
        """Returns the rows in which some welded I between ``shallow`` and ``deep`` may pass.

        This quick filter checks the walls and buckling under the greatest N, and never rejects a row that passes.

        The shallow one has the stockiest web and the greatest iy; the deep one the most area. On springs the stiffer
        section has the longer effective length.
        """
        basis, forces, case = self._basis, self._forces, int(np.argmax(self._forces.N))
        code, (weakest, strongest), hopeful = basis.code, self._strengths, np.arange(len(deep))
        if forces.N[case] <= 0 or not len(deep):
            return hopeful
        scale = self._duty.height * np.sqrt(strongest / code.E)

        def slenderness(mu: Values, area: Values, inertia: Values) -> Values:
            return np.atleast_2d(mu * np.ones_like(forces.N))[:, case, None] * scale * np.sqrt(area / inertia)

        mu_major, mu_minor = self._analysis.effective_lengths(deep)
        greatest = np.maximum(slenderness(mu_major, shallow.A, shallow.Ix), slenderness(mu_minor, deep.A, deep.Iy))
        web, outstand = code.loosest_walls(greatest, bool(np.any(forces.M_major) or np.any(forces.M_minor)))
        least, tw, tf = np.sqrt(weakest / code.E) / _MARGIN, shallow.tw, shallow.tf
        walls = ((shallow.h - 2 * tf) * least <= web * tw) & ((shallow.b - tw) * least <= 2 * outstand * tf)
        hopeful = hopeful[walls[:, 0]]
        minor = given("lambda_bar", slenderness(mu_minor, shallow.A, shallow.Iy)[hopeful])
        phi = code.phi(minor, given("R_y", strongest), self._duty.curve_minor or "c").value
        return hopeful[(_MARGIN * phi * deep.A[hopeful] * strongest * basis.conditions.gamma_c >= forces.N[case])[:, 0]]

    def _under_extremes(self, batch: Section) -> list[Rule]:
        strut = strut_of(Stem.of(self._duty, batch), self._analysis.of(batch)).under_extremes()
        return self._basis.code.strut_rules(strut)


def _excess(rules: list[Rule]) -> Values:
    """Adds up, for each candidate section, how far it is from passing each rule.

    Ratios are capped, so that a rule without a value still tells sections apart.
    """
    return sum(np.clip(worst_ratios([rule]), 1, 100) for rule in rules)
