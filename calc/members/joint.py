"""A joint as the bars that meet in it see it."""

from dataclasses import dataclass

from stanchion.calc.core.check import Checked

Stretch = tuple[float, float]
"""A length of a bar: where it starts and where it ends. Along a column these are levels above the base."""


@dataclass(frozen=True, kw_only=True)
class Joint(Checked):
    """A sized joint. It has checks of its own, and the bars keep their other parts clear of it."""

    taken: tuple[Stretch, ...] = ()
    """The stretches of the bar that its parts take."""
    shop_welded: bool = True
    """Whether the shop welds any of its parts to the bar."""

    @property
    def mass(self) -> float:
        """The mass of its plates in kg, where a search must count it."""
        return 0.0
