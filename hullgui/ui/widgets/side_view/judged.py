"""The side view of a ship that is being judged."""

from __future__ import annotations

from typing import TYPE_CHECKING

import shapely

from hullgui.damage.outlines import cutters
from hullgui.model.damage import Damage
from hullgui.presentation.ship.side import Range, SideChart
from hullgui.ui.widgets.side_view.span import SideSpan
from hullgui.ui.widgets.side_view.view import SideView

if TYPE_CHECKING:
    from hullgui.presentation.loads.verdict_scene import VerdictScene


class JudgedSideView(SideView):
    """Shows her flooding, her waterline, the damage, and the safety factor along her length."""

    def show_verdict(self, scene: VerdictScene, *, is_current: bool = True) -> None:
        """A verdict that is not current is drawn in grey, and without its figure."""
        self.show_profile(scene.profile)
        self.show_flooding(scene.verdict.casualty.flooded, scene.opened)
        self.show_waterline(scene.waterline_m, scene.intact_waterline_m)
        chart = scene.factors
        if not is_current:
            curves = tuple(curve._replace(role="muted") for curve in chart.curves)
            chart = chart._replace(curves=curves, governing_text="updating…", governing_role="muted")
        self.show_chart(chart)

    def withdraw_verdict(self, message: str) -> None:
        """Leave the bare ship, so that a drag goes on, and put the message in the chart's place."""
        if self.profile is None:
            self.say(message)
        else:
            self.show_profile(self.profile.emptied())  # Her tanks were those of the condition last judged.
        self.show_flooding(())
        self.show_waterline(None)
        self.show_chart(SideChart(message, ()))

    def show_damage(self, damage: Damage | None, x_m: Range | None, *, is_movable: bool) -> None:
        """Mark a damage between these ends. One without a shape takes her whole depth."""
        if damage is None or x_m is None:
            self.show_span(None)
            return
        areas = [cutter.area for cutter in cutters(damage) if not cutter.area.is_empty]
        low, high = shapely.total_bounds(areas)[1::2].tolist() if areas else (0.0, 0.0)
        self.show_span(SideSpan(x_m, (low, high) if areas else None, is_movable=is_movable))
