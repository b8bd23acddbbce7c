"""What a shop drawing says in words."""

from collections import Counter
from collections.abc import Iterator

from stanchion.calc.codes.conditions import Conditions
from stanchion.calc.codes.known import code_of
from stanchion.calc.design.project import Process
from stanchion.calc.sections.naming import standard_name
from stanchion.calc.wording import Text, text
from stanchion.drawings.kmd.subject import Subject
from stanchion.drawings.kmd.welding import commonest_leg
from stanchion.model.job import Job
from stanchion.model.member import Member
from stanchion.model.parts import Profile


def notes_of(job: Job, subject: Subject) -> list[Text]:
    member = subject.member
    notes = [text("kmd.note.fabrication_en" if _european(subject) else "kmd.note.fabrication")]
    notes += _standards(member)
    if len(member.parts) > 1:
        notes.append(text("kmd.note.datum", position=subject.numbers[subject.spine.index]))
    if any(body.inclined for body in subject.bodies):
        notes.append(text("kmd.note.lacing"))
    if (leg := commonest_leg(member)) is not None:
        notes.append(text("kmd.note.legs", leg=leg))
    notes += _processes(job, subject)
    if any(part.milled for part in member.parts):
        notes.append(text("kmd.note.milled"))
    if any(position.mirrored for position in member.positions):
        notes.append(text("kmd.note.mirrored"))
    return [*notes, *member.notes, text("kmd.note.marking", mark=member.mark)]


def consumable_of(job: Job, member: Member, process: Process) -> Text:
    """The wire or the electrode that a member's welds of one process were designed for."""
    welding = code_of(job.project).welding
    conditions = member.conditions or Conditions(member.parts[0].steel)
    return welding.consumable(welding.suited(job.project.welding, conditions), process)


def _european(subject: Subject) -> bool:
    """The standards of workmanship follow the steel."""
    return subject.spine.part.steel.startswith("S")


def _standards(member: Member) -> Iterator[Text]:
    """The bill names a section, and one name may mean other sizes in another standard."""
    positions: dict[str, list[int]] = {}
    for position in member.positions:
        if isinstance(shape := position.part.shape, Profile) and shape.section.standard:
            positions.setdefault(shape.section.standard, []).append(position.number)
    for standard, numbers in positions.items():
        yield text("kmd.note.standard", positions=tuple(numbers), standard=standard_name(standard))


def _processes(job: Job, subject: Subject) -> Iterator[Text]:
    """The commonest for the whole member, and any other for its own joints."""
    joints = {
        (weld.process, tuple(sorted(subject.numbers[part] for part in weld.parts))) for weld in subject.member.welds
    }
    counts = Counter(process for process, _ in sorted(joints))
    for rank, (process, _) in enumerate(counts.most_common()):
        pairs = tuple(text("kmd.note.pair", first=a, second=b) for own, (a, b) in sorted(joints) if own == process)
        key = "kmd.note.welding_between" if rank else "kmd.note.welding"
        named = text(f"welds.process.{process}")
        way = named if _european(subject) else text(f"kmd.to_gost.{process}", process=named)
        yield text(key, process=way, consumable=consumable_of(job, subject.member, process), pairs=pairs)
