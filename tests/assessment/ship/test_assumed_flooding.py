"""Flooding through a hole above the water is only assumed, and so may never raise the verdict.

The barge weighs 4000 t evenly and 3000 t in each end's 10 m, and floats at 4.878 m. About her middle, half
her weight has a moment of 2000 x 25 + 3000 x 45 t·m. Half her buoyancy, 5000 t, acts at 25 m when she is dry,
and at 30 m when the middle 20 m are flooded.
"""

import numpy as np
import pytest
import shapely

from hullgui.assessment.reliability.voyage.cautions import as_judged, floods_from_above
from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.casualty import casualty_of, casualty_of_hole
from hullgui.assessment.ship.operability import find_operability
from hullgui.assessment.ship.summary import summarise_ship
from hullgui.assessment.ship.verdict import judge_ship
from hullgui.model.studies import VoyageStudy
from hullgui.presentation.loads.verdict import brief_verdict, verdict_headline
from tests.assessment.ship.test_undeserved_colours import EVEN, in_her_ends
from tests.assessment.ship.test_whole_ship import PLASTIC, barge, codes, hole
from tests.loads.ships import block, room, tank

DRY_MNM, FLOODED_MNM = (9.81e-3 * (185_000 - 5000 * lever) for lever in (25, 30))
CAPACITY_MNM = 315 * 0.02 * (20 * 3 + 3**2 + 7**2 + 12 * 7)
"""Plastic, without 8 m of her deck. The neutral axis is then 3 m above the bottom."""
DRAUGHT_M = 10_000 / 1.025 / 2000
HOLD, DECK, HOGGED = room(flooded=False), hole((45, 55), allowance_m=0), in_her_ends(6_000)


def holed(damage=DECK, rooms=(HOLD,), weights=HOGGED):
    return barge(damages=[damage], compartments=rooms, weights=weights)


def judged(project, **options):
    return judge_ship(project, project.damages[0], PLASTIC, **options)


def states(project):
    return [(set(wet), weight) for wet, weight in casualty_of(project, project.damages[0]).lesser]


def test_water_that_would_relieve_her_does_not_count_if_the_hole_is_in_her_deck():
    found = summarise_ship(holed(), "hole", PLASTIC)
    verdict = found.verdict
    assert verdict.safety_factor == pytest.approx(CAPACITY_MNM / DRY_MNM, rel=0.01)
    assert found.flooded_names == [] and found.still_water.cases[0, 0] == pytest.approx(DRY_MNM, rel=1e-3)
    assert "holed-but-dry" not in codes(found)
    assert "(1 holed compartment dry; " in verdict_headline(verdict)
    assert "dry governs" in brief_verdict(verdict)[1]


def test_the_polar_chart_takes_no_credit_for_that_water_either():
    """Still water alone is too much for her while she is dry, but not when she is flooded."""
    project, required = holed(), CAPACITY_MNM / (0.98 * DRY_MNM)
    project = project.replace(loads=project.loads.replace(verdict={"required_safety_factor": required}))
    either, flooded = (
        find_operability(project, project.damages[0], PLASTIC, flood=each) for each in ("saved", "reached")
    )
    assert np.nanmax(either.height_m) == 0 < np.nanmax(flooded.height_m)
    assert "flooding-assumed" not in codes(either)


def test_water_that_would_strain_her_does_count():
    """Evenly loaded she does not bend. Flooded, she sags by 5000 t x (30 - 25) m."""
    verdict = judged(holed(weights=EVEN))
    assert verdict.safety_factor == pytest.approx(CAPACITY_MNM / (9.81e-3 * 25_000), rel=0.01)
    assert verdict.flooded_names == ("hold",) and verdict.other.safety_factor > 100


def test_a_hole_that_goes_deep_from_her_deck_lets_no_sea_in():
    assert states(holed(hole((45, 55), z=(1, 11)))) == [(set(), 1)]
    assert states(holed(hole((45, 55), z=(-1, 1)))) == []


@pytest.mark.parametrize(
    ("project", "flood"),
    [
        (holed(DECK | {"also_floods": ["hold"]}), "saved"),
        (holed(rooms=[room()]), "saved"),
        (holed(), "reached"),
    ],
)
def test_flooding_that_the_user_chose_stands(project, flood):
    verdict = judged(project, flood=flood)
    assert verdict.still_water.cases[0, 0] == pytest.approx(FLOODED_MNM, rel=1e-3)
    assert ("worse-while-dry" in codes(verdict)) == (flood == "reached")


def test_the_figure_makes_no_step_as_the_hole_goes_under_water():
    depths = [-0.001, 0.001, 0.1, 0.199, 0.201]
    verdicts = [judged(holed(hole((45, 55), (9, 11), (DRAUGHT_M - each, 11)))) for each in depths]
    above, under, half, nearly, sure = 1 / np.array([each.safety_factor for each in verdicts])
    assert above > 1.1 * sure
    assert (under, half, nearly) == pytest.approx((above, (above + sure) / 2, sure), rel=0.01)
    assert verdicts[-1].other is None


@pytest.mark.parametrize(("sill_m", "expected"), [(5.5, []), (9, [({0}, 1)])])
def test_a_compartment_floods_for_certain_if_another_heels_its_hole_under(sill_m, expected):
    """The wing takes 5 % of her waterplane: she sinks to 5.13 m, and 5° of heel add 0.9 m at her side."""
    wing = room((30, 50), (5, 10), flooded=False) | {"name": "wing"}
    upper = tank((50, 60), (5, 10), (sill_m, 10))
    project = holed(hole((45, 55), (9, 11), (3, 11)), [wing, upper], EVEN)
    assert states(project) == expected


def test_cargo_that_would_run_out_is_also_judged_aboard():
    """3600 t of oil in her middle 20 m sag her by 3600 x (100 - 20) / 8 t·m."""
    verdict = judged(holed(rooms=[tank((40, 60), filling=100)], weights=[block(0, 100, 4_000, z_m=4)]))
    assert verdict.safety_factor == pytest.approx(CAPACITY_MNM / (9.81e-3 * 36_000), rel=0.01)


def test_a_voyage_study_takes_the_state_that_governs_the_verdict():
    project, study = holed(), VoyageStudy(name="voyage", damage="hole", curves="plastic")
    assert as_judged(project, study, casualty_of(project, project.damages[0]))[0].flooded == set()


@pytest.mark.parametrize(("sill_m", "expected"), [(DRAUGHT_M + 0.1, True), (DRAUGHT_M - 0.1, False)])
def test_a_random_accident_that_floods_her_from_above_the_water_is_counted(sill_m, expected):
    project = holed()
    accident = casualty_of_hole(project, shapely.box(9, sill_m, 11, 11), (45, 55))
    assert floods_from_above(analyse_ship(project), accident) == expected
