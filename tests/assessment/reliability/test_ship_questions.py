import math

import numpy as np
import pytest
from scipy import special

from hullgui.assessment.reliability import intact
from hullgui.assessment.reliability.drafts import new_study, with_stiffener_at
from hullgui.assessment.reliability.ship_loads import still_water_variable, wave_variable
from hullgui.assessment.reliability.stiffener_geometry import pick
from hullgui.assessment.reliability.studies import run_study
from hullgui.assessment.reliability.voyage import study as voyage
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.inputs import rule_loads
from hullgui.files.project_file import dumps, loads
from hullgui.model.fingerprint import fingerprint
from hullgui.model.studies import IntactStudy, VoyageStudy
from hullgui.model.variables import constant, scattered
from hullgui.presentation.reliability.inputs import input_tables
from hullgui.presentation.reliability.json import study_json
from hullgui.presentation.reliability.view import study_sentence, study_view
from hullgui.presentation.reliability.wording import TITLES
from hullgui.probability.marginals import marginal
from hullgui.runtime.errors import InputError
from tests.support import case

TANKER = case("tanker")
# The tanker's ultimate moments in sagging, MN·m, by a separate implementation.
INTACT = 7429


def with_nothing_random(question, study, **random):
    """The steel as specified, and every model exact."""
    fixed = {
        spec.name: constant(1 if spec.name in ("chi_u", "k_vu", "k_hu") else spec.default().mean)
        for spec in question.variable_specs(TANKER, study)
        if spec.default
    }
    fixed |= {f"yield_{grade}": constant(steel.yield_MPa) for grade, steel in TANKER.materials.items()}
    return study.replace(variables=fixed | random)


@pytest.mark.parametrize("source", ["distribution", "solver"])
def test_intact_index_by_hand(source):
    loads = {
        "Mw": scattered("normal", 4000, 0.1),
        "Msw": scattered("normal", 2000, 0.15),
        "chi_w": constant(1),
    }
    study = with_nothing_random(intact, IntactStudy(name="", strength_from=source), **loads)
    assert run_study(TANKER, study).beta == pytest.approx((INTACT - 6000) / 500, abs=0.01)


def test_form_through_the_solver_agrees_with_its_distribution():
    by_curve, by_solver = (
        run_study(TANKER, IntactStudy(name="", strength_from=s)) for s in ("distribution", "solver")
    )
    assert by_solver.beta == pytest.approx(by_curve.beta, abs=0.02)
    assert study_json(by_solver)["variables"]["yield_AH32"]["sensitivity"] < 0
    assert by_curve.meets_target is False and "misses the target" in study_sentence(by_curve)


def test_the_rule_wave_moment_is_met_once_in_25_years():
    z = marginal(wave_variable(TANKER, "sagging", 25)).normal_of(rule_loads(TANKER).wave_sagging_MNm)
    assert special.ndtr(z) == pytest.approx(math.exp(-1), abs=1e-3)


def test_studying_the_stronger_sense_is_pointed_out():
    outcome = run_study(TANKER, IntactStudy(name="", bending="hogging", strength_from="frieze-lin"))
    assert "less reserve in sagging" in study_json(outcome)["notes"][-1]


def after_collision():
    return girder_of(TANKER.structure, TANKER.damage("collision")).collapse(180).ultimate_MNm


def test_voyage_probability_is_that_of_the_waves_exceeding_the_reserve():
    project = TANKER.replace(loads={"still_water": {"vertical_MNm": -3300}, "wave_engine": "estimate"})
    study = with_nothing_random(
        voyage,
        VoyageStudy(name="", damage="collision", bending="sagging", samples=50),
        k_fw=constant(0),  # The hand calculation has no shear.
    )
    outcome = run_study(project, study)
    waves = analyse_ship(project).voyage().distribution("vertical")
    assert outcome.beta == pytest.approx(-special.ndtri(waves.sf(after_collision() - 3300)), abs=0.03)
    likeliest, *_ = outcome.intact_cases.values()
    assert likeliest.beta == pytest.approx(-special.ndtri(waves.sf(INTACT - 3300)), abs=0.03)
    ways = [special.ndtr(-way.beta) for way in outcome.intact_cases.values()]
    assert max(ways) <= outcome.intact.probability <= 1.05 * sum(ways)
    days, heights = study_json(outcome)["by_days"], study_json(outcome)["by_significant_height_m"]
    assert days["probability"] == pytest.approx(
        outcome.probability * np.array(days["days"]) / 3, rel=0.01, abs=0
    )
    expected = waves.sf((after_collision() - 3300) * 6 / np.array(heights["significant_height_m"][2:4]))
    assert heights["probability"][2:4] == pytest.approx(expected, rel=0.1, abs=0)


def test_the_interaction_equation_fails_on_the_interaction_curve():
    # At 135 degrees the intact tanker carries 9402 MN·m, which is 6648 about each axis.
    project = TANKER.replace(loads={"still_water": {"vertical_MNm": -2000, "horizontal_MNm": 6648}})
    waves = {"Mvw": scattered("normal", 3000, 0.2), "Mhw": constant(0), "Mtw": constant(0)}
    study = with_nothing_random(
        voyage, VoyageStudy(name="", bending="sagging", moments="combined", samples=50), **waves
    )
    design_value = study_json(run_study(project, study))["variables"]["Mvw"]["design_value"]
    assert 2000 + design_value == pytest.approx(6648, rel=0.03)


