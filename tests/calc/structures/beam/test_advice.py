"""A lone beam that fails is told what to change, and passes when that is done; a fallback is announced."""

import copy
import re
import tomllib

import pytest

import stanchion
from tests.support.beams import BEAM, beam_of

ENDS = {"restraint": "ends"}
GIRDER = {"h": 1240, "b": 400, "tw": 10, "tf": 20, "b_end": 240, "change": 2000}
MIDDLE = [{"at": 7000, "live": 200}]
CLOSE = [{"at": at, "live": 25} for at in range(400, 14_000, 400)]
FAILING = {
    "small_rolled": ("beam.bending", {"section": {"name": "20Б1"}}),
    "sagging": ("beam.deflection", {"span": 9000, "live_load": 8, "section": {"name": "30Б1"}}),
    "unheld": ("beam.lateral_buckling", ENDS | {"section": {"name": "35Б2"}}),
    "short_bearing": ("beam.rest.local", {"span": 2000, "live_load": 150, "bearing": 80, "section": {"name": "35Б1"}}),
    "beyond_rolled": ("beam.bending", {"span": 11_000, "live_load": 500, "section": {"type": "rolled-i"}}),
    "sharp_load": (
        "beam.local",
        {"span": 2000, "point_loads": [{"at": 1000, "live": 170}], "load_width": 20, "section": {"name": "35Б1"}},
    ),
    "shallow": ("beam.deflection", {"span": 14_000, "live_load": 140, "section": {"h_max": 500}}),
    "untested": ("beam.flange_joint", {"span": 12_000, "live_load": 128, "section": GIRDER | {"b": 460, "b_end": 200}}),
    "weak_girder": ("beam.bending", {"span": 12_000, "live_load": 260, "section": GIRDER}),
    "thin_web": ("beam.web", {"span": 12_000, "live_load": 40, "section": GIRDER | {"tw": 6}}),
    "thin_flange": ("beam.flange", {"span": 8000, "live_load": 75, "section": {"h": 800, "b": 500, "tw": 8, "tf": 10}}),
    "narrow_end": (
        "beam.rib.",
        {"span": 4000, "live_load": 1100, "section": {"h": 1500, "b_end": 120, "b": 120, "tf": 14, "tw": 18}},
    ),
    "splice_under_load": ("beam.splice.room", {"span": 14_000, "point_loads": MIDDLE, "splice": {"at": 7000}}),
    "splice_in_narrow": (
        "beam.splice.room",
        {"span": 12_000, "live_load": 60, "section": GIRDER, "splice": {"at": 1700}},
    ),
    "no_free_place": ("beam.splice.room", {"span": 14_000, "point_loads": CLOSE, "splice": {"under_loads": False}}),
    "narrow_for_bolts": ("beam.splice.flange", {"span": 13_000, "live_load": 5, "section": {"h": 700, "b": 180}}),
    "long_rolled": ("beam.shipping_length", {"span": 13_000, "live_load": 5, "section": {"name": "50Б1"}}),
    "unspliced": (
        "beam.shipping_length",
        {"span": 13_000, "section": {"type": "welded-i"}, "splice": {"wanted": False}},
    ),
    "long_piece": ("beam.shipping_length", {"span": 18_000, "splice": {"at": 5000}}),
    "thin_plates": ("beam.flange", {"span": 20_000, "steel": "С245", "live_load": 110, "section": {"h_max": 1400}}),
    "overloaded": ("beam.", {"span": 20_000, "live_load": 4000}),
}


def followed(design, advice):
    """The design, changed as the words of one piece of advice say."""
    design = copy.deepcopy(design)
    beam = design["beam"][0]

    def holder(key):
        *tables, last = key.split(".")
        return (design if tables == ["project"] else beam).setdefault(tables[0], {}) if tables else beam, last

    for step in re.fullmatch(r"The beam passes if you (.*?): .* kg\.", advice)[1].split(" and "):
        if found := re.fullmatch(r"set (\S+) = (.*)", step):
            table, key = holder(found[1])
            table[key] = tomllib.loads(f"value = {found[2]}")["value"]
        elif found := re.fullmatch(r"lessen live_load to (\d+) %", step):
            beam["live_load"] *= int(found[1]) / 100
        else:
            for table, key in map(holder, step.removeprefix("leave out ").split(", ")):
                del table[key]
    return design


