"""The class checks, beside the section in the colours of its usage."""

from __future__ import annotations

from collections.abc import Iterator

from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QTabWidget

from hullgui.editing.members import structure_of
from hullgui.editing.picking import pick_member
from hullgui.model.geometry import Vector
from hullgui.runtime.warnings import danger
from hullgui.ui.app.pages import Page
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.member_colours import MemberColoursLayer
from hullgui.ui.widgets.canvas.section import LiveCanvas
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import column, holder, row, split
from hullgui.ui.widgets.warning_list import WarningList
from hullgui.ui.workspaces.section.checks.constants_view import ConstantsView
from hullgui.ui.workspaces.section.checks.feed import ChecksFeed
from hullgui.ui.workspaces.section.checks.gain_view import GainView
from hullgui.ui.workspaces.section.checks.member_bar import MemberBar, selected_member
from hullgui.ui.workspaces.section.checks.net_view import NetView
from hullgui.ui.workspaces.section.checks.outcome import ChecksOutcome
from hullgui.ui.workspaces.section.checks.permissible_view import PermissibleView
from hullgui.ui.workspaces.section.checks.rule_bar import RuleBar
from hullgui.ui.workspaces.section.checks.strengthen.dialog import StrengthenDialog
from hullgui.ui.workspaces.section.checks.usage_view import UsageView
from hullgui.ui.workspaces.section.checks.view import ChecksView
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.marks import paint_selection


class _HaloLayer(Layer):
    """The selection, as a glow behind the member so that its own colour stays in sight."""

    def __init__(self, editor: SectionEditor) -> None:
        self._editor = editor

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if selection := self._editor.selection:
            structure = structure_of(self._editor.bench.shown.project)
            paint_selection(painter, view, structure, selection, theme.colour("text", 90), widening=2.4)


class ChecksPage(Page):
    """Checks the ship by her rule as she is edited."""

    help_topic = "guide/class-checks"

    def assemble(self) -> Iterator[None]:
        bench = self.bench
        self.editor, self.feed = SectionEditor(bench, self), ChecksFeed(bench, self)
        self.rule_bar, self.outcome = RuleBar(bench), ChecksOutcome(self.feed)
        self.usage = UsageView(self.editor, self.feed)
        yield
        self.permissible = PermissibleView(self.editor, self.feed)
        yield
        self.net = NetView(self.editor, self.feed)
        self.gain = GainView(self.editor, self.feed)
        yield
        self.constants = ConstantsView(self.editor, self.feed)
        self._views: dict[str, ChecksView] = {
            "Usage": self.usage,
            "Permissible loads": self.permissible,
            "Net scantlings": self.net,
            "Where steel pays": self.gain,
            "Constants": self.constants,
        }
        self.tabs = QTabWidget()
        for title, view in self._views.items():
            self.tabs.addTab(view, title)
            view.pictured.connect(self._draw)
        self.canvas, self.colours = LiveCanvas(bench), MemberColoursLayer()
        self._grid, self._halo = self.canvas.layers[0], _HaloLayer(self.editor)
        self.member, self.warnings = MemberBar(self.editor), WarningList(bench)
        self.strengthen = button(
            "Strengthen…", "Find the least added steel with which this section passes.", self._open_strengthen
        )
        self.strengthen_dialog: StrengthenDialog | None = None
        self.buttons = row(self.strengthen)
        """At the right of the headline, for actions on the whole design."""
        yield
        top = row(self.rule_bar, (self.outcome, 1), self.buttons, spacing=24)
        drawing = holder(column((self.canvas, 1), self.member, self.warnings))
        self.setLayout(column(top, (split((self.tabs, 11), (drawing, 10)), 1), margin=6))
        self.canvas.clicked.connect(self._click)
        self.editor.selected.connect(self.invalidate)
        self.tabs.currentChanged.connect(self._draw)
        self.feed.changed.connect(self._draw)
        bench.section_changed.connect(self._draw)

    @property
    def view(self) -> ChecksView:
        """The tab in front."""
        return list(self._views.values())[self.tabs.currentIndex()]

    def show_view(self, title: str) -> None:
        self.tabs.setCurrentWidget(self._views[title])

    def refresh(self) -> None:
        self.rule_bar.refresh()
        self.member.refresh()
        self.feed.follow()
        self.strengthen.setEnabled(self.bench.shown.project.has_plates and not self.feed.lacks_particulars)
        self.canvas.update()

    def _open_strengthen(self) -> None:
        self.strengthen_dialog = self.strengthen_dialog or StrengthenDialog(self.bench, self)
        self.strengthen_dialog.start()

    def _draw(self) -> None:
        view, feed, canvas = self.view, self.feed, self.canvas
        has_own = view.warnings is not None
        self.colours.colouring = view.colouring if view.colouring or has_own else feed.colouring()
        damage = [canvas.damage_layer] if view.shows_damage else []
        canvas.layers = [self._grid, self._halo, canvas.steel, self.colours, *damage, view.layer]
        canvas.steel.role = None if self.colours.colouring else "steel"
        canvas.update()
        if view.warnings is not None:
            self.warnings.display(view.warnings)
        elif feed.checks:
            self.warnings.display(feed.checks.warnings)
        else:
            self.warnings.display([danger("no-result", cause=feed.error)] if feed.error else ())

    def _click(self, point: Vector) -> None:
        reach = self.view.pick_pixels / self.canvas.view.scale
        self.editor.select(pick_member(self.editor.structure, point, reach))
        self.view.click(point, selected_member(self.editor.selection))
