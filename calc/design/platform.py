"""``[platform]``."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from stanchion.calc.design.beam import BeamSection, DeflectionRatio, LoadFactor, Service
from stanchion.calc.design.fields import ConcreteClass, Level, Quantity

GirderSpan = Annotated[float, Quantity("mm", 2000, 24_000, metres_below=500)]
Bay = Annotated[float, Quantity("mm", 1500, 12_000, metres_below=500)]
Gaps = Annotated[int, Quantity("", 1, 48, whole=True)]


def as_list(written: object) -> object:
    """Lets a single value stand for a list of one."""
    return written if isinstance(written, list | tuple) else [written]


class Platform(Service):
    spans: Annotated[tuple[GirderSpan, ...], Field(min_length=1, max_length=12)]
    """Of the main girders, along the plan's x."""
    bays: Annotated[tuple[Bay, ...], Field(min_length=1, max_length=12)]
    """The spans of the deck beams, along the plan's y."""
    level: Annotated[float, Quantity("mm", 1500, 20_000, metres_below=500)]
    """Of the top of the deck."""
    base_level: Level = -600.0
    """Of the underside of the base plates."""
    live_load: Annotated[float, Quantity("kPa", 0.5, 100)]
    """Characteristic imposed load on the floor."""
    dead_load: Annotated[float, Quantity("kPa", 0, 50)] = 0.0
    """Characteristic weight of what lies on the deck, such as a screed."""
    gamma_f_live: LoadFactor | None = None
    """The imposed load's factor; by default 1.2, or 1.3 under 2 kPa."""
    gamma_f_dead: LoadFactor = 1.3
    """The factor of ``dead_load``."""
    deck: Literal["steel", "concrete"] = "steel"
    """Plate that is welded to the beams, or a slab, of which only the weight is taken."""
    deck_thickness: Annotated[float, Quantity("mm", 4, 400, metres_below=1)] | None = None
    """Sized unless given."""
    casting: Literal["free", "held", "propped"] = "free"
    """Until a slab sets, beams and girders carry it with no help, or are held sideways, or stand on props."""
    construction_load: Annotated[float, Quantity("kPa", 0, 20)] = 2.5
    """Characteristic load of formwork, workers and plant while a slab is cast."""
    pitch: Annotated[float, Quantity("mm", 500, 3500, metres_below=10)] | None = None
    """The greatest spacing of the deck beams; unless given, that of least mass."""
    gaps: Annotated[tuple[Gaps, ...], BeforeValidator(as_list), Field(max_length=12)] = ()
    """How many gaps the deck beams leave in a span: one number for all spans, or one for each. Sized unless given."""
    beam_joint: Literal["level", "top"] = "level"
    """The deck beams are bolted to the girders' stiffeners at one level, or rest on top."""
    girder_support: Literal["seat", "top"] = "seat"
    """The girders rest on seats at the columns' flanges, or on top of the columns."""
    stability: Literal["bracing", "fixed"] | None = None
    """Cross bracing on every axis, or fixed bases. By default bracing, if there is room for it."""
    brace_slenderness: Literal["columns", "other"] = "columns"
    """The limits for bracing between columns (300; struts 210 − 60α), or for other bracing (400; struts 200)."""
    concrete: ConcreteClass = "B15"
    """Of the foundations."""
    depth_max: Annotated[float, Quantity("mm", 500, 5000, metres_below=10)] | None = None
    """From the top of the deck to the underside of the girders."""
    beam_deflection: DeflectionRatio = 250.0
    """A deck beam's span over its greatest deflection."""
    girder_deflection: DeflectionRatio = 400.0
    """A girder's span over its greatest deflection."""
    beam: BeamSection = BeamSection()
    """The rolled section of the deck beams."""
    girder: BeamSection = BeamSection()
    """The section of the girders: rolled or welded, whichever is lighter, unless it is given."""
