"""The search for what stands under a floor: bracing or fixed bases, the braced panels, and the type of the columns."""

import math
from collections.abc import Callable, Sequence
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
from stanchion.calc.structures.platform.floor import Floor
from stanchion.calc.structures.platform.floor_sizing import with_girders
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.remedies import with_advice
from stanchion.calc.structures.platform.rounds import Round, with_shafts
from stanchion.calc.structures.platform.sized import SizedPlatform
from stanchion.calc.structures.platform.stability import balance_check, stability_checks
from stanchion.calc.wording import Text, text

_WORTH_SIZING = 0.98  # another option is sized in full only if its estimate is under this share of the best mass
_FIXED_BASES = 1.12  # on the mass of fixed shafts, for their heavier bases, in choosing what to size first
_LEAST_JOINTS = 0.8  # its caps, bases and attachments are estimated at this share of the best option's


class _Screened(NamedTuple):
    """A type of column whose shafts alone have been sized."""

    shafts: float
    """The mass of all the shafts in kg; infinite if a column has none."""
    bracing: float
    """The mass of the crosses and struts in kg."""
    start: Round

    @property
    def mass(self) -> float:
        return self.shafts + self.bracing

    def may_beat(self, best: SizedPlatform) -> bool:
        share = 1.0 if best.frame.braced and not self.start.frame.braced else _LEAST_JOINTS
        return self.mass + share * _joints_mass(best) < _WORTH_SIZING * best.mass_of_supports


def lightest_supports(floor: Floor, finish: Callable[[SizedPlatform], SizedPlatform]) -> SizedPlatform:
    """Returns the lightest supports that pass. If none does, the best attempt says what would help.

    ``finish`` may improve the floor once its columns are known.
    """
    chosen = _held_either_way(floor)
    sized = finish(chosen)
    if sized is not chosen:
        # Supports that are sized again know nothing of the other way to hold the platform.
        choices = (each for each in chosen.choices if each.key != "supports.chosen.type")
        fallbacks = (each for each in chosen.fallbacks if each.key == "supports.fallback.fixed")
        sized = replace(sized, choices=(*choices, *sized.choices), fallbacks=(*fallbacks, *sized.fallbacks))
    if sized.ok or sized.floor_too_long:
        return sized
    return with_advice(sized, floor, lambda changed: finish(_held_either_way(changed)))


def supported(floor: Floor) -> SizedPlatform:
    """Sizes the columns, the bracing and the beams on the axes, for a floor that is held in one way."""
    return _with_enough_crosses(floor, _screened(floor))


def _held_either_way(floor: Floor) -> SizedPlatform:
    """Keys that describe bracing make it the first choice; otherwise the lighter way is."""
    platform = floor.layout.platform
    if platform.stability:
        return supported(floor)
    unbraced, frame = floor.held_by(braced=False), PlatformFrame(floor, Clearances())
    if _too_flat(frame):
        slope = min(panel.degrees for panel in frame.cross_panels.values())
        cause = text("supports.too_flat", slope=math.floor(slope), least=FLATTEST)
        return _announced(_on_fixed_bases(unbraced), text("supports.fallback.fixed", cause=cause))
    asks_for_bracing = platform.braced_spans or platform.braced_bays or platform.brace != BraceSection()
    with_crosses, without = _screened(floor), [] if asks_for_bracing else _screened(unbraced)
    likelier = without and _FIXED_BASES * without[0].mass < with_crosses[0].mass
    fixed = _on_fixed_bases(unbraced, without) if likelier else None
    if fixed and fixed.ok and not with_crosses[0].may_beat(fixed):
        return _chosen(fixed, _by_estimate("fixed", fixed, with_crosses[0]))
    braced = _with_enough_crosses(floor, with_crosses)
    if not braced.ok:
        if braced.floor_too_long:
            return braced
        fallback = text("supports.fallback.fixed", cause=braced.first_failure)
        return _announced(fixed or _on_fixed_bases(unbraced, without), fallback)
    if asks_for_bracing:
        return braced
    if not fixed and not without[0].may_beat(braced):
        return _chosen(braced, _by_estimate("braced", braced, without[0]))
    if not (fixed := fixed or _on_fixed_bases(unbraced, without)).ok:
        return _chosen(braced, text("supports.chosen.braced_only", cause=fixed.first_failure))
    masses = {"braced": _mass(braced, floor), "fixed": _mass(fixed, floor)}
    lighter = min(masses, key=masses.__getitem__)
    return _chosen(braced if lighter == "braced" else fixed, text(f"supports.chosen.{lighter}", **masses))


