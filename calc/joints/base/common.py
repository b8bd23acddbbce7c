"""One plate under both branches, with two traverses on their flanges.

It is the base of a solid I turned through a right angle: its own x runs across the branches, whose webs stand where
the flanges would, and there is no wall between them.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stanchion.calc.codes.strut import Axis
from stanchion.calc.core.formula import Term, Values, given
from stanchion.calc.core.sketch import Sketch
from stanchion.calc.design.base import Base
from stanchion.calc.joints.base.areas import Patch
from stanchion.calc.joints.base.foundation import requirements
from stanchion.calc.joints.base.layout import Wall
from stanchion.calc.joints.base.layouts.traverses import Traverses
from stanchion.calc.joints.base.panels import Panel, Rect, share
from stanchion.calc.joints.base.sized import SizedBase
from stanchion.calc.joints.base.sizing import size_base
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.sections.pair import Pair, Turned, turned
from stanchion.calc.wording import Text, text

_OTHER: dict[Axis, Axis] = {"major": "minor", "minor": "major"}
_PLANES = {"base.plane.major": "branches.plane.free", "base.plane.minor": "branches.plane.material"}


@dataclass(frozen=True)
class Bridging(Traverses):
    @cached_property
    def pair(self) -> Pair:
        assert isinstance(self.duty.section, Turned)
        return self.duty.section.pair

    @cached_property
    def inset(self) -> float:
        """Returns the distance from the flanges' outer edge, where the traverses are welded, back to the web."""
        return float((self.pair.b - self.pair.between_webs) / 2 - self.pair.tw)

    @property
    def root_arm(self) -> float:
        """Returns the eccentricity of a traverse's weld.

        It is zero for a channel with its toes in, welded at its web.
        """
        at_web = self.pair.shape == "channel" and not self.pair.toes_out
        return 0.0 if at_web else float(self.pair.outer)

    @property
    def root_edge(self) -> float | None:
        return float(self.pair.toe) if self.root_arm else None

    @cached_property
    def open_panel(self) -> Values:
        return self.tail + np.where(self.sizes.diaphragms > 0, 0.0, self.inset)

    def divisions(self) -> Mapping[str, Sequence[float]]:
        return {**super().divisions(), "ribs": (0,)}

    def _panels(self) -> list[Panel]:
        """Returns the plate's panels. Every cell counts as long as the first one, which reaches to the web."""
        s, b, between = self.sizes, self.duty.section.b, self.pair.between_webs
        x, y, cell = s.length / 2, s.width / 2, self.cell + self.inset
        last = x - self.tail - s.diaphragm_thickness
        return [
            Panel("four", between, b, Rect(0, between / 2, 0, b / 2)),
            Panel("one", self.ledge, 0.0, Rect(0, x, y - self.ledge, y)),
            Panel("three", b, self.open_panel, Rect(x - self.open_panel, x, 0, b / 2)),
            Panel("four", cell, b, Rect(last - cell, last, 0, b / 2, s.diaphragms)),
        ]

    def bearing_area(self, reach: Values) -> list[Patch]:
        whole, _, *ends = super().bearing_area(reach)
        face, side = self.duty.section.h / 2, self.duty.section.b / 2 - reach
        middle = Rect(0, self.pair.between_webs / 2 - reach, 0, side, -1)
        return [whole, middle, Rect(face - self.inset + reach, face + reach, 0, side, -1), *ends]

    def diaphragm_load(self) -> Term:
        s, b, reach = self.sizes, self.duty.section.b, self.reaction.reach
        cell = share(b, self.cell + self.inset, reach)
        area = cell + np.maximum(cell, b * np.minimum(self.tail, reach)) + b * s.diaphragm_thickness
        return self._load(s.length / 2, b / 2, area)

    def walls(self) -> list[Wall]:
        """Returns the walls on the plate.

        The traverses take the share of the flanges, which are welded from inside only.
        """
        s, stem, pair, reach = self.sizes, self.duty.stem, self.pair, self.reaction.reach
        b, between, cell, end = pair.h, pair.between_webs, self.cell + self.inset, self.open_panel
        beyond = np.where(end < b / 2, b * np.minimum(end, reach), share(b, 2 * end, reach))
        on_web = np.where(s.diaphragms > 0, share(b, cell, reach), beyond) + share(b, between, reach) + b * pair.tw
        from_panels = share(between, b, reach) + share(2 * end, b, reach) + 2 * s.diaphragms * share(cell, b, reach)
        on_traverse = s.length * (np.clip(self.ledge, 0, reach) + s.traverse_thickness) + from_panels
        traverse, diaphragm = (wall for wall in super().walls() if wall.name in ("traverse", "diaphragm"))
        flat, outstand = b - 2 * (pair.tf + stem.root), pair.branch.b - pair.tw - 2 * stem.root
        return [
            Wall("flange", stem.flange, pair.branch.b, outstand, 2, 4, given("F", 0.0, "N"), proven=True),
            Wall("web", stem.web, b, 2 * flat, 2, 2, self._load(pair.b / 2, b / 2, on_web), self.anchor_flow()),
            replace(traverse, force=self._load(s.length / 2, s.width / 2, on_traverse)),
            diaphragm,
        ]


@dataclass(frozen=True, kw_only=True)
class CommonBase(SizedBase):
    own: SizedBase
    """The same base in its own axes, where x runs across the branches."""

    def sketches(self) -> tuple[Sketch, ...]:
        return tuple(replace(sketch, title=_named(sketch.title)) for sketch in super().sketches())


def size_common_base(stem: Stem, asked: Base, pair: Pair, statics: Statics) -> CommonBase:
    at = statics.base
    forces = replace(at, M_major=at.M_minor, M_minor=at.M_major, Q_major=at.Q_minor, Q_minor=at.Q_major)
    across = replace(statics, base=forces, major=statics.minor, minor=statics.major)
    own = size_base(Stem.of(stem.duty, turned(pair)), asked, across, Bridging)
    # The first fixed plane of the column has the plain id.
    ids = (
        {"base.stiffness": "base.stiffness.minor", "base.stiffness.minor": "base.stiffness"}
        if len(own.stiffness) > 1
        else {}
    )
    held = own.anchorage
    held = replace(held, places=tuple((y, x) for x, y in held.places), pedestal=held.pedestal[::-1])
    return replace(
        CommonBase(**vars(own), own=own),
        checks=tuple(replace(each, id=ids.get(each.id, each.id), title=_named(each.title)) for each in own.checks),
        assumptions=(text("branches.assumed.common_base"), *map(_named, own.assumptions)),
        resolved=own.resolved.model_copy(update={"common": True}),
        anchorage=held,
        requirements=requirements(own.layout.duty, own.key, held),
        stiffness={_OTHER[axis]: value for axis, value in own.stiffness.items()},
    )


def _named(words: Text) -> Text:
    """Returns the same words, with the base's planes renamed as those of the column."""
    values = tuple((name, _named(value) if isinstance(value, Text) else value) for name, value in words.values)
    return Text(_PLANES.get(words.key, words.key), values)
