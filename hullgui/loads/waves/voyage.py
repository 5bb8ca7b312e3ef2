"""The wave loads of a voyage, leg by leg and as a whole."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from hullgui.loads.raos.rao_set import RaoSet
from hullgui.loads.waves.extremes import ExtremeDistribution
from hullgui.loads.waves.response import Encounter, SpectralMoments, can_spread, equivalent_waves
from hullgui.loads.waves.spectra import WHOLE_BAND, leg_spectrum
from hullgui.model.loading import entry_error
from hullgui.model.seaway import COMPONENTS, Component, Leg
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, info, merge_warnings

DEFAULT_LEG = Leg(name="Assumed passage", significant_height_m=6.0, peak_period_s=12.0, hours=72.0)
_ASSUMED = info(
    "voyage-assumed",
    hours=DEFAULT_LEG.hours,
    speed_kn=DEFAULT_LEG.speed_kn,
    height_m=DEFAULT_LEG.significant_height_m,
    period_s=DEFAULT_LEG.peak_period_s,
)
_NEAR_BEAM_DEG = 15.0
_MILD = 0.5
_MAIN_SPREAD_DEG = 30.0
"""Three fifths of a short-crested sea's energy lie within this of its heading."""


@dataclass(frozen=True, eq=False)
class LegResponse:
    """The wave loads of one leg. Arrays run over the components first: MN·m, with shear in MN."""

    leg: Leg
    short_crested: bool
    wave_spectrum: Floats
    raos: Floats
    moments: SpectralMoments
    covariance: Floats
    peak_frequencies_rad_s: Floats
    raos_at_peaks: Floats

    @property
    def response_spectra(self) -> Floats:
        """Over the wave's own frequency."""
        return self.raos**2 * self.wave_spectrum

    @property
    def most_probable(self) -> Floats:
        """The levels crossed once in the leg."""
        return self.moments.level_met_once(self.moments.crossings(self.leg.hours))

    @property
    def extremes(self) -> Floats:
        """The levels that one of the leg's positive maxima exceeds: a little above the most probable."""
        return self.moments.level_met_once(self.moments.positive_maxima(self.leg.hours))


@dataclass(frozen=True, eq=False)
class Voyage:
    """The wave loads at a section over all legs of a voyage."""

    frequencies_rad_s: Floats
    legs: tuple[LegResponse, ...]
    warnings: Warnings

    @property
    def hours(self) -> float:
        return sum(response.leg.hours for response in self.legs)

    def distribution(self, component: Component) -> ExtremeDistribution:
        """Of the voyage's largest wave load of one sign."""
        index = COMPONENTS.index(component)
        crossings = [response.moments.crossings(response.leg.hours)[index] for response in self.legs]
        return ExtremeDistribution(self._variances[:, index], np.array(crossings))

    @property
    def extremes(self) -> Floats:
        """[component]: the levels that one of all the voyage's positive maxima exceeds."""
        return whole_voyage_extremes([(each.leg, each.moments) for each in self.legs])

    def combinations(self) -> tuple[Floats, Floats]:
        """Amplitudes [leg, case] of the equivalent waves, and their loads' sizes [leg, case, component]."""
        extremes = raised_extremes([(each.leg, each.moments) for each in self.legs])
        return equivalent_waves(extremes, np.array([response.raos_at_peaks for response in self.legs]))

    def sample(self, leader: Component, count: int, rng: np.random.Generator) -> Floats:
        """[sample, component]: the leader's largest positive value, and the other loads at that instant."""
        index = COMPONENTS.index(leader)
        loads = np.zeros((count, 4))
        for response in self.legs:
            covariance = response.covariance
            variance = covariance[index, index]
            if variance == 0:
                continue
            cycles = response.moments.crossings(response.leg.hours)[index]
            peaks = np.sqrt(2 * variance * np.log(np.maximum(cycles / rng.exponential(size=count), 1)))
            instants = rng.multivariate_normal(np.zeros(4), covariance, count, check_valid="ignore")
            instants += np.outer(peaks - instants[:, index], covariance[index] / variance)
            loads = np.where((peaks > loads[:, index])[:, None], instants, loads)
        return loads

    @property
    def _variances(self) -> Floats:
        return np.array([response.moments.m0 for response in self.legs])