def _on_fixed_bases(unbraced: Floor, screened: Sequence[_Screened] = ()) -> SizedPlatform:
    """The girders of ``unbraced``, and so the shafts that were ``screened``, still have the force of the bracing."""
    floor = with_girders(unbraced)
    if not screened or any(each.mass != unbraced.girders[key].mass for key, each in floor.girders.items()):
        return supported(floor)
    starts = (replace(each.start, frame=replace(each.start.frame, floor=floor)) for each in screened)
    return _lightest_type([each._replace(start=start) for each, start in zip(screened, starts, strict=True)])


def _with_enough_crosses(floor: Floor, screened: Sequence[_Screened]) -> SizedPlatform:
    platform = floor.layout.platform
    panels = first_panels(platform)
    first = sized = _lightest_type(screened)
    while not sized.ok and _may_need_crosses(sized) and (more := more_panels(platform, panels)) != panels:
        panels, sized = more, _lightest_type(_screened(floor, more))
    if sized is first or not sized.ok:
        return first
    counts = {"spans": len(panels.spans), "bays": len(panels.bays)}
    return _announced(sized, text("supports.fallback.more_crosses", cause=first.first_failure, **counts))


def _lightest_type(screened: Sequence[_Screened]) -> SizedPlatform:
    """Sizes in full only those types whose shafts leave them a chance to be the lightest."""
    attempts, floor = [_finished(screened[0].start)], screened[0].start.frame.floor
    best = attempts[0] if attempts[0].ok else None
    for option in screened[1:]:
        if not (option.may_beat(best) if best else option.mass < math.inf and _may_need_other_columns(attempts[-1])):
            break
        attempts.append(_finished(option.start))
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


def _screened(floor: Floor, panels: BracedPanels | None = None) -> list[_Screened]:
    """Sizes the shafts alone for each type of column, and returns the lightest first."""
    panels = panels or first_panels(floor.layout.platform)
    if floor.braced and (counts := (len(panels.spans), len(panels.bays))) != (1, 1):
        floor = with_girders(replace(floor, lateral=floor.held_by(braced=True).lateral.shared(*counts)))
    first, found = PlatformFrame(floor, Clearances(), panels=panels), []
    forces = Round(first).analyse()
    for column_type in column_types(floor.basis, floor.layout.platform):
        frame = first.with_columns(column_type)
        if attempt := with_shafts(frame, forces):
            area = sum(attempt.known[kind].section.A * len(places) for kind, places in frame.kinds.items())
            shafts, start = float(area * frame.height * DENSITY), Round(attempt.frame, attempt.known)
        else:
            shafts, start = math.inf, Round(frame)
        found.append(_Screened(shafts, first.bracing_mass, start))
    # Where no type has its shafts, a welded I comes nearest.
    return sorted(found, key=lambda each: (each.mass, each.start.frame.column_type != "welded-i"))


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
    """More crosses lessen the force in each, which is no help to one that is too slender or has no room."""
    checks = (check for cross in failed.frame.crosses.values() for check in cross.checks if not check.ok)
    hopeless = any(check.detailing or "slenderness" in check.id for check in checks)
    return failed.frame.braced and not failed.floor_too_long and not hopeless


def _may_need_other_columns(failed: SizedPlatform) -> bool:
    """The beams on the axes and the girders' ends must also fit the columns, but the bracing hardly depends on them."""
    frame = failed.frame
    return not failed.floor_too_long and all(each.ok for each in (*frame.crosses.values(), *frame.struts.values()))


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


def _by_estimate(way: str, best: SizedPlatform, other: _Screened) -> Text:
    """Says that one way to hold the platform was chosen without sizing the other in full."""
    if other.mass == math.inf:
        return text(f"supports.chosen.{way}_alone")
    return text(f"supports.chosen.{way}_by_estimate", mass=best.mass_of_supports, other=other.mass + _joints_mass(best))


def _option(screened: _Screened, finished: SizedPlatform | None) -> Text:
    name = _named(screened.start.frame.column_type)
    if finished and finished.ok:
        return text("supports.option.finished", type=name, mass=_columns_mass(finished))
    if finished or screened.mass == math.inf:
        return text("supports.option.none", type=name)
    return text("supports.option.shafts", type=name, mass=screened.shafts)


def _named(column_type: ColumnType) -> Text:
    return text(f"supports.type.{column_type}")


def _chosen(sized: SizedPlatform, why: Text) -> SizedPlatform:
    return replace(sized, choices=(why, *sized.choices))


def _announced(sized: SizedPlatform, fallback: Text) -> SizedPlatform:
    return replace(sized, fallbacks=(fallback, *sized.fallbacks))
