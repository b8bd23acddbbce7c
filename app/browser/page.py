"""The page: the job's members, the form of one, its ratios, and its model and sheets."""

import asyncio
from functools import partial
from importlib.resources import files
from typing import Any

from nicegui import background_tasks, ui

from stanchion import MemberResult, RunFailed
from stanchion.browser.form import Form, Node
from stanchion.browser.members import Choice, MemberList
from stanchion.browser.ratios import Ratios
from stanchion.browser.saving import Saving
from stanchion.browser.session import PLATFORM, PROJECT, Session
from stanchion.browser.sketch import Sketch
from stanchion.browser.viewer import Viewer
from stanchion.calc.design.problem import KeyPath
from stanchion.calc.wording import text
from stanchion.preview import Alternative, Preview
from stanchion.schema import design_schema

_SETTLE = 0.1
"""Seconds in which the ratios reach the page, before slower work takes the processor."""


class Page:
    def __init__(self, session: Session) -> None:
        self._session, self._document, self._language = session, session.document, session.language
        self._schema = design_schema(self._language)["properties"]
        self._form: Form | None = None
        self._shown: tuple[Preview, str] | None = None
        self._edits = 0
        """The preview and the mark that the ratios and the pictures are of."""

    def show(self) -> None:
        if self._session.retire:
            self._session.retire()
        self._session.retire = self._retire
        assets = files(__package__)
        ui.add_css((assets / "page.css").read_text(encoding="utf-8"))
        ui.add_body_html(f"<script>{(assets / 'page.js').read_text(encoding='utf-8')}</script>")
        ui.colors(primary="#1f4e79")
        with ui.element().classes("page") as self._root:
            with ui.element("header"):
                ui.label("Stanchion").classes("brand")
                self._saving = Saving(self._session)
                switch = ui.toggle({"ru": "RU", "en": "EN"}, value=self._language, on_change=self._translate)
                switch.props("dense unelevated toggle-color=white toggle-text-color=primary")
            self._list = MemberList(self._session, self._choose, self._edited)
            with ui.element("aside"):
                self._sketch = Sketch(self._language)
                self._inputs = ui.element().classes("scroll")
            self._notice = ui.element().classes("notice")
            with ui.element("main"):
                self._ratios = Ratios(self._language, self._take)
            with ui.element("section"):
                self._viewer = Viewer(self._language, lambda: self._root.classes(toggle="widened"))
        self._choose(self._session.chosen or self._list.first())
        self._edited()

    def _retire(self) -> None:
        if not self._root.is_deleted:
            self._shown = None
            self._root.classes("retired").props["data-note"] = self._say("retired")
            self._root.props["inert"] = True

    def _translate(self, event: Any) -> None:
        self._document.set((*PROJECT, "language"), event.value)
        # A platform's marks are in the project's language.
        self._session.preview, self._session.chosen = None, None
        ui.navigate.reload()

    def _choose(self, chosen: Choice) -> None:
        self._session.chosen, self._form = chosen, None
        self._sketch.reset(str(chosen[0]) if isinstance(chosen, tuple) else "column")
        with self._inputs.clear():
            if isinstance(chosen, tuple):
                table = self._schema[chosen[0]].get("items", self._schema[chosen[0]])
                self._form = Form(self._document, chosen, table, self._language, self._edited, self._focus)
            elif chosen:
                ui.label(self._say("has_no_table", mark=chosen)).classes("remark")
        if not self._in_view():
            self._shown = None
            self._ratios.clear()
            self._viewer.show_solids(())
            self._viewer.show_sheets(())
        self._present()

    def _in_view(self) -> list[MemberResult]:
        """Beside a table that is no member: the last member seen, or else one that fails, or else the heaviest."""
        session = self._session
        if session.chosen not in (None, PROJECT, PLATFORM) or not session.preview:
            return self._list.results_of(session.chosen)
        worst = max(session.preview.result.members, key=lambda member: (not member.ok, member.mass_kg or 0))
        return self._list.results_of(self._shown and self._shown[1]) or self._list.results_of(worst.column)

    def _focus(self, key: KeyPath, node: Node) -> None:
        self._sketch.point_at([step for step in key if isinstance(step, str)], node)

    def _edited(self) -> None:
        self._edits += 1
        self._saving.refresh()
        self._root.classes("busy")
        background_tasks.create_lazy(self._update(), name="update")

    async def _update(self) -> None:
        await self._session.update()
        if self._session.chosen is None and (preview := self._session.preview):
            self._choose(preview.result.members[0].column)
        self._present()
        self._root.classes(remove="busy")

    def _present(self) -> None:
        session, members = self._session, self._in_view()
        self._list.show()
        if self._form:
            own = self._list.results_of(session.chosen)
            if session.chosen == PLATFORM and session.preview:
                # The deck carries the platform's own table.
                own = [member for member in session.preview.result.members if "spans" in member.design]
            self._form.show(own[0].design if own else {}, session.refusal.by_key if session.refusal else {})
        self._root.classes(**{"add" if session.refusal else "remove": "stale"})
        with self._notice.clear():
            if session.refusal:
                ui.label(self._say("out_of_date" if self._shown or members else "no_result")).classes("heading")
                for message in session.refusal.messages:
                    ui.label(message)
            elif session.preview:
                for warning in dict.fromkeys(session.preview.result.warnings):
                    ui.label(self._say("warning", warning=warning)).classes("of-job")
        if members and session.preview and self._shown != (session.preview, members[0].column):
            self._shown = shown = session.preview, members[0].column
            self._ratios.show(members, partial(session.preview.formula, members[0].column))
            self._root.classes("drawing")
            background_tasks.create_lazy(self._illustrate(shown, members[0]), name="illustrate")

    async def _illustrate(self, shown: tuple[Preview, str], member: MemberResult) -> None:
        """Each step is dropped if the design has moved on."""
        (preview, mark), viewer, edits = shown, self._viewer, self._edits
        can_choose = self._session.chosen in self._list.tables()
        offer = partial(self._ratios.offer, current=member.designation, can_choose=can_choose)
        steps: tuple[tuple[Any, Any], ...] = (
            (partial(preview.remedies, stop=lambda: self._edits != edits), self._ratios.advise),
            (preview.solids, viewer.show_solids),
            (preview.sheets, viewer.show_sheets),
            # They would share the interpreter with the next edit's sizing, and double its time.
            (partial(preview.alternatives, stop=lambda: self._edits != edits), offer),
        )
        await asyncio.sleep(_SETTLE)
        for make, show in steps:
            if shown is not self._shown:
                return
            try:
                show(await self._session.draw(partial(make, mark)))
            except Exception as error:  # or the picture of a former design would stay
                show(())
                viewer.tell(str(error) if isinstance(error, RunFailed) else self._say("defect", cause=repr(error)))
            if show == viewer.show_sheets and shown is self._shown:
                self._root.classes(remove="drawing")

    def _take(self, alternative: Alternative) -> None:
        if self._form and isinstance(chosen := self._session.chosen, tuple) and chosen in self._list.tables():
            for key, value in alternative.section.items():
                self._document.set((*chosen, "section", key), value)
            self._form.rebuild()
            self._edited()

    def _say(self, key: str, **values: object) -> str:
        return text(f"page.{key}", **values).say(self._language)
