"""Makes the manual's pictures in docs/images: .venv/bin/python packaging/screenshots.py"""

from __future__ import annotations

import os
import sys
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hullgui.files.project_file import load
from hullgui.runtime.folders import DOCS, SAMPLES
from hullgui.ui.app.shell.window import MainWindow
from tests.ui.driving import open_page, prepare_apart, settle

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
    ("report", "aframax-tanker", None, "Report", ""),
)


def save(window: MainWindow, name: str) -> None:
    settle()
    QTest.qWait(300)  # The section's labels wait for the drawing to rest.
    settle()
    window.grab().save(str(DOCS / "images" / f"{name}.png"), quality=0)


def main() -> None:
    application = QApplication([])
    prepare_apart(application)
    (DOCS / "images").mkdir(exist_ok=True)
    window = MainWindow()
    window.resize(1366, 768)
    window.show()
    save(window, "gallery")
    for name, sample, damage, workspace, title in PICTURES:
        page = open_page(window, load(SAMPLES / f"{sample}.hull"), workspace, title)
        window.bench.show_damage(damage)
        if workspace == "Reliability":
            page.wizard.run()
        if title == "Shell model":
            page.run.click()
        if title == "Waves":
            page.tabs.setCurrentWidget(page.motion)
            settle()
            page.motion.worst.click()
        save(window, name)
    window.files.autosave.close()


if __name__ == "__main__":
    main()
