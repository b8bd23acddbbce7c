"""Bad input that only the code's tables can show."""

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.grade_problems import grade_problems
from stanchion.calc.design.column import Column
from stanchion.calc.design.problem import Problem
from stanchion.calc.design.project import Project
from stanchion.calc.joints.base.problems import base_problems
from stanchion.calc.joints.cap.problems import cap_problems
from stanchion.calc.joints.fittings.problems import fitting_problems
from stanchion.calc.joints.splice.problems import splice_problems
from stanchion.calc.members.strut.problems import section_problems
from stanchion.calc.structures.column.branch_problems import branches_problems, misplaced_keys
from stanchion.calc.structures.column.statics.problems import loading_problems


def column_problems(project: Project, column: Column) -> list[Problem]:
    basis = Basis.of(project, column)
    # Sizes cannot be judged against a grade that is not known.
    sizes = grade_problems(basis, ("steel",), column.steel) or misplaced_keys(basis) or _size_problems(basis)
    return [*basis.code.problems(column), *loading_problems(basis), *sizes]


def _size_problems(basis: Basis) -> list[Problem]:
    if basis.column.section.two_branches:
        return branches_problems(basis)
    return [
        *section_problems(basis),
        *cap_problems(basis),
        *base_problems(basis),
        *fitting_problems(basis),
        *splice_problems(basis),
    ]
