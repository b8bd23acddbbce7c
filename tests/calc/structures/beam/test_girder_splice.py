"""A girder's splices go to free places, are checked for the forces there, and cut it into marks that fit together."""

import pytest

import stanchion
from stanchion.calc.design.beam import Beam
from stanchion.model.arrangement import extent
from stanchion.model.beam import model_beam
from stanchion.model.beam.girder import Drilled, girder_members
from stanchion.model.soundness import faults
from stanchion.reading.design import read_design
from tests.support.beams import BARE, BEAM, beam_of, length_of
from tests.support.columns import by_id


def evenly_loaded(count, span=16_000):
    loads = [{"at": span * (n + 1) / (count + 1), "live": 700 / count} for n in range(count)]
    return {"span": span, "live_load": 2, "point_loads": loads}


HEAVY_LOAD = {"span": 15_000, "point_loads": [{"at": 5000, "live": 850}]}
LIGHT = {"span": 15_000, "live_load": 3}
CASES = {
    "one_load": (12_000, evenly_loaded(1)),
    "three_loads": (12_000, evenly_loaded(3)),
    "forty_loads": (12_000, evenly_loaded(40)),
    "three_pieces": (6000, {"span": 17_000, "live_load": 60}),
    "pieces_between_loads": (6000, evenly_loaded(5, 18_000)),
    "given": (12_000, {"span": 10_000, "live_load": 60, "splice": {"at": "6.5 m"}}),
    "opposite_a_load": (12_000, HEAVY_LOAD | {"splice": {"at": 10_000}}),
    "opposite_a_load_and_inner": (12_000, HEAVY_LOAD | {"splice": {"at": [3500, 10_000]}}),
    "covers_free_of_need": (12_000, evenly_loaded(2) | {"splice": {"under_loads": True}}),
    "like_inner_pieces": (4000, LIGHT | {"splice": {"at": [3000, 6000, 9000, 12_000]}}),
}


@pytest.fixture(scope="module", params=CASES)
def case(request):
    limit, keys = CASES[request.param]
    return limit, keys, beam_of({"shipping_length": limit}, **keys)


def test_the_covers_are_clear_of_stiffeners_loads_and_narrow_flanges(case):
    bar, splice = case[2].bar, case[2].splice
    loads = [] if bar.loads_on_splices else [at + side for at, _ in bar.duty.design.points for side in (-50, 0, 50)]
    assert case[2].ok
    for start, end in splice.taken:
        assert not [x for x in (*bar.stiffeners, *loads) if start < x < end]
        assert min(start, bar.duty.length - end) >= bar.change + bar.taper


def test_the_marks_are_sound_ship_and_weigh_what_was_assumed(case):
    limit, keys, sized = case
    members = model_beam(Beam.model_validate(BEAM | keys), sized).members
    assert [fault for member in members for fault in faults(member)] == []
    assert max(map(length_of, members)) == pytest.approx(by_id(sized, "beam.shipping_length").demand.value)
    assert max(map(length_of, members)) <= limit
    assert sum(member.mass * member.count for member in members) == pytest.approx(sized.mass, rel=0.03)


def test_the_placed_pieces_fill_the_span_and_have_their_stiffeners_where_they_were_checked(case):
    bar, made = case[2].bar, girder_members(case[2], "B1", 1, Drilled(0.0, ()))
    pieces = [(member, place) for member, place in made.placed if member.kind == "girder"]
    ends = [z for member, place in pieces for z in sorted(place.point(0, 0, end[2])[2] for end in extent(member))]
    assert ends == pytest.approx([0, *(x + side for x in bar.splices for side in (-5, 5)), bar.duty.length])
    stiffeners = [
        place.point(*part.placement.origin)[2]
        for member, place in pieces
        for part in member.parts
        if part.role == "stiffener"
    ]
    assert sorted(stiffeners)[::2] == pytest.approx(bar.stiffeners, abs=10)
    assert all(member.count == sum(each is member for each, _ in made.placed) for member in made.members)


def test_the_resolved_design_has_the_same_checks(case):
    limit, keys, sized = case
    resolved = model_beam(Beam.model_validate(BEAM | keys), sized).sized.resolved.model_dump(exclude_none=True)
    again = beam_of({"shipping_length": limit}, **resolved)
    assert [(each.id, each.ratio) for each in again.checks] == [
        (each.id, pytest.approx(each.ratio)) for each in sized.checks
    ]


def test_a_free_midspan_keeps_the_splice():
    assert beam_of(**evenly_loaded(4)).bar.splices == (8000,)


