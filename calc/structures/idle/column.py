"""The keys of ``[[column]]`` that have no effect."""

from collections.abc import Set
from dataclasses import dataclass
from functools import cached_property

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.strut import AXES
from stanchion.calc.design.base import BaseLegs
from stanchion.calc.design.column import Column
from stanchion.calc.design.fitting import Fitting
from stanchion.calc.structures.column.from_table import dispatch_marks, holding_of
from stanchion.calc.structures.column.statics.holding import Holding
from stanchion.calc.structures.idle.cases import idle_in_cases
from stanchion.calc.structures.idle.condition import Idle, IdleKeys, idle_among
from stanchion.calc.structures.idle.section import idle_in_section
from stanchion.calc.structures.idle.supports import idle_in_supports


@dataclass(frozen=True)
class ColumnFacts:
    basis: Basis
    asked: Column
    resolved: Column
    check_ids: Set[str]

    @cached_property
    def fixed_planes(self) -> list[Holding]:
        """Those in which the base is fixed."""
        return [plane for axis in AXES if (plane := holding_of(self.asked, axis)).base_fixed]

    def has_check(self, start: str) -> bool:
        return any(check_id.startswith(start) for check_id in self.check_ids)


def _lacks_weld(name: str) -> Idle[ColumnFacts]:
    return Idle(f"base.legs.{name}", lambda c: getattr(c.resolved.base.legs, name) is None, "no_such_weld")


_CONDITIONS: tuple[Idle[ColumnFacts], ...] = (
    Idle("turn", lambda c: not c.asked.at, "not_placed"),
    Idle("turn", lambda c: all(place.turn is not None for place in c.asked.at), "own_turns"),
    Idle("curve_minor", lambda c: c.basis.code.name == "SNiP", "one_curve"),
    Idle("sway_limit", lambda c: not c.has_check("shaft.sway"), "no_sway_check"),
    Idle("splice.*", lambda c: len(dispatch_marks(c.basis.project, c.asked)) == 1, "ships_whole"),
    # The cap
    Idle("cap.insert_leg", lambda c: not c.resolved.cap.insert, "no_insert"),
    Idle("cap.rib_height cap.leg", lambda c: c.resolved.cap.rib_thickness == 0, "no_cap_rib"),
    # The base
    Idle(
        "base.rigid base.spring base.rigid_limit base.least_eccentricity", lambda c: not c.fixed_planes, "pinned_base"
    ),
    Idle("base.spring", lambda c: not any(plane.rests_on_base for plane in c.fixed_planes), "given_mu"),
    Idle("base.rigid_limit", lambda c: not any(plane.sways for plane in c.fixed_planes), "no_sway"),
    Idle("base.rib_*", lambda c: c.resolved.base.type != "ribs" and not c.resolved.base.ribs, "no_ribs"),
    Idle("base.diaphragm_*", lambda c: not c.resolved.base.diaphragms, "no_diaphragms"),
    Idle("base.chair_*", lambda c: not c.resolved.base.chairs, "no_chairs"),
    *map(_lacks_weld, BaseLegs.model_fields),
)

_OF_FITTINGS: tuple[Idle[Fitting], ...] = (
    Idle("bolt bolt_class", lambda fitting: fitting.type == "gusset" and not fitting.holes, "no_holes"),
)


def idle_in_column(facts: ColumnFacts) -> IdleKeys:
    column, code = facts.asked, facts.basis.code
    stated = {"base.spring": code.counts_base_spring and not column.base.rigid}
    found = idle_among(column, facts, _CONDITIONS, stated)
    found |= idle_in_section(column.section, facts.resolved.section) | idle_in_cases(facts.basis, column.cases)
    found |= idle_in_supports(facts.basis, column, facts.resolved.section)
    for index, fitting in enumerate(column.fittings):
        found |= idle_among(fitting, fitting, _OF_FITTINGS, under=("fittings", index))
    return found
