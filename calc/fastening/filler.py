"""Whether a member's wire or electrode suits its steel, and what a weaker one leaves of a butt weld."""

from collections.abc import Iterable, Sequence

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.consumables import WELD_METALS
from stanchion.calc.core.check import Checked, Rule, record_all
from stanchion.calc.core.formula import Term, given, let, where
from stanchion.calc.design.project import CONSUMABLE_KEYS, Process
from stanchion.calc.materials.steel import Strength
from stanchion.calc.wording import text


def filler_rules(id: str, basis: Basis, processes: Iterable[Process]) -> list[Rule]:
    """Returns the rules of the consumable of each process that a member is welded by."""
    welding, conditions, cite, rules = basis.code.welding, basis.conditions, basis.code.cite, []
    for process in dict.fromkeys(processes):
        if not (name := welding.suited(basis.project.welding, conditions).consumable(process)):
            continue
        metal, named = WELD_METALS[name], {"name": name, "setting": CONSUMABLE_KEYS[process]}
        needed = welding.least_weld_metal(basis.project.welding, conditions, process)
        sides = given("R_wun_min", needed, "MPa"), given("R_wun", metal.Rwun, "MPa", cite("table Г.2"))
        title = text("welds.filler.suits", **named)
        rules.append(Rule(f"{id}.filler.{process}", welding.filler_clause, *sides, title=title, detailing=True))
        if (conditions.strength.Rwf or 0) > metal.Rwf:
            sides = given("R_wf", conditions.strength.Rwf, "MPa", "given"), given("R_wf_max", metal.Rwf, "MPa")
            title, advice = text("welds.filler.given", name=name), text("welds.filler.overrated", **named)
            rules.append(
                Rule(
                    f"{id}.filler.{process}.Rwf", cite("table Г.2"), *sides, title=title, detailing=True, warning=advice
                )
            )
    return rules


def consumables_piece(basis: Basis, processes: Sequence[Process]) -> dict[str, Checked]:
    """Returns the piece that names and checks the consumables of a beam; none if it has no welds.

    No other section would mend these checks, so they are added once the member is sized.
    """
    welding, checks = basis.code.welding, record_all(filler_rules("welds", basis, processes))
    shop = welding.suited(basis.project.welding, basis.conditions)
    named = tuple(
        text("welds.given", process=text(f"welds.process.{each}"), consumable=welding.consumable(shop, each))
        for each in dict.fromkeys(processes)
    )
    advice = () if all(check.ok for check in checks) else (text("shaft.advice.filler"),)
    return {"welds": Checked(checks=checks, assumptions=named, advice=advice)} if processes else {}


def butt_strength(basis: Basis, steel: Strength, process: Process | None = None) -> Term:
    """Returns the design strength of a tested butt weld: the steel's, less in proportion if the weld metal is
    weaker."""
    shop = basis.code.welding.suited(basis.project.welding, basis.conditions)
    if not (name := shop.consumable(process or shop.process)):
        return steel.Ry
    Rwun = given("R_wun", WELD_METALS[name].Rwun, "MPa", basis.code.cite("table Г.2"))
    return where(Rwun.value < steel.Run.value, let("R_wy", steel.Ry * Rwun / steel.Run, "MPa", "practice"), steel.Ry)
