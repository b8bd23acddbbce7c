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
from stanchion.calc.members.built_up.loaded_pair import Frame, Room
from stanchion.calc.members.built_up.rules import branch_strut, shaft_rules, sway_rules
from stanchion.calc.members.built_up.search import best_lattice
from stanchion.calc.members.built_up.sketches import lattice_sketch, pair_sketch
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.strut.rules import consumable_rules
from stanchion.calc.members.strut.sized import SizedShaft
from stanchion.calc.sections.pair import Pair
from stanchion.calc.structures.column.statics.combinations import combine
from stanchion.calc.wording import Text, text

_ADVICE = {
    "walls": ("web", "flange"),
    "free_axis": ("in_plane", "slenderness", "gap"),
    "panels": ("panels", "diaphragm"),
    "battens": ("batten", "end_batten"),
    "lacing": ("diagonal", "strut", "gusset"),
}


@dataclass(frozen=True, kw_only=True)
class SizedBranches(SizedShaft):
    section: Pair
    lattices: tuple[Lattice, ...]
    """One for each dispatch mark, from the base up."""
    diaphragms: Diaphragms

    def sketches(self) -> tuple[Sketch, ...]:
        return pair_sketch(self.lattices[0]), lattice_sketch(self.lattices[0])


def finish_branches(frame: Frame, statics: Statics, rooms: Sequence[Room], cap: float) -> SizedBranches:
    """The lattice is sized in the longest room, and the others get its parts at no greater pitch.

    ``cap`` is the level of the cap's lowest part.
    """
    asked, branch = frame.asked, frame.stem.section
    longest = max(rooms, key=lambda room: room.length)
    leading = best_lattice(frame, longest, statics, least_panels(len(rooms)))
    lattices = [_in_room(leading, room) for room in rooms]
    leg = max(float(np.max(lattice.leg_of_plates)) for lattice in lattices)
    lattices = [replace(lattice, own_leg=leg) for lattice in lattices]
    diaphragms = size_diaphragms(frame, lattices, cap)
    count = given("n", sum(lattice.panels for lattice in lattices))
    rules = [
        *(rule for lattice in lattices for rule in (*shaft_rules(lattice), *sway_rules(lattice, statics))),
        frame.detail("panels.count", given("n_min", LEAST_PANELS), count, "7.2.2"),
        *diaphragms.rules,
        *consumable_rules(frame.stem),
    ]
    checks = _worst_of_each(record_all(rules, statics.shaft.combinations))
    sizes = {key: getattr(branch, key) or None for key in ("h", "b", "tw", "tf", "name", "standard")}
    sizes |= {"branch": branch.shape, "leg": frame.stem.flange_weld.leg if frame.stem.flange_weld else None}
    sizes |= {"toes": (asked.toes or "in") if branch.shape == "channel" else None, "spacing": frame.pair.spacing}
    sizes |= {"panels": leading.panels, "pitch": float(leading.pitch), "batten_thickness": leading.thickness}
    return SizedBranches(
        checks=checks,
        assumptions=tuple(_assumptions(leading)),
        advice=_advice(asked, checks),
        resolved=asked.model_copy(update=sizes | leading.resolved | {"batten_leg": leg}),
        section=frame.pair,
        flange_weld=frame.stem.flange_weld,
        stiffeners=None,
        axes=frame.basis.code.axes,
        lattices=tuple(lattices),
        diaphragms=diaphragms,
    )


def _in_room(lattice: Lattice, room: Room) -> Lattice:
    if room.length == lattice.room.length:
        return replace(lattice, room=room)
    panels = int(np.ceil((room.length - 2 * np.max(lattice.margin) - 100) / lattice.pitch))
    panels = max(panels, 1)
    same = 0 <= room.length - 2 * np.max(lattice.margin) - panels * lattice.pitch
    return replace(lattice, room=room, panels=panels, own_pitch=float(lattice.pitch) if same else None)


def _worst_of_each(checks: Iterable[Check]) -> tuple[Check, ...]:
    """Over the dispatch marks."""
    found: dict[str, Check] = {}
    for check in checks:
        found[check.id] = max(found.get(check.id, check), check, key=lambda each: (not each.ok, each.ratio or 0.0))
    return tuple(found.values())


def _assumptions(lattice: Lattice) -> Iterator[Text]:
    frame = lattice.frame
    yield text("branches.assumed.axes")
    yield text(f"branches.assumed.{frame.asked.type}")
    if lattice.laced and frame.code.allows_slender_branch and np.any(lattice.lambda_b.value > lattice.lambda_ef.value):
        yield text("branches.assumed.slender_branch")
    if np.any(frame.My.value):
        yield text("branches.assumed.couple")
    if frame.point_load or frame.spread_load:
        yield text("branches.assumed.between_nodes")
    if any(source.loads for source in combine(frame.basis).sources):
        yield text("branches.assumed.point_loads")
    if np.any(frame.whole.major.M):
        yield text("branches.assumed.major_share")
    strut = branch_strut(frame, lattice.branch_length, lattice.branch_moment)
    notes = frame.basis.code.strut_assumptions(strut)
    if np.any(frame.A_ef.value < frame.A.value):
        notes = [text("branches.assumed.buckled_web") if note.key.endswith("whole_walls") else note for note in notes]
    yield from (text("branches.branch.of", title=note) for note in notes)


def _advice(asked: ShaftSection, checks: Sequence[Check]) -> tuple[Text, ...]:
    subjects = {name: subject for subject, names in _ADVICE.items() for name in names}
    failed = [check.id.replace("buckling.minor", "in_plane").split(".")[1] for check in checks if not check.ok]
    advice = [
        text("shaft.advice.filler" if name == "filler" else f"branches.advice.{subjects.get(name, 'branch')}")
        for name in failed
    ]
    bounds = tuple(
        key for key, value in asked if value is not None and key not in ("type", "standard", "branch", "toes")
    )
    if advice and bounds:
        advice.append(text("shaft.advice.release", keys=bounds))
    return tuple(dict.fromkeys(advice))
