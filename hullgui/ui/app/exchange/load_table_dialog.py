"""The preview of a table of weights, offsets or RAOs: the file, what it gives, and what it leaves open."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.loads.kinds import KINDS
from hullgui.files.tables.mapping import GRID, with_answers
from hullgui.files.tables.questions import QUESTIONS, WEIGHTS_CONDITION, OpenQuestion
from hullgui.files.tables.sheet import Sheet
from hullgui.files.tables.source import SourceTable
from hullgui.model.loads import Loads
from hullgui.presentation.imported_loads import LoadsGlance, glance_at
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.words import capitalised
from hullgui.ui.app.exchange.account_list import AccountList
from hullgui.ui.app.exchange.column_mapper import ColumnMapper, MapperWording
from hullgui.ui.app.exchange.preview_dialog import PreviewDialog, accept_typing
from hullgui.ui.app.exchange.question_fields import question_field
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.fields import ChoiceField, button
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, column, form, holder, row, split
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.text import Banner, Label

Change = Callable[[Callable[[Loads], Loads]], None]

_WORDING = {
    "weights": MapperWording(
        "A weight needs its mass, and its two ends or its LCG.",
        {
            "aft": "aft end",
            "fore": "fore end",
            "lcg": "LCG",
            "y": "TCG",
            "z": "VCG",
            "moment": "longitudinal moment",
        },
    ),
    "offsets": MapperWording(
        "Offsets are a grid of half-breadths by station and waterline, or a list of x, y and z.",
        {"x": "x, along", "y": "y, half-breadth", "z": "z, up", GRID: "half-breadths"},
        automatic=("x", "y", "z", "station", "waterline"),
    ),
    "tanks": MapperWording(
        "A tank needs its name, and a new one its bulkheads. Each loading condition has a column of its own.",
        {"aft": "aft bulkhead", "fore": "fore bulkhead", "mass": "mass of contents", GRID: "a condition"},
    ),
    "rao": MapperWording(
        "An RAO needs the wave's frequency or period, and amplitudes.", {GRID: "amplitudes"}
    ),
}


class _Reading(NamedTuple):
    """What the table gives as things stand, or why it gives nothing."""

    imported: ImportedLoads | None = None
    glance: LoadsGlance | None = None
    refusal: InputError | None = None


class LoadTableDialog(PreviewDialog):
    """Previews a load table. On import, `change` is given what turns the project's loads into the new."""

    help_topic = "guide/load-tables"

    def __init__(
        self,
        bench: Workbench,
        kind: str,
        path: Path,
        sheets: Sequence[Sheet],
        table: SourceTable,
        change: Change,
    ) -> None:
        super().__init__(bench, path)
        self._kind, self._sheets, self._change = KINDS[kind], sheets, change
        self.imported: ImportedLoads | None = None
        self._is_wanted = False
        self._worker.finished.connect(self._show)
        self._worker.failed.connect(self._fail)
        self.mapper = ColumnMapper(sheets, table, self._kind.propose, self._kind.likeness, _WORDING[kind])
        self.mapper.changed.connect(self._read)
        self.fields = {key: question_field(key) for key in QUESTIONS if key != "hidden_rows"}
        for field in self.fields.values():
            field.edited.connect(self._read)
        names = (
            [each.name for each in (bench.project.loads or Loads()).conditions] if kind == "weights" else []
        )
        self.condition = ChoiceField(
            "The weights that the table replaces: those of every condition, or those of one alone.",
            [("Every condition", None), *((name, name) for name in names)],
        )
        self.condition.set_value(table.answers.get(WEIGHTS_CONDITION))
        self.condition.edited.connect(self._read)
        self._lay_out([*([("Weights of", self.condition)] if names else []), *self.mapper.options()])
        self._read()

    def _lay_out(self, options: list[tuple[str, QWidget]]) -> None:
        self._form = form(*options, *((QUESTIONS[key].label, field) for key, field in self.fields.items()))
        for field in self.fields.values():
            self._form.setRowVisible(field, False)
        self.plots, self.account, self.banner = (Plot(), Plot()), AccountList(), Banner()
        self.plots[1].hide()
        self.summary = Label(role="heading", wrap=True)
        self.import_button = button(
            "&Import", "Put this table into the project. Undo takes it back.", self._import, primary=True
        )
        pictures = holder(row((self.plots[0], 1), (self.plots[1], 1)))
        self._side = SidePanel(self._form, STRETCH, characters=42)
        self._side.setVisible(bool(options))
        result = row(self._side, (split((pictures, 2), (self.account, 1)), 1))
        buttons = row((self.summary, 1), self.import_button, button("Cancel", "Import nothing.", self.reject))
        panes = split((self.mapper, 1), (holder(result), 1), vertical=True)
        self._fill(column((panes, 1), self.banner, buttons, margin=10))

    def _read(self) -> None:
        answers = {key: field.value() for key, field in self.fields.items()}
        table = with_answers(self.mapper.answered_table(), answers)
        answers = {**table.answers, WEIGHTS_CONDITION: self.condition.value()}
        table = replace(table, answers=answers, file=str(self._path))
        read, sheets, project = self._kind.read, self._sheets, self._bench.project

        def work(_: Progress) -> _Reading:
            try:
                imported = read(table, sheets, project)
                imported.applied_to(project.loads or Loads())  # Refuses more than a project can hold.
            except InputError as error:
                return _Reading(refusal=error)
            return _Reading(imported, glance_at(imported))

        self.imported = None
        self.summary.setText("Reading…")
        self._worker.submit(work)

    def _show(self, reading: _Reading) -> None:
        self.imported, is_wanted, self._is_wanted = reading.imported, self._is_wanted, False
        self.import_button.setEnabled(reading.imported is not None)
        self.account.clear()
        self.account.setVisible(reading.imported is not None)
        if reading.refusal:
            self._refuse(reading.refusal)
        elif reading.imported and reading.glance:
            self._present(reading.imported, reading.glance)
            if is_wanted:
                self._import()

    def _fail(self, message: str) -> None:
        self._show(_Reading(refusal=InputError(message.removesuffix("."))))

    def _present(self, imported: ImportedLoads, glance: LoadsGlance) -> None:
        self._ask(imported.defaults)
        self.banner.say("", "bad")
        self.summary.setText(glance.summary)
        self.plots[1].setVisible(len(glance.charts) > 1)
        for plot, chart in zip(self.plots, glance.charts, strict=False):
            plot.draw(chart)
        self.account.add("To check", imported.doubts, "warning")
        self.account.add("Assumed", [note for note in imported.notes if note not in imported.doubts], "text")
        self.account.add("Skipped", imported.skipped or ["Nothing."], "text")

    def _refuse(self, error: InputError) -> None:
        message, is_question = str(InputError(error.cause, error.place)), isinstance(error, OpenQuestion)
        self._ask(error.keys if isinstance(error, OpenQuestion) else ())
        self.banner.say(f"{capitalised(message)}.", "warning" if is_question else "bad")
        self.summary.setText("")
        self.plots[1].hide()
        advice = (
            "Answer the question below in the fields on the left."
            if is_question
            else "Change how the file is read, or mend the file."
        )
        self.plots[0].say(f"Nothing to show yet. {advice}")
        self.mapper.point_out(message)

    def _ask(self, keys: Sequence[str]) -> None:
        for key in self.fields.keys() & keys:
            self._form.setRowVisible(self.fields[key], True)
            self._side.show()

    def _import(self) -> None:
        if not accept_typing(self.fields.values()):
            return
        if self.imported is None:
            self._is_wanted = True
            return
        self._change(self.imported.applied_to)
        self.accept()
