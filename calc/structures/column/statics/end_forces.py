"""What the keys for moments and shear say of one plane, and what statics must add to them.

A base moment that the user gives stands, and the other keys describe the same diagram. Without one, the top moment and
the shear become loads on the bar, so that the moments at its ends follow from its supports.
"""

import math
from dataclasses import dataclass, field, replace

from stanchion.calc.structures.column.statics.bar import UnitLoad
from stanchion.calc.structures.column.statics.holding import Holding, snapped
from stanchion.calc.structures.column.statics.loads import LoadSet, Stated

_AGREEMENT = 0.02  # of a base moment that was worked out from the shear, and then rounded


@dataclass(frozen=True)
class PlaneLoads:
    """All that one combination or case puts on the column in one plane."""

    stated: Stated = field(default_factory=Stated)
    loads: dict[UnitLoad, float] = field(default_factory=dict)
    """The size of each unit load that acts."""
    worked_from: tuple[str, ...] = ()
    """The keys from which statics gives a moment at a fixed end."""
    swaying_shear: float = 0.0
    """The shear under a sliding top whose moment is known too. The sway follows from it alone."""


def plane_loads(source: LoadSet, holding: Holding) -> PlaneLoads:
    axis, height = holding.axis, holding.height
    loads = {UnitLoad("spread"): source.plane(axis).spread}
    for load in source.at_levels:
        level = snapped(load.level, height)
        moment = _top_moment(holding) if level == height else UnitLoad("moment", level)
        for unit, key in ((UnitLoad("force", level), f"Q_{axis}"), (moment, f"M_{axis}")):
            loads[unit] = loads.get(unit, 0.0) + getattr(load, key)
    keys = source.plane(axis).stated
    if _only_repeats_the_shear(keys, holding):
        found = _without_base_moment(Stated(shear=(keys.base - keys.top) / height, top=keys.top), holding, False)
        found = replace(found, worked_from=())
    elif keys.whole or keys.base:
        found = _beside_base_moment(keys, holding)
    else:
        # Loads on the top are the same as these keys, except for a force that a held top takes at once.
        push = 0.0 if holding.top_held else loads.pop(UnitLoad("force", height), 0.0)
        on_top = Stated(shear=keys.shear + push, top=keys.top + loads.pop(_top_moment(holding), 0.0))
        found = _without_base_moment(on_top, holding, is_loaded_along(source, holding))
        written = {f"M_{axis}_top": keys.top, f"Q_{axis}": keys.shear}
        found = replace(found, worked_from=tuple(key for key in found.worked_from if written[key]))
    sizes = {unit: loads.get(unit, 0.0) + found.loads.get(unit, 0.0) for unit in (*loads, *found.loads)}
    return replace(found, loads={unit: size for unit, size in sizes.items() if size})


def is_loaded_along(source: LoadSet, holding: Holding) -> bool:
    """Whether a horizontal load stands below the top, so that the shear changes along the shaft."""
    axis, height = holding.axis, holding.height
    below = (load for load in source.at_levels if snapped(load.level, height) < height)
    return bool(source.plane(axis).spread) or any(getattr(load, f"Q_{axis}") for load in below)


def _only_repeats_the_shear(keys: Stated, holding: Holding) -> bool:
    """Tells whether the given base moment is just what the forces on a swaying top give, and so says nothing new."""
    if not (keys.base and keys.shear) or holding.top_held or not holding.held_at_ends_only:
        return False
    agrees = math.isclose(keys.base - keys.top, keys.shear * holding.height, rel_tol=_AGREEMENT)
    return agrees and (bool(keys.top) or not holding.top_fixed)


def _beside_base_moment(keys: Stated, holding: Holding) -> PlaneLoads:
    height, axis = holding.height, holding.axis
    if not holding.held_at_ends_only:
        return PlaneLoads(keys)
    if keys.base and not keys.top and holding.top_fixed:
        if keys.shear:
            top = keys.base - keys.shear * height
            return PlaneLoads(keys._replace(top=top), worked_from=(f"M_{axis}_base", f"Q_{axis}"))
        if not holding.top_held:
            # Sway bends a shaft that is fixed at both ends equally at each.
            return PlaneLoads(keys._replace(top=-keys.base), worked_from=(f"M_{axis}_base",))
    # A moment that ends at a pin needs at least this shear to balance it.
    propped = not holding.base_fixed or (holding.top_held and not holding.top_fixed)
    if propped and abs(keys.whole) > abs(keys.shear) * height:
        sense = keys.shear or (-keys.whole if holding.top_fixed else keys.whole)
        return PlaneLoads(keys._replace(shear=math.copysign(keys.whole / height, sense)))
    return PlaneLoads(keys)


def _without_base_moment(keys: Stated, holding: Holding, loaded_along: bool) -> PlaneLoads:
    height, top, shear = holding.height, keys.top, keys.shear
    one_span, stated, swaying = holding.held_at_ends_only, Stated(), 0.0
    moment, push = _top_moment(holding), UnitLoad("force", height, frees_sway=holding.top_held)
    if not turns_shear_into_moment(holding, loaded_along):
        # What the top moment does not bring of this shear is added as it is.
        rest = max(abs(shear) - abs(top) / height * one_span, 0.0)
        stated, shear = Stated(shear=math.copysign(rest, shear)), 0.0
    elif top and shear and one_span and holding.base_fixed:
        # Both forces just under the top are known, so the shaft below is a cantilever under them.
        moment, push = (
            UnitLoad(kind, height, holding.top_held, holding.top_fixed) for kind in (moment.kind, push.kind)
        )
        swaying = shear
    elif one_span and holding.top_fixed and not holding.base_fixed:
        # Over a pin, each of the two fixes the other; the greater is taken.
        top, shear = (top, 0.0) if abs(top) > abs(shear) * height else (0.0, shear)
        swaying = -top / height
    reach_an_end = {
        f"M_{holding.axis}_top": top and holding.base_fixed,
        f"Q_{holding.axis}": shear and (holding.base_fixed or holding.top_fixed),
    }
    worked_from = tuple(key for key, reaches in reach_an_end.items() if reaches)
    sliding = holding.top_fixed and not holding.top_held
    return PlaneLoads(stated, {moment: top, push: shear}, worked_from, swaying * sliding)


def turns_shear_into_moment(holding: Holding, loaded_along: bool) -> bool:
    """Tells whether statics works out end moments from a given shear.

    Under a held top it does so only if the shear is the same all along, and an end can take its moment.
    """
    fixed = holding.base_fixed or holding.top_fixed
    return not holding.top_held or (holding.held_at_ends_only and fixed and not loaded_along)


def _top_moment(holding: Holding) -> UnitLoad:
    """Returns the unit moment on the top. It bends the shaft even under a fixed top, which would else take it all."""
    return UnitLoad("moment", holding.height, frees_turning=holding.top_fixed)
