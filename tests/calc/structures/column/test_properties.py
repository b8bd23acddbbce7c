"""What must hold of any sized column, over seeded designs."""

import pytest

from benchmarks.designs import design_of
from stanchion.calc.design.column import Column
from stanchion.calc.design.project import Project
from stanchion.calc.structures.column.problems import column_problems
from stanchion.calc.structures.column.sizing import size_column

DESIGNS = [(family, seed) for family in ("axial", "frame", "cases") for seed in range(6)]


@pytest.fixture(scope="module", params=DESIGNS, ids=lambda design: f"{design[0]}-{design[1]}")
def sized(request):
    design = design_of(*request.param)
    return size_column(Project.model_validate(design["project"]), Column.model_validate(design["column"][0]))


def given_back(sized, **keys):
    """Through plain values, as a user would copy them from result.json."""
    column = Column.model_validate(sized.resolved.model_dump(mode="json", exclude_none=True) | keys)
    assert column_problems(sized.basis.project, column) == []
    return size_column(sized.basis.project, column)


def ratios(sized):
    return {(check.id, check.title): check.ratio for check in sized.checks}


def test_given_back_it_passes_with_the_same_ratios(sized):
    again = given_back(sized)
    assert sized.ok and again.ok
    assert ratios(again) == pytest.approx(ratios(sized))


@pytest.mark.parametrize("factor", [1.03, 1.5])
def test_more_load_never_lowers_a_ratio(sized, factor):
    """On a base that stays as stiff: one that softens sheds moment, and so relieves other parts."""
    base = sized.resolved.base.model_dump(exclude_none=True) | {"spring": False}
    sized, more = given_back(sized, base=base), ratios(given_back(sized, base=base, gamma_n=factor))
    loaded = [check for check in sized.checks if not check.detailing]
    lowered = [
        (check.id, check.ratio, ratio)
        for check in loaded
        if (ratio := more.get((check.id, check.title))) is not None and ratio < check.ratio * (1 - 1e-9)
    ]
    assert lowered == []
