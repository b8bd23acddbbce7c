"""Bad input in ``[[column]]`` that only the code's tables, or several keys together, can show."""

from stanchion.calc.codes.grade_problems import grade_problems
from stanchion.calc.codes.strut import AXES
from stanchion.calc.design.column import Column
from stanchion.calc.design.problem import Problem
from stanchion.calc.design.project import Project
from stanchion.calc.joints.base.problems import base_problems
from stanchion.calc.joints.cap.problems import cap_problems
from stanchion.calc.joints.fittings.problems import fitting_problems
from stanchion.calc.joints.splice.problems import splice_problems
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.members.strut.problems import section_problems
from stanchion.calc.structures.column.branch_problems import branches_problems, misplaced_keys, uncovered_keys
from stanchion.calc.structures.column.from_table import holding_of, strut_duty
from stanchion.calc.structures.column.loading_problems import loading_problems


def column_problems(project: Project, column: Column) -> list[Problem]:
    strut = strut_duty(project, column)
    basis = strut.basis
    # Sizes cannot be judged against a grade that is not known.
    sizes = grade_problems(basis, ("steel",), column.steel) or misplaced_keys(column) or _size_problems(strut, column)
    return [*basis.code.problems(basis.conditions), *loading_problems(basis, column), *sizes]


def _size_problems(strut: StrutDuty, column: Column) -> list[Problem]:
    two_branches = column.section.two_branches
    if two_branches and (uncovered := uncovered_keys(strut.basis, column)):
        return uncovered
    return [
        *(branches_problems(strut, column) if two_branches else section_problems(strut)),
        *cap_problems(strut, column.cap, column.N, _top_takes_moment(column)),
        *base_problems(strut, column.base, column.N),
        *fitting_problems(strut, column.fittings),
        *splice_problems(strut, column.splice),
    ]


def _top_takes_moment(column: Column) -> bool:
    given = any(each.M_major_top or each.M_minor_top for each in (column, *column.combinations, *column.cases))
    return given or any(holding_of(column, axis).top_fixed for axis in AXES)
