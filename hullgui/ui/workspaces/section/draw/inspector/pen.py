"""The form that says what the present tool makes."""

from __future__ import annotations

from typing import Any

from hullgui.editing.listings.listing import STEEL, Column
from hullgui.editing.listings.members import Plates, Stiffeners
from hullgui.runtime.errors import InputError
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.inspector.form import Form
from hullgui.ui.workspaces.section.draw.library import LIBRARIES

_RULES = (("about a spacing", "even"), ("exact spacing", "exact"), ("count", "count"))
_COLUMNS = (
    Plates().column("thickness_mm"),
    Stiffeners().column("profile"),
    STEEL._replace(key="steel"),
    Plates().column("group"),
    Column("rule", "Place by", "How each bay between junctions is filled.", "choice", choices=_RULES),
    Column("spacing_mm", "Spacing", "Between stiffeners. You can also type it on the canvas.", unit="mm"),
    Column("count", "Count", "Stiffeners in each bay. You can also type it on the canvas.", "whole"),
    Stiffeners().column("continuous"),
    Column("opening_mm", "Width", "Of an opening that is placed by a click.", unit="mm"),
    Column("lump_cm2", "Area", "Steel that cannot buckle, in addition to the plates.", unit="cm²"),
)
_LIMITS = {
    "thickness_mm": (0.01, 2_000.0),
    "spacing_mm": (1.0, 1e6),
    "count": (1.0, 1_000.0),
    "opening_mm": (1.0, 1e6),
    "lump_cm2": (0.001, 1e6),
}
_PLATE = "New plates", ("thickness_mm", "steel", "group")
_TOOLS = {
    "Plate": _PLATE,
    "Arc": _PLATE,
    "Row": ("New rows", ("profile", "steel", "rule", "spacing_mm", "count", "continuous")),
    "Stiffener": ("New stiffeners", ("profile", "steel", "continuous")),
    "Opening": ("New openings", ("opening_mm",)),
    "Lump": ("New lumped corners", ("lump_cm2", "steel")),
}


class PenForm(Form):
    """Edits what the present tool gives to new members."""

    def __init__(self, editor: SectionEditor) -> None:
        super().__init__("", _COLUMNS, _LIMITS)
        self._editor = editor
        self.edited.connect(self._set)

    @property
    def is_needed(self) -> bool:
        return self._editor.tool in _TOOLS

    def refresh(self) -> None:
        self.setVisible(self.is_needed)
        if self.is_needed:
            pen, (title, keys) = self._editor.pen, _TOOLS[self._editor.tool]
            self.heading.setText(title)
            self.show_only(set(keys) - {"spacing_mm" if pen.pattern.rule == "count" else "count"})
            self.display(self._editor.bench.shown.project, [vars(pen) | vars(pen.pattern)])

    def _set(self, key: str, value: Any) -> None:
        try:
            if key in LIBRARIES:
                LIBRARIES[key].adopt(self._editor.bench.shown.project, value)
        except InputError as error:
            self._editor.refuse(error)
            self.refresh()
        else:
            self._editor.set_pen(key, value)
