"""The T-stubs in compression of EN 1993-1-8, against closed forms and against shapely."""

import math

import numpy as np
import pytest
import shapely
from pytest import approx

from stanchion.calc.joints.base.areas import Disc, zone_beyond
from stanchion.calc.sections.catalogue import find
from stanchion.calc.sections.outline import points, rings
from stanchion.calc.sections.section import welded_i
from tests.support.bases import BOX, EUROCODE, PIPE, WELDED, base_under
from tests.support.columns import by_id

SMALL_PIPE = find("GOST 8732-78", "114x18")
F_JD = 30 / 1.5
PLATE = {"type": "plate", "concrete": "C30/37", "thickness": 30, "least_eccentricity": 0}
C = 30 * math.sqrt(355 / (3 * F_JD))


def pressed(section, length, width, **forces):
    asked = PLATE | {"length": length, "width": width}
    return base_under(section, base=asked, ends="fixed-fixed", height=3000, **EUROCODE, **forces)


def test_a_base_that_stays_closed_under_a_moment_bears_on_its_flanges_alone():
    base = pressed(WELDED, 700, 600, N=2000, M_major=100)
    ratio = (2000e3 / 2 + 100e6 / 484) / ((16 + 2 * C) * (400 + 2 * C) * F_JD)
    assert (by_id(base, "base.concrete").ratio, by_id(base, "base.moment").ratio) == approx((ratio, ratio))


def test_without_a_moment_the_web_bears_too():
    base = pressed(WELDED, 700, 600, N=None, combinations=[{"N": 2000}, {"N": 100, "M_major": 10}])
    area = 2 * (16 + 2 * C) * (400 + 2 * C) + (468 - 2 * C) * (10 + 2 * C)
    assert by_id(base, "base.concrete").ratio == approx(2000e3 / (area * F_JD))


def test_a_minor_moment_leaves_out_the_web_as_well():
    base = pressed(WELDED, 700, 600, N=2000, M_minor=20)
    lever = (400 / 6 + 200 + C) / 2
    pressure = (2000e3 + 20e6 / lever) / (2 * (16 + 2 * C) * (400 + 2 * C))
    assert by_id(base, "base.concrete").demand.value == approx(pressure)


@pytest.mark.parametrize("section", [BOX, PIPE])
def test_a_square_tube_or_a_pipe_takes_a_moment_alike_in_both_planes(section):
    major, minor = (pressed(section, 520, 520, N=900, **{key: 30}) for key in ("M_major", "M_minor"))
    assert by_id(major, "base.concrete").ratio == approx(by_id(minor, "base.concrete").ratio)


def test_a_lifted_base_hangs_its_moment_on_both_rows():
    base = pressed(WELDED, 700, 600, N=None, combinations=[{"N": -300, "M_major": 20}])
    lever = base.resolved.anchor_x
    assert base.anchorage.pulls.ravel() == approx(np.repeat([75e3 + 5e6 / lever, 75e3 - 5e6 / lever], 2))
    parts = (by_id(base, f"base.{name}").ratio for name in ("anchors", "plate"))
    assert by_id(base, "base.moment").ratio == approx(max(parts))


@pytest.mark.parametrize(("section", "hole"), [(PIPE, 162.5 - 8 - C), (SMALL_PIPE, 0.0)])
def test_a_pipe_bears_on_a_ring(section, hole):
    values = by_id(pressed(section, 520, 520, N=500), "base.concrete").values
    assert values["A_eff"] == approx(math.pi * ((section.h / 2 + C) ** 2 - hole**2))


def test_a_slice_of_a_clipped_disc():
    for radius, x, y, start in np.random.default_rng(5).uniform((50, 40, 40, 0), (300, 300, 300, 39), (30, 4)):
        slice_ = shapely.Point(0, 0).buffer(radius, 256) & shapely.box(start, -y, x, y)
        for zone in (
            zone_beyond([Disc(radius, x, y)], "major", start),
            zone_beyond([Disc(radius, y, x)], "minor", start),
        ):
            assert (zone.area, zone.lever) == approx((slice_.area, slice_.centroid.x), rel=1e-4)


@pytest.mark.parametrize(
    ("section", "asked"),
    [
        (welded_i(200.0, 180.0, 10.0, 16.0), {"type": "plate"}),
        (WELDED, {"type": "ribs", "ribs": 2, "width": 700}),
        (WELDED, {"type": "traverse", "ribs": 2, "diaphragms": 2, "length": 1400}),
        (BOX, {"type": "plate"}),
        (BOX, {"type": "ribs", "ribs": 1}),
        (find("GOST 30245-2003", "300x200x8"), {"type": "ribs", "ribs": 2}),
        (SMALL_PIPE, {"type": "plate"}),
        (SMALL_PIPE, {"type": "ribs"}),
        (PIPE, {"type": "ribs"}),
    ],
)
def test_no_area_counts_twice_however_far_the_plate_bears(section, asked):
    """Flat walls have the square corners of figure 6.4; a tube's corners are round."""
    layout, rng = base_under(section, N=500, base=asked, **EUROCODE).layout, np.random.default_rng(8)
    outer, *holes = map(points, rings(section))
    shaft = shapely.Polygon(outer, holes)
    if section.shape == "pipe":
        shaft = shapely.Point(0, 0).buffer((section.h - section.tw) / 2, 128).exterior.buffer(section.tw / 2)
    for c, longer, wider in rng.uniform((15, 0, 0), (300, 400, 400), (25, 3)):
        grown = layout.resized(length=layout.sizes.length + longer, width=layout.sizes.width + wider)
        x, y = grown.sizes.length / 2, grown.sizes.width / 2
        ribs = [
            shapely.box(a * rect.x0 - a * c, b * rect.y0 - b * c, a * rect.x1 + a * c, b * rect.y1 + b * c)
            for rect in grown.stiffeners()
            for a in (-1, 1)
            for b in (-1, 1)
            if rect.count
        ]
        walls = shaft.buffer(c, 64, join_style="round" if section.hollow else "mitre")
        union = shapely.union_all([walls, *ribs]) & shapely.box(-x, -y, x, y)
        assert 0.55 < 2 * zone_beyond(grown.bearing_area(c), "major", 0.0).area / union.area < 1.003
