"""What a naval architect checks at a glance in an imported table of weights, offsets, tanks or RAOs."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from hullgui.files.loads.imported import ImportedLoads
from hullgui.model.loading import Offsets
from hullgui.model.loads import Loads
from hullgui.model.seaway import COMPONENT_LABELS, COMPONENT_UNITS, RaoTable
from hullgui.presentation.charts import LineChart, Series
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import quantity
from hullgui.runtime.words import counted

_ALONG = "From the aft perpendicular (m)"
_MOST_CURVES = 7
_MOST_CONDITIONS = 4
_POINT_DRAWN_M = 1.0
"""The length over which a point weight is drawn in the weight curve."""


class LoadsGlance(NamedTuple):
    """A line of the main figures, and one or two charts."""

    summary: str
    charts: tuple[LineChart, ...]


def glance_at(imported: ImportedLoads) -> LoadsGlance:
    if imported.spaces is not None:
        return _tanks(imported)
    if imported.offsets:
        return _hull(imported.offsets, imported)
    return _weights(imported) if imported.weights else _raos(imported.raos)


def _weights(imported: ImportedLoads) -> LoadsGlance:
    blocks = [block for block in imported.weights_aboard if block.mass_t]
    aft, fore, mass = np.array([(block.aft_m, block.fore_m, block.mass_t) for block in blocks]).T
    total = float(mass.sum())
    centre = float(mass @ (aft + fore) / 2 / total)
    summary = f"Displacement {quantity(total, 't')}, LCG {quantity(centre, 'm')} from the AP"
    heights = [block.z_m for block in blocks if block.z_m is not None]
    if len(heights) == len(blocks):
        summary += f", VCG {quantity(float(mass @ heights / total), 'm')}"
    widening = np.where(aft == fore, _POINT_DRAWN_M / 2, 0)
    aft, fore = aft - widening, fore + widening
    edges = np.unique([aft, fore])
    middles = (edges[:-1, None] + edges[1:, None]) / 2
    per_metre = ((aft < middles) & (middles < fore)) @ (mass / (fore - aft))
    series = [
        Series("Weight", edges, per_metre, "histogram"),
        Series("LCG", np.array([centre, centre]), np.array([0, per_metre.max()]), "dashed"),
    ]
    if length := imported.particular("length_m"):
        series.append(Series("Perpendiculars", np.array([0, length]), np.zeros(2), "points"))
    return LoadsGlance(summary, (LineChart("Weight curve", _ALONG, "Mass (t/m)", series),))


def _tanks(imported: ImportedLoads) -> LoadsGlance:
    loads, spaces = imported.applied_to(imported.project.loads or Loads()), imported.spaces or ()
    full_t = np.array([space.capacity_m3 * (space.density_t_m3 or 0.0) for space in spaces])
    totals = []
    for name in [each.name for each in loads.conditions[:_MOST_CONDITIONS]] or [""]:
        loaded = loads.replace(condition=name or None)
        liquid = float(full_t @ np.array(loaded.fillings_percent)) / 100
        total = liquid + sum(block.mass_t for block in loaded.carried_weights)
        totals.append(f"{name or 'Aboard'}: {quantity(liquid, 't')} of liquid, {quantity(total, 't')} in all")
    more = len(loads.conditions) - len(totals)
    summary = "; ".join(totals) + (f"; and {more} more" if more > 0 else "")
    views = []
    for title, axis, low, high in (("From the side", "z (m)", 1, 3), ("From above", "y (m)", 0, 2)):
        boxes: dict[str, list[tuple[Floats, Floats]]] = {}
        for space in spaces:
            across = np.array(space.outline.bounds)[[low, low, high, high, low]]
            label = (space.liquid or "Liquid") if space.density_t_m3 else "Dry"
            boxes.setdefault(label, []).append((np.array(space.x_m)[[0, 1, 1, 0, 0]], across))
        series = [Series(label, *_joined(lines)) for label, lines in boxes.items()]
        if ends := imported.project.ends_m:
            series.append(Series("Her ends", np.array(ends), np.zeros(2), "points"))
        views.append(LineChart(title, _ALONG, axis, series))
    return LoadsGlance(f"{counted(len(spaces), 'compartment')}. {summary}", tuple(views))


def _hull(offsets: Offsets, imported: ImportedLoads) -> LoadsGlance:
    x, z, y = (
        np.array(values) for values in (offsets.stations_m, offsets.waterlines_m, offsets.half_breadths_m)
    )
    summary = (
        f"{counted(len(x), 'station')}; {quantity(x[-1] - x[0], 'm')} long, "
        f"{quantity(2 * y.max(), 'm')} broad"
    )
    plan = [Series("Widest", *_joined([(x, y.max(axis=1)), (x, -y.max(axis=1))]))]
    if draught := imported.particular("draught_m"):
        wet = np.append(z[z < draught], draught)
        breadths = np.array([np.interp(wet, z, station, left=0) for station in y])
        areas = 2 * np.trapezoid(breadths, wet, axis=1)
        plan.append(Series("Waterline", *_joined([(x, breadths[:, -1]), (x, -breadths[:, -1])]), "dashed"))
        if volume := float(np.trapezoid(areas, x)):
            density = (imported.project.loads or Loads()).water_density_t_m3
            centre = float(np.trapezoid(areas * x, x)) / volume
            summary += (
                f". At {quantity(draught, 'm')} draught: displacement {quantity(volume * density, 't')}, "
                f"LCB {quantity(centre, 'm')} from the AP"
            )
    middle = (x[0] + x[-1]) / 2
    body = [
        Series(label, *_joined((np.append(0, side * station), np.append(z[0], z)) for station in stations))
        for label, side, stations in (("Aft", -1, y[x <= middle]), ("Fore", 1, y[x > middle]))
    ]
    return LoadsGlance(
        summary,
        (
            LineChart("From above", _ALONG, "y (m)", plan, equal_axes=True),
            LineChart("Body plan", "Half-breadth (m)", "z (m)", body, equal_axes=True),
        ),
    )


def _joined(lines: Iterable[tuple[Floats, Floats]]) -> tuple[Floats, Floats]:
    """Several lines as one series, with a gap after each."""
    xs, ys = zip(*((np.append(x, np.nan), np.append(y, np.nan)) for x, y in lines), strict=True)
    return np.concatenate(xs), np.concatenate(ys)


def _raos(tables: tuple[RaoTable, ...]) -> LoadsGlance:
    peaks = [
        f"{COMPONENT_LABELS[table.component]} at {table.speed_kn:g} kn: up to "
        + quantity(max(map(max, table.amplitudes_MNm_per_m)), f"{COMPONENT_UNITS[table.component]}/m")
        for table in tables[:4]
    ]
    more = f"; and {len(tables) - len(peaks)} more" if len(tables) > len(peaks) else ""
    return LoadsGlance("; ".join(peaks) + more, tuple(_rao_chart(table) for table in tables[:2]))


def _rao_chart(table: RaoTable) -> LineChart:
    labels = [f"{heading:g}°" for heading in table.headings_deg] or ["All headings"]
    step = -(-len(labels) // _MOST_CURVES)
    curves = list(zip(labels, table.amplitudes_MNm_per_m, strict=True))[::step]
    series = [Series(label, np.array(table.frequencies_rad_s), np.array(row)) for label, row in curves]
    unit = f"Amplitude ({COMPONENT_UNITS[table.component]}/m)"
    return LineChart(COMPONENT_LABELS[table.component], "Wave frequency (rad/s)", unit, series)
