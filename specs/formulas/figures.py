"""Numbers as they are printed. Inside a formula they are always in N, mm and MPa."""

import math
from typing import NamedTuple

from stanchion.calc.core.formula import Term
from stanchion.calc.wording import Language, text

DIGITS = 4

# The power of ten that leaves the mantissa in the unit that engineers think in: kN, kN·m, cm³, cm⁴.
_POWERS = {"N": 3, "Nmm": 6, "mm3": 3, "mm4": 4, "mm6": 6, "Nmm/mm": 3, "Nmm/rad": 6}
# Those that have a unit of their own at that power.
_PREFIXED = {"N", "Nmm", "Nmm/mm", "Nmm/rad"}
_DIMENSIONS: dict[str, tuple[float, float]] = {
    "": (0, 0),
    "mm": (0, 1),
    "mm2": (0, 2),
    "mm3": (0, 3),
    "mm4": (0, 4),
    "mm6": (0, 6),
    "N": (1, 0),
    "Nmm": (1, 1),
    "MPa": (1, -2),
    "N/mm": (1, -1),
    "Nmm/mm": (1, 0),
    "Nmm/rad": (1, 1),
}


class Figure(NamedTuple):
    mantissa: float
    power: int = 0

    @property
    def value(self) -> float:
        return self.mantissa * 10.0**self.power

    def digits(self, language: Language) -> str:
        """The mantissa alone."""
        if not math.isfinite(self.mantissa):
            return "∞" if self.mantissa > 0 else "−∞" if self.mantissa < 0 else "?"
        written = f"{self.mantissa + 0.0:.15g}"
        if "e" in written:
            written = f"{self.mantissa:.15f}".rstrip("0").rstrip(".")
        return written.replace("-", "−").replace(".", "," if language == "ru" else ".")


def figure(value: float, unit: str = "", digits: int = DIGITS) -> Figure:
    """To that many significant digits. Whole digits are never replaced by zeros."""
    if value == 0 or not math.isfinite(value):
        return Figure(value)
    power = _POWERS.get(unit, 0)
    size = math.floor(math.log10(abs(value)))
    if not -4 < size - power < 7:
        power = size
    return Figure(round(value / 10.0**power, max(0, digits - 1 - (size - power))), power)


def quantity(value: float, unit: str, language: Language, digits: int = DIGITS) -> tuple[Figure, str]:
    """A result with the name of its unit: forces in kN and moments in kN·m."""
    if unit in _PREFIXED:
        value /= 10.0 ** _POWERS[unit]
    name = text(f"formulas.unit.{unit.replace('/', '_')}").say(language) if unit else ""
    return figure(value, "" if unit in _PREFIXED else unit, digits), name


def ratio_text(ratio: float, language: Language, decimals: int = 3) -> str:
    """A ratio that fails never reads as 1."""
    if not math.isfinite(ratio):
        return "∞"
    shown = max(ratio, 1 + 10.0**-decimals) if ratio > 1 + 1e-9 else ratio
    return f"{round(shown, decimals) + 0.0:.{decimals}f}".replace("-", "−").replace(
        ".", "," if language == "ru" else "."
    )


def common_unit(*sides: Term) -> str:
    """Of terms that are compared: that of one with a name, or else what their formulas give."""
    for side in sides:
        if side.name:
            return side.unit
    found = next(filter(None, map(_dimension, sides)), None)
    return next((unit for unit, dimension in _DIMENSIONS.items() if dimension == found), "")


def _dimension(term: Term) -> tuple[float, float] | None:
    """Powers of force and length; None for a bare number, which takes those of whatever it is added to."""
    if term.name or not term.operands:
        return _DIMENSIONS.get(term.unit) if term.name else None
    found = [_dimension(operand) for operand in term.operands]
    (force, length), (other_force, other_length) = found[0] or (0, 0), found[-1] or (0, 0)
    if term.operation in ("*", "/") and any(found):
        sign = 1 if term.operation == "*" else -1
        return force + sign * other_force, length + sign * other_length
    if term.operation in ("**", "sqrt") and found[0]:
        exponent = term.operands[1].value if term.operation == "**" else 0.5
        return force * exponent, length * exponent
    return next(filter(None, found), None)
