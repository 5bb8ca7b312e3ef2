"""The choices that every workspace follows: which damage, which curves, which neutral axis."""

from __future__ import annotations

from PySide6.QtWidgets import QWidget

from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.fields import CheckField, ChoiceField
from hullgui.ui.widgets.layouts import row

_CURVES = (("Rule curves", "rule"), ("Imperfect curves", "imperfect"), ("Plastic curves", "plastic"))


class ViewChoices(QWidget):
    """Chooses the damage and the method that all pages show."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self.damage = ChoiceField(
            "The condition that all results are for: intact, or one of the project's damages."
        )
        self.curves = ChoiceField(
            "Load-shortening curves: those of the Common Structural Rules, curves computed from the "
            "fabrication imperfections, or steel that yields and never buckles.",
            _CURVES,
        )
        self.fixed_axis = CheckField(
            "Fixed axis",
            "Hold the neutral axis level, as the rules do. Otherwise it rotates, as in a damaged ship.",
        )
        for field, name in ((self.damage, "Condition"), (self.curves, "Load-shortening curves")):
            field.setAccessibleName(name)
            field.setMinimumContentsLength(11)
        layout = row(self.damage, self.curves, self.fixed_axis)
        layout.setContentsMargins(0, 2, 8, 4)
        self.setLayout(layout)
        self.damage.edited.connect(bench.show_damage)
        self.curves.edited.connect(self._set_method)
        self.fixed_axis.edited.connect(self._set_method)
        bench.changed.connect(self._refresh)
        self._refresh()

    def _set_method(self) -> None:
        self._bench.set_method(
            self._bench.method.replace(curves=self.curves.value(), fixed_axis=self.fixed_axis.isChecked())
        )

    def _refresh(self) -> None:
        bench = self._bench
        self.damage.set_choices(
            [("Intact", None), *((damage.name, damage.name) for damage in bench.project.damages)]
        )
        self.damage.set_value(bench.damage.name if bench.damage else None)
        self.curves.set_value(bench.method.curves)
        self.fixed_axis.set_value(bench.method.fixed_axis)
