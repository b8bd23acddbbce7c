"""The keys of ``[column.splice]``."""

from typing import Annotated

from pydantic import Field

from stanchion.calc.design.fields import Height
from stanchion.calc.design.joint import EndPlateKeys


class Splice(EndPlateKeys):
    levels: Annotated[tuple[Height, ...], Field(max_length=40)] | None = None
    """The heights of the splices above the underside of the base plate. By default there are as few as the shipping
    length allows."""
