"""What the window shows of the RAOs at one place, heading and speed."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.regular_waves import ALL_HEADINGS_DEG, RaosAtPlace, require_afloat, with_engine
from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENT_UNITS, WAVE_ENGINES, Component
from hullgui.presentation.charts import LineChart
from hullgui.presentation.loads.labels import RAO_SOURCE_LABELS, place_text
from hullgui.presentation.loads.raos import compare_raos, headings_chart, motion_chart, rao_chart, rao_export
from hullgui.runtime.quantities import quantity
from hullgui.runtime.warnings import Warnings, info, merge_warnings

_SEAS = {0: "following", 90: "starboard", 180: "head sea", 270: "port"}
_FAN_DEG = (180.0, 150.0, 120.0, 90.0, 45.0, 0.0)
_LEAST_MOTION = 0.03
"""In m/m or °/m. The panels' mesh alone rolls her by less than this in a head sea."""
_PLACES = 20
"""Each is a station of the wave loads, so that a change of place computes nothing again."""


class RaoScene(NamedTuple):
    """RAOs to lay over one another, and those of the chosen source at several headings."""

    cases: dict[str, RaosAtPlace]
    """By label, each at the chosen heading alone."""
    fan_label: str
    fan: RaosAtPlace
    warnings: Warnings

    def load_chart(self, name: Component) -> LineChart:
        return _without_noise(rao_chart(self.cases, name))

    def headings_chart(self, name: Component) -> LineChart:
        return _without_noise(headings_chart(self.fan, name))._replace(title=f"By heading: {self.fan_label}")

    def motion_chart(self, motion: str) -> LineChart:
        return _without_noise(motion_chart(self.cases, motion), _LEAST_MOTION)._replace(title="")

    def peaks(self, name: Component) -> str:
        """The highest value of each line of `load_chart`."""
        unit, lines = f"{COMPONENT_UNITS[name]}/m", self.load_chart(name).series
        peaks = (f"{line.label} {quantity(float(line.y.max()), unit, 3)}" for line in lines)
        return f"Peaks: {';  '.join(peaks)}"


def rao_scene(
    project: Project,
    damage: Damage | None,
    position: float | None,
    speed_kn: float,
    heading_deg: float,
    with_panels: bool,
) -> RaoScene:
    """The strips, the chosen source and any imported RAOs. `position` is a share of the length from aft."""
    ship = analyse_ship(project)
    require_afloat(ship, wet := ship.flooded_by(damage))
    chosen, x_m = ship.loads.wave_engine, ship.x_m(position)
    engines = [e for e in WAVE_ENGINES if e in ("strips", chosen) or (e == "panels" and with_panels)]
    own = project.replace(loads=ship.loads.replace(raos=())) if ship.loads.raos else project
    # All headings at once, so that the panels need not be solved again for the next one.
    whole = compare_raos(own, ALL_HEADINGS_DEG, speed_kn, wet, x_m, engines)
    cases = {label: _at_headings(found, (heading_deg,)) for label, found in whole.items()}
    imported = compare_raos(with_engine(project, "estimate"), [heading_deg], speed_kn, wet, x_m, ()).values()
    label = RAO_SOURCE_LABELS["imported"]
    for found in imported:  # Only its imported loads are shown, and not the estimates beside them.
        cases[label] = replace(found, warnings=tuple(w for w in found.warnings if w.code != "raos-estimated"))
    fan_label = next((each for each in reversed(whole) if each.startswith(RAO_SOURCE_LABELS[chosen])), None)
    fan_label = fan_label or next(iter(whole))
    warnings = merge_warnings(
        [
            info("imported-lack-heading", heading_deg=heading_deg)
            if ship.loads.raos and not imported
            else None
        ],
        ship.flooding_warnings(damage, wet),
        # A line that ends where its table does misleads nobody.
        (w for found in cases.values() for w in found.warnings if w.code != "frequency-beyond-raos"),
    )
    return RaoScene(cases, fan_label, _at_headings(whole[fan_label], _FAN_DEG), warnings)


def export_rows(
    project: Project, damage: Damage | None, position: float | None, speed_kn: float
) -> list[list[str | float]]:
    """The RAOs that the verdict would use with this damage, as a table."""
    ship = analyse_ship(project)
    return rao_export(project, ship.x_m(position), speed_kn, ship.flooded_by(damage))


def heading_choices() -> list[tuple[str, float]]:
    """Labelled headings, all round the compass."""
    return [(f"{each:g}° {_SEAS.get(int(each), '')}".strip(), each) for each in ALL_HEADINGS_DEG]


def place_choices(project: Project) -> list[tuple[str, float | None]]:
    """Labelled shares of her length. None is the main section."""
    length, shares = project.particular("length_m"), [step / _PLACES for step in range(1, _PLACES)]
    return [("Main section", None), *((f"{place_text(s * length)}, {s:.2f} L", s) for s in shares)]


def _at_headings(found: RaosAtPlace, headings_deg: tuple[float, ...]) -> RaosAtPlace:
    rows = [ALL_HEADINGS_DEG.index(heading) for heading in headings_deg]
    motions = None if found.motions is None else found.motions[:, rows]
    return replace(found, headings_deg=found.headings_deg[rows], loads=found.loads[:, rows], motions=motions)


def _without_noise(chart: LineChart, least: float = 1e-6) -> LineChart:
    """Rounding would otherwise fill the axes of a load that vanishes by symmetry."""
    return chart._replace(series=[s._replace(y=np.where(s.y.max() < least, 0.0, s.y)) for s in chart.series])
