"""Opening, saving and recovering: nothing is lost."""

import subprocess
import sys
import threading

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMessageBox

from hullgui.files.project_file import load
from hullgui.runtime.folders import SAMPLES
from hullgui.ui.app.application import ErrorReporter
from hullgui.ui.app.shell.autosave import find_unsaved_work
from hullgui.ui.app.shell.recent import recent_files
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.fields import NumberField
from tests.support import FIXTURES, thin_box
from tests.ui.driving import LEFT, PLAIN, settle, type_into

KILLED = """
import os, sys
from pathlib import Path
from PySide6.QtCore import QCoreApplication
from hullgui.model.project import Project
from hullgui.ui.app.document import Document
from hullgui.ui.app.shell import autosave
application = QCoreApplication([])
autosave._folder = lambda: Path(sys.argv[1])
document = Document()
keeper = autosave.Autosave(document)
document.open(Project(), Path(sys.argv[1], "my ship.hull"))
document.edit("Rename", Project(name="rescued"))
keeper.write().result()
print("written", flush=True)
sys.stdin.read()
"""


@pytest.fixture
def edited(window):
    window.bench.document.open(thin_box())
    window.bench.edit("Rename", lambda project: project.replace(name="Sørlandet"))
    return window


def answer(monkeypatch, text):
    monkeypatch.setattr(dialogs, "ask", lambda *_: text)


def shown_message(window):
    return next(box for box in window.findChildren(QMessageBox) if box.isVisible()).text()


def test_a_sample_opens_from_the_gallery_as_a_copy(window):
    settle()
    QTest.mouseClick(next(card for card in window.gallery.samples.cards if "Dowling" in card.title), LEFT)
    settle()
    assert window.bench.live.snapshot.intact.sagging.ultimate_MNm == pytest.approx(1.8, rel=0.01)
    assert window.bench.document.path is None
    assert window.workspaces.isVisible()


def test_saving_to_a_path_with_spaces_and_accents(edited, tmp_path, monkeypatch):
    path = tmp_path / "Größe été 船.hull"
    monkeypatch.setattr(dialogs, "file_to_save", lambda *_: path)
    assert edited.isWindowModified()
    assert edited.files.save()
    assert (load(path), recent_files()) == (edited.bench.project, [path])
    assert not edited.isWindowModified()


def test_closing_with_changes_asks_first(edited, monkeypatch):
    answer(monkeypatch, "Cancel")
    assert not edited.close()
    answer(monkeypatch, "Discard")
    assert edited.close()


def test_a_failed_save_keeps_the_window_open(edited, tmp_path, monkeypatch):
    answer(monkeypatch, "Save")
    monkeypatch.setattr(dialogs, "file_to_save", lambda *_: tmp_path / "gone" / "ship.hull")
    assert not edited.close()
    assert "ship.hull: cannot be written" in shown_message(edited)
    assert edited.bench.document.modified


def test_a_broken_file_is_refused_and_the_work_stays(edited, tmp_path):
    (tmp_path / "broken.hull").write_text('{"format": "hullgui",\n oops}')
    edited.files.open(tmp_path / "broken.hull")
    settle()
    assert "broken.hull: line 2" in shown_message(edited)
    assert edited.bench.project.name == "Sørlandet"


def test_a_dropped_file_opens(window):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(FIXTURES / "reckling-23.hull")])
    window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, LEFT, PLAIN))
    settle()
    assert window.bench.project.name == "Reckling box girder 23"


def test_work_is_recovered_after_a_killed_process_but_not_from_a_living_one(window, tmp_path, monkeypatch):
    command = [sys.executable, "-c", KILLED, tmp_path / "recovery"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        assert other.stdout.readline().strip() == b"written"
        assert find_unsaved_work() == []
        other.kill()
    answer(monkeypatch, "Recover")
    assert window.files.offer_recovery()
    document = window.bench.document
    assert (document.project.name, document.path.name, document.modified) == ("rescued", "my ship.hull", True)
    assert find_unsaved_work() == []


def test_edits_are_autosaved_until_the_window_closes(qtbot, edited, tmp_path, monkeypatch):
    qtbot.waitUntil(lambda: any(tmp_path.glob("recovery/*.hull")), timeout=60_000)
    assert load(next(tmp_path.glob("recovery/*.hull"))).name == "Sørlandet"
    answer(monkeypatch, "Discard")
    edited.close()
    assert not any(tmp_path.glob("recovery/*"))


def test_an_unexpected_error_shows_one_dialog_and_keeps_the_work(edited):
    for _ in range(2):
        ErrorReporter(edited)(KeyError, KeyError("<b>x"), None)
    settle()
    assert len(edited.findChildren(QMessageBox)) == 1
    assert "KeyError: '<b>x'" in shown_message(edited)
    assert edited.bench.project.name == "Sørlandet"


def test_the_newest_request_wins_and_cancel_stops_it(window):
    worker, results, gate = Worker(window, "Test"), [], threading.Event()
    worker.finished.connect(results.append)
    for number in range(3):
        worker.submit(lambda _, number=number: gate.wait() and number)
    gate.set()
    settle()
    assert results == [2]
    worker.submit(lambda _: "late")
    window.status.cancel.click()
    settle()
    assert results == [2]


def test_a_number_field_takes_a_comma_and_points_out_a_fault(window):
    field, values = NumberField("mm", "Thickness", 10, low=1), []
    field.edited.connect(values.append)
    for text in ("12,5", "0", "thick"):
        type_into(field, text)
    assert (values, field.value(), field.property("invalid")) == ([12.5], 12.5, True)


def test_the_gallery_says_what_every_sample_shows(window):
    settle()
    cards = [*window.gallery.ships.cards, *window.gallery.samples.cards]
    assert len([card for card in cards if card.about]) == len(list(SAMPLES.glob("*.hull")))
