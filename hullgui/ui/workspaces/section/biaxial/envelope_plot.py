"""First-yield, ultimate and plastic envelopes, with their fit, outside points and a pair of moments."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from hullgui.presentation.charts import Series
from hullgui.presentation.shell.standing import SHELL
from hullgui.presentation.strength.charts import interaction_chart
from hullgui.presentation.strength.tables import shown_ring
from hullgui.runtime.arrays import Floats
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.text import tooltip

if TYPE_CHECKING:
    from hullgui.assessment.section.biaxial import BiaxialStudy
    from hullgui.strength.formulas.interaction_fit import QuadrantFit


class EnvelopePlot(Plot):
    """Plots a biaxial study, with the horizontal moment as x and hogging up."""

    def __init__(self) -> None:
        super().__init__(equal_axes=True)
        self.setToolTip(tooltip("Hogging is up. Click to apply the moments at that point."))
        self.first_yield = self.line("green", "first yield", stroke="dashed", width=1.5)
        self.ultimate = self.line("accent", "ultimate", width=2.5)
        self.plastic = self.line("steel", "plastic", width=1)
        self.fit = self.line("orange", "fitted equation", stroke="dotted")
        self.outside = self.points("purple", "outside points", symbol="d", size=9)
        self.outside_fit = self.line("purple", "their fit", stroke="dotted", width=1.5)
        self.shell = self.points("orange", SHELL, symbol="s", size=9)
        self.ray = self.line("damage", width=1)
        self.load = self.points("damage", "applied", symbol="x", size=11)

    def display(self, study: BiaxialStudy, unit: str, factor: float, shell: Series) -> None:
        self.set_axes(interaction_chart((), (unit, factor))._replace(title=""))
        outside, pair = study.outside, study.pair
        drawn = {
            self.fit: _outlines(study.fits),
            self.outside: np.transpose(outside.source.points_MNm) if outside else np.empty((2, 0)),
            self.shell: np.array([shell.y, shell.x]),
            self.outside_fit: _outlines(outside.fits if outside else ()),
        }
        for line, curve in zip((self.first_yield, self.ultimate, self.plastic), study.envelopes, strict=True):
            drawn[line] = shown_ring(curve)[::-1] if curve.converged.any() else np.empty((2, 0))
        load = (
            np.array([[study.loads.vertical_MNm], [study.loads.horizontal_MNm]]) if pair else np.empty((2, 0))
        )
        drawn[self.load] = load
        drawn[self.ray] = np.hstack([0 * load, load * (pair.reserve_factor or 1 if pair else 1)])
        for series, (vertical, horizontal) in drawn.items():
            series.set(horizontal * factor, vertical * factor)
        everything = np.abs(np.hstack(list(drawn.values())))
        if np.isfinite(everything).any():
            height, width = (1.06 * factor * np.nanmax(everything, axis=1)).tolist()
            self.set_range((-width, width), (-height, height))


def _outlines(fits: Sequence[QuadrantFit]) -> Floats:
    """Rows of vertical and horizontal moments, with a gap after each quadrant."""
    gap = np.full((2, 1), np.nan)
    return np.hstack([np.empty((2, 0)), *(np.hstack([np.array(fit.outline()), gap]) for fit in fits)])
