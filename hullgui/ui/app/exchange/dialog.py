"""The preview of an import: the file, the section that it gives, and what was assumed or skipped."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from hullgui.editing.sections import section_name, with_section_imported, with_section_replaced
from hullgui.files.imported import NO_FRAME_SPACING, Choices, Imported, member_counts
from hullgui.files.key_figures import KeyFigures, key_figures
from hullgui.files.section_exchange import faults
from hullgui.model.catalogue import STEELS
from hullgui.model.figure import figure_of
from hullgui.model.project import Project
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import quantity
from hullgui.runtime.words import capitalised, counted
from hullgui.ui.app.exchange.account_list import AccountList
from hullgui.ui.app.exchange.preview_dialog import PreviewDialog, accept_typing
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.canvas.section import SectionCanvas
from hullgui.ui.widgets.fields import ChoiceField, NumberField, button
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, column, form, holder, row, split
from hullgui.ui.widgets.text import Banner, Label

Reader = Callable[[Choices, str], Imported]
_FROM_FILE = "From the file"


class SourcePanel(QWidget):
    """Shows a file, and lets the user say how to read it."""

    changed = Signal()

    def options(self) -> list[tuple[str, QWidget]]:
        """Its fields for the dialog's form."""
        raise NotImplementedError

    def reader(self) -> Reader:
        """Reads the file as things stand now, on any thread."""
        raise NotImplementedError

    def point_out(self, message: str) -> None:
        """Bring the place of an error into view."""

    def follow(self, imported: Imported | None) -> None:
        """Show how the file was read; None if it could not be."""


