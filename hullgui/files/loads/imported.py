"""What a table of weights, offsets or RAOs gives, with its account."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from hullgui.files.tables import account
from hullgui.files.tables.columns import check_columns
from hullgui.files.tables.sheet import Sheet
from hullgui.files.tables.source import SourceTable
from hullgui.model.loading import LoadingCondition, Offsets, WeightBlock
from hullgui.model.loads import Loads
from hullgui.model.project import Project
from hullgui.model.seaway import RaoTable
from hullgui.runtime.words import capitalised

if TYPE_CHECKING:
    from hullgui.loads.hydrostatics.spaces import Space


@dataclass
class ImportedLoads:
    """One table, read for the ship of `project`, whose particulars settle what the table leaves open."""

    project: Project
    weights: tuple[WeightBlock, ...] = ()
    condition: str | None = None
    """The loading condition that the weights belong to; None for every condition."""
    offsets: Offsets | None = None
    raos: tuple[RaoTable, ...] = ()
    spaces: tuple[Space, ...] | None = None
    """Of a tank list: the shape of each compartment that she would have."""
    settings: dict[str, Any] = field(default_factory=dict)
    """Other keys of the loads that the table sets."""
    notes: list[str] = field(default_factory=list)
    """What was assumed or changed."""
    skipped: list[str] = field(default_factory=list)
    """What the file holds and the loads do not, with the reasons."""
    doubts: list[str] = field(default_factory=list)
    """Those of the notes that the user should check."""
    defaults: list[str] = field(default_factory=list)
    """The questions that were settled by an assumption, which the user may overrule."""

    def particular(self, key: str) -> float | None:
        """Such as `length_m`; None if the project does not give it."""
        value: float | None = getattr(self.project.ship, key, None)
        return value

    @property
    def weights_aboard(self) -> tuple[WeightBlock, ...]:
        """The table's weights and, if it is for one condition, those of every condition."""
        return self.weights + (self.project.loads.weights if self.condition and self.project.loads else ())

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def doubt(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)
            self.doubts.append(text)

    def account_for(self, table: SourceTable, sheets: Sequence[Sheet], likeness: account.Likeness) -> None:
        """List what is not read of a table's file, and ask about what may be needed."""
        check_columns(table)
        account.check_unread_columns(table, likeness)
        account.check_hidden_rows(table)
        self.notes += account.table_notes(table)
        self.skipped += account.skipped_parts(table) + account.skipped_sheets(sheets, [table.sheet])
        empty = (index for index in sorted(table.grid) if not table.cells_under(index))
        self.skipped += [
            f"{capitalised(table.column_place(index))}: nothing stands under it" for index in empty
        ]

    def applied_to(self, loads: Loads) -> Loads:
        """Weights and offsets replace those of `loads`. RAOs replace any of the same load and speed."""
        if self.condition:
            conditions = {each.name: each for each in loads.conditions}
            own = conditions.get(self.condition) or LoadingCondition.checked(name=self.condition)
            conditions[own.name] = own.replace(weights=self.weights)
            return loads.replace(conditions=tuple(conditions.values()))
        tables = {"weights": self.weights or loads.weights, "offsets": self.offsets or loads.offsets}
        return loads.replace(**tables | self.settings).with_raos(self.raos)
