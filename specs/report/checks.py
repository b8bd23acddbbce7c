"""The summary of ratios, each check worked through, and the detailing rules."""

from collections.abc import Iterator, Mapping, Sequence

from stanchion.calc.core.check import Check, Checked, governing
from stanchion.calc.wording import Text, text
from stanchion.specs.formulas.figures import ratio_text
from stanchion.specs.formulas.notation import Notation
from stanchion.specs.formulas.steps import Explainer, Step, Working, reference_text, sides_of
from stanchion.specs.report import ink
from stanchion.specs.report.blocks import BODY, COLOURS, NOTE, PAD, SMALL, Content, Field, Pen
from stanchion.specs.report.ink import Box, Style, band, beside, flowed, shifted, spread, stack, word
from stanchion.specs.report.pages import WIDTH, Block
from stanchion.specs.report.typeset import LEADING, lines, paragraph, row

_INDENT = 24.0
_ROOM = WIDTH - _INDENT
_VERDICT = 72.0
_GAP = 18.0
_STATEMENT = _ROOM - _VERDICT - 42
_CONDITION = 198.0


def numbered(piece: Checked, number: int) -> list[tuple[str, Check]]:
    """The checks that are worked through, and then the detailing rules."""
    ordered = sorted(piece.checks, key=lambda check: check.detailing)
    return [(f"{number}.{index}", check) for index, check in enumerate(ordered, 1)]


def summary(pen: Pen, pieces: Mapping[int, tuple[Text, Checked]], labels: Mapping[str, str]) -> Iterator[Block]:
    """By the number of each piece's section. Detailing rules that hold are only counted."""
    checks = [check for _, piece in pieces.values() for check in piece.checks]
    worst, combined = governing(checks), any(check.combination for check in checks)
    fields = (
        Field("number", 25),
        Field("check"),
        *([Field("combination", 58)] if combined else []),
        Field("demand", 62, 1),
        Field("capacity", 62, 1),
        Field("ratio", 74, 1),
        Field("verdict", _VERDICT),
    )
    rows: list[Sequence[Content]] = []
    for section, (title, piece) in pieces.items():
        rows.append([title])
        for number, check in numbered(piece, section):
            if not check.detailing or check.status != "pass":
                sides = [paragraph(side, SMALL, 62 - 2 * PAD, 1) for side in sides_of(check, pen.language)]
                gauge = pen.gauge(check.ratio, check.status, bold=check is worst)
                combination = [labels.get(check.combination, check.combination)] if combined else []
                rows.append([number, check.title, *combination, *sides, gauge, pen.verdict(check.status)])
        if rules := [check for check in piece.checks if check.detailing]:
            held = sum(check.status == "pass" for check in rules)
            count = text("report.detailing_held", held=held, all=len(rules))
            rows.append(["", count, *[""] * (len(fields) - 3), pen.verdict("pass") if held == len(rules) else ""])
    yield from pen.table(fields, rows)


def worked(pen: Pen, piece: Checked, section: int, labels: Mapping[str, str]) -> Iterator[Block]:
    explainer, checks = Explainer(pen.language, stacked=True), numbered(piece, section)
    for number, check in checks:
        if not check.detailing:
            yield from _check(pen, explainer, number, check, labels.get(check.combination, check.combination))
    if rules := [(number, check) for number, check in checks if check.detailing]:
        yield pen.subheading("detailing")
        fields = (
            Field("number", 25),
            Field("rule"),
            Field("clause", 62),
            Field("condition", _CONDITION),
            Field("verdict", _VERDICT),
        )
        rows: Iterator[list[Content]] = (
            [n, rule.title, reference_text(rule.clause, pen.language), _condition(pen, rule), pen.verdict(rule.status)]
            for n, rule in rules
        )
        yield from pen.table(fields, rows)


def _check(pen: Pen, explainer: Explainer, number: str, check: Check, combination: str) -> Iterator[Block]:
    where = [reference_text(check.clause, pen.language)]
    where += [pen.say("in_combination", name=combination)] if combination else []
    reference, bold = pen.set("; ".join(where), NOTE, 170, 1), BODY._replace(bold=True)
    title = pen.set(check.title, bold, _ROOM - reference.width - 10)
    yield Block(spread(beside([word(number, bold)._replace(width=_INDENT), title]), reference, WIDTH), 9, keep=True)
    if check.demand is None or check.capacity is None:
        outcome = pen.set(check.reason or "", BODY, _STATEMENT)
        yield Block(_outcome(pen, outcome, check), 4)
        return
    working = explainer.working(check.demand, check.capacity, check.status == "pass")
    givens = [_with_source(step, SMALL, _ROOM, ";" * (step is not working.givens[-1])) for step in working.givens]
    steps, inequality = _stated(working, BODY, _ROOM, _STATEMENT)
    for box in flowed(givens, _ROOM, 5):
        yield Block(shifted(box, _INDENT), 2.5, keep=True)
    for box in flowed(steps, _ROOM, _GAP):
        yield Block(shifted(box, _INDENT), 3.5, keep=True)
    if check.reason:
        inequality = stack([inequality, pen.set(check.reason, SMALL, _STATEMENT)], 3)
    yield Block(_outcome(pen, inequality, check), 3.5)


def _outcome(pen: Pen, statement: Box, check: Check) -> Box:
    """On a tinted band, with the ratio and the verdict."""
    ratio = "" if check.ratio is None else ratio_text(check.ratio, pen.language)
    verdict = beside([word(ratio, Style(9, True, COLOURS[check.status])), pen.verdict(check.status)], 5)
    inner = spread(statement, verdict, _ROOM - 4)
    ascent, descent = inner.ascent + 3, inner.descent + 2.5
    ground = band(_ROOM + 4, ascent + descent, ink.TINT if check.ok else ink.PINK)
    return Box(WIDTH, ascent, descent, ((_INDENT - 4, -descent, ground), (_INDENT, 0, inner)))


def _condition(pen: Pen, check: Check) -> Box:
    width, boxes = _CONDITION - 2 * PAD, []
    if check.demand is not None and check.capacity is not None:
        working = Explainer(pen.language).working(check.demand, check.capacity, check.status == "pass")
        steps, inequality = _stated(working, SMALL, width, width)
        boxes = [*steps, inequality]
    return stack([*boxes, *([pen.set(check.reason, SMALL, width)] if check.reason else [])], LEADING)


def _stated(working: Working, style: Style, width: float, last_width: float) -> tuple[list[Box], Box]:
    """The steps, and the inequality in one line. A side that is too long for that line becomes a step."""
    steps = [_with_source(step, style, width) for step in working.steps]
    sides = [working.demand, working.capacity]
    boxes = [_with_source(side, style, width) for side in sides]
    sign = row((f"  {working.relation}  ",), style)
    for index in sorted((0, 1), key=lambda index: -boxes[index].width):
        if boxes[0].width + sign.width + boxes[1].width > last_width:
            steps.append(boxes[index])
            boxes[index] = row(Step(sides[index].symbol, (), (), sides[index].result).chain, style)
    return steps, beside([boxes[0], sign, boxes[1]])


def _with_source(step: Step, style: Style, width: float, end: str = "") -> Box:
    *first, last = lines(step.chain if step.source else (*step.chain, end), style, width, True)
    if step.source:
        source: Notation = (" [", *step.source, "]" + end)
        note = paragraph(source, NOTE.scaled(style.size / BODY.size), width)
        first, last = (first, beside([last, note])) if last.width + note.width <= width else ([*first, last], note)
    # A broken formula takes the whole width, so that nothing is set beside it.
    return stack([*first, last], LEADING + 1)._replace(width=width) if first else last
