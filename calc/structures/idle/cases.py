"""The keys of a load case that have no effect."""

from dataclasses import dataclass

from stanchion.calc.codes.basis import Basis
from stanchion.calc.design.loading import LoadCase
from stanchion.calc.structures.idle.condition import Idle, IdleKeys, idle_among


@dataclass(frozen=True)
class CaseFacts:
    case: LoadCase
    others: tuple[LoadCase, ...]
    always_leads: bool
    """Whether a variable action that acts alone is taken at its full value, as it is not in (6.10a)."""

    @property
    def rivals(self) -> list[LoadCase]:
        """The other cases of its group."""
        group = self.case.group.lower()
        return [other for other in self.others if group and other.group.lower() == group]

    @property
    def acts_alone(self) -> bool:
        """No other variable or special action ever joins it."""
        return all(other.kind == "permanent" or other in self.rivals for other in self.others)


_CONDITIONS: tuple[Idle[CaseFacts], ...] = (
    Idle("group", lambda c: not c.rivals, "lone_group"),
    Idle("psi", lambda c: c.case.kind in ("permanent", "special"), "not_variable"),
    Idle("psi", lambda c: c.always_leads and c.acts_alone, "always_leads"),
)
_STATED_PSI = {"long": (1.0, 0.9, 0.8), "short": (0.7, 0.7, 0.6)}


def idle_in_cases(basis: Basis, cases: tuple[LoadCase, ...]) -> IdleKeys:
    found = IdleKeys()
    for index, case in enumerate(cases):
        facts = CaseFacts(case, cases[:index] + cases[index + 1 :], basis.project.eurocode.combination == "6.10")
        found |= idle_among(case, facts, _CONDITIONS, {"psi": _STATED_PSI.get(case.kind)}, under=("cases", index))
    return found
