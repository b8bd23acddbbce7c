"""Two-branch columns. Expected figures are the code's formulas, worked out here on the tabulated sections."""

import math
import re

import numpy as np
import pytest

from stanchion.calc.codes.known import code_of
from stanchion.calc.core.formula import given
from stanchion.calc.design.project import Project
from stanchion.calc.structures.column.problems import column_problems
from stanchion.specs.formulas.plain import plain
from stanchion.specs.formulas.steps import Explainer
from tests.support.branches import COLUMNS, sized_named, sized_of
from tests.support.columns import by_id, column_of, value_in
from tests.support.formulas import evaluated, result_value

STEEL = {"Ry": 240, "Run": 370}
ROOT = math.sqrt(240 / 206_000)
CHANNELS = {"type": "battened", "name": "30П", "spacing": 300, "panels": 7, "pitch": 1000}
CHANNELS |= {"batten_depth": 200, "batten_thickness": 10, "batten_leg": 8}
LACED = {"type": "laced", "branch": "rolled-i", "name": "30К1", "spacing": 1000, "panels": 10, "pitch": 950}
LACED |= {"standard": "GOST R 57837-2017", "angle": "75x6", "struts": False, "gussets": False}


def phi(lambda_bar, beta):
    delta = 9.87 * (0.96 + beta * lambda_bar) + lambda_bar**2
    return 0.5 * (delta - math.sqrt(delta**2 - 39.48 * lambda_bar**2)) / lambda_bar**2


def near(value):
    return pytest.approx(value, rel=6e-3)


def demand(sized, check_id):
    return by_id(sized, check_id).demand.value


@pytest.fixture(scope="module")
def battened():
    return sized_of(N=1200, height=8000, strength=STEEL, section=CHANNELS)


@pytest.fixture(scope="module")
def laced():
    return sized_of(**COLUMNS["laced"] | {"strength": STEEL, "section": LACED})


def test_a_battened_column_by_hand(battened):
    """Channel 30П: A 40.5 cm², ix 12.0 cm, Iy 393 cm⁴."""
    lambda_y, lambda_b = 8000 / math.sqrt(393e4 / 4050 + 150**2), 800 / math.sqrt(393e4 / 4050)
    n = 393e4 * 300 / (10 * 200**3 / 12 * 1000)
    lambda_ef = math.sqrt(lambda_y**2 + 0.82 * (1 + n) * lambda_b**2)
    free = phi(lambda_ef * ROOT, 0.09)
    assert by_id(battened, "shaft.buckling.minor").values["lambda_ef"] == near(lambda_ef)
    assert by_id(battened, "shaft.buckling.minor").ratio == near(1200e3 / (free * 8100 * 240))
    assert by_id(battened, "shaft.buckling.major").ratio == near(1200e3 / (phi(8000 / 120 * ROOT, 0.14) * 8100 * 240))
    assert by_id(battened, "shaft.branch.slenderness").ratio == near(lambda_b * ROOT / 1.4)
    on_plane = 7.15e-6 * (2330 - 206_000 / 240) * 1200e3 / free / 2
    moment, shear = on_plane * 1000 / 2, on_plane * 1000 / 300
    assert demand(battened, "shaft.batten.bending") == near(6 * moment / (10 * 200**2))
    assert demand(battened, "shaft.batten.weld.metal") == near(math.hypot(6 * moment / 190**2, shear / 190) / 7.2)


def test_a_channels_walls_have_their_own_limits(battened):
    lambda_bar = 8000 / 120 * ROOT
    assert by_id(battened, "shaft.web").ratio == near((300 - 2 * 23) / 6.5 * ROOT / (1 + 0.2 * lambda_bar))
    assert by_id(battened, "shaft.flange").ratio == near((100 - 6.5 - 12) / 11 * ROOT / (0.43 + 0.08 * lambda_bar))


def test_a_stocky_channel_counts_only_the_working_part_of_its_web():
    sized = sized_of(N=2000, height=3400, strength=STEEL, section={"type": "battened", "name": "40У", "spacing": 300})
    lost = (400 - 2 * 28.5 - 8 * 1.2 / ROOT) * 8
    assert value_in(by_id(sized, "shaft.buckling.major"), "A_ef") == near(2 * (6150 - lost))
    assert demand(sized, "shaft.branch.buckling.minor") == near(1000e3 * 6150 / (6150 - lost))


