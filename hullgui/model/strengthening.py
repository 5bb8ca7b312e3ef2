"""What the user asks of the search for the least added steel."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from hullgui.model.base import Frozen, Name, Number

MOST_ADDED_MM = 100.0
MOST_SAFETY_FACTOR = 100.0


class Sizing(Frozen):
    """How Strengthen may change a plate or a row of stiffeners."""

    locked: bool = False
    group: Name = ""
    """Plates with the same name here change together, and so do rows."""


class StrengthenSettings(Frozen):
    """What she must meet beyond her class checks, and what the search may choose from."""

    damages: Annotated[tuple[Name, ...], Field(max_length=1_000)] = ()
    safety_factor: Annotated[Number, Field(gt=0, le=MOST_SAFETY_FACTOR)] | None = None
    """The verdict's, after each of the damages or, with none, intact. Left out, the one that she requires."""
    keep_alike: bool = True
    """Whether members of one plate group that are alike stay alike."""
    any_profile_kind: bool = False
    """Whether a bulb flat may become a tee, and so on."""
    most_added_mm: Annotated[Number, Field(ge=0.5, le=MOST_ADDED_MM)] = 25.0
    in_report: bool = False

    @property
    def verdicts(self) -> tuple[str | None, ...]:
        """The damages after which a safety factor is asked for. None is the intact ship."""
        return tuple(dict.fromkeys(self.damages)) or ((None,) if self.safety_factor else ())

    def following(self, old: str, new: str | None) -> StrengthenSettings:
        """After a damage is renamed or, with None, deleted."""
        return self.replace(damages=[name for e in self.damages if (name := new if e == old else e)])
