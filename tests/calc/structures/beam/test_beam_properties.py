"""What holds for any beam or platform: one load gives one result, reactions balance it, and needs reach a sheet."""

from random import Random

import ezdxf
import pytest
from pytest import approx

import stanchion
from stanchion.calc.design.platform import Platform
from stanchion.calc.design.project import Project
from stanchion.calc.structures.platform.sizing import size_platform
from stanchion.model.platform import model_platform
from tests.support import erection
from tests.support.beams import BEAM, PLATFORM, asked, beam_of, floor_of


def random_beam(seed):
    """All its load is imposed, and both load factors are alike."""
    chance = Random(seed)
    span = chance.randrange(4000, 11_001, 500)
    places = chance.sample(range(500, span - 400, 500), chance.randint(1, 3))
    held = chance.choice(({}, {"restraint": "ends"}, {"restraint": "ends", "restraint_spacing": span / 4}))
    return held | {
        "span": span,
        "live_load": chance.randint(2, 30),
        "point_loads": [{"at": at, "live": chance.randint(10, 90)} for at in places],
        "section": {"type": "welded-i", "h": 700} if seed % 2 else {"type": "rolled-i"},
        "gamma_f_dead": 1.2,
    }


def ratios(sized, but=""):
    return {f"{index} {check.id}": check.ratio for index, check in enumerate(sized.checks) if check.id != but}


@pytest.mark.parametrize("seed", range(6))
def test_a_beams_load_gives_one_result_in_each_spelling(seed):
    keys = random_beam(seed)
    first, q, points = beam_of(**keys), keys["live_load"], keys["point_loads"]
    spellings = [
        {"point_loads": [each | {"live": each["live"] * share} for share in (0.25, 0.75) for each in points[::-1]]},
        {"point_loads": [*points, {"at": 250}]},
        {"live_load": 0, "dead_load": q, "point_loads": [{"at": each["at"], "dead": each["live"]} for each in points]},
        {"live_load": q / 4, "dead_load": 3 * q / 4},
    ]
    for spelling in spellings:
        other = beam_of(**keys | spelling)
        assert other.resolved == first.resolved
        assert ratios(other) == approx(ratios(first))


@pytest.mark.parametrize("seed", range(6))
def test_the_responsibility_factor_scales_every_load_but_that_of_deflection(seed):
    keys = random_beam(seed) | {"own_weight": False, "deflection": 100}
    points = [each | {"live": 1.1 * each["live"]} for each in keys["point_loads"]]
    factored, scaled = (
        beam_of(**keys, gamma_n=1.1),
        beam_of(**keys | {"live_load": 1.1 * keys["live_load"], "point_loads": points}),
    )
    assert ratios(factored, "beam.deflection") == approx(ratios(scaled, "beam.deflection"))


@pytest.mark.parametrize("seed", range(6))
def test_a_beams_reactions_and_forces_balance_its_loads(seed):
    keys = random_beam(seed) | {"own_weight": False}
    span, q = keys["span"] / 1e3, 1.2 * keys["live_load"]
    points = [(each["at"] / 1e3, 1.2 * each["live"]) for each in keys["point_loads"]]
    right = q * span / 2 + sum(at * force for at, force in points) / span
    left = q * span + sum(force for _, force in points) - right
    places = (step / 100 for step in range(int(span * 100)))
    M = max(left * x - q * x**2 / 2 - sum(force * max(x - at, 0) for at, force in points) for x in places)
    assert asked(beam_of(**keys), "beam.needs.supports") == approx({"left": left, "right": right}, abs=0.1)
    forces = stanchion.check({"beam": [BEAM | keys]}).members[0].forces
    assert forces == approx(dict.fromkeys(forces, 0) | {"M_major": M, "Q_major": max(left, right)}, rel=1e-4)


