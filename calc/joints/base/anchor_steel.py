"""The steel of the anchors, which must suit the design temperature."""

import math
from collections.abc import Sequence

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import given
from stanchion.calc.design.base import Base
from stanchion.calc.design.spelling import fold
from stanchion.calc.wording import text
from stanchion.calc.wording.names import spelled

CHECK = "base.anchor_steel"
COLD = -40.0
"""Down to this design temperature, in °C, every steel of anchors suits under every code."""

# For each code, this gives the clause and the lowest design temperature of each steel that has such a limit.
_COLDEST = {
    "SP16": ("table Г.4", {"Ст3пс": -55.0}),
    "SNiP": ("2.5*", {"Ст3пс": -40.0, "09Г2С": -65.0}),
}


def anchor_steel(basis: Basis, asked: Base, steels: Sequence[str]) -> str:
    """Returns the grade of the anchors.

    A given grade is returned as the code spells it. Otherwise it is the first that suits the temperature, or the
    nearest.
    """
    if written := asked.anchor_steel:
        known = {fold(spelled(name, tongue)): name for name in steels for tongue in ("ru", "en")}
        return known.get(fold(written), written)
    return min(steels, key=lambda name: max(_coldest(basis, name), basis.conditions.temperature))


def temperature_rules(basis: Basis, steel: str) -> list[Rule]:
    """Checks that the anchors' steel suits the design temperature. Demand and capacity are in degrees below zero."""
    temperature, coldest = basis.conditions.temperature, _coldest(basis, steel)
    if temperature >= COLD or math.isinf(coldest):
        return []
    frost, limit = given("t", -temperature), given("t_u", -coldest)
    title = text(CHECK, steel=steel)
    return [Rule(CHECK, _COLDEST[basis.code.name][0], frost, limit, title=title, detailing=True)]


def _coldest(basis: Basis, steel: str) -> float:
    return _COLDEST.get(basis.code.name, ("", {}))[1].get(steel, -math.inf)
