"""The proof passes on whole drawings, and fails on spoilt ones."""

import re
from dataclasses import replace
from types import SimpleNamespace

import ezdxf
import pytest

from stanchion.calc.design.project import Project
from stanchion.drawings.output.dxf import write_dxf
from stanchion.drawings.sets import member_sheets
from stanchion.model.assembly import Assembly
from stanchion.model.job import Job
from stanchion.model.outlines import centred, rectangle
from stanchion.model.parts import Drilling
from tests.support.members import SEAM, SECTIONS, bar, coped_beam, plate, welded_stub
from tests.support.proof import proof_faults, read_drawing
from tests.support.proof.equations import DATUM, Tie, solved


def lopsided():
    """A drilled bar with an offset base plate, a row of ribs on one flange, and two legs of weld."""
    assembly = Assembly()
    base = plate(assembly, rectangle((-200, 300), (-200, 200)), 20, "z", 0, holes=[(240, 120, 30), (240, -90, 30)])
    holes = [Drilling("u", -1, across, along, 23) for across in (-70, 70) for along in (5000, 5080)]
    shaft = bar(assembly, SECTIONS["rolled-i"], end=(0, 0, 6020), holes=holes)
    assembly.weld(base, shaft, SimpleNamespace(leg=8, process="manual"))
    assembly.weld(plate(assembly, centred(340, 340), 16, "z", 6020), shaft, SEAM)
    for level in range(1000, 4001, 500):
        rib = rectangle((149, 249), (level, level + 150), {(249, level): 40})
        assembly.weld(plate(assembly, rib, 10, "y", 30), shaft, SEAM)
    return assembly.member("К2", "column", 1)


def write_sheets(member, folder, language="ru"):
    sheets = member_sheets(Job(Project(language=language), ()), member)
    paths = [folder / f"{index}.dxf" for index in range(len(sheets))]
    for sheet, path in zip(sheets, paths, strict=True):
        write_dxf(sheet, path)
    return paths


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    member = lopsided()
    return member, write_sheets(member, tmp_path_factory.mktemp("kmd"))


@pytest.fixture
def faults_after(written, tmp_path):
    """The faults once ``spoil`` has been at each entity of the files."""

    def faults(spoil):
        member, paths = written
        for path in paths:
            document = ezdxf.readfile(path)
            for entity in list(document.modelspace()):
                spoil(entity)
            document.saveas(tmp_path / path.name)
        return "\n".join(proof_faults(member, read_drawing(tmp_path / path.name for path in paths)))

    return faults


def test_chains_and_symmetry_fix_places():
    ties = [
        Tie(DATUM, "a", 10),
        Tie("b", "a", 4),
        Tie("left", "right", 50),
        Tie("left", "right", sign=-1),
        Tie("c", "d", 1),
    ]
    assert solved(ties) == {DATUM: 0, "a": 10, "b": 6, "left": -25, "right": 25}


@pytest.mark.parametrize(("member", "language"), [(welded_stub(), "en"), (coped_beam(), "ru")], ids=["stub", "beam"])
def test_whole_drawings_pass(member, language, tmp_path):
    assert proof_faults(member, read_drawing(write_sheets(member, tmp_path, language))) == []


def test_each_flange_of_a_bar_has_its_own_gauge_once(tmp_path):
    """A girder on a cap has a pair of holes below, close to those for the first of the beams on top."""
    assembly = Assembly()
    rows = [(-1, 40, 80), *((1, 55, along) for along in (130, 190, 1300, 1360))]
    holes = [Drilling("u", wall, side * y, along, 19) for wall, y, along in rows for side in (-1, 1)]
    bar(assembly, SECTIONS["rolled-i"], holes=holes)
    member = assembly.member("ГБ1", "girder", 1)
    drawing = read_drawing(write_sheets(member, tmp_path))
    assert proof_faults(member, drawing) == []
    assert {"80", "110"} <= {dimension.text for dimension in drawing.dimensions if dimension.axis == 1}
    named = sorted(leader.words for leader in drawing.leaders if "Ø19" in leader.words)
    assert named == ["2 отв. Ø19", "4 отв. Ø19", "4 отв. Ø19"]


def test_it_fails_without_any_one_dimension_but_a_check_size(written):
    member, paths = written
    drawing = read_drawing(paths)
    assert proof_faults(member, drawing) == []
    needed = [dimension for dimension in drawing.dimensions if not dimension.control]
    assert len(needed) > 10
    for dimension in needed:
        fewer = replace(drawing, dimensions=[other for other in drawing.dimensions if other is not dimension])
        assert any(fault.startswith("nothing gives") for fault in proof_faults(member, fewer)), str(dimension)


@pytest.mark.parametrize(
    ("kind", "old", "new", "expected"),
    [
        ("DIMENSION", r"6×500=3000", None, "nothing gives z of part 6"),
        ("DIMENSION", r"140", "150", "prints another length"),
        ("TEXT", r"—16×340", "—14×340", "the bill does not give position 3"),
        ("TEXT", r"4 отв\. Ø23", "4 отв. Ø25", "ends on no such hole"),
        ("TEXT", r"4 отв\. Ø23", "3 отв. Ø23", "has 4 holes"),
        ("TEXT", r".*швы катетом.*", None, "has a leg of 6, but reads as []"),
        ("TEXT", r"8", "7", "has a leg of 8, but reads as [7.0]"),
        ("TEXT", r"4", "2", "ends on positions [4]"),
    ],
)
def test_it_goes_by_the_printed_text(faults_after, kind, old, new, expected):
    def spoil(entity):
        if entity.dxftype() == kind and re.fullmatch(old, entity.dxf.text):
            if new is None:
                entity.destroy()
            else:
                entity.dxf.text = new

    assert expected in faults_after(spoil)


def test_a_dimension_given_twice_is_a_fault(faults_after):
    def repeat(entity):
        if entity.dxftype() == "DIMENSION" and entity.dxf.text in ("140", "6000"):
            entity.copy_to_layout(entity.doc.modelspace())

    faults = faults_after(repeat)
    assert "(y from -70 to 70) is not needed" in faults
    assert "(z from 20 to 6020) is repeated" in faults


def test_symmetry_counts_only_about_an_axis_that_is_drawn(faults_after):
    faults = faults_after(lambda entity: entity.dxf.layer == "AXIS" and entity.destroy())
    assert "nothing gives y of part 1" in faults
