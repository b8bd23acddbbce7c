"""Which spans and bays of a platform have crosses."""

from collections.abc import Sequence
from typing import NamedTuple

from stanchion.calc.design.platform import Platform

_MOST_CROSSES = 4  # on one axis, unless the user asks for more
_ALIKE = 1.25  # a further cross goes only into a panel that is at most this much wider than the narrowest


class BracedPanels(NamedTuple):
    """The spans with a cross on every lettered axis, and the bays with one on every numbered axis, counted from 0."""

    spans: tuple[int, ...] = ()
    bays: tuple[int, ...] = ()


def first_panels(platform: Platform) -> BracedPanels:
    """Returns the panels that are given, or else one each way: the shortest, and of those the most central."""
    spans, bays = (
        tuple(sorted(number - 1 for number in given)) or _spread(sizes, 1)
        for given, sizes in ((platform.braced_spans, platform.spans), (platform.braced_bays, platform.bays))
    )
    return BracedPanels(spans, bays)


def more_panels(platform: Platform, panels: BracedPanels) -> BracedPanels:
    """Doubles the crosses in each direction that the user has left free, as far as there are panels."""
    spans, bays = (
        now if given or 2 * len(now) > min(_MOST_CROSSES, len(sizes)) else _spread(sizes, 2 * len(now))
        for given, sizes, now in (
            (platform.braced_spans, platform.spans, panels.spans),
            (platform.braced_bays, platform.bays, panels.bays),
        )
    )
    return BracedPanels(spans, bays)


def _spread(sizes: Sequence[float], count: int) -> tuple[int, ...]:
    """Places each cross near the middle of its share of the row, so that the girders bring it the least force."""
    chosen: list[int] = []
    for share in range(count):
        middle, free = (share + 0.5) * len(sizes) / count - 0.5, [n for n in range(len(sizes)) if n not in chosen]
        widest = min(sizes[index] for index in free) * (_ALIKE if count > 1 else 1)
        chosen.append(min((abs(index - middle), index) for index in free if sizes[index] <= widest)[1])
    return tuple(sorted(chosen))
