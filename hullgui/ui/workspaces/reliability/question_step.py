"""The first page: which question, under what name."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtWidgets import QButtonGroup, QRadioButton

from hullgui.editing.studies import study_name, with_study
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project
from hullgui.model.studies import Solver, Study
from hullgui.presentation.reliability.wording import TITLES
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets.fields import TextField
from hullgui.ui.widgets.layouts import STRETCH, column, form
from hullgui.ui.widgets.text import Banner, Label, tooltip
from hullgui.ui.workspaces.reliability.open_study import OpenStudy
from hullgui.ui.workspaces.reliability.step import WizardStep

_ABOUT = {
    "strength": (
        "Strength scatter",
        "Steel, thicknesses and imperfections vary. See how far the ultimate moment scatters, and why.",
    ),
    "intact": (
        "Intact hull",
        "The chance that still-water and wave moments together collapse the hull girder.",
    ),
    "voyage": (
        "Damaged voyage",
        "The chance that a damaged, flooded ship breaks on her way to port, beside that of the intact ship.",
    ),
    "stiffener": (
        "Stiffener",
        "The chance that one longitudinal never yields, over all the waves, headings and loadings of a life.",
    ),
    "formula": (
        "Formula",
        "Any limit state that you can write down, with your own variables. It needs no ship.",
    ),
}


class QuestionStep(WizardStep):
    """Offers the five questions, and drafts a study for the chosen one."""

    title = "Question"

    def __init__(self, open_study: OpenStudy) -> None:
        super().__init__(open_study)
        self.options = {kind: QRadioButton(title) for kind, title in TITLES.items()}
        self.name = TextField("What the study is called in the list, the report and the command line.")
        self.banner = Banner()
        self._group = QButtonGroup(self)
        self._set_aside: dict[str, Study] = {}
        self._shown: tuple[str, str] | None = None
        self._then: Callable[[], None] | None = None
        self._drafter = Worker(self, "Preparing the study")
        self._drafter.finished.connect(self._adopt)
        self._drafter.failed.connect(self._refuse)
        self.name.edited.connect(self._rename)
        self._group.buttonClicked.connect(self._suggest_name)
        layout = column(Label("What do you want to know?", "heading"), margin=16, spacing=4)
        for kind, option in self.options.items():
            self._group.addButton(option)
            option.setToolTip(tooltip(_ABOUT[kind][1]))
            option.setStyleSheet("QRadioButton { font-weight: 600; }")
            about = Label(_ABOUT[kind][1], "muted", wrap=True)
            about.setIndent(22)
            layout.addSpacing(10)
            layout.addLayout(column(option, about, spacing=1))
        layout.addSpacing(16)
        layout.addLayout(column(form(("Name", self.name)), self.banner, STRETCH), 1)
        self.name.setMaximumWidth(self.fontMetrics().horizontalAdvance("0") * 50)
        self.setLayout(layout)

    @property
    def kind(self) -> str:
        return next(kind for kind, option in self.options.items() if option.isChecked())

    def start_afresh(self) -> None:
        self._drafter.drop()
        self._set_aside.clear()
        self._shown = None
        self.options["intact" if self.open_study.bench.project.section else "formula"].setChecked(True)
        self._suggest_name()

    def refresh(self, study: Study) -> None:
        if (study.kind, study.name) != self._shown:
            self._shown = (study.kind, study.name)
            self.options[study.kind].setChecked(True)
            self.name.set_value(study.name)

    def proceed(self, then: Callable[[], None]) -> None:
        """Make the study if there is none for this question yet, and then call `then`."""
        study, project, kind = self.open_study.study, self.open_study.bench.project, self.kind
        self._then = then
        if study is not None and study.kind == kind:
            then()
        elif kind in self._set_aside:
            self._adopt(self._set_aside[kind])
        else:
            self.banner.say("Reading the project…")
            damage, curves = self.open_study.bench.damage, self.open_study.bench.method.curves
            self._drafter.submit(lambda _: _draft(project, kind, damage.name if damage else None, curves))

    def _adopt(self, draft: Study) -> None:
        bench, old = self.open_study.bench, self.open_study.study
        name = self.name.text().strip()[:400] or _ABOUT[draft.kind][0]
        if old is not None:
            self._set_aside[old.kind] = old
        if old is None or name != old.name:
            name = study_name(bench.project, name)
        self.banner.say("")
        if bench.edit(
            "New study", lambda p: with_study(p, draft.replace(name=name), old.name if old else None)
        ):
            self.open_study.select(name)
            if self._then is not None:
                self._then()

    def _refuse(self, message: str) -> None:
        self.banner.say(f"This question needs more from the project (see Section). {message}.", "bad")

    def _suggest_name(self) -> None:
        study = self.open_study.study
        if study is not None and study.kind == self.kind:
            self.name.set_value(study.name)
        elif study is None or any(study.name.startswith(name) for name, _ in _ABOUT.values()):
            self.name.set_value(study_name(self.open_study.bench.project, _ABOUT[self.kind][0]))
        replaced = study is not None and study.kind != self.kind
        self.banner.say(
            "Next turns this study into that question. To keep both, press New." if replaced else ""
        )

    def _rename(self, name: str) -> None:
        study = self.open_study.study
        if study is not None and study.kind == self.kind:
            cause = self.open_study.set(name=name.strip()) if name.strip() else "a study needs a name"
            self.banner.say(f"The name was not changed: {cause}." if cause else "", "bad")


def _draft(project: Project, kind: str, damage: str | None, curves: CurveFamily) -> Study:
    from hullgui.assessment.reliability.drafts import new_study

    study = new_study(project, kind, "", damage, curves)
    # FORM is optimistic at probabilities as small as an intact hull's, and sampling them is quick.
    return study.replace(solver=Solver(method="importance")) if kind == "intact" else study
