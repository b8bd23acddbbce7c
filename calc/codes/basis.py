"""What every check of one member rests on: the project, the design code, the steel and the conditions of service."""

from dataclasses import dataclass
from functools import cached_property

from stanchion.calc.codes.code import DesignCode
from stanchion.calc.codes.conditions import Conditions
from stanchion.calc.codes.known import code_of
from stanchion.calc.codes.weld import WeldJoint
from stanchion.calc.core.formula import Term, given
from stanchion.calc.design.project import Process, Project
from stanchion.calc.materials import stock
from stanchion.calc.materials.steel import Steel, Strength


@dataclass(frozen=True)
class Basis:
    project: Project
    conditions: Conditions
    code: DesignCode

    @classmethod
    def of(cls, project: Project, conditions: Conditions) -> "Basis":
        return cls(project, conditions, code_of(project))

    @property
    def gamma_c(self) -> Term:
        return given("gamma_c", self.conditions.gamma_c)

    @property
    def joint_gamma_c(self) -> Term:
        """Returns γc for joints. A member's factor under 1 holds for its joints too; one over 1 does not."""
        return given("gamma_c", min(self.conditions.gamma_c, 1.0))

    @property
    def E(self) -> Term:
        return given("E", self.code.E, "MPa")

    def steel(self, grade: str | None = None) -> Steel:
        """Returns the member's steel, or that of a part with its own grade.

        Given strengths hold only for the member's.
        """
        grade = grade or self.conditions.steel
        if grade not in self._steels:
            own = Steel(self.code, self.conditions.steel, self.conditions.strength)
            self._steels[grade] = own.in_grade(grade)
        return self._steels[grade]

    @cached_property
    def _steels(self) -> dict[str, Steel]:
        return {}

    def weld_joint(self, first: Strength, second: Strength, process: Process, one_sided: bool = False) -> WeldJoint:
        return WeldJoint(first, second, process, one_sided, self.project.welding, self.conditions, self.joint_gamma_c)

    def thicknesses(self, steel: Steel) -> tuple[float, ...]:
        """Returns the thicknesses of plate that are in stock and are made in this steel, thinnest first."""
        least, greatest = map(float, steel.thickness_range() or (1, 0))
        held = stock.thicknesses(self.project.stock)
        return tuple(t for t in held if least <= t <= greatest) or (held if steel.beside_unlimited else ())
