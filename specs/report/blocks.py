"""Headings, paragraphs, lists and ruled tables."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from stanchion.calc.core.check import Status
from stanchion.calc.wording import Language, Text, text
from stanchion.specs.formulas.figures import ratio_text
from stanchion.specs.report import ink
from stanchion.specs.report.ink import Box, Placed, Style, band, beside, line, shifted, word
from stanchion.specs.report.pages import WIDTH, Block
from stanchion.specs.report.typeset import lines, paragraph, worded

BODY, SMALL = Style(9), Style(8)
NOTE = Style(8, colour=ink.GREY)
COLOURS: dict[Status, str] = {"pass": ink.GREEN, "warning": ink.AMBER, "fail": ink.RED, "not_checked": ink.RED}
PAD = 3.0

Content: TypeAlias = Text | str | Box


class Field(NamedTuple):
    """A table's column. Its heading is a key under ``report.heading``, or a text."""

    heading: str | Text
    width: float = 0.0
    """Zero shares out what the others leave."""
    align: float = 0.0


@dataclass(frozen=True)
class Pen:
    language: Language

    def say(self, key: str, /, **values: object) -> str:
        return text(f"report.{key}", **values).say(self.language)

    def set(self, words: Text | str, style: Style = BODY, width: float = WIDTH, align: float = 0.0) -> Box:
        return paragraph(worded(words, self.language), style, width, align)

    def title(self, words: Text | str) -> Block:
        return Block(self.set(words, Style(15, bold=True)), 6, keep=True)

    def heading(self, words: Text | str, number: str = "") -> Block:
        lead = [word(f"{number}  ", Style(11.5, bold=True))] if number else []
        box = beside([*lead, self.set(words, Style(11.5, bold=True), WIDTH - 30)])
        rule = (0.0, -box.descent - 1.5, line(((0, 0), (WIDTH, 0)), 0.8))
        name = f"{number} {words if isinstance(words, str) else words.say(self.language)}".strip()
        return Block(Box(WIDTH, box.ascent, box.descent + 4, ((0, 0, box), rule)), 14, keep=True, bookmark=name)

    def subheading(self, key: str) -> Block:
        return Block(self.set(self.say(key), Style(9.5, bold=True)), 9, keep=True)

    def paragraph(self, words: Text | str, style: Style = BODY, space: float = 4) -> Iterator[Block]:
        for index, box in enumerate(lines(worded(words, self.language), style, WIDTH)):
            yield Block(box, 2 if index else space)

    def bullets(self, items: Iterable[Text], width: float = WIDTH) -> Iterator[Block]:
        for item in dict.fromkeys(items):
            dash = word("–", BODY)._replace(width=11)
            yield Block(beside([dash, self.set(item, BODY, width - 11)]), 3)

    def listed(self, key: str, items: Sequence[Text]) -> Iterator[Block]:
        if items:
            yield self.subheading(key)
            yield from self.bullets(items)

    def verdict(self, status: Status, style: Style = SMALL) -> Box:
        words = text(f"common.status.{status}").say(self.language)
        return word(words, style._replace(colour=COLOURS[status], bold=status != "pass"))

    def gauge(self, ratio: float | None, status: Status, bold: bool = False) -> Box:
        """The ratio, with a bar whose full length is 1."""
        if ratio is None:
            return word("—", SMALL)
        length, figure = 36.0, word(ratio_text(ratio, self.language), SMALL._replace(bold=bold))
        filled = band(length * min(max(ratio, 0), 1), 5, ink.STEEL if status == "pass" else COLOURS[status])
        bar = Box(length, 5, 0, ((0, 0.3, band(length, 5, ink.SHADE)), (0, 0.3, filled)))
        return beside([bar, shifted(figure, max(24 - figure.width, 3))])

    def table(self, fields: Sequence[Field], rows: Iterable[Sequence[Content]], space: float = 4) -> Iterator[Block]:
        """A row of one cell is a caption across the table."""
        spare = (WIDTH - sum(field.width for field in fields)) / max(sum(not field.width for field in fields), 1)
        fields = [field._replace(width=field.width or spare) for field in fields]
        names = [self.say(f"heading.{f.heading}") if isinstance(f.heading, str) else f.heading for f in fields]
        heading = self._row(fields, names, SMALL._replace(bold=True), ink.TINT)
        yield Block(heading, space, keep=True)
        for index, cells in enumerate(rows):
            if caption := len(cells) == 1:
                box = self._row([Field("", sum(field.width for field in fields))], cells, SMALL._replace(bold=True))
            else:
                box = self._row(fields, cells, SMALL)
            yield Block(box, 0, keep=caption, heading=heading if index else None)

    def _row(self, fields: Sequence[Field], cells: Sequence[Content], style: Style, fill: str = "") -> Box:
        x, ascent, descent = 0.0, 0.0, 0.0
        content: list[Placed] = []
        for field, cell in zip(fields, cells, strict=True):
            room = field.width - 2 * PAD
            box = cell if isinstance(cell, Box) else self.set(cell, style, room, field.align)
            content.append((x + PAD + (room - box.width) * field.align, 0, box))
            x, ascent, descent = x + field.width, max(ascent, box.ascent + 2.4), max(descent, box.descent + 1.8)
        ground: list[Placed] = [(0, -descent, band(x, ascent + descent, fill))] if fill else []
        return Box(x, ascent, descent, (*ground, *content, (0, -descent, line(((0, 0), (x, 0)), 0.4, ink.RULE))))
