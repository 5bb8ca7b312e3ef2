"""Warnings on studies of accidents, and on a collision from speed and mass."""

from hullgui.presentation.warnings.message import Catalogue

WORDING: Catalogue = {}
