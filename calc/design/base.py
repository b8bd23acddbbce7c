"""The keys of ``[column.base]``."""

from typing import Annotated, Literal

from stanchion.calc.design.fields import Compression, ConcreteClass, Grade, Level, Quantity, Table, Words

BaseType = Literal["traverse", "ribs", "plate"]
Thickness = Annotated[float, Quantity("mm", 4, 300)]
Size = Annotated[float, Quantity("mm", 20, 6000, metres_below=6)]
Leg = Annotated[float, Quantity("mm", 3, 30)]


class BaseLegs(Table):
    """The legs of a base's fillet welds. Each leg that is left out is the least that will do."""

    flange: Leg | None = None
    """The leg of the welds from the flanges to the plate."""
    web: Leg | None = None
    """The leg of the welds from the web to the plate."""
    tube: Leg | None = None
    """The leg of the weld from a hollow section to the plate."""
    traverse: Leg | None = None
    """The leg of the welds from the traverses to the plate."""
    diaphragm: Leg | None = None
    """The leg of the welds from the diaphragms to the plate."""
    diaphragm_root: Leg | None = None
    """The leg of the welds from the diaphragms to the traverses."""
    end_rib: Leg | None = None
    """The leg of the welds from the end ribs to the plate."""
    end_rib_root: Leg | None = None
    """The leg of the welds from the end ribs to the shaft."""
    side_rib: Leg | None = None
    """The leg of the welds from the side ribs to the plate."""
    side_rib_root: Leg | None = None
    """The leg of the welds from the side ribs to a hollow section."""
    web_rib: Leg | None = None
    """The leg of the welds from the web's ribs to the plate."""
    web_rib_root: Leg | None = None
    """The leg of the welds from the web's ribs to the web."""
    chair_root: Leg | None = None
    """The leg of the welds from the anchor chairs to the traverses."""
    key: Leg | None = None
    """The leg of the welds from the shear key to the plate."""
    key_root: Leg | None = None
    """The leg of the welds between the shear key's plates."""


class Base(Table):
    type: BaseType | None = None
    """The type of base: traverses along the flanges' tips, cantilever ribs, or a thick plate under a milled end. By
    default an I stands on traverses, and a hollow section, or any under EN 1993, on a plate."""
    common: bool | None = None
    """Whether two branches share one base. Its ``length``, ``pedestal_length`` and ``anchor_x`` then run across the
    branches, and the other three along their webs. By default I-sections that are fixed about the free axis and stand
    450 mm clear get one each."""
    steel: Grade | None = None
    """The steel of the base's parts. By default it is the shaft's, or another if that is not made thick enough."""
    level: Level = 0.0
    """The level of the underside of the plate."""
    grout: Annotated[float, Quantity("mm", 0, 150)] = 50.0
    """The thickness of the grout under the plate."""
    N: Compression | None = None
    """Design compression on the base, where it is more than the column's. Anchors and friction do not count on it."""
    concrete: ConcreteClass | None = None
    """The class of concrete of the foundation: by default B15, or C20/25 under EN 1993."""
    gamma_b1: Annotated[float, Quantity("", 0.5, 1)] = 1.0
    """The factor on the concrete's strength for long-term load; αcc under EN 1993."""
    phi_b: Annotated[float, Quantity("", 1, 3)] | None = None
    """The gain in the concrete's strength in local bearing. By default it follows from the pedestal's sizes; without
    them it is 1.2, or 1.5 under EN 1993."""
    pedestal_length: Size | None = None
    """The length of the top of the foundation, along the web."""
    pedestal_width: Size | None = None
    """The width of the top of the foundation, along the flanges."""
    length: Size | None = None
    """The length of the plate, along the web."""
    width: Size | None = None
    """The width of the plate, along the flanges."""
    thickness: Thickness | None = None
    """The thickness of the plate."""
    milled: bool | None = None
    """Whether shaft and stiffeners are milled to bear on the plate. By default only where welds alone will not do."""
    butt: bool | None = None
    """Whether a hollow section has a tested weld of full penetration to the plate. By default only where a fillet
    will not do."""
    traverse_thickness: Thickness | None = None
    """The thickness of each of the two traverses."""
    traverse_height: Size | None = None
    """The height of the traverses above the plate."""
    traverse_leg: Leg | None = None
    """The leg of the four welds between traverses and flanges."""
    ribs: Annotated[int, Quantity("", 0, 2, whole=True)] | None = None
    """The number of ribs on each side of an I's web, or on each face of a hollow section."""
    rib_thickness: Thickness | None = None
    """The thickness of all ribs."""
    rib_height: Size | None = None
    """The height of the ribs at the shaft."""
    diaphragms: Annotated[int, Quantity("", 0, 3, whole=True)] | None = None
    """The number of diaphragms between the traverses, beyond each flange."""
    diaphragm_thickness: Thickness | None = None
    """The thickness of all diaphragms."""
    diaphragm_height: Size | None = None
    """The height of the diaphragms above the plate."""
    anchor: Annotated[float, Quantity("mm", 12, 140)] | None = None
    """The diameter of the four anchors."""
    anchor_steel: Annotated[str, Words(20, may_be_empty=False)] | None = None
    """The steel of the anchors: Ст3пс or 09Г2С, by default the first that suits ``temperature``. Under EN 1993 it is
    the property class 4.6, 5.6 (the default) or 8.8."""
    anchor_end: Literal["bent", "plate"] | None = None
    """How an anchor is held in the concrete: by default bent up to M48, and by an end plate above."""
    anchor_x: Size | None = None
    """The distance from the column's axis to an anchor, along the web."""
    anchor_y: Size | None = None
    """The distance from the column's axis to an anchor, along the flanges."""
    chairs: bool | None = None
    """Whether the anchors stand beyond the plate and pull on chairs laid across the traverses. By default they do
    in a fixed base."""
    chair_thickness: Thickness | None = None
    """The thickness of the plate of an anchor chair."""
    chair_width: Size | None = None
    """The width of the plate of an anchor chair, along the traverses."""
    shear_key: bool | None = None
    """Whether a cross of plates under the base takes the shear. By default it does only where friction cannot."""
    key_width: Size | None = None
    """The width of the shear key, which is the same both ways."""
    key_depth: Size | None = None
    """The depth of the shear key in the concrete, below the grout."""
    key_thickness: Thickness | None = None
    """The thickness of the shear key's plates."""
    legs: BaseLegs = BaseLegs()
    """The legs of the other fillet welds."""
    least_eccentricity: Annotated[float, Quantity("mm", 0, 5000)] | None = None
    """A fixed base takes at least N times this in each fixed plane; by default 1/200 of the effective length."""
    rigid: bool = False
    """Whether a fixed base must be stiff enough to count as rigid. It is then sized for that, and fails if it is
    not."""
    spring: bool | None = None
    """Whether the shaft is designed on the rotational spring that its fixed base really gives. By default it is so
    under EN 1993, unless ``rigid`` is set. A plane whose μ is given keeps it."""
    rigid_limit: Annotated[float, Quantity("", 5, 100)] = 30.0
    """In a sway frame a base is rigid from this many times the column's E·I/L."""
