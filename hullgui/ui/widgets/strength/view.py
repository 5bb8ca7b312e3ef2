"""The section beside its strength, following every change."""

from __future__ import annotations

from collections.abc import Iterator

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QTabWidget, QWidget

from hullgui.assessment.section.inspection import inspect_element
from hullgui.assessment.ship.girders import QUOTING_A_GIRDER
from hullgui.model.geometry import Vector
from hullgui.presentation.strength.charts import INTERACTION_TITLE
from hullgui.presentation.strength.tables import PER_KM
from hullgui.runtime.quantities import quantity
from hullgui.runtime.warnings import Level, Warnings, worst_level
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.canvas.section import LiveCanvas
from hullgui.ui.widgets.canvas.tool import PICK_PIXELS
from hullgui.ui.widgets.layouts import column, holder, split
from hullgui.ui.widgets.strength.curvature_plot import CurvaturePlot
from hullgui.ui.widgets.strength.element_panel import ElementPanel
from hullgui.ui.widgets.strength.interaction_plot import InteractionPlot
from hullgui.ui.widgets.strength.player import Player
from hullgui.ui.widgets.strength.properties_table import PropertiesTable
from hullgui.ui.widgets.strength.results_strip import ResultsStrip
from hullgui.ui.widgets.strength.state_layer import CollapseStep, StateLayer
from hullgui.ui.widgets.warning_list import WarningList


