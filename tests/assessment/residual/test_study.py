import json

import numpy as np
import pytest

from hullgui.assessment.residual.batch import STATUSES
from hullgui.assessment.residual.collision import strike
from hullgui.assessment.residual.study import run_study
from hullgui.assessment.residual.study_result import StudyResult
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import apply_damage
from hullgui.model.accidents import STRIKING_SHIPS, AccidentStudy, Collision
from hullgui.presentation.damage import accidents as accident_text
from hullgui.presentation.damage.json import collision_damage, damage_study, study_json
from hullgui.presentation.damage.samples import sample_rows
from hullgui.presentation.warnings.wording import word
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Cancelled, Progress
from hullgui.strength.collapse.results import Status
from tests.support import box_plates, case, plate, project_of, thin_box

KINDS = ["collision", "grounding"]
SHIP = {"length_m": 100, "breadth_m": 10, "depth_m": 5, "draught_m": 3, "block_coefficient": 0.8}


def run(project, **settings):
    return run_study(project, AccidentStudy(**settings))


def one_sided():
    """A deck and a bottom that only the port side joins, so that many collisions part them."""
    return project_of(box_plates()[:3])


def rounded_and_open():
    bilge = plate((3, 0), (5, 2), arc_deg=90)
    return project_of(
        [plate((0, 0), (3, 0)), bilge, plate((5, 2), (5, 6)), plate((5, 6), (4, 6), 40)], mirror=True
    )


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("project", [lambda: case("dowling-2"), one_sided, rounded_and_open])
def test_by_the_rules_every_sample_has_the_outcome_of_its_painted_shape(project, kind):
    result = run(project(), kind=kind, samples=40, cut_edges="supported")
    for index in range(len(result)):
        beam = apply_damage(girder_of(project().structure), result.damage(index), "supported")
        assert bool(beam.parts) == result.strengths.is_parted[index]
        painted = np.nan_to_num(beam.ultimate_moments([0, 180]).ultimate_MNm)
        assert result.strengths.ultimate_MNm[index] == pytest.approx(painted, rel=2e-3)


def test_the_numbers_depend_on_the_seed_alone():
    tanker, study = case("tanker"), AccidentStudy(samples=500, seed=7)
    alone, shared = (run_study(tanker, study, cores=cores) for cores in (1, 3))
    assert study_json(alone) == study_json(shared)
    assert np.array_equal(run(tanker, samples=90, seed=7).loss_percent, alone.loss_percent[:90])
    assert not np.array_equal(run(tanker, samples=90, seed=8).loss_percent, alone.loss_percent[:90])


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("name", ["tanker", "reckling-23"])
def test_derived_equations_follow_the_full_collapse_of_their_own_section(name, kind):
    full, fitted = (
        damage_study(case(name), kind, samples=600, method=m) for m in ("collapse", "design-equations")
    )
    for condition in ("hogging", "sagging"):
        assert fitted[condition]["mean_loss_percent"] == pytest.approx(
            full[condition]["mean_loss_percent"], rel=0.1
        )


def test_the_slope_of_a_thin_box_by_hand():
    found = damage_study(thin_box(), "grounding", samples=1, method="design-equations", curves="plastic")
    # Losing a share s of the bottom takes 0.4 s + 0.2 s² of the plastic moment.
    shares = np.linspace(0.1, 0.8, 8)
    slope = -(0.4 + 0.2 * (shares**3).sum() / (shares**2).sum())
    assert found["equations"]["hogging"]["outer_slope"] == pytest.approx(slope, rel=0.03)
    assert found["equations"]["hogging"]["correction_factor"] == 0
    assert found["inner_hull_breach_probability"] is None


def test_paik_mansour_is_compared_with_its_own_intact_moment():
    result = run(case("tanker"), samples=300, method="paik-mansour")
    slight = result.strengths.area_lost < 1e-3
    assert slight.any()
    assert np.abs(result.loss_percent[slight]).max() < 0.5
    assert result.loss_percent.max() > 10


@pytest.mark.parametrize("method", ["collapse", "paik-mansour", "design-equations"])
def test_accidents_that_cut_parts_loose_get_both_readings_and_a_caution(method):
    parted, held = (run(one_sided(), samples=60, method=method, held_by_frames=h) for h in (False, True))
    data, count = study_json(parted), int(parted.accidents.to_port.sum())
    assert data["split_samples"] == count > 0
    losses = data["hogging"]
    assert losses["mean_loss_percent"] == pytest.approx(losses["mean_loss_parted_percent"])
    assert held.statistics[0].mean == pytest.approx(losses["mean_loss_held_percent"])
    assert losses["mean_loss_parted_percent"] > losses["mean_loss_held_percent"]
    (warning,) = (each for each in parted.warnings if each.code == "accidents-split")
    assert word(warning).remedy.edit(one_sided(), None).accident_study.held_by_frames
    assert "accidents-split" not in [each.code for each in held.warnings]


