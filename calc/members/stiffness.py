"""A steel section as the frame analysis sees it."""

from stanchion.calc import analysis
from stanchion.calc.codes.basis import Basis
from stanchion.calc.sections.properties import torsion_constant
from stanchion.calc.sections.section import Section

_E_OVER_G = 2.6


def material_of(basis: Basis) -> analysis.Material:
    return analysis.Material(basis.code.E, basis.code.E / _E_OVER_G)


def stiffness_of(section: Section) -> analysis.Section:
    """The bar's z lies in the section's web, so the major second moment is the analysis' ``Iy``."""
    return analysis.Section(*map(float, (section.A, section.Ix, section.Iy, torsion_constant(section))))
