import numpy as np
import pytest
from pytest import approx

from stanchion.calc.core.formula import given
from stanchion.calc.joints.fittings.wall import Footprint, Wall
from stanchion.calc.sections.catalogue import find
from stanchion.calc.structures.column.problems import column_problems
from stanchion.calc.structures.column.sizing import size_column
from tests.support.columns import by_id, column_of, value_in
from tests.support.joints import BOOK_SHAFT, failing, loaded

SHAFT = {"h": 380, "b": 360, "tw": 10, "tf": 25}
BRACE = {"type": "gusset", "level": 3000, "N": 120, "H": 160, "holes": [[90, 0], [154, -48]]}


def sized(*fittings, section=SHAFT, N=1000, **keys):
    asked = column_of(N=N, section=section, fittings=fittings, cap={"type": "plate"}, **keys)
    assert column_problems(*asked) == []
    return size_column(*asked)


def test_a_bracket_adds_its_load_and_its_moment_to_a_cantilever():
    bracket = {"type": "bracket", "level": 3000, "N": 200, "arm": 310}
    _, statics = loaded(BOOK_SHAFT, N=1000, ends="fixed-free", fittings=[bracket])
    assert np.max(statics.base.N) == approx(1200e3)
    assert np.max(np.abs(statics.on_foundation.M_major)) == approx(200e3 * (190 + 310))
    assert np.max(statics.top.N) == approx(1000e3)


def test_the_shaft_takes_a_beams_pull_and_its_uplift_at_their_bolts():
    seat = {"type": "seat", "level": 3000, "H": 50, "beam_depth": 600}
    _, statics = loaded(BOOK_SHAFT, N=1000, ends="fixed-free", fittings=[seat])
    assert np.max(np.abs(statics.on_foundation.M_major)) == approx(50e3 * 3300)
    column = sized({"type": "bracket", "level": 3000, "N": -60}, ends="fixed-free", N=300)
    at_bolts = 60e3 * (190 + column.fittings.placed[0].part.bolt_arm)
    assert at_bolts <= np.max(np.abs(column.statics.on_foundation.M_major)) <= 1.1 * at_bolts


def test_a_seats_bolts_pull_on_the_web_and_its_welds():
    column = sized({"type": "seat", "level": 7000, "N": 50, "H": 200, "bolt_rows": 2, "bolt_gauge": 90})
    length = 80 + 2 * (40 + 25)
    assert by_id(column, "fittings.1.web_at_bolts").demand.value == approx(200e3 / (10 * length))
    assert value_in(by_id(column, "fittings.1.bolted_weld.metal"), "q") == approx(200e3 / (2 * length))


def test_a_pull_on_a_shelf_turns_the_ribs_under_it():
    # A force at the edge of a rectangle is four times its mean stress there.
    column = sized({"type": "bracket", "level": 7000, "H": 40, "rib_height": 215})
    assert by_id(column, "fittings.1.web_pull").demand.value == approx(4 * 40e3 / (10 * 200))


def test_uplift_bends_a_shelf_between_its_ribs():
    sizes = {"rib_spacing": 310, "rib_thickness": 10, "seat_thickness": 20, "bolt": 20, "bolt_gauge": 60}
    column = sized({"type": "bracket", "level": 7000, "N": -60, **sizes})
    length = column.fittings.placed[0].part.length
    assert by_id(column, "fittings.1.shelf_bending").demand.value == approx(30e3 * 120 / (length * 20**2 / 6))


def test_a_tall_pair_of_ribs_bends_a_flange_as_two_cantilevers():
    stem, statics = loaded(BOOK_SHAFT, N=0.1)
    none, height = given("H", 0.0, "N"), 1e6
    patch = Footprint(200.0, given("h", height, "mm"), none, none, given("M", 1e12, "Nmm"))
    (bending,) = (rule for rule in Wall(stem, "+x", statics.top).rules("f", patch) if rule.id == "f.wall_bending")
    assert bending.demand.value == approx(4e12 / height**2 / 2 * (95 - 0.8 * stem.root), rel=1e-3)


