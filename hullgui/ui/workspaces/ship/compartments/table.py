"""The table of compartments."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from hullgui.assessment.ship.inputs import loads_of
from hullgui.editing.compartments import updated_compartment, whole_box, with_compartments_edited
from hullgui.editing.listings.listing import Column, Record
from hullgui.editing.paths import value_at
from hullgui.model.loading import Compartment
from hullgui.model.names import free_name
from hullgui.model.project import Project
from hullgui.model.spaces import USE_LABELS
from hullgui.runtime.words import counted
from hullgui.ui.widgets.loads.editing import LoadsEditor
from hullgui.ui.widgets.table.list_table import ListChange, ListTable, refusal_text

_FROM_AFT = "Its bulkhead, forward from the aft perpendicular."
_TRIMS = " On a compartment of cells, it trims them."
_COLUMNS = (
    Column("name", "Name", "A unique name. If you change it, conditions and damages are updated.", "text"),
    Column("x_m.0", "Aft", _FROM_AFT, unit="m"),
    Column("x_m.1", "Fore", _FROM_AFT, unit="m"),
    Column(
        "permeability", "Perm.", "Permeability: the share of its volume that a liquid or the sea can fill."
    ),
    Column("liquid", "Liquid", "What a tank holds. Ballast and fresh water need no density.", "text"),
    Column(
        "density_t_m3",
        "Density",
        "A density makes it a tank, which you fill on the Loading page.",
        unit="t/m³",
        blank="dry",
    ),
    Column(
        "use",
        "Use",
        "Sets the corrosion additions of the class checks. It is proposed from the liquid or the name.",
        "choice",
        choices=(("Not known", None), *((label, use) for use, label in USE_LABELS.items())),
    ),
    Column("volume", "Volume", "Moulded, within the hull.", "derived", "m³"),
    Column("shape", "Shape", "Cells of the section, or a box.", "derived"),
    Column(
        "y_m.0", "From y", f"A box's starboard limit; y is positive to port.{_TRIMS}", unit="m", blank="–"
    ),
    Column(
        "y_m.1",
        "To y",
        f"A box's port limit. What lies outside the hull is left out.{_TRIMS}",
        unit="m",
        blank="–",
    ),
    Column("z_m.0", "From z", f"A box's floor, above the baseline.{_TRIMS}", unit="m", blank="–"),
    Column("z_m.1", "To z", f"A box's top, above the baseline.{_TRIMS}", unit="m", blank="–"),
)


class CompartmentTable(ListTable):
    """A new row is a box right across the ship, between the bulkheads `x_m`."""

    when_empty = "Click cells of the section and press Make a compartment, or start from Suggest."

    def __init__(self, editor: LoadsEditor) -> None:
        self._editor = editor
        self.x_m = (0.0, 1.0)
        super().__init__(
            "Compartments",
            _COLUMNS,
            self._edit_rooms,
            lambda error: editor.refuse(refusal_text(error)),
            self._new_box,
            self._updated,
        )

    def show_rooms(self, rooms: Sequence[Compartment], volumes_m3: Sequence[float]) -> None:
        """The volumes are left out unless there is one for each."""
        records, ship = [], self._editor.bench.project.ship
        for index, room in enumerate(rooms):
            record = {each.key: value_at(room, each.key) for each in _COLUMNS if each.kind != "derived"}
            record["volume"] = float(f"{volumes_m3[index]:.5g}") if len(volumes_m3) == len(rooms) else None
            record["use"] = room.use_in(ship.kind if ship else None)
            record["shape"] = counted(len(room.cells_m), "cell") if room.cells_m else "box"
            records.append(record)
        self.show_records(records)

    def _edit_rooms(self, text: str, change: ListChange) -> None:
        def edit(project: Project) -> Project:
            return with_compartments_edited(project, change(loads_of(project).compartments))

        self._editor.change_project(text, edit)

    def _new_box(self, rooms: Sequence[Compartment]) -> Compartment:
        name = free_name("Compartment", {room.name for room in rooms}, len(rooms) + 1)
        return Compartment.checked(name=name, x_m=self.x_m, **whole_box(self._editor.bench.project))

    def _updated(self, room: Compartment, values: Record) -> Any:
        return updated_compartment(room, values, whole_box(self._editor.bench.project))
