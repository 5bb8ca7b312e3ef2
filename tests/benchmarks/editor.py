"""From an edit to new plots, and how the checks grow: python -m tests.benchmarks.editor

Run it with a display, or with QT_QPA_PLATFORM=offscreen.
"""

import itertools
import statistics
import time

from PySide6.QtCore import QEvent, QEventLoop
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hullgui.model.network import network_of
from hullgui.model.problems import find_problems
from hullgui.presentation.labels.layout import lay_out_labels
from hullgui.presentation.labels.spots import LabelSheet
from hullgui.presentation.labels.subjects import LABEL_KINDS
from hullgui.ui.app.shell.window import MainWindow
from tests.benchmarks.measure import seconds, show
from tests.support import case, plate, project_of, row
from tests.ui.driving import click, drag, open_page, pixel, prepare_apart, settle


def until_plotted(page, edit, step):
    """Milliseconds by the clock, and of the processor on all threads.

    Each step makes a section that was never seen before, so that no cache can answer.
    """
    bench, before = page.bench, page.bench.project
    if before is bench.document.committed:  # Nobody types faster than the checks and the labels follow.
        settle()
        page.labels.lay_out()
        settle()
    start, used = time.perf_counter(), time.process_time()
    edit(step)
    assert bench.project is not before
    while not (bench.live.snapshot and bench.live.snapshot.project is bench.project):
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
    for _ in range(2):  # A plot's scene asks for its painting in the first turn.
        QApplication.processEvents()
    return 1000 * (time.perf_counter() - start), 1000 * (time.process_time() - used)


def edits(page):
    """Each named edit, with the editor made ready for it."""
    click(page.canvas, (9.4, 20))
    QApplication.sendEvent(page.canvas, QEvent(QEvent.Type.Leave))  # The mouse goes to the inspector.
    thickness = page.inspector.plates.fields["thickness_mm"]
    yield "A thickness typed", lambda step: (thickness.setText(f"{17 + step / 7:.3f}"), thickness.accept())
    page.show_table("Plates")
    settle()
    yield (
        "The same, tables open",
        lambda step: (thickness.setText(f"{15 + step / 9:.3f}"), thickness.accept()),
    )
    page.bar.tables.setChecked(False)
    settle()
    page.editor.grid_m = 0.0
    drag(page.canvas, (16.4, 2.3), (15.5, 3), release=False)
    yield (
        "A junction dragged",
        lambda step: QTest.mouseMove(page.canvas, pixel(page.canvas, (15.5 - step / 8, 3.2))),
    )
    page.canvas.abandon()


def grillage(count):
    """A mirrored section of about `count` stiffened plates."""
    side = round((count / 2) ** 0.5)
    cells = itertools.product(range(side), repeat=2)
    ends = [((y, z), end) for y, z in cells for end in ((y + 1, z), (y, z + 1))]
    return project_of([plate(*pair, stiffeners=[row(250, 250, 3)]) for pair in ends], mirror=True)


def check_seconds(count):
    """For a grillage, after its junctions are found."""
    structure = grillage(count).structure
    network_of(structure)
    return seconds(lambda: find_problems.__wrapped__(structure), 3)


def label_seconds(structure):
    """For a view of the whole section. The editor does this on a worker."""
    sheet = LabelSheet((340, 420), 13, (0, 0, 680, 520), 12, lambda text: 5.5 * len(text))
    return seconds(lambda: lay_out_labels(structure, LABEL_KINDS, sheet), 2)


def main():
    application = QApplication([])
    prepare_apart(application)
    window = MainWindow()
    window.resize(1366, 768)
    window.show()
    page = open_page(window, case("tanker"), "Section", "Draw")
    for name, edit in edits(page):
        times = [until_plotted(page, edit, step) for step in range(1, 22)]
        clocked, used = map(statistics.median, zip(*times, strict=True))
        show(f"{name}: to new plots, on the tanker", clocked, "ms", at_most=30)
        show("  processor time until then, on all threads", used, "ms")
    settle()
    show(
        "Checks: time for 5 000 plates over that for 500",
        check_seconds(5000) / check_seconds(500),
        "times",
        at_most=15,
    )
    for name, structure in (
        ("the tanker", case("tanker").structure),
        ("1 000 plates", grillage(1000).structure),
    ):
        show(f"Labels laid out, on {name}", 1000 * label_seconds(structure), "ms")


if __name__ == "__main__":
    main()
