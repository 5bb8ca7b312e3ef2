"""Made-up results of the shell model, for tests of all that keeps and shows them."""

import numpy as np

from hullgui.editing.shell_results import with_shell_result
from hullgui.model.fingerprint import shell_fingerprint
from hullgui.model.shell_results import SavedShellRun, ShellChoices
from hullgui.presentation.shell.standing import bent_steel
from hullgui.shell.results import ShellCheck, ShellCurve, ShellRun, ShellSnapshot
from tests.support import case

HOLE = {"name": "hole", "shapes": [{"kind": "box", "y_m": [0.3, 1], "z_m": [0.6, 2]}]}


def holed_girder():
    return case("dowling-2").replace(damages=[HOLE])


def with_result(project, ultimate_MNm=1.5, direction_deg=180, **choices):
    choices = ShellChoices.checked(direction_deg=direction_deg, **choices)
    result = SavedShellRun.checked(
        choices=choices,
        fingerprint=shell_fingerprint(*bent_steel(project, choices)),
        elements=100,
        seconds=1,
        peak=ultimate_MNm and (3, ultimate_MNm),
        curve=[(0, 0), (3, ultimate_MNm or 1), (4, 0.9)],
        checks=[{"name": "stiffness", "error": 0.001 if ultimate_MNm else 0.5, "limit": 0.02}],
    )
    return with_shell_result(project, result)


def made_up_curve(direction_deg, points=101):
    """It peaks at 1.5 MN·m and 4 /km, at point 80."""
    curvature, angle = np.arange(points) * 5e-5, np.radians(direction_deg)
    moment = 1.5 * np.sin(np.pi / 2 * curvature / 4e-3)
    return ShellCurve(direction_deg, curvature, 0 * curvature, moment * np.cos(angle), moment * np.sin(angle))


def made_up_run(model, direction_deg, *, fails=False):
    """At point i, every node has risen by i/100 mm and every element has a stress of 2 i MPa."""
    each, up = (
        np.ones(len(model.quads), np.float32),
        np.tile(np.float32([0, 0, 1e-5]), (len(model.nodes_m), 1)),
    )
    shots = [
        ShellSnapshot(i, up * i, stress_mpa=2 * i * each, axial_stress_mpa=-i * each, plastic_strain=0 * each)
        for i in (0, 40, 80, 100)
    ]
    return ShellRun(
        ending="failure" if fails else "peak",
        peak_index=None if fails else 80,
        ultimate_mnm=None if fails else 1.5,
        curve=made_up_curve(direction_deg),
        checks=(ShellCheck("stiffness", 0.5 if fails else 0.001, 0.02),),
        snapshots=tuple(shots),
        element_updates=1,
        seconds=1.0,
        warnings=(),
    )
