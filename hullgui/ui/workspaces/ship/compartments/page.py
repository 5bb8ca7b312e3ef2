"""Compartments and tanks, made from the section's cells between two bulkheads."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from hullgui.editing import compartments
from hullgui.model.geometry import Vector
from hullgui.model.project import Project
from hullgui.presentation.ship.side import Range
from hullgui.runtime.progress import Progress
from hullgui.ui.app.exchange.load_tables import import_load_table
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.fields import NumberField, button
from hullgui.ui.widgets.layouts import STRETCH, column, holder, row, split
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.side_view.span import SideSpan
from hullgui.ui.widgets.side_view.view import SideView
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.ship.compartments.cell_view import CellView
from hullgui.ui.workspaces.ship.compartments.table import CompartmentTable

if TYPE_CHECKING:
    from hullgui.presentation.ship.loading import CompartmentScene

_FIRST_BAY = 0.1
"""Of her length, while she has no bulkheads."""


class CompartmentsPage(LoadsPage["CompartmentScene"]):
    """The page on which the hull is divided. The bay is the length between the two chosen bulkheads."""

    help_topic = "guide/ship"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Shaping the compartments")
        self._bay_m: Range | None = None
        self._picked: set[int] = set()
        self.side_view = SideView("Click between two bulkheads, or drag the purple stretch or its ends.")
        self.cell_view, self.table = CellView(), CompartmentTable(self.editor)
        self.cell_view.setToolTip("Shift+click adds a cell to the chosen compartment, or takes it away.")
        tip = "bulkhead of a new compartment, from the aft perpendicular."
        self.ends = [NumberField("m", f"The {end} {tip}") for end in ("aft", "fore")]
        for end, field in enumerate(self.ends):
            field.setAccessibleName(("Aft bulkhead", "Fore bulkhead")[end])
            field.edited.connect(partial(self._type_end, end))
        tip = "Make one compartment of the cells that are picked in the section."
        self.make = button("Make a compartment", tip, self._make, primary=True)
        self.add_box = button("Add a box", "Add a compartment right across the ship.", self.table.add)
        self.mirror = button("Mirror", "Add the selected compartments on her other side.", self._mirror)
        self.suggest = button("Suggest", "Replace all with a usual subdivision, to edit.", self._suggest)
        remove = button("Remove", "Remove the selected compartments.", self.table.remove_rows)
        tip = "Add or change compartments from a tank list: names, bulkheads, liquids and fillings."
        self.import_tanks = button(
            "Import…", tip, partial(import_load_table, bench, "tanks", self.editor.change)
        )
        bay = row(Label("Between"), self.ends[0], Label("and"), self.ends[1], STRETCH, self.make)
        actions = row(self.add_box, self.mirror, remove, STRETCH, self.import_tanks, self.suggest)
        lower = split(
            (holder(column(actions, (self.table, 1))), 7), (holder(column(bay, (self.cell_view, 1))), 3)
        )
        self.arrange((split((self.side_view, 4), (lower, 7), vertical=True), 1))

        self.side_view.clicked.connect(self._click_side)
        self.side_view.span_previewed.connect(self._show_ends)
        self.side_view.span_committed.connect(self._set_bay)
        self.side_view.span_cancelled.connect(self.invalidate)
        self.cell_view.cell_clicked.connect(self._click_cell)
        self.cell_view.box_drawn.connect(lambda y_m, z_m: self._add(y_m=y_m, z_m=z_m))
        self.table.selectionModel().selectionChanged.connect(self._follow_table)
        bench.document.replaced.connect(self._start_afresh)

    @property
    def bay_m(self) -> Range:
        """At first, the bay at the main section."""
        stern, bow = self.bench.project.ends_m or (0.0, 1.0)
        return self._bay_m or self._bay_at(stern + self.loads.section_position * (bow - stern))

    def refresh(self) -> None:
        self.table.x_m = self.bay_m
        self._show_ends(self.bay_m)
        self.side_view.show_span(SideSpan(self.bay_m, role="purple"))
        for control in (self.add_box, self.mirror, self.suggest, self.import_tanks, *self.ends):
            control.setEnabled(not self.obstacle())
        self._show_rooms()
        super().refresh()

    def calculation(self) -> Work:
        project, x_m = self.bench.project, sum(self.bay_m) / 2

        def work(_: Progress) -> CompartmentScene:
            from hullgui.presentation.ship.loading import compartment_scene

            return compartment_scene(project, x_m)

        return work

    def display(self, scene: CompartmentScene) -> None:
        shown = self.cell_view.cells.scene
        if shown is None or shown.cells is not scene.cells:
            self._picked = set()
        self._show_rooms()
        self.side_view.show_profile(scene.profile)
        self.side_view.show_cut(None, self.table.chosen_rows)
        self.cell_view.show_scene(scene, self.table.chosen_rows, self._picked)
        self.make.setEnabled(bool(self._picked))
        self.warnings.display(scene.warnings)

    def withdraw(self, message: str) -> None:
        self.side_view.say(message)
        self.cell_view.clear()
        self.make.setEnabled(False)
        self._show_rooms()

    def _show_rooms(self) -> None:
        volumes = [space.volume_m3 for space in self.result.spaces] if self.result else []
        self.table.show_rooms(self.loads.compartments, volumes)

    def _bay_at(self, x_m: float) -> Range:
        stern, bow = self.bench.project.ends_m or (0.0, 1.0)
        bulkheads = [x for room in self.loads.compartments for x in room.x_m if stern < x < bow]
        if not self.loads.compartments:
            half = _FIRST_BAY * (bow - stern) / 2
            bulkheads = [float(f"{x:.3g}") for x in (x_m - half, x_m + half) if stern < x < bow]
        return max([stern, *(x for x in bulkheads if x <= x_m)]), min(
            [bow, *(x for x in bulkheads if x > x_m)]
        )

    def _show_ends(self, x_m: Range) -> None:
        for field, x in zip(self.ends, x_m, strict=True):
            field.set_value(x)

    def _set_bay(self, x_m: Range) -> None:
        self._bay_m = x_m
        self.invalidate()

    def _type_end(self, end: int, x_m: float) -> None:
        """An end that is typed beyond the other takes that along."""
        (aft, fore), (stern, bow) = self.bay_m, self.bench.project.ends_m or (0.0, 1.0)
        if end == 0:
            bay = x_m, fore if x_m < fore else min(x_m + fore - aft, bow)
        else:
            bay = aft if x_m > aft else max(x_m - fore + aft, stern), x_m
        if stern <= bay[0] < bay[1] <= bow:
            self._set_bay(bay)
        else:
            self.editor.refuse(
                f"A bulkhead at {x_m:g} m leaves no room: she runs from {stern:g} to {bow:g} m."
            )

    def _click_side(self, x_m: float) -> None:
        self.table.clearSelection()
        self._set_bay(self._bay_at(x_m))

    def _click_cell(self, point: Vector, is_held: bool) -> None:
        scene, chosen = self.result, self.table.chosen_rows
        if scene is None:
            return
        owner, cell = self.cell_view.compartment_at(point), scene.cells.index_at(*point)
        if is_held and len(chosen) == 1:
            change = partial(compartments.with_cell_toggled, index=chosen[0], point_m=point)
            self.editor.change_project("Change a compartment's cells", change)
        elif cell is not None and (owner is None or is_held or cell in self._picked):
            self._picked ^= {cell}
            self.redisplay()
        elif owner is not None:
            self.table.go_to(owner, "name")

    def _follow_table(self) -> None:
        rooms, chosen = self.loads.compartments, self.table.chosen_rows
        if len(chosen) == 1 and chosen[0] < len(rooms) and rooms[chosen[0]].x_m != self.bay_m:
            self._set_bay(rooms[chosen[0]].x_m)
        self.redisplay()

    def _make(self) -> None:
        if self.result:
            points = [self.result.cells.point_in(cell) for cell in sorted(self._picked)]
            self._add(cells_m=points)

    def _add(self, **shape: Any) -> None:
        bay = self._bay_m = self.bay_m
        change = partial(compartments.with_compartment_added, x_m=bay, **shape)
        self.editor.change_project("Add a compartment", change, then=self._choose_last)

    def _choose_last(self) -> None:
        self._picked = set()
        self.table.go_to(len(self.loads.compartments) - 1, "name")
        self.table.setFocus()

    def _mirror(self) -> None:
        change = partial(compartments.with_compartments_mirrored, indices=self.table.chosen_rows)
        self.editor.change_project("Mirror compartments", change, then=self._choose_last)

    def _suggest(self) -> None:
        def change(project: Project) -> Project:
            from hullgui.assessment.ship.suggestions import suggested_compartments

            return compartments.with_compartments_replaced(project, suggested_compartments(project))

        self._bay_m = None
        self.editor.change_project("Suggest compartments", change)

    def _start_afresh(self) -> None:
        self._bay_m = None
