"""Branch, spacing and lattice, sought together for the least mass.

Every branch at every spacing is first tried with a lattice that is perfectly stiff and costs the least that one can.
That ranks the branches. In that order they get real lattices, until no later one can be lighter.
"""

import heapq
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Values, element, given
from stanchion.calc.core.search import HOPELESS, excess_of, worst
from stanchion.calc.joints.cap.bridging import bridge_may_fit
from stanchion.calc.members.built_up.battens import Battens
from stanchion.calc.members.built_up.choices import (
    DEFAULT_SPACING_MAX,
    LEAST_SLOPE,
    branch_batches,
    lattices,
    least_spacing,
    one_angle,
    spacings,
)
from stanchion.calc.members.built_up.lacing import Lacing
from stanchion.calc.members.built_up.lattice import Lattice
from stanchion.calc.members.built_up.loaded_pair import Frame, Room, frame_of
from stanchion.calc.members.built_up.rules import (
    branch_rules,
    branch_strut,
    free_axis,
    gap_rule,
    material_axis,
    shaft_rules,
    sway_rules,
)
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.stem import Stem
from stanchion.calc.sections.pair import Pair, pair_of
from stanchion.calc.sections.section import Section, welded_i
from stanchion.calc.structures.column.statics.analysis import Analysis

_WIDER = np.array([0, 1, 2, 3, 4, 6, 8, 11, 15, 20, 26, 33])  # steps of spacing beyond the least that might do
_RESERVE = 1.25
_RIVALS = 5  # branches that get a lattice while a whole shaft waits
_TRIES_IN_A_ROW, _STRIDE = 12, 1.04
_WELDED_SLICE, _WELDED_RANGE = 1.02, 1.6


@dataclass(frozen=True, order=True)
class Option:
    excess: float
    """Zero if it passes."""
    cost: float
    pair: Pair = field(compare=False)


