"""Loading conditions by headings, with Weibull loads typed, imported or computed."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from hullgui.model.studies import HeadingLoads, LifeCondition, StiffenerStudy
from hullgui.runtime.typed_numbers import parse_number
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import STRETCH, column, row
from hullgui.ui.widgets.text import Banner, Label
from hullgui.ui.workspaces.reliability.entry_table import EntryColumn, EntryTable, typed
from hullgui.ui.workspaces.reliability.open_study import OpenStudy

Item = TypeVar("Item")
Conditions = tuple[LifeCondition, ...]

_CONDITIONS = [
    EntryColumn("name", "Loading condition", "Select one to see its headings below."),
    EntryColumn(
        "share_of_life", "Share of life", "At sea in this condition, from 0 to 1. The rest is in port."
    ),
    EntryColumn(
        "static_pressure_kPa", "Static pressure (kPa)", "The net pressure of sea, cargo and ballast."
    ),
    EntryColumn("still_water_MNm", "Own still-water moment (MN·m)", "Its mean. Leave empty to use M_still."),
]
_HEADINGS = [
    EntryColumn("heading_deg", "Heading (°)", "Of the waves; 180° is a head sea."),
    EntryColumn("pressure_shape", "Pressure shape", "Weibull shape of one wave's pressure."),
    EntryColumn("pressure_scale_kPa", "Pressure scale (kPa)", "Weibull scale of one wave's pressure."),
    EntryColumn("moment_shape", "Moment shape", "Weibull shape of one wave's vertical moment."),
    EntryColumn("moment_scale_MNm", "Moment scale (MN·m)", "Weibull scale of one wave's vertical moment."),
    EntryColumn("moment_factor", "Factor C", "Multiplies the wave moment."),
    EntryColumn("weight", "Weight", "Time at this heading, relative to the others."),
]


def with_item(items: tuple[Item, ...], index: int, item: Item | None) -> tuple[Item, ...]:
    """With one item replaced, or removed if `item` is None."""
    return items if index < 0 else (*items[:index], *([] if item is None else [item]), *items[index + 1 :])


class LifeLoads(QWidget):
    def __init__(self, open_study: OpenStudy, banner: Banner) -> None:
        super().__init__()
        self._open_study, self._banner = open_study, banner
        self.conditions = EntryTable(_CONDITIONS, self._store_condition, banner)
        self.headings = EntryTable(_HEADINGS, self._store_heading, banner)
        self.conditions.currentCellChanged.connect(self._show_headings)
        self._worker = Worker(self, "Reading wave loads")
        self._worker.finished.connect(self._take)
        self._worker.failed.connect(self._refuse)
        layout = "a row a heading, in the columns shown here"
        self.paste = button(
            "Paste", f"Take this condition's headings from the clipboard: {layout}.", self._paste
        )
        self.load = button(
            "Import…", f"Read this condition's headings from CSV or XLSX: {layout}.", self._import
        )
        self.compute = button(
            "Long-term moments", "Take all wave moments from the North Atlantic.", self._compute
        )
        beside_conditions = column(
            button("Add condition", "A copy of the selected condition.", self._add_condition),
            button("Remove condition", "Remove the selected condition.", self._remove_condition),
            STRETCH,
        )
        beside_headings = column(
            button("Add heading", "A copy of the selected heading.", self._add_heading),
            button("Remove heading", "Remove the selected heading.", self._remove_heading),
            *(self.paste, self.load, self.compute, STRETCH),
        )
        caution = (
            "A new study's pressures are a rough estimate of the sea's alone. Replace them with your own."
        )
        self.setLayout(
            column(
                (row((self.conditions, 1), beside_conditions), 1),
                (row((self.headings, 1), beside_headings), 3),
                Label(caution, "muted", wrap=True),
                margin=6,
            )
        )

    def display(self, study: StiffenerStudy) -> None:
        numbers = _CONDITIONS[1:]
        self.conditions.display(
            [[c.name, *(typed(vars(c)[h.key]) for h in numbers)] for c in study.conditions]
        )
        self._show_headings()

    @property
    def _index(self) -> int:
        return max(self.conditions.currentRow(), 0)

    def _show_headings(self) -> None:
        study = self._open_study.study
        if isinstance(study, StiffenerStudy) and self._index < len(study.conditions):
            loads = study.conditions[self._index].headings
            self.headings.display([[typed(vars(each)[h.key]) for h in _HEADINGS] for each in loads])

    def _edit(self, change: Callable[[Conditions], Conditions]) -> str:
        return self._open_study.edit(lambda study: study.replace(conditions=change(study.conditions)))

    def _edit_headings(self, change: Callable[[tuple[HeadingLoads, ...]], tuple[HeadingLoads, ...]]) -> str:
        at = self._index
        return self._edit(lambda old: with_item(old, at, old[at].replace(headings=change(old[at].headings))))

    def _store_condition(self, index: int, key: str, text: str) -> str:
        value = text if key == "name" else parse_number(text) if text or key != "still_water_MNm" else None
        return self._edit(lambda old: with_item(old, index, old[index].replace(**{key: value})))

    def _store_heading(self, index: int, key: str, text: str) -> str:
        value = parse_number(text)
        return self._edit_headings(lambda old: with_item(old, index, old[index].replace(**{key: value})))

    def _add_condition(self) -> None:
        def added(old: Conditions) -> Conditions:
            return (*old, old[self._index].replace(name=f"condition {len(old) + 1}", share_of_life=0.0))

        self._refuse(self._edit(added))

    def _remove_condition(self) -> None:
        self._refuse(self._edit(lambda old: with_item(old, self._index, None)) and "a life needs a condition")

    def _add_heading(self) -> None:
        self._refuse(self._edit_headings(lambda old: (*old, old[self.headings.currentRow()])))

    def _remove_heading(self) -> None:
        cause = self._edit_headings(lambda old: with_item(old, self.headings.currentRow(), None))
        self._refuse(cause and "a condition needs a heading")

    def _paste(self) -> None:
        from hullgui.files.study_tables import pasted_heading_loads

        text = QGuiApplication.clipboard().text()
        self._read(lambda: pasted_heading_loads(text))

    def _import(self) -> None:
        from hullgui.files.study_tables import read_heading_loads

        if path := dialogs.file_to_open(self, "Import Weibull loads", "Tables (*.csv *.txt *.xlsx)"):
            self._read(lambda: read_heading_loads(path))

    def _read(self, read: Callable[[], tuple[HeadingLoads, ...]]) -> None:
        at = self._index
        self._submit(lambda old: with_item(old, at, old[at].replace(headings=read())))

    def _compute(self) -> None:
        project = self._open_study.bench.project

        def computed(old: Conditions) -> Conditions:
            from hullgui.assessment.reliability.ship_loads import with_long_term_moments

            return with_long_term_moments(project, old)

        self._submit(computed)

    def _submit(self, change: Callable[[Conditions], Conditions]) -> None:
        before = vars(self._open_study.study)["conditions"]
        self._worker.submit(lambda _: (before, change(before)))

    def _take(self, change: Any) -> None:
        before, after = change
        if getattr(self._open_study.study, "conditions", None) == before:
            self._refuse(self._open_study.set(conditions=after))

    def _refuse(self, cause: str) -> None:
        if cause:
            self._banner.say(f"The loads were not changed: {cause}.", "bad")
