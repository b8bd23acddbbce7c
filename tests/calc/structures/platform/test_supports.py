"""The choice of a platform's columns, braces and braced panels, and what is said of it."""

import math
import re
from functools import cache

import numpy as np
import pytest
from pytest import approx

import stanchion
from stanchion.calc.design.platform import Platform
from stanchion.calc.design.project import Project
from stanchion.calc.structures.platform import columns
from stanchion.calc.structures.platform.braced_panels import first_panels, more_panels
from stanchion.calc.structures.platform.sizing import size_platform
from stanchion.calc.wording import text
from stanchion.model.platform import model_platform
from stanchion.model.soundness import faults
from stanchion.reading.design import read_design
from tests.support import erection
from tests.support.columns import by_id

SMALL = {"spans": [5000], "bays": [3500], "level": 3200, "live_load": 5, "steel": "С255"}
BRACED = SMALL | {"stability": "bracing"}
DESIGNS = {
    "small": SMALL,
    "low": SMALL | {"level": 1500, "base_level": 0},
    "rolled": BRACED | {"column": {"type": "rolled-i"}, "brace": {"type": "angle"}},
    "boxes": BRACED | {"column": {"name": "200x200x6"}, "brace": {"type": "box"}},
    "thin boxes": BRACED | {"bays": [6000], "level": 3800, "column": {"type": "box"}, "brace": {"type": "angle"}},
    "neighbours": BRACED | {"spans": [4000, 5000, 4000], "braced_spans": [1, 2], "brace": {"name": "70x70x4"}},
}


def sized_as(keys):
    return size_platform(Project(), Platform.model_validate(keys))


@cache
def sized_named(name):
    return sized_as(DESIGNS[name])


def checked(keys):
    return stanchion.check({"project": {"language": "en"}, "platform": keys})


def fallback_of(result):
    return " ".join(check.reason for each in result.members for check in each.checks if check.id == "input.fallback")


@pytest.mark.parametrize("name", DESIGNS)
def test_each_kind_of_support_can_be_erected(name):
    job = model_platform(sized_named(name))
    assert job.ok
    assert erection.overlaps(job) == erection.bolt_faults(job) == erection.unbolted(job) == []
    assert [fault for member in job.members if member.kind in ("column", "brace") for fault in faults(member)] == []


def test_what_is_left_free_is_no_heavier_than_any_choice_that_is_given():
    free = sized_named("small")
    for keys in ({"stability": "bracing"}, {"stability": "fixed"}, {"column": {"type": "rolled-i"}}):
        assert free.mass_of_supports <= 1.02 * sized_as(SMALL | keys).mass_of_supports
    assert [each.key.split("_")[0] for each in free.choices] == ["supports.chosen.fixed", "supports.chosen.type"]


def test_the_mass_that_chooses_is_that_of_the_model():
    sized = sized_named("boxes")
    job = model_platform(sized)
    made = sum(each.mass * each.count for each in job.members if each.kind in ("column", "brace"))
    plates = sum(each.mass * each.count for each in job.members if each.mark.endswith("-Ф"))
    assert sized.mass_of_supports == approx(made + plates, rel=0.04)


@pytest.mark.parametrize(
    ("keys", "shape"),
    [({"name": "25К2"}, "rolled-i"), ({"series": ["square"]}, "box"), ({"tw": 6, "tf": 10, "b": 220}, "welded-i")],
)
def test_the_keys_of_a_column_imply_its_type(keys, shape):
    sized = sized_as(SMALL | {"stability": "fixed", "column": keys})
    assert sized.ok
    for section in (column.shaft.section for column in sized.columns):
        assert section.shape == shape
        assert all(getattr(section, key) == value for key, value in keys.items() if key != "series")


def test_girders_move_to_the_top_of_hollow_columns_and_that_is_announced():
    result = checked(SMALL | {"stability": "fixed", "column": {"type": "box"}})
    assert result.ok
    assert result.members[0].design["girder_support"] == "top"
    assert "hollow columns have no seats" in fallback_of(result)


def test_the_wall_of_a_box_is_checked_under_its_gussets():
    """It is a plate along the face, by EN 1993-1-8, table 7.13: N = k·fy·t²·(2η + 4·√(1 − β))/(1 − β)."""
    check = by_id(sized_named("boxes").columns[0].attachments, "platform.attachments.wall_bending")
    terms = {term.name: term.value for term in check.named_terms()}
    beta, eta = terms["b_1"] / 200, terms["h"] / 200
    assert terms["N_R"] == approx(terms["k_m"] * terms["R_y"] * 36 * (2 * eta + 4 * math.sqrt(1 - beta)) / (1 - beta))
    assert check.capacity.value <= 0.9  # gussets stand on two neighbouring faces


def test_crosses_stand_in_the_panels_that_are_given():
    job = model_platform(sized_named("neighbours"))
    plates = sorted(each.place for each in job.instances if each.member.mark.endswith("-Ф") and each.place[1] == "/")
    assert plates == ["А/1-2", "А/2-3", "Б/1-2", "Б/2-3"]


def test_crosses_share_the_force_by_their_stiffness():
    """Together they hold the moment of the shears about the bases, and the stiffer takes at least its share."""
    sized = sized_named("neighbours")
    frame, check = sized.frame, by_id(sized.stability, "platform.stability.major")
    rise = frame.head - frame.foot
    stiffness = [width**2 / math.hypot(width, rise) ** 3 for width in (4000, 5000)]
    share = next(term.value for term in check.named_terms() if term.name == "k_H")
    assert frame.seat(0) / rise * max(stiffness) / sum(stiffness) <= share


