"""Whether a study's saved answer still holds."""

from __future__ import annotations

import hashlib
import json

from hullgui.model.project import Project
from hullgui.model.studies import StrengthStudy, Study, VoyageStudy

_METHOD_EDITION = 2
"""Raised whenever a section's strength comes out differently, which makes the saved answers stale."""


def fingerprint(project: Project, study: Study) -> str:
    """Changes when anything changes that the study's answer depends on."""
    keys = set() if study.kind == "formula" else {"section", "materials", "profiles", "curves"}
    if study.kind not in ("formula", "strength"):
        keys |= {"ship", "loads", "capacity"}
    name = study.damage if isinstance(study, StrengthStudy | VoyageStudy) else None
    parts = [
        project.model_dump(mode="json", include=keys),
        [
            damage.model_dump(mode="json", include={"shapes", "held_by_frames"})
            for damage in project.damages
            if damage.name == name
        ],
        study.model_dump(mode="json", exclude={"name", "damage", "last_run"}),
        name is None,
    ]
    if study.kind != "formula":
        parts.append(_METHOD_EDITION)
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()[:16]


def is_stale(project: Project, study: Study) -> bool:
    """Whether it has a saved result that the section, damage or loads have since outdated."""
    return study.last_run is not None and study.last_run.fingerprint != fingerprint(project, study)
