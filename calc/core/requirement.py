"""What a result rests on and others must provide. The report, the KM and ``result.json`` print these records."""

from dataclasses import dataclass
from typing import Literal

from stanchion.calc.wording import Language, Text

Subject = Literal["restraint", "foundation", "joint", "material", "erection"]
"""What a requirement is about: restraints, the foundation, the parts joined on, what to buy, or the order of work."""


@dataclass(frozen=True)
class Requirement:
    subject: Subject
    words: Text
    """Whole sentences, which a reader of the sheet understands without the report."""

    def say(self, language: Language) -> str:
        return self.words.say(language)


def required(subject: Subject, *sentences: Text) -> tuple[Requirement, ...]:
    return tuple(Requirement(subject, words) for words in sentences)
