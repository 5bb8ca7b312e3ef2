"""The chapters in their order. Light to import, for the window and the command's help."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from hullgui.model.project import Project


class Prerequisite(NamedTuple):
    """Something that a project must have for a chapter to be written."""

    what: str
    is_met: Callable[[Project], object]


class Topic(NamedTuple):
    """A chapter before it is written: its title, what it holds and what it needs."""

    title: str
    summary: str
    needs: tuple[Prerequisite, ...] = ()
    effort: float = 1.0
    """Its share of the progress bar."""
    follows_damage: bool = False
    """Whether it changes with the damage that is chosen for the verdict."""

    def lacking(self, project: Project) -> str:
        """Why the project has nothing for this chapter, or nothing if it has."""
        return next(
            (f"the project has no {need.what}" for need in self.needs if not need.is_met(project)), ""
        )


_SECTION = Prerequisite("section", lambda project: project.section)
_SHIP = Prerequisite("ship's particulars", lambda project: project.ship)
_DAMAGES = Prerequisite("damages", lambda project: project.damages)
_ACCIDENTS = Prerequisite("saved accident study or collision", lambda p: p.accident_study or p.collision)
_SHELL_RUNS = Prerequisite("saved run of the shell model", lambda project: project.shell_results)
_PROPOSAL = Prerequisite(
    "proposal of Strengthen marked for the report", lambda p: p.strengthening and p.strengthening.in_report
)
_STUDIES = Prerequisite("studies", lambda project: project.studies)
_ANYTHING = Prerequisite("section, particulars or studies", lambda p: p.section or p.ship or p.studies)

TOPICS = {
    "project": Topic("The project", "Notes, main particulars, axes and signs.", (), 0.1),
    "section": Topic("The section", "The drawing, and any faults.", (_SECTION,)),
    "scantlings": Topic("Scantlings", "Every steel, profile, plate and stiffener.", (_SECTION,), 0.2),
    "strength": Topic("Intact strength", "Properties, ultimate moments and curves.", (_SECTION,)),
    "closed-forms": Topic(
        "Closed forms, shear and torsion",
        "Design formulas, and the ultimate shear force and torque.",
        (_SECTION,),
    ),
    "damages": Topic("Damages", "Each damage drawn, and the strength left.", (_SECTION, _DAMAGES)),
    "shell": Topic("Shell model", "Its saved runs, beside the quick method.", (_SECTION, _SHELL_RUNS)),
    "accidents": Topic(
        "Accidents",
        "The saved study of random accidents, and the collision from speed and mass.",
        (_SECTION, _ACCIDENTS),
        4,
    ),
    "loads": Topic("Loads", "Weights, flooding, rule loads and waves.", (_SHIP,)),
    "class-checks": Topic(
        "Class checks", "Her rule's checks of the hull girder, with their calculations.", (_SECTION, _SHIP), 2
    ),
    "steel-gain": Topic(
        "Where steel pays",
        "The strength that a tonne buys in each member.",
        (_SECTION,),
        3,
        follows_damage=True,
    ),
    "strengthen": Topic(
        "Strengthening", "The least steel that would make her pass.", (_SECTION, _SHIP, _PROPOSAL), 6
    ),
    "checks": Topic(
        "Damage checks and verdict",
        "The residual check of every damage, and the verdict on the voyage.",
        (_SECTION, _SHIP),
        2,
        follows_damage=True,
    ),
    "reliability": Topic(
        "Reliability",
        "Every saved study, run afresh with its seed.",
        (_STUDIES,),
        6,
    ),
    "methods": Topic("Methods and limits", "With what rests on unconfirmed values.", (_ANYTHING,), 0.1),
}
