"""The highest sea that she can take, by heading and speed."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtGui import QResizeEvent

from hullgui.assessment.ship.operability import HIGHEST_SEA_M, SEA_STATE_TOPS_M, Operability
from hullgui.model.seaway import Leg
from hullgui.presentation.loads.tables import limit_text
from hullgui.presentation.warnings.wording import (
    word,
)
from hullgui.runtime.arrays import Floats
from hullgui.ui.widgets.plots.patches import PatchPlot
from hullgui.ui.widgets.plots.series import Note
from hullgui.ui.widgets.text import tooltip

_HUB = 2.0
"""The radius of the innermost ring's inner edge, in ring widths."""
_RINGS_ACROSS = 18
_LOWEST_STATE = 3
_STATE_NAMES = {
    -1: "fails in still water",
    _LOWEST_STATE: f"less (Hs < {SEA_STATE_TOPS_M[4]:g} m)",
    **{state: f"state {state} (Hs ≥ {SEA_STATE_TOPS_M[state]:g} m)" for state in range(4, 9)},
    9: limit_text(HIGHEST_SEA_M),
}
_BEARINGS = {
    180: ("head sea", (0.5, 1.0)),
    90: ("from\nstarboard", (0.0, 0.5)),
    0: ("following", (0.5, 0.0)),
    270: ("from\nport", (1.0, 0.5)),
}


class PolarChart(PatchPlot):
    """Seen from above with the bow up; each cell lies on the side that the waves come from."""

    def __init__(self) -> None:
        super().__init__("", "", "", equal_axes=True)
        for side in ("left", "bottom"):
            self.item.hideAxis(side)
        self.setToolTip(
            tooltip(
                "Figures give the highest Hs that she can take, in m; colours, the WMO sea state below it. "
                "Each holds for the worst wave period, in seas up to the steepness at which waves break."
            )
        )
        # Viridis runs evenly from dark to light, for every kind of colour vision.
        shades = pg.colormap.get("viridis").map(np.linspace(0, 1, len(_STATE_NAMES) - 1), "qcolor")
        roles = ["bad", *(shade.name() for shade in shades)]
        self.cells = {
            state: self.patches(role, name, 150, ("surface", 1, "solid"))
            for (state, name), role in zip(_STATE_NAMES.items(), roles, strict=True)
        }
        self.legs = self.points("damage", "legs", size=22, alpha=0)
        self._bearings = {heading: self.note("muted", anchor) for heading, (_, anchor) in _BEARINGS.items()}
        self._hub = self.note("muted", (0.5, 0.5))
        self._figures: dict[tuple[int, int], Note] = {}
        self._chart: Operability | None = None

    def display(self, chart: Operability, legs: Sequence[Leg]) -> None:
        self._chart = None if chart.failure else chart
        self.say(f"No chart. {word(chart.failure).text}" if chart.failure else "")
        if chart.failure:
            return
        states, step = chart.sea_state, chart.speeds_kn[1]
        states = np.where(states >= 0, np.maximum(states, _LOWEST_STATE), states)
        for state, patches in self.cells.items():
            patches.set_outlines(_cell(chart, ring, sector) for ring, sector in np.argwhere(states == state))
        charted = [leg for leg in legs if leg.speed_kn <= chart.speeds_kn[-1] + step / 2]
        places = [_place(leg.speed_kn / step, np.array(leg.heading_deg)) for leg in charted]
        self.legs.set(*np.reshape(places, (-1, 2)).T)
        rim = len(chart.speeds_kn) - 0.5
        for heading, note in self._bearings.items():
            note.set(_BEARINGS[heading][0], *_place(rim, np.array(heading)))
        self._hub.set(f"0 to {chart.speeds_kn[-1]:g} kn\noutward")
        for ring, sector in np.ndindex(states.shape):
            self._write_figure(chart, ring, sector)
        self.set_labels(f"Highest Hs (m) for {chart.hours:g} h")
        reach = _HUB + rim + 1.5
        self.set_range((-reach - 1, reach + 1), (-reach, reach))
        self._fit_type()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_type()

    def table(self) -> list[list[str | float | None]]:
        if (chart := self._chart) is None or self.message.text():
            return []
        heading: list[str | float | None] = [
            "Heading (deg)",
            *(f"Hs at {v:g} kn (m)" for v in chart.speeds_kn),
        ]
        rows = np.column_stack([chart.headings_deg, chart.height_m.T]).tolist()
        return [heading, *([None if math.isnan(cell) else cell for cell in row] for row in rows)]

    def _fit_type(self) -> None:
        """Figures shrink with their cells."""
        metrics = self.fontMetrics()
        ring_pixels = min(self.width(), self.height() - 4 * metrics.height()) / _RINGS_ACROSS
        scale = min(max(0.7 * ring_pixels / metrics.horizontalAdvance("8.8"), 0.3), 1.0)
        for note in self._figures.values():
            note.item.shrink_to(scale)
        for note in (self._hub, *self._bearings.values()):
            note.item.shrink_to(min(1.25 * scale, 1.0))

    def _write_figure(self, chart: Operability, ring: int, sector: int) -> None:
        if ring < 2 and sector % 2:  # The inner cells are too narrow for a figure each.
            return
        if (ring, sector) not in self._figures:
            self._figures[ring, sector] = self.note("text", (0.5, 0.5))
        height = float(chart.height_m[ring, sector])
        text = limit_text(height).removesuffix(" m") if height < HIGHEST_SEA_M else ""
        text = text[:2] if height >= 10 else text  # A cell has room for two digits.
        self._figures[ring, sector].set(text, *_place(ring, chart.headings_deg[sector]))


def _place(ring: float, headings_deg: Floats) -> Floats:
    angles = np.radians(headings_deg)
    return np.asarray((_HUB + 0.5 + ring) * np.stack([np.sin(angles), -np.cos(angles)], axis=-1))


def _cell(chart: Operability, ring: int, sector: int) -> Floats:
    arc = chart.headings_deg[sector] + np.linspace(-0.5, 0.5, 5) * chart.headings_deg[1]
    return np.vstack([_place(ring - 0.5, arc), _place(ring + 0.5, arc[::-1])])
