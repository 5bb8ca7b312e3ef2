"""Step control: how fast the ends are driven, and when a run has found its answer.

Deformation is counted in first-yield units: first-yield curvatures for a girder, yield strains for a panel.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.shell.model import Stepping
from hullgui.shell.motion import ShellMotion
from hullgui.shell.results import MOST_SNAPSHOTS, Ending, ShellSnapshot

STEPS_PER_YIELD: dict[Stepping, int] = {"quick": 12_000, "normal": 16_000, "fine": 48_000, "finest": 120_000}
SAMPLES_PER_YIELD = 80
"""The end loads are averaged over this share of the steps for one unit."""
DAMPING = 5.0
"""The share of the velocity that is removed in the steps for one unit."""
EARLY_PEAK = 0.9
"""A peak before this many units came while the loading was still fast."""
GENTLE_FALL = 0.4
"""Per cent of the load lost for each per cent of deformation past the peak. A steeper fall is abrupt."""
CALM_ENERGY = 0.005
"""The kinetic energy at the peak, as a share of the work, above which the peak is not static enough."""
MOST_SLOWING = 4.0
MOST_YIELDS = 20.0
PEAK_DROP = 0.02
PLATEAU_GAIN = 0.005
"""The most that the load may gain over the last quarter of the deformation, on a plateau."""


@dataclass(eq=False)
class LoadHistory:
    """The samples of a run. The first is the unloaded model."""

    deformation: list[float] = field(default_factory=lambda: [0.0])
    load: list[float] = field(default_factory=lambda: [0.0])
    """On the driven freedom, as the mean of the two ends, positive when it resists."""
    positions: list[Floats] = field(default_factory=lambda: [np.zeros(3)])
    end_loads: list[Floats] = field(default_factory=lambda: [np.zeros((2, 3))])
    kinetic_share: list[float] = field(default_factory=lambda: [0.0])
    """The kinetic energy over the work done."""
    snapshots: list[ShellSnapshot] = field(default_factory=list)
    peak: int = 0
    blown_up: bool = False
    ending: Ending = "failure"
    slowing: float | None = None
    """In a second run, how many times more slowly it approaches the first one's peak."""

    @property
    def drop(self) -> float:
        """How far the load now is below its peak, as a share of it."""
        return 1 - self.load[-1] / self.load[self.peak] if self.peak else 0.0


def girder_ending(history: LoadHistory, plastic_mnm: Callable[[], float]) -> Ending | None:
    """How a girder's run ends here, or None if it goes on."""
    now = history.deformation[-1]
    # A weak part that buckles well before first yield may leave the rest able to carry more.
    if now >= 1.25 and history.drop >= PEAK_DROP:
        return "peak"
    earlier = np.interp(0.75 * now, history.deformation, np.maximum.accumulate(history.load))
    if now >= 1.5 and history.load[history.peak] <= (1 + PLATEAU_GAIN) * earlier:
        return "plateau"
    # Far past yield an open section flares by Poisson's effect, and so would gain without end.
    if now >= 1.5 and history.load[-1] >= plastic_mnm():
        return "plateau"
    return "failure" if now >= MOST_YIELDS else None


def panel_ending(history: LoadHistory, last: float) -> Ending | None:
    """How a panel's run to `last` yield strains ends here, or None if it goes on."""
    if history.deformation[-1] < last:
        return None
    return "peak" if history.drop >= PEAK_DROP else "plateau"


@dataclass(frozen=True)
class LoadPace:
    """The rate of loading: fast while the model is elastic, and again far past yield."""

    peak: float = EARLY_PEAK
    """The deformation at which the peak is expected."""
    slowing: float = 1.0
    """How many times more slowly than usual that peak is approached."""

    def at(self, deformation: float) -> float:
        """As a multiple of the basic rate."""
        scale = min(self.peak / EARLY_PEAK, 1.0)
        usual = np.interp(deformation / scale, (0.5, EARLY_PEAK), (4.0, 1.0)) * max(deformation / 1.5, scale)
        slowing = np.interp(
            deformation / self.peak, (0.4, 0.7, 1.05, 1.25), (1, self.slowing, self.slowing, 1)
        )
        return float(usual / slowing)


