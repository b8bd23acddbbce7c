"""``[platform]``."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from stanchion.calc.design.beam import BeamSection, DeflectionRatio, LoadFactor, Service
from stanchion.calc.design.fields import ConcreteClass, Length, Level, Name, Quantity, Table

GirderSpan = Annotated[float, Quantity("mm", 2000, 24_000, metres_below=500)]
Bay = Annotated[float, Quantity("mm", 1500, 12_000, metres_below=500)]
Gaps = Annotated[int, Quantity("", 1, 48, whole=True)]
PanelNumber = Annotated[int, Quantity("", 1, 12, whole=True)]
ColumnType = Literal["rolled-i", "box", "welded-i"]


def as_list(written: object) -> object:
    """Lets a single value stand for a list of one."""
    return written if isinstance(written, list | tuple) else [written]


class ColumnSection(Table):
    type: ColumnType | None = None
    """A rolled I, a square or rectangular hollow section, or a welded I. By default the lightest that the other keys
    allow. A box carries girders only on its top."""
    standard: Name | None = None
    """The catalogue; by default GOST R 57837-2017 or GOST 30245-2003, as the type is."""
    name: Name | None = None
    """The section of all the columns, such as "25К1" or "160x160x6"."""
    series: tuple[Name, ...] | None = None
    """Choose only from these series, such as "К" and "Ш", or "square"."""
    stock: tuple[Name, ...] | None = None
    """Choose only from these names."""
    h: Length | None = None
    """Overall depth, along the girders."""
    b: Length | None = None
    """Width of the flanges."""
    tw: Length | None = None
    """Thickness of the web, or of a box's wall."""
    tf: Length | None = None
    """Thickness of the flanges."""
    h_min: Length | None = None
    """Least depth to choose."""
    h_max: Length | None = None
    """Greatest depth to choose."""
    b_min: Length | None = None
    """Least width to choose."""
    b_max: Length | None = None
    """Greatest width to choose."""
    t_min: Length | None = None
    """Thinnest wall to choose; 6 for a welded I and 4 for a catalogue section unless given."""
    t_max: Length | None = None
    """Thickest wall to choose."""


class BraceSection(Table):
    type: Literal["angle", "box"] | None = None
    """A single angle, or a hollow section with a bolted tongue at each end. By default the lighter, for each mark."""
    standard: Name | None = None
    """The catalogue: GOST 8509-93 for angles, or GOST 30245-2003 for boxes."""
    name: Name | None = None
    """The section of all crosses and struts, such as "90x6" or "100x100x4"."""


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
    """Cross bracing on every axis, or fixed bases. By default the lighter of the two that can be made."""
    braced_spans: Annotated[tuple[PanelNumber, ...], BeforeValidator(as_list), Field(max_length=12)] = ()
    """The spans that have a cross on every lettered axis, from 1 on. By default the shortest, or more if needed."""
    braced_bays: Annotated[tuple[PanelNumber, ...], BeforeValidator(as_list), Field(max_length=12)] = ()
    """The bays that have a cross on every numbered axis, from 1 on. By default the shortest, or more if needed."""
    brace_slenderness: Literal["columns", "other"] = "columns"
    """The limits for bracing between columns (300; struts 210 − 60α), or for other bracing (400; struts 200)."""
    concrete: ConcreteClass = "B15"
    """Of the foundations."""
    depth_max: Annotated[float, Quantity("mm", 200, 5000, metres_below=10)] | None = None
    """From the top of the deck to the underside of the girders."""
    beam_deflection: DeflectionRatio = 250.0
    """A deck beam's span over its greatest deflection."""
    girder_deflection: DeflectionRatio = 400.0
    """A girder's span over its greatest deflection."""
    beam: BeamSection = BeamSection()
    """The section of the deck beams: rolled, unless a welded one is given or no rolled one will do."""
    girder: BeamSection = BeamSection()
    """The section of the girders: rolled or welded, whichever is lighter, unless it is given."""
    column: ColumnSection = ColumnSection()
    """The section of the columns. One type serves the whole platform."""
    brace: BraceSection = BraceSection()
    """The section of the crosses and the struts."""
