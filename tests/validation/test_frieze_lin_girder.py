"""The reliability example of Frieze and Lin (1991). Its plastic moment is inferred from their FORM index."""

from hullgui.assessment.reliability.studies import run_study
from hullgui.files.project_file import load
from hullgui.presentation.reliability.json import study_json
from hullgui.runtime.folders import SAMPLES
from tests.validation.evidence import NO_TEST, PUBLISHED, RECOMPUTED

PAPER = "Frieze and Lin (1991)"
CHOSEN = NO_TEST(f"{PAPER}. They print no plastic moment, so it was chosen to give this index")
SOURCE = PUBLISHED(PAPER, not_blind="the plastic moment was chosen to give their FORM index")
AGAIN = RECOMPUTED("Separate implementation of FORM")


def test_index_and_sensitivity_factors(compare):
    details = study_json(run_study(load(SAMPLES / "frieze-lin-girder.hull"), method="importance"))
    index = {method: found["beta"] for method, found in details["methods"].items()}
    compare("Hull girder index by FORM", index["form"], 2.765, source=CHOSEN, abs=0.001)
    compare("Hull girder index by SORM", index["sorm"], 2.667, source=SOURCE, abs=0.005)
    compare("Hull girder index by sampling", index["importance"], 2.608, source=SOURCE)
    factors = {
        "chi_u": (-0.717, -0.686),
        "Mw": (0.528, 0.567),
        "chi_w": (0.400, 0.417),
        "yield": (0.099, 0.101),
    }
    for name, (recomputed, printed) in factors.items():
        ours = details["variables"][name]["sensitivity"]
        compare(f"Sensitivity factor of {name}", ours, recomputed, source=AGAIN, abs=0.001)
        compare(f"Sensitivity factor of {name}, as printed", ours, printed, source=SOURCE)


def test_yield_becomes_a_resistance_when_the_plastic_moment_follows_it():
    project = load(SAMPLES / "frieze-lin-girder.hull")
    outcome = run_study(project, project.studies[0].replace(plastic_moment_follows_yield=True))
    assert study_json(outcome)["variables"]["yield"]["sensitivity"] < -0.1
