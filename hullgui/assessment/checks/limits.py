"""The still-water loads that one section's checks leave room for."""

from __future__ import annotations

from typing import NamedTuple

from hullgui.assessment.checks.design_loads import Sense, ShearSign
from hullgui.assessment.checks.results import ClassCheck, MemberUsages, Situation
from hullgui.runtime.arrays import Floats


class StillWaterLimit(NamedTuple):
    """The largest still-water moment in MN·m, or shear force in MN, that one check allows."""

    situation: Situation
    load: Sense | ShearSign
    sizes: Floats
    """At each station of the ship, wherever the section may hold."""
    is_for_full_load: bool = False
    """Whether it binds only a tanker's conditions in full load."""


class CheckFindings(NamedTuple):
    """What one kind of check finds in a section."""

    checks: tuple[ClassCheck, ...] = ()
    limits: tuple[StillWaterLimit, ...] = ()
    members: tuple[MemberUsages, ...] = ()


SITUATION_LABELS: dict[Situation, str] = {"sea": "at sea", "harbour": "in harbour", "flooded": "flooded"}
