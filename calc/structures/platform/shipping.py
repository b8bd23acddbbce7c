"""The longest piece of each of a platform's elements, against the shipping length."""

from stanchion.calc.core.check import Checked
from stanchion.calc.joints.splice.girder import GAP
from stanchion.calc.members.beam.shipping import shipped
from stanchion.calc.structures.platform.floor import BEAM_GAP, OVERHANG, GirderKey
from stanchion.calc.structures.platform.frame import PlatformFrame

SEAM = 20.0  # between two plates of the deck over a beam, for their welds
PLATE_SETBACK = 5.0  # of a deck plate's end from the girder's axis


def of_deck(frame: PlatformFrame) -> Checked:
    layout = frame.floor.layout
    lines = layout.all_lines
    width = max(layout.pitch - SEAM, lines[1] - SEAM / 2, layout.xs[-1] - lines[-2] - SEAM / 2)
    return shipped(frame.floor.basis.project, max(max(layout.platform.bays) - 2 * PLATE_SETBACK, width), "bay")


def of_beams(frame: PlatformFrame, on_axis: bool) -> Checked:
    bays, end = frame.floor.layout.platform.bays, frame.fin if on_axis else frame.floor.coped
    if end:
        longest = max(bays) - 2 * end.setback
    else:
        outer = [(index == 0) + (index == len(bays) - 1) for index in range(len(bays))]
        longest = max(bay + ends * OVERHANG - (2 - ends) * BEAM_GAP / 2 for bay, ends in zip(bays, outer, strict=True))
    return shipped(frame.floor.basis.project, longest, "bay", max(bays))


def of_girder(frame: PlatformFrame, key: GirderKey) -> Checked:
    floor, (span, width) = frame.floor, key
    whole = span - 2 * setbacks(frame)[width]
    if floor.girders[key].bar.duty.splice:
        return shipped(floor.basis.project, (whole - GAP) / 2, "half")
    return shipped(floor.basis.project, whole, "whole")


def setbacks(frame: PlatformFrame) -> dict[float, float]:
    """From an axis to the end of a girder, by the width of floor on its row."""
    layout = frame.floor.layout
    return {layout.row_width(row): frame.setback(row) for row in range(len(layout.ys))}
