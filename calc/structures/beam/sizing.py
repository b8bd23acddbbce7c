"""Sizing a beam that is given alone: its duty, the choice between rolled and welded, and what it asks of others."""

from collections import defaultdict
from dataclasses import replace

from stanchion.calc.core.check import governing
from stanchion.calc.core.requirement import required
from stanchion.calc.design.beam import Beam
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
from stanchion.calc.sections.naming import designation
from stanchion.calc.structures.basis import basis_of
from stanchion.calc.structures.beam.remedies import remedies
from stanchion.calc.structures.beam.section_type import type_of
from stanchion.calc.wording import Text, text

_HEAVY_ROLLED = 15_000.0  # mm²; a lighter rolled beam is not compared with a welded one
_WORTH_WELDING = 0.8


def size_beam(project: Project, beam: Beam) -> SizedBeam:
    """Sizes a beam whose input is free of ``beam_problems``. If nothing fits, it gives the best attempt with advice."""
    sized = rolled_or_welded(project, beam)
    tried = () if sized.ok else remedies(project, beam, sized, rolled_or_welded)
    return _advised(sized, tried) if tried else sized


def rolled_or_welded(project: Project, beam: Beam) -> SizedBeam:
    """A beam is rolled unless its keys say otherwise. Where it is welded for another reason, a note gives that."""
    duty, splice = _duty(project, beam), splice_of(project, beam, beam.span)
    shape, limit = type_of(beam.section), project.shipping_length
    if shape == "welded-i" or (splice and not shape):
        girder = _delivered(beam, size_welded(replace(duty, splice=splice), ON_COVER_PLATES))
        chosen = shape or beam.splice.wanted or beam.splice.at
        return girder if chosen else girder.noting(text("beam.assumed.spliced_to_ship", limit=limit))
    rolled = size_rolled(duty, lambda bar: {"beam.rest": resting_end(bar, beam.bearing, must_bolt=False)})
    rolled = _delivered(beam, rolled)
    if shape or (rolled.ok and rolled.bar.section.A <= _HEAVY_ROLLED):
        return rolled
    welded, name = _delivered(beam, size_welded(duty, ON_COVER_PLATES)), designation(rolled.bar.section)
    if rolled.ok:
        lighter = text("beam.fallback.lighter", rolled=name, percent=round(100 * (1 - welded.mass / rolled.mass)))
        return welded.noting(lighter) if welded.ok and welded.mass < _WORTH_WELDING * rolled.mass else rolled
    blocking = [check for check in rolled.checks if not check.ok and check.id != "beam.shipping_length"]
    if not (worst := governing(blocking)):
        return welded.noting(text("beam.assumed.welded_to_ship", limit=limit))
    return welded.noting(text("beam.fallback.no_rolled", rolled=name, check=worst.title))


def _advised(sized: SizedBeam, tried: tuple[Text, ...]) -> SizedBeam:
    """With remedies that are known to work in place of the general advice of its pieces."""
    return replace(
        sized,
        span=replace(sized.span, advice=tried),
        ribs=sized.ribs and replace(sized.ribs, advice=()),
        splice=sized.splice and replace(sized.splice, advice=()),
        joints={group: each if group == GROUP else replace(each, advice=()) for group, each in sized.joints.items()},
    )


def _delivered(beam: Beam, sized: SizedBeam) -> SizedBeam:
    """Adds the check of its length, and what it asks of the supports and the deck, which the job does not hold."""
    bar, project = sized.bar, sized.bar.duty.basis.project
    overhang = sized.ribs.bearing.thickness / 2 if sized.ribs else beam.bearing / 2
    if sized.ribs and sized.longest_piece(0.0) <= project.shipping_length < sized.longest_piece(-overhang):
        overhang, sized = 0.0, sized.noting(text("beam.assumed.flush"))
    kind = "spliced" if bar.duty.splice else "whole" if bar.welded else "rolled"
    left, right = (rounded_up(float(reaction)) for reaction in bar.design.reactions)
    needs = (*required("joint", text("beam.needs.supports", left=left, right=right)), *sized.span.requirements)
    if points := bar.duty.design.points:
        forces = tuple(text("beam.assumed.force", force=rounded_up(force), at=round(at)) for at, force in points)
        way = text("beam.needs.either_end" if bar.symmetric else "beam.needs.one_end")
        loads = text("beam.needs.point_loads", forces=forces, width=beam.load_width, way=way)
        needs = (*required("joint", loads), *needs)
    if not bar.duty.restraint and sized.span.requirements:
        # A trace of load gives a moment to scale where nothing is permanent.
        permanent = _loads(beam, beam.gamma_n * beam.gamma_f_dead, 0.0).plus(1e-6)
        needs += before_the_deck(bar, Casting("held", permanent))
    return replace(
        sized,
        span=replace(sized.span, requirements=needs),
        joints=sized.joints
        | {GROUP: shipped(project, sized.longest_piece(-overhang), kind, None if bar.welded else beam.span)},
        overhang=overhang,
    )


def _loads(beam: Beam, dead: float, live: float) -> Span:
    """The loads times these factors. Forces at one place are added together, and a force of zero is dropped."""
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
