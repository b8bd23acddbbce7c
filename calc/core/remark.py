"""Remarks on a member's input. They are checks without a ratio, so they are printed wherever checks are."""

from stanchion.calc.core.check import Check
from stanchion.calc.wording import Text, text

GROUP = "remarks"
"""The piece of a member that holds them."""


def warning(kind: str, reason: Text) -> Check:
    """The result stands, but the user may have meant something else. The catalogue's ``remarks.<kind>`` names it."""
    return Check(f"input.{kind}", text(f"remarks.{kind}"), "", "warning", reason=reason)


def doubt(kind: str, reason: Text) -> Check:
    """The file itself shows that it may mean another structure. ``reason`` names the key or header that settles it."""
    return Check(f"input.{kind}", text(f"remarks.{kind}"), "", "not_checked", reason=reason)
