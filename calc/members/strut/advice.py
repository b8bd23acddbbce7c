"""What would help a solid shaft that fails."""

from collections.abc import Sequence

from stanchion.calc.core.check import Check
from stanchion.calc.design.section import ShaftSection
from stanchion.calc.wording import Text, text

_WALLS = ("web", "flange", "wall")
_SUBJECTS = {
    **dict.fromkeys((*_WALLS, "shear_buckling"), "walls"),
    **dict.fromkeys(("joint_range", "joint_class"), "joint_range"),
    "slenderness": "slenderness",
    "sway": "sway",
    "room": "room",
    "flange_weld": "welds",
    "stiffener": "stiffeners",
    "filler": "filler",
}
_NOT_OF_THE_SECTION = {"filler", "room"}


def given_section_sizes(asked: ShaftSection) -> tuple[str, ...]:
    """Returns the given keys that narrow the choice among the sections of one kind."""
    return tuple(key for key, value in asked if value is not None and key not in ("type", "standard", "branch", "toes"))


def shaft_advice(asked: ShaftSection, checks: Sequence[Check]) -> tuple[Text, ...]:
    blocking = [check for check in checks if not check.ok]
    if any(check.reason and check.reason.key == "eurocode.class_4" for check in blocking):
        # A section of class 4 has no resistances at all, so they say nothing of its strength.
        subjects = ["class_4" if each == "walls" else each for each in _subjects([c for c in blocking if not c.reason])]
    else:
        subjects = _subjects(blocking)
    advice = [text(f"shaft.advice.{subject}") for subject in subjects]
    if set(subjects) - _NOT_OF_THE_SECTION:
        if given := given_section_sizes(asked):
            advice.append(text("shaft.advice.release", keys=given))
        elif {"capacity", "slenderness", "sway"} & set(subjects):
            advice.append(text("shaft.advice.largest" if asked.type == "welded-i" else "shaft.advice.catalogue"))
    return tuple(advice)


def _subjects(checks: Sequence[Check]) -> list[str]:
    return list(dict.fromkeys(_SUBJECTS.get(check.id.split(".")[1], "capacity") for check in checks))
