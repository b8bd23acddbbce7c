"""The shaft on the spring that its base really gives."""

import math

import pytest
from pytest import approx
from scipy.optimize import brentq

from stanchion.calc.structures.column.sizing import size_column
from tests.support.columns import by_id, column_of

CANTILEVER = {"height": 6000, "N": 600, "M_major": 60, "ends": "fixed-free", "ends_minor": "pinned-pinned"}
EUROCODE = CANTILEVER | {"steel": "S355", "section": {"type": "rolled-i", "standard": "EN 10365", "series": ["HEA"]}}


def sized(code, **keys):
    asked = column_of(code, **keys)
    return size_column(*asked)


def cantilever_mu(column):
    k = column.statics.major.base_spring * 6000 / (column.basis.code.E * column.shaft.section.Ix)
    return math.pi / brentq(lambda x: x * math.tan(x) - k, 0.01, math.pi / 2 - 1e-9)


def test_under_the_eurocode_shaft_and_base_agree():
    column = sized("EN1993", **EUROCODE)
    assert column.ok
    assert 2 < column.statics.major.mu == approx(cantilever_mu(column), rel=1e-4)
    assert column.statics.major.base_spring <= 1.011 * by_id(column, "base.stiffness").values["S_ini"] * 1e6
    again = size_column(column.basis.project, column.resolved)
    assert [check.ratio for check in again.checks] == approx([check.ratio for check in column.checks])


def test_a_base_sized_until_rigid_leaves_mu_alone():
    column = sized("EN1993", **EUROCODE, base={"rigid": True})
    stiffness = by_id(column, "base.stiffness")
    assert column.ok and column.statics.major.mu == 2
    assert stiffness.values["S_ini"] * 1e6 >= 30 * 210_000 * column.shaft.section.Ix / 6000


@pytest.mark.parametrize("spring", [None, True])
def test_sp16_warns_of_a_soft_base_and_counts_it_on_request(spring):
    column = sized(
        "SP16",
        **CANTILEVER | {"N": 200, "M_major": 150},
        section={"type": "rolled-i"},
        base={"type": "plate", "spring": spring},
    )
    assert by_id(column, "base.stiffness").status == "warning"
    assert column.statics.major.mu == approx(cantilever_mu(column) if spring else 2, rel=1e-4)
    (note,) = (note for note in column.base.assumptions if note.key.startswith("column.spring"))
    assert dict(note.values)["mu"] > 2 and dict(note.values)["loss"] > 0


def test_a_soft_base_sheds_moment_to_the_span():
    keys = {**EUROCODE, "ends": "fixed-pinned", "M_major": 0, "w_major": 10}
    column = sized("EN1993", **keys)
    k = column.statics.major.base_spring * 6000 / (210_000 * column.shaft.section.Ix)
    assert column.statics.base.M_major == approx(10 * 6000**2 / 8 * k / (k + 3))
