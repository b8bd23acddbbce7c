"""The search for a column: the lightest shaft that passes and whose other pieces can be made."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.check import passing
from stanchion.calc.design.column import Column
from stanchion.calc.design.project import Project
from stanchion.calc.design.splice import Splice
from stanchion.calc.joints.base.sizing import base_may_fit
from stanchion.calc.joints.cap.sizing import cap_may_fit, size_cap
from stanchion.calc.joints.fittings.sizing import finish_fittings, place_fittings
from stanchion.calc.joints.splice.marks import dispatch_marks
from stanchion.calc.joints.splice.shaft import size_splice
from stanchion.calc.members.stem import Stem
from stanchion.calc.members.strut.candidates import any_candidate
from stanchion.calc.members.strut.rules import shaft_rules
from stanchion.calc.members.strut.search import ShaftSearch
from stanchion.calc.members.strut.sized import finish_shaft
from stanchion.calc.sections.section import Section
from stanchion.calc.structures.column.assumptions import OUT_OF_SCOPE, column_assumptions
from stanchion.calc.structures.column.footing import size_footing
from stanchion.calc.structures.column.restraints import with_base_restraints, with_restraints
from stanchion.calc.structures.column.sized import SizedColumn
from stanchion.calc.structures.column.statics.analysis import RIGID, Analysis
from stanchion.calc.structures.column.two_branches import search_branches
from stanchion.calc.wording import text

# A cap and a base take a hundred times as long to size as a shaft. When this many shafts in a row could not be given
# them, the cause is seldom the shaft, and the search goes on in ever longer strides of area.
_TRIES_IN_A_ROW = 20
_STRIDE = 1.04


def size_column(project: Project, column: Column) -> SizedColumn:
    """The input must be free of ``column_problems``. If nothing fits, the result is the best attempt."""
    return with_restraints(next(_search(Basis.of(project, column))))


def size_framed_column(project: Project, column: Column, reserved: Sequence[tuple[float, float]]) -> SizedColumn:
    """A column that the job's own members hold. Their parts take the ``reserved`` stretches of its shaft."""
    return with_base_restraints(next(_search(replace(Basis.of(project, column), reserved=tuple(reserved)))))


def passing_columns(project: Project, column: Column) -> Iterator[SizedColumn]:
    """The lightest shaft first."""
    return (sized for sized in _search(Basis.of(project, column)) if sized.ok)


def _search(basis: Basis) -> Iterator[SizedColumn]:
    """The columns that pass, or else the best attempt."""
    if len(dispatch_marks(basis.project, basis.column)) == 1:
        # The steel of a splice that the column does not have must not choose its consumables.
        basis = replace(basis, column=basis.column.model_copy(update={"splice": Splice()}))
    if basis.column.section.two_branches:
        yield from search_branches(basis)
        return
    analysis = Analysis(basis, any_candidate(basis))
    search = ShaftSearch(basis, analysis)
    attempts: list[SizedColumn] = []
    lightest: Section | None = None
    found = False
    for batch in search.passing():
        lightest = lightest or batch.one(0)
        for section in _worth_trying(basis, batch, attempts):
            attempt = _complete(basis, analysis, section)
            found = found or attempt.ok
            if attempt.ok and len(attempts) >= _TRIES_IN_A_ROW:
                yield replace(attempt, assumptions=(*attempt.assumptions, text("column.strided")))
            elif attempt.ok:
                yield attempt
            else:
                attempts.append(attempt)
    if not found:
        attempts = attempts or [_complete(basis, analysis, lightest or search.nearest_miss())]
        # The lightest shaft is the one to learn from, unless it failed only once it stood on its real base.
        yield next((attempt for attempt in attempts if attempt.shaft.ok), attempts[0])


def _worth_trying(basis: Basis, batch: Section, attempts: list[SizedColumn]) -> Iterator[Section]:
    stem = Stem(basis, batch)
    likely = batch.take(cap_may_fit(stem) & base_may_fit(stem))
    while len(likely := _on_likely_springs(basis, likely, attempts)):
        strides = len(attempts) - _TRIES_IN_A_ROW
        least = attempts[-1].shaft.section.A * _STRIDE ** (1 + strides // 3) if strides >= 0 else 0.0
        if likely.A[0, 0] >= least:
            yield likely.one(0)
            likely = likely.take(slice(1, None))
        else:
            likely = likely.take(likely.A[:, 0] >= least)


def _on_likely_springs(basis: Basis, sections: Section, attempts: list[SizedColumn]) -> Section:
    """Once shafts have failed on their bases' springs, only those that would pass on the stiffest of these."""
    springs = [
        (each.statics.major.base_spring, each.statics.minor.base_spring) for each in attempts if not each.shaft.ok
    ]
    if not len(sections) or not (springs := [each for each in springs if each != RIGID]):
        return sections
    major, minor = map(max, zip(*springs, strict=True))
    statics = Analysis(basis, sections.one(0), (major, minor)).of(sections)
    return sections.take(passing(shaft_rules(Stem(basis, sections), statics)))


def _complete(basis: Basis, analysis: Analysis, section: Section) -> SizedColumn:
    stem, height = Stem(basis, section), basis.column.height
    base, statics = size_footing(stem, analysis.of(section))
    cap = size_cap(stem, statics)
    marks = [(base.plate_thickness, height - cap.plate_thickness)]
    taken = [(0.0, base.reach), (height - cap.reach, height), *basis.reserved]
    placed = place_fittings(stem, statics)
    if splice := size_splice(stem, statics, [*taken, *(each.span for each in placed)]):
        marks, taken = splice.cut(marks[0]), taken + splice.taken
    if fittings := finish_fittings(stem, statics, placed, marks, taken, cap):
        taken += [each.span for each in fittings.placed]
    shaft, assumptions = finish_shaft(stem, statics, marks, taken), column_assumptions(stem, statics)
    return SizedColumn(
        basis, statics, shaft, cap, base, assumptions, OUT_OF_SCOPE + base.out_of_scope, fittings, splice
    )
