"""Matching words whatever their letter case and alphabet."""

import re
import unicodedata

from stanchion.calc.wording import known, text

_TO_LATIN = str.maketrans("АВЕЁКМНОРСТУХ×–—−", "ABEEKMHOPCTYXX---")
_TO_CYRILLIC = str.maketrans("CKBP", "СКБП")


def fold(word: str) -> str:
    """Returns a word without case, without spaces, and with one form for letters that look alike."""
    return "".join(unicodedata.normalize("NFKC", word).upper().split()).translate(_TO_LATIN)


def choice_names(choice: str) -> tuple[str, ...]:
    """Returns a choice as a design file spells it, and then its other names. Ends are named from the base up."""
    base, _, top = choice.partition("-")
    if known(f"input.end.{base}") and known(f"input.end.{top}"):
        pairs = [
            f"{lower}{gap}{upper}" for lower in _names(f"end.{base}") for upper in _names(f"end.{top}") for gap in "-,/"
        ]
        return choice, *pairs, *_names(f"choice.{choice}")
    return choice, *_names(f"choice.{choice}")


def _names(key: str) -> list[str]:
    entry = text(f"input.{key}")
    return [name for name in f"{entry.say('ru')}|{entry.say('en')}".split("|") if name] if known(entry.key) else []


def steel_grade(word: str) -> str:
    """Respells a grade: ``c255`` becomes the Cyrillic ``С255``, and ``s355`` stays Latin."""
    folded = fold(word)
    return folded.translate(_TO_CYRILLIC) if re.match(r"C\d", folded) else word.strip().upper()


def concrete_class(word: str) -> str:
    """Respells a class of concrete: the Cyrillic ``в12,5`` becomes the Latin ``B12.5``."""
    return fold(word).replace(",", ".")
