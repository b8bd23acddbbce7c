"""What the bracing's force does to the girders and the beams that bring it to a cross."""

import math

from pytest import approx

from stanchion.calc.design.platform import Platform
from stanchion.calc.design.project import Project
from stanchion.calc.structures.platform.sizing import size_platform
from stanchion.calc.structures.platform.stability import fictitious_shears
from tests.support.columns import by_id

ROW = {"spans": [4000] * 6, "bays": [3500], "gaps": 4, "level": 4200, "live_load": 6, "steel": "С255"}


def sized_as(**keys):
    return size_platform(Project(), Platform.model_validate(ROW | {"braced_spans": 1} | keys))


def test_a_girder_is_bent_by_the_pull_at_its_bottom_flange():
    """The catalogue gives a 35Б1 A = 52.68 cm², Wx = 641.3 cm³ and a depth of 346 mm."""
    sized = sized_as(girder={"name": "35Б1"}, column={"type": "welded-i"})
    floor = sized.frame.floor
    pull, (load, *_) = floor.on_row(0).pull, floor.girder_loads(1, 0)
    shears = (
        fictitious_shears(each.scheme, each.shaft.section, each.carried.total.design)[0]
        for each in sized.columns
        for place in sized.frame.kinds[each.kind]
        if place.row == 0 and place.axis >= 2
    )
    assert sized.ok
    assert pull >= 0.7 * sum(shears)  # the push of the seats' moments takes some of it away
    moment = load.design * 2000 + 1.05 * 41.4 * 9.81e-3 * 4000**2 / 8
    stress = (moment + pull * 346 / 2) / 641.3e3 + pull / 5268
    assert by_id(floor.girder(1, 0), "beam.bending").demand.value == approx(stress, rel=0.005)


def test_the_force_amplifies_the_moment_of_a_welded_beam_on_an_axis():
    beam = sized_as(spans=[4000], bays=[6000] * 4, beam={"type": "welded-i"}).frame.axis_beam
    section, N = beam.bar.section, beam.bar.duty.axial
    moment = float(beam.bar.design.moment(3000.0)) / (1 - N * 6000**2 / (math.pi**2 * 206_000 * section.Ix))
    stress = moment * section.h / (2 * section.Ix) + N / section.A
    assert by_id(beam, "beam.bending").demand.value == approx(stress, rel=0.001)
