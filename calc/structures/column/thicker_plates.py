"""Another steel for the end plates of a cap or a splice, where the column's own is not made thick enough."""

from dataclasses import replace

from stanchion.calc.design.column import Column
from stanchion.calc.structures.column.sized import SizedColumn
from stanchion.calc.wording import text

THICK_GRADES = {"SP16": "С355", "SNiP": "С345", "EN1993": "S355"}
"""The usual grade of each code that is made in thick plate."""

_JOINTS = ("cap", "splice")


def with_thicker_steel(column: Column, failed: SizedColumn) -> Column | None:
    """Returns the table with a thick grade for each end plate that bends too much; None if that cannot help."""
    basis, grade = failed.basis, THICK_GRADES[failed.basis.code.name]
    if basis.thicknesses(basis.steel(grade))[-1:] <= basis.thicknesses(basis.steel())[-1:]:
        return None
    bent = {check.id.partition(".")[0] for check in failed.checks if not check.ok and "plate_bending" in check.id}
    tables = {
        name: table.model_copy(update={"steel": grade})
        for name in _JOINTS
        if name in bent and not (table := getattr(column, name)).steel and not table.thickness
    }
    return column.model_copy(update=tables) if tables else None


def with_steel_notes(sized: SizedColumn, asked: Column) -> SizedColumn:
    """Says in the assumptions of cap and splice that they have a steel which was not ``asked`` for."""
    for name in _JOINTS:
        joint = getattr(sized, name)
        if joint and joint.resolved.steel and not getattr(asked, name).steel:
            note = text("joints.thicker_steel", own=asked.steel, grade=joint.resolved.steel)
            sized = replace(sized, **{name: replace(joint, assumptions=(note, *joint.assumptions))})
    return sized
