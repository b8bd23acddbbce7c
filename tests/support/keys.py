"""The keys of the schema, designs to try them on, and what changing one does."""

import copy
from dataclasses import replace
from functools import cache, cached_property

from stanchion.calc.design.beam import Beam
from stanchion.calc.design.column import Column
from stanchion.calc.design.fields import leaves, quantity, subtables
from stanchion.calc.design.platform import Platform
from stanchion.reading.design import read_design
from stanchion.reading.faults import key_name
from stanchion.reading.keys import is_list
from stanchion.reading.settings import ProjectTable
from stanchion.run.checking import checked, started
from stanchion.run.sizing import for_a_build, job_of
from stanchion.run.workers import no_progress


def _walk(table, path):
    for key in table.model_fields:
        if not (inner := subtables(table, key)):
            yield (*path, key), table
        for kind in inner:
            yield from _walk(kind, (*path, key, 0) if is_list(table, key) else (*path, key))


_TOP = {("project",): ProjectTable, ("column", 0): Column, ("beam", 0): Beam, ("platform",): Platform}
KEYS = {path: table for top, kind in _TOP.items() for path, table in _walk(kind, top)}
"""The path of every key, through the first entry of each list, with the table that holds it."""


def dotted(path):
    return ".".join(step for step in path if isinstance(step, str))


PATHS = {dotted(path).removeprefix("column."): path for path in KEYS}
"""By the dotted name, in which a column's keys go without their table's."""


def field_of(path):
    return KEYS[path].model_fields[path[-1]]


def value_at(table, path):
    for step in path:
        try:
            table = table[step]
        except (KeyError, IndexError, TypeError):
            return None
    return table


def reaches(design, path):
    """Whether the design has the member, the entry of a list or the grid that holds the key."""
    holders = [path[: index + 1] for index, step in enumerate(path[:-1]) if step in (0, "platform", "grid")]
    return all(value_at(design, holder) is not None for holder in holders)


def with_keys(design, values):
    design = copy.deepcopy(design)
    for (*steps, key), value in values.items():
        table = design
        for step in steps:
            table = table[step] if isinstance(step, int) else table.setdefault(step, {})
        table[key] = value
    return design


def other_values(path, now):
    """What the schema alone offers in place of ``now``: the other choices, or a figure some way off."""
    kinds, limits = list(leaves(field_of(path).annotation)), quantity(KEYS[path], path[-1])
    choices = [kind for kind in kinds if isinstance(kind, str | int)] + [True, False] * (bool in kinds)
    if choices:
        return [choice for choice in choices if choice != now]
    if limits is None or is_list(KEYS[path], path[-1]) or isinstance(now, dict):
        return []
    if limits.whole:
        near = [now + 1, now + 2, now + 4, now - 1] if now is not None else [limits.least]
    elif now:
        near = [round(now * factor, 0 if abs(now) > 5 else 2) for factor in (1.25, 0.8, 1.1)]
    else:
        near = {"mm": [12, 200], "MPa": [200], "kPa": [1], "kN_m": [3], "": [0.9, 1.3, 200]}.get(limits.unit, [15])
    return [value for value in near if limits.least <= value <= limits.greatest]


def _named(warning):
    return warning.removeprefix("No effect on this job: ").partition(": ")[0].split(", ")


class Run:
    """A design as it is checked. Raises ``BadInput`` if it is refused."""

    def __init__(self, design):
        self.design = design
        self._read = read_design(design)
        with started(1, "en", no_progress) as workers:
            self.result, self._outcomes = checked(self._read, workers, for_a_build)

    @cached_property
    def warnings(self):
        """Those of idle keys."""
        checks = (check for member in self.result.members for check in member.checks)
        own = dict.fromkeys(check.reason for check in checks if check.id == "input.idle_key")
        return [*own, *self.result.warnings]

    def warns_of(self, path, reason=""):
        name = key_name(path[2:] if path[0] in ("column", "beam") else path)
        names = {word for words in self.warnings if reason in words for word in _named(words)}
        return name in names or ("grid" in path and "project.grid" in names)

    @cached_property
    def figures(self):
        """Checks, masses, forces and requirements, and every part as it is made; without the echo of the input."""
        members = [
            replace(each, design={}, advice=(), checks=[c for c in each.checks if c.id != "input.idle_key"])
            for each in self.result.members
        ]
        # A member's conditions only repeat the input.
        made = [[replace(each, conditions=None) for each in outcome.members] for outcome in self._outcomes]
        return members, self.result.notes, made

    @cached_property
    def papers(self):
        """The bills, and the design drawings."""
        from stanchion.drawings.sets import km_sheets
        from stanchion.specs.tables import job_tables

        job = job_of(self._read.project, self._outcomes)
        return repr(job_tables(job)), [repr(sheet) for sheet in km_sheets(job)]

    @property
    def resolved(self):
        """The design with its first column as ``result.json`` has it."""
        column = copy.deepcopy(dict(self.result.members[0].design))
        del column["section"]["area"]
        if column["combinations"] or column["cases"]:
            column["N"] = None
        return self.design | {"column": [column]}

    def value_of(self, path):
        """As it is given, as it is sized, or by default."""
        echo = {"column": [self.result.members[0].design], "beam": [self.result.members[0].design]}
        if self._read.platform:
            by_kind = {member.kind: member.design["section"] for member in reversed(self.result.members)}
            deck = {"deck_thickness": by_kind["loose"]["t"], "pitch": by_kind["loose"]["pitch"]}
            echo = {"platform": deck | {key: by_kind.get(key) for key in ("beam", "girder")}}
        found = (value_at(self.design, path), value_at(echo, path))
        field = field_of(path)
        return next((value for value in found if value is not None), None if field.is_required() else field.default)


