"""Branch, spacing and lattice, sought together for the least mass.

Every branch at every spacing is first tried with a lattice that is perfectly stiff and costs the least that one can.
That ranks the branches. In that order they get real lattices, until no later one can be lighter.
"""

import heapq
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Values, element, given
from stanchion.calc.core.search import HOPELESS, excess_of, worst
from stanchion.calc.members.built_up.battens import Battens
from stanchion.calc.members.built_up.choices import (
    DEFAULT_SPACING_MAX,
    LEAST_SLOPE,
    any_branch,
    branch_batches,
    lattices,
    least_spacing,
    one_angle,
    spacings,
)
from stanchion.calc.members.built_up.lacing import Lacing
from stanchion.calc.members.built_up.lattice import Lattice
from stanchion.calc.members.built_up.loaded_pair import LatticeStretch, LoadedPair, loaded_pair
from stanchion.calc.members.built_up.rules import (
    branch_rules,
    branch_strut,
    free_axis,
    gap_rule,
    material_axis,
    shaft_rules,
    sway_rules,
)
from stanchion.calc.members.forces import Analyser, Statics
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.sections.pair import Pair, pair_of
from stanchion.calc.sections.section import Section, welded_i

_WIDER = np.array([0, 1, 2, 3, 4, 6, 8, 11, 15, 20, 26, 33])  # steps of spacing beyond the least that might do
_RESERVE = 1.25
_RIVALS = 5  # branches that get a lattice while a whole shaft waits
_TRIES_IN_A_ROW, _STRIDE = 12, 1.04
_WELDED_SLICE, _WELDED_RANGE = 1.02, 1.6


@dataclass(frozen=True, order=True)
class Option:
    excess: float
    """How far the shaft misses its rules; zero if it passes."""
    cost: float
    pair: Pair = field(compare=False)


class JointHints(NamedTuple):
    """What the search must know of the cap, the base and the splices before they are sized."""

    stretch: Callable[[LoadedPair], LatticeStretch]
    """Guesses the stretch that the joints leave to the lattice in the longest dispatch mark."""
    may_fit: Callable[[Stem, Statics], Values]
    """Filters branches quickly. It never rejects one that can be given its joints."""


