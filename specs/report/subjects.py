"""What a chapter is written from, whatever the kind of member."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from stanchion.calc.codes.known import code_of
from stanchion.calc.core.check import Check, Checked, Pieced, governing
from stanchion.calc.members.sized_member import SizedMember
from stanchion.calc.wording import Text, text
from stanchion.calc.wording.read_back import is_doubt
from stanchion.model.job import Job
from stanchion.model.member import Member


@dataclass(frozen=True)
class Subject(Pieced):
    sized: SizedMember
    members: tuple[Member, ...]
    """The dispatch marks that it is made of."""
    axes: tuple[str, str]
    """What the design code calls the major and the minor axis."""

    @property
    def mark(self) -> str:
        return self.sized.mark

    @property
    def title(self) -> Text:
        return text("report.chapter", name=self.sized.name, mark=self.mark)

    @cached_property
    def pieces(self) -> Mapping[str, Checked]:
        return self.sized.pieces

    @cached_property
    def greatest_forces(self) -> Mapping[str, float]:
        """The greatest forces in kN and kN·m, as ``result.json`` has them."""
        return self.sized.greatest_forces.as_printed()

    @property
    def doubts(self) -> list[Check]:
        return [check for check in self.checks if is_doubt(check)]

    @property
    def governing(self) -> Check | None:
        """A doubt comes before any ratio, which may be of another structure than the one meant."""
        return governing(self.doubts or self.checks)

    @property
    def mass(self) -> float:
        """The mass of one member, with all its dispatch marks."""
        return sum(member.mass * member.count for member in self.members) / self.sized.count


def subjects_of(job: Job) -> list[Subject]:
    """The job's members in the order that the load takes to the foundations."""
    axes = code_of(job.project).axes
    return [Subject(model.sized, model.members, axes) for model in job.models]
