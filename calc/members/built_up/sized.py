"""A shaft of two branches with its sizes and its checks."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from stanchion.calc.codes.sp16.built_up import LEAST_PANELS
from stanchion.calc.core.check import Check, record_all
from stanchion.calc.core.formula import given
from stanchion.calc.core.sketch import Sketch
from stanchion.calc.design.section import ShaftSection
from stanchion.calc.members.built_up.choices import least_panels
from stanchion.calc.members.built_up.diaphragms import Diaphragms, size_diaphragms
from stanchion.calc.members.built_up.lattice import Lattice
from stanchion.calc.members.built_up.loaded_pair import LatticeStretch, LoadedPair
from stanchion.calc.members.built_up.rules import branch_strut, shaft_rules, sway_rules
from stanchion.calc.members.built_up.search import best_lattice
from stanchion.calc.members.built_up.sketches import lattice_sketch, pair_sketch
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.strut.advice import given_section_sizes
from stanchion.calc.members.strut.rules import consumable_rules
from stanchion.calc.members.strut.sized import SizedShaft
from stanchion.calc.sections.pair import Pair
from stanchion.calc.wording import Text, text

_ADVICE = {
    "walls": ("web", "flange", "unstiffened"),
    "free_axis": ("in_plane", "gap"),
    "stiffness": ("slenderness", "sway"),
    "between_nodes": ("stockier", "branch_slenderness"),
    "panels": ("panels", "diaphragm"),
    "battens": ("batten", "end_batten"),
    "lacing": ("diagonal", "strut", "gusset"),
}
_AS_FOR_SOLID = {"filler": "shaft.advice.filler", "flange_weld": "shaft.advice.welds"}
_OWN_NAMES = {
    "shaft.buckling.minor": "in_plane",
    "shaft.branch.unstiffened": "unstiffened",
    "shaft.branch.stockier": "stockier",
    "shaft.branch.slenderness": "branch_slenderness",
}
"""The names in ``_ADVICE`` of the checks that the second word of their id does not tell apart."""


@dataclass(frozen=True, kw_only=True)
class SizedBranches(SizedShaft):
    section: Pair
    lattices: tuple[Lattice, ...]
    """The lattice of each dispatch mark, from the base up."""
    diaphragms: Diaphragms

    def sketches(self) -> tuple[Sketch, ...]:
        return pair_sketch(self.lattices[0]), lattice_sketch(self.lattices[0])


def finish_branches(
    loaded: LoadedPair, statics: Statics, stretches: Sequence[LatticeStretch], cap: float
) -> SizedBranches:
    """Sizes the lattice in the longest stretch. The other stretches get the same parts, at no greater pitch.

    ``cap`` is the level of the cap's lowest part.
    """
    asked, branch = loaded.asked, loaded.stem.section
    longest = max(stretches, key=lambda stretch: stretch.length)
    leading = best_lattice(loaded, longest, statics, least_panels(len(stretches)))
    lattices = [_in_stretch(leading, stretch) for stretch in stretches]
    leg = max(float(np.max(lattice.leg_of_plates)) for lattice in lattices)
    lattices = [replace(lattice, own_leg=leg) for lattice in lattices]
    diaphragms = size_diaphragms(loaded, lattices, cap)
    count = given("n", sum(lattice.panels for lattice in lattices))
    rules = [
        *(rule for lattice in lattices for rule in (*shaft_rules(lattice), *sway_rules(lattice, statics))),
        loaded.detail("panels.count", given("n_min", LEAST_PANELS), count, "7.2.2"),
        *diaphragms.rules,
        *consumable_rules(loaded.stem),
    ]
    checks = _worst_of_each(record_all(rules, statics.shaft.combinations))
    sizes = {key: getattr(branch, key) or None for key in ("h", "b", "tw", "tf", "name", "standard")}
    sizes |= {"branch": branch.shape, "leg": loaded.stem.flange_weld.leg if loaded.stem.flange_weld else None}
    sizes |= {"toes": (asked.toes or "in") if branch.shape == "channel" else None, "spacing": loaded.pair.spacing}
    sizes |= {"panels": leading.panels, "pitch": float(leading.pitch), "batten_thickness": leading.thickness}
    return SizedBranches(
        checks=checks,
        assumptions=tuple(_assumptions(leading, statics)),
        advice=_advice(asked, checks),
        resolved=asked.model_copy(update=sizes | leading.resolved | {"batten_leg": leg}),
        section=loaded.pair,
        flange_weld=loaded.stem.flange_weld,
        stiffeners=None,
        axes=loaded.basis.code.axes,
        lattices=tuple(lattices),
        diaphragms=diaphragms,
    )


def _in_stretch(lattice: Lattice, stretch: LatticeStretch) -> Lattice:
    if stretch.length == lattice.stretch.length:
        return replace(lattice, stretch=stretch)
    panels = int(np.ceil((stretch.length - 2 * np.max(lattice.margin) - 100) / lattice.pitch))
    panels = max(panels, 1)
    same = 0 <= stretch.length - 2 * np.max(lattice.margin) - panels * lattice.pitch
    return replace(lattice, stretch=stretch, panels=panels, own_pitch=float(lattice.pitch) if same else None)


def _worst_of_each(checks: Iterable[Check]) -> tuple[Check, ...]:
    """Returns the worst check of each id over the dispatch marks."""
    found: dict[str, Check] = {}
    for check in checks:
        found[check.id] = max(found.get(check.id, check), check, key=lambda each: (not each.ok, each.ratio or 0.0))
    return tuple(found.values())


def _assumptions(lattice: Lattice, statics: Statics) -> Iterator[Text]:
    loaded = lattice.loaded
    yield text("branches.assumed.axes")
    yield text(f"branches.assumed.{loaded.asked.type}")
    if lattice.laced and loaded.code.allows_slender_branch and np.any(lattice.lambda_b.value > lattice.lambda_ef.value):
        yield text("branches.assumed.slender_branch")
    if np.any(loaded.My.value):
        yield text("branches.assumed.couple")
    if loaded.point_load or loaded.spread_load:
        yield text("branches.assumed.between_nodes")
    if statics.point_loaded:
        yield text("branches.assumed.point_loads")
    if np.any(loaded.whole.major.M):
        yield text("branches.assumed.major_share")
    strut = branch_strut(loaded, lattice.branch_length, lattice.branch_moment)
    notes = loaded.basis.code.strut_assumptions(strut)
    if np.any(loaded.A_ef.value < loaded.A.value):
        notes = [text("branches.assumed.buckled_web") if note.key.endswith("whole_walls") else note for note in notes]
    yield from (text("branches.branch.of", title=note) for note in notes)


def _advice(asked: ShaftSection, checks: Sequence[Check]) -> tuple[Text, ...]:
    subjects = {name: subject for subject, names in _ADVICE.items() for name in names}
    failed = [_OWN_NAMES.get(check.id) or check.id.split(".")[1] for check in checks if not check.ok]
    advice = [text(_AS_FOR_SOLID.get(name) or f"branches.advice.{subjects.get(name, 'branch')}") for name in failed]
    if set(failed) - {"filler"} and (bounds := given_section_sizes(asked)):
        advice.append(text("shaft.advice.release", keys=bounds))
    return tuple(dict.fromkeys(advice))
