"""Paints the parts of a side view."""

from __future__ import annotations

from collections.abc import Collection, Iterable

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QPainter, QPainterPath, QPen, QPolygonF

from hullgui.assessment.ship.stretches import Stretch
from hullgui.presentation.ship.side import Range, ShipProfile, SideChart, SideSpace, stretch_label
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.painting import paint_tag
from hullgui.ui.widgets.side_view.frame import Scale, SideFrame

_CENTRED = Qt.AlignmentFlag.AlignCenter
_SECTION_ROLES = ("green", "purple", "orange", "sky", "red")


def pen(role: str, width: float = 1.0, stroke: str = "solid", alpha: int = 255) -> QPen:
    """`stroke` is "solid" or "dashed"."""
    style = Qt.PenStyle.DashLine if stroke == "dashed" else Qt.PenStyle.SolidLine
    return QPen(theme.colour(role, alpha), width * theme.scale, style)


def liquid_role(space: SideSpace) -> str:
    """Water and lighter liquids have a colour each, and neither is the blue of flooding."""
    return "green" if space.is_water else "orange"


def hull_path(frame: SideFrame, profile: ShipProfile) -> QPainterPath:
    """The hull's outline in pixels."""
    path = QPainterPath()
    path.addPolygon(QPolygonF([frame.to_screen(point) for point in profile.outline.tolist()]))
    path.closeSubpath()
    return path


def paint_axes(painter: QPainter, frame: SideFrame) -> None:
    """Frames of x through the whole view, and heights beside the hull."""
    line, foot = frame.line, frame.chart.bottom()
    for x_m in frame.x.ticks(3.5 * line):
        x = frame.x.to_pixel(x_m)
        painter.setPen(pen("grid"))
        painter.drawLine(QLineF(x, frame.hull.top(), x, foot))
        painter.setPen(pen("muted"))
        painter.drawLine(QLineF(x, foot, x, foot + 3))
        painter.drawText(QRectF(x - 2 * line, foot + 2, 4 * line, line), _CENTRED, f"{x_m:g}")
    painter.drawLine(QLineF(frame.hull.left(), foot, frame.hull.right(), foot))
    if frame.chart.height():  # The chart needs the caption's room.
        painter.drawText(QRectF(4, foot + 2, 3 * line, line), Qt.AlignmentFlag.AlignVCenter, "x (m)")
    else:
        caption = QRectF(frame.hull.left(), foot + line + 2, frame.hull.width(), line)
        painter.drawText(caption, _CENTRED, "From the aft perpendicular (m), bow →")
    _paint_levels(painter, frame, frame.z)
    painter.drawText(QPointF(4, frame.z.pixels[1] - 0.6 * line), "z (m)")


def paint_stretches(painter: QPainter, frame: SideFrame, stretches: Iterable[Stretch]) -> None:
    """A band above the hull: a colour for each section, hatched where it is only assumed."""
    roles: dict[str | None, str] = {None: "accent"}
    stretches = list(stretches)
    for number, name in enumerate(dict.fromkeys(each.section for each in stretches if each.section)):
        roles[name] = _SECTION_ROLES[number % len(_SECTION_ROLES)]
    for stretch in stretches:
        box, role = frame.across(stretch.x_m, frame.band).adjusted(1, 0, -1, 0), roles[stretch.section]
        hatch = QBrush(theme.colour(role, 110), Qt.BrushStyle.BDiagPattern)
        painter.setBrush(hatch if stretch.is_assumed else QBrush(theme.colour(role, 60)))
        painter.setPen(pen(role, 1, "dashed" if stretch.is_assumed else "solid"))
        painter.drawRoundedRect(box, 3, 3)
        metrics, text = painter.fontMetrics(), stretch_label(stretch)
        if stretch.is_assumed and metrics.horizontalAdvance(text) > box.width() - 8:
            text = "assumed" if metrics.horizontalAdvance("assumed") < box.width() - 8 else ""
        text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, int(box.width()) - 8)
        if len(text) > 2:
            if stretch.is_assumed:
                backing = painter.boundingRect(box, _CENTRED, text).adjusted(-2, 1, 2, -1)
                painter.fillRect(backing, theme.colour("surface"))
            painter.setPen(pen("muted" if stretch.is_assumed else "text"))
            painter.drawText(box, _CENTRED, text)


def paint_hull(painter: QPainter, frame: SideFrame, profile: ShipProfile) -> None:
    """The hull with her compartments and what they hold."""
    hull = hull_path(frame, profile)
    painter.fillPath(hull, theme.colour("steel", 28))
    painter.save()
    painter.setClipPath(hull)
    for role in ("orange", "green"):
        held = [space for space in profile.spaces if liquid_role(space) == role]
        liquids = [(s.x_m, (s.z_m[0], s.level_m)) for s in held if s.level_m is not None]
        painter.fillPath(_boxes(frame, liquids), theme.colour(role, 95))
    painter.setPen(pen("steel", 1, alpha=130))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for x_m, z_m in {(space.x_m, space.z_m) for space in profile.spaces}:
        painter.drawRect(frame.box(x_m, z_m))
    painter.restore()
    painter.strokePath(hull, pen("steel", 2))