def random_platform(seed):
    chance = Random(seed)
    return {
        "spans": [chance.randrange(6000, 9001, 500) for _ in range(1 + seed % 2)],
        "bays": [chance.randrange(4000, 6001, 500) for _ in range(2 - seed % 2)],
        "live_load": chance.randint(4, 12),
        "dead_load": chance.randint(1, 3),
        "gamma_n": chance.choice((1, 1.1)),
        "girder_support": ("seat", "top")[seed // 2 % 2],
        "beam_joint": chance.choice(("level", "top")),
        "stability": ("bracing", "fixed")[seed % 2],
    } | chance.choice(
        ({"deck_thickness": 10, "pitch": 1000}, {"deck": "concrete", "deck_thickness": 120, "pitch": 2000})
    )


@pytest.mark.parametrize("seed", range(3))
def test_the_foundations_carry_the_floor_and_the_steel(seed):
    job = model_platform(size_platform(Project(), Platform.model_validate(PLATFORM | random_platform(seed))))
    assert job.ok
    assert 1 <= erection.load_on_foundations(job) / erection.load_from_above(job) <= 1.02


@pytest.mark.parametrize("seed", range(3))
def test_a_floors_load_gives_one_result_whether_it_is_dead_or_imposed(seed):
    """Beams on top are left out: only an imposed load can lie on one side of their girder."""
    keys = random_platform(seed) | {"gamma_f_dead": 1.2, "beam_joint": "level"}
    first, other = (
        floor_of(**keys),
        floor_of(**keys | {"dead_load": 0, "live_load": keys["live_load"] + keys["dead_load"]}),
    )
    for one, two in zip(*((each.deck, each.beam, *each.girders.values()) for each in (first, other)), strict=True):
        assert ratios(one) == approx(ratios(two))


def test_the_forces_of_a_deck_are_those_of_a_strip_one_metre_wide():
    keys = {"deck": "concrete", "deck_thickness": 100, "pitch": 1800, "stability": "fixed"}
    deck = stanchion.check({"platform": PLATFORM | keys}).members[0]
    q = 1.2 * 15 + 1.1 * 2.5 * 0.981
    assert deck.forces == approx(dict.fromkeys(deck.forces, 0) | {"M_major": q * 1.8**2 / 8, "Q_major": q * 0.9})


@pytest.mark.parametrize(
    "design",
    [
        {"beam": [BEAM | {"dead_load": 25}, BEAM | {"mark": "B2", "restraint": "ends", "restraint_spacing": 2000}]},
        {"platform": PLATFORM | {"deck": "concrete", "bays": [8000], "live_load": 2, "casting": "propped"}},
    ],
)
def test_every_requirement_is_on_a_km_sheet(design, tmp_path):
    result = stanchion.build(design, tmp_path / "out")
    texts = (each for path in sorted(tmp_path.glob("out/km/*.dxf")) for each in ezdxf.readfile(path).modelspace())
    printed = "".join("".join(each.dxf.text for each in texts if each.dxftype() == "TEXT").split())
    needs = {need for member in result.members for need in member.requirements}
    assert len(needs) > 5
    assert [need for need in needs if "".join(need.split()) not in printed] == []


def test_the_places_and_the_bearing_of_point_loads_are_required():
    sized = beam_of(point_loads=[{"at": 1700, "live": 50}], load_width=240)
    words = " ".join(each.say("en") for each in sized.requirements)
    assert "60 kN at 1700 mm" in words and "at least 240 mm" in words and "The left support is" in words


def test_a_one_sided_load_is_named_by_the_columns_own_side():
    sized = size_platform(Project(language="en"), Platform.model_validate(PLATFORM | {"spans": [6000, 9000, 6000]}))
    inner = [column for column in sized.columns if all(column.kind.spans)]
    assert any(place.turn for column in inner for place in column.asked.at)
    for column in inner:
        N = {each.name: each.N for each in column.asked.combinations}
        on_III, on_I = column.asked.cap.reactions
        assert (N["live load on side I"] > N["live load on side III"]) == (on_I > on_III)
