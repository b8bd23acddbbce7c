"""Plates from web to web that keep the section square: at both ends of a dispatch mark, and at most 4 m apart."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import given
from stanchion.calc.core.search import down, next_in
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.members.built_up.lattice import Lattice
from stanchion.calc.members.built_up.loaded_pair import LoadedPair
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.wording import text

GREATEST_GAP = 4000.0
_LEAST_COUNT = 2
_SPAN = 150.0  # in thicknesses
_BELOW_CAP = 150.0  # for the torch


@dataclass(frozen=True)
class Diaphragms:
    levels: tuple[float, ...]
    """Of their undersides, each at a node."""
    width: float
    thickness: float
    weld: Fillet
    rules: tuple[Rule, ...]


def flat_of(stem: Stem) -> float:
    """The depth of a branch's web that a part can be fitted against."""
    branch = stem.section
    return float(down(branch.h - 2 * (branch.tf + branch.slope * branch.b / 2 + stem.root) - 10, 10))


def size_diaphragms(loaded: LoadedPair, lattices: Sequence[Lattice], cap: float) -> Diaphragms:
    """``cap`` is the level of its lowest part that joins the webs, which serves as the last of them."""
    basis = loaded.basis
    thickness = float(next_in(basis.thicknesses(basis.steel()), max(6.0, loaded.pair.between_webs / _SPAN)))
    name = text("branches.diaphragm.weld")
    weld = Fillet("shaft.diaphragm.weld", basis, loaded.plate(thickness), loaded.stem.web, name=name).sized()
    marks = [_spread(lattice.nodes) for lattice in lattices[:-1]]
    marks.append(_spread([*(node for node in lattices[-1].nodes if node < cap - _BELOW_CAP), cap]))
    gap = max((high - low for mark in marks for low, high in pairwise(mark)), default=0.0)
    rules = (
        loaded.detail("diaphragm.spacing", given("a", gap, "mm"), given("a_max", GREATEST_GAP, "mm")),
        loaded.detail("diaphragm.count", given("n_min", _LEAST_COUNT), given("n", min(map(len, marks)))),
        *weld.rules(),
    )
    return Diaphragms(
        tuple(level for mark in marks for level in mark)[:-1], flat_of(loaded.stem), thickness, weld, rules
    )


def _spread(places: Sequence[float]) -> list[float]:
    """The first, the last, and as few as will do between them, evenly."""
    first, last = places[0], places[-1]
    for count in range(1, len(places)):
        wanted = (first + (last - first) * index / count for index in range(count + 1))
        chosen = sorted({min(places, key=lambda place: abs(place - level)) for level in wanted})
        if all(high - low <= GREATEST_GAP for low, high in pairwise(chosen)):
            return chosen
    return list(places)
