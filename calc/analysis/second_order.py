"""Analysis of second order: axial forces act on the sway of the nodes (P-Δ) and on the bending of the bars (P-δ)."""

from collections.abc import Sequence

import numpy as np

from stanchion.calc.analysis.arrays import Array, summed
from stanchion.calc.analysis.errors import BadModel, Mechanism, NotSolved, Unstable
from stanchion.calc.analysis.first_order import LinearAnalysis
from stanchion.calc.analysis.frame import Frame
from stanchion.calc.analysis.freedoms import Blocks
from stanchion.calc.analysis.imperfections import initial_shape, tilted_arms, tilted_slips
from stanchion.calc.analysis.loads import Combination, Imperfection, LoadCase
from stanchion.calc.analysis.matrices import probe
from stanchion.calc.analysis.mesh import DIVISIONS
from stanchion.calc.analysis.softening import Softening, arm_softening, slip_softening
from stanchion.calc.analysis.solution import Solution, solution_of
from stanchion.calc.analysis.stability import Stability
from stanchion.calc.analysis.state import State, compression, force_scale
from stanchion.calc.analysis.ties import Ties
from stanchion.calc.wording import text

_ITERATIONS = 60
_TOLERANCE = 1e-6
_MARGIN = 2.0
"""The elements are made short enough for this multiple of the axial forces, since amplification magnifies errors."""
_PERFECT = Imperfection()


def second_order(
    frame: Frame,
    cases: Sequence[LoadCase],
    combinations: Sequence[Combination] = (),
    imperfection: Imperfection | Sequence[Imperfection] = _PERFECT,
    divisions: int = DIVISIONS,
) -> Solution:
    """Solve the deformed frame for each combination, or for each case if no combinations are given.

    Give one imperfection for all load rows, or one for each. Displacements are measured from the imperfect shape.
    """
    given = [imperfection] if isinstance(imperfection, Imperfection) else imperfection
    bowed = {bow.bar for each in given for bow in each.bows}
    least = np.array([DIVISIONS if bar.name in bowed else 1 for bar in frame.bars])
    linear = LinearAnalysis(frame, cases, combinations, divisions, least)
    # Strong tension crowds the bending towards the ends and the loads, so it needs short elements too.
    needed = linear.system.mesh.finer(
        _MARGIN * np.abs(compression(linear.loading, linear.state.forces)).max(axis=(1, 2))
    )
    if needed is not None:
        linear = LinearAnalysis(frame, cases, combinations, divisions, np.maximum(least, needed))
    names = linear.loading.rows.names
    shapes = [imperfection] * len(names) if isinstance(imperfection, Imperfection) else imperfection
    if len(shapes) != len(names):
        raise BadModel(text("analysis.bad.imperfections", given=len(shapes), needed=len(names)))
    if frame.warping:
        # The iteration softens only bending, and would not notice that the frame has buckled by twisting.
        stability = Stability(linear)
        for row, name in enumerate(names):
            if stability.modes(row, 1)[0][0] <= 1:
                raise Unstable(text("analysis.unstable", case=str(name)))
    rows = [_iterated(linear, row, shape) for row, shape in enumerate(shapes)]
    return solution_of(State(linear.loading, *(np.concatenate(parts, axis=-1) for parts in zip(*rows, strict=True))))


