"""The window goes on answering: pages are built in steps, and workers rest while it is late."""

import gc
import threading

from hullgui.ui.app import precedence
from hullgui.ui.app.collector import Collector
from hullgui.ui.app.workers import activity
from hullgui.ui.workspaces.loads.waves.page import WavesPage
from tests.support import case
from tests.ui.driving import open_page, settle


def test_a_clicked_tab_builds_its_page_by_itself_even_if_a_project_is_opened_meanwhile(window, qtbot):
    open_page(window, case("dowling-2"), "Loads")
    tabs = window.workspaces.current_page
    tabs.setCurrentIndex(tabs.titles.index("Waves"))
    assert tabs.currentWidget().widget() is None
    for _ in range(2):
        tabs.currentWidget()._take_turn()
    window.bench.document.open(case("reckling-23"))
    assert tabs.findChild(WavesPage).tabs.count() == 3

    window.navigator.show_page("Loads")
    tabs.setCurrentIndex(tabs.titles.index("Long term"))
    qtbot.waitUntil(lambda: tabs.currentWidget().widget() is not None, timeout=60_000)
    settle()
    assert tabs.current_page.isVisible()


def test_a_worker_rests_until_the_interface_thread_answers(application, monkeypatch):
    for name, seconds in (("_CALL_EVERY_S", 0.0), ("_PATIENCE_S", -1.0), ("_LONGEST_WAIT_S", 60.0)):
        monkeypatch.setattr(precedence, name, seconds)
    gate = precedence.Precedence()
    worker = threading.Thread(target=lambda: (gate.give_way(), gate.give_way()))
    worker.start()
    worker.join(0.2)
    assert worker.is_alive()
    while worker.is_alive():
        application.processEvents()
        worker.join(0.01)


def test_a_full_collection_waits_until_the_user_rests(application, monkeypatch):
    collector, generations = application.findChild(Collector), []
    monkeypatch.setattr(collector, "_modules", 10**6)
    monkeypatch.setattr(gc, "get_count", lambda: (0, 0, 200))
    monkeypatch.setattr(gc, "collect", lambda generation=2: generations.append(generation))
    with monkeypatch.context() as busy:
        busy.setattr(activity, "running", ["a worker"])
        for _ in range(50):
            collector.collect()
    assert not generations
    for _ in range(50):
        collector.collect()
    assert 2 in generations
