"""The sections of a catalogue that the user's limits allow."""

import numpy as np

from stanchion.calc.design.section import ShaftSection
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.members.walls import Walls
from stanchion.calc.sections import catalogue
from stanchion.calc.sections.section import Section

THINNEST_WALL = 4.0  # a thinner one cannot take the least fillet weld


def standard_of(asked: ShaftSection, shape: str) -> str:
    """Returns the catalogue to choose from. The input must be free of ``section_problems``."""
    return catalogue.standard_named(asked.standard or "") or catalogue.standards_of(shape)[0]


def listed_candidates(duty: StrutDuty, shape: str) -> Section:
    """Returns the sections that the limits allow, lightest first.

    No limit binds a section that is asked for by name.
    """
    asked = duty.asked
    standard = standard_of(asked, shape)
    sections = catalogue.listed(standard)
    names = sections.name[:, 0]
    if asked.name:
        return sections.take(names == catalogue.own_name(standard, asked.name))
    h, b, tw, tf = (size[:, 0] for size in (sections.h, sections.b, sections.tw, sections.tf))
    allowed = duty.basis.steel().is_made(tf, Walls(duty.basis, sections).product)
    allowed &= (tw >= (asked.t_min or asked.tw or THINNEST_WALL)) & (tf <= (asked.t_max or np.inf))
    allowed &= (h >= (asked.h_min or 0)) & (h <= (asked.h_max or np.inf))
    allowed &= (b >= (asked.b_min or 0)) & (b <= (asked.b_max or np.inf))
    for size, own in ((asked.h, h), (asked.b, b), (asked.tw, tw), (asked.tf, tf)):
        allowed &= size is None or own == size
    if asked.series:
        wanted, series = {catalogue.series_named(standard, name) for name in asked.series}, catalogue.series(standard)
        allowed &= np.array([series[name] in wanted for name in names])
    if asked.stock:
        allowed &= np.isin(names, [catalogue.own_name(standard, name) or "" for name in asked.stock])
    return sections.take(allowed)