def test_a_thin_web_buckles_under_a_braces_push_before_it_yields():
    brace = {"type": "gusset", "level": 7000, "H": 350, "height": 300}
    slender = {"section": {"h": 470, "b": 300, "tw": 6, "tf": 10}, "N": 300}
    slender["supports"] = [{"level": 7000, "plane": "major"}]
    column = sized(brace, **slender)
    squash, critical = (300 + 20 * (1 + 50**0.5)) * 6 * 240, 0.9 * 6 * 206_000 * 6**3 / 450
    assert by_id(column, "fittings.1.web_pull").ok
    assert by_id(column, "fittings.1.web_buckling").ratio == approx(350e3 / (0.5 * (squash * critical) ** 0.5))
    pinched = sized(brace, brace | {"face": "-x", "H": 1}, **slender)
    assert value_in(by_id(pinched, "fittings.1.web_buckling"), "F_cr") == approx(critical * 3.5 / 6)


def test_a_web_takes_both_the_push_of_one_beam_and_the_pull_of_the_other():
    seat = {"type": "seat", "level": 7000, "N": 50, "H": 10, "face": "+y", "bolt_rows": 2, "bolt_gauge": 100}
    seat["bolt_pitch"] = 80
    like, unlike = (sized(seat, seat | {"face": "-y", "H": H}) for H in (10, -10))
    assert by_id(like, "fittings.1.wall_at_bolts").demand.value == approx(10e3 / 4 * 115 / 80)
    assert by_id(unlike, "fittings.1.wall_at_bolts").demand.value == approx(20e3 / 4 * 115 / 80)


def test_a_brace_through_the_axis_brings_no_moment():
    holes = [[90, -280], [150, -340]]
    _, statics = loaded(BOOK_SHAFT, N=1000, ends="fixed-free", fittings=[BRACE | {"N": 100, "H": 100, "holes": holes}])
    assert np.max(np.abs(statics.on_foundation.M_major)) == approx(100e3 * 3000)


def test_a_gussets_bolts_share_the_braces_force():
    column = sized(BRACE)
    assert column.ok
    assert by_id(column, "fittings.1.bolts.shear").demand.value == approx(200e3 / 2)
    assert value_in(by_id(column, "fittings.1.gusset_bending"), "M") == approx(120e3 * 122 - 160e3 * 24)


def test_the_end_bolts_of_a_long_group_take_more():
    holes = [[60, up] for up in range(-350, 351, 100)]
    column = sized({"type": "gusset", "level": 3000, "N": 400, "bolt": 20, "holes": holes})
    assert by_id(column, "fittings.1.bolts.shear").demand.value == approx(400e3 / 8 / (1 - (700 - 300) / 4000))


def test_a_gusset_on_a_thin_web_gets_stiffeners():
    on_web = BRACE | {"face": "+y", "level": 7000}
    assert sized(on_web).resolved.fittings[0].stiffened
    assert "fittings.1.wall_bending" in failing(sized(on_web | {"stiffened": False, "height": 220}))


def test_holes_in_one_flange_shift_the_centroid():
    column = sized({"type": "holes", "level": 3000, "holes": [[-100, 0], [100, 0]], "diameter": 40})
    lost, arm = 2 * 40 * 25, 177.5
    area = 21_300 - lost
    shift = lost * arm / area
    inertia = BOOK_SHAFT.Ix - lost * (arm**2 + 25**2 / 12) - area * shift**2
    assert by_id(column, "fittings.1.net_section").demand.value == approx(
        1e6 / area + 1e6 * shift * (190 + shift) / inertia
    )


def test_groups_at_one_level_weaken_one_section():
    group = {"type": "holes", "level": 3000, "holes": [[-100, 0], [100, 0]]}
    column = sized(group, group | {"face": "-x", "level": 3040})
    assert by_id(column, "fittings.1.net_section").values["area"] == 21_300 - 4 * 23 * 25


@pytest.mark.parametrize(("holes", "link"), [([[20, 0]], "root"), ([[160, 0]], "edge"), ([[90, 0], [90, 40]], "pitch")])
def test_a_hole_that_cannot_be_made_fails(holes, link):
    assert failing(sized({"type": "holes", "level": 3000, "holes": holes})) == {f"fittings.1.holes_{link}"}


def test_fittings_in_each_others_way_fail_and_those_on_other_faces_do_not():
    seat = {"type": "seat", "level": 3000, "N": 100}
    assert "fittings.2.clear" in failing(sized(seat, seat | {"level": 3100}))
    assert "fittings.1.clear" in failing(sized(seat | {"level": 100}))
    assert sized(*(seat | {"face": face} for face in ("+x", "-x", "+y", "-y"))).ok


