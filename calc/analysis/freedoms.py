"""The unknowns of a frame, and how the ends of each element follow from them.

First come the freedoms of the nodes, in the global axes. Then come those of the cuts, in the bars' own axes.
Last, each released or elastic freedom of a bar's end has an unknown of its own, which keeps buckling exact.
It is the end's own movement at a release, but the movement against the node at a spring or a slip across the bar.
"""

import numpy as np

from stanchion.calc.analysis.arrays import Array, cross, summed
from stanchion.calc.analysis.mesh import Mesh

Blocks = tuple[Array, Array]
"""Small square matrices to be added into a large one: the unknowns of each, and the matrices."""

_IN_LINE = 0.996
"""Warping passes through a node between bars that are within 5° of one line."""


class Freedoms:
    """An element's vector is its ``transform`` times the unknowns that its row of ``index`` lists."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh, layout = mesh, mesh.layout
        self.width = width = len(layout.kinds)
        self.at_nodes = len(layout.nodes) * width
        self.tips = np.array([mesh.first, mesh.last]).T
        """These are the elements at the start and at the end of each bar."""
        points = (len(layout.nodes) + np.arange(len(mesh)) - mesh.bar)[:, None] + np.array([-1, 0])
        points[mesh.first, 0], points[mesh.last, 1] = layout.ends.T
        self.index = (points[..., None] * width + np.arange(width)).reshape(len(mesh), -1)
        self.size = self.at_nodes + (len(mesh) - len(layout.bars)) * width
        self.connections = layout.connections[..., layout.kinds]
        ground = [layout.supports[:, layout.kinds].ravel(), np.zeros(self.size - self.at_nodes)]
        self.warping_lines: list[tuple[int, int]] = []
        """Each further line of bars through a node has an unknown for its warping, listed here with the node."""
        if layout.frame.warping:
            self.connections[~mesh.warps[self.tips], 6] = 0.0
            ground.append(self._part_warping(ground[0]))
        self.links = self._links()
        self.transform = np.zeros((len(mesh), 2 * width, 2 * width))
        self.transform[:] = np.eye(2 * width)
        self.transform[mesh.first, :width, :width] = self.links[:, 0]
        self.transform[mesh.last, width:, width:] = self.links[:, 1]
        self.loose = np.argwhere(self.connections < np.inf)
        """The last unknowns belong to these bars, ends and freedoms."""
        self.first_loose = self.size
        if len(self.loose):
            ground.append(self._add_loose())
        stiffness = np.concatenate(ground)
        self.free = np.flatnonzero(stiffness < np.inf)
        self.springs = np.where(stiffness < np.inf, stiffness, 0.0)

    def local(self, moved: Array) -> Array:
        """Return the elements' vectors, from the unknowns. Both have a last axis for the load rows."""
        vectors: Array = self.transform @ moved[self.index]
        return vectors

    def gathered(self, forces: Array) -> Array:
        """Return the forces on the unknowns, from those on the elements' ends."""
        return summed(self.index, self.transform.swapaxes(1, 2) @ forces, self.size)

    def blocks(self, matrices: Array) -> Blocks:
        """Return the elements' matrices in terms of the unknowns."""
        return self.index, self.transform.swapaxes(1, 2) @ matrices @ self.transform

    def by_node(self, values: Array) -> Array:
        """Return the values at the nodes, shaped (load rows, nodes, seven freedoms)."""
        layout, rows = self.mesh.layout, values.shape[1]
        result = np.zeros((rows, len(layout.nodes), 7))
        result[..., layout.kinds] = values[: self.at_nodes].T.reshape(rows, -1, self.width)
        return result

    def _links(self) -> Array:
        """Return the matrices that lead from a node to a bar's end. A release, unless it is a slip, cuts that lead."""
        layout = self.mesh.layout
        links = np.zeros((len(layout.bars), 2, 7, 7))
        links[..., :3, :3] = links[..., 3:6, 3:6] = layout.axes[:, None]
        links[..., 6, 6] = 1.0
        if layout.offsets is not None:
            for end in (0, 1):
                arms = cross(layout.offsets[:, end, :, None], layout.axes.swapaxes(1, 2))
                links[:, end, :3, 3:6] = arms.swapaxes(1, 2)
        follows = self.connections > 0
        follows[..., 1 : 2 if layout.frame.plane else 3] = True
        kept: Array = links.take(layout.kinds, 2).take(layout.kinds, 3) * follows[..., None]
        return kept

    def _add_loose(self) -> Array:
        """Add an unknown for each release and each spring, and a held spare."""
        bars, ends, kinds = self.loose.T
        places, columns = np.unique(ends * self.width + kinds, return_inverse=True)
        index = np.full((len(self.mesh), len(places)), self.size + len(bars))
        transform = np.zeros((len(self.mesh), 2 * self.width, len(places)))
        index[self.tips[bars, ends], columns] = self.size + np.arange(len(bars))
        transform[self.tips[bars, ends], places[columns], columns] = 1.0
        self.index = np.concatenate([self.index, index], axis=1)
        self.transform = np.concatenate([self.transform, transform], axis=2)
        self.size += len(bars) + 1
        return np.append(self.connections[bars, ends, kinds], np.inf)

    def _part_warping(self, ground: Array) -> Array:
        """Give each line of bars through a node its own warping, and hold that unknown at nodes with no such line."""
        layout = self.mesh.layout
        lines: dict[int, list[tuple[Array, int]]] = {}
        for bar, end in np.argwhere(self.connections[..., 6] > 0):
            node, direction = int(layout.ends[bar, end]), layout.axes[bar, 0]
            known = lines.setdefault(node, [(direction, 7 * node + 6)])
            unknown = next((number for along, number in known if abs(along @ direction) > _IN_LINE), None)
            if unknown is None:
                unknown, self.size = self.size, self.size + 1
                known.append((direction, unknown))
                self.warping_lines.append((unknown, node))
            self.index[self.tips[bar, end], 7 * end + 6] = unknown
        ground[[7 * node + 6 for node in range(len(layout.nodes)) if node not in lines]] = np.inf
        return layout.supports[[node for _, node in self.warping_lines], 6]
