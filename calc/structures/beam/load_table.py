"""The table of loads of a beam that is given alone."""

from collections import defaultdict
from dataclasses import replace

from stanchion.calc.core.load_table import LoadGroup, LoadLine, LoadTable, LoadUnit
from stanchion.calc.design.beam import Beam
from stanchion.calc.design.fields import KN
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.load_table import at_places, beam_groups
from stanchion.calc.wording import text


def beam_loads(beam: Beam, bar: LoadedBeam) -> LoadTable:
    """Like point loads share their lines."""

    def lines(unit: LoadUnit, dead: float, live: float) -> list[LoadLine]:
        loads = (("dead", dead, beam.gamma_f_dead), ("live", live, beam.gamma_f_live))
        return [
            LoadLine.factored(text(f"loads.{kind}"), unit, value, gamma_f, beam.gamma_n)
            for kind, value, gamma_f in loads
            if value
        ]

    places: dict[LoadLine, list[float]] = defaultdict(list)
    for each in sorted(beam.point_loads, key=lambda each: each.at):
        for line in lines("force", each.dead * KN, each.live * KN):
            places[line].append(each.at)
    forces = tuple(replace(line, place=at_places(own)) for line, own in places.items())
    every = (line for line, own in places.items() for _ in own)
    even, sums = beam_groups(bar, lines("line", beam.dead_load, beam.live_load), every)
    groups = (even, LoadGroup(text("loads.group.points"), forces), sums)
    return LoadTable(groups, notes=(text("loads.note.x"),) * bool(forces), keys=("point_loads",))
