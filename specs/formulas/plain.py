"""A check's working as lines of text, plain or for the browser page."""

from collections.abc import Callable
from html import escape

from stanchion.calc.core.check import Check
from stanchion.calc.wording import Language
from stanchion.calc.wording.symbols import Symbol
from stanchion.specs.formulas.notation import Bracketed, Fraction, Item, Notation, Raised, Root
from stanchion.specs.formulas.steps import Explainer, Step

_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")

Leaf = Callable[[str | Symbol], str]


def as_html(leaf: str | Symbol) -> str:
    if isinstance(leaf, str):
        return escape(leaf)
    letter = f'<var class="barred">{escape(leaf.letter)}</var>' if leaf.bar else f"<var>{escape(leaf.letter)}</var>"
    return letter + (f"<sub>{escape(leaf.subscript)}</sub>" if leaf.subscript else "")


def explain(check: Check, language: Language, leaf: Leaf = str) -> list[str]:
    """What is given, then each step, and last the inequality; for a check that was not made, the reason."""
    if check.demand is None or check.capacity is None:
        return [plain(tuple(check.reason.pieces(language)), leaf)] if check.reason else []
    working = Explainer(language).working(check.demand, check.capacity, check.status == "pass")
    lines = ["; ".join(_line(step, leaf) for step in working.givens)] if working.givens else []
    steps = (_line(step, leaf) for step in working.steps)
    inequality = f"{_line(working.demand, leaf)} {leaf(working.relation)} {_line(working.capacity, leaf)}"
    return [line.replace("\N{NO-BREAK SPACE}", " ") for line in (*lines, *steps, inequality)]


def plain(notation: Notation, leaf: Leaf = str) -> str:
    return "".join(_item(item, leaf) for item in notation)


def _line(step: Step, leaf: Leaf) -> str:
    return plain(step.chain, leaf) + (f" [{plain(step.source, leaf)}]" if step.source else "")


def _item(item: Item, leaf: Leaf) -> str:
    match item:
        case Fraction(above, below):
            return f"(({plain(above, leaf)})/({plain(below, leaf)}))"
        case Root(inner):
            return f"√({plain(inner, leaf)})"
        case Bracketed(inner, signs):
            return signs[0] + plain(inner, leaf) + signs[1]
        case Raised(inner):
            exponent = plain(inner, leaf)
            return exponent.translate(_RAISED) if exponent.lstrip("−").isdecimal() else f"^({exponent})"
    return leaf(item)
