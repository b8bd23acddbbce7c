"""A cross or a strut set out in its panel, and the choice of its bar.

Each diagonal is two like pieces, which meet those of the other diagonal on a loose centre plate. The bolts lie on the
line between two work points, and distances run along that line from a work point.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.check import LIMIT, Check, Rule, record_all, worst_ratios
from stanchion.calc.core.formula import given
from stanchion.calc.core.search import down, up
from stanchion.calc.joints.bracing.end import CLEAR, BraceEnd, SizedBraceEnd, size_brace_end
from stanchion.calc.materials.stock import DENSITY
from stanchion.calc.members.brace import FLATTEST, BraceBar, Panel
from stanchion.calc.sections.section import Section
from stanchion.calc.wording import text

_BOLTS = (20.0, 16.0, 24.0)  # in the order of choice
_SECTIONS_TRIED = 8  # of those that pass as bars, until one can be given its ends
_STRIDE = 1.06  # in area, from a section whose ends failed to the next


@dataclass(frozen=True)
class Brace:
    bar: BraceBar
    joint: SizedBraceEnd
    checks: tuple[Check, ...]
    """The checks of the bar and of its ends."""

    @property
    def ok(self) -> bool:
        return all(check.ok for check in self.checks)

    @property
    def panel(self) -> Panel:
        return self.bar.panel

    @property
    def section(self) -> Section:
        return self.bar.section

    @property
    def end(self) -> BraceEnd:
        return self.joint.end

    @property
    def start(self) -> float:
        """Returns the distance from a work point to the tip of the bar."""
        panel, half = self.panel, self.end.half_depth
        start = (panel.face + CLEAR + half * panel.sin) / panel.cos
        return float(up(max(start, (CLEAR + half * panel.cos) / panel.sin) if panel.on_shelf else start, 10))

    @property
    def piece(self) -> float:
        """Returns the length of one piece, from tip to tip."""
        panel = self.panel
        if not panel.rise:
            return panel.width - 2 * self.start
        flattest = min(panel.sin / panel.cos, panel.cos / panel.sin)
        return float(down(panel.length / 2 - self.start - (self.end.half_depth + CLEAR / 2) / flattest, 10))

    @property
    def shortest_piece(self) -> float:
        """Returns the least length of a piece whose two ends, and their gussets, stay apart."""
        end = self.end
        return float(2 * (end.tongue_length + end.plate) + 50 if self.section.hollow else 2 * end.holes[-1] + 150)

    def at_column(self) -> list[tuple[float, float]]:
        """Returns the gusset's holes from the work point: towards the other column, and up or down."""
        return self._points([self.start + hole for hole in self.end.holes])

    def at_centre(self) -> list[tuple[float, float]]:
        """Returns the holes in one quarter of the centre plate, from its middle."""
        return self._points([self.panel.length / 2 - self.start - self.piece + hole for hole in self.end.holes])

    def extent(self, holes: list[tuple[float, float]]) -> tuple[float, float]:
        """Returns how far a plate with these holes reaches from their origin, across and upright."""
        across, rise = (float(up(each + self.end.spacing.end, 10)) for each in holes[-1])
        return across, rise

    @property
    def mass(self) -> float:
        """Returns the mass in kg of the whole cross or strut, without the gussets on the columns."""
        end, pieces = self.end, 4 if self.panel.rise else 1
        bar = self.piece - (2 * (end.tongue_length + end.plate) if self.section.hollow else 0.0)
        centre = 4 * math.prod(self.extent(self.at_centre())) * end.thickness if self.panel.rise else 0.0
        return float((pieces * (bar * self.section.A + 2 * end.volume) + centre) * DENSITY)

    @property
    def mass_with_gussets(self) -> float:
        reach, rise = self.extent(self.at_column())
        gussets = (4 if self.panel.rise else 2) * (reach - self.panel.face) * max(rise, 2 * self.end.half_depth)
        return float(self.mass + gussets * self.end.thickness * DENSITY)

    def _points(self, distances: list[float]) -> list[tuple[float, float]]:
        return [(float(round(d * self.panel.cos)), float(round(d * self.panel.sin))) for d in distances]


def lightest_brace(basis: Basis, panel: Panel, catalogues: Sequence[Section]) -> Brace:
    """Returns the lightest brace from any of the lists of sections; failing that, the nearest miss.

    Each list has one shape, and is sorted by area.
    """
    attempts: list[Brace] = []
    for sections in catalogues:
        for bolt in _BOLTS:
            lightest = min((each.section.A for each in attempts if each.ok), default=math.inf)
            # Another size of bolt is worth trying only with a lighter bar.
            for section in islice(_likely(basis, panel, sections, bolt, lightest), _SECTIONS_TRIED):
                attempts.append(_with_ends(basis, panel, section, bolt))
                if attempts[-1].ok or 0 < panel.degrees < FLATTEST:
                    break
    if passed := [each for each in attempts if each.ok]:
        return min(passed, key=lambda brace: brace.mass_with_gussets)
    return min(attempts, key=lambda brace: sum(min(c.ratio or 10, 10) for c in brace.checks if not c.ok))


def _likely(basis: Basis, panel: Panel, sections: Section, bolt: float, lighter_than: float) -> Iterator[Section]:
    """Yields the sections that pass as bars, lightest first; or else the nearest miss."""
    area = sections.A[:, 0]
    if lighter_than < math.inf and not len(sections := sections.take(area < lighter_than)):
        return
    end = BraceEnd(basis, panel, sections, bolt)
    bar = BraceBar(basis, panel, sections, 0.0 if sections.hollow else float(end.bolts.hole), 8.0 * sections.hollow)
    ratios = worst_ratios(rule for rule in (*bar.rules(), *end.leg_rules()) if not rule.id.endswith(".slope"))
    if not len(good := np.flatnonzero(ratios <= LIMIT)) and lighter_than == math.inf:
        yield sections.one(int(np.argmin(ratios)))
    least = 0.0
    for tries, row in enumerate(good):
        if sections.A[row, 0] >= least:
            yield sections.one(int(row))
            least = sections.A[row, 0] * _STRIDE ** min(tries, 4)


def _with_ends(basis: Basis, panel: Panel, section: Section, bolt: float) -> Brace:
    joint = size_brace_end(basis, panel, section, bolt)
    hole, offset = (0.0, float(joint.end.thickness)) if section.hollow else (float(joint.end.bolts.hole), 0.0)
    bar = BraceBar(basis, panel, section, hole, offset)
    brace = Brace(bar, joint, ())
    lengths = given("l_min", brace.shortest_piece, "mm"), given("l", brace.piece, "mm")
    room = Rule("platform.brace.room", "practice", *lengths, title=text("supports.brace.room"), detailing=True)
    return Brace(bar, joint, (*record_all([*bar.rules(), room]), *joint.checks))
