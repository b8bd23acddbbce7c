"""Quick estimates from bending, shear and deflection alone. They order and sift a search, and never pass a member."""

from typing import NamedTuple

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.formula import Values
from stanchion.calc.members.beam.duty import Duty
from stanchion.calc.members.walls import Walls
from stanchion.calc.sections.section import Section, welded_i

_PLASTIC_RESERVE = 1.2  # more than any I-section has
_WEB, _SLENDEREST_WEB, _FLANGE_AREA = 8.0, 165.0, 1800.0
_LEAST_DEPTH, _GREATEST_FLANGE_AREA = 400.0, 1050 * 60.0
_NARROWED = 0.9  # the mean area of a narrowed flange, as a share of the greatest


class Demand(NamedTuple):
    """What a simple span asks of its section, in N and mm."""

    moment: float
    shear: float
    inertia: float

    @classmethod
    def of(cls, duty: Duty) -> "Demand":
        design, bent = duty.design, float(np.max(duty.service.deflection(duty.basis.code.E)))
        moment = float(design.moment(design.peak)) / (_PLASTIC_RESERVE if duty.plastic else 1.0)
        return cls(moment, float(design.reaction), bent * duty.deflection / duty.length)

    def met_by(self, basis: Basis, sections: Section) -> Values:
        walls, gamma_c = Walls(basis, sections), basis.conditions.gamma_c
        bending = self.moment * sections.h / 2 <= sections.Ix * walls.flange.Ry.value * gamma_c
        shear = self.shear <= sections.h * sections.tw * walls.web.Rs.value * gamma_c
        return np.ravel(bending & shear & (sections.Ix >= self.inertia))


def strong_enough(duty: Duty, sections: Section) -> Values:
    """Tells which sections are not plainly too weak for a duty."""
    return Demand.of(duty).met_by(duty.basis, sections)


def likely_welded(basis: Basis, demand: Demand, least: float, greatest: float) -> Section | None:
    """Gives a welded girder of about the least area between two depths, or None if no plates would be enough."""
    plate, gamma_c = basis.steel().plate(basis.thicknesses(basis.steel())[0]), basis.conditions.gamma_c
    h = np.linspace(min(max(least, _LEAST_DEPTH), greatest), greatest, 60)
    tw = np.maximum(np.maximum(h / _SLENDEREST_WEB, _WEB), 1.5 * demand.shear / (h * plate.Rs.value * gamma_c))
    inertia = np.maximum(demand.moment * h / 2 / (plate.Ry.value * gamma_c), demand.inertia)
    flange = np.maximum(2 * inertia / h**2 - tw * h / 6, 0.0)
    if flange.min() > _GREATEST_FLANGE_AREA:
        return None
    flange = np.maximum(_NARROWED * flange, _FLANGE_AREA)
    best = int(np.argmin(h * tw + 2 * flange))
    tf = float(np.sqrt(flange[best] / 18))
    return welded_i(float(h[best]), 18 * tf, float(tw[best]), tf)
