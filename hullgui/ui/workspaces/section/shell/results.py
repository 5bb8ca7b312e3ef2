"""The shell model's ultimate moment beside the quick method's, and the curves of both."""

from __future__ import annotations

import numpy as np
from PySide6.QtWidgets import QWidget

from hullgui.model.method import CurveFamily
from hullgui.presentation.shell.review import ShellReview
from hullgui.presentation.tables import OutcomeCell
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import NO_NUMBER
from hullgui.ui.widgets.headline import HeadlineReading
from hullgui.ui.widgets.layouts import row
from hullgui.ui.widgets.plots.plot import Plot, steady_limit
from hullgui.ui.widgets.text import tooltip

_FAMILIES: tuple[CurveFamily, ...] = ("rule", "imperfect", "plastic")
_SHELL_TIP = "The largest moment that the shell model carries in this direction."
_QUICK_TIP = "Progressive collapse of the same case, and how far it lies above (+) or below the shell model."


class ShellHeadlines(QWidget):
    """The shell model's ultimate moment, and how far each family of curves is from it."""

    def __init__(self) -> None:
        super().__init__()
        self.shell = HeadlineReading()
        self.quick = {family: HeadlineReading() for family in _FAMILIES}
        readings = ((each, 4) for each in self.quick.values())
        self.setLayout(row((self.shell, 5), *readings, margin=3, spacing=16))

    def display(self, review: ShellReview, subject: str, state: str) -> None:
        self.shell.say(f"Shell model: {subject}", review.ultimate, state, _SHELL_TIP)
        in_use = review.quick.method.curves if review.quick else None
        for family, reading in self.quick.items():
            reading.setVisible(family != "plastic" or family == in_use)
            if reading.isHidden():
                continue
            figure, difference = review.quick_ultimate(family), review.difference(family)
            detail = " "
            if difference != NO_NUMBER:
                figure, detail = f"{figure}  {difference}", "against the shell model"
            if isinstance(difference, OutcomeCell):
                figure, detail = OutcomeCell(figure, difference.colour), "caution: well above the shell model"
            caption = f"{family.capitalize()} curves{', in use' if family == in_use else ''}"
            reading.say(caption, figure, detail, _QUICK_TIP)


class ShellPlot(Plot):
    """The shell model's curve over the quick method's, with a marker where the 3D view stands."""

    def __init__(self) -> None:
        super().__init__()
        self.setToolTip(tooltip("Click to see the girder at that curvature."))
        self.marker = self.points("text", size=10)
        self.marker.item.setZValue(1)
        self._factor = 1.0

    def display(self, review: ShellReview, so_far: Floats | None) -> None:
        chart, self._factor = review.chart(so_far), review.moments[1]
        self.draw(chart)
        curvature, moment = (
            max(float(np.nanmax(getattr(each, axis), initial=0.0)) for each in chart.series) for axis in "xy"
        )
        self.set_range((0, steady_limit(curvature)), (0, steady_limit(1.04 * moment)))

    def mark(self, point: tuple[float, float] | None) -> None:
        """`point` is a curvature in 1/km and a moment in MN·m."""
        if point is None:
            self.marker.clear()
        else:
            self.marker.set([point[0]], [point[1] * self._factor])
