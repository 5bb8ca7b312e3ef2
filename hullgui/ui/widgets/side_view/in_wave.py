"""The side view of a ship that moves in a regular wave."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPolygonF, QTransform

from hullgui.presentation.loads.wave_scene import WaveFrame, sea_surface, wave_frame
from hullgui.presentation.ship.side import ShipProfile, SideChart
from hullgui.runtime.arrays import Floats
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.side_view import painting
from hullgui.ui.widgets.side_view.frame import SideFrame, lay_out
from hullgui.ui.widgets.side_view.painting import pen
from hullgui.ui.widgets.side_view.view import SideView

if TYPE_CHECKING:
    from hullgui.presentation.loads.motion_scene import MotionScene

_ARROWS = 25
_HEADROOM = 1.3
"""In wave amplitudes above her deck and under her keel."""


class WaveSideView(SideView):
    """Shows one instant: the sea, her heave and pitch, where she gains and loses buoyancy, and her moment."""

    def __init__(self, tip: str) -> None:
        super().__init__(tip)
        self.scene: MotionScene | None = None
        self.phase_deg = 0.0

    @property
    def view(self) -> SideFrame:
        assert self.scene is not None
        (stern, bow), (keel, deck) = self.scene.profile.ends_m, self.scene.profile.heights_m
        room = _HEADROOM * self.scene.ship.amplitude_m
        swept = ShipProfile(np.array([[stern, keel - room], [bow, deck + room]]))
        return lay_out(swept, QRectF(self.rect()), self.fontMetrics().height(), has_chart=True)

    def show_scene(self, scene: MotionScene) -> None:
        self.scene = scene
        self.show_profile(scene.profile)

    def show_phase(self, phase_deg: float) -> None:
        self.phase_deg = phase_deg
        self.update()

    def say(self, message: str) -> None:
        self.scene = None
        super().say(message)

    def draw(self, painter: QPainter) -> None:
        if (scene := self.scene) is None:
            super().draw(painter)
            return
        frame, now = self.view, wave_frame(scene.ship, self.phase_deg)
        painter.fillRect(self.rect(), theme.colour("surface"))
        painter.setFont(self.font())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painting.paint_axes(painter, frame)
        painter.save()
        painter.setClipRect(frame.hull.adjusted(-0.6 * frame.line, -frame.line, frame.line, 0))
        _paint_ship(painter, frame, scene, now)
        _paint_sea(painter, frame, scene, self.phase_deg)
        _paint_buoyancy(painter, frame, scene, now)
        painter.restore()
        chart = scene.moment_chart(self.phase_deg)
        _shade_moment(painter, frame, chart, now)
        painting.paint_chart(painter, frame, chart)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:  # Everything moves, so no picture is kept.
            self.draw(painter)


def _still_level(scene: MotionScene, x_m: Floats) -> Floats:
    (stern, bow), (aft, fore) = scene.profile.ends_m, scene.waterline_m
    return aft + (fore - aft) * (x_m - stern) / (bow - stern)


def _paint_ship(painter: QPainter, frame: SideFrame, scene: MotionScene, now: WaveFrame) -> None:
    """Heights are stretched, so her pitch is drawn as a shear."""
    stern, bow = (frame.x.to_pixel(float(x)) for x in now.x_m[[0, -1]])
    aft, fore = (now.rise_m[[0, -1]] * frame.z.pixels_per_unit).tolist()
    slope = (fore - aft) / (bow - stern)
    painter.save()
    painter.setTransform(QTransform(1, slope, 0, 1, 0, aft - slope * stern), combine=True)
    painter.fillPath(painting.hull_path(frame, scene.profile), theme.colour("surface"))
    painting.paint_hull(painter, frame, scene.profile)
    painting.paint_spaces(painter, frame, scene.profile, scene.flooded, 150, pen("blue"))
    painter.setPen(pen("steel", 1, "dashed"))
    painter.drawLine(QLineF(*map(frame.to_screen, zip(scene.profile.ends_m, scene.waterline_m, strict=True))))
    painter.restore()


def _paint_sea(painter: QPainter, frame: SideFrame, scene: MotionScene, phase_deg: float) -> None:
    aft, fore = (
        frame.x.to_value(x) for x in (frame.hull.left() - frame.line, frame.hull.right() + frame.line)
    )
    x_m = np.linspace(aft, fore, 161)
    z_m = _still_level(scene, x_m) + sea_surface(scene.ship, x_m, phase_deg)
    surface = [frame.to_screen(point) for point in zip(x_m.tolist(), z_m.tolist(), strict=True)]
    floor = [QPointF(end.x(), frame.hull.bottom()) for end in (surface[-1], surface[0])]
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(theme.colour("sky", 60))
    painter.drawPolygon(QPolygonF(surface + floor))
    painter.setPen(pen("accent", 2))
    painter.drawPolyline(surface)


def _paint_buoyancy(painter: QPainter, frame: SideFrame, scene: MotionScene, now: WaveFrame) -> None:
    """Arrows from her own waterline to the sea: up where she gains buoyancy, down where she loses it."""
    x_m = np.linspace(*scene.profile.ends_m, _ARROWS + 2)[1:-1]
    still, head = _still_level(scene, x_m), 4 * theme.scale
    own = still + np.interp(x_m, now.x_m, now.rise_m)
    sea = still + sea_surface(scene.ship, x_m, now.phase_deg)
    painter.setPen(pen("text", 1.3))
    for x, start, end in zip(x_m.tolist(), own.tolist(), sea.tolist(), strict=True):
        tail, tip = frame.to_screen((x, start)), frame.to_screen((x, end))
        if abs(length := tip.y() - tail.y()) > 1.5 * head:
            back = -math.copysign(head, length)
            painter.drawLine(QLineF(tail, tip))
            painter.drawPolyline([tip + QPointF(-0.7 * head, back), tip, tip + QPointF(0.7 * head, back)])


def _shade_moment(painter: QPainter, frame: SideFrame, chart: SideChart, now: WaveFrame) -> None:
    """The area under the moment, in the colours of hogging and sagging."""
    scale, x_m = painting.chart_scale(frame, chart), [now.x_m[0], *now.x_m, now.x_m[-1]]
    painter.setPen(Qt.PenStyle.NoPen)
    for role, values in (("hogging", now.moment_MNm.clip(min=0)), ("sagging", now.moment_MNm.clip(max=0))):
        pairs = zip(x_m, [0.0, *values, 0.0], strict=True)
        painter.setBrush(theme.colour(role, 90))
        painter.drawPolygon(QPolygonF([QPointF(frame.x.to_pixel(x), scale.to_pixel(m)) for x, m in pairs]))
    painter.setPen(pen("border"))
    painter.drawLine(QLineF(frame.chart.left(), scale.to_pixel(0), frame.chart.right(), scale.to_pixel(0)))
