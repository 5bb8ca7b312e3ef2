"""The verdict along the ship, and one station of it in full."""

from __future__ import annotations

from PySide6.QtWidgets import QTabWidget, QWidget

from hullgui.editing.section_views import view_of
from hullgui.presentation.loads.along import station_title, stations_table
from hullgui.presentation.loads.tables import combinations_table
from hullgui.presentation.loads.verdict import verdict_chart, verdict_reason
from hullgui.presentation.loads.verdict_scene import VerdictScene
from hullgui.presentation.tables import Table
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.canvas.section import SectionCanvas
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import column, holder, row, split
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.side_view.judged import JudgedSideView
from hullgui.ui.widgets.text import FittedLabel
from hullgui.ui.workspaces.loads.verdict.along_plots import AlongPlots

_SNAP = 0.01
"""Of her length. A click this near to the governing place means that place, among the stations around it."""


class StationsView(QWidget):
    """A click along the ship shows the section there, its interaction curve and its load cases."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self._scene: VerdictScene | None = None
        self._picked: tuple[float, str | None] | None = None
        """The place and the section of the station that the user chose, if not the governing one."""
        self.station: int | None = None
        self.plots = AlongPlots()
        self.side_view = JudgedSideView("Click to see the section there, with its loads.")
        self.title = FittedLabel()
        self.edit = button("Edit the section", "Open this section in the editor.", self._edit)
        self.canvas, self.plot = SectionCanvas(), Plot(equal_axes=True)
        self.canvas.setMinimumSize(160, 120)
        self.cases, self.stations = ResultTable(), ResultTable()
        self.tabs = QTabWidget()
        self.tabs.addTab(split((self.canvas, 4), (self.plot, 5)), "Section and curve")
        self.tabs.addTab(self.cases, "Load cases")
        self.tabs.addTab(self.stations, "All stations")
        station = holder(column(row((self.title, 1), self.edit), (self.tabs, 1), spacing=2))
        beside = split((self.side_view, 7), (station, 11), vertical=True)
        self.setLayout(column(split((self.plots, 10), (beside, 11))))

        self.plots.picked.connect(self.pick_at)
        self.side_view.clicked.connect(self.pick_at)
        self.stations.cellClicked.connect(self.pick)
        self.stations.cellActivated.connect(self.pick)
        self.tabs.currentChanged.connect(self._display_stations)
        bench.document.replaced.connect(self._forget_pick)

    def display(self, scene: VerdictScene) -> None:
        before, self._scene, verdict = self._scene, scene, scene.verdict
        if before and before.verdict.casualty != verdict.casualty:
            self._forget_pick()
        self.side_view.show_verdict(scene)
        self.side_view.show_damage(verdict.casualty.damage, verdict.casualty.x_m, is_movable=False)
        self._display_stations()
        if verdict.along is None:
            self._clear(verdict_reason(verdict))
            return
        self.plots.display(scene)
        self._display_station()

    def withdraw(self, message: str) -> None:
        self._scene = None
        self.side_view.say("She appears here with the verdict.")
        self.stations.set_rows([])
        self._clear(message)

    def pick_at(self, x_m: float) -> None:
        """Show the station that is nearest to a place."""
        if self._scene and (along := self._scene.verdict.along):
            places = along.stations.x_m
            is_near = abs(places[along.governing] - x_m) < _SNAP * (places[-1] - places[0])
            self.pick(along.governing if is_near else along.stations.nearest(x_m))

    def pick(self, station: int) -> None:
        """Show a station. The other pages turn to its section too, unless that would drop the damage."""
        if self._scene is None or (along := self._scene.verdict.along) is None:
            return
        bench, section = self._bench, along.stations.stretch_of(station).section
        self._picked = None if station == along.governing else (float(along.stations.x_m[station]), section)
        self._display_station()
        if bench.damage is None and section != bench.section_name:
            bench.show_section(section)

    def _forget_pick(self) -> None:
        self._picked = None

    def _clear(self, message: str) -> None:
        self.station = None
        self.plots.say(message)
        self.plot.say(message)
        self.title.setText("")
        self.edit.setEnabled(False)
        self.canvas.steel.figure = self.canvas.damage_layer.damage = None
        self.canvas.update()
        self.side_view.show_cut(None)
        self.cases.set_rows([])

    def _display_station(self) -> None:
        if (scene := self._scene) is None or (along := scene.verdict.along) is None:
            return
        verdict, stations, station = scene.verdict, along.stations, along.governing
        if picked := self._picked:
            # Where two sections meet, each has a station at the same place.
            station = min(
                range(len(stations)),
                key=lambda i: (abs(stations.x_m[i] - picked[0]), stations.stretch_of(i).section != picked[1]),
            )
        self.station, x_m = station, float(stations.x_m[station])
        self.plots.mark(x_m)
        self.side_view.show_cut(x_m)
        self.title.setText(station_title(verdict, station))
        self.edit.setEnabled(True)
        section = next(each for each in along.strength.sections if station in each.stations)
        beam = section.damaged_girder if stations.weakening[station] == 1 else None
        damage = verdict.casualty.damage if beam else None
        if damage and beam and beam.damage and beam.damage.shapes != damage.shapes:
            damage = beam.damage  # As it is carried to a section of another breadth.
        self.canvas.display(view_of(scene.project, section.name), damage)
        self.canvas.fit()
        self.plot.draw(verdict_chart(verdict, ("MN·m", 1.0), station)._replace(title=""))
        self.cases.set_table(_narrowed(combinations_table(verdict, station)))

    def _display_stations(self) -> None:
        if self._scene and self.tabs.currentWidget() is self.stations:
            self.stations.set_table(_narrowed(stations_table(self._scene.verdict)))

    def _edit(self) -> None:
        if self._scene and (along := self._scene.verdict.along) and self.station is not None:
            self._bench.show_section(along.stations.stretch_of(self.station).section)
            self._bench.go_to("Section", "Draw")


def _narrowed(table: Table) -> Table:
    """With its headings on two lines, to fit beside the plots."""
    return table._replace(header=["\n".join(heading.rsplit(" ", 1)) for heading in table.header])
