"""What is said where forces and supports do not fit together."""

import pytest

import stanchion
from stanchion.calc.structures.column.remarks import statics_remarks
from tests.support.columns import column_of
from tests.support.runs import design_of

PUSH = [{"level": 3000, "H_minor": 5}]


def said(**keys):
    remarks = statics_remarks(column_of(**{"height": 5000, "N": 400} | keys).column)
    return [(check.status, check.reason.say("en")) for check in remarks]


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"mu_major": 1, "mu_minor": 0.5},
        {"ends": "fixed-free", "M_major": 100, "Q_major": 20},
        {"ends": "fixed-free", "M_major": 50, "Q_major": -20},
        {"ends": "fixed-free", "M_major_top": 10, "Q_major": 20},
        {"ends": "fixed-free", "M_major_top": 10, "M_major_base": 110, "Q_major": -20},
        {"ends": "fixed-pinned", "M_minor": 20, "Q_minor": 20},
        {"ends": "fixed-pinned", "mu_major": 2, "M_major": 100},
        {"ends": "pinned-sliding", "mu_major": 2.4, "w_major": 3},
        {"M_major_top": 50, "Q_major": 10},
    ],
    ids=str,
)
def test_input_that_fits_together_draws_nothing(keys):
    assert said(**keys) == []


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"ends": "fixed-free", "M_major": 30, "Q_major": 20}, "makes 100 kN·m"),
        ({"ends": "fixed-free", "Mx": 0, "My": 200, "Q_minor": 20}, "Q_minor = 20"),
        ({"ends": "fixed-fixed", "M_minor_top": 10, "M_minor_base": 30, "Q_minor": 20}, "make 20 kN·m"),
        ({"ends": "fixed-free", "M_major_top": 40, "Q_major": -20}, "differ in sign"),
        ({"M_minor": 30}, "acts on the shaft alone"),
        ({"Q_major": 20}, "adds no moment"),
        ({"mu_major": 1.2}, "taken as a margin"),
        ({"mu_major": 1.1, "w_major": 2}, "taken as a margin"),
        ({"ends": "fixed-pinned", "w_major": 2, "Q_major": 6}, "adds no moment"),
        (
            {"ends": "fixed-free", "M_major": 10, "Q_major": 20, "supports": [{"level": 1000, "plane": "major"}]},
            "over 4000 mm",
        ),
        ({"N": None, "combinations": [{"N": 9}, {"name": "wind", "N": 9, "Q_major": 2}]}, '"wind": the shear'),
    ],
    ids=str,
)
def test_a_warning_names_what_does_not_agree(keys, words):
    ((status, reason),) = said(**keys)
    assert status == "warning" and words in reason


@pytest.mark.parametrize(
    ("keys", "remedy"),
    [
        ({"mu_major": 2}, {"ends": "fixed-free"}),
        ({"mu_minor": 1.3, "M_minor": 10}, {"ends_minor": "fixed-free"}),
        ({"mu_minor": 2, "ends": "fixed-pinned", "loads": PUSH}, {"ends_minor": "fixed-free"}),
        ({"cap": {"type": "side"}, "loads": [{"level": 5000, "M_major": 20}]}, {"cap": {"type": "plate"}}),
    ],
    ids=str,
)
def test_a_doubt_holds_the_column_back_until_its_hint_is_followed(keys, remedy, tmp_path):
    column = {"height": 5000, "N": 400} | keys
    result = stanchion.build(design_of(column), tmp_path)
    (member,) = result.members
    assert not result.ok and member.governing.status == "not_checked"
    assert all(key in member.governing.reason for key in remedy)
    assert result.files == ("report.pdf", "result.json")
    assert stanchion.check(design_of(column | remedy)).ok


def test_a_moment_that_statics_gave_is_told():
    result = stanchion.check(
        design_of({"height": 5000, "N": 100, "ends": "fixed-free", "M_minor_top": 8, "Q_minor": 3})
    )
    (note,) = result.notes
    assert "M_minor_top, Q_minor" in note and "23 kN·m at the base" in note
