"""The section's plates and stiffener rows, to choose from in a table or in the drawing."""

from __future__ import annotations

import numpy as np
from PySide6.QtCore import QItemSelectionModel, Qt, Signal
from PySide6.QtGui import QGuiApplication, QPainter

from hullgui.model.fabrication import Member, curve_of, members, plate_label
from hullgui.model.geometry import Vector
from hullgui.model.section import Imperfections, Section
from hullgui.ui.app.theme import theme
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.canvas.canvas import LookTool
from hullgui.ui.widgets.canvas.painting import HIDDEN, PLATING_PIXELS, paint_profiles, paint_strokes
from hullgui.ui.widgets.canvas.section import LiveCanvas
from hullgui.ui.widgets.canvas.tool import PICK_PIXELS, Layer
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.widgets.result_table import ResultTable

_Flag = QItemSelectionModel.SelectionFlag


class MemberTable(ResultTable):
    """The first row is the whole section."""

    chosen_changed = Signal()

    def __init__(self) -> None:
        super().__init__(["Member", "Imperfections", "Curve"], text_columns=3)
        self.setAccessibleName("Members")
        self._members: list[Member] = []
        self.itemSelectionChanged.connect(self._announce)

    @property
    def chosen(self) -> list[Member]:
        """Empty for the whole section."""
        rows = sorted(index.row() for index in self.selectionModel().selectedRows())
        return [self._members[row - 1] for row in rows if row]

    def display(self, section: Section | None) -> None:
        listed = members(section) if section else []
        rows = [["Whole section", _quality(section.imperfections or Imperfections())]] if section else []
        self.blockSignals(True)
        self.set_rows(rows + [_cells(section, member) for member in listed if section])
        if listed != self._members:
            self._members = listed
            self.selectRow(0)
        self.blockSignals(False)

    def choose(self, member: Member | None, toggle: bool = False) -> None:
        index = self.model().index(0 if member is None else self._members.index(member) + 1, 0)
        how = _Flag.Toggle if toggle else _Flag.ClearAndSelect
        self.selectionModel().setCurrentIndex(index, how | _Flag.Rows)

    def _announce(self) -> None:
        self.chosen_changed.emit()


class MemberCanvas(LiveCanvas):
    """Marks the table's choice, and changes it on a click."""

    def __init__(self, bench: Workbench, table: MemberTable) -> None:
        super().__init__(bench)
        self._table = table
        self.layers.append(_ChosenLayer(self, table))
        self.set_tool(LookTool(self, "Click a member; Ctrl+click adds."))
        self.clicked.connect(self._pick)
        table.chosen_changed.connect(self.update)

    def _pick(self, point: Vector) -> None:
        figure, reach, found = self.steel.figure, PICK_PIXELS / self.view.scale, None
        if figure is None or not figure.strakes:
            return
        to_plates, to_bars = figure.plating.distances(point), figure.profiles.distances(point)
        if to_plates.min() <= reach:
            found = Member(figure.strakes[figure.plating.owner[to_plates.argmin()]].plate_index)
        # Stiffeners stand close together, so near its plate a click means the plate.
        if len(to_bars) and to_bars.min() <= min(reach, to_plates.min() - reach / 2):
            bar = figure.stiffeners[figure.profiles.owner[to_bars.argmin()]]
            found = Member(bar.plate_index, bar.row_index)
        adds = bool(QGuiApplication.keyboardModifiers() & Qt.KeyboardModifier.ControlModifier)
        if found is not None or not adds:
            self._table.choose(found, toggle=adds)


class _ChosenLayer(Layer):
    def __init__(self, canvas: MemberCanvas, table: MemberTable) -> None:
        self._steel = canvas.steel
        self._table = table

    def paint(self, painter: QPainter, view: Viewport) -> None:
        figure, chosen, colours = self._steel.figure, set(self._table.chosen), [theme.colour("orange")]
        if figure is None or not chosen:
            return
        plates = [Member(strake.plate_index) in chosen for strake in figure.strakes]
        bars = [
            Member(bar.plate_index) in chosen or Member(bar.plate_index, bar.row_index) in chosen
            for bar in figure.stiffeners
        ]
        paint_profiles(painter, view, figure, np.where(bars, 0, HIDDEN), colours, PLATING_PIXELS)
        paint_strokes(painter, view, figure.plating, np.where(plates, 0, HIDDEN), colours, 2 * PLATING_PIXELS)


def _quality(imperfections: Imperfections) -> str:
    return imperfections.quality or "custom"


def _cells(section: Section, member: Member) -> list[str]:
    plate, curve = section.plates[member.plate], curve_of(section, member)
    if member.row is None:
        quality = _quality(plate.imperfections) if plate.imperfections else "as section"
        return [plate_label(section, member.plate), quality, curve or ""]
    row = plate.stiffeners[member.row]
    return [f"     {row.count} × {row.profile}", "", curve or ("as plate" if plate.curve else "")]
