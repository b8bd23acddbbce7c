"""How a clause or a source, as described in ``check.py``, reads in print."""

import re

from stanchion.calc.wording import Language, text

_ANNEX_LETTERS = str.maketrans(
    dict(zip("АБВГДЕЖИКЛМНПРСТ", "A B V G D E Zh I K L M N P R S T".split(), strict=True))  # noqa: SIM905
)


def cite(reference: str, language: Language) -> str:
    """Prints a reference. ``table Д.3`` reads «табл. Д.3» and names no code; ``SP63 8.1.44`` names its document."""
    key, _, rest = reference.partition(" ")
    try:
        document = text(f"documents.{key}").say(language)
    except KeyError:
        document, rest = "", reference
    place = re.sub(r"\btable\b", text("common.table").say(language), rest)
    return ", ".join(filter(None, (document, place.translate(_ANNEX_LETTERS) if language == "en" else place)))
