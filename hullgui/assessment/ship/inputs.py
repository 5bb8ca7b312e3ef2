"""What the ship's calculations read from a project. Light to import."""

from __future__ import annotations

from hullgui.loads.particulars import Particulars, full_particulars
from hullgui.loads.rule_loads import RuleLoads, RuleShip, rule_loads_at, rule_ship
from hullgui.model.loads import Loads
from hullgui.model.project import Project


def loads_of(project: Project) -> Loads:
    """The project's loads, or the defaults if it has none."""
    return project.loads or Loads()


def particulars_of(project: Project) -> Particulars:
    """The five particulars. Raises InputError if one is missing, or if the ship has no freeboard."""
    return full_particulars(project.ship)


def rule_ship_of(project: Project) -> RuleShip:
    """What her rule's load formulas take. Raises InputError if a particular that they need is missing."""
    return rule_ship(project.ship, loads_of(project))


def rule_loads(project: Project) -> RuleLoads:
    """The rule loads at the project's section, with the user's own values in place of those they override."""
    loads = loads_of(project)
    return rule_loads_at(rule_ship_of(project), loads.section_position, loads.overrides)
