"""The deck, and the load on each square metre of floor."""

import math
from dataclasses import dataclass

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.check import Checked, Rule, passing, record_all
from stanchion.calc.core.formula import given, let, looked_up, sqrt
from stanchion.calc.core.load_table import LoadLine
from stanchion.calc.core.requirement import required
from stanchion.calc.core.search import from_stock
from stanchion.calc.design.platform import Platform
from stanchion.calc.fastening.filler import filler_rules
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.materials.stock import DENSITY, GRAVITY
from stanchion.calc.members.beam.deflection import default_ratio
from stanchion.calc.members.beam.duty import GAMMA_F_STEEL
from stanchion.calc.members.greatest_forces import GreatestForces
from stanchion.calc.structures.platform.layout import END_BEAM, Layout
from stanchion.calc.wording import text

KPA = 1e-3
DEFLECTION = 150.0  # the plate's span over its deflection, unless SP 20 asks for more
_GAMMA_F_WET, _GAMMA_F_WORKS = 1.2, 1.3  # on fresh concrete, and on formwork, workers and plant
_STRIP = 1000.0  # the width whose forces are reported
_POISSON = 0.3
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
    """Both together, characteristic."""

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
    """kg a square millimetre."""
    load: Load
    """MPa, with the deck's own weight."""
    wet: float
    """The design load while a slab is cast, MPa; 0 for a plate."""
    greatest_forces: GreatestForces
    """On a strip one metre wide, as a simple span."""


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
        rules, weld, pull = _plate_rules(basis, layout, thickness)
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


def _plate_rules(basis: Basis, layout: Layout, thickness: float) -> tuple[list[Rule], Fillet, float]:
    """A strip in cylindrical bending. Its strength does not count on the membrane force, but its deflection does."""
    load, plate = floor_load(layout.platform, thickness), basis.steel().plate(thickness)
    t, a = given("t", thickness, "mm"), given("a", layout.pitch, "mm")
    q, q_n = given("q", load.design, "MPa"), given("q_n", load.service, "MPa")
    modulus = let("E_1", basis.E / (1 - given("nu", _POISSON) ** 2), "MPa")
    rigidity = let("D", modulus * t**3 / 12, "Nmm")
    free = let("f_0", 5 * q_n * a**4 / (384 * rigidity), "mm")
    # Timoshenko's strip with held edges: α·(1 + α)² = 3·(f0/t)².
    roots = np.roots([1, 2, 1, -3 * (free.value / thickness) ** 2])
    alpha = looked_up("alpha", float(roots.real.max()), "textbook", free, t)
    sag, limit = let("f", free / (1 + alpha), "mm"), let("f_u", a / default_ratio(layout.pitch, DEFLECTION), "mm")
    pull = let("H", q / q_n * given("pi", np.pi) ** 2 / 4 * (limit / a) ** 2 * modulus * t, "N/mm")
    flow = sqrt(pull**2 + (q * a / 2) ** 2)
    weld = Fillet("platform.deck.weld", basis, plate, plate, own_process="manual").sized(flow.value)
    rules = [
        Rule(
            "platform.deck.bending", "8.2.1", let("sigma", 6 * q * a**2 / (8 * t**2), "MPa"), plate.Ry * basis.gamma_c
        ),
        Rule("platform.deck.deflection", "textbook", sag, limit, values={"f": sag}),
        *weld.rules(flow),
        *filler_rules("platform.deck", basis, ["manual"]),
    ]
    if not layout.on_seats:
        c = given("c", END_BEAM, "mm")
        stress = let("sigma", 3 * q * c**2 / t**2, "MPa")
        rules.append(Rule("platform.deck.overhang", "8.2.1", stress, plate.Ry * basis.gamma_c))
    return rules, weld, float(pull.value)
