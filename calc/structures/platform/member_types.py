"""The choice between a rolled and a welded section, for a platform's deck beams and for its girders."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.grade_problems import grade_problems
from stanchion.calc.core.check import passing
from stanchion.calc.core.search import up
from stanchion.calc.design.beam import BeamSection
from stanchion.calc.joints.splice.girder import ON_COVER_PLATES
from stanchion.calc.materials.stock import DENSITY
from stanchion.calc.members.beam.duty import Duty
from stanchion.calc.members.beam.estimate import strong_enough
from stanchion.calc.members.beam.plain_welded import plain_welded_sections
from stanchion.calc.members.beam.ribs import NARROWEST_STIFFENER
from stanchion.calc.members.beam.rolled import Joints, lightest_beam, rolled_candidates
from stanchion.calc.members.beam.rolled_girder import (
    Fits,
    finish_rolled_girder,
    lightest_rolled_girder,
    nearest_rolled_girder,
    strut_rules,
    with_checks,
)
from stanchion.calc.members.beam.sized import SizedBeam, finish
from stanchion.calc.members.beam.welded import size_welded
from stanchion.calc.sections.section import Section
from stanchion.calc.structures.beam.section_type import type_of
from stanchion.calc.wording import text

_SHALLOWEST_WELDED = 300.0
_THICK_FLANGE = 20.0  # more depth for a welded girder, whose flange may lift the bolts of its bearing rib
_WELL_DEEPER = 1.25
_LIGHTEST_WELDED = 4800.0  # mm²: no welded girder has less, so a lighter rolled one is not compared with any


class GirderTask(NamedTuple):
    duty: Duty
    fits: Fits
    """Gives the rules that the bolts in a rolled girder's flanges set for it."""
    flange: float
    """The least width of a welded girder's flanges under the beams that rest on it."""
    known: SizedBeam | None = None
    """The girder that was sized for this place before."""


def may_be_rolled(basis: Basis, asked: BeamSection) -> bool:
    """Whether the keys allow a rolled section, and the steel is rolled as I-sections."""
    shape = type_of(asked)
    rolled_in_steel = not grade_problems(basis, ("steel",), basis.conditions.steel, "parallel-flange")
    return shape == "rolled-i" or (shape is None and rolled_in_steel)


def size_deck_beam(duty: Duty, joints: Joints, deepest: float = np.inf) -> SizedBeam:
    """A deck beam is rolled, unless a welded one is asked for or no rolled one will do.

    It is no deeper than ``deepest`` if it can be; if not, the checks of what it stands on will say so.
    """
    shape = type_of(duty.asked)
    if shape == "welded-i":
        return _within_depth(duty, plain_welded_sections(duty), joints, deepest)
    rolled = _within_depth(duty, rolled_candidates(duty.asked), joints, deepest)
    if rolled.ok or shape:
        return rolled
    welded = _within_depth(duty, plain_welded_sections(duty), joints, deepest)
    return welded.noting(text("platform.fallback.welded_beam")) if welded.ok else rolled


def _within_depth(duty: Duty, sections: Section, joints: Joints, deepest: float) -> SizedBeam:
    shallow, strong = sections.h[:, 0] <= deepest, strong_enough(duty, sections)
    for rows in [shallow & strong] * (not shallow.all()) + [strong]:
        if rows.any() and (beam := lightest_beam(duty, sections.take(rows), joints)).ok:
            return beam
    return beam if strong.any() else lightest_beam(duty, sections, joints)


def size_girders(tasks: Sequence[GirderTask]) -> list[SizedBeam]:
    """Sizes girders that must have one depth. The first, which is the heaviest, sets it."""
    attempts: list[list[SizedBeam]] = []
    for lead in _choices(tasks[0], None):
        attempts.append([lead, *(next(_choices(task, float(lead.bar.section.h))) for task in tasks[1:])])
        if not lead.ok or all(girder.ok for girder in attempts[-1]):
            break
    chosen = next((girders for girders in attempts if all(girder.ok for girder in girders)), attempts[0])
    return [_with_reason(task.duty, girder, task is tasks[0]) for task, girder in zip(tasks, chosen, strict=True)]


def _with_reason(duty: Duty, girder: SizedBeam, sets_depth: bool) -> SizedBeam:
    """Adds a note that says why the girder is of its type and depth, where the search has chosen them."""
    notes = [text("platform.assumed.row_depth")] * (not sets_depth and not duty.asked.h and not duty.asked.name)
    if not type_of(duty.asked):
        why = "spliced_girder" if duty.splice else "welded_girder" if girder.bar.welded else "rolled_girder"
        notes.insert(0, text(f"platform.assumed.{why}"))
    assumptions = tuple(dict.fromkeys((*notes, *girder.span.assumptions)))
    return replace(girder, span=replace(girder.span, assumptions=assumptions))


