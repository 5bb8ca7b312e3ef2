"""The inputs for the chosen members: their imperfections, and a curve of the user's own."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QWidget

from hullgui.editing import fabrication as fabrication_edits
from hullgui.files.user_curve import ImportedCurve, read_user_curve
from hullgui.model import fabrication
from hullgui.model.fabrication import Member
from hullgui.model.section import QUALITIES
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.fields import CheckField, ChoiceField, NumberField, button
from hullgui.ui.widgets.layouts import column, form, row
from hullgui.ui.widgets.text import Banner, Label

# Key, label, unit, the highest percentage and the tooltip.
_SIZES = (
    (
        "residual_stress_ratio",
        "Residual stress",
        "% of yield",
        80,
        "The compression that welding leaves in the plating between the stiffeners.",
    ),
    (
        "plate_deflection_ratio",
        "Plate deflection",
        "% of spacing",
        10,
        "The greatest dish of the plating between stiffeners. 0.5 % is 1/200 of their spacing.",
    ),
    (
        "stiffener_bow_ratio",
        "Stiffener bow",
        "% of span",
        5,
        "How far a stiffener is out of straight between frames. 0.1 % is 1/1000 of the span.",
    ),
)
_CORNERS = (("their steel", "material"), ("the next panel", "panel"), ("that panel's plate", "plate"))
_DIFFERENT = object()


class ImperfectionsForm(QWidget):
    """With no plates chosen, it edits the section's imperfections."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self._plates: list[int] = []
        self.heading = Label(role="heading", wrap=True)
        self.quality = ChoiceField(
            "Sets the three sizes below. Average is Frieze and Lin's; slight and severe are editable guides.",
            [(name.capitalize(), name) for name in QUALITIES],
        )
        self.sizes = {key: NumberField(unit, tip, low=0, high=high) for key, _, unit, high, tip in _SIZES}
        self.corners = ChoiceField(
            "What the plating at junctions follows in compression, beside a longitudinal. "
            "In an unstiffened panel it always follows that panel.",
            _CORNERS,
        )
        self.tension = CheckField(
            "Residual stress in tension too", "Welded plating then reaches yield in tension only gradually."
        )
        self.follow = button("Follow the section", "Remove these plates' own imperfections.", self._follow)
        sizes = [(label, self.sizes[key]) for key, label, *_ in _SIZES]
        fields = form(("Preset", self.quality), *sizes, ("Corners follow", self.corners))
        self.setLayout(column(self.heading, fields, self.tension, self.follow))
        self.quality.edited.connect(lambda name: self._change(**QUALITIES[name]))
        self.corners.edited.connect(lambda choice: self._change(hard_corners=choice))
        self.tension.edited.connect(lambda on: self._change(residual_stress_in_tension=on))
        for key, field in self.sizes.items():
            field.edited.connect(partial(self._resize, key))

    def display(self, chosen: list[Member]) -> None:
        section = self._bench.shown.project.structure.section
        self._plates = sorted({member.plate for member in chosen})
        shown = [fabrication.imperfections_of(section, index) for index in (*self._plates,) or (None,)]
        subject = f"{len(self._plates)} plates" if self._plates else "the section"
        if len(self._plates) == 1:
            subject = fabrication.plate_label(section, self._plates[0])[:40]
        self.heading.setText(f"Imperfections of {subject}")
        quality = _common(each.quality for each in shown)
        self.quality.setPlaceholderText("Custom" if quality is None else "Various")
        self.quality.set_value(quality)
        for key, field in self.sizes.items():
            value = _common(getattr(each, key) for each in shown)
            field.setPlaceholderText("various")
            field.set_value(None if value is _DIFFERENT else 100 * value)
        self.corners.setPlaceholderText("various")
        self.corners.set_value(_common(each.hard_corners for each in shown))
        self.tension.set_value(all(each.residual_stress_in_tension for each in shown))
        self.follow.setEnabled(any(section.plates[index].imperfections for index in self._plates))

    def _resize(self, key: str, percent: float) -> None:
        self._change(**{key: float(f"{percent / 100:.12g}")})

    def _change(self, **changes: Any) -> None:
        self._bench.shown.edit(
            "Set imperfections", lambda p: fabrication_edits.with_imperfections(p, self._plates, **changes)
        )

    def _follow(self) -> None:
        self._bench.shown.edit(
            "Follow the section's imperfections",
            lambda p: fabrication_edits.without_own_imperfections(p, self._plates),
        )