def test_seats_on_both_sides_shear_the_web_together():
    seat = {"type": "seat", "level": 3000, "N": 100, "face": "+y", "seat_height": 200}
    assert by_id(sized(seat, seat | {"face": "-y"}), "fittings.1.wall_shear").demand.value == approx(
        200e3 / (2 * 10 * 200)
    )


def test_a_box_face_resists_as_its_best_yield_lines():
    box = find("GOST 30245-2003", "200x200x8")
    stem, statics = loaded(box, N=0.1)
    none = given("M", 0.0, "Nmm")
    patch = Footprint(80.0, given("h", 300.0, "mm"), none, given("H", 1e5, "N"), none)
    (bending,) = (rule for rule in Wall(stem, "+x", statics.top).rules("f", patch) if rule.id == "f.wall_bending")
    # The patch sinks by 1; hinges fan out to the corners, and a distance `beyond` above and below it.
    beyond, side = np.linspace(10, 400, 2000), (200 - 80) / 2
    work = 240 * 8**2 / 4 * (4 * (300 + 2 * beyond) / side + 4 * 200 / beyond)
    assert 1e5 / bending.ratios().item() == approx(work.min(), rel=1e-3)


def test_a_web_that_cannot_spare_a_lifting_hole_gets_a_lug():
    column = sized(N=5000, height=2500, mu_major=0.3, mu_minor=0.3, strength={"Ry": 240}, lifting_hole=60)
    assert column.ok and column.fittings.holes == () and column.fittings.placed[0].resolved.face == "-x"


def test_a_lifting_hole_leaves_a_hollow_shaft_sealed():
    assert sized(lifting_hole=40).fittings.holes[0].diameter == 40
    box = sized(section={"type": "box"}, N=300, lifting_hole=40)
    assert box.ok and box.fittings.holes == () and box.fittings.placed[0].part


@pytest.mark.parametrize(
    ("shape", "fitting", "key"),
    [
        ("box", {"type": "seat", "N": 10}, "type"),
        ("welded-i", {"type": "seat"}, "N"),
        ("welded-i", {"type": "seat", "N": 10, "level": 9000}, "level"),
        ("welded-i", {"type": "seat", "N": 10, "arm": 100}, "arm"),
        ("welded-i", {"type": "holes"}, "holes"),
        ("welded-i", {"type": "holes", "holes": [[100, 5000]]}, "holes"),
        ("pipe", {"type": "holes", "holes": [[30, 0]]}, "holes"),
        ("welded-i", BRACE | {"outstand": 120}, "holes"),
        ("welded-i", BRACE | {"stiffened": True}, "stiffened"),
    ],
)
def test_bad_input_names_its_key(shape, fitting, key):
    asked = column_of(section={"type": shape}, fittings=[{"level": 3000} | fitting])
    assert [problem.key for problem in column_problems(*asked)] == [("fittings", 0, key)]


def test_stiffeners_that_a_load_behind_calls_for_cannot_be_forbidden():
    asked = column_of(fittings=[BRACE | {"face": "+y", "stiffened": False}, BRACE | {"face": "-y"}])
    assert [problem.key for problem in column_problems(*asked)] == [("fittings", 0, "stiffened")]


EN = {"code": "EN1993", "steel": "S275"}
ONE_ROW = 1.5 * 430 * 20 * 10 / 1.25


@pytest.mark.parametrize(
    ("N", "H", "holes", "resistance"),
    [
        (0, 100, [[90, -80], [90, 0], [90, 80]], ONE_ROW),
        (100, 0, [[90, 0], [170, 0]], ONE_ROW),
        (60, 80, [[90, -40], [150, 40]], ONE_ROW),
        (0, 100, [[90, -80], [120, 0], [90, 80]], ONE_ROW),
        (60, 80, [[90, -80], [90, 0], [90, 80]], ONE_ROW / 0.8),
        (0, 100, [[90, 0], [170, 0]], 2.5 * (80 / 66 - 0.25) / 1.5 * ONE_ROW),
        (0, 100, [[90, -40], [90, 40], [170, -40], [170, 40]], 2.5 * (80 / 66 - 0.25) / 1.5 * ONE_ROW),
    ],
)
def test_a_single_row_of_bolts_bears_less_whichever_way_the_force_points(N, H, holes, resistance):
    sizes = {"bolt": 20, "thickness": 10, "outstand": 260, "height": 340}
    column = sized({"type": "gusset", "level": 3000, "N": N, "H": H, "holes": holes, **sizes}, **EN)
    assert by_id(column, "fittings.1.bolts.bearing").capacity.value == approx(resistance)


