"""The shafts that a platform's columns need. A shaft alone is found far sooner than a column with its cap and base."""

from collections.abc import Iterator, Mapping
from itertools import islice

import numpy as np

from stanchion.calc.joints.attachments.parts import BarEnd
from stanchion.calc.joints.attachments.sizing import size_attachments
from stanchion.calc.joints.cap.sizing import cap_may_fit
from stanchion.calc.members.strut.candidates import any_candidate
from stanchion.calc.members.strut.search import ShaftSearch
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.sections.section import Section, joined
from stanchion.calc.structures.column.analysis import ColumnAnalysis
from stanchion.calc.structures.column.scheme import ColumnScheme
from stanchion.calc.structures.platform.attachments import bars_at
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.kinds import ColumnKind

_THICKER_TRIES = 8


def lightest_shafts(
    frame: PlatformFrame, schemes: Mapping[ColumnKind, ColumnScheme]
) -> dict[ColumnKind, Section] | None:
    """Returns each kind's lightest shaft; None if a kind has none. The columns of a row share one catalogue section."""
    found: dict[ColumnKind, Section] = {}
    rows: dict[float, Section] = {}
    for kind, scheme in schemes.items():
        analysis = ColumnAnalysis(scheme, any_candidate(scheme.strut))
        batches = list(islice(_passing(scheme, analysis), 1 if frame.column_type == "welded-i" else None))
        if not batches:
            return None
        sections = joined(batches)
        if frame.column_type != "welded-i":
            shared = rows.get(kind.row_width, sections)
            sections = shared.take(np.isin(shared.name[:, 0], sections.name[:, 0]))
            if frame.hollow:
                sections = _with_strong_walls(scheme, analysis, bars_at(frame, kind), sections)
            rows[kind.row_width] = sections
        if not len(sections):
            return None
        found[kind] = sections.one(0)
    return {kind: rows[kind.row_width].one(0) for kind in found} if rows else found


def _passing(scheme: ColumnScheme, analysis: ColumnAnalysis) -> Iterator[Section]:
    for batch in ShaftSearch(scheme.strut, analysis).passing():
        if len(likely := batch.take(cap_may_fit(Stem.of(scheme.strut, batch), scheme.cap))):
            yield likely


def _with_strong_walls(scheme: ColumnScheme, analysis: ColumnAnalysis, bars: list[BarEnd], boxes: Section) -> Section:
    """Drops boxes until the lightest that is left can carry its gussets, which often decides its wall."""
    for _ in range(_THICKER_TRIES):
        if not (bars and len(boxes)):
            return boxes
        box = boxes.one(0)
        plates = size_attachments(Stem.of(scheme.strut, box), analysis.of(box), bars, 0.0)
        if plates.ok:
            return boxes
        # A wall resists as the square of its thickness, and more still as its own stress falls.
        ratio = min(max(check.ratio or 1.0 for check in plates.checks if not check.ok), 4.0)
        boxes = boxes.take(
            np.ravel((boxes.tw >= box.tw * ratio**0.3) | (boxes.A >= box.A * ratio)) & (np.arange(len(boxes)) > 0)
        )
    return boxes
