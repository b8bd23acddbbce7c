"""The checks of a joint. Caps, fittings and splices share their links, and so their titles in ``joints.toml``."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from stanchion.calc.core.check import Check, Rule, record_all
from stanchion.calc.wording import Text, text


def record_joint(
    id: str, rules: Iterable[Rule], combinations: Sequence[str], name: Text | None = None
) -> tuple[Check, ...]:
    """The rules' ids start with ``id``. ``name`` tells the joint from others of its group."""

    def titled(rule: Rule) -> Rule:
        link = text("joints." + rule.id.removeprefix(f"{id}.").partition(".")[0])
        title = text(rule.title.key, joint=link) if rule.title else link
        return replace(rule, title=text("joints.of", name=name, title=title) if name else title)

    return record_all(map(titled, rules), combinations)
