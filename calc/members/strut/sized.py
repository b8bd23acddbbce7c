"""A shaft with its sizes and its checks."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from stanchion.calc.core.check import Checked, Rule, record_all
from stanchion.calc.core.formula import given
from stanchion.calc.core.sketch import Sketch
from stanchion.calc.design.section import ShaftSection
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.joint import Stretch
from stanchion.calc.members.strut.advice import shaft_advice
from stanchion.calc.members.strut.rules import consumable_rules, shaft_rules, strut_of
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.members.strut.stiffeners import Stiffeners, size_stiffeners
from stanchion.calc.sections.section import Section
from stanchion.calc.sections.sketch import section_sketch


@dataclass(frozen=True, kw_only=True)
class SizedShaft(Checked):
    resolved: ShaftSection
    section: Section
    flange_weld: Fillet | None
    stiffeners: Stiffeners | None
    axes: tuple[str, str] = ("x", "y")

    def sketches(self) -> tuple[Sketch, ...]:
        return (section_sketch(self.section, self.axes),)


def finish_shaft(stem: Stem, statics: Statics, marks: Sequence[Stretch], taken: Sequence[Stretch]) -> SizedShaft:
    """Adds the stiffeners and records the shaft's checks.

    ``marks`` are the shaft's lengths between end plates. ``taken`` are the stretches of other parts, base and cap
    first.
    """
    basis, duty, section, strut = stem.basis, stem.duty, stem.section, strut_of(stem, statics)
    all_along = not section.hollow and bool(np.any(basis.code.needs_stiffeners(strut)))
    stiffeners = size_stiffeners(stem, marks, taken, all_along)
    ends = given("h_base", taken[0][1], "mm") + given("h_cap", duty.height - taken[1][0], "mm")
    room = Rule("shaft.room", "practice", ends, given("l", duty.height, "mm"), detailing=True)
    rules = [*shaft_rules(stem, statics), *(stiffeners.rules if stiffeners else ()), *consumable_rules(stem), room]
    checks = record_all(rules, statics.shaft.combinations)
    sizes = {key: getattr(section, key) or None for key in ("h", "b", "tw", "tf", "name", "standard")}
    sizes["leg"] = stem.flange_weld.leg if stem.flange_weld else None
    return SizedShaft(
        checks=checks,
        assumptions=tuple(basis.code.strut_assumptions(strut)),
        advice=shaft_advice(duty.asked, checks),
        resolved=duty.asked.model_copy(update=sizes),
        section=section,
        flange_weld=stem.flange_weld,
        stiffeners=stiffeners,
        axes=basis.code.axes,
    )
