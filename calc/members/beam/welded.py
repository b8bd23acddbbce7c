"""The search for the lightest welded girder: its section, its narrowed flanges and its stiffeners together."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, pairwise

import numpy as np

from stanchion.calc.core.check import LIMIT, Rule, passing
from stanchion.calc.core.formula import Values
from stanchion.calc.core.search import up
from stanchion.calc.materials import stock
from stanchion.calc.members.beam.bar import TAPER, Bar
from stanchion.calc.members.beam.duty import Duty
from stanchion.calc.members.beam.lateral import casting_rule
from stanchion.calc.members.beam.local_stability import GREATEST_WEB
from stanchion.calc.members.beam.ribs import least_stiffener_width
from stanchion.calc.members.beam.rules import UNTESTED_BUTT, span_rules, worst_along
from stanchion.calc.members.beam.sized import SizedBeam, Splicing, finish
from stanchion.calc.sections.section import Section, welded_i

LEAST_DEPTH, GREATEST_DEPTH = 400.0, 3000.0
_DEPTH_STEP = 20.0
_LEAST_WEB, _LEAST_WIDTH = 8.0, 180.0
_LEAST_NARROWING = 40.0
_BAND = 1.03  # candidates are tried in bands of area
_BANDS = 40
_BAND_SIZE = 4000
_TRIES = 30

Layout = tuple[float, ...]


def size_welded(duty: Duty, splicing: Splicing) -> SizedBeam:
    """If nothing fits, the nearest miss."""
    grid, layouts = _grid(duty), _layouts(duty)
    best: tuple[float, SizedBeam] | None = None
    failed: list[SizedBeam] = []
    for batch in _bands(duty, grid):
        if len(failed) >= _TRIES or (best and batch.mean_area.min() >= best[0]):
            break
        for area, bar in islice(_ranked(batch, layouts, splicing), _TRIES // 5):
            if best and area >= best[0]:
                break
            if (sized := finish(bar, splicing)).ok:
                best = (area, sized)
                break
            failed.append(sized)
    if best:
        return best[1]
    return min(
        failed or _misses(duty, grid, layouts, splicing), key=lambda sized: sum(not check.ok for check in sized.checks)
    )


def _ranked(batch: Bar, layouts: Sequence[Layout], splicing: Splicing) -> Iterator[tuple[float, Bar]]:
    """Those that pass along the span, by their mean area with the stiffeners' share."""
    found = []
    for layout in layouts:
        bars = replace(batch, stiffeners=layout)
        width = least_stiffener_width(bars)
        rules = span_rules(bars)
        fits = worst_along(rules) <= LIMIT
        if not fits.any() and layout is layouts[0] and _too_weak(rules):
            return  # the closest stiffeners do not help
        if bars.duty.splice:
            fits &= worst_along(splicing.screen(bars)) <= LIMIT
        if layout:
            fits &= (2 * width + bars.section.tw <= bars.b_end)[:, 0]
        area = bars.mean_area + 2 * len(layout) * width**2 / 13 * bars.hw.value / bars.duty.length
        found += [(float(area[row, 0]), int(row), bars) for row in np.flatnonzero(fits)]
    for area, row, bars in sorted(found, key=lambda each: each[:2]):
        yield area, bars.one(row)


def _too_weak(rules: Sequence[Rule]) -> bool:
    """Every candidate fails for more than a stiffener in the way of its butt weld."""
    return bool(np.all(worst_along(rule for rule in rules if rule.id != "beam.flange_joint_clear") > LIMIT))


def _misses(duty: Duty, grid: Section, layouts: Sequence[Layout], splicing: Splicing) -> list[SizedBeam]:
    sample = grid.take(np.unique(np.linspace(0, len(grid) - 1, 1500).astype(int)))
    b_end = np.minimum(duty.asked.b_end or sample.b, sample.b)
    bars = Bar(duty, sample, b_end, np.where(b_end < sample.b, _changes(duty)[0], 0.0))
    each = (replace(bars, stiffeners=layout) for layout in layouts)
    misses = [
        (ratios.min(), bars.one(int(ratios.argmin()))) for bars in each for ratios in [worst_along(span_rules(bars))]
    ]
    return [
        finish(bar, splicing)
        for _, bar in sorted(misses, key=lambda miss: (max(miss[0], 1), len(miss[1].stiffeners)))[:3]
    ]


