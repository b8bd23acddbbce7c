"""The rows of the codes' tables that hold for a channel or a box, and not for an I."""

import numpy as np
import pytest
from pytest import approx

from stanchion.calc.sections.catalogue import find
from tests.support.columns import strut_checks, value_in

STEEL = {"strength": {"Ry": 240}}
ROOT = (206_000 / 240) ** 0.5


def channel(name):
    return find("GOST 8240-97", name)


def test_a_channel_bent_across_its_web_adds_the_axial_share_in_full():
    """Table Е.1, type 9б: n = 1. GOST 8240-97 gives 20П an A of 23.4 cm² and a Wy of 25.2 cm³."""
    check = strut_checks(channel("20П"), 400, 500, M=(0, 2.3), **STEEL)["strength"]
    assert check.ratio == approx(400e3 / (2340 * 240) + 2.3e6 / (1.15 * 25_200 * 240), rel=0.01)
    assert not check.ok


def test_a_channel_bent_in_the_plane_of_its_web_keeps_the_power():
    check = strut_checks(channel("20П"), 400, 500, M=(10, 0), **STEEL)["strength"]
    assert check.ratio == approx((400e3 / (2340 * 240)) ** 1.5 + 10e6 / (1.10 * 153_000 * 240), rel=0.01)


@pytest.mark.parametrize("code", ["SP16", "SNiP"])
def test_a_channel_twists_more_easily_than_an_i_of_the_same_plates(code):
    """Annex Д: k = 1.12."""
    check = strut_checks(channel("24П"), 20, 4000, M=(25, 0), code=code, **STEEL)["out_of_plane"]
    assert value_in(check, "I_t") == approx(1.12 * (2 * 90 * 10**3 + 220 * 5.6**3) / 3)


@pytest.mark.parametrize(
    ("name", "A", "Iy", "z0"),
    [("5П", 616, 5.95e4, 12.1), ("8П", 898, 13.9e4, 13.8), ("20П", 2340, 134e4, 23.0), ("40П", 6150, 760e4, 30.5)],
)
@pytest.mark.parametrize("m_toes", [0.5, 3, 8.2, 14])
def test_a_channel_takes_the_worse_sense_of_its_moment(name, A, Iy, z0, m_toes):
    """Table Д.2, types 9 and 11, each on its own compressed fibre; the properties are those of GOST 8240-97."""
    section, N, lambda_bar = channel(name), 10, 1.2
    m_back = m_toes * z0 / (section.b - z0)
    ratio = section.h * section.tw / (2 * (section.b - section.tw) * section.tf)
    toes = 1.5 - 0.1 * m_toes - 0.02 * (5 - m_toes) * lambda_bar if m_toes <= 5 else 1
    rows = (1.45 + 0.04 * m_back, 1.8 + 0.12 * m_back, 2 + 0.25 * m_back + 0.1 * lambda_bar)
    back = np.interp(ratio, (0.5, 1, 1.5), rows) if m_back <= 5 else np.interp(ratio, (0.5, 1), (1.65, 2.4))
    M = m_toes * N * Iy / (A * (section.b - z0)) / 1e3
    check = strut_checks(section, N, lambda_bar * ROOT * (Iy / A) ** 0.5, M=(0, M), **STEEL)["in_plane"]
    assert check.values["m_ef"] == approx(max(toes * m_toes, back * m_back), rel=0.01)


@pytest.mark.parametrize("plane", [0, 1])
@pytest.mark.parametrize(
    ("lambda_bar", "m", "limit"),
    [(1.5, 0.2, 1.3), (1.5, 0.65, 1.15), (1.5, 3, 1.0), (3, 5, 1.3 * 0.95), (5, 2, 1.6), (2.5, 60, 1.0)],
)
def test_a_moment_lowers_the_limit_of_a_box_flange_under_snip(plane, lambda_bar, m, limit):
    section, N = find("GOST 30245-2003", "200x200x6"), 20
    M = np.roll([m * N * section.Ix / (100 * section.A) / 1e3, 0], plane)
    length = lambda_bar * ROOT * (section.Ix / section.A) ** 0.5
    checks = strut_checks(section, N, length, M=M, code="SNiP", **STEEL)
    assert checks[("flange", "web")[plane]].values["limit"] == approx(limit)
