"""Analysis of first order: equilibrium of the undeformed frame, for all load rows on one factorisation."""

from collections.abc import Sequence

import numpy as np

from stanchion.calc.analysis.arrays import Array
from stanchion.calc.analysis.frame import Frame
from stanchion.calc.analysis.layout import Layout
from stanchion.calc.analysis.loading import Loading, places_to_cut
from stanchion.calc.analysis.loads import Combination, LoadCase
from stanchion.calc.analysis.mesh import Mesh
from stanchion.calc.analysis.solution import Solution, solution_of
from stanchion.calc.analysis.state import State, compression, force_scale
from stanchion.calc.analysis.system import System
from stanchion.calc.analysis.ties import Ties


def first_order(frame: Frame, cases: Sequence[LoadCase], combinations: Sequence[Combination] = ()) -> Solution:
    """Solve the frame for each combination, or for each case if no combinations are given."""
    return solution_of(LinearAnalysis(frame, cases, combinations).state)


class LinearAnalysis:
    """A solution of first order, with what second order and buckling need to go on from it.

    Without ``divisions`` a bar is one element wherever that is exact. ``least`` is that of ``Mesh``.
    """

    def __init__(
        self,
        frame: Frame,
        cases: Sequence[LoadCase],
        combinations: Sequence[Combination],
        divisions: int | None = None,
        least: Array | int = 1,
    ) -> None:
        layout = Layout(frame)
        marks = places_to_cut(layout, cases) if frame.warping or divisions is not None else {}
        self.system = system = System(Mesh(layout, 1 if divisions is None else divisions, marks, least))
        self.loading = loading = Loading(system, cases, combinations)
        self.ties = ties = Ties(system) if layout.tension_only.any() else None
        stiffness, rows = system.elements.stiffness, len(loading.rows)
        self.matrix, loads = system.matrix(stiffness), loading.on_unknowns(stiffness)
        trial = system.trial_forces()
        solved = system.solve(self.matrix, np.concatenate([loads, *([ties.pulls] if ties else []), trial], axis=1))
        system.check_swinging(solved[:, -1:], trial)
        system.check_truss_nodes(solved[:, :rows], loads)
        moved = solved[:, :rows] + loading.imposed()
        ends = system.freedoms.local(moved)
        forces, slack = stiffness @ ends - loading.equivalent, np.zeros((len(layout.bars), rows), dtype=bool)
        if ties:
            ties.learn(solved[:, rows:-1])
            tension = -compression(loading, forces)[ties.elements].mean(axis=1)
            self.tension = ties.scaled(tension, force_scale(loading, forces))
            """The tension-only bars would have these tensions, in the terms of ``Ties``, if none went slack."""
            self.gaps = np.array([*map(ties.gaps, self.tension.T, loading.rows.names)]).T
            moved -= ties.pulled @ self.gaps
            ends = system.freedoms.local(moved)
            forces, slack[ties.bars] = stiffness @ ends - loading.equivalent, self.gaps > 0
            forces[ties.elements, 0] -= ties.root[:, None] * self.gaps
            forces[ties.elements, system.elements.width] += ties.root[:, None] * self.gaps
        self.state = State(loading, moved, ends, forces, slack)

    def idle_ties(self, row: int, crosses_act: bool = False) -> Array:
        """Tell which tension-only bars add no stiffness in a load row. One bar of a barely slack cross may act."""
        if not self.ties:
            return np.zeros(0, dtype=bool)
        idle = self.ties.idle(self.tension[:, row], self.gaps[:, row], self.loading.rows.names[row])
        return self.ties.with_crosses_acting(idle, self.gaps[:, row]) if crosses_act else idle
