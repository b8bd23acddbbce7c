"""Forces balance, and a load gives one result however it is written."""

import random

import numpy as np
import pytest
from pytest import approx

import stanchion
from stanchion.calc.codes.strut import AXES
from stanchion.calc.sections.section import welded_i
from stanchion.calc.structures.column.analysis import ColumnAnalysis
from tests.support.columns import column_of
from tests.support.runs import design_of

L = 5000
SECTION = welded_i(400, 300, 8, 12)
ENDS = ("pinned-pinned", "fixed-pinned", "fixed-free", "fixed-fixed", "fixed-sliding", "pinned-fixed", "pinned-sliding")
STEELS = {"SP16": "С255", "SNiP": "С255", "EN1993": "S355"}


def statics(**keys):
    return ColumnAnalysis(column_of(**{"height": L, "N": 50} | keys).scheme, SECTION).sample


def end_forces(found, axis):
    """The moments at the base and the top in kN·m, and the shear at the base in kN."""
    base, top = found.on_foundation, found.top
    forces = (getattr(base, f"M_{axis}") / 1e6, getattr(top, f"M_{axis}") / 1e6, getattr(base, f"Q_{axis}") / 1e3)
    return tuple(float(np.ravel(force)[0]) for force in forces)


@pytest.mark.parametrize("axis", AXES)
@pytest.mark.parametrize(
    ("ends", "top", "shear", "expected"),
    [
        ("fixed-free", 40, 12, (100, 40, 12)),
        ("fixed-free", 0, 12, (60, 0, 12)),
        ("fixed-free", 40, 0, (40, 40, 0)),
        ("fixed-free", 40, -12, (-20, 40, -12)),
        ("fixed-sliding", 0, 12, (30, -30, 12)),
        ("fixed-sliding", 40, 12, (100, 40, 12)),
        ("fixed-sliding", 40, 0, (40, 40, 0)),
        ("pinned-sliding", 0, 12, (0, -60, 12)),
        ("pinned-sliding", 40, 0, (0, 40, -8)),
        ("pinned-sliding", -10, 12, (0, -60, 12)),
        ("fixed-pinned", 40, 0, (-20, 40, -12)),
        ("fixed-pinned", 0, 12, (60, 0, 12)),
        ("fixed-pinned", 40, 12, (100, 40, 12)),
        ("fixed-fixed", 40, 0, (-20, 40, -12)),
        ("fixed-fixed", 0, 12, (30, -30, 12)),
        ("pinned-fixed", 0, 12, (0, -60, 12)),
        ("pinned-pinned", 40, 0, (0, 40, -8)),
        ("pinned-pinned", 40, -8, (0, 40, -8)),
    ],
)
def test_statics_gives_the_end_moments_that_are_left_out(axis, ends, top, shear, expected):
    found = statics(ends=ends, **{f"M_{axis}_top": top, f"Q_{axis}": shear})
    assert end_forces(found, axis) == approx(expected, abs=1e-6)


def test_a_given_base_moment_stands():
    assert end_forces(statics(ends="fixed-free", M_major=25, Q_major=12), "major") == approx((25, 0, 12))
    assert end_forces(statics(ends="fixed-free", M_major_base=25, Q_major=12), "major") == approx((25, 0, 12))
    assert end_forces(statics(ends="fixed-sliding", M_major_base=25, Q_major=12), "major") == approx((25, -35, 12))


@pytest.mark.parametrize(("ends", "base"), [("fixed-pinned", 40), ("pinned-pinned", 0)])
def test_a_moment_that_ends_at_a_pin_brings_its_shear(ends, base):
    assert end_forces(statics(ends=ends, M_major=40), "major") == approx((base, 0, 8))


def test_a_moment_in_loads_enters_the_shaft_under_a_fixed_top():
    found = statics(ends="fixed-fixed", loads=[{"level": L, "M_minor": 40}])
    assert end_forces(found, "minor") == approx((-20, 40, -12))


def test_a_moment_on_a_sliding_top_never_cancels_a_push():
    at_top = statics(ends="pinned-sliding", loads=[{"level": L, "M_major": 50, "H_major": 10}])
    assert end_forces(at_top, "major") == approx((0, -50, 10))
    spread = statics(ends="pinned-sliding", w_major=4, loads=[{"level": L, "M_major": 30}])
    assert end_forces(spread, "major")[1] == approx(-(4 * 5**2 / 2 + 30))


def test_a_sliding_top_takes_the_base_moment_reversed():
    assert end_forces(statics(ends="fixed-sliding", M_minor_base=25), "minor") == approx((25, -25, 10))


def test_a_shear_beside_its_own_load_adds_no_moment_under_a_held_top():
    assert end_forces(statics(ends="fixed-pinned", w_major=4, Q_major=12.5), "major")[0] == approx(4 * 5**2 / 8)


