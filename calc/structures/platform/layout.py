"""Where the deck beams lie. Each span has an odd number of gaps, so that its middle is free for the splice."""

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise

from stanchion.calc.core.search import up
from stanchion.calc.design.grid import Grid
from stanchion.calc.design.platform import Platform
from stanchion.calc.wording import Language, text

PITCHES = {"steel": (500.0, 1500.0), "concrete": (1500.0, 3000.0)}
END_BEAM = 160.0  # from a column's axis to the first beam, where the girders rest on top and carry it


@dataclass(frozen=True)
class Layout:
    platform: Platform
    gaps: tuple[int, ...]
    """Between the beams of each span."""

    @property
    def on_seats(self) -> bool:
        """Then the beams on the axes are carried by the columns."""
        return self.platform.girder_support == "seat"

    @property
    def xs(self) -> tuple[float, ...]:
        return tuple(accumulate(self.platform.spans, initial=0.0))

    @property
    def ys(self) -> tuple[float, ...]:
        return tuple(accumulate(self.platform.bays, initial=0.0))

    def lines(self, span: int) -> tuple[float, ...]:
        """Of the beams that a girder carries, from its left axis: a round pitch, and what is left at the ends."""
        length, count = self.platform.spans[span], self.gaps[span]
        pitch = float(up(_run(self.platform, length) / count, 10))
        inner = tuple(length / 2 + (index - count / 2) * pitch for index in range(1, count))
        return inner if self.on_seats else (END_BEAM, *inner, length - END_BEAM)

    @property
    def all_lines(self) -> tuple[float, ...]:
        """Of every beam, along the plan's x."""
        carried = (x + line for span, x in enumerate(self.xs[:-1]) for line in self.lines(span))
        return tuple(sorted((*carried, *(self.xs if self.on_seats else ()))))

    @property
    def pitch(self) -> float:
        """The widest gap."""
        return max(right - left for left, right in pairwise(self.all_lines))

    def strips(self, span: int) -> tuple[float, ...]:
        """The width of floor on each of a girder's lines."""
        lines, length = self.lines(span), self.platform.spans[span]
        first = lines[0] / 2 if self.on_seats else 0.0
        edges = (first, *((left + right) / 2 for left, right in pairwise(lines)), length - first)
        return tuple(right - left for left, right in pairwise(edges))

    def axis_strip(self, axis: int) -> float:
        """The width of floor on the beam of a numbered axis."""
        return sum(self.lines(span)[0] / 2 for span in self.spans_at(axis)) if self.on_seats else 0.0

    def spans_at(self, axis: int) -> tuple[int, ...]:
        return tuple(span for span in (axis - 1, axis) if 0 <= span < len(self.gaps))

    def bays_at(self, row: int) -> tuple[int, ...]:
        return tuple(bay for bay in (row - 1, row) if 0 <= bay < len(self.platform.bays))

    def row_width(self, row: int) -> float:
        """Of the floor on the girders of a lettered axis."""
        return sum(self.platform.bays[bay] for bay in self.bays_at(row)) / 2

    def axis_width(self, axis: int) -> float:
        """Of the floor on the columns of a numbered axis."""
        return sum(self.platform.spans[span] for span in self.spans_at(axis)) / 2

    def grid(self, language: Language) -> Grid:
        letters = text("platform.letters").say(language)
        return Grid.model_construct(
            x={str(number): x for number, x in enumerate(self.xs, 1)},
            y=dict(zip(letters, self.ys, strict=False)),
            levels={text("platform.deck_level").say(language): self.platform.level},
        )


def layouts(platform: Platform) -> list[Layout]:
    """One for each pitch that suits the deck; a given pitch leaves one."""
    least, greatest = PITCHES[platform.deck]
    runs = [_run(platform, span) for span in platform.spans]
    limits = [platform.pitch] if platform.pitch else [greatest, *(run / n for run in runs for n in range(3, 49, 2))]
    found = {
        tuple(max(2 * math.ceil((run / limit - 1) / 2 - 1e-9) + 1, 3) for run in runs)
        for limit in limits
        if platform.pitch or least <= limit <= greatest
    }
    return [Layout(platform, gaps) for gaps in sorted(found)]


def _run(platform: Platform, span: float) -> float:
    return span if platform.girder_support == "seat" else span - 2 * END_BEAM
