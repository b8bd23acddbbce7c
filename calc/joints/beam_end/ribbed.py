"""The bolts at a girder's end: those through its bearing rib, and those through its flange to a cap."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.bolt import Spacing
from stanchion.calc.core.check import Checked, Rule, passing
from stanchion.calc.core.formula import Term, Values, given, let
from stanchion.calc.core.search import up
from stanchion.calc.fastening.bolts import Bolts
from stanchion.calc.joints.end_plate import RESTRAINT
from stanchion.calc.materials.steel import Strength
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.ribs import PROJECTION, BearingRib, flange_at_web, root_of

GROUP = "platform.girder_end"
_PACKED = 1.1  # on the force in bolts that pass through a pack
_MOST_ROWS = 12
_LIGHT_REACTION, _LIGHT_PULL = 300e3, 30e3  # up to both, the smaller bolts are taken
_PULL_ON_ONE_PAIR = 10e3  # more would need thick plates, so room is made for two pairs
_USUAL_FLANGE = 14.0  # the pairs are counted for a column's flange that is no thicker
_NUT_ROOM = 35.0
_WELD = 8.0  # the room that is left for a rib's weld
_FAR = Spacing(1000.0, 1000.0)  # for a bolt's own strength, with no edge near it
CAP_BOLTS = (16.0, 20.0, 24.0, 30.0)


@dataclass(frozen=True)
class RibBolts:
    """Pairs of bolts through a bearing rib. They stand a pitch apart, from the rib's lower end up."""

    basis: Basis
    diameter: float
    gauge: float
    pitch: float
    pull: float
    """The horizontal force that all of them pass on, N."""
    rows: int = 1

    @cached_property
    def bolts(self) -> Bolts:
        return Bolts(f"{GROUP}.bolts", self.basis, self.diameter)

    @property
    def light(self) -> bool:
        """Whether these are the small bolts of a light girder."""
        return self.diameter < 20

    @property
    def least_width(self) -> float:
        """The width of the narrowest plate that holds a pair."""
        return float(self.gauge + 3 * self.bolts.hole)

    @property
    def reach(self) -> float:
        """The height above the seat that the bolts and their wrench take."""
        return self.rows * self.pitch + _NUT_ROOM

    def plate_bending(self, plate: Strength, web: float) -> tuple[Term, Term]:
        """Gives the moment in a plate that the bolts pull on both sides of a web, and what the plate resists."""
        lever, t = given("c", (self.gauge - web) / 2, "mm"), given("t", plate.t, "mm")
        moment = let("m", self._tension * lever / given("p", self.pitch, "mm"), "Nmm/mm")
        return moment, plate.Ry * t**2 / 4 * self.basis.joint_gamma_c

    def least_plate(self, web: float) -> float:
        """The thinnest plate of the stock that takes the pull; failing that, the thickest."""
        steel = self.basis.steel()
        for thickness in self.basis.thicknesses(steel):
            demand, capacity = self.plate_bending(steel.plate(thickness), web)
            if demand.value <= capacity.value:
                break
        return thickness

    def for_girders(self, girders: list[tuple[LoadedBeam, BearingRib]], free: float) -> "RibBolts":
        """Gives enough pairs for the pull, within the girders' lower two thirds and ``free`` mm above the seat."""
        pitch = float(max(self.clear_of_flange(bar) for bar, _ in girders))
        thinnest = min(_USUAL_FLANGE, *(rib.thickness for _, rib in girders))
        one = replace(self, pitch=pitch, rows=1)
        demand, capacity = one.plate_bending(self.basis.steel().plate(thinnest), 0.0)
        room = min(2 / 3 * girders[0][0].section.h, free - _NUT_ROOM) // pitch
        return replace(one, rows=int(max(min(max(math.ceil(demand.value / capacity.value), 2), room, _MOST_ROWS), 1)))

    def clear_of_flange(self, bar: LoadedBeam) -> Values:
        """The least pitch at which the nuts of the first pair clear a girder's bottom flange."""
        return np.maximum(up(PROJECTION + flange_at_web(bar.section) + self.bolts.room(_WELD), 10), self.pitch)

    def rules(self, bar: LoadedBeam, rib: BearingRib) -> list[Rule]:
        section, plate, pulled = bar.section, self.basis.steel().plate(rib.thickness), self.pull > 0
        spacing = Spacing(self.pitch, (rib.width - self.gauge) / 2, self.pitch, self.gauge)
        nearest = min((self.gauge - section.tw) / 2, self.pitch - PROJECTION - flange_at_web(section))
        highest = given("k", self.rows * self.pitch, "mm")
        return [
            *self.bolts.rules(plate, spacing, tension=self._tension if pulled else None),
            self.bolts.room_rule(nearest, rib.to_web.leg),
            Rule(f"{GROUP}.hinge", "textbook", highest, 2 * bar.h / 3, detailing=True),
            Rule(f"{GROUP}.rib", "textbook", *self.plate_bending(plate, section.tw), pulled),
        ]

    @property
    def _tension(self) -> Term:
        return let("N_t", given("H", self.pull, "N") / given("n", 2 * self.rows), "N")


