"""What the report says of a column as a whole."""

from stanchion.calc.members.forces import Statics
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.wording import Text, text

OUT_OF_SCOPE = tuple(
    text(f"column.out_of_scope.{subject}")
    for subject in ("foundation", "fatigue", "fire", "toughness", "seismic", "erection", "neighbours")
)


def column_assumptions(stem: Stem, statics: Statics) -> tuple[Text, ...]:
    basis, conditions = stem.basis, stem.basis.conditions
    joint = basis.weld_joint(stem.web, stem.web, basis.project.welding.process)
    return (
        *basis.code.assumptions(conditions),
        text("column.service", temperature=conditions.temperature, group=conditions.group),
        *statics.worked_out,
        *statics.assumptions,
        *basis.steel().notes(),
        *basis.code.welding.assumptions(joint, flanges=stem.flange_weld is not None),
    )
