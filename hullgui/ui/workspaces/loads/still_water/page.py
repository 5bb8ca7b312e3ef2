"""Flooding by mouse, and the still-water loads that follow."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from hullgui.assessment.ship.inputs import loads_of
from hullgui.loads.hydrostatics.flotation import Afloat
from hullgui.model.geometry import Vector
from hullgui.model.loads import Loads
from hullgui.model.seaway import COMPONENT_LABELS, COMPONENT_UNITS, COMPONENTS
from hullgui.presentation.loads.flood_scene import FloodScene, flood_scene
from hullgui.presentation.loads.labels import (
    AFLOAT_LABELS,
    SOURCE_LABELS,
)
from hullgui.presentation.loads.tables import afloat_text
from hullgui.presentation.warnings.loads import FLOOD, PUMP_OUT
from hullgui.runtime.quantities import NO_NUMBER, quantity
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.fields import ChoiceField, button
from hullgui.ui.widgets.layouts import STRETCH, column, holder, row, split
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.strength.results_strip import Reading
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.loads.still_water.flood_views import FloodSection, FloodSide
from hullgui.ui.workspaces.loads.still_water.loading_tabs import LoadingTabs

_ATTITUDE = ("draught_m", "trim_m", "heel_deg")
_REACHES = (("right across", 0), ("port side", 1), ("starboard side", -1))


class CurvePlot(Plot):
    """A quantity along the ship, intact against flooded."""

    def __init__(self, y_label: str, x_label: str = "", of: str = "") -> None:
        super().__init__("", x_label, y_label)
        self.item.getAxis("left").setWidth(self.fontMetrics().horizontalAdvance("0") * 9)
        self.intact = self.line("steel", f"{of}intact", stroke="dashed", width=1.5)
        self.flooded = self.line("accent", f"{of}flooded")

    def display(self, before: Afloat | None, after: Afloat | None, key: str) -> None:
        self.say("")
        for line, afloat in ((self.intact, before), (self.flooded, after)):
            line.set(*_curve(afloat, key))


def _curve(afloat: Afloat | None, key: str) -> tuple[np.ndarray, np.ndarray]:
    if afloat is None:
        return np.empty(0), np.empty(0)
    values = getattr(afloat, key)
    if len(values) == len(afloat.x_m):
        return afloat.x_m, values
    return np.repeat(afloat.x_m, 2)[1:-1], np.repeat(values, 2)


class StillWaterPage(LoadsPage[FloodScene]):
    """The page on which she is loaded and flooded."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Floating the ship")
        self._cut_x_m: float | None = None
        self.attitude = {key: Reading(AFLOAT_LABELS[key][0], "Where she comes to rest.") for key in _ATTITUDE}
        self.at_section = [
            Reading(COMPONENT_LABELS[name], "At the section, in its own axes.") for name in COMPONENTS
        ]
        self.tabs = LoadingTabs(self)
        self.figures = ResultTable()
        self.tabs.addTab(self.figures, "Figures")
        self.side_view, self.section_view = FloodSide(), FloodSection()
        self.reach = ChoiceField("What a click in the side view floods.", _REACHES)
        self.flood_holed = button(FLOOD.label, FLOOD.tip, self._flood_holed, primary=True)
        self.pump_out = button(PUMP_OUT.label, PUMP_OUT.tip, self._pump_out)
        self.load_plot = CurvePlot("Load (MN/m)", of="buoyancy, ")
        self.weight = self.load_plot.line("orange", "weight", width=1.5)
        self.shear_plot = CurvePlot("Shear (MN)")
        self.moment_plot = CurvePlot("Hogging (MN·m)", "From the aft perpendicular (m)")
        self.torque = self.moment_plot.line("purple", "torque", width=1.5)
        self.plots = (self.load_plot, self.shear_plot, self.moment_plot)

        actions = row(self.flood_holed, self.pump_out, STRETCH, Label("Click floods", "muted"), self.reach)
        views = holder(
            column(actions, (split((self.side_view, 4), (self.section_view, 5), vertical=True), 1))
        )
        plots = holder(column((self.load_plot, 10), (self.shear_plot, 9), (self.moment_plot, 11), spacing=2))
        readings = row(
            *((reading, 4) for reading in self.attitude.values()), *((r, 5) for r in self.at_section)
        )
        self.arrange(readings, (split((self.tabs, 10), (views, 11), (plots, 9)), 1))

        self.side_view.clicked.connect(self._click_side)
        self.section_view.clicked.connect(self._click_section)
        self.tabs.compartments.selectionModel().currentRowChanged.connect(self._show_chosen_row)
        bench.document.replaced.connect(self._back_to_the_section)

    def refresh(self) -> None:
        self.tabs.display(self.loads)
        self.pump_out.setEnabled(bool(self.loads.flooded))
        super().refresh()

    def calculation(self) -> Work:
        project, damage = self.bench.project, self.bench.damage
        return lambda _: flood_scene(project, damage)

    def display(self, scene: FloodScene) -> None:
        cut = self._cut_x_m
        if cut is None or scene.crossing(cut) == scene.crossing(scene.section_x_m) or not scene.crossing(cut):
            cut = scene.section_x_m
        self.side_view.display(scene, cut)
        self.section_view.show_scene(scene, cut, self.bench.damage)
        self.flood_holed.setEnabled(bool(scene.reached))
        intact, now = scene.intact.afloat, scene.flooded.afloat
        is_flooded = any(room.flooded for room in scene.compartments)
        for plot, key in zip(self.plots, ("buoyancy_MN_per_m", "shear_MN", "moment_MNm"), strict=True):
            plot.display(intact, now if is_flooded else None, key)
        # Without weights the curves leave out the rule's moments, which the figures at the section include.
        is_change = not loads_of(scene.project).weights
        self.moment_plot.set_labels(y="Added hogging (MN·m)" if is_change else "Hogging (MN·m)")
        self.figures.set_table(scene.figures)
        self.weight.set(*_curve(now or intact, "weight_MN_per_m"))
        self.torque.set(*_curve(now if now and now.largest_torque_MNm else None, "torque_MNm"))
        for key, reading in self.attitude.items():
            reading.set(afloat_text(now, key), f"intact {afloat_text(intact, key)}" if is_flooded else "")
        self._display_section_loads(scene)
        self.warnings.display(scene.warnings)

    def withdraw(self, message: str) -> None:
        for reading in (*self.attitude.values(), *self.at_section):
            reading.set(NO_NUMBER)
        self.side_view.say(message)
        for plot in self.plots:
            plot.say("The curves along the ship appear with the results.")
        self.section_view.clear()
        self.figures.set_rows([])
        self.flood_holed.setEnabled(False)

    def _display_section_loads(self, scene: FloodScene) -> None:
        cases = sorted(scene.still_water.cases.tolist(), key=lambda case: -abs(case[0]))
        for index, (name, reading) in enumerate(zip(COMPONENTS, self.at_section, strict=True)):
            texts = list(dict.fromkeys(quantity(case[index], COMPONENT_UNITS[name]) for case in cases))
            detail = f"or {texts[1]}" if len(texts) > 1 else ""
            if name == "vertical" and cases:
                sense = "hogging" if cases[0][0] > 0 else "sagging" if cases[0][0] else ""
                reading.set(texts[0], sense, detail or SOURCE_LABELS[scene.still_water.source])
            else:
                reading.set(texts[0] if texts else NO_NUMBER, detail)

    def _click_side(self, x_m: float, z_m: float) -> None:
        if (scene := self.result) is None:
            return
        extents = {index: scene.extent(scene.compartments[index]) for index in scene.crossing(x_m)}
        hit = [index for index, (_, (low, high)) in extents.items() if low <= z_m <= high]
        if hit and (side := self.reach.value()):
            hit = [max(hit, key=lambda index: side * sum(extents[index][0]))]
        self._cut_x_m = x_m
        self.redisplay()
        self._toggle(set(hit))

    def _click_section(self, point: Vector) -> None:
        if (index := self.section_view.compartment_at(point)) is not None:
            self._toggle({index})

    def _toggle(self, chosen: set[int]) -> None:
        if chosen:
            self._flood(lambda flooded: flooded - chosen if chosen <= flooded else flooded | chosen)

    def _flood_holed(self) -> None:
        reached = self.result.reached if self.result else set()
        self._back_to_the_section()
        self._flood(lambda _: reached)

    def _pump_out(self) -> None:
        self.editor.change("Pump out", lambda loads: loads.flooding(set()))

    def _flood(self, choose: Callable[[set[int]], set[int]]) -> None:
        shown = self.result.compartments if self.result else ()

        def change(loads: Loads) -> Loads:
            return loads.replace(compartments=loads.compartments or shown).flooding(choose(loads.flooded))

        self.editor.change("Change the flooding", change)

    def _show_chosen_row(self) -> None:
        index, rooms = self.tabs.compartments.currentIndex().row(), self.loads.compartments
        if 0 <= index < len(rooms):
            self._cut_x_m = sum(rooms[index].x_m) / 2
            self.redisplay()

    def _back_to_the_section(self) -> None:
        self._cut_x_m = None
