"""The flooded ship in still water: how she floats, her stability and her loads."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QTabWidget

from hullgui.editing.compartments import with_flooding
from hullgui.editing.listings.listing import Changes, Column
from hullgui.model.geometry import Vector
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENT_LABELS, COMPONENT_UNITS, COMPONENTS
from hullgui.presentation.loads.labels import AFLOAT_LABELS, SOURCE_LABELS
from hullgui.presentation.loads.tables import afloat_text
from hullgui.presentation.warnings.loads import FLOOD, PUMP_OUT
from hullgui.presentation.warnings.message import Remedy
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import NO_NUMBER, quantity
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.fields import ChoiceField, NumberField, button
from hullgui.ui.widgets.layouts import STRETCH, column, form, holder, row, split
from hullgui.ui.widgets.loads.curve_plot import CurvePlot
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.side_view.span import SideSpan
from hullgui.ui.widgets.side_view.view import SideView
from hullgui.ui.widgets.strength.results_strip import Reading
from hullgui.ui.widgets.table.list_table import refusal_text
from hullgui.ui.widgets.table.view import EditableTable
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.loads.still_water.flood_section import FloodSection
from hullgui.ui.workspaces.loads.still_water.inputs import TypedLoads, limits_form

if TYPE_CHECKING:
    from hullgui.presentation.loads.flood_scene import FloodScene
    from hullgui.presentation.ship.flooded import FloodedShip

_ATTITUDE = ("draught_m", "trim_m", "heel_deg")
_REACHES = (("right across", 0), ("port side", 1), ("starboard side", -1))
_CLICK = "Click a compartment to flood it or to drain it: for the shown damage, or else for every damage."
_FLOODING = (
    Column("wet", "Wet", "Open to the sea.", "check"),
    Column("name", "Compartment", "They are made on Ship > Compartments.", "derived"),
    Column("cause", "Why", "What floods it, or keeps it dry.", "derived"),
)


class StillWaterPage(LoadsPage["FloodedShip"]):
    """The page on which she is flooded."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Floating the ship")
        self._cut_x_m: float | None = None
        self.attitude = {key: Reading(AFLOAT_LABELS[key][0], "Where she comes to rest.") for key in _ATTITUDE}
        self.at_section = [
            Reading(COMPONENT_LABELS[name], "At the main section, in its own axes.") for name in COMPONENTS
        ]
        self.side_view, self.section_view = SideView(_CLICK), FloodSection()
        self.reach = ChoiceField("What a click in the side view floods.", _REACHES)
        self.flood_holed = button(FLOOD.label, FLOOD.tip, partial(self._apply, FLOOD), primary=True)
        self.pump_out = button(PUMP_OUT.label, PUMP_OUT.tip, partial(self._apply, PUMP_OUT))

    def assemble(self) -> Iterator[None]:
        self.load_plot, self.shear_plot, self.moment_plot = (
            CurvePlot(),
            CurvePlot(),
            CurvePlot(is_lowest=True),
        )
        self.plots = (self.load_plot, self.shear_plot, self.moment_plot)
        yield
        tabs = self._tabs()
        yield
        actions = row(self.flood_holed, self.pump_out, STRETCH, Label("A click floods", "muted"), self.reach)
        views = column(actions, (split((self.side_view, 4), (self.section_view, 5), vertical=True), 1))
        plots = holder(column((self.load_plot, 10), (self.shear_plot, 9), (self.moment_plot, 11), spacing=2))
        readings = row(*((each, 4) for each in self.attitude.values()), *((r, 5) for r in self.at_section))
        self.arrange(readings, (split((tabs, 11), (holder(views), 10), (plots, 9)), 1))

        self.side_view.clicked.connect(self._click_side)
        self.section_view.clicked.connect(self._click_section)
        self.flooding.selectionModel().currentRowChanged.connect(self._show_chosen_row)
        self.bench.document.replaced.connect(self._back_to_the_hole)

    def refresh(self) -> None:
        self.typed.display(self.loads)
        self.pump_out.setEnabled(bool(self.loads.flooded))
        super().refresh()

    def calculation(self) -> Work:
        project, damage = self.bench.project, self.bench.damage

        def work(_: Progress) -> FloodedShip:
            from hullgui.presentation.ship.flooded import flooded_ship

            return flooded_ship(project, damage)

        return work

    def display(self, shown: FloodedShip) -> None:
        scene = shown.scene
        self._display_views(shown)
        self.flood_holed.setEnabled(bool(scene.reached - scene.wet))
        self.flooding.show_records(
            [
                {"wet": index in scene.wet, "name": room.name, "cause": shown.cause_of(index)}
                for index, room in enumerate(scene.compartments)
            ]
        )
        self.lever_plot.draw(shown.levers)
        self.screen_table.set_table(shown.screen)
        self.figures.set_table(scene.figures)
        for plot, chart in zip(self.plots, shown.curves, strict=True):
            plot.draw(chart)
        intact, now = scene.intact.afloat, scene.flooded.afloat
        for key, reading in self.attitude.items():
            reading.set(afloat_text(now, key), f"intact {afloat_text(intact, key)}" if scene.wet else "")
        self._display_section_loads(scene)
        self.warnings.display(scene.warnings)

    def withdraw(self, message: str) -> None:
        for reading in (*self.attitude.values(), *self.at_section):
            reading.set(NO_NUMBER)
        self.side_view.say(message)
        self.lever_plot.say("Her righting levers appear with the results.")
        for plot in self.plots:
            plot.say("The curves along the ship appear with the results.")
        self.section_view.clear()
        self.flooding.show_records([])
        for table in (self.figures, self.screen_table):
            table.set_rows([])
        self.flood_holed.setEnabled(False)

    def _tabs(self) -> QTabWidget:
        self.lever_plot, self.figures = Plot(), ResultTable()
        self.screen_table = ResultTable(snug=True, wraps=True)
        self.flooding = EditableTable(
            "Flooding", _FLOODING, change=self._tick, refuse=lambda e: self.editor.refuse(refusal_text(e))
        )
        self.flooding.when_empty = "Her compartments appear with the results."
        tip = "Of a damage that has no place of its own. Empty takes L^(2/3)/3, up to 14.5 m."
        length = self.bind("damage_length_m", NumberField("m", tip, optional=True))
        length.setPlaceholderText("automatic")
        edit = partial(self.bench.go_to, "Ship", "Compartments")
        more = row(
            (form(("Default damage length", length)), 1),
            button("Compartments", "Open her compartments.", edit),
        )
        self.typed, self.tabs = TypedLoads(self), QTabWidget()
        self.tabs.addTab(split((self.lever_plot, 1), (self.screen_table, 1), vertical=True), "Stability")
        self.tabs.addTab(holder(column((self.flooding, 1), more, margin=4)), "Flooding")
        self.tabs.addTab(self.figures, "Figures")
        self.tabs.addTab(limits_form(self), "Limits")
        self.tabs.addTab(self.typed, "Typed in")
        return self.tabs

    def _display_views(self, shown: FloodedShip) -> None:
        """The section is cut at the hole, unless a click asked for other compartments."""
        scene, side, cut = shown.scene, self.side_view, self._cut_x_m
        at_hole = sum(shown.hole_m[0]) / 2 if shown.hole_m else scene.section_x_m
        if cut is None or shown.profile.crossing(cut) in ([], shown.profile.crossing(at_hole)):
            cut = at_hole
        side.show_profile(shown.profile)
        side.show_flooding(scene.wet, scene.reached)
        side.show_waterline(shown.waterline_m, shown.intact_waterline_m)
        side.show_span(SideSpan(*shown.hole_m, is_movable=False) if shown.hole_m else None)
        side.show_cut(cut)
        self.section_view.show_scene(scene, cut, shown.damage if cut == at_hole else None)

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
        if (shown := self.result) is None:
            return
        hit = shown.profile.spaces_at(x_m, z_m)
        if hit and (side := self.reach.value()):
            hit = [max(hit, key=lambda index: side * shown.profile.spaces[index].y_m)]
        self._cut_x_m = x_m
        self.redisplay()
        self._toggle(set(hit))

    def _click_section(self, point: Vector) -> None:
        if (index := self.section_view.compartment_at(point)) is not None:
            self._toggle({index})

    def _toggle(self, chosen: set[int]) -> None:
        if chosen and self.result:
            self._flood(dict.fromkeys(chosen, not chosen <= self.result.scene.wet))

    def _tick(self, text: str, changes: Changes) -> None:
        self._flood({index: values["wet"] for index, values in changes.items()})

    def _flood(self, wet: Mapping[int, bool]) -> None:
        name = self.bench.damage.name if self.bench.damage else None

        def change(project: Project) -> Project:
            from hullgui.assessment.ship.analysis import analyse_ship
            from hullgui.assessment.ship.breach import assumed_by
            from hullgui.assessment.ship.suggestions import with_compartments

            project = with_compartments(project)
            bare = None if name is None else project.damage(name).replace(also_floods=(), spares=())
            ship = analyse_ship(project)
            return with_flooding(project, name, wet, ship.flooded_by(bare), assumed_by(ship, bare))

        self.editor.change_project("Change the flooding", change)

    def _apply(self, remedy: Remedy) -> None:
        damage = self.bench.damage
        self._back_to_the_hole()
        if edit := remedy.edit:
            self.editor.change_project(remedy.label, lambda project: edit(project, damage))

    def _show_chosen_row(self) -> None:
        index = self.flooding.currentIndex().row()
        if self.result and 0 <= index < len(spaces := self.result.profile.spaces):
            self._cut_x_m = sum(spaces[index].x_m) / 2
            self.redisplay()

    def _back_to_the_hole(self) -> None:
        self._cut_x_m = None
