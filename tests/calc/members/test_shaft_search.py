"""The search against plain enumeration, and the shaft's own bad input."""

from itertools import product

import numpy as np
import pytest

from stanchion.calc.core.check import passing
from stanchion.calc.materials.stock import WIDE_FLATS
from stanchion.calc.members.strut.rules import shaft_rules
from stanchion.calc.members.strut.search import ShaftSearch
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.sections.catalogue import listed
from stanchion.calc.sections.section import welded_i
from stanchion.calc.structures.column.analysis import ColumnAnalysis
from stanchion.calc.structures.column.problems import column_problems
from tests.support.columns import BOOK_STRENGTH, column_of

ANY = welded_i(400, 300, 8, 12)


def lightest(asked):
    return next(ShaftSearch(asked.strut, ColumnAnalysis(asked.scheme, ANY)).passing()).one(0)


def least_area_among(asked, sections):
    good = passing(shaft_rules(Stem.of(asked.strut, sections), ColumnAnalysis(asked.scheme, ANY).of(sections)))
    return sections.A[good].min()


def test_the_books_column_comes_out_14_percent_lighter():
    found = lightest(column_of("SNiP", steel="С245", strength=BOOK_STRENGTH))
    assert (found.h, found.b, found.tw, found.tf, found.A) == (520, 480, 10, 14, 18_360)


@pytest.mark.parametrize(
    "keys",
    [
        {"N": 900},
        {"N": 1200, "M_major": 250, "ends": "fixed-free", "mu_minor": 0.7},
        {
            "N": None,
            "combinations": [{"N": 1500, "M_minor": 30}, {"N": 200, "M_major": 400}, {"N": 1100, "M_major": 300}],
        },
        {"N": 1500, "M_major": 100, "steel": "S355", "code": "EN1993"},
    ],
)
def test_no_welded_section_is_lighter_than_the_one_found(keys):
    plates = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25)
    every = product(range(160, 1001, 10), WIDE_FLATS[:22], plates[:4], plates)
    sizes = np.array([(h, b, tw, tf) for h, b, tw, tf in every if b <= h and tw <= tf <= 3 * tw], dtype=float)
    asked = column_of(**keys)
    assert lightest(asked).A == least_area_among(asked, welded_i(*sizes.T[..., None]))


def test_a_catalogue_gives_its_lightest_passing_section_within_the_limits():
    asked = column_of(N=1500, section={"type": "rolled-i"})
    assert lightest(asked).A == least_area_among(asked, listed("GOST R 57837-2017"))
    assert "Ш" in lightest(column_of(N=1500, section={"type": "rolled-i", "series": ["sh"]})).name
    assert lightest(column_of(N=300, section={"type": "box", "stock": ["200x8", "100x4", "250x8"]})).name == "200x200x8"


@pytest.mark.parametrize(
    ("section", "key", "words"),
    [
        ({"type": "rolled-i", "name": "30К99"}, "name", "30К9"),
        ({"type": "rolled-i", "name": "35Ш1"}, "name", "GOST 26020-83"),
        ({"type": "rolled-i", "name": "HEB200"}, "name", "EN 10365"),
        ({"type": "box", "standard": "GOST 8239"}, "standard", "GOST 30245-2003"),
        ({"type": "box", "name": "200x8", "h": 180}, "h", "200"),
        ({"name": "30К1"}, "name", "rolled-i"),
        ({"tf": 300}, "tf", "not made"),
        ({"h": 30, "tf": 20}, "h", "no web"),
    ],
)
def test_a_bad_section_is_named_with_what_would_do(section, key, words):
    (problem,) = column_problems(*column_of(section=section))
    assert problem.key == ("section", key)
    assert words in problem.reason.say("en")
