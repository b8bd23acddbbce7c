"""The table of a column's loads: its design forces or its load cases, and what its fittings bring."""

import math
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

import numpy as np

from stanchion.calc.codes.strut import AXES
from stanchion.calc.core.load_table import LoadGroup, LoadLine, LoadTable, LoadUnit, total
from stanchion.calc.design.column import Column
from stanchion.calc.design.loading import LoadCase
from stanchion.calc.joints.cap.loads import cap_eccentricity
from stanchion.calc.joints.fittings.loads import fitting_loads
from stanchion.calc.members.forces import Applied, Statics
from stanchion.calc.sections.section import Section
from stanchion.calc.sections.sides import PLANE_SIDES, SIDES
from stanchion.calc.structures.column.load_cases import case_shares
from stanchion.calc.structures.column.scheme import ColumnScheme
from stanchion.calc.structures.column.statics.loads import LoadSet
from stanchion.calc.wording import Text, text

_MOST_COMBINATIONS = 12
_LISTS = ("loads", "cases", "combinations")
_PLANES = {"major": "I–III", "minor": "II–IV"}
_VERTICAL = ("loads.column.N", "loads.column.w_axial")


def column_loads(
    scheme: ColumnScheme, table: Column | None, section: Section, statics: Statics, governing: Collection[str]
) -> LoadTable:
    """Makes a column's table of loads. Of many given combinations, only the ``governing`` ones are listed."""
    sets, of_fittings = [list(_of_set(source)) for source in scheme.loads.sources], _of_fittings(scheme, section)
    if table is None:
        found = LoadTable(sets=tuple(map(_briefly, scheme.loads.names, sets)), keys=_LISTS)
    elif table.cases:
        found = LoadTable(tuple(_of_cases(scheme, table, sets)), combinations=statics.shaft.combinations, keys=_LISTS)
    elif table.combinations:
        found = _of_combinations(scheme, sets, governing)
    else:
        lines, of_fittings = _with_gamma_n(scheme, sets[0]) + of_fittings, []
        found = LoadTable((_group(None, lines, scheme.height),), keys=_LISTS)
    found = replace(found, groups=(*found.groups, _group(text("loads.group.fittings"), of_fittings, scheme.height)))
    return replace(found, notes=(*found.notes, *_notes(scheme, section, found)))


def _notes(scheme: ColumnScheme, section: Section, table: LoadTable) -> Iterator[Text]:
    lines = [line for group in (*table.groups, *table.sets) for line in group.lines]
    if any(line.place and "level" in dict(line.place.values) for line in lines):
        yield text("loads.note.z")
    if any(line.design < 0 or "plane" in dict(line.name.values) for line in lines):
        yield text("loads.note.signs")
    if e := round(float(cap_eccentricity(scheme.cap, section)[0]), 1):
        yield text("loads.note.eccentric", e=abs(e), side=PLANE_SIDES["major"][e > 0])


def _with_gamma_n(scheme: ColumnScheme, lines: Iterable[LoadLine]) -> list[LoadLine]:
    gamma_n = scheme.basis.conditions.gamma_n
    return [replace(line, design=line.design * gamma_n, gamma_n=gamma_n) for line in lines]


def _of_combinations(scheme: ColumnScheme, sets: list[list[LoadLine]], governing: Collection[str]) -> LoadTable:
    # Where fittings carry load, words of their own follow the name of each combination.
    wanted, every = {*governing, *(name.rpartition("; ")[0] for name in governing)}, len(sets) <= _MOST_COMBINATIONS
    groups = tuple(
        _group(text("loads.group.combination", name=name), _with_gamma_n(scheme, lines), scheme.height)
        for name, lines in zip(scheme.loads.names, sets, strict=True)
        if every or name in wanted
    )
    return (
        LoadTable(groups, keys=_LISTS)
        if every
        else LoadTable(groups, notes=(text("report.force.chosen", count=len(sets)),))
    )


def _briefly(name: str, lines: list[LoadLine]) -> LoadGroup:
    """One combination of a column that a structure has laid out. Its loads hold γn already."""
    short = [replace(line, name=Text(line.name.key.replace("column", "short"), line.name.values)) for line in lines]
    vertical = [line for line in lines if line.name == text("loads.column.N")]
    sums = [total(text("loads.short.total"), vertical)] if vertical else []
    return LoadGroup(text("loads.short.name", name=name), (*short, *sums))


