"""Plates on the neighbouring faces of a hollow section weaken each other."""

import pytest

from stanchion.calc.structures.column.sizing import size_column
from tests.support.columns import by_id, column_of


def limit(shape, name, *others, cap="plate"):
    """Of the wall under a gusset on side II, as a share of its resistance alone."""
    fittings = [{"type": "gusset", "level": z, "face": face, "H": 10} for face, z in (("+y", 3000), *others)]
    asked = column_of(height=4000, N=100, section={"type": shape, "name": name}, cap={"type": cap}, fittings=fittings)
    return by_id(size_column(*asked), "fittings.1.wall_bending").capacity.value


@pytest.mark.parametrize(("shape", "name", "crossed"), [("pipe", "219x8", 0.67), ("box", "200x200x8", 0.9 * 0.67)])
def test_the_wall_keeps_the_share_of_tables_7_7_and_7_19(shape, name, crossed):
    assert limit(shape, name, ("-y", 3000), ("+x", 1500)) == 1
    assert limit(shape, name, ("+x", 3000)) == pytest.approx(0.9)
    assert limit(shape, name, ("+x", 3000), ("-x", 2800)) == pytest.approx(crossed)
    assert limit(shape, name, cap="side") == pytest.approx(crossed)
