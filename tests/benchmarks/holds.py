"""The longest that each action holds the interface thread: python -m tests.benchmarks.holds [SHIP [PAGE]]

SHIP is "tanker" or "plates", and PAGE a part of a title. Run it with a display. Each ship has a process of
its own, so that every page is imported and built for the first time.
"""

import compileall
import os
import subprocess
import sys
import tempfile
import time
from functools import partial
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QApplication

from hullgui.files.project_file import load, save
from hullgui.runtime.folders import PACKAGE, SAMPLES
from hullgui.ui.app import application
from hullgui.ui.app.preloading import Preloader
from hullgui.ui.app.workers import activity
from tests.benchmarks.editor import grillage
from tests.benchmarks.measure import show
from tests.benchmarks.window import open_window
from tests.support import case
from tests.ui.driving import drag

LIMIT_MS = 100
_QUIET_S = 0.3
"""Longer than any pause that the window makes before it starts further work."""


def longest_hold(action, is_busy=lambda: activity.running, at_most_s=20):
    """Milliseconds between two turns of the event loop, from an action until all that it started is shown.

    First by the clock, which includes waiting for the interpreter lock; then as this thread's processor time.
    """
    loop, beats = QEventLoop(), [(time.perf_counter(), time.thread_time())]
    busy_at = beats[0][0]

    def beat():
        nonlocal busy_at
        beats.append((now := time.perf_counter(), time.thread_time()))
        if is_busy() or now - beats[-2][0] > 0.02:
            busy_at = now
        if now > min(busy_at + _QUIET_S, beats[0][0] + at_most_s):
            loop.quit()

    heart = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer, timeout=beat)
    heart.start()
    QTimer.singleShot(0, action)
    loop.exec()
    heart.stop()
    return [
        1000 * max(after - before for before, after in pairwise(times)) for times in zip(*beats, strict=True)
    ]


def project_for(ship):
    """The sample tanker; or her particulars around a section of 1 000 stiffened plates."""
    if ship == "tanker":
        return load(SAMPLES / "aframax-tanker.hull")
    return grillage(1000).replace(ship=case("tanker").ship)


def thicken(bench):
    def change(project):
        first, *others = project.section.plates
        first = first.replace(thickness_mm=first.thickness_mm + 1)
        return project.replace(section=project.section.replace(plates=(first, *others)))

    bench.edit("Thicken", change)


def paint_hole(window):
    drag(window.navigator.current_page.view.canvas, (22, 15), (18, 11), (17, 9))


def actions(window, project):
    """Each action's name, and the action. Every page is opened, and the section edited while it is shown."""
    bench, workspaces = window.bench, window.workspaces
    with tempfile.TemporaryDirectory() as folder:
        save(project, path := Path(folder, "ship.hull"))
        yield "Opening the project", partial(window.files.open, path)
    for number, workspace in enumerate(workspaces.titles):
        yield f"{workspace}: opening", partial(workspaces.setCurrentIndex, number)
        tabs = workspaces.show_page(workspace)
        for place, page in enumerate(getattr(tabs, "titles", [""])):
            name = f"{workspace} > {page}" if page else workspace
            if place:
                yield f"{name}: opening", partial(tabs.setCurrentIndex, place)
            yield f"{name}: an edit", partial(thicken, bench)
            if page == "Paint":
                yield f"{name}: a hole painted", partial(paint_hole, window)
                yield f"{name}: undone", bench.document.undo_stack.undo
            elif page == "Random accidents":
                yield f"{name}: a study", lambda: window.navigator.current_page.run()


def measure(ship, only="", timed=longest_hold):
    window, project, preloader = open_window(), project_for(ship), Preloader()
    window.files.offer_recovery = lambda: False
    print(f"{'Milliseconds, ' + ship:<52}{'clock':>8}{'processor':>11}")
    holds = []

    def record(name, action, **more):
        holds.append(held := timed(action, **more))
        print(f"{name:<52}{held[0]:>8.0f}{held[1]:>11.0f}{'  MISSED' * (held[0] > LIMIT_MS)}", flush=True)

    QApplication.processEvents()
    begin = partial(application._begin, window, None, preloader)
    record("Standing in the gallery", begin, is_busy=lambda: not preloader.is_done)
    for name, action in actions(window, project):
        if only in name or not holds[1:]:
            record(name, action, at_most_s=10)
    for way, longest in zip(("by the clock", "in processor time"), map(max, *holds), strict=True):
        show(f"Longest hold, {ship}, {way}", longest, "ms", at_most=LIMIT_MS)
    window.files.autosave.close()


def main(ship=None, only=""):
    compileall.compile_dir(PACKAGE, quiet=1)  # As any installer does.
    if ship:
        measure(ship, only)
        os._exit(0)  # A long calculation may still be running.
    for each in ("tanker", "plates"):
        subprocess.run([sys.executable, "-m", "tests.benchmarks.holds", each], check=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
