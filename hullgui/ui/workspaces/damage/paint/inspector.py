"""The numbers of the selected shape, to read and to type."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from hullgui.editing.listings.listing import Column
from hullgui.model.damage import Brush, Eraser, Polygon
from hullgui.model.geometry import Vector
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import column, holder, row
from hullgui.ui.widgets.table.list_table import ListChange, ListTable
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.damage.editing import Editing
from hullgui.ui.workspaces.damage.number_form import NumberEntry, NumberForm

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
        "Margin",
        "margin_m",
        "m",
        "Steel within this distance of the shape is bent, and counts as damaged too.",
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
_POINTS = (Column("0", "y", _ACROSS, unit="m"), Column("1", "z", _UP, unit="m"))


class ShapeInspector(QWidget):
    """Edits the selected shape by its numbers, and a polygon or a stroke by its points."""

    def __init__(self, editing: Editing) -> None:
        super().__init__()
        self._editing = editing
        self.forms = {kind: NumberForm(entries) for kind, entries in _ENTRIES.items()}
        for each in self.forms.values():
            each.edited.connect(editing.replace_shape)
        self.points = ListTable("Points", _POINTS, self._edit_points, self._refuse, lambda points: points[-1])
        self.points.setMaximumHeight(9 * self.fontMetrics().height())
        buttons = row(
            button("Add point", "Halfway from the current point to the next.", self.add_point),
            button("Remove point", "Remove the selected points.", self.points.remove_rows),
        )
        self._point_editor = holder(column(self.points, buttons))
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
        self._point_editor.setVisible(bool(self.points.table.records))

    def add_point(self) -> None:
        def with_midpoint(points: Sequence[Vector]) -> list[Vector]:
            after = self.points.current_row + 1
            (y0, z0), (y1, z1) = points[after - 1], points[after % len(points)]
            return [*points[:after], ((y0 + y1) / 2, (z0 + z1) / 2), *points[after:]]

        self.points.attempt(lambda: self._edit_points("Add point", with_midpoint))

    def _edit_points(self, _: str, change: ListChange) -> None:
        if isinstance(shape := self._editing.shape, Polygon | Brush | Eraser):
            self._editing.replace_shape(shape.replace(points_m=change(shape.points_m)))

    def _refuse(self, error: InputError) -> None:
        self._editing.bench.told.emit(f"Not changed: {plainly(error)}", True)
