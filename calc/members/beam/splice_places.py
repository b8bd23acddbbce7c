"""Where a girder's site splices may lie: clear of its loads and stiffeners, with every piece short enough to ship."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.design.beam import MOST_SPLICES
from stanchion.calc.members.beam.duty import Duty
from stanchion.calc.members.beam.props import HEAD, Places

GAP = 10.0  # between two pieces
_LEAST_ROOM = 165.0  # half of the shortest flange cover
_ROOMS = (1000.0, 700.0, 500.0, 350.0, 250.0, _LEAST_ROOM)  # on each side of a splice, tried in turn
_FROM_THE_END = 200.0  # kept free for the bearing rib and its joint
_STEP = 50.0
_MOST_CHOICES = 4
# A placing that comes later in the order of preference is taken only for a girder that is this much lighter.
_OFF_MIDSPAN, _ONE_MORE, _UNDER_LOADS = 1.1, 1.2, 1.3


class Placing(NamedTuple):
    """One way to place all the splices of a girder."""

    places: Places
    under_loads: bool = False
    """Whether point loads may bear on the top cover plates."""
    handicap: float = 1.0
    """The factor on the girder's mass when it is compared with one that is spliced in another way."""


def piece_lengths(span: float, places: Sequence[float], setback: float) -> list[float]:
    """The length of each piece. ``setback`` runs from a support's axis to the girder's end; an overhang is negative."""
    edges = (setback - GAP / 2, *places, span - setback + GAP / 2)
    return [end - start - GAP for start, end in pairwise(edges)]


def clearance(duty: Duty, stiffeners: Places, x: Values, under_loads: bool = False) -> Values:
    """The free length of flange on each side of ``x``, up to the nearest stiffener, point load or end."""
    propped = duty.casting and duty.casting.method == "propped"
    end = max(duty.setback, 0.0) + _FROM_THE_END
    obstacles = [(0.0, end), (duty.length, end), *((at, HEAD / 2 + 10 if propped else 30.0) for at in stiffeners)]
    obstacles += [(at, max(duty.load_width / 2 + 10, 30)) for at, _ in duty.design.points if not under_loads]
    at, half = np.array(obstacles).T
    return np.min(np.abs(np.asarray(x)[..., None] - at) - half, axis=-1)


def suits_midspan(duty: Duty) -> bool:
    """Whether one splice at midspan is what the girder gets, unless its own stiffeners or sizes forbid it."""
    assert duty.splice
    middle = (duty.length / 2,)
    if duty.splice.at:
        return duty.splice.at == middle
    return _ships(duty, middle) and bool(clearance(duty, (), middle[0]) >= _LEAST_ROOM)


def placings(duty: Duty, stiffeners: Places) -> list[Placing]:
    """The ways to splice a girder that has these stiffeners, the best first. Given places leave one way, or none."""
    if not duty.splice:
        return [Placing(())]
    if duty.splice.at:
        only = first_placing(duty)
        return [only] * bool(clearance(duty, stiffeners, only.places, only.under_loads).min() >= _LEAST_ROOM)
    least = _least_count(duty)
    found = [Placing((duty.length / 2,))] if suits_midspan(duty) else []
    first = _OFF_MIDSPAN if found else 1.0
    may_bear = loads_may_bear(duty) and duty.splice.under_loads is not False
    for under_loads in (False, True) if may_bear else (False,):
        for count in range(least, min(least + 1, MOST_SPLICES) + 1):
            handicap = first * _ONE_MORE ** (count - least)
            handicap *= _UNDER_LOADS if under_loads and not duty.splice.under_loads else 1.0
            choices = _one(duty, stiffeners, under_loads) if count == 1 else _many(duty, stiffeners, count, under_loads)
            found += [Placing(each, under_loads, handicap) for each in list(dict.fromkeys(choices))[:_MOST_CHOICES]]
    return sorted(found, key=lambda placing: placing.handicap)


def first_placing(duty: Duty) -> Placing:
    """The given places; or else as few as will ship, at even steps, whether those places are free or not."""
    if not duty.splice:
        return Placing(())
    places = tuple(sorted(duty.splice.at)) if duty.splice.at else _even(duty, _least_count(duty))
    return Placing(places, bool(duty.splice.under_loads) and loads_may_bear(duty))


def loads_may_bear(duty: Duty) -> bool:
    """Whether there are point loads that only rest on the flange, and so could rest on a cover plate instead."""
    return bool(duty.design.points and duty.load_width and not duty.flange_holes)