@pytest.mark.parametrize("code", STEELS)
@pytest.mark.parametrize(
    ("ends", "repeated", "stiffness"),
    [
        ("fixed-free", {"M_major_base": 60}, 3),
        ("pinned-sliding", {"M_major_top": -60}, 3),
        ("pinned-sliding", {"M_major_top": -60, "Q_major": 0}, 3),
        ("fixed-sliding", {"M_major_top": -30}, 12),
        ("fixed-sliding", {"M_major_top": -30, "M_major_base": 30}, 12),
    ],
)
def test_a_moment_that_repeats_the_shear_changes_nothing(code, ends, repeated, stiffness):
    keys = {"code": code, "steel": STEELS[code], "ends": ends, "N": 900, "Q_major": 12}
    plain, again = statics(**keys), statics(**keys | repeated)
    assert (again.base.M_major, again.top.M_major) == (approx(plain.base.M_major), approx(plain.top.M_major))
    E = 210_000 if code == "EN1993" else 206_000
    assert again.rules[0].demand.value == approx(12e3 * L**3 / (stiffness * E * SECTION.Ix))


@pytest.mark.parametrize("key", ["M_major", "M_major_base"])
def test_a_base_moment_in_a_load_case_gets_the_tilt(key):
    cases = [{"kind": "permanent", "N": 200}, {"kind": "short", key: 20}]
    found = statics(code="EN1993", steel="S355", ends="fixed-free", N=None, cases=cases)
    assert found.base.M_major.max() == approx(1.5 * 20e6 + 1.35 * 200e3 * L * 2 / 5**0.5 / 200)


def test_a_rail_under_an_overhang_takes_the_force_of_the_lever():
    held = {"ends": "pinned-free", "ends_minor": "pinned-pinned", "supports": [{"level": 4000, "plane": "major"}]}
    found = statics(Q_major=12, **held)
    assert found.shaft.M_major == approx(12e6)
    assert found.major.reactions[0, ::2].max() == approx(12e3 * L / 4000)


@pytest.mark.parametrize("seed", range(60))
def test_reactions_balance_the_loads(seed):
    chance = random.Random(seed)
    axis, ends, factor = chance.choice(AXES), chance.choice(ENDS), chance.choice((1, 1.1))
    supports = [
        {"level": chance.randrange(500, 4600, 250), "plane": axis} | chance.choice(({}, {"stiffness": 800}))
        for _ in range(chance.randrange(3))
    ]
    loads = [
        {"level": chance.randrange(250, 5000, 250), "N": chance.uniform(0, 80)}
        | {f"H_{axis}": chance.uniform(-20, 20), f"M_{axis}": chance.uniform(-30, 30)}
        for _ in range(chance.randrange(4))
    ]
    w, weight = chance.uniform(-4, 4), chance.uniform(0, 2)
    keys = {f"w_{axis}": w, "w_axial": weight}
    # The keys are loads, and not the shaft's own end forces, where the top is free to move that way.
    shear = chance.uniform(-20, 20) * (ends.endswith(("free", "sliding")))
    moment = chance.uniform(-30, 30) * (ends.endswith(("free", "pinned")))
    keys |= {f"Q_{axis}": shear, f"M_{axis}_top": moment}
    found = statics(ends=ends, supports=supports, loads=loads, gamma_n=factor, **keys)

    levels, M, Q = found.diagrams.levels, *(getattr(found.diagrams.forces, f"{kind}_{axis}")[0] for kind in "MQ")
    held = sorted({each["level"] for each in supports})
    steps = [Q[levels == z] for z in held]
    pushes = [factor * 1e3 * sum(each[f"H_{axis}"] for each in loads if each["level"] == z) for z in held]
    reactions = {z: above - below + push for z, (below, above), push in zip(held, steps, pushes, strict=True)}
    reactions |= {0: Q[0], L: factor * shear * 1e3 - Q[-1]}
    pushed = factor * (w * L + 1e3 * (shear + sum(each[f"H_{axis}"] for each in loads)))
    assert sum(reactions.values()) == approx(pushed, abs=1)
    turned = (
        w * L**2 / 2 + shear * 1e3 * L + sum(1e3 * x[f"H_{axis}"] * x["level"] + 1e6 * x[f"M_{axis}"] for x in loads)
    )
    at_top = factor * moment * 1e6 - M[-1]
    resisted = sum(force * z for z, force in reactions.items()) + M[0] + at_top
    assert resisted == approx(factor * (turned + moment * 1e6), abs=2e4)  # a peak may stand in for a node's moment
    assert getattr(found.on_foundation, f"M_{axis}") == approx(M[0], abs=1)
    assert found.base.N == approx(factor * (50e3 + weight * L + 1e3 * sum(each["N"] for each in loads)))
    nodes, printed = np.unique(levels), found.plane(axis).reactions[0, ::2]
    assert [printed[nodes == z][0] for z in reactions] == approx(np.abs(list(reactions.values())), abs=1)


