"""The parts of two-branch columns are where the calculation takes them to be."""

from collections import Counter
from functools import cache
from itertools import pairwise

import numpy as np
import pytest
import shapely

from stanchion.calc.design.project import Project
from stanchion.drawings.output.dxf import write_dxf
from stanchion.drawings.sets import member_sheets
from stanchion.model.column import model_column
from stanchion.model.job import Job
from stanchion.model.outlines import bounds_of, outline_of
from stanchion.model.soundness import faults
from tests.support.branches import COLUMNS, sized_named
from tests.support.columns import by_id, value_in
from tests.support.proof import proof_faults, read_drawing

LACED = ("laced", "gussets")


@cache
def members_of(name):
    return model_column(sized_named(name)).members


def with_role(member, *roles):
    return [(index, part) for index, part in enumerate(member.parts) if part.role in roles]


def centroid_line(part):
    centre = outline_of(part.shape).centroid
    return np.array([part.placement.point(centre.x, centre.y, w) for w in (0, part.shape.length)])


@pytest.mark.parametrize("name", COLUMNS)
def test_the_parts_fit_and_are_welded(name):
    assert [fault.say("en") for member in members_of(name) for fault in faults(member)] == []


@pytest.mark.parametrize("name", ["battened", *LACED])
def test_the_branches_axes_stand_at_the_spacing(name):
    places = [centroid_line(part)[0, 1] for _, part in with_role(members_of(name)[0], "branch")]
    half = sized_named(name).resolved.section.spacing / 2
    assert places == pytest.approx([-half, half], abs=0.6)


@pytest.mark.parametrize("name", LACED)
def test_the_angles_aim_at_the_nodes_with_their_heels_up(name):
    (member,), (lacing,) = members_of(name), sized_named(name).shaft.lattices
    half, angles = lacing.loaded.pair.spacing / 2, with_role(member, "diagonal", "strut")
    assert len(angles) == 2 * (lacing.panels + lacing.struts * (lacing.panels - 1))
    for _, part in angles:
        (_, y0, z0), (_, y1, z1) = centroid_line(part)
        for y in (-half, half):
            assert np.abs(np.array(lacing.nodes) - (z0 + (z1 - z0) * (y - y0) / (y1 - y0))).min() < 0.2
        assert part.placement.v[2] < 0


@pytest.mark.parametrize("name", LACED)
def test_the_lacings_welds_are_as_long_as_counted_and_stand_apart(name):
    sized, (member,) = sized_named(name), members_of(name)
    for role in ("diagonal", "strut")[: 1 + sized.resolved.section.struts]:
        counted = sorted(value_in(by_id(sized, f"shaft.{role}.{side}.metal"), "l_d") for side in ("heel", "toe"))
        for index, _ in with_role(member, role):
            lengths = sorted(weld.length for weld in member.welds if index in weld.parts)
            assert len(lengths) == 4
            assert lengths[0] > counted[0] - 0.1
            assert lengths[2] > counted[1] - 0.1
    bars = [
        shapely.MultiPoint(
            [point[1:] for weld in member.welds if index in weld.parts for point in weld.path]
        ).convex_hull
        for index, part in with_role(member, "diagonal", "strut")
        if part.placement.origin[0] > 0
    ]
    gaps = [first.distance(second) for index, first in enumerate(bars) for second in bars[:index]]
    assert min(gaps) >= 20 + sized.resolved.section.lacing_leg


@pytest.mark.parametrize("name", COLUMNS)
def test_panels_are_round_and_each_mark_has_its_end_battens_and_diaphragms(name):
    for member, lattice in zip(members_of(name), sized_named(name).shaft.lattices, strict=True):
        assert lattice.pitch % 10 == 0
        assert Counter(part.role for part in member.parts)["end_batten"] == 4
        flat = [part for _, part in with_role(member, "diaphragm", "stiffener", "plate") if part.group != "base"]
        levels = sorted(part.placement.origin[2] for part in flat if part.group != "splice")
        assert len(levels) >= 2
        assert max(high - low for low, high in pairwise(levels)) <= 4000


@pytest.mark.parametrize("name", ["laced", "gussets"])
def test_the_anchors_of_the_foundation_meet_the_holes(name):
    washers = [bounds_of(part) for _, part in with_role(members_of(name)[0], "washer")]
    centres = sorted(((low[0] + high[0]) / 2, (low[1] + high[1]) / 2) for low, high in washers)
    assert np.array(centres) == pytest.approx(np.array(sorted(sized_named(name).base.anchorage.places)))


def test_the_shop_drawing_is_complete_and_counts_the_panels(tmp_path):
    (member,), (lattice,) = members_of("gussets"), sized_named("gussets").shaft.lattices
    sheets = member_sheets(Job(Project(), ()), member)
    paths = [tmp_path / f"{index}.dxf" for index in range(len(sheets))]
    for sheet, path in zip(sheets, paths, strict=True):
        write_dxf(sheet, path)
    assert proof_faults(member, read_drawing(paths)) == []
    assert any(f"×{lattice.pitch:.0f}=" in path.read_text(encoding="utf-8") for path in paths)
