"""The figures of a bar on paper: what they say, on which side, and that nothing overlaps."""

import random
from itertools import combinations

import pytest

from stanchion.calc.members.beam.diagrams import span_diagrams
from stanchion.calc.members.beam.span import Span
from stanchion.calc.members.greatest_forces import GreatestForces
from stanchion.calc.sections.section import welded_i
from stanchion.calc.structures.column.analysis import ColumnAnalysis
from stanchion.calc.structures.column.diagrams import column_diagrams
from stanchion.specs.report.blocks import Pen
from stanchion.specs.report.diagrams import bar_figures, canvases
from stanchion.specs.report.ink import Run, flattened, word
from stanchion.specs.report.pages import BOTTOM, TOP, WIDTH
from tests.support.columns import column_of

PEN = Pen("en")


def of_column(splices=(), **keys):
    scheme, section = column_of(**keys).scheme, welded_i(400.0, 300.0, 10.0, 16.0)
    return column_diagrams(scheme, section, ColumnAnalysis(scheme, section).sample, splices)


def random_span(draw):
    length = draw.uniform(1500, 24_000)
    places = sorted({round(draw.uniform(100, length - 100)) for _ in range(draw.choice([0, 1, 2, 3, 6, 15, 40]))})
    points = tuple((at, 10 ** draw.uniform(2, 7)) for at in places)
    N = draw.choice([0.0, 50e3])
    span = Span(length, draw.choice([0.0, 0.4, 3000.0]) if points else 5.0, points)
    return span_diagrams(span, GreatestForces(N, -N), draw.choice([(), (length / 2,)]))


def random_column(draw):
    def some(*keys):
        return {key: round(draw.uniform(-1, 1) * 10 ** draw.uniform(0, 4), 1) for key in keys if draw.random() < 0.4}

    def level():
        return draw.choice([0, 7900, 7850, draw.randrange(200, 7700), draw.randrange(200, 7700)])

    def combination():
        count = draw.choice([0, 1, 3, 12])
        loads = [{"level": level()} | some("N", "H_major", "H_minor", "M_major", "M_minor") for _ in range(count)]
        return {"N": draw.uniform(-500, 9000), "loads": loads} | some(
            "w_major", "w_minor", "w_axial", "M_major", "Q_minor"
        )

    supports = [
        {"level": draw.randrange(200, 7700), "plane": draw.choice(["major", "minor"]), "stiffness": stiffness}
        for stiffness in draw.sample([None, None, 500], draw.randrange(3))
    ]
    return of_column(
        draw.choice([(), (4100.0,)]),
        N=None,
        combinations=[combination() for _ in range(draw.choice([1, 1, 3]))],
        ends=draw.choice(["pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed", "pinned-sliding"]),
        supports=supports,
        fittings=draw.choice([[], [{"type": "gusset", "level": 3000, "N": 20, "H": 35}]]),
    )


def texts_of(box):
    """Each text with the left, bottom, right and top of its letters."""
    for x, y, run in flattened(box, 0, 0):
        if isinstance(run, Run) and run.text.strip():
            length, height = word(run.text, run.style).width, 0.75 * run.style.size
            yield run.text, (x - height, y, x, y + length) if run.turned else (x, y, x + length, y + height)


@pytest.mark.parametrize("seed", range(25))
@pytest.mark.parametrize("make", [random_span, random_column])
def test_every_peak_is_labelled_and_no_label_meets_another_or_leaves_the_page(make, seed):
    bars = make(random.Random(seed))
    printed = []
    for block in bar_figures(PEN, bars):
        texts = list(texts_of(block.box))
        printed += (words for words, _ in texts)
        assert block.box.height < TOP - BOTTOM
        assert all(left > -0.1 and right < WIDTH + 0.1 for _, (left, _, right, _) in texts)
        for (first, a), (second, b) in combinations(texts, 2):
            assert min(min(a[2], b[2]) - max(a[0], b[0]), min(a[3], b[3]) - max(a[1], b[1])) < 0.01, (first, second)
    figures = [float(each.lstrip("−")) for each in printed if each.lstrip("−").replace(".", "").isdigit()]
    for envelope in (each for bar in bars for each in bar.envelopes):
        peak = envelope.peak / (1e6 if envelope.kind == "M" else 1e3)
        assert any(each == pytest.approx(peak, rel=0.006, abs=1e-3) for each in figures)


def test_a_sagging_moment_hangs_under_the_beam():
    (bar,) = span_diagrams(Span(6000.0, 10.0), GreatestForces())
    _, moment, shear = (dict(texts_of(each.box())) for each in canvases(PEN, bar, 300, 50))
    assert moment.keys() == {"45"} and moment["45"][3] < 0
    assert shear["30"][1] > 0 > shear["−30"][3] and shear["30"][0] < shear["−30"][0]


def test_the_moment_of_a_cantilever_is_on_the_side_that_the_wind_meets():
    major, _ = of_column(height=5000, ends="fixed-free", w_major=4)
    moment = dict(texts_of(canvases(PEN, major, 160, 50)[2].box()))
    assert moment.keys() == {"50"} and moment["50"][2] < 0