def _column(code="SP16", project=None, **keys):
    plain = {"mark": "C1", "height": 5000, "steel": "S275" if code == "EN1993" else "С255"}
    loads = {} if keys.keys() & {"combinations", "cases"} else {"N": 600}
    return {"project": {"language": "en", "code": code, **(project or {})}, "column": [plain | loads | keys]}


def _beam(**keys):
    return {"project": {"language": "en"}, "beam": [{"mark": "B1", "steel": "С255", "span": 6000} | keys]}


def _platform(**keys):
    plain = {"steel": "С255", "spans": [6000], "bays": [4000], "level": 4000, "live_load": 6}
    return {"project": {"language": "en"}, "platform": plain | keys}


_FIXED = {"ends": "fixed-free", "M_major": 120, "Q_major": 20}
_GRID = {"grid": {"x": {"1": 0, "2": 6000}, "y": {"A": 0, "B": 9000}}}
_LOAD = {"level": 3000, "N": 50}
_WIND = {"kind": "short", "gamma_f": 1.4, "N": 60, "loads": [_LOAD | {"H_major": 5}]}
_CASES = [{"kind": "short", "N": 80, "loads": [_LOAD]}, {"kind": "permanent", "N": 200}, {"kind": "short", "N": 140}]
_BOX, _ROLLED = {"type": "box"}, {"type": "rolled-i"}
_HOLES = [[90, -40], [90, 40]]
DESIGNS = {
    "small": _column(height=4000, section=_ROLLED, base={"type": "plate"}),
    "by_hand": _column(project={"welding": {"process": "manual"}}, section=_BOX),
    "welded": _column(N=1500),
    "cantilever": _column(**_FIXED),
    "divided": _column(section=_ROLLED, base={"diaphragms": 1, "ribs": 1, "shear_key": True}, **_FIXED),
    "filleted": _column(N=150, section=_BOX, base={"type": "ribs", "butt": False}),
    "soft_base": _column(section=_ROLLED, ends="fixed-free", M_major=40, base={"type": "plate"}),
    "rolled": _column("SNiP", section=_ROLLED, ends="fixed-pinned", cap={"type": "side"}),
    "box": _column(section=_BOX, cap={"type": "side"}, base={"type": "ribs"}),
    "pipe": _column("EN1993", section={"type": "pipe"}, cap={"type": "plate"}),
    "bent_en": _column("EN1993", section=_ROLLED, **_FIXED),
    "keyed": _column(
        N=300, ends="fixed-pinned", M_major=30, base={"type": "ribs", "ribs": 1, "shear_key": True}, Q_major=90
    ),
    "spliced": _column(section=_ROLLED, splice={"levels": [2500]}, M_major=40),
    "seat": _column(section=_ROLLED, fittings=[_LOAD | {"type": "seat"}]),
    "bracket": _column("EN1993", section=_BOX, fittings=[_LOAD | {"type": "bracket"}]),
    "gusset": _column(fittings=[_LOAD | {"type": "gusset", "face": "+y", "holes": _HOLES}]),
    "welded_gusset": _column("SNiP", section=_BOX, fittings=[_LOAD | {"type": "gusset"}]),
    "holes": _column(fittings=[{"type": "holes", "level": 2000, "face": "+y", "holes": [[0, 0]]}]),
    "supported": _column(
        ends="fixed-free", supports=[{"level": 3000, "plane": "minor"}], loads=[_LOAD | {"H_major": 9}]
    ),
    "combinations": _column(ends="fixed-pinned", combinations=[{"N": 500, "loads": [_LOAD]}, {"N": 100}]),
    "cases": _column(ends="fixed-pinned", cases=[_WIND, {"kind": "permanent", "gamma_f": 1.1, "N": 400}]),
    "cases_en": _column("EN1993", section=_ROLLED, cases=_CASES),
    "two_expressions": _column("EN1993", {"eurocode": {"combination": "6.10ab"}}, section=_ROLLED, cases=_CASES),
    "grouped": _column("EN1993", section=_ROLLED, cases=[_CASES[0], *[_CASES[2] | {"group": "Other"}] * 2]),
    "placed": _column(project=_GRID, section=_BOX, at=[{"axes": "A/1"}]),
    "battened": _column(N=900, section={"type": "battened"}),
    "laced": _column(
        "SNiP", height=8000, ends="fixed-pinned", M_minor=150, section={"type": "laced", "branch": "rolled-i"}
    ),
    "beam": _beam(live_load=20, restraint="continuous", deflection=150),
    "point_load": _beam(dead_load=5, point_loads=[{"at": 2000, "dead": 30}]),
    "girder": _beam(span=15000, live_load=90, dead_load=10, restraint="continuous"),
    "loaded_splice": _beam(live_load=20, point_loads=[{"at": 1500, "live": 90}], splice={"at": [3000]}),
    "platform": _platform(pitch=1000, dead_load=1),
    "braced": _platform(spans=[5000, 5000], bays=[3500, 3500], level=3200, stability="bracing"),
    "stocky_beams": _platform(pitch=1000, live_load=20, beam={"name": "18Б2"}),
    "narrowed": _platform(pitch=1000, live_load=20, spans=[11000], level=6000, girder={"b": 360, "b_end": 240}),
    "slab": _platform(
        spans=[14000], deck="concrete", dead_load=1, live_load=15, beam_joint="top", girder_support="top", level=6000
    ),
}
DESIGNS["twins"] = DESIGNS["welded"] | {"column": [*_column(N=1400)["column"], *_column(N=1500, mark="C2")["column"]]}


@cache
def run_of(name):
    """``sized:`` before a column's name gives it with all its sizes, which is far quicker to check."""
    plain = name.removeprefix("sized:")
    return Run(DESIGNS[name] if name == plain else run_of(plain).resolved)
