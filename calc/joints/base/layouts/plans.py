"""The plates and anchors that the search starts from."""

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.core.search import every, kept, up
from stanchion.calc.joints.base import anchors
from stanchion.calc.joints.base.duty import BaseDuty
from stanchion.calc.joints.base.sizes import Sizes

_FINE = (20, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 160, 180, 200, 225, 250, 300, 350, 400, 500, 600, 800)
_COARSE = (20, 40, 60, 80, 100, 120, 140, 170, 200, 250, 300, 350, 400, 500, 600, 800)
_LEAST_ANCHOR = 20.0


def plates(duty: BaseDuty, least_end: float, sides: tuple[float, float]) -> tuple[Values, Values, Values]:
    """Returns the lengths, widths and anchor diameters to try, each of shape (candidates, 1).

    ``least_end`` and ``sides`` limit the plate's overhangs past the shaft.
    """
    asked, section, loads = duty.asked, duty.section, duty.loads
    overhangs = np.array(_COARSE if loads.may_lift else _FINE)
    lengths = up(section.h + 2 * overhangs[overhangs >= least_end], 10)
    widths = up(section.b + 2 * overhangs[(overhangs >= sides[0]) & (overhangs <= sides[1])], 10)
    steps = 1 if asked.anchor else 6 if asked.rigid and duty.sways else 3 if loads.may_lift else 1
    length, width, step = every(
        np.ravel(kept(asked.length, lengths)), np.ravel(kept(asked.width, widths)), range(steps)
    )
    if asked.anchor:
        return length, width, np.full_like(length, asked.anchor)
    diameters = np.array(anchors.DIAMETERS)
    if asked.anchor_end == "bent":
        diameters = diameters[diameters <= anchors.LARGEST_BENT]
    # This estimate of the force in one anchor is a little less than any equilibrium can give.
    pull = np.max(
        (loads.M_major / (length + 200) + loads.M_minor / (width + 200) - 0.45 * loads.N) / 2, 1, keepdims=True
    )
    pull = np.maximum(pull, -loads.N.min() / 4)
    by_force = np.searchsorted(duty.method.anchor_resistance(duty, diameters).value, pull)
    first = np.maximum(by_force, np.searchsorted(diameters, _usual_anchor(duty)))
    return length, width, diameters[np.minimum(first + step.astype(int), len(diameters) - 1)]


def in_corners(duty: BaseDuty, length: Values, width: Values, d: Values) -> Sizes:
    """Returns plans with the anchors as near to the shaft's corners as their washers and their spacing allow."""
    section, room, edge = duty.section, anchors.room(d), anchors.edge(d)
    apart = up(duty.method.anchor_spacing(duty.asked, d).value / 2, 5)
    past_end, past_side = up(section.h / 2 + room, 5), up(section.b / 2 + room, 5)
    x_max, y_max = length / 2 - edge, width / 2 - edge
    x = np.where(past_end <= x_max, past_end, x_max)
    y = np.where(past_end <= x_max, np.minimum(np.floor(section.b / 20) * 10, y_max), past_side)
    if section.shape == "pipe":
        x = np.minimum(up((section.h / 2 + anchors.WELD_ALLOWANCE) / 2**0.5 + anchors.washer(d) / 2, 5), x_max)
        y = x
    return placed(duty, length, width, d, np.maximum(x, apart), np.maximum(y, apart))


def placed(duty: BaseDuty, length: Values, width: Values, d: Values, x: Values, y: Values) -> Sizes:
    """Returns the sizes of these plans, in which any size that the user gave replaces the proposed one."""
    asked = duty.asked
    sizes = {"anchor_x": x, "anchor_y": y}
    for key in ("anchor_x", "anchor_y", "traverse_thickness", "rib_thickness", "diaphragm_thickness"):
        if (value := getattr(asked, key)) is not None:
            sizes[key] = value
    return Sizes(length, width, d, **sizes)


def _usual_anchor(duty: BaseDuty) -> float:
    """Returns the usual diameter of anchors that are not pulled. It grows with N, as far as a given plate has room."""
    asked, section, N = duty.asked, duty.section, duty.loads.N.max()
    usual = _LEAST_ANCHOR if N <= 1e6 else 24.0 if N <= 5e6 else 30.0
    overhang = max(kept(asked.length, np.inf) - section.h, kept(asked.width, np.inf) - section.b - 40) / 2
    return usual if overhang >= anchors.room(usual) + anchors.edge(usual) else _LEAST_ANCHOR
