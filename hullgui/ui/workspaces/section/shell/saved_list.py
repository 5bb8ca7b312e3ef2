"""The list of the project's results of the shell model."""

from __future__ import annotations

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QListWidget, QWidget

from hullgui.editing.shell_results import without_shell_result
from hullgui.model.shell_results import ShellChoices
from hullgui.presentation.shell.review import ShellReview
from hullgui.presentation.shell.standing import bent_steel, setting_name, still_holds, subject_name
from hullgui.runtime.errors import InputError
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import STRETCH, column, row
from hullgui.ui.widgets.text import Label, tooltip


class SavedRunList(QWidget):
    """Every saved result, whatever its section and damage. Choosing one shows it."""

    chosen = Signal(ShellChoices)

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self._listed: list[ShellChoices] = []
        self._texts: list[str] = []
        self.list = QListWidget()
        self.list.setAccessibleName("Saved results")
        self.list.setToolTip(tooltip("Each run is kept with the project. Click one to see it."))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setMinimumHeight(70)
        self.list.setAlternatingRowColors(True)
        self.empty = Label("None yet. Each run is kept with the project.", "muted", wrap=True)
        self.empty.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.delete = button("Delete", "Take the chosen result out of the project.", self._delete)
        heading = row(Label("Saved results", "heading"), STRETCH, self.delete)
        self.setLayout(column(heading, (self.empty, 1), (self.list, 1)))
        self.list.itemSelectionChanged.connect(self._choose)

    def display(self, shown: ShellChoices) -> None:
        project = self._bench.project
        self._listed = [each.choices for each in project.shell_results]
        reviews = (ShellReview(each, None, not still_holds(project, each)) for each in project.shell_results)
        texts = [
            f"{subject_name(each.choices)}\n{review.ultimate}, {setting_name(each.choices)}"
            for each, review in zip(project.shell_results, reviews, strict=True)
        ]
        with QSignalBlocker(self.list):
            if texts != self._texts:
                self._texts = texts
                self.list.clear()
                self.list.addItems(texts)
            if shown in self._listed:
                self.list.setCurrentRow(self._listed.index(shown))
            else:
                self.list.clearSelection()
        self.list.setVisible(bool(texts))
        self.empty.setVisible(not texts)
        self.delete.setEnabled(shown in self._listed)

    def _choose(self) -> None:
        for item in self.list.selectedItems():
            choices = self._listed[self.list.row(item)]
            self.delete.setEnabled(True)
            try:
                bent_steel(self._bench.project, choices)
            except InputError:
                self._bench.tell(
                    "The project no longer has this result's section or damage. You can delete it."
                )
            else:
                self.chosen.emit(choices)

    def _delete(self) -> None:
        choices = self._listed[self.list.currentRow()]
        self._bench.edit("Delete the shell result", lambda project: without_shell_result(project, choices))
