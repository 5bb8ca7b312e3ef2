"""Edits to the project's damages, and which shape of the shown one is selected."""

from __future__ import annotations

from PySide6.QtCore import QObject, Signal

from hullgui.editing.damages import (
    damage_name,
    place_within,
    with_damage_changed,
    with_damage_renamed,
    with_shapes,
)
from hullgui.model.damage import Damage, Shape
from hullgui.ui.app.workbench import Workbench


def add_damage(bench: Workbench, damage: Damage, text: str = "Add damage") -> None:
    """As one undo step, under a name of its own, and show it. Without a place, it gets the main section's."""
    name = damage_name(bench.project, damage.name)
    added = damage.replace(name=name, x_m=damage.x_m or place_within(bench.project, None))
    if bench.edit(text, lambda project: project.replace(damages=(*project.damages, added))):
        bench.show_damage(name)


def keep_and_show(bench: Workbench, damage: Damage) -> None:
    """Add a damage to the project, and open it on the Paint page."""
    add_damage(bench, damage)
    bench.go_to("Damage", "Paint")


class Editing(QObject):
    """Edits the shown damage and its shapes, and keeps which shape is selected."""

    changed = Signal()
    """The selection changed."""

    def __init__(self, bench: Workbench, parent: QObject) -> None:
        super().__init__(parent)
        self.bench = bench
        self._selected: tuple[str, int] | None = None
        bench.document.replaced.connect(self.select)

    @property
    def name(self) -> str:
        """Of the damage that painting goes into: the shown one, or else a new one."""
        return self.bench.damage.name if self.bench.damage else damage_name(self.bench.project)

    @property
    def shapes(self) -> list[Shape]:
        return list(self.bench.damage.shapes) if self.bench.damage else []

    @property
    def index(self) -> int | None:
        """The selection lapses when another damage is shown or its shape is gone."""
        if self._selected and self._selected[0] == self.name and self._selected[1] < len(self.shapes):
            return self._selected[1]
        return None

    @property
    def shape(self) -> Shape | None:
        return None if self.index is None else self.shapes[self.index]

    @property
    def new_place(self) -> tuple[float, float] | None:
        """Where a new damage lies, so that it is in the section that is shown."""
        return place_within(self.bench.project, self.bench.section_name)

    @property
    def ends_m(self) -> tuple[float, float] | None:
        """Of the shown damage along the ship. One without a place is judged at the main section."""
        damage = self.bench.damage
        return (damage.x_m or place_within(self.bench.project, None)) if damage else None

    def select(self, index: int | None = None) -> None:
        selected = None if index is None else (self.name, index)
        if selected != self._selected:
            self._selected = selected
            self.changed.emit()

    def preview(self, index: int, shape: Shape) -> None:
        """Within a gesture, put a shape at `index`, which may be just past the last."""
        name, shapes = self.name, self.shapes
        shapes[index : index + 1] = [shape]
        x_m = None if self.bench.damage else self.new_place
        self.bench.document.preview(with_shapes(self.bench.project, name, shapes, x_m))
        if self.bench.damage is None:
            self.bench.show_damage(name)
        self.select(min(index, len(shapes) - 1))

    def add_shape(self, shape: Shape) -> None:
        name, shapes = self.name, [*self.shapes, shape]
        if self.bench.edit("Add shape", lambda project: with_shapes(project, name, shapes, self.new_place)):
            self.bench.show_damage(name)
            self.select(len(shapes) - 1)

    def replace_shape(self, shape: Shape) -> None:
        shapes = [shape if index == self.index else other for index, other in enumerate(self.shapes)]
        self.bench.edit("Change shape", lambda project: with_shapes(project, self.name, shapes))

    def delete_shape(self) -> None:
        if self.index is not None:
            kept = [shape for index, shape in enumerate(self.shapes) if index != self.index]
            self.select()
            self.bench.edit("Delete shape", lambda project: with_shapes(project, self.name, kept))

    def change_damage(self, text: str, **fields: object) -> None:
        if damage := self.bench.damage:
            self.bench.edit(text, lambda project: with_damage_changed(project, damage.name, **fields))

    def new_damage(self) -> None:
        add_damage(self.bench, Damage(name="", x_m=self.new_place), "New damage")

    def duplicate_damage(self) -> None:
        if damage := self.bench.damage:
            add_damage(self.bench, damage, "Duplicate damage")

    def delete_damage(self) -> None:
        if shown := self.bench.damage:
            self.bench.edit("Delete damage", lambda project: with_damage_renamed(project, shown.name, None))

    def rename_damage(self, name: str) -> None:
        if (shown := self.bench.damage) and name.strip():
            self.bench.edit(
                "Rename damage", lambda project: with_damage_renamed(project, shown.name, name.strip())
            )
        self.changed.emit()
