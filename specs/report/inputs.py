"""The tables of what was asked for, of the forces, and of the parts."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import Any

import numpy as np

from stanchion.calc.design.fields import Table, quantity
from stanchion.calc.design.grid import Placing
from stanchion.calc.design.loading import Actions
from stanchion.calc.design.units import unit_name
from stanchion.calc.sections.catalogue import STANDARDS
from stanchion.calc.sections.naming import standard_name
from stanchion.calc.sections.sides import SIDES
from stanchion.calc.wording import Text, known, number, text
from stanchion.calc.wording.names import spelled
from stanchion.calc.wording.read_back import BENDING, force_lines
from stanchion.calc.wording.symbols import Symbol
from stanchion.specs.blanks import blank_of
from stanchion.specs.formulas.notation import Notation
from stanchion.specs.report.blocks import BODY, NOTE, PAD, SMALL, Content, Field, Pen
from stanchion.specs.report.pages import WIDTH, Block
from stanchion.specs.report.subjects import Subject
from stanchion.specs.report.typeset import paragraph

_ON_THE_PLAN = ("at", "turn")  # where a column stands has no part in its calculation
_MOST_COMBINATIONS = 12
_LONGEST_LABEL = 10
_VALUE, _ORIGIN = 84.0, 38.0
_SYMBOL = re.compile(r"\b([γφψ][a-zM0-9]{1,2}|R(?:y|u|un|wf|b)|t[wf]|fy|M[xyz])\b")


def inputs(pen: Pen, subject: Subject, elsewhere: Collection[str]) -> Iterator[Block]:
    """Every key that has a value, with where that value came from, except the lists that are shown ``elsewhere``."""
    asked, resolved = subject.sized.asked, subject.sized.resolved
    if asked is None or resolved is None:
        return
    resolved = resolved.model_copy(update=dict.fromkeys(elsewhere, ()))
    fields = (Field("parameter"), Field("value", _VALUE), Field("origin", _ORIGIN))
    yield from pen.table(fields * 2, _rows(pen, asked, resolved))
    yield from pen.paragraph(pen.say("origin.legend"), NOTE, 3)


def combination_labels(pen: Pen, subject: Subject) -> dict[str, str]:
    """What the checks call each combination: its name if all are short, or else its number."""
    names = [name for at in list(subject.sized.forces_by_place.values())[:1] for name in at.combinations]
    if all(len(name) <= _LONGEST_LABEL for name in names):
        return {name: name for name in names}
    return {name: pen.say("numbered", number=index) for index, name in enumerate(names, 1)}


def greatest_forces(pen: Pen, subject: Subject) -> Iterator[Block]:
    if lines := force_lines(subject.greatest_forces, pen.language):
        yield Block(pen.set(text("common.force.title"), BODY._replace(bold=True)), 6, keep=True)
        yield from pen.bullets(text("report.force.line", name=name, figures=figures) for name, figures in lines)
        if subject.sized.is_strip:
            yield from pen.paragraph(text("common.force.of_deck"), NOTE, 3)


def forces(pen: Pen, subject: Subject, labels: Mapping[str, str]) -> Iterator[Block]:
    if not (by_place := subject.sized.forces_by_place):
        return
    headings = [text(f"report.force.{key}") for key in ("N", *BENDING)]
    fields = (Field("place"), *(Field(heading, 72, 1) for heading in headings))
    figures = {}
    for place, at in by_place.items():
        columns = (at.N / 1e3, at.M_major / 1e6, at.Q_major / 1e3, at.M_minor / 1e6, at.Q_minor / 1e3)
        figures[place] = np.column_stack(np.broadcast_arrays(*map(np.ravel, columns))).tolist()
    names = next(iter(by_place.values())).combinations
    shown = set(names) if len(names) <= _MOST_COMBINATIONS else {check.combination for check in subject.checks}
    rows: list[list[Content]] = []
    for index, name in ((index, name) for index, name in enumerate(names) if name in shown):
        if name:
            rows.append([text("report.force.combination", name=": ".join(dict.fromkeys((labels[name], name))))])
        for place, table in figures.items():
            rows.append([place, *(number(round(value, 1), pen.language).replace("-", "−") for value in table[index])])
    yield pen.subheading("forces")
    yield from pen.table(fields, rows)
    major, minor = (Symbol("M", axis) for axis in subject.axes)
    yield from pen.paragraph(text("report.force.legend", major=major, minor=minor), NOTE, 3)
    if not shown.issuperset(names):
        yield from pen.paragraph(text("report.force.chosen", count=len(names)), NOTE, 2)


def parts(pen: Pen, subject: Subject) -> Iterator[Block]:
    fields = (
        Field("position", 32),
        Field("part"),
        Field("size", 90),
        Field("length", 56, 1),
        Field("count", 44, 0.5),
        Field("steel", 60),
        Field("mass_each", 76, 1),
    )
    rows: list[list[Content]] = []
    for member in subject.members:
        rows += [[member.mark]] if len(subject.members) > 1 else []
        for position in member.positions:
            blank, steel = blank_of(position.part), spelled(position.part.steel, pen.language)
            sizes = (blank.size, f"{blank.length:.0f}", str(position.count))
            rows.append(
                [str(position.number), position.part.name, *sizes, steel, number(position.mass, pen.language, ".1f")]
            )
    if rows:
        yield pen.subheading("parts")
        yield from pen.table(fields, rows)


def _rows(pen: Pen, asked: Table, resolved: Table) -> Iterator[Sequence[Content]]:
    entries: list[tuple[Content, ...]] = []
    nested: list[Sequence[Content]] = []
    for key, value in _filled(resolved):
        before, label = getattr(asked, key, None), _label(pen, resolved, key)
        if isinstance(value, Table):
            if value == before and not value.model_fields_set:
                continue  # neither asked for nor sized, as a splice that the column does not have
            inner = list(_rows(pen, before if isinstance(before, Table) else value, value))
            nested += [[label], *inner] if inner else []
        elif isinstance(value, tuple) and isinstance(value[0], Table):
            lines = ((f"{index}. ", *_in_a_line(pen, each)) for index, each in enumerate(value, 1))
            nested += [[label], *([paragraph(line, SMALL, WIDTH - 2 * PAD)] for line in lines)]
        else:
            is_given = key in asked.model_fields_set and before is not None
            origin = "given" if is_given else "default" if before == value else "sized"
            name = paragraph(_with_symbols(label), SMALL, WIDTH / 2 - _VALUE - _ORIGIN - 2 * PAD)
            entries.append((name, _value(pen, resolved, key, value), pen.set(pen.say(f"origin.{origin}"), NOTE)))
    half = (len(entries) + 1) // 2
    for left, right in zip_longest(entries[:half], entries[half:], fillvalue=("", "", "")):
        yield (*left, *right)
    yield from nested


def _filled(table: Table) -> Iterator[tuple[str, Any]]:
    """A load or a switch that is left at nothing is not listed."""
    for key, value in sorted(table, key=lambda entry: entry[0] not in ("type", "name")):
        is_zero = value == 0 and key not in table.model_fields_set
        is_label = key == "mark" or (key in _ON_THE_PLAN and isinstance(table, Placing))
        if value not in (None, "", ()) and not is_zero and not is_label:
            yield key, value


def _in_a_line(pen: Pen, table: Table) -> Notation:
    items: Notation = ()
    for key, value in _filled(table):
        items += ("; ",) * bool(items) + (() if key == "name" else (*_with_symbols(_label(pen, table, key)), ": "))
        inner = [each for each in (value if isinstance(value, tuple) else (value,)) if isinstance(each, Table)]
        items += tuple(item for each in inner for item in ("(", *_in_a_line(pen, each), ") "))
        items += () if inner else (_value(pen, table, key, value),)
    return items


def _entry(pen: Pen, table: Table, key: str, template: str) -> str:
    """From the catalogue's ``keys``, which files a key under the class that declares it, with its help after a |."""
    owner = next(kind for kind in type(table).__mro__ if key in vars(kind).get("__annotations__", ()))
    name = template.replace("*", owner.__name__, 1)
    return text(name).say(pen.language).partition("|")[0] if known(name) else ""


def _label(pen: Pen, table: Table, key: str) -> str:
    return _entry(pen, table, key, f"keys.*.{key}") or key


def _with_symbols(label: str) -> Notation:
    return tuple(Symbol(run[0], run[1:]) if i % 2 else run for i, run in enumerate(_SYMBOL.split(label)) if run)


def _value(pen: Pen, table: Table, key: str, value: object) -> str:
    if isinstance(value, tuple):
        return "; ".join(_value(pen, table, key, each) for each in value)
    if isinstance(value, bool):
        return pen.say("yes" if value else "no")
    if isinstance(value, int | float):
        measure = quantity(type(table), key)
        unit = unit_name(measure.unit) if measure else ""
        shown = number(value, pen.language).replace("-", "−")
        return f"{shown} {unit.say(pen.language)}" if isinstance(unit, Text) else shown
    if isinstance(table, Actions) and key in ("name", "group"):
        return str(value)  # the user's own words
    if key == "face":
        return SIDES[str(value)]
    if value in STANDARDS:
        return standard_name(str(value)).say(pen.language)
    return _entry(pen, table, key, f"keys.choices.*.{value}") or spelled(str(value), pen.language)
