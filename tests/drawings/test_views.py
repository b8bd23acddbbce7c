"""Hidden lines, cuts and breaks, against figures worked out from the parts' sizes."""

import math

import numpy as np
import pytest
import shapely

from stanchion.calc.sections.catalogue import find
from stanchion.drawings.views.body import Body
from stanchion.drawings.views.frame import Frame
from stanchion.drawings.views.prism import Prism
from stanchion.drawings.views.projection import Projection
from stanchion.drawings.views.shortening import GAP, Shortening
from stanchion.model.assembly import Assembly
from stanchion.model.outlines import Slab, rectangle
from stanchion.model.parts import Cope, Drilling, Placement, X, Y, Z
from tests.support.members import SECTIONS, bar, on_a_plate, plate, welded_stub

FRONT, SIDE, PLAN = Frame(X, Z), Frame(Y, Z), Frame(X, Y)


def projected(parts, frame, *depths):
    return Projection([Body.of(part, index) for index, part in enumerate(parts)], frame, *depths)


def ink(projection, visible=True):
    segments, _, seen = projection.lines
    return shapely.multilinestrings(segments[seen == visible])


def test_a_plate_hides_what_lies_behind_it():
    assembly = Assembly()
    plate(assembly, rectangle((0, 100), (0, 100)), 10, "y", 0)
    plate(assembly, rectangle((60, 160), (20, 50)), 10, "y", 10)
    front = projected(assembly.parts, FRONT)
    assert ink(front).length == pytest.approx(400 + 60 + 30 + 60)
    assert ink(front, visible=False).length == pytest.approx(40 + 30 + 40)
    assert {part: area.area for part, area in front.areas.items()} == pytest.approx({0: 100 * 100, 1: 60 * 30})


@pytest.mark.parametrize("frame", [FRONT, SIDE, PLAN])
def test_no_stretch_of_line_is_drawn_twice(frame):
    segments = projected(welded_stub().parts, frame).lines.segments
    lines = shapely.linestrings(segments)
    assert shapely.union_all(lines, grid_size=0.001).length == pytest.approx(shapely.length(lines).sum())


def test_a_pipe_shows_two_outlines_and_its_bore_but_no_facets():
    side = projected(on_a_plate(SECTIONS["pipe"]).parts[1:], SIDE)
    assert ink(side).length == pytest.approx(2 * (2000 + 219))
    assert ink(side, visible=False).length == pytest.approx(2 * 2000)


@pytest.mark.parametrize("name", SECTIONS)
def test_a_cut_has_the_area_of_the_catalogue(name):
    cuts = projected(on_a_plate(SECTIONS[name]).parts, PLAN, 0, 500).cuts
    assert list(cuts) == [1]
    assert cuts[1].area == pytest.approx(SECTIONS[name].A, rel=0.012)


def test_a_leaning_bar_is_cut_obliquely():
    assembly = Assembly()
    bar(assembly, SECTIONS["angle"], (0, 0, 0), (1000, 0, 1000), depth=Y)
    cut = projected(assembly.parts, PLAN, 0, 500).cuts[0]
    assert cut.area == pytest.approx(SECTIONS["angle"].A * math.sqrt(2), rel=0.012)


def test_a_cope_leaves_no_line_across_the_web():
    assembly = Assembly()
    section = SECTIONS["rolled-i"]
    bar(assembly, section, (0, 0, 0), (0, 0, 1000), copes=[Cope(-1, 1, 50, 120)])
    front = projected(assembly.parts, FRONT)
    assert ink(front).intersection(shapely.box(-200, 119.99, 200, 120.01)).length == pytest.approx(50, abs=0.2)
    assert front.areas[0].area == pytest.approx(section.h * 1000 - 50 * 120, rel=1e-3)


def test_two_copes_of_one_length_leave_no_hidden_line_between_them():
    assembly, copes = Assembly(), [Cope(-1, 1, 30, 80), Cope(-1, -1, 20, 80)]
    bar(assembly, find("GOST R 57837-2017", "16Б1"), (0, 0, 0), (0, 0, 1000), copes=copes)
    assert ink(projected(assembly.parts, Frame(Z, X)), visible=False).length == 0


@pytest.mark.parametrize("name", ["rolled-i", "sloped-i", "box"])
def test_a_hole_in_the_far_wall_of_a_bar_is_hidden(name):
    assembly = Assembly()
    bar(assembly, SECTIONS[name], holes=[Drilling("u", 1, 40, 100, 19), Drilling("u", -1, 40, 300, 19)])
    rings = projected(assembly.parts, SIDE).rings
    assert {ring.bore.ends[0, 0] > 0: ring.visible.mean() for ring in rings} == {True: 1, False: 0}


def test_breaks_keep_what_is_needed_to_scale_and_fit_the_room():
    needed = [(0, 500), (3000, 3010), (7600, 8000)]
    shortening = Shortening.fitting(needed, (0, 8000), 10, 180)
    assert shortening.length <= 180
    assert [np.ptp(shortening.paper(span)) for span in needed] == pytest.approx([50, 1, 40])
    assert np.all(np.diff(shortening.paper(np.arange(0, 8001, 50))) > 0)
    assert shortening.broken_between(0, 3000)
    assert not shortening.broken_between(7600, 8000)
    assert shortening.length == pytest.approx(sum(b - a for a, b in shortening.kept) / 10 + 2 * GAP)


def test_a_break_never_halves_a_repeated_part():
    battens = [(level, level + 200) for level in range(600, 7000, 600)]
    shortening = Shortening.fitting([(0, 250), (7700, 8000)], (0, 8000), 10, 300, battens)
    assert not any(low < edge < high for low, high in battens for edge in np.ravel(shortening.kept))


def test_the_shoulders_of_a_plate_tapered_at_both_ends_are_corners_and_no_arc():
    outline = ((0, 20), (100, 0), (3800, 0), (3900, 20), (3900, 260), (3800, 280), (100, 280), (0, 260))
    prism = Prism.of(Slab(shapely.Polygon(outline), 0, 10), Placement((0, 0, 0)))
    assert not prism.smooth.any()


def test_a_sloped_flange_shows_one_inner_edge_from_the_side():
    """No. 30 is 135 wide with a web of 6.5. Its flanges are 10.2 thick midway out, and thin by 12 % to their toes."""
    assembly = Assembly()
    bar(assembly, SECTIONS["sloped-i"], (0, 0, 0), (0, 0, 1000))
    across = shapely.LineString([(-200, 500), (200, 500)])
    edges = sorted(point.x for point in shapely.get_parts(ink(projected(assembly.parts, FRONT)) & across))
    assert edges == pytest.approx([-150, -143, 143, 150], abs=0.3)
    assert len(shapely.get_parts(ink(projected(assembly.parts, SIDE), visible=False) & across)) == 2
