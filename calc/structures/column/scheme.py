"""A column as its structure lays it out: the bar, what holds it, its loads and the joints that it needs."""

from dataclasses import dataclass, field, replace

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.strut import Axis
from stanchion.calc.design.base import Base
from stanchion.calc.design.cap import Cap
from stanchion.calc.design.grid import Placement
from stanchion.calc.design.section import ShaftSection
from stanchion.calc.design.splice import Splice
from stanchion.calc.joints.fittings.sized import FittingsAsked
from stanchion.calc.joints.splice.marks import count_of_marks, marks_of
from stanchion.calc.members.joint import Stretch
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.structures.column.statics.holding import Holding
from stanchion.calc.structures.column.statics.loads import Combined


@dataclass(frozen=True, kw_only=True)
class ColumnScheme:
    """``[[column]]`` gives one, and so does each kind of a platform's columns."""

    mark: str
    count: int
    places: tuple[Placement, ...]
    """Where the columns of this mark stand on the plan; empty if that is not known."""
    strut: StrutDuty
    major: Holding
    minor: Holding
    loads: Combined
    sway_limit: float
    """The height over the greatest sway allowed."""
    cap: Cap
    """This and the other joints hold the sizes that are already fixed; the rest is sized."""
    base: Base
    splice: Splice = field(default_factory=Splice)
    fitted: FittingsAsked = field(default_factory=FittingsAsked)
    reserved: tuple[Stretch, ...] = ()
    """The stretches of the shaft that the structure's own joints take."""

    @property
    def basis(self) -> Basis:
        return self.strut.basis

    @property
    def height(self) -> float:
        return self.strut.height

    @property
    def dispatch_marks(self) -> tuple[str, ...]:
        """The marks of the pieces in which it is shipped, from the base up."""
        return marks_of(self.mark, count_of_marks(self.height, self.splice, self.basis.project.shipping_length))

    def holding(self, axis: Axis) -> Holding:
        return self.major if axis == "major" else self.minor

    def held(self, holding: Holding) -> "ColumnScheme":
        """The same column, held otherwise in one plane."""
        return replace(self, major=holding) if holding.axis == "major" else replace(self, minor=holding)

    def with_section(self, asked: ShaftSection) -> "ColumnScheme":
        return replace(self, strut=replace(self.strut, asked=asked))
