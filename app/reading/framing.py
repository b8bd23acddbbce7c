"""``[platform]`` and ``[[beam]]``, with their faults. Their rules are loaded only for a job that has them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from stanchion.calc.design.beam import Beam
from stanchion.calc.design.platform import Platform
from stanchion.calc.design.problem import KeyPath, Problem
from stanchion.calc.design.project import Project
from stanchion.calc.design.spelling import fold
from stanchion.calc.wording import text
from stanchion.reading import keys
from stanchion.reading.faults import Entry, Fault, Where, at_key
from stanchion.reading.validation import validate

_PLATFORM_ROLES = ("deck", "beam", "girder", "column", "brace", "strut")


def read_platform(project: Project, given: Mapping[str, object], file: Where) -> tuple[Platform | None, list[Fault]]:
    from stanchion.calc.structures.platform.problems import platform_problems

    read = validate(Platform, keys.respelled((Platform,), given), {})
    problems = read.problems or (platform_problems(project, read.table) if read.table else ())
    paths = [("platform", *problem.key) for problem in problems]
    return read.table, [
        Fault((*file, *at_key(path)), each.reason, path) for path, each in zip(paths, problems, strict=True)
    ]


def read_beams(
    project: Project, tables: Sequence[Mapping[str, object]], file: Where, taken: Iterable[str]
) -> tuple[tuple[Beam, ...], list[Fault]]:
    """``taken`` are the columns' marks."""
    beams, faults, marks = [], [], set(map(fold, taken))
    for number, table in enumerate(tables, 1):
        own = keys.respelled((Beam,), table)
        name = text("beam.reading.beam", mark=str(own.get("mark", "")).strip()[:40] or f"#{number}")
        entry, read = Entry(own, partial(_locate, (*file, name)), home=("beam", number - 1)), validate(Beam, own, {})
        problems = list(read.problems)
        if (beam := read.table) and not problems:
            from stanchion.calc.structures.beam.problems import beam_problems

            problems += beam_problems(project, beam)
            problems += [Problem(("mark",), text("beam.reading.repeated_mark"))] * (fold(beam.mark) in marks)
            marks.add(fold(beam.mark))
            beams.append(beam)
        faults += [entry.fault(problem.key, problem.reason) for problem in problems]
    return tuple(beams), faults


def mark_faults(project: Project, marks: Iterable[str], file: Where) -> list[Fault]:
    """A platform numbers its own marks, so the job's other members may have none like them."""
    stems = [text(f"platform.mark.{role}", n="").say(project.language) for role in _PLATFORM_ROLES]
    pattern = re.compile(f"({'|'.join(map(fold, stems))})[0-9]")
    reason = partial(text, "platform.problem.mark", stems=tuple(stems))
    return [Fault(file, reason(mark=mark)) for mark in marks if pattern.match(fold(mark))]


def _locate(beam: Where, path: KeyPath) -> Where:
    return (*beam, *at_key(path))
