"""The deck, and the load on each square metre of floor."""

import math
from dataclasses import dataclass

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.check import Checked, Rule, passing, record_all
from stanchion.calc.core.load_table import LoadLine
from stanchion.calc.core.requirement import required
from stanchion.calc.core.search import from_stock
from stanchion.calc.design.platform import Platform
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.materials.stock import DENSITY, GRAVITY
from stanchion.calc.members.beam.deflection import default_ratio
from stanchion.calc.members.beam.duty import GAMMA_F_STEEL
from stanchion.calc.members.deck_plate import DEFLECTION, Strip, check_strip
from stanchion.calc.members.greatest_forces import GreatestForces
from stanchion.calc.structures.platform.layout import Layout
from stanchion.calc.wording import text

KPA = 1e-3
_GAMMA_F_WET, _GAMMA_F_WORKS = 1.2, 1.3  # on fresh concrete, and on formwork, workers and plant
_STRIP = 1000.0  # the width whose forces are reported
_DENSITIES = {"steel": DENSITY, "concrete": 2500e-9}
_GAMMA_F = {"steel": GAMMA_F_STEEL, "concrete": 1.1}
# The usual thicknesses of teaching practice: of plate by the imposed load in kPa, and of a slab by its span too.
_LEAST_PLATE = ((10, 6.0), (20, 8.0), (30, 10.0), (np.inf, 12.0))
SLAB_LOADS = (20, 25, 30, 35)
SLABS = {2000: (100.0, 120.0, 120.0, 140.0), 2500: (120.0, 120.0, 140.0, 160.0), 3000: (140.0, 140.0, 160.0, 180.0)}


@dataclass(frozen=True)
class Load:
    """A pressure, a line load or a force, by its parts; design values include γn."""

    dead: float = 0.0
    live: float = 0.0
    service: float = 0.0
    """The characteristic value of both parts together."""

    def __add__(self, other: "Load") -> "Load":
        return Load(self.dead + other.dead, self.live + other.live, self.service + other.service)

    def __mul__(self, factor: float) -> "Load":
        return Load(self.dead * factor, self.live * factor, self.service * factor)

    @property
    def design(self) -> float:
        return self.dead + self.live


@dataclass(frozen=True, kw_only=True)
class SizedDeck(Checked):
    thickness: float
    mass: float
    """The mass of a square millimetre of deck, kg."""
    load: Load
    """The load on the floor in MPa, with the deck's own weight."""
    wet: float
    """The design load while a slab is cast, MPa; 0 for a plate."""
    greatest_forces: GreatestForces
    """The forces in a strip one metre wide, taken as a simple span."""


def steel_weight(platform: Platform, mass: float) -> Load:
    return Load(mass * GRAVITY * GAMMA_F_STEEL * platform.gamma_n, 0.0, mass * GRAVITY)


def size_deck(basis: Basis, layout: Layout) -> SizedDeck:
    platform = layout.platform
    if platform.deck == "concrete":
        row = next((row for span, row in SLABS.items() if layout.pitch <= span), SLABS[3000])
        thickness = platform.deck_thickness or row[int(np.searchsorted(SLAB_LOADS, platform.live_load))]
        return _deck(layout, thickness, [])
    least = next(t for load, t in _LEAST_PLATE if platform.live_load <= load)
    for thickness in (
        (platform.deck_thickness,)
        if platform.deck_thickness
        else from_stock(basis.thicknesses(basis.steel()), least, 25)
    ):
        load, overhang = floor_load(platform, thickness), 0.0 if layout.on_seats else layout.end_beam
        rules, weld, pull = check_strip(basis, Strip(thickness, layout.pitch, load.design, load.service, overhang))
        if passing(rules):
            break
    return _deck(layout, thickness, rules, weld, pull)


