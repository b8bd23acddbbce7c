"""The floor of a platform: the types of its members, the gaps between its beams, and its advice."""

import math
import re
import tomllib
from itertools import pairwise

import pytest

import stanchion
from stanchion.calc.design.platform import Platform
from stanchion.calc.design.project import Project
from stanchion.calc.structures.basis import basis_of
from stanchion.calc.structures.platform.floor_sizing import bare_floor, with_girders
from stanchion.calc.structures.platform.layout import layouts
from stanchion.calc.structures.platform.pitch import Floors
from stanchion.calc.structures.platform.sizing import size_platform
from stanchion.reading.design import read_design
from tests.support.columns import by_id

SMALL = {"spans": [5000], "bays": [3500], "level": 2800, "live_load": 5, "steel": "С255"}
QUICK = {"stability": "bracing", "column": {"type": "rolled-i"}, "brace": {"type": "angle"}}


def floor_of(**keys):
    platform = Platform.model_validate(SMALL | {"gaps": 5} | keys)
    return with_girders(bare_floor(basis_of(Project(), platform), *layouts(platform), True))


def girder_of(**keys):
    return floor_of(**keys).girder(0, 0)


@pytest.mark.parametrize(
    ("keys", "welded"), [({}, False), ({"spans": [11_000], "gaps": 11, "live_load": 20, "level": 6000}, True)]
)
def test_the_lighter_type_of_girder_is_chosen(keys, welded):
    chosen = girder_of(**keys)
    forced = [girder_of(**keys, girder={"type": shape}) for shape in ("rolled-i", "welded-i")]
    assert all(girder.ok for girder in (chosen, *forced))
    assert chosen.bar.welded == welded
    assert chosen.mass == pytest.approx(min(girder.mass for girder in forced))


def test_a_named_girder_has_the_stress_and_the_sag_of_a_simple_span():
    """Two beams at the third points of a 35Б1, whose catalogue gives Wx = 641.3 cm³ and Ix = 11095 cm⁴."""
    floor = floor_of(spans=[4500], gaps=3, girder={"name": "35Б1"})
    girder, (load, _) = floor.girder(0, 0), floor.girder_loads(0, 0)
    own = 41.4 * 9.81e-3
    bending = (load.design * 1500 + 1.05 * own * 4500**2 / 8) / 641.3e3 + floor.row_force(0) / 5268
    sag = (23 * load.service * 4500**3 / 648 + 5 * own * 4500**4 / 384) / (206_000 * 11_095e4)
    assert by_id(girder, "beam.bending").demand.value == pytest.approx(bending, rel=3e-3)
    assert by_id(girder, "beam.deflection").values["f_M"] == pytest.approx(sag, rel=3e-3)


def test_a_rolled_girder_is_checked_as_a_strut_of_the_bracing():
    girder = girder_of(gaps=1, spans=[3000], deck="concrete", girder={"name": "30Б1"})
    assert by_id(girder, "platform.girder_strut.slenderness").demand.value == pytest.approx(3000 / 32.9, rel=5e-3)
    buckling, lateral = (by_id(girder, each) for each in ("platform.girder_strut.buckling", "beam.lateral_buckling"))
    assert buckling.ratio > lateral.ratio


def test_beams_on_top_of_a_rolled_girder_load_its_bare_web():
    floor = floor_of(beam_joint="top", girder={"name": "35Б1"})
    girder, force = floor.girder(0, 0), max(load.design for load in floor.girder_loads(0, 0))
    assert not girder.bar.stiffeners
    spread = floor.beam.bar.section.b + 2 * (9 + 14)
    assert by_id(girder, "beam.local").demand.value == pytest.approx(force / (spread * 6))


def test_the_girders_of_a_row_have_one_depth():
    floor = floor_of(spans=[6500, 3000], gaps=[6, 3])
    assert floor.ok
    assert floor.girder(0, 0).bar.section.h == floor.girder(1, 0).bar.section.h


def test_a_floor_too_shallow_for_a_welded_girder_gets_a_rolled_one():
    floor = floor_of(depth_max=300, live_load=4)
    assert floor.ok
    assert floor.deck.thickness + floor.girder(0, 0).bar.section.h <= 300


def test_a_deck_beam_is_welded_where_no_rolled_one_will_do():
    keys = {"bays": [12_000], "live_load": 60, "level": 9000, "beam_deflection": 2000}
    assert not floor_of(**keys, beam={"type": "rolled-i"}).beam.ok
    beam = floor_of(**keys).beam
    assert beam.ok and beam.bar.welded and beam.ribs is None
    assert [note.key for note in beam.fallbacks] == ["platform.fallback.welded_beam"]


def test_the_pull_of_the_bolts_thickens_the_rib_of_a_shallow_girder():
    floor = floor_of(spans=[3000] * 12, gaps=3, live_load=12, girder={"type": "rolled-i"})
    girder, bolts = floor.girder(0, 0), floor.rib_bolts(0)
    rib = girder.ribs.bearing
    moment = floor.row_force(0) / (2 * bolts.rows) * (bolts.gauge - girder.bar.section.tw) / 2 / bolts.pitch
    assert 8 < rib.thickness < math.sqrt(4 * moment / 230) + 2


@pytest.mark.parametrize("support", ["seat", "top"])
@pytest.mark.parametrize("gaps", [1, 2, 3, 4, 7, 18])
def test_given_gaps_are_kept(gaps, support):
    (layout,) = layouts(Platform.model_validate(SMALL | {"gaps": gaps, "girder_support": support}))
    lines = layout.all_lines
    assert len(lines) == gaps + 1
    assert min(right - left for left, right in pairwise(lines)) >= 0.8 * layout.pitch
    assert sum(layout.strips(0)) + layout.axis_strip(0) + layout.axis_strip(1) == pytest.approx(5000)


