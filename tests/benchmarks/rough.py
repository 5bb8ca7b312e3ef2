"""Rough use: python -m tests.benchmarks.rough [ACTIONS [SEED [WORKSPACE/PAGE ...]]]

Memory over many projects, then random actions, none of which may raise an exception.
With pages, such as Section/Checks, the actions keep to those.
"""

import os
import sys
import time
import traceback

import psutil
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hullgui.files.project_file import load
from hullgui.runtime.folders import SAMPLES
from hullgui.ui.app.shell.window import MainWindow
from hullgui.ui.app.workers import activity
from hullgui.ui.widgets import dialogs
from tests.benchmarks.measure import show
from tests.ui.driving import open_page, prepare_apart
from tests.ui.rough_user import RoughUser

_REST_MS = 7000
"""Long enough for the window to tidy its memory, as it does whenever the user pauses."""


def memory_after_projects(window, first, count):
    """Each project differs from all before it, so that no cache can serve it."""
    ships = [load(SAMPLES / f"{name}.hull") for name in ("aframax-tanker", "frigate", "bulk-carrier", "vlcc")]
    for number in range(first, first + count):
        ship = ships[number % len(ships)]
        project = ship.replace(section=ship.section.replace(frame_spacing_mm=2000 + number))
        for workspace, page in (("Section", "Draw"), ("Damage", "Paint"), ("Loads", "Verdict")):
            open_page(window, project, workspace, page)
    QTest.qWait(_REST_MS)
    return psutil.Process().memory_info().rss / 1e6


def count_faults(window, actions, seed, pages):
    dialogs.file_to_open = dialogs.file_to_save = lambda *_: None
    dialogs.ask = lambda _parent, _title, _question, answers: (
        "Discard" if "Discard" in answers else answers[0]
    )
    user, faults, longest = RoughUser(window, seed, pages), [], (0.0, [])

    def record(*fault):
        faults.append(fault[0])
        print(*user.log[-6:], "".join(traceback.format_exception(*fault)), sep="\n", flush=True)

    sys.excepthook = record
    for _ in range(actions):
        start = time.thread_time()
        user.act()
        longest = max(longest, (time.thread_time() - start, user.log[-2:]))
    print("Controls used:", ", ".join(f"{view} {count}" for view, count in user.used.most_common()))
    print(f"Longest action: {longest[0]:.2f} s of the interface thread, in {longest[1]}")
    return len(faults)


def main(actions=4000, seed=1, pages=()):
    application = QApplication([])
    prepare_apart(application)
    window = MainWindow()
    window.resize(1366, 768)
    window.show()
    if seed == 1:
        settled = memory_after_projects(window, 0, 30)
        show("Memory after 30 projects", settled, "MB")
        for first in (30, 80, 130, 180):
            before, settled = settled, memory_after_projects(window, first, 50)
            show(f"Growth over projects {first + 1} to {first + 50}", settled - before, "MB")
    show(f"Exceptions in {actions} random actions", count_faults(window, actions, seed, pages), "", at_most=0)
    activity.cancel_all()
    window.files.autosave.close()
    os._exit(0)  # A compilation may still be running.


if __name__ == "__main__":
    main(*map(int, sys.argv[1:3]), pages=[page.split("/") for page in sys.argv[3:]])
