"""A drawing's layers, each with what it stands for."""

from __future__ import annotations

from collections import Counter
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from hullgui.files.designations import PROFILE_EXAMPLES
from hullgui.files.dxf.drawing import DxfDrawing
from hullgui.files.dxf.layers import DxfLayer
from hullgui.files.dxf.reader import GAP_TOLERANCE_MM, DrawingChoices, build_section
from hullgui.files.imported import Imported
from hullgui.model.geometry import Vector
from hullgui.ui.app.exchange.dialog import Reader, SourcePanel
from hullgui.ui.app.exchange.sheet_view import SheetView
from hullgui.ui.widgets.fields import ChoiceField, NumberField, TextField, button
from hullgui.ui.widgets.layouts import column, holder, row, split
from hullgui.ui.widgets.text import Label, tooltip
from hullgui.ui.workspaces.section.draw.tracing.sources import Linework

_HEADINGS = ("Layer", "Lines", "Read as", "Thickness", "Steel", "Profile")
_ROLES = (("Plates", "plates"), ("Stiffeners", "stiffeners"), ("Skip", "skip"))
_MOST_LAYERS = 300


class LayerRow:
    """The fields that say what one layer stands for."""

    def __init__(self, layer: DxfLayer) -> None:
        self.role = ChoiceField("What the lines of this layer stand for.", _ROLES)
        self.role.set_value(layer.role)
        tip = "Of the layer's plates, or of stiffeners that are shaped as drawn."
        self.thickness = NumberField("mm", tip, layer.thickness_mm, low=0.01, high=2000, optional=True)
        self.steel = TextField("A grade such as AH36, or a yield stress in MPa.", layer.steel or "")
        self.profile = TextField(
            f"Such as {PROFILE_EXAMPLES}. Empty takes the shape as drawn.", layer.profile or ""
        )
        self.fields: tuple[ChoiceField | NumberField | TextField, ...] = (
            self.role,
            self.thickness,
            self.steel,
            self.profile,
        )
        self.follow_role()

    def layer(self) -> DxfLayer:
        steel, profile = (
            field.text() if field.text().strip() else None for field in (self.steel, self.profile)
        )
        return DxfLayer(self.role.value(), self.thickness.value(), steel, profile)

    def follow_role(self) -> None:
        layer = self.layer()
        is_read, is_stiffeners = layer.role != "skip", layer.role == "stiffeners"
        for field, is_used, blank in (
            (self.thickness, is_read and not (is_stiffeners and layer.profile), "Not given"),
            (self.steel, is_read, "As its plate" if is_stiffeners else "Default steel"),
            (self.profile, is_stiffeners, "As drawn"),
        ):
            field.setEnabled(is_used)
            field.setPlaceholderText(blank if is_used else "–")


class DrawingPanel(SourcePanel):
    """Shows a drawing, and lets the user say how its layers are read."""

    def __init__(self, drawing: DxfDrawing, linework: Linework | None) -> None:
        """`linework` is None if the drawing shows no lines."""
        super().__init__()
        self.sheet = SheetView(linework) if linework else None
        self._drawing = drawing
        counts = Counter(piece.layer for piece in drawing.pieces)
        shown = sorted(name for name, _ in counts.most_common(_MOST_LAYERS))
        self.rows = {name: LayerRow(drawing.layers[name]) for name in shown}
        tip = "Ends of plates that miss each other by less than this are joined."
        self.tolerance = NumberField("mm", tip, GAP_TOLERANCE_MM, low=0, high=1000)
        self.centreline, self.baseline = (
            NumberField(
                "", f"The drawing's {axis} at the ship's {line}, in the drawing's unit.", optional=True
            )
            for axis, line in (("x", "centreline"), ("y", "baseline"))
        )
        for field, name in ((self.centreline, "Centreline at x"), (self.baseline, "Baseline at y")):
            field.setPlaceholderText("Auto")
            field.setAccessibleName(name)
        tip = "100 for a drawing at 1:100, as in paper space."
        self.scale = NumberField("", tip, low=0.001, high=10_000, optional=True)
        self.scale.setPlaceholderText("Full size")
        self.pick_centreline, self.pick_baseline = (
            button("Pick", f"Click the {line} in the drawing above.", partial(self._pick, line, field, axis))
            for line, field, axis in (("centreline", self.centreline, 0), ("baseline", self.baseline, 1))
        )
        for pick in (self.pick_centreline, self.pick_baseline):
            pick.setEnabled(self.sheet is not None)
            pick.setFixedWidth(self.fontMetrics().horizontalAdvance("0Pick0") + 16)
        for field in (self.tolerance, self.centreline, self.baseline, self.scale):
            field.edited.connect(self._announce)
        hint = "Plates and stiffeners are read from their mid-thickness lines, or from their outlines."
        if len(counts) > len(shown):
            hint += f" The {len(shown)} fullest of {len(counts)} layers are shown."
        layers = holder(column(Label(hint, "muted", wrap=True), (self._grid(counts), 1)))
        self.setLayout(row(split((layers, 2), (self.sheet, 1)) if self.sheet else layers))

    def options(self) -> list[tuple[str, QWidget]]:
        return [
            ("Close gaps up to", self.tolerance),
            ("Centreline at x", holder(row((self.centreline, 1), self.pick_centreline))),
            ("Baseline at y", holder(row((self.baseline, 1), self.pick_baseline))),
            ("Drawn at 1 to", self.scale),
        ]

    def follow(self, imported: Imported | None) -> None:
        if self.sheet:
            self.sheet.show_origin(imported.origin if imported else None)

    def reader(self) -> Reader:
        origin = (self.centreline.value(), self.baseline.value())
        layers = {name: each.layer() for name, each in self.rows.items()}
        how = DrawingChoices(layers, self.tolerance.value() or 0.0, origin, self.scale.value())
        return partial(build_section, self._drawing, how)

    def _pick(self, line: str, field: NumberField, axis: int) -> None:
        def take(point: Vector) -> None:
            field.set_value(round(point[axis], 6) + 0.0)
            self._announce()

        if self.sheet:
            self.sheet.pick(line, take)

    def _grid(self, counts: Counter[str]) -> QTableWidget:
        grid = QTableWidget(len(self.rows), len(_HEADINGS))
        grid.setHorizontalHeaderLabels(list(_HEADINGS))
        grid.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        grid.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        grid.setTabKeyNavigation(False)
        grid.setWordWrap(False)
        grid.setAccessibleName("Layers")
        grid.verticalHeader().hide()
        grid.verticalHeader().setDefaultSectionSize(self.tolerance.sizeHint().height() + 4)
        grid.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for index, characters in enumerate((8, 16, 16, 16, 26), 1):
            grid.setColumnWidth(index, characters * self.fontMetrics().horizontalAdvance("0"))
        for number, (name, each) in enumerate(self.rows.items()):
            title, count = QTableWidgetItem(name), QTableWidgetItem(str(counts[name]))
            title.setToolTip(tooltip(name))
            count.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            grid.setItem(number, 0, title)
            grid.setItem(number, 1, count)
            for index, field in enumerate(each.fields, 2):
                field.setAccessibleName(f"{_HEADINGS[index]}, layer {name}")
                field.edited.connect(self._announce)
                grid.setCellWidget(number, index, field)
        return grid

    def _announce(self) -> None:
        for each in self.rows.values():
            each.follow_role()
        self.changed.emit()