def result_of(code, **keys):
    column = {"height": L, "steel": STEELS[code], "N": 300, "cap": {"type": "plate"}, "section": {"type": "rolled-i"}}
    (member,) = stanchion.check(design_of(column | keys, code=code)).members
    return member


def ratios(member, piece=""):
    return {check.id: check.ratio for check in member.checks if check.ratio and check.id.startswith(piece)}


@pytest.mark.parametrize("seed", range(12))
def test_a_load_gives_one_result_in_each_of_its_spellings(seed):
    chance = random.Random(seed)
    code, axis = chance.choice(tuple(STEELS)), chance.choice(AXES)
    ends = ("fixed-free", "fixed-pinned", "fixed-sliding", "pinned-pinned", "fixed-fixed", "pinned-sliding")[seed % 6]
    shear = chance.randint(2, 8) * ends.endswith(("free", "sliding"))
    moment = chance.randint(5, 25)
    as_keys = {"N": 300, f"M_{axis}_top": moment, f"Q_{axis}": shear}
    at_top = {"level": L, "N": 100, f"M_{axis}": moment, f"H_{axis}": shear}
    spellings = [
        {"N": 200, "loads": [at_top]},
        {"N": None, "combinations": [as_keys]},
        {"N": None, "combinations": [{"N": 200, "loads": [at_top]}]},
        {key: value / 1.25 for key, value in as_keys.items()} | {"gamma_n": 1.25},
    ]
    first = result_of(code, ends=ends, **as_keys)
    assert first.ok
    for other in (result_of(code, ends=ends, **keys) for keys in spellings):
        assert (other.designation, other.requirements) == (first.designation, first.requirements)
        assert other.forces == approx(first.forces)
        assert ratios(other) == approx(ratios(first))
    # A case that may also be absent or lighter adds combinations, but none worse for the shaft.
    case = result_of(code, ends=ends, N=None, cases=[as_keys | {"kind": "long", "gamma_f": 1.0}])
    assert ratios(case, "shaft") == approx(ratios(first, "shaft"))
    assert case.forces == approx(first.forces)


@pytest.mark.parametrize("code", STEELS)
@pytest.mark.parametrize(("face", "axis"), [("+x", "major"), ("-y", "minor")])
@pytest.mark.parametrize("ends", ["fixed-free", "pinned-pinned"])
def test_a_force_on_a_fitting_acts_as_it_does_in_loads(code, face, axis, ends):
    keys = {"code": code, "steel": STEELS[code], "ends": ends}
    fitted = statics(fittings=[{"type": "gusset", "level": 4000, "face": face, "H": 15}], **keys)
    listed = statics(loads=[{"level": 4000, f"H_{axis}": 15}], **keys)
    assert fitted.greatest_forces == approx(listed.greatest_forces)
    assert np.abs(end_forces(fitted, axis)) == approx(np.abs(end_forces(listed, axis)))
    assert [(rule.id, float(rule.ratios()[0])) for rule in fitted.rules] == [
        (f"shaft.sway.{axis}", approx(float(listed.rules[0].ratios()[0])))
    ]


def test_a_seat_keeps_the_sign_of_its_moment_and_never_relieves():
    seat = [{"type": "seat", "level": 4000, "face": "-x", "N": 100}]
    assert statics(ends="fixed-free", fittings=seat).on_foundation.M_major.max() < -100e3 * 200
    assert statics(ends="fixed-free", fittings=seat, Q_major=20).on_foundation.M_major == approx(20e3 * L)


def test_a_fitting_sways_a_cantilever_by_the_beam_formula():
    found = statics(ends="fixed-free", fittings=[{"type": "gusset", "level": 4000, "H": 15}])
    assert found.rules[0].demand.value == approx(15e3 * 4000**2 * (3 * L - 4000) / (6 * 206_000 * SECTION.Ix))


def test_a_single_beam_on_a_seat_sways_a_cantilever():
    found = statics(ends="fixed-free", cap={"type": "side", "reactions": [0, 50]})
    moment = float(found.on_foundation.M_major[0])
    assert moment > 50e3 * 200
    assert found.rules[0].demand.value == approx(moment * L**2 / (2 * 206_000 * SECTION.Ix))


def test_under_the_eurocode_uplift_meets_nine_tenths_of_the_weight():
    cases = [{"kind": "permanent", "N": 200}, {"kind": "short", "N": -150}]
    found = statics(code="EN1993", steel="S355", N=None, cases=cases)
    assert found.base.N.min() == approx((0.9 * 200 - 1.5 * 150) * 1e3)
    assert found.base.combinations[found.base.N.argmin()].startswith("EQU")
    pressed = statics(code="EN1993", steel="S355", N=None, cases=[cases[0], {"kind": "short", "N": 150}])
    assert pressed.base.N.min() == approx(200e3)
