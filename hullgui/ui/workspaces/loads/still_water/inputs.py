"""The inputs of the still-water page: the screen's limits, and loads from another program."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from PySide6.QtWidgets import QWidget

from hullgui.model.loads import Loads, StillWaterLoads
from hullgui.model.seaway import COMPONENT_LABELS, COMPONENT_UNITS, COMPONENTS
from hullgui.ui.widgets.fields import CheckField, NumberField
from hullgui.ui.widgets.layouts import STRETCH, column, form, holder
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.text import Label

if TYPE_CHECKING:
    from hullgui.presentation.ship.flooded import FloodedShip

_TYPED_TIPS = (
    "In the section's axes, positive in hogging.",
    "In the section's axes, positive when it stretches the port side.",
    "About the shear centre.",
    "Along the section's vertical axis.",
)
_LIMITS = {
    "heel_deg": ("Heel, at most", "°", "Her angle of rest."),
    "heel_with_dry_deck_deg": ("With a dry deck edge", "°", "The most heel, if her deck edge stays dry."),
    "range_deg": ("Range, at least", "°", "Of positive righting levers beyond her angle of rest."),
    "lever_m": ("Lever, at least", "m", "The largest righting lever within that range."),
    "area_m_rad": ("Area, at least", "m·rad", "Under the righting levers within that range."),
}


def limits_form(page: LoadsPage[Any]) -> QWidget:
    """What the stability screen asks of her."""
    rows = [
        (label, page.bind(f"stability.{key}", NumberField(unit, tip, low=0)))
        for key, (label, unit, tip) in _LIMITS.items()
    ]
    about = "The defaults follow MARPOL but are unconfirmed, so a pass does not show that she complies."
    return holder(column(Label(about, "muted", wrap=True), form(*rows), STRETCH, margin=8))


class TypedLoads(QWidget):
    """Still-water loads from another program."""

    def __init__(self, page: LoadsPage[FloodedShip]) -> None:
        super().__init__()
        self._page = page
        self.use = CheckField("Use these loads at the main section", "In place of the computed ones.")
        self.use.edited.connect(self._use)
        rows = [
            (COMPONENT_LABELS[name], page.bind(f"still_water.{key}", NumberField(COMPONENT_UNITS[name], tip)))
            for name, key, tip in zip(COMPONENTS, StillWaterLoads.model_fields, _TYPED_TIPS, strict=True)
        ]
        about = Label("Still-water loads of the flooded ship from another program.", "muted", wrap=True)
        self.setLayout(column(about, self.use, form(*rows), STRETCH, margin=8))

    def display(self, loads: Loads) -> None:
        self.use.set_value(loads.still_water is not None)
        for key in StillWaterLoads.model_fields:
            self._page.inputs[f"still_water.{key}"].setEnabled(loads.still_water is not None)

    def _use(self, is_used: bool) -> None:
        """The fields start from the loads in use, so that ticking the box alone makes her no safer."""
        shown = self._page.result
        cases = shown.scene.still_water.cases.tolist() if shown else []
        worst = max(cases, key=lambda case: abs(case[0]), default=[0.0] * len(COMPONENTS))
        typed = {
            key: float(f"{value:.5g}") for key, value in zip(StillWaterLoads.model_fields, worst, strict=True)
        }
        self._page.editor.set(
            "Change the source of the still-water loads", still_water=typed if is_used else None
        )
