"""Load cases and combinations, checked and turned into arrays.

A load row is one thing to solve for: a combination, or a case if no combinations are given. It is the last axis here.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from stanchion.calc.analysis.arrays import Array
from stanchion.calc.analysis.bar_loads import BarLoads
from stanchion.calc.analysis.errors import BadModel
from stanchion.calc.analysis.layout import Layout, Names
from stanchion.calc.analysis.loads import (
    Combination,
    LoadCase,
    NodeLoad,
    PointLoad,
    Settlement,
    SpreadLoad,
    Temperature,
)
from stanchion.calc.analysis.system import System
from stanchion.calc.wording import text


def point_load_places(layout: Layout, cases: Sequence[LoadCase]) -> dict[int, list[float]]:
    """Return the places of the point loads on each bar that has some, by the bar's number."""
    places: dict[int, list[float]] = {}
    for load in (load for case in cases for load in case.loads if isinstance(load, PointLoad)):
        places.setdefault(layout.bars.number(load.bar), []).append(load.at)
    return places


def places_to_cut(layout: Layout, cases: Sequence[LoadCase]) -> dict[int, list[float]]:
    """Return the places of the point loads and, with warping, of the ends of the spread loads that twist a bar."""
    places = point_load_places(layout, cases)
    for load in (load for case in cases for load in case.loads if layout.frame.warping):
        if isinstance(load, SpreadLoad) and (load.torque or load.torque_end or load.height):
            places.setdefault(layout.bars.number(load.bar), []).extend((load.start, load.end or 0.0))
    return places


