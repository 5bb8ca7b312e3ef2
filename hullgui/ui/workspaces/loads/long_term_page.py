"""A lifetime in the North Atlantic: the loads at 1e-8, and a Weibull fit for each heading."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.loads.rule_loads import RuleLoads
from hullgui.loads.waves.long_term import DESIGN_PROBABILITY, LongTerm
from hullgui.model.seaway import COMPONENT_LABELS, COMPONENT_UNITS, Component
from hullgui.presentation.loads.labels import (
    CLIMATE_LABELS,
    RULE_LOAD_LABELS,
)
from hullgui.presentation.loads.tables import heading_text, headings_table
from hullgui.runtime.quantities import NO_NUMBER, quantity
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.fields import ChoiceField, NumberField
from hullgui.ui.widgets.layouts import STRETCH, column, form, holder, row, split
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.strength.results_strip import Reading
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.loads.waves.voyage_view import load_choice

_RULE_KEYS: dict[Component, tuple[str, ...]] = {
    "vertical": ("wave_hogging_MNm", "wave_sagging_MNm"),
    "horizontal": ("wave_horizontal_MNm",),
    "torsion": ("wave_torque_MNm",),
    "shear": ("wave_shear_MN",),
}
_HINT = (
    "Choose a row to plot that heading alone. The load at 1e-8 is what one wave in 100 million exceeds, "
    "which is about once in a ship's life."
)
_EXPONENTS = np.linspace(-0.1, -10, 100)


class LongTermView(NamedTuple):
    """The long-term loads, and the rule loads to set beside them."""

    statistics: dict[Component, LongTerm]
    rule: RuleLoads


class LongTermPage(LoadsPage[LongTermView]):
    """The page of one load over a life, by heading."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Calculating the long-term loads")
        self.load = load_choice()
        speed = NumberField("kn", "The ship's speed in every sea state.", low=0, high=60)
        self.level = Reading(
            "North Atlantic, at 1e-8",
            "What one load cycle in 100 million exceeds: once in a ship's life. Seas are short-crested.",
        )
        self.rule = [
            Reading("Rule value", "The rule's wave load at the section, for comparison.") for _ in range(2)
        ]
        self.table = ResultTable(snug=True)
        self.plot = Plot("", "", "Probability that a cycle exceeds it")
        self.plot.item.getAxis("left").setTicks(
            [[(-power, f"1e-{power}" if power else "1") for power in range(11)], []]
        )
        self.summed = self.plot.line("accent", "sum over the sea states")
        self.fitted = self.plot.line("orange", "Weibull fit", stroke="dashed")
        self.rule_points = self.plot.points("damage", "rule", symbol="d", size=10)
        tip = "The North Atlantic's sea states. Revision 2 allows for ships avoiding storms, and is milder."
        climate = ChoiceField(tip, [(label, key) for key, label in CLIMATE_LABELS.items()])
        climate.setMinimumContentsLength(18)
        choices = form(
            ("Load", self.load),
            ("Speed", self.bind("long_term_speed_kn", speed)),
            ("Wave table", self.bind("wave_climate", climate)),
        )
        readings = row((choices, 1), (self.level, 1), *((reading, 1) for reading in self.rule), spacing=24)
        headings = holder(column((self.table, 100), Label(_HINT, "muted", wrap=True), STRETCH))
        self.arrange(readings, (split((headings, 4), (self.plot, 5)), 1))
        self.load.edited.connect(self.redisplay)
        self.table.currentCellChanged.connect(self._display_plot)

    def calculation(self) -> Work:
        ship = analyse_ship(self.bench.project)
        return lambda _: LongTermView(ship.long_term(), ship.rule_loads())

    def display(self, view: LongTermView) -> None:
        name = self.load.value()
        statistics, unit = view.statistics[name], COMPONENT_UNITS[name]
        level = statistics.overall.level()
        self.level.set(
            quantity(level, unit), "all headings, equally likely", CLIMATE_LABELS[self.loads.wave_climate]
        )
        self.rule[1].setVisible(len(_RULE_KEYS[name]) > 1)
        for reading, key in zip(self.rule, _RULE_KEYS[name], strict=False):
            value = getattr(view.rule, key)
            ratio = f"the long-term load is {100 * level / value:.0f} % of this" if value else ""
            reading.caption.setText(f"{reading.title}, {RULE_LOAD_LABELS[key][0].removeprefix('Wave, ')}")
            reading.set(quantity(value, unit), ratio)
        self.table.set_table(headings_table(statistics, name))
        self._display_plot()
        self.warnings.display(statistics.warnings)

    def withdraw(self, message: str) -> None:
        self.level.set(NO_NUMBER)
        for reading in self.rule:
            reading.set(NO_NUMBER)
        self.table.set_rows([])
        self.plot.say(message)

    def _display_plot(self) -> None:
        if (view := self.result) is None:
            return
        name = self.load.value()
        statistics = view.statistics[name]
        fit = (statistics.overall, *statistics.headings)[max(self.table.currentRow(), 0)]
        self.plot.say("" if fit.scale else "This load is zero at this place and heading.")
        if fit.scale:
            self.plot.set_labels(
                f"Heading: {heading_text(fit)}", f"{COMPONENT_LABELS[name]} ({COMPONENT_UNITS[name]})"
            )
            self.summed.set(fit.cycles.level_exceeded(10**_EXPONENTS), _EXPONENTS)
            self.fitted.set(fit.fitted_level(10**_EXPONENTS), _EXPONENTS)
            values = [getattr(view.rule, key) for key in _RULE_KEYS[name]]
            self.rule_points.set(values, [np.log10(DESIGN_PROBABILITY)] * len(values))
