"""Ordinary inputs on which a verdict on one section alone is wrongly green."""

import pytest

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.casualty import Casualty
from hullgui.assessment.ship.verdict import judge_casualty
from hullgui.loads.combinations import combine
from hullgui.presentation.loads.json import assess_loads
from tests.support import case, estimated


def assessed(name, flood="saved", **ship):
    project = estimated(case(f"ships/{name}"))
    return assess_loads(project.replace(ship=project.ship.replace(**ship)), damage="collision", flood=flood)


def codes(result):
    return {warning["code"] for warning in result["warnings"] if warning["level"] != "info"}


def station_at(result, x_m):
    return min(result["verdict"]["stations"], key=lambda station: abs(station["x_m"] - x_m))


def test_a_hole_in_the_bow_breaks_her_amidships():
    verdict = assessed("bow-hole", "reached")["verdict"]
    assert verdict["status"] == "unsafe"
    assert 0.3 < verdict["x_m"] / 234 < 0.7


def test_a_hole_across_the_collision_bulkhead_floods_the_fore_peak():
    flooded = assessed("bow-hole", "reached")["still_water"]["flooded_compartments"]
    assert flooded == ["Cargo 1 port", "Fore peak"]


def test_with_her_fore_peak_flooded_she_has_too_little_amidships():
    """1.44 by a verdict on that one section, with the waves of her design draught."""
    project = estimated(case("ships/bow-hole"))
    at_design = analyse_ship(project.replace(loads=project.loads.replace(weights=()))).voyage(0.5)
    ship = analyse_ship(project)
    wet = frozenset(ship.loads.compartment_index(name, "") for name in ("Cargo 1 port", "Fore peak"))
    along = judge_casualty(project, Casualty(flooded=wet)).along
    middle = along.stations.nearest(117)
    loads = combine(along.loads.still_water[middle], at_design.combinations()[1])
    assert 1 / along.strength.resistance_at(middle).usage(loads).max() == pytest.approx(1.44, abs=0.02)
    assert along.safety_factors[middle] < 1.5


def test_a_section_at_the_stern_does_not_speak_for_the_ship():
    verdict = assessed("at-the-stern", "reached")["verdict"]
    assert verdict["safety_factor"] == min(
        filter(None, (each["safety_factor"] for each in verdict["stations"]))
    )
    assert 0.3 < verdict["x_m"] / 234 < 0.7
    assert "an assumed section governs" in verdict["reservations"]


def test_a_ship_that_lolls_is_judged_on_her_worse_side_and_is_never_green():
    result = assessed("tender")
    assert result["stability"]["gm_m"] == pytest.approx(-0.15, abs=0.02)
    assert result["stability"]["heel_deg"] == pytest.approx(22.7, abs=0.5)
    assert station_at(result, 60)["safety_factor"] < 1.95
    assert result["verdict"]["reservations"]


def test_typed_loads_do_not_keep_a_flooded_ship_afloat():
    verdict = assessed("typed-and-sunk")["verdict"]
    assert (verdict["status"], verdict["safety_factor"]) == ("unsafe", None)
    assert "she sinks" in verdict["reservations"]


@pytest.mark.parametrize("name", ["gale", "gale-suggested-weights"])
def test_suggested_weights_do_not_replace_the_rules_still_water_moment(name):
    result = assessed(name, "reached")
    assert station_at(result, 157.5)["safety_factor"] == pytest.approx(1.24, abs=0.02)
    assert result["verdict"]["status"] == "unsafe"


@pytest.mark.parametrize("name", ["no-compartment", "narrow-hull"])
def test_a_hole_below_the_water_that_floods_nothing_is_never_green(name):
    result = assessed(name, "reached")
    assert result["still_water"]["flooded_compartments"] == []
    assert set(result["verdict"]["reservations"]) - {"an assumed section governs"}


def test_a_damage_in_millimetres_is_said_to_miss_the_section():
    result = assessed("damage-in-mm", "reached")
    assert "the damage misses the section" in result["verdict"]["reservations"]


def test_particulars_that_contradict_the_drawing_are_a_reservation():
    wrong, right = assessed("half-breadth", "reached"), assessed("half-breadth", "reached", breadth_m=54)
    assert "particulars-disagree" in codes(wrong) - codes(right)
    assert wrong["verdict"]["reservations"]
    assert station_at(right, 157.5)["safety_factor"] == pytest.approx(1.70, abs=0.02)


def test_a_large_trim_is_exact_and_stability_needs_no_section():
    result = assess_loads(case("ships/large-trim"))
    afloat = result["still_water"]["flooded"]
    assert (afloat["trim_m"], afloat["freeboard_m"]) == pytest.approx((6.93, 0.22), abs=0.01)
    assert result["verdict"] is None
    assert max(result["stability"]["heels_deg"]) >= 60


def test_shear_can_govern():
    result = assessed("shear-study")
    assert station_at(result, 117)["safety_factor"] == pytest.approx(0.79, abs=0.02)
    assert (result["verdict"]["status"], result["verdict"]["mode"]) == ("unsafe", "shear")
