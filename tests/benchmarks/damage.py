"""Random accidents and the vulnerability map, on the tanker."""

import os
import subprocess
import sys
import time

import numpy as np
import psutil

from hullgui.assessment.residual.rule_cases import rule_damage
from hullgui.assessment.residual.study import run_study
from hullgui.assessment.residual.sweeps import round_hole, vulnerability_map
from hullgui.model.accidents import AccidentStudy
from hullgui.model.damage import Brush, Damage
from hullgui.model.method import Method
from hullgui.presentation.strength.snapshot import take_snapshot
from tests.benchmarks.measure import seconds, show
from tests.support import FIXTURES, case


def studies(project):
    run_study(project, AccidentStudy(samples=1))
    for kind in ("collision", "grounding"):
        start = time.perf_counter()
        run_study(project, AccidentStudy(kind=kind))
        show(f"10,000 {kind}s, collapse, the first time", time.perf_counter() - start, "s")
        for method in ("collapse", "paik-mansour", "design-equations"):
            study = AccidentStudy(kind=kind, method=method, samples=10_000)
            taken = seconds(lambda study=study: run_study(project, study), repeats=3)
            show(f"10,000 {kind}s, {method}", taken, "s", at_most=2 if method == "collapse" else None)
    alone = seconds(lambda: run_study(project, AccidentStudy(), cores=1), repeats=1)
    show("10,000 collisions, collapse, one core", alone, "s")


def sweeps(project):
    for damage in (*project.damages, round_hole(project.structure)):
        taken = seconds(lambda each=damage: vulnerability_map(project.structure, each, Method()), repeats=3)
        show(f"Vulnerability map, {damage.name.lower()}", taken, "s", at_most=1)
    show("Worst position of a rule grounding", seconds(lambda: rule_damage(project, "abs-grounding"), 3), "s")


def brush(project):
    """Strokes along the side, each over the last, as a user paints them. No cache has seen any."""
    rng = np.random.default_rng(1)

    def painted(count):
        starts = np.column_stack([rng.uniform(19, 21, count), rng.uniform(4, 18, count)])
        lines = starts[:, None] + rng.normal(0, 0.1, (count, 10, 2)).cumsum(axis=1)
        damage = Damage(name="", shapes=[Brush(points_m=line, radius_m=0.1) for line in lines.tolist()])
        take_snapshot(project, damage, Method())

    few, many = (seconds(lambda count=count: painted(count), repeats=3) for count in (100, 1_000))
    show("1,000 brush strokes, against 100", many / few, "times", at_most=10)


def million():
    command = ["damage-study", str(FIXTURES / "tanker.hull"), "--kind", "grounding", "--samples", "1000000"]
    start, peak = time.perf_counter(), 0
    with psutil.Popen([sys.executable, "-m", "hullgui", *command], stdout=subprocess.DEVNULL) as child:
        while child.poll() is None:
            peak = max(peak, child.memory_info().rss)
            time.sleep(0.01)
    assert child.returncode == 0
    show("A million groundings, collapse, from the command line", time.perf_counter() - start, "s")
    show("Its peak memory", peak / 1e6, "MB", at_most=1000)


def window(project):
    """How long the window goes without handling events while a study fills in."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from PySide6.QtCore import QTimer
    from PySide6.QtWidgets import QApplication

    from hullgui.ui.app.shell.window import MainWindow
    from tests.ui.driving import open_page, prepare_apart

    application = QApplication([])
    prepare_apart(application)
    main_window = MainWindow()
    main_window.resize(1366, 768)
    main_window.show()
    page = open_page(main_window, project, "Damage", "Random accidents")
    page.run()
    beats, heart = [time.perf_counter()], QTimer(interval=5)
    heart.timeout.connect(lambda: beats.append(time.perf_counter()))
    heart.start()
    page.worker.finished.connect(lambda: application.exit())
    application.exec()
    show("10,000 collisions in the window, filling in live", beats[-1] - beats[0], "s", at_most=3)
    show("Longest pause of the window meanwhile", 1000 * max(map(float.__sub__, beats[1:], beats)), "ms")


if __name__ == "__main__":
    tanker = case("tanker")
    studies(tanker)
    sweeps(tanker)
    brush(tanker)
    window(tanker)
    if "--quick" not in sys.argv:
        million()
