"""The meshed cross-section: points and the strips between them, each of which becomes a row of elements."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from hullgui.model.geometry import Vector
from hullgui.model.materials import Material
from hullgui.shell.mesh.members import ShellLump


class MeshStrip(NamedTuple):
    """Steel between two points. Its thickness follows from its area, so that the section's is kept."""

    start: int
    end: int
    area_m2: float
    steel: Material
    bays: int
    """Of its frames, in the model's length."""
    stress_mpa: float = 0.0
    """Residual, positive in tension."""
    is_slit: bool = False
    """It belongs to a stiffener that stops at each frame."""


@dataclass
class MeshOutline:
    """A cross-section as it is built up."""

    points: list[Vector] = field(default_factory=list)
    strips: list[MeshStrip] = field(default_factory=list)
    lumps: list[ShellLump] = field(default_factory=list)
    supports: list[int] = field(default_factory=list)
    """The points at which plates meet or a stiffener stands."""
    parts: list[int] = field(default_factory=list)
    """For each point, the part that it slides with. Empty if the section bends as one."""
    waves: defaultdict[int, list[tuple[int, float, float]]] = field(default_factory=lambda: defaultdict(list))
    """For each number of half-waves in the model's length: points, with their amplitudes in y and z."""

    def add_point(self, point: Vector) -> int:
        self.points.append(point)
        return len(self.points) - 1

    def deflect(self, point: int, half_waves: int, amplitude: Vector) -> None:
        """Add to a point's initial deflection a cosine along x, which has a crest at each end."""
        self.waves[half_waves].append((point, *amplitude))

    def dish(self, point: int, shares: dict[int, float], amplitude: Vector) -> None:
        """The same for several numbers of half-waves, each with its share of the amplitude."""
        for half_waves, share in shares.items():
            self.deflect(point, half_waves, (share * amplitude[0], share * amplitude[1]))
