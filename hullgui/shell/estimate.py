"""The time and memory that a run will take, from a short measurement of this machine."""

from __future__ import annotations

import math
import time

import numpy as np

from hullgui.runtime.errors import InputError
from hullgui.runtime.parallel import core_count
from hullgui.shell.kernels.layout import ALONG
from hullgui.shell.loading import STEPS_PER_YIELD
from hullgui.shell.model import ShellModel, Stepping
from hullgui.shell.motion import EndDrive, ShellMotion
from hullgui.shell.results import ShellEstimate

MOST_ELEMENTS = 1_000_000
_BYTES_PER_ELEMENT = 1300
"""The model, the solver's arrays, the snapshots, and what is needed while they are made."""
_PROGRAM_MB = 200
_TYPICAL_YIELDS = 1.2
"""A run's steps, in those for one first-yield curvature. One that ends on a plateau takes twice as many."""


def refuse_if_too_large(elements: int) -> None:
    """Raise InputError for a model with more elements than the solver takes."""
    if elements > MOST_ELEMENTS:
        raise InputError(
            f"it would have {elements} elements, and the most is {MOST_ELEMENTS}. Choose a coarser mesh",
            "shell model",
        )


def _tube(around: int, along: int) -> ShellModel:
    """A round tube of square elements, in which half of the steel is at yield."""
    station, place = np.divmod(np.arange(around * (along + 1)), around)
    angle = 2 * np.pi / around
    nodes = np.column_stack([station * angle, np.cos(place * angle), np.sin(place * angle)])
    first = np.arange(around * along)
    beside = first - first % around + (first + 1) % around
    quads = np.column_stack([first, first + around, beside + around, beside])
    ones = np.ones(len(quads))
    stress = np.where(first % around < around / 2, 301.0, 0.0)
    aft, frame, fore = (np.flatnonzero(station == each) for each in (0, along // 2, along))
    return ShellModel(nodes, nodes, quads, 0.002 * ones, 300 * ones, 2e5 * ones, stress, aft, fore, (frame,))


_rates: dict[int, float] = {}
"""The best element updates a second seen so far, by the number of cores."""


def record_rate(cores: int | None, updates: int, seconds: float) -> None:
    """Let a finished run raise the rate, in case the machine was busy during the trial."""
    if (cores := cores or core_count()) in _rates:
        _rates[cores] = max(_rates[cores], updates / seconds)


def updates_per_second(cores: int) -> float:
    """From a trial of about a tenth of a second, made once, and from the runs since."""
    if cores not in _rates:
        model, steps, least = _tube(1000, 32), 10, math.inf
        with ShellMotion(model, EndDrive(ALONG, np.zeros(2), np.array([0.0, 1.0])), cores) as motion:
            for _ in range(15):
                start = time.perf_counter()
                motion.advance(np.full(steps, 1e-8), 0.0)
                least = min(least, time.perf_counter() - start)
        _rates[cores] = steps * len(model.quads) / least
    return _rates[cores]


def estimate_run(elements: int, stepping: Stepping = "normal", cores: int | None = None) -> ShellEstimate:
    """The time and memory of bending a girder of so many elements. InputError if it is too large."""
    refuse_if_too_large(elements)
    updates = elements * _TYPICAL_YIELDS * STEPS_PER_YIELD[stepping]
    seconds = updates / updates_per_second(cores or core_count())
    return ShellEstimate(elements, seconds, _PROGRAM_MB + elements * _BYTES_PER_ELEMENT / 1e6)