def design_of(keys):
    return {"project": {"language": "en"}, "beam": [BEAM | keys]}


@pytest.mark.parametrize("name", FAILING)
def test_every_remedy_works(name):
    check_id, keys = FAILING[name]
    (member,) = stanchion.check(design := design_of(keys)).members
    assert any(check.id.startswith(check_id) and check.status == "fail" for check in member.checks)
    remedies = [advice for advice in member.advice if not advice.startswith("The piece is")]
    assert remedies
    for advice in remedies:
        assert stanchion.check(followed(design, advice)).ok, advice


@pytest.mark.parametrize(
    ("name", "says", "keys"),
    [
        ("long_rolled", 'set type = "welded-i"', {"section": {"type": "welded-i"}}),
        ("unspliced", "set splice.wanted = true", {"splice": {"wanted": True}}),
        ("long_piece", "leave out splice.at", {"splice": {}}),
    ],
)
def test_both_remedies_for_a_long_piece_work(name, says, keys):
    design = design_of(FAILING[name][1])
    (advice,) = (each for each in stanchion.check(design).members[0].advice if each.startswith("The piece is"))
    assert says in advice and stanchion.check(design_of(FAILING[name][1] | keys)).ok
    design["project"]["shipping_length"] = int(re.search(r"\d+", advice)[0])
    assert stanchion.check(design).ok


def test_a_grade_that_has_no_thick_plates_is_named_as_the_obstacle():
    assert any('set steel = "С255"' in each.say("en") for each in beam_of(**FAILING["thin_plates"][1]).span.advice)


def test_a_girder_that_only_its_untested_weld_fails_is_told_first_to_test_it():
    sized = beam_of(**FAILING["untested"][1])
    assert [check.id for check in sized.checks if not check.ok] == ["beam.flange_joint"]
    assert "set section.butt_tested = true" in sized.span.advice[0].say("en")


@pytest.mark.parametrize(
    ("keys", "notes"),
    [
        ({}, []),
        ({"span": 14_000, "section": {"type": "welded-i"}}, []),
        ({"span": 14_000, "point_loads": MIDDLE, "splice": {"at": 5000}}, []),
        ({"span": 11_000, "live_load": 500}, ["no_rolled"]),
        ({"span": 11_000, "live_load": 100}, ["lighter"]),
        ({"span": 12_000, "section": {"type": "welded-i"}}, ["flush"]),
        ({"span": 14_000, "point_loads": MIDDLE}, ["spliced_to_ship", "off_midspan"]),
        ({"span": 24_000, "point_loads": [{"at": 12_000, "live": 50}]}, ["spliced_to_ship", "splices"]),
        ({"span": 14_000, "point_loads": CLOSE, "splice": {"wanted": True}}, ["off_midspan", "under_loads"]),
        ({"span": 11_000, "live_load": 42, "section": {"h": 500, "b": 300, "tw": 8}}, ["proportions"]),
    ],
)
def test_a_fallback_is_announced(keys, notes):
    sized = beam_of(**keys)
    assert sized.ok
    assert [note.key.rpartition(".")[2] for note in sized.fallbacks] == notes
    assert set(sized.fallbacks) <= set(sized.span.assumptions)


def test_a_fallback_is_among_the_notes_of_the_result_and_takes_no_other_members_mark():
    design = design_of({"span": 14_000, "point_loads": MIDDLE})
    design["beam"].append(BEAM | {"mark": "B1-2"})
    result = stanchion.check(design)
    assert any(note.startswith("B1: The splice cannot be made at midspan") for note in result.notes)
    assert len({member.mark for member in result.members}) == len(result.members)
