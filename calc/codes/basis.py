"""What every check of one column rests on."""

from dataclasses import dataclass
from functools import cached_property

from stanchion.calc.codes.code import DesignCode
from stanchion.calc.codes.known import code_of
from stanchion.calc.codes.weld import WeldJoint
from stanchion.calc.core.formula import Term, given
from stanchion.calc.design.column import Column
from stanchion.calc.design.project import Process, Project
from stanchion.calc.materials import stock
from stanchion.calc.materials.steel import Steel, Strength


@dataclass(frozen=True)
class Basis:
    project: Project
    column: Column
    code: DesignCode
    reserved: tuple[tuple[float, float], ...] = ()
    """Stretches of the shaft that parts from elsewhere take, and its stiffeners must leave free."""

    @classmethod
    def of(cls, project: Project, column: Column) -> "Basis":
        return cls(project, column, code_of(project))

    @property
    def gamma_c(self) -> Term:
        return given("gamma_c", self.column.gamma_c)

    @property
    def joint_gamma_c(self) -> Term:
        """A factor under 1 holds for the member's joints too; one over 1 does not."""
        return given("gamma_c", min(self.column.gamma_c, 1.0))

    @property
    def E(self) -> Term:
        return given("E", self.code.E, "MPa")

    def steel(self, grade: str | None = None) -> Steel:
        """The shaft's, unless a part has a grade of its own. Given strengths hold for the shaft's grade only."""
        grade = grade or self.column.steel
        if grade not in self._steels:
            own = Steel(self.code, self.column.steel, self.column.strength)
            self._steels[grade] = own.in_grade(grade)
        return self._steels[grade]

    @cached_property
    def _steels(self) -> dict[str, Steel]:
        return {}

    def weld_joint(self, first: Strength, second: Strength, process: Process, one_sided: bool = False) -> WeldJoint:
        return WeldJoint(first, second, process, one_sided, self.project.welding, self.column, self.joint_gamma_c)

    def thicknesses(self, steel: Steel) -> tuple[float, ...]:
        """Plate that is in stock and is made in this steel, thinnest first."""
        least, greatest = map(float, steel.thickness_range() or (1, 0))
        held = stock.thicknesses(self.project.stock)
        return tuple(t for t in held if least <= t <= greatest) or (held if steel.beside_unlimited else ())