def fewest_rib_bolts(basis: Basis, reaction: float, pull: float) -> RibBolts:
    """Gives the bolts that a girder must have room for: M16 close together if it is light, and otherwise M20."""
    rows = 1 if pull <= _PULL_ON_ONE_PAIR else 2
    if reaction <= _LIGHT_REACTION and pull <= _LIGHT_PULL:
        return RibBolts(basis, 16.0, 90.0, 60.0, pull, rows)
    pair = RibBolts(basis, 20.0, 100.0, 100.0, pull)
    torn = max(rule.ratios() for rule in pair.bolts.rules(basis.steel().plate(10), _FAR, tension=pair._tension))
    return replace(pair, rows=min(max(math.ceil(torn), rows), _MOST_ROWS))


@dataclass(frozen=True)
class CapBolts:
    """The pair of bolts that holds a girder's bottom flange to the cap that it stands on."""

    basis: Basis
    diameter: float
    gauge: Values

    @cached_property
    def bolts(self) -> Bolts:
        return Bolts(f"{GROUP}.cap_bolts", self.basis, self.diameter)

    @property
    def least_width(self) -> float:
        """The width of the narrowest flange that holds the pair."""
        return float(self.gauge + 3 * self.bolts.hole)

    def clearing(self, bar: LoadedBeam) -> "CapBolts":
        """Gives the same bolts, moved apart if their nuts would not clear this girder's web and its fillets."""
        return replace(self, gauge=np.maximum(self.gauge, up(bar.section.tw + 2 * self.bolts.room(root_of(bar)), 10)))

    def rules(self, bar: LoadedBeam, end: float, force: float = 0.0, count: int = 2) -> list[Rule]:
        """They stand at least ``end`` from the flange's end, and ``count`` such bolts share the horizontal force."""
        shear = let("N_s", _PACKED * given("H", force, "N") / given("n", count), "N") if force else None
        spacing = Spacing(end, (bar.b_end - self.gauge) / 2, None, self.gauge)
        room = self.bolts.room_rule((self.gauge - bar.section.tw) / 2, root_of(bar))
        return [*self.bolts.rules(bar.flange, spacing, shear), room]


def fewest_cap_bolts(basis: Basis, usual: float, force: float) -> CapBolts:
    """Gives the smallest bolts, from the ``usual`` diameter up, of which two pairs could take a horizontal force."""
    for diameter in (d for d in CAP_BOLTS if d >= usual):
        pair = CapBolts(basis, diameter, 60.0 if diameter < 20 else 100.0)
        shear = given("N_s", _PACKED * force / 4, "N")
        if passing(pair.bolts.rules(basis.steel().plate(20), _FAR, shear)):
            break
    return pair


def tipping_rule(bar: LoadedBeam, rib: BearingRib, above: float) -> Rule:
    """A girder on a cap must not tip over its rib's edge. The load acts ``above`` its top."""
    lean = given("k", RESTRAINT) * (bar.h + given("a", above, "mm"))
    return Rule(f"{GROUP}.tipping", "textbook", let("e", lean, "mm"), given("b_r", rib.width, "mm") / 4)


@dataclass(frozen=True, kw_only=True)
class GirderEnd(Checked):
    rib_bolts: RibBolts
