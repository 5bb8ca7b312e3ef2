"""RAOs computed from the hull and her loading, at every station, and the limits of the theory behind them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from functools import cached_property, partial
from typing import Literal

import numpy as np

from hullgui.loads.particulars import GRAVITY
from hullgui.loads.raos.floating import ShipAtRest, WaveResponse
from hullgui.loads.raos.load_sum import ROLL_DAMPING_SHARE
from hullgui.loads.raos.panels import PanelSolver
from hullgui.loads.raos.strips.theory import StripSolver
from hullgui.runtime.arrays import Complexes, Floats, interpolate_rows
from hullgui.runtime.caches import Recent
from hullgui.runtime.constants import KNOT_M_S
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, info, merge_warnings

Theory = Literal["strips", "panels"]

_LEAST_LENGTH_OVER_BREADTH = 4.0
_MOST_BREADTH_OVER_DRAUGHT = 8.0
_MOST_FROUDE_NUMBER = 0.4
_MOST_FOLLOWING_FROUDE_NUMBER = 0.15
"""Above this she keeps pace with waves that load her, and a section's added mass has no limit there."""
_PANELS_FROUDE_NUMBER = 0.06
"""Below this a ship is taken to be as good as at rest."""
_LEAST_DAMPING, _MOST_DAMPING = 0.01, 0.5
"""Shares of the critical roll damping. With less, the resonance falls between the frequencies."""
_KEPT_ROWS = 48
_COMPASS_DEG = np.arange(0.0, 360.0, 15.0)


