"""The choices for a run of the shell model, each mesh with what it will take."""

from __future__ import annotations

from collections.abc import Mapping

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QRadioButton, QWidget

from hullgui.model.shell_results import MeshSetting, ShellChoices, turned_into_range
from hullgui.presentation.shell.standing import MESHES
from hullgui.ui.widgets.fields import CheckField, ChoiceField, NumberField
from hullgui.ui.widgets.layouts import column, row
from hullgui.ui.widgets.text import Label, tooltip

_OTHER = -1.0
_FIRST_OTHER_DEG = 90.0
_MESH_TIPS = {
    "quick": "A coarse mesh, loaded quickly, for a first look. Its peak is usually too high.",
    "normal": "The mesh to quote a result from.",
    "fine": "A fine mesh, loaded slowly, which shows how far the normal one is from converged.",
}


class RunSettings(QWidget):
    """The direction, the mesh and the pace."""

    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.sense = ChoiceField(
            "The direction of the bending moment.", [("Sagging", 180.0), ("Hogging", 0.0), ("Other", _OTHER)]
        )
        self.angle = NumberField(
            "°", "0° is hogging, 180° is sagging, and 90° stretches the port side.", 180.0, low=-360, high=360
        )
        self.sense.setAccessibleName("Direction")
        self.angle.setAccessibleName("Angle")
        self.meshes = {mesh: QRadioButton(mesh.capitalize()) for mesh in MESHES}
        self.estimates = {mesh: Label(role="muted") for mesh in MESHES}
        self.slower = CheckField(
            "Load more slowly",
            "Fast loading raises the peak. A slower run on the same mesh shows by how much.",
        )
        self.meshes["normal"].setChecked(True)
        for mesh, choice in self.meshes.items():
            choice.setToolTip(tooltip(_MESH_TIPS[mesh]))
            choice.clicked.connect(self._change_case)
        lines = (row((self.meshes[mesh], 1), self.estimates[mesh]) for mesh in MESHES)
        self.setLayout(
            column(
                Label("Direction", "heading"),
                row((self.sense, 1), (self.angle, 1)),
                Label("Mesh", "heading"),
                *lines,
                self.slower,
                spacing=4,
            )
        )
        self.sense.edited.connect(self._choose_sense)
        self.angle.edited.connect(self._change_case)
        self.slower.edited.connect(self.edited)

    def choices(self, section: str | None, damage: str | None) -> ShellChoices:
        return ShellChoices(
            section=section if damage is None else None,
            damage=damage,
            direction_deg=turned_into_range(self.angle.value() or 0.0),
            mesh=next(mesh for mesh, choice in self.meshes.items() if choice.isChecked()),
            slower=self.slower.isChecked(),
        )

    def set_choices(self, choices: ShellChoices) -> None:
        self.angle.set_value(choices.direction_deg)
        self.sense.set_value(choices.direction_deg if choices.direction_deg in (0, 180) else _OTHER)
        self.meshes[choices.mesh].setChecked(True)
        self.slower.set_value(choices.slower)

    def show_estimates(self, estimates: Mapping[MeshSetting, tuple[str, str]]) -> None:
        """For each mesh, a few words and a tooltip."""
        for mesh, label in self.estimates.items():
            text, tip = estimates.get(mesh, ("", ""))
            label.setText(text)
            label.setToolTip(tooltip(tip))

    def _choose_sense(self, direction_deg: float) -> None:
        if direction_deg != _OTHER:
            self.angle.set_value(direction_deg)
        elif (self.angle.value() or 0) % 180 == 0:
            self.angle.set_value(_FIRST_OTHER_DEG)
        self._change_case()

    def _change_case(self) -> None:
        self.set_choices(self.choices(None, None).replace(slower=False))
        self.edited.emit()
