"""The checks of a platform as a whole: that its bracing holds its columns, and that its reactions balance its load."""

import numpy as np

from stanchion.calc.codes.sp16.buckling import fictitious_shear
from stanchion.calc.core.check import Check, Checked, Rule, record_all
from stanchion.calc.core.formula import given, let, sqrt
from stanchion.calc.members.walls import Walls
from stanchion.calc.sections.section import Section
from stanchion.calc.structures.column.scheme import ColumnScheme
from stanchion.calc.structures.column.statics.holding import Holding
from stanchion.calc.structures.platform.floor import Floor
from stanchion.calc.structures.platform.statics import PlatformForces
from stanchion.calc.wording import text

_BALANCED_WITHIN = 1e-4


def fictitious_shears(scheme: ColumnScheme, section: Section, load: float) -> tuple[float, float]:
    """Returns the forces that hold a column upright under its load, along x and along y (SP 16, formula (18))."""
    basis = scheme.basis
    Ry, N = Walls(basis, section).flange.Ry, given("N", load)

    def shear(holding: Holding, inertia: float) -> float:
        length = (holding.given_mu or 1.0) * scheme.height
        slenderness = let("lambda_bar", length / np.sqrt(inertia / section.A) * sqrt(Ry / basis.E))
        phi = basis.code.phi(slenderness, Ry, basis.code.curve(section, holding.axis))
        return float(fictitious_shear(N, phi, basis.E, Ry).value)

    return shear(scheme.major, section.Ix), shear(scheme.minor, section.Iy)


def stability_checks(floor: Floor, forces: PlatformForces) -> Checked:
    """Each line of bracing must be sized for no less than the analysis finds in it."""
    rules = []
    for plane, lines, assumed in (
        ("major", forces.lines["x"], floor.on_row),
        ("minor", forces.lines["y"], floor.on_axis),
    ):
        shears, found = np.array([(line.shears, line.found.cross) for line in lines]).T
        needed = let("H_min", given("k_H", found / shears) * given("Sigma_Q_fic", shears, "N", "(18)"), "N")
        taken = given("H", np.array([assumed(line).cross for line in range(len(lines))]), "N")
        rules.append(Rule(f"platform.stability.{plane}", "7.2.10", needed, taken))
    return Checked(checks=record_all(rules), assumptions=(text("platform.assumed.sway"),))


def balance_check(floor: Floor, forces: PlatformForces) -> Check:
    """The imposed load is followed over deck, beams and girders to the bases. None of it may be lost on the way."""
    layout = floor.layout
    load = let("F", given("p", floor.deck.load.live, "MPa") * given("A", layout.xs[-1] * layout.ys[-1], "mm2"), "N")
    reactions = given("Sigma_R", forces.live_reaction, "N") * (1 + _BALANCED_WITHIN)
    return Rule("platform.balance", "practice", load, reactions, detailing=True).record()
