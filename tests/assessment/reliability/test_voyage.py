import math
from functools import cache

import numpy as np
import pytest
from scipy import special

from hullgui.assessment.reliability.studies import run_study
from hullgui.assessment.reliability.variables import marginals_of
from hullgui.assessment.reliability.voyage.accident_strength import StruckSection
from hullgui.assessment.reliability.voyage.accidents import AccidentSolver
from hullgui.assessment.reliability.voyage.at_sea import ShipAtSea
from hullgui.assessment.reliability.voyage.proposal import AccidentProposal, Mean
from hullgui.assessment.reliability.voyage.variables import name_of, variable_specs
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import apply_damage
from hullgui.assessment.section.shear import shear_capacity
from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.casualty import Casualty
from hullgui.assessment.ship.verdict import judge_ship
from hullgui.assessment.ship.wave_loads import voyage_at
from hullgui.damage.accidents import imo_accidents
from hullgui.damage.section_form import section_form
from hullgui.editing.conditions import with_condition_renamed
from hullgui.model.damage import Damage
from hullgui.model.fingerprint import fingerprint
from hullgui.model.method import Method
from hullgui.model.studies import IntactStudy, StrengthStudy, VoyageStudy
from hullgui.model.variables import constant, scattered
from hullgui.presentation.reliability.json import study_json
from hullgui.presentation.reliability.view import study_view
from hullgui.presentation.warnings.wording import word
from hullgui.rules import mepc110
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from tests.support import box_plates, case, estimated, project_of, row

STUDY = VoyageStudy(name="", damage="hole", samples=50)
RANDOM = VoyageStudy(name="", random_damage="collision", samples=50)
CALM = [{"significant_height_m": 0.01, "peak_period_s": 8}]


def plates(thickness):
    return [each | {"stiffeners": [row(1000, 1000, 4)]} for each in box_plates(thickness=thickness)]


@cache
def barge():
    """A box of 60 by 10 by 5 m in six holds, afloat at half her depth and holed in the second."""
    ship = {"length_m": 60, "breadth_m": 10, "depth_m": 5, "draught_m": 2.5, "block_coefficient": 1}
    holds = [
        {"name": f"hold {x}", "x_m": [x, x + 10], "y_m": [-5, 5], "z_m": [0, 5]} for x in range(0, 60, 10)
    ]
    loads = {
        "centre_of_gravity_z_m": 2,
        "weights": [{"aft_m": 0, "fore_m": 60, "mass_t": 1200}, {"aft_m": 20, "fore_m": 40, "mass_t": 300}],
        "compartments": holds,
        "voyage": [{"significant_height_m": 7, "peak_period_s": 8}],
    }
    hole = {"name": "hole", "x_m": [14, 16], "shapes": [{"kind": "box", "y_m": [4, 6], "z_m": [2, 3]}]}
    return project_of(plates(7)).replace(ship=ship, loads=loads, damages=[hole])


def with_loads(project, **changes):
    return project.replace(loads=project.loads.replace(**changes))


def codes(result):
    return [warning.code for warning in result.warnings]


def test_a_ship_that_fails_in_shear_is_likely_to_break():
    result = study_json(run_study(case("ships/shear-study"), "s"))
    assert result["probability"] > 0.5 and result["mode"] == "shear"
    assert "overloaded" in [each["code"] for each in result["warnings"]]


def test_dry_holed_compartments_are_a_caution_and_flooding_them_raises_the_probability():
    project = estimated(case("ships/dry-study"))
    # The expected values were found with this model factor.
    study = project.studies[0].replace(samples=50, variables={"k_vu": scattered("normal", 1, 0.1)})
    dry = run_study(project, study)
    assert dry.probability == pytest.approx(1.5e-6, rel=0.3) and "holed-but-dry" in codes(dry)
    placed = project.damages[0].replace(x_m=dry.casualty.x_m)
    flooded = run_study(project.replace(damages=[placed]), study)
    assert flooded.probability == pytest.approx(1.0e-5, rel=0.4) and "holed-but-dry" not in codes(flooded)
    # The quick search over all stations must agree with the full one at the station that it picks.
    assert dry.intact.beta == pytest.approx(next(iter(dry.intact_cases.values())).beta, abs=0.1)


