"""The verdict along the ship, as charts and tables."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from hullgui.assessment.ship.chain import StationChecks
from hullgui.assessment.ship.stations import Stations
from hullgui.assessment.ship.verdict import Verdict
from hullgui.presentation.charts import LineChart, Series, Style
from hullgui.presentation.loads.labels import ALONG_LABEL, factor_text, place_text, section_text
from hullgui.presentation.loads.verdict import factor_and_place, verdict_headline
from hullgui.presentation.ship.side import SideChart, SideCurve
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import NO_NUMBER, finite_or_none, number

_FACTOR_RANGE = 2.5
"""The chart of the safety factor ends at this multiple of its lowest, since the ends bear next to no load."""
_MODES = {
    "bending": ("Bending, positive in hogging", "Moment (MN·m)", {"hogging_MNm": 1, "sagging_MNm": -1}),
    "shear": ("Shear", "Force (MN)", {"shear_MN": 1}),
    "torsion": ("Torsion", "Torque (MN·m)", {"torque_MNm": 1}),
}
"""For each chart its title, its axis, and the keys of its loads and capacities with their signs."""


def strength_charts(verdict: Verdict, intact: Verdict | None = None) -> dict[str, LineChart]:
    """Load against capacity for bending, shear and torsion; none if she is lost.

    `intact` is the verdict on her without the casualty, whose loads are drawn for comparison.
    """
    if verdict.along is None:
        return {}
    before = intact.along if intact else None
    return {mode: _strength_chart(mode, verdict, verdict.along, before) for mode in _MODES}


def factor_chart(verdict: Verdict, intact: Verdict | None = None) -> LineChart | None:
    """The safety factor along the ship against the required one; None if she is lost."""
    if (along := verdict.along) is None:
        return None
    before, required = intact.along if intact else None, verdict.required_safety_factor
    x, top, series = along.stations.x_m, _highest_factor(required, along, before), []
    if before:
        series.append(
            Series("intact", before.stations.x_m, _up_to(before.safety_factors, top), "dashed", "steel")
        )
    series += _by_stretch("safety factor", along.stations, [_up_to(along.safety_factors, top)])
    series.append(Series("required", x[[0, -1]], np.full(2, required), "dashed", "orange"))
    series += _damage_marks(verdict, 0.0, top)
    series.append(_governing_mark(along, along.safety_factors[along.governing]))
    return LineChart("Safety factor along the ship", ALONG_LABEL, "Safety factor", series)


def factor_side_chart(verdict: Verdict, intact: Verdict | None = None) -> SideChart:
    """The same for under the side view, with the governing place in the verdict's colour."""
    if (along := verdict.along) is None:
        return SideChart("No safety factor: she does not stay afloat", ())
    before, required = intact.along if intact else None, verdict.required_safety_factor
    curves = [SideCurve("damaged" if before else "", along.stations.x_m, along.safety_factors)]
    if before:
        curves.insert(0, SideCurve("intact", before.stations.x_m, before.safety_factors, "steel", "dashed"))
    x_m, factor = float(along.stations.x_m[along.governing]), float(along.safety_factors[along.governing])
    is_known = not np.isnan(factor)
    return SideChart(
        "Safety factor",
        tuple(curves),
        required,
        _highest_factor(required, before or along),  # The axis then stays as the hole moves.
        (x_m, factor) if is_known else None,
        f"{factor_and_place(factor, x_m)}, {verdict.mode}" if verdict.mode else "",
        verdict_headline(verdict).colour,
    )


def station_title(verdict: Verdict, station: int) -> str:
    """A station in one line: its place, its section and its factor."""
    if verdict.along is None:
        return ""
    place, section, mode, factor, *_ = _station_row(verdict, verdict.along, station)
    return f"{place}: {section}. Safety factor {factor}" + ("." if mode == NO_NUMBER else f", by {mode}.")


def stations_table(verdict: Verdict) -> Table:
    """Every station from stern to bow, with the loads that give it its factor. A row is a station."""
    header = (
        *("Place", "Section", "Governed by", "Safety factor"),
        *("Vertical (MN·m)", "Horizontal (MN·m)", "Torque (MN·m)", "Shear (MN)"),
    )
    along = verdict.along
    rows = [_station_row(verdict, along, index) for index in range(len(along.stations))] if along else []
    return Table("Stations", header, rows, text_columns=3)


