import numpy as np
import pytest

from hullgui.assessment.reliability.scatter import ScatteredSection, section_variables
from hullgui.assessment.reliability.studies import run_study
from hullgui.assessment.reliability.variables import marginals_of
from hullgui.assessment.section.analysis import girder_of
from hullgui.model.studies import StrengthStudy
from hullgui.model.variables import constant, scattered
from hullgui.presentation.reliability.json import study_json
from hullgui.probability.joint import Joint
from hullgui.runtime.errors import InputError
from tests.support import case, thin_box


def scattered_section(project, **choices):
    study = StrengthStudy(name="", **choices)
    return ScatteredSection(project, study, marginals_of(section_variables(project, study), study))


@pytest.mark.parametrize(
    ("grouping", "curves"), [("grade", "rule"), ("element", "rule"), ("plate", "imperfect")]
)
def test_a_realisation_is_the_section_drawn_with_those_values(grouping, curves):
    project = case("reckling-23" if curves == "imperfect" else "tanker")
    section = scattered_section(project, grouping=grouping, curves=curves)
    data = project.model_dump()
    values = {}
    for number, (grade, steel) in enumerate(data["materials"].items()):
        steel["yield_MPa"] *= 1.2 - 0.1 * number
        steel["youngs_modulus_MPa"] *= 0.93
        values |= {f"yield_{grade}": steel["yield_MPa"], f"E_{grade}": steel["youngs_modulus_MPa"]}
        values |= {f"t_plate_{grade}": 0.97, f"t_bar_{grade}": 1.1, f"deflection_{grade}": 2}
    for plate in data["section"]["plates"]:
        plate["thickness_mm"] *= 0.97
    for profile in data["profiles"].values():
        profile.update({key: 1.1 * size for key, size in profile.items() if "thickness" in key})
    if curves == "imperfect":
        data["section"]["imperfections"]["plate_deflection_ratio"] *= 2
    built = section.realise(np.array([values.get(spec, 1) for spec in section.original_of.values()]))
    redrawn = girder_of(project.checked(data).structure, None, curves).ultimate_moments([0, 180]).ultimate_MNm
    assert built.ultimate_MNm(section.elements, [0, 180]) == pytest.approx(redrawn, rel=2e-3)


def test_a_plastic_box_scatters_as_its_yield_stress_does():
    variables = {
        "yield_steel": scattered("lognormal", 315, 0.1),
        "E_steel": constant(206_000),
        "t_plate_steel": constant(1),
    }
    study = StrengthStudy(name="", curves="plastic", samples=0, variables=variables)
    sagging = study_json(run_study(thin_box(), study))["sagging"]
    assert (sagging["mean_MNm"], sagging["sd_MNm"]) == pytest.approx((393.75, 39.375), rel=0.005)
    assert (sagging["skewness"], sagging["kurtosis"]) == pytest.approx((0.301, 3.1615), abs=0.01)
    assert sagging["shares"] == {"yield_steel": pytest.approx(1)}


def test_perturbations_agree_with_sampling_on_the_tanker():
    outcome = run_study(case("tanker"), StrengthStudy(name="", samples=400))
    for bending in ("hogging", "sagging"):
        found = study_json(outcome)[bending]
        assert found["mean_MNm"] == pytest.approx(found["sampled"]["mean_MNm"], rel=0.005)
        assert found["sd_MNm"] == pytest.approx(found["sampled"]["sd_MNm"], rel=0.05)
    assert study_json(outcome)["notes"] == []


@pytest.mark.parametrize(("grouping", "low", "high"), [("element", 0.004, 0.009), ("grade", 0.04, 0.06)])
def test_grouping_decides_the_scatter(grouping, low, high):
    project = case("tanker")
    study = StrengthStudy(name="", grouping=grouping, samples=0)
    variables = {spec.name: constant(spec.default().mean) for spec in section_variables(project, study)}
    variables |= {
        f"yield_{grade}": scattered("normal", s.yield_MPa, 0.07) for grade, s in project.materials.items()
    }
    sagging = study_json(run_study(project, study.replace(variables=variables)))["sagging"]
    assert low < sagging["sd_MNm"] / sagging["mean_MNm"] < high


def test_no_thickness_is_sampled_below_zero():
    section = scattered_section(thin_box(), variables={"t_plate_steel": scattered("normal", 1, 0.8)})
    joint = Joint(section.marginals)
    u = np.vstack([np.random.default_rng(0).normal(size=(5000, joint.size)), np.full(joint.size, -30)])
    assert joint.values(u)["t_plate_steel"].min() > 0


def test_a_misspelt_variable_is_refused():
    with pytest.raises(InputError, match=r"variables\.yeild: .*yield_steel"):
        run_study(thin_box(), StrengthStudy(name="", variables={"yeild": constant(300)}))
