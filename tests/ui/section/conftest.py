import pytest
from PySide6.QtCore import QEvent

from hullgui.model.project import Project
from hullgui.ui.app.shell import autosave
from hullgui.ui.app.shell.window import MainWindow
from hullgui.ui.workspaces.section.draw import library as own_library
from hullgui.ui.workspaces.section.draw.layers import CORNERS
from tests.support import box_plates, project_of, row
from tests.ui.driving import open_page, settle


@pytest.fixture(autouse=True)
def library(tmp_path, monkeypatch):
    path = tmp_path / "own" / "library.hull"
    monkeypatch.setattr(own_library, "library_path", lambda: path)
    return path


@pytest.fixture(scope="module")
def shared_window(application, tmp_path_factory):
    """Building the editor takes longer than most of its tests, so each module builds it once."""
    with pytest.MonkeyPatch.context() as patch:
        folder = tmp_path_factory.mktemp("recovery")
        patch.setattr(autosave, "_folder", lambda: folder)
        window = MainWindow()
        window.resize(1366, 768)
        window.show()
        yield window
        window.bench.document.open(Project())
        window.close()
        settle()
        window.deleteLater()
        application.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def window(shared_window, qtbot):
    """With an empty project, and the editor as it first opens."""
    shared_window.activateWindow()
    page = open_page(shared_window, Project(), "Section", "Draw")
    page.bar.tables.setChecked(False)
    page.editor.grid_m, page.colours.colouring = None, CORNERS
    shared_window.status.message.clear()
    settle()
    return shared_window


@pytest.fixture
def page(window):
    """The editor on a box of 10 m by 5 m, with nine stiffeners on its bottom."""
    plates = box_plates()
    plates[0]["stiffeners"] = [row(1000, 1000, 9)]
    return open_page(window, project_of(plates), "Section", "Draw")
