"""A section that is not yet a project of the window: its drawing and its main figures."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from hullgui.model.project import Project
from hullgui.runtime.quantities import NO_NUMBER, moment_unit, quantity
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets.canvas.section import SectionCanvas
from hullgui.ui.widgets.layouts import column, row
from hullgui.ui.widgets.text import Label

_FIGURES = ("Steel area", "Modulus, top", "Modulus, keel", "Ultimate hogging", "Ultimate sagging")


def _figures(project: Project) -> list[str]:
    from hullgui.assessment.section.analysis import girder_of

    intact = girder_of(project.structure)
    section = intact.properties
    assert section is not None
    unit, factor = moment_unit(section.plastic_moment_MNm)
    return [
        quantity(section.area_m2, "m²", 3),
        quantity(section.modulus_top_m3, "m³", 3),
        quantity(section.modulus_bottom_m3, "m³", 3),
        *(quantity(factor * moment, unit) for moment in intact.ultimate_moments([0, 180]).ultimate_MNm),
    ]


class SectionPreview(QWidget):
    """Draws the section that a template would make, with its main figures."""

    def __init__(self) -> None:
        super().__init__()
        self.canvas = SectionCanvas()
        self.canvas.tool.hint = ""
        self.canvas.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.figures = {name: Label(NO_NUMBER, "heading") for name in _FIGURES}
        self._worker = Worker(self, "Calculating the preview")
        self._worker.finished.connect(self._show_figures)
        self._worker.failed.connect(self.withdraw)
        figures = (column(Label(name, "muted"), value, spacing=0) for name, value in self.figures.items())
        self.setLayout(column((self.canvas, 1), row(*figures, spacing=14)))

    def display(self, project: Project) -> None:
        self.canvas.steel.role = "steel"
        self.canvas.display(project)
        self.canvas.fit()
        self._show_figures(["…"] * len(_FIGURES))
        self._worker.submit(lambda _: _figures(project))

    def withdraw(self) -> None:
        """Fade the drawing and take the figures away: they belong to other dimensions."""
        self._worker.drop()
        self.canvas.steel.role = "faint"
        self.canvas.update()
        self._show_figures([NO_NUMBER] * len(_FIGURES))

    def _show_figures(self, texts: list[str]) -> None:
        for label, text in zip(self.figures.values(), texts, strict=True):
            label.setText(text)
