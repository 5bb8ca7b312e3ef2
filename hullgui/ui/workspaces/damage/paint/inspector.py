"""The numbers of the selected shape, to read and to type."""

from __future__ import annotations

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from hullgui.model.damage import Brush, Eraser, Polygon
from hullgui.model.geometry import Vector
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.runtime.typed_numbers import parse_number
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import column, holder, row
from hullgui.ui.widgets.text import Label, tooltip
from hullgui.ui.workspaces.damage.editing import Editing
from hullgui.ui.workspaces.damage.number_form import NumberEntry, NumberForm

Index = QModelIndex | QPersistentModelIndex

_ACROSS, _UP = "From the centreline, positive to port.", "Above the baseline."
_HARM = (
    NumberEntry(
        "Thinning",
        "thinning_percent",
        "%",
        "The thickness lost. Thinner steel also buckles sooner. Empty removes the steel.",
        blank="removed",
    ),
    NumberEntry(
        "Margin", "margin_m", "m", "Steel this near to the shape is bent, and as ineffective as that inside."
    ),
)
_RADIUS = NumberEntry("Radius", "radius_m", "m", "Half the width of the stroke.")
_ENTRIES = {
    "box": (
        NumberEntry("From y", "y_m.0", "m", _ACROSS),
        NumberEntry("To y", "y_m.1", "m", _ACROSS),
        NumberEntry("From z", "z_m.0", "m", _UP),
        NumberEntry("To z", "z_m.1", "m", _UP),
        *_HARM,
    ),
    "polygon": _HARM,
    "ellipse": (
        NumberEntry("Centre y", "centre_m.0", "m", _ACROSS),
        NumberEntry("Centre z", "centre_m.1", "m", _UP),
        NumberEntry("Breadth", "breadth_m", "m", "The whole axis across, before the ellipse is turned."),
        NumberEntry("Height", "height_m", "m", "The whole axis upward, before the ellipse is turned."),
        NumberEntry("Rotation", "rotation_deg", "°", "Anticlockwise, as drawn."),
        *_HARM,
    ),
    "rock": (
        NumberEntry("Centre y", "y_m", "m", _ACROSS),
        NumberEntry("Base z", "base_z_m", "m", _UP),
        NumberEntry("Breadth", "breadth_m", "m", "At the base."),
        NumberEntry(
            "Height", "height_m", "m", "Above the base. The cone is cut off here, unless its apex is lower."
        ),
        NumberEntry("Apex angle", "apex_angle_deg", "°", "Between the two flanks. 0 gives upright sides."),
        *_HARM,
    ),
    "brush": (_RADIUS, *_HARM),
    "eraser": (_RADIUS,),
}


class ShapePoints(QAbstractTableModel):
    """The corners of the selected polygon, or the points of the selected stroke."""

    def __init__(self, editing: Editing, parent: QWidget) -> None:
        super().__init__(parent)
        self._editing = editing
        self.points: tuple[Vector, ...] = ()

    def display(self, points: tuple[Vector, ...]) -> None:
        if len(points) != len(self.points):
            self.beginResetModel()
            self.points = points
            self.endResetModel()
        elif points != self.points:
            self.points = points
            self.dataChanged.emit(self.index(0, 0), self.index(len(points) - 1, 1))

    def splice(self, start: int, stop: int, *points: Vector) -> None:
        """Put `points` in the place of some rows."""
        try:
            if shape := self._editing.shape:
                changed = (*self.points[:start], *points, *self.points[stop:])
                self._editing.replace_shape(shape.replace(points_m=changed))
        except InputError as error:
            self._refuse(error)

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.points)

    def columnCount(self, parent: Index | None = None) -> int:
        return 2

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return ("y (m)", "z (m)")[section]
        return super().headerData(section, orientation, role)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def data(self, index: Index, role: int = 0) -> Any:
        is_text = role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole)
        return f"{self.points[index.row()][index.column()]:.7g}" if is_text else None

    def setData(self, index: Index, value: Any, role: int = 0) -> bool:
        point = list(self.points[index.row()])
        try:
            point[index.column()] = parse_number(value)
        except InputError as error:
            self._refuse(error)
            return False
        self.splice(index.row(), index.row() + 1, (point[0], point[1]))
        return True

    def _refuse(self, error: InputError) -> None:
        self._editing.bench.told.emit(f"Not changed: {plainly(error)}", True)


class ShapeInspector(QWidget):
    def __init__(self, editing: Editing) -> None:
        super().__init__()
        self._editing = editing
        self.forms = {kind: NumberForm(entries) for kind, entries in _ENTRIES.items()}
        for each in self.forms.values():
            each.edited.connect(editing.replace_shape)
        self.points = ShapePoints(editing, self)
        self.table = QTableView()
        self.table.setModel(self.points)
        self.table.setToolTip(tooltip("Select a number and type over it."))
        self.table.setTabKeyNavigation(False)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.table.setMaximumHeight(8 * self.fontMetrics().height())
        buttons = row(
            button("Add point", "Halfway from the current point to the next.", self.add_point),
            button("Remove point", "The current point.", self.remove_point),
        )
        self._point_editor = holder(column(self.table, buttons))
        self._hint = Label("Paint on the section, or select a shape to type its numbers.", "muted", wrap=True)
        self.setLayout(column(*self.forms.values(), self._point_editor, self._hint))

    def refresh(self) -> None:
        shape = self._editing.shape
        for kind, each in self.forms.items():
            each.setVisible(shape is not None and shape.kind == kind)
        self._hint.setVisible(shape is None)
        if shape:
            self.forms[shape.kind].display(shape)
        self.points.display(shape.points_m if isinstance(shape, Polygon | Brush | Eraser) else ())
        self._point_editor.setVisible(bool(self.points.points))

    def add_point(self) -> None:
        points, at = self.points.points, self._current_row()
        (y0, z0), (y1, z1) = points[at], points[(at + 1) % len(points)]
        self.points.splice(at + 1, at + 1, ((y0 + y1) / 2, (z0 + z1) / 2))

    def remove_point(self) -> None:
        self.points.splice(self._current_row(), self._current_row() + 1)

    def _current_row(self) -> int:
        return self.table.currentIndex().row() % len(self.points.points)
