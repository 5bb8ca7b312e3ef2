"""Picking a stiffener, its alternatives, and the loads of its life."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QTabWidget

from hullgui.editing.listings.listing import Column, Record
from hullgui.model.studies import Alternative, StiffenerStudy
from hullgui.presentation.reliability.wording import DETERMINISTIC_CONSTANTS, stiffener_text
from hullgui.runtime.quantities import quantity
from hullgui.ui.app.theme import theme
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets.canvas.section import SectionCanvas
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.widgets.fields import NumberField, button
from hullgui.ui.widgets.layouts import STRETCH, column, holder, row, split
from hullgui.ui.widgets.table.list_table import ListTable
from hullgui.ui.widgets.text import Banner, Label
from hullgui.ui.workspaces.reliability.life_loads import LifeLoads
from hullgui.ui.workspaces.reliability.open_study import OpenStudy
from hullgui.ui.workspaces.reliability.step import KeyedForm
from hullgui.ui.workspaces.reliability.study_lists import list_editor, refusal_in

_ALTERNATIVES = (
    Column("name", "Alternative", "What it is called in the results.", "text"),
    Column(
        "profile", "Profile", "One of the project's, in the picked stiffener's place.", "choice", blank="–"
    ),
    Column("section_modulus_cm3", "Or modulus", "Net, with the attached plating.", unit="cm³", blank="–"),
)
_CONSTANT_LIMITS: dict[str, dict[str, Any]] = {
    "yield_MPa": {"low": 1, "high": 1e4, "optional": True},
    "still_water_MNm": {"low": 1e-6, "high": 1e9, "optional": True},
    "beam_sea_moment_ratio": {"low": 0, "high": 1},
}
_DETERMINISTIC = (
    "The results also give the section modulus that the tanker rules would require. That check takes this "
    "study's loads at the level that one wave in 10⁸ exceeds. The default ratios below are unconfirmed, so "
    "a pass does not show that she complies."
)


class _Ring(Layer):
    def __init__(self) -> None:
        self.at_m: tuple[float, float] | None = None

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self.at_m is not None:
            painter.setPen(QPen(theme.colour("accent"), 2.5))
            painter.drawEllipse(view.to_screen(self.at_m), 10, 10)


class StiffenerPanel(QTabWidget):
    """Picks the study's stiffener on the section, and edits its loads and alternatives."""

    def __init__(self, open_study: OpenStudy, banner: Banner) -> None:
        super().__init__()
        self._open_study, self._banner = open_study, banner
        self.canvas, self._ring = SectionCanvas(), _Ring()
        self.canvas.layers.append(self._ring)
        self.canvas.tool.hint = "Click a stiffener."
        self.canvas.clicked.connect(self._pick)
        self.picked = Label(wrap=True)
        self.form = KeyedForm(
            {
                "y": (
                    "Across, y",
                    NumberField("m", "The stiffener nearest to this point.", low=-1e4, high=1e4),
                ),
                "z": ("Up, z", NumberField("m", "The stiffener nearest to this point.", low=-1e4, high=1e4)),
                "years": ("Life", NumberField("years", "The ship's design life.", low=0.01, high=200)),
                "waves_per_year": (
                    "Waves",
                    NumberField("a year", "4 million make 10⁸ in 25 years.", low=1, high=1e8),
                ),
            },
            self._store,
        )
        edit = list_editor(open_study, "alternatives")
        self.alternatives = ListTable(
            "Alternatives", _ALTERNATIVES, edit, refusal_in(banner), self._lighter, _resized
        )
        self.alternatives.when_empty = "Add other scantlings to see them side by side."
        self.loads = LifeLoads(open_study, banner)
        self._picker = Worker(self, "Finding the stiffener")
        self._picker.finished.connect(self._move)
        self._picker.failed.connect(self._refuse)
        self.add = button(
            "Add alternative", "Another scantling, to be shown side by side.", self.alternatives.add
        )
        remove = button("Remove", "Remove the selected alternatives.", self.alternatives.remove_rows)
        side = column(
            self.picked, self.form, (self.alternatives, 1), row(self.add, remove, STRETCH), margin=6
        )
        self.addTab(split((holder(side), 2), (self.canvas, 3)), "Stiffener")
        self.addTab(self.loads, "Loads")
        self.constants = KeyedForm(
            {
                key: (label, NumberField(unit, tip, **_CONSTANT_LIMITS.get(key, {"low": 0.1, "high": 2})))
                for key, (label, unit, tip) in DETERMINISTIC_CONSTANTS.items()
            },
            self._store_constant,
        )
        constants = column(Label(_DETERMINISTIC, wrap=True), row(self.constants, STRETCH), STRETCH, margin=6)
        self.addTab(holder(constants), "Deterministic check")

    def display(self, study: StiffenerStudy) -> None:
        project, seen = self._open_study.bench.project, self._open_study.preview
        picked = seen.stiffener if seen else None
        self.canvas.setVisible(project.section is not None)
        self.canvas.display(project)
        if self._ring.at_m is None:
            self.canvas.fit()
        self._ring.at_m = picked.stiffener.root if picked else None
        text = "No stiffener is picked: its sizes are those typed on the next page."
        if picked:
            text = (
                f"{stiffener_text(picked)}.\nModulus {quantity(picked.modulus_cm3, 'cm³')}, spacing "
                f"{quantity(picked.spacing_mm, 'mm', 3)}, span {quantity(picked.span_m, 'm', 3)}, "
                f"lever {quantity(picked.lever_m, 'm', 3)}."
            )
        self.picked.setText(text)
        self.form.display(vars(study) | (dict(zip("yz", study.at_m, strict=True)) if study.at_m else {}))
        self.alternatives.offer("profile", project.profiles if picked else ())
        self.alternatives.display(study.alternatives)
        self.loads.display(study)
        self.constants.display(vars(study.deterministic))

    def _store_constant(self, key: str, value: float | None) -> None:
        self._open_study.set(
            deterministic=vars(self._open_study.study)["deterministic"].replace(**{key: value})
        )

    def _pick(self, point: tuple[float, float]) -> None:
        project, study = self._open_study.bench.project, self._open_study.study

        def work(_: object) -> Any:
            from hullgui.assessment.reliability.drafts import with_stiffener_at

            assert isinstance(study, StiffenerStudy)
            return study, with_stiffener_at(project, study, point)

        self._picker.submit(work)

    def _move(self, studies: tuple[StiffenerStudy, StiffenerStudy]) -> None:
        before, after = studies
        self._open_study.edit(lambda study: after if study == before else study)

    def _refuse(self, message: str) -> None:
        self._banner.say(f"{message}.", "bad")

    def _store(self, key: str, value: float) -> None:
        y, z = vars(self._open_study.study)["at_m"] or (0.0, 0.0)
        if key in ("y", "z"):
            self._pick((value, z) if key == "y" else (y, value))
        else:
            self._open_study.set(**{key: value})

    def _lighter(self, old: Sequence[Alternative]) -> Alternative:
        entries = self._open_study.preview.entries if self._open_study.preview else []
        modulus = next((e.variable.mean for e in entries if e.spec.name == "Z" and e.variable), 1000.0)
        size = float(f"{modulus * 0.9 ** (len(old) + 1):.4g}")
        return Alternative.checked(name=f"Alternative {len(old) + 1}", section_modulus_cm3=size)


def _resized(alternative: Alternative, values: Record) -> Alternative:
    """The alternative with new values. A profile takes the place of a modulus, and the other way round."""
    sizes = dict.fromkeys(("profile", "section_modulus_cm3"))
    return alternative.replace(**(sizes | values if sizes.keys() & values.keys() else values))
