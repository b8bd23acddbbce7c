"""A base under each branch, with its own anchors. The moment about the free axis is a couple between the two."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from stanchion.calc.core.check import Rule, record_all
from stanchion.calc.core.formula import Term, Values, given, let
from stanchion.calc.design.base import Base
from stanchion.calc.joints.base import anchors
from stanchion.calc.joints.base.anchorage import anchor_pulls
from stanchion.calc.joints.base.areas import zone_beyond
from stanchion.calc.joints.base.foundation import requirements
from stanchion.calc.joints.base.layout import Layout
from stanchion.calc.joints.base.loads import Loads, design_loads, least_eccentricities
from stanchion.calc.joints.base.search import settled
from stanchion.calc.joints.base.shear import with_key
from stanchion.calc.joints.base.sized import SizedBase
from stanchion.calc.joints.base.sizing import size_base
from stanchion.calc.joints.base.stiffness import concrete_spring, stiffness_rule, tension_spring, two_springs
from stanchion.calc.joints.base.stubs import reach_of
from stanchion.calc.members.forces import Forces, Statics
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.sections.pair import Pair
from stanchion.calc.wording import text

_CLEAR = 50.0  # mm of clear space between the two bases


@dataclass(frozen=True, kw_only=True)
class TwinBases(SizedBase):
    own: SizedBase
    """One of the two bases, in the axes of its branch."""


def size_twin_bases(stem: Stem, asked: Base, pair: Pair, statics: Statics) -> TwinBases:
    loads = design_loads(stem.duty, asked, statics)
    # The least moments and the base's own N are in the loads by now. Each branch has its half of a given pedestal.
    keys: dict[str, object] = {"N": None, "least_eccentricity": 0.0}
    if asked.pedestal_width:
        keys["pedestal_width"] = max(min(pair.spacing, asked.pedestal_width - pair.spacing), 1.0)
    on_branch = replace(statics, base=_branch_forces(loads, pair), minor=replace(statics.minor, base_fixed=False))
    own = size_base(stem, asked.model_copy(update=keys), on_branch)
    held, half = own.anchorage, pair.spacing / 2
    held = replace(
        held,
        places=tuple((x, y + side * half) for side in (-1, 1) for x, y in held.places),
        pulls=_pulls(own, on_branch.base),
        pedestal=(held.pedestal[0], asked.pedestal_width or held.pedestal[1] + pair.spacing),
    )
    rules, stiffness = list(_room_rules(own.layout, pair)), dict(own.stiffness)
    if statics.minor.base_fixed:
        duty = replace(own.layout.duty, stem=Stem.of(stem.duty, pair), sways={"minor": statics.minor.sways})
        S = _stiffness(own.layout, pair, loads)
        rule = stiffness_rule(replace(own.layout, duty=duty), "minor", S, first=not own.stiffness)
        assert rule.title
        rules.append(
            replace(
                rule, title=text(rule.title.key, **dict(rule.title.values) | {"plane": text("branches.plane.free")})
            )
        )
        stiffness = {axis: 2 * value for axis, value in stiffness.items()} | {"minor": float(np.min(S.value))}
    checks = record_all(rules, loads.names)
    planes = {"major": text("branches.plane.material"), "minor": text("branches.plane.free")}
    notes = [
        text("branches.assumed.twin_bases"),
        *([] if statics.minor.base_fixed else [text("branches.assumed.twins_pinned")]),
        *(note for note in own.assumptions if note.key != "base.assumed.least_moment"),
        *(
            text("base.assumed.least_moment", plane=planes[axis], e=e)
            for axis, e in least_eccentricities(stem.duty, asked, statics).items()
        ),
    ]
    kept = {key: getattr(asked, key) for key in keys}
    return replace(
        TwinBases(**vars(own), own=own),
        checks=(*own.checks, *checks),
        assumptions=tuple(notes),
        requirements=requirements(own.layout.duty, own.key, held),
        advice=(*own.advice, *([] if all(check.ok for check in checks) else [text("branches.advice.bases")])),
        resolved=own.resolved.model_copy(update=kept | {"common": False}),
        fasteners=tuple(replace(each, count=2 * each.count) for each in own.fasteners),
        anchorage=held,
        stiffness=stiffness,
    )


def _branch_forces(loads: Loads, pair: Pair) -> Forces:
    """Returns every case on the more compressed branch, and then on the other. Each takes half of the other forces."""
    couple = loads.M_minor / pair.spacing
    N = np.concatenate([loads.N / 2 + couple, loads.N / 2 - couple])
    M, Q_major, Q_minor = (np.tile(force / 2, 2) for force in (loads.M_major, loads.Q_major, loads.Q_minor))
    return Forces(loads.names * 2, N, M, 0 * N, Q_major, Q_minor)


def _pulls(own: SizedBase, at: Forces) -> Values:
    """Returns the forces in all eight anchors, case by case: first those of the branch that is less compressed."""
    loads = Loads(at.combinations, at.N, at.M_major, at.M_minor, at.Q_major, at.Q_minor)
    duty = with_key(replace(own.layout.duty, loads=loads), own.key)
    pressed, relieved = np.hsplit(anchor_pulls(settled(type(own.layout), duty, own.layout.sizes)), 2)
    return np.vstack([relieved, pressed])


def _room_rules(layout: Layout, pair: Pair) -> Iterator[Rule]:
    duty, s, b = layout.duty, layout.sizes, given("b_0", pair.spacing, "mm")

    def rule(name: str, needed: Term, clause: str = "practice") -> Rule:
        return Rule(f"base.{name}", clause, needed, b, title=text(f"branches.base.{name}"), detailing=True)

    width = max(s.width, 2 * (s.anchor_y + anchors.edge(s.anchor)))
    yield rule("apart", given("B", width, "mm") + given("c_min", _CLEAR, "mm"))
    pitch = duty.method.anchor_spacing(duty.asked, s.anchor)
    yield rule("anchors_apart", 2 * given("y_a", s.anchor_y, "mm") + pitch, duty.method.spacing_clause)
    if not duty.asked.pedestal_width:
        spread = duty.method.least_pedestal(duty.asked.phi_b or duty.method.usual_gain, s.length, s.width)[1]
        yield rule("spread", given("B_p", spread, "mm"), "SP63 8.1.44")


def _stiffness(layout: Layout, pair: Pair, loads: Loads) -> Term:
    """Returns the stiffness of the pair.

    One base is pressed on all its bearing area; the other hangs on four anchors.
    """
    area = 2 * zone_beyond(layout.bearing_area(reach_of(layout).value), "major", 0.0).area
    k_T, z = let("k_T4", 2 * tension_spring(layout), "mm"), given("z", pair.spacing / 2, "mm")
    forces = given("N", loads.N, "N"), given("M", loads.M_minor, "Nmm")
    return two_springs(layout.duty.basis.E, k_T, concrete_spring(layout, area), z, z, *forces)
