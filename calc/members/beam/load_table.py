"""The lines that the table of loads of every beam ends with: own weight, totals and reactions."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from stanchion.calc.core.load_table import LoadGroup, LoadLine, total
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.duty import GAMMA_F_STEEL
from stanchion.calc.wording import Text, text


def at_places(places: Sequence[float]) -> Text:
    """Says where like forces stand, from the left support."""
    rounded = tuple(round(x) for x in places)
    steps = {right - left for left, right in pairwise(rounded)}
    if len(rounded) > 3 and len(steps) == 1:
        return text("loads.place.steps", first=rounded[0], last=rounded[-1], step=steps.pop(), count=len(rounded))
    return text("loads.place.x", places=rounded)


def beam_groups(
    bar: LoadedBeam, spread: Sequence[LoadLine], forces: Iterable[LoadLine] = (), title: Text | None = None
) -> tuple[LoadGroup, LoadGroup]:
    """The even loads with the beam's own weight, and then the sum of all loads with the reactions that balance it.

    ``forces`` are all the point loads, each as often as it acts.
    """
    design, service = bar.loads
    weight, gamma_n = float(service.q - bar.duty.service.q), bar.duty.basis.conditions.gamma_n
    name = text("loads.own_weight_welded" if bar.welded else "loads.own_weight")
    lines = [*spread, LoadLine.factored(name, "line", weight, GAMMA_F_STEEL, gamma_n)]
    lines = [replace(line, place=text("loads.place.span")) for line in lines if line.design]
    whole = [*(line.over(bar.duty.length, "force") for line in lines), *forces]
    sums = [total(text("loads.total.beam"), whole)] if whole else []
    for side, reaction, characteristic in zip(("left", "right"), design.reactions, service.reactions, strict=True):
        place = text(f"loads.place.{side}")
        sums.append(LoadLine(text("loads.reaction"), "force", float(reaction), float(characteristic), place=place))
    lines += [total(text("loads.total.even"), lines)] if len(lines) > 1 else []
    return LoadGroup(title or text("loads.group.even"), tuple(lines)), LoadGroup(text("loads.group.sums"), tuple(sums))
