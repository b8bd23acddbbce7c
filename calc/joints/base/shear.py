"""Shear passes to the concrete by friction or by a key, never by the anchors in their wide holes."""

from dataclasses import dataclass, replace

import numpy as np

from stanchion.calc.core.check import Rule, passing
from stanchion.calc.core.formula import Term, Values, given, let, maximum, sqrt
from stanchion.calc.core.search import choices, every, kept, lightest, worst
from stanchion.calc.fastening.fillet import CRATER, Fillet
from stanchion.calc.joints.base.duty import BaseDuty
from stanchion.calc.joints.base.layout import Layout, Piece, detail, seam
from stanchion.calc.joints.base.stiffeners import SNIPE, beam_rules

_WIDTHS = (150, 180, 200, 250, 300, 350, 400, 500, 600)
_DEPTHS = (50, 80, 100, 120, 150, 200)
POCKET_WALL = 75.0
"""The least concrete between a pocket and the pedestal's face, which has room for ties."""


@dataclass(frozen=True)
class Key:
    """A shear key: a cross of one whole plate, square to x, and two half plates."""

    width: Values
    depth: Values
    """The key's depth in the concrete, below the grout."""
    thickness: Values

    @property
    def pocket(self) -> tuple[Values, Values]:
        """Returns the width and the depth of the pocket that the foundation leaves for it."""
        return self.width + 100, self.depth + 30

    def lever(self, duty: BaseDuty) -> Values:
        return duty.asked.grout + self.depth / 2


def friction_rule(duty: BaseDuty) -> Rule:
    """Checks that friction holds the shear. Neither the anchors' pretension nor their pull adds to the friction."""
    Q, method = given("Q", duty.loads.Q, "N"), duty.method
    held = given("f", method.friction) * maximum(given("N", duty.loads.N, "N"), 0.0)
    return Rule("base.friction", method.friction_clause, Q, held, duty.loads.Q > 1.0)


def size_key(duty: BaseDuty) -> Key | None:
    asked = duty.asked
    sized = any((asked.key_width, asked.key_depth, asked.key_thickness))
    if not kept(asked.shear_key, sized or not passing([friction_rule(duty)]).all()):
        return None
    widths, depths = choices(asked.key_width, _WIDTHS), choices(asked.key_depth, _DEPTHS)
    keys = Key(*every(widths, depths, duty.thicknesses(asked.key_thickness, 12, 60)))
    piece = key_piece(duty, keys, kept(asked.thickness, keys.thickness))
    # A wide and shallow key spares the plate, unless it outgrows it.
    section = duty.section
    thickness = np.sqrt(8 * worst(_strip_moment(duty, keys).value) / duty.steel.greatest_strength())
    length, width = (np.maximum(size + 100, keys.width + 2 * SNIPE) for size in (section.h, section.b))
    under = given("B_min", min(kept(asked.length, np.inf), kept(asked.width, np.inf)), "mm")
    rules = [*piece.rules, detail("key.room", given("b_k", keys.width, "mm") + 2 * SNIPE, under)]
    return lightest(keys, rules, piece.volume + length * width * np.maximum(thickness, 20))


def key_piece(duty: BaseDuty, key: Key, plate: Values) -> Piece:
    """Checks the shear key. The plate across the shear bears on the concrete; the one along it carries the load up."""
    basis, steel, gamma = duty.basis, duty.steel.plate(key.thickness), duty.basis.joint_gamma_c
    Q, width, t = given("Q", duty.loads.Q, "N"), given("b_k", key.width, "mm"), given("t", key.thickness, "mm")
    depth = given("h_k", key.depth, "mm")
    p = let("p", Q / (width * depth), "MPa")
    M = let("M", Q * (given("t_g", duty.asked.grout, "mm") + depth / 2), "Nmm")
    outstand = let("sigma", 3 * p * ((width - t) / 2) ** 2 / t**2, "MPa")
    length = given("l_w", key.width - key.thickness - 2 * CRATER, "mm")
    flow = let("q", sqrt((Q / (2 * length)) ** 2 + (3 * M / length**2) ** 2), "N/mm")
    top = seam(duty, "key", Fillet("base.key.top", basis, steel, duty.steel.plate(plate)), flow)
    # The halves hand each other the shear flow at the middle of the cross.
    height = given("l_h", key.depth + duty.asked.grout - SNIPE - CRATER, "mm")
    along = let("q", sqrt((Q / (2 * height)) ** 2 + (0.75 * M / (width * height)) ** 2), "N/mm")
    root = seam(duty, "key_root", Fillet("base.key.root", basis, steel, steel), along)
    rules = [
        Rule("base.key.concrete", "textbook", p, duty.method.crushing(duty)),
        Rule("base.key.outstand", basis.code.cite("8.2.1"), outstand, steel.Ry * gamma),
        *beam_rules(duty, "key", steel, width, M, Q),
        *top.rules(flow),
        *root.rules(along),
    ]
    if duty.asked.pedestal_length and duty.asked.pedestal_width:
        pedestal = given("B_p", min(duty.asked.pedestal_length, duty.asked.pedestal_width), "mm")
        rules.append(detail("key.pocket", given("b_p", key.pocket[0], "mm") + 2 * POCKET_WALL, pedestal))
    volume = 2 * key.width * key.thickness * (key.depth + duty.asked.grout)
    return Piece(rules, volume, {"key": top, "key_root": root})


def key_on_plate(layout: Layout, key: Key) -> list[Rule]:
    """Checks the base plate over the key.

    The key's moment bends a strip as wide as the key, half of it to each side.
    """
    duty, s, width = layout.duty, layout.sizes, given("b_k", key.width, "mm")
    # No more than half of the plate's strength is spent on it, as the pressure bends the same place.
    strength = 0.5 * layout.plate.Ry * duty.basis.joint_gamma_c * given("t", s.thickness, "mm") ** 2 / 4
    under = given("B_min", np.minimum(s.length, s.width), "mm")
    return [
        Rule("base.key.plate", "practice", _strip_moment(duty, key), strength),
        detail("key.room", width + 2 * SNIPE, under),
    ]


def _strip_moment(duty: BaseDuty, key: Key) -> Term:
    moment = given("Q", duty.loads.Q, "N") * given("z", key.lever(duty), "mm")
    return let("M_k", moment / (2 * given("b_k", key.width, "mm")), "Nmm/mm")


def with_key(duty: BaseDuty, key: Key | None) -> BaseDuty:
    return replace(duty, loads=duty.loads.with_shear_at(key.lever(duty))) if key else duty
