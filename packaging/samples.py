"""Writes the sample ships anew, with their studies' answers: python packaging/samples.py

Run it after a change to the templates, or to anything that a reliability study depends on.
"""

from hullgui.assessment.reliability.drafts import new_study
from hullgui.assessment.reliability.studies import run_study
from hullgui.files.project_file import load, save
from hullgui.model.fingerprint import fingerprint
from hullgui.model.project import Project
from hullgui.model.studies import LastRun, Solver, Study
from hullgui.presentation.reliability.view import study_view
from hullgui.runtime.folders import SAMPLES
from hullgui.templates.whole_ship.samples import SAMPLE_SHIPS, complete_sample


def answered(ship: Project, study: Study) -> Study:
    result = run_study(ship, study)
    summary = study_view(result).summary
    print(f"{ship.name}, {study.name}: {summary}")
    run = LastRun(
        fingerprint=fingerprint(ship, study),
        summary=summary,
        beta=result.beta,
        probability=result.probability,
    )
    return study.replace(last_run=run)


def with_studies(ship: Project) -> Project:
    """The first study is quick, so the Reliability workspace opens with its charts.

    Both are sampled, because FORM is optimistic at probabilities as small as theirs.
    """
    studies = (
        new_study(ship, "intact", "Intact for a year"),
        new_study(ship, "voyage", "Voyage after the collision", damage="collision"),
    )
    sampled = [study.replace(solver=Solver(method="importance")) for study in studies]
    return ship.replace(studies=[answered(ship, study) for study in sampled])


if __name__ == "__main__":
    for name in SAMPLE_SHIPS:
        path = SAMPLES / f"{name}.hull"
        save(with_studies(complete_sample(name, load(path).replace(studies=()))), path)
