"""RAOs and motions as JSON, tables and charts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import cast

import numpy as np

from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.assessment.ship.regular_waves import ALL_HEADINGS_DEG, RaosAtPlace, find_raos, usual_frequencies
from hullgui.loads.raos.floating import MOTIONS
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENT_LABELS, COMPONENT_UNITS, COMPONENTS, Component, WaveEngine
from hullgui.presentation.charts import LineChart, Series, Style
from hullgui.presentation.loads.labels import RAO_SOURCE_LABELS
from hullgui.presentation.tables import Table
from hullgui.presentation.warnings.wording import WarnedJson, warnings_json
from hullgui.runtime.arrays import Complexes
from hullgui.runtime.quantities import number

FREQUENCY_LABEL = "Wave frequency (rad/s)"
MOTION_UNITS = {"heave": "m/m", "pitch": "°/m", "roll": "°/m"}
"""The motions that are shown."""
_KEYS = dict(zip(COMPONENTS, ("vertical_MNm", "horizontal_MNm", "torque_MNm", "shear_MN"), strict=True))
_STYLES: tuple[Style, ...] = ("line", "dashed", "dotted", "points")


class RaosJson(WarnedJson):
    """Amplitudes for a metre of wave amplitude, one for each frequency. Motions are None unless computed."""

    name: str
    damage: str | None
    x_m: float
    heading_deg: float
    speed_kn: float
    frequencies_rad_s: list[float]
    sources: dict[str, str]
    """For each load: "strips", "panels", "estimate" or "imported"."""
    vertical_MNm: list[float]
    horizontal_MNm: list[float]
    torque_MNm: list[float]
    shear_MN: list[float]
    heave_m: list[float] | None
    pitch_deg: list[float] | None
    roll_deg: list[float] | None
    phases_deg: dict[str, list[float]]
    """Under the key of each amplitude. The value is its amplitude times cos(ωt + phase)."""


def wave_raos(
    project: Project,
    *,
    x_m: float | None = None,
    heading_deg: float = 180.0,
    speed_kn: float = 0.0,
    frequencies: Sequence[float] | None = None,
    damage: str | None = None,
    engine: WaveEngine | None = None,
    condition: str | None = None,
) -> RaosJson:
    """The loads and motions in regular waves, with the keys of `hullgui raos --json`. It needs no section.

    `x_m` is from the aft perpendicular, by default the main section's. `frequencies` are the waves' own,
    in rad/s. With an `engine`, imported RAOs are set aside.
    """
    drawn = None if damage is None else project.damage(damage)
    found = find_raos(
        project.in_condition(condition), x_m, [heading_deg], speed_kn, frequencies, drawn, engine
    )
    return raos_json(found, project.name, damage)


def raos_json(found: RaosAtPlace, name: str, damage: str | None) -> RaosJson:
    """The first heading as plain data."""
    motion_keys = dict(zip(MOTION_UNITS, ("heave_m", "pitch_deg", "roll_deg"), strict=True))
    values = dict(zip(_KEYS.values(), found.loads[:, 0], strict=True))
    values |= {motion_keys[motion]: rows[0] for motion, rows in _motions(found).items()}
    data = {
        "name": name,
        "damage": damage,
        "x_m": found.x_m,
        "heading_deg": float(found.headings_deg[0]),
        "speed_kn": found.speed_kn,
        "frequencies_rad_s": found.frequencies_rad_s.tolist(),
        "sources": dict(found.sources),
        **dict.fromkeys(motion_keys.values()),
        **{key: np.abs(row).tolist() for key, row in values.items()},
        "phases_deg": {key: np.angle(row, deg=True).tolist() for key, row in values.items()},
        **warnings_json(found.warnings),
    }
    return cast(RaosJson, data)


def rao_table(found: RaosAtPlace, heading: int = 0) -> Table:
    """The amplitudes at one of the headings, a row for each frequency."""
    motions = _motions(found)
    header = [FREQUENCY_LABEL, *map(_load_label, COMPONENTS), *map(_motion_label, motions)]
    columns = np.abs([*found.loads[:, heading], *(rows[heading] for rows in motions.values())])
    columns[columns < 1e-9] = 0
    rows = [
        [f"{omega:g}", *map(number, row)]
        for omega, row in zip(found.frequencies_rad_s, columns.T, strict=True)
    ]
    return Table(f"RAOs {_where(found)}, heading {found.headings_deg[heading]:g}°", header, rows, 0)


def rao_rows(found: RaosAtPlace) -> list[list[str | float]]:
    """All the loads with their phases, under a heading row, as the import of RAOs reads them."""
    header: list[str | float] = ["Speed (kn)", "Heading (deg, 180 = head sea)", "Frequency (rad/s)"]
    for name in COMPONENTS:
        header += [_load_label(name), f"{COMPONENT_LABELS[name]} phase (deg)"]
    rows = [header]
    for row, heading in enumerate(found.headings_deg.tolist()):
        for omega, column in zip(*np.unique(found.frequencies_rad_s, return_index=True), strict=True):
            loads = found.loads[:, row, column]
            cells = np.column_stack([np.abs(loads), np.angle(loads, deg=True)]).ravel()
            rows.append([found.speed_kn, heading, float(omega), *(float(f"{cell:.6g}") for cell in cells)])
    return rows


def rao_export(
    project: Project, x_m: float | None = None, speed_kn: float = 0.0, flooded: frozenset[int] | None = None
) -> list[list[str | float]]:
    """`rao_rows` for every 15° of heading."""
    return rao_rows(find_raos(project, x_m, ALL_HEADINGS_DEG, speed_kn, flooded=flooded))


def compare_raos(
    project: Project,
    headings_deg: Sequence[float],
    speed_kn: float,
    flooded: frozenset[int] = INTACT,
    x_m: float | None = None,
    engines: Sequence[WaveEngine] = ("strips",),
) -> dict[str, RaosAtPlace]:
    """Labelled RAOs to lay over one another: each engine's, intact and flooded, and any imported ones."""
    ship, cases = analyse_ship(project), {}
    states = {"intact": INTACT} | ({"flooded": flooded} if flooded else {})
    states = {state: wet for state, wet in states.items() if ship.flotation(wet).afloat}
    for engine in engines:
        for state, wet in states.items():
            if engine != "estimate" or not wet:
                omega = usual_frequencies(ship)[:: 2 if engine == "panels" else 1].tolist()
                found = find_raos(project, x_m, headings_deg, speed_kn, omega, engine=engine, flooded=wet)
                cases[f"{RAO_SOURCE_LABELS[engine]}, {state}"] = found
    if states and ship.loads.raos and ship.raos(flooded=INTACT).covers(np.array(headings_deg, float)).all():
        cases[RAO_SOURCE_LABELS["imported"]] = find_raos(project, x_m, headings_deg, speed_kn, flooded=INTACT)
    return cases


