"""The four loads' response amplitude operators (RAOs): imported, or else computed or estimated."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from hullgui.loads.raos.computed import ComputedRaos, on_frequencies
from hullgui.loads.raos.estimates import (
    STRIP_HEADINGS_DEG,
    EstimateBasis,
    closed_form_moment,
    estimate_frequencies,
    strip_loads,
)
from hullgui.loads.waves.spectra import WHOLE_BAND
from hullgui.model.seaway import COMPONENT_LABELS, COMPONENTS, Component, RaoTable
from hullgui.rules.ur_s11 import wave_moment_factor
from hullgui.runtime.arrays import Bools, Complexes, Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.quantities import number
from hullgui.runtime.warnings import ResultWarning, Warnings, info, merge_warnings

_WIDEST_HEADING_GAP_DEG = 45.0
_MOST_RESPONSE_MISSED = 0.05
_MOST_ENERGY_MISSED = 0.5
_MOST_FREQUENCIES = 3_000


@dataclass(frozen=True, eq=False)
class _Grid:
    """One load at one speed, all round the compass, on the set's frequencies."""

    speed_kn: float
    headings_deg: Floats
    amplitudes: Floats
    phasors: Complexes

    def covers(self, headings_deg: Floats) -> Bools:
        after, share = self._between(headings_deg)
        near = np.diff(self.headings_deg)[after - 1] <= _WIDEST_HEADING_GAP_DEG + 1e-6
        return np.asarray(near | (np.minimum(share, 1 - share) < 1e-9))

    def at(self, headings_deg: Floats) -> Complexes:
        """Amplitudes are interpolated apart from phases, which would cancel one another."""
        after, share = self._between(headings_deg)
        amplitudes = (
            self.amplitudes[after - 1] * (1 - share[:, None]) + self.amplitudes[after] * share[:, None]
        )
        return np.asarray(amplitudes * self.phasors[after - (share < 0.5)])

    def _between(self, headings_deg: Floats) -> tuple[np.ndarray, Floats]:
        angles = headings_deg % 360
        after = np.searchsorted(self.headings_deg, angles, side="right")
        low, high = self.headings_deg[after - 1], self.headings_deg[after]
        return after, (angles - low) / (high - low)