def worst_shear(duty: Duty, own_weight: Values, x: Values) -> Values:
    """The size of the shear at ``x``, with the imposed load on the left of it alone or on the right of it alone."""
    whole, imposed, length = duty.design.plus(own_weight), duty.imposed or duty.design, duty.length
    shear = whole.reactions[0] - whole.q * x - sum(force * (at < x) for at, force in whole.points)
    left = imposed.q * x**2 / 2 + sum(force * at * (at < x) for at, force in imposed.points)
    right = imposed.q * (length - x) ** 2 / 2 + sum(force * (length - at) * (at >= x) for at, force in imposed.points)
    return np.round(np.maximum(np.abs(shear + left / length), np.abs(shear - right / length)), 2)


def _limit(duty: Duty) -> float:
    return duty.basis.project.shipping_length


def _ships(duty: Duty, places: Places) -> bool:
    return max(piece_lengths(duty.length, places, duty.setback)) <= _limit(duty)


def _least_count(duty: Duty) -> int:
    pieces = math.ceil((duty.length - 2 * duty.setback + GAP) / (_limit(duty) + GAP))
    return min(max(pieces - 1, 1), MOST_SPLICES)


def _even(duty: Duty, count: int) -> Places:
    """The places that cut the girder into pieces of one length, in round figures where those ship too."""
    start, step = duty.setback - GAP / 2, (duty.length - 2 * duty.setback + GAP) / (count + 1)
    exact = [start + step * number for number in range(1, count // 2 + 1)]
    halves = ([unit * round(x / unit) for x in exact] for unit in (_STEP, 5.0))
    rounded = (_with_mirror(duty, half, count) for half in halves)
    return next((places for places in rounded if _ships(duty, places)), _with_mirror(duty, exact, count))


def _with_mirror(duty: Duty, half: Sequence[float], count: int) -> Places:
    return (*half, *[duty.length / 2] * (count % 2), *(duty.length - x for x in reversed(half)))


def _round_places(duty: Duty, count: int) -> Values:
    return np.unique([*np.arange(_STEP, duty.length, _STEP), *_even(duty, count)])


def _one(duty: Duty, stiffeners: Places, under_loads: bool) -> Iterator[Places]:
    """The roomiest place of each free stretch. Those in the middle third come first, the least bent before the rest."""
    x, length = _round_places(duty, 1), duty.length
    room = clearance(duty, stiffeners, x, under_loads)
    stretch = np.cumsum(room < _LEAST_ROOM)
    fits = (room >= _LEAST_ROOM) & (np.maximum(x, length - x) - GAP / 2 - duty.setback <= _limit(duty))
    off_middle = np.abs(x - length / 2)
    # Where room is ample, the place nearest to midspan keeps the pieces alike and the splice off the narrow flanges.
    order = np.lexsort((off_middle, -np.minimum(room, _ROOMS[0])))
    order = order[fits[order]]
    best = order[np.unique(stretch[order], return_index=True)[1]]
    rank = np.lexsort((x[best], np.round(duty.design.moment(x[best])), np.maximum(off_middle[best], length / 6)))
    for index in best[rank]:
        yield (float(x[index]),)


def _many(duty: Duty, stiffeners: Places, count: int, under_loads: bool) -> Iterator[Places]:
    """Sets near to even steps, the roomiest first. A symmetric set comes before another, as it has fewer marks."""
    x, length, even = _round_places(duty, count), duty.length, _even(duty, count)
    room, mirrored = (clearance(duty, stiffeners, each, under_loads) for each in (x, length - x))
    step, at_middle = _limit(duty) + GAP, clearance(duty, stiffeners, length / 2, under_loads)
    start, found = duty.setback - GAP / 2, []
    for rank, least in enumerate(_ROOMS):
        free = x[(room >= least) & (mirrored >= least) & (x <= length / 2 - least * (1 + count % 2))]
        last = length / 2 - (step if count % 2 else step / 2)
        if (half := _chain(free, even[: count // 2], start, last, step, least)) and (
            count % 2 == 0 or at_middle >= least
        ):
            found.append((rank, _with_mirror(duty, half, count)))
        elif places := _chain(x[room >= least], even, start, length - start - step, step, least):
            found.append((rank + 2, places))
    for _, places in sorted(found):
        yield places


def _chain(free: Values, wanted: Places, start: float, last: float, step: float, room: float) -> Places:
    """Picks from ``free`` a place near each wanted one, at most ``step`` after the one before; none if it cannot.

    The first is at most a step from ``start``, and the last is not before ``last``.
    """
    reaching = [free[free >= last]]
    for _ in wanted[1:]:
        ahead = np.r_[reaching[0], np.inf]
        reaching.insert(0, free[ahead[np.searchsorted(ahead, free + 2 * room)] - free <= step])
    places = [start]
    for target, choices in zip(wanted, reaching, strict=True):
        choices = choices[(choices >= places[-1] + 2 * room) & (choices <= places[-1] + step)]
        if not len(choices):
            return ()
        places.append(float(choices[np.abs(choices - target).argmin()]))
    return tuple(places[1:])
