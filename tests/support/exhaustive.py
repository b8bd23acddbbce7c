"""Slow searches that try every beam in turn, with no screens, bands or limits, to hold the product's against."""

import random
from dataclasses import replace
from itertools import product

import numpy as np

from stanchion.calc.core.check import LIMIT
from stanchion.calc.joints.splice.girder import ON_COVER_PLATES
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.rules import span_rules, worst_along
from stanchion.calc.members.beam.sized import finish
from stanchion.calc.members.beam.splice_places import placings
from stanchion.calc.members.beam.stiffener_layouts import stiffener_layouts
from stanchion.calc.sections.section import welded_i

WIDTHS = (200, 250, 300, 360, 420, 500, 600, 700, 850)
WEBS = (8, 10, 12, 16, 20, 25)
FLANGES = (10, 12, 16, 20, 25, 32, 40)


def lightest_girder(duty, most_mass=np.inf):
    """A girder that passes and is under a mass in kg, from a coarse grid of any proportions; None if none is."""
    asked, length = duty.asked, duty.length
    depths = (
        [asked.h] if asked.h else np.arange(min(asked.h_max or 3000, 3000, max(length / 5, 800)) // 20 * 20, 399, -100)
    )
    sizes = product(
        depths, [asked.b] if asked.b else WIDTHS, [asked.tw] if asked.tw else WEBS, [asked.tf] if asked.tf else FLANGES
    )
    rows = [(h, b, tw, tf, b, 0.0) for h, b, tw, tf in sizes]
    rows += [(*row[:4], end, length // 300 * 50) for row in rows for end in WIDTHS if row[1] / 2 <= end < 0.8 * row[1]]
    h, b, tw, tf, b_end, change = np.array(rows, dtype=float).T[:, :, None]
    every = LoadedBeam(duty, welded_i(h, b, tw, tf), b_end, change)
    every = every.take(np.flatnonzero((every.mean_area * length * 7.85e-6 < most_mass) & (b_end >= h / 10)))
    found = []
    for layout in stiffener_layouts(duty) if len(every.section) else ():
        for placing in placings(duty, layout)[:2]:
            bars = replace(every, stiffeners=layout, splices=placing.places, loads_on_splices=placing.under_loads)
            area = bars.mean_area + 1500 * len(layout) * bars.section.h / length
            found += [(area[row, 0], row, bars) for row in np.flatnonzero(worst_along(span_rules(bars)) <= LIMIT)]
    found = [each for each in found if each[0] * length * 7.85e-6 < most_mass]
    sized = (finish(bars.one(row), ON_COVER_PLATES) for _, row, bars in sorted(found, key=lambda each: each[:2]))
    return next((each for each in sized if each.ok and each.mass < most_mass), None)


def awkward_girder(seed):
    """The project and the keys of a girder with heavy forces, and often with some of its sizes given or bounded."""
    rng = random.Random(seed)
    span = rng.randrange(5000, 21_000, 500)
    count, scale = rng.choice((0, 1, 2, 3, 3, 5, 8)), rng.choice((100, 300, 600, 1000))
    places = [span * (n + 1) // (count + 1) for n in range(count)]
    places = places if rng.random() < 0.4 else rng.sample(range(300, span - 200, 130), count)
    sections = (
        {},
        {},
        {"h_max": span // 140 * 10 + 200},
        {"tw": 10},
        {"b": 420},
        {"h": span // 100 * 10 + 200},
        {"tf": 20},
    )
    keys = {
        "span": span,
        "steel": rng.choice(("С255", "С355", "С390")),
        "live_load": rng.choice((5, 20, 80, 160)),
        "point_loads": [{"at": at, "live": round(scale * rng.uniform(0.3, 1) / max(count / 3, 1))} for at in places],
        "restraint": "ends",
        "restraint_spacing": rng.choice((None, span / 4, span / 4, span / 8)),
        "deflection": rng.choice((250, 400)),
        "section": {"type": "welded-i"} | rng.choice(sections),
    }
    return {"shipping_length": rng.choice((12_000, 12_000, 12_000, 7000))}, keys
