"""The sections that a welded girder is chosen from, with the ways to narrow their flanges near the supports."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from stanchion.calc.core.check import Rule, passing
from stanchion.calc.core.formula import Values
from stanchion.calc.core.search import up
from stanchion.calc.materials import stock
from stanchion.calc.members.beam.bar import TAPER, LoadedBeam
from stanchion.calc.members.beam.duty import Duty
from stanchion.calc.members.beam.lateral import casting_rule
from stanchion.calc.members.beam.local_stability import GREATEST_WEB
from stanchion.calc.members.beam.ribs import least_stiffener_width
from stanchion.calc.members.beam.rules import butt_factor, lateral_buckling_at
from stanchion.calc.members.beam.stiffener_layouts import loads_and_mirrors
from stanchion.calc.sections.section import Section, welded_i

LEAST_DEPTH, GREATEST_DEPTH = 400.0, 3000.0
_DEPTH_STEP = 20.0
_THOROUGH_DEPTHS = 12  # a thorough search has many more widths and thicknesses, and so takes fewer depths
_LEAST_WEB, _LEAST_WIDTH = 8.0, 180.0
_SHORT_SPAN, _SHORT_DEPTH, _SHORT_WEB = 6000.0, 300.0, 6.0  # a girder up to this span may be shallower and thinner
_THICKEST_WEB, _THICKEST_FLANGE = 25.0, 40.0
_THOROUGH_WEB, _THOROUGH_FLANGE = 40.0, 60.0
_LEAST_NARROWING = 40.0
_NARROWEST = 0.8  # no narrowing leaves less than this share of a girder's area
_BAND = 1.03  # candidates are tried in bands of area
_BAND_SIZE, _MOST_SECTIONS = 4000, 20_000


def girder_sections(duty: Duty, thorough: bool = False) -> Section:
    """Every section of stock plate in the usual proportions, the lightest first. Given sizes are kept.

    A ``thorough`` search also takes deeper and thicker sections, and any proportions that can be welded.
    """
    asked, basis = duty.asked, duty.basis
    plates = basis.thicknesses(basis.steel())
    least_width = max(_LEAST_WIDTH, duty.least_width, asked.b_end or 0)
    widths = [b for b in stock.flange_widths(basis.project.stock) if b >= least_width]
    widths += [asked.b_end] if thorough and asked.b_end else []
    thinnest = _SHORT_WEB if duty.length <= _SHORT_SPAN else _LEAST_WEB
    web, flange = (_THOROUGH_WEB, _THOROUGH_FLANGE) if thorough else (_THICKEST_WEB, _THICKEST_FLANGE)
    h, b, tw, tf = (
        size.ravel()
        for size in np.meshgrid(
            asked.h or _depths(duty, thorough),
            asked.b or widths or asked.b_end or _LEAST_WIDTH,
            asked.tw or [t for t in plates if thinnest <= t <= web] or plates[-1],
            asked.tf or [t for t in plates if 10 <= t <= flange] or plates[-1],
        )
    )
    keep = np.ones(len(h), dtype=bool)
    usual = ((tw <= tf) & (tf <= 3 * tw), (h / 5 <= b) & (b <= h), b <= 32 * tf)
    for wanted in (h > 4 * tf, *((h >= 6 * np.maximum(tf, tw), b <= 2 * h, tw <= 2 * tf) if thorough else usual)):
        keep = keep & wanted if (keep & wanted).any() else keep
    sections = welded_i(*(size[keep, None].astype(float) for size in (h, b, tw, tf)))
    return sections.take(np.argsort(sections.A[:, 0], kind="stable"))


def is_usual(bar: LoadedBeam) -> bool:
    """Whether the sizes that the search was free to choose lie in the usual range and proportions."""
    sections, own = girder_sections(bar.duty), bar.section
    alike = (sections.b == own.b) & (sections.tw == own.tw) & (sections.tf == own.tf)
    return bool(np.any(alike & (np.abs(sections.h - own.h) < _DEPTH_STEP)))


def bands(duty: Duty, sections: Section, thorough: bool, width: Callable[[], int]) -> Iterator[LoadedBeam]:
    """The sections that are not plainly too weak, with their narrowings, in rising bands of mean area.

    ``width`` is asked before each band how many steps of 3 % it is to span.
    """
    sections = _strong_enough(duty, sections)
    if not len(sections):
        return
    areas, low = sections.A[:, 0], _NARROWEST * sections.A[0, 0]
    while low < areas[-1]:
        high = low * _BAND ** width()
        first, last = np.searchsorted(areas, (low, high / _NARROWEST))
        near = sections.take(slice(first, last, 1 + (last - first) // _MOST_SECTIONS))
        if len(near):
            bars = _narrowed(duty, near, thorough)
            rows = np.flatnonzero((low < bars.mean_area) & (bars.mean_area <= high))
            if len(rows):
                yield bars.take(rows[:: math.ceil(len(rows) / _BAND_SIZE)])
        low = high


def changes(duty: Duty) -> list[float]:
    """Round places near a sixth of the span at which the flanges may widen, clear of the point loads."""
    if duty.asked.change:
        return [duty.asked.change]
    loads, length = loads_and_mirrors(duty), duty.length
    places = np.arange(np.ceil(length / 10 / 50), length / 4 / 50) * 50
    clear = [x for x in places.tolist() if all(abs(x - at) >= max(250, duty.load_width) for at in loads)]
    nearest = (min(clear or [round(length / 6, -1)], key=lambda x: abs(x - length / share)) for share in (6, 7.5, 5))
    return list(dict.fromkeys(nearest))


def _depths(duty: Duty, thorough: bool) -> Values:
    usual = min(GREATEST_DEPTH, max(duty.length / 5, 2 * LEAST_DEPTH, 1.5 * duty.least_depth))
    greatest = duty.asked.h_max or (GREATEST_DEPTH if thorough else usual)
    least = max(_SHORT_DEPTH if duty.length <= _SHORT_SPAN else LEAST_DEPTH, up(duty.least_depth, _DEPTH_STEP))
    depths = np.unique(np.r_[np.arange(least, greatest, _DEPTH_STEP), greatest // 10 * 10])
    if thorough and not (duty.asked.tw and duty.asked.tf) and not (duty.asked.b and (duty.asked.tw or duty.asked.tf)):
        return depths[np.unique(np.searchsorted(depths, np.geomspace(depths[0], depths[-1], _THOROUGH_DEPTHS) - 1))]
    return depths


def _strong_enough(duty: Duty, sections: Section) -> Section:
    """Leaves out the sections that would fail even with whole flanges and the closest stiffeners."""
    plain = LoadedBeam(duty, sections, sections.b)
    design, service = duty.loaded(0.0)
    gamma_c, E = duty.basis.conditions.gamma_c, duty.basis.code.E
    strong = (
        (design.moment(design.peak) * sections.h / 2 <= sections.Ix * plain.flange.Ry.value * gamma_c)
        & (1.5 * design.reaction <= plain.hw.value * sections.tw * plain.web.Rs.value * gamma_c)
        & (service.deflection(E) / sections.Ix <= duty.length / duty.deflection)
        & (plain.lambda_w.value <= GREATEST_WEB)
    )
    sections = sections.take(strong[:, 0])
    if len(sections) and duty.restraint > duty.length / 4:
        sections = _passing(duty, sections, lambda bars: lateral_buckling_at(bars, bars.cut(design.peak)))
    if len(sections) and duty.casting and duty.casting.method == "free":
        # The wet slab may ask for far more than the service load, so the bands start from what carries it.
        untwisted = duty.casting._replace(twists=())
        sections = _passing(duty, sections, lambda bars: casting_rule(bars, untwisted, ()))
    return sections


def _passing(duty: Duty, sections: Section, rule: Callable[[LoadedBeam], Rule]) -> Section:
    batches = (sections.take(slice(start, start + _BAND_SIZE)) for start in range(0, len(sections), _BAND_SIZE))
    bars = (LoadedBeam(duty, each, each.b, np.zeros_like(each.b)) for each in batches)
    return sections.take(np.concatenate([passing([rule(each)]) for each in bars]))


def _narrowed(duty: Duty, sections: Section, thorough: bool) -> LoadedBeam:
    """Each section as it is, and with the narrowest end flanges that may do for each place of the change."""
    asked, h, b, tw, tf = duty.asked, sections.h, sections.b, sections.tw, sections.tf
    widths = np.array([*stock.flange_widths(duty.basis.project.stock), np.inf])
    plain, design = LoadedBeam(duty, sections, b), duty.loaded(sections.A)[0]
    options = [(b, 0.0, np.full(b.shape, asked.b_end in (None, asked.b) or False) | (b == asked.b_end))]
    places = changes(duty)
    if thorough and asked.b_end and not asked.change:
        # A given end flange may be strong enough only for a shorter length than is usual.
        places += [float(up(duty.length / share, 50)) for share in (10, 14, 20)]
    for change in places:
        M = np.maximum(design.moment(change), design.moment(duty.length - change))
        inertia = M * h / 2 / (butt_factor(duty) * plain.flange.Ry.value * duty.basis.conditions.gamma_c)
        needed = (inertia - tw * (h - 2 * tf) ** 3 / 12) / (tf * (h - tf) ** 2 / 2)
        least = np.maximum.reduce([needed, b / 2, h / 10, np.full(b.shape, max(_LEAST_WIDTH, duty.least_width))])
        if duty.stiffener[0] or duty.design.points:
            least = np.maximum(least, 2 * least_stiffener_width(plain) + tw)
        first = np.searchsorted(widths, least)
        ends = [widths[np.minimum(first + step, len(widths) - 1)] for step in ((2,) if thorough else range(3))]
        for b_end in [np.full(b.shape, asked.b_end)] if asked.b_end else ends:
            step = 1 if asked.b_end else _LEAST_NARROWING
            options.append(
                (b_end, change, (b_end <= b - step) & (change + (b - b_end) / 2 * TAPER < 0.4 * duty.length))
            )
    rows = [np.flatnonzero(valid) for _, _, valid in options]
    b_ends = np.vstack([b_end[row] for (b_end, _, _), row in zip(options, rows, strict=True)])
    at = np.vstack([np.full((len(row), 1), change) for (_, change, _), row in zip(options, rows, strict=True)])
    return LoadedBeam(duty, sections.take(np.concatenate(rows)), b_ends, at)