def whole_voyage_extremes(legs: Sequence[tuple[Leg, SpectralMoments]]) -> Floats:
    """The levels that one of all the legs' positive maxima exceeds, in the shape of their moments."""
    variances = np.stack([moments.m0 for _, moments in legs], axis=-1)
    maxima = np.stack([moments.positive_maxima(leg.hours) for leg, moments in legs], axis=-1)
    pairs = zip(variances.reshape(-1, len(legs)), maxima.reshape(-1, len(legs)), strict=True)
    whole = np.reshape([ExtremeDistribution(*pair).most_probable for pair in pairs], variances.shape[:-1])
    return np.asarray(np.maximum(whole, _leg_extremes(legs).max(axis=0)))


def raised_extremes(legs: Sequence[tuple[Leg, SpectralMoments]]) -> Floats:
    """[leg, ...]: the legs' extremes, raised together until the worst is that of the whole voyage.

    Otherwise, cutting a storm into shorter legs would make it safer.
    """
    own = _leg_extremes(legs)
    worst = own.max(axis=0)
    return np.asarray(own * whole_voyage_extremes(legs) / np.where(worst > 0, worst, 1.0))


def _leg_extremes(legs: Sequence[tuple[Leg, SpectralMoments]]) -> Floats:
    return np.array([moments.level_met_once(moments.positive_maxima(leg.hours)) for leg, moments in legs])


def voyage_loads(
    raos: RaoSet, given: tuple[Leg, ...], short_crested: bool, progress: Progress | None = None
) -> Voyage:
    """The loads of these legs, or of an assumed passage. Raises InputError for a leg that the RAOs lack."""
    legs = given or (DEFAULT_LEG,)
    responses = []
    for index, leg in enumerate(legs):
        if progress:
            progress.report(index / len(legs))
        try:
            responses.append(_respond(raos, leg, short_crested))
        except InputError as error:
            raise entry_error("voyage", index, leg.name, error.cause) from None
    warnings = merge_warnings(
        [] if given else [_ASSUMED], raos.warnings, _warnings(raos, responses, short_crested)
    )
    return Voyage(raos.frequencies, tuple(responses), warnings)


def _respond(raos: RaoSet, leg: Leg, short_crested: bool) -> LegResponse:
    if fault := raos.band_fault(leg_spectrum(WHOLE_BAND, leg)):
        raise InputError(fault)
    heading = np.array([leg.heading_deg])
    spread = short_crested and can_spread(raos, heading)
    encounter = Encounter(raos, heading, leg.speed_kn, spread)
    spectrum = leg_spectrum(raos.frequencies, leg)
    moments = encounter.moments(spectrum[None])
    peaks, there = encounter.at_peaks(leg.peak_period_s)
    own = SpectralMoments(moments.m0[:, 0, 0], moments.m2[:, 0, 0], moments.m4[:, 0, 0])
    covariance = encounter.covariance(spectrum)
    return LegResponse(leg, spread, spectrum, encounter.amplitudes[:, 0], own, covariance, peaks[0], there[0])


def _check_speed(raos: RaoSet, response: LegResponse, worst: Floats) -> ResultWarning | None:
    """Overstated loads mislead nobody on a leg that is mild even so. `worst` are the legs' extremes."""
    leg, spread = response.leg, _MAIN_SPREAD_DEG if response.short_crested else 0.0
    doubt = raos.check_speed(leg.speed_kn, [leg.heading_deg - spread, leg.heading_deg + spread])
    if doubt and doubt.code == "keeps-pace-with-waves" and (response.extremes <= _MILD * worst).all():
        return info("keeps-pace-with-waves", speed_kn=leg.speed_kn)
    return doubt


def _warnings(raos: RaoSet, responses: list[LegResponse], short_crested: bool) -> Iterator[ResultWarning]:
    if short_crested and not all(response.short_crested for response in responses):
        yield info("taken-as-long-crested")
    if not short_crested and "vertical" in raos.estimated:
        is_met = any(abs(response.leg.heading_deg % 180 - 90) < _NEAR_BEAM_DEG for response in responses)
        yield caution("beam-sea-estimate") if is_met else info("beam-sea-estimate")
    if not all(raos.covers_speed(response.leg.speed_kn) for response in responses):
        yield caution("leg-speed-off-raos")
    fastest_first = sorted(responses, key=lambda each: -each.leg.speed_kn)
    worst = np.max([each.extremes for each in responses], axis=0)
    doubts = merge_warnings(_check_speed(raos, each, worst) for each in fastest_first)
    yield from {doubt.code: doubt for doubt in reversed(doubts)}.values()  # One of each kind, the worst.