def _grid(duty: Duty) -> Section:
    """Every section of stock plate in the usual proportions, lightest first; given sizes are kept."""
    asked, basis = duty.asked, duty.basis
    plates = basis.thicknesses(basis.steel())
    greatest = asked.h_max or min(GREATEST_DEPTH, max(duty.length / 5, 2 * LEAST_DEPTH, 1.5 * duty.least_depth))
    least = max(LEAST_DEPTH, up(duty.least_depth, _DEPTH_STEP))
    depths = np.r_[np.arange(least, greatest, _DEPTH_STEP), greatest // 10 * 10]
    widths = [
        b
        for b in stock.flange_widths(basis.project.stock)
        if b >= max(_LEAST_WIDTH, duty.least_width, asked.b_end or 0)
    ]
    h, b, tw, tf = (
        size.ravel()
        for size in np.meshgrid(
            asked.h or np.unique(depths),
            asked.b or widths or asked.b_end or _LEAST_WIDTH,
            asked.tw or [t for t in plates if _LEAST_WEB <= t <= 25] or plates[-1],
            asked.tf or [t for t in plates if 10 <= t <= 40] or plates[-1],
        )
    )
    keep = np.ones(len(h), dtype=bool)
    for usual in (h > 4 * tf, (tw <= tf) & (tf <= 3 * tw), (h / 5 <= b) & (b <= h), b <= 32 * tf):
        keep = keep & usual if (keep & usual).any() else keep
    sections = welded_i(*(size[keep, None].astype(float) for size in (h, b, tw, tf)))
    return sections.take(np.argsort(sections.A[:, 0], kind="stable"))


def _bands(duty: Duty, grid: Section) -> Iterator[Bar]:
    """Candidates that are not plainly too weak, with their narrowings, in rising bands of mean area."""
    plain = Bar(duty, grid, grid.b)
    design, service = duty.loaded(0.0)
    gamma_c, E = duty.basis.conditions.gamma_c, duty.basis.code.E
    strong = (
        (design.moment(design.peak) * grid.h / 2 <= grid.Ix * plain.flange.Ry.value * gamma_c)
        & (1.5 * design.reaction <= plain.hw.value * grid.tw * plain.web.Rs.value * gamma_c)
        & (service.deflection(E) / grid.Ix <= duty.length / duty.deflection)
        & (plain.lambda_w.value <= GREATEST_WEB)
    )
    grid = grid.take(strong[:, 0])
    if len(grid) and duty.casting and duty.casting.method == "free":
        # The wet slab may ask for far more than the service load, so the bands start from what carries it.
        grid = grid.take(_carry_wet_slab(duty, grid))
    if not len(grid):
        return
    areas, low = grid.A[:, 0], 0.8 * grid.A[0, 0]
    for _ in range(_BANDS):
        high = low * _BAND
        near = grid.take(slice(*np.searchsorted(areas, (low, high / 0.8))))
        if len(near):
            bars = _narrowed(duty, near)
            rows = np.flatnonzero((low < bars.mean_area) & (bars.mean_area <= high))
            if len(rows):
                yield bars.take(rows[:: math.ceil(len(rows) / _BAND_SIZE)])
        low = high


def _carry_wet_slab(duty: Duty, grid: Section) -> Values:
    assert duty.casting
    untwisted = duty.casting._replace(twists=())  # a first sieve, over a great many sections
    batches = (grid.take(slice(start, start + _BAND_SIZE)) for start in range(0, len(grid), _BAND_SIZE))
    bars = (Bar(duty, each, each.b, np.zeros_like(each.b)) for each in batches)
    return np.concatenate([passing([casting_rule(each, untwisted, ())]) for each in bars])


def _narrowed(duty: Duty, sections: Section) -> Bar:
    """Each section as it is, and with the narrowest end flanges that may do for each place of the change."""
    asked, h, b, tw, tf = duty.asked, sections.h, sections.b, sections.tw, sections.tf
    widths = np.array([*stock.flange_widths(duty.basis.project.stock), np.inf])
    plain, design = Bar(duty, sections, b), duty.loaded(sections.A)[0]
    options = [(b, 0.0, np.full(b.shape, asked.b_end in (None, asked.b) or False) | (b == asked.b_end))]
    for change in _changes(duty):
        M = np.maximum(design.moment(change), design.moment(duty.length - change))
        inertia = M * h / 2 / (UNTESTED_BUTT * plain.flange.Ry.value * duty.basis.conditions.gamma_c)
        needed = (inertia - tw * (h - 2 * tf) ** 3 / 12) / (tf * (h - tf) ** 2 / 2)
        least = np.maximum.reduce([needed, b / 2, h / 10, np.full(b.shape, max(_LEAST_WIDTH, duty.least_width))])
        if duty.stiffener[0] or duty.design.points:
            least = np.maximum(least, 2 * least_stiffener_width(plain) + tw)
        first = np.searchsorted(widths, least)
        ends = [np.full(b.shape, asked.b_end)] if asked.b_end else _next_three(widths, first)
        for b_end in ends:
            step = 1 if asked.b_end else _LEAST_NARROWING
            options.append(
                (b_end, change, (b_end <= b - step) & (change + (b - b_end) / 2 * TAPER < 0.4 * duty.length))
            )
    rows = [np.flatnonzero(valid) for _, _, valid in options]
    b_ends = np.vstack([b_end[row] for (b_end, _, _), row in zip(options, rows, strict=True)])
    changes = np.vstack([np.full((len(row), 1), change) for (_, change, _), row in zip(options, rows, strict=True)])
    return Bar(duty, sections.take(np.concatenate(rows)), b_ends, changes)


def _next_three(widths: Values, first: Values) -> list[Values]:
    return [widths[np.minimum(first + step, len(widths) - 1)] for step in range(3)]


def _changes(duty: Duty) -> list[float]:
    """Round places near a sixth of the span, clear of the point loads."""
    if duty.asked.change:
        return [duty.asked.change]
    loads, length = _mirrored(duty), duty.length
    places = np.arange(np.ceil(length / 10 / 50), length / 4 / 50) * 50
    clear = [x for x in places.tolist() if all(abs(x - at) >= max(250, duty.load_width) for at in loads)] or [
        length / 6
    ]
    return list(dict.fromkeys(min(clear, key=lambda x: abs(x - length / share)) for share in (6, 7.5, 5)))


def _mirrored(duty: Duty) -> list[float]:
    """The places of the point loads and of their mirror images."""
    half = sorted(min(at, duty.length - at) for at, _ in duty.design.points)
    half = [x for before, x in pairwise([-np.inf, *half]) if x - before > 1]
    return sorted({*half, *(duty.length - x for x in half)})


def _layouts(duty: Duty) -> list[Layout]:
    """Symmetric sets of stiffeners, the closest first. Beams that are bolted to stiffeners have one each."""
    length, loads = duty.length, _mirrored(duty)
    half = [x for x in loads if x <= length / 2]
    sets = [half]
    if duty.load_width and loads:
        apart = all(b - a >= 200 for a, b in pairwise([0, *loads]))
        sets = [half[::-step][::-1] for step in (1, 2, 3) if apart] + [[]]
    found: set[Layout] = set()
    for fixed in sets:
        edges = sorted({0.0, length, *fixed, *(length - x for x in fixed)})
        for panels in (1, 3, 5, 7, 9, 13) if len(fixed) == len(half) or not fixed else (1,):
            left = list(fixed)
            for start, end in pairwise(edges):
                count = math.ceil((end - start) / (length / panels) - 0.2)
                count += bool(duty.splice) and start < length / 2 < end and count % 2 == 0
                between = (start + (end - start) * index / count for index in range(1, count))
                left += [x if 2 * x == length else round(x, -1) for x in between if x <= length / 2]
            if all(abs(x - at) < 1 or abs(x - at) > 150 for x in left for at in loads):
                found.add(tuple(sorted({*left, *(length - x for x in left)})))
    return sorted(found, key=lambda layout: (-len(layout), layout)) or [()]
