"""What a check finds."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from hullgui.model.geometry import Vector
from hullgui.model.project import plate_place
from hullgui.model.section import Plate
from hullgui.runtime.warnings import Level, ResultWarning


@dataclass(frozen=True)
class Problem:
    """A fault of a drawn section, with the members and the place that it concerns."""

    severity: Literal["error", "warning"]
    """An error stops the calculation, because any number would mislead."""
    cause: str
    place: str
    plates: tuple[int, ...] = ()
    at_m: Vector | None = None
    row: int | None = None
    """The stiffener row at fault, on the first of `plates`."""
    closes_at_m: Vector | None = None
    """For a near miss, where the end at `at_m` would meet the other plate."""
    code: str = ""
    """Names the check that found it."""

    @property
    def warning(self) -> ResultWarning:
        """The problem as a warning on the results that rest on the section."""
        level = Level.DANGER if self.severity == "error" else Level.CAUTION
        return ResultWarning(self.code, level, {"place": self.place, "cause": self.cause})

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}"


def row_problem(
    severity: Literal["error", "warning"], cause: str, index: int, plate: Plate, row: int, at_mm: float
) -> Problem:
    """A problem of one stiffener row, at a distance along its plate."""
    point = plate.line.point(min(at_mm / 1000, plate.line.length))
    return Problem(severity, cause, f"{plate_place(index, plate)}.stiffeners[{row}]", (index,), point, row)
