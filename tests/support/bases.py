"""A base under a given shaft, without the rest of the column."""

from stanchion.calc.joints.base.sizing import size_base
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.sections.catalogue import find
from stanchion.calc.sections.section import welded_i
from stanchion.calc.structures.column.analysis import ColumnAnalysis
from tests.support.columns import column_of

WELDED = welded_i(500.0, 400.0, 10.0, 16.0)
ROLLED = find("GOST R 57837-2017", "45Ш1")
BOX = find("GOST 30245-2003", "200x200x8")
PIPE = find("GOST 10704-91", "325x8")
EUROCODE = {"code": "EN1993", "steel": "S355"}


def base_under(section, code="SP16", **keys):
    asked = column_of(code, section={"type": section.shape}, **keys)
    return size_base(
        Stem.of(asked.strut, section), asked.column.base, ColumnAnalysis(asked.scheme, section).of(section)
    )


def as_given(base):
    return base.resolved.model_dump(exclude_defaults=True)
