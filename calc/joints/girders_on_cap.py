"""A cap plate whose bolts are set out to suit the girders that stand on it."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property

from stanchion.calc.fastening.bolt_pattern import Pattern
from stanchion.calc.joints.cap.sized import SizedCap
from stanchion.calc.joints.end_plate import EndPlate
from stanchion.calc.joints.record import record_joint


@dataclass(frozen=True)
class _SetOutPlate(EndPlate):
    line: float = 0.0
    """The distance from the column's axis to the bolts, which stand outside the shaft."""

    @cached_property
    def pattern(self) -> Pattern:
        section = self.stem.section
        return Pattern(section, self.count, self.gauge, True, self.line - section.h / 2)


def bolt_line(cap: SizedCap) -> float:
    """Returns the distance from the column's axis to the cap plate's bolts; 0 if the plate has none."""
    return float(cap.plate.pattern.x) if isinstance(cap.plate, EndPlate) else 0.0


def is_set_out(cap: SizedCap) -> bool:
    """Tells whether its bolts have been moved from where the cap alone would have them."""
    return isinstance(cap.plate, _SetOutPlate)


def with_bolts_at(cap: SizedCap, line: float, combinations: Sequence[str]) -> SizedCap:
    """Returns the cap with its bolts moved out to ``line`` on a longer plate, and that plate checked again."""
    if bolt_line(cap) >= line or not isinstance(cap.plate, EndPlate):
        return cap
    plate = _SetOutPlate(**{each.name: getattr(cap.plate, each.name) for each in fields(EndPlate)}, line=line)
    stale = {rule.id for rule in cap.plate.rules()}
    kept = (check for check in cap.checks if check.id not in stale)
    return replace(cap, plate=plate, checks=(*kept, *record_joint("cap", plate.rules(), combinations)))
