"""The result for one member: remarks on its input, its section and forces, its checks and what they rest on."""

from collections.abc import Callable, Sequence
from functools import partial

from nicegui import ui

from stanchion import CheckResult, MemberResult
from stanchion.calc.wording import Language, number, text
from stanchion.calc.wording.read_back import force_lines, is_doubt, is_remark
from stanchion.calc.wording.references import cite
from stanchion.preview import Alternative

Formula = Callable[[int], Sequence[str]]

_IN_SIGHT = 8


class Ratios:
    def __init__(self, language: Language, on_choice: Callable[[Alternative], object]) -> None:
        self._language, self._on_choice = language, on_choice
        self._opened: set[str] = set()
        """Checks stay open while the design changes, so that their numbers can be watched."""
        self._summary = ui.element().classes("summary")
        with ui.element().classes("scroll"):
            self._bars = ui.element()
        self._others = ui.element().classes("others")
        self._first_advice: ui.label | None = None

    def clear(self) -> None:
        self._first_advice = None
        for box in (self._summary, self._bars, self._others):
            box.clear()

    def show(self, members: Sequence[MemberResult], formula: Formula) -> None:
        """The members of one column, which share its checks."""
        first = members[0]
        doubts = [check for check in first.checks if is_doubt(check)]
        verdict = "in_doubt" if doubts else "passes" if first.ok else "fails"
        self._others.classes("behind").props["inert"] = True
        with self._summary.clear():
            for doubt in doubts:
                self._remark(doubt)
            ui.label(first.column).classes("mark")
            ui.label(first.designation).classes("designation")
            ui.label(self._say(verdict)).classes(f"verdict {'pass' if first.ok else 'fail'}")
            if first.mass_kg is not None:
                total, count = (
                    sum(member.count * (member.mass_kg or 0) for member in members),
                    max(1, first.design.get("count") or first.count),
                )
                ui.label(self._say("mass", each=total / count, count=count, total=total)).classes("mass")
            lines = [text("common.remark.unsettled").say(self._language)] if doubts else first.advice
            labels = [ui.label(advice).classes("advice") for advice in lines]
            self._first_advice = labels[0] if labels and not doubts else None
        checks = [(index, check) for index, check in enumerate(first.checks) if not is_remark(check)]
        ranked = sorted(checks, key=lambda pair: _rank(pair[1], first))
        rules = [(index, check) for index, check in ranked if check.detailing and check.status == "pass"]
        loaded = [(index, check) for index, check in ranked if not check.detailing or check.status != "pass"]
        first_few = max(_IN_SIGHT, sum(check.status != "pass" for _, check in checks) + 1)
        with self._bars.clear():
            for warning in (check for check in first.checks if is_remark(check) and not is_doubt(check)):
                self._remark(warning)
            self._forces(first)
            self._rows(loaded[:first_few], formula)
            for name, folded in (("less_used", loaded[first_few:]), ("detailing", rules)):
                if folded:
                    heading = ui.label(self._say(name, count=len(folded))).classes("fold")
                    self._fold(name, heading, partial(self._rows, folded, formula))
            self._requirements(first)

    def advise(self, tried: Sequence[str]) -> None:
        """Puts the changes that were tried before the general advice. They come later than the ratios."""
        if self._first_advice and tried:
            place = self._summary.default_slot.children.index(self._first_advice)
            with self._summary:
                ui.label(" ".join(tried)).classes("advice").move(target_index=place)

    def offer(self, alternatives: Sequence[Alternative], current: str, can_choose: bool) -> None:
        self._others.classes(remove="behind").props(remove="inert")
        with self._others.clear():
            if alternatives:
                ui.label(self._say("alternatives")).classes("heading")
            for other in alternatives:
                with ui.element("button").classes("other current" if other.designation == current else "other") as row:
                    ui.label(other.designation)
                    ui.label(self._say("kg", mass=other.mass_kg))
                    ui.label(number(other.ratio, self._language, ".3f"))
                row.props["disabled"] = not can_choose
                row.on("click", partial(self._on_choice, other), [])

    def _remark(self, check: CheckResult) -> None:
        kind = text("common.remark.doubt" if is_doubt(check) else "common.remark.warning")
        words = text("common.remark.said", kind=kind, title=check.title, reason=check.reason)
        ui.label(words.say(self._language)).classes(f"on-input {check.status}").props["data-check"] = check.id

    def _forces(self, member: MemberResult) -> None:
        if lines := force_lines(member.forces, self._language):
            with ui.element().classes("forces"):
                heading = ui.label(text("common.force.title").say(self._language)).classes("heading")
                heading.props["title"] = text("common.force.legend").say(self._language)
                for name, figures in lines:
                    ui.label(name.say(self._language)).classes("name")
                    ui.label(figures)
                if member.kind == "loose":
                    ui.label(text("common.force.of_deck").say(self._language)).classes("name note")

    def _requirements(self, member: MemberResult) -> None:
        if member.requirements:
            with ui.element().classes("requirements"):
                ui.label(self._say("requirements")).classes("heading")
                for words in member.requirements:
                    ui.label(words).classes("requirement")

    def _rows(self, checks: Sequence[tuple[int, CheckResult]], formula: Formula) -> None:
        for index, check in checks:
            with ui.element("button").classes(f"bar {check.status}") as bar:
                ui.label(check.title).classes("title")
                ui.label(check.piece.lower()).classes("piece")
                ui.label(check.printed_ratio(self._language)).classes("ratio")
            bar.style(f"--used: {min(1 if check.ratio is None else check.ratio, 1):.1%}").props["data-check"] = check.id
            self._fold(
                f"{check.id} {check.piece} {check.title}", bar, partial(self._steps, check, partial(formula, index))
            )

    def _steps(self, check: CheckResult, steps: Callable[[], Sequence[str]]) -> None:
        with ui.element().classes("formula"):
            case = self._say("combination", name=check.combination) if check.combination else ""
            ui.label("; ".join(filter(None, (cite(check.clause, self._language), case)))).classes("clause")
            for line in steps():
                ui.html(line, sanitize=False)
            if check.reason:
                ui.label(check.reason)

    def _fold(self, name: str, handle: ui.element, fill: Callable[[], None]) -> None:
        box = ui.element()

        def draw() -> None:
            with box.clear():
                if name in self._opened:
                    fill()

        def toggle() -> None:
            self._opened ^= {name}
            draw()

        handle.on("click", toggle, [])
        draw()

    def _say(self, key: str, **values: object) -> str:
        return text(f"page.{key}", **values).say(self._language)


def _rank(check: CheckResult, member: MemberResult) -> tuple[bool, bool, float]:
    return check is not member.governing, check.status == "pass", -(check.ratio or 0)
