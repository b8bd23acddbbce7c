"""The catalogue of all that the product prints, in Russian and English.

The key ``shaft.buckling.major`` is the table ``[buckling.major]`` of ``shaft.toml`` in this folder, with the
entries ``ru`` and ``en``. An entry takes ``{name}`` or ``{name:.1f}`` for a value and ``$R_y$`` for a symbol.
``{grade:name}`` prints a standard's name of a steel or a consumable, in Latin letters if the language is English.
"""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from string import Formatter
from typing import Any, Literal

from stanchion.calc.wording.names import spelled
from stanchion.calc.wording.symbols import Symbol

Language = Literal["ru", "en"]


@dataclass(frozen=True)
class Text:
    """A catalogue entry with its values, not yet put into a language."""

    key: str
    values: tuple[tuple[str, object], ...] = ()

    def pieces(self, language: Language) -> Iterator[str | Symbol]:
        """Yields runs of plain text and symbols. A value is never read as markup."""
        values = dict(self.values)
        for literal, name, spec, _ in Formatter().parse(_template(self.key, language)):
            for index, run in enumerate(re.split(r"\$(\w+)\$", literal)):
                yield Symbol.named(run) if index % 2 else run
            if name is not None:
                yield from _value_pieces(values[name], spec or "", language)

    def say(self, language: Language) -> str:
        return "".join(map(str, self.pieces(language)))


def text(key: str, /, **values: object) -> Text:
    """Fills a catalogue entry. A value is a string, a number, a symbol, a text, or a tuple, printed as a list."""
    return Text(key, tuple(values.items()))


def known(key: str) -> bool:
    try:
        return bool(_template(key, "en"))
    except (KeyError, TypeError, FileNotFoundError):
        return False


def number(value: float, language: Language, spec: str = "") -> str:
    """Prints a figure with the language's decimal mark; without a format, to at most three decimals."""
    figure = format(value, spec) if spec else f"{round(value, 3) + 0:.3f}".rstrip("0").rstrip(".")
    return figure.replace(".", ",") if language == "ru" else figure


def _value_pieces(value: object, spec: str, language: Language) -> Iterator[str | Symbol]:
    if isinstance(value, Text):
        yield from value.pieces(language)
    elif isinstance(value, Symbol):
        yield value
    elif isinstance(value, tuple):
        for index, item in enumerate(value):
            yield ", " if index else ""
            yield from _value_pieces(item, spec, language)
    elif isinstance(value, int | float):
        yield number(value, language, spec)
    else:
        yield spelled(str(value), language) if spec == "name" else str(value)


@cache
def _subject(name: str) -> dict[str, Any]:
    return tomllib.loads((files(__name__) / f"{name}.toml").read_text(encoding="utf-8"))


@cache
def _template(key: str, language: Language) -> str:
    subject, *path = key.split(".")
    entry = _subject(subject)
    for step in path:
        entry = entry[step]
    return str(entry[language])
