"""The tables of loads of a platform, from a square metre of floor down to its columns and bracing."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from stanchion.calc.core.load_table import LoadGroup, LoadLine, LoadTable, total
from stanchion.calc.joints.bracing.brace import Brace
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.diagrams import span_diagrams
from stanchion.calc.members.beam.duty import GAMMA_F_STEEL, STEEL_WEIGHT
from stanchion.calc.members.beam.load_table import at_places, beam_groups
from stanchion.calc.members.beam.span import Span
from stanchion.calc.members.element import Element
from stanchion.calc.structures.platform.deck import Load, floor_lines, wet_lines
from stanchion.calc.structures.platform.floor import Floor
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.statics import Carried
from stanchion.calc.wording import text


def with_loads(frame: PlatformFrame, elements: Mapping[object, Element]) -> dict[object, Element]:
    """The same elements, by the keys of ``SizedPlatform.elements``, each with its table of loads."""
    floor, layout = frame.floor, frame.floor.layout
    places = {floor.key(span, row): (span, row) for row in range(len(layout.ys)) for span in range(len(layout.gaps))}
    tables: dict[object, LoadTable] = {"deck": _of_deck(floor), "beam": _of_beam(floor, floor.beam.bar)}
    tables |= {key: _of_girder(floor, *places[key]) for key in floor.girders}
    if "axis beam" in elements and frame.axis_beam:
        tables["axis beam"] = _of_beam(floor, frame.axis_beam.bar)
    found = {key: replace(each, loads=tables.get(key, each.loads)) for key, each in elements.items()}
    if any(each.kind == "brace" for each in elements.values()):
        for key, sized in (*frame.crosses.items(), *frame.struts.items()):
            found[key] = _of_brace(found[key], sized.brace)
    return found


def with_carried(table: LoadTable, carried: Carried) -> LoadTable:
    """A column's table of combinations, after the loads that they are made of."""

    def lines(name: str, load: Load, side: str) -> list[LoadLine]:
        return [
            LoadLine(
                text(f"loads.platform.{name}", part=text(f"loads.platform.part.{part}")),
                "force",
                force,
                place=text("loads.place.side", side=side) if side else None,
            )
            for part, force in (("dead", load.dead), ("live", load.live))
            if abs(force) > 0.5
        ]

    sources = zip(("girder", "girder", "beam", "beam"), (*carried.girders, *carried.beams), strict=True)
    found = [line for each, side in zip(sources, ("III", "I", "IV", "II"), strict=True) for line in lines(*each, side)]
    found += lines("column", carried.own, "")
    group = LoadGroup(text("loads.platform.carried"), (*found, total(text("loads.total.column"), found)))
    return replace(table, groups=(group, *table.groups), notes=(text("loads.note.factored"), *table.notes))


def _floor(floor: Floor) -> list[LoadLine]:
    """The loads on a square metre that the frame is designed for."""
    lines = floor_lines(floor.layout.platform, floor.deck.thickness)
    excess = floor.deck.load.design - sum(line.design for line in lines)
    return lines + [LoadLine(text("loads.platform.excess"), "pressure", excess)] * (excess > 1e-9)


def _of_deck(floor: Floor) -> LoadTable:
    stages = {"floor": _floor(floor), "casting": wet_lines(floor.layout.platform, floor.deck.thickness)}
    groups = (
        LoadGroup(text(f"loads.platform.{stage}"), (*lines, total(text("loads.total.all"), lines)))
        for stage, lines in stages.items()
        if lines
    )
    return LoadTable(tuple(groups), notes=(text("loads.note.no_reduction"),))


def _of_beam(floor: Floor, bar: LoadedBeam) -> LoadTable:
    strip = float(bar.duty.design.q) / floor.deck.load.design
    spread = [line.over(strip, "line") for line in _floor(floor)]
    groups = beam_groups(bar, spread, title=text("loads.platform.strip", width=round(strip)))
    return LoadTable((*groups, _other_loads(bar)))


def _of_girder(floor: Floor, span: int, row: int) -> LoadTable:
    """The beams that gather like strips of floor share a group."""
    layout, bar, width = floor.layout, floor.girder(span, row).bar, floor.layout.row_width(row)
    weight = floor.beam_load(0.0).service * width
    beam = LoadLine.factored(text("loads.platform.beams"), "force", weight, GAMMA_F_STEEL, layout.platform.gamma_n)
    places = defaultdict(list)
    for x, strip in zip(layout.lines(span), layout.strips(span), strict=True):
        places[round(strip, 3)].append(x)
    groups, forces = [], []
    for strip, own in places.items():
        lines = [*(line.over(strip * width, "force") for line in _floor(floor)), beam]
        force = total(text("loads.total.force"), lines, at_places(own))
        title = text("loads.platform.area", strip=round(strip), width=round(width))
        groups.append(LoadGroup(title, (*lines, force)))
        forces += [force] * len(own)
    notes = (text("loads.note.x"),) * bool(forces)
    return LoadTable((*groups, *beam_groups(bar, (), forces), _other_loads(bar)), notes=notes)


def _other_loads(bar: LoadedBeam) -> LoadGroup:
    """What a beam takes beside the floor in service."""
    duty, lines = bar.duty, []
    for key, force in (("axial", duty.axial), ("tie", duty.tie)):
        lines += [LoadLine(text(f"loads.platform.{key}"), "force", force, reversible=True)] * bool(force)
    if duty.casting:
        name, wet = text("loads.platform.wet_stage"), duty.casting.loads
        lines += [LoadLine(name, "line", float(wet.q), place=text("loads.place.span"))] * bool(wet.q)
        places = defaultdict(list)
        for x, force in wet.points:
            places[round(force, 3)].append(x)
        lines += (LoadLine(name, "force", force, place=at_places(own)) for force, own in places.items())
    return LoadGroup(text("loads.platform.other"), tuple(lines))


def _of_brace(element: Element, brace: Brace) -> Element:
    """Its own weight bends a brace between its joints, as a simple span."""
    panel, weight = brace.panel, float(brace.section.A) * STEEL_WEIGHT * brace.panel.cos
    lines = [LoadLine(text("loads.platform.horizontal"), "force", panel.force, reversible=True)]
    lines += [LoadLine(text("loads.platform.diagonal"), "force", float(panel.N.value))] * bool(panel.rise)
    gamma_n = brace.bar.basis.conditions.gamma_n
    lines.append(LoadLine.factored(text("loads.platform.across"), "line", weight, GAMMA_F_STEEL, gamma_n))
    span = Span(float(brace.bar.free_length), float(brace.bar.weight))
    title = text("loads.figure.diagonal") if panel.rise else None
    figures = partial(span_diagrams, span, element.greatest_forces, (), title)
    return replace(element, loads=LoadTable((LoadGroup(None, tuple(lines)),)), figures=figures)
