"""A project with one of its further sections in front."""

from __future__ import annotations

from hullgui.model.base import Name
from hullgui.model.project import Project


class SectionView(Project):
    """Lets whatever works on `section` work on a further one: that one and the main one have changed places.

    It is no ship. It is never saved, and nothing along her length is calculated from it.
    """

    shown: Name
    """The further section's name. Its entry in `sections` holds the main section's members meanwhile."""
