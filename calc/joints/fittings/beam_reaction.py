"""What the end of a beam puts on a seat or a bracket."""

from dataclasses import dataclass

from stanchion.calc.core.formula import Term


@dataclass(frozen=True)
class BeamEnd:
    """Sizes of forces; none is negative."""

    R: Term
    """Downward."""
    uplift: Term
    H: Term
    """Along the beam."""
    T: Term
    """Across the beam."""
