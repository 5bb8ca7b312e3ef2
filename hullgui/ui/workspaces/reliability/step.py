"""What the wizard's pages have in common."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from PySide6.QtWidgets import QWidget

from hullgui.model.studies import Study
from hullgui.ui.widgets.fields import CheckField, ChoiceField, NumberField
from hullgui.ui.widgets.layouts import form
from hullgui.ui.workspaces.reliability.open_study import OpenStudy

Field = NumberField | ChoiceField | CheckField


class WizardStep(QWidget):
    """One page of the reliability wizard."""

    title = ""

    def __init__(self, open_study: OpenStudy) -> None:
        super().__init__()
        self.open_study = open_study

    def refresh(self, study: Study) -> None:
        """Bring the page in step with the study."""

    def commit(self) -> None:
        """Store whatever is still being typed."""

    @property
    def blocks(self) -> bool:
        """Whether the page shows a fault that must be mended before going on."""
        return False


class KeyedForm(QWidget):
    """Labelled fields for the keys of some data. Only those that are given a value are shown."""

    def __init__(self, fields: Mapping[str, tuple[str, Field]], store: Callable[[str, Any], object]) -> None:
        super().__init__()
        self.fields = {key: field for key, (_, field) in fields.items()}
        self._form = form(*fields.values())
        self.setLayout(self._form)
        for key, field in self.fields.items():
            field.edited.connect(partial(store, key))

    def display(self, values: Mapping[str, Any]) -> None:
        for key, field in self.fields.items():
            self._form.setRowVisible(field, key in values)
            if key in values:
                field.set_value(values[key])