@pytest.mark.parametrize("x", [5, 10])
def test_the_forces_at_a_splice_by_hand(x):
    """A span of 14 m has 10 kN/m for good, and 40 kN/m and 100 kN at 3 m that may lie on either side of the splice."""
    loads = {"dead_load": 10, "gamma_f_dead": 1, "live_load": 40, "point_loads": [{"at": 3000, "live": 100}]}
    values = by_id(beam_of(span=14_000, splice={"at": 1000 * x}, **loads, **BARE), "beam.splice.web.slip").values
    dead = 10 * (7 - x)
    on_the_right, on_the_left = dead + 40 * (14 - x) ** 2 / 28, dead - 40 * x**2 / 28 - 100 * 3 / 14
    assert values["M"] == pytest.approx(50 * x * (14 - x) / 2 + 100 * 3 * (14 - x) / 14)
    assert values["Q"] == pytest.approx(max(on_the_right, -on_the_left))


def test_unlike_pieces_are_marks_of_their_own_and_their_order_is_a_requirement():
    result = stanchion.check({"project": {"language": "en"}, "beam": [BEAM | evenly_loaded(1) | {"count": 3}]})
    counts = [(member.mark, member.count) for member in result.members]
    assert counts == [("B1-1", 3), ("B1-2", 3), ("B1-P1", 6), ("B1-P2", 12), ("B1-P3", 6)]
    assert any("From the left support its marks are B1-1, B1-2" in each for each in result.members[0].requirements)


def test_pieces_that_mirror_each_other_share_a_mark_that_no_other_member_has():
    sized = beam_of({"shipping_length": 6000}, span=17_000)
    assert girder_members(sized, "B1", 1, Drilled(0.0, ())).marks == ("B1-1", "B1-2", "B1-1")
    assert girder_members(sized, "B1", 1, Drilled(0.0, ()), taken=["b1-2"]).marks == ("B1-1-1", "B1-1-2", "B1-1-1")


def test_a_splice_opposite_a_load_does_not_cost_that_load_its_stiffener():
    given, free = beam_of(**HEAVY_LOAD, splice={"at": 10_000}), beam_of(**HEAVY_LOAD)
    assert 5000 in given.bar.stiffeners and not given.bar.symmetric
    assert given.mass < 1.1 * free.mass


def test_the_search_counts_that_a_heavy_load_thickens_every_stiffener():
    keys = HEAVY_LOAD | {"splice": {"at": 10_000}}
    assert beam_of(**keys).mass < beam_of(**keys, section={"tw": 10}).mass * 1.02


def test_like_inner_pieces_share_a_mark_and_need_no_arrow():
    sized = beam_of(**CASES["like_inner_pieces"][1])
    made = girder_members(sized, "B1", 1, Drilled(0.0, ()))
    assert made.marks == ("B1-1", "B1-2", "B1-2", "B1-2", "B1-1")
    assert not [note for member in made.members for note in member.notes if note.key == "beam.note.arrow"]
    assert not [each for each in sized.requirements if each.words.key == "beam.needs.arrows"]


@pytest.mark.parametrize(("places", "faces"), [([3500, 10_000], "left"), ([6500, 12_000], "right")])
def test_an_inner_piece_with_stiffeners_off_its_middle_has_an_arrow_to_the_support_that_it_faces(places, faces):
    sized = beam_of(**HEAVY_LOAD, splice={"at": places})
    member, place = girder_members(sized, "B1", 1, Drilled(0.0, ())).placed[1]
    (arrow,) = (note for note in member.notes if note.key == "beam.note.arrow")
    assert f"faces the {faces} support" in arrow.say("en")
    assert place.point(0, 0, 0)[2] == pytest.approx(places[0] + 5 if faces == "left" else places[1] - 5)
    assert any(each.words.key == "beam.needs.arrows" for each in sized.requirements)


def test_a_splice_that_lacks_only_room_fails_no_other_check():
    sized = beam_of(span=13_000, point_loads=[{"at": 6000, "live": 250}], splice={"at": 6100})
    assert {check.id for check in sized.checks if not check.ok} == {"beam.splice.room", "beam.splice.web.room"}


def test_the_flanges_change_at_a_round_place_where_loads_leave_no_clear_one():
    assert beam_of(**evenly_loaded(40)).bar.change % 10 == 0


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"splice": {"at": 5800}}, "up to 5500 mm"),
        ({"splice": {"at": 3}}, "3000"),
        ({"splice": {"at": [3000, 3200]}}, "at least 500 mm apart"),
        ({"splice": {"at": 3000}, "section": {"name": "35Б1"}}, "only a welded girder"),
    ],
)
def test_a_bad_place(keys, says):
    with pytest.raises(stanchion.BadInput, match=says):
        read_design({"beam": [BEAM | keys]}, "en")
