"""What every listing has: columns, records, and edits by record."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from hullgui.editing.selection import Selection
from hullgui.model.project import Project
from hullgui.model.section import Allowance
from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import parse_number

Record = dict[str, Any]
Changes = Mapping[int, Record]
"""New values for some columns of some records. An index past the last record adds one."""


class Column(NamedTuple):
    """Describes one value of a record, for a table's column or a form's field. "derived" is read-only."""

    key: str
    label: str
    tip: str
    kind: Literal["number", "whole", "text", "choice", "check", "steel", "profile", "derived"] = "number"
    unit: str = ""
    choices: tuple[tuple[str, Any], ...] = ()
    blank: str = ""
    """What an empty number or text means. A number that has no such meaning cannot be left empty."""

    @property
    def is_number(self) -> bool:
        return self.kind in ("number", "whole")

    @property
    def heading(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label


class Listing(ABC):
    """Reads one kind of thing in a project as records, and writes them back, for tables and the inspector."""

    title: str
    noun: str
    columns: tuple[Column, ...]
    can_grow = True

    @abstractmethod
    def records(self, project: Project) -> list[Record]: ...

    @abstractmethod
    def changed(self, project: Project, changes: Changes) -> Project: ...

    @abstractmethod
    def removed(self, project: Project, indices: Collection[int]) -> Project: ...

    def selection(self, project: Project, indices: Collection[int]) -> Selection:
        """The members that these records stand for."""
        return Selection()

    def indices(self, project: Project, selection: Selection) -> list[int]:
        """The records of the selected members."""
        return []

    def column(self, key: str) -> Column:
        return next(column for column in self.columns if column.key == key)

    def fault(self, error: InputError, index: int) -> InputError:
        """The model's error, placed by the record's number and the column's label."""
        key = error.place.rpartition(".")[2]
        label = next((f", {column.label}" for column in self.columns if column.key == key), "")
        return InputError(error.cause, f"{self.noun} {index + 1}{label or (f', {key}' if key else '')}")


CORROSION = Column(
    "corrosion",
    "Corrosion",
    'The full corrosion addition, such as "3 mm" or "15 %". The wastage slider sets how much of it is lost.',
    "text",
    blank="as its group",
)
STEEL = Column("material", "Steel", "Choose a steel, or type a grade or a yield stress in MPa.", "steel")


def allowance_text(allowance: Allowance | None) -> str:
    """A corrosion addition as it is typed, such as "3 mm" or "15 %"."""
    return f"{allowance.amount:.10g} {'mm' if allowance.unit == 'mm' else '%'}" if allowance else ""


def typed_allowance(text: str) -> Allowance | None:
    """Read a typed corrosion addition, in millimetres unless a percent sign follows. Empty gives None."""
    if not (text := text.strip()):
        return None
    try:
        amount = parse_number(text.removesuffix("%").removesuffix("mm"))
        return Allowance.checked(amount=amount, unit="percent" if text.endswith("%") else "mm")
    except InputError as error:
        raise InputError(f'{error.cause}; write it like "3 mm" or "15 %"', "corrosion") from None


def in_order(changes: Changes) -> Sequence[tuple[int, Record]]:
    """The changes by rising index, so that new records are added in their order."""
    return sorted(changes.items(), key=lambda pair: pair[0])
