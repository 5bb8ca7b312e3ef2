"""The choices that every workspace follows: the section, the loading condition, the damage and the method."""

from __future__ import annotations

from PySide6.QtWidgets import QWidget

from hullgui.assessment.ship.inputs import loads_of
from hullgui.editing.sections import MAIN
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.fields import CheckField, ChoiceField
from hullgui.ui.widgets.layouts import row

_CURVES = (("Rule curves", "rule"), ("Imperfect curves", "imperfect"), ("Plastic curves", "plastic"))


class ViewChoices(QWidget):
    """Chooses what all pages show. A choice that has only one answer is hidden."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self.section = ChoiceField("The section that is edited, and whose strength is shown.")
        self.condition = ChoiceField("The loading condition that all results are for.")
        self.damage = ChoiceField("What all results are for: the intact ship, or one of her damages.")
        self.curves = ChoiceField(
            "Load-shortening curves: those of the Common Structural Rules, curves computed from the "
            "fabrication imperfections, or steel that yields and never buckles.",
            _CURVES,
        )
        self.fixed_axis = CheckField(
            "Fixed axis",
            "Hold the neutral axis level, as the rules do. Otherwise it rotates, as in a damaged ship.",
        )
        self.supported_edges = CheckField(
            "Supported cuts",
            "Treat damage as the rules do: what is left of each panel keeps its intact curve. Otherwise cut "
            "edges are free, and a panel that has lost a support is wider.",
        )
        for field, name in (
            (self.section, "Section"),
            (self.condition, "Loading condition"),
            (self.damage, "Damage"),
            (self.curves, "Load-shortening curves"),
        ):
            field.setAccessibleName(name)
            field.setMinimumContentsLength(11)
        layout = row(
            self.section, self.condition, self.damage, self.curves, self.fixed_axis, self.supported_edges
        )
        layout.setContentsMargins(0, 2, 8, 4)
        self.setLayout(layout)
        self.section.edited.connect(bench.show_section)
        self.condition.edited.connect(bench.choose_condition)
        self.damage.edited.connect(bench.show_damage)
        self.curves.edited.connect(self._set_method)
        self.fixed_axis.edited.connect(self._set_method)
        self.supported_edges.edited.connect(self._set_method)
        bench.changed.connect(self._refresh)
        self._refresh()

    def _set_method(self) -> None:
        self._bench.set_method(
            self._bench.method.replace(
                curves=self.curves.value(),
                fixed_axis=self.fixed_axis.isChecked(),
                cut_edges="supported" if self.supported_edges.isChecked() else "free",
            )
        )

    def _refresh(self) -> None:
        bench, loads = self._bench, loads_of(self._bench.project)
        self.section.set_choices([(MAIN, None), *((each.name, each.name) for each in bench.project.sections)])
        self.section.set_value(bench.section_name)
        self.section.setVisible(bool(bench.project.sections))
        self.condition.set_choices((each.name, each.name) for each in loads.conditions)
        self.condition.set_value(loads.chosen_condition and loads.chosen_condition.name)
        self.condition.setVisible(bool(loads.conditions))
        self.damage.set_choices(
            [("Intact", None), *((damage.name, damage.name) for damage in bench.project.damages)]
        )
        self.damage.set_value(bench.damage.name if bench.damage else None)
        self.curves.set_value(bench.method.curves)
        self.fixed_axis.set_value(bench.method.fixed_axis)
        self.supported_edges.set_value(bench.method.cut_edges == "supported")
