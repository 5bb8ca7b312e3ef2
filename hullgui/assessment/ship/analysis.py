"""The analysis of a project's ship, with her wave loads as she floats."""

from __future__ import annotations

from collections import deque
from collections.abc import Set
from functools import cached_property

from hullgui.assessment.ship.floating import INTACT, KEPT_RESULTS, FloatingShip
from hullgui.assessment.ship.wave_source import WaveSettings, compute_raos, has_twin_hulls
from hullgui.loads.plausibility import check_rao_size
from hullgui.loads.raos.along import wave_stations
from hullgui.loads.raos.computed import ComputedRaos, Theory
from hullgui.loads.raos.estimates import EstimateBasis
from hullgui.loads.raos.rao_set import RaoSet
from hullgui.loads.waves.long_term import LongTerm, long_term_loads
from hullgui.loads.waves.sea_sweep import SeaSweep, sweep_seas
from hullgui.loads.waves.voyage import DEFAULT_LEG, Voyage, voyage_loads
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENTS, Component
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import merge_warnings

__all__ = ["INTACT", "ShipAnalysis", "analyse_ship", "latest_analysis"]


class ShipAnalysis(FloatingShip):
    """The still-water and wave loads on one ship, which the verdict, the studies and the report all read."""

    def __init__(self, project: Project, earlier: ShipAnalysis | None = None) -> None:
        super().__init__(project, earlier)
        self._wave_floodings: tuple[frozenset[int], ...] = ()

    @property
    def wave_theory(self) -> Theory | None:
        """What computes her RAOs. It is None if they are estimated, or all imported."""
        engine, imported = self.loads.wave_engine, {table.component for table in self.loads.raos}
        return None if engine == "estimate" or len(imported) == len(COMPONENTS) else engine

    def computed_raos(self, flooded: Set[int] | None = None, *places_m: float) -> ComputedRaos | None:
        """Her RAOs as she floats, with any further stations. None without a theory, or if she is lost."""
        if (theory := self.wave_theory) is None:
            return None
        ship, loads, wet = self.particulars, self.loads, self._flooded(flooded)
        stations = tuple(wave_stations(self.hull, ship.length_m, self.x_m(), *places_m).tolist())
        water = loads.water_density_t_m3, self.torsion_axis_z_m, loads.roll_damping_MNms
        settings = WaveSettings(theory, self.hull, ship.length_m, stations, *water, self._is_twin_hull)
        return self.keep(compute_raos, self.loaded, wet, settings)

    def note_waves_found(self, flooded: Set[int] | None) -> None:
        """Mark a flooding's wave loads as at hand. They must be whole, or another thread would wait."""
        if self.computed_raos(wet := self._flooded(flooded)):
            earlier = [each for each in self._wave_floodings if each != wet]
            self._wave_floodings = (*earlier[-KEPT_RESULTS // 2 :], wet)

    def flooding_with_waves_at_hand(self, flooded: frozenset[int]) -> frozenset[int]:
        """This flooding if its wave loads are known, or else the last one for which they were found."""
        known = self._wave_floodings
        return known[-1] if known and flooded not in known else flooded

    def raos(self, position: float | None = None, flooded: Set[int] | None = None) -> RaoSet:
        """The imported RAOs, whatever the position, and her wave engine's there for the loads that have none.

        A ship that is lost has the intact ship's, and one that is lost even intact has estimates.
        """
        loads, position, basis = self.loads, self._position(position), None
        density = loads.water_density_t_m3
        computed = self.computed_raos(flooded) or self.computed_raos(INTACT)
        if not computed and len({table.component for table in loads.raos}) < len(COMPONENTS):
            basis = EstimateBasis(
                self.loaded_particulars,
                self.hull,
                loads.rao_estimate,
                density,
                position,
                self.torsion_axis_z_m,
            )
        length, breadth = (getattr(self.ship, key, None) or 0.0 for key in ("length_m", "breadth_m"))
        size = self.keep(check_rao_size, loads.raos, length, breadth, density, position)
        return self.keep(RaoSet, loads.raos, basis, merge_warnings([size]), computed, position * length)

    def voyage(
        self, position: float | None = None, progress: Progress | None = None, flooded: Set[int] | None = None
    ) -> Voyage:
        """The wave loads of the voyage. Raises InputError for a leg that the imported RAOs do not cover."""
        raos, loads = self.raos(position, flooded), self.loads
        return self.keep(voyage_loads, raos, loads.voyage, loads.short_crested, progress=progress)

    def long_term(
        self, position: float | None = None, flooded: Set[int] = INTACT
    ) -> dict[Component, LongTerm]:
        """Every load over a life in the North Atlantic, which she spends intact unless told otherwise."""
        raos, loads = self.raos(position, flooded), self.loads
        return self.keep(long_term_loads, raos, loads.long_term_speed_kn, loads.wave_climate)

    def sea_sweep(self, position: float | None = None) -> SeaSweep:
        """The wave loads for every heading, speed and period of the polar chart."""
        loads, legs = self.loads, self.loads.voyage or (DEFAULT_LEG,)
        return self.keep(
            sweep_seas, self.raos(position), legs, loads.short_crested, loads.verdict.top_speed_kn
        )

    @cached_property
    def _is_twin_hull(self) -> bool:
        section = self._project.section
        return section is not None and has_twin_hulls(section, self.particulars.draught_m)


_recent: deque[ShipAnalysis] = deque(maxlen=4)


def latest_analysis(project: Project) -> ShipAnalysis:
    """Of the project's particulars and loads, whose tanks may still have the shapes of an earlier drawing.

    It is for what must follow the mouse while a section is drawn.
    """
    same = (each for each in reversed(list(_recent)) if each.has_floated(project))
    return next(same, None) or analyse_ship(project)


def analyse_ship(project: Project) -> ShipAnalysis:
    """The analysis of the project's ship: the same one while her particulars, sections and loads stay."""
    recent = list(_recent)
    for analysis in reversed(recent):
        if analysis.is_of(project):
            return analysis
    _recent.append(analysis := ShipAnalysis(project, recent[-1] if recent else None))
    return analysis