def _choices(task: GirderTask, depth: float | None) -> Iterator[SizedBeam]:
    """Yields the lightest girder of each allowed type that passes, the lighter first; or else the nearest miss."""
    duty, shape = task.duty, type_of(task.duty.asked)
    if known := _still_good(task, depth):
        yield known
    rolled_sections = _rolled_sections(duty, depth)
    ribbed, rolled, welded = replace(duty, ribbed=True), None, None
    as_welded = shape == "welded-i" or (shape is None and (depth or duty.asked.h_max or np.inf) >= _SHALLOWEST_WELDED)
    under = _LIGHTEST_WELDED * duty.length * DENSITY if as_welded else np.inf
    if rolled_sections and (rolled := lightest_rolled_girder(ribbed, rolled_sections, task.fits, under)):
        yield rolled
    if as_welded or not rolled_sections:
        welded = _checked_as_strut(size_welded(_as_welded(task, depth), ON_COVER_PLATES))
        if rolled_sections and not rolled:
            under = welded.mass if welded.ok else np.inf
            if rolled := lightest_rolled_girder(ribbed, rolled_sections, task.fits, under):
                yield rolled
    if welded:
        yield welded
    elif rolled_sections and not rolled:
        yield nearest_rolled_girder(ribbed, rolled_sections, task.fits)


def _rolled_sections(duty: Duty, depth: float | None) -> Section | None:
    """Gives the sections that suit the depth. If a rolled girder is asked for, there is always at least one."""
    asked, must = duty.asked, type_of(duty.asked) == "rolled-i"
    if duty.splice or not may_be_rolled(duty.basis, asked):
        return None
    sections = rolled_candidates(asked.model_copy(update={"h_max": None}))
    h = sections.h[:, 0]
    keep = np.ones(len(h), bool)
    for wanted in (h == depth,) if depth else (h <= (asked.h_max or np.inf), h >= duty.least_depth):
        keep = keep & wanted if (keep & wanted).any() or not must else keep
    return sections.take(keep) if keep.any() else None


def _as_welded(task: GirderTask, depth: float | None) -> Duty:
    """A welded girder is never sought below its least depth; a limit under that is left to the floor's check."""
    duty = task.duty
    greatest = duty.asked.h_max and max(duty.asked.h_max, _SHALLOWEST_WELDED)
    asked = duty.asked.model_copy(update={"h": duty.asked.h or depth, "h_max": greatest})
    least_depth = max(duty.least_depth + _THICK_FLANGE, _SHALLOWEST_WELDED)
    # Its stiffeners come in steps of width, and a change within a step must not start the search again.
    width, thickness = duty.stiffener
    stiffener = (width and float(up(max(width, NARROWEST_STIFFENER), 10)), thickness)
    least_width = max(duty.least_width, task.flange)
    return replace(duty, asked=asked, least_depth=least_depth, least_width=least_width, stiffener=stiffener)


def _checked_as_strut(girder: SizedBeam) -> SizedBeam:
    """A welded girder is held by its beams so closely that only one with none can buckle under the bracing's force."""
    return girder if girder.bar.duty.design.points else with_checks(girder, list(strut_rules(girder.bar)))


def _still_good(task: GirderTask, depth: float | None) -> SizedBeam | None:
    """The lightest girder for one duty is the lightest for a greater axial force too, if it passes."""
    if not (known := task.known) or (depth and known.bar.section.h != depth):
        return None
    before, welded = known.bar.duty, known.bar.welded
    duty = _as_welded(task, depth) if welded else replace(task.duty, ribbed=True)
    raised = replace(before, axial=duty.axial, pull=duty.pull, least_depth=duty.least_depth)
    if before.axial > duty.axial or before.pull > duty.pull or raised != duty:
        return None
    # Another least depth changes nothing for a girder that is well deeper than both.
    limits = {before.least_depth, duty.least_depth}
    if len(limits) > 1 and known.bar.section.h < _WELL_DEEPER * max(limits):
        return None
    if not (welded or passing(task.fits(known.bar))):
        return None
    if before == duty:
        return known
    bar = replace(known.bar, duty=duty)
    again = _checked_as_strut(finish(bar, ON_COVER_PLATES)) if welded else finish_rolled_girder(bar)
    return again.noting(*(note for note in known.fallbacks if note not in again.fallbacks)) if again.ok else None
