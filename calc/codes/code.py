"""What member logic may ask of any design code."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence

from stanchion.calc.codes.bolt import Bolting
from stanchion.calc.codes.conditions import Conditions
from stanchion.calc.codes.load_rules import Share
from stanchion.calc.codes.strut import Axis, Strut
from stanchion.calc.codes.weld import WeldRules
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values
from stanchion.calc.design.loading import LoadCase
from stanchion.calc.design.problem import Problem
from stanchion.calc.design.strength import GivenStrength
from stanchion.calc.materials.steel import Product, Strength
from stanchion.calc.sections.section import Section
from stanchion.calc.wording import Text


class DesignCode(ABC):
    name: str
    """The key of its rows in the tables, and of its title in the catalogue."""
    E: float
    bolting: Bolting
    welding: WeldRules
    has_load_factors: bool
    """If not, each load case must bring its own."""
    sway_clause: str
    counts_base_spring: bool
    """Whether a shaft is designed on its base's real stiffness, unless the user says otherwise."""
    first_order_reactions: bool
    """Whether it gives a foundation's loads from the undeformed scheme. The base takes what the sway adds anyway."""
    base_method: str
    """The name of its method in ``base.methods``."""
    axes = ("x", "y")
    """What its formulas call the major and the minor axis."""

    @abstractmethod
    def cite(self, reference: str) -> str:
        """This code's own reference for a clause, formula or table of SP 16."""

    @abstractmethod
    def problems(self, conditions: Conditions) -> list[Problem]:
        """What the input asks for that has no meaning, or is not covered, under this code."""

    @abstractmethod
    def assumptions(self, conditions: Conditions) -> list[Text]:
        """Its factors, for the report."""

    @abstractmethod
    def strength(self, product: Product, t: Values, tabulated: Values, own: GivenStrength) -> Strength:
        """From the four figures of the steel's table, and those that the user gives in their place."""

    @abstractmethod
    def combinations(self, cases: Sequence[LoadCase]) -> Iterator[tuple[Share, ...]]: ...

    def equilibrium_combinations(self, cases: Sequence[LoadCase]) -> Iterator[tuple[Share, ...]]:
        """Against uplift and overturning, where the code has factors of its own for that."""
        return iter(())

    def sway_imperfection(self, height: float) -> float:
        """The initial tilt of a column that sways, where the code asks for one."""
        return 0.0

    @abstractmethod
    def restraint_force(self, N: float, phi: float, Ry: float) -> float:
        """What it takes to hold a compressed bar in line; ``phi`` is its factor of buckling in that plane."""

    @abstractmethod
    def combination_note(self, count: int) -> Text: ...

    @abstractmethod
    def strut_rules(self, strut: Strut) -> list[Rule]:
        """Strength, buckling, slenderness and the stability of the walls."""

    @abstractmethod
    def loosest_walls(self, lambda_bar: Values, bent: bool) -> tuple[Values, Values]:
        """No web and no outstand of a compressed welded I up to this λ̄ passes with a greater b/t·√(Ry/E)."""

    @abstractmethod
    def strut_assumptions(self, strut: Strut) -> list[Text]:
        """For a single section."""

    @abstractmethod
    def shear_for_welds(self, strut: Strut) -> Term:
        """What buckling in the web's plane may bring, where the real shear is less."""

    @abstractmethod
    def needs_stiffeners(self, strut: Strut) -> Values:
        """Whether the web of an I needs them all along."""

    @abstractmethod
    def curve(self, section: Section, axis: Axis) -> Values:
        """The letter of the buckling curve."""

    @abstractmethod
    def phi(self, lambda_bar: Term, Ry: Term, curve: Values, suffix: str = "") -> Term:
        """The factor of flexural buckling, for SP 16's λ̄ = λ·√(Ry/E)."""