def test_one_pair_of_bolts_above_a_seat_is_a_single_row_through_a_pack():
    seat = {"type": "seat", "level": 3000, "N": -50, "bolt": 20, "bolt_rows": 1}
    bearing = by_id(sized(seat, **EN), "fittings.1.bolts.bearing")
    assert (bearing.demand.value, bearing.capacity.value) == approx((1.1 * 25e3, 2.5 * ONE_ROW))


def face_bending(section, **keys):
    """Under a pull of 50 kN on a plate of 10 by 240 mm."""
    stem, statics = loaded(section, **keys)
    none = given("M", 0.0, "Nmm")
    patch = Footprint(10.0, given("h", 240.0, "mm"), none, given("H", 5e4, "N"), none)
    (bending,) = (rule for rule in Wall(stem, "+x", statics.top).rules("f", patch) if rule.id == "f.wall_bending")
    return bending.record()


@pytest.mark.parametrize(
    ("code", "steel", "Ry"), [("EN1993", "S275", 275), ("SP16", "С255", 240), ("SNiP", "С255", 240)]
)
@pytest.mark.parametrize(("n", "left"), [(0.75, 1.3 * 0.25), (-0.6, 0.8)])
def test_the_shafts_own_stress_weakens_the_face_of_a_box(code, steel, Ry, n, left):
    box = find("GOST 30245-2003", "160x160x6")
    bending = face_bending(box, code=code, steel=steel, N=None, combinations=[{"N": n * Ry * box.A / 1e3}])
    free = 1 - 10 / 160
    assert 5e4 / bending.ratio == approx(left * Ry * 6**2 * (2 * 240 / 160 + 4 * free**0.5) / free)


@pytest.mark.parametrize(
    ("code", "steel", "strength"),
    [("EN1993", "S355", 355), ("EN1993", "S420", 0.9 * 420), ("SP16", "С390", 0.9 * 380), ("SP16", "С590", 0.8 * 575)],
)
def test_the_face_of_a_pipe_of_strong_steel_counts_for_less(code, steel, strength):
    bending = face_bending(find("GOST 10704-91", "219x8"), code=code, steel=steel, N=0.1)
    assert 5e4 / bending.ratio == approx(5 * strength * 8**2 * (1 + 0.25 * 240 / 219), rel=1e-3)


WELDED_TO_THE_FACE = [
    {"fittings": [{"type": "gusset", "level": 2000, "H": 10}]},
    {"fittings": [{"type": "bracket", "level": 2000, "N": 20, "face": "-y"}]},
    {"cap": {"type": "side"}},
    {"lifting_hole": 30},
]


def hollow_column(section, **keys):
    asked = column_of(**{"height": 4000, "N": 150, "cap": {"type": "plate"}, "section": section} | keys)
    return size_column(*asked)


@pytest.mark.parametrize("keys", WELDED_TO_THE_FACE)
@pytest.mark.parametrize(("shape", "name"), [("pipe", "325x6"), ("box", "180x180x5"), ("box", "200x80x6")])
def test_a_joint_on_a_tube_beyond_the_range_of_its_formulas_is_not_checked(shape, name, keys):
    column = hollow_column({"type": shape, "name": name}, **keys)
    (bending,) = (check for check in column.checks if check.id.endswith("wall_bending"))
    assert bending.status == by_id(column, "shaft.joint_range").status == "not_checked"


@pytest.mark.parametrize("keys", WELDED_TO_THE_FACE)
def test_sizing_moves_to_a_pipe_within_the_range(keys):
    plain, column = (hollow_column({"type": "pipe"}, height=8000, N=400, **own) for own in ({}, keys))
    assert plain.shaft.section.h > 50 * plain.shaft.section.tf
    assert column.ok and column.shaft.section.h <= 50 * column.shaft.section.tf


def test_a_compressed_wall_of_class_3_is_beyond_the_range():
    pipe = {"type": "pipe", "name": "273x7"}  # D/t is 39, and 70·235/440 is 37.4
    assert failing(hollow_column(pipe, steel="С440", **WELDED_TO_THE_FACE[0])) == {"shaft.joint_class"}
    assert hollow_column(pipe, steel="С440", lifting_hole=30).ok


def test_a_slender_face_of_a_box_draws_a_warning():
    column = hollow_column({"type": "box", "name": "200x200x6"}, **WELDED_TO_THE_FACE[0])
    assert column.ok and by_id(column, "fittings.1.wall_slenderness").status == "warning"