class ComputedRaos:
    """The response of one floating ship. Each heading and speed is worked out when it is first asked for."""

    def __init__(self, ship: ShipAtRest, x_m: Floats, theory: Theory, doubts: Warnings = ()) -> None:
        """`doubts` are what else is known against the theory for this ship."""
        self.ship, self.x_m, self.theory, self._doubts = ship, x_m, theory, doubts
        self.solver = (StripSolver if theory == "strips" else PanelSolver)(ship, x_m)
        self.frequencies: Floats = self.solver.frequencies
        self._rows: dict[tuple[float, float], np.ndarray] = {}
        self._responses: Recent[WaveResponse] = Recent(3)
        offset_m = np.abs(ship.masses[1]).sum() / ship.masses[0].sum()
        self._is_symmetric = bool(abs(ship.heel_rad) < 1e-9 and offset_m < 1e-9 * ship.breadth_m)

    @cached_property
    def warnings(self) -> Warnings:
        """What qualifies these RAOs at any speed."""
        return merge_warnings(self._doubts, self._check_ship())

    def check_speed(self, speed_kn: float, headings_deg: Iterable[float]) -> ResultWarning | None:
        """A warning if the theory does not hold at this speed, in seas from these headings."""
        froude = speed_kn * KNOT_M_S / math.sqrt(GRAVITY * self.ship.length_m)
        if self.theory == "panels" and froude > _PANELS_FROUDE_NUMBER:
            return caution("panels-at-rest", speed_kn=speed_kn)
        if self.theory == "panels" and speed_kn:
            return info("panels-at-rest", speed_kn=speed_kn)
        if froude > _MOST_FROUDE_NUMBER:
            return caution("too-fast-for-strips", speed_kn=speed_kn, froude=froude, most=_MOST_FROUDE_NUMBER)
        if froude > _MOST_FOLLOWING_FROUDE_NUMBER and any(abs(h % 360 - 180) > 90 for h in headings_deg):
            return caution("keeps-pace-with-waves", speed_kn=speed_kn)
        return None

    def loads(self, headings_deg: Floats, speed_kn: float) -> Complexes:
        """[station, component, heading, frequency], at `frequencies`."""
        speed = speed_kn if self.theory == "strips" else 0.0
        angles = (headings_deg % 360).round(6)
        is_mirrored = (angles > 180) & self._is_symmetric
        wanted, rows = np.where(is_mirrored, 360 - angles, angles).round(6).tolist(), dict(self._rows)
        if lacking := sorted({heading for heading in wanted if (heading, speed) not in rows}):
            if self.theory == "panels":  # A further heading costs little beside a frequency's matrix.
                lacking = np.union1d(lacking, ((lacking[0] + _COMPASS_DEG) % 360).round(6)).tolist()
            found = self.solver.respond(self.frequencies, np.array(lacking), speed).loads
            rows |= {
                (heading, speed): found[:, :, i].astype(np.complex64) for i, heading in enumerate(lacking)
            }
            self._rows = dict(list(rows.items())[-_KEPT_ROWS:])
        loads = np.stack([rows[heading, speed] for heading in wanted], axis=2, dtype=complex)
        loads[:, 1:3, is_mirrored] *= -1
        return loads

    def loads_at(self, x_m: float, headings_deg: Floats, speed_kn: float) -> Complexes:
        """[component, heading, frequency] at any place."""
        return self.at_place(self.loads(headings_deg, speed_kn), x_m)

    def at_place(self, loads: Complexes, x_m: float) -> Complexes:
        """Loads of the stations, along the first axis, at a place between them."""
        return np.asarray(interpolate_rows(np.array([x_m]), self.x_m, loads)[0])  # type: ignore[arg-type]

    def respond(self, frequencies: Floats, headings_deg: Floats, speed_kn: float) -> WaveResponse:
        """Her loads and motions at exactly these frequencies."""
        speed = speed_kn if self.theory == "strips" else 0.0
        key = frequencies.tobytes(), headings_deg.tobytes(), speed
        return self._responses.get(key, partial(self.solver.respond, frequencies, headings_deg, speed))

    def _check_ship(self) -> Iterator[ResultWarning]:
        ship, afloat = self.ship, self.ship.afloat
        yield info("raos-by-strips") if self.theory == "strips" else info("raos-by-panels")
        usual, given = self.solver.sum.usual_roll_damping_MNms, ship.roll_damping_MNms
        if given is None:
            yield info("roll-damping-assumed", damping_MNms=usual, percent=100 * ROLL_DAMPING_SHARE)
        elif usual and not _LEAST_DAMPING <= (share := ROLL_DAMPING_SHARE * given / usual) <= _MOST_DAMPING:
            yield caution("roll-damping-unusual", percent=100 * share, usual_MNms=usual)
        slenderness = ship.length_m / ship.breadth_m
        flatness = ship.breadth_m / max(afloat.draught_aft_m, afloat.draught_fore_m, 1e-3 * ship.breadth_m)
        is_broad = (
            slenderness < _LEAST_LENGTH_OVER_BREADTH - 1e-6 or flatness > _MOST_BREADTH_OVER_DRAUGHT + 1e-6
        )
        if self.theory == "strips" and is_broad:
            yield caution("too-broad-for-strips", slenderness=slenderness, flatness=flatness)
        if min(afloat.draught_aft_m, afloat.draught_fore_m) < 0:
            yield caution("waves-under-the-keel")
        if afloat.freeboard_m < 0:
            yield caution("waves-over-the-deck")


def on_frequencies(wanted: Floats, known: Floats, values: np.ndarray) -> np.ndarray:
    """Values over their last axis at other frequencies, and zero outside the known ones.

    Amplitudes are interpolated apart from phases, which would cancel one another.
    """
    shares = interpolate_rows(wanted, known, np.eye(len(known))).T
    shares[:, (wanted < known[0] * (1 - 1e-12)) | (wanted > known[-1] * (1 + 1e-12))] = 0
    sizes = (np.abs(values).reshape(-1, len(known)) @ shares).reshape(*values.shape[:-1], -1)
    if not np.iscomplexobj(values):
        return np.asarray(sizes)
    return np.asarray(sizes * np.exp(1j * np.angle(values @ shares)))
