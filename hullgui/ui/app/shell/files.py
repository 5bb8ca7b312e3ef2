"""New, open, save, import, export and recovery, none of which may lose work."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication

from hullgui.files import project_file
from hullgui.model.catalogue import STEELS
from hullgui.model.figure import figure_of
from hullgui.model.project import Project
from hullgui.model.section import Section
from hullgui.runtime.errors import InputError
from hullgui.runtime.folders import SAMPLES
from hullgui.runtime.progress import Progress
from hullgui.ui.app.exchange import actions as exchange
from hullgui.ui.app.shell.autosave import Autosave, find_unsaved_work
from hullgui.ui.app.shell.recent import remember
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Worker, activity
from hullgui.ui.widgets import dialogs

_FILTER = "HullGUI project (*.hull)"


class ProjectFiles(QObject):
    """Opens and saves projects for the window, and asks before unsaved work is lost."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._bench = bench
        self._document = bench.document
        self.autosave = Autosave(bench.document)
        self.autosave.failed.connect(self._warn)
        self._reader = Worker(self, "Opening")
        self._reader.finished.connect(self._open_read)
        self._reader.failed.connect(self._refuse)
        bench.open_requested.connect(self.replace)

    @property
    def title(self) -> str:
        path = self._document.path
        return path.name if path else self._document.project.name or "Untitled"

    def new(self) -> None:
        steels = {grade: STEELS[grade] for grade in ("AH32", "A", "AH36")}
        self.replace(Project(materials=steels, section=Section(frame_spacing_mm=3000)))

    def new_from_template(self, key: str | None = None) -> None:
        from hullgui.ui.app.templates.dialog import choose_template

        if project := choose_template(self._bench.window, key):
            self.replace(project, modified=True)

    def choose_and_open(self) -> None:
        if path := dialogs.file_to_open(self._bench.window, "Open a project", _FILTER):
            self.open(path)

    def open(self, path: Path) -> None:
        """A project, or a table or drawing to import."""
        if path.suffix.lower() in exchange.IMPORT_SUFFIXES:
            self.import_section(path)
            return

        def read(_: Progress) -> tuple[Project, Path | None]:
            project = project_file.load(path)
            if project.section:
                figure_of(project.structure)  # The first page draws it at once.
            # A sample opens as a copy, so that saving never writes over it.
            return project, None if path.resolve().parent == SAMPLES else path

        self._reader.submit(read)

    def replace(self, project: Project, path: Path | None = None, modified: bool = False) -> bool:
        if not self.may_discard():
            return False
        activity.cancel_all()
        self._document.open(project, path, modified=modified)
        if path:
            remember(path)
        return True

    def save(self) -> bool:
        return self._write(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        name = self.title.removesuffix(".hull")
        path = dialogs.file_to_save(self._bench.window, "Save the project", _FILTER, f"{name}.hull")
        return path is not None and self._write(path)

    def import_section(self, path: Path | None = None) -> None:
        exchange.import_section(self._bench, path)

    def export_section(self) -> None:
        exchange.export_section(self._bench)

    def export_ship(self) -> None:
        exchange.export_ship(self._bench)

    def may_discard(self) -> bool:
        """True once the project is saved, or the user has given up its changes."""
        _finish_typing()
        if not self._document.modified:
            return True
        question = f"Save the changes to {self.title}?"
        answer = dialogs.ask(self._bench.window, "Unsaved changes", question, ["Save", "Discard", "Cancel"])
        return answer == "Discard" or (answer == "Save" and self.save())

    def offer_recovery(self) -> bool:
        """True if work was recovered."""
        for unsaved in find_unsaved_work():
            name = unsaved.origin.name if unsaved.origin else unsaved.project.name or "an untitled project"
            question = f"HullGUI ended before the changes to {name} were saved. Recover them?"
            answer = dialogs.ask(
                self._bench.window, "Recover work", question, ["Recover", "Discard", "Later"]
            )
            if answer == "Discard":
                unsaved.discard()
            elif answer == "Recover" and self.replace(unsaved.project, unsaved.origin, modified=True):
                if self.autosave.write().result():
                    unsaved.discard()
                return True
        return False

    def _write(self, path: Path) -> bool:
        _finish_typing()
        try:
            project_file.save(self._document.committed, path)
        except InputError as error:
            dialogs.show_error(self._bench.window, "Not saved", f"{error}\n\nYour work is still open.")
            return False
        self._document.mark_saved(path)
        remember(path)
        self._bench.tell(f"Saved {path}")
        return True

    def _open_read(self, read: tuple[Project, Path | None]) -> None:
        self.replace(*read)

    def _refuse(self, message: str) -> None:
        dialogs.show_error(self._bench.window, "Cannot open the file", message)

    def _warn(self, message: str) -> None:
        self._bench.told.emit(message, True)


def _finish_typing() -> None:
    """A field commits when it loses the focus, which a shortcut alone does not bring about."""
    if widget := QApplication.focusWidget():
        widget.clearFocus()
        widget.setFocus()
