"""Where the deck beams lie. They divide each span into equal gaps, symmetrically about its middle."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from stanchion.calc.core.search import up
from stanchion.calc.design.grid import Grid
from stanchion.calc.design.platform import Platform
from stanchion.calc.wording import Language, text

PITCHES = {"steel": (500.0, 1500.0), "concrete": (1500.0, 3000.0)}
MOST_GAPS = 48
END_BEAM = 160.0  # the usual distance from a column's axis to the first beam, where the girders rest on top
_SHORTEST_END_GAP = 0.8  # as a share of the pitch


@dataclass(frozen=True)
class Layout:
    platform: Platform
    gaps: tuple[int, ...]
    """The number of gaps between the beams of each span."""
    end_beam: float = END_BEAM
    """The distance from a column's axis to the first beam, if the girders rest on top and carry that beam."""

    @property
    def on_seats(self) -> bool:
        """Whether the girders rest on seats. The columns then carry the beams on the axes."""
        return self.platform.girder_support == "seat"

    @cached_property
    def xs(self) -> tuple[float, ...]:
        return tuple(accumulate(self.platform.spans, initial=0.0))

    @cached_property
    def ys(self) -> tuple[float, ...]:
        return tuple(accumulate(self.platform.bays, initial=0.0))

    def run(self, span: int) -> float:
        """The distance from the first beam of a span to its last."""
        return self.platform.spans[span] - (0.0 if self.on_seats else 2 * self.end_beam)

    def lines(self, span: int) -> tuple[float, ...]:
        """The places of the beams that a girder carries, from its left axis."""
        return self._lines[span]

    @cached_property
    def all_lines(self) -> tuple[float, ...]:
        """The places of all beams along the plan's x."""
        carried = (x + line for span, x in enumerate(self.xs[:-1]) for line in self.lines(span))
        return tuple(sorted((*carried, *(self.xs if self.on_seats else ()))))

    @cached_property
    def pitch(self) -> float:
        """The widest gap between two beams."""
        return max(round(right - left, 6) for left, right in pairwise(self.all_lines))

    def end_gap(self, span: int) -> float:
        """The distance from a span's axis to the next beam."""
        return (*self.lines(span), self.platform.spans[span])[0]

    def strips(self, span: int) -> tuple[float, ...]:
        """The width of floor on each beam that a girder carries."""
        lines, length = self.lines(span), self.platform.spans[span]
        first = self.end_gap(span) / 2 if self.on_seats else 0.0
        edges = (first, *((left + right) / 2 for left, right in pairwise(lines)), length - first)
        return tuple(right - left for left, right in pairwise(edges)) if lines else ()

    def axis_strip(self, axis: int) -> float:
        """The width of floor on the beam of a numbered axis."""
        return sum(self.end_gap(span) / 2 for span in self.spans_at(axis)) if self.on_seats else 0.0

    def spans_at(self, axis: int) -> tuple[int, ...]:
        return tuple(span for span in (axis - 1, axis) if 0 <= span < len(self.gaps))

    def bays_at(self, row: int) -> tuple[int, ...]:
        return tuple(bay for bay in (row - 1, row) if 0 <= bay < len(self.platform.bays))

    def row_width(self, row: int) -> float:
        """The width of floor on the girders of a lettered axis."""
        return sum(self.platform.bays[bay] for bay in self.bays_at(row)) / 2

    def axis_width(self, axis: int) -> float:
        """The width of floor on the columns of a numbered axis."""
        return sum(self.platform.spans[span] for span in self.spans_at(axis)) / 2

    def grid(self, language: Language) -> Grid:
        letters = text("platform.letters").say(language)
        return Grid.model_construct(
            x={str(number): x for number, x in enumerate(self.xs, 1)},
            y=dict(zip(letters, self.ys, strict=False)),
            levels={text("platform.deck_level").say(language): self.platform.level},
        )

    @cached_property
    def _lines(self) -> tuple[tuple[float, ...], ...]:
        """The beams stand at a round pitch, and the gaps at the ends take what is left."""
        found = []
        for span, (length, count) in enumerate(zip(self.platform.spans, self.gaps, strict=True)):
            run = self.run(span)
            pitch = float(up(run / count, 10))
            if (run - (count - 2) * pitch) / 2 < _SHORTEST_END_GAP * pitch:
                pitch = float(up(run / count, 2))
            inner = tuple(length / 2 + (index - count / 2) * pitch for index in range(1, count))
            found.append(inner if self.on_seats else (self.end_beam, *inner, length - self.end_beam))
        return tuple(found)


def given_layout(platform: Platform) -> Layout:
    """The layout of the ``gaps`` that are given: one number for all spans, or one for each."""
    return Layout(platform, platform.gaps * len(platform.spans) if len(platform.gaps) == 1 else platform.gaps)


def layouts(platform: Platform) -> list[Layout]:
    """Gives one layout for each pitch that suits the deck. Given ``gaps``, or a given ``pitch``, leave one."""
    if platform.gaps:
        return [given_layout(platform)]
    if platform.pitch:
        return [_within(platform, platform.pitch)]
    least, greatest = PITCHES[platform.deck]
    runs = map(Layout(platform, ()).run, range(len(platform.spans)))
    limits = {greatest, *(run / count for run in runs for count in range(1, MOST_GAPS + 1))}
    found = {_within(platform, limit).gaps for limit in limits if least <= limit <= greatest}
    return [Layout(platform, gaps) for gaps in sorted(found)]


def spare_layouts(platform: Platform) -> list[Layout]:
    """Gives closer pitches than usual, to try where no usual layout can be made.

    A given ``pitch`` is kept to, but for the odd numbers of gaps that leave the middle of each span free.
    """
    if platform.gaps:
        return []
    usual, closest = {layout.gaps for layout in layouts(platform)}, PITCHES["steel"][0]
    if platform.pitch:
        found = {tuple(min(max(count | 1, 3), MOST_GAPS) for count in gaps) for gaps in usual}
    else:
        pitches = (max(PITCHES[platform.deck][0] * share, closest) for share in (0.85, 0.7, 0.5, 0.35))
        found = {_within(platform, pitch).gaps for pitch in pitches}
    return [Layout(platform, gaps) for gaps in sorted(found - usual)]


def _within(platform: Platform, pitch: float) -> Layout:
    """The layout with the fewest gaps that are no wider than this."""
    runs = map(Layout(platform, ()).run, range(len(platform.spans)))
    return Layout(platform, tuple(math.ceil(run / pitch - 1e-9) for run in runs))
