"""A platform's tables of loads, followed by hand from a square metre of floor to the foundations."""

from functools import cache

import pytest
from pytest import approx

from stanchion.calc.design.platform import Platform
from stanchion.calc.design.project import Project
from stanchion.calc.structures.platform.sizing import size_platform
from tests.support.beams import PLATFORM
from tests.support.load_tables import envelope_of, line_of, lines_of

_PLATE, _SLAB = 0.010 * 7850 * 9.81e-3, 0.120 * 2500 * 9.81e-3  # kPa
KEYS = {
    "plate": {"deck_thickness": 10, "pitch": 1000, "dead_load": 0.5, "stability": "bracing"},
    "slab": {"deck": "concrete", "deck_thickness": 120, "pitch": 2000, "live_load": 1, "construction_load": 2},
}
PRESSURES = {"plate": 1.1e-3 * (1.05 * _PLATE + 1.3 * 0.5 + 1.2 * 15), "slab": 1.1e-3 * (1.2 * _SLAB + 1.3 * 2)}
"""The design loads in MPa. The wet slab with the works is heavier than the same floor in service."""


@cache
def platform_named(name):
    return size_platform(Project(), Platform.model_validate(PLATFORM | {"gamma_n": 1.1} | KEYS[name]))


@pytest.mark.parametrize("name", KEYS)
def test_the_floors_lines_add_up_to_its_load(name):
    table = platform_named(name).elements["deck"].loads
    assert line_of(table, "total.all", 0).design == approx(PRESSURES[name], rel=1e-3)
    assert bool(lines_of(table, "platform.excess")) == bool(lines_of(table, "platform.works")) == (name == "slab")


@pytest.mark.parametrize("name", KEYS)
def test_the_loads_on_every_beam_add_up_to_its_reactions(name):
    beams = [each for each in platform_named(name).elements.values() if each.kind in ("beam", "girder")]
    assert len(beams) >= 2
    for beam in beams:
        whole, reactions = line_of(beam.loads, "total.beam"), lines_of(beam.loads, "reaction")
        assert sum(each.design for each in reactions) == approx(whole.design)
        assert sum(each.characteristic for each in reactions) == approx(whole.characteristic)
        assert envelope_of(*beam.figures(), "M").peak == approx(beam.greatest_forces.M_major)


def test_the_imposed_load_reaches_the_columns_whole():
    columns = platform_named("plate").columns
    imposed = sum(
        line.design * column.count
        for column in columns
        for line in column.loads.groups[0].lines
        if line.name.say("en").endswith("imposed")
    )
    assert imposed == approx(1.1 * 1.2 * 15e-3 * 9000 * 5000, rel=1e-4)
    for column in columns:
        assert line_of(column.loads, "total.column").design == approx(column.statics.base.N[0])
        assert [each.lines[-1].design for each in column.loads.sets] == approx(list(column.statics.base.N))


def test_a_diagonal_is_pulled_by_the_force_of_its_table():
    for brace in (each for each in platform_named("plate").elements.values() if each.kind == "brace"):
        if pulls := lines_of(brace.loads, "platform.diagonal"):
            assert envelope_of(*brace.figures(), "N").low.min() == approx(-pulls[0].design)
            assert pulls[0].design > line_of(brace.loads, "platform.horizontal").design
