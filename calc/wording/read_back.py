"""What was read, as the terminal, the page and the report show it: the greatest forces, and remarks on the input."""

from collections.abc import Mapping
from typing import Protocol

from stanchion.calc.wording import Language, Text, number, text

BENDING = ("M_major", "Q_major", "M_minor", "Q_minor")
"""The keys of a member's ``forces`` beside the axial force, plane by plane."""
_NOISE = 5e-4
"""A force or a moment under this, in kN or kN·m, is left over from rounding."""


class _AnyCheck(Protocol):
    @property
    def id(self) -> str: ...
    @property
    def status(self) -> str: ...


def is_remark(check: _AnyCheck) -> bool:
    """Tells whether the check is a warning or a doubt about the input, and no rule of a code."""
    return check.id.startswith("input.")


def is_doubt(check: _AnyCheck) -> bool:
    return is_remark(check) and check.status == "not_checked"


def force_figure(value: float, language: Language) -> str:
    """Prints the size of a force to a tenth. A small one keeps more decimals, so that it never reads as zero."""
    return number(round(abs(value), 1 if abs(value) >= 1 else 3), language)


def axial_force(forces: Mapping[str, float], language: Language) -> str:
    """Prints the range of N, with its sense in words and without its unit. ``forces`` are in kN and kN·m."""
    return "; ".join(text(f"common.force.{sense}", N=N).say(language) for sense, N in _senses(forces, language)) or "0"


def force_lines(forces: Mapping[str, float], language: Language) -> list[tuple[Text, str]]:
    """Returns the name and the figures of the axial force, and of the bending in each plane that has any."""
    senses = (text(f"common.force.{sense}", N=text("common.force.kN", N=N)) for sense, N in _senses(forces, language))
    lines = [(text("common.force.axial"), "; ".join(each.say(language) for each in senses))]
    for plane in ("major", "minor"):
        M, Q = (force_figure(forces.get(f"{kind}_{plane}", 0.0), language) for kind in "MQ")
        if (M, Q) != ("0", "0"):
            lines.append((text(f"common.in_plane.{plane}"), text("common.force.bending", M=M, Q=Q).say(language)))
    return [(name, figures) for name, figures in lines if figures]


def _senses(forces: Mapping[str, float], language: Language) -> list[tuple[str, str]]:
    """Returns compression, tension or both, each with its greatest size, and with its least if N keeps one sign."""
    high, low = forces.get("N_max", 0.0), forces.get("N_min", 0.0)
    found = []
    for sense, most, least in (("compression", high, low), ("tension", -low, -high)):
        if most > _NOISE:
            sizes = (force_figure(size, language) for size in (least, most) if size > _NOISE)
            found.append((sense, "…".join(dict.fromkeys(sizes))))
    return found
