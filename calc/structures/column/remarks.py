"""Warnings and doubts where a column's forces and supports do not fit together."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from stanchion.calc.codes.strut import AXES
from stanchion.calc.core.check import Check
from stanchion.calc.core.remark import doubt, warning
from stanchion.calc.design.column import Column
from stanchion.calc.design.fields import KN, KNM
from stanchion.calc.design.loading import Actions
from stanchion.calc.structures.column.from_table import holding_of
from stanchion.calc.structures.column.load_cases import load_set
from stanchion.calc.structures.column.statics.end_forces import (
    is_loaded_along,
    plane_loads,
    turns_shear_into_moment,
)
from stanchion.calc.structures.column.statics.holding import Holding, snapped
from stanchion.calc.structures.column.statics.loads import LoadSet, Stated
from stanchion.calc.wording import Text, text

_TOLERANCE = 0.1  # the allowed share of the greater of two moments that should agree; copied figures are rounded
_NEGLIGIBLE = 1.0 * KNM
# Between two pins, a μ up to the first is taken as caution and not as sway; with no moment, up to the second.
_MARGIN, _MARGIN_UNBENT = 1.15, 1.49
# Q·h/M under a load that is spread over the height, by whether the top is held and how many ends are fixed. No usual
# load gives more shear for its moment.
_MOST_SHEAR = {(True, 0): 4, (True, 1): 5, (True, 2): 6, (False, 0): 2, (False, 1): 2, (False, 2): 3}


def statics_remarks(column: Column) -> list[Check]:
    remarks = []
    for holding in (holding_of(column, axis) for axis in AXES):
        about_ends = list(_ends_remarks(column, holding))
        # Forces cannot be judged against ends that are in doubt.
        remarks += about_ends + (
            list(_balance_warnings(column, holding)) if all(each.ok for each in about_ends) else []
        )
    one_beam = column.cap.type == "top" and column.cap.reactions and not all(column.cap.reactions)
    at_top = (load for source in _sources(column) for load in source.loads)
    moments = (load.M_major or load.M_minor for load in at_top if snapped(load.level, column.height) == column.height)
    if (column.cap.type == "side" or one_beam) and any(moments):
        remarks.append(doubt("balance", text("statics.remark.pinned_cap")))
    return remarks


def _sources(column: Column) -> Sequence[Actions]:
    return column.cases or column.combinations or (column,)


def _words(holding: Holding, key: str, **values: object) -> Text:
    axis = holding.axis
    ends = "ends_minor" if axis == "minor" else "ends"
    return text(f"statics.remark.{key}", axis=axis, plane=text(f"common.plane.{axis}"), ends=ends, **values)


def _ends_remarks(column: Column, holding: Holding) -> Iterator[Check]:
    """Yields a remark where μ is over 1, as for a column that sways, although the top is held."""
    mu = holding.given_mu or 0.0
    if mu <= 1 or not holding.top_held:
        return
    sources = [plane_loads(load_set(source), holding) for source in _sources(column)]
    face = "x" if holding.axis == "major" else "y"
    loaded = any(not load.frees_top for source in sources for load in source.loads)
    loaded |= any(each.face[1] == face and (each.N or each.H) for each in column.fittings)
    loaded |= face == "x" and column.cap.type == "side" and len(set(column.cap.reactions or ())) > 1
    if holding.base_fixed or holding.top_fixed:
        if loaded:
            yield doubt("ends", _words(holding, "held_top", mu=mu))
    elif mu > (_MARGIN if loaded or any(any(source.stated) for source in sources) else _MARGIN_UNBENT):
        yield doubt("ends", _words(holding, "two_pins", mu=mu))
    else:
        yield warning("ends", _words(holding, "margin", mu=mu))


def _balance_warnings(column: Column, holding: Holding) -> Iterator[Check]:
    """Returns each kind of imbalance once, for the combination or the case in which its moment is greatest."""
    worst: dict[str, tuple[float, Text]] = {}
    for number, source in enumerate(_sources(column), 1):
        for at_stake, words in _imbalances(load_set(source), holding):
            if at_stake > worst.get(words.key, (0.0,))[0]:
                name = getattr(source, "name", "") or str(number)
                named = words if source is column else text("statics.remark.in_entry", name=name, words=words)
                worst[words.key] = at_stake, named
    return (warning("balance", words) for _, words in worst.values())


def _imbalances(source: LoadSet, holding: Holding) -> Iterator[tuple[float, Text]]:
    """Yields each way in which the given forces do not balance, with the size of the moment in question."""
    keys = source.plane(holding.axis).stated
    fixed_ends, one_span = holding.base_fixed + holding.top_fixed, holding.held_at_ends_only
    of_shear, shear = abs(keys.shear) * holding.height, round(keys.shear / KN, 1)
    if keys.whole and not fixed_ends:
        yield abs(keys.whole), _words(holding, "no_support", M=round(abs(keys.whole) / KNM, 1))
    if not keys.shear:
        return
    to_moment = turns_shear_into_moment(holding, is_loaded_along(source, holding))
    if not (keys.whole or keys.base or (keys.top and one_span and (to_moment or not fixed_ends))):
        if not to_moment:
            yield of_shear, _words(holding, "no_moment", Q=shear)
        return
    if not one_span:
        yield from _too_much_shear(keys, holding)
        return
    if not keys.whole and holding.base_fixed and (not keys.base or (holding.top_fixed and not keys.top)):
        # Statics gave the moment at the other end.
        if (keys.top + keys.base) * keys.shear < 0:
            end = "top" if keys.top else "base"
            yield of_shear, _words(holding, "opposed", moment=f"M_{holding.axis}_{end}")
        return
    of_moments = abs(keys.whole or keys.base - keys.top)
    least = of_moments if fixed_ends == 1 or not keys.whole else 0.0
    most = of_moments * (_MOST_SHEAR[not holding.sways, fixed_ends] if keys.whole else 1)
    if (gap := max(least - of_shear, of_shear - most)) > max(_TOLERANCE * max(of_shear, of_moments), _NEGLIGIBLE):
        yield gap, _disagreement(keys, holding, holding.height, of_moments)


def _too_much_shear(keys: Stated, holding: Holding) -> Iterator[tuple[float, Text]]:
    """Judges the shear of a column with supports between its ends: on the overhang, or else on the shortest span."""
    levels = sorted({0.0, holding.height, *(each.level for each in holding.supports)})
    spans = [high - low for low, high in pairwise(levels)]
    length, most = (min(spans), _MOST_SHEAR[True, 2]) if holding.top_held else (spans[-1], _MOST_SHEAR[False, 1])
    moment = max(abs(keys.whole), abs(keys.top), abs(keys.base))
    if (gap := abs(keys.shear) * length - most * moment) > max(_TOLERANCE * most * moment, _NEGLIGIBLE):
        yield gap, _disagreement(keys, holding, length, moment)


def _disagreement(keys: Stated, holding: Holding, length: float, of_moments: float) -> Text:
    moments = {"of_shear": round(abs(keys.shear) * length / KNM, 1), "of_moments": round(of_moments / KNM, 1)}
    return _words(holding, "disagree", Q=round(keys.shear / KN, 1), length=length, **moments)
