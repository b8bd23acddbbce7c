"""``strength`` holds for the member's own grade. Expected strengths are those of SP 16, table В.3."""

import pytest

import stanchion
from stanchion.calc.structures.column.sizing import size_column
from tests.support.columns import basis_of, by_id, column_of, value_in
from tests.support.runs import design_of

GIVEN = {"steel": "С390", "N": 1800, "height": 13000, "mu_major": 0.5, "mu_minor": 0.5, "strength": {"Ry": 400}}
SEAT = {"type": "seat", "level": 3000, "N": 300}


def test_another_grade_keeps_the_table():
    basis = basis_of(steel="С390", strength={"Ry": 400, "Ru": 560, "Run": 580})
    other = basis.steel("С255").plate(16.0)
    assert (other.Ry.value, other.Ru.value, other.Run.value) == (240, 360, 370)
    assert basis.steel("С255").thickness_range()[1] == 40
    assert basis.steel("С390").plate(16.0).Ry.value == 400


def test_the_plates_of_a_rolled_beam_are_of_its_own_grade():
    assert basis_of(steel="С355Б", strength={"Ry": 333}).steel("С355").plate(16.0).Ry.value == 333


def test_every_part_of_another_grade_is_checked_by_its_own():
    own = {"steel": "С255"}
    asked = column_of(**GIVEN, base=own, cap=own, splice=own, fittings=[SEAT | own])
    sized = size_column(*asked)
    plates = sized.base.layout.plate, sized.cap.plate.strength, sized.splice.plate.strength
    assert all(plate.Ry.value in (230, 240) for plate in plates)
    assert by_id(sized, "fittings.1.seat_shear").capacity.value <= 0.58 * 240
    assert value_in(by_id(sized, "shaft.strength"), "R_y") == 400


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ({"base": {"steel": "С245", "thickness": 50}}, "base.thickness"),
        ({"splice": {"steel": "С245", "thickness": 50}}, "splice.thickness"),
        ({"fittings": [SEAT | {"steel": "С245", "seat_thickness": 50}]}, "fittings[1].seat_thickness"),
    ],
)
def test_a_plate_beyond_its_own_table_opens_and_is_not_checked(keys, named):
    member = stanchion.check(design_of(GIVEN | keys)).members[0]
    assert (member.ok, member.governing.status) == (False, "not_checked")
    assert named in member.governing.reason
    assert member.mass_kg


def test_a_strength_in_the_defaults_is_in_doubt_on_another_grade():
    design = design_of({"mark": "A", "steel": None}, {"mark": "B"}, {"mark": "C", "strength": {"Ry": 240}})
    members = stanchion.check(design | {"defaults": {"steel": "С390", "strength": {"Ry": 400}}}).members
    assert [member.ok for member in members] == [True, False, True]
    assert "strength.Ry" in members[1].governing.reason
