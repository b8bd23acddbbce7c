"""Tried advice holds for the file as it is written, and only the first failing columns of a job pay for it."""

import pytest

from stanchion.calc.structures.column import remedies
from stanchion.preview import Preview
from tests.support.advice import advice_of, checked, design_with, followed, remedies_in, tried_remedies

SMALL = 'N = 2100, section = { type = "rolled-i", standard = "GOST R 57837-2017", name = "20К2" }'
FOOTING = {"concrete": "B25", "level": -450}
# For each case: the column's own keys, the defaults, and the first remedy.
WRITTEN = {
    "a limit in the defaults": (
        "N = 2600",
        {"section": {"type": "rolled-i", "h_max": 210}},
        "in [defaults.section] leave out h_max",
    ),
    "a size that would come back from the defaults": (
        'N = 700, base = { type = "plate", thickness = 12 }',
        {"base": {"thickness": 10}},
        "in [column.base] leave out thickness; in [defaults.base] leave out thickness",
    ),
    "a type that came from the name": (
        'N = 2100, section = { name = "25К2" }',
        {},
        'in [column.section] set type = "rolled-i"; in [column.section] leave out name',
    ),
    "a name in place of the type": (
        'N = 2100, section = { type = "25К2" }',
        {},
        'in [column.section] set type = "rolled-i"',
    ),
    "a fitting in the defaults": (
        "N = 500",
        {"fittings": [{"type": "seat", "level": 3000, "N": 400, "seat_height": 60}]},
        "in [[defaults.fittings]] no. 1 leave out seat_height",
    ),
}


def job_of(count, keys=SMALL):
    design = design_with(keys)
    return design | {"column": [design["column"][0] | {"mark": f"K{number}"} for number in range(count)]}


@pytest.fixture
def trials(monkeypatch):
    marks, trial = [], remedies.trial_column
    monkeypatch.setattr(remedies, "trial_column", lambda *given: marks.append(given[1].mark) or trial(*given))
    return marks


@pytest.mark.parametrize("name", WRITTEN)
def test_a_remedy_names_the_table_in_which_the_key_is_written(name):
    keys, defaults, expected = WRITTEN[name]
    design = design_with(keys) | {"defaults": defaults}
    advice = advice_of(checked(design))
    assert remedies_in(advice)[0] == expected
    assert any("other members" in line for line in advice) == bool(defaults)
    assert checked(followed(design, expected)).ok


def test_another_type_keeps_what_the_column_had_from_the_defaults():
    design = design_with("N = 150, height = 500") | {
        "defaults": {"base": {"type": "traverse", "traverse_height": 450} | FOOTING}
    }
    found = remedies_in(Preview(design).remedies("K1"))
    assert found
    for remedy in found:
        [member] = checked(followed(design, remedy)).members
        assert member.ok and FOOTING.items() <= member.design["base"].items()


def test_a_row_of_a_schedule_is_told_its_headers(tmp_path):
    path = tmp_path / "columns.csv"
    path.write_text("Mark;Height;Steel;N;Section;section.h_max\nK1;6000;C255;2600;rolled-i;210\n", encoding="utf-8")
    assert "the headers section.h_max:" in Preview(path, language="en").remedies("K1")[-1]


def test_a_size_that_is_given_up_is_told_with_what_replaces_it():
    design = design_with('N = 1500, base = { type = "plate", pedestal_length = 300, pedestal_width = 300 }')
    result = checked(design)
    [mended] = checked(followed(design, tried_remedies(result)[0])).members
    [pedestal] = (line for line in mended.requirements if "mm in plan" in line)
    length, width = pedestal.partition("at least ")[2].partition(" mm")[0].split("×")
    assert (
        f"{mended.designation}, and sizing takes pedestal_length = {length}, pedestal_width = {width}"
        in advice_of(result)[1]
    )


def test_no_other_steel_is_offered_for_strengths_that_are_given():
    keys = "N = 3300, strength = { Ru = 360 }, section = { h = 400, b = 360, tw = 10, tf = 16 }"
    found = tried_remedies(checked(design_with(keys)))
    assert found and not any("steel" in remedy for remedy in found)


def test_only_the_first_five_failing_columns_get_trials_and_a_note_says_so(trials):
    result = checked(job_of(8))
    assert set(trials) == {f"K{number}" for number in range(5)}
    assert [bool(remedies_in(member.advice)) for member in result.members] == [True] * 5 + [False] * 3
    assert all(member.advice for member in result.members)
    assert sum("the others (3)" in note for note in result.notes) == 1


def test_a_finished_design_gets_no_trials(trials):
    [member] = checked(design_with("N = 900")).members
    section = {key: value for key, value in member.design["section"].items() if key != "area"}
    assert not checked({"column": [member.design | {"N": 2000, "section": section}]}).ok
    assert not trials


def test_the_page_has_its_ratios_without_trials_and_may_ask_for_them_later(trials):
    seen = Preview(job_of(1))
    assert not trials
    assert seen.remedies("K0", stop=lambda: True) == ()
    assert (*seen.remedies("K0"), *seen.result.members[0].advice) == checked(job_of(1)).members[0].advice
