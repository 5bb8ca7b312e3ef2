"""Saves the shell model for other programs."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import QObject

from hullgui.model.shell_results import ShellChoices
from hullgui.presentation.shell.frames import ShellFrames
from hullgui.presentation.warnings.plain import plain_text
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import quantity
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets import dialogs

_FILTERS = "ParaView (*.vtu);;CalculiX input deck (*.inp)"


class ShellExporter(QObject):
    """Asks for a file, and writes it in the background."""

    def __init__(self, bench: Workbench, parent: QObject) -> None:
        super().__init__(parent)
        self._bench = bench
        self._worker = Worker(self, "Exporting the shell model", follow=True)
        self._worker.finished.connect(self._tell)
        self._worker.failed.connect(self._refuse)

    def export(self, choices: ShellChoices, frames: ShellFrames | None, step: int) -> None:
        """With `frames`, a VTU file holds the snapshot nearest to `step`, and otherwise the mesh alone."""
        project, name = self._bench.project, (self._bench.document.path or Path("shell model")).stem
        path = dialogs.file_to_save(self._bench.window, "Export the shell model", _FILTERS, name)
        if path is None:
            return
        is_deck = path.suffix.lower() == ".inp"

        def work(_: Progress) -> str:
            from hullgui.presentation.shell.outputs import write_model, write_state  # It loads slowly.

            if frames and not is_deck:
                shot = min(frames.run.snapshots, key=lambda each: abs(each.index - step))
                write_state(path, frames.model, shot)
                return f"Wrote {path.name}: the girder at {quantity(frames.curve[0, shot.index], '1/km', 3)}."
            notes = map(plain_text, write_model(project, choices, path))
            what = "a deck for CalculiX" if is_deck else "the mesh alone. Export after a run for the stresses"
            return " ".join([f"Wrote {path.name}: {what}.", *notes])

        self._worker.submit(work)

    def _tell(self, message: str) -> None:
        self._bench.tell(message)

    def _refuse(self, message: str) -> None:
        dialogs.show_error(self._bench.window, "Not exported", message)
