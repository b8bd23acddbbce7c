"""The values of one row of a schedule."""

from dataclasses import dataclass, field

from stanchion.calc.core.check import Check
from stanchion.calc.design.problem import Refusal
from stanchion.calc.design.units import read_figure
from stanchion.calc.wording import Text
from stanchion.reading.headers import COMBINATION_NAME

Key = tuple[str, ...]

MARK = ("mark",)
N = ("N",)


@dataclass
class Line:
    number: int
    values: dict[Key, object] = field(default_factory=dict)
    refused: dict[Key, Text] = field(default_factory=dict)
    remarks: list[Check] = field(default_factory=list)
    note: str = ""
    """What stands in its column of remarks."""

    @property
    def mark(self) -> str:
        return str(self.values.get(MARK, ""))

    @property
    def name(self) -> str:
        """The name of its combination."""
        return str(self.values.get(COMBINATION_NAME, ""))

    def figure(self, key: Key, unit: str = "kN") -> float:
        """The value in ``unit``; zero if there is none that can be read."""
        try:
            return read_figure(str(self.values.get(key, 0)), unit).value
        except Refusal:
            return 0.0


def axial_force(line: Line) -> float:
    return line.figure(N)
