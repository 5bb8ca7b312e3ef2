"""Makes the manual's pictures in docs/images: .venv/bin/python packaging/screenshots.py [NAME ...]

Without names it makes them all. The name "example" renews the worked example's pictures and figures.
"""

from __future__ import annotations

import os
import sys
from functools import partial
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hullgui.files.project_file import load
from hullgui.runtime.folders import DOCS, SAMPLES
from hullgui.ui.app.shell.window import MainWindow
from tests.ui.driving import open_page, prepare_apart, settle
from tests.ui.help import worked_example

# The picture's name, the sample, the damage, the workspace and the page.
PICTURES = (
    ("editor", "frigate", None, "Section", "Draw"),
    ("checks", "aframax-tanker", None, "Section", "Checks"),
    ("imperfections", "dowling-2", None, "Section", "Imperfections"),
    ("closed-forms", "aframax-tanker", None, "Section", "Closed forms"),
    ("biaxial", "aframax-tanker", "collision", "Section", "Biaxial"),
    ("shear", "aframax-tanker", None, "Section", "Shear and torsion"),
    ("shell-model", "frigate", None, "Section", "Shell model"),
    ("damage", "aframax-tanker", "collision", "Damage", "Paint"),
    ("in-a-wave", "frigate", "collision", "Loads", "Waves"),
    ("verdict", "aframax-tanker", "collision", "Loads", "Verdict"),
    ("reliability", "frieze-lin-girder", None, "Reliability", ""),
)


def save(window: MainWindow, name: str) -> None:
    settle(timeout=900)  # The shell model is slow on a busy machine.
    QTest.qWait(300)  # The section's labels wait for the drawing to rest.
    settle()
    window.grab().save(str(DOCS / "images" / f"{name}.png"), quality=0)


def renew_example(window: MainWindow) -> None:
    worked_example.renew_figures(worked_example.follow(window, partial(save, window)))
    window.navigator.show_page("Report")
    save(window, "example-report")


def main(wanted: list[str]) -> None:
    application = QApplication([])
    prepare_apart(application)
    (DOCS / "images").mkdir(exist_ok=True)
    window = MainWindow()
    window.resize(1366, 768)
    window.show()
    window.activateWindow()
    if not wanted or "gallery" in wanted:
        save(window, "gallery")
    if not wanted or "example" in wanted:
        renew_example(window)
    for name, sample, damage, workspace, title in PICTURES:
        if wanted and name not in wanted:
            continue
        page = open_page(window, load(SAMPLES / f"{sample}.hull"), workspace, title)
        window.bench.show_damage(damage)
        if workspace == "Reliability":
            page.wizard.run()
        if title == "Shell model":
            page.settings.meshes["quick"].click()
            settle()
            page.run.click()
        if title == "Waves":
            page.tabs.setCurrentWidget(page.motion)
            settle()
            page.motion.worst.click()
        save(window, name)
    window.files.autosave.close()


if __name__ == "__main__":
    main(sys.argv[1:])
