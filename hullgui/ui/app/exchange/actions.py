"""File > Import and File > Export."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from PySide6.QtCore import QTimer

from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.ui.app.exchange.errand import Errand
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets import dialogs

if TYPE_CHECKING:
    from hullgui.files.dxf.drawing import DxfDrawing
    from hullgui.files.imported import Imported
    from hullgui.ui.workspaces.section.draw.tracing.sources import Linework

IMPORT_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods", ".dxf", ".dwg")
"""The last only to be told how to convert it."""
_OPEN = "Tables and drawings (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.dxf)"
_SAVE = "Excel workbook (*.xlsx);;CSV table (*.csv);;DXF drawing (*.dxf)"


class _LoadedDrawing(NamedTuple):
    drawing: DxfDrawing
    linework: Linework | None


def import_section(bench: Workbench, path: Path | None = None) -> None:
    """Read a file in the background, then show what it would give."""
    path = path or dialogs.file_to_open(bench.window, "Import a section", _OPEN)
    if path is not None:
        _Import(bench, path, "Reading", "Cannot import the file").start(partial(_read, path))


def export_section(bench: Workbench) -> None:
    """Write the section that is shown."""
    if path := _export_path(bench, "Export the section", _SAVE):
        work = partial(_write_section, bench.shown.project, path)
        _Export(bench, path, "Exporting", "Not exported").start(work)


def export_ship(bench: Workbench) -> None:
    """Write a workbook of all her sections, her hull, her compartments and her loading."""
    if path := _export_path(bench, "Export the ship", _SAVE.partition(";")[0]):
        _Export(bench, path, "Exporting", "Not exported").start(partial(_write_ship, bench.project, path))


def _export_path(bench: Workbench, title: str, filters: str) -> Path | None:
    project = bench.shown.project
    if not project.has_plates:
        message = "There is no section to export yet. Draw one, or start from a template."
        dialogs.show_error(bench.window, "Nothing to export", message)
        return None
    name = (
        bench.document.path.stem if bench.document.path else project.name.replace(".", " ")[:80] or "section"
    )
    return dialogs.file_to_save(bench.window, title, filters, name)


def _read(path: Path, _: Progress) -> Any:
    # Imported here, because ezdxf takes a moment to load.
    from hullgui.files import section_exchange as exchange
    from hullgui.files.ship.reader import proposed_section

    if exchange.is_drawing(path):
        return _with_linework(exchange.load_drawing(path))
    sheets = exchange.load_sheets(path)
    return sheets, proposed_section(sheets)


def _with_linework(drawing: DxfDrawing) -> _LoadedDrawing:
    from hullgui.ui.workspaces.section.draw.tracing.sources import Linework

    try:
        return _LoadedDrawing(drawing, Linework(drawing))
    except InputError:  # It shows no lines, though a hidden layer may still be chosen.
        return _LoadedDrawing(drawing, None)


def _trace(bench: Workbench, path: Path, linework: Linework, imported: Imported | None) -> bool:
    """Put the drawing behind the editor, in a new project. False if the user keeps the open one."""
    from hullgui.ui.workspaces.section.draw.tracing.alignment import aligned_at
    from hullgui.ui.workspaces.section.draw.tracing.bar import TracingBar

    blank = Project()
    bench.open(blank)
    if bench.project is not blank:
        return False
    bench.go_to("Section", "Draw")
    bar, alignment = bench.window.findChild(TracingBar), None
    assert bar is not None
    if imported and imported.origin and imported.metres_per_unit:
        alignment = aligned_at(imported.origin, imported.metres_per_unit)
    # Once the page is laid out, so that the drawing is fitted to the canvas's true size.
    QTimer.singleShot(0, bar, partial(bar.trace, linework, path.name, alignment))
    return True


def _write_section(project: Project, path: Path, _: Progress) -> str:
    from hullgui.files import section_exchange as exchange
    from hullgui.files.ship.writer import ship_parts

    exchange.export_section(project, path)
    rest = f". File > Export ship also writes {', '.join(parts)}." if (parts := ship_parts(project)) else ""
    return f"Exported the section to {path}{rest}"


def _write_ship(project: Project, path: Path, _: Progress) -> str:
    from hullgui.files import section_exchange as exchange
    from hullgui.files.ship.writer import parts_in_no_table

    exchange.export_ship(project, path)
    rest = f", without {', '.join(parts)}" if (parts := parts_in_no_table(project)) else ""
    return f"Exported the ship to {path}{rest}"


class _Import(Errand):
    def finish(self, result: Any) -> None:
        from hullgui.ui.app.exchange.dialog import ImportDialog
        from hullgui.ui.app.exchange.drawing_panel import DrawingPanel
        from hullgui.ui.app.exchange.table_panel import TablePanel

        if isinstance(result, _LoadedDrawing):
            trace = partial(_trace, self.bench, self.path, result.linework) if result.linework else None
            ImportDialog(self.bench, self.path, DrawingPanel(*result), trace).open()
        else:
            ImportDialog(self.bench, self.path, TablePanel(*result)).open()
        super().finish(result)


class _Export(Errand):
    def finish(self, result: Any) -> None:
        self.bench.tell(result)
        super().finish(result)
