"""The sweep over headings takes a short cut where the RAOs are the same on both sides."""

import pytest

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.wave_loads import raos_along
from hullgui.loads.waves import sea_sweep
from hullgui.loads.waves.voyage import DEFAULT_LEG
from tests.loads.ships import barge, rao


@pytest.mark.parametrize("short_crested", [True, False])
def test_one_side_gives_what_both_do(monkeypatch, short_crested):
    raos = analyse_ship(barge()).raos()
    assert sea_sweep._is_symmetric(raos, 15)
    halved = sea_sweep.sweep_seas(raos, (DEFAULT_LEG,), short_crested, 15)
    monkeypatch.setattr(sea_sweep, "_is_symmetric", lambda *_: False)
    whole = sea_sweep.sweep_seas(raos, (DEFAULT_LEG,), short_crested, 15)
    assert halved.loads == pytest.approx(whole.loads, rel=1e-6, abs=1e-6)


def test_raos_that_differ_between_the_sides_are_not_mirrored():
    table = rao("vertical", [1, 1], [2, 2], [1, 1], [6, 6], headings_deg=(0, 90, 180, 270))
    sweep = sea_sweep.sweep_seas(raos_along(analyse_ship(barge(raos=[table]))), (DEFAULT_LEG,), False, 15)
    starboard, port = sweep.loads[20, 0, [1, 3], 10, 0, 0]
    assert port == pytest.approx(3 * starboard)
