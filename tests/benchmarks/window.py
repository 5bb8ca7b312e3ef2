"""Start-up, memory and frame rate: python -m tests.benchmarks.window

Run it with a display, or with QT_QPA_PLATFORM=offscreen.
"""

import statistics
import subprocess
import sys
import time
from functools import cache
from pathlib import Path

from tests.benchmarks.measure import show

TANKER = Path(__file__).parents[1] / "fixtures" / "tanker.hull"
"""Not through tests.support, whose pytest would count in the memory."""
START = """
import os
from hullgui.cli.main import main
from hullgui.ui.app.shell import files, gallery

def painted(*_):
    print("painted", flush=True)
    os._exit(0)

files.ProjectFiles.offer_recovery = lambda _: False
gallery.Card.paintEvent = painted
main([])
"""


def start_seconds():
    """From starting the process to the first picture in the gallery."""
    start = time.perf_counter()
    assert subprocess.run([sys.executable, "-c", START], capture_output=True).stdout.strip() == b"painted"
    return time.perf_counter() - start


@cache
def open_window():
    from PySide6.QtWidgets import QApplication

    from hullgui.ui.app.shell.window import MainWindow
    from tests.ui.driving import prepare_apart

    prepare_apart(QApplication([]))
    window = MainWindow()
    window.resize(1366, 768)
    window.show()
    return window


def drag_frames(duration=4.0):
    """Frames a second, counting only those in which the curves show a new result; the memory in MB; and
    the processor's milliseconds for each such frame, on the interface thread and on all others."""
    import psutil
    from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer
    from PySide6.QtTest import QTest

    from hullgui.files.project_file import load
    from tests.ui.driving import LEFT, drag, open_page, pixel, settle

    view = open_page(open_window(), load(TANKER), "Damage", "Paint").view
    drag(view.canvas, (22, 21), (17, 8), release=False)
    settle()

    class Frames(QObject):
        count, last = 0, None

        def eventFilter(self, _, event):
            if event.type() == QEvent.Type.Paint and view.curvature_plot.sagging.y is not self.last:
                self.count, self.last = self.count + 1, view.curvature_plot.sagging.y
            return False

    def move():
        share = (time.perf_counter() - start) / duration
        QTest.mouseMove(view.canvas, pixel(view.canvas, (17 - 30 * share, 8 + 4 * share)))

    frames, mouse, loop, start = Frames(), QTimer(interval=8), QEventLoop(), time.perf_counter()
    view.curvature_plot.view.viewport().installEventFilter(frames)
    mouse.timeout.connect(move)
    mouse.start()
    QTimer.singleShot(round(1000 * duration), loop.quit)
    own, whole = time.thread_time(), time.process_time()
    loop.exec()
    own, whole = time.thread_time() - own, time.process_time() - whole
    mouse.stop()
    rate = frames.count / (time.perf_counter() - start)
    view.curvature_plot.view.viewport().removeEventFilter(frames)
    view.canvas.abandon()
    QTest.mouseRelease(view.canvas, LEFT)
    settle()
    memory = psutil.Process().memory_info().rss / 1e6
    return rate, memory, 1000 * own / frames.count, 1000 * (whole - own) / frames.count


def verdict_delays():
    """Median milliseconds from a move of the mouse to the painted verdict: along her, and in the section.

    Each has the clock's and the processor's time to the first verdict, which may rest on the last wave loads;
    and then both to the verdict with fresh ones.
    """
    from PySide6.QtCore import QEventLoop
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from hullgui.files.project_file import load
    from hullgui.runtime.folders import SAMPLES
    from tests.ui.driving import LEFT, drag, open_page, pixel, settle

    page = open_page(open_window(), load(SAMPLES / "aframax-tanker.hull"), "Damage", "Paint")
    page.bench.show_damage("collision")
    settle()
    live = page.ship.live

    def delay(widget, points):
        drag(widget, *points[:2], release=False)
        times = []
        for point in points[2:]:
            settle()
            start, used = time.perf_counter(), time.process_time()
            QTest.mouseMove(widget, pixel(widget, point))
            assert not live.is_answered
            times.append([])
            for stage in ("is_answered", "is_current"):
                while not getattr(live, stage):
                    QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
                QApplication.processEvents()
                times[-1] += time.perf_counter() - start, time.process_time() - used
        widget.abandon()
        QTest.mouseRelease(widget, LEFT)
        settle()
        return [1000 * statistics.median(stage) for stage in zip(*times, strict=True)]

    span = page.side_view.span
    x, z = sum(span.x_m) / 2, sum(span.z_m) / 2
    # Steps of half a hold, so that each floods other compartments than the one before.
    along = delay(page.side_view, [(x, z), *((10 + 14.75 * step, z) for step in range(15))])
    return along, delay(page.view.canvas, [(20, 14 - 0.5 * step) for step in (0, *range(3, 18))])


def main():
    show("From start to the gallery", statistics.median(start_seconds() for _ in range(5)), "s", at_most=2)
    rate, memory, own, others = drag_frames()
    show("Frames with new results while dragging", rate, "a second", at_least=50)
    show("  processor time for each, on the interface thread", own, "ms")
    show("  and on the workers", others, "ms")
    show("Memory with the tanker open, after dragging", memory, "MB", at_most=400)
    places = ("along the ship", "within the section")
    for where, (first, used, fresh, _) in zip(places, verdict_delays(), strict=True):
        show(f"Hole dragged {where}, to a verdict on screen", first, "ms", at_most=100)
        show("  processor time until then, on all threads", used, "ms")
        show("  to the verdict with fresh wave loads", fresh, "ms")


if __name__ == "__main__":
    main()
