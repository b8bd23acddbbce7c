"""Adding the remarks on a member's input to its outcome."""

from collections.abc import Sequence
from dataclasses import replace

from stanchion.calc.core import remark
from stanchion.calc.core.check import Check, Checked
from stanchion.calc.wording import Language, text
from stanchion.model.job import ColumnModel
from stanchion.run.records import check_record
from stanchion.run.sizing import Outcome


def remarked(outcome: Outcome, remarks: Sequence[Check], language: Language) -> Outcome:
    """The remarks come before the member's checks. A doubt governs, since the ratios may be of another structure."""
    if not remarks:
        return outcome
    record, model, piece = outcome.record, outcome.model, Checked(checks=tuple(remarks))
    added = [check_record(check, language, text("remarks.title").say(language)) for check in remarks]
    governing = next((check for check in added if check.status == "not_checked"), record.governing)
    record = replace(record, ok=record.ok and piece.ok, governing=governing, checks=(*added, *record.checks))
    if isinstance(model, ColumnModel):
        model = replace(model, sized=replace(model.sized, remarks=piece))
    elif model:
        model = replace(model, sized=replace(model.sized, pieces={remark.GROUP: piece, **model.sized.pieces}))
    return replace(outcome, record=record, model=model)
