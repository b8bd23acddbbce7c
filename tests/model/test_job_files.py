import subprocess
import sys
from collections import Counter
from dataclasses import replace
from itertools import combinations
from types import SimpleNamespace

import cadquery as cq
import ifcopenshell
import ifcopenshell.geom
import numpy as np
import pytest
from ifcopenshell.util.element import get_material, get_psets
from ifcopenshell.util.shape import get_volume

from stanchion.model.arrangement import arranged, extent
from stanchion.model.ifc import write_ifc
from stanchion.model.job import ColumnModel, Job
from stanchion.model.positions import numbered
from stanchion.model.step import write_job_step
from tests.support.columns import column_of
from tests.support.members import SEAM, SECTIONS, coped_beam, on_a_plate, welded_stub

PROJECT = {"name": "Цех д'Арк", "grid": {"x": {"1": 0, "2": 6000}, "y": {"А": 0, "Б": 9000}}}


@pytest.fixture(scope="module")
def job():
    tube = on_a_plate(SECTIONS["pipe"])
    tube.weld(0, 1, SEAM)
    members = numbered([welded_stub("К1", 2), tube.member("К2", "column", 2), coped_beam()])
    given = [column_of(project=PROJECT, **keys) for keys in ({"at": "А/1 Б/2@90", "base": {"level": -600}}, {}, {})]
    sized = (SimpleNamespace(scheme=each.scheme, base_level=each.column.base.level) for each in given)
    columns = (ColumnModel(column, (m,)) for column, m in zip(sized, members, strict=True))
    return Job(given[0].project, tuple(columns))


@pytest.fixture(scope="module")
def ifc_path(job, tmp_path_factory):
    path = tmp_path_factory.mktemp("ifc") / "модель.ifc"
    write_ifc(job, path)
    return path


def mesh(element):
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("mesher-angular-deflection", 0.1)
    return ifcopenshell.geom.create_shape(settings, element)


def test_members_without_a_place_stand_clear_of_the_rest(job):
    instances = arranged(job)
    assert Counter(instance.member.mark for instance in instances) == {"К1": 2, "К2": 2, "Б1": 1}
    boxes = [np.sort([each.placement.point(*corner) for corner in extent(each.member)], axis=0) for each in instances]
    assert all((a[0] > b[1]).any() or (b[0] > a[1]).any() for a, b in combinations(boxes, 2))


def test_a_vast_count_with_no_place_is_shown_once(job):
    vast = replace(job.columns[1], members=(replace(job.members[1], count=60_000),))
    assert [each.member.mark for each in arranged(replace(job, columns=(job.columns[0], vast)))] == ["К1", "К1", "К2"]


def test_the_step_file_holds_a_member_once_and_places_it_often(job, tmp_path):
    write_job_step(job, tmp_path / "job.step")
    solids = cq.importers.importStep(str(tmp_path / "job.step")).solids().vals()
    assert len(solids) == 2 * 6 + 2 * 2 + 1
    assert (tmp_path / "job.step").read_text("ascii").count("MANIFOLD_SOLID_BREP") < 9
    listed = sum(member.count * member.parts_mass for member in job.members)
    assert sum(solid.Volume() for solid in solids) * 7850e-9 == pytest.approx(listed, rel=1e-3)
    turned = min((solid.BoundingBox() for solid in solids if solid.Center().y > 8000), key=lambda box: box.zmin)
    assert (turned.xmin, turned.ymin, turned.zmin) == pytest.approx((5800, 8750, -600))


def test_the_ifc_file_passes_the_schema_and_its_rules(ifc_path):
    command = [sys.executable, "-m", "ifcopenshell.validate", "--rules", str(ifc_path)]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_ifc_volumes_match_the_bill(job, ifc_path):
    model = ifcopenshell.open(ifc_path)
    masses = {str(position.number): position.mass for member in job.members for position in member.positions}
    pieces = model.by_type("IfcPlate") + model.by_type("IfcMember")
    assert len(pieces) == 17
    for piece in pieces:
        shape, (quantities,) = mesh(piece), get_psets(piece, qtos_only=True).values()
        assert get_volume(shape.geometry) * 7850 == pytest.approx(masses[piece.Tag], rel=2e-3)
        assert quantities["NetWeight"] == pytest.approx(masses[piece.Tag])
        assert get_material(piece).Name == "С255"


def test_ifc_assemblies_are_marked_and_placed(ifc_path):
    model = ifcopenshell.open(ifc_path)
    assert model.by_type("IfcProject")[0].Name == PROJECT["name"]
    assemblies = model.by_type("IfcElementAssembly")
    assert [(each.Tag, each.Description) for each in assemblies[:3]] == [("К1", "А/1"), ("К1", "Б/2"), ("К2", None)]
    base = mesh(next(piece for piece in assemblies[1].IsDecomposedBy[0].RelatedObjects if piece.Tag == "1"))
    assert np.reshape(base.geometry.verts, (-1, 3)).min(axis=0) == pytest.approx((5.8, 8.75, -0.6))


def test_the_same_job_gives_the_same_ifc(job, ifc_path, tmp_path):
    write_ifc(job, tmp_path / "again.ifc")
    assert (tmp_path / "again.ifc").read_bytes() == ifc_path.read_bytes()
