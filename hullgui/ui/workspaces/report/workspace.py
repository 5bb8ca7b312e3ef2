"""The Report workspace: choose the chapters, read the pages, save them."""

from __future__ import annotations

from collections.abc import Collection
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.report.chapters.outline import TOPICS
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import Stage
from hullgui.ui.app.pages import Page
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.fields import CheckField, ChoiceField, button
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, column, row
from hullgui.ui.widgets.text import Banner, Label, tooltip
from hullgui.ui.workspaces.report.preview import ReportPreview

if TYPE_CHECKING:
    from hullgui.report.build import Written
    from hullgui.report.content import Report
    from hullgui.report.pdf.pagination import Pages

_FILTERS = {".pdf": "PDF document (*.pdf)", ".html": "Web page (*.html)"}
_HINT = (
    "The report uses the curves and axis chosen at the top right. "
    "The damage chosen there has its verdict in detail."
)
_CANCELLED = "Cancelled. Switch off a slow chapter, or press Build again."
_LONGEST_NAME = 80


class Inputs(NamedTuple):
    """All that a report depends on. It is built again when they change."""

    project: Project
    method: Method
    damage: str | None


class ReportWorkspace(Page):
    """Builds, shows and saves the report. Only a report of the project as it is now can be seen or saved."""

    help_topic = "guide/report"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.report: Report | None = None
        self._starts: dict[str, tuple[int, float]] = {}
        self._inputs: Inputs | None = None
        self._written: Written = {}
        self._without: set[str] = set()
        self.builder, self.saver = Worker(self, "Building the report"), Worker(self, "Saving the report")
        self._make_widgets()
        self._arrange()
        self.builder.finished.connect(self._display)
        self.builder.failed.connect(self._fail)
        self.builder.cancelled.connect(self._note_cancelled)
        self.builder.busy_changed.connect(self._enable)
        self.saver.finished.connect(self._note_saved)
        self.saver.failed.connect(self._note_not_saved)
        self.saver.busy_changed.connect(self._enable)
        self.preview.moved.connect(self._follow_preview)
        self.chapter.edited.connect(self._go_to)
        self.zoom.edited.connect(self.preview.show_whole_pages)
        bench.document.replaced.connect(self._forget)

    def _make_widgets(self) -> None:
        self.preview = ReportPreview()
        self.switches = {key: CheckField(topic.title, topic.summary, True) for key, topic in TOPICS.items()}
        for switch in self.switches.values():
            switch.edited.connect(self._switch)
        self.save_pdf = button("Save as PDF…", "The pages as shown.", lambda: self.save(".pdf"), primary=True)
        self.save_html = button(
            "Save as HTML…", "One file that any browser opens.", lambda: self.save(".html")
        )
        self.again = button("Build again", "Go on from the last finished chapter.", self.build)
        self.problems = Banner()
        self.chapter = ChoiceField("Go to a chapter.")
        self.chapter.setMinimumContentsLength(28)
        self.zoom = ChoiceField(
            "How much of a page is in view.", [("Page width", False), ("Whole page", True)]
        )
        self.position = Label(role="muted")

    def _arrange(self) -> None:
        side = SidePanel(
            Label("Chapters", "heading"),
            *self.switches.values(),
            Label(_HINT, "muted", wrap=True),
            self.problems,
            STRETCH,
            self.again,
            self.save_pdf,
            self.save_html,
        )
        tools = row(Label("Go to"), self.chapter, STRETCH, self.position, self.zoom, spacing=10)
        self.setLayout(row(side, (column(tools, (self.preview, 1), margin=8), 1), spacing=0))

    def refresh(self) -> None:
        damage = self.bench.damage
        inputs = Inputs(self.bench.project, self.bench.method, damage.name if damage else None)
        if inputs == self._inputs:
            return
        is_alike = self._inputs is not None and inputs == self._inputs._replace(damage=inputs.damage)
        kept = self._written.copy() if is_alike else {}
        self._inputs = inputs
        self._written = {key: blocks for key, blocks in kept.items() if not TOPICS[key].follows_damage}
        for key, switch in self.switches.items():
            lacking = TOPICS[key].lacking(inputs.project)
            switch.setEnabled(not lacking)
            switch.set_value(not lacking and key not in self._without)
            switch.setToolTip(tooltip(f"Left out: {lacking}." if lacking else TOPICS[key].summary))
        self.build()

    def build(self) -> None:
        """Chapters that are written already are not calculated again."""
        if self._inputs is not None:
            self.builder.submit(partial(_build, self._inputs, frozenset(self._without), self._written))
            self._withdraw("Building the report…")

    def save(self, suffix: str) -> None:
        report = self.report
        if report is None:
            return
        name = " ".join(report.title.split())[:_LONGEST_NAME]
        if path := dialogs.file_to_save(self, "Save the report", _FILTERS[suffix], f"{name} report{suffix}"):
            self.saver.submit(partial(_save, report, path))

    def _switch(self) -> None:
        for key, switch in self.switches.items():
            if switch.isEnabled():
                self._without = self._without - {key} if switch.isChecked() else self._without | {key}
        self.build()

    def _forget(self) -> None:
        self.builder.drop()
        self._inputs, self._written = None, {}
        self._withdraw("")
        self.preview.scroll_to(0)
        self.invalidate()

    def _withdraw(self, message: str) -> None:
        self.report = None
        self.problems.say("")
        self.chapter.set_choices([])
        self.preview.display([], message)
        self._enable()

    def _display(self, result: tuple[Report, Pages]) -> None:
        self.report, (sheets, self._starts) = result
        chapters = [(f"{each.number}  {each.title}", each.key) for each in self.report.chapters]
        self.chapter.set_choices([("Summary and contents", None), *chapters])
        self.preview.display(sheets)
        if titles := [chapter.title for chapter in self.report.chapters if chapter.problems]:
            self.problems.say(f"Results are missing in: {'; '.join(titles)}. The report says why.", "warning")
        self._enable()

    def _enable(self) -> None:
        self.again.setVisible(self.report is None and not self.builder.busy)
        self.chapter.setEnabled(self.report is not None)
        for each in (self.save_pdf, self.save_html):
            each.setEnabled(self.report is not None and not self.saver.busy)

    def _go_to(self, key: str | None) -> None:
        self.preview.scroll_to(*self._starts.get(key or "", (0, 0.0)))

    def _follow_preview(self) -> None:
        count = len(self.preview.sheets)
        self.position.setText(f"Page {self.preview.current + 1} of {count}" if count else "")
        # While it has the keyboard, it must be able to step through chapters that share the last page.
        if not self.chapter.hasFocus():
            begun = [key for key, start in self._starts.items() if self.preview.has_reached(*start)]
            self.chapter.set_value(begun[-1] if begun else None)

    def _fail(self, message: str) -> None:
        self._withdraw(f"No report. {message}")

    def _note_cancelled(self) -> None:
        self._withdraw(_CANCELLED)

    def _note_saved(self, path: Path) -> None:
        self.bench.tell(f"Saved the report as {path}")

    def _note_not_saved(self, message: str) -> None:
        dialogs.show_error(self, "Not saved", message)


def _build(
    inputs: Inputs, without: Collection[str], written: Written, progress: Progress
) -> tuple[Report, Pages]:
    from hullgui.report.build import build_report  # With the solver, this loads slowly.
    from hullgui.report.chapters.subject import Subject
    from hullgui.report.pdf.pagination import paginate

    report = build_report(Subject(*inputs), without, Stage(progress, 0, 0.9), written)
    return report, paginate(report, Stage(progress, 0.9, 1))


def _save(report: Report, path: Path, progress: Progress) -> Path:
    from hullgui.report.output import save_report

    save_report(report, path, progress)
    return path