def paint_spaces(
    painter: QPainter, frame: SideFrame, profile: ShipProfile, indices: Collection[int], fill: int, edge: QPen
) -> None:
    """Mark some compartments, with blue of opacity `fill` and an edge."""
    spaces = [space for index, space in enumerate(profile.spaces) if index in indices]
    if spaces:
        path = _boxes(frame, [(space.x_m, space.z_m) for space in spaces])
        painter.save()
        painter.setClipPath(hull_path(frame, profile))
        painter.fillPath(path, theme.colour("blue", fill))
        painter.strokePath(path, edge)
        painter.restore()


def paint_waterline(painter: QPainter, frame: SideFrame, draughts_m: Range, is_earlier: bool) -> None:
    """The sea's surface on the centreline, from its heights at her ends. An earlier one is only dashed."""
    stern, bow = (frame.to_screen(point) for point in zip(frame.x.values, draughts_m, strict=True))
    beyond = (bow - stern) * (0.6 * frame.line / frame.hull.width())
    surface = QLineF(stern - beyond, bow + beyond)
    painter.save()
    painter.setClipRect(frame.hull.adjusted(-frame.line, 0, frame.line, 0))
    if not is_earlier:
        floor = [QPointF(end.x(), frame.hull.bottom()) for end in (surface.p2(), surface.p1())]
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(theme.colour("sky", 24))
        painter.drawPolygon(QPolygonF([surface.p1(), surface.p2(), *floor]))
    painter.setPen(pen("muted", 1, "dashed") if is_earlier else pen("accent", 2))
    painter.drawLine(surface)
    painter.restore()


def chart_scale(frame: SideFrame, chart: SideChart) -> Scale:
    """Maps a chart's values onto the room under its title."""
    room = frame.chart.adjusted(0, 1.3 * frame.line, 0, 0)
    values = np.concatenate(
        [[0.0, chart.floor, chart.limit or 0.0], *(curve.values for curve in chart.curves)]
    )
    low, high = float(values[np.isfinite(values)].min()), float(values[np.isfinite(values)].max())
    high = chart.ceiling or high
    return Scale((low, max(high, low + 1e-9)), (room.bottom(), min(room.top(), room.bottom() - 1)))


def paint_chart(painter: QPainter, frame: SideFrame, chart: SideChart) -> None:
    """Curves under the hull, on her own x axis."""
    room, scale = frame.chart.adjusted(0, 1.3 * frame.line, 0, 0), chart_scale(frame, chart)
    high = scale.values[1]
    if chart.curves:
        _paint_levels(painter, frame, scale)
    left, baseline = room.left(), room.top() - 0.35 * frame.line
    key = [(chart.title, "text"), *((curve.label, curve.role) for curve in chart.curves if curve.label)]
    if chart.limit is not None:
        key.append((f"limit {chart.limit:g}", "bad"))
    for text, role in key:
        painter.setPen(pen(role))
        painter.drawText(QPointF(left, baseline), text)
        left += painter.fontMetrics().horizontalAdvance(text) + frame.line
    if chart.limit is not None:
        painter.setPen(pen("bad", 1, "dashed"))
        level = scale.to_pixel(chart.limit)
        painter.drawLine(QLineF(room.left(), level, room.right(), level))
    painter.save()
    painter.setClipRect(room.adjusted(0, 0, 0, 2))  # A curve runs out of sight, and not along the ceiling.
    for curve in chart.curves:
        path, is_joined = QPainterPath(), False
        for x_m, value in zip(curve.x_m.tolist(), np.minimum(curve.values, 3 * high).tolist(), strict=True):
            if np.isfinite(value):
                point = QPointF(frame.x.to_pixel(x_m), scale.to_pixel(value))
                (path.lineTo if is_joined else path.moveTo)(point)
            is_joined = bool(np.isfinite(value))
        painter.strokePath(path, pen(curve.role, 2 if curve.stroke == "solid" else 1.3, curve.stroke))
    painter.restore()
    if chart.governing:
        x_m, value = chart.governing
        point = QPointF(frame.x.to_pixel(x_m), scale.to_pixel(min(value, high)))
        painter.setPen(pen(chart.governing_role, 1, "dashed"))
        for top, bottom in ((frame.z.pixels[1], frame.z.pixels[0]), (room.top(), point.y())):
            painter.drawLine(QLineF(point.x(), top, point.x(), bottom))
        painter.setPen(pen("surface", 1.5))
        painter.setBrush(theme.colour(chart.governing_role))
        painter.drawEllipse(point, 5 * theme.scale, 5 * theme.scale)
        if chart.governing_text:
            width = painter.fontMetrics().horizontalAdvance(chart.governing_text) + 8
            place = QPointF(max(point.x() - width / 2, left), room.top())
            paint_tag(painter, place, chart.governing_text, chart.governing_role)


def _paint_levels(painter: QPainter, frame: SideFrame, scale: Scale) -> None:
    painter.setPen(pen("muted"))
    for value in scale.ticks(1.2 * frame.line):
        if frame.chart.height() and scale.to_pixel(value) > frame.chart.bottom() - 0.3 * frame.line:
            continue  # It would run into the caption of x.
        box = QRectF(
            0, scale.to_pixel(value) - frame.line, frame.hull.left() - 0.8 * frame.line, 2 * frame.line
        )
        painter.drawText(box, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, f"{value:g}")


def _boxes(frame: SideFrame, boxes: Iterable[tuple[Range, Range]]) -> QPainterPath:
    """One path, so that tanks behind one another are no darker than one."""
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    for x_m, z_m in set(boxes):
        path.addRect(frame.box(x_m, z_m))
    return path
