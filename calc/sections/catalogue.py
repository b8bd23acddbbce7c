"""The standards of rolled and hollow sections. A name is unique only within its standard."""

import re
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache

import numpy as np

from stanchion.calc.core.formula import Values
from stanchion.calc.core.tables import read_table
from stanchion.calc.design.spelling import fold
from stanchion.calc.sections.properties import with_properties
from stanchion.calc.sections.section import Section, Shape


@dataclass(frozen=True)
class Standard:
    shape: Shape
    table: str
    russian: str


STANDARDS = {
    "GOST R 57837-2017": Standard("rolled-i", "gost_r_57837", "ГОСТ Р 57837-2017"),
    "STO ASChM 20-93": Standard("rolled-i", "sto_aschm_20", "СТО АСЧМ 20-93"),
    "GOST 26020-83": Standard("rolled-i", "gost_26020", "ГОСТ 26020-83"),
    "GOST 8239-89": Standard("rolled-i", "gost_8239", "ГОСТ 8239-89"),
    "EN 10365": Standard("rolled-i", "en_10365", "EN 10365"),
    "GOST 30245-2003": Standard("box", "gost_30245", "ГОСТ 30245-2003"),
    "GOST 10704-91": Standard("pipe", "gost_10704", "ГОСТ 10704-91"),
    "GOST 8732-78": Standard("pipe", "gost_8732", "ГОСТ 8732-78"),
    "GOST 8240-97": Standard("channel", "gost_8240", "ГОСТ 8240-97"),
    "GOST 8509-93": Standard("angle", "gost_8509", "ГОСТ 8509-93"),
}
LATIN_SERIES = str.maketrans({"Б": "B", "Ш": "Sh", "К": "K", "С": "S", "Д": "D", "У": "U", "П": "P", "а": "a"})


def standards_of(shape: str) -> tuple[str, ...]:
    """Returns the standards that list this shape, the default one first."""
    return tuple(name for name, standard in STANDARDS.items() if standard.shape == shape)


def standard_named(written: str) -> str | None:
    """Finds a standard from its name in either alphabet, with or without the year."""
    for name, standard in STANDARDS.items():
        spellings = (name, standard.russian)
        if fold(written) in {fold(each) for full in spellings for each in (full, re.sub(r"-\d+$", "", full))}:
            return name
    return None


@cache
def listed(standard: str) -> Section:
    """Returns all sections of a standard, lightest first."""
    rows = _rows(standard)

    def column(*keys: str) -> Values:
        key = next((key for key in keys if key in rows[0]), None)
        return np.array([[float(row[key])] for row in rows]) if key else 0.0

    sizes = (column("h", "b"), column("b", "h"), column("tw", "t"), column("tf", "t"))
    radii = (column("r"), column("r_toe"), column("slope") / 100)
    names = np.array([[row["name"]] for row in rows])
    section = with_properties(Section(STANDARDS[standard].shape, *sizes, 0, 0, 0, *radii, names, standard))
    return section.take(np.lexsort((section.h[:, 0], section.A[:, 0].round(3))))


def own_name(standard: str, written: str) -> str | None:
    """Returns a section's name as its standard spells it."""
    return _names(standard).get(_key(written))


def find(standard: str, name: str) -> Section | None:
    if (own := own_name(standard, name)) is None:
        return None
    sections = listed(standard)
    return sections.one(int(np.argmax(sections.name[:, 0] == own)))


def nearest_names(standard: str, written: str) -> tuple[str, ...]:
    names = _names(standard)
    # A section has several spellings, so the same name may be found more than once.
    near = dict.fromkeys(names[key] for key in get_close_matches(_key(written), names, n=15, cutoff=0.0))
    return tuple(near)[:5]


@cache
def series(standard: str) -> dict[str, str]:
    """Returns each section's series, where the standard has any."""
    return {row["name"]: row["series"] for row in _rows(standard) if "series" in row}


def series_named(standard: str, written: str) -> str | None:
    known = dict.fromkeys(series(standard).values())
    return next((name for name in known if fold(written) in (fold(name), fold(name.translate(LATIN_SERIES)))), None)


def _rows(standard: str) -> tuple[dict[str, str], ...]:
    return read_table("stanchion.calc.sections.tables", f"{STANDARDS[standard].table}.csv")


@cache
def _names(standard: str) -> dict[str, str]:
    names: dict[str, str] = {}
    for row in _rows(standard):
        spellings = [row["name"], row["name"].translate(LATIN_SERIES)]
        if row.get("series") == "square" or STANDARDS[standard].shape == "angle":
            spellings.append(row["name"].partition("x")[2])  # 200x8 for 200x200x8
        names |= dict.fromkeys(map(_key, spellings), row["name"])
    return names


def _key(written: str) -> str:
    key = fold(written).replace(",", ".").replace("*", "X").lstrip("Ø⌀□[∟№")
    return re.sub(r"^HE(\d+)([ABM])$", r"HE\2\1", re.sub(r"(?<=\d)\.0+(?!\d)", "", key))
