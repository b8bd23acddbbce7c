"""The changes of ``[platform]`` that may mend a floor which does not fit. Each is tried before it is advised."""

import math
from collections.abc import Iterator

from stanchion.calc.design.beam import BeamSection, GirderSplice
from stanchion.calc.design.platform import Platform
from stanchion.calc.structures.platform.remedies import Remedy
from stanchion.calc.wording import text

_USUAL_COLUMN = 1500.0  # the height under the girders that a raised deck is given
_DEEP_GIRDER = 8.0  # a span over the depth of a girder that is ample for any load


def floor_remedies(platform: Platform) -> Iterator[Remedy]:
    """Yields the removal of each thing that the user has fixed, then other changes, and then all removals at once."""
    free: dict[str, object] = {
        "deck_thickness": None,
        "gaps": (),
        "pitch": None,
        "beam": BeamSection(),
        "girder": BeamSection(),
        "splice": GirderSplice(),
        "depth_max": None,
    }
    fixed = {key: value for key, value in free.items() if getattr(platform, key) != value}
    for key, value in fixed.items():
        yield text("platform.change.remove", keys=(key,)), {key: value}
    if platform.deck == "concrete" and platform.casting == "free":
        yield text("platform.change.set", setting='casting = "held"'), {"casting": "held"}
    if platform.beam_joint == "top":
        yield text("platform.change.set", setting='beam_joint = "level"'), {"beam_joint": "level"}
    if len(fixed) > 1:
        yield text("platform.change.remove", keys=tuple(fixed)), fixed
    girder = platform.girder.h or max(platform.spans) / _DEEP_GIRDER
    level = 100 * math.ceil((platform.base_level + _USUAL_COLUMN + girder) / 100)
    if level > platform.level:
        yield text("platform.change.set", setting=f"level = {level}"), {"level": float(level)}
