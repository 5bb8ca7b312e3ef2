"""From the first click on a ship in the gallery to its strength: python -m tests.benchmarks.first_click

Run it with a display, or with QT_QPA_PLATFORM=offscreen. It compiles everything once, in a scratch folder.
"""

import os
import subprocess
import sys
import tempfile
import time

from tests.benchmarks.measure import show

WINDOW = """
import sys, time
from PySide6.QtCore import Qt, QTimer
from hullgui.cli.main import main
from hullgui.ui.app import application
from hullgui.ui.app.shell.gallery import Gallery

begin, ticks, clicked = application._begin, [], []

def watch(window, *more):
    def click():
        clicked.append(time.perf_counter())
        window.findChild(Gallery).samples.cards[0].click()

    def tick():
        ticks.append(time.perf_counter())
        if window.bench.live.snapshot and clicked:
            window.repaint()
            idle = [tick for tick in ticks if tick < clicked[0]]
            print(time.perf_counter() - clicked[0], max(b - a for a, b in zip(idle, idle[1:])), flush=True)
            timer.stop()
            window.close()

    timer = QTimer(window, interval=5, timerType=Qt.TimerType.PreciseTimer, timeout=tick)
    timer.start()
    QTimer.singleShot(1000 * int(sys.argv[1]), window, click)
    begin(window, *more)

application._begin = watch
main([])
"""


def first_click(what, idle_s, environment):
    printed = subprocess.check_output([sys.executable, "-c", WINDOW, str(idle_s)], env=environment)
    wait, stall = map(float, printed.split())
    show(f"First click to result, {what}, after {idle_s} s in the gallery", wait, "s")
    show("  the longest that the gallery stood still", 1000 * stall, "ms", at_most=100)


def main():
    with tempfile.TemporaryDirectory() as first, tempfile.TemporaryDirectory() as second:
        settings = dict.fromkeys(("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"), first)
        first_click("nothing compiled", 10, os.environ | settings | {"NUMBA_CACHE_DIR": first})
        environment, start = os.environ | settings | {"NUMBA_CACHE_DIR": second}, time.perf_counter()
        subprocess.run([sys.executable, "-m", "hullgui", "--compile"], env=environment, check=True)
        show("Compiling every solver", time.perf_counter() - start, "s")
        first_click("after set-up", 4, environment)


if __name__ == "__main__":
    main()