class CurveForm(QWidget):
    """Imports users' load-shortening curves, and gives them to the chosen members."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self._chosen: list[Member] = []
        self.assigned = ChoiceField("The chosen members follow it in place of the rule and imperfect curves.")
        self.stored = ChoiceField("The curves that this project holds.")
        self.load = button(
            "Import…",
            "Read strain and stress from a CSV or XLSX table, and give the curve to the chosen members.",
            self._ask_for_file,
        )
        self.remove = button("Remove", "Remove this curve from the project and its members.", self._remove)
        self.banner = Banner()
        self.hint = Label("Choose plates or stiffener rows to give them a curve.", "muted", wrap=True)
        fields = form(("Members follow", self.assigned), ("In the project", self.stored))
        heading = Label("Your own curves", "heading")
        self.setLayout(column(heading, fields, row(self.load, self.remove), self.hint, self.banner))
        self.setContentsMargins(0, 12, 0, 0)
        self._worker = Worker(self, "Reading the curve")
        self._worker.finished.connect(self._add)
        self._worker.failed.connect(self._refuse)
        self.assigned.edited.connect(self._assign)
        bench.document.replaced.connect(self._start_afresh)

    def display(self, chosen: list[Member]) -> None:
        project, self._chosen = self._bench.shown.project, chosen
        curves = [(name, name) for name in project.curves]
        self.assigned.setPlaceholderText("various" if chosen else "no member chosen")
        self.assigned.set_choices([("computed curves", None), *curves])
        self.assigned.set_value(_common(fabrication.curve_of(project.structure.section, m) for m in chosen))
        self.stored.set_choices(curves or [("none yet", None)])
        self.assigned.setEnabled(bool(chosen))
        self.hint.setVisible(not chosen)
        self.stored.setEnabled(bool(curves))
        self.remove.setEnabled(bool(curves))

    def _ask_for_file(self) -> None:
        path = dialogs.file_to_open(self, "Import a load-shortening curve", "Tables (*.csv *.xlsx *.txt)")
        if path is not None:
            steel = fabrication.common_steel(self._bench.shown.project, self._chosen)
            self._worker.submit(lambda _: (path, read_user_curve(path, steel)))

    def _add(self, read: tuple[Path, ImportedCurve]) -> None:
        path, (curve, notes) = read
        name = stem = path.stem[:100]
        copies = count(2)
        while self._bench.shown.project.curves.get(name, curve) != curve:
            name = f"{stem} {next(copies)}"
        if self._bench.shown.edit(
            "Import a curve", lambda p: fabrication_edits.with_curve(p, name, curve, self._chosen)
        ):
            self.stored.set_value(name)
            done = f'Read "{name}"' + (" and gave it to the chosen members." if self._chosen else ".")
            self.banner.say(" ".join([done, *notes]), "warning" if notes else "good")

    def _refuse(self, message: str) -> None:
        self.banner.say("")
        dialogs.show_error(self, "The curve was not imported", message)

    def _assign(self, name: str | None) -> None:
        self.banner.say("")
        self._bench.shown.edit(
            "Assign a curve", lambda p: fabrication_edits.with_curve_assigned(p, name, self._chosen)
        )

    def _remove(self) -> None:
        self.banner.say("")
        self._bench.shown.edit(
            "Remove a curve", lambda p: fabrication_edits.without_curve(p, self.stored.value())
        )

    def _start_afresh(self) -> None:
        self._worker.drop()
        self.banner.say("")


def _common(values: Iterable[Any]) -> Any:
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else _DIFFERENT
