"""No beam, girder, brace or deck plate is longer than the shipping length."""

import re

import pytest

import stanchion
from stanchion.calc.design.beam import Beam
from stanchion.calc.design.platform import Platform
from stanchion.calc.design.project import Project
from stanchion.calc.structures.platform.sizing import size_platform
from stanchion.model.beam import model_beam
from tests.support.beams import BEAM, PLATFORM, beam_of, length_of
from tests.support.columns import by_id

WELDED = {"section": {"type": "welded-i"}}


@pytest.mark.parametrize(
    ("limit", "keys", "pieces"),
    [
        (7000, {"span": 10_000}, 2),
        (7000, {"span": 10_000} | WELDED, 2),
        (16_000, {"span": 14_000} | WELDED, 1),
        (16_000, {"span": 14_000, "splice": {"wanted": True}}, 2),
        (9000, {"span": 9000} | WELDED, 1),
        (9000, {"span": 9000}, 1),
        (9150, {"span": 9000, "section": {"type": "rolled-i"}}, 1),
    ],
)
def test_a_beam_is_spliced_only_if_it_must_be(limit, keys, pieces):
    sized = beam_of({"shipping_length": limit}, **keys)
    member = model_beam(Beam.model_validate(BEAM | keys), sized).members[0]
    assert member.count == pieces
    assert by_id(sized, "beam.shipping_length").demand.value == pytest.approx(length_of(member))
    assert length_of(member) <= limit


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"span": 7000, "section": {"type": "rolled-i"}}, "7150 mm long.*welded-i"),
        ({"span": 9000, "splice": {"wanted": False}} | WELDED, "splice.wanted"),
        ({"span": 15_000, "splice": {"at": 7500}}, "leave out splice.at"),
    ],
)
def test_a_piece_that_stays_too_long_fails(keys, says):
    result = stanchion.check({"project": {"shipping_length": 7000, "language": "en"}, "beam": [BEAM | keys]})
    (member,) = result.members
    assert (result.ok, member.governing.id) == (False, "beam.shipping_length")
    assert re.search(says, " ".join(member.advice))


def platform_of(limit, **keys):
    platform = Platform.model_validate(PLATFORM | {"pitch": 1200, "stability": "fixed"} | keys)
    return size_platform(Project(shipping_length=limit), platform)


@pytest.mark.parametrize(("limit", "spliced"), [(8000, True), (8900, False)])
def test_a_girder_on_seats_is_measured_between_the_columns(limit, spliced):
    sized = platform_of(limit)
    assert sized.ok
    assert [bool(girder.splice) for girder in sized.girders.values()] == [spliced]


def test_every_element_of_a_platform_is_held_to_the_limit():
    sized = platform_of(4000, girder_support="top", stability="bracing", splice={"wanted": False})
    failed = {key for key, each in sized.elements.items() if not by_id(each, "beam.shipping_length").ok}
    assert failed == {"deck", "beam", sized.frame.floor.key(0, 0), ("x", 9000), 5000}


@pytest.mark.parametrize("project", [{}, {"shipping_length": 12_000}])
@pytest.mark.parametrize("section", [{}, {"type": "rolled-i"}])
def test_twelve_metres_is_a_nominal_length_for_a_rolled_beam(project, section):
    sized = beam_of(project, span=11_950, live_load=3, section=section)
    check = by_id(sized, "beam.shipping_length")
    assert (sized.ok, sized.bar.welded, check.status) == (True, False, "warning")
    assert "12100" in check.reason.say("en")


def test_the_nominal_length_covers_the_overhangs_of_deck_beams():
    sized = platform_of(12_000, bays=[11_900], beam_joint="top", live_load=3)
    assert sized.ok and by_id(sized.elements["beam"], "beam.shipping_length").status == "warning"


@pytest.mark.parametrize(("limit", "span"), [(12_000, 12_050), (11_999, 11_950), (12_100, 12_000)])
def test_any_other_limit_or_a_longer_span_is_strict(limit, span):
    assert not beam_of({"shipping_length": limit}, span=span, live_load=3, section={"type": "rolled-i"}).ok
    notes = [each.key for each in beam_of({"shipping_length": limit}, span=span, live_load=3).span.assumptions]
    assert f"beam.assumed.{'spliced' if span > limit else 'welded'}_to_ship" in notes
