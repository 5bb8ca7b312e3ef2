"""The wave loads: their source beside the voyage, the RAOs and the ship in a wave."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from PySide6.QtWidgets import QTabWidget

from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.layouts import row
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.workspaces.loads.waves.motion_view import MotionView
from hullgui.ui.workspaces.loads.waves.rao_view import RaoView
from hullgui.ui.workspaces.loads.waves.source_panel import WaveSourcePanel
from hullgui.ui.workspaces.loads.waves.voyage_view import VoyageView

View = VoyageView | RaoView | MotionView


class ViewResult(NamedTuple):
    """What was calculated for one of the page's tabs."""

    view: View
    content: Any


class WavesPage(LoadsPage[ViewResult]):
    """The page of the wave loads. Only the tab in front is calculated."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Calculating the wave loads")

    def assemble(self) -> Iterator[None]:
        self.source = WaveSourcePanel(self)
        self.voyage = VoyageView(self)
        yield
        self.raos = RaoView(self)
        yield
        self.motion = MotionView(self)
        yield
        self.legs = self.voyage.legs
        self._views: tuple[View, ...] = (self.voyage, self.raos, self.motion)
        self.tabs = QTabWidget()
        for view, title in zip(self._views, ("Voyage", "RAOs", "In a wave"), strict=True):
            self.tabs.addTab(view, title)
        self.arrange((row((self.tabs, 1), self.source), 1))
        self.tabs.currentChanged.connect(self._turn)
        self._worker.cancelled.connect(self.raos.give_up_overlay)

    def refresh(self) -> None:
        self.source.display(self.loads)
        self.voyage.display_legs(self.loads.voyage)
        super().refresh()

    def calculation(self) -> Work:
        view = self._views[self.tabs.currentIndex()]
        work = view.calculation()
        return lambda progress: ViewResult(view, work(progress))

    def display(self, result: ViewResult) -> None:
        result.view.display(result.content)
        self.warnings.display(result.content.warnings)

    def withdraw(self, message: str) -> None:
        for view in self._views:
            view.withdraw(message)

    def show_wave(self, over_length: float, height_m: float) -> None:
        """Play her at rest in a head sea, whose wavelength is `over_length` times her length."""
        self.tabs.setCurrentWidget(self.motion)
        self.motion.pose(over_length, height_m)

    def _turn(self) -> None:
        self._worker.withdraw()
        self.refresh()
