"""What the end of a beam puts on a seat or a bracket."""

from dataclasses import dataclass

from stanchion.calc.core.formula import Term


@dataclass(frozen=True)
class BeamEnd:
    """The forces from one beam's end, as absolute values."""

    R: Term
    """The downward reaction."""
    uplift: Term
    H: Term
    """The horizontal force along the beam."""
    T: Term
    """The horizontal force across the beam."""
