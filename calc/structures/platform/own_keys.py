"""Rewords a column's hints for a platform, whose file has ``[platform.column]`` and no ``[[column]]``."""

from dataclasses import replace

from stanchion.calc.core.check import Checked
from stanchion.calc.wording import Text

_REWORDED = {
    "joints.range.beyond": "supports.hint.beyond",
    "joints.range.class": "supports.hint.class",
    "joints.range.slender_face": "supports.hint.slender_face",
    "base.assumed.thickest": "supports.hint.thickest",
}


def with_platform_keys(piece: Checked) -> Checked:
    """Returns the piece with reasons and notes that name only the keys that a platform has."""
    if not any(note and note.key in _REWORDED for note in (*piece.assumptions, *(c.reason for c in piece.checks))):
        return piece
    checks = tuple(replace(check, reason=_reworded(check.reason)) if check.reason else check for check in piece.checks)
    return replace(piece, checks=checks, assumptions=tuple(map(_reworded, piece.assumptions)))


def _reworded(note: Text) -> Text:
    return replace(note, key=_REWORDED.get(note.key, note.key))
