"""What a base asks of its foundation, in sentences that the foundation's designer can act on from the sheet alone."""

import math
from collections.abc import Iterator

from stanchion.calc.core.requirement import Requirement, required
from stanchion.calc.core.search import down
from stanchion.calc.design.fields import KN
from stanchion.calc.joints.base.anchor_steel import COLD
from stanchion.calc.joints.base.anchorage import BELOW, Anchorage
from stanchion.calc.joints.base.cone import HEADED, HEADLESS, Block, breakouts
from stanchion.calc.joints.base.duty import BaseDuty
from stanchion.calc.joints.base.shear import Key
from stanchion.calc.wording import Text, text


def requirements(duty: BaseDuty, key: Key | None, held: Anchorage) -> tuple[Requirement, ...]:
    """Returns the requirements on the foundation.

    ``held`` has all the anchors of the pedestal, under one plate or two.
    """
    return required(
        "foundation", *_pedestal(duty, held), *_anchors(duty, held), *_tension(duty, held), *_shear(duty, key, held)
    )


def _pedestal(duty: BaseDuty, held: Anchorage) -> Iterator[Text]:
    concrete, grout, (length, width) = duty.concrete.name, duty.asked.grout, held.pedestal
    along = "branches" if duty.stem.duty.asked.two_branches else "tube" if duty.section.hollow else "web"
    yield text("base.required.pedestal", name=concrete, length=length, width=width, along=text(f"base.along.{along}"))
    yield text("base.required.depth", depth=held.pedestal_depth)
    yield text("base.required.grout", grout=grout, name=concrete) if grout else text("base.required.no_grout")


def _anchors(duty: BaseDuty, held: Anchorage) -> Iterator[Text]:
    yield text(
        "base.required.anchors",
        count=len(held.places),
        d=held.diameter,
        steel=duty.anchor_steel,
        end=text("base.required.bent" if duty.method.bent(duty.asked, held.diameter) else "base.required.end_plate"),
        embedment=held.embedment,
        projection=held.projection,
    )
    if (temperature := duty.basis.conditions.temperature) < COLD:
        yield text("base.required.toughness", temperature=temperature)


def _tension(duty: BaseDuty, held: Anchorage) -> Iterator[Text]:
    """Yields what the anchors' tension asks of the pedestal.

    Any anchor may be the one pulled most, so bars for that force at each anchor suit every group.
    """
    fck, gamma = duty.method.cone_concrete(duty)
    k1 = HEADLESS if duty.method.bent(duty.asked, held.diameter) else HEADED
    groups = list(breakouts(Block(held.pedestal, held.hold, k1 * math.sqrt(fck) / gamma), held.places, held.pulls))
    if not groups:
        return
    yield text("base.required.tension", force=_kilonewtons(held.tension))
    broken = [group for group in groups if group.ratio > 1]
    group = max(broken, key=lambda each: each.pull) if broken else max(groups, key=lambda each: each.ratio)
    pull = _kilonewtons(group.pull)
    pulled = text(f"base.required.{'one_pulls' if group.count == 1 else 'group_pulls'}", count=group.count, pull=pull)
    cone = math.floor(group.cone / KN)
    if broken:
        each, within = _kilonewtons(held.tension), float(down(held.hold / 2, 10))
        yield text("base.required.bars", pulled=pulled, cone=cone, pull=pull, each=each, within=within)
        yield text("base.required.bars_anchored")
    else:
        yield text("base.required.plain", pulled=pulled, cone=cone)
    yield text("base.required.unchecked")


def _shear(duty: BaseDuty, key: Key | None, held: Anchorage) -> Iterator[Text]:
    """Yields what the shear asks of the pedestal. Plain concrete is never counted on to hold it near an edge."""
    twins, shear = len(held.places) > 4, float(duty.loads.Q.max())
    if key:
        width, depth = key.pocket
        yield text(f"base.required.{'pockets' if twins else 'pocket'}", width=width, depth=depth)
        if shear > 1.0:
            yield text("base.required.ties", force=_kilonewtons(shear), within=depth + BELOW)
    elif shear > 1.0:
        yield text("base.required.friction", force=_kilonewtons(shear * (2 if twins else 1)))


def _kilonewtons(force: float) -> int:
    return math.ceil(round(force / KN, 6))
