"""Wires and electrodes: their strengths, and which of them suit a member (SP 16, tables Г.1 and Г.2)."""

from bisect import bisect_right
from functools import cache
from typing import NamedTuple

from stanchion.calc.codes.conditions import Conditions
from stanchion.calc.core.tables import read_table
from stanchion.calc.design.project import Process, Welding


class WeldMetal(NamedTuple):
    """The characteristic ultimate strength of a weld's metal, and its design strength in a fillet, in MPa."""

    Rwun: float
    Rwf: float


WELD_METALS = {
    name: metal
    for metal, names in {
        WeldMetal(410.0, 180.0): ("Э42", "Э42А", "Св-08", "Св-08А"),
        WeldMetal(450.0, 200.0): ("Э46", "Э46А", "Св-08ГА"),
        WeldMetal(490.0, 215.0): ("Э50", "Э50А", "Св-08Г2С", "Св-10ГА", "Св-10Г2"),
        WeldMetal(590.0, 240.0): ("Э60", "Св-08ГСНТ", "Св-08ГСМТ", "Св-08ХНМ", "Св-10НМА"),
        WeldMetal(685.0, 280.0): ("Э70", "Св-10ХГ2СМА", "Св-08ХН2ГМЮ"),
    }.items()
    for name in names
}
"""The weld metal of each consumable, from table Г.2."""

# Table Г.1 has a row below the first of these yields, and one from each.
_YIELDS = (290, 440, 590)
# These are the weakest consumables of each row. The table's note admits any other whose weld metal is no worse.
_WEAKEST = {
    "manual": ("Э42", "Э50", "Э50А", "Э60"),
    "mechanized": ("Св-08Г2С", "Св-08Г2С", "Св-08Г2С", "Св-10ХГ2СМА"),
    "automatic": ("Св-08А", "Св-10ГА", "Св-10Г2", "Св-10НМА"),
}
# These consumables suit their rows in any group and at any temperature.
_CHOSEN = {
    "manual": ("Э50А", "Э50А", "Э60", "Э70"),
    "mechanized": ("Св-08Г2С", "Св-08Г2С", "Св-08ГСНТ", "Св-10ХГ2СМА"),
    "automatic": ("Св-08ГА", "Св-10Г2", "Св-10НМА", "Св-08ХН2ГМЮ"),
}


def chosen_consumable(shop: Welding, conditions: Conditions, process: Process) -> str:
    """Returns the given consumable, or else one that suits the steel and has the Rwf that the user gave."""
    if name := shop.consumable(process):
        return name
    suiting = _CHOSEN[process][_row(shop, conditions, process) :]
    return next((name for name in suiting if WELD_METALS[name].Rwf >= (conditions.strength.Rwf or 0)), suiting[-1])


def least_weld_metal(shop: Welding, conditions: Conditions, process: Process, cold: bool) -> float:
    """Returns the Rwun that table Г.1 asks for. Electrodes below Э50 are not for group 1, nor for ``cold`` service."""
    row = _row(shop, conditions, process)
    if process == "manual" and (cold or conditions.group == 1):
        row = max(row, 1)
    return WELD_METALS[_WEAKEST[process][row]].Rwun


def strongest_steel(shop: Welding, conditions: Conditions, process: Process) -> tuple[float, float]:
    """Returns the greatest Ryn and Run that a process welds in a member.

    A member has one consumable to a process. The shop's usual process welds all its parts, and any other only its own
    grade.
    """
    own, (Ryn, Run) = conditions.strength, _greatest_strengths(conditions.steel)
    strengths = [(max(Ryn, own.fy or 0, own.Ry or 0), max(Run, own.Run or 0, own.Ru or 0))]
    if process == shop.process:
        strengths += map(_greatest_strengths, conditions.other_steels)
    return max(yielding for yielding, _ in strengths), max(ultimate for _, ultimate in strengths)


def _row(shop: Welding, conditions: Conditions, process: Process) -> int:
    return bisect_right(_YIELDS, strongest_steel(shop, conditions, process)[0])


@cache
def _greatest_strengths(grade: str) -> tuple[float, float]:
    rows = [row for row in read_table("stanchion.calc.materials", "steel.csv") if row["grade"] == grade]
    Ryn, Run = (max((float(row[key]) for row in rows), default=0.0) for key in ("Ryn", "Run"))
    return Ryn, Run