def test_the_study_takes_the_flooded_ships_waves_and_the_sagging_correction():
    project, study = barge(), STUDY.replace(solver=STUDY.solver.replace(method="form"))
    linear, corrected = (run_study(with_loads(project, sagging_correction=on), study) for on in (False, True))
    worst, then = (next(iter(each.cases.values())) for each in (linear, corrected))
    assert (worst.case.bending, worst.case.leader) == ("sagging", 3)

    def median(result, axis):
        return float(np.abs(result.computed[name_of(axis, "w")].at(np.zeros(1))[0]))

    flooded = voyage_at(analyse_ship(project), worst.x_m, linear.casualty.flooded)
    assert median(linear, "f") == pytest.approx(flooded.distribution("shear").ppf(0.5), rel=1e-3)
    ratio = 110 * 1.7 / 190
    assert (then.x_m, then.case) == (worst.x_m, worst.case)
    assert median(corrected, "v") / median(linear, "v") == pytest.approx(2 * ratio / (1 + ratio), rel=1e-4)


def test_in_still_water_she_breaks_where_and_when_the_verdict_says():
    project = with_loads(barge(), voyage=CALM)
    verdict = judge_ship(project, project.damage("hole"))
    exact = {s.name: constant(s.default().mean) for s in variable_specs(project, STUDY) if s.default}
    both = scattered("lognormal", verdict.safety_factor / 1.5, 0.2)
    variables = exact | {"yield_steel": constant(315), "k_vsw": both, "k_fsw": both}
    result = run_study(project, STUDY.replace(variables=variables, correlations=[("k_vsw", "k_fsw", 0.999)]))
    spread = math.sqrt(math.log1p(0.2**2))
    assert result.beta == pytest.approx((math.log(1.5) + spread**2 / 2) / spread, abs=0.05)
    assert result.likeliest.x_m == pytest.approx(verdict.x_m, abs=1.6) and result.flooded_names == (
        "hold 10",
    )


def test_a_weak_section_far_from_the_hole_governs():
    weak = {"name": "weak", "x_m": [32, 40], "frame_spacing_mm": 4000, "plates": plates(3)}
    result = run_study(barge().replace(sections=[weak]), STUDY)
    assert 32 <= result.likeliest.x_m <= 40 and result.beta < run_study(barge(), STUDY).beta


@pytest.mark.parametrize(
    ("changes", "code"),
    [({"stability": {"lever_m": 5}}, "fails-stability"), ({"centre_of_gravity_z_m": 9}, "capsizes")],
)
def test_a_ship_that_does_not_stay_up_has_no_probability(changes, code):
    result = run_study(with_loads(barge(), **changes), STUDY)
    assert (result.probability, codes(result)[0], study_view(result).colour) == (None, code, "bad")


def test_a_study_keeps_its_own_loading_condition():
    cargo = {"aft_m": 25, "fore_m": 35, "mass_t": 200}
    project = with_loads(barge(), conditions=[{"name": "light"}, {"name": "laden", "weights": [cargo]}])
    study, laden = STUDY.replace(condition="laden"), project.in_condition("laden")
    assert run_study(project, study).beta == run_study(laden, STUDY).beta < run_study(project, STUDY).beta
    assert fingerprint(project, study) == fingerprint(laden, study)
    assert fingerprint(project, STUDY) != fingerprint(laden, STUDY)
    with pytest.raises(InputError, match="ballast"):
        run_study(project, STUDY.replace(condition="ballast"))


def test_the_intact_study_takes_the_conditions_weights_and_no_note_on_stability():
    weights = [{"aft_m": 0, "fore_m": 60, "mass_t": 600}, {"aft_m": 25, "fore_m": 35, "mass_t": 900}]
    shared, own = with_loads(barge(), weights=weights), [{"name": "laden", "weights": weights}]
    study = IntactStudy(name="", strength_from="frieze-lin")
    result = run_study(with_loads(barge(), weights=[], conditions=own), study)
    assert result.beta == run_study(shared, study).beta and "stability-screen" not in codes(result)


def test_the_scatter_of_the_strength_is_that_of_the_section_at_the_hole():
    aft = {"name": "aft", "x_m": [10, 18], "frame_spacing_mm": 4000, "plates": plates(12)}
    project, study = barge().replace(sections=[aft]), StrengthStudy(name="", damage="hole", samples=0)
    alone = project_of(plates(12)).replace(damages=barge().damages)
    assert study_json(run_study(project, study))["sagging"] == study_json(run_study(alone, study))["sagging"]
    assert fingerprint(project, study) != fingerprint(barge(), study)


