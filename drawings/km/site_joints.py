"""The joints between members, found where their holes come into line."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from stanchion.calc.fastening.fastener import Fastener
from stanchion.calc.wording import text
from stanchion.drawings.km.joined import Joined, axes_of, seen_from, vector
from stanchion.drawings.km.node import Node, suits
from stanchion.drawings.views.body import Body, Bore
from stanchion.drawings.views.frame import Array, Mask
from stanchion.model.job import Instance, Job
from stanchion.model.member import Member
from stanchion.model.outlines import bores, bounds_of
from stanchion.model.parts import Placement

RANKS = ("column", "girder", "beam", "brace", "loose")
"""Of two members in a joint, the earlier kind carries the other."""
LONGEST_GAP = 25.0
"""mm between two plies of one bolt."""
OFF_LINE = 1.5
"""mm by which the holes of one bolt may miss each other, as rounded sizes on a slope do."""
SHOWN_BEYOND = 160.0
FITTING_REACH = 450.0
"""A fitting that runs further from the bolts is broken off."""
LONGEST_FITTING = 1000.0
"""A part that runs further along its member belongs to the bar."""
WIDEST_UNBROKEN = 700.0


class _Ply(NamedTuple):
    instance: int
    part: int
    ends: Array
    diameter: float


Bolt = Sequence[_Ply]


@dataclass(frozen=True, eq=False)
class SiteJoint:
    instances: dict[int, Instance]
    """The carrier first, then the member that it carries, then any others."""
    bolts: Sequence[Bolt]
    span_middle: Array
    """Of the carried member."""

    @cached_property
    def middle(self) -> Array:
        ends = np.concatenate([ply.ends for bolt in self.bolts for ply in bolt])
        return np.asarray((ends.min(axis=0) + ends.max(axis=0)) / 2)

    @cached_property
    def frame(self) -> Placement:
        """At level 0 on the carrier's axis, with x along the carried member."""
        carrier, carried = (each.placement for each in list(self.instances.values())[:2])
        run = np.array((*carried.w[:2], 0.0)) if abs(carried.w[2]) < 0.999 else np.array(carrier.u)
        run /= np.linalg.norm(run)
        origin, along = np.array(carrier.origin), np.array(carrier.w)
        if abs(along[2]) < 0.999 and abs(np.cross(along, run)[2]) < 0.01:  # they meet end to end
            origin += run * (self.middle - origin).dot(run)
        else:
            origin += along * (carried.origin - origin).dot(along)
        run *= 1 if run @ (self.span_middle - origin) >= 0 else -1
        return Placement((float(origin[0]), float(origin[1]), 0.0), vector(run), vector(np.array((-run[1], run[0], 0))))

    @cached_property
    def likeness(self) -> Hashable:
        """The same for joints that surely have the same node; it spares the building of most."""
        spots = self._local(np.array([bolt[0].ends[0] for bolt in self.bolts]))
        marks = tuple(each.member.mark for each in self.instances.values())
        return marks, tuple(sorted(map(tuple, np.abs(spots).round().tolist())))

    @property
    def name(self) -> str:
        """The carried member's mark, and the carrier's."""
        return "/".join(dict.fromkeys(each.member.mark for each in list(self.instances.values())[1::-1]))

    @property
    def groups(self) -> set[tuple[str, str]]:
        """The marks and the groups of the parts that its bolts pass through."""
        members = ((self.instances[ply.instance].member, ply.part) for bolt in self.bolts for ply in bolt)
        return {(member.mark, member.parts[part].group) for member, part in members}

    def node(self, boxes: Mapping[str, Array]) -> Node:
        """``boxes`` are those of each mark's parts: only the parts that they bring near need to be built."""
        members = [each.member for each in self.instances.values()]
        places = [seen_from(each.placement, self.frame) for each in self.instances.values()]
        joined = Joined.of(zip(members, places, strict=True))
        corners = np.concatenate(
            [boxes[m.mark] @ axes_of(at) + at.origin for m, at in zip(members, places, strict=True)]
        )
        starts = {index: parts.start for index, parts in zip(self.instances, joined.ranges, strict=True)}
        bolted = {starts[ply.instance] + ply.part for bolt in self.bolts for ply in bolt}
        short = [m.kind == "loose" or np.ptp(box[:, 2]) <= LONGEST_FITTING for m in members for box in boxes[m.mark]]
        fittings = _fittings(joined, bolted, set(np.flatnonzero(short).tolist()))
        plies = (
            max(bolt, key=lambda ply: (ply.diameter, starts[ply.instance] + ply.part in fittings))
            for bolt in self.bolts
        )
        holes = tuple(Bore(self._local(ply.ends), ply.diameter) for ply in plies)
        low, high, inside = _window(holes, corners.min(axis=1), corners.max(axis=1), sorted(fittings))
        shown = set(np.flatnonzero(inside).tolist())
        carrier, carried = members[:2]
        own = frozenset(fittings & shown)
        level = abs(places[1].w[2]) < 0.001
        # A strut's level is that of its tube, as on the sections, and not of the plates that close it.
        bar = [index for index in joined.ranges[1] if joined.parts[index].role == "tube"] or list(joined.ranges[1])
        top = float(corners[bar if level else sorted(own or bolted), :, 2].max())
        how = (
            "splice"
            if carrier.kind == carried.kind
            else "to"
            if level
            else "foot"
            if self.span_middle[2] > self.middle[2]
            else "head"
        )
        return Node(
            text(f"km.joint.{how}", **_kinds(carrier, carried)),
            tuple(Body.of(joined.parts[index], index) for index in sorted(shown)),
            own,
            tuple(weld for weld in joined.welds if fittings & set(weld.parts) and shown.issuperset(weld.parts)),
            low,
            high,
            carried.parts[0].steel,
            ((top, top),) if top <= high[2] + 0.1 else (),
            tuple(self._fasteners({joined.parts[index].group for index in bolted})),
            tuple((member.mark, tuple(parts)) for member, parts in zip(members, joined.ranges, strict=True)),
            bores=holes,
        )

    def _local(self, points: Array) -> Array:
        return np.asarray((points - self.frame.origin) @ axes_of(self.frame).T)

    def _fasteners(self, groups: set[str]) -> Iterator[Fastener]:
        holes = [min(ply.diameter for ply in bolt) for bolt in self.bolts]
        listed = [item for each in reversed(self.instances.values()) for item in each.member.fasteners]
        for hole in sorted(set(holes)):
            fitting = [item for item in listed if item.kind != "anchor" and suits(hole, item)]
            for item in sorted(fitting, key=lambda item: item.group not in groups)[:1]:
                yield replace(item, count=holes.count(hole), length=None, group="")