def test_a_laced_column_by_hand(laced):
    """I 30К1: A 110.8 cm², Iy 6241 cm⁴. Angle 75×6: A 8.78 cm², least radius 1.48 cm, z0 2.06 cm."""
    A, Iy, d = 2 * 11080, 2 * (6241e4 + 11080 * 500**2), math.hypot(1000, 950)
    lambda_ef = math.sqrt(7700**2 * A / Iy + 10 * d**3 / (1000**2 * 950) * A / (2 * 878))
    assert by_id(laced, "shaft.buckling.minor").values["lambda_ef"] == near(lambda_ef)
    assert by_id(laced, "shaft.in_plane").values["m_ef"] == near(450e6 / 1900e3 * A * 500 / Iy)
    assert demand(laced, "shaft.branch.buckling.minor") == near(1900e3 / 2 + 450e6 / 1000)
    assert by_id(laced, "shaft.branch.buckling.minor").values["lambda"] == near(1900 / math.sqrt(6241e4 / 11080))
    force = 60e3 / 2 * d / 1000 + 1900e3 / A * 878 * (950 / d) ** 2
    diagonal = by_id(laced, "shaft.diagonal.buckling")
    assert diagonal.ratio == near(force / (phi(0.9 * d / 14.8 * ROOT, 0.14) * 878 * 240 * 0.75))
    for side, share in (("heel", 54.4 / 75), ("toe", 20.6 / 75)):
        weld = by_id(laced, f"shaft.diagonal.{side}.metal")
        assert value_in(weld, "q") * value_in(weld, "l_w") == near(share * force)


@pytest.mark.parametrize(
    ("lambda_bar", "m", "expected"),
    [(1, 0.5, 0.640), (3, 2, 0.255), (4.5, 20, 0.040), (2.25, 1.125, 0.38725), (6, 3, math.nan), (9, 1, math.nan)],
)
def test_table_d4(lambda_bar, m, expected):
    found = code_of(Project()).built_up.phi_e(np.array(lambda_bar), np.array(m))
    assert found == pytest.approx(expected, nan_ok=True)


def test_snip_takes_stiff_battens_as_rigid_and_holds_a_branch_to_40():
    rules = code_of(Project(code="SNiP")).built_up
    assert rules.battened(given("a", 40.0), given("b", 30.0), given("n", 0.1)).value == pytest.approx(50)
    sized = sized_of("SNiP", N=1200, height=8000, section=CHANNELS)
    assert by_id(sized, "shaft.branch.slenderness").ratio == near(800 / 31.15 / 40)


def test_the_bases_of_two_branches_take_the_couple(laced):
    loads = laced.base.layout.duty.loads
    assert (loads.N.max(), loads.N.min()) == pytest.approx((1400e3, 500e3))
    assert sorted({round(y, -3) for _, y in laced.base.anchorage.places}) == [-1000, 0, 1000]
    assert [each.count for each in laced.base.fasteners if each.kind == "anchor"] == [8]
    assert by_id(laced, "base.stiffness.minor").values["S_ini"] > by_id(laced, "base.stiffness").values["S_ini"]


def test_a_common_base_lies_across_the_branches():
    sized = sized_named("gussets")
    base, corner = sized.base.resolved, max(sized.base.anchorage.places)
    assert base.common
    assert corner == (base.anchor_y, base.anchor_x)
    along, across = sized.base.anchorage.pedestal
    assert across > base.length > base.width < along
    assert f"{along:.0f}×{across:.0f}" in sized.base.requirements[0].say("en")
    assert sized.base.layout.duty.loads.M_major.max() == pytest.approx(120e6)


def test_a_traverse_that_is_welded_at_the_flanges_tips_takes_a_moment():
    column = sized_of(N=3000, height=9000, section={"type": "laced", "branch": "rolled-i"})
    base, branch = column.base.resolved, column.shaft.section.branch
    F, h, leg = 3000e3 / 4, base.traverse_height, base.traverse_leg
    weld = by_id(column, "base.traverse.weld.metal")
    along, across = F / value_in(weld, "l_w"), 6 * F * branch.b / 2 / (h - 10) ** 2
    assert value_in(weld, "q") == pytest.approx(math.hypot(along, across))
    assert by_id(column, "base.traverse.bending").values["moment"] > F * branch.b / 2 / 1e6
    assert column.ok
    assert leg <= 0.9 * branch.tf


def test_the_caps_rib_spans_between_the_webs(laced):
    rib, span = by_id(laced, "cap.rib_bending"), 1000 - 9
    assert value_in(rib, "M") == near(950e3 * (span + 9) / 2 - 950e3 * value_in(rib, "b_p") / 4)
    assert demand(laced, "cap.web_shear") == near(950e3 / (2 * 9 * laced.cap.resolved.rib_height))


def test_wind_across_the_branches_adds_shear_sway_and_lifts_one():
    sized = sized_named("windy")
    sway, pair = by_id(sized, "shaft.sway.minor"), sized.shaft.section
    assert value_in(sway, "f") == near(3 * 7000**4 / (8 * 206_000 * pair.Iy))
    assert sway.values["sway"] > 1.05 * value_in(sway, "f")
    assert value_in(by_id(sized, "shaft.branch.tension"), "N_t") > 1.4 * 3 * 7000**2 / 2 / 800
    assert value_in(by_id(sized, "shaft.branch.in_plane"), "M_y") > 0