class StrengthView(QWidget):
    """A page gives `canvas` its tools and layers. With `at_peak`, it opens on the state at collapse."""

    def __init__(self, bench: Workbench, *, at_peak: bool = False) -> None:
        super().__init__()
        self.bench = bench
        self.strip = ResultsStrip(bench)
        self.warnings = WarningList(bench)
        self._listed: Warnings = ()
        self._included: Warnings = ()
        self.canvas = LiveCanvas(bench)
        self.states = StateLayer()
        self.canvas.layers.append(self.states)
        self.player = Player(at_peak=at_peak)

    def assemble(self) -> Iterator[None]:
        """Make the plots, with a turn of the event loop between them. The view is ready after this."""
        bench = self.bench
        self.curvature_plot = CurvaturePlot()
        yield
        self.interaction_plot = InteractionPlot()
        yield
        self.element_panel = ElementPanel()
        self.properties_table = PropertiesTable()
        self.details = QTabWidget()
        self.details.addTab(self.interaction_plot, INTERACTION_TITLE)
        self.details.addTab(self.element_panel, "Element")
        self.details.addTab(self.properties_table, "Properties")
        self._inspected: tuple[Vector, float] | None = None

        drawing = holder(column((self.canvas, 1), self.warnings, self.player))
        plots = split((self.curvature_plot, 9), (self.details, 10), vertical=True)
        self.drawings = split((drawing, 1), vertical=True)
        """A page may add a pane under the section."""
        self.setLayout(column(self.strip, (split((self.drawings, 5), (plots, 3)), 1), margin=6))

        bench.live.changed.connect(self._display)
        for plot in (self.curvature_plot, self.interaction_plot):
            bench.live.shown.connect(plot.join_frame)
        bench.load_points_changed.connect(self._display_loads)
        bench.document.replaced.connect(self._forget_element)
        bench.section_changed.connect(self._forget_element)
        self.details.currentChanged.connect(self._display)
        self.player.moved.connect(self._display_stage)
        self.player.direction.edited.connect(self.show_direction)
        self.interaction_plot.direction_picked.connect(self.show_direction)
        self.curvature_plot.clicked.connect(self._go_to_curvature)
        self.canvas.clicked.connect(self.inspect_at)

    def show_direction(self, direction_deg: float) -> None:
        if not self.player.slider.value():
            self.player.peak.setChecked(True)
        self.bench.set_direction(direction_deg)

    def inspect_at(self, point: Vector | None, *, bring_forward: bool = True) -> None:
        """Show the element at a place. It is found anew after each edit: element numbers do not last."""
        was_inspecting = self.states.element is not None
        self._inspected = (point, PICK_PIXELS / self.canvas.view.scale) if point else None
        self._display_stage()
        if self.states.element is None and not self.bench.live.worker.busy:
            self._inspected = None
        if bring_forward and (self._inspected or was_inspecting):
            self.details.setCurrentWidget(self.element_panel if self._inspected else self.interaction_plot)

    def leave_out(self, listed: Warnings) -> None:
        """Do not repeat these faults of the section, which the page shows in a list of its own."""
        self._listed = listed
        self._display_warnings()

    def include(self, warnings: Warnings) -> None:
        """List these too: the warnings of a further result that the page shows."""
        self._included = warnings
        self._display_warnings()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._display()

    def _forget_element(self) -> None:
        self._inspected = None
        self.details.setCurrentWidget(self.interaction_plot)

    def _go_to_curvature(self, curvature_per_km: float, moment: float) -> None:
        snapshot = self.bench.live.snapshot
        if snapshot is None:
            return
        collapse = snapshot.shown.hogging if moment > 0 else snapshot.shown.sagging
        self.player.stop()
        self.player.slider.setValue(
            int(collapse.curvature_per_m.searchsorted(abs(curvature_per_km) / PER_KM))
        )
        self.bench.set_direction(collapse.direction_deg)

    def _display(self) -> None:
        if not self.isVisible():
            return
        live = self.bench.live
        self.strip.display(live.snapshot)
        self._display_warnings()
        if self.details.currentWidget() is self.properties_table:
            self.properties_table.display(live.snapshot)
        if live.snapshot is None:
            self.curvature_plot.say(
                "No curves until the section is mended." if live.is_error else live.message
            )
            self.interaction_plot.say("The interaction curve appears with the results.")
        else:
            self.curvature_plot.display(live.snapshot)
        self._display_stage()
        self._display_loads()  # Last, because its curve may still be on its way.

    def _display_loads(self) -> None:
        if self.isVisible() and (snapshot := self.bench.live.snapshot):
            self.interaction_plot.display(snapshot, self.bench.load_points, self.bench.shell_points)

    def _display_warnings(self) -> None:
        live, listed = self.bench.live, set(self._listed)
        if live.snapshot:
            own = [w for w in live.snapshot.warnings if w not in listed]
            # Other girders' figures would contradict those above the section.
            quoted = QUOTING_A_GIRDER & {w.code for w in own}
            self.warnings.display(own, (w for w in self._included if w.code not in quoted))
        elif live.is_error and worst_level(listed) < Level.DANGER:
            self.warnings.display_error(live.message)
        else:
            self.warnings.display()

    def _display_stage(self) -> None:
        snapshot, layer = self.bench.live.snapshot, self.states
        was_drawn = layer.is_drawn
        step = self.player.follow(snapshot.chosen if snapshot else None)
        layer.girder, layer.stage, readout = snapshot.shown.girder if snapshot else None, None, ""
        if snapshot and layer.girder and step:
            collapse, (unit, factor) = snapshot.chosen, snapshot.moment_unit
            layer.stage = CollapseStep(collapse, step, layer.girder.states(collapse, step))
            curvature, moment = collapse.curvature_per_m[step] * PER_KM, collapse.moment_MNm[step] * factor
            readout = f"{quantity(curvature, '1/km', 3)}, {quantity(moment, unit)}"
        self.player.readout.setText(readout or ("not bent" if snapshot else ""))
        self.curvature_plot.mark(layer.stage.collapse if layer.stage else None, step)

        layer.element = layer.element_at(*self._inspected) if self._inspected else None
        inspection = (
            inspect_element(layer.girder, layer.element)
            if layer.girder and layer.element is not None
            else None
        )
        self.element_panel.display(inspection, layer.stage.states if layer.stage else None)
        self.canvas.steel.role = "faint" if layer.stage else "steel"
        if was_drawn or layer.is_drawn:  # Otherwise new results change nothing in the drawing.
            self.canvas.update()
