"""Reduces a run of the shell model to what a project keeps.

The deformed shapes of a ship take tens of megabytes, so only one small picture of them is kept.
"""

from __future__ import annotations

import base64

import numpy as np

from hullgui.assessment.shell.result import ShellResult
from hullgui.model.shell_results import CurvePoint, SavedCheck, SavedPicture, SavedShellRun, ShellChoices
from hullgui.presentation.shell.frames import ShellFrames, curve_rows
from hullgui.presentation.shell.raster import png_picture
from hullgui.presentation.warnings.plain import plain_text
from hullgui.presentation.warnings.wording import word
from hullgui.runtime.quantities import finite_or_none

_CURVE_POINTS = 60
_PICTURE_PIXELS = (720, 495)
_MOST_WARNINGS = 50


def saved_run(result: ShellResult, choices: ShellChoices, fingerprint: str) -> SavedShellRun:
    """`fingerprint` is that of the steel as it was when the run began."""
    run, points = result.run, curve_rows(result.run.curve).T
    kept = np.linspace(0, len(points) - 1, min(len(points), _CURVE_POINTS)).round().astype(int).tolist()
    peak: CurvePoint | None = None
    if run.peak_index is not None and result.ultimate_MNm is not None:
        kept.append(run.peak_index)
        peak = (_rounded(points[run.peak_index, 0]), _rounded(result.ultimate_MNm))
    points = points[sorted(set(kept))]
    return SavedShellRun.checked(
        choices=choices,
        fingerprint=fingerprint,
        elements=len(result.model.quads),
        seconds=round(run.seconds, 1),
        peak=peak,
        # A run that broke down may end in numbers that no file can hold.
        curve=[(_rounded(x), _rounded(y)) for x, y in points[(np.abs(points) < 1e9).all(axis=1)]],
        checks=[
            SavedCheck(name=each.name, error=finite_or_none(each.value), limit=each.limit)
            for each in run.checks
        ],
        warnings=[
            {
                "level": each.level.name.lower(),
                "text": plain_text(each)[:5_000],
                "brief": word(each).brief[:500],
            }
            for each in result.warnings[:_MOST_WARNINGS]
        ],
        picture=_picture(ShellFrames(result.model, run)) if peak and run.snapshots else None,
    )


def _rounded(value: float) -> float:
    return float(f"{value:.6g}")


def _picture(frames: ShellFrames) -> SavedPicture:
    scene = frames.scene(frames.peak_step, "stress_mpa", frames.magnification)
    return SavedPicture(
        top_MPa=frames.scale("stress_mpa").high,
        magnification=float(frames.magnification),
        png_base64=base64.b64encode(png_picture(scene, *_PICTURE_PIXELS)).decode(),
    )