def site_joints(job: Job) -> list[tuple[SiteJoint, Node]]:
    """Each with its node, but for those within a column, which are among its own nodes."""
    instances = job.instances
    if all(each.member.kind == "column" for each in instances):
        return []
    boxes = {member.mark: _boxes(member) for member in job.members}
    halves = {mark: (box[..., 2].min() + box[..., 2].max()) / 2 for mark, box in boxes.items()}
    joints = []
    for bolts in _grouped(list(_bolts(instances)), instances):
        indices = sorted(
            {ply.instance for bolt in bolts for ply in bolt}, key=lambda i: (RANKS.index(instances[i].member.kind), i)
        )
        if any(instances[index].member.kind not in ("column", "loose") for index in indices):
            carried = instances[indices[1]]
            middle = np.array(carried.placement.point(0, 0, halves[carried.member.mark]))
            joints.append(SiteJoint({index: instances[index] for index in indices}, bolts, middle))
    joints.sort(key=lambda joint: [RANKS.index(each.member.kind) for each in joint.instances.values()][1::-1])
    nodes = {likeness: joint.node(boxes) for likeness, joint in {joint.likeness: joint for joint in joints}.items()}
    return [(joint, nodes[joint.likeness]) for joint in joints]


def _holes(member: Member) -> list[tuple[int, Array, float]]:
    return [
        (index, np.array((part.placement.point(*bore.start), part.placement.point(*bore.end))), bore.diameter)
        for index, part in enumerate(member.parts)
        for bore in bores(part.shape)
    ]


def _bolts(instances: Sequence[Instance]) -> Iterator[Bolt]:
    holes = {mark: _holes(member) for mark, member in {each.member.mark: each.member for each in instances}.items()}
    drilled: tuple[list[_Ply], ...] = [], [], []
    for index, each in enumerate(instances):
        turn = axes_of(each.placement)
        for part, own, diameter in holes[each.member.mark]:
            ends = own @ turn + each.placement.origin
            axis = int(np.abs(ends[1] - ends[0]).argmax())
            drilled[axis].append(_Ply(index, part, ends[np.argsort(ends[:, axis])], diameter))
    for axis, plies in enumerate(drilled):
        for line in _in_line(plies, axis):
            stacks: list[list[_Ply]] = []
            for ply in sorted(line, key=lambda ply: ply.ends[0, axis]):
                if not stacks or ply.ends[0, axis] - stacks[-1][-1].ends[1, axis] > LONGEST_GAP:
                    stacks.append([])
                stacks[-1].append(ply)
            yield from (stack for stack in stacks if len({ply.instance for ply in stack}) > 1)