class BranchSearch:
    def __init__(self, basis: Basis, room_of: Callable[[Frame], Room], least_panels: int) -> None:
        """``room_of`` guesses the longest dispatch mark's, before base and cap are sized."""
        self._basis, self._room_of, self._least_panels = basis, room_of, least_panels
        self._toes_out = basis.column.section.toes == "out"
        self._sample = next(branch_batches(basis)).one(0)
        self.analysis = Analysis(basis, self._sample)
        self._misses: list[Option] = []

    def options(self) -> Iterator[Pair]:
        """Those whose shaft passes, about the lightest first."""
        waiting: list[Option] = []
        rivals = tried = 0
        area = 0.0
        for bound, branch, some in self._ranked():
            while waiting and (waiting[0].cost <= bound or rivals >= _RIVALS):
                rivals = 0
                yield heapq.heappop(waiting).pair
            if tried >= _TRIES_IN_A_ROW and branch.A < area * _STRIDE:
                continue
            tried, rivals, area = tried + 1, rivals + bool(waiting), branch.A
            best, *others = self._fitted(branch, some)
            self._misses.append(best)
            for option in _with_reserves(best, others):
                heapq.heappush(waiting, option)
        yield from (option.pair for option in sorted(waiting))

    def nearest_miss(self) -> Pair:
        """After a search that found nothing."""
        return min(self._misses).pair

    def _frame(self, branch: Section, spacing: Values) -> tuple[Frame, Statics]:
        pair = pair_of(branch, spacing, self._toes_out)
        statics = self.analysis.of(pair)
        frame = frame_of(Stem(self._basis, branch), pair, statics)
        return replace(frame, whole=frame.whole.under(_deciding(frame))), statics

    def _ranked(self) -> Iterator[tuple[float, Section, Values]]:
        """Branches with a bound on their cost and the spacings worth trying. If none may do, the nearest."""
        nearest: list[tuple[float, Section]] = []
        found = False
        for batch in self._likely(nearest):
            options = np.broadcast_to(spacings(self._basis, batch), (len(spacings(self._basis, batch)), len(batch), 1))
            rows = np.tile(np.arange(len(batch)), len(options))
            frame, statics = self._frame(batch.take(rows), options.reshape(-1, 1))
            missed = np.broadcast_to(
                excess_of([*_ideal_rules(frame), *self._node_rules(frame), *statics.rules]), (len(rows), 1)
            )
            missed = missed.reshape(len(options), -1)
            costs = np.where(missed == 0, _bound(frame).reshape(missed.shape), np.inf)
            row = int(np.argmin(missed.min(axis=0)))
            nearest.append((float(missed[:, row].min()) - HOPELESS**2, batch.one(row)))
            for row in map(int, np.argsort(costs.min(axis=0), kind="stable")):
                if np.isfinite(bound := costs[:, row].min()):
                    steps = np.minimum(np.argmin(costs[:, row]) + _WIDER, len(options) - 1)
                    found = True
                    yield float(bound), batch.one(row), np.unique(options[steps, row])
        if not found:
            branch = min(nearest, key=lambda miss: miss[0])[1]
            yield np.inf, branch, np.unique(spacings(self._basis, branch)[::-4])

    def _likely(self, nearest: list[tuple[float, Section]]) -> Iterator[Section]:
        """Branches that may do at their widest spacing. Of welded ones, the stiffest few of each area."""
        basis = self._basis
        N = float(np.max(np.abs(self.analysis.of(pair_of(self._sample, 1000.0)).shaft.N)))
        gathered: list[Section] = []
        for batch in branch_batches(basis, N / (2 * basis.steel().greatest_strength() * basis.column.gamma_c)):
            frame, statics = self._frame(batch, self._widest(batch))
            missed = np.ravel(excess_of(_ideal_rules(frame)) + ~bridge_may_fit(frame.stem, statics) + 0 * batch.A)
            nearest.append((float(missed.min()), batch.one(int(np.argmin(missed)))))
            if len(kept := batch.take(missed == 0)):
                gathered.append(
                    _thinned(self._frame(kept, self._widest(kept))[0]) if batch.shape == "welded-i" else kept
                )
            if gathered and batch.A[-1, 0] > gathered[0].A[0, 0] * _WELDED_RANGE ** (0.2 + np.any(frame.My.value)):
                yield _joined(gathered)
                gathered = []
        if gathered:
            yield _joined(gathered)

    def _node_rules(self, frame: Frame) -> Iterator[Rule]:
        """Of a branch in the shortest panels that the search would give it, and at its ends."""
        asked, code, gamma, room = frame.asked, frame.basis.code, frame.basis.gamma_c, self._room_of(frame)
        share = np.tan(LEAST_SLOPE) * (2 if asked.struts is False else 1) if asked.type == "laced" else 0.25
        length = 0.0 if asked.panels or asked.pitch else 0.8 * np.minimum(share * frame.pair.spacing, room.length / 7)
        slenderness = frame.reduced("lambda_bar_b", given("l_1", length + 50, "mm") / frame.i_b)
        phi = code.phi(slenderness, frame.Ry, code.curve(frame.stem.section, "minor"))
        yield frame.rule("branch.minor", "7.1.3", frame.pressed, phi * frame.A_ef / 2 * frame.Ry * gamma)
        bent = frame.whole.minor.Q / 2 * 0.8 * room.stub * np.maximum(frame.pair.inner, frame.pair.outer) / frame.I_b
        yield frame.rule("branch.end", "9.1.1", frame.pressed / frame.A_b + bent, frame.Ry * gamma)

    def _widest(self, branches: Section) -> Values:
        asked = self._basis.column.section
        return asked.spacing or np.maximum(
            asked.spacing_max or DEFAULT_SPACING_MAX, least_spacing(self._basis, branches)
        )

    def _fitted(self, branch: Section, some: Values) -> list[Option]:
        """At each of these spacings, with its best lattice; the best first."""
        frame, statics = self._frame(branch, some.reshape(-1, 1))
        room, found = self._room_of(frame), []
        for lattice in lattices(frame, room, self._least_panels):
            missed, cost = (each.reshape(-1, len(some)) for each in _weighed(lattice, statics, self._least_panels))
            best = np.lexsort((cost, missed), axis=0)[0], np.arange(len(some))
            found.append(list(zip(missed[best], cost[best], strict=True)))
            if not missed[best].any():
                break
        ends = np.ravel(_bound(frame, lattice=False))
        return sorted(
            Option(float(missed), float(cost + rest), pair_of(branch, float(spacing), self._toes_out))
            for (missed, cost), rest, spacing in zip(map(min, zip(*found, strict=True)), ends, some, strict=True)
        )


