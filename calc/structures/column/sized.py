"""A column with its sizes and its checks."""

from dataclasses import dataclass

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core import remark
from stanchion.calc.core.check import Checked, Pieced
from stanchion.calc.design.column import Column
from stanchion.calc.joints.base.sized import SizedBase
from stanchion.calc.joints.cap.sized import SizedCap
from stanchion.calc.joints.fittings.sized import SizedFittings
from stanchion.calc.joints.splice.shaft import SizedSplice
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.greatest_forces import GreatestForces
from stanchion.calc.members.strut.sized import SizedShaft
from stanchion.calc.structures.column.statics.holding import LoadedRestraint
from stanchion.calc.wording import Text


@dataclass(frozen=True)
class SizedColumn(Pieced):
    """If nothing fits, this is the best attempt: its checks say what blocks, and its pieces what would help."""

    basis: Basis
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
        return self.basis.column.model_copy(update=sizes)

    @property
    def pieces(self) -> dict[str, Checked]:
        """By group, in the order of the report; the catalogue's ``<group>.title`` names each."""
        pieces = {remark.GROUP: self.remarks, "shaft": self.shaft, "cap": self.cap}
        pieces |= {"fittings": self.fittings, "splice": self.splice}
        return {group: piece for group, piece in pieces.items() if piece} | {"base": self.base}