def _in_line(plies: Sequence[_Ply], axis: int) -> list[Sequence[_Ply]]:
    lines = [plies] if plies else []
    for across in (other for other in range(3) if other != axis):
        split: list[Sequence[_Ply]] = []
        for line in lines:
            ordered = sorted(line, key=lambda ply: ply.ends[0, across])
            gaps = np.flatnonzero(np.diff([ply.ends[0, across] for ply in ordered]) > OFF_LINE) + 1
            split += (ordered[start:stop] for start, stop in pairwise((0, *gaps.tolist(), len(ordered))))
        lines = split
    return lines


def _grouped(bolts: Sequence[Bolt], instances: Sequence[Instance]) -> list[list[Bolt]]:
    """Bolts are of one joint if they hold the same members, or the same loose plate."""
    leaders: dict[Hashable, Hashable] = {}

    def leader(key: Hashable) -> Hashable:
        while leaders.setdefault(key, key) != key:
            key = leaders[key]
        return key

    keys = []
    for bolt in bolts:
        loose = {ply.instance for ply in bolt if instances[ply.instance].member.kind == "loose"}
        held = frozenset(ply.instance for ply in bolt) - loose
        keys.append(held if len(held) > 1 else min(loose))
        for plate in loose:
            leaders[leader(plate)] = leader(keys[-1])
    plates: dict[Hashable, list[Bolt]] = {}
    for key, bolt in zip(keys, bolts, strict=True):
        plates.setdefault(leader(key), []).append(bolt)
    # The flange and web plates of a splice share no bolt, but they join the same two members.
    joints: dict[frozenset[int], list[Bolt]] = {}
    for some in plates.values():
        members = frozenset(p.instance for bolt in some for p in bolt if instances[p.instance].member.kind != "loose")
        joints.setdefault(members, []).extend(some)
    return [some for members, some in joints.items() if len(members) > 1]


def _fittings(joined: Joined, bolted: set[int], short: set[int]) -> set[int]:
    """The short parts that are bolted, and those of their group that are welded to them."""
    groups = {joined.parts[index].group for index in bolted & short}
    welded = {part for weld in joined.welds if bolted & short & set(weld.parts) for part in weld.parts}
    return short & (bolted | {index for index in welded if joined.parts[index].group in groups})


def _boxes(member: Member) -> Array:
    """The eight corners of the box round each part."""
    return np.array([list(product(*zip(*bounds_of(part), strict=True))) for part in member.parts])


def _window(holes: Sequence[Bore], lows: Array, highs: Array, fittings: Sequence[int]) -> tuple[Array, Array, Mask]:
    """Round the bolts and the fittings, and wide enough not to shave a bar along its length; and the parts in it."""
    bolts = np.concatenate([hole.ends for hole in holes])
    low, high = bolts.min(axis=0), bolts.max(axis=0)
    ends = np.concatenate((lows[fittings], highs[fittings], bolts))
    ends = np.where((low - FITTING_REACH <= ends) & (ends <= high + FITTING_REACH), ends, low)
    low, high = ends.min(axis=0) - SHOWN_BEYOND, ends.max(axis=0) + SHOWN_BEYOND
    low[:2], high[:2] = np.minimum(low[:2], -SHOWN_BEYOND / 2), np.maximum(high[:2], SHOWN_BEYOND / 2)
    for _ in range(2):  # a web brings its flanges in
        slim = np.all((lows < high + 1) & (highs > low - 1), axis=1)[:, None] & (highs - lows < WIDEST_UNBROKEN)
        low = np.minimum(low, np.where(slim, lows, low).min(axis=0))
        high = np.maximum(high, np.where(slim, highs, high).max(axis=0))
    inside = np.all((lows < high) & (highs > low), axis=1)
    return np.maximum(low, lows[inside].min(axis=0)), np.minimum(high, highs[inside].max(axis=0)), inside


def _kinds(carrier: Member, carried: Member) -> dict[str, object]:
    return {"carrier": text(f"km.joint.carrier.{carrier.kind}"), "carried": text(f"km.joint.carried.{carried.kind}")}
