"""The sections to choose from."""

from collections.abc import Iterator

from stanchion.calc.codes.basis import Basis
from stanchion.calc.members.strut.listed import listed_candidates
from stanchion.calc.members.strut.welded import Sieve, welded_candidates
from stanchion.calc.sections.section import Section


def candidates(basis: Basis, least_area: float = 0.0, sieve: Sieve | None = None) -> Iterator[Section]:
    """In batches, lightest first. Those lighter than ``least_area``, or that the sieve drops, may be left out."""
    if (shape := basis.column.section.type) == "welded-i":
        yield from welded_candidates(basis, least_area, sieve)
    elif len(sections := listed_candidates(basis, shape)):
        yield sections


def any_candidate(basis: Basis) -> Section:
    return next(candidates(basis, sieve=lambda shallow, deep: slice(1))).one(0)
