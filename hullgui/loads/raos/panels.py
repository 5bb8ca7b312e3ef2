"""Radiation and diffraction by 3D panels, through the optional Capytaine. The ship is at rest."""

from __future__ import annotations

import importlib.util
import logging
import math
from typing import Any

import numpy as np

from hullgui.loads.particulars import GRAVITY
from hullgui.loads.raos.floating import MOTIONS, ShipAtRest, WaveResponse, frequencies_of, running_sum
from hullgui.loads.raos.load_sum import LoadSum
from hullgui.loads.raos.strips.sections import cut_at_water, cut_wet_sections, half_outlines, spread_nodes
from hullgui.loads.raos.strips.wave_pressure import integrate_waves
from hullgui.runtime.arrays import Complexes, Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress, current_progress

_HALF_PANELS = 8
_WAVES_OVER_LENGTH = np.concatenate([[3000, 300, 40, 15, 9], np.geomspace(6, 0.2, 30)])
"""The shortest is eight panels long."""
_LID_DEPTH = 0.005
"""Of her draught. On the surface itself Green's function is singular."""
HOW_TO_INSTALL = '3D panels need Capytaine: install it with pip install "hullgui[panels]", or choose strips'


def has_capytaine() -> bool:
    """Whether the library is installed. This does not import it."""
    return importlib.util.find_spec("capytaine") is not None


def import_capytaine() -> Any:
    """The library, or an InputError that says how to install it."""
    # It would otherwise send the whole program's log to standard output, where the JSON goes.
    logging.root.addHandler(placeholder := logging.NullHandler())
    try:
        library = importlib.import_module("capytaine")
    except ImportError:
        raise InputError(HOW_TO_INSTALL, "loads.wave_engine") from None
    finally:
        logging.root.removeHandler(placeholder)
    logging.getLogger("capytaine").setLevel(logging.ERROR)
    return library


class PanelSolver:
    """The loads at some stations of a floating ship. It reports to the thread's progress."""

    def __init__(self, ship: ShipAtRest, stations_m: Floats, half_panels: int = _HALF_PANELS) -> None:
        self._library = library = import_capytaine()
        self._ship, self._sections = ship, cut_wet_sections(ship, stations_m)
        self.frequencies = frequencies_of(_WAVES_OVER_LENGTH * ship.length_m)
        self.sum = LoadSum(ship, self._sections, stations_m)
        faces = _loft(ship, self._sections.cuts_m, half_panels)
        corners = np.arange(4 * len(faces)).reshape(-1, 4).tolist()
        mesh = library.Mesh(faces.reshape(-1, 3), corners, auto_check=False).immersed_part()
        centres, normals = mesh.faces_centers, mesh.faces_normals
        size = math.sqrt(ship.length_m * ship.breadth_m) / half_panels / 2
        lid = mesh.generate_lid(z=_LID_DEPTH * float(centres[:, 2].min()), faces_max_radius=size)
        moves = [np.broadcast_to(axis, centres.shape) for axis in np.eye(3)]
        moves += [np.cross(axis, centres) for axis in np.eye(3)]
        self._body = library.FloatingBody(mesh, dict(zip(MOTIONS, moves, strict=True)), lid_mesh=lid)
        self.panel_count = len(centres)
        self._pushes = np.hstack([normals, np.cross(centres, normals)]) * mesh.faces_areas[:, None]
        self._order = np.argsort(centres[:, 0])
        self._aft_of = np.searchsorted(centres[self._order, 0], self.sum.cuts)
        self._aft_of[[0, -1]] = 0, len(centres)

    def respond(self, frequencies: Floats, headings_deg: Floats, speed_kn: float = 0.0) -> WaveResponse:
        """Her loads and motions in each of these regular waves, at rest whatever the speed."""
        library, progress = self._library, current_progress.get() or Progress()
        # This Green's function needs no table, which would take half a minute to make on first use.
        solver = library.BEMSolver(green_function=library.LiangWuNoblesseGF(), method="direct")
        radiated = np.empty((len(self.sum.cuts), 6, len(MOTIONS), len(frequencies)), complex)
        scattered = np.empty((len(self.sum.cuts), 6, len(headings_deg), len(frequencies)), complex)
        water = {"body": self._body, "rho": self._ship.water_density_t_m3, "g": GRAVITY}
        for index, omega in enumerate(frequencies.tolist()):
            progress.report(index / len(frequencies))
            for row, motion in enumerate(MOTIONS):
                problem = library.RadiationProblem(radiating_dof=motion, omega=omega, **water)
                radiated[:, :, row, index] = self._force(solver, problem)
            for row, heading in enumerate(np.radians(headings_deg % 360).tolist()):
                progress.check()
                problem = library.DiffractionProblem(wave_direction=heading, omega=omega, **water)
                scattered[:, :, row, index] = self._force(solver, problem)
        integrals = integrate_waves(self._sections, frequencies, headings_deg)
        waves = self.sum.undisturbed_wave(integrals, self.sum.wave_phases(frequencies, headings_deg))
        return self.sum.respond(
            np.tile(frequencies, (len(headings_deg), 1)),
            waves + scattered,
            np.moveaxis(radiated[-1], -1, 0),
            lambda motions: np.einsum("cfmw,mhw->cfhw", radiated, motions),
        )

    def _force(self, solver: Any, problem: Any) -> Complexes:
        """[cut, 6]: the force aft of each cut. Capytaine's time runs as exp(-iωt), so it is conjugated."""
        solved = solver.solve(problem, keep_details=True, _check_wavelength=False)
        forces = -solved.pressure[self._body.hull_mask].conj()[:, None] * self._pushes
        return np.asarray(running_sum(forces[self._order])[self._aft_of])


def _loft(ship: ShipAtRest, cuts_m: Floats, panels: int) -> Floats:
    """[face, corner, (X, Y, Z)]: her surface and her two ends, up to the water or above."""
    depths, rows = ship.keel_depth_m(cuts_m), []
    for half, depth in zip(half_outlines(ship, cuts_m), depths, strict=True):
        keel = max(int((half.real > 0).argmax()) - 1, 0)
        wet = cut_at_water(half[keel:], depth, ship.heel_rad)
        rows.append(spread_nodes(wet if len(wet) else half[keel : keel + 1], panels))
    # A row on the centreline at each end closes a transom.
    port = np.array([1j * rows[0].imag, *rows, 1j * rows[-1].imag])
    x, depths = (np.pad(each, 1, mode="edge")[:, None] for each in (cuts_m - ship.length_m / 2, depths))
    sides = []
    for side in (port, -port[:, ::-1].conj()):
        level = side * np.exp(-1j * ship.heel_rad) - 1j * depths
        points = np.stack(
            [np.broadcast_to(x, level.shape), level.real, level.imag, np.abs(side.real)], axis=-1
        )
        sides.append(np.stack([points[:-1, :-1], points[:-1, 1:], points[1:, 1:], points[1:, :-1]], axis=2))
    faces = np.concatenate(sides).reshape(-1, 4, 4)
    faces = faces[faces[..., 3].max(axis=1) > 0, :, :3]
    areas = np.linalg.norm(np.cross(faces[:, 2] - faces[:, 0], faces[:, 3] - faces[:, 1]), axis=1)
    return np.asarray(faces[areas > 1e-4 * areas.mean()])
