"""The voyage, and the wave loads of each leg."""

from __future__ import annotations

from typing import Any

import numpy as np
from PySide6.QtWidgets import QWidget

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.wave_loads import voyage_with
from hullgui.editing.listings.listing import Column
from hullgui.loads.waves.extremes import ExtremeDistribution
from hullgui.loads.waves.voyage import DEFAULT_LEG, Voyage
from hullgui.model.loads import Loads
from hullgui.model.seaway import COMPONENT_LABELS, COMPONENT_UNITS, COMPONENTS, Component, Leg
from hullgui.presentation.loads.tables import leg_table
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.fields import CheckField, ChoiceField, button
from hullgui.ui.widgets.layouts import STRETCH, column, holder, row, split
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.loads.record_table import RecordTable
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Label

_LEG_COLUMNS = (
    Column("name", "Leg", "Any name.", "text"),
    Column("significant_height_m", "Hs", "The significant wave height.", unit="m"),
    Column("peak_period_s", "Tp", "The period at the spectrum's peak.", unit="s"),
    Column("speed_kn", "Speed", "Through the water.", unit="kn"),
    Column(
        "heading_deg", "Heading", "180 is a head sea, 0 a following sea, 90 a sea from starboard.", unit="°"
    ),
    Column("hours", "Hours", "How long the leg lasts."),
    Column(
        "spectrum",
        "Spectrum",
        "JONSWAP for a growing sea, Bretschneider for a developed one.",
        "choice",
        choices=(("JONSWAP", "jonswap"), ("Bretschneider", "bretschneider")),
    ),
    Column("peak_enhancement", "γ", "JONSWAP's peak enhancement."),
)
_FREQUENCY = "Wave frequency (rad/s)"
_TAIL = 1e-4


def load_choice() -> ChoiceField:
    """A field that chooses one of the four loads."""
    choice = ChoiceField("The load that is shown.", [(label, key) for key, label in COMPONENT_LABELS.items()])
    choice.setMinimumContentsLength(16)
    return choice


class VoyageView(QWidget):
    """Edits the legs, and shows the spectra and extremes of the selected one at the main section."""

    def __init__(self, page: LoadsPage[Any]) -> None:
        super().__init__()
        self._page = page
        self.legs = RecordTable(page.editor, "voyage", _LEG_COLUMNS, _next_leg)
        self.no_legs = Label("Add a leg for each sea state on the way to port.", "muted")
        self.load = load_choice()
        self.table = ResultTable(snug=True)
        self.table_title = Label("", "heading")
        self.sea_plot = Plot("Wave spectrum", _FREQUENCY, "m²·s")
        self.rao_plot = Plot("RAO", _FREQUENCY, "")
        self.response_plot = Plot("Response spectrum", _FREQUENCY, "")
        self.extreme_plot = Plot("The largest load", "", "")
        self.plots = (self.sea_plot, self.rao_plot, self.response_plot, self.extreme_plot)
        self.sea, self.rao, self.response = (plot.line("accent") for plot in self.plots[:3])
        self.leg_density = self.extreme_plot.line("steel", "this leg", stroke="dashed", width=1.5)
        self.density = self.extreme_plot.line("accent", "voyage")
        self.extreme = self.extreme_plot.line("damage", "extreme used", stroke="dotted")
        self._lay_out()
        self.load.edited.connect(page.redisplay)
        self.legs.selectionModel().currentRowChanged.connect(page.redisplay)

    def display_legs(self, legs: tuple[Leg, ...]) -> None:
        self.legs.display(legs)
        self.no_legs.setVisible(not legs)

    def calculation(self) -> Work:
        ship, damage = analyse_ship(self._page.bench.project), self._page.bench.damage
        return lambda progress: voyage_with(ship, damage, progress)

    def display(self, voyage: Voyage) -> None:
        number = min(max(self.legs.currentIndex().row(), 0), len(voyage.legs) - 1)
        leg, name = voyage.legs[number], self.load.value()
        self.table_title.setText(f"Wave loads: {leg.leg.label(number)[:40]}")
        self.table.set_table(leg_table(voyage, leg))
        index, unit, frequencies = COMPONENTS.index(name), COMPONENT_UNITS[name], voyage.frequencies_rad_s
        for plot in self.plots:
            plot.say("")
        for plot in self.plots[:3]:
            plot.set_range((0.0, min(frequencies[-1], 4 * 2 * np.pi / leg.leg.peak_period_s)), None)
        self.sea.set(frequencies, leg.wave_spectrum)
        self.rao.set(frequencies, leg.raos[index])
        self.response.set(frequencies, leg.response_spectra[index])
        is_imported = any(table.component == name for table in self._page.loads.raos)
        own = "Estimated RAO" if self._page.loads.wave_engine == "estimate" else "Computed RAO"
        kind = ("Imported RAO" if is_imported else own) + (", spread" if leg.short_crested else "")
        self.rao_plot.set_labels(kind, y=f"{unit}/m")
        self.response_plot.set_labels(y=f"({unit})²·s")
        self._display_extreme(voyage, number, name)

    def withdraw(self, message: str) -> None:
        self.table_title.setText("Wave loads")
        self.table.set_rows([])
        for plot in self.plots:
            plot.say(message)

    def _display_extreme(self, voyage: Voyage, number: int, name: Component) -> None:
        whole, unit = voyage.distribution(name), COMPONENT_UNITS[name]
        if not whole.most_probable:
            self.extreme_plot.say("This load is zero on the whole voyage.")
            return
        own = ExtremeDistribution(whole.variances[[number]], whole.cycles[[number]])
        for line, distribution in ((self.density, whole), (self.leg_density, own)):
            levels = np.linspace(distribution.ppf(_TAIL), distribution.isf(_TAIL), 200)
            line.set(levels, distribution.pdf(levels))
        if len(voyage.legs) == 1 or not own.most_probable:
            self.leg_density.clear()
        self.extreme.set([voyage.extremes[COMPONENTS.index(name)]] * 2, [0, self.density.y.max()])
        self.extreme_plot.set_labels(x=f"{COMPONENT_LABELS[name]} ({unit})", y=f"Density (1/{unit})")

    def _lay_out(self) -> None:
        crests = CheckField(
            "Short-crested sea", "Spread the waves as cos² over 90° to each side of the heading."
        )
        actions = row(
            button("Add a leg", "Add a leg like the last one.", self.legs.add),
            button("Remove", "Remove the selected legs.", self.legs.remove_rows),
            self._page.bind("short_crested", crests),
            (self.no_legs, 1),
            STRETCH,
        )
        title = row(self.table_title, STRETCH, Label("Load in the plots", "muted"), self.load)
        legs, loads = holder(column(actions, (self.legs, 1))), holder(column(title, (self.table, 1)))
        plots = holder(row(*((plot, 1) for plot in self.plots)))
        self.setLayout(column(split((legs, 6), (loads, 6), (plots, 9), vertical=True), margin=6))


def _next_leg(loads: Loads) -> Leg:
    last = loads.voyage[-1] if loads.voyage else DEFAULT_LEG
    return last.replace(name=f"Leg {len(loads.voyage) + 1}")
