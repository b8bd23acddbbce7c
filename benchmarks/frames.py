"""A generated space frame with its loads, for measuring the analysis."""

import random
from itertools import product

from stanchion.calc.analysis import (
    HINGE,
    Bar,
    Frame,
    LoadCase,
    Material,
    Node,
    NodeLoad,
    Section,
    SpreadLoad,
    Support,
)

STEEL = Material(206_000, 79_000)
COLUMN, BEAM = Section(14_900, 2.5e8, 8.6e7, 1.9e6), Section(8400, 2.3e8, 1.3e7, 5e5)


def building(bays=9, storeys=8, cases=20, braced=False):
    """Return a frame and its load cases, each of which loads every beam. The default has 2,240 bars.

    A ``braced`` frame has hinged beams, and tension-only crosses in all its outer bays.
    """
    chance, grid = random.Random(bays), list(product(range(bays + 1), repeat=2))
    nodes = [Node(f"{i}/{j}/{k}", 6000 * i, 6000 * j, 3600 * k) for k in range(storeys + 1) for i, j in grid]
    columns, beams, ties = [], [], []
    for k, (i, j) in product(range(1, storeys + 1), grid):
        node, below = f"{i}/{j}/{k}", f"{i}/{j}/{k - 1}"
        columns.append(Bar(f"column {node}", below, node, COLUMN, STEEL))
        for m, n, outer in ((i + 1, j, j in (0, bays)), (i, j + 1, i in (0, bays))):
            if max(m, n) <= bays:
                other = f"{m}/{n}/{k}"
                beams.append(Bar(f"beam {node} {other}", node, other, BEAM, STEEL, *[HINGE, HINGE] * braced))
                for ends in ((below, other), (f"{m}/{n}/{k - 1}", node)) * (braced and outer):
                    ties.append(Bar(f"tie {ends}", *ends, Section(500), STEEL, tension_only=True))
    loads = [
        LoadCase(
            case,
            [SpreadLoad(beam.name, (0, 0, -chance.uniform(2, 12))) for beam in beams]
            + [NodeLoad(bar.end, (chance.uniform(-2e3, 3e3), chance.uniform(-3e3, 2e3), 0)) for bar in columns],
        )
        for case in range(cases)
    ]
    return Frame(nodes, [*columns, *beams, *ties], [Support.fixed(f"{i}/{j}/0") for i, j in grid]), loads
