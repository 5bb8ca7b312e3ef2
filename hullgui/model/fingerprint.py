"""Whether a study's saved answer still holds."""

from __future__ import annotations

import hashlib
import json

from hullgui.model.project import Project
from hullgui.model.studies import StrengthStudy, Study, VoyageStudy

_METHOD_EDITION = 2
"""Raised whenever a section's strength comes out differently, which makes the saved answers stale."""
_VOYAGE_EDITION = 2
"""The same for the method of the voyage study."""


def fingerprint(project: Project, study: Study) -> str:
    """Changes when anything changes that the study's answer depends on."""
    keys = set() if study.kind == "formula" else {"section", "materials", "profiles", "curves"}
    if study.kind not in ("formula", "strength"):
        keys |= {"ship", "loads", "capacity", "sections"}
    name = study.damage if isinstance(study, StrengthStudy | VoyageStudy) else None
    damages = [damage for damage in project.damages if damage.name == name]
    data = project.model_dump(mode="json", include=keys)
    left_out = {"name"}
    if study.kind == "strength":
        left_out |= {"allowance_m", "also_floods", "spares"}
        if project.sections and any(damage.x_m for damage in damages):  # They decide which section it cuts.
            data |= project.model_dump(mode="json", include={"sections"})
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
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()[:16]


def is_stale(project: Project, study: Study) -> bool:
    """Whether it has a saved result that the section, damage or loads have since outdated."""
    return study.last_run is not None and study.last_run.fingerprint != fingerprint(project, study)
