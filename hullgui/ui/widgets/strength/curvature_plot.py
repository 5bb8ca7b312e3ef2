"""Moment against curvature: hogging to the upper right, sagging to the lower left."""

from __future__ import annotations

from hullgui.presentation.strength.charts import BASELINE, INTACT, curvature_axes, curve_name, oblique_name
from hullgui.presentation.strength.snapshot import Snapshot
from hullgui.presentation.strength.tables import PER_KM, SENSES, shown_steps
from hullgui.runtime.quantities import number
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG, Collapse
from hullgui.ui.widgets.plots.plot import Plot, steady_limit
from hullgui.ui.widgets.plots.series import PlotSeries


class CurvaturePlot(Plot):
    """The live moment-curvature curves, with their peaks and the point that the player stands at."""

    def __init__(self) -> None:
        super().__init__()
        self.baseline = [self.line("muted", curve_name(sense, BASELINE), stroke="dotted") for sense in SENSES]
        self.intact_hogging, self.intact_sagging = (
            self.line(sense, curve_name(sense, INTACT), stroke="dashed", width=1) for sense in SENSES
        )
        self.intact_chosen = self.line("green", stroke="dashed", width=1)
        self.hogging, self.sagging = (self.line(sense, curve_name(sense)) for sense in SENSES)
        self.chosen = self.line("green")
        self.peaks = self.points("text", symbol="d", size=9)
        self.cursor_mark = self.points("green", size=14, alpha=0)
        self._peak_notes = (self.note("hogging"), self.note("sagging"))
        self._factor = 1.0
        self.intact_hogging.caption = self.intact_sagging.caption = INTACT
        self.baseline[0].caption = self.baseline[1].caption = BASELINE

    def display(self, snapshot: Snapshot) -> None:
        unit, self._factor = snapshot.moment_unit
        self.set_axes(curvature_axes((), (unit, self._factor)))
        shown, intact, baseline = snapshot.shown, snapshot.damaged and snapshot.intact, snapshot.baseline
        oblique = snapshot.chosen.direction_deg not in (HOGGING_DEG, SAGGING_DEG)
        self.chosen.relabel(oblique_name(snapshot.chosen.direction_deg))
        curves = {
            self.hogging: shown.hogging,
            self.sagging: shown.sagging,
            self.chosen: snapshot.chosen if oblique else None,
            self.intact_hogging: intact.hogging if intact else None,
            self.intact_sagging: intact.sagging if intact else None,
            self.intact_chosen: snapshot.chosen_intact if oblique and intact else None,
            self.baseline[0]: baseline.hogging if baseline else None,
            self.baseline[1]: baseline.sagging if baseline else None,
        }
        for series, collapse in curves.items():
            self._draw_curve(series, collapse)
        frame = [snapshot.intact.hogging, snapshot.intact.sagging, snapshot.chosen_intact]
        self._frame(
            [c for c in (*frame, curves[self.baseline[0]]) if c and c.converged],
            [shown.hogging, shown.sagging],
        )
        # The figures stand outside the curves, unless the intact ones lie there.
        for note, is_above in zip(self._peak_notes, (not intact, bool(intact)), strict=True):
            note.item.anchor = (0.5, 1.2 if is_above else -0.2)
        self._mark_peaks([shown.hogging, shown.sagging, *([snapshot.chosen] if oblique else [])])

    def mark(self, collapse: Collapse | None, step: int = 0) -> None:
        if collapse is None:
            self.cursor_mark.clear()
        else:
            x, y = self._place(collapse, step)
            self.cursor_mark.set([x], [y])

    def _place(self, collapse: Collapse, step: int) -> tuple[float, float]:
        sign = _sign(collapse)
        # A limit that is only crept up to is marked where the shown curve ends.
        curvature = collapse.curvature_per_m[min(step, shown_steps(collapse) - 1)]
        return sign * PER_KM * curvature, sign * self._factor * collapse.moment_MNm[step]

    def _draw_curve(self, series: PlotSeries, collapse: Collapse | None) -> None:
        if collapse is None or not collapse.converged:
            series.clear()
        else:
            sign = _sign(collapse)
            series.set(sign * PER_KM * collapse.curvature_per_m, sign * self._factor * collapse.moment_MNm)

    def _mark_peaks(self, collapses: list[Collapse]) -> None:
        places = [self._place(c, c.peak_index) if c.converged else None for c in collapses]
        self.peaks.set([p[0] for p in places if p], [p[1] for p in places if p])
        for note, place in zip(self._peak_notes, places, strict=False):
            if place:
                note.set(number(abs(place[1])), *place)
            else:
                note.clear()

    def _frame(self, steady: list[Collapse], moving: list[Collapse]) -> None:
        """The intact curves set the axes, which then stand still while damage is painted."""
        if steady:
            reaches = [c.curvature_per_m[shown_steps(c) - 1] for c in steady]
            reaches += [
                c.curvature_per_m[min(c.peak_index, shown_steps(c) - 1)] for c in moving if c.converged
            ]
            x = steady_limit(1.15 * PER_KM * max(reaches))
            y = steady_limit(1.3 * self._factor * max(c.moment_MNm.max() for c in steady))
            self.set_range((-x, x), (-y, y))


def _sign(collapse: Collapse) -> float:
    return -1.0 if 90 < collapse.direction_deg <= 270 else 1.0
