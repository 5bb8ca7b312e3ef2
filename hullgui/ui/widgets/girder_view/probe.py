"""Finds out whether OpenGL works. It is tried in another process, because a faulty driver kills its own."""

from __future__ import annotations

import os
import subprocess
import sys
from functools import cache
from pathlib import Path

import hullgui

PROBE_VARIABLE = "HULLGUI_PROBE_OPENGL"
"""Makes the stand-alone program run `try_opengl` and nothing else."""
SWITCH_VARIABLE = "HULLGUI_OPENGL"
"""With 0, OpenGL is never used. With 1, even an emulated one is, though the plain picture is faster."""
_TIMEOUT_S = 30


@cache
def has_opengl(platform: str) -> bool:
    """Whether a mesh can be drawn on this platform of Qt's. It takes about a second."""
    if platform in ("offscreen", "minimal") or os.environ.get(SWITCH_VARIABLE) == "0":
        return False
    command = [sys.executable] if getattr(sys, "frozen", False) else [sys.executable, "-m", __name__]
    try:
        trial = subprocess.run(
            command,
            cwd=Path(hullgui.__file__).parents[1],
            env=os.environ | {PROBE_VARIABLE: "1", "QT_QPA_PLATFORM": platform},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_TIMEOUT_S,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except (OSError, subprocess.TimeoutExpired):
        return False
    return trial.returncode == 0


def try_opengl() -> None:
    """Draw one face, and end the process with 0 if it is there."""
    import numpy as np
    from PySide6.QtCore import QSize
    from PySide6.QtGui import QGuiApplication

    from hullgui.presentation.shell.scene import Camera, mesh_scene

    _application = QGuiApplication([])
    try:
        from hullgui.ui.widgets.girder_view.opengl import opengl_painter

        nodes = np.array([[0.0, 0, 0], [0, 1, 0], [0, 1, 1], [0, 0, 1]])
        scene = mesh_scene(nodes, np.array([[0, 1, 2, 3]]))
        picture = opengl_painter().picture(scene, Camera(), QSize(16, 16))
        works = picture.pixelColor(8, 8).alpha() > 0 and picture.pixelColor(0, 0).alpha() == 0
        works &= not opengl_painter().is_emulated or os.environ.get(SWITCH_VARIABLE) == "1"
    except Exception:  # PyOpenGL raises many kinds, and the stand-alone program would show them in a dialog.
        works = False
    os._exit(0 if works else 1)


if __name__ == "__main__":
    try_opengl()
