"""The forms that show while nothing is selected: the ship, the section and its corrosion."""

from __future__ import annotations

from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QSlider

from hullgui.editing.listings.library import corrosion_of, with_corrosion
from hullgui.editing.listings.listing import Column
from hullgui.editing.members import with_section
from hullgui.model.project import Project, Ship
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.text import tooltip
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.inspector.form import Form

_UNSET = "not given"
_SHIP = (
    Column("name", "Name", "The project's name, for the report.", "text"),
    Column(
        "frame_spacing_mm",
        "Frame spacing",
        "The distance between web frames: the longitudinals' span.",
        unit="mm",
    ),
    Column("length_m", "Length", "The rule length, which the loads need.", unit="m", blank=_UNSET),
    Column("breadth_m", "Breadth", "Moulded.", unit="m", blank=_UNSET),
    Column("depth_m", "Depth", "Moulded, to the strength deck at side.", unit="m", blank=_UNSET),
    Column("draught_m", "Draught", "The scantling draught.", unit="m", blank=_UNSET),
    Column("block_coefficient", "Block coeff.", "The block coefficient at that draught.", blank=_UNSET),
)
_WASTAGE_TIP = "The share of each corrosion addition that is lost. The rules take 50 % for the hull girder."
_CORROSION = (
    Column(
        "basis",
        "Scantlings",
        "Gross is as built. Net takes the wastage off every member that has a corrosion addition.",
        "choice",
        choices=(("net", "net"), ("gross", "gross")),
    ),
    Column("wastage", "Wastage", _WASTAGE_TIP, unit="%"),
)


class ShipForm(Form):
    """Edits the ship's particulars and the settings of the whole section."""

    def __init__(self, editor: SectionEditor) -> None:
        limits = dict.fromkeys(Ship.model_fields, (0.001, 1_000.0))
        super().__init__(
            "Ship and section",
            _SHIP,
            limits | {"block_coefficient": (0.01, 1), "frame_spacing_mm": (0.01, 1e7)},
        )
        self._editor = editor
        self.edited.connect(self._set)

    def refresh(self) -> None:
        project = self._editor.bench.shown.project
        own = {"name": project.name, "frame_spacing_mm": self._editor.section.frame_spacing_mm}
        self.display(project, [vars(project.ship or Ship()) | own])

    def _set(self, key: str, value: Any) -> None:
        def change(project: Project) -> Project:
            if key == "name":
                return project.replace(name=value)
            if key == "frame_spacing_mm":
                return with_section(project, frame_spacing_mm=value)
            ship = (project.ship or Ship()).replace(**{key: value})
            return project.replace(ship=None if ship == Ship() else ship)

        self._editor.apply(f"Change {self.columns[key].label.lower()}", change)


class _Slider(QSlider):
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling the inspector must not change the project.


class CorrosionForm(Form):
    """Edits the section's corrosion."""

    additions_wanted = Signal()

    def __init__(self, editor: SectionEditor) -> None:
        super().__init__("Corrosion", _CORROSION, {"wastage": (0, 200)})
        self._editor = editor
        self.slider = _Slider(Qt.Orientation.Horizontal)
        self.slider.setMaximum(200)
        self.slider.setSingleStep(5)
        self.slider.setPageStep(25)
        self.slider.setToolTip(tooltip(_WASTAGE_TIP))
        self.slider.setAccessibleName("Wastage")
        self.slider.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.additions = button(
            "",
            "Corrosion additions by group. A member's own is in its inspector.",
            self.additions_wanted.emit,
        )
        self.rows.addRow(self.slider)
        self.rows.addRow(self.additions)
        self.edited.connect(self._set)
        self.slider.valueChanged.connect(self._slide)
        self.slider.sliderReleased.connect(self._settle)

    def refresh(self) -> None:
        project, plates = self._editor.bench.shown.project, self._editor.section.plates
        corrosion = corrosion_of(project)
        percent = round(100 * corrosion.wastage_ratio, 6)
        self.display(project, [{"basis": corrosion.basis, "wastage": percent}])
        with QSignalBlocker(self.slider):
            self.slider.setValue(round(percent))
        has_own = any(plate.corrosion or any(row.corrosion for row in plate.stiffeners) for plate in plates)
        has_any = has_own or bool(corrosion.groups)
        self.additions.setText("Additions by group…" if has_any else "No additions yet: set them…")
        for control in (self.slider, self.fields["wastage"]):
            control.setEnabled(has_any and corrosion.basis == "net")

    def _set(self, key: str, value: Any) -> None:
        changes = {"basis": value} if key == "basis" else {"wastage_ratio": value / 100}
        self._editor.apply("Change corrosion", lambda project: with_corrosion(project, **changes))

    def _slide(self, percent: int) -> None:
        self._editor.preview(lambda project: with_corrosion(project, wastage_ratio=percent / 100))
        if not self.slider.isSliderDown():
            self._settle()

    def _settle(self) -> None:
        self._editor.bench.document.commit("Change wastage")
