"""Times of the 3D view with 100 000 elements: python -m tests.benchmarks.shell_view.

OpenGL is timed if there is a display with a graphics card, or with HULLGUI_OPENGL=1.
"""

import time

import numpy as np
from PySide6.QtCore import QSize
from PySide6.QtGui import QGuiApplication

from hullgui.presentation.shell.raster import plain_picture
from hullgui.presentation.shell.scene import Camera, mesh_scene, stress_scale
from hullgui.ui.widgets.girder_view.probe import has_opengl

WIDTH, HEIGHT = 800, 600


def rippled_tube(along=40, around=2500):
    x, angle = np.meshgrid(np.linspace(0, 4, along + 1), np.linspace(0, 2 * np.pi, around + 1), indexing="ij")
    ripple = np.sin(150 * angle) * np.sin(4 * x)
    radius = 1 + 0.004 * ripple
    nodes = np.column_stack(
        [x.ravel(), (20 * radius * np.cos(angle)).ravel(), (10 * radius * np.sin(angle)).ravel()]
    )
    first = np.arange(len(nodes)).reshape(x.shape)[:-1, :-1].ravel()
    return nodes, first[:, None] + [0, 1, around + 2, around + 1], 300 * np.abs(ripple.ravel()[first])


def report(name, work, repeats=8):
    work(0)
    wall, cpu = time.perf_counter(), time.process_time()
    for index in range(repeats):
        work(index + 1)
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    print(f"{name:44}{1000 * wall / repeats:7.1f} ms, {1000 * cpu / repeats:7.1f} ms of CPU")


def main():
    application, (nodes, quads, stress) = QGuiApplication([]), rippled_tube()

    def build(_=0):
        return mesh_scene(nodes, quads, 0 * nodes, stress, stress_scale(315))

    scene = build()
    report("Displace, light and colour", build)
    report("Turn, without OpenGL", lambda step: plain_picture(scene, Camera(30 + step), WIDTH, HEIGHT))
    if has_opengl(application.platformName()):
        from hullgui.ui.widgets.girder_view.opengl import opengl_painter

        draw, size = opengl_painter().picture, QSize(WIDTH, HEIGHT)
        report("Turn, with OpenGL", lambda step: draw(scene, Camera(30 + step), size))
        report("Move along the curve, with OpenGL", lambda _: draw(build(), Camera(), size))


if __name__ == "__main__":
    main()
