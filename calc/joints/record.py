"""Records the checks of a joint. Caps, fittings and splices share the titles of their checks in ``joints.toml``."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from stanchion.calc.core.check import Check, Rule, record_all
from stanchion.calc.wording import Text, text


def record_joint(
    id: str, rules: Iterable[Rule], combinations: Sequence[str], name: Text | None = None
) -> tuple[Check, ...]:
    """Returns the checks of rules whose ids start with ``id``. ``name`` tells the joint from others of its group."""

    def titled(rule: Rule) -> Rule:
        link = text("joints." + rule.id.removeprefix(f"{id}.").partition(".")[0])
        title = text(rule.title.key, joint=link) if rule.title else link
        return replace(rule, title=text("joints.of", name=name, title=title) if name else title)

    return record_all(map(titled, rules), combinations)
