"""The keys of ``[[column]]``."""

from typing import Annotated, Literal

from pydantic import Field

from stanchion.calc.design.base import Base
from stanchion.calc.design.cap import Cap
from stanchion.calc.design.fields import Count, Grade, Height, Mark, Quantity, Temperature
from stanchion.calc.design.fitting import Fitting
from stanchion.calc.design.grid import Placing
from stanchion.calc.design.loading import Loading
from stanchion.calc.design.section import ShaftSection
from stanchion.calc.design.splice import Splice
from stanchion.calc.design.strength import GivenStrength


class Column(Loading, Placing):
    mark: Mark
    """The column's mark on the drawings, such as "К1"."""
    count: Count = 1
    """The number of columns of this mark to make."""
    height: Height
    """The column's height, from the underside of the base plate to the top of the cap plate."""
    steel: Grade
    """The steel of the shaft, and of every part that has no grade of its own."""
    gamma_c: Annotated[float, Quantity("", 0.5, 1.2)] = 1.0
    """The service factor γc."""
    curve_minor: Literal["a", "b", "c"] | None = None
    """The buckling curve in the minor plane, in place of the code's. For two branches it is that of the free axis
    only."""
    temperature: Temperature = -40.0
    """The lowest temperature in service."""
    group: Annotated[int, Quantity("", 1, 4, whole=True)] = 3
    """The structure group. Group 1, under dynamic load, has no plastic reserve, and preloaded bolts in end plates."""
    strength: GivenStrength = GivenStrength()
    """Strengths in place of those of ``steel``. A part of another grade keeps the table's."""
    section: ShaftSection = ShaftSection()
    """The shaft's section."""
    cap: Cap = Cap()
    """The top of the column."""
    base: Base = Base()
    """The foot of the column."""
    fittings: Annotated[tuple[Fitting, ...], Field(max_length=40)] = ()
    """Seats, brackets, gussets and groups of holes along the shaft."""
    lifting_hole: Annotated[float, Quantity("mm", 20, 100, metres_below=1)] | None = None
    """The diameter of the lifting holes. Each dispatch mark gets one near its top: in the web if the web can spare it,
    or else in a lug."""
    splice: Splice = Splice()
    """The site joints of a column that is too long to ship whole."""
