"""A sized member that is not a column, as the report, the bills and ``result.json`` see it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from stanchion.calc.codes.conditions import Conditions
from stanchion.calc.core.check import Checked, Pieced
from stanchion.calc.core.sketch import Sketch
from stanchion.calc.design.fields import Table
from stanchion.calc.members.greatest_forces import GreatestForces
from stanchion.calc.sections.naming import designation
from stanchion.calc.sections.section import Section
from stanchion.calc.wording import Text, text


@dataclass(frozen=True, kw_only=True)
class Element(Pieced):
    mark: str
    kind: Literal["beam", "girder", "brace", "loose"]
    name: Text
    """What it is, such as a deck beam."""
    count: int
    """Of whole elements: a spliced girder is one, though it is shipped as two."""
    steel: str
    section: Section | None
    """None for a plate."""
    sizes: Mapping[str, object]
    """The section's keys, resolved."""
    pieces: Mapping[str, Checked]
    """By group, in the order of the report; the catalogue's ``<group>.title`` names each."""
    asked: Table | None = None
    resolved: Table | None = None
    """``asked`` with every size filled in."""
    assumptions: tuple[Text, ...] = ()
    out_of_scope: tuple[Text, ...] = ()
    schemes: tuple[Sketch, ...] = ()
    forces: Mapping[str, float] = field(default_factory=dict)
    """For the list of elements, by size: the greatest "M" (N·mm), and "Q" and "N" (N) at its ends."""
    greatest_forces: GreatestForces
    """With their senses. Those of a deck are on a strip one metre wide."""
    conditions: Conditions | None = None
    """What its consumables are chosen by; None if it has no shop welds."""

    @property
    def designation(self) -> Text:
        return (
            designation(self.section) if self.section else text(f"platform.{self.sizes['type']}_of", t=self.sizes["t"])
        )
