"""The shipping length: when a girder is spliced, and the check of a piece against the project's limit."""

from stanchion.calc.core.check import Checked, Rule, record_all
from stanchion.calc.core.formula import given
from stanchion.calc.core.search import up
from stanchion.calc.design.beam import GirderSplice, Service
from stanchion.calc.design.project import Project
from stanchion.calc.wording import text

GROUP = "beam.shipping"
"""The piece of a member that holds the check."""
_NOMINAL = Project.model_fields["shipping_length"].default


def splice_of(project: Project, service: Service, whole: float) -> GirderSplice | None:
    """What is asked of a girder's splices; None if it is shipped whole. ``whole`` is its length in one piece.

    Given places call for splices in every girder that is long enough to hold them all.
    """
    asked = service.splice
    if asked.at and max(asked.at) >= whole:
        asked = asked.model_copy(update={"at": None})
    wanted = bool(asked.at) or whole > project.shipping_length if asked.wanted is None else asked.wanted
    return asked if wanted else None


def shipped(project: Project, length: float, kind: str, span: float | None = None) -> Checked:
    """The check of a member's longest piece. The catalogue's ``beam.shipping.<kind>`` says what else would help.

    The usual limit is a nominal length: a rolled beam whose ``span`` is within it is only warned of its ends.
    """
    piece, limit = given("l", length, "mm"), given("l_max", project.shipping_length, "mm")
    nominal = span is not None and span <= project.shipping_length == _NOMINAL
    warning = text(f"{GROUP}.nominal", length=float(up(length, 1)), limit=_NOMINAL) if nominal else None
    rule = Rule(
        "beam.shipping_length", "given", piece, limit, values={"length": piece}, detailing=True, warning=warning
    )
    checks = record_all([rule])
    advice = text("beam.advice.shipping", length=float(up(length, 1)), remedy=text(f"{GROUP}.{kind}"))
    return Checked(checks=checks, advice=() if checks[0].ok else (advice,))
