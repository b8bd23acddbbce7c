"""The places at which a girder's stiffeners may stand. They are symmetric about midspan, unless a splice forbids it."""

import math
from collections.abc import Iterable
from itertools import pairwise, product

from stanchion.calc.members.beam.duty import Duty
from stanchion.calc.members.beam.props import Places
from stanchion.calc.members.beam.splice_places import loads_may_bear, suits_midspan

_CLEAR_OF_A_LOAD = 150.0  # a stiffener stands under a load, or farther from it than this
_CLOSEST = 200.0  # between stiffeners under loads
_PANELS, _MORE_PANELS = (1, 3, 5, 7, 9, 13), (2, 4, 6, 8, 11, 17, 21)
_NEAR_A_SPLICE = 750.0  # a stiffener that is nearer than this may be in the way of the covers
_BESIDE_A_SPLICE = ((), (-450.0,), (450.0,), (-450.0, 450.0), (-_NEAR_A_SPLICE, _NEAR_A_SPLICE))


def loads_and_mirrors(duty: Duty) -> list[float]:
    """The places of the point loads and of their mirror images."""
    half = sorted(min(at, duty.length - at) for at, _ in duty.design.points)
    half = [x for before, x in pairwise([-math.inf, *half]) if x - before > 1]
    return sorted({*half, *(duty.length - x for x in half)})


def stiffener_layouts(duty: Duty, thorough: bool = False) -> list[Places]:
    """The layouts to try, those with the most stiffeners first. A beam that is bolted to a stiffener always has one.

    A girder that is spliced off midspan gets the ``thorough`` list at once, since its splices need free panels.
    """
    length, loads = duty.length, loads_and_mirrors(duty)
    free_middle = bool(duty.splice) and suits_midspan(duty)
    thorough = thorough or (bool(duty.splice) and not free_middle)
    half = [x for x in loads if x <= length / 2]
    found: set[Places] = set()
    for fixed in _under_loads(duty, half, thorough):
        divided = thorough or len(fixed) == len(half) or not fixed
        for panels in (_PANELS + _MORE_PANELS * thorough) if divided else (1,):
            left = _divided(length, fixed, panels, free_middle)
            if thorough and duty.load_width:
                left = [_off_loads(x, loads) for x in left]
            if all(abs(x - at) < 1 or abs(x - at) > _CLEAR_OF_A_LOAD for x in left for at in loads) or (
                thorough and all(min(abs(x - at) for at in loads) < 1 for x in left)
            ):
                layout = tuple(sorted({*left, *(length - x for x in left)}))
                if not (thorough and duty.load_width) or _apart(layout):
                    found.add(layout)
    return sorted(found, key=lambda layout: (-len(layout), layout)) or [()]


def lopsided_layouts(duty: Duty) -> list[Places]:
    """The layouts for a girder that has a given splice at the mirror image of a load; none for any other girder.

    The stiffener that would stand there only for the sake of symmetry is left out, or is moved beside the covers.
    """
    if not (duty.splice and duty.splice.at and loads_may_bear(duty)):
        return []
    splices, loads = duty.splice.at, [at for at, _ in duty.design.points]

    def distance(x: float, others: Iterable[float]) -> float:
        return min((abs(x - other) for other in others), default=math.inf)

    in_the_way = [
        x
        for x in (duty.length - at for at in loads)
        if distance(x, loads) > 1 and distance(x, splices) < min(_NEAR_A_SPLICE, distance(duty.length - x, splices))
    ]
    blocked = [at for at in splices if distance(at, in_the_way) < _NEAR_A_SPLICE]
    found: set[Places] = set()
    for layout in stiffener_layouts(duty) if blocked else ():
        if all(distance(x, in_the_way) > 1 for x in layout):
            continue
        kept = [x for x in layout if distance(x, loads) <= 1 or distance(x, blocked) >= _NEAR_A_SPLICE]
        for steps in _BESIDE_A_SPLICE:
            moved = [at + step for at in blocked for step in steps if distance(at + step, loads) > _CLEAR_OF_A_LOAD]
            places = tuple(sorted((*kept, *moved)))
            if _apart((0.0, *places, duty.length)):
                found.add(places)
    return sorted(found, key=lambda layout: (-len(layout), layout))


def _under_loads(duty: Duty, half: list[float], thorough: bool) -> list[list[float]]:
    """Which loads of the left half get a stiffener: all of them, every second or third, the heavier ones, or none."""
    if not (duty.load_width and half):
        return [half]
    sets = [half[::-step][::-1] for step in (1, 2, 3) if _apart((0.0, *loads_and_mirrors(duty)))]
    if thorough:
        sets += [half[::-1][first::step][::-1] for step, first in product((2, 3, 4, 6), (0, 1))]
        heaviest: list[float] = []
        for at, _ in sorted(duty.design.points, key=lambda point: -point[1]):
            x = min(half, key=lambda each: abs(each - min(at, duty.length - at)))
            if _apart(sorted({0.0, *heaviest, x, duty.length - x})):
                heaviest.append(x)
        sets += [sorted(set(heaviest[:count])) for count in (1, 2, len(heaviest))]
    return [*sets, []]


def _divided(length: float, fixed: list[float], panels: int, free_middle: bool) -> list[float]:
    """The fixed stiffeners of the left half, with others between them that leave about so many panels in the span."""
    left = list(fixed)
    for start, end in pairwise(sorted({0.0, length, *fixed, *(length - x for x in fixed)})):
        count = math.ceil((end - start) / (length / panels) - 0.2)
        count += free_middle and start < length / 2 < end and count % 2 == 0
        between = (start + (end - start) * index / count for index in range(1, count))
        left += [x if 2 * x == length else round(x, -1) for x in between if x <= length / 2]
    return left


def _off_loads(x: float, loads: list[float]) -> float:
    """A stiffener that would stand just beside a load is moved under it."""
    nearest = min(loads, key=lambda at: abs(at - x), default=math.inf)
    return nearest if abs(nearest - x) <= _CLEAR_OF_A_LOAD else x


def _apart(places: Places | list[float]) -> bool:
    return all(end - start >= _CLOSEST for start, end in pairwise(places))
