"""Columns for tests to start from."""

import copy
from typing import NamedTuple

import numpy as np

from stanchion.calc.codes.strut import Bending, Strut
from stanchion.calc.core.check import record_all
from stanchion.calc.core.formula import given
from stanchion.calc.design.column import Column
from stanchion.calc.design.project import Project
from stanchion.calc.members.walls import Walls
from stanchion.calc.structures.column.from_table import scheme_of, strut_duty

PLAIN = {"mark": "К1", "height": 7900, "steel": "С255", "N": 3400}
BOOK_STRENGTH = {"Ry": 240, "Ru": 370, "Run": 380, "Rwf": 185}


class Given(NamedTuple):
    """The two tables that a column is sized from."""

    project: Project
    column: Column

    @property
    def strut(self):
        return strut_duty(*self)

    @property
    def basis(self):
        return self.strut.basis

    @property
    def scheme(self):
        return scheme_of(*self)


def column_of(code="SP16", project=None, **keys):
    """A key set to None is left out."""
    column = Column.model_validate({key: value for key, value in (PLAIN | keys).items() if value is not None})
    return Given(Project.model_validate({"code": code, **(project or {})}), column)


def basis_of(code="SP16", project=None, **keys):
    return column_of(code, project, **keys).basis


def by_id(checked, check_id):
    (check,) = (check for check in checked.checks if check.id == check_id)
    return check


def ratios(checked):
    return {check.id: check.ratio for check in checked.checks}


def strut_checks(section, N, length, M=(0, 0), Q=(0, 0), code="SP16", E=None, end_ratio=1.0, **keys):
    """The checks of a bare strut by their ids. N and Q are in kN and M in kN·m; pairs are (major, minor)."""
    basis = basis_of(code, **keys)
    design_code = copy.copy(basis.code)
    design_code.E = E or design_code.E
    stem = Walls(basis, section)
    planes = (
        Bending(
            given(f"l_ef_{axis}", span, "mm"), *(np.array([force]) for force in (m * 1e6, q * 1e3, m * 1e6)), end_ratio
        )
        for axis, span, m, q in zip("xy", np.broadcast_to(length, 2), M, Q, strict=True)
    )
    forces = np.array([N * 1e3])
    strut = Strut("shaft", section, stem.flange, stem.web, basis.gamma_c, forces, *planes, keys.get("curve_minor"))
    return {check.id.removeprefix("shaft."): check for check in record_all(design_code.strut_rules(strut))}


def value_in(check, name):
    (term,) = (term for term in check.named_terms() if term.name == name)
    return term.value
