"""What a report is about."""

from __future__ import annotations

from dataclasses import dataclass, field

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import Girder
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.presentation.strength.tables import MomentUnit
from hullgui.runtime.quantities import moment_unit


@dataclass(frozen=True)
class Subject:
    project: Project
    method: Method = field(default_factory=Method)
    damage: str | None = None
    """The one that the project's flooding and the verdict go with. Every damage is reported in any case."""

    @property
    def intact(self) -> Girder:
        """Raises InputError for a faulty section."""
        return girder_of(self.project.structure, None, self.method.curves)

    @property
    def moment_unit(self) -> MomentUnit:
        properties = self.intact.properties
        return moment_unit(properties.plastic_moment_MNm if properties else 0.0)

    @property
    def method_text(self) -> str:
        axis = "held level" if self.method.fixed_axis else "free to rotate"
        return f"{self.method.curves} curves, neutral axis {axis}"