def test_three_moments_in_a_quartering_sea():
    legs = [{"significant_height_m": 8, "peak_period_s": 10, "heading_deg": 120, "hours": 48}]
    project = TANKER.replace(
        loads={"voyage": legs, "still_water": {"vertical_MNm": -2000, "horizontal_MNm": 2500}}
    )
    study = VoyageStudy(name="", damage="collision", bending="sagging", samples=50)
    alone, combined = (run_study(project, study.replace(moments=m)) for m in ("vertical", "combined"))
    assert combined.beta < alone.beta
    estimated = {(first, second): value for first, second, value in combined.estimated_correlations}
    assert estimated["Mvu", "Mhu"] > 0.9 and ("Mvw", "Mhw") in estimated
    assert len(study_view(combined).tables[-1].rows) == len(estimated)
    assert len(study_view(combined).tables[2].rows) == 7


def test_a_ship_with_nothing_left_has_no_number():
    project = TANKER.replace(
        damages=[{"name": "all", "shapes": [{"kind": "box", "y_m": [-30, 30], "z_m": [-1, 30]}]}]
    )
    outcome = run_study(project, VoyageStudy(name="", damage="all"))
    assert (outcome.converged, outcome.probability) == (False, None)
    assert "nothing is left" in study_sentence(outcome)


def test_a_picked_stiffener_by_hand():
    picked = pick(TANKER.structure, (4.0, 0.1))
    # Plating 806 x 17 (a fifth of the span), web 450 x 11, flange 150 x 20, from the outer face.
    areas, levels = np.array([806 * 17, 450 * 11, 150 * 20]), np.array([8.5, 242, 477])
    axis = areas @ levels / areas.sum()
    inertia = areas @ ((levels - axis) ** 2 + np.array([17, 450, 20]) ** 2 / 12)
    assert picked.modulus_cm3 == pytest.approx(inertia / (487 - axis) / 1000)
    assert (picked.spacing_mm, picked.span_m, picked.stiffener.root[0]) == pytest.approx((820, 4.03, 4.1))
    assert (picked.lever_m, picked.inertia_m4) == pytest.approx((8.338, 309.4), rel=2e-3)
    assert picked.modulus_with("bottom") == picked.modulus_cm3 > picked.modulus_with("side")


def test_estimated_pressures_follow_the_stiffener_and_typed_ones_stay():
    study = new_study(TANKER, "stiffener", "")
    assert study.conditions[0].static_pressure_kPa == pytest.approx(1.025 * 9.81 * 14, abs=0.1)
    typed = study.replace(
        conditions=(study.conditions[0], study.conditions[1].replace(static_pressure_kPa=33))
    )
    assert "rough estimate" in study_json(run_study(TANKER, typed))["notes"][0]
    on_deck = with_stiffener_at(TANKER, typed, (5, 20))
    assert [condition.static_pressure_kPa for condition in on_deck.conditions] == [0, 33]


@pytest.mark.parametrize("kind", TITLES)
def test_a_new_study_survives_the_file_and_lists_its_inputs(kind):
    project = TANKER.replace(studies=[new_study(TANKER, kind, "a")])
    assert loads(dumps(project)) == project
    settings, variables, *_ = input_tables(project, project.studies[0])
    assert settings.rows[0] == ("Question", TITLES[kind])
    assert all(row[-1] for row in variables.rows)


def test_a_question_says_what_the_project_lacks():
    with pytest.raises(InputError, match=r"ship\.length_m"):
        new_study(case("dowling-2"), "intact", "")


@pytest.mark.parametrize(
    ("change", "outdated"),
    [
        ({"name": "renamed"}, set()),
        (
            {"section": TANKER.section.replace(frame_spacing_mm=4000)},
            {"strength", "intact", "voyage", "stiffener"},
        ),
        ({"loads": {"section_position": 0.4}}, {"intact", "voyage", "stiffener"}),
        ({"damages": (TANKER.damages[0].replace(shapes=()), TANKER.damages[1])}, {"voyage"}),
        ({"damages": TANKER.damages[:1]}, set()),
    ],
)
def test_only_what_a_study_depends_on_makes_it_stale(change, outdated):
    studies, changed = [new_study(TANKER, kind, kind) for kind in TITLES], TANKER.replace(**change)
    assert {s.kind for s in studies if fingerprint(TANKER, s) != fingerprint(changed, s)} == outdated


def test_a_loading_beyond_the_rule_moment_is_not_ignored():
    project = TANKER.replace(loads={"still_water": {"vertical_MNm": 9000}})
    study = new_study(project, "intact", "")
    assert study.bending == "hogging"
    assert still_water_variable(project, "hogging").mean == pytest.approx(0.7 * 9000)
    assert still_water_variable(project, None).mean == pytest.approx(0.7 * 9000)
    assert still_water_variable(project, "sagging") == still_water_variable(TANKER, "sagging")


def test_a_sagging_moment_typed_as_negative_is_pointed_out():
    variables = {"Msw": scattered("normal", -2000, 0.1)}
    outcome = run_study(TANKER, IntactStudy(name="", strength_from="frieze-lin", variables=variables))
    assert study_json(outcome)["notes"][0].startswith("Msw is negative")


def test_a_ship_as_weak_either_way_runs_twice_the_risk():
    given = {"Mvu": constant(5000), "Mvsw": constant(2000), "Mvw": scattered("normal", 2000, 0.25)}
    outcome = run_study(TANKER, with_nothing_random(voyage, VoyageStudy(name="", samples=50), **given))
    assert outcome.probability == pytest.approx(1 - special.ndtr(2) ** 2, rel=0.03)
    assert "only one station is studied" in study_view(outcome).summary