def best_lattice(frame: Frame, room: Room, statics: Statics, least_panels: int) -> Lattice:
    """For a single pair of branches: the lightest that passes, or else the one that misses by least."""
    found = []
    for many in lattices(frame, room, least_panels):
        missed, cost = _weighed(many, statics, least_panels)
        row = int(np.lexsort((cost.ravel(), missed.ravel()))[0])
        found.append((missed.flat[row], cost.flat[row], many, tuple(map(int, np.unravel_index(row, cost.shape)))))
    *_, many, index = min(found, key=lambda each: each[:2])
    one = replace(many, panels=int(element(many.panels, index)), thickness=element(many.thickness, index))
    if isinstance(one, Lacing):
        return replace(one, angle=one_angle(str(np.broadcast_to(one.angle.section.name, cost.shape)[index])))
    assert isinstance(one, Battens)
    return replace(one, depth=element(one.depth, index))


def _with_reserves(best: Option, others: list[Option]) -> list[Option]:
    """Wider ones stand by, should the best have no room for its bases or its splices."""
    chosen = [] if best.excess else [best]
    for option in others:
        if chosen and not option.excess and option.pair.spacing >= _RESERVE * chosen[-1].pair.spacing:
            chosen.append(option)
    return chosen[:3]


def _weighed(lattice: Lattice, statics: Statics, least_panels: int) -> tuple[Values, Values]:
    """The excess and the cost of each of many, both with four axes."""
    frame = lattice.frame
    if statics.rules and np.shape(frame.whole.N) != np.shape(statics.shaft.N):
        # Sway is of every combination, and its stiffness of none.
        whole = replace(lattice, frame=frame_of(frame.stem, frame.pair, statics))
    else:
        whole = lattice
    missed = excess_of([*shaft_rules(lattice), *sway_rules(whole, statics)]) + (lattice.panels < least_panels)
    first, second, _ = np.broadcast_arrays(
        missed, worst(lattice.cost), np.zeros((1, 1, np.size(frame.pair.spacing), 1))
    )
    return first, second


def _deciding(frame: Frame) -> list[int]:
    """The few combinations that most likely decide."""
    whole = frame.whole
    forces = np.broadcast_arrays(whole.N, whole.major.M, whole.minor.M, whole.minor.Q, whole.major.Q)
    N, Mx, My, *shears = (np.reshape(force, (-1, force.shape[-1]))[0] for force in forces)
    measures = [N, N + My / 150, N + My / 600, N + Mx / 100 + My / 300, N + Mx / 40, My / 300 - N]
    return sorted({int(np.argmax(each)) for each in (*measures, *shears) if np.max(each) > 0} or {0})


def _ideal_rules(frame: Frame) -> list[Rule]:
    """What no lattice can mend. The walls are given the highest limits that any would bring."""
    laced, basis = frame.asked.type == "laced", frame.basis
    unit, limit = frame.code.branch_limit(laced, 1 / frame.i_b, frame.reduced("lambda_bar_b", 1 / frame.i_b))
    strut = branch_strut(frame, given("l_1", limit.value / unit.value, "mm"), 0.0)
    free_of_nodes = ("strength", "major", "in_plane", "web", "flange", "unstiffened")
    lambda_bar = frame.reduced("lambda_bar_ef", frame.lambda_y)
    phi = basis.code.phi(lambda_bar, frame.Ry, basis.column.curve_minor or "b")
    material = material_axis(frame)
    limit = frame.code.limit_slenderness(material.ratios())
    return [
        *(rule for rule in branch_rules(frame, strut) if rule.id.rpartition(".")[2] in free_of_nodes),
        material,
        *free_axis(frame, frame.lambda_y, lambda_bar, phi, frame.Ry),
        *(frame.rule("slenderness", "10.4.1", each, limit) for each in (frame.lambda_x, frame.lambda_y)),
        frame.rule("branch.tension", "9.1.1", frame.pulled / frame.A_b, frame.Ry * basis.gamma_c),
        gap_rule(frame),
    ]


def _bound(frame: Frame, lattice: bool = True) -> Values:
    """The volume of the branches, of what cap, base and diaphragms grow by with the spacing, and of a light lattice."""
    pair, height = frame.pair, frame.basis.column.height
    volume = pair.A * height + pair.b * (15_000 + 70 * (pair.h + 100))
    return volume + lattice * height * (1000 if frame.asked.type == "laced" else 400)


def _thinned(frame: Frame) -> Section:
    """First choice are those whose walls are stable however short the panels turn out."""
    sections, rows = frame.stem.section, []
    rules = branch_rules(frame, branch_strut(frame, given("l_1", 100.0, "mm"), 0.0))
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
