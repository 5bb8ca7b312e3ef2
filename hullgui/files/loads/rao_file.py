"""What an RAO file holds, what it leaves unsaid, and the tables made of both."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import Literal, NamedTuple

from hullgui.files.units import conversion, converted
from hullgui.model.seaway import COMPONENT_LABELS, Component, RaoTable
from hullgui.runtime.errors import InputError, naming_file

FREQUENCY_UNITS = ("rad/s", "Hz", "s")
MOMENT_UNITS = ("N·m/m", "kN·m/m", "MN·m/m", "t·m/m")
FORCE_UNITS = ("N/m", "kN/m", "MN/m", "t/m")

Question = Literal[
    "component", "frequency_unit", "moment_unit", "force_unit", "head_sea_deg", "heading_deg", "speed_kn"
]
_NEEDED: dict[Question, str] = {
    "component": "which load it holds",
    "frequency_unit": "whether frequencies are in rad/s or Hz",
    "moment_unit": "the unit of the moments",
    "force_unit": "the unit of the shear force",
    "head_sea_deg": "whether a head sea is 180 or 0 degrees",
}


class RaoEntry(NamedTuple):
    """One amplitude as the file gives it. None, or an empty unit, is what the file does not say."""

    component: Component | None
    frequency: float
    frequency_unit: str
    amplitude: float
    amplitude_unit: str
    phase_deg: float | None
    heading_deg: float | None
    speed_kn: float | None
    place: str
    reference_m: tuple[float, float] | None = None
    """The point that the load is taken about: x, and z above the waterline."""


@dataclass(frozen=True)
class Answers:
    """What the user adds. Where the file speaks for itself, the file wins."""

    component: Component | None = None
    frequency_unit: str | None = None
    moment_unit: str | None = None
    force_unit: str | None = None
    head_sea_deg: float | None = None
    heading_deg: float | None = None
    """For a file without headings. None makes its RAOs hold for them all."""
    speed_kn: float = 0.0


@dataclass(frozen=True)
class RaoFile:
    """A file's RAO values, which become tables once what it leaves unsaid is answered."""

    path: str
    name: str
    entries: list[RaoEntry]
    head_sea_deg: float | None

    def questions(self, component: Component | None = None) -> list[Question]:
        """What the file leaves unsaid, if its unnamed load is `component`."""
        bare = {entry.component or component for entry in self.entries if not entry.amplitude_unit}
        headings = {entry.heading_deg for entry in self.entries}
        unsaid: dict[Question, bool] = {
            "component": any(entry.component is None for entry in self.entries),
            "frequency_unit": not all(entry.frequency_unit for entry in self.entries),
            "moment_unit": bool(bare - {"shear"}),
            "force_unit": "shear" in bare,
            "head_sea_deg": self.head_sea_deg is None and headings != {None},
            "heading_deg": None in headings,
            "speed_kn": any(entry.speed_kn is None for entry in self.entries),
        }
        return [question for question, is_open in unsaid.items() if is_open]

    def unanswered(self, answers: Answers) -> list[Question]:
        """The questions that have neither an answer nor a safe default."""
        return [
            key for key in self.questions(answers.component) if key in _NEEDED and vars(answers)[key] is None
        ]

    def tables(self, answers: Answers) -> tuple[RaoTable, ...]:
        if missing := self.unanswered(answers):
            raise InputError(f"does not say {', or '.join(_NEEDED[key] for key in missing)}", file=self.path)
        groups: defaultdict[tuple[Component, float], _Points] = defaultdict(dict)
        with naming_file(self.path):
            for entry in self.entries:
                component = entry.component or answers.component
                assert component is not None
                speed = answers.speed_kn if entry.speed_kn is None else entry.speed_kn
                self._add(groups[component, speed], entry, component, answers)
            return tuple(self._table(*key, points) for key, points in groups.items())

    def _add(self, points: _Points, entry: RaoEntry, component: Component, answers: Answers) -> None:
        heading = answers.heading_deg
        if entry.heading_deg is not None:
            head_sea = answers.head_sea_deg if self.head_sea_deg is None else self.head_sea_deg
            heading = round((entry.heading_deg + 180 - (head_sea or 0)) % 360, 6)
        key = heading, _frequency(entry, entry.frequency_unit or answers.frequency_unit or "")
        unit = entry.amplitude_unit or (answers.force_unit if component == "shear" else answers.moment_unit)
        value = _amplitude(entry, component, unit or ""), entry.phase_deg
        # Many programs write the row of 0 degrees again as 360, so only a different value is a fault.
        if not math.isclose(points.setdefault(key, value)[0], value[0], rel_tol=1e-3, abs_tol=1e-6):
            raise InputError("repeats an earlier frequency and heading with another value", entry.place)

    def _table(self, component: Component, speed_kn: float, points: _Points) -> RaoTable:
        headings = sorted({heading for heading, _ in points}, key=lambda heading: heading or 0)
        frequencies = sorted({frequency for _, frequency in points})
        label = COMPONENT_LABELS[component].lower()
        if len(frequencies) < 2:
            raise InputError(f"the {label} needs at least two frequencies")
        for heading in headings:
            for frequency in frequencies:
                if (heading, frequency) not in points:
                    raise InputError(
                        f"the {label} has no value at {frequency:.4g} rad/s and {heading or 0:g}°"
                    )
        rows = [[points[heading, frequency] for frequency in frequencies] for heading in headings]
        has_phases = all(phase is not None for _, phase in points.values())
        return RaoTable.checked(
            component=component,
            source=self.name[:200],
            speed_kn=speed_kn,
            frequencies_rad_s=frequencies,
            headings_deg=[heading for heading in headings if heading is not None],
            amplitudes_MNm_per_m=[[amplitude for amplitude, _ in row] for row in rows],
            phases_deg=[[phase for _, phase in row] for row in rows] if has_phases else [],
        )


_Points = dict[tuple[float | None, float], tuple[float, float | None]]
"""Amplitude and phase, by heading and frequency."""


def _frequency(entry: RaoEntry, unit: str) -> float:
    is_period = conversion(unit, "s") is not None
    factor = conversion(unit, "rad/s")
    if entry.frequency < 0 or (is_period and entry.frequency == 0):
        raise InputError(f"a frequency or period must be positive, not {entry.frequency:g}", entry.place)
    if is_period:
        return converted(2 * math.pi, 1 / entry.frequency)
    if factor is None:
        raise InputError(f'the unit "{unit}" is none of {", ".join(FREQUENCY_UNITS)}', entry.place)
    return converted(entry.frequency, factor)


def _amplitude(entry: RaoEntry, component: Component, unit: str) -> float:
    units = FORCE_UNITS if component == "shear" else MOMENT_UNITS
    factor = conversion(unit, units[2]) or conversion(f"{unit}/m", units[2])
    if factor is None:
        label = COMPONENT_LABELS[component].lower()
        raise InputError(
            f'the unit "{unit}" does not suit the {label}: use one of {", ".join(units)}', entry.place
        )
    if entry.amplitude < 0:
        raise InputError(f"an amplitude cannot be negative, as {entry.amplitude:g} is", entry.place)
    return converted(entry.amplitude, factor)
