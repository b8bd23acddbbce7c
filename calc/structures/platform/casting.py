"""Warnings that the casting of a slab, and not the floor's service, has set the sizes."""

from dataclasses import replace

from stanchion.calc.core.check import Check
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.structures.platform.deck_beams import axis_beam, beam_on_girders
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.girders import girders_of
from stanchion.calc.wording import Text, text

_NEAR_ITS_LIMIT = 0.6  # a member that the wet slab uses less than this is not sized again
_WORTH_SAYING = 0.02


def casting_warnings(frame: PlatformFrame, on_axes: bool) -> dict[object, Check]:
    """Compares each member with the one that temporary ties would allow. The keys are those of the elements."""
    floor, platform = frame.floor, frame.floor.layout.platform
    found: dict[object, Check] = {}
    if floor.deck.wet >= floor.deck.load.design * (1 - 1e-9):
        found["deck"] = _warning(text("platform.casting.load", works=platform.construction_load))
    if not floor.deck.wet or platform.casting != "free" or not floor.ok:
        return found
    held = replace(floor, layout=replace(floor.layout, platform=platform.model_copy(update={"casting": "held"})))
    pairs: dict[object, tuple[SizedBeam, SizedBeam]] = {}
    if _may_govern(floor.beam) and any(map(floor.layout.lines, range(len(platform.spans)))):
        pairs["beam"] = floor.beam, beam_on_girders(held)
    if on_axes and frame.axis_beam and _may_govern(frame.axis_beam):
        pairs["axis beam"] = frame.axis_beam, axis_beam(held, frame.clearances.support)
    governed = [key for key, girder in floor.girders.items() if _may_govern(girder)]
    tied_girders = girders_of(held) if governed else {}
    pairs |= {key: (floor.girders[key], tied_girders[key]) for key in governed}
    for which, (free, tied) in pairs.items():
        if tied.ok and (saved := 1 - tied.mass / free.mass) >= _WORTH_SAYING:
            found[which] = _warning(text("platform.casting.size", percent=round(100 * saved)))
    return found


def _may_govern(beam: SizedBeam) -> bool:
    return any(check.id == "beam.casting" and (check.ratio or 0.0) > _NEAR_ITS_LIMIT for check in beam.span.checks)


def _warning(reason: Text) -> Check:
    return Check("input.casting", text("platform.casting.title"), "", "warning", reason=reason)