@pytest.mark.parametrize("change", [{"x_m": (24, 26)}, {"also_floods": ["hold 0"]}, {"allowance_m": 9}])
def test_a_damages_place_and_flooding_make_a_voyage_stale(change):
    moved = barge().replace(damages=[barge().damages[0].replace(**change)])
    assert fingerprint(moved, STUDY) != fingerprint(barge(), STUDY)


def test_collisions_sink_her_as_often_as_they_reach_the_hold_that_she_cannot_lose():
    hold = {"name": "hold", "x_m": [0, 42], "y_m": [-5, 5], "z_m": [0, 5]}
    study = VoyageStudy(name="", random_damage="collision", samples=50, interval_percent=10)
    stout = barge().replace(section=project_of(plates(20)).section)  # No hole breaks her in a calm.
    result = run_study(with_loads(stout, compartments=[hold], voyage=CALM), study)
    data, mean_length = study_json(result), mepc110.SIDE_LENGTH.quantile((np.arange(999) + 0.5) / 999).mean()
    low, high = data["accidents"]["sinks"]["probability_interval"]
    assert low < 0.7 + mean_length / 2 < high < 1.1 * data["probability"]
    assert data["probability"] == pytest.approx(data["accidents"]["sinks"]["probability"], abs=1e-3)
    view = study_view(result)
    assert f"She sinks in {100 * data['accidents']['sinks']['probability']:.0f} %" in view.sentence
    assert view.tables[0].title == view.charts[0].title


def test_importance_sampling_of_accidents_agrees_with_plain_sampling():
    sea = [{"significant_height_m": 3, "peak_period_s": 8}]
    project = with_loads(barge(), compartments=[barge().loads.compartments[2]], voyage=sea)
    study = VoyageStudy(name="", random_damage="grounding", samples=100)
    aimed, plain = (
        run_study(project, study, method=m, samples=500).reliability.answer for m in ("form", "monte-carlo")
    )
    assert (aimed.method, plain.method) == ("importance", "monte-carlo")
    assert 0.01 < plain.probability < 0.5
    assert abs(math.log(aimed.probability / plain.probability)) < 3 * math.hypot(aimed.cov, plain.cov)


def test_the_interval_of_sampled_accidents_holds_the_truth_nineteen_times_in_twenty():
    # The sum of three normal scores, so that the mean of ndtr(sum - 7) is ndtr(-7 / sqrt(3 + 1)).
    truth, held = special.ndtr(-3.5), 0
    for seed in range(100):
        proposal, values = AccidentProposal("collision", False, np.random.default_rng(seed)), np.empty(0)
        for _ in range(5):
            scores = special.ndtri(proposal.draw(400, [values])[:, [0, 1, 5]])
            values = np.append(values, special.ndtr(scores.sum(axis=1) - 7))
        low, high = proposal.mean(values).interval
        held += low < truth < high
    assert held >= 88


def test_studying_only_the_sense_in_which_she_is_stronger_is_a_caution():
    # Her cargo lies amidships, so she sags.
    project = with_loads(estimated(barge()), voyage=[{"significant_height_m": 3, "peak_period_s": 8}])
    study = STUDY.replace(damage=None, target_probability=1e-3)
    hogging, sagging = (run_study(project, study.replace(bending=each)) for each in ("hogging", "sagging"))
    assert hogging.meets_target and not sagging.meets_target
    assert "other-sense-weaker" in codes(hogging) and "other-sense-weaker" not in codes(sagging)
    assert study_view(hogging).colour != "good"


def test_what_random_accidents_leave_out_is_said_and_typed_values_do_not_move_them():
    # Only an accident near her stern reaches the hold that she cannot lose.
    hold = {"name": "hold", "x_m": [0, 20], "y_m": [-5, 5], "z_m": [0, 5], "flooded": True}
    study = RANDOM.replace(bending="sagging", variables={"Mvu": scattered("lognormal", 200, 0.1)})
    result = run_study(with_loads(barge(), compartments=[hold], voyage=CALM), study, samples=100)
    assert 0.2 < result.accidents.by_flooding < 0.6
    left_out = {"accidents-ignore-marked", "accidents-in-one-sense", "accidents-keep-typed-strength"}
    assert left_out <= set(codes(result))


