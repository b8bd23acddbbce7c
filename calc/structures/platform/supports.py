"""The search for what stands under a floor: bracing or fixed bases, the braced panels, and the type of the columns."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from stanchion.calc.design.platform import BraceSection, ColumnType
from stanchion.calc.materials.stock import DENSITY
from stanchion.calc.members.brace import FLATTEST
from stanchion.calc.structures.loop import size_structure
from stanchion.calc.structures.platform.braced_panels import BracedPanels, first_panels, more_panels
from stanchion.calc.structures.platform.clearances import Clearances
from stanchion.calc.structures.platform.column_types import column_types
from stanchion.calc.structures.platform.columns import mirror_image
from stanchion.calc.structures.platform.floor import Floor, with_girders
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.remedies import with_advice
from stanchion.calc.structures.platform.rounds import Round, with_shafts
from stanchion.calc.structures.platform.sized import SizedPlatform
from stanchion.calc.structures.platform.stability import balance_check, stability_checks
from stanchion.calc.wording import Text, text

Complete = Callable[[Floor], SizedPlatform]
"""Sizes the whole platform under a floor that is held in one way."""

_LEAST_JOINTS = 0.75  # other columns' caps, bases and attachments weigh at least this share of the best ones'


class _Screened(NamedTuple):
    """A type of column whose shafts alone have been sized."""

    mass: float
    """The mass of all the shafts in kg; infinite if a column has none."""
    start: Round


def size_supports(floor: Floor, complete: Complete) -> SizedPlatform:
    """Returns the lightest supports that pass. If none does, the best attempt says what would help."""
    sized = _held_either_way(floor, complete)
    if sized.ok or sized.floor_too_long:
        return sized
    return with_advice(sized, floor, lambda changed: _held_either_way(changed, complete))


def supported(floor: Floor) -> SizedPlatform:
    """Sizes the columns, the bracing and the beams on the axes, with more crosses where the first will not do."""
    platform = floor.layout.platform
    panels = first_panels(platform)
    first = sized = _lightest_type(floor, panels)
    while not sized.ok and _may_need_crosses(sized) and (more := more_panels(platform, panels)) != panels:
        panels, sized = more, _lightest_type(floor, more)
    if sized is first or not sized.ok:
        return first
    fallback = text(
        "supports.fallback.more_crosses", cause=first.first_failure, spans=len(panels.spans), bays=len(panels.bays)
    )
    return replace(sized, fallbacks=(fallback, *sized.fallbacks))


def _held_either_way(floor: Floor, complete: Complete) -> SizedPlatform:
    platform = floor.layout.platform
    if platform.stability:
        return complete(floor)
    unbraced = floor.held_by(braced=False)
    if _too_flat(frame := PlatformFrame(floor, Clearances())):
        slope = min(panel.degrees for panel in frame.cross_panels.values())
        cause = text("supports.too_flat", slope=slope, least=FLATTEST)
        return _announced(complete(with_girders(unbraced)), text("supports.fallback.fixed", cause=cause))
    braced = complete(floor)
    if not braced.ok:
        if braced.floor_too_long:
            return braced
        return _announced(complete(with_girders(unbraced)), text("supports.fallback.fixed", cause=braced.first_failure))
    if platform.braced_spans or platform.braced_bays or platform.brace != BraceSection():
        return braced
    shafts = min(each.mass for each in _screened(unbraced, None))
    if (least := shafts + _joints_mass(braced)) >= braced.mass_of_supports:
        key = "braced_by_far" if least < float("inf") else "braced_only"
        return _chosen(braced, text(f"supports.chosen.{key}", braced=braced.mass_of_supports, fixed=least))
    fixed = complete(with_girders(unbraced))
    if not fixed.ok:
        return _chosen(braced, text("supports.chosen.braced_only"))
    masses = {"braced": _mass(braced, floor), "fixed": _mass(fixed, floor)}
    lighter = min(masses, key=masses.__getitem__)
    return _chosen(braced if lighter == "braced" else fixed, text(f"supports.chosen.{lighter}", **masses))


def _lightest_type(floor: Floor, panels: BracedPanels) -> SizedPlatform:
    """Sizes in full only those types whose shafts leave them a chance to be the lightest."""
    if floor.braced and (counts := (len(panels.spans), len(panels.bays))) != (1, 1):
        floor = with_girders(replace(floor, lateral=floor.held_by(braced=True).lateral.shared(*counts)))
    screened = sorted(_screened(floor, panels), key=lambda each: each.mass)
    attempts = [_finished(screened[0].start)]
    best = attempts[0] if attempts[0].ok else None
    for mass, start in screened[1:]:
        if best and mass + _LEAST_JOINTS * _joints_mass(best) >= _columns_mass(best):
            break
        if not best and (mass == float("inf") or not _may_need_other_columns(attempts[-1])):
            break
        attempts.append(_finished(start))
        if attempts[-1].ok and not (best and _mass(best, floor) <= _mass(attempts[-1], floor)):
            best = attempts[-1]
    if best is None:
        return attempts[0]
    if not (first := attempts[0]).ok:
        types = {"first": _named(first.frame.column_type), "taken": _named(best.frame.column_type)}
        best = _announced(best, text("supports.fallback.type", cause=first.first_failure, **types))
    if len(screened) == 1:
        return best
    finished = {each.frame.column_type: each for each in attempts}
    options = tuple(_option(each, finished.get(each.start.frame.column_type)) for each in screened)
    return _chosen(best, text("supports.chosen.type", type=_named(best.frame.column_type), options=options))


def _screened(floor: Floor, panels: BracedPanels | None) -> Iterator[_Screened]:
    first = PlatformFrame(floor, Clearances(), panels=panels)
    forces = Round(first).analyse()
    for column_type in column_types(floor.basis, floor.layout.platform):
        frame = first.with_columns(column_type)
        if attempt := with_shafts(frame, forces):
            area = sum(attempt.known[kind].section.A * len(places) for kind, places in frame.kinds.items())
            yield _Screened(float(area * frame.height * DENSITY), Round(attempt.frame, attempt.known))
        else:
            yield _Screened(float("inf"), Round(frame))


def _finished(start: Round) -> SizedPlatform:
    last, settled = size_structure(start)
    frame, forces = last.frame, last.forces
    if forces is None:
        return SizedPlatform(frame, (), settled=False)
    sized = {column.kind: column for column in last.columns}
    columns = tuple(sized.get(kind) or mirror_image(frame, kind, sized[kind.mirrored]) for kind in frame.kinds)
    stability = stability_checks(frame.floor, forces) if frame.braced else None
    return SizedPlatform(frame, columns, stability, balance_check(frame.floor, forces), settled=settled)


def _too_flat(frame: PlatformFrame) -> bool:
    return any(panel.degrees < FLATTEST for panel in frame.cross_panels.values())


def _may_need_crosses(failed: SizedPlatform) -> bool:
    return failed.frame.braced and not failed.floor_too_long and not _too_flat(failed.frame)


def _may_need_other_columns(failed: SizedPlatform) -> bool:
    """The beams on the axes and the girders' ends must also fit the columns, but the bracing hardly depends on them."""
    return not failed.floor_too_long and all(each.ok for each in failed.elements.values() if each.kind == "brace")


