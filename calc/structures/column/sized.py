"""A column with its sizes and its checks."""

from dataclasses import dataclass

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core import remark
from stanchion.calc.core.check import Checked, Pieced
from stanchion.calc.core.sketch import Sketch
from stanchion.calc.design.column import Column
from stanchion.calc.joints.base.loads import Loads, design_loads
from stanchion.calc.joints.base.sized import SizedBase
from stanchion.calc.joints.cap.sized import SizedCap
from stanchion.calc.joints.fittings.sized import SizedFittings
from stanchion.calc.joints.splice.shaft import SizedSplice
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.greatest_forces import GreatestForces
from stanchion.calc.members.strut.restraint import LoadedRestraint
from stanchion.calc.members.strut.sized import SizedShaft
from stanchion.calc.structures.column.scheme import ColumnScheme
from stanchion.calc.structures.column.sketch import schemes
from stanchion.calc.structures.column.to_table import as_table
from stanchion.calc.wording import Text


@dataclass(frozen=True)
class SizedColumn(Pieced):
    """If nothing fits, this is the best attempt: its checks say what blocks, and its pieces what would help."""

    scheme: ColumnScheme
    statics: Statics
    shaft: SizedShaft
    cap: SizedCap
    base: SizedBase
    assumptions: tuple[Text, ...]
    """Of the column as a whole; each piece has its own as well."""
    out_of_scope: tuple[Text, ...]
    """What the product never checks."""
    fittings: SizedFittings | None = None
    splice: SizedSplice | None = None
    restraints: tuple[LoadedRestraint, ...] = ()
    """All that its checks count on; none where the job's own members hold it."""
    remarks: Checked | None = None
    """On its input. They are added once it is sized, since no other size would mend them."""
    table: Column | None = None
    """The ``[[column]]`` that it was sized from; None if a structure laid it out."""

    @property
    def basis(self) -> Basis:
        return self.scheme.basis

    @property
    def mark(self) -> str:
        return self.scheme.mark

    @property
    def height(self) -> float:
        return self.scheme.height

    @property
    def base_level(self) -> float:
        """The level of the underside of the base plate."""
        return self.scheme.base.level

    @property
    def asked(self) -> Column:
        """Its input, in the keys of the design file."""
        return self.table or as_table(self.scheme)

    @property
    def base_loads(self) -> Loads:
        """The cases that its base is designed for."""
        return design_loads(self.scheme.strut, self.scheme.base, self.statics)

    @property
    def schemes(self) -> tuple[Sketch, ...]:
        """Figures of how it is held and bent."""
        return schemes(self.scheme, self.statics)

    @property
    def greatest_forces(self) -> GreatestForces:
        return self.statics.greatest_forces

    @property
    def resolved(self) -> Column:
        """The input with every size filled in: given back, it has the same checks."""
        sizes: dict[str, object] = {
            "section": self.shaft.resolved,
            "cap": self.cap.resolved,
            "base": self.base.resolved,
        }
        sizes |= {key: piece.resolved for key, piece in (("fittings", self.fittings), ("splice", self.splice)) if piece}
        return self.asked.model_copy(update=sizes)

    @property
    def pieces(self) -> dict[str, Checked]:
        """By group, in the order of the report; the catalogue's ``<group>.title`` names each."""
        pieces = {remark.GROUP: self.remarks, "shaft": self.shaft, "cap": self.cap}
        pieces |= {"fittings": self.fittings, "splice": self.splice}
        return {group: piece for group, piece in pieces.items() if piece} | {"base": self.base}
