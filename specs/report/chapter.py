"""The chapter of one member."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from stanchion.calc.core import remark
from stanchion.calc.core.check import Check
from stanchion.calc.core.diagrams import BarDiagrams
from stanchion.calc.core.sketch import Sketch
from stanchion.calc.wording import Text, text
from stanchion.calc.wording.read_back import is_doubt, is_remark
from stanchion.specs.formulas.figures import ratio_text
from stanchion.specs.report import checks, ink, inputs
from stanchion.specs.report.blocks import BODY, Pen
from stanchion.specs.report.diagrams import bar_figures
from stanchion.specs.report.joints import joint_sketches
from stanchion.specs.report.loads import load_table
from stanchion.specs.report.pages import Block, Page, paginate
from stanchion.specs.report.sketches import illustrated
from stanchion.specs.report.subjects import Subject

_FIRST_PIECE = 3


@dataclass(frozen=True)
class Chapter:
    title: str
    pages: tuple[Page, ...]


def set_chapter(pen: Pen, subject: Subject, said: Collection[Text]) -> Chapter:
    """``said`` is what the front pages have said of all members."""
    return Chapter(subject.title.say(pen.language), paginate(blocks(pen, subject, said)))


def blocks(pen: Pen, subject: Subject, said: Collection[Text]) -> Iterator[Block]:
    # The conclusion prints the remarks on the input, which have no formula to work through.
    checked = {group: piece for group, piece in subject.pieces.items() if group != remark.GROUP}
    pieces = {
        number: (text(f"{group}.title"), piece) for number, (group, piece) in enumerate(checked.items(), _FIRST_PIECE)
    }
    labels = inputs.combination_labels(pen, subject)
    yield pen.title(subject.title)
    yield from _conclusion(pen, subject)
    yield from inputs.greatest_forces(pen, subject)
    yield pen.heading(pen.say("inputs"), "1")
    loads = subject.sized.loads
    yield from inputs.inputs(pen, subject, loads.keys)
    yield from load_table(pen, loads, {check.combination for check in subject.checks})
    yield from inputs.forces(pen, subject, labels)
    on_input = subject.pieces[remark.GROUP].assumptions if remark.GROUP in subject.pieces else ()
    assumptions = [note for note in (*on_input, *subject.sized.assumptions) if note not in said]
    figures = subject.sized.figures()
    if figures or assumptions:
        yield pen.subheading("assumptions")
        yield from bar_figures(pen, [each for each in figures if isinstance(each, BarDiagrams)])
        yield from illustrated(pen, [each for each in figures if isinstance(each, Sketch)], assumptions)
    yield from pen.listed("out_of_scope", [note for note in subject.sized.out_of_scope if note not in said])
    yield pen.heading(pen.say("results"), "2")
    yield from checks.summary(pen, pieces, labels)
    yield from pen.listed("requirements", [each.words for each in subject.requirements])
    yield from inputs.parts(pen, subject)
    for group, (number, (title, piece)) in zip(checked, pieces.items(), strict=True):
        yield pen.heading(title, str(number))
        sketches = piece.sketches() or tuple(joint_sketches(subject.members, group))
        yield from illustrated(pen, sketches, piece.assumptions)
        yield from checks.worked(pen, piece, number, labels)


def _conclusion(pen: Pen, subject: Subject) -> Iterator[Block]:
    failed = [check for check in subject.checks if not check.ok]
    if subject.doubts:
        yield from pen.paragraph(pen.say("conclusion.in_doubt"), ink.Style(10, True, ink.RED), 7)
        for doubt in subject.doubts:
            words = text("report.conclusion.doubt", title=doubt.title, reason=doubt.reason or "")
            yield from pen.paragraph(words, BODY._replace(colour=ink.RED), 3)
        yield from pen.paragraph(text("common.remark.unsettled"), BODY, 3)
    else:
        warned = sum(check.status == "warning" for check in subject.checks)
        verdict = pen.say("conclusion.fails", count=len(failed)) if failed else pen.say("conclusion.passes")
        verdict += " " + pen.say("conclusion.warned", count=warned) if warned else ""
        yield from pen.paragraph(verdict, ink.Style(10, True, ink.RED if failed else ink.GREEN), 7)
    for warning in (check for check in subject.checks if is_remark(check) and not is_doubt(check)):
        yield from pen.paragraph(_warning(warning), BODY._replace(colour=ink.AMBER), 3)
    key = "report.conclusion.tried" if failed else "report.conclusion.section"
    facts = [text(key, section=subject.sized.designation)]
    facts += [text("report.conclusion.mass", mass=subject.mass)] if subject.members else []
    if (worst := subject.governing) and worst.ratio is not None:
        facts.append(text("report.conclusion.governs", check=worst.title, ratio=ratio_text(worst.ratio, pen.language)))
    for fact in facts:
        yield from pen.paragraph(fact, BODY, 3)
    if not subject.doubts:
        yield from pen.listed("advice", [note for piece in subject.pieces.values() for note in piece.advice])


def _warning(check: Check) -> Text:
    return text("common.remark.said", kind=text("common.remark.warning"), title=check.title, reason=check.reason or "")