class ImportDialog(PreviewDialog):
    """Previews a section from a table or a drawing, and puts it into this project or a new one."""

    help_topic = "guide/import-export"

    def __init__(
        self,
        bench: Workbench,
        path: Path,
        panel: SourcePanel,
        trace: Callable[[Imported | None], bool] | None = None,
    ) -> None:
        """`trace` puts a drawing behind the editor, placed as it was read, and says whether it did."""
        super().__init__(bench, path)
        self.panel, self._trace = panel, trace
        if trace:
            self.help_topic = "guide/drawings"
        self.imported: Imported | None = None
        self._waiting: Callable[[], None] | None = None
        self._worker.finished.connect(self._show)
        self._worker.failed.connect(self._refuse)
        self._make_fields()
        self._lay_out()
        panel.changed.connect(self._read)
        self._read()

    def _make_fields(self) -> None:
        tip = "The distance between web frames: the stiffeners' span. Empty leaves it to the file."
        self.frame_spacing = NumberField("mm", tip, low=1, high=1e7, optional=True)
        self.frame_spacing.setPlaceholderText(_FROM_FILE)
        units = [(_FROM_FILE, None), *((unit, unit) for unit in ("mm", "cm", "m", "in", "ft"))]
        self.units = ChoiceField("The unit of the coordinates.", units)
        extents = [(_FROM_FILE, None), ("Half, mirrored", True), ("Whole", False)]
        self.extent = ChoiceField("Whether the file holds one side of the ship or both.", extents)
        steels = [(f"{grade}, {steel.yield_MPa:g} MPa", grade) for grade, steel in STEELS.items()]
        self.steel = ChoiceField("For plates that name no steel.", [("Not chosen", None), *steels])
        for field in (self.frame_spacing, self.units, self.extent, self.steel):
            field.edited.connect(self._read)

    def _lay_out(self) -> None:
        self.canvas, self.account, self.banner = SectionCanvas(), AccountList(), Banner()
        self.summary = Label(role="heading", wrap=True)
        self.figures = Label(wrap=True)
        self.figures.setAccessibleName("Figures to check")
        tip = "Put this section into the open project, keeping its damages, loads and studies."
        self.replace_button = button("&Replace the open section", tip, self._replace)
        tip = "Keep the ship's sections, and give this one the longest stretch that has none."
        self.add_button = button("&Add as a further section", tip, self._add)
        tip = "Start a project with this section."
        self.open_button = button("&Open as a new project", tip, self._open, primary=True)
        tip = "Import nothing, and draw the section over this drawing in a new project."
        self.trace_button = button("&Trace it instead", tip, self._trace_instead)
        fields = form(
            ("Frame spacing", self.frame_spacing),
            ("Coordinates in", self.units),
            ("Section", self.extent),
            ("Default steel", self.steel),
            *self.panel.options(),
        )
        result = row(SidePanel(fields, STRETCH), (split((self.canvas, 1), (self.account, 1)), 1))
        cancel = button("Cancel", "Import nothing.", self.reject)
        buttons = row(
            (self.figures, 1),
            self.trace_button,
            self.replace_button,
            self.add_button,
            self.open_button,
            cancel,
        )
        panes = split((self.panel, 4), (holder(result), 5), vertical=True)
        self._fill(column((panes, 1), self.banner, self.summary, buttons, margin=10))
        self.replace_button.setVisible(self._bench.project != Project())
        self.trace_button.hide()
        self.add_button.setVisible(self._bench.project.has_plates and self._bench.project.ends_m is not None)

    def _read(self) -> None:
        read, name = self.panel.reader(), self._path.stem
        choices = Choices(
            self.frame_spacing.value(), self.extent.value(), self.units.value(), self.steel.value()
        )

        def work(progress: Progress) -> tuple[Imported, list[str], KeyFigures]:
            imported = read(choices, name)
            progress.check()
            figure_of(imported.project.structure)  # Cached for the canvas.
            return imported, faults(imported), key_figures(imported.project.structure)

        self.imported = None
        self.summary.setText("Reading…")
        self._worker.submit(work)

    def _show(self, result: tuple[Imported, list[str], KeyFigures]) -> None:
        imported, problems, figures = result
        self._present(imported, "")
        counts, (breadth, depth) = member_counts(imported.project), imported.size_m()
        half = " in one half" if imported.project.structure.section.mirror else ""
        self.summary.setText(
            f"{counted(counts['plates'], 'plate')} and {counted(counts['stiffeners'], 'stiffener')}{half}; "
            f"{quantity(breadth, 'm')} broad, {quantity(depth, 'm')} deep"
        )
        texts = [f"{label}: {value}" for label, value in figures.rows()]
        self.figures.setText("\n".join("  ·  ".join(pair) for pair in (texts[:2], texts[2:])))
        doubts = [*imported.doubts, *figures.doubts]
        # Tracing would not supply a frame spacing.
        is_unsure = problems or any(doubt != NO_FRAME_SPACING for doubt in doubts)
        self.trace_button.setVisible(bool(self._trace and is_unsure))
        self.account.add("To mend in the editor", problems, "bad")
        self.account.add("To check", doubts, "warning")
        self.account.add("Assumed", [note for note in imported.notes if note not in doubts], "text")
        self.account.add("Skipped", imported.skipped or ["Nothing."], "text")
        waiting, self._waiting = self._waiting, None
        if waiting:
            waiting()

    def _refuse(self, message: str) -> None:
        self._waiting = None
        self._present(None, capitalised(message))
        self.summary.setText("")
        self.figures.setText("")
        self.trace_button.setVisible(self._trace is not None)
        self.account.add(
            "No section yet", ["Change how the file is read, or mend the file and import it again."], "muted"
        )
        self.panel.point_out(message)

    def _present(self, imported: Imported | None, fault: str) -> None:
        self.imported = imported
        self.panel.follow(imported)
        self.banner.say(fault, "bad")
        self.canvas.display(imported.project if imported else Project())
        self.canvas.fit()
        self.account.clear()
        self.open_button.setEnabled(imported is not None)
        self.replace_button.setEnabled(imported is not None)
        self.add_button.setEnabled(imported is not None)

    def _settled(self, then: Callable[[], None]) -> Imported | None:
        """The section with the last typing taken in. If that takes time: None, and `then` is called later."""
        if not accept_typing(self.findChildren(NumberField)):
            return None
        if self._worker.busy:
            self._waiting = then
        return self.imported

    def _open(self) -> None:
        if imported := self._settled(self._open):
            self._bench.open(imported.project, modified=True)
            if self._bench.project is imported.project:  # Unless the user chose to keep the open one.
                self._close()

    def _replace(self) -> None:
        imported = self._settled(self._replace)
        if imported is None:
            return
        # In a ship of several sections, the file's steels and particulars must not replace the others'.
        among_others = partial(with_section_replaced, source=imported.project)
        change = among_others if self._bench.project.sections else imported.merged_into
        if self._bench.shown.edit("Import section", change):
            self._close()

    def _trace_instead(self) -> None:
        if self._trace and self._trace(self.imported):
            self.accept()

    def _add(self) -> None:
        imported, name = self._settled(self._add), section_name(self._bench.project, self._path.stem)
        if imported and self._bench.edit(
            "Import a further section", partial(with_section_imported, name=name, source=imported.project)
        ):
            self._bench.show_section(name)
            self._close()
            self._bench.go_to("Ship", "Sections")

    def _close(self) -> None:
        self._bench.go_to("Section")
        self._bench.tell(f"Imported {self._path.name}: {self.summary.text()}")
        self.accept()
