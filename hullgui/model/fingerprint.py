"""Whether a saved answer still holds: that of a study, or of the shell model."""

from __future__ import annotations

import hashlib
import json
from typing import Any

from hullgui.model.damage import Damage
from hullgui.model.fabrication import imperfections_of
from hullgui.model.project import Project, Structure
from hullgui.model.section import LumpedCorner, Plate, StiffenerRow
from hullgui.model.studies import StrengthStudy, Study, VoyageStudy
from hullgui.runtime.caches import Recent, owned

_METHOD_EDITION = 3
"""Raised whenever a section's strength comes out differently, which makes the saved answers stale."""
_VOYAGE_EDITION = 3
"""The same for the method of the voyage study."""
SHELL_EDITION = 2
"""The same for the shell model."""
_NOT_MESHED = {"name", "group", "curve", "material", "profile", "stiffeners", "corrosion", "imperfections"}
"""Keys of members that are labels, serve the quick method alone, or count by what they stand for."""
_SIZING: Any = {"plates": {"__all__": {"sizing": True, "stiffeners": {"__all__": {"sizing"}}}}}
_LOCKS: Any = {"section": _SIZING, "sections": {"__all__": _SIZING}}
"""Locks and groups for Strengthen, which change no strength."""
_known: Recent[tuple[str, Project, Study]] = Recent(16)
"""By identity. Each entry holds its project and its study, so that no other can take their place."""


def fingerprint(project: Project, study: Study) -> str:
    """Changes when anything changes that the study's answer depends on."""
    return _known.get((id(project), id(study)), lambda: (_fingerprint(project, study), project, study))[0]


def _fingerprint(project: Project, study: Study) -> str:
    keys = set() if study.kind == "formula" else {"section", "materials", "profiles", "curves"}
    if study.kind not in ("formula", "strength"):
        keys |= {"ship", "loads", "capacity", "sections"}
    name = study.damage if isinstance(study, StrengthStudy | VoyageStudy) else None
    damages = [damage for damage in project.damages if damage.name == name]
    data = project.model_dump(mode="json", include=keys, exclude=_LOCKS)
    left_out = {"name"}
    if study.kind == "strength":
        left_out |= {"allowance_m", "also_floods", "spares"}
        if project.sections and any(damage.x_m for damage in damages):  # They decide which section it cuts.
            data |= project.model_dump(mode="json", include={"sections"}, exclude=_LOCKS)
            data["along"] = project.ends_m, project.loads and project.loads.section_position
    if isinstance(study, VoyageStudy) and study.condition and data["loads"]:
        data["loads"]["condition"] = study.condition
    parts: list[object] = [
        data,
        [damage.model_dump(mode="json", exclude=left_out) for damage in damages],
        study.model_dump(mode="json", exclude={"name", "damage", "last_run"}),
        name is None,
    ]
    if study.kind != "formula":
        parts.append(_METHOD_EDITION)
    if study.kind == "voyage":
        parts.append(_VOYAGE_EDITION)
    return _digest(parts)


def is_stale(project: Project, study: Study) -> bool:
    """Whether it has a saved result that the section, damage or loads have since outdated."""
    return study.last_run is not None and study.last_run.fingerprint != fingerprint(project, study)


def shell_fingerprint(structure: Structure, damage: Damage | None, edition: int = SHELL_EDITION) -> str:
    """Changes with the steel that the shell model is made of, and with nothing else."""
    cut = damage and damage.model_dump(mode="json", include={"shapes", "held_by_frames"})
    return _digest([_steel_digest(structure), cut, edition])


@owned
def _steel_digest(structure: Structure) -> str:
    section = structure.section

    def member(each: Plate | StiffenerRow | LumpedCorner) -> list[object]:
        steel = structure.materials[each.material]
        sizes = each.model_dump(mode="json", exclude={*_NOT_MESHED, "sizing"})
        return [sizes, steel.yield_MPa, steel.youngs_modulus_MPa]

    def wastage(plate: Plate, row: StiffenerRow | None = None) -> list[float]:
        """At two thicknesses, which tells an allowance in millimetres from one in percent."""
        return [section.wastage_mm(plate, thickness_mm, row) for thickness_mm in (1.0, 2.0)]

    parts: list[object] = [section.mirror, section.frame_spacing_mm, *map(member, section.lumped_corners)]
    parts += [corner.model_dump(mode="json") for corner in section.hard_corners]
    for index, plate in enumerate(section.plates):
        quality = imperfections_of(section, index)
        sizes = quality.model_dump(exclude={"residual_stress_in_tension", "hard_corners"})
        rows = [
            [member(row), structure.profiles[row.profile].model_dump(mode="json"), wastage(plate, row)]
            for row in plate.stiffeners
        ]
        parts.append([member(plate), wastage(plate), sizes, rows])
    return _digest(parts)


def _digest(parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()[:16]
