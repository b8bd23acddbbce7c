"""The loose cover plates of a girder's splice."""

from collections.abc import Iterable, Iterator

from stanchion.calc.fastening.fastener import Fastener
from stanchion.calc.joints.splice.girder import Covers, CoverSplice, cover_splice
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.sections.section import Section
from stanchion.calc.wording import Text, text
from stanchion.model.assembly import Assembly
from stanchion.model.member import Member
from stanchion.model.outlines import rectangle
from stanchion.model.parts import Placement, X, Y

Hole = tuple[float, float, float]
"""A hole is its two coordinates and its diameter."""
COUNTS = {"outer_cover": 2, "inner_cover": 4, "web_cover": 2}


def loose_plate(
    name: tuple[str, str],
    mark: str,
    count: int,
    steel: str,
    size: tuple[float, float, float],
    holes: Iterable[Hole] = (),
    fasteners: Iterable[Fastener] = (),
    notes: Iterable[Text] = (),
) -> Member:
    """A plate shipped alone. ``name`` is its group and role; ``size`` is centred on x and y, and runs from z = 0."""
    (width, thickness, length), assembly = size, Assembly()
    outline = rectangle((-width / 2, width / 2), (0, length))
    assembly.plate(*name, steel, outline, thickness, normal="y", at=0, grow=0, holes=holes)
    assembly.fasten(*fasteners)
    assembly.note(*notes)
    return assembly.member(mark, "loose", count)


def cover_members(sized: SizedBeam, mark: str, girders: int) -> Iterator[Member]:
    if (splice := cover_splice(sized)) is None:
        return
    basis, middle = sized.bar.duty.basis, (splice.flange_width - splice.inner_width) / 2
    plates: dict[str, tuple[Covers, float, list[float]]] = {
        "outer_cover": (splice.flange, splice.flange_width, [way * y for y in splice.flange_lines for way in (-1, 1)]),
        "inner_cover": (splice.flange, splice.inner_width, [y - middle for y in splice.flange_lines]),
        "web_cover": (splice.web, splice.web_height, splice.web_lines),
    }
    for role, (covers, width, lines) in plates.items():
        length, hole = float(splice.pattern.length(covers)), splice.pattern.bolt.hole
        places = [length / 2 + way * each for each in splice.pattern.distances(covers) for way in (-1, 1)]
        yield loose_plate(
            ("beam", role),
            text(f"beam.mark.{role}", mark=mark).say(basis.project.language),
            girders * len(splice.places) * COUNTS[role],
            basis.steel().grade_of("plate"),
            (width, covers.thickness, length),
            [(x, z, hole) for x in lines for z in places],
            notes=(splice.fitting,),
        )


def cover_places(splice: CoverSplice, section: Section, at: float = 0.0) -> Iterator[tuple[int, Placement]]:
    """Each plate by its index among ``cover_members``, in a girder's axes, for a joint at z = ``at``."""
    t, middle = splice.flange.thickness, (splice.flange_width - splice.inner_width) / 2
    start, down = at - splice.pattern.length(splice.flange) / 2, (-1.0, 0.0, 0.0)
    for side in (-1, 1):
        yield 0, Placement((side * (section.h + t) / 2, 0.0, start), Y, down)
        for y in (-middle, middle):
            yield 1, Placement((side * (section.h / 2 - section.tf - t / 2), y, start), Y, down)
        yield (
            2,
            Placement(
                (0.0, side * (section.tw + splice.web.thickness) / 2, at - splice.pattern.length(splice.web) / 2), X, Y
            ),
        )


def splice_bolts(splice: CoverSplice, section: Section) -> Iterator[Fastener]:
    """The bolts on one side of a joint."""
    for covers, ply, places in ((splice.flange, section.tf, 2), (splice.web, section.tw, 1)):
        count = int(places * covers.along * covers.across)
        yield splice.pattern.bolt.fastener(count, ply + 2 * covers.thickness, "beam.splice")
