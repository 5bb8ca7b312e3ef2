import threading

from PySide6.QtCore import QObject, QTimer

from hullgui.ui.app.live_worker import CALCULATING, CANCELLED, LiveWorker
from tests.ui.driving import settle


def test_requests_that_keep_coming_do_not_keep_an_old_result_standing(qtbot):
    owner, gate = QObject(), threading.Event()
    worker, typing = LiveWorker(owner, "Slow"), QTimer(owner, interval=20)
    typing.timeout.connect(lambda: worker.submit(lambda _: gate.wait()))
    try:
        with qtbot.waitSignal(worker.withdrawn, timeout=60_000) as overdue:
            typing.start()
        typing.stop()
        with qtbot.waitSignal(worker.withdrawn) as cancelled:
            worker.cancel()
    finally:
        typing.stop()
        gate.set()
        settle()
    assert (overdue.args, cancelled.args) == ([CALCULATING], [CANCELLED])


def test_withdrawn_work_delivers_nothing(qtbot):
    owner, results, messages = QObject(), [], []
    worker = LiveWorker(owner, "Quick", waiting="Wait")
    worker.finished.connect(results.append)
    worker.withdrawn.connect(messages.append)
    worker.submit(lambda _: "of the project before")
    worker.withdraw()
    settle()
    assert (results, messages) == ([], ["Wait"])
