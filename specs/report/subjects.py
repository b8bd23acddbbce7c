"""What a chapter is written from, whatever the kind of member."""

from collections.abc import Mapping
from dataclasses import dataclass

from stanchion.calc.core.check import Check, Checked, Pieced, governing
from stanchion.calc.core.sketch import Sketch
from stanchion.calc.design.fields import Table
from stanchion.calc.members.forces import Forces
from stanchion.calc.sections.naming import designation
from stanchion.calc.wording import Text, text
from stanchion.calc.wording.read_back import is_doubt
from stanchion.model.job import ColumnModel, ElementModel, Job
from stanchion.model.member import Member


@dataclass(frozen=True)
class Subject(Pieced):
    mark: str
    title: Text
    count: int
    section: Text
    asked: Table | None
    resolved: Table | None
    """``asked`` with every size filled in."""
    forces: Mapping[Text, Forces]
    """By where they act."""
    pieces: Mapping[str, Checked]
    """By group; the catalogue's ``<group>.title`` names each."""
    assumptions: tuple[Text, ...]
    out_of_scope: tuple[Text, ...]
    members: tuple[Member, ...]
    greatest_forces: Mapping[str, float]
    """In kN and kN·m, as ``result.json`` has them."""
    schemes: tuple[Sketch, ...] = ()
    """Of its supports and its forces."""
    axes: tuple[str, str] = ("x", "y")
    """What the design code calls the major and the minor axis."""
    is_deck: bool = False
    """Its forces are those on a strip one metre wide."""

    @property
    def doubts(self) -> list[Check]:
        return [check for check in self.checks if is_doubt(check)]

    @property
    def governing(self) -> Check | None:
        """A doubt comes before any ratio, which may be of another structure than the one meant."""
        return governing(self.doubts or self.checks)

    @property
    def mass(self) -> float:
        """Of one, with all its dispatch marks."""
        return sum(member.mass * member.count for member in self.members) / self.count


def subjects_of(job: Job) -> list[Subject]:
    """In the order that the load takes to the foundations."""
    return [*map(_element, job.elements), *map(_column, job.columns)]


def _element(model: ElementModel) -> Subject:
    element = model.sized
    return Subject(
        element.mark,
        text("platform.chapter", name=element.name, mark=element.mark),
        element.count,
        element.designation,
        element.asked,
        element.resolved,
        {},
        element.pieces,
        element.assumptions,
        element.out_of_scope,
        model.members,
        element.greatest_forces.as_printed(),
        element.schemes,
        is_deck=element.kind == "loose",
    )


def _column(model: ColumnModel) -> Subject:
    sized = model.sized
    column, statics = sized.asked, sized.statics
    places = {"top": statics.top, "shaft": statics.shaft, "base": statics.base}
    return Subject(
        column.mark,
        text("report.column", mark=column.mark),
        column.count,
        designation(sized.shaft.section),
        column,
        sized.resolved,
        {text(f"report.place.{place}"): forces for place, forces in places.items()},
        sized.pieces,
        sized.assumptions,
        sized.out_of_scope,
        model.members,
        sized.greatest_forces.as_printed(),
        sized.schemes,
        sized.basis.code.axes,
    )
