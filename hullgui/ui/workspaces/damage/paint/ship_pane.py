"""What the whole ship adds to the live view of her section."""

from __future__ import annotations

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QBoxLayout

from hullgui.assessment.ship.stretches import section_name_at
from hullgui.editing.damages import ends_about
from hullgui.presentation.ship.side import Range
from hullgui.runtime.quantities import NO_NUMBER
from hullgui.ui.app.workbench import voyage_points
from hullgui.ui.widgets.headline import HeadlineReading
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.side_view.judged import JudgedSideView
from hullgui.ui.widgets.strength.view import StrengthView
from hullgui.ui.workspaces.damage.editing import Editing
from hullgui.ui.workspaces.damage.paint.live_ship import NEEDS_PARTICULARS, LiveShip
from hullgui.ui.workspaces.damage.paint.moving import move_damage
from hullgui.ui.workspaces.damage.paint.water_layer import WaterLayer

_DRAG = (
    "Drag the hole along her, or pull its ends. A click moves it there, as do the arrow keys. "
    "With no damage shown, a click shows the section there."
)
_VERDICT = "The lowest safety factor along the ship, with its place, and the stability screen."
_HEEL = "Her angle of rest, and her metacentric height upright, with free surfaces."
_MOVE = "Move the damage"


class ShipPane(QObject):
    """Puts the side view, the sea, the heel, the verdict and the righting levers into a strength view."""

    def __init__(self, view: StrengthView, editing: Editing) -> None:
        super().__init__(view)
        self._view, self._editing, self._bench = view, editing, view.bench
        self.live = LiveShip(view.bench, self)
        self.side_view = JudgedSideView(_DRAG)
        self.heel, self.verdict = HeadlineReading(), HeadlineReading()
        self.lever_plot, self.water = Plot(), WaterLayer()

        view.drawings.addWidget(self.side_view)
        view.drawings.setSizes([5750, 4250])
        view.details.insertTab(1, self.lever_plot, "Righting lever")
        view.canvas.layers.insert(0, self.water)
        strip, whole = view.strip.layout(), view.layout()
        assert isinstance(strip, QBoxLayout) and isinstance(whole, QBoxLayout)
        strip.setSpacing(10)
        strip.addWidget(self.heel, 3)
        strip.addWidget(self.verdict, 6)
        for reading in view.strip.findChildren(HeadlineReading):
            reading.detail.keep_second_line()  # Six abreast leave no room for a reservation in one.
        whole.addWidget(view.warnings)  # The full width takes the fewest lines.

        self.live.changed.connect(self._display)
        view.details.currentChanged.connect(self._display_levers)
        self.side_view.span_previewed.connect(self._preview)
        self.side_view.span_committed.connect(self._move)
        self.side_view.span_cancelled.connect(self._bench.document.cancel)
        self.side_view.clicked.connect(self._go_to)
        self._bench.document.replaced.connect(self._forget_ship)
        self._bench.section_changed.connect(self._forget_water)
        self._display()

    def refresh(self) -> None:
        """The hole moves at once, and the verdict follows."""
        self.side_view.show_damage(self._bench.damage, self._editing.ends_m, is_movable=True)
        self.live.request()

    def _display(self) -> None:
        live = self.live
        self._view.include(live.warnings)
        self._display_levers()
        if (scene := live.scene) is None:
            self._withdraw(live.message)
            return
        self.side_view.show_verdict(scene.ship, is_current=live.is_current)
        self.heel.say("Heel", *scene.heel, _HEEL, is_current=live.is_current)
        self.verdict.say("Verdict", scene.figure, scene.detail, scene.explanation, is_current=live.is_current)
        if scene.section == self._bench.section_name:
            if scene.water != self.water.water:
                self.water.water = scene.water
                self._view.canvas.update()
            if self._view.isVisible():
                self._bench.set_load_points(voyage_points(scene.moments_MNm))

    def _withdraw(self, message: str) -> None:
        if self.live.obstacle:
            self.side_view.say(message)
        elif self._view.isVisible():
            self._bench.set_load_points(())
        self.side_view.withdraw_verdict(message)
        self._forget_water()
        self.heel.say("Heel", NO_NUMBER, "", _HEEL)
        brief = "needs the ship's particulars" if message == NEEDS_PARTICULARS else message
        self.verdict.say("Verdict", NO_NUMBER, brief, f"{_VERDICT}\n{message}")

    def _display_levers(self) -> None:
        if self._view.details.currentWidget() is not self.lever_plot:
            return
        if (scene := self.live.scene) is None:
            self.lever_plot.say("Her righting levers appear with the verdict.")
        else:
            self.lever_plot.draw(scene.ship.levers._replace(title=""))

    def _forget_ship(self) -> None:
        self.side_view.say(self.live.message)

    def _forget_water(self) -> None:
        self.water.water = None
        self._view.canvas.update()

    def _move(self, x_m: Range) -> None:
        if shown := self._bench.damage:
            self._bench.edit(_MOVE, lambda project: move_damage(project, shown.name, x_m))

    def _preview(self, x_m: Range) -> None:
        """Each step starts from the damage as it was, so that a drag there and back changes nothing."""
        if shown := self._bench.damage:
            document = self._bench.document
            document.preview(move_damage(document.committed, shown.name, x_m))

    def _go_to(self, x_m: float) -> None:
        ends, ship = self._editing.ends_m, self._bench.project.ends_m
        if ends is None or ship is None:
            self._bench.show_section(section_name_at(self._bench.project, x_m))
        elif not ends[0] <= x_m <= ends[1]:
            half = min(ends[1] - ends[0], ship[1] - ship[0]) / 2
            self._move(ends_about(min(max(round(x_m, 1), ship[0] + half), ship[1] - half), 2 * half, ship))
