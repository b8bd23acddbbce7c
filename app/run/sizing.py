"""Sizing the columns of a job, each apart from the rest."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from stanchion.calc.design.column import Column
from stanchion.calc.design.project import Project
from stanchion.calc.structures.column.sized import SizedColumn
from stanchion.calc.structures.column.sizing import size_column
from stanchion.calc.structures.column.statics.bar import NearlyAMechanism
from stanchion.calc.structures.idle.condition import IdleKeys
from stanchion.calc.wording import Text, text
from stanchion.model.column import model_column
from stanchion.model.job import ColumnModel, ElementModel, Job, Placed
from stanchion.model.member import Member
from stanchion.model.positions import numbered
from stanchion.result import MemberResult
from stanchion.run import records
from stanchion.run.workers import Crash, Workers


@dataclass(frozen=True)
class Outcome:
    """What became of one column, or of another element."""

    record: MemberResult
    """The result of the member as a whole, without its parts."""
    members: tuple[Member, ...] = ()
    resolved: Column | None = None
    model: ColumnModel | ElementModel | None = None
    """The model is kept only for a build, since its formulas take most of the memory."""
    project: Project | None = None
    """The project with the axes that a structure has laid out. The first member of that structure brings it."""
    placed: tuple[Placed, ...] = ()
    """The places of all the elements of that structure."""
    idle: IdleKeys = field(default_factory=dict)
    """The keys of that structure's table that have had no effect."""
    notes: tuple[Text, ...] = ()
    """What was worked out for the user, and belongs among the job's notes."""

    @property
    def mass(self) -> float:
        return sum(member.mass * member.count for member in self.members) / self.record.count


Sizer = Callable[[Project, Column], Outcome]


def size_all(workers: Workers, size: Sizer, project: Project, columns: Sequence[Column]) -> list[Outcome]:
    """A column that breaks the program is not checked, and the rest go on."""
    tasks = [workers.submit(size, project, column) for column in columns]
    outcomes = []
    for column, outcome in zip(columns, map(workers.result, tasks), strict=True):
        if isinstance(outcome, Crash):
            reason = text("run.defect", cause=outcome.cause)
            outcome = Outcome(records.blocked(records.unsized(column), "sizing", reason, project.language))
        outcomes.append(outcome)
    return outcomes


def for_a_build(project: Project, column: Column) -> Outcome:
    try:
        return outcome_of(size_column(project, column))
    except NearlyAMechanism:
        return Outcome(records.blocked(records.unsized(column), "sizing", text("run.mechanism"), project.language))


def for_a_check(project: Project, column: Column) -> Outcome:
    return replace(for_a_build(project, column), model=None)


def outcome_of(sized: SizedColumn) -> Outcome:
    language = sized.basis.project.language
    record = records.column_record(sized, language)
    try:
        model = model_column(sized)
    except Exception as error:
        # The best attempt at a column that fails may well be one that cannot be put together.
        model = ColumnModel(sized, ())
        if sized.ok:
            reason = text("run.defect", cause=Crash.of(error).cause)
            record = records.blocked(record, "parts", reason, language)
    notes = (text("statics.of_mark", mark=record.column, words=words) for words in sized.statics.worked_out)
    return Outcome(record, model.members, sized.resolved, model, notes=tuple(notes))


def job_of(project: Project, outcomes: Sequence[Outcome]) -> Job:
    return Job(
        next((outcome.project for outcome in outcomes if outcome.project), project),
        tuple(outcome.model for outcome in outcomes if isinstance(outcome.model, ColumnModel)),
        tuple(outcome.model for outcome in outcomes if isinstance(outcome.model, ElementModel)),
        tuple(each for outcome in outcomes for each in outcome.placed),
    )


def with_positions(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """Like parts get one number across the job."""
    members = iter(numbered([member for outcome in outcomes for member in outcome.members]))
    renumbered = []
    for outcome in outcomes:
        own = tuple(next(members) for _ in outcome.members)
        renumbered.append(replace(outcome, members=own, model=outcome.model and replace(outcome.model, members=own)))
    return renumbered
