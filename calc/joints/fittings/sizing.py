"""Sizing each fitting, and checking them together."""

from collections.abc import Iterator, Sequence

import numpy as np

from stanchion.calc.core.check import Check, Rule, passing
from stanchion.calc.core.formula import given, let
from stanchion.calc.core.requirement import Requirement
from stanchion.calc.core.search import down
from stanchion.calc.design.fields import KN
from stanchion.calc.design.fitting import Fitting
from stanchion.calc.joints.advice import joint_advice
from stanchion.calc.joints.fittings.beam_reaction import BeamEnd
from stanchion.calc.joints.fittings.bracket import Bracket, size_bracket
from stanchion.calc.joints.fittings.clearance import clear_rule, free_level, is_stiffened, may_clash
from stanchion.calc.joints.fittings.gusset import Gusset, pin_rule, size_gusset
from stanchion.calc.joints.fittings.holes import ShaftHole, net_rules, place_rules, shaft_hole
from stanchion.calc.joints.fittings.loads import USUAL_BEAM_DEPTH, load_point, loaded_behind, multiplanar_factor
from stanchion.calc.joints.fittings.seat import Seat, size_seat
from stanchion.calc.joints.fittings.sized import AtTop, FittingsAsked, Placed, SizedFittings
from stanchion.calc.joints.fittings.wall import Behind, Wall
from stanchion.calc.joints.record import record_joint
from stanchion.calc.materials.stock import DENSITY, GRAVITY
from stanchion.calc.members.forces import Forces, Statics
from stanchion.calc.members.joint import Stretch
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.sections.sides import SIDES
from stanchion.calc.wording import Text, text

_USUAL_HOLE = 23.0
_LIFT_FACTOR = 3.0  # the factor on the shaft's weight, for the other parts and the crane's jerk


def place_fittings(stem: Stem, fittings: Sequence[Fitting], statics: Statics) -> list[Placed]:
    return [_placed(f"fittings.{index}", stem, statics, asked, fittings) for index, asked in enumerate(fittings, 1)]


def finish_fittings(
    stem: Stem,
    wanted: FittingsAsked,
    statics: Statics,
    own: Sequence[Placed],
    marks: Sequence[Stretch],
    taken: Sequence[Stretch],
    cap: AtTop,
) -> SizedFittings | None:
    """Adds the lifting holes and checks all fittings together. Returns None if there are none.

    ``marks`` are the shaft's lengths between end plates. ``taken`` are the stretches of base, cap and then splices.
    """
    section = stem.section
    placed = [*own, *_lifting(stem, wanted.lifting_hole, statics, marks, [*taken, *(each.span for each in own)])]
    if not placed:
        return None
    holes = [hole for each in placed for hole in each.holes] + list(cap.holes)
    checks: list[Check] = []
    advice: list[Text] = []
    for each in placed:
        others = [other.span for other in placed if other is not each and may_clash(each, other, section.hollow)]
        beside = not section.hollow and each.resolved.face[1] == "y" and not is_stiffened(each)
        top = cap.on_web if beside else taken[1]
        rules = [*each.rules, clear_rule(each.id, each.span, [taken[0], top, *taken[2:], *others])]
        if each.holes:
            forces = statics.diagrams.between(*each.span) if statics.diagrams else statics.shaft
            rules += net_rules(each.id, stem, forces, each.holes, holes)
        checks += record_joint(each.id, rules, statics.shaft.combinations, each.name)
    for index, each in enumerate(placed):
        asked = wanted.fittings[index] if index < len(own) else Fitting(type="holes", level=0)
        advice += joint_advice("fittings", asked, [check for check in checks if check.id.startswith(f"{each.id}.")])
    return SizedFittings(
        checks=tuple(checks),
        assumptions=tuple(_assumptions(stem, wanted, placed)),
        requirements=tuple(dict.fromkeys(_requirements(own))),
        advice=tuple(dict.fromkeys(advice)),
        resolved=tuple(each.resolved for each in own),
        placed=tuple(placed),
        taken=tuple(each.span for each in placed),
    )


def _placed(id: str, stem: Stem, statics: Statics, asked: Fitting, fittings: Sequence[Fitting]) -> Placed:
    level = asked.level
    name = text(
        "fittings.name",
        number=id.partition(".")[2],
        type=text(f"fittings.type.{asked.type}"),
        level=level,
        face=SIDES[asked.face],
    )
    wall = Wall(
        stem,
        asked.face,
        statics.at(level),
        _behind(stem, asked, fittings),
        multiplanar_factor(stem.duty, asked.face, level),
    )
    if asked.type == "holes":
        d = asked.diameter or _USUAL_HOLE
        holes = tuple(shaft_hole(stem.section, asked.face, across, level + up, d) for across, up in asked.holes)
        span = min(hole.level for hole in holes) - d, max(hole.level for hole in holes) + d
        return Placed(
            id, name, asked.model_copy(update={"diameter": d}), None, holes, span, (*place_rules(id, wall, holes),)
        )
    part: Seat | Bracket | Gusset
    holes, rules, sizes = (), list[Rule](), dict[str, object]()
    if asked.type == "gusset":
        part = size_gusset(id, wall, asked, must_stiffen=wall.behind is not None)
    elif asked.type == "bracket":
        part = size_bracket(id, wall, asked, _beam_end(asked, stem.basis.conditions.gamma_n))
    else:
        sizes["beam_depth"] = depth = asked.beam_depth or USUAL_BEAM_DEPTH
        part = size_seat(id, wall, asked, _beam_end(asked, stem.basis.conditions.gamma_n), depth)
        holes, rules = part.holes(asked.face, level), part.fixing.rules()
    below, above = part.extent
    resolved = asked.model_copy(update=part.resolved | sizes)
    return Placed(id, name, resolved, part, holes, (level - below, level + above), (*part.rules(), *rules))


