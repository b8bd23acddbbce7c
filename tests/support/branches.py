"""Two-branch columns that several tests share."""

from functools import cache

from stanchion.calc.structures.column.problems import column_problems
from stanchion.calc.structures.column.sizing import size_column
from tests.support.columns import column_of

_BENT = {"N": 1900, "M_minor": 450, "Q_minor": 60, "height": 11000, "ends": "fixed-pinned"}
_WIND = {"kind": "short", "gamma_f": 1.4, "w_minor": 3, "reversible": True, "N": -400}
COLUMNS = {
    "battened": {"N": 1500, "height": 8000, "section": {"type": "battened"}},
    "laced": _BENT | {"section": {"type": "laced", "branch": "rolled-i", "spacing": 1000}, "base": {"concrete": "B20"}},
    "gussets": {
        "N": 900,
        "M_minor": 120,
        "Q_minor": 25,
        "M_major": 15,
        "height": 6500,
        "ends": "fixed-fixed",
        "section": {"type": "laced", "toes": "out", "spacing": 600, "struts": True},
        "cap": {"type": "plate"},
    },
    "spliced": {
        "N": 1400,
        "M_minor": 80,
        "height": 14000,
        "mu_major": 0.5,
        "section": {"type": "battened", "branch": "welded-i"},
        "splice": {"levels": [5000]},
    },
    "windy": {
        "N": None,
        "height": 7000,
        "ends": "fixed-free",
        "section": {"type": "laced", "branch": "rolled-i", "spacing": 800},
        "cases": [{"kind": "permanent", "gamma_f": 1.1, "N": 300}, _WIND],
    },
}


def sized_of(code="SP16", **keys):
    asked = column_of(code, **keys)
    assert column_problems(*asked) == []
    return size_column(*asked)


@cache
def sized_named(name):
    return sized_of(**COLUMNS[name])
