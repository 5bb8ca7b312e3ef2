"""Choosing a template and its dimensions, with the section drawn as they are typed."""

from __future__ import annotations

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QStackedWidget, QWidget

from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.templates.registry import TEMPLATES
from hullgui.templates.template import Template
from hullgui.templates.values import Values
from hullgui.ui.app.templates.dimension_form import DimensionForm
from hullgui.ui.app.templates.preview import SectionPreview
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets.fields import ChoiceField, NumberField, button
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, column, row
from hullgui.ui.widgets.text import Banner, Label

# Long enough that "1" and "18" are not judged on the way to "180".
_TYPING_PAUSE_MS = 250


def choose_template(parent: QWidget | None, key: str | None = None) -> Project | None:
    """Let the user make a project from a template, starting at `key`. None if they cancel."""
    dialog = TemplateDialog(parent, key)
    project = dialog.project if dialog.exec() else None
    dialog.deleteLater()
    return project


def _built(template: Template, values: Values) -> Project | InputError:
    """A refusal is a result here, because its place tells which field to mark."""
    try:
        return template.build_section(**values)
    except InputError as error:
        return error


class TemplateDialog(QDialog):
    """Makes a project from a template, with a preview that follows the typed dimensions."""

    def __init__(self, parent: QWidget | None, key: str | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle("New project from a template")
        self.project: Project | None = None
        """Of the dimensions as they now stand; None while it is being made, or if they do not fit."""
        self._accept_when_made = False
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._build)
        self._worker = Worker(self, "Making the section")
        self._worker.finished.connect(self._show)
        self._worker.failed.connect(self._refuse)
        # The drawing needs only the midship section, so the rest of the ship is made behind it.
        self._ship_worker = Worker(self, "Making the ship")
        self._ship_worker.finished.connect(self._offer)
        self._ship_worker.failed.connect(self._refuse)

        self.choice = ChoiceField("The type of section.", ((t.title, k) for k, t in TEMPLATES.items()))
        self.choice.setAccessibleName("Template")
        self.choice.set_value(key or "double-hull-tanker")
        self.choice.edited.connect(self._switch)
        self._forms = QStackedWidget()
        for template in TEMPLATES.values():
            form = DimensionForm(template)
            form.changed.connect(self._await_pause)
            self._forms.addWidget(form)
        self._summary = Label(wrap=True)
        self.preview = SectionPreview()
        self.banner = Banner()
        self.create_button = button("Create", "Open this project (Ctrl+Enter).", self.accept, primary=True)
        self.create_button.setDefault(True)
        self.reset_button = button("Reset", "Give every dimension its usual value.", self._reset)
        self._arrange()
        self._switch()
        first = next(iter(self.form.fields.values()))
        first.setFocus()
        first.selectAll()

    @property
    def form(self) -> DimensionForm:
        form = self._forms.currentWidget()
        assert isinstance(form, DimensionForm)
        return form

    def accept(self) -> None:
        if self.project is not None:
            super().accept()
        else:
            self._accept_when_made = True
            self._build()

    def done(self, result: int) -> None:
        self._pause.stop()
        self._drop_work()
        self.preview.withdraw()
        super().done(result)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif isinstance(self.focusWidget(), NumberField) and not (
            event.modifiers() & Qt.KeyboardModifier.ControlModifier
        ):
            self.focusNextChild()  # Enter confirms a number, as it does in the main window.
        else:
            self.accept()

    def _arrange(self) -> None:
        hint = Label(
            "Type what you know: it turns bold, and the rest follows in proportion.", "muted", wrap=True
        )
        inputs = SidePanel(self.choice, hint, (self._forms, 1))
        drawing = column(self._summary, (self.preview, 1), self.banner, margin=8)
        caution = Label("Scantlings and loading are illustrative: edit them to match your ship.", "muted")
        cancel = button("Cancel", "Close without making a project.", self.reject)
        buttons = row(self.reset_button, caution, STRETCH, self.create_button, cancel, margin=8)
        self.setLayout(column((row(inputs, (drawing, 1)), 1), buttons, margin=4, spacing=0))
        line = self.fontMetrics().height()
        self.resize((self.screen().availableSize() * 0.92).boundedTo(QSize(66 * line, 40 * line)))

    def _switch(self) -> None:
        self._forms.setCurrentIndex(self.choice.currentIndex())
        self._summary.setText(self.form.template.summary)
        self.preview.withdraw()
        self._build()

    def _reset(self) -> None:
        self.form.reset()
        self._build()

    def _await_pause(self) -> None:
        self.project, self._accept_when_made = None, False
        self._drop_work()
        self.create_button.setEnabled(True)
        self._pause.start()

    def _build(self) -> None:
        self.project = None
        self._pause.stop()
        self._drop_work()
        try:
            template, values = self.form.template, self.form.settle()
        except InputError as error:
            self._show(error)
        else:
            self._worker.submit(lambda _: _built(template, values))

    def _show(self, outcome: Project | InputError) -> None:
        if isinstance(outcome, InputError):
            self._refuse(self.form.point_out(outcome))
            return
        self.banner.say("")
        self.create_button.setEnabled(True)
        self.preview.display(outcome)
        template = self.form.template
        self._ship_worker.submit(lambda _: template.extend(outcome))

    def _offer(self, project: Project) -> None:
        self.project = project
        if self._accept_when_made:
            self.accept()
        elif project.loads:
            self.preview.display(project)  # Her rule may have added steel.

    def _drop_work(self) -> None:
        self._worker.drop()
        self._ship_worker.drop()

    def _refuse(self, message: str) -> None:
        self._accept_when_made = False
        self.banner.say(message, "bad")
        self.create_button.setEnabled(False)
        self.preview.withdraw()