def _behind(stem: Stem, asked: Fitting, fittings: Sequence[Fitting]) -> Behind | None:
    """Returns the forces from the opposite face that add to this fitting's.

    Like forces on the two sides of a web bend it opposite ways, and unlike ones the same way.
    """
    facing = loaded_behind(fittings, asked)
    if not facing:
        return None
    # A gusset with a load behind it stands between stiffeners, which take its pull and its moment.
    bending, scale = [other for other in facing if other.type != "gusset"], KN * stem.basis.conditions.gamma_n
    return Behind(
        scale * sum(abs(other.N) for other in facing),
        scale * sum(abs(other.H) for other in bending if other.H * asked.H < 0),
        scale * sum(abs(other.N) * load_point(other)[0] for other in bending if other.N * asked.N < 0),
    )


def _beam_end(asked: Fitting, gamma_n: float) -> BeamEnd:
    N, H = asked.N * KN * gamma_n, asked.H * KN * gamma_n
    return BeamEnd(
        given("R", max(N, 0.0), "N"), given("U", max(-N, 0.0), "N"), given("H", abs(H), "N"), given("T", 0.0, "N")
    )


def _lifting(
    stem: Stem, d: float | None, statics: Statics, marks: Sequence[Stretch], blocked: Sequence[Stretch]
) -> Iterator[Placed]:
    """Yields a lifting point near the top of each mark: a hole in the web of an I that can spare it, or else a lug."""
    section = stem.section
    if d is None:
        return
    for index, (bottom, top) in enumerate(marks, 1):
        id, level = f"fittings.lifting{index}", free_level(float(down(top, 10)), 4 * d, blocked, (bottom, top), 10)
        name, forces = text("fittings.lifting", level=level), statics.at(level)
        weight = given("G", section.A * (top - bottom) * DENSITY * GRAVITY, "N")
        force, holes = let("F", given("k", _LIFT_FACTOR) * weight, "N"), (ShaftHole("+y", 0.0, level, d),)
        rules = (pin_rule(id, force, d, stem.web), *place_rules(id, Wall(stem, "+y", forces), holes))
        if not section.hollow and passing([*rules, *net_rules(id, stem, forces, holes, holes)]).all():
            asked = Fitting(type="holes", level=level, face="+y", diameter=d)
            yield Placed(id, name, asked, None, holes, (level - d, level + d), rules, lifting=True)
            continue
        keys = {"N": force.value / KN / stem.basis.conditions.gamma_n, "holes": ((1.5 * d, 0.0),), "diameter": d}
        asked = Fitting(type="gusset", level=level, face="+y" if section.hollow else "-x").model_copy(update=keys)
        # The column carries no load while it hangs, and that matters to the face of a hollow section.
        hanging = Forces(("",), *np.zeros((5, 1))) if section.hollow else forces
        lug = size_gusset(id, Wall(stem, asked.face, hanging), asked)
        span = level - lug.extent[0], level + lug.extent[1]
        yield Placed(id, name, asked, lug, (), span, (*lug.rules(),), lifting=True)


def _requirements(placed: Sequence[Placed]) -> Iterator[Requirement]:
    for each in placed:
        if isinstance(part := each.part, Seat | Bracket):
            yield Requirement("joint", text("joints.of", name=each.name, title=part.requirement))
            yield from (part.fixing.bolts if isinstance(part, Seat) else part.bolts).requirements


def _assumptions(stem: Stem, wanted: FittingsAsked, placed: Sequence[Placed]) -> Iterator[Text]:
    if any(fitting.N or fitting.H for fitting in wanted.fittings):
        yield text("fittings.assumed.loads")
    if any(fitting.type == "gusset" for fitting in wanted.fittings):
        yield text("fittings.assumed.gusset")
    if any(fitting.type == "seat" and not fitting.beam_depth for fitting in wanted.fittings):
        yield text("cap.assumed.beam_depth", depth=USUAL_BEAM_DEPTH)
    if any(each.holes for each in placed):
        yield text("fittings.assumed.unsealed" if stem.section.hollow else "fittings.assumed.net")
    if wanted.lifting_hole:
        yield text("fittings.assumed.lifting", factor=_LIFT_FACTOR)
    for lug in (each for each in placed if each.lifting and each.part):
        why = "hollow" if stem.section.hollow else "web"
        yield text(f"fittings.assumed.lug.{why}", level=lug.resolved.level)
