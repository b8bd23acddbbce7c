"""The sections to choose from."""

from collections.abc import Iterator

from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.members.strut.listed import listed_candidates
from stanchion.calc.members.strut.welded import Sieve, welded_candidates
from stanchion.calc.sections.section import Section


def candidates(duty: StrutDuty, least_area: float = 0.0, sieve: Sieve | None = None) -> Iterator[Section]:
    """Yields batches of sections, lightest first.

    Those under ``least_area``, or that the sieve drops, may be left out.
    """
    if (shape := duty.asked.type) == "welded-i":
        yield from welded_candidates(duty, least_area, sieve)
    elif len(sections := listed_candidates(duty, shape)):
        yield sections


def any_candidate(duty: StrutDuty) -> Section:
    return next(candidates(duty, sieve=lambda shallow, deep: slice(1))).one(0)
