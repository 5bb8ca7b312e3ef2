"""The reliability solvers: speed, agreement with 20,000 samples, and OpenTURNS beside them."""

import importlib.util
import time

import numpy as np

from hullgui.assessment.reliability.scatter import ScatteredSection, section_variables
from hullgui.assessment.reliability.strength_scatter import perturbed
from hullgui.assessment.reliability.studies import run_study
from hullgui.assessment.reliability.variables import marginals_of
from hullgui.files.project_file import load
from hullgui.model.studies import IntactStudy, StrengthStudy, VoyageStudy
from hullgui.presentation.reliability.json import study_json
from hullgui.probability.marginals import of_family
from hullgui.runtime.folders import SAMPLES
from hullgui.runtime.progress import Progress
from tests.benchmarks.measure import seconds, show
from tests.probability import problems
from tests.support import case


def perturbations(tanker):
    study = StrengthStudy(name="", grouping="element")

    def run(count):
        section = ScatteredSection(tanker, study, marginals_of(section_variables(tanker, study), study))
        for name, marginal in list(section.marginals.items())[count:]:
            section.marginals[name] = of_family("constant", marginal.mean, 0)
        return perturbed(section, section.elements, [0, 180], Progress())

    assert len(run(430)[0].shares) == 430
    show("Perturbations of 430 variables, hogging and sagging", seconds(lambda: run(430), 3), "s", at_most=2)


def against_sampling(tanker):
    for grouping, samples in (("grade", 20_000), ("element", 1_000)):
        details = study_json(run_study(tanker, StrengthStudy(name="", grouping=grouping, samples=samples)))
        for bending in ("hogging", "sagging"):
            for key, limit in (("mean", 0.5), ("sd", 5)):
                gap = 100 * abs(
                    details[bending][f"{key}_MNm"] / details[bending]["sampled"][f"{key}_MNm"] - 1
                )
                show(f"By {grouping}, {bending}: {key} against {samples} samples", gap, "%", at_most=limit)


def formulas():
    ot = importlib.import_module("openturns") if importlib.util.find_spec("openturns") else None
    times = []
    for name, problem in problems.PROBLEMS.items():
        project = problems.formula_project(*problem)
        ours = seconds(lambda project=project: run_study(project), 5)
        show(f"FORM, SORM and 3 % sampling: {name}", 1000 * ours, "ms")
        if ot:
            ot.Log.Show(ot.Log.NONE)
            event = problems.peer_event(ot, *problem)

            def peer(event=event):
                problems.peer_importance_sampling(
                    ot, problems.peer_approximation(ot, ot.SORM, event), cov=0.03
                )

            theirs = seconds(peer, 5)
            show("  the same in OpenTURNS, from one start", 1000 * theirs, "ms")
            times.append(ours / theirs)
    if times:
        show("Our time over OpenTURNS's, median", float(np.median(times)), "", at_most=1)
        show("Our time over OpenTURNS's, worst", max(times), "")


def random_casualties():
    tanker = load(SAMPLES / "aframax-tanker.hull")
    for kind in ("collision", "grounding"):
        study = VoyageStudy(name="", random_damage=kind)
        run_study(
            tanker, study.replace(samples=50), samples=100
        )  # It compiles, and floats few of her floodings.
        start = time.perf_counter()
        result = run_study(tanker, study, samples=2_000)
        assert result.accidents.samples == 2_000
        show(
            f"Voyage study of 2,000 random {kind}s with flooding",
            time.perf_counter() - start,
            "s",
            at_most=20,
        )


def main():
    tanker, choung = case("tanker"), load(SAMPLES / "choung-stiffener.hull")
    perturbations(tanker)
    through_solver = IntactStudy(name="", strength_from="solver")
    show(
        "FORM through the full solver", seconds(lambda: run_study(tanker, through_solver), 5), "s", at_most=1
    )
    whole_table = seconds(lambda: run_study(choung), 5)
    show("Choung's table, three designs, FORM and sampling", whole_table, "s", at_most=1)
    random_casualties()
    formulas()
    against_sampling(tanker)


if __name__ == "__main__":
    main()
