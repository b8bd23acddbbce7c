"""What every sized member tells of itself, so that its readers need not ask what kind it is."""

from collections.abc import Callable, Mapping
from typing import Protocol

from stanchion.calc.core.check import Checked
from stanchion.calc.core.diagrams import Figures
from stanchion.calc.core.load_table import LoadTable
from stanchion.calc.design.fields import Table
from stanchion.calc.members.forces import Forces
from stanchion.calc.members.greatest_forces import GreatestForces
from stanchion.calc.wording import Text


class SizedMember(Protocol):
    @property
    def mark(self) -> str: ...

    @property
    def name(self) -> Text:
        """What it is, such as a column or a deck beam."""

    @property
    def count(self) -> int: ...

    @property
    def designation(self) -> Text:
        """The name of its section."""

    @property
    def asked(self) -> Table | None:
        """Its input, in the keys of the design file."""

    @property
    def resolved(self) -> Table | None:
        """Its input with every size filled in."""

    @property
    def pieces(self) -> Mapping[str, Checked]:
        """Its checks by group, in the order of the report; the catalogue's ``<group>.title`` names each."""

    @property
    def assumptions(self) -> tuple[Text, ...]: ...

    @property
    def out_of_scope(self) -> tuple[Text, ...]: ...

    @property
    def loads(self) -> LoadTable: ...

    @property
    def greatest_forces(self) -> GreatestForces: ...

    @property
    def is_strip(self) -> bool:
        """Whether its forces are those on a strip one metre wide, as a deck's are."""

    @property
    def forces_by_place(self) -> Mapping[Text, Forces]:
        """The forces of each combination at the sections that matter; empty if its diagrams say all."""

    @property
    def figures(self) -> Callable[[], Figures]:
        """Makes its scheme and diagrams. Only a report calls this, so a check does not pay for them."""