def _of_cases(scheme: ColumnScheme, table: Column, sets: list[list[LoadLine]]) -> Iterator[LoadGroup]:
    """Yields a group for each load case, with the greatest γf that any combination gives that case."""
    factors = dict.fromkeys(range(len(sets)), 0.0)
    for share in {share for shares in case_shares(scheme.basis, table) for share in shares}:
        factors[share.case] = max(factors[share.case], share.gamma)
    for index, (case, lines) in enumerate(zip(table.cases, sets, strict=True)):
        factored = [
            LoadLine.factored(line.name, line.unit, line.design, factors[index], table.gamma_n, line.place)
            for line in lines
        ]
        yield _group(_case_title(case, index + 1), factored, scheme.height)


def _case_title(case: LoadCase, number: int) -> Text:
    traits = [text(f"keys.choices.LoadCase.{case.kind}")]
    traits += [text("loads.case.reversible")] * case.reversible
    traits += [text("loads.case.group", group=case.group)] * bool(case.group)
    if case.psi:
        traits.append(text("loads.case.psi", **dict(zip(("first", "second", "third"), case.psi, strict=True))))
    return text("loads.case.title", name=case.name or text("statics.case", number=number), traits=tuple(traits))


def _group(title: Text | None, lines: list[LoadLine], height: float) -> LoadGroup:
    """Adds the sum of the vertical loads and that of the horizontal ones in each plane, where a sum says something."""
    parts = {text("loads.total.vertical"): [line for line in lines if line.name.key in _VERTICAL]}
    for plane in _PLANES.values():
        names = (text("loads.column.H", plane=plane), text("loads.column.w", plane=plane))
        parts[text("loads.total.horizontal", plane=plane)] = [line for line in lines if line.name in names]
    sums = (
        _greatest_sum(name, [_resultant(line, height) for line in own])
        for name, own in parts.items()
        if len(own) > 1 or any(line.unit == "line" for line in own)
    )
    return LoadGroup(title, (*lines, *sums))


def _greatest_sum(name: Text, lines: list[LoadLine]) -> LoadLine:
    """Adds up the loads. Each one that may act either way is taken in the sense that makes the sum greatest."""
    sense = math.copysign(1.0, sum(line.design for line in lines if not line.reversible))
    turned = (replace(line, design=sense * abs(line.design)) if line.reversible else line for line in lines)
    return replace(total(name, turned), reversible=all(line.reversible for line in lines))


def _resultant(line: LoadLine, height: float) -> LoadLine:
    return line.over(height, "force") if line.unit == "line" else line


def _line(key: str, unit: LoadUnit, value: float, place: Text, axis: str = "") -> Iterator[LoadLine]:
    if value:
        name = text(f"loads.column.{key}", **({"plane": _PLANES[axis]} if axis else {}))
        yield LoadLine(name, unit, value, place=place)


def _of_set(source: LoadSet) -> Iterator[LoadLine]:
    """The loads of one combination or case, before any factor."""
    top, shaft, base = (text(f"loads.place.{place}") for place in ("top", "height", "base"))
    yield from _line("N", "force", source.N, top)
    yield from _line("w_axial", "line", source.w_axial, shaft)
    for axis in AXES:
        spread, stated = source.plane(axis).spread, source.plane(axis).stated
        yield from _line("w", "line", spread, shaft, axis)
        for moment, place in ((stated.whole, shaft), (stated.top, top), (stated.base, base)):
            yield from _line("M", "moment", moment, place, axis)
        yield from _line("Q", "force", stated.shear, text("loads.place.shaft"), axis)
    for load in source.at_levels:
        yield from _at_level(load, text("loads.place.z", level=round(load.level)))


def _at_level(load: Applied, place: Text, moment: str = "M") -> Iterator[LoadLine]:
    def size(name: str) -> float:
        # Loads that cancel each other leave a trace of rounding.
        return round(float(np.ravel(getattr(load, name))[0]), 3)

    yield from _line("N", "force", size("N"), place)
    for axis in AXES:
        yield from _line("H", "force", size(f"Q_{axis}"), place, axis)
        yield from _line(moment, "moment", size(f"M_{axis}"), place, axis)


def _of_fittings(scheme: ColumnScheme, section: Section) -> list[LoadLine]:
    """Lists the loads of the fittings, each with its moment about the shaft's axis."""
    lines = []
    for fitting in scheme.fitted.fittings:
        kind = text(f"keys.choices.Fitting.{fitting.type}")
        place = text("loads.place.fitting", kind=kind, side=SIDES[fitting.face], level=round(fitting.level))
        lines += [
            replace(line, reversible=load.reversible)
            for load in fitting_loads((fitting,), section)
            for line in _at_level(load, place, "eccentric")
        ]
    return _with_gamma_n(scheme, lines)