def test_even_numbers_of_gaps_are_tried_too():
    assert [layout.gaps[0] for layout in layouts(Platform.model_validate(SMALL))] == [4, 5, 6, 7, 8, 9, 10]


def test_the_floors_come_lightest_first_as_if_all_were_sized():
    platform = Platform.model_validate(SMALL | {"spans": [8000], "live_load": 9})
    floors = Floors(basis_of(Project(), platform), layouts(platform), True)
    pitches = [floor.layout.pitch for floor, _ in floors]
    assert floors.masses[pitches[0]] == min(floors.masses.values())


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"gaps": 0}, "gaps"),
        ({"gaps": 2.5}, "gaps"),
        ({"gaps": [4, 5]}, "2 numbers are given for 1 spans"),
        ({"gaps": 21}, "give at most 20"),
        ({"gaps": 4, "pitch": 1000}, "give at least 5"),
        ({"gaps": 1, "deck": "concrete"}, "tabulated only"),
        ({"girder": {"name": "35Б1", "h": 400}}, "does not suit"),
        ({"girder": {"name": "36Б1"}}, "the nearest are"),
        ({"girder": {"type": "rolled-i"}, "splice": {"at": 2000}}, "only a welded girder"),
        ({"beam": {"b": 200, "b_end": 160}}, "not narrowed"),
    ],
)
def test_bad_input(keys, says):
    with pytest.raises(stanchion.BadInput, match=says):
        read_design({"platform": SMALL | keys}, "en")


def test_another_pitch_is_announced():
    """A 14Б1 cannot span 4 m under a strip of 1250 mm, but five gaps are within that pitch too."""
    keys = {"bays": [4000], "live_load": 3, "pitch": 1250, "beam": {"name": "14Б1"}}
    sized = size_platform(Project(), Platform.model_validate(SMALL | QUICK | keys))
    assert sized.ok and sized.frame.floor.layout.gaps == (5,)
    assert [note.key for note in sized.fallbacks] == ["platform.fallback.pitch"]


def test_the_girders_leave_room_for_the_deeper_beam_that_a_wide_column_needs():
    keys = {"gaps": 7, "live_load": 4, "column": {"name": "40К1", "standard": "GOST R 57837-2017"}}
    sized = size_platform(Project(), Platform.model_validate(SMALL | QUICK | keys | {"spans": [4500]}))
    assert sized.ok
    assert sized.frame.floor.girder(0, 0).bar.section.h >= sized.frame.axis_beam.bar.section.h + 100


def test_the_resolved_platform_has_the_same_checks():
    first = stanchion.check({"platform": SMALL | QUICK | {"spans": [5000, 5000], "gaps": [4, 5]}})
    resolved = {key: value for key, value in first.members[0].design.items() if key not in ("name", "section")}
    again = stanchion.check({"platform": resolved})
    assert [(each.mark, each.checks) for each in again.members] == [(each.mark, each.checks) for each in first.members]


@pytest.mark.parametrize(
    ("keys", "blocks", "remedy"),
    [
        ({"gaps": 2, "deck_thickness": 6}, "platform.deck.bending", {"deck_thickness": None}),
        ({"gaps": 4, "beam": {"name": "12Б1"}, "bays": [2500]}, "platform.coped", {"beam": None}),
        ({"beam": {"name": "18Б1"}, "beam_joint": "top"}, "beam.rest.bolts", {"beam_joint": "level"}),
        ({"gaps": 20, "beam": {"name": "25К2"}}, "platform.beams_apart", {"gaps": 5}),
        (
            {"gaps": 20, "column": {"name": "40К1", "standard": "GOST R 57837-2017"}},
            "platform.girder_end.first_beam",
            {"gaps": 5},
        ),
        ({"girder": {"name": "20К2"}}, "platform.girder_depth", {"girder": None}),
        ({"girder": {"h": 600}, "depth_max": 500}, "platform.depth", {"depth_max": None}),
        (
            {"girder": {"h": 1400}, "level": 1500, "base_level": 0, "stability": "fixed"},
            "platform.headroom",
            {"level": 3000},
        ),
        (
            {"girder": {"h": 300}, "beam": {"name": "30Б1"}, "girder_support": "top"},
            "platform.girder_end.beam_fits",
            {"girder": None},
        ),
        (
            {"girder": {"h": 400, "b": 130}, "gaps": 1, "spans": [2000], "deck": "concrete"},
            "platform.girder_end.bolts",
            {"girder": None},
        ),
    ],
)
def test_the_advice_works(keys, blocks, remedy):
    """Both the change that was tried and the usual remedy of the check that blocks must be named, and must work."""
    platform = SMALL | QUICK | keys
    result = stanchion.check({"project": {"language": "en"}, "platform": platform})
    member = next(
        each
        for each in result.members
        for check in each.checks
        if check.id.startswith(blocks) and check.status == "fail"
    )
    tried, *usual = member.advice
    assert all(key in " ".join(usual) for key in remedy)
    assert tried.startswith("The platform passes if you")
    setting = re.search(r" set (.*)\.", tried)
    removed = re.findall(r"\w+", re.split(r": |\[platform\.", tried)[-1])
    for change in (remedy, tomllib.loads(setting[1]) if setting else dict.fromkeys(removed)):
        changed = {key: value for key, value in (platform | change).items() if value is not None}
        assert stanchion.check({"platform": changed}).ok
