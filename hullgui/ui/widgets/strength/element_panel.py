"""The load-shortening curves of one element, and where it stands on them."""

from __future__ import annotations

from PySide6.QtWidgets import QWidget

from hullgui.assessment.section.inspection import Inspection
from hullgui.presentation.strength.charts import SHORTENING_LABELS
from hullgui.strength.collapse.states import FibreStates
from hullgui.strength.curves.tabulation import SHORTENINGS, STRAINS
from hullgui.ui.widgets.layouts import column
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.strength.state_layer import STATE_STYLES
from hullgui.ui.widgets.text import Label

_MODE_ROLES = ("blue", "red", "purple", "orange", "sky")


class ElementPanel(QWidget):
    """Shows the element that was clicked: what it is, how it fails, and its stress now."""

    def __init__(self) -> None:
        super().__init__()
        self.plot = Plot("", *SHORTENING_LABELS)
        self.curve = self.plot.line("faint", width=5)
        self.modes = [self.plot.line(role, width=1.5) for role in _MODE_ROLES]
        self.now = self.plot.points("green", size=11)
        self.caption = Label(wrap=True)
        self.setLayout(column(self.caption, (self.plot, 1), spacing=2))
        self.display(None, None)

    def display(self, inspection: Inspection | None, states: FibreStates | None) -> None:
        self.caption.setVisible(inspection is not None)
        if inspection is None:
            self.plot.say("Click a stiffener, plate or corner to see its load-shortening curves.")
            return
        self.plot.say("")
        self.curve.set(STRAINS, inspection.curve)
        for series, (name, mode) in zip(self.modes, inspection.modes.items(), strict=False):
            series.relabel(name)
            series.set(SHORTENINGS, mode)
        for series in self.modes[len(inspection.modes) :]:
            series.clear()
        peak = inspection.curve.max() * inspection.yield_stress
        text = f"{inspection.description}\nGoverned by {inspection.governing_mode}, at {peak:.0f} MPa."
        low, high = -2, 4
        if states is None:
            self.now.clear()
        else:
            strain, stress, state = inspection.standing(states)
            self.now.set([strain], [stress])
            sense = "compression" if stress > 0 else "tension"
            text += (
                f"\nNow {STATE_STYLES[state][0]}: {abs(stress) * inspection.yield_stress:.0f} MPa, {sense}."
            )
            low, high = min(low, int(strain) - 1), max(high, int(strain) + 1)
        self.caption.setText(text)
        self.plot.set_range((low, high), (-1.15, max(1.15, 1.05 * float(inspection.curve.max()))))
