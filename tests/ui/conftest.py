import gc

import pytest
from PySide6.QtCore import QEvent, QSettings

from hullgui.ui.app.shell import autosave
from hullgui.ui.app.shell.window import MainWindow
from hullgui.ui.app.workers import activity
from tests.ui.driving import prepare_apart


@pytest.fixture(scope="session", autouse=True)
def application(qapp):
    prepare_apart(qapp)
    gc.collect()
    gc.freeze()
    return qapp


@pytest.fixture
def window(application, qtbot, tmp_path, monkeypatch):
    """The main window at 1366 by 768, showing its gallery."""
    QSettings().clear()
    monkeypatch.setattr(autosave, "_folder", lambda: tmp_path / "recovery")
    window = MainWindow()
    window.resize(1366, 768)
    window.show()
    window.activateWindow()
    qtbot.waitExposed(window)
    yield window
    window.files.may_discard = lambda: True
    window.close()
    activity.wait(60)
    application.processEvents()
    window.deleteLater()
    application.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
