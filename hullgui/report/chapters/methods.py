"""The chapter on methods and their limits, as far as the project makes use of them."""

from __future__ import annotations

import tomllib

from hullgui.presentation.tables import Table
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Blocks, Heading, Paragraph
from hullgui.runtime.folders import RESOURCES
from hullgui.runtime.progress import Progress

_CAUTION = (
    "These values have not been checked against their original sources. Nothing that rests on one shows "
    "compliance with a rule."
)


def methods(subject: Subject, _: Progress) -> Blocks:
    """Write the chapter on the methods that the project uses, with their limits."""
    text = (RESOURCES / "report" / "methods.toml").read_text(encoding="utf-8")
    used, unconfirmed = _topics(subject), []
    for key, topic in tomllib.loads(text).items():
        if used[key]:
            yield Heading(topic["title"])
            yield Paragraph(topic["method"])
            yield Paragraph(f"Limits: {topic['limits']}")
            unconfirmed += topic.get("unconfirmed", [])
    if unconfirmed:
        yield Heading("What rests on unconfirmed values")
        yield Paragraph(_CAUTION)
        yield Table("Unconfirmed values", ("Value", "What rests on it"), unconfirmed)


def _topics(subject: Subject) -> dict[str, object]:
    project = subject.project
    kinds = {study.kind for study in project.studies}
    families = {subject.method.curves, *(vars(study).get("curves") for study in project.studies)}
    return {
        "collapse": project.section,
        "imperfections": project.section and "imperfect" in families,
        "closed_forms": project.section or "intact" in kinds,
        "shear": project.section,
        "shell": project.shell_results,
        "damage": project.damages,
        "accidents": project.accident_study or project.collision or "voyage" in kinds,
        "loads": project.ship,
        "checks": project.ship and project.section,
        "reliability": kinds,
    }
