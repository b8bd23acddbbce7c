"""A platform's crosses and struts: the sections that they may have, and each as an element of the job."""

from dataclasses import dataclass, replace

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.check import Checked
from stanchion.calc.design.platform import BraceSection
from stanchion.calc.joints.bracing.brace import Brace, lightest_brace
from stanchion.calc.members.beam.shipping import GROUP, shipped
from stanchion.calc.members.beam.sized import OUT_OF_SCOPE
from stanchion.calc.members.brace import Panel
from stanchion.calc.members.element import Element
from stanchion.calc.members.walls import Walls
from stanchion.calc.sections import catalogue
from stanchion.calc.sections.section import Section
from stanchion.calc.wording import text

SHAPES = ("angle", "box")
_THINNEST = {"angle": 5.0, "box": 4.0}  # a thinner box cannot take the least fillet weld
_ANY = BraceSection()


@dataclass(frozen=True, kw_only=True)
class SizedBrace(Checked):
    brace: Brace

    def element(self, mark: str, count: int) -> Element:
        brace, basis, section = self.brace, self.brace.bar.basis, self.brace.section
        return Element(
            mark=mark,
            kind="brace",
            name=text("platform.name.brace" if brace.panel.rise else "platform.name.strut"),
            count=count,
            steel=basis.conditions.steel,
            section=section,
            sizes={"type": section.shape, "standard": section.standard, "name": section.name, "area": section.A},
            pieces={
                "supports.brace": replace(self, assumptions=()),
                GROUP: shipped(basis.project, brace.piece, "brace"),
            },
            assumptions=(*self.assumptions, *basis.steel().notes()),
            out_of_scope=OUT_OF_SCOPE,
            greatest_forces=brace.bar.greatest_forces,
            conditions=basis.conditions if section.hollow else None,
        )


def brace_standards(asked: BraceSection) -> list[str]:
    """Returns the catalogues that agree with the type and the standard that are given."""
    known = (standard for shape in SHAPES if asked.type in (None, shape) for standard in catalogue.standards_of(shape))
    return [each for each in known if not asked.standard or catalogue.standard_named(asked.standard) == each]


def brace_candidates(basis: Basis, asked: BraceSection) -> list[Section]:
    """Returns a list of sections for each catalogue that has any. Of boxes, only square ones are chosen unasked."""
    found = []
    for standard in brace_standards(asked):
        sections = catalogue.listed(standard)
        allowed = np.ravel(basis.steel().is_made(sections.tw, Walls(basis, sections).product))
        if asked.name:
            allowed = allowed & (sections.name[:, 0] == catalogue.own_name(standard, asked.name))
        else:
            allowed = allowed & np.ravel((sections.tw >= _THINNEST[sections.shape]) & (sections.h == sections.b))
        found += [sections.take(allowed)] if allowed.any() else []
    return found


def size_brace(basis: Basis, panel: Panel, asked: BraceSection = _ANY) -> SizedBrace:
    """Returns the lightest cross or strut; failing that, the nearest miss."""
    brace = lightest_brace(basis, panel, brace_candidates(basis, asked))
    role = "cross" if panel.rise else "strut"
    notes = [
        text(f"supports.assumed.{role}", force=round(panel.force / 1e3, 1)),
        text(f"supports.assumed.{brace.section.shape}_end"),
        text(f"platform.assumed.limits_{panel.limits}"),
    ]
    return SizedBrace(checks=brace.checks, assumptions=tuple(notes), brace=brace)
