"""What would help a joint that fails."""

from collections.abc import Sequence

from stanchion.calc.core.check import Check
from stanchion.calc.design.fields import Table
from stanchion.calc.wording import Text, text

_NOT_SIZES = {
    "type",
    "steel",
    "reactions",
    "level",
    "face",
    "beam_depth",
    "bolt_class",
    "holes",
    "N",
    "H",
    "V",
    "loads_column",
}


def joint_advice(table: str, asked: Table, checks: Sequence[Check]) -> tuple[Text, ...]:
    """``table`` is the joint's own in the design file."""
    advice = [text(f"joints.advice.{_subject(check.id)}", table=table) for check in checks if check.status == "fail"]
    sizes = tuple(key for key, value in asked if value is not None and key not in _NOT_SIZES)
    if advice and sizes:
        advice.append(text("joints.advice.release", keys=sizes, table=table))
    return tuple(dict.fromkeys(advice))


def _subject(id: str) -> str:
    link = id.split(".", 1)[1].lstrip("0123456789.")
    if link.startswith("lifting"):
        return "lifting"
    if "bolts" in link or "holes" in link:
        return "bolts"
    if link.startswith(("web", "wall", "flange", "net")):
        return "wall"
    if link.endswith(("fits", "opening", "reach", "apart", "clear")):
        return "room"
    return "welds" if "weld" in link else "parts"
