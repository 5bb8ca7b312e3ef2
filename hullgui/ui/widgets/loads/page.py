"""What the pages on the ship and her loads share: bound inputs, and a result that follows the project."""

from __future__ import annotations

from typing import Any, Generic, TypeVar

from hullgui.assessment.ship.inputs import loads_of
from hullgui.editing.paths import value_at, with_value
from hullgui.loads.particulars import lacking_particulars
from hullgui.model.loads import Loads
from hullgui.ui.app.live_worker import CALCULATING, LiveWorker
from hullgui.ui.app.pages import Page
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.fields import CheckField, ChoiceField, NumberField
from hullgui.ui.widgets.layouts import Item, column
from hullgui.ui.widgets.loads.editing import LoadsEditor
from hullgui.ui.widgets.warning_list import WarningList

Result = TypeVar("Result")
Input = TypeVar("Input", NumberField, ChoiceField, CheckField)


class LoadsPage(Page, Generic[Result]):
    """A page gives `calculation`, `display` and `withdraw`. Old numbers never outlast a slow calculation."""

    help_topic = "guide/loads"

    def __init__(self, bench: Workbench, label: str) -> None:
        super().__init__(bench)
        self.result: Result | None = None
        self.editor = LoadsEditor(bench)
        self.warnings = WarningList(bench)
        self.inputs: dict[str, Any] = {}
        """By their keys within the loads, such as "factors.wave"."""
        self._worker = LiveWorker(self, label)
        self._worker.finished.connect(self._show)
        self._worker.failed.connect(self._fail)
        self._worker.withdrawn.connect(self._clear)
        bench.document.replaced.connect(self._worker.withdraw)

    @property
    def loads(self) -> Loads:
        return loads_of(self.bench.project)

    def calculation(self) -> Work:
        raise NotImplementedError

    def display(self, result: Result) -> None:
        raise NotImplementedError

    def withdraw(self, message: str) -> None:
        """Take every number away, and say why."""
        raise NotImplementedError

    def obstacle(self) -> str:
        """What the user must do before there can be a result, or nothing."""
        if lacking_particulars(self.bench.project.ship):
            return "Enter the ship's five particulars on Ship > Hull, and results appear here."
        return ""

    def arrange(self, *items: Item) -> None:
        self.setLayout(column(*items, self.editor, self.warnings, margin=6))

    def bind(self, key: str, field: Input) -> Input:
        """Keep an input in step with a value of the loads."""
        self.inputs[key] = field
        field.edited.connect(
            lambda value: self.editor.change("Change the loads", lambda loads: with_value(loads, key, value))
        )
        return field

    def refresh(self) -> None:
        loads = self.loads
        for key, field in self.inputs.items():
            field.set_value(value_at(loads, key))
        if obstacle := self.obstacle():
            self._worker.withdraw(obstacle)
            return
        if self.result is None:
            self._clear(CALCULATING)
        self._worker.submit(self.calculation())

    def redisplay(self) -> None:
        """Show the same result again, after a choice of view."""
        if self.result is not None:
            self.display(self.result)

    def _show(self, result: Result) -> None:
        self.result = result
        self.display(result)

    def _clear(self, message: str) -> None:
        self.result = None
        self.warnings.display()
        self.withdraw(message)

    def _fail(self, message: str) -> None:
        self._clear("No result: see the message below.")
        self.warnings.display_error(message)
