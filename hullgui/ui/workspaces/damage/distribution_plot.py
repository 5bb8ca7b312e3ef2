"""A histogram with the distributions that were fitted to it."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from hullgui.ui.widgets.plots.plot import Plot

if TYPE_CHECKING:
    from hullgui.damage.statistics import Description

_SHOWN_SHARE = 0.997
"""The view leaves out the last of a long tail."""


class DistributionPlot(Plot):
    def __init__(self, title: str, x_label: str, role: str, *, with_fits: bool = True) -> None:
        super().__init__(title, x_label, "Samples (%)")
        self.bars_of_samples = self.histogram(role)
        self._with_fits = with_fits
        self._fits = (
            self.line("text", "exponential", stroke="dashed", width=1.2),
            self.line("green", "Weibull"),
        )

    def display(self, found: Description) -> None:
        if not found.size:
            self.say("No sample has a result.")
            return
        edges, shares = found.edges, found.shares_percent
        self.say("")
        self.bars_of_samples.relabel("samples" if self._with_fits else "")
        self.bars_of_samples.set(edges, shares)
        for line, fit in zip(self._fits, (found.exponential, found.weibull), strict=True):
            if fit and self._with_fits:
                line.set(*found.curve(fit))
            else:
                line.clear()
        last = int(np.searchsorted(shares.cumsum(), 100 * _SHOWN_SHARE))
        self.set_range(x=(0.0, float(edges[min(last + 2, len(edges) - 1)])))
