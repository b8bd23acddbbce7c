"""A beam that is given alone."""

from collections import defaultdict
from dataclasses import replace

from stanchion.calc.core.requirement import required
from stanchion.calc.design.beam import Beam, BeamSection
from stanchion.calc.design.fields import KN
from stanchion.calc.design.project import Project
from stanchion.calc.joints.beam_end.resting import resting_end
from stanchion.calc.joints.splice.girder import ON_COVER_PLATES
from stanchion.calc.members.beam.deflection import default_ratio
from stanchion.calc.members.beam.duty import Casting, Duty
from stanchion.calc.members.beam.restraints import before_the_deck, rounded_up
from stanchion.calc.members.beam.rolled import size_rolled
from stanchion.calc.members.beam.shipping import GROUP, shipped, splice_of
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.members.beam.span import Span
from stanchion.calc.members.beam.welded import size_welded
from stanchion.calc.structures.basis import basis_of
from stanchion.calc.wording import text

WELDED_KEYS = ("h", "b", "tw", "tf", "b_end", "change")
ROLLED_KEYS = ("standard", "name")
_HEAVY_ROLLED = 15_000.0  # mm²; a lighter rolled beam is not compared with a welded one
_WORTH_WELDING = 0.8


def type_of(asked: BeamSection) -> str | None:
    """As given, or as the given keys imply."""
    implied = (("welded-i", WELDED_KEYS), ("rolled-i", ROLLED_KEYS))
    return asked.type or next((shape for shape, keys in implied if any(getattr(asked, key) for key in keys)), None)


def size_beam(project: Project, beam: Beam) -> SizedBeam:
    """The input must be free of ``beam_problems``. If nothing fits, the result is the best attempt."""
    duty, splice = _duty(project, beam), splice_of(project, beam, beam.span)
    shape = type_of(beam.section) or ("welded-i" if splice else None)
    if shape == "welded-i":
        girder = _delivered(beam, size_welded(replace(duty, splice=splice), ON_COVER_PLATES))
        chosen = type_of(beam.section) or beam.splice.wanted or beam.splice.at
        return girder if chosen else _for_shipping(project, girder, "spliced_to_ship")
    rolled = size_rolled(duty, lambda bar: {"beam.rest": resting_end(bar, beam.bearing, must_bolt=False)})
    rolled = _delivered(beam, rolled)
    if shape or (rolled.ok and rolled.bar.section.A <= _HEAVY_ROLLED):
        return rolled
    welded = _delivered(beam, size_welded(duty, ON_COVER_PLATES))
    if {check.id for check in rolled.checks if not check.ok} == {"beam.shipping_length"}:
        welded = _for_shipping(project, welded, "welded_to_ship")
    return rolled if rolled.ok and not (welded.ok and welded.mass < _WORTH_WELDING * rolled.mass) else welded


def _for_shipping(project: Project, girder: SizedBeam, why: str) -> SizedBeam:
    """With the note that its length, and not its load, has made it a girder."""
    return girder.noting(text(f"beam.assumed.{why}", limit=project.shipping_length))


def _delivered(beam: Beam, sized: SizedBeam) -> SizedBeam:
    """With the check of its length, and with what it asks of the supports and the deck that the job does not hold."""
    bar, project, notes = sized.bar, sized.bar.duty.basis.project, sized.span.assumptions
    overhang = sized.ribs.bearing.thickness / 2 if sized.ribs else beam.bearing / 2
    if sized.ribs and sized.longest_piece(0.0) <= project.shipping_length < sized.longest_piece(-overhang):
        overhang, notes = 0.0, (*notes, text("beam.assumed.flush"))
    kind = "spliced" if bar.duty.splice else "whole" if bar.welded else "rolled"
    left, right = (rounded_up(float(reaction)) for reaction in bar.design.reactions)
    needs = (*required("joint", text("beam.needs.supports", left=left, right=right)), *sized.span.requirements)
    if points := bar.duty.design.points:
        forces = tuple(text("beam.assumed.force", force=rounded_up(force), at=round(at)) for at, force in points)
        way = text("beam.needs.either_end" if bar.symmetric else "beam.needs.one_end")
        loads = text("beam.needs.point_loads", forces=forces, width=beam.load_width, way=way)
        needs = (*required("joint", loads), *needs)
    if not bar.duty.restraint:
        # A trace of load gives a moment to scale where nothing is permanent.
        permanent = _loads(beam, beam.gamma_n * beam.gamma_f_dead, 0.0).plus(1e-6)
        needs += before_the_deck(bar, Casting("held", permanent))
    return replace(
        sized,
        span=replace(sized.span, assumptions=notes, requirements=needs),
        joints=sized.joints
        | {GROUP: shipped(project, sized.longest_piece(-overhang), kind, None if bar.welded else beam.span)},
        overhang=overhang,
    )


def _loads(beam: Beam, dead: float, live: float) -> Span:
    """With these factors. Forces at one place are one force, and a force of nothing is none."""
    forces: dict[float, float] = defaultdict(float)
    for each in beam.point_loads:
        if each.dead or each.live:
            forces[each.at] += (dead * each.dead + live * each.live) * KN
    return Span(beam.span, dead * beam.dead_load + live * beam.live_load, tuple(sorted(forces.items())))


def _duty(project: Project, beam: Beam) -> Duty:
    dead, live = beam.gamma_n * beam.gamma_f_dead, beam.gamma_n * beam.gamma_f_live
    return Duty(
        basis_of(project, beam),
        beam.section,
        design=_loads(beam, dead, live),
        service=_loads(beam, 1.0, 1.0),
        deflection=beam.deflection or default_ratio(beam.span),
        restraint=beam.restraint_spacing or (beam.span if beam.restraint == "ends" else 0.0),
        own_weight=beam.own_weight,
        plastic=beam.plastic,
        load_width=beam.load_width,
        imposed=_loads(beam, 0.0, live),
    )
