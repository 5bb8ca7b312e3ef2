"""The five questions, their choices in words, and whether a saved answer still holds."""

from __future__ import annotations

import hashlib
import json
from typing import Any

from hullgui.model.project import Project
from hullgui.model.studies import StrengthStudy, Study, VoyageStudy

EXAMPLE = "An example: enter your own"
"""The source of a formula's variable until the user describes it."""

TITLES = {
    "strength": "How uncertain is the strength?",
    "intact": "Is the intact hull safe?",
    "voyage": "Will the damaged ship survive the voyage?",
    "stiffener": "Is this stiffener safe for the ship's life?",
    "formula": "My own formula",
}

CHOICES: dict[str, tuple[str, dict[Any, str]]] = {
    "strength_from": (
        "Strength from",
        {
            "distribution": "Its distribution, by perturbations",
            "solver": "The collapse solver itself",
            "frieze-lin": "The Frieze-Lin closed form",
        },
    ),
    "bending": ("Bending", {"worse": "Whichever is worse", "sagging": "Sagging", "hogging": "Hogging"}),
    "moments": ("Moments", {"vertical": "Vertical alone", "combined": "Vertical, horizontal and torque"}),
    "grouping": ("Members vary", {"grade": "By steel grade", "plate": "By plate", "element": "By element"}),
    "curves": ("Curves", {"rule": "Rule", "imperfect": "With imperfections", "plastic": "Plastic"}),
}
"""A study's key, with its label and the label of each value."""

FAILURES = ("Ductile, with reserve", "Ductile, no reserve", "Brittle or unstable")
CONSEQUENCES = ("Not serious", "Serious", "Very serious")


def annual_target(failure: str, consequence: str) -> float:
    """A probability of failure in a year (IMO MSC 79/6/15, as quoted by Choung)."""
    return float(f"1e-{3 + FAILURES.index(failure) + CONSEQUENCES.index(consequence)}")


def fingerprint(project: Project, study: Study) -> str:
    """Changes when anything changes that the study's answer depends on."""
    keys = set() if study.kind == "formula" else {"section", "materials", "profiles", "curves"}
    if study.kind not in ("formula", "strength"):
        keys |= {"ship", "loads", "capacity"}
    name = study.damage if isinstance(study, StrengthStudy | VoyageStudy) else None
    parts = [
        project.model_dump(mode="json", include=keys),
        [
            damage.model_dump(mode="json", include={"shapes"})
            for damage in project.damages
            if damage.name == name
        ],
        study.model_dump(mode="json", exclude={"name", "damage", "last_run"}),
        name is None,
    ]
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()[:16]


def is_stale(project: Project, study: Study) -> bool:
    """Whether it has a saved result that the section, damage or loads have since outdated."""
    return study.last_run is not None and study.last_run.fingerprint != fingerprint(project, study)