class Loading:
    """The loads on the unknowns and on the elements of a system."""

    def __init__(self, system: System, cases: Sequence[LoadCase], combinations: Sequence[Combination]) -> None:
        if not cases:
            raise BadModel(text("analysis.bad.no_cases"))
        self.system, self.cases, mesh = system, cases, system.mesh
        self.rows, self._factors = _rows(cases, combinations)
        kinds: dict[type, list[Any]] = {kind: [] for kind in (NodeLoad, PointLoad, SpreadLoad, Settlement, Temperature)}
        for number, case in enumerate(cases):
            for load in case.loads:
                if type(load) not in kinds:
                    raise BadModel(text("analysis.bad.not_a_load", case=str(case.name), kind=type(load).__name__))
                kinds[type(load)].append((number, load))
        self.on_nodes, self.settled = self._at_nodes(kinds[NodeLoad]), self._at_nodes(kinds[Settlement], ground=True)
        self.on_bars = BarLoads(mesh, kinds[PointLoad], kinds[SpreadLoad], self._factors)
        self.totals = self.on_bars.integrals(np.arange(len(mesh)), mesh.length)
        """These are the integrals of the loads over each whole element."""
        self.drift = np.zeros((len(mesh), 2 * system.elements.width, len(self.rows)))
        """The loads move an element's ends this much if its start has no displacement and no force."""
        self.equivalent = self._of_bar_loads() if len(self.on_bars.value) else np.zeros_like(self.drift)
        """An element whose ends are held puts these forces on them."""
        if kinds[Temperature]:
            self.equivalent += system.elements.stiffness @ self._expansion(kinds[Temperature])

    def on_unknowns(self, stiffness: Array, rows: slice = slice(None)) -> Array:
        """Return the right-hand side of the equations, for elements with the given matrices."""
        freedoms, settled = self.system.freedoms, self.settled[:, rows]
        loads, equivalent = self.on_nodes[:, rows], self.equivalent[..., rows]
        if settled.any():
            loads = loads + freedoms.springs[:, None] * settled
            equivalent = equivalent - stiffness @ freedoms.local(self.imposed(rows))
        total: Array = loads + freedoms.gathered(equivalent)
        return total

    def imposed(self, rows: slice = slice(None)) -> Array:
        """Return the displacements that rigid supports impose on the unknowns."""
        imposed = self.settled[:, rows].copy()
        imposed[self.system.freedoms.free] = 0.0
        return imposed

    def _at_nodes(self, loads: Sequence[tuple[int, NodeLoad | Settlement]], ground: bool = False) -> Array:
        layout, freedoms = self.system.layout, self.system.freedoms
        if not loads:
            return np.zeros((freedoms.size, len(self.rows)))
        nodes = layout.nodes.numbers([load.node for _, load in loads])
        values = layout.nodes.vectors([load[1:] for _, load in loads], "load", nodes).reshape(-1, 6)
        values = np.concatenate([values, np.zeros((len(loads), 1))], axis=1)
        if layout.frame.plane:
            layout.nodes.require(values[:, 1::2] == 0, "off_plane", nodes)
        if ground:
            layout.nodes.require((values == 0) | (layout.supports[nodes] > 0), "settlement", nodes)
        by_case = np.zeros((freedoms.size, len(self.cases)))
        unknowns = nodes[:, None] * freedoms.width + np.arange(freedoms.width)
        np.add.at(by_case, (unknowns, np.array([case for case, _ in loads])[:, None]), values[:, layout.kinds])
        by_row: Array = by_case @ self._factors
        return by_row

    def _of_bar_loads(self) -> Array:
        elements, equivalent = self.system.elements, np.zeros_like(self.drift)
        for kind, rigidity in elements.rods.items():
            at_start = self.totals[1, kind] / self.system.mesh.length[:, None]
            self.drift[:, elements.width + kind] = -self.totals[1, kind] / rigidity[:, None]
            equivalent[:, kind], equivalent[:, elements.width + kind] = at_start, self.totals[0, kind] - at_start
        for plane in (*elements.planes, *([elements.warping] if elements.warping else [])):
            deflection, slope, shear, moment = plane.under(self.totals, slice(None))
            shift, turn = plane.places[2:]
            self.drift[:, shift], self.drift[:, turn] = deflection, plane.sign * slope
            equivalent[:, plane.places] = plane.stiffness[..., 2:] @ self.drift[:, plane.places[2:]]
            equivalent[:, shift] += shear
            equivalent[:, turn] -= plane.sign * moment
        return equivalent

    def _expansion(self, loads: Sequence[tuple[int, Temperature]]) -> Array:
        """Return the free movement of each element's end against its start."""
        mesh, elements, layout = self.system.mesh, self.system.elements, self.system.layout
        bars = layout.bars.numbers([load.bar for _, load in loads])
        values = np.array([load[1:] for _, load in loads], dtype=float)
        layout.bars.require(np.isfinite(values), "load", bars)
        layout.bars.require(mesh.expansion[mesh.first[bars]] > 0, "expansion", bars)
        if layout.frame.plane:
            layout.bars.require(values[:, 1] == 0, "off_plane", bars)
        by_case = np.zeros((len(layout.bars), len(self.cases), 3))
        np.add.at(by_case, (bars, np.array([case for case, _ in loads])), values)
        grown = (by_case.swapaxes(1, 2) @ self._factors)[mesh.bar] * (mesh.expansion * mesh.length)[:, None, None]
        moved = np.zeros_like(self.drift)
        moved[:, elements.width] = grown[:, 0]
        for plane in elements.planes:
            slope = -grown[:, plane.shift]
            moved[:, plane.places[2]], moved[:, plane.places[3]] = slope * mesh.length[:, None] / 2, plane.sign * slope
        return moved


def _rows(cases: Sequence[LoadCase], combinations: Sequence[Combination]) -> tuple[Names, Array]:
    """Return the names of the load rows, and the factor of each case in each of them."""
    names = Names("case", [case.name for case in cases])
    if not combinations:
        return names, np.eye(len(cases))
    rows = Names("combination", [combination.name for combination in combinations])
    factors = np.zeros((len(cases), len(rows)))
    for row, combination in enumerate(combinations):
        for case, factor in combination.factors.items():
            factors[names.number(case), row] = factor
    rows.require(np.isfinite(factors.T), "number")
    return rows, factors