def test_accidents_that_sink_her_but_are_too_rare_to_be_sampled_are_a_caution():
    # A collision reaches 0.3 of her breadth at most, which is 3 m, and this hold lies 2.999 m from her side.
    hold = {"name": "hold", "x_m": [0, 60], "y_m": [-2.001, 2.001], "z_m": [0, 5]}
    heavy = [{"aft_m": 0, "fore_m": 60, "mass_t": 2200}]
    project = with_loads(barge(), compartments=[hold], weights=heavy, voyage=CALM)
    result = run_study(project, RANDOM, samples=100)
    assert not result.accidents.by_flooding and "fatal-flooding-unsampled" in codes(result)


def test_parts_that_accidents_cut_loose_slide_unless_the_study_says_that_frames_hold_them():
    # Her centre girder stands on the bottom alone, so a rock under it sets it free.
    project = with_loads(barge(), compartments=[barge().loads.compartments[2]], voyage=CALM)
    keel = {"name": "girder", "start_m": (0, 0), "end_m": (0, 4), "thickness_mm": 20, "material": "steel"}
    section = project.section.replace(plates=[*project.section.plates, keel])
    study = RANDOM.replace(name="rocks", random_damage="grounding")
    project = project.replace(section=section, studies=[study])
    (sliding,) = (each for each in run_study(project, samples=100).warnings if "parts" in each.code)
    assert sliding.code == "voyage-parts-slide" and sliding.values["share"] > 0.05
    held = word(sliding).remedy.edit(project, None)
    assert held.studies[0].held_by_frames
    form = section_form(project)
    rocks = imo_accidents(form, "grounding", np.array([[0.5, 0.5, 0.5, 0.5, 0.5, 0.5]]))
    for is_held in (False, True):
        painted = Damage(name="", shapes=[rocks.shape(0)], held_by_frames=is_held)
        intact = girder_of(project.structure)
        after, before = (
            g.ultimate_moments([0, 180]).ultimate_MNm for g in (apply_damage(intact, painted), intact)
        )
        left, is_parted = StruckSection(project.structure, Method(), is_held, Progress()).roughly(rocks)
        assert is_parted[0] and left[0, :2] == pytest.approx(after / before, rel=0.01)
    assert "voyage-parts-held" in codes(run_study(held, samples=100))


def test_a_study_follows_its_loading_condition_when_that_is_renamed_or_deleted():
    studies = [STUDY.replace(name=name, condition=name) for name in ("light", "laden")]
    project = with_loads(barge(), conditions=[{"name": "light"}, {"name": "laden"}], condition="laden")
    for name, left in (("deep", ["light", "deep"]), (None, ["light"])):
        changed = with_condition_renamed(project.replace(studies=studies), name)
        assert [each.name for each in changed.loads.conditions] == left
        assert [each.condition for each in changed.studies] == ["light", name]


@pytest.mark.parametrize("kind", ["collision", "grounding"])
def test_a_single_skin_has_after_each_accident_the_shear_capacity_of_the_same_damage_painted(kind):
    project, random = (
        with_loads(barge(), compartments=[barge().loads.compartments[2]]),
        np.random.default_rng(1),
    )
    given = marginals_of(variable_specs(project, RANDOM), RANDOM)
    solver = AccidentSolver(ShipAtSea(project, RANDOM, given, Casualty(), Progress()), kind, Progress())
    uniform, intact = random.random((20, 6)), girder_of(project.structure)
    accidents, _, factors = solver.solve(uniform, np.ones(20), 0.0, random, Progress())
    holes = imo_accidents(section_form(project), kind, uniform)
    painted = [
        shear_capacity(apply_damage(intact, Damage(name="", shapes=[holes.shape(i)]))) for i in range(20)
    ]
    left = [each.shear_MN / shear_capacity(intact).shear_MN for each in painted]
    assert [each.left[None][-1] for each in accidents] == pytest.approx(left) and (factors == 1).all()


def test_a_sampled_probability_that_is_cut_off_at_one_keeps_its_interval():
    assert Mean(1.0, 0.1).interval == pytest.approx((0.822, 1), abs=1e-3)
