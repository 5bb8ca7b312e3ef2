"""The log file, and the process that compiles."""

import logging
import subprocess
import sys

import psutil
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox

from hullgui.runtime import log_file, warming
from hullgui.runtime.folders import PACKAGE
from hullgui.ui.app.application import ErrorReporter
from hullgui.ui.app.preloading import FIRST_PAGE, Preloader
from tests.ui.driving import press, settle

_PARENT = """
import sys
from hullgui.runtime.warming import start_helper
helper = start_helper()
helper.stdout.readline()
print(helper.pid, flush=True)
sys.stdin.read()
"""


def test_an_error_is_logged_and_its_dialog_opens_the_log(window, tmp_path, monkeypatch):
    monkeypatch.setattr(log_file, "user_logs", lambda: tmp_path / "logs")
    monkeypatch.setattr(log_file, "_MOST_BYTES", 500)
    monkeypatch.setattr(logging.getLogger("hullgui"), "handlers", [])
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    log = log_file.start_log("1.0")
    for number in range(40):
        ErrorReporter(window, log)(KeyError, KeyError(f"β{number}"), None)
    settle()
    logging.getLogger("hullgui").handlers[0].close()
    assert "KeyError: 'β39'" in log.read_text(encoding="utf-8")
    assert len(list(log.parent.iterdir())) == 3
    (box,) = window.findChildren(QMessageBox)
    press(next(button for button in box.buttons() if button.text() == "Open log file"))
    assert [url.toLocalFile() for url in opened] == [log.as_posix()]


def test_a_warm_start_loads_the_first_page_and_the_kernels_with_no_other_process(qtbot, monkeypatch):
    loaded = []
    monkeypatch.setattr(warming, "is_warm", lambda: True)
    monkeypatch.setattr(warming, "start_helper", None)
    monkeypatch.setattr(warming, "load_kernels", lambda: loaded.append(True))
    preloader = Preloader()
    preloader.load()
    qtbot.waitUntil(lambda: not preloader.import_more() and bool(loaded), timeout=180_000)
    assert set(FIRST_PAGE) <= set(sys.modules)


def test_the_compiling_process_ends_when_the_window_is_killed(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", _PARENT], cwd=PACKAGE.parent, **pipes) as parent:
        helper = psutil.Process(int(parent.stdout.readline()))
        assert helper.nice() != psutil.Process().nice()
        parent.kill()
    while psutil.wait_procs([helper], 0.1)[1] and helper.status() != psutil.STATUS_ZOMBIE:
        pass
    assert not any(tmp_path.rglob("*.ready"))


def test_the_window_starts_without_the_libraries_that_load_slowly():
    code = (
        "import sys, hullgui.ui.app.application; print(*{'numba', 'pyqtgraph', 'scipy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], cwd=PACKAGE.parent, text=True).split() == []
