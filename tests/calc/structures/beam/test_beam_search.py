"""Wherever an exhaustive search finds a beam that passes, the product's finds one that is about as light."""

import random

import pytest

from stanchion.calc.design.beam import Beam
from stanchion.calc.design.project import Project
from stanchion.calc.sections import catalogue
from stanchion.calc.structures.beam.sizing import rolled_or_welded
from tests.support.beams import BEAM, beam_of
from tests.support.exhaustive import awkward_girder, lightest_girder


def searched(project=None, **keys):
    return rolled_or_welded(Project(**project or {}), Beam.model_validate(BEAM | keys))


@pytest.mark.parametrize("seed", [0, 3, 5, 6, 8, 9, 14, 18, 29, 35])
def test_a_girder_against_the_exhaustive_search(seed):
    project, keys = awkward_girder(seed)
    sized = searched(project, **keys)
    assert lightest_girder(sized.bar.duty, sized.mass / 1.05 if sized.ok else float("inf")) is None


def test_flanges_are_widened_for_the_welds_of_a_loaded_stiffener():
    loads = [{"at": 900, "live": 650}, {"at": 12_600, "live": 600}]
    assert beam_of(span=13_500, steel="С355", live_load=4, point_loads=loads, deflection=400).ok


def test_a_long_girder_with_no_restraint_is_found_far_above_the_area_that_bending_needs():
    assert beam_of(span=24_000, steel="С390", live_load=3, restraint="ends").ok


@pytest.mark.parametrize("seed", range(3))
def test_a_rolled_beam_against_every_section_of_the_catalogue(seed):
    rng, sections = random.Random(seed), catalogue.listed("GOST R 57837-2017")
    keys = {"span": rng.randrange(1500, 3000, 100), "live_load": rng.uniform(200, 500), "bearing": 80}
    sized = searched(**keys, section={"type": "rolled-i"})
    lighter = sections.name[sections.A < sized.bar.section.A - 1] if sized.ok else sections.name[:, 0]
    assert not [name for name in lighter if searched(**keys, section={"name": name}).ok]
    assert searched(**keys).ok


def test_a_girder_beyond_the_usual_proportions_has_the_same_stiffeners_when_it_is_given_back():
    project, keys = awkward_girder(126)
    sized = searched(project, **keys)
    again = searched(project, **keys | {"section": sized.resolved.model_dump(exclude_none=True)})
    assert "beam.fallback.proportions" in [note.key for note in sized.fallbacks]
    assert again.bar.stiffeners == sized.bar.stiffeners
