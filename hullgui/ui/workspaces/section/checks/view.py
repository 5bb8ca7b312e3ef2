"""What the views of the Checks page share."""

from __future__ import annotations

from PySide6.QtCore import Signal

from hullgui.editing.selection import Selection, of_plates, of_rows
from hullgui.model.fabrication import Member
from hullgui.model.geometry import Vector
from hullgui.presentation.checks.colouring import MemberColouring
from hullgui.runtime.warnings import Warnings
from hullgui.ui.app.pages import Page
from hullgui.ui.widgets.canvas.tool import PICK_PIXELS, Layer
from hullgui.ui.workspaces.section.checks.feed import ChecksFeed
from hullgui.ui.workspaces.section.draw.editor import SectionEditor


class ChecksView(Page):
    """One tab of the Checks page. The page's canvas and warning list show what the tab in front gives."""

    help_topic = "guide/class-checks"
    shows_damage = False
    pick_pixels = PICK_PIXELS
    pictured = Signal()
    """`colouring`, `layer` or `warnings` has changed."""

    def __init__(self, editor: SectionEditor, feed: ChecksFeed) -> None:
        super().__init__(editor.bench)
        self.editor, self.feed = editor, feed
        self.colouring: MemberColouring | None = None
        """None leaves the members in the colours of their usage."""
        self.layer = Layer()
        """Painted over the section."""
        self.warnings: Warnings | None = None
        """None leaves those of the checks."""
        feed.changed.connect(self.invalidate)

    def click(self, point: Vector, member: Member | None) -> None:
        """The user clicked the drawing, on a member or beside all."""

    def select(self, member: Member | None) -> None:
        """Mark a member on the drawing and offer it for editing, if the shown section still has it."""
        plates, selection = self.editor.section.plates, Selection()
        if member is not None and member[0] < len(plates):
            plate, row = member
            if row is None:
                selection = of_plates([plate])
            elif row < len(plates[plate].stiffeners):
                selection = of_rows(self.editor.section, [(plate, row)])
        self.editor.select(selection)
