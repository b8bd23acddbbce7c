"""The search for the lightest rolled girder, which has bearing ribs at its ends and stiffeners where it needs them."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from stanchion.calc.core.check import LIMIT, Rule, record_all
from stanchion.calc.core.formula import given, let, maximum, sqrt
from stanchion.calc.materials.stock import DENSITY
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.duty import Duty
from stanchion.calc.members.beam.estimate import strong_enough
from stanchion.calc.members.beam.lateral import buckling_factor
from stanchion.calc.members.beam.props import Places
from stanchion.calc.members.beam.rules import bending_stress, span_rules, worst_along
from stanchion.calc.members.beam.sized import SizedBeam, finish
from stanchion.calc.sections.section import Section
from stanchion.calc.wording import text

Fits = Callable[[LoadedBeam], list[Rule]]
"""Gives the rules that a girder's neighbours set for its sizes. It must work on many girders at once."""

_SLENDEREST_STRUT = 200.0  # SP 16, table 32


def lightest_rolled_girder(duty: Duty, sections: Section, fits: Fits, under: float = np.inf) -> SizedBeam | None:
    """Finds the lightest finished girder that passes and weighs less than ``under`` kg, if there is one."""
    light = sections.A[:, 0] * duty.length * DENSITY < under
    sections, best = sections.take(light & strong_enough(duty, sections)), None
    if not len(sections):
        return None
    passing = [
        (float(sections.A[row, 0]), len(bars.stiffeners), int(row), bars)
        for bars in _candidates(duty, sections)
        for row in np.flatnonzero(worst_along(_rules(bars, fits)) <= LIMIT)
    ]
    for area, _, row, bars in sorted(passing, key=lambda each: each[:3]):
        if area * duty.length * DENSITY >= under:
            break
        if (sized := finish_rolled_girder(bars.one(row))).ok and sized.mass < under:
            best, under = sized, sized.mass
    return best


def nearest_rolled_girder(duty: Duty, sections: Section, fits: Fits) -> SizedBeam:
    """Gives the girder that misses by least, with the checks that block it."""
    ratios = [(worst_along(_rules(bars, fits)), bars) for bars in _candidates(duty, sections)]
    worst, bars = min(ratios, key=lambda each: each[0].min())
    bar = bars.one(int(worst.argmin()))
    return with_checks(finish_rolled_girder(bar), [rule for rule in fits(bar) if not rule.record().ok])


def finish_rolled_girder(bar: LoadedBeam) -> SizedBeam:
    return with_checks(finish(bar), list(strut_rules(bar)))


def with_checks(girder: SizedBeam, rules: list[Rule]) -> SizedBeam:
    """Adds more checks to a girder's span."""
    span, checks = girder.span, record_all(rules)
    more = [text("platform.advice.rolled_girder") for check in checks if not check.ok]
    advice = tuple(dict.fromkeys((*span.advice, *more)))
    return replace(girder, span=replace(span, checks=(*span.checks, *checks), advice=advice))


def strut_rules(bar: LoadedBeam) -> Iterator[Rule]:
    """A light girder that carries the bracing's force may buckle under it, so the two stresses are added."""
    duty, section, basis, Ry = bar.duty, bar.section, bar.duty.basis, bar.flange.Ry
    if not (duty.axial and duty.restraint):
        return
    end = bar.section_at(0.0)
    sideways = given("l_ef", duty.restraint, "mm") / given("i_y", np.sqrt(end.Iy / end.A), "mm")
    upright = given("l", duty.length, "mm") / given("i_x", np.sqrt(end.Ix / end.A), "mm")
    slenderness = let("lambda", maximum(sideways, upright))
    phi = basis.code.phi(let("lambda_bar", slenderness * sqrt(Ry / basis.E)), Ry, "c")
    cut = bar.cut(bar.design.peak)
    phi_b = buckling_factor(bar, cut.x.value, duty.restraint, as_span=duty.restraint > duty.length / 2 + 1)
    # The bending stress holds N/A already.
    added = given("N", duty.axial, "N") / given("A", section.A, "mm2") * (1 / phi - 1)
    stress = let("sigma_N", bending_stress(bar, cut, phi_b * cut.W) + added, "MPa")
    yield Rule("platform.girder_strut.buckling", "practice", stress, Ry * basis.gamma_c)
    limit = given("lambda_u", _SLENDEREST_STRUT)
    yield Rule("platform.girder_strut.slenderness", "10.4.1", slenderness, limit, detailing=True)


def _rules(bars: LoadedBeam, fits: Fits) -> list[Rule]:
    return [*span_rules(bars), *strut_rules(bars), *fits(bars)]


def _candidates(duty: Duty, sections: Section) -> list[LoadedBeam]:
    """A beam that is bolted to the girder's web needs a stiffener; one that rests on top may do without."""
    under_loads: Places = tuple(at for at, _ in duty.design.points)
    layouts = [(), under_loads] if duty.load_width and under_loads else [under_loads]
    return [LoadedBeam(duty, sections, sections.b, np.zeros_like(sections.b), layout) for layout in layouts]