class BranchSearch:
    def __init__(self, duty: StrutDuty, analysis: Analyser, joints: JointHints, least_panels: int) -> None:
        self._duty, self._basis, self._analysis = duty, duty.basis, analysis
        self._joints, self._least_panels = joints, least_panels
        self._toes_out = duty.asked.toes == "out"
        self._sample = any_branch(duty)
        self._misses: list[Option] = []
        self.strided = False
        """Whether the search has passed over any branch in a stride of area."""
        self.promising = False
        """Whether any branch has met the rules that no lattice can mend."""

    def options(self, strides: bool = True) -> Iterator[Pair]:
        """Yields the pairs of branches whose shaft passes, roughly the lightest first. ``strides`` may skip some."""
        waiting: list[Option] = []
        rivals = tried = 0
        area = 0.0
        for bound, branch, some in self._ranked_branches():
            while waiting and (waiting[0].cost <= bound or rivals >= _RIVALS):
                rivals = 0
                yield heapq.heappop(waiting).pair
            if strides and tried >= _TRIES_IN_A_ROW and branch.A < area * _STRIDE:
                self.strided = True
                continue
            tried, rivals, area = tried + 1, rivals + bool(waiting), branch.A
            best, *others = self._with_lattices(branch, some)
            self._misses.append(best)
            for option in _with_reserves(best, others):
                heapq.heappush(waiting, option)
        yield from (option.pair for option in sorted(waiting))

    def nearest_miss(self) -> Pair:
        """Returns the pair that came closest to passing. Call it after a search that found nothing."""
        return min(self._misses).pair

    def _loaded(self, branch: Section, spacing: Values) -> tuple[LoadedPair, Statics]:
        pair = pair_of(branch, spacing, self._toes_out)
        statics = self._analysis.of(pair)
        loaded = loaded_pair(Stem.of(self._duty, branch), pair, statics)
        return replace(loaded, whole=loaded.whole.under(_governing_combinations(loaded))), statics

    def _ranked_branches(self) -> Iterator[tuple[float, Section, Values]]:
        """Yields branches with a bound on their cost and the spacings worth trying.

        If none may pass, yields the nearest.
        """
        nearest: list[tuple[float, Section]] = []
        found = False
        for batch in self._promising_branches(nearest):
            options = np.broadcast_to(spacings(self._duty, batch), (len(spacings(self._duty, batch)), len(batch), 1))
            rows = np.tile(np.arange(len(batch)), len(options))
            loaded, statics = self._loaded(batch.take(rows), options.reshape(-1, 1))
            missed = np.broadcast_to(
                excess_of([*_ideal_rules(loaded), *self._node_rules(loaded), *statics.rules]), (len(rows), 1)
            )
            missed = missed.reshape(len(options), -1)
            costs = np.where(missed == 0, _least_cost(loaded).reshape(missed.shape), np.inf)
            row = int(np.argmin(missed.min(axis=0)))
            nearest.append((float(missed[:, row].min()) - HOPELESS**2, batch.one(row)))
            for row in map(int, np.argsort(costs.min(axis=0), kind="stable")):
                if np.isfinite(bound := costs[:, row].min()):
                    steps = np.minimum(np.argmin(costs[:, row]) + _WIDER, len(options) - 1)
                    found = True
                    yield float(bound), batch.one(row), np.unique(options[steps, row])
        if not found:
            branch = min(nearest, key=lambda miss: miss[0])[1]
            yield np.inf, branch, np.unique(spacings(self._duty, branch)[::-4])

    def _promising_branches(self, nearest: list[tuple[float, Section]]) -> Iterator[Section]:
        """Yields the branches that may pass at their widest spacing.

        Of welded ones it keeps the stiffest of each area.
        """
        basis = self._basis
        N = float(np.max(np.abs(self._analysis.of(pair_of(self._sample, 1000.0)).shaft.N)))
        gathered: list[Section] = []
        for batch in branch_batches(self._duty, N / (2 * basis.steel().greatest_strength() * basis.conditions.gamma_c)):
            loaded, statics = self._loaded(batch, self._widest(batch))
            missed = np.ravel(
                excess_of(_ideal_rules(loaded)) + ~self._joints.may_fit(loaded.stem, statics) + 0 * batch.A
            )
            nearest.append((float(missed.min()), batch.one(int(np.argmin(missed)))))
            if len(kept := batch.take(missed == 0)):
                self.promising = True
                gathered.append(
                    _stiffest_of_each_area(self._loaded(kept, self._widest(kept))[0])
                    if batch.shape == "welded-i"
                    else kept
                )
            if gathered and batch.A[-1, 0] > gathered[0].A[0, 0] * _WELDED_RANGE ** (0.2 + np.any(loaded.My.value)):
                yield _joined(gathered)
                gathered = []
        if gathered:
            yield _joined(gathered)

    def _node_rules(self, loaded: LoadedPair) -> Iterator[Rule]:
        """Yields the rules of a branch in the shortest panels that the search would give it, and at its ends."""
        asked, code, gamma, stretch = (
            loaded.asked,
            loaded.basis.code,
            loaded.basis.gamma_c,
            self._joints.stretch(loaded),
        )
        share = np.tan(LEAST_SLOPE) * (2 if asked.struts is False else 1) if asked.type == "laced" else 0.25
        length = (
            0.0 if asked.panels or asked.pitch else 0.8 * np.minimum(share * loaded.pair.spacing, stretch.length / 7)
        )
        slenderness = loaded.reduced("lambda_bar_b", given("l_1", length + 50, "mm") / loaded.i_b)
        phi = code.phi(slenderness, loaded.Ry, code.curve(loaded.stem.section, "minor"))
        yield loaded.rule("branch.minor", "7.1.3", loaded.pressed, phi * loaded.A_ef / 2 * loaded.Ry * gamma)
        bent = (
            loaded.whole.minor.Q
            / 2
            * 0.8
            * stretch.stub
            * np.maximum(loaded.pair.inner, loaded.pair.outer)
            / loaded.I_b
        )
        yield loaded.rule("branch.end", "9.1.1", loaded.pressed / loaded.A_b + bent, loaded.Ry * gamma)

    def _widest(self, branches: Section) -> Values:
        asked = self._duty.asked
        return asked.spacing or np.maximum(
            asked.spacing_max or DEFAULT_SPACING_MAX, least_spacing(self._duty, branches)
        )

    def _with_lattices(self, branch: Section, some: Values) -> list[Option]:
        """Returns the branch with its best lattice at each of these spacings, the best option first."""
        loaded, statics = self._loaded(branch, some.reshape(-1, 1))
        stretch, found = self._joints.stretch(loaded), []
        for lattice in lattices(loaded, stretch, self._least_panels):
            missed, cost = (
                each.reshape(-1, len(some)) for each in _excess_and_cost(lattice, statics, self._least_panels)
            )
            best = np.lexsort((cost, missed), axis=0)[0], np.arange(len(some))
            found.append(list(zip(missed[best], cost[best], strict=True)))
            if not missed[best].any():
                break
        ends = np.ravel(_least_cost(loaded, lattice=False))
        return sorted(
            Option(float(missed), float(cost + rest), pair_of(branch, float(spacing), self._toes_out))
            for (missed, cost), rest, spacing in zip(map(min, zip(*found, strict=True)), ends, some, strict=True)
        )


def best_lattice(loaded: LoadedPair, stretch: LatticeStretch, statics: Statics, least_panels: int) -> Lattice:
    """Returns the lightest lattice that passes on a single pair of branches, or else the one that misses by least."""
    found = []
    for many in lattices(loaded, stretch, least_panels):
        missed, cost = _excess_and_cost(many, statics, least_panels)
        row = int(np.lexsort((cost.ravel(), missed.ravel()))[0])
        found.append((missed.flat[row], cost.flat[row], many, tuple(map(int, np.unravel_index(row, cost.shape)))))
    *_, many, index = min(found, key=lambda each: each[:2])
    one = replace(many, panels=int(element(many.panels, index)), thickness=element(many.thickness, index))
    if isinstance(one, Lacing):
        return replace(one, angle=one_angle(str(np.broadcast_to(one.angle.section.name, cost.shape)[index])))
    assert isinstance(one, Battens)
    return replace(one, depth=element(one.depth, index))


