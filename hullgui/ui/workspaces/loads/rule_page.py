"""The ship's rule loads and the strength checks."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout

from hullgui.assessment.ship.rule_checks import RuleCheck
from hullgui.model.loads import RuleFactors
from hullgui.model.rules import RULE_LABELS, RuleName
from hullgui.presentation.loads.checks import (
    check_outcome,
    check_place,
    check_title,
    checks_table,
    intact_governs,
)
from hullgui.presentation.loads.labels import (
    RULE_LOAD_LABELS,
)
from hullgui.presentation.loads.rule_scene import RuleScene, rule_scene
from hullgui.presentation.tables import OutcomeCell
from hullgui.runtime.quantities import NO_NUMBER, quantity
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.fields import ChoiceField, NumberField, button
from hullgui.ui.widgets.headline import Headline
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, column, form, row
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import FittedLabel, Label, tooltip

_UNCONFIRMED = " The default is unconfirmed: check it against your rules."
_OWN_TIP = "Replaces the formula's value at the section. Empty it to go back."
_OWN_STILL_WATER_TIP = (
    f"{_OWN_TIP} The checks take her loading conditions where those give more, and under the CSR never "
    "less than the formula's value."
)
_FACTORS = {
    "Ultimate strength check": {
        "still_water": ("Still water", "On the still-water moment."),
        "wave": ("Wave", "On the wave moment."),
        "heading": ("Heading", "Also on the wave moment."),
        "material": ("Material", "Divides the ultimate moment."),
        "double_bottom_hogging": (
            "Double bottom, hogging",
            "Divides the ultimate hogging moment. Use 1.25 for empty holds in alternate loading.",
        ),
        "double_bottom_sagging": ("Double bottom, sagging", "Also divides the ultimate moment."),
    },
    "Ultimate strength, UR S11A": {
        "container_wave": ("Wave", "On the wave moment."),
        "container_material": ("Material", "Divides the ultimate moment."),
        "container_double_bottom": ("Double bottom, hogging", "Also divides the ultimate moment."),
    },
    "Residual check": {
        "residual_still_water": ("Still water", f"On the still-water moment.{_UNCONFIRMED}"),
        "residual_wave": ("Wave", f"On the wave moment.{_UNCONFIRMED}"),
        "neutral_axis_collision": (
            "Neutral axis, collision",
            "Divides the ultimate moment, with a fixed axis only.",
        ),
        "neutral_axis_grounding": (
            "Neutral axis, grounding",
            "Divides the ultimate moment, with a fixed axis only.",
        ),
    },
    "Rule torque": {
        "torque_quarter_length": (
            "Quarter lengths",
            f"Of the term that peaks at the quarter lengths.{_UNCONFIRMED}",
        ),
        "torque_amidships": ("Amidships", f"Of the term that peaks amidships.{_UNCONFIRMED}"),
    },
}
_INTACT_GOVERNS = "This is the usage of the intact ship's ultimate strength, which is the higher."


class RulePage(LoadsPage[RuleScene]):
    """The page on which the section is checked against the rule loads."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Calculating the rule loads")
        self.formulas = {key: Label() for key in RULE_LOAD_LABELS}
        self.caption, self.headline = FittedLabel("", "heading"), Headline()
        self.headline.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.rule, self.table = Label("", "heading"), ResultTable(snug=True)
        self.table.setToolTip(tooltip("Loads and capacities are shown with their factors applied."))
        self.plot = Plot("", "", "")
        self.reservation = Label(role="muted", wrap=True)
        self.reservation.setAlignment(Qt.AlignmentFlag.AlignRight)
        top = row((self.caption, 3), (self.headline, 2))
        results = column(top, self.reservation, (self.table, 2), (self.plot, 5), margin=8)
        self.arrange((row(self._loads_panel(), self._factor_panel(), (results, 1)), 1))
        self._name_rule(bench.project.chosen_rule)

    def obstacle(self) -> str:
        needed = ("length_m", "breadth_m", "block_coefficient")
        if all(getattr(self.bench.project.ship, key, None) for key in needed):
            return ""
        return "Enter the ship's particulars on Ship > Hull, and her rule loads appear here."

    def calculation(self) -> Work:
        state = self.bench.project, self.bench.damage, self.bench.method
        return lambda _: rule_scene(*state)

    def display(self, view: RuleScene) -> None:
        for key, (_, unit) in RULE_LOAD_LABELS.items():
            self.formulas[key].setText(quantity(getattr(view.here, key), unit))
        self._name_rule(view.here.rule)
        titles = [f"{check_title(check)}: {check_place(check)}" for check in view.checks]
        self.caption.setText(titles[-1] if titles else "Rule check")
        self._display_outcome(view.checks[-1] if view.checks else None)
        self.table.set_table(checks_table((check.condition.capitalize(), check) for check in view.checks))
        self.plot.draw(view.chart)
        self.warnings.display(view.warnings)

    def withdraw(self, message: str) -> None:
        for label in self.formulas.values():
            label.setText(NO_NUMBER)
        self.caption.setText("Rule check")
        self._display_outcome(None)
        self.table.set_rows([])
        self.plot.say(message)

    def _display_outcome(self, check: RuleCheck | None) -> None:
        """The usage in large type, and under it what holds it back or where it comes from."""
        outcome = check_outcome(check) if check else OutcomeCell(NO_NUMBER, "note")
        figure, _, reservation = outcome.partition(", ")
        self.headline.say(OutcomeCell(figure, outcome.colour) if check else NO_NUMBER)
        source = _INTACT_GOVERNS if check and intact_governs(check) else ""
        self.reservation.setText("\n".join(filter(None, (reservation, source))))

    def _name_rule(self, rule: RuleName) -> None:
        """Say which rule holds, and show only its factors of the ultimate strength check."""
        self.rule.setText(f"{RULE_LABELS[rule]} loads at the main section")
        unused = "Ultimate strength check" if rule == "s11a" else "Ultimate strength, UR S11A"
        for number, title in enumerate(self._factor_titles):
            self._factors.setRowVisible(number, title != unused)

    def _loads_panel(self) -> SidePanel:
        kinds = (("By its height", "auto"), ("Collision", "collision"), ("Grounding", "grounding"))
        kind = ChoiceField(
            "Which neutral-axis factor applies. Damage in the lowest third is a grounding.", kinds
        )
        grid = QGridLayout()
        grid.setVerticalSpacing(4)
        grid.setHorizontalSpacing(12)
        grid.addWidget(Label("By formula", "muted"), 0, 1, Qt.AlignmentFlag.AlignRight)
        grid.addWidget(Label("Your own value", "muted"), 0, 2)
        for number, (key, (label, unit)) in enumerate(RULE_LOAD_LABELS.items(), start=1):
            own = NumberField(
                unit,
                _OWN_STILL_WATER_TIP if key.startswith("still") else _OWN_TIP,
                low=0,
                optional=True,
            )
            own.setAccessibleName(label)
            grid.addWidget(Label(label), number, 0)
            grid.addWidget(self.formulas[key], number, 1, Qt.AlignmentFlag.AlignRight)
            grid.addWidget(self.bind(f"overrides.{key}", own), number, 2)
        return SidePanel(
            self.rule,
            grid,
            form(("Kind of damage", self.bind("damage_kind", kind))),
            button("Edit the ship", "Open her particulars.", partial(self.bench.go_to, "Ship", "Hull")),
            button(
                "Choose the rule", "Open her kind and rule.", partial(self.bench.go_to, "Section", "Checks")
            ),
            STRETCH,
            characters=46,
        )

    def _factor_panel(self) -> SidePanel:
        self._factors = layout = form()
        self._factor_titles = [title for title, factors in _FACTORS.items() for _ in range(len(factors) + 1)]
        for title, factors in _FACTORS.items():
            layout.addRow(Label(f"{title}: factors", "heading"))
            for key, (label, tip) in factors.items():
                field = self.bind(f"factors.{key}", NumberField("", tip, low=0, high=10))
                field.setAccessibleName(f"{title}: {label}")
                layout.addRow(Label(label), field)
        reset = partial(self.editor.set, "Reset the factors", factors=RuleFactors())
        return SidePanel(
            layout, button("Reset the factors", "Go back to the default factors.", reset), STRETCH
        )
