"""Start-up, memory and frame rate: python -m tests.benchmarks.window

Run it with a display, or with QT_QPA_PLATFORM=offscreen.
"""

import statistics
import subprocess
import sys
import time

from tests.benchmarks.measure import show

START = """
import os
from hullgui.cli.main import main
from hullgui.ui.app.shell import files, gallery

def painted(*_):
    print("painted", flush=True)
    os._exit(0)

files.Files.offer_recovery = lambda _: False
gallery.Card.paintEvent = painted
main([])
"""


def start_seconds():
    """From starting the process to the first picture in the gallery."""
    start = time.perf_counter()
    assert subprocess.run([sys.executable, "-c", START], capture_output=True).stdout.strip() == b"painted"
    return time.perf_counter() - start


def drag_frames(duration=4.0):
    """Frames a second, counting only those in which the curves show a new result; and the memory in MB."""
    import psutil
    from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from hullgui.ui.app.shell.window import MainWindow
    from tests.support import case
    from tests.ui.driving import drag, open_page, pixel, prepare_apart, settle

    application = QApplication([])
    prepare_apart(application)
    window = MainWindow()
    window.resize(1366, 768)
    window.show()
    view = open_page(window, case("tanker"), "Damage", "Paint").view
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
    loop.exec()
    mouse.stop()
    rate = frames.count / (time.perf_counter() - start)
    view.canvas.abandon()
    settle()
    return rate, psutil.Process().memory_info().rss / 1e6


def main():
    show("From start to the gallery", statistics.median(start_seconds() for _ in range(5)), "s", at_most=2)
    rate, memory = drag_frames()
    show("Frames with new results while dragging", rate, "a second", at_least=30)
    show("Memory with the tanker open, after dragging", memory, "MB", at_most=400)


if __name__ == "__main__":
    main()
