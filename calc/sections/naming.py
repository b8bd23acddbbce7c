"""How a section and its standard are printed."""

from stanchion.calc.sections.catalogue import LATIN_SERIES, STANDARDS
from stanchion.calc.sections.pair import Pair
from stanchion.calc.sections.section import Section
from stanchion.calc.wording import Text, text


def designation(section: Section) -> Text:
    """Returns a section's name with the word for its kind, and without its standard."""
    if isinstance(section, Pair):
        return text("branches.named.pair", branch=designation(section.branch), spacing=section.spacing)
    if section.shape == "welded-i":
        return text("sections.welded", h=section.h, b=section.b, tw=section.tw, tf=section.tf)
    return text(f"sections.kind.{section.shape}", name=short_name(section))


def short_name(section: Section) -> Text:
    """Returns the name of a listed section, such as 30К1 or 200×200×8."""
    name = section.name.replace("x", "×")
    return text("sections.either", ru=name.replace(".", ","), en=name.translate(LATIN_SERIES))


def standard_name(standard: str) -> Text:
    return text("sections.either", ru=STANDARDS[standard].russian, en=standard)
