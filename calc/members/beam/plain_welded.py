"""The sections of a welded beam that stands in for a rolled one, with whole flanges and no stiffeners."""

import numpy as np

from stanchion.calc.codes.sp16.bending import UNSTIFFENED_WEB
from stanchion.calc.materials.stock import flange_widths
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.duty import Duty
from stanchion.calc.members.beam.estimate import strong_enough
from stanchion.calc.members.beam.rules import span_rules, worst_along
from stanchion.calc.sections.section import Section, welded_i

_DEPTHS = np.r_[np.arange(200, 800, 20), np.arange(800, 2001, 50)]
_BATCH, _ENOUGH = 2000, 150


def plain_welded_sections(duty: Duty) -> Section:
    """Gives the lightest sections of stock plate that pass along the span; if none does, some that come nearest.

    Given sizes are kept.
    """
    asked, basis = duty.asked, duty.basis
    plates, greatest = basis.thicknesses(basis.steel()), asked.h_max or _DEPTHS[-1]
    sizes = (
        asked.h or np.r_[_DEPTHS[_DEPTHS < greatest], greatest // 10 * 10],
        asked.b or [b for b in flange_widths(basis.project.stock) if b <= 600] or flange_widths(basis.project.stock)[0],
        asked.tw or [t for t in plates if t <= 25] or plates[0],
        asked.tf or [t for t in plates if 8 <= t <= 40] or plates[-1],
    )
    h, b, tw, tf = (size.ravel() for size in np.meshgrid(*sizes))
    keep = np.ones(len(h), dtype=bool)
    for usual in (h > 6 * tf, (tw <= tf) & (tf <= 3 * tw), (h / 5 <= b) & (b <= h), b <= 32 * tf):
        keep = keep & usual if (keep & usual).any() else keep
    sections = welded_i(*(size[keep, None].astype(float) for size in (h, b, tw, tf)))
    sections = sections.take(np.argsort(sections.A[:, 0], kind="stable"))
    stocky = LoadedBeam(duty, sections, sections.b).lambda_w.value[:, 0] <= UNSTIFFENED_WEB
    likely = np.flatnonzero(strong_enough(duty, sections) & stocky)
    found: list[int] = []
    for start in range(0, len(likely), _BATCH):
        rows = likely[start : start + _BATCH]
        batch = sections.take(rows)
        found += rows[worst_along(span_rules(LoadedBeam(duty, batch, batch.b, np.zeros_like(batch.b)))) <= 1].tolist()
        if len(found) >= _ENOUGH:
            break
    # The ends may need a thicker web than the span does, so each thickness brings its lightest sections.
    chosen = [row for web in np.unique(sections.tw[found]) for row in [r for r in found if sections.tw[r] == web][:25]]
    return sections.take(np.sort(chosen) if chosen else np.unique(np.linspace(0, len(sections) - 1, 500).astype(int)))
