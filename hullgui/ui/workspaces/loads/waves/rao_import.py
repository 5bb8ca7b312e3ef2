"""Importing RAOs, and asking for what the file does not say."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from hullgui.files.loads.rao_file import (
    FORCE_UNITS,
    FREQUENCY_UNITS,
    MOMENT_UNITS,
    Answers,
    Question,
    RaoFile,
)
from hullgui.files.loads.raos import read_raos
from hullgui.model.seaway import COMPONENT_LABELS
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.fields import ChoiceField, NumberField
from hullgui.ui.widgets.layouts import column, form
from hullgui.ui.widgets.loads.editing import LoadsEditor
from hullgui.ui.widgets.text import Label


class RaoQuestions(QDialog):
    """Units and conventions start unanswered: a wrong default would be a wrong load."""

    def __init__(self, parent: QWidget, content: RaoFile, answered: Callable[[Answers], None]) -> None:
        super().__init__(parent)
        self.setWindowTitle("Import RAOs")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._content = content
        per_metre = "Per metre of wave amplitude."
        frequencies = zip(("rad/s", "Hz", "Periods in s"), FREQUENCY_UNITS, strict=True)
        heading = NumberField(
            "°",
            "180 is a head sea. Empty applies the RAO to all headings.",
            180,
            low=0,
            high=360,
            optional=True,
        )
        self.fields: dict[Question, tuple[str, ChoiceField | NumberField]] = {
            "component": (
                "Load",
                ChoiceField("The load that the file holds.", [(t, k) for k, t in COMPONENT_LABELS.items()]),
            ),
            "frequency_unit": ("Frequencies", ChoiceField("Of the wave, not of encounter.", frequencies)),
            "moment_unit": ("Moments", ChoiceField(per_metre, [(unit, unit) for unit in MOMENT_UNITS])),
            "force_unit": ("Shear force", ChoiceField(per_metre, [(unit, unit) for unit in FORCE_UNITS])),
            "head_sea_deg": (
                "A head sea is",
                ChoiceField("In the file's headings.", [("180°", 180.0), ("0°", 0.0)]),
            ),
            "heading_deg": ("Heading", heading),
            "speed_kn": ("Speed", NumberField("kn", "The ship's speed in these RAOs.", 0, low=0, high=60)),
        }
        self._form = form(*self.fields.values())
        self.buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.accepted.connect(lambda: answered(self.answers))
        for _, field in self.fields.values():
            if isinstance(field, ChoiceField):
                field.set_value(None)
                field.edited.connect(self._follow)
        about = Label(f"{content.name} does not say the following.", wrap=True)
        self.setLayout(column(about, self._form, self.buttons, margin=12, spacing=10))
        self._follow()

    @property
    def answers(self) -> Answers:
        return Answers(**{key: field.value() for key, (_, field) in self.fields.items()})  # type: ignore[arg-type]

    def _follow(self) -> None:
        answers = self.answers
        asked = self._content.questions(answers.component)
        for key, (_, field) in self.fields.items():
            self._form.setRowVisible(field, key in asked)
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(
            not self._content.unanswered(answers)
        )


class RaoImport(QObject):
    def __init__(self, editor: LoadsEditor) -> None:
        super().__init__(editor)
        self._editor = editor
        self._worker = Worker(self, "Reading the RAOs")
        self._worker.finished.connect(self._ask)
        self._worker.failed.connect(editor.refuse)
        editor.bench.document.replaced.connect(self._worker.drop)

    def choose(self) -> None:
        if path := dialogs.file_to_open(
            self._editor.window(), "Import RAOs", "RAOs (*.csv *.xlsx *.txt *.rao)"
        ):
            self.read(path)

    def read(self, path: Path) -> None:
        self._worker.submit(lambda _: read_raos(path))

    def _ask(self, content: RaoFile) -> None:
        def add(answers: Answers) -> None:
            self._editor.change("Import RAOs", lambda loads: loads.with_raos(content.tables(answers)))

        if content.questions():
            RaoQuestions(self._editor.window(), content, add).open()
        else:
            add(Answers())
