"""The headline numbers above the section."""

from __future__ import annotations

from PySide6.QtWidgets import QStackedLayout, QWidget

from hullgui.presentation.strength.snapshot import Snapshot, percent_of
from hullgui.presentation.strength.tables import qualified_cell
from hullgui.presentation.warnings.wording import reservations
from hullgui.runtime.quantities import NO_NUMBER, quantity
from hullgui.strength.collapse.results import Collapse
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.headline import HeadlineReading
from hullgui.ui.widgets.layouts import row
from hullgui.ui.widgets.strength.usage_badge import UsageBadge


class Reading(HeadlineReading):
    """A large figure under a caption that stays, and a line of comparison under them."""

    def __init__(self, caption: str, tip: str) -> None:
        super().__init__()
        self.title = caption
        self.say(caption, NO_NUMBER, "", tip)

    def set(self, figure: str, *details: str) -> None:
        """Show a figure; an OutcomeCell in its colour."""
        self.figure.say(figure)
        self.detail.setText(", ".join(filter(None, details)) or " ")


class ResultsStrip(QWidget):
    """The ultimate moments, the steel area and the rule check's usage, side by side."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self.hogging = Reading(
            "Ultimate hogging", "The largest moment that the section carries, deck in tension."
        )
        self.sagging = Reading(
            "Ultimate sagging", "The largest moment that the section carries, deck in compression."
        )
        self.area = Reading("Steel area", "The area of all members that carry hull girder load.")
        self.usage = UsageBadge(bench)
        self._last = QStackedLayout()
        self._last.addWidget(self.usage)
        self._row = row(
            (self.hogging, 5), (self.sagging, 5), (self.area, 3), (self._last, 5), margin=3, spacing=16
        )
        self.setLayout(self._row)

    def add_alternative(self, reading: QWidget) -> None:
        """A reading that can take the place of the usage. It gets room for a reservation in full type."""
        self._row.setStretchFactor(self._last, 9)
        self._last.addWidget(reading)

    def show_alternative(self, is_shown: bool) -> None:
        self._last.setCurrentIndex(int(is_shown))

    def display(self, snapshot: Snapshot | None) -> None:
        if snapshot is None:
            for reading in (self.hogging, self.sagging, self.area):
                reading.set(NO_NUMBER)
            return
        shown, intact, baseline = snapshot.shown, snapshot.intact, snapshot.baseline
        _show_moment(
            self.hogging, snapshot, shown.hogging, intact.hogging, baseline.hogging if baseline else None
        )
        _show_moment(
            self.sagging, snapshot, shown.sagging, intact.sagging, baseline.sagging if baseline else None
        )
        area, whole, pinned = (
            float(condition.girder.elements.fibres.area.sum()) if condition else None
            for condition in (shown, intact, baseline)
        )
        left = f"{percent_of(area, whole):.1f} % of intact" if snapshot.damaged else ""
        self.area.set(quantity(area, "m²"), _change(area, pinned) or left)


def _show_moment(
    reading: Reading, snapshot: Snapshot, shown: Collapse, intact: Collapse, baseline: Collapse | None
) -> None:
    curves = "" if snapshot.method.curves == "rule" else f"{snapshot.method.curves} curves"
    axis = "fixed axis" if snapshot.method.fixed_axis else ""
    reading.caption.setText(", ".join(filter(None, (reading.title, curves, axis))))
    if shown.ultimate_MNm is None:
        reading.set(NO_NUMBER, str(shown.status))
        return
    unit, factor = snapshot.moment_unit
    figure, comparison = quantity(shown.ultimate_MNm * factor, unit), ""
    left = percent_of(shown.ultimate_MNm, intact.ultimate_MNm)
    if snapshot.damaged and left is not None and intact.ultimate_MNm:
        figure += f" ({left:.0f} %)"
        comparison = f"{left:.1f} % of the intact {quantity(intact.ultimate_MNm * factor, unit)}"
    change = _change(shown.ultimate_MNm, baseline.ultimate_MNm if baseline else None)
    high = tuple(w for w in snapshot.overestimates if w.values["direction_deg"] == shown.direction_deg)
    reading.set(qualified_cell(figure, high), *reservations(high), change or comparison)


def _change(value: float | None, pinned: float | None) -> str:
    share = percent_of(value, pinned)
    return "" if share is None else f"{share - 100:+z.2f} % on the baseline"
