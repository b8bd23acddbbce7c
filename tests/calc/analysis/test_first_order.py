"""First order against closed forms."""

import numpy as np
import pytest
from pytest import approx

from stanchion.calc.analysis import LoadCase, PointLoad, SpreadLoad, first_order
from tests.support.frames import EI, L, simple_beam


@pytest.mark.parametrize("plane", [True, False])
def test_a_simple_beam_under_a_spread_and_a_point_load(plane):
    cases = [LoadCase("q", [SpreadLoad("beam", (0, 0, -10))]), LoadCase("F", [PointLoad("beam", 2000, (0, 0, -9e3))])]
    solved = first_order(simple_beam(plane=plane), cases)
    x = np.linspace(0, L, 7)
    spread = solved.along("beam", x)
    assert spread.My[0] == approx(5 * x * (L - x), abs=1e-3)
    assert spread.w[0] == approx(-10 * x * (L**3 - 2 * L * x**2 + x**3) / (24 * EI), abs=1e-9)
    sides = solved.along("beam", [2000, 2000], before=[True, False])
    assert sides.Qz[1] == approx([6e3, -3e3])
    assert sides.w[1] == approx(-9e3 * 2000**2 * 4000**2 / (3 * EI * L))
    assert solved.reaction("A")[:, 2] == approx([30e3, 6e3])
