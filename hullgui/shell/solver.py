"""The shell solver's entry points: bend a girder, shorten a panel, and say what that will take."""

from __future__ import annotations

from hullgui.runtime.progress import Progress
from hullgui.shell.model import ShellModel, Stepping
from hullgui.shell.results import ShellEstimate, ShellPanelRun, ShellRun


def bend_girder(
    model: ShellModel,
    direction_deg: float,
    *,
    stepping: Stepping = "normal",
    cores: int | None = None,
    progress: Progress | None = None,
    snapshots: bool = True,
) -> ShellRun:
    """Bend past the peak, with no axial force and a free neutral axis. 0 degrees is hogging.

    `progress` is given a ShellCurve as it grows. A model too large raises InputError.
    """
    raise NotImplementedError


def shorten_panel(
    model: ShellModel,
    *,
    to_strain_ratio: float = 3.0,
    stepping: Stepping = "normal",
    cores: int | None = 1,
    progress: Progress | None = None,
    snapshots: bool = False,
) -> ShellPanelRun:
    """Shorten between parallel ends, to `to_strain_ratio` times the mean yield strain."""
    raise NotImplementedError


def estimate_run(elements: int, stepping: Stepping = "normal", cores: int | None = None) -> ShellEstimate:
    """The time and memory of bending a girder of so many elements. InputError if it is too large."""
    raise NotImplementedError