@pytest.mark.parametrize("name", COLUMNS)
def test_a_sized_column_given_back_has_the_same_checks(name):
    sized = sized_named(name)
    again = sized_of(**sized.resolved.model_dump(exclude_none=True) | {"N": sized.resolved.N})
    assert sized.ok
    assert {c.id: c.ratio for c in again.checks} == pytest.approx({c.id: c.ratio for c in sized.checks})


@pytest.mark.parametrize("name", COLUMNS)
def test_every_printed_formula_works_out(name):
    for check in sized_named(name).checks:
        assert check.title.say("ru") != check.title.say("en")
        symbols = [term.name for term in check.named_terms()]
        assert len(symbols) == len(set(symbols)), check.id
        working = Explainer("ru", False).working(check.demand, check.capacity, check.status == "pass")
        for step in (step for step in (*working.steps, working.demand, working.capacity) if step.numbers):
            result = result_value(plain(step.result))
            assert evaluated(plain(step.numbers)) == pytest.approx(result, rel=2e-3, abs=1e-6), plain(step.chain)


def test_no_lighter_channel_passes_at_any_spacing():
    assert sized_named("battened").resolved.section.name in ("33У", "33П")
    assert not sized_of(**COLUMNS["battened"] | {"section": {"type": "battened", "name": "30П"}}).ok


def test_what_is_given_is_kept_and_may_fail(battened):
    assert {key: getattr(battened.resolved.section, key) for key in CHANNELS} == CHANNELS
    weak = sized_of(N=1200, height=8000, section=CHANNELS | {"batten_depth": 80})
    assert (weak.resolved.section.batten_depth, by_id(weak, "shaft.batten.weld.fusion").status) == (80, "fail")
    assert any("raise batten_depth" in advice.say("en") for advice in weak.shaft.advice)


def test_a_real_shear_on_battens_bends_the_branches_and_warns():
    sized = sized_of(N=500, M_minor=10, Q_minor=30, height=8000, section=CHANNELS)
    assert by_id(sized, "shaft.batten.real_shear").status == "warning"
    assert value_in(by_id(sized, "shaft.branch.in_plane"), "M_y") == near(30e3 / 2 * 800 / 2)


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ({"section": CHANNELS | {"spacing": 130}}, ("section", "spacing"), "meet at 144 mm .* 244 mm or more"),
        ({"section": {"type": "laced", "branch": "rolled-i", "spacing": 60}}, ("section", "spacing"), "155 mm or more"),
        ({"section": {"type": "battened", "panels": 4}}, ("section", "panels"), "at least 6 .* 6 to 48"),
        ({"section": {"type": "laced", "pitch": 1500}}, ("section", "pitch"), "150 to 1210 mm"),
        ({"section": {"type": "laced", "angle": "64x5"}}, ("section", "angle"), "63x63x5"),
        ({"section": {"type": "battened", "angle": "63x5"}}, ("section", "angle"), "laced"),
        ({"section": {"type": "laced", "branch": "welded-i", "toes": "in"}}, ("section", "toes"), "channel"),
        ({"section": {"spacing": 400}}, ("section", "spacing"), "battened, laced"),
        ({"section": {}, "base": {"common": True}}, ("base", "common"), "battened, laced"),
        ({"height": 1200}, ("height",), "1500 mm or more"),
        ({"code": "EN1993", "steel": "S275"}, ("section", "type"), "SP16"),
        ({"cap": {"type": "side"}}, ("cap", "type"), '"top" or "plate"'),
        ({"fittings": [{"type": "bracket", "level": 3000, "N": 50}]}, ("fittings",), "not designed"),
        ({"lifting_hole": 40}, ("lifting_hole",), "sling"),
        ({"base": {"common": False}}, ("base", "common"), "only under I-sections"),
        ({"base": {"type": "plate"}}, ("base", "type"), "traverses"),
        ({"ends": "fixed-free", "base": {"spring": True}}, ("base", "spring"), "rigid = true"),
    ],
)
def test_bad_input_is_named_with_what_would_do(keys, key, words):
    asked = column_of(**{"section": {"type": "battened"}} | keys)
    (problem,) = column_problems(*asked)
    assert problem.key == key
    assert re.search(words, problem.reason.say("en"))
    assert re.search("[а-я]", problem.reason.say("ru"))


@pytest.mark.parametrize("curve", [None, "a", "b", "c"])
@pytest.mark.parametrize("section", [CHANNELS, LACED], ids=["battened", "laced"])
def test_the_curve_of_the_free_axis_leaves_a_branch_on_its_own(section, curve):
    """Table 7 puts a channel, and an I about its weak axis, on curve c."""
    sized = sized_of(
        N=1300, height=11000 if section is LACED else 8000, strength=STEEL, section=section, curve_minor=curve
    )
    check = by_id(sized, "shaft.branch.buckling.minor")
    assert check.values["phi"] == near(phi(check.values["lambda"] * ROOT, 0.14))
