"""The sections along the ship, chosen, added and moved on a side view."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from hullgui.assessment.ship.stretches import Stretch, sections_along, stretch_at
from hullgui.editing import sections
from hullgui.editing.compartments import carry_cells
from hullgui.editing.listings.listing import Changes, Column, Record
from hullgui.editing.sections import MAIN
from hullgui.model.project import Project
from hullgui.model.section import Section
from hullgui.presentation.ship.side import Range, ShipProfile
from hullgui.presentation.strength.tables import strength_table
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.canvas.section import LiveCanvas
from hullgui.ui.widgets.fields import NumberField, button
from hullgui.ui.widgets.layouts import STRETCH, column, holder, row, split
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.side_view.span import SideSpan
from hullgui.ui.widgets.side_view.view import SideView
from hullgui.ui.widgets.table.list_table import refusal_text
from hullgui.ui.widgets.table.view import EditableTable
from hullgui.ui.widgets.text import FittedLabel, Label

_COLUMNS = (
    Column("name", "Section", "Any name of its own.", "text"),
    Column("aft_m", "Aft", "Where it begins, forward from the aft perpendicular.", unit="m"),
    Column("fore_m", "Fore", "Where it ends. It replaces the main section where the two overlap.", unit="m"),
    Column(
        "assumed_m",
        "Also stands in for",
        "The length that has no section, and borrows this one.",
        "derived",
        "m",
    ),
)
_COPIED = (
    "This section has the main section's scantlings, and counts as drawn. "
    "Ships are thinner towards their ends, so enter her own."
)
Source = Callable[[Project, str | None, Range], Section]
"""Makes a new section's members from the section that is shown, for a stretch."""


