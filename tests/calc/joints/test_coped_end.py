"""The coped end of a deck beam."""

import math

import pytest

from stanchion.calc.design.beam import BeamSection
from stanchion.calc.joints.beam_end.coped import Support, coped_end
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.duty import Duty
from stanchion.calc.members.beam.rolled import rolled_candidates
from stanchion.calc.members.beam.span import Span
from tests.support.columns import basis_of, by_id

GIRDER = Support(web=8.0, flange_width=200.0, flange_thickness=12.0)


def end_of(name, reaction, standard=None):
    asked = BeamSection(name=name, standard=standard)
    section, span = rolled_candidates(asked).one(0), Span(4000, reaction / 2000)
    duty = Duty(basis_of(), asked, span, span, 250, restraint=0.0, own_weight=False)
    return coped_end(LoadedBeam(duty, section, section.b), GIRDER)


@pytest.mark.parametrize("standard", ["GOST R 57837-2017", "GOST 8239-89"])
def test_every_beam_of_the_catalogue_can_be_bolted_under_a_light_load(standard):
    sections = rolled_candidates(BeamSection(standard=standard))
    names = sections.name[(sections.A[:, 0] < 8000)].ravel().tolist()
    assert [name for name in names if not end_of(name, 2000, standard).ok] == []


@pytest.mark.parametrize("name", ["14Б1", "16Б1", "18Б1", "20Б0", "25Б1", "30Б1"])
def test_the_bolts_of_a_thin_web_keep_the_distances_of_table_40(name):
    end = end_of(name, 8000).end
    hole, section, depths = end.diameter + 3, end.bar.section, end.depths
    edges = depths[0] - end.top_cope[0], section.h - end.bottom_cope[0] - depths[-1], end.line - end.setback
    assert all(2 * hole <= round(edge, 6) <= min(4 * hole, 8 * section.tw) for edge in edges)
    assert 2.5 * hole <= depths[1] - depths[0] <= 12 * section.tw


def test_small_bolts_have_the_strength_of_their_shank_and_are_announced():
    joint = end_of("16Б1", 8000)
    assert by_id(joint, "platform.coped.bolts.shear").capacity.value == pytest.approx(
        332 * math.pi * 12**2 / 4 * 0.9, rel=2e-3
    )
    assert "platform.fallback.small_bolts" in [note.key for note in joint.assumptions]


def test_two_bolts_side_by_side_take_the_reaction_as_a_lever():
    joint = end_of("12Б2", 3000)
    (near, depth), (far, same) = joint.end.holes
    assert joint.ok and depth == same
    assert by_id(joint, "platform.coped.bolts.shear").demand.value == pytest.approx(3000 * far / (far - near))
