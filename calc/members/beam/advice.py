"""What would help a beam that fails along its span, by the checks that fail."""

from stanchion.calc.core.check import Check
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.rules import UNTESTED_BUTT
from stanchion.calc.wording import Text, text

_SUBJECTS = {
    "deflection": "deflection",
    "restraint": "lateral_buckling",
    "casting": "casting",
    "twist": "twist twist_joint twist_web",
    "web": "web yielding_web panel panel_loaded panel_half stiffener shear support_shear local flange_weld prop",
    "flange": "flange",
    "narrowing": "flange_joint",
    "butt_place": "flange_joint_clear",
}
"""The second part of the checks' ids, by the catalogue's advice on them. The other checks are of capacity."""


def span_advice(bar: LoadedBeam, checks: tuple[Check, ...]) -> tuple[Text, ...]:
    advice = [text(f"beam.advice.{_subject(bar, check)}") for check in checks if not check.ok]
    bounds = tuple(key for key, value in bar.duty.asked if value and key not in ("type", "standard", "butt_tested"))
    if advice and bounds:
        advice.append(text("beam.advice.release", keys=bounds))
    return tuple(dict.fromkeys(advice))


def _subject(bar: LoadedBeam, check: Check) -> str:
    name = check.id.split(".")[1]
    if (
        name in ("flange_joint", "twist_joint")
        and not bar.duty.asked.butt_tested
        and (check.ratio or 0) * UNTESTED_BUTT <= 1
    ):
        return "butt_test"
    subject = next((subject for subject, names in _SUBJECTS.items() if name in names.split()), "capacity")
    return "rolled" if subject in ("web", "flange") and not bar.welded else subject
