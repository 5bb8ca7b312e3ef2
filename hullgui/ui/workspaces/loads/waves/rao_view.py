"""The RAOs at one place: source against source, intact against flooded, heading by heading."""

from __future__ import annotations

from typing import Any

from PySide6.QtWidgets import QWidget

from hullgui.files.tables.writer import write_table
from hullgui.loads.raos.panels import HOW_TO_INSTALL, has_capytaine
from hullgui.presentation.loads.rao_scene import (
    RaoScene,
    export_rows,
    heading_choices,
    place_choices,
    rao_scene,
)
from hullgui.presentation.loads.raos import MOTION_UNITS
from hullgui.runtime.progress import Progress
from hullgui.ui.app.live_worker import CALCULATING
from hullgui.ui.app.workers import Work, Worker
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.fields import CheckField, ChoiceField, NumberField, button
from hullgui.ui.widgets.layouts import STRETCH, column, row
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.text import FittedLabel, Label
from hullgui.ui.workspaces.loads.waves.voyage_view import load_choice

_PANELS_RUN = "Calculating by 3D panels, which takes up to a minute. Cancel is in the status bar."


class RaoView(QWidget):
    """Plots the RAOs and her motions, and exports the RAOs as a table."""

    def __init__(self, page: LoadsPage[Any]) -> None:
        super().__init__()
        self._page = page
        self.load = load_choice()
        self.heading = ChoiceField("The direction in which the waves travel.", heading_choices())
        self.heading.set_value(180.0)
        self.speed = NumberField("kn", "Through the water. 3D panels take her as at rest.", 0, low=0, high=60)
        self.place = ChoiceField("Where the loads are taken, from the aft perpendicular.")
        for choice in (self.heading, self.place):
            choice.setMinimumContentsLength(13)
        tip = "Lay the RAOs of 3D panels over those of the strips. It takes up to a minute."
        self.overlay = CheckField("Overlay 3D panels", tip)
        tip = "Save the four loads at this place and speed, at every 15°, as a table that Import… reads back."
        self.export = button("Export…", tip, self._export)
        self.peaks = FittedLabel(role="muted")
        self.rao_plot, self.headings_plot = Plot(), Plot()
        self.motion_plots = {motion: Plot() for motion in MOTION_UNITS}
        self._writer = Worker(self, "Exporting the RAOs")
        self._lay_out()
        self.load.edited.connect(page.redisplay)
        for field in (self.heading, self.speed, self.place):
            field.edited.connect(page.invalidate)
        self.overlay.edited.connect(self._switch_overlay)
        self._writer.finished.connect(page.bench.tell)
        self._writer.failed.connect(self._show_export_fault)
        page.bench.document.replaced.connect(self._start_afresh)

    def calculation(self) -> Work:
        bench = self._page.bench
        self.place.set_choices(place_choices(bench.project))
        self.place.setCurrentIndex(max(self.place.currentIndex(), 0))
        asked = bench.project, bench.damage, self.place.value(), self.speed.value() or 0.0
        heading, with_panels = self.heading.value(), self.overlay.isChecked()
        return lambda _: rao_scene(*asked, heading, with_panels)

    def display(self, scene: RaoScene) -> None:
        name = self.load.value()
        self.rao_plot.draw(scene.load_chart(name))
        self.headings_plot.draw(scene.headings_chart(name))
        for motion, plot in self.motion_plots.items():
            plot.draw(chart := scene.motion_chart(motion))
            if not any(series.y.any() for series in chart.series):
                plot.say(f"She has next to no {motion} at this heading.")
        self.peaks.setText(scene.peaks(name))
        self.export.setEnabled(True)

    def withdraw(self, message: str) -> None:
        is_slow = self.overlay.isChecked() or self._page.loads.wave_engine == "panels"
        self.rao_plot.say(_PANELS_RUN if is_slow and message == CALCULATING else message)
        for plot in (self.headings_plot, *self.motion_plots.values()):
            plot.say(message)
        self.peaks.setText("")
        self.export.setEnabled(False)

    def give_up_overlay(self) -> None:
        """Go back to the plots without the panels, once those are cancelled."""
        if self.overlay.isChecked():
            self.overlay.setChecked(False)
            self._page.invalidate()

    def _lay_out(self) -> None:
        fields = {"Load": self.load, "Heading": self.heading, "Speed": self.speed, "Place": self.place}
        choices = row()
        for text, field in fields.items():
            field.setAccessibleName(text)
            choices.addLayout(row(Label(text, "muted"), field))
        self.speed.setMaximumWidth(self.fontMetrics().horizontalAdvance("0") * 9)
        self.setLayout(
            column(
                row(choices, STRETCH, self.export),
                row(self.overlay, (self.peaks, 1), spacing=16),
                (row((self.rao_plot, 1), (self.headings_plot, 1)), 3),
                (row(*((plot, 1) for plot in self.motion_plots.values())), 2),
                margin=6,
            )
        )

    def _switch_overlay(self, is_on: bool) -> None:
        if is_on and not has_capytaine():
            self.overlay.setChecked(False)
            self._page.editor.refuse(f"{HOW_TO_INSTALL}.")
        else:
            self._page.invalidate()

    def _start_afresh(self) -> None:
        self.overlay.setChecked(False)
        self.place.setCurrentIndex(0)

    def _export(self) -> None:
        bench = self._page.bench
        asked = bench.project, bench.damage, self.place.value(), self.speed.value() or 0.0
        filters = "Table (*.csv);;Workbook (*.xlsx)"
        if path := dialogs.file_to_save(self, "Export the RAOs", filters, "RAOs.csv"):

            def write(_: Progress) -> str:
                write_table(path, export_rows(*asked), "RAOs")
                return f"Exported the RAOs to {path.name}"

            self._writer.submit(write)

    def _show_export_fault(self, cause: str) -> None:
        dialogs.show_error(self, "Not exported", cause)
