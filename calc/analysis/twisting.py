"""The stiffness that forces take from a frame through twisting: the terms of torsional and lateral-torsional buckling.

They follow Vlasov's theory. Moments at the ends of elements are semitangential, which keeps angled joints in balance.
"""

import numpy as np

from stanchion.calc.analysis.arrays import Array
from stanchion.calc.analysis.bar_loads import LEVER
from stanchion.calc.analysis.diagrams import values_at
from stanchion.calc.analysis.elements import POWERS, Flexure
from stanchion.calc.analysis.state import State

# Gauss's rule of four points, on the interval from 0 to 1.
_PLACES = 0.5 + np.array([-0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526]) / 2
_WEIGHTS = np.array([0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538]) / 2
_DERIVATIVE = np.diag([1.0, 2.0, 3.0], 1)


class TwistSoftening:
    """The terms for a frame with warping, from the forces of first order in its elements."""

    def __init__(self, state: State, twist: Flexure) -> None:
        self._state, self._twist, system = state, twist, state.loading.system
        self._mesh = mesh = system.mesh
        values = values_at(state, np.arange(len(mesh)).repeat(4), (mesh.length[:, None] * _PLACES).ravel())
        self._forces = values[:6].reshape(6, len(mesh), 4, -1) * ~mesh.is_tie[:, None, None]
        self._w, self._v, self._phi = map(self._derivatives, (*system.elements.planes, twist))

    def matrices(self, row: int) -> Array:
        """Return the elements' matrices for one load row. They are to be subtracted from the elastic ones."""
        mesh, v, w, phi = self._mesh, self._v, self._w, self._phi
        N, Qy, Qz, T, My, Mz = self._forces[..., row]
        ys, zs, yj, zj = (column[:, None] for column in (mesh.ys, mesh.zs, mesh.yj, mesh.zj))
        polar = ((mesh.EIy + mesh.EIz) / mesh.EA)[:, None] + ys**2 + zs**2
        terms = (
            (N * polar / 2 - My * zj - Mz * yj, phi[1], phi[1]),
            (N * zs - My / 2, v[1], phi[1]),
            (My / 2, v[2], phi[0]),
            (-Qz / 2, v[1], phi[0]),
            (Mz / 2 - N * ys, w[1], phi[1]),
            (-Mz / 2, w[2], phi[0]),
            (Qy / 2, w[1], phi[0]),
            (T / 2, v[1], w[2]),
            (-T / 2, w[1], v[2]),
        )
        weights = mesh.length[:, None] * _WEIGHTS
        half = np.sum([(a * (force * weights)[..., None]).swapaxes(1, 2) @ b for force, a, b in terms], axis=0)
        matrices: Array = half + half.swapaxes(1, 2)
        self._add_heights(matrices, row)
        return matrices

    def _derivatives(self, plane: Flexure) -> list[Array]:
        """Return the matrices that give a displacement and its two derivatives at the Gauss points."""
        cubics = np.zeros((len(self._mesh), 4, 14))
        cubics[..., plane.places] = plane.shapes
        slopes = _DERIVATIVE @ cubics / self._mesh.length[:, None, None]
        curvatures = _DERIVATIVE @ slopes / self._mesh.length[:, None, None]
        return [_PLACES[:, None] ** POWERS @ each for each in (cubics, slopes, curvatures)]

    def _add_heights(self, matrices: Array, row: int) -> None:
        """A load above the shear centre sinks as the bar twists, and so does work."""
        loads, places = self._state.loading.on_bars, self._twist.places
        terms = np.flatnonzero((loads.component == LEVER) & ~self._mesh.is_tie[loads.element])
        elements, order, start = loads.element[terms], loads.order[terms, None], loads.place[terms, None]
        length = self._mesh.length[elements, None]
        reach = np.where(order == 0, 0.0, length - start)
        weights = _WEIGHTS * np.where(order == 0, 1.0, reach) * np.where(order == 2, reach * _PLACES, 1.0)
        weights *= (loads.value[terms] * loads.factors[loads.case[terms], row])[:, None]
        twists = ((start + reach * _PLACES) / length)[..., None] ** POWERS @ self._twist.shapes[elements]
        work = (twists * weights[..., None]).swapaxes(1, 2) @ twists
        np.subtract.at(matrices, (elements[:, None, None], places[:, None], places), work)