def floor_load(platform: Platform, thickness: float) -> Load:
    own = thickness * _DENSITIES[platform.deck] * GRAVITY
    laid, live = platform.dead_load * KPA, platform.live_load * KPA
    dead = own * _GAMMA_F[platform.deck] + laid * platform.gamma_f_dead
    dead, imposed = dead * platform.gamma_n, live * _live_factor(platform) * platform.gamma_n
    # A light floor is loaded hardest while it is cast, and then all that is under it must carry that.
    return Load(dead, max(imposed, _wet_load(platform, thickness) - dead), own + laid + live)


def floor_lines(platform: Platform, thickness: float) -> list[LoadLine]:
    """The loads on a square metre of floor in service, for the table of loads."""
    own = thickness * _DENSITIES[platform.deck] * GRAVITY
    loads = (
        (text(f"loads.platform.{platform.deck}", t=thickness), own, _GAMMA_F[platform.deck]),
        (text("loads.platform.finishes"), platform.dead_load * KPA, platform.gamma_f_dead),
        (text("loads.live"), platform.live_load * KPA, _live_factor(platform)),
    )
    return [LoadLine.factored(name, "pressure", load, gamma, platform.gamma_n) for name, load, gamma in loads if load]


def wet_lines(platform: Platform, thickness: float) -> list[LoadLine]:
    """The loads on a square metre while a slab is cast; a steel deck has none."""
    if platform.deck != "concrete":
        return []
    loads = (
        (text("loads.platform.wet", t=thickness), thickness * _DENSITIES["concrete"] * GRAVITY, _GAMMA_F_WET),
        (text("loads.platform.works"), platform.construction_load * KPA, _GAMMA_F_WORKS),
    )
    return [LoadLine.factored(name, "pressure", load, gamma, platform.gamma_n) for name, load, gamma in loads if load]


def _wet_load(platform: Platform, thickness: float) -> float:
    return sum((line.design for line in wet_lines(platform, thickness)), 0.0)


def works_load(platform: Platform) -> float:
    """The design load of formwork, workers and plant on a wet slab."""
    return _GAMMA_F_WORKS * platform.construction_load * KPA * platform.gamma_n


def _live_factor(platform: Platform) -> float:
    return platform.gamma_f_live or (1.2 if platform.live_load >= 2 else 1.3)


def _deck(
    layout: Layout, thickness: float, rules: list[Rule], weld: Fillet | None = None, pull: float = 0.0
) -> SizedDeck:
    platform = layout.platform
    load, mass, checks = floor_load(platform, thickness), thickness * _DENSITIES[platform.deck], record_all(rules)
    wet, shear = _wet_load(platform, thickness), load.design * _STRIP * layout.pitch / 2
    notes = [
        text(f"platform.assumed.{platform.deck}_deck", t=thickness, ratio=default_ratio(layout.pitch, DEFLECTION)),
    ]
    if weld:
        welding, basis = weld.basis.code.welding, weld.basis
        electrode = welding.consumable(welding.suited(basis.project.welding, basis.conditions), "manual")
        needs = required("joint", text("platform.needs.deck_weld", leg=weld.leg, electrode=electrode))
        needs += required("erection", text("platform.needs.weld_first"))
    else:
        works = platform.construction_load
        needs = required("joint", text("platform.needs.slab", t=thickness, load=round(load.design / KPA, 2)))
        needs += required("erection", text("platform.needs.casting", t=thickness, works=works))
        notes.append(text("platform.assumed.casting"))
        notes += [text("platform.assumed.casting_governs")] * math.isclose(wet, load.design)
    return SizedDeck(
        checks=checks,
        assumptions=tuple(notes),
        requirements=needs,
        advice=() if all(check.ok for check in checks) else (text("platform.advice.deck"),),
        thickness=thickness,
        mass=mass,
        load=load,
        wet=wet,
        greatest_forces=GreatestForces(N_min=-pull * _STRIP, M_major=shear * layout.pitch / 4, Q_major=shear),
    )
