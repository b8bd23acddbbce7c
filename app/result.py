"""What ``check`` and ``build`` return: plain values, the same as in ``result.json``."""

import json
import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from stanchion.calc.wording import number


@dataclass(frozen=True, kw_only=True)
class CheckResult:
    id: str
    title: str
    piece: str = ""
    """The title of what it belongs to, such as the cap."""
    clause: str
    ratio: float | None
    """Demand over capacity; None if not checked."""
    status: Literal["pass", "fail", "warning", "not_checked"]
    values: Mapping[str, float] = field(default_factory=dict)
    combination: str = ""
    """The load combination that governs, if there are several."""
    reason: str = ""
    """Why it is not checked, or what the warning means."""
    detailing: bool = False
    """A rule of size or spacing: it must hold, but its ratio says nothing of how loaded the member is."""

    def printed_ratio(self, language: Literal["ru", "en"]) -> str:
        """A failing ratio never prints as 1.000."""
        if self.ratio is None:
            return "—"
        if self.ratio > 1000:
            return "> 1000"
        failing = max(math.ceil(self.ratio * 1000) / 1000, 1.001)
        return number(failing if self.status == "fail" else self.ratio, language, ".3f")


@dataclass(frozen=True, kw_only=True)
class PartResult:
    position: int
    role: str
    count: int
    """In one member."""
    steel: str
    mass_kg: float
    """Of one piece."""


@dataclass(frozen=True, kw_only=True)
class MemberResult:
    """One dispatch mark. The marks of a spliced column share its ``design`` and its checks."""

    mark: str
    kind: str
    count: int
    ok: bool
    column: str
    """The mark in the design file."""
    designation: str
    """The section, as the drawings name it."""
    mass_kg: float | None
    """Of one member with its welds; None if its parts could not be laid out."""
    design: Mapping[str, Any]
    """Every key of the column's table, with the sizes filled in."""
    governing: CheckResult | None
    checks: tuple[CheckResult, ...]
    advice: tuple[str, ...] = ()
    """What would help, if a check blocks."""
    forces: Mapping[str, float] = field(default_factory=dict)
    """The greatest design values in kN and kN·m: ``N_max`` and ``N_min`` (compression is positive), and by size
    ``M_major``, ``M_minor``, ``Q_major`` and ``Q_minor``. Empty if the member could not be analysed."""
    lengths: tuple[Mapping[str, float], ...] = ()
    """For each part of a column from the base up, in mm: its levels ``from`` and ``to``, and its effective lengths
    ``major`` and ``minor``. Empty for any other member."""
    requirements: tuple[str, ...] = ()
    """What the result rests on and others must provide, such as restraints, props and the pedestal."""
    parts: tuple[PartResult, ...] = ()
    files: Mapping[str, str | tuple[str, ...]] | None = None
    """Relative to the output folder; None after ``check``."""


@dataclass(frozen=True, kw_only=True)
class Result:
    ok: bool
    """Every check of every member passes, with warnings or without."""
    language: Literal["ru", "en"]
    members: tuple[MemberResult, ...]
    notes: tuple[str, ...] = ()
    """Of the job as a whole, such as which marks are alike."""
    warnings: tuple[str, ...] = ()
    """Of the input as a whole, the sheets and the output folder. Those of one member are among its checks."""
    files: tuple[str, ...] | None = None
    """All that was written, relative to the output folder; None after ``check``."""

    def to_json(self) -> str:
        """The text of ``result.json``."""
        document = {
            "format": 1,
            "ok": self.ok,
            "members": [_member(member) for member in self.members],
            "notes": self.notes,
            "warnings": self.warnings,
        } | ({} if self.files is None else {"files": self.files})
        return json.dumps(document, ensure_ascii=False, indent=1, allow_nan=False) + "\n"


def _member(member: MemberResult) -> dict[str, Any]:
    own = {key: getattr(member, key) for key in ("mark", "kind", "count", "ok", "column", "designation", "mass_kg")}
    return {
        **own,
        **{key: value for key, value in member.design.items() if key not in own},
        "governing": member.governing.id if member.governing else None,
        "checks": [{key: value for key, value in vars(check).items() if value != ""} for check in member.checks],
        "advice": member.advice,
        "forces": dict(member.forces),
        **({"lengths": [dict(part) for part in member.lengths]} if member.lengths else {}),
        "requirements": member.requirements,
        "parts": [asdict(part) for part in member.parts],
    } | ({} if member.files is None else {"files": dict(member.files)})