class SectionsPage(LoadsPage[ShipProfile]):
    """The page on which further sections are placed. The chosen one is the one that the editor shows."""

    help_topic = "guide/ship"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Drawing the ship")
        self._clicked_x_m: float | None = None
        self.side_view = SideView("Click a stretch to choose it. Drag a further section, or one of its ends.")
        self.table = EditableTable(
            "Sections",
            _COLUMNS,
            change=self._change_rows,
            remove=self._remove_rows,
            refuse=lambda error: self.editor.refuse(refusal_text(error)),
        )
        self.table.when_empty = "Draw the main section first, in the Section workspace."
        tip = "Its place, as a share of the length. Between 0.3 and 0.7, it applies to that whole stretch."
        self.place = NumberField("L", tip, low=0, high=1)
        self.place.setAccessibleName("Main section at")
        self.target, self.title = Label(role="muted", wrap=True), FittedLabel("", "heading")
        self.canvas, self.figures = LiveCanvas(bench), ResultTable()
        self.copied = Label(_COPIED, "warning", wrap=True)
        self._make_buttons()
        self._lay_out()
        self.place.edited.connect(self._move_main)
        self.side_view.clicked.connect(self._choose_stretch)
        self.side_view.span_previewed.connect(self._preview_move)
        self.side_view.span_committed.connect(self._move)
        self.side_view.span_cancelled.connect(self.redisplay)
        self.table.selectionModel().currentRowChanged.connect(self._choose_row)
        bench.live.changed.connect(self._display_figures)
        bench.document.changed.connect(self._forget_click)

    def refresh(self) -> None:
        project, name = self.bench.project, self.bench.section_name
        self.table.show_records(_records(project))
        if project.section and self.table.currentIndex().row() != _names(project).index(name):
            self.table.go_to(_names(project).index(name), "name")
        self.place.set_value(self.loads.section_position)
        self.delete.setEnabled(name is not None)
        self.title.setText((name or MAIN) + (": figures without the damage" if self.bench.damage else ""))
        self.copied.setVisible(name is not None and _has_main_scantlings(project, name))
        self._offer_adding()
        self._display_figures()
        self.canvas.fit()
        super().refresh()
        self.redisplay()

    def calculation(self) -> Work:
        project = self.bench.project

        def work(_: Progress) -> ShipProfile:
            from hullgui.presentation.ship.profile import ship_profile

            return ship_profile(project)

        return work

    def display(self, profile: ShipProfile) -> None:
        self.side_view.show_profile(profile)
        self.side_view.show_span(self._span())

    def withdraw(self, message: str) -> None:
        self.side_view.say(message)

    def _make_buttons(self) -> None:
        tip = "Copy the chosen section, narrowed to the hull in the middle of the new stretch."
        self.add_fitted = button("Add a fitted copy", tip, partial(self._add, _fitted), primary=True)
        tip = "Copy the chosen section as it is drawn."
        self.add_copy = button("Add a copy", tip, partial(self._add, _copied))
        self.add_empty = button("Add an empty one", "To draw from nothing.", partial(self._add, _empty))
        tip = "Delete the chosen section. Its stretch then borrows the nearest."
        self.delete = button("Delete", tip, self.table.remove_rows)
        tip = "Open the chosen section in the editor."
        self.edit = button("Edit the section", tip, partial(self.bench.go_to, "Section", "Draw"))

    def _lay_out(self) -> None:
        adding = row(self.add_fitted, self.add_copy, self.add_empty, STRETCH, self.delete)
        place = row(Label("Main section at"), self.place, (self.target, 1), spacing=10)
        listed = holder(column(adding, (self.table, 1), place))
        preview = column(
            row((self.title, 1), self.edit), self.copied, (split((self.canvas, 2), (self.figures, 1)), 1)
        )
        upper = split((listed, 1), (self.side_view, 2))
        self.arrange((split((upper, 2), (holder(preview), 3), vertical=True), 1))

    def _assumed(self) -> Stretch | None:
        """The stretch that was clicked, if it only borrows the shown section."""
        stretch = None if self._clicked_x_m is None else stretch_at(self.bench.project, self._clicked_x_m)
        return (
            stretch if stretch and stretch.is_assumed and stretch.section == self.bench.section_name else None
        )

    def _new_place(self) -> Range:
        assumed = self._assumed()
        return assumed.x_m if assumed else sections.free_stretch(self.bench.project)

    def _offer_adding(self) -> None:
        try:
            text = "A new one would span {:.5g} to {:.5g} m.".format(*self._new_place())
        except InputError:
            text = ""
        can_add = bool(text) and self.bench.project.has_plates
        self.target.setText(text if can_add else "")
        for each in (self.add_fitted, self.add_copy, self.add_empty):
            each.setEnabled(can_add)

    def _span(self) -> SideSpan | None:
        project, name = self.bench.project, self.bench.section_name
        if assumed := self._assumed():
            return SideSpan(assumed.x_m, role="muted", is_movable=False)
        if name is None or name not in _names(project):
            return SideSpan(main, role="accent", is_movable=False) if (main := _main_ends(project)) else None
        ends = sections.placed_section(project, name).x_m
        return SideSpan(ends, role="accent", limits_m=sections.room_for(project, name))

    def _display_figures(self) -> None:
        if not self.isVisible():
            return
        snapshot = self.bench.live.snapshot
        if snapshot is None:
            self.figures.set_rows([])
        else:
            intact = snapshot.intact
            self.figures.set_table(strength_table((intact.hogging, intact.sagging), intact.girder.properties))
        self.canvas.tool.hint = self.bench.live.message
        self.canvas.update()

    def _choose_stretch(self, x_m: float) -> None:
        if stretch := stretch_at(self.bench.project, x_m):
            self._clicked_x_m = x_m
            self.bench.show_section(stretch.section)

    def _choose_row(self) -> None:
        names, index = _names(self.bench.project), self.table.currentIndex().row()
        if self.table.hasFocus() and 0 <= index < len(names) and names[index] != self.bench.section_name:
            self._clicked_x_m = None
            self.bench.show_section(names[index])

    def _forget_click(self) -> None:
        self._clicked_x_m = None
        self.invalidate()

    def _add(self, source: Source) -> None:
        shown, x_m = self.bench.section_name, self._new_place()
        name = sections.name_for_place(self.bench.project, x_m)
        self.editor.change_project(
            "Add a section",
            lambda project: sections.with_section_added(project, name, x_m, source(project, shown, x_m)),
            then=partial(self.bench.show_section, name),
        )

    def _preview_move(self, x_m: Range) -> None:
        project, name = self.bench.project, self.bench.section_name
        if self.result:
            moved = tuple(
                s.model_copy(update={"x_m": x_m}) if s.name == name else s for s in project.sections
            )
            stretches = sections_along(project.model_copy(update={"sections": moved}))
            self.side_view.show_profile(replace(self.result, stretches=stretches))

    def _move(self, x_m: Range) -> None:
        if name := self.bench.section_name:
            self.side_view.show_span(SideSpan(x_m, role="accent"))
            self.editor.change_project(
                "Move a section", lambda project: sections.with_section_changed(project, name, x_m=x_m)
            )

    def _move_main(self, position: float) -> None:
        loads = self.loads.replace(section_position=position)
        self.editor.change_project(
            "Move the main section", lambda project: carry_cells(project, project.replace(loads=loads))
        )

    def _change_rows(self, text: str, changes: Changes) -> None:
        if 0 in changes:
            raise InputError(
                "the main section keeps its name, and its stretch follows its place below the table"
            )
        further, edits = self.bench.project.sections, {}
        for index, values in changes.items():
            old = further[index - 1]
            ends = values.get("aft_m", old.x_m[0]), values.get("fore_m", old.x_m[1])
            edits[old.name] = {"name": values.get("name", old.name), "x_m": ends}
        self.editor.change_project(text, lambda project: sections.with_sections_changed(project, edits))

    def _remove_rows(self, rows: list[int]) -> None:
        if 0 in rows:
            raise InputError("the main section cannot be deleted")
        names = [self.bench.project.sections[index - 1].name for index in rows]
        self.editor.change_project("Delete a section", lambda now: sections.without_section(now, *names))


def _names(project: Project) -> list[str | None]:
    return [None, *(each.name for each in project.sections)]


def _has_main_scantlings(project: Project, name: str) -> bool:
    own, main = (
        [(plate.thickness_mm, plate.material) for plate in sections.drawing_of(project, each).plates]
        for each in (name, None)
    )
    return bool(own) and own == main


def _main_ends(project: Project) -> Range | None:
    own = [each.x_m for each in sections_along(project) if each.section is None and not each.is_assumed]
    return (own[0][0], own[-1][1]) if own and project.section else None


def _records(project: Project) -> list[Record]:
    if project.section is None:
        return []
    assumed = [each for each in sections_along(project) if each.is_assumed]
    places = [_main_ends(project) or (None, None), *(each.x_m for each in project.sections)]
    return [
        {
            "name": name or MAIN,
            "aft_m": aft,
            "fore_m": fore,
            "assumed_m": round(sum(each.x_m[1] - each.x_m[0] for each in assumed if each.section == name), 2),
        }
        for name, (aft, fore) in zip(_names(project), places, strict=True)
    ]


def _copied(project: Project, name: str | None, x_m: Range) -> Section:
    return sections.drawing_of(project, name)


def _empty(project: Project, name: str | None, x_m: Range) -> Section:
    return sections.drawing_of(project, name).replace(plates=(), hard_corners=(), lumped_corners=())


def _fitted(project: Project, name: str | None, x_m: Range) -> Section:
    from hullgui.editing.fitted_copy import fitted_copy

    return fitted_copy(project, name, sum(x_m) / 2)
