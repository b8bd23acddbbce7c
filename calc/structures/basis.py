"""The basis of design that a table of the design file asks for."""

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.conditions import Conditions
from stanchion.calc.design.beam import Service
from stanchion.calc.design.column import Column
from stanchion.calc.design.project import Project


def basis_of(project: Project, table: Column | Service) -> Basis:
    shared = table.steel, table.strength, table.gamma_n, table.gamma_c, table.temperature
    if isinstance(table, Service):
        return Basis.of(project, Conditions(*shared))
    grades = (table.cap.steel, table.base.steel, table.splice.steel, *(each.steel for each in table.fittings))
    others = sorted({grade for grade in grades if grade and grade != table.steel})
    return Basis.of(project, Conditions(*shared, table.group, tuple(others)))
