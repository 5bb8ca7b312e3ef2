"""The 3D panels, with Capytaine live on a small mesh."""

import sys

import numpy as np
import pytest

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.regular_waves import find_raos
from hullgui.loads.raos.panels import PanelSolver
from hullgui.model.seaway import COMPONENTS
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Cancelled, Progress, current_progress
from tests.loads.ships import barge
from tests.reference_hull import BY_PANELS, FREQUENCIES, LENGTH, reference_ship
from tests.support import peer

STATIONS = np.linspace(0, LENGTH, 21)
HEADINGS = [120, 180, 240]


@pytest.mark.parametrize("offset", [0.0, 0.3])
def test_panels_agree_with_a_finer_mesh_and_bound_the_strips(offset):
    peer("capytaine")
    strips = analyse_ship(reference_ship(offset)).computed_raos()
    waves = FREQUENCIES[2:4], np.array(HEADINGS, float), 0.0
    loads, motions = PanelSolver(strips.ship, STATIONS, half_panels=7).respond(*waves)
    for _, load, place, heading, expected, phase in (row for row in BY_PANELS if row[0][0] == offset):
        values = loads[round(20 * place), COMPONENTS.index(load), HEADINGS.index(heading)]
        assert np.abs(values) == pytest.approx(expected[2:4], abs=0.06 * max(expected)), load
        assert abs(np.angle(values[0] * np.exp(-1j * np.radians(phase)), deg=True)) < 10
    own = strips.respond(*waves)
    ratios = np.abs(own.loads[20, 0, 1] / loads[10, 0, 1])
    assert ((ratios > 1.05) & (ratios < 1.35)).all()
    assert np.abs(own.motions[2]) == pytest.approx(np.abs(motions[2]), abs=0.15)


def test_panels_report_their_progress_and_can_be_cancelled():
    peer("capytaine")
    solver = PanelSolver(analyse_ship(barge()).computed_raos().ship, np.linspace(0, 100, 5), half_panels=3)
    told = []

    def listen(share, _):
        told.append(share)
        if share >= 0.25:
            progress.cancel()

    token = current_progress.set(progress := Progress(listen))
    try:
        with pytest.raises(Cancelled):
            solver.respond(np.array([0.4, 0.5, 0.6, 0.7]), np.array([180.0]))
    finally:
        current_progress.reset(token)
    assert told == [0, 0.25]


def test_without_the_extra_the_choice_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "capytaine", None)
    with pytest.raises(InputError, match=r"hullgui\[panels\]"):
        find_raos(barge(water_density_t_m3=1.01), engine="panels")
