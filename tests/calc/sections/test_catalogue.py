import csv
from pathlib import Path

import numpy as np
import pytest
import shapely

from stanchion.calc.sections import catalogue, outline, properties
from stanchion.calc.sections.catalogue import nearest_names
from stanchion.calc.sections.naming import designation
from stanchion.calc.sections.section import welded_i

TABULATED = list(csv.DictReader((Path(__file__).parent / "tabulated.csv").read_text(encoding="utf-8").splitlines()))


@pytest.mark.parametrize("standard", catalogue.STANDARDS)
def test_properties_from_sizes_match_the_standards_tables(standard):
    rows = [row for row in TABULATED if row["table"] == catalogue.STANDARDS[standard].table]
    assert len(rows) >= 17
    for row in rows:
        section = catalogue.find(standard, row["name"])
        printed = [float(row["A_cm2"]) * 1e2, float(row["Ix_cm4"]) * 1e4, float(row["Iy_cm4"]) * 1e4]
        assert [section.A, section.Ix, section.Iy] == pytest.approx(printed, rel=0.006), row["name"]


@pytest.mark.parametrize("standard", catalogue.STANDARDS)
def test_every_name_finds_its_own_section(standard):
    sections = catalogue.listed(standard)
    assert all(catalogue.own_name(standard, name) == name for name in sections.name[:, 0])
    assert np.all(np.diff(sections.A[:, 0]) > -1e-3)


@pytest.mark.parametrize("standard", ["GOST 8239-89", "GOST 8240-97", "GOST 8509-93", "GOST R 57837-2017"])
def test_outlines_never_cross_themselves(standard):
    sections = catalogue.listed(standard)
    for row in range(len(sections)):
        polygon = shapely.Polygon(outline.points(outline.rings(sections.one(row))[0]))
        assert polygon.is_valid and polygon.exterior.is_ccw


@pytest.mark.parametrize(
    ("ours", "theirs", "torsion"),
    [
        (catalogue.find("EN 10365", "HEB200"), (7810, 5.6973e7, 2.0034e7, 6.4269e5, 3.0583e5, 1151), 5.9874e5),
        (
            catalogue.find("GOST 30245-2003", "200x100x8"),
            (4322.8, 2.0895e7, 7.0505e6, 2.6712e5, 1.6458e5, 565.61),
            1.8133e7,
        ),
        (welded_i(400, 300, 8, 12), (10208, 3.065e8, 5.4016e7, 1.6796e6, 5.4602e5, 1984), 4.0896e5),
    ],
)
def test_the_finite_element_properties_of_sectionproperties_agree(ours, theirs, torsion):
    """From its version 3.10.2, with elements of 60 mm² and 16 points to an arc. Its mesher needs a C compiler."""
    figures = (ours.A, ours.Ix, ours.Iy, *properties.plastic_moduli(ours), properties.perimeter(ours))
    assert figures == pytest.approx(theirs, rel=1e-3)
    assert properties.torsion_constant(ours) == pytest.approx(torsion, rel=0.03)


def test_centroids_and_the_least_inertia_match_the_standards():
    channel, angle = catalogue.find("GOST 8240-97", "40П"), catalogue.find("GOST 8509-93", "20x3")
    assert properties.moments(channel).y + channel.b / 2 == pytest.approx(30.5, abs=0.1)
    assert properties.moments(angle).x + angle.b / 2 == pytest.approx(6.0, abs=0.05)
    assert properties.moments(angle).least == pytest.approx(1700, abs=50)


@pytest.mark.parametrize(
    ("standard", "written", "own"),
    [
        ("гост р 57837", "30 k1", "30К1"),
        ("GOST R 57837-2017", "35к1,5", "35К1.5"),
        ("СТО АСЧМ 20-93", "35Sh1", "35Ш1"),
        ("ГОСТ 30245-2003", "200х8", "200x200x8"),
        ("GOST 10704", "Ø219×6,0", "219x6"),
        ("en 10365", "HE 200 B", "HEB200"),
    ],
)
def test_names_are_read_as_people_write_them(standard, written, own):
    assert catalogue.find(catalogue.standard_named(standard), written).name == own


def test_a_name_means_different_sections_in_different_standards():
    assert [catalogue.find(standard, "35Ш1").h for standard in ("GOST 26020-83", "GOST R 57837-2017")] == [338, 334]


def test_english_names_hold_no_cyrillic():
    section = catalogue.find("GOST R 57837-2017", "35К1.5")
    assert [designation(section).say(language) for language in ("ru", "en")] == ["Двутавр 35К1,5", "I 35K1.5"]


def test_the_nearest_names_are_five_different_ones():
    assert len(set(nearest_names("GOST R 57837-2017", "16П"))) == 5
