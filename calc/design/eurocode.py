"""``[project.eurocode]``: what a national annex chooses. The defaults are the recommended values."""

from typing import Annotated, Literal

from stanchion.calc.design.fields import Quantity, Table

Partial = Annotated[float, Quantity("", 1, 2)]
Reduction = Annotated[float, Quantity("", 0.5, 1)]


class Eurocode(Table):
    gamma_M0: Partial = 1.0
    """The partial factor for the resistance of sections."""
    gamma_M1: Partial = 1.0
    """The partial factor for buckling."""
    gamma_M2: Partial = 1.25
    """The partial factor for welds, bolts and sections through holes."""
    gamma_C: Partial = 1.5
    """The partial factor for the concrete under a base."""
    gamma_G: Partial = 1.35
    """The partial factor for a permanent action that harms."""
    gamma_G_inf: Reduction = 1.0
    """The partial factor for a permanent action that helps."""
    gamma_Q: Partial = 1.5
    """The partial factor for a variable action."""
    combination: Literal["6.10", "6.10ab"] = "6.10"
    """How loads are combined: by expression 6.10 of EN 1990, or by the worse of 6.10a and 6.10b."""
    xi: Reduction = 0.85
    """The reduction factor ξ of expression 6.10b."""
