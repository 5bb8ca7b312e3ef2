"""Paint damage on the section, move it along the ship, and watch her strength and the verdict."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QButtonGroup,
    QGridLayout,
    QMenu,
    QPushButton,
    QSizePolicy,
    QTabWidget,
    QToolButton,
)

from hullgui.assessment.residual.rule_cases import RULE_CASES, rule_damage
from hullgui.model.damage import Box, Damage, Ellipse, Polygon, Rock, Shape
from hullgui.presentation.damage.painted import RULE_EXTENTS
from hullgui.ui.app.pages import Page
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets.fields import NumberField, TextField, button
from hullgui.ui.widgets.icons import IconButton
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, column, form, holder, row
from hullgui.ui.widgets.strength.view import StrengthView
from hullgui.ui.widgets.text import tooltip
from hullgui.ui.workspaces.damage.editing import Editing, add_damage
from hullgui.ui.workspaces.damage.paint.damage_list import SHAPE_NAMES, DamageList
from hullgui.ui.workspaces.damage.paint.handles import size, tidy
from hullgui.ui.workspaces.damage.paint.inspector import ShapeInspector
from hullgui.ui.workspaces.damage.paint.place_inspector import PlaceInspector
from hullgui.ui.workspaces.damage.paint.ship_pane import ShipPane
from hullgui.ui.workspaces.damage.paint.tools import (
    BoxTool,
    BrushTool,
    EllipseTool,
    EraserTool,
    PolygonTool,
    RockTool,
)

_TOOLS = {
    "box": (BoxTool, "B", "A rectangle, as the rules assume."),
    "polygon": (PolygonTool, "P", "Any outline, corner by corner."),
    "ellipse": (EllipseTool, "L", "A circle or an ellipse, as an explosion leaves."),
    "rock": (RockTool, "R", "A cut-off cone, as a grounding leaves."),
    "brush": (BrushTool, "F", "Freehand."),
    "eraser": (EraserTool, "E", "Takes away damage that was painted before."),
}
_RULES_TIP = (
    "Add a rule's damage at the position where it takes most strength. "
    "The CSR and ABS sizes were not checked against the rule texts: edit the box to suit your edition."
)
_PANELS_MS = 80
"""During a drag the typed numbers follow this often, which leaves the frames to the drawings."""


class PaintPage(Page):
    help_topic = "guide/damage"

    def assemble(self) -> Iterator[None]:
        bench = self.bench
        self.view = StrengthView(bench, at_peak=True)
        yield
        yield from self.view.assemble()
        yield
        self.editing = Editing(bench, self)
        self.tools = {kind: tool(self.view.canvas, self.editing) for kind, (tool, _, _) in _TOOLS.items()}
        self.tool_buttons: dict[str, QToolButton] = {}
        self.radius = NumberField("m", "Of the next stroke of the brush or the eraser.", low=0.001, high=1000)
        self._radius_row = holder(form(("Stroke radius", self.radius)))
        self.damages = DamageList(self.editing)
        self.name = TextField("The name of the shown damage.")
        self._name_row = holder(form(("Name", self.name)))
        self.inspector = ShapeInspector(self.editing)
        yield
        self.ship = ShipPane(self.view, self.editing)
        self.side_view = self.ship.side_view
        self.place = PlaceInspector(self.editing, self.ship.live)
        self._shown_name: str | None = None
        self._drawn = bench.project
        self._panels = QTimer(self, singleShot=True, interval=_PANELS_MS)
        self._panels.timeout.connect(self._refresh_panels)
        self.inspectors = QTabWidget()
        self.inspectors.addTab(holder(column(self.inspector, STRETCH, margin=4)), "Shape")
        self.inspectors.addTab(self.place, "Place and flooding")
        self.duplicate = button(
            "Duplicate", "Copy the shown damage, to try a change.", self.editing.duplicate_damage
        )
        self.delete = button("Delete", "The selected shape or, with none, the damage.", self.damages.delete)
        self.rules, self.add_shape = self._rules_button(), self._shapes_button()
        self.worker = Worker(self, "Finding the worst position")
        yield
        panel = SidePanel(
            self._tool_grid(),
            self.damages,
            row(button("New", "Start another damage.", self.editing.new_damage), self.duplicate, self.delete),
            row(self.rules, self.add_shape),
            self._radius_row,
            self._name_row,
            (self.inspectors, 1),
            characters=30,
        )
        self.setLayout(row(panel, (self.view, 1), spacing=0))

        self.name.edited.connect(self.editing.rename_damage)
        self.radius.edited.connect(self._set_radius)
        self.editing.changed.connect(self._follow_selection)
        self.side_view.span_previewed.connect(self._show_place)
        self.worker.finished.connect(self._add_rule_damage)
        self.worker.failed.connect(self._refuse)
        bench.document.replaced.connect(self._start_afresh)
        self._start_afresh()

    def refresh(self) -> None:
        if any(each is self.bench.document.committed for each in (self.bench.project, self._drawn)):
            self._refresh_panels()
        else:
            self.ship.live.request()
            if not self._panels.isActive():
                self._panels.start()

    def _refresh_panels(self) -> None:
        self._panels.stop()
        self._drawn = self.bench.project
        self.ship.refresh()
        self.place.refresh()
        self._refresh_damage()
        if (name := self.bench.damage.name if self.bench.damage else None) != self._shown_name:
            self._shown_name = name
            self._follow_selection()

    def choose_tool(self, kind: str) -> None:
        self.tool_buttons[kind].setChecked(True)
        self.view.canvas.set_tool(self.tools[kind])
        self._radius_row.setVisible(isinstance(self.tools[kind], BrushTool))
        if self.radius.value() is None and isinstance(self.tools[kind], BrushTool):
            y0, _, y1, _ = self._bounds()
            self._set_radius(float(f"{size((y1 - y0) / 40):.1g}"))

    def place_rule(self, case: str) -> None:
        """On the section that is shown."""
        project, method, x_m = self.bench.shown.project, self.bench.method, self.editing.new_place
        self.worker.submit(lambda progress: rule_damage(project, case, method, progress).replace(x_m=x_m))

    def _refresh_damage(self) -> None:
        damage = self.bench.damage
        self.damages.refresh()
        self.inspector.refresh()
        self.name.set_value(damage.name if damage else "")
        self._name_row.setVisible(damage is not None)
        self.duplicate.setEnabled(damage is not None)
        self.delete.setEnabled(damage is not None)

    def _follow_selection(self) -> None:
        self._refresh_damage()
        self.view.canvas.update()
        self.inspectors.setCurrentIndex(1 if self.editing.ends_m and not self.editing.shape else 0)

    def _show_place(self) -> None:
        self.inspectors.setCurrentWidget(self.place)

    def _tool_grid(self) -> QGridLayout:
        grid, group = QGridLayout(), QButtonGroup(self)
        grid.setSpacing(4)
        for place, (kind, (_, key, tip)) in enumerate(_TOOLS.items()):
            self.tool_buttons[kind] = made = IconButton(kind, SHAPE_NAMES[kind], f"{tip} Key: {key}")
            made.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            made.clicked.connect(partial(self.choose_tool, kind))
            group.addButton(made)
            grid.addWidget(made, *divmod(place, 3))
            grid.setColumnStretch(place % 3, 1)
            QShortcut(QKeySequence(key), self.view.canvas).activated.connect(made.click)
        return grid

    def _rules_button(self) -> QPushButton:
        made, menu = self._menu_button("Rule case", _RULES_TIP)
        for key, title in RULE_CASES.items():
            menu.addAction(title, partial(self.place_rule, key)).setToolTip(tooltip(RULE_EXTENTS[key]))
        return made

    def _shapes_button(self) -> QPushButton:
        made, menu = self._menu_button("Add shape", "Add a shape without the mouse, and type its numbers.")
        for kind in ("box", "polygon", "ellipse", "rock"):
            menu.addAction(SHAPE_NAMES[kind], partial(self._add_starting_shape, kind))
        return made

    def _menu_button(self, text: str, tip: str) -> tuple[QPushButton, QMenu]:
        made = QPushButton(text)
        menu = QMenu(made, toolTipsVisible=True)
        made.setToolTip(tooltip(tip))
        made.setMenu(menu)
        return made, menu

    def _bounds(self) -> tuple[float, float, float, float]:
        figure = self.view.canvas.steel.figure
        return (figure and figure.bounds) or self.view.canvas.EMPTY_HOME

    def _add_starting_shape(self, kind: str) -> None:
        """On the port side at half depth, or under the keel."""
        y0, z0, y1, z1 = self._bounds()
        (y, z), half = tidy((y1, (z0 + z1) / 2)), size(max(y1 - y0, z1 - z0) / 14)
        low, high = tidy((y - half, z - half)), tidy((y + half, z + half))
        shapes: dict[str, Shape] = {
            "box": Box(y_m=(low[0], high[0]), z_m=(low[1], high[1])),
            "polygon": Polygon(points_m=((low[0], z), (high[0], low[1]), high)),
            "ellipse": Ellipse(centre_m=(y, z), breadth_m=2 * half, height_m=2 * half),
            "rock": Rock(
                y_m=round((y0 + y1) / 2, 3), base_z_m=round(z0 - 1e-3, 3), breadth_m=3 * half, height_m=half
            ),
        }
        self.editing.add_shape(shapes[kind])

    def _set_radius(self, radius_m: float) -> None:
        self.radius.set_value(radius_m)
        for tool in self.tools.values():
            if isinstance(tool, BrushTool):
                tool.radius_m = radius_m

    def _start_afresh(self) -> None:
        """The stroke's radius suited the last section."""
        self.worker.drop()
        self.radius.set_value(None)
        self.choose_tool("box")

    def _add_rule_damage(self, damage: Damage) -> None:
        self.view.canvas.abandon()
        add_damage(self.bench, damage, "Add rule damage")
        self.editing.select(0)

    def _refuse(self, message: str) -> None:
        self.bench.told.emit(f"No rule damage was placed: {message}", True)