def _columns_mass(sized: SizedPlatform) -> float:
    return sum(each.mass * each.scheme.count for each in sized.columns)


def _joints_mass(sized: SizedPlatform) -> float:
    """Returns the mass in kg of all that the columns have beside their shafts."""
    shafts = sum(each.shaft.section.A * each.height * each.scheme.count for each in sized.columns) * DENSITY
    return float(_columns_mass(sized) - shafts)


def _mass(sized: SizedPlatform, floor: Floor) -> float:
    """Returns the mass in kg of the supports, with what they add to the girders of ``floor`` and to its beams."""
    layout, own = floor.layout, sized.frame.floor
    places = product(range(len(layout.platform.spans)), range(len(layout.ys)))
    girders = sum(own.girder(*place).mass - floor.girder(*place).mass for place in places)
    extra = sized.frame.axis_beam.bar.section.A - floor.beam.bar.section.A if sized.frame.axis_beam else 0.0
    return float(sized.mass_of_supports + girders + extra * layout.ys[-1] * len(layout.xs) * DENSITY)


def _option(screened: _Screened, finished: SizedPlatform | None) -> Text:
    name = _named(screened.start.frame.column_type)
    if finished and finished.ok:
        return text("supports.option.finished", type=name, mass=_columns_mass(finished))
    if finished or screened.mass == float("inf"):
        return text("supports.option.none", type=name)
    return text("supports.option.shafts", type=name, mass=screened.mass)


def _named(column_type: ColumnType) -> Text:
    return text(f"supports.type.{column_type}")


def _chosen(sized: SizedPlatform, why: Text) -> SizedPlatform:
    return replace(sized, choices=(why, *sized.choices))


def _announced(sized: SizedPlatform, fallback: Text) -> SizedPlatform:
    return replace(sized, fallbacks=(fallback, *sized.fallbacks))
