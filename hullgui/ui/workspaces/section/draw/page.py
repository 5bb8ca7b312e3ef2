"""The section editor, around the section and its strength."""

from __future__ import annotations

from collections.abc import Iterator

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QBoxLayout, QMenu, QSplitter, QTabWidget

from hullgui.model.geometry import Vector
from hullgui.ui.app.pages import Page
from hullgui.ui.widgets.layouts import column, holder, row, split
from hullgui.ui.widgets.strength.view import StrengthView
from hullgui.ui.workspaces.section.checks.feed import ChecksFeed
from hullgui.ui.workspaces.section.checks.outcome import ChecksOutcome
from hullgui.ui.workspaces.section.draw.canvas_bar import CanvasBar
from hullgui.ui.workspaces.section.draw.commands import Commands, shortcut_action
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.inspector.panel import Inspector
from hullgui.ui.workspaces.section.draw.labels import LabelLayer
from hullgui.ui.workspaces.section.draw.layers import CORNERS, USAGE, ColourLayer, MarksLayer
from hullgui.ui.workspaces.section.draw.problem_list import ProblemList
from hullgui.ui.workspaces.section.draw.tables.panel import Tables
from hullgui.ui.workspaces.section.draw.toolbox import Toolbox
from hullgui.ui.workspaces.section.draw.tracing.bar import TracingBar
from hullgui.ui.workspaces.section.draw.tree import ProjectTree

_CORROSION = "Corrosion"


