"""The keys of ``[[beam]]``, and the tables that a platform's beams and girders share with it."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from stanchion.calc.design.fields import Count, Factor, Grade, Length, Mark, Name, Quantity, Table, Temperature
from stanchion.calc.design.strength import GivenStrength

SpanLength = Annotated[float, Quantity("mm", 1500, 24_000, metres_below=500)]
LineLoad = Annotated[float, Quantity("kN_m", 0, 5000)]
Weight = Annotated[float, Quantity("kN", 0, 20_000)]
LoadFactor = Annotated[float, Quantity("", 1, 2)]
DeflectionRatio = Annotated[float, Quantity("", 100, 2000)]
SplicePlace = Annotated[float, Quantity("mm", 500, 23_500, metres_below=500)]

MOST_SPLICES = 8


def _listed(given: object) -> object:
    """One place may be written without the brackets of a list."""
    return (given,) if isinstance(given, str | int | float) else given


class BeamSection(Table):
    """Sizes that are given are kept, the rest are sized."""

    type: Literal["rolled-i", "welded-i"] | None = None
    """By default what the given sizes imply; or else rolled, unless a welded one is needed or far lighter."""
    standard: Name | None = None
    """The catalogue of a rolled section; by default GOST R 57837-2017."""
    name: Name | None = None
    """The rolled section's name in its standard, such as "35Б1"."""
    h: Length | None = None
    """Overall depth of a welded girder."""
    b: Length | None = None
    """Width of its flanges at midspan."""
    tw: Length | None = None
    """Thickness of its web."""
    tf: Length | None = None
    """Thickness of its flanges."""
    b_end: Length | None = None
    """Width of its flanges near the supports; the same as ``b`` keeps them from being narrowed."""
    change: Length | None = None
    """From the support to where the flanges widen."""
    butt_tested: bool = False
    """Test the butt welds of narrowed flanges by ultrasound or radiography, and count them at full strength."""
    h_max: Length | None = None
    """Greatest depth to choose; 3000 unless given."""


class GirderSplice(Table):
    """A girder's site splices, on pretensioned bolts of class 10.9."""

    wanted: bool | None = None
    """By default a girder is spliced if it is longer than the project's ``shipping_length``."""
    at: Annotated[tuple[SplicePlace, ...], Field(max_length=MOST_SPLICES), BeforeValidator(_listed)] | None = None
    """From the left support: one place or a list. By default midspan if it is free, or else the best free places."""
    under_loads: bool | None = None
    """Let point loads rest on the top cover plate. By default only where a search finds no free place."""
    bolt: Literal[20, 24, 27, 30] = 24
    """The bolts' diameter."""
    surface: Literal["blasted", "flame", "brushed", "untreated"] = "blasted"
    """How the faying surfaces are prepared."""


class Service(Table):
    steel: Grade
    """Of every part."""
    gamma_n: Factor = 1.0
    """The responsibility factor; it multiplies all design loads."""
    gamma_c: Annotated[float, Quantity("", 0.5, 1.2)] = 1.0
    """The service factor γc."""
    temperature: Temperature = -40.0
    """The lowest in service."""
    strength: GivenStrength = GivenStrength()
    """Strengths in place of the grade's."""
    plastic: bool = False
    """Count on the plastic reserve of a rolled beam whose top flange is held all along (static load only)."""
    splice: GirderSplice = GirderSplice()
    """The site splice of a welded girder."""


class BeamForce(Table):
    at: Annotated[float, Quantity("mm", 100, 24_000, metres_below=100)]
    """From the left support."""
    dead: Weight = 0.0
    """Characteristic permanent force."""
    live: Weight = 0.0
    """Characteristic imposed force."""


class Beam(Service):
    mark: Mark
    """The beam's mark on the drawings, such as "Б1"."""
    count: Count = 1
    """How many to make."""
    span: SpanLength
    """Between the centres of the bearings."""
    dead_load: LineLoad = 0.0
    """Characteristic permanent load along the span, without the beam's own weight."""
    live_load: LineLoad = 0.0
    """Characteristic imposed load along the span."""
    point_loads: Annotated[tuple[BeamForce, ...], Field(max_length=40)] = ()
    """Forces on the top flange."""
    load_width: Annotated[float, Quantity("mm", 20, 1000)] = 100.0
    """The length of flange that each force bears on."""
    gamma_f_dead: LoadFactor = 1.1
    """The load factor of the permanent loads."""
    gamma_f_live: LoadFactor = 1.2
    """The load factor of the imposed loads."""
    own_weight: bool = True
    """Add the beam's own weight."""
    restraint: Literal["ends", "continuous"] = "ends"
    """Where the top flange is held sideways: at the supports, or all along by a rigid deck fixed to it."""
    restraint_spacing: Annotated[float, Quantity("mm", 300, 24_000, metres_below=300)] | None = None
    """Between evenly spaced points that hold the top flange sideways."""
    deflection: DeflectionRatio | None = None
    """The span over the deflection allowed; by default 250, rising beyond 12 m to 300 at 24 m (SP 20)."""
    bearing: Annotated[float, Quantity("mm", 80, 600)] = 150.0
    """The length on which each end of a rolled beam rests."""
    section: BeamSection = BeamSection()
    """The beam's section."""
