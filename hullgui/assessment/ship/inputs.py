"""What the ship's calculations read from a project. Light to import."""

from __future__ import annotations

from hullgui.loads.particulars import Particulars, full_particulars, rule_particulars
from hullgui.loads.rule_loads import RuleLoads, rule_loads_at
from hullgui.model.loads import Loads
from hullgui.model.project import Project


def loads_of(project: Project) -> Loads:
    """The project's loads, or the defaults if it has none."""
    return project.loads or Loads()


def particulars_of(project: Project) -> Particulars:
    """The five particulars. Raises InputError if one is missing, or if the ship has no freeboard."""
    return full_particulars(project.ship)


def rule_loads(project: Project) -> RuleLoads:
    """The rule loads at the project's section, with the user's own values in place of those they override."""
    loads = loads_of(project)
    return rule_loads_at(
        rule_particulars(project.ship), loads.section_position, loads.factors, loads.overrides
    )
