"""Beams and platforms for tests to start from."""

from stanchion.calc.design.beam import Beam
from stanchion.calc.design.platform import Platform
from stanchion.calc.design.project import Project
from stanchion.calc.structures.basis import basis_of
from stanchion.calc.structures.beam.sizing import size_beam
from stanchion.calc.structures.platform.floor_sizing import bare_floor, with_girders
from stanchion.calc.structures.platform.layout import layouts
from stanchion.model.arrangement import extent

BEAM = {"mark": "B1", "span": 6000, "steel": "С255", "live_load": 20, "restraint": "continuous"}
PLATFORM = {"spans": [9000], "bays": [5000], "level": 6000, "live_load": 15, "steel": "С255"}
BARE = {"own_weight": False, "gamma_f_live": 1}
"""Makes the given load the design load."""


def beam_of(project=None, **keys):
    return size_beam(Project(**project or {}), Beam.model_validate(BEAM | keys))


def floor_of(**keys):
    platform = Platform.model_validate(PLATFORM | {"pitch": 1000} | keys)
    return with_girders(bare_floor(basis_of(Project(), platform), *layouts(platform), False))


def asked(sized, key):
    """The figures of the requirement that has this wording."""
    (found,) = (each.words for each in sized.requirements if each.words.key == key)
    return dict(found.values)


def length_of(member):
    low, high = extent(member)
    return high[2] - low[2]