def slower_pace(history: LoadHistory) -> LoadPace | None:
    """The pace for a second run, if the peak came early or abruptly: haste then overshoots it most."""
    if history.ending == "failure" or not history.peak:
        return None
    peak = history.deformation[history.peak]
    beyond = np.array(history.deformation[history.peak :]) / peak - 1
    fall = 1 - np.array(history.load[history.peak :]) / history.load[history.peak]
    steepness = np.max(fall / np.maximum(beyond, 0.03))
    haste = np.sqrt(history.kinetic_share[history.peak] / CALM_ENERGY)
    slowing = float(np.clip(max(steepness / GENTLE_FALL, haste), 1.0, MOST_SLOWING))
    return LoadPace(peak, slowing) if peak < EARLY_PEAK or slowing > 1 else None


class SnapshotAlbum:
    """Keeps snapshots evenly spaced over a run of unknown length, with those of its peak and its end."""

    def __init__(self, motion: ShellMotion) -> None:
        self._motion = motion
        self._spacing = 0.125
        self._even = [motion.snapshot(0)]
        self._peak = self._even[0]

    def offer(self, history: LoadHistory) -> None:
        index = len(history.load) - 1
        due = history.deformation[index] >= len(self._even) * self._spacing
        if not due and history.peak != index:
            return
        snapshot = self._motion.snapshot(index)
        if history.peak == index:
            self._peak = snapshot
        if due:
            self._even.append(snapshot)
        if len(self._even) > MOST_SNAPSHOTS - 2:
            self._even, self._spacing = self._even[::2], 2 * self._spacing

    def close(self, history: LoadHistory) -> list[ShellSnapshot]:
        last = [] if history.blown_up else [self._motion.snapshot(len(history.load) - 1)]
        by_index = {each.index: each for each in (*self._even, self._peak, *last)}
        return [by_index[index] for index in sorted(by_index)]


@dataclass(frozen=True, eq=False)
class LoadPlan:
    """What to do with a model."""

    driven: int
    unit: float
    """The driven freedom's value at first yield, with the sign of the loading."""
    stepping: Stepping
    ending: Callable[[LoadHistory], Ending | None]
    report: Callable[[LoadHistory], None]
    snapshots: bool


def apply_load(motion: ShellMotion, plan: LoadPlan, pace: LoadPace, progress: Progress | None) -> LoadHistory:
    """Drive the ends until the plan's ending."""
    steps = STEPS_PER_YIELD[plan.stepping]
    sample = steps // SAMPLES_PER_YIELD
    history = LoadHistory(slowing=None if pace == LoadPace() else pace.slowing)
    album = SnapshotAlbum(motion) if plan.snapshots else None
    taken, rate, work = 0, 0.0, 0.0
    while True:
        before = motion.end_position
        wanted = pace.at(before[plan.driven] / plan.unit) / steps
        start = np.minimum((taken + np.arange(1, sample + 1)) / (5 * sample), 1.0)
        rates = np.linspace(rate or wanted, wanted, sample) * start**2 * (3 - 2 * start)
        loads = motion.advance(rates * plan.unit, DAMPING / steps, progress)
        taken, rate = taken + sample, wanted

        load = float(loads[:, plan.driven].mean() * np.sign(plan.unit))
        work += 2 * abs(load * rates.sum() * plan.unit)
        kinetic = motion.kinetic_energy()
        # Motion cannot hold more energy than was put in, except for what residual stress sets free early on.
        if not np.isfinite(load + kinetic) or (taken > 5 * sample and kinetic > work):
            history.blown_up = True
            break
        # The load of a step answers the deformation before it.
        share = float(np.mean(np.cumsum(rates) - rates) / rates.sum())
        position = before + share * (motion.end_position - before)
        history.deformation.append(float(position[plan.driven] / plan.unit))
        history.positions.append(position)
        history.end_loads.append(loads)
        history.kinetic_share.append(float(kinetic / work) if work else 0.0)
        history.load.append(load)
        if load > history.load[history.peak]:
            history.peak = len(history.load) - 1
        if album:
            album.offer(history)
        plan.report(history)
        if ending := plan.ending(history):
            history.ending = ending
            break
    if album:
        history.snapshots = album.close(history)
    return history
