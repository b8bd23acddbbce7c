"""The first pages: the job, the basis of design, and a line for each member."""

from collections.abc import Iterator, Sequence

from stanchion.calc.codes.known import code_of
from stanchion.calc.core.check import Status
from stanchion.calc.design.project import Project
from stanchion.calc.wording import Text, number, text
from stanchion.calc.wording.read_back import BENDING, axial_force, force_figure
from stanchion.model.job import Job
from stanchion.specs.report import ink
from stanchion.specs.report.blocks import BODY, NOTE, Content, Field, Pen
from stanchion.specs.report.ink import Box, Style, beside, line
from stanchion.specs.report.pages import Block
from stanchion.specs.report.subjects import Subject


def common_notes(subjects: Sequence[Subject]) -> tuple[list[Text], list[Text]]:
    """The assumptions, and the things not checked, that all members share."""
    return _shared([each.sized.assumptions for each in subjects]), _shared(
        [each.sized.out_of_scope for each in subjects]
    )


def front(pen: Pen, job: Job, subjects: Sequence[Subject], pages: Sequence[int]) -> Iterator[Block]:
    """``pages`` are those on which the members' chapters begin."""
    project = job.project
    yield Block(pen.set(pen.say("title"), Style(19, bold=True)), keep=True)
    for words in filter(None, (project.name, project.sheets.building)):
        yield from pen.paragraph(words, Style(12), 6)
    if project.sheets.organization:
        yield from pen.paragraph(project.sheets.organization, BODY, 6)
    yield from _verdict(pen, subjects)
    for warning in job.warnings:
        yield from pen.paragraph(text("cli.warning", warning=warning), BODY, 3)
    yield pen.heading(pen.say("members"))
    fields = (
        Field("mark", 50),
        Field("count", 28, 0.5),
        Field("section", 100),
        Field("mass", 46, 1),
        Field("governing"),
        Field("ratio", 74, 1),
        Field("verdict", 72),
        Field("page", 28, 1),
    )
    yield from pen.table(fields, (_line(pen, subject, page) for subject, page in zip(subjects, pages, strict=True)))
    yield from _forces(pen, subjects)
    assumptions, out_of_scope = common_notes(subjects)
    yield pen.heading(pen.say("basis"))
    code = text("report.code", code=text(f"documents.{project.code}"), edition=text(f"report.edition.{project.code}"))
    major, minor = code_of(project).axes
    sides = (
        [text("report.sides", major=major, minor=minor)] if any(each.sized.forces_by_place for each in subjects) else []
    )
    yield from pen.bullets((code, text("report.secondary"), text("report.reading"), *sides, *assumptions))
    yield pen.heading(pen.say("out_of_scope"))
    yield from pen.bullets(out_of_scope)
    yield from _signatures(pen, project)


def _verdict(pen: Pen, subjects: Sequence[Subject]) -> Iterator[Block]:
    """Doubts come first, each once, with the marks that it is raised on."""
    doubts: dict[tuple[Text, Text | None], dict[str, None]] = {}
    for subject in subjects:
        for doubt in subject.doubts:
            doubts.setdefault((doubt.title, doubt.reason), {})[subject.mark] = None
    alarm = Style(10, True, ink.RED)
    if doubted := tuple(subject.mark for subject in subjects if subject.doubts):
        yield from pen.paragraph(text("report.job_in_doubt", marks=doubted), alarm, 10)
    for (title, reason), marks in doubts.items():
        words = text("report.doubt_of", marks=tuple(marks), title=title, reason=reason or "")
        yield from pen.paragraph(words, BODY._replace(colour=ink.RED))
    if failed := tuple(subject.mark for subject in subjects if not subject.ok and not subject.doubts):
        yield from pen.paragraph(text("report.job_fails", marks=failed), alarm, 10)
    if not (doubted or failed):
        yield from pen.paragraph(text("report.conclusion.passes"), Style(10, True, ink.GREEN), 10)


def _forces(pen: Pen, subjects: Sequence[Subject]) -> Iterator[Block]:
    """One line for each member, to compare with the forces that were meant."""
    rows = [
        [
            subject.mark,
            axial_force(forces, pen.language),
            *(force_figure(forces[key], pen.language) for key in BENDING),
        ]
        for subject in subjects
        if any((forces := subject.greatest_forces).values())
    ]
    if rows:
        bending = (Field(text(f"common.force.{key}"), 70, 1) for key in BENDING)
        yield pen.heading(text("common.force.title"))
        yield from pen.table((Field("mark", 50), Field(text("common.force.N")), *bending), rows)
        yield from pen.paragraph(text("common.force.legend"), NOTE, 3)
        if any(subject.sized.is_strip for subject in subjects):
            yield from pen.paragraph(text("common.force.of_deck"), NOTE, 2)


def _shared(notes: Sequence[Sequence[Text]]) -> list[Text]:
    everywhere = set(notes[0]).intersection(*notes) if notes else set()
    return [note for first in notes[:1] for note in first if note in everywhere]


def _line(pen: Pen, subject: Subject, page: int) -> list[Content]:
    worst = subject.governing
    status: Status = worst.status if worst else "not_checked"
    if subject.ok and any(check.status == "warning" for check in subject.checks):
        status = "warning"
    mass = number(subject.mass, pen.language, ".1f") if subject.members else "—"
    deciding = (worst.title, pen.gauge(worst.ratio, worst.status)) if worst else ("", "")
    return [
        subject.mark,
        str(subject.sized.count),
        subject.sized.designation,
        mass,
        *deciding,
        pen.verdict(status),
        str(page),
    ]


def _signatures(pen: Pen, project: Project) -> Iterator[Block]:
    for role, name in (("designer", project.sheets.designer), ("checker", project.sheets.checker)):
        cells = [pen.set(pen.say(f"sign.{role}"))._replace(width=70)]
        for caption, width, filled in (("name", 150, name), ("signature", 110, ""), ("date", 70, "")):
            under, over = pen.set(pen.say(f"sign.{caption}"), NOTE.scaled(0.85)), pen.set(filled, BODY, width)
            rule = line(((0, -2), (width, -2)), 0.4)
            content = ((0, over.descent - 2, over), (0, 0, rule), ((width - under.width) / 2, -10, under))
            cells.append(Box(width, over.height, 12, content))
        yield Block(beside(cells, 14), 26 if role == "designer" else 12, keep=role == "designer")
