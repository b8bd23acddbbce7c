"""The longest piece of each of a platform's elements, against the shipping length."""

from stanchion.calc.core.check import Checked
from stanchion.calc.core.search import up
from stanchion.calc.members.beam.shipping import shipped
from stanchion.calc.structures.platform.floor import BEAM_GAP, OVERHANG, Floor, GirderKey
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.layout import Layout

SEAM = 20.0  # between two plates of the deck over a beam, for their welds
PLATE_SETBACK = 5.0  # of a deck plate's end from the girder's axis


def plate_edges(layout: Layout) -> list[tuple[float, float]]:
    """Where each plate of the deck starts and ends along the plan's x."""
    seams = [line + side * SEAM / 2 for line in layout.all_lines[1:-1] for side in (-1, 1)]
    edges = [0.0, *seams, layout.xs[-1]]
    return list(zip(edges[::2], edges[1::2], strict=True))


def overhang(floor: Floor) -> float:
    """How far a beam on top runs beyond the axis of an outer girder: at least as far as its outer bolts need."""
    assert floor.resting
    return max(OVERHANG, float(up(BEAM_GAP / 2 + 2 * floor.resting.line, 10)))


def of_deck(frame: PlatformFrame) -> Checked:
    layout = frame.floor.layout
    width = max(right - left for left, right in plate_edges(layout))
    return shipped(frame.floor.basis.project, max(max(layout.platform.bays) - 2 * PLATE_SETBACK, width), "bay")


def of_beams(frame: PlatformFrame, on_axis: bool) -> Checked:
    bays, end = frame.floor.layout.platform.bays, frame.fin if on_axis else frame.floor.coped
    if end:
        longest = max(bays) - 2 * float(end.setback)
    else:
        over = overhang(frame.floor)
        outer = [(index == 0) + (index == len(bays) - 1) for index in range(len(bays))]
        longest = max(bay + ends * over - (2 - ends) * BEAM_GAP / 2 for bay, ends in zip(bays, outer, strict=True))
    return shipped(frame.floor.basis.project, longest, "bay", max(bays))


def of_girder(frame: PlatformFrame, key: GirderKey) -> Checked:
    girder = frame.floor.girders[key]
    kind = "spliced" if girder.bar.splices else "whole" if girder.bar.welded else "rolled"
    return shipped(frame.floor.basis.project, girder.longest_piece(setbacks(frame)[key.width]), kind)


def setbacks(frame: PlatformFrame) -> dict[float, float]:
    """The distance from an axis to the end of a girder, by the width of floor on its row."""
    layout = frame.floor.layout
    return {layout.row_width(row): frame.setback(row) for row in range(len(layout.ys))}
