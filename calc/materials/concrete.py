"""Classes of concrete."""

from dataclasses import dataclass
from functools import cache

from stanchion.calc.core.tables import read_table


@dataclass(frozen=True)
class Concrete:
    """A class of concrete, in MPa: design strengths Rb and Rbt (SP 63), or characteristic fck and fctk,0.05 (EN
    1992)."""

    name: str
    compression: float
    tension: float
    modulus: float


@cache
def concretes(family: str) -> dict[str, Concrete]:
    """Returns the classes of one family by name, weakest first."""
    return {
        row["name"]: Concrete(row["name"], float(row["compression"]), float(row["tension"]), float(row["modulus"]))
        for row in read_table("stanchion.calc.materials", "concrete.csv")
        if row["family"] == family
    }