def _iterated(linear: LinearAnalysis, row: int, imperfection: Imperfection) -> tuple[Array, ...]:
    """Return the arrays of one row's ``State``, solving again until the axial forces and the slack bars stand."""
    system, loading, ties, own = linear.system, linear.loading, linear.ties, slice(row, row + 1)
    freedoms, name, axial = system.freedoms, loading.rows.names[row], slice(0, None, system.elements.width)
    initial, imposed = initial_shape(system, imperfection), loading.imposed(own)
    forces, moved, idle = linear.state.forces[..., own], linear.state.moved[:, own], linear.idle_ties(row)
    shifts = 2 if system.layout.frame.plane else 3
    unstable = Unstable(text("analysis.unstable", case=str(name)))
    for _ in range(_ITERATIONS):
        N = compression(loading, forces, own)[..., 0]
        softening, arms = Softening(system, N), [*arm_softening(system, forces), *slip_softening(system, forces)]
        stiffness = (ties.without(idle) if ties else system.elements.stiffness) - softening.matrices
        pushes = softening.pushes(initial)
        leaning = tilted_arms(system, imperfection, forces) + tilted_slips(system, imperfection, forces)
        further = pushes.copy()
        if ties:
            # A slack bar hands its weight to its ends, but not the force of its thermal expansion.
            further[ties.elements[idle], axial] += _locked_tension(linear, own)[idle] * np.array([[-1.0], [1.0]])
        loads = loading.on_unknowns(stiffness, own) + freedoms.gathered(further) + leaning + _times(arms, imposed)
        matrix = system.matrix(stiffness, [(index, -blocks) for index, blocks in arms])
        if not matrix.is_positive():
            if not (ties and idle.any()):
                raise unstable
            blocks, pushed = [freedoms.blocks(softening.matrices), *arms], freedoms.gathered(pushes) + leaning
            idle, moved = _sway_until_taut(linear, ties, row, idle, blocks, pushed, moved)
            continue
        try:
            moved = system.solve(matrix, loads) + imposed
        except Mechanism:
            raise unstable from None
        ends, former = freedoms.local(moved), forces
        forces = stiffness @ ends - loading.equivalent[..., own] - further
        arm_moments, slack = leaning + _times(arms, moved), np.zeros((len(system.layout.bars), 1), dtype=bool)
        scale = force_scale(loading, forces, own)
        noise = _TOLERANCE * scale[0]
        if ties:
            stretch = (ends[ties.elements, system.elements.width] - ends[ties.elements, 0])[:, 0]
            if_taut = ties.root**2 * stretch + _locked_tension(linear, own)[:, 0, 0]
            if (np.where(idle, if_taut, -if_taut) > noise).any():
                added = freedoms.gathered(softening.matrices @ ends + pushes) + arm_moments
                all_taut = (linear.tension[:, own] + ties.pulled.T @ added) * ties.root[:, None]
                tension = ties.scaled(all_taut, scale)[:, 0]
                idle = ties.idle(tension, ties.gaps(tension, name), name)
                continue
            slack[ties.bars, 0] = idle
        # The offsets carry the shear too, so with them every force must stand.
        if np.abs(forces - former)[:, : shifts if arms else 1].max() <= noise:
            return moved, ends, forces, slack, softening.moments(ends, initial), arm_moments
    raise NotSolved(text("analysis.unsolved.second_order", case=str(name)))


def _sway_until_taut(
    linear: LinearAnalysis, ties: Ties, row: int, idle: Array, softening: Sequence[Blocks], pushes: Array, moved: Array
) -> tuple[Array, Array]:
    """Let a frame that is unstable with its ``idle`` bars sway until others are idle. Return those, and the sway."""
    system, name = linear.system, linear.loading.rows.names[row]
    all_taut = linear.state.moved[:, [row]] + ties.pulled @ linear.gaps[:, [row]]
    # A perfect frame needs a nudge to leave its unstable balance.
    nudge = ties.pulled @ (probe(len(idle)) * idle)[:, None]
    moved = moved + nudge * 1e-3 * np.abs(moved).max() / max(np.abs(nudge).max(), 1e-300)
    for _ in range(_ITERATIONS):
        added = _times(softening, moved) + pushes
        tension = linear.tension[:, row] + (ties.pulled.T @ added)[:, 0]
        gaps = ties.gaps(tension, name)
        moved = all_taut + system.solve(linear.matrix, added) - ties.pulled @ gaps[:, None]
        if np.abs(moved).max() > system.layout.size:
            break
        if (idle & ~(now := ties.idle(tension, gaps, name))).any():
            return now, moved
    raise Unstable(text("analysis.unstable", case=str(name)))


def _locked_tension(linear: LinearAnalysis, row: slice) -> Array:
    """Return the mean tension in each tension-only bar if its ends could not move, shaped (bars, 1, 1)."""
    locked = -compression(linear.loading, -linear.loading.equivalent[..., row], row)
    tension: Array = locked[linear.system.mesh.is_tie].mean(axis=1, keepdims=True)
    return tension


def _times(blocks: Sequence[Blocks], moved: Array) -> Array:
    product = np.zeros_like(moved)
    for index, matrices in blocks:
        product += summed(index, matrices @ moved[index], len(moved))
    return product