class RaoSet:
    """Loads at the section in MN·m (shear in MN) per metre of wave amplitude, over `frequencies` in rad/s."""

    def __init__(
        self,
        tables: tuple[RaoTable, ...],
        basis: EstimateBasis | None,
        warnings: Warnings = (),
        computed: ComputedRaos | None = None,
        x_m: float = 0.0,
    ) -> None:
        """Loads without a table are `computed` at `x_m`, or else estimated. `warnings` are on the tables."""
        self.tables, self._basis, self.computed, self._x_m = tables, basis, computed, x_m
        self.imported = tuple(name for name in COMPONENTS if any(name == each.component for each in tables))
        self.estimated = () if computed else tuple(name for name in COMPONENTS if name not in self.imported)
        estimates = info("raos-estimated", components=self.estimated) if self.estimated else None
        self.warnings = merge_warnings(warnings, [estimates], computed.warnings if computed else ())
        self.frequencies = self._frequencies()
        self._grids: dict[Component, list[_Grid]] = {component: [] for component in COMPONENTS}
        for table in sorted(self.tables, key=lambda table: table.speed_kn):
            phases = np.exp(1j * np.radians(table.phases_deg or np.zeros_like(table.amplitudes_MNm_per_m)))
            values = np.array(table.amplitudes_MNm_per_m) * phases
            known = np.array(table.frequencies_rad_s), np.array(table.headings_deg)
            self._add(table.component, table.speed_kn, *known, values)
        if basis:
            self._add_estimates(basis)

    def at(self, headings_deg: Floats, speed_kn: float) -> Complexes:
        """[component, heading, frequency]. Raises InputError for a heading that the tables lack."""
        values = np.zeros((len(COMPONENTS), len(headings_deg), len(self.frequencies)), complex)
        if computed := self.computed:
            own = computed.loads_at(self._x_m, headings_deg, speed_kn)
            values = on_frequencies(self.frequencies, computed.frequencies, own)
        for name in (*self.imported, *self.estimated):
            values[COMPONENTS.index(name)] = self._component(name, headings_deg, speed_kn)
        if "vertical" in self.estimated and (basis := self._basis):
            closed = closed_form_moment(basis, self.frequencies, headings_deg, speed_kn)
            values[0] = wave_moment_factor(basis.position) * closed * np.exp(1j * np.angle(values[0]))
        return values

    def covers(self, headings_deg: Floats) -> Bools:
        grids = [grid for grids in self._grids.values() for grid in grids]
        return np.asarray(
            np.all([np.isfinite(headings_deg), *(grid.covers(headings_deg) for grid in grids)], 0)
        )

    def covers_speed(self, speed_kn: float) -> bool:
        """Whether every imported load has tables within a knot of this speed, or on both sides of it."""
        imported = [self._grids[name] for name in self.imported]
        return all(grids[0].speed_kn - 1 <= speed_kn <= grids[-1].speed_kn + 1 for grids in imported)

    def check_speed(self, speed_kn: float, headings_deg: Iterable[float]) -> ResultWarning | None:
        """A warning if the theory of the computed loads does not hold at this speed."""
        return self.computed.check_speed(speed_kn, headings_deg) if self.computed else None

    def band_fault(self, spectrum: Floats) -> str:
        """Why the tables do not cover this spectrum, given over WHOLE_BAND; nothing if they do.

        A table may stop short of the sea's energy where its own amplitudes have died away.
        """
        energy = spectrum * np.gradient(WHOLE_BAND)
        for table in self.tables:
            low, high = table.frequencies_rad_s[0], table.frequencies_rad_s[-1]
            outside = (low > WHOLE_BAND) | (high < WHOLE_BAND)
            squares = np.square(table.amplitudes_MNm_per_m).mean(axis=0)
            response = energy * np.interp(WHOLE_BAND, table.frequencies_rad_s, squares)
            missed = energy @ outside / energy.sum()
            if missed > _MOST_ENERGY_MISSED or response @ outside > _MOST_RESPONSE_MISSED * response.sum():
                return (
                    f"{_rao_of(table.component)} does not cover the spectrum: it runs from {low:.3g} to "
                    f"{high:.3g} rad/s, and {number(100 * missed, 2)} % of the waves' energy lies outside"
                )
        return ""

    def _frequencies(self) -> Floats:
        known = [np.array(table.frequencies_rad_s) for table in self.tables]
        if self.computed:
            known.append(self.computed.frequencies)
        if self._basis:
            known.append(estimate_frequencies(self._basis.ship.length_m)[[0, -1]])
        every = np.unique(np.concatenate(known))
        # The points just outside each table make its end a step, not a slope.
        steps = np.concatenate([band[[0, -1]] * [[1 - 1e-9, 1 + 1e-9], [1, 1]] for band in known], axis=None)
        grid = np.unique(np.concatenate([WHOLE_BAND, every[:: 1 + len(every) // _MOST_FREQUENCIES], steps]))
        return np.asarray(grid[(grid >= max(every[0], 1e-3)) & (grid <= every[-1])])

    def _add_estimates(self, basis: EstimateBasis) -> None:
        ship, x_m = basis.ship, basis.position * basis.ship.length_m
        strips = strip_loads(basis.hull, ship, x_m, basis.torsion_axis_z_m) * basis.water_density_t_m3
        for name in self.estimated:
            known = estimate_frequencies(ship.length_m), STRIP_HEADINGS_DEG
            self._add(name, 0.0, *known, strips[COMPONENTS.index(name)])

    def _add(
        self, name: Component, speed: float, frequencies: Floats, headings: Floats, values: Complexes
    ) -> None:
        if not len(headings):
            headings, values = STRIP_HEADINGS_DEG, np.repeat(values, len(STRIP_HEADINGS_DEG), axis=0)
        rows = dict(zip((headings % 360).round(6), values, strict=True))
        if all(angle <= 180 for angle in rows) or all(angle >= 180 or angle == 0 for angle in rows):
            mirror = -1 if name in ("horizontal", "torsion") else 1
            rows = {round(-angle % 360, 6): mirror * row for angle, row in rows.items()} | rows
        angles = sorted(rows)
        ring = [rows[angle] for angle in (angles[-1], *angles, angles[0])]
        amplitudes = [np.interp(self.frequencies, frequencies, np.abs(row), left=0, right=0) for row in ring]
        phases = [np.angle(np.interp(self.frequencies, frequencies, row)) for row in ring]
        around = np.array([angles[-1] - 360, *angles, angles[0] + 360])
        self._grids[name].append(_Grid(speed, around, np.array(amplitudes), np.exp(1j * np.array(phases))))

    def _component(self, name: Component, headings_deg: Floats, speed_kn: float) -> Complexes:
        grids = self._grids[name]
        for grid in grids:
            for angle in headings_deg[~grid.covers(headings_deg)]:
                raise InputError(_missing_heading(self.tables, name, grid.speed_kn, angle), "loads.raos")
        place = float(np.interp(speed_kn, [grid.speed_kn for grid in grids], range(len(grids))))
        slower, share = grids[int(place)].at(headings_deg), place % 1
        if not share:
            return slower
        faster = grids[int(place) + 1].at(headings_deg)
        phases = np.angle(slower if share < 0.5 else faster)
        return np.asarray((np.abs(slower) * (1 - share) + np.abs(faster) * share) * np.exp(1j * phases))


def _missing_heading(tables: tuple[RaoTable, ...], name: Component, speed_kn: float, angle: float) -> str:
    table = next(table for table in tables if (table.component, table.speed_kn) == (name, speed_kn))
    known = ", ".join(f"{heading:g}°" for heading in table.headings_deg)
    return f"{_rao_of(name)} does not cover a heading of {angle:g}°: it has {known}"


def _rao_of(name: Component) -> str:
    return f"the RAO of the {COMPONENT_LABELS[name].lower()}"
