"""Advice for a lone beam that fails. Each remedy is tried, and is named only if the beam then passes."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice
from typing import NamedTuple, TypeVar

from stanchion.calc.core.search import down, up
from stanchion.calc.design.beam import Beam
from stanchion.calc.design.fields import Table
from stanchion.calc.design.project import Project
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.structures.beam.problems import beam_problems
from stanchion.calc.structures.beam.section_type import ROLLED_KEYS, WELDED_KEYS
from stanchion.calc.wording import Text, text

Changes = Mapping[str, object]
"""New values by the dotted keys of ``[[beam]]``, or of ``project``. None leaves a key out."""
Sizer = Callable[[Project, Beam], SizedBeam]
_AnyTable = TypeVar("_AnyTable", bound=Table)

_MOST_NAMED = 3
_STEELS = ("С355", "С390", "С440")
_THICK_MILD_STEEL, _THICK_PLATE = "С255", 40.0  # the weakest grade whose plates are rolled so thick
_LOAD_SHARES = (0.75, 0.5, 0.25, 0.1)
_NOT_BY_STRENGTH = {"beam.deflection", "beam.flange", "beam.web", "beam.shipping_length", "beam.splice.room"}


class _Remedy(NamedTuple):
    changes: Changes
    words: Text | None = None
    """What to say, where the keys and their values would not do."""


def remedies(project: Project, beam: Beam, failed: SizedBeam, size: Sizer) -> tuple[Text, ...]:
    """Up to three changes of the input, the least first, with each of which the beam passes."""

    def working(ways: Iterable[Iterable[_Remedy]]) -> Iterator[Text]:
        """Of each way, which is one remedy in rising strengths, the first that works."""
        for way in ways:
            trials = (_tried(project, beam, remedy, size) for remedy in way)
            yield from islice(filter(None, trials), 1)

    blocking = {check.id for check in failed.checks if not check.ok}
    small = [*_of_details(beam, failed, blocking), *_of_given_sizes(beam), *_of_steel(beam, failed, blocking)]
    found = tuple(islice(working(small), _MOST_NAMED))
    return found or tuple(islice(working(_last_resorts(beam)), 1))


def _of_details(beam: Beam, failed: SizedBeam, blocking: set[str]) -> Iterator[list[_Remedy]]:
    """Remedies that keep the section."""

    def blocks(*starts: str) -> bool:
        return any(each.startswith(starts) for each in blocking)

    if "beam.flange_joint" in blocking and not beam.section.butt_tested:
        yield _values("section.butt_tested", [True])
    if blocks("beam.rest"):
        yield _values("bearing", (length for length in (200, 250, 300, 400, 500, 600) if length > beam.bearing))
    if blocks("beam.splice", "beam.shipping_length"):
        yield from (
            _values(f"splice.{key}", [None])
            for key in ("at", "wanted", "under_loads")
            if getattr(beam.splice, key) is not None
        )
    if blocks("beam.splice"):
        yield _values("splice.surface", ["blasted"] * (beam.splice.surface != "blasted"))
        yield _values("splice.bolt", (bolt for bolt in (24, 27, 30, 20) if bolt != beam.splice.bolt))
        yield _values("splice.under_loads", [True] * bool(beam.splice.at and beam.point_loads))
    if blocks("beam.splice", "beam.shipping_length"):
        lengths = (failed.longest_piece(-failed.overhang), beam.span + 2 * failed.overhang)
        limit = failed.bar.duty.basis.project.shipping_length
        yield _values("project.shipping_length", (int(up(each, 50)) for each in dict.fromkeys(lengths) if each > limit))
    if blocks("beam.local") and beam.point_loads:
        yield _values("load_width", (width for width in (200, 400) if width > beam.load_width))
    if blocks("beam.lateral_buckling"):
        spacings = (int(down(beam.span / parts, 10)) for parts in (2, 3, 4, 6, 10))
        now = beam.restraint_spacing or beam.span
        yield _values("restraint_spacing", (spacing for spacing in spacings if 300 <= spacing < now))


def _of_given_sizes(beam: Beam) -> Iterator[list[_Remedy]]:
    """Remedies that leave a given size to the search: one alone, and failing that several."""
    given = [key for key in ("change", "b_end", "tw", "tf", "b", "h", "h_max", "name") if getattr(beam.section, key)]
    shape = [key for key in (*ROLLED_KEYS, "type") if getattr(beam.section, key) not in (None, "welded-i")]
    groups = [[key] for key in given]
    groups += [[key for key in given if key in keys] for keys in (("b", "b_end", "change"), WELDED_KEYS, given)]
    groups += [[*shape, *(key for key in given if key not in shape)]] * bool(shape)
    distinct = dict.fromkeys(tuple(keys) for keys in groups if keys)
    yield [_Remedy(dict.fromkeys(f"section.{key}" for key in keys)) for keys in distinct]


def _of_steel(beam: Beam, failed: SizedBeam, blocking: set[str]) -> Iterator[list[_Remedy]]:
    """Another grade may help by its strength, or because its plates are rolled thicker."""
    bar, basis = failed.bar, failed.bar.duty.basis
    too_thin = bar.welded and not beam.section.tf and max(basis.thicknesses(basis.steel())) < _THICK_PLATE
    if (too_thin or not blocking & _NOT_BY_STRENGTH) and not beam.strength.model_dump(exclude_none=True):
        steels = (_THICK_MILD_STEEL, *_STEELS) if too_thin else _STEELS
        yield _values("steel", (steel for steel in steels if steel[1:4] > beam.steel[1:4]))


def _last_resorts(beam: Beam) -> Iterator[list[_Remedy]]:
    """Every size and the splice left to the search; then also a deck; and then also less load."""
    free: dict[str, object] = {f"section.{key}": None for key, value in beam.section if value and key != "butt_tested"}
    free |= {f"splice.{key}": None for key in ("at", "wanted", "under_loads") if getattr(beam.splice, key) is not None}
    free |= {"splice.surface": "blasted"} if beam.splice.surface != "blasted" else {}
    held = free | {"restraint": "continuous"} | ({"restraint_spacing": None} if beam.restraint_spacing else {})
    yield [_Remedy(free)] * bool(free) + [_Remedy(held)] * (beam.restraint != "continuous")
    yield [_less_load(beam, free, share) for share in _LOAD_SHARES]


def _less_load(beam: Beam, others: Changes, share: float) -> _Remedy:
    points = tuple(
        each.model_copy(update={"dead": share * each.dead, "live": share * each.live}) for each in beam.point_loads
    )
    loads = {"dead_load": share * beam.dead_load, "live_load": share * beam.live_load, "point_loads": points}
    keys = tuple(key for key, value in loads.items() if value)
    lessen = text("beam.remedy.lessen", keys=keys, percent=round(100 * share))
    return _Remedy({**others, **loads}, _joined([*_steps(others), lessen]))


def _values(key: str, values: Iterable[object]) -> list[_Remedy]:
    return [_Remedy({key: value}) for value in values]


def _tried(project: Project, beam: Beam, remedy: _Remedy, size: Sizer) -> Text | None:
    """The advice, if the changed input is sound and passes."""
    for key, value in remedy.changes.items():
        if key.startswith("project."):
            project = _with(project, key.removeprefix("project."), value)
        else:
            beam = _with(beam, key, value)
    if beam_problems(project, beam) or not (sized := size(project, beam)).ok:
        return None
    element = sized.element(beam.mark, beam.count)
    if not element.ok:
        return None
    steps = remedy.words or _joined(_steps(remedy.changes))
    return text("beam.remedy.works", steps=steps, section=element.designation, mass=round(sized.mass))


def _with(table: _AnyTable, key: str, value: object) -> _AnyTable:
    first, _, rest = key.partition(".")
    return table.model_copy(update={first: _with(getattr(table, first), rest, value) if rest else value})


def _steps(changes: Changes) -> list[Text]:
    left_out = tuple(key for key, value in changes.items() if value is None)
    given = [(key, _as_toml(value)) for key, value in changes.items() if value is not None]
    steps = [text("beam.remedy.leave_out", keys=left_out)] * bool(left_out)
    return steps + [text("beam.remedy.set", setting=f"{key} = {value}") for key, value in given]


def _joined(steps: list[Text]) -> Text:
    return steps[0] if len(steps) == 1 else text("beam.remedy.both", first=steps[0], second=_joined(steps[1:]))


def _as_toml(value: object) -> str:
    return f'"{value}"' if isinstance(value, str) else str(value).lower()
