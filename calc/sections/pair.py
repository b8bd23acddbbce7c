"""Two like branches side by side. Their webs lie along x, so x–x is the material axis and y–y the free one."""

from dataclasses import dataclass

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.sections.outline import Ring, rings
from stanchion.calc.sections.properties import moments
from stanchion.calc.sections.section import Section


@dataclass(frozen=True, kw_only=True)
class Pair(Section):
    """A section of two branches. ``b`` is its overall width. Distances to a branch's faces run from its own axis."""

    branch: Section
    spacing: Values
    """The distance between the branches' axes."""
    toes_out: bool
    inner: Values
    """The distance from a branch's axis to the flange's edge that faces the other branch."""

    @property
    def outer(self) -> Values:
        return self.branch.b - self.inner

    @property
    def gap(self) -> Values:
        return self.spacing - 2 * self.inner

    @property
    def toe(self) -> Values:
        """Returns the thickness of a flange at its tip."""
        return self.tf - self.branch.slope * (self.branch.b - self.tw) / (2 if self.shape == "channel" else 4)

    @property
    def between_webs(self) -> Values:
        if self.branch.shape != "channel":
            return self.spacing - self.tw
        return self.gap if self.toes_out else self.b - 2 * self.tw

    @property
    def centre(self) -> Values:
        """Returns the distance from the column's axis to the middle of a branch's width."""
        return (self.b - self.branch.b) / 2


@dataclass(frozen=True, kw_only=True)
class Turned(Section):
    """A pair seen from the side: its depth runs across the branches."""

    pair: Pair


def turned(pair: Pair) -> Turned:
    sizes = (
        pair.b,
        pair.h,
        pair.tw,
        pair.tf,
        pair.A,
        pair.Iy,
        pair.Ix,
        pair.branch.r,
        pair.branch.r_toe,
        pair.branch.slope,
    )
    return Turned(pair.shape, *sizes, pair=pair)


def inner_reach(branch: Section, toes_out: bool) -> Values:
    """Returns the distance from a branch's axis to its inner edge. A channel's is rounded to the whole millimetre."""
    if branch.shape != "channel":
        return branch.b / 2
    back = np.round(branch.b / 2 + moments(branch).y)
    return back if toes_out else branch.b - back


def pair_of(branch: Section, spacing: Values, toes_out: bool = False) -> Pair:
    inner = inner_reach(branch, toes_out)
    width, Iy = spacing + 2 * (branch.b - inner), 2 * branch.Iy + branch.A * spacing**2 / 2
    sizes = (branch.h, width, branch.tw, branch.tf, 2 * branch.A, 2 * branch.Ix, Iy)
    return Pair(branch.shape, *sizes, branch=branch, spacing=spacing, toes_out=toes_out, inner=inner)


def solids(section: Section) -> tuple[tuple[Ring, ...], ...]:
    """Returns the rings of each branch, or of a solid section."""
    if isinstance(section, Turned):
        return tuple((tuple((y, x, r) for x, y, r in solid[0]),) for solid in solids(section.pair))
    if not isinstance(section, Pair):
        return (rings(section),)
    facing, ring = 1 if section.toes_out else -1, rings(section.branch)[0]
    return tuple((tuple((x, side * (section.centre + facing * y), r) for x, y, r in ring),) for side in (-1, 1))
