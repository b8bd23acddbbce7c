"""The search for what stands under a floor: bracing, if it can be made, or else fixed bases."""

from collections.abc import Callable

from stanchion.calc.structures.loop import size_structure
from stanchion.calc.structures.platform.clearances import Clearances
from stanchion.calc.structures.platform.columns import size_kind
from stanchion.calc.structures.platform.floor import Floor, with_girders
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.rounds import Round, column_marks
from stanchion.calc.structures.platform.sized import SizedPlatform
from stanchion.calc.structures.platform.stability import balance_check, stability_checks


def size_supports(floor: Floor, complete: Callable[[Floor], SizedPlatform]) -> SizedPlatform:
    """``complete`` sizes the whole platform under a floor that is held in one way."""
    platform = floor.layout.platform
    if platform.stability or all(cross.ok for cross in PlatformFrame(floor, Clearances()).crosses):
        sized = complete(floor)
        if platform.stability or sized.ok or sized.floor_too_long:
            return sized
    return complete(with_girders(floor.held_by(braced=False)))


def supported(floor: Floor) -> SizedPlatform:
    """Sizes the columns, the bracing and the beams on the axes."""
    last, settled = size_structure(Round(PlatformFrame(floor, Clearances())))
    frame, forces = last.frame, last.forces
    if forces is None:
        return SizedPlatform(frame, (), settled=False)
    marks = column_marks(frame)
    columns = (
        each if each.kind == kind else size_kind(frame, kind, marks[kind], forces.carried[kind], each)
        for kind, each in last.columns.items()
    )
    stability = stability_checks(frame.floor, forces) if frame.braced else None
    return SizedPlatform(frame, tuple(columns), stability, balance_check(frame.floor, forces), settled=settled)
