"""Random actions, and changes of mind in the middle of a study. pytest-qt fails a test on any exception."""

import os
import subprocess
import sys

from hullgui.ui.app.workers import activity
from hullgui.ui.widgets import dialogs
from tests.support import FIXTURES, case
from tests.ui.driving import open_page, settle
from tests.ui.rough_user import RoughUser

QUIT_DURING_A_STUDY = """
import sys
from PySide6.QtCore import QSettings, QStandardPaths, QTimer
from hullgui.cli.main import main
from hullgui.files.project_file import load
from hullgui.ui.app import application

QStandardPaths.setTestModeEnabled(True)
QSettings.setDefaultFormat(QSettings.Format.IniFormat)
QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, sys.argv[2])

def begin(window, path, preloader):
    window.bench.open(load(path).replace(accident_study={"samples": 1_000_000}))
    page = window.navigator.show_page("Damage", "Random accidents")
    page.worker.progressed.connect(lambda *_: print("quit", window.close(), flush=True))
    page.run()

application._begin = begin
sys.exit(main([sys.argv[1]]))
"""


def test_random_actions_raise_nothing_and_undo_to_the_start(window, monkeypatch):
    for chooser in ("file_to_open", "file_to_save"):
        monkeypatch.setattr(dialogs, chooser, lambda *_: None)
    monkeypatch.setattr(dialogs, "ask", lambda *_: "Cancel")
    user, document = RoughUser(window, seed=7), window.bench.document
    opened = [case("tanker")]
    document.open(opened[0])
    document.replaced.connect(lambda: opened.append(document.project))
    for _ in range(400):
        user.act()
    activity.cancel_all()
    settle()
    assert document.undo_stack.count() > 0
    document.undo_stack.setIndex(0)
    assert document.project == opened[-1]


def test_random_actions_reach_the_checks_and_strengthen(window, monkeypatch):
    monkeypatch.setattr(dialogs, "ask", lambda *_: "Cancel")
    user = RoughUser(window, seed=3, pages=[("Section", "Checks")])
    page = open_page(window, case("tanker"), "Section", "Checks")
    page.strengthen.click()
    for _ in range(25):
        user.act()
    page.strengthen_dialog.close()
    for _ in range(25):
        user.act()
    page.strengthen_dialog.close()
    activity.cancel_all()
    settle()
    assert user.used["StrengthenDialog"] and user.used["ChecksPage"]


def test_an_edit_during_a_study_stops_it_and_shows_no_stale_result(qtbot, window):
    page = open_page(
        window, case("tanker").replace(accident_study={"samples": 1_000_000}), "Damage", "Random accidents"
    )
    with qtbot.waitSignal(page.worker.progressed, timeout=180_000):
        page.run()
    window.bench.edit("Frames", lambda p: p.replace(section=p.section.replace(frame_spacing_mm=3000)))
    assert (page.result, page.statistics.rows()) == (None, [])
    settle()
    assert len(page.result) == page.result.study.samples == 400


def test_quitting_during_a_study_exits_cleanly(tmp_path):
    command = [sys.executable, "-c", QUIT_DURING_A_STUDY, FIXTURES / "tanker.hull", tmp_path]
    ended = subprocess.run(
        command, capture_output=True, text=True, env=os.environ | {"QT_QPA_PLATFORM": "offscreen"}
    )
    assert (ended.returncode, ended.stdout.split()[:2]) == (0, ["quit", "True"])
    assert "Traceback" not in ended.stderr