def _highest_factor(required: float, *checks: StationChecks | None) -> float:
    lowest = [float(each.safety_factors[each.governing]) for each in checks if each]
    return _FACTOR_RANGE * max([required, *filter(np.isfinite, lowest)])


def _station_row(verdict: Verdict, along: StationChecks, index: int) -> tuple[str, ...]:
    stations, factor = along.stations, float(along.safety_factors[index])
    stretch, weakening = stations.stretch_of(index), stations.weakening[index]
    section = section_text(stretch.section) + (", assumed" if stretch.is_assumed else "")
    if weakening > 0:
        section += ", damaged" if weakening == 1 else ", weakened"
    cell = NO_NUMBER if np.isnan(factor) else factor_text(factor)
    if not factor > verdict.required_safety_factor:
        cell = OutcomeCell(cell, "bad")
    place = place_text(float(stations.x_m[index])) + (" (governs)" if index == along.governing else "")
    loads = (number(finite_or_none(load)) for load in along.worst_loads[index].tolist())
    return place, section, along.mode(index) or NO_NUMBER, cell, *loads


def _strength_chart(
    mode: str, verdict: Verdict, along: StationChecks, before: StationChecks | None
) -> LineChart:
    title, axis, signs = _MODES[mode]

    def signed(values: tuple[Floats, ...]) -> list[Floats]:
        return [sign * getattr(values, key) for key, sign in signs.items()]

    x, series = along.stations.x_m, []
    capacities, loads = signed(along.strength.capacities), signed(along.loads.largest)
    if along.stations.weakening.any():
        series.append(
            _lines("intact capacity", x, signed(along.strength.intact_capacities), "dashed", "steel")
        )
    series += _by_stretch("capacity", along.stations, capacities)
    if before:
        series.append(
            _lines("intact load", before.stations.x_m, signed(before.loads.largest), "dashed", "orange")
        )
    series.append(_lines("load", x, loads, "line", "orange"))
    every = np.concatenate([[0.0], *(each.y for each in series)])
    series += _damage_marks(verdict, np.nanmin(every), np.nanmax(every))
    is_sagging = mode == "bending" and along.worst_loads[along.governing, 0] < 0
    series.append(_governing_mark(along, loads[1 if is_sagging else 0][along.governing]))
    if np.isnan(capacities).any():
        title += " (unchecked where there is no capacity)"
    return LineChart(title, ALONG_LABEL, axis, series)


def _lines(label: str, x: Floats, curves: list[Floats], style: Style, role: str) -> Series:
    """Several curves as one series, with a gap between them."""
    xs = np.concatenate([np.append(x, x[-1])] * len(curves))
    return Series(label, xs, np.concatenate([np.append(y, np.nan) for y in curves]), style, role)


def _by_stretch(label: str, stations: Stations, curves: list[Floats]) -> Iterator[Series]:
    """Solid where the section is drawn, and dotted where it is assumed."""
    assumed = stations.is_assumed
    yield _lines(label, stations.x_m, [np.where(assumed, np.nan, y) for y in curves], "line", "accent")
    if assumed.any():
        parts = [np.where(assumed, y, np.nan) for y in curves]
        yield _lines("section assumed", stations.x_m, parts, "dotted", "purple")


def _damage_marks(verdict: Verdict, low: float, high: float) -> Iterator[Series]:
    if verdict.along and verdict.casualty.x_m:
        aft, fore = np.clip(verdict.casualty.x_m, *verdict.along.stations.x_m[[0, -1]])
        x, y = np.array([aft, aft, fore, fore, fore]), np.array([low, high, np.nan, low, high])
        yield Series("damage", x, y, "dotted", "damage")


def _governing_mark(along: StationChecks, value: float) -> Series:
    x = along.stations.x_m[[along.governing]]
    return Series("governs", x, np.array([value if np.isfinite(value) else np.nan]), "rings", "damage")


def _up_to(factors: Floats, top: float) -> Floats:
    return np.where(factors <= top, factors, np.nan)