def rao_chart(cases: Mapping[str, RaosAtPlace], name: Component, heading: int = 0) -> LineChart:
    """One load at one heading, with a line for each of `compare_raos`."""
    own = {
        label: found
        for label, found in cases.items()
        if label != RAO_SOURCE_LABELS["imported"] or found.sources[name] == "imported"
    }
    lines = {label: found.loads[COMPONENTS.index(name), heading] for label, found in own.items()}
    return _overlay(cases, COMPONENT_LABELS[name], _load_label(name), heading, lines)


def motion_chart(cases: Mapping[str, RaosAtPlace], motion: str, heading: int = 0) -> LineChart:
    """One of MOTION_UNITS at one heading, with a line for each case that has motions of its own."""
    own = {label: found for label, found in cases.items() if label != RAO_SOURCE_LABELS["imported"]}
    lines = {
        label: _motions(found)[motion][heading] for label, found in own.items() if found.motions is not None
    }
    return _overlay(cases, motion.capitalize(), _motion_label(motion), heading, lines)


def headings_chart(found: RaosAtPlace, name: Component) -> LineChart:
    """One load, with a line for each heading."""
    rows = zip(found.headings_deg, np.abs(found.loads[COMPONENTS.index(name)]), strict=True)
    series = [Series(f"{heading:g}°", found.frequencies_rad_s, row) for heading, row in rows]
    return LineChart(f"{COMPONENT_LABELS[name]} {_where(found)}", FREQUENCY_LABEL, _load_label(name), series)


def _overlay(
    cases: Mapping[str, RaosAtPlace], title: str, y_label: str, heading: int, lines: Mapping[str, Complexes]
) -> LineChart:
    series = [
        Series(label, cases[label].frequencies_rad_s, np.abs(line), _STYLES[index % len(_STYLES)])
        for index, (label, line) in enumerate(lines.items())
    ]
    angles = "".join(f", heading {found.headings_deg[heading]:g}°" for found in list(cases.values())[:1])
    return LineChart(title + angles, FREQUENCY_LABEL, y_label, series)


def _motions(found: RaosAtPlace) -> dict[str, Complexes]:
    """[heading, frequency] of each shown motion, in its unit."""
    if found.motions is None:
        return {}
    scales = {motion: 1.0 if motion == "heave" else 180 / np.pi for motion in MOTION_UNITS}
    return {motion: found.motions[MOTIONS.index(motion)] * scale for motion, scale in scales.items()}


def _where(found: RaosAtPlace) -> str:
    return f"at x = {found.x_m:.4g} m, {found.speed_kn:g} kn"


def _load_label(name: Component) -> str:
    return f"{COMPONENT_LABELS[name]} ({COMPONENT_UNITS[name]}/m)"


def _motion_label(motion: str) -> str:
    return f"{motion.capitalize()} ({MOTION_UNITS[motion]})"
