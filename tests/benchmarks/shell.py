"""The shell model at the normal setting on two cores, and CalculiX on the same small girder.

Name some of `frigate`, `tanker` and `calculix` to run only those.
"""

import resource
import shutil
import sys
import tempfile
import time
from pathlib import Path

import hullgui
from hullgui.assessment.shell.analysis import mesh_girder
from hullgui.files.shell.calculix import write_deck
from hullgui.shell.estimate import estimate_run
from hullgui.shell.solver import bend_girder
from tests.benchmarks.measure import show
from tests.calculix import run_calculix
from tests.small_girder import small_girder

ROOT = Path(__file__).parents[2]
SHIPS = {"frigate": ("sample_sections/frigate.hull", 30), "tanker": ("tests/fixtures/tanker.hull", 150)}
CORES, SAGGING = 2, 180


def sag(name, structure, at_most=None):
    start = time.perf_counter()
    model = mesh_girder(structure).model
    run = bend_girder(model, SAGGING, cores=CORES)
    show(f"{name}: mesh and sag past the peak", time.perf_counter() - start, "s", at_most=at_most)
    show(f"{name}: elements", len(model.quads) / 1000, "thousand")
    show(f"{name}: element updates a second", run.element_updates / run.seconds / 1e6, "million")
    show(f"{name}: ultimate moment", run.ultimate_mnm, "MN·m")
    return model


def against_calculix():
    structure = small_girder().structure
    sag("small girder", structure)
    if not shutil.which("ccx"):
        print("CalculiX (ccx) is not installed.")
        return
    with tempfile.TemporaryDirectory() as folder:
        deck = Path(folder) / "girder.inp"
        write_deck(deck, structure, None, SAGGING)
        start = time.perf_counter()
        _, moments = run_calculix(deck)
    show("small girder: CalculiX, to its peak", time.perf_counter() - start, "s")
    show("small girder: CalculiX's ultimate moment", moments.max(), "MN·m")


def main(wanted):
    estimate_run(1, cores=CORES)  # Compiles.
    for name, (file, at_most) in SHIPS.items():
        if name in wanted:
            model = sag(name, hullgui.load(ROOT / file).structure, at_most)
            estimate = estimate_run(len(model.quads), cores=CORES)
            show(f"{name}: estimated time", estimate.seconds, "s")
            show(f"{name}: estimated memory", estimate.megabytes, "MB")
            show(f"{name}: peak memory", peak_megabytes(), "MB", at_most=1000)
    if "calculix" in wanted:
        against_calculix()


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


if __name__ == "__main__":
    main(sys.argv[1:] or [*SHIPS, "calculix"])
