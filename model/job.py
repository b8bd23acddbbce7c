"""All that the writers of files need to know of a job."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from stanchion.calc.design.project import Project
from stanchion.calc.members.element import Element
from stanchion.calc.structures.column.sized import SizedColumn
from stanchion.model.member import Member
from stanchion.model.parts import Placement

if TYPE_CHECKING:
    from stanchion.calc.structures.platform.sized import SizedPlatform


@dataclass(frozen=True)
class Instance:
    """One member where it stands: its axes in the plan's x and y, with z the level."""

    member: Member
    placement: Placement
    place: str
    """Such as "А/1"; empty if the design does not say where it stands."""


@dataclass(frozen=True)
class ColumnModel:
    sized: SizedColumn
    members: tuple[Member, ...]
    """From the base up: one, or several if the column is spliced; none if its parts could not be laid out."""


@dataclass(frozen=True)
class ElementModel:
    sized: Element
    members: tuple[Member, ...]
    """Its own marks, then the loose plates that go with them; none if it fails or is not of steel."""


@dataclass(frozen=True)
class Placed:
    """Where one member of an element stands."""

    mark: str
    placement: Placement
    place: str


@dataclass(frozen=True)
class Job:
    project: Project
    columns: tuple[ColumnModel, ...]
    elements: tuple[ElementModel, ...] = ()
    """Beams, girders, bracing and deck, in the order that the load takes."""
    placed: tuple[Placed, ...] = ()
    platform: "SizedPlatform | None" = None
    warnings: tuple[str, ...] = ()
    """About the input as a whole, such as rows that were not read."""

    @property
    def members(self) -> tuple[Member, ...]:
        return tuple(member for model in self._models for member in model.members)

    @property
    def instances(self) -> tuple[Instance, ...]:
        """Every member that has a place in the building."""
        by_mark = {member.mark: member for member in self.members}
        lying = tuple(Instance(by_mark[each.mark], each.placement, each.place) for each in self.placed)
        standing = tuple(
            Instance(member, _standing(spot.x, spot.y, column.sized.base_level + member.offset, spot.turn), spot.name)
            for column in self.columns
            for spot in column.sized.scheme.places
            for member in column.members
            if member.kind != "loose"
        )
        return standing + lying

    @property
    def ok(self) -> bool:
        return all(model.sized.ok for model in self._models)

    @property
    def _models(self) -> tuple[ColumnModel | ElementModel, ...]:
        return (*self.columns, *self.elements)


def _standing(x: float, y: float, level: float, turn: float) -> Placement:
    cos, sin = (round(of(math.radians(turn)), 12) + 0.0 for of in (math.cos, math.sin))
    return Placement((x, y, level), (cos, sin, 0.0), (0.0 - sin, cos, 0.0))
