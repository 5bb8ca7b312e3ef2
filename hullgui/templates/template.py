"""What a template is: a few named dimensions, and a function from them to a project."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from hullgui.model.explain import unknown_name
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.templates.values import Values
from hullgui.templates.whole_ship.ship_types import ShipType


@dataclass(frozen=True)
class Dimension:
    """One number that a template asks for, with its range and default."""

    key: str
    label: str
    unit: str
    low: float
    high: float
    default: float | Callable[[Values], float]
    """A function gives it from the dimensions listed before it."""
    tooltip: str
    decimals: int = 2

    @property
    def span(self) -> str:
        return f"{self.low:g} to {self.high:g} {self.unit}".rstrip()

    def usual(self, earlier: Values) -> float:
        value = self.default(earlier) if callable(self.default) else self.default
        return round(min(max(value, self.low), self.high), self.decimals)

    def check(self, value: float) -> None:
        if not self.low <= value <= self.high:
            raise InputError(f"must be from {self.span}, not {value:g}", self.key)
        if self.decimals == 0 and not self.unit and value != round(value):
            raise InputError(f"must be a whole number, not {value:g}", self.key)


@dataclass(frozen=True)
class Template:
    """A type of section that is designed from a few dimensions."""

    title: str
    summary: str
    dimensions: tuple[Dimension, ...]
    design: Callable[[Values], Project]
    ship_type: ShipType | None = None
    """None for a section that is no ship's."""

    def complete(self, given: Values) -> dict[str, float]:
        """Every dimension: those given, and the others in proportion to them."""
        keys = [dimension.key for dimension in self.dimensions]
        for key in given:
            if key not in keys:
                raise unknown_name("dimension", key, keys, self.title)
        values: dict[str, float] = {}
        for dimension in self.dimensions:
            value = given[dimension.key] if dimension.key in given else dimension.usual(values)
            dimension.check(value)
            values[dimension.key] = float(value)
        return values

    def build(self, **given: float) -> Project:
        """The project, or an InputError whose place is the key of the dimension to change."""
        return self.extend(self.build_section(**given))

    def extend(self, project: Project) -> Project:
        """The whole ship around a midship section of this template. A box girder stays as it is."""
        # The window lists the templates, and must not wait for SciPy to do so.
        from hullgui.templates.whole_ship.assembly import complete_ship

        return complete_ship(project, self.ship_type) if self.ship_type else project

    def build_section(self, **given: float) -> Project:
        """The particulars and the midship section alone, which is all that a preview needs."""
        values = self.complete(given)
        return self.design(values).replace(
            name=f"{self.title}, {values['breadth_m']:g} × {values['depth_m']:g} m",
            notes=f"{self.summary} Made from a template: the scantlings are illustrative.",
        )
