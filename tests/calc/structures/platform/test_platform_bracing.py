"""The limits, bolts and forces of a platform's braces and struts."""

import math

import pytest
from pytest import approx

from stanchion.calc.design.platform import BraceSection, Platform
from stanchion.calc.design.project import Project
from stanchion.calc.members.brace import Panel
from stanchion.calc.structures.basis import basis_of
from stanchion.calc.structures.platform.bracing import size_brace
from tests.support.beams import PLATFORM, floor_of
from tests.support.columns import by_id, value_in


def brace_of(rise, force=30e3, **keys):
    basis = basis_of(Project(), Platform.model_validate(PLATFORM))
    return size_brace(basis, Panel(6000.0, rise, force, 1e6, 5500.0, 150.0, **keys))


@pytest.mark.parametrize(("keys", "limit"), [({}, 300), ({"limits": "other"}, 400)])
def test_the_limit_of_a_diagonal(keys, limit):
    sized = brace_of(4500.0, **keys)
    radius = math.sqrt(sized.brace.section.Ix / sized.brace.section.A)
    assert by_id(sized, "platform.brace.slenderness_across").ratio == approx(7500 / radius / limit)
    assert sized.ok


@pytest.mark.parametrize("force", [10e3, 300e3])
def test_the_limit_of_a_strut_falls_with_its_load(force):
    sized = brace_of(0.0, force)
    buckling = by_id(sized, "platform.brace.buckling")
    alpha = force / (value_in(buckling, "phi") * sized.brace.section.A * buckling.capacity.value)
    assert (alpha > 0.5) == (force > 10e3)
    assert by_id(sized, "platform.brace.slenderness").capacity.value == approx(210 - 60 * max(alpha, 0.5))
    assert by_id(brace_of(0.0, force, limits="other"), "platform.brace.slenderness").capacity.value == 200


@pytest.mark.parametrize(("rise", "force"), [(4500.0, 1.1 * 30e3 * 1.25), (0.0, 30e3)])
def test_bolts_on_the_one_sided_plate_of_a_cross_take_a_tenth_more(rise, force):
    sized = brace_of(rise)
    assert by_id(sized, "platform.brace.bolts.shear").demand.value == approx(force / sized.brace.end.count)


def test_a_diagonal_is_in_tension_and_a_strut_in_either():
    diagonal, strut = (brace_of(rise).element("V", 1) for rise in (4500.0, 0.0))
    assert diagonal.greatest_forces[:2] == approx((0, -37.5e3))
    assert strut.greatest_forces[:2] == approx((30e3, -30e3))
    assert strut.greatest_forces.M_major == approx(1.05 * 7850e-9 * 9.81 * strut.section.A * 6000**2 / 8)


@pytest.mark.parametrize(("joint", "name"), [("level", "platform.coped.bolts.shear"), ("top", "beam.rest.bolts.shear")])
def test_the_bolts_of_a_deck_beam_take_the_force_that_holds_the_girder(joint, name):
    floor = floor_of(beam_joint=joint)
    (girder,) = floor.girders.values()
    (needed,) = (dict(each.words.values)["force"] for each in girder.requirements if "restraints" in each.words.key)
    taken = value_in(by_id(floor.beam, name), "N" if joint == "level" else "Q_fic")
    assert needed * 1e3 <= taken <= 1.1 * needed * 1e3 + 1e3


def box_of(rise, force, name):
    basis = basis_of(Project(), Platform.model_validate(PLATFORM))
    return size_brace(basis, Panel(6000.0, rise, force, 1e6, 5500.0, 150.0), BraceSection(type="box", name=name))


def test_a_tongue_loads_only_as_much_of_the_tube_as_its_end_plate_reaches():
    sized = box_of(4500.0, 120e3, "140x140x5")
    end = sized.brace.end
    reached = min(5 * end.plate + end.thickness, 140)
    assert by_id(sized, "platform.brace.wall_yield").demand.value == approx(150e3 / (2 * reached * 5))
    assert sized.ok


def test_a_pushed_tongue_takes_the_whole_moment_of_its_lap():
    sized = box_of(0.0, 60e3, "120x120x5")
    width, t = sized.brace.end.tongue_width, sized.brace.end.thickness
    first_order = 60e3 / (width * t) + 60e3 * t / (width * t**2 / 4)
    assert first_order < by_id(sized, "platform.brace.tongue_buckling").demand.value < 1.5 * first_order
    assert sized.element("S", 1).greatest_forces.M_minor == approx(60e3 * t)


@pytest.mark.parametrize(("width", "rise"), [(3000.0, 2500.0), (12_000.0, 6000.0), (6000.0, 0.0)])
def test_the_lighter_of_an_angle_and_a_box_is_chosen(width, rise):
    basis, panel = basis_of(Project(), Platform.model_validate(PLATFORM)), Panel(width, rise, 40e3, 5e5, 6500.0, 150.0)
    masses = [size_brace(basis, panel, BraceSection(type=each)).brace.mass_with_gussets for each in ("angle", "box")]
    assert size_brace(basis, panel).brace.mass_with_gussets == min(masses)
