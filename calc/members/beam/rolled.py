"""The search for the lightest rolled beam."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from stanchion.calc.core.check import LIMIT, Checked
from stanchion.calc.design.beam import BeamSection
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.duty import Duty
from stanchion.calc.members.beam.rules import span_rules, worst_along
from stanchion.calc.members.beam.sized import SizedBeam, finish
from stanchion.calc.sections import catalogue
from stanchion.calc.sections.section import Section

Joints = Callable[[LoadedBeam], dict[str, Checked]]


def standard_of(asked: BeamSection) -> str | None:
    """Gives the standard that is asked for, or None if that is not a catalogue of I-sections."""
    known = catalogue.standards_of("rolled-i")
    found = catalogue.standard_named(asked.standard) if asked.standard else known[0]
    return found if found in known else None


def rolled_candidates(asked: BeamSection) -> Section:
    standard = standard_of(asked) or ""
    sections = catalogue.listed(standard)
    if asked.name:
        return sections.take(sections.name[:, 0] == catalogue.own_name(standard, asked.name))
    return sections.take(sections.h[:, 0] <= (asked.h_max or np.inf))


def size_rolled(duty: Duty, joints: Joints) -> SizedBeam:
    """Finds the lightest rolled beam that passes and whose ends can be made; failing that, the nearest miss."""
    return lightest_beam(duty, rolled_candidates(duty.asked), joints)


def lightest_beam(duty: Duty, sections: Section, joints: Joints) -> SizedBeam:
    """The same search among any sections, which must come lightest first. The beam gets no ribs."""
    bars = LoadedBeam(duty, sections, sections.b, np.zeros_like(sections.b))
    ratios = worst_along(span_rules(bars))
    rows = np.flatnonzero(ratios <= LIMIT)
    attempts = []
    for row in rows if len(rows) else np.argmin(ratios, keepdims=True):
        bar = bars.one(int(row))
        ends = joints(bar)
        attempts.append((sum(not check.ok for piece in ends.values() for check in piece.checks), bar, ends))
        if not attempts[-1][0]:
            break
    _, bar, ends = min(attempts, key=lambda attempt: attempt[0])
    return replace(finish(bar), ribs=None, joints=ends)
