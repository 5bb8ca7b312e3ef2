"""The inspector: the tool's options, or the selection, or else the ship."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget

from hullgui.editing.listings.members import Lumps, Openings, Plates, Stiffeners
from hullgui.editing.selection import Selection
from hullgui.ui.widgets.layouts import STRETCH, column, holder
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.inspector.members import JunctionForm, MemberForm
from hullgui.ui.workspaces.section.draw.inspector.pen import PenForm
from hullgui.ui.workspaces.section.draw.inspector.ship import CorrosionForm, ShipForm


class Inspector(QScrollArea):
    """Shows the form that suits the tool and the selection."""

    def __init__(self, editor: SectionEditor, canvas: QWidget) -> None:
        super().__init__()
        self._editor = editor
        self._canvas = canvas
        self.pen = PenForm(editor)
        self.junctions = JunctionForm(editor)
        self.plates = MemberForm(editor, Plates(), "plates", "plate")
        self.stiffeners = MemberForm(editor, Stiffeners(), "stiffeners", "stiffener")
        self.openings = MemberForm(editor, Openings(), "openings", "opening")
        self.lumps = MemberForm(editor, Lumps(), "lumps", "lumped corner")
        self.ship = ShipForm(editor)
        self.corrosion = CorrosionForm(editor)
        self._selected = (self.junctions, self.plates, self.stiffeners, self.openings, self.lumps)
        self._forms = forms = (self.pen, *self._selected, self.ship, self.corrosion)
        for form in forms:
            # The ship's particulars are typed one after another; elsewhere, drawing goes on.
            form.finished.connect(self._next_field if form is self.ship else self._return_to_canvas)
        self.setWidget(holder(column(*forms, STRETCH, margin=2)))
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)

    def refresh(self, with_corrosion: bool) -> None:
        """`with_corrosion` keeps the wastage slider at hand whatever is selected."""
        self.pen.refresh()
        selection = Selection() if self.pen.is_needed else self._editor.selection
        for form in self._selected:
            form.refresh(selection)
        is_idle = not selection and not self.pen.is_needed
        for idle, is_shown in ((self.ship, is_idle), (self.corrosion, is_idle or with_corrosion)):
            idle.setVisible(is_shown)
            if is_shown:
                idle.refresh()

    def take_focus(self) -> None:
        """On the first field that is showing, other than a name."""
        shown = (form.fields.items() for form in self._forms if form.isVisible())
        field = next(
            field for fields in shown for key, field in fields if key != "name" and field.isVisible()
        )
        field.setFocus(Qt.FocusReason.ShortcutFocusReason)
        self.ensureWidgetVisible(field)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._return_to_canvas()
        else:
            super().keyPressEvent(event)

    def _return_to_canvas(self) -> None:
        self._canvas.setFocus()

    def _next_field(self) -> None:
        if list(self.ship.fields.values())[-1].hasFocus():
            self._return_to_canvas()
        else:
            self.focusNextChild()