def test_a_column_between_two_crosses_takes_each_pull_alone_and_both_together():
    sized = sized_named("neighbours")
    column = next(each for each in sized.columns if all(each.kind.crosses_x))
    H, frame = sized.frame.floor.on_row(0).cross, sized.frame
    pulls = {
        frozenset((load.level, round(load.Q_major / H)) for load in source.at_levels if load.Q_major)
        for source in column.scheme.loads.sources
    }
    for side in (-1, 1):
        head, foot = (frame.head, side), (frame.foot, -side)
        assert {frozenset([head]), frozenset([foot]), frozenset([head, foot])} <= pulls


def test_more_crosses_are_spread_along_a_row_and_leave_given_ones_alone():
    platform = Platform.model_validate(SMALL | {"spans": [6000] * 10, "bays": [4000] * 4, "braced_bays": 1})
    assert first_panels(platform) == ((4,), (0,))
    assert more_panels(platform, first_panels(platform)) == ((2, 7), (0,))


def test_a_row_gets_more_crosses_where_one_will_not_do():
    keys = BRACED | {"spans": [3500] * 8, "bays": [5000], "live_load": 45, "column": {"type": "welded-i"}}
    keys |= {"brace": {"type": "angle", "name": "70x70x5"}}
    result = checked(keys)
    assert result.ok
    assert len(result.members[0].design["braced_spans"]) > 1
    assert "more crosses" in fallback_of(result)


def test_a_mirror_image_is_not_sized_again_but_has_its_own_forces(monkeypatch):
    marks, size = set(), columns.size_framed_column
    monkeypatch.setattr(columns, "size_framed_column", lambda scheme: marks.add(scheme.mark) or size(scheme))
    first, second = sized_as(DESIGNS["rolled"]).columns
    assert marks == {first.mark}
    assert second.shaft is first.shaft
    assert np.sort(second.statics.base.Q_minor) == approx(np.sort(-first.statics.base.Q_minor))
    assert {each.bar.side for each in first.attachments.gussets if each.bar.axis == "y"} == {
        -each.bar.side for each in second.attachments.gussets if each.bar.axis == "y"
    }


def test_fixed_bases_in_place_of_bracing_are_announced_with_their_cause():
    assert re.search("fixed at their bases.*a diagonal would rise at only", fallback_of(checked(DESIGNS["low"])))


def test_a_seat_takes_a_steel_that_is_made_thick_enough():
    sized = sized_as(SMALL | {"spans": [12_000], "live_load": 25, "level": 5000, "steel": "С245", "stability": "fixed"})
    assert sized.ok
    assert all(each.cap.support.thickness <= 20 or each.cap.resolved.steel == "С255" for each in sized.columns)


@pytest.mark.parametrize(
    "keys",
    [
        SMALL | {"stability": "fixed", "column": {"name": "25Б1", "standard": "GOST R 57837"}},
        BRACED | {"brace": {"type": "angle", "name": "50x50x5"}},
        DESIGNS["low"] | {"stability": "bracing"},
    ],
)
def test_advice_works_when_it_is_followed(keys):
    result = checked(keys)
    (advice,) = {line for member in result.members for line in member.advice}
    followed = {key: value for key, value in keys.items() if f"remove [platform.{key}]" not in advice}
    followed |= dict(re.findall(r'set (\w+) = "(\w+)"', advice))
    assert not result.ok
    assert checked(followed).ok


def test_the_resolved_design_gives_the_same_supports():
    first = checked(SMALL)
    design = first.members[0].design
    again = checked(
        SMALL | {key: design[key] for key in ("stability", "gaps")} | {"column": {"type": design["column"]["type"]}}
    )
    assert [(each.mark, each.mass_kg) for each in again.members] == [
        (each.mark, each.mass_kg) for each in first.members
    ]


def test_keys_of_bracing_are_idle_on_fixed_bases():
    result = checked(SMALL | {"stability": "fixed", "braced_spans": 1, "brace": {"type": "box"}})
    (idle,) = (check.reason for check in result.members[0].checks if check.id == "input.idle_key")
    assert "braced_spans" in idle and "brace.type" in idle


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"braced_spans": [2]}, "no panel no. 2: spans has 1"),
        ({"braced_bays": [1, 1]}, "given twice"),
        ({"braced_bays": [0]}, "braced_bays"),
        ({"column": {"name": "31К9"}}, "column.name"),
        ({"column": {"type": "welded-i", "name": "25К1"}}, "column.name"),
        ({"column": {"h_min": 400, "h_max": 300}}, "platform.column"),
        ({"brace": {"type": "angle", "standard": "GOST 30245"}}, "GOST 8509-93"),
        ({"brace": {"name": "77x5"}}, "the nearest are"),
        ({"brace": {"name": "100x8"}}, "both an angle and a box"),
    ],
)
def test_bad_input(keys, says):
    with pytest.raises(stanchion.BadInput, match=says):
        checked(SMALL | keys)


@pytest.mark.parametrize("name", ["small", "rolled", "neighbours", "thin boxes"])
def test_the_design_of_a_column_opens_as_a_column_of_its_own(name):
    for column in sized_named(name).columns:
        table = column.resolved.model_dump(mode="json", exclude_none=True, exclude={"at"})
        assert read_design({"column": [table]}, "en").columns


def test_the_name_of_every_combination_is_short_enough_for_a_design_file():
    names = (text(f"supports.combination.{key}", side="III", other="III") for key in ("unloaded", "both", "tied"))
    assert max(len(name.say(language)) for name in names for language in ("ru", "en")) <= 40