def test_samples_that_did_not_converge_are_counted_and_shown():
    solved = run(thin_box(), samples=20)
    solved.strengths.ultimate_MNm[:3, 1] = np.nan
    solved.strengths.status[:3, 1] = STATUSES.index(Status.NOT_CONVERGED)
    result = StudyResult(solved.basis, solved.strengths)
    data = json.loads(json.dumps(study_json(result), allow_nan=False))
    assert [part["not_converged_samples"] for part in (data, data["hogging"], data["sagging"])] == [3, 0, 3]
    assert data["sagging"]["mean_loss_percent"] == pytest.approx(solved.loss_percent[3:, 1].mean())
    assert "3 of 20 accidents (15 %) did not converge" in data["notes"][0]
    assert ("Not converged", "0", "3") in accident_text.statistics_table(result).rows
    first = dict(zip(*list(sample_rows(result))[:2], strict=True))
    assert (first["sagging_loss_percent"], first["status"]) == (None, "not converged")


def test_results_arrive_on_the_way_and_the_study_can_be_cancelled():
    seen = []
    progress = Progress(lambda share, so_far: (seen.append((share, so_far)), progress.cancel()))
    with pytest.raises(Cancelled):
        run_study(case("tanker"), AccidentStudy(samples=100_000), progress)
    ((share, so_far),) = seen
    assert 0 < len(so_far) == round(share * 100_000) < 100_000
    assert not so_far.is_complete


def test_a_square_collision_by_hand():
    found = collision_damage(thin_box().replace(ship=SHIP), striking_speed_kn=4, place_m=20)
    mass = 1 / (1 / 10_500e3 + (1 / 1.4 + 0.8**2 / 1.21) / 2_460e3)
    energy = 0.5 * mass * (4 * 0.514444) ** 2 / 1e6
    penetration = (energy / (47.1 * 0.04 * np.tan(np.radians(50)))) ** 0.5
    assert (found["energy_MJ"], found["penetration_m"]) == pytest.approx((energy, penetration), rel=1e-3)
    assert found["length_m"] == pytest.approx(2 * penetration * np.tan(np.radians(50)), rel=1e-3)
    assert found["damage"].shapes[0].y_m[0] == pytest.approx(5 - penetration, rel=1e-3)


def test_only_the_decks_between_the_bow_s_keel_and_top_absorb():
    project, boat = thin_box().replace(ship=SHIP), STRIKING_SHIPS["freighter"].replace(draught_m=1.0)
    both, deck_alone = collision_damage(project), collision_damage(project, striking=boat, side="starboard")
    assert deck_alone["penetration_m"] == pytest.approx(both["penetration_m"] * 2**0.5, rel=1e-3)
    assert deck_alone["damage"].shapes[0].z_m[0] == 2
    assert deck_alone["damage"].shapes[0].y_m[0] < -5
    with pytest.raises(InputError, match="meets no deck"):
        collision_damage(project, striking=boat.replace(depth_m=2.0))


def test_a_moving_ship_is_torn_further_and_a_bow_at_rest_does_nothing():
    project = thin_box().replace(ship=SHIP)
    assert (
        collision_damage(project, struck_speed_kn=15)["length_m"]
        > 1.5 * collision_damage(project)["length_m"]
    )
    assert not collision_damage(project, striking_speed_kn=0, struck_speed_kn=15)["damage"].shapes


def test_a_bow_that_cannot_be_stopped_is_stated():
    found = collision_damage(thin_box().replace(ship=SHIP), striking_speed_kn=40)
    assert (found["goes_through"], found["penetration_m"]) == (True, 10)
    assert "right through" in found["notes"][0]


@pytest.mark.parametrize(
    ("ship", "settings", "message"),
    [
        (SHIP, {"angle_deg": 30}, "from 55 to 125 degrees"),
        (SHIP, {"place_m": 60}, "within 50 m"),
        (SHIP, {"struck_draught_m": 9}, "exceeds the section's depth"),
        (None, {}, "ship.length_m: is missing"),
    ],
)
def test_an_impossible_collision_is_refused(ship, settings, message):
    with pytest.raises(InputError, match=message):
        strike(thin_box().replace(ship=ship), Collision(**settings))


def test_a_heavier_striking_ship_costs_more_strength_in_the_study():
    def mean_loss(tonnes):
        ship = STRIKING_SHIPS["freighter"].replace(displacement_t=tonnes)
        project = case("tanker").replace(collision=Collision(striking=ship))
        return damage_study(project, "collision", samples=100, source="speed-and-mass")["sagging"][
            "mean_loss_percent"
        ]

    assert mean_loss(40_000.0) > 1.2 * mean_loss(5_000.0) > 0


@pytest.mark.parametrize("method", ["paik-mansour", "design-equations"])
def test_a_quick_method_says_how_far_it_is_from_collapse(method):
    quick, full = (run(case("dowling-2"), samples=50, method=each) for each in (method, "collapse"))
    (note,) = (note for note in study_json(quick)["notes"] if "progressive collapse" in note)
    for words, result in zip(note.split(";"), (quick, full), strict=True):
        sagging = result.loss_percent[:, 1]
        assert f"{sagging.mean():.2f} % ({sagging.std(ddof=1):.2f}) in sagging" in words
