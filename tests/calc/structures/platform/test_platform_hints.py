"""What a platform tells its user, and what it requires of those who build and load it."""

import pytest

import stanchion
from tests.support.beams import PLATFORM

SMALL = {"spans": [4500], "bays": [3000], "level": 3000, "live_load": 3, "steel": "С255"}


def checked(**keys):
    return stanchion.check({"project": {"language": "en"}, "platform": SMALL | keys})


def reasons(result, check_id):
    return {check.reason for member in result.members for check in member.checks if check.id.endswith(check_id)}


def test_the_hint_on_a_thin_box_names_a_key_of_the_platform_that_removes_the_warning():
    column = {"type": "box", "h_min": 140, "b_min": 140}
    (hint,) = reasons(checked(stability="bracing", column=column), "wall_slenderness")
    assert "t_min in [platform.column]" in hint
    followed = checked(stability="bracing", column=column | {"t_min": 5})
    assert followed.ok
    assert not reasons(followed, "wall_slenderness")


def test_a_box_beyond_the_range_of_its_joints_names_the_platform_s_table():
    result = checked(stability="bracing", column={"name": "300x300x6"})
    (hint,) = reasons(result, "attachments.wall_bending")
    assert not result.ok
    assert hint.endswith("leave name out of [platform.column]")


@pytest.mark.parametrize(("stability", "says"), [("fixed", "until the grout has hardened"), ("bracing", "guy them")])
def test_what_holds_the_platform_upright_is_a_requirement(stability, says):
    required = " ".join(checked(stability=stability).members[0].requirements)
    assert says in required
    assert "3 kPa imposed, and 0 kPa laid on the deck" in required
    assert "put no wind, impact, point loads" in required


def test_a_shallow_floor_that_is_given_back_has_the_same_checks():
    """Its first girders have wider stiffeners than its last, which must leave no trace in the beams' copes."""
    first = checked(spans=[6000, 6000], bays=[4000], level=3200, live_load=5, depth_max=250)
    design = {key: value for key, value in first.members[0].design.items() if key not in ("name", "section")}
    ratios = [
        {(member.mark, check.id): check.ratio for member in result.members for check in member.checks if check.ratio}
        for result in (first, checked(**design))
    ]
    assert ratios[1] == pytest.approx(ratios[0], abs=1e-3)


@pytest.mark.parametrize(("girder", "bound"), [({}, set()), ({"type": "welded-i", "b": 160}, {"b."})])
def test_a_girder_under_too_low_a_floor_is_said_to_be_bound_only_by_keys_that_were_given(girder, bound):
    result = checked(spans=[11_000], gaps=11, live_load=40, depth_max=330, girder=girder)
    advice = [line for member in result.members for line in member.advice]
    assert not result.ok
    assert {line.rpartition(": ")[2] for line in advice if "bound by these keys" in line} == bound


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"column": {"steel": "С345"}}, "give steel above"),
        ({"braced_spans": ["1-2"]}, "a whole number is needed"),
    ],
)
def test_a_usual_mistake_in_the_keys_of_the_supports_is_named(keys, words):
    with pytest.raises(stanchion.BadInput, match=words):
        stanchion.check({"platform": PLATFORM | keys}, language="en")
