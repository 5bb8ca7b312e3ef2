"""A still-water curve along the ship."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from hullgui.runtime.arrays import Floats
from hullgui.ui.widgets.plots.plot import Plot

if TYPE_CHECKING:
    from hullgui.loads.hydrostatics.flotation import Afloat


class CurvePlot(Plot):
    """A quantity along the ship: by itself, or intact against flooded."""

    def __init__(self, y_label: str, x_label: str = "", of: str = "") -> None:
        super().__init__("", x_label, y_label)
        self.setMinimumHeight(110)
        self.item.getAxis("left").setWidth(self.fontMetrics().horizontalAdvance("0") * 9)
        self.alone = self.line("accent", of)
        prefix = f"{of}, " if of else ""
        self.intact = self.line("steel", f"{prefix}intact", stroke="dashed", width=1.5)
        self.flooded = self.line("accent", f"{prefix}flooded")

    def display(self, before: Afloat | None, after: Afloat | None, key: str) -> None:
        self.say("")
        self.alone.set(*curve_of(None, key))
        for line, afloat in ((self.intact, before), (self.flooded, after)):
            line.set(*curve_of(afloat, key))

    def display_alone(self, afloat: Afloat | None, key: str) -> None:
        self.display(None, None, key)
        self.alone.set(*curve_of(afloat, key))


def curve_of(afloat: Afloat | None, key: str) -> tuple[Floats, Floats]:
    """The x and the values of one of her curves. One that has a value for each strip is drawn in steps."""
    if afloat is None:
        return np.empty(0), np.empty(0)
    values = getattr(afloat, key)
    if len(values) == len(afloat.x_m):
        return afloat.x_m, values
    return np.repeat(afloat.x_m, 2)[1:-1], np.repeat(values, 2)