def _with_reserves(best: Option, others: list[Option]) -> list[Option]:
    """Returns the best option and up to two wider ones, in case the best has no room for its bases or splices."""
    chosen = [] if best.excess else [best]
    for option in others:
        if chosen and not option.excess and option.pair.spacing >= _RESERVE * chosen[-1].pair.spacing:
            chosen.append(option)
    return chosen[:3]


def _excess_and_cost(lattice: Lattice, statics: Statics, least_panels: int) -> tuple[Values, Values]:
    """Returns the excess and the cost of each of many lattices, both as arrays with four axes."""
    loaded = lattice.loaded
    if statics.rules and np.shape(loaded.whole.N) != np.shape(statics.shaft.N):
        # Sway is checked under every combination, not only under those that decide the strength.
        whole = replace(lattice, loaded=loaded_pair(loaded.stem, loaded.pair, statics))
    else:
        whole = lattice
    missed = excess_of([*shaft_rules(lattice), *sway_rules(whole, statics)]) + (lattice.panels < least_panels)
    first, second, _ = np.broadcast_arrays(
        missed, worst(lattice.cost), np.zeros((1, 1, np.size(loaded.pair.spacing), 1))
    )
    return first, second


def _governing_combinations(loaded: LoadedPair) -> list[int]:
    """Returns the few combinations that most likely decide."""
    whole = loaded.whole
    forces = np.broadcast_arrays(whole.N, whole.major.M, whole.minor.M, whole.minor.Q, whole.major.Q)
    N, Mx, My, *shears = (np.reshape(force, (-1, force.shape[-1]))[0] for force in forces)
    measures = [N, N + My / 150, N + My / 600, N + Mx / 100 + My / 300, N + Mx / 40, My / 300 - N]
    return sorted({int(np.argmax(each)) for each in (*measures, *shears) if np.max(each) > 0} or {0})


def _ideal_rules(loaded: LoadedPair) -> list[Rule]:
    """Returns the rules that no lattice can mend. The walls get the highest limits that any lattice would bring."""
    laced, basis = loaded.asked.type == "laced", loaded.basis
    unit, limit = loaded.code.branch_limit(laced, 1 / loaded.i_b, loaded.reduced("lambda_bar_b", 1 / loaded.i_b))
    strut = branch_strut(loaded, given("l_1", limit.value / unit.value, "mm"), 0.0)
    free_of_nodes = ("strength", "major", "in_plane", "web", "flange", "unstiffened")
    lambda_bar = loaded.reduced("lambda_bar_ef", loaded.lambda_y)
    phi = basis.code.phi(lambda_bar, loaded.Ry, loaded.stem.duty.curve_minor or "b")
    material = material_axis(loaded)
    limit = loaded.code.limit_slenderness(material.ratios())
    return [
        *(rule for rule in branch_rules(loaded, strut) if rule.id.rpartition(".")[2] in free_of_nodes),
        material,
        *free_axis(loaded, loaded.lambda_y, lambda_bar, phi, loaded.Ry),
        *(loaded.rule("slenderness", "10.4.1", each, limit) for each in (loaded.lambda_x, loaded.lambda_y)),
        loaded.rule("branch.tension", "9.1.1", loaded.pulled / loaded.A_b, loaded.Ry * basis.gamma_c),
        gap_rule(loaded),
    ]


def _least_cost(loaded: LoadedPair, lattice: bool = True) -> Values:
    """Returns the volume of the branches, of what cap, base and diaphragms grow by with the spacing, and of a light
    lattice."""
    pair, height = loaded.pair, loaded.stem.duty.height
    volume = pair.A * height + pair.b * (15_000 + 70 * (pair.h + 100))
    return volume + lattice * height * (1000 if loaded.asked.type == "laced" else 400)


def _stiffest_of_each_area(loaded: LoadedPair) -> Section:
    """Keeps the stiffest few welded branches of each area. It prefers those whose walls are stable at any pitch."""
    sections, rows = loaded.stem.section, []
    rules = branch_rules(loaded, branch_strut(loaded, given("l_1", 100.0, "mm"), 0.0))
    doubtful = (
        np.ravel(excess_of(rule for rule in rules if rule.id in ("shaft.web", "shaft.flange")) + 0 * sections.A) > 0
    )
    slices = np.floor(np.log(sections.A[:, 0]) / np.log(_WELDED_SLICE))
    for measure in (sections.Iy, sections.Ix * sections.Iy):
        order = np.lexsort((-measure[:, 0], doubtful, slices))
        rows.append(order[np.unique(slices[order], return_index=True)[1]])
    return sections.take(np.unique(np.concatenate(rows)))


def _joined(batches: list[Section]) -> Section:
    if len(batches) == 1:
        return batches[0]
    return welded_i(*(np.concatenate([getattr(each, size) for each in batches]) for size in ("h", "b", "tw", "tf")))
