"""Every welded I that the stock and the user's limits allow, lightest first."""

from collections.abc import Callable, Iterator

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.materials.stock import flange_widths
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.sections.section import Section, welded_i

DEPTH_STEP = 10.0
DEFAULT_H_MAX = 1500.0
DEFAULT_T_MAX = 60.0
THINNEST_WEB = 6.0
_BAND = 1.06  # each batch reaches this much further in area

Sieve = Callable[[Section, Section], Values]


def welded_candidates(duty: StrutDuty, least_area: float = 0.0, sieve: Sieve | None = None) -> Iterator[Section]:
    """Yields the sections in batches, so that a search that ends early never builds the many heavier ones.

    If none has ``least_area``, the heaviest are given, to show what blocks. ``sieve`` is shown, for each b, tw and tf,
    the shallowest and the deepest section of a batch, and tells which of them may have one that passes.
    """
    b, tw, tf, first, last = _plates(duty)
    if not len(b):
        return
    given_h = duty.asked.h
    step = given_h or DEPTH_STEP
    fixed = 2 * tf * (b - tw)  # the area is fixed + h·tw
    heaviest = np.max(fixed + last * step * tw)
    area = max(min(least_area, heaviest / _BAND), np.min(fixed + first * step * tw))

    def steps_to(target: float) -> Values:
        return np.clip(np.ceil((target - fixed) / (step * tw) - 1e-9), first, last + 1).astype(int)

    start = steps_to(area)
    while area <= heaviest:
        area *= _BAND
        stop = steps_to(area)
        kept = np.flatnonzero(stop > start)
        if sieve:
            plates = b[kept, None], tw[kept, None], tf[kept, None]
            kept = kept[sieve(*(welded_i(step * steps[kept, None], *plates) for steps in (start, stop - 1)))]
        rows = np.repeat(kept, (stop - start)[kept])
        h = step * (start[rows] + np.arange(len(rows)) - np.searchsorted(rows, rows))
        order = np.lexsort((h, fixed[rows] + h * tw[rows]))
        if len(rows):
            yield welded_i(*(sizes[order, None] for sizes in (h, b[rows], tw[rows], tf[rows])))
        start = stop


def _plates(duty: StrutDuty) -> tuple[Values, ...]:
    """Returns each b, tw and tf with its first and last depth, in steps.

    Proportions bind only sizes that are sought.
    """
    asked = duty.asked
    stock = [
        t
        for t in duty.basis.thicknesses(duty.basis.steel())
        if (asked.t_min or THINNEST_WEB) <= t <= (asked.t_max or DEFAULT_T_MAX)
    ]
    widths = [b for b in flange_widths(duty.basis.project.stock) if (asked.b_min or 0) <= b <= (asked.b_max or np.inf)]
    choices = (
        [size] if size else offered for size, offered in ((asked.b, widths), (asked.tw, stock), (asked.tf, stock))
    )
    b, tw, tf = (grid.ravel() for grid in np.meshgrid(*choices, indexing="ij"))
    possible = (b > tw) & (bool(asked.tw and asked.tf) | ((tw <= tf) & (tf <= 3 * tw)))
    if asked.h:
        first = last = np.ones_like(b)
        possible &= (asked.h > 2 * tf) & (bool(asked.b) | (b <= asked.h))
    else:
        first = np.ceil(np.maximum(np.maximum(b, 4 * tf), asked.h_min or 0) / DEPTH_STEP)
        last = np.full_like(b, (asked.h_max or max(DEFAULT_H_MAX, asked.h_min or 0)) // DEPTH_STEP)
        possible &= first <= last
    return tuple(sizes[possible] for sizes in (b, tw, tf, first, last))
