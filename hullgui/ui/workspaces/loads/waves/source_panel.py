"""The choice of where the wave loads come from, and the settings that go with it."""

from __future__ import annotations

from typing import Any

from PySide6.QtWidgets import QWidget

from hullgui.loads.raos.load_sum import ROLL_DAMPING_SHARE
from hullgui.loads.raos.panels import HOW_TO_INSTALL, has_capytaine
from hullgui.model.loads import Loads
from hullgui.model.seaway import COMPONENT_LABELS, COMPONENTS, WAVE_ENGINES, Component, WaveEngine
from hullgui.presentation.loads.labels import RAO_SOURCE_LABELS
from hullgui.ui.app.exchange.load_tables import import_load_table
from hullgui.ui.widgets.fields import CheckField, ChoiceField, NumberField, button
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, column, form, holder, row
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Banner, Label

_ENGINE_NOTES = {
    "strips": "Computed as she floats. It overstates the peak vertical moment by about 10 to 30\u00a0%.",
    "panels": "Computed as she floats, at rest. Each floating position takes up to a minute.",
    "estimate": "Closed formulas. They ignore flooding and heel, and may be far too low.",
}


class WaveSourcePanel(SidePanel):
    """Chooses the wave engine, imports RAOs, and says which of the two gives each load."""

    def __init__(self, page: LoadsPage[Any]) -> None:
        engine = ChoiceField("How the RAOs are found, for the loads that have no imported table.")
        note, precedence = Label(role="muted", wrap=True), Banner()
        sources = ResultTable(("Load", "RAO"), text_columns=2, snug=True)
        tip = "A table, or a Hydrostar file. You are asked for whatever the file does not say."
        load = button("Import…", tip, lambda: import_load_table(page.bench, "rao", page.editor.change))
        drop = button(
            "Remove imported",
            "Remove all imported RAOs.",
            lambda: page.editor.set("Remove the imported RAOs", raos=()),
        )
        default = f"{100 * ROLL_DAMPING_SHARE:g} % of critical"
        tip = f"Viscous damping governs roll and torque in beam seas. Empty means {default} (unconfirmed)."
        damping = NumberField("MN·m·s", tip, low=0, high=1e7, optional=True)
        damping.setPlaceholderText(default)
        computed = holder(column(Label("Roll damping"), page.bind("roll_damping_MNms", damping), spacing=2))
        estimated = _estimate_settings(page)
        tip = (
            "Steep waves sag a ship more than they hog her. This splits the waves' vertical moment in the "
            "ratio of UR S11, for the verdict and the polar chart. RAOs and statistics stay linear."
        )
        correction = page.bind("sagging_correction", CheckField("Sag more than hog, as the rules do", tip))
        super().__init__(
            Label("Source of the wave loads", "heading"),
            *(engine, note, computed, estimated, correction),
            Label("Imported RAOs", "heading"),
            row(load, drop, STRETCH),
            precedence,
            (sources, 100),
            STRETCH,
            characters=32,
        )
        self._editor, self._computed, self._estimated = page.editor, computed, estimated
        self.engine, self.note, self.precedence, self.sources = engine, note, precedence, sources
        self.import_raos, self.drop_raos = load, drop
        engine.setAccessibleName("Source of the wave loads")
        damping.setAccessibleName("Roll damping")
        engine.edited.connect(self._choose)

    def display(self, loads: Loads) -> None:
        labels = RAO_SOURCE_LABELS | ({} if has_capytaine() else {"panels": "3D panels (not installed)"})
        self.engine.set_choices((labels[name], name) for name in WAVE_ENGINES)
        self.engine.set_value(loads.wave_engine)
        self.note.setText(_ENGINE_NOTES[loads.wave_engine])
        self._computed.setVisible(loads.wave_engine != "estimate")
        self._estimated.setVisible(loads.wave_engine == "estimate")
        self.drop_raos.setEnabled(bool(loads.raos))
        self.precedence.say(_precedence(loads))
        self.sources.set_rows([(COMPONENT_LABELS[name], _source(loads, name)) for name in COMPONENTS])

    def _choose(self, engine: WaveEngine) -> None:
        if engine == "panels" and not has_capytaine():
            self._editor.refuse(f"{HOW_TO_INSTALL}.")
        else:
            self._editor.set("Choose the source of the wave loads", wave_engine=engine)


def _estimate_settings(page: LoadsPage[Any]) -> QWidget:
    tip = "F_C of the vertical moment's estimate (unconfirmed). Empty takes it from the block coefficient."
    block = page.bind("rao_estimate.block_factor", NumberField("", tip, low=0.01, high=10, optional=True))
    block.setPlaceholderText("automatic")
    tip = "The estimate's pressure decays with depth by the wave number along the ship (unconfirmed)."
    decay = page.bind("rao_estimate.decay_with_heading", CheckField("Depth decay follows the heading", tip))
    return holder(column(form(("Block factor", block)), decay))


def _precedence(loads: Loads) -> str:
    if not (count := len({table.component for table in loads.raos})):
        return ""
    rest = "none of the loads" if count == len(COMPONENTS) else "only the other loads"
    return f"Imported RAOs take precedence, so the source above gives {rest}. They do not follow flooding."


def _source(loads: Loads, name: Component) -> str:
    tables = [table for table in loads.raos if table.component == name]
    imported = "; ".join(f"{table.source or 'table'} at {table.speed_kn:g} kn" for table in tables)
    return imported or RAO_SOURCE_LABELS[loads.wave_engine]