class DrawPage(Page):
    """The page on which a section is drawn, beside its live strength."""

    help_topic = "guide/editor"

    def assemble(self) -> Iterator[None]:
        bench = self.bench
        self.view = StrengthView(bench)
        yield
        yield from self.view.assemble()
        yield
        self.canvas = self.view.canvas
        self.editor = SectionEditor(bench, self)
        self.tree = ProjectTree(self.editor)
        self.problems = ProblemList(self.editor, self.canvas)
        keyed = (self.canvas, self.tree, self.problems.list)
        self.toolbox = Toolbox(self.editor, self.canvas, keyed)
        self.commands = Commands(self.editor, self.toolbox.pasting, keyed)
        self.toolbox.selecting.offer_commands = self.commands.fill
        yield
        self.inspector = Inspector(self.editor, self.canvas)
        self.labels = LabelLayer(self.canvas, self.editor)
        self.bar = CanvasBar(self.editor, self.commands, self.labels.menu)
        self.tracing = TracingBar(bench, self.canvas, self.editor.underlay)
        self.tables = Tables(self.editor)
        self.lists = QTabWidget()
        self.lists.addTab(self.tree, "Project")
        self.lists.addTab(self.problems, "Problems")
        self.colours = ColourLayer(self.canvas.steel)
        self.marks = MarksLayer(self.editor, self.colours)
        self.canvas.layers.insert(self.canvas.layers.index(self.canvas.steel) + 1, self.colours)
        self.canvas.layers.insert(self.canvas.layers.index(self.colours) + 1, self.labels)
        self.canvas.layers.append(self.marks)
        self.checks = ChecksFeed(bench, self)
        self.outcome = ChecksOutcome(self.checks, is_brief=True)
        self.view.strip.add_alternative(self.outcome)
        yield
        self._had_problems = False
        self._lay_out()
        self._connect()
        shortcut_action(self, "Inspector", "I", keyed).triggered.connect(self.inspector.take_focus)
        shortcut_action(self, "Tables", "T", keyed).triggered.connect(self.bar.tables.toggle)

    def refresh(self) -> None:
        for part in (self.bar, self.tree, self.tables):
            part.refresh()
        self.inspector.refresh(self.tables.isVisible() and self.tables.view.listing.title == _CORROSION)
        self.view.strip.show_alternative(self.bench.damage is None)
        if self.colours.colouring == USAGE:
            self.checks.follow()
        elif self.bench.damage is None:
            self.checks.follow_gently()
        self.canvas.update()

    def show_table(self, title: str) -> None:
        self.bar.tables.setChecked(True)
        self.tables.turn_to(title)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._check()
        self._return_to_canvas()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._return_to_canvas()
        else:
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        drawing = self.canvas.parentWidget()
        assert drawing is not None
        stack, panes = drawing.layout(), drawing.parentWidget()
        assert isinstance(stack, QBoxLayout) and isinstance(panes, QSplitter)
        stack.insertWidget(0, self.bar)
        stack.insertWidget(1, self.tracing)
        panes.insertWidget(0, split((drawing, 3), (self.tables, 2), vertical=True))
        panes.setSizes([6700, 3300])
        self.tables.hide()
        lower = split((self.lists, 1), (self.inspector, 2), vertical=True)
        side = holder(column(self.toolbox, (lower, 1), spacing=2))
        side.setContentsMargins(6, 6, 0, 6)
        whole = split((side, 0), (self.view, 1))
        whole.setSizes([1, 1000])
        whole.setStretchFactor(1, 1)
        self.setLayout(row(whole))

    def _connect(self) -> None:
        for signal in (self.editor.selected, self.editor.tool_changed, self.editor.pen_changed):
            signal.connect(self.invalidate)
        self.bench.live.changed.connect(self._check)
        self.checks.changed.connect(self._colour_usage)
        self.bench.section_changed.connect(self._colour_usage)
        self.bench.document.replaced.connect(self._return_to_canvas)
        self.canvas.clicked.disconnect(self.view.inspect_at)
        self.canvas.clicked.connect(self._inspect_element)
        self.problems.changed.connect(self._announce_problems)
        self.problems.table_wanted.connect(self.show_table)
        self.inspector.corrosion.additions_wanted.connect(self._show_corrosion)
        self.inspector.ship.edited.connect(self._frame_ship)
        self.bar.colouring.edited.connect(self._colour_by)
        self.tables.tabs.currentChanged.connect(self.invalidate)
        self.bar.trace.clicked.connect(self.tracing.choose)
        self.bar.tables.toggled.connect(self._toggle_tables)
        for field in (self.bar.mirror, self.bar.grid, self.bar.colouring):
            field.edited.connect(self._return_to_canvas)
        self.tree.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.tree.customContextMenuRequested.connect(self._offer_commands)

    def _return_to_canvas(self) -> None:
        self.canvas.setFocus()

    def _check(self) -> None:
        if self.isVisible():
            self.problems.refresh()
            if self.colours.showing == CORNERS and not self.editor.is_previewing:
                self.canvas.update()  # The hard corners come with the results.

    def _announce_problems(self) -> None:
        found = self.marks.problems = self.problems.problems
        self.view.leave_out(tuple(problem.warning for problem in found))
        self.lists.setTabText(1, f"Problems ({len(found)})" if found else "Problems")
        if bool(found) != self._had_problems and not self.tree.hasFocus():
            self.lists.setCurrentWidget(self.problems if found else self.tree)
        self._had_problems = bool(found)
        self.canvas.update()

    def _inspect_element(self, point: Vector) -> None:
        """Only while its curves are in sight or the section is bent: otherwise a click just selects."""
        if (
            self.view.element_panel.isVisible()
            or self.view.states.stage
            or self.view.states.element is not None
        ):
            self.view.inspect_at(point, bring_forward=self.view.states.stage is not None)

    def _show_corrosion(self) -> None:
        self.show_table(_CORROSION)
        self.tables.view.setCurrentIndex(self.tables.view.table.index(0, 1))

    def _frame_ship(self) -> None:
        """Before the first plate, the particulars say how large a sheet to draw on."""
        ship = self.bench.shown.project.ship
        if ship and ship.breadth_m and not self.editor.section.plates:
            self.canvas.set_home(
                (-ship.breadth_m / 2, 0, ship.breadth_m / 2, ship.depth_m or ship.breadth_m / 2)
            )
            self.canvas.fit()

    def _colour_by(self, colouring: str) -> None:
        self.colours.colouring = colouring
        self.view.player.peak.setChecked(False)
        self.view.player.slider.setValue(0)  # A bent section is coloured by state instead.
        self._colour_usage()
        self.invalidate()

    def _colour_usage(self) -> None:
        usage = self.checks.colouring() if self.colours.colouring == USAGE else None
        if usage is not self.colours.usage:
            self.colours.usage = usage
            self.canvas.update()

    def _toggle_tables(self, shown: bool) -> None:
        self.tables.setVisible(shown)
        self.invalidate()
        QTimer.singleShot(0, self, self.canvas.fit)

    def _offer_commands(self, place: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.commands.fill(menu)
        menu.popup(self.tree.viewport().mapToGlobal(place))
