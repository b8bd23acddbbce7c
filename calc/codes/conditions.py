"""What a member is made of and how it serves. Its joints, welds and bolts share these."""

from dataclasses import dataclass

from stanchion.calc.design.strength import GivenStrength

_TABULATED = GivenStrength()


@dataclass(frozen=True)
class Conditions:
    steel: str
    """The grade of every part that has none of its own."""
    strength: GivenStrength = _TABULATED
    """The strengths that the user gives in place of those of ``steel``."""
    gamma_n: float = 1.0
    """The responsibility factor, for the loads that do not hold it yet."""
    gamma_c: float = 1.0
    temperature: float = -40.0
    """The lowest temperature in service, in °C."""
    group: int = 3
    """The structure group of SP 16; group 1 is under dynamic load."""
    other_steels: tuple[str, ...] = ()
    """The grades of the parts that have their own. The member's consumables must suit them too."""
