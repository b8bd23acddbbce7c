import pytest
from pydantic import TypeAdapter, ValidationError

from stanchion.calc.design import fields as f
from stanchion.calc.design.column import Column
from stanchion.calc.design.project import Project
from stanchion.calc.design.strength import SteelStrength
from tests.support.columns import PLAIN


@pytest.mark.parametrize(
    ("kind", "written", "value"),
    [
        (f.Height, "7,9 м", 7900),
        (f.Height, "4.35M", 4350),
        (f.Height, "7,900 м", 7900),
        (f.Height, "7\u00a0900", 7900),
        (f.Level, "−0,150 м", -150),
        (f.Level, "±0.000", 0),
        (f.Compression, "340 tf", 3334.261),
        (f.Compression, "1,5 МН", 1500),
        (f.Compression, "1 725,5", 1725.5),
        (f.Compression, "1,725.5", 1725.5),
        (f.Compression, "1.725,5 кн", 1725.5),
        (f.Compression, "3,4E+03", 3400),
        (f.Moment, "-10 тс·м", -98.0665),
        (f.Moment, "31000 kN*cm", 310),
        (SteelStrength, "24 кН/см²", 240),
        (f.Temperature, "-40 °С", -40),
        (f.Count, "4,0", 4),
        (f.Grade, " c255 ", "С255"),
        (f.Grade, "C345k", "С345К"),
        (f.Grade, "с255б", "С255Б"),
        (f.Grade, "s355", "S355"),
        (f.ConcreteClass, "в12,5", "B12.5"),
        (f.Name, 2026, "2026"),
        (f.Name, "Цех\n№ 2", "Цех № 2"),
    ],
)
def test_reads_what_people_write(kind, written, value):
    assert TypeAdapter(kind).validate_python(written) == value


@pytest.mark.parametrize(
    ("kind", "written", "says"),
    [
        (f.Height, 7.9, 'write 7900 or "7.9 m"'),
        (f.Level, -0.15, "surely metres"),
        (f.Height, "7.9 kN", "mm, cm, m"),
        (f.Length, 0, "1 to 100000 mm"),
        (f.Length, float("nan"), "not a number"),
        (f.Length, "1e999", "not a number"),
        (f.Length, True, "not a number"),
        (f.Length, "12 14", "not a number"),
        (f.Compression, -5, "tension"),
        (f.Compression, "3,400 kN", "decimals or thousands"),
        (f.Count, 2.5, "whole number"),
        (f.Mark, " ", "empty"),
        (f.Mark, "К\x001", "cannot be printed"),
        (f.Name, "я" * 201, "at most 200"),
    ],
)
def test_refuses_with_the_cause(kind, written, says):
    with pytest.raises(ValidationError, match=says):
        TypeAdapter(kind).validate_python(written)


def test_keys_and_choices_take_any_case():
    assert Project.model_validate({"Code": "снип", "LANGUAGE": "EN"}) == Project(code="SNiP", language="en")
    assert Column.model_validate(PLAIN | {"Cap": {"Type": "Side"}}).cap.type == "side"


def test_a_key_given_in_two_cases_is_not_merged():
    with pytest.raises(ValidationError):
        Column.model_validate(PLAIN | {"n": 4})


def test_the_schema_carries_unit_and_range():
    assert TypeAdapter(f.Height).json_schema() == {"type": "number", "unit": "mm", "minimum": 500, "maximum": 100_000}
