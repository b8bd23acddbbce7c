"""Remarks on a member's input. They are checks without a ratio, so they are printed wherever checks are."""

from stanchion.calc.core.check import Check
from stanchion.calc.wording import Text, text

GROUP = "remarks"
"""The name of the piece of a member that holds its remarks."""


def warning(kind: str, reason: Text) -> Check:
    """Makes a warning: the result stands, but the user may have meant something else. ``remarks.<kind>`` names it."""
    return Check(f"input.{kind}", text(f"remarks.{kind}"), "", "warning", reason=reason)


def doubt(kind: str, reason: Text) -> Check:
    """Makes a doubt, which blocks: the file may mean another structure. ``reason`` names the key that settles it."""
    return Check(f"input.{kind}", text(f"remarks.{kind}"), "", "not_checked", reason=reason)
